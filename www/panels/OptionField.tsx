import type { JSX } from "preact";
import type { OptionSpec, OptionValue } from "#engine";
import { PICKED_TREE } from "../state/workspace.ts";
import { parseCount, parseNumber } from "../widgets/format.ts";
import { TextField } from "../widgets/TextField.tsx";

const CHOICE_NAMES: Record<string, string> = {
  mst: "minimum",
  bfs: "breadth-first",
  [PICKED_TREE]: "picked by you",
};

export const nameOfChoice = (choice: string): string => CHOICE_NAMES[choice] ?? choice;

interface Props {
  spec: OptionSpec;
  value: OptionValue | undefined;
  onChange: (value: OptionValue | undefined) => void;
}

/** One option of an algorithm or a generator. The engine judges the value, and says what is wrong with it. */
export function OptionField({ spec, value, onChange }: Props): JSX.Element | null {
  // The graph's own marks say which edges are built.
  if (spec.type === "edges") return null;
  if (spec.type === "flag") {
    return (
      <label class="field checkbox" title={spec.help}>
        {spec.label}
        <input
          type="checkbox"
          checked={value === true}
          onChange={() => onChange(value === true ? undefined : true)}
        />
      </label>
    );
  }
  if (spec.type === "pairs") {
    return value === undefined ? (
      <span class="field" title={spec.help}>
        Click two vertices
      </span>
    ) : (
      <button type="button" class="outlined" title={spec.help} onClick={() => onChange(undefined)}>
        Clear the pair
      </button>
    );
  }
  if ("choices" in spec) {
    const choices = spec.type === "tree" ? [...spec.choices, PICKED_TREE] : spec.choices;
    return (
      <label class="field" title={spec.help}>
        {spec.label}
        <select value={String(value ?? choices[0])} onChange={(event) => onChange(event.currentTarget.value)}>
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {nameOfChoice(choice)}
            </option>
          ))}
        </select>
      </label>
    );
  }
  const parse = spec.type === "integer" ? parseCount : parseNumber;
  const change = (text: string): void => onChange(text.trim() === "" ? undefined : (parse(text) ?? text));
  return (
    <TextField
      label={spec.label}
      title={spec.help}
      inputMode={spec.type === "integer" ? "numeric" : "decimal"}
      placeholder={String(spec.default ?? "auto")}
      text={String(value ?? spec.default ?? "")}
      onCommit={change}
    />
  );
}
