import {
  CircleHelp,
  Download,
  FolderOpen,
  GraduationCap,
  Moon,
  PenLine,
  Presentation,
  Shapes,
  Share2,
  Sun,
} from "lucide-preact";
import type { JSX } from "preact";
import type { Options } from "#engine";
import { tool } from "../state/app.ts";
import { general } from "../state/input/commands.ts";
import { chooseTool } from "../state/input/editing.ts";
import { chooseAlgorithm } from "../state/opening.ts";
import { theme } from "../state/theme.ts";
import { algorithm, options, PICKED_TREE, setOptions } from "../state/workspace.ts";
import logo from "../widgets/logo.svg?inline";
import { AlgorithmForm } from "./AlgorithmForm.tsx";
import { CommandButton } from "./CommandButton.tsx";

function changeOptions(values: Options): void {
  if (values.tree === PICKED_TREE && options.value.tree !== PICKED_TREE) chooseTool("tree");
  else setOptions(values);
}

export function Header(): JSX.Element {
  return (
    <header class="masthead">
      <h1>
        <img src={logo} alt="" width={26} height={26} />
        <span>Cyclescope</span>
      </h1>
      <AlgorithmForm
        algorithm={algorithm.value}
        options={options.value}
        onAlgorithm={chooseAlgorithm}
        onOptions={changeOptions}
      />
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
        <CommandButton command={general.present} icon={Presentation} showsLabel />
        <CommandButton command={general.theme} icon={theme.value === "dark" ? Sun : Moon} />
        <CommandButton command={general.help} icon={CircleHelp} />
      </nav>
    </header>
  );
}
