import {
  CircleHelp,
  Download,
  FolderOpen,
  GraduationCap,
  Moon,
  PenLine,
  Shapes,
  Share2,
  Sun,
} from "lucide-preact";
import type { JSX } from "preact";
import type { Family, OptionValue } from "#engine";
import { general } from "../input/commands.ts";
import { chooseTool } from "../input/editing.ts";
import logo from "../logo.svg";
import { tool } from "../state/app.ts";
import { chooseAlgorithm } from "../state/opening.ts";
import { theme } from "../state/theme.ts";
import { algorithm, algorithmId, algorithms, options, PICKED_TREE, setOptions } from "../state/workspace.ts";
import { CommandButton } from "./CommandButton.tsx";
import { OptionField } from "./OptionField.tsx";

const FAMILY_NAMES: Record<Family, string> = {
  decomposition: "Short cycle decomposition",
  cover: "Cycle cover",
  sparsifier: "What short cycles are for",
  design: "Network design",
  structure: "Tools of network design",
  distributed: "Message passing (CONGEST)",
};

/** Options that stand in place of each other, so that setting one clears the other. */
const RIVALS: Record<string, string> = { epsilon: "blocks", blocks: "epsilon" };

function changeOption(name: string, value: OptionValue | undefined): void {
  if (name === "tree" && value === PICKED_TREE) {
    chooseTool("tree");
    return;
  }
  const rival = value === undefined ? undefined : RIVALS[name];
  setOptions({ ...options.value, [name]: value, ...(rival && { [rival]: undefined }) });
}

export function Header(): JSX.Element {
  return (
    <header class="masthead">
      <h1>
        <img src={logo} alt="" width={26} height={26} />
        Cyclescope
      </h1>
      <select
        class="algorithm"
        aria-label="Algorithm"
        value={algorithmId.value}
        onChange={(event) => chooseAlgorithm(event.currentTarget.value)}
      >
        {Object.entries(FAMILY_NAMES).map(([family, name]) => (
          <optgroup key={family} label={name}>
            {algorithms.value
              .filter((each) => each.family === family)
              .map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      <div class="options">
        {algorithm.value?.options.map((spec) => (
          <OptionField
            key={spec.name}
            spec={spec}
            value={options.value[spec.name]}
            onChange={(value) => changeOption(spec.name, value)}
          />
        ))}
      </div>
      <nav aria-label="Graph">
        <CommandButton command={general.learn} icon={GraduationCap} showsLabel variant="primary" />
        <CommandButton command={general.examples} icon={Shapes} showsLabel variant="outlined" />
        <CommandButton command={general.open} icon={FolderOpen} showsLabel variant="outlined" />
        <CommandButton
          command={general.draw}
          icon={PenLine}
          showsLabel
          variant="outlined"
          isPressed={tool.value !== undefined}
        />
        <CommandButton command={general.share} icon={Share2} showsLabel />
        <CommandButton command={general.export} icon={Download} showsLabel />
        <CommandButton command={general.theme} icon={theme.value === "dark" ? Sun : Moon} />
        <CommandButton command={general.help} icon={CircleHelp} />
      </nav>
    </header>
  );
}
