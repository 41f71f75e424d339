import type { JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import type { OptionSpec } from "#engine";
import { nameOfChoice } from "../../panels/OptionField.tsx";
import { families as allFamilies, graphDocument } from "../../state/workspace.ts";
import { Formula } from "../../widgets/Formula.tsx";
import { Problem } from "../../widgets/Problem.tsx";
import {
  choose,
  draft,
  hasWeights,
  MEASURE_CHOICES,
  offeredAlgorithms,
  offeredAxes,
  offeredFields,
  offeredOptions,
} from "./draft.ts";
import { Menu, NumberInput } from "./fields.tsx";
import type { Question } from "./presets.ts";
import { type Axis, OPEN_GRAPH } from "./sweep.ts";
import { FieldError, LABELS, sweepOf } from "./validation.ts";
import { AXES, familyTitle, MEASURES, titleOf } from "./wording.ts";

const WEIGHTS = [
  ["random", "Random"],
  ["unit", "All equal"],
];

function Algorithms(): JSX.Element {
  const chosen = draft.value.algorithms;
  const toggle = (id: string): void =>
    choose({ algorithms: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id] });
  return (
    <fieldset class="wide">
      <legend>Algorithms</legend>
      {offeredAlgorithms(draft.value).map((id) => (
        <label key={id}>
          <input
            type="checkbox"
            name="algorithms"
            checked={chosen.includes(id)}
            onChange={() => toggle(id)}
          />
          {titleOf(id)}
        </label>
      ))}
    </fieldset>
  );
}

function Option({ spec, isWrong }: { spec: OptionSpec; isWrong: boolean }): JSX.Element | null {
  const { options } = draft.value;
  const { name, label } = spec;
  const field = {
    name,
    label,
    onChange: (text: string) => choose({ options: { ...options, [name]: text } }),
  };
  if ("choices" in spec) {
    const choices = spec.choices.map((choice) => [choice, nameOfChoice(choice)]);
    return <Menu {...field} value={options[name] ?? spec.choices[0] ?? ""} choices={choices} />;
  }
  if (spec.type === "flag")
    return (
      <Menu
        {...field}
        value={options[name] ?? ""}
        choices={[
          ["", "no"],
          ["yes", "yes"],
        ]}
      />
    );
  if (!("max" in spec)) return null;
  const placeholder = String(spec.default ?? "auto");
  return <NumberInput {...field} value={options[name] ?? ""} {...{ placeholder, isWrong }} />;
}

export function SweepForm({ ask }: { ask: (question: Question) => void }): JSX.Element {
  const form = draft.value;
  const [rejected, setRejected] = useState<{ form: typeof form; error: FieldError }>();
  const problem = rejected?.form === form ? rejected.error : undefined;
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    try {
      ask({ title: "Your sweep", sweep: sweepOf(form) });
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      setRejected({ form, error });
      event.currentTarget.querySelector<HTMLElement>(`[name="${error.field}"]`)?.focus();
    }
  };
  const families = allFamilies.value.map(({ id }) => [id, familyTitle(id)]);
  const options = offeredOptions(form);
  return (
    <form onSubmit={submit}>
      <Menu
        name="measures"
        label="Measure"
        value={form.measures.join()}
        choices={MEASURE_CHOICES.map((set) => [
          set.join(),
          set.map((each) => MEASURES[each].title).join(" + "),
        ])}
        onChange={(value) => choose({ measures: MEASURE_CHOICES.find((set) => set.join() === value) ?? [] })}
      />
      <Menu
        name="family"
        label="Graphs"
        value={form.family}
        choices={[...families, [OPEN_GRAPH, `The open graph: ${graphDocument.value.name}`]]}
        onChange={(family) => choose({ family })}
      />
      <Menu
        name="axis"
        label="Sweep"
        value={form.axis}
        choices={offeredAxes(form).map((axis) => [axis, AXES[axis].choice])}
        onChange={(axis) => choose({ axis: axis as Axis })}
      />
      {offeredFields(form).map((name) => (
        <NumberInput
          key={name}
          name={name}
          label={LABELS[name]}
          value={form[name]}
          isWrong={problem?.field === name}
          onChange={(text) => choose({ [name]: text, algorithms: form.algorithms })}
        />
      ))}
      <Algorithms />
      {hasWeights(form) && (
        <Menu
          name="weights"
          label="Weights"
          value={form.weights}
          choices={WEIGHTS}
          onChange={(weights) => choose({ weights })}
        />
      )}
      {options.length > 0 && <p class="wide small-print">Options, for the algorithms that take them</p>}
      {options.map((spec) => (
        <div key={spec.name} class="wide">
          <Option spec={spec} isWrong={problem?.field === spec.name} />
          {/* The tree's help offers edges of one's own choice, which a sweep cannot take. */}
          {spec.type !== "tree" && (
            <small>
              <Formula text={spec.help} />
            </small>
          )}
        </div>
      ))}
      <div class="wide">
        <div id="sweep-problem">
          <Problem text={problem?.message} />
        </div>
        <button type="submit" class="primary">
          Run the sweep
        </button>
      </div>
    </form>
  );
}
