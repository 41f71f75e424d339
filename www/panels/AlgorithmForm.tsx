import type { JSX } from "preact";
import type { Algorithm, Family, Options, OptionValue } from "#engine";
import { algorithms } from "../state/workspace.ts";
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

interface Props {
  algorithm: Algorithm | undefined;
  options: Options;
  onAlgorithm: (id: string) => void;
  onOptions: (options: Options) => void;
}

/** The menu of algorithms, and the options of the chosen one. */
export function AlgorithmForm({ algorithm, options, onAlgorithm, onOptions }: Props): JSX.Element {
  const change = (name: string, value: OptionValue | undefined): void => {
    const rival = value === undefined ? undefined : RIVALS[name];
    onOptions({ ...options, [name]: value, ...(rival && { [rival]: undefined }) });
  };
  return (
    <>
      <select
        class="algorithm"
        aria-label="Algorithm"
        value={algorithm?.id}
        onChange={(event) => onAlgorithm(event.currentTarget.value)}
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
        {algorithm?.options.map((spec) => (
          <OptionField
            key={spec.name}
            spec={spec}
            value={options[spec.name]}
            onChange={(value) => change(spec.name, value)}
          />
        ))}
      </div>
    </>
  );
}
