import type { JSX } from "preact";
import type { Algorithm, Options, OptionValue } from "#engine";
import { dialog, onAlgorithmChosen } from "../state/app.ts";
import { algorithmOf, idsOf, problemOf } from "../state/workspace.ts";
import { ProblemPicture } from "../widgets/ProblemPicture.tsx";
import { OptionField } from "./OptionField.tsx";

/** Options that stand in place of each other, so that setting one clears the other. */
const RIVALS: Record<string, string> = { epsilon: "blocks", blocks: "epsilon" };

interface Props {
  algorithm: Algorithm | undefined;
  options: Options;
  onAlgorithm: (id: string) => void;
  onOptions: (options: Options) => void;
}

/** The problem, the menu of its algorithms, and the options of the chosen one. */
export function AlgorithmForm({ algorithm, options, onAlgorithm, onOptions }: Props): JSX.Element {
  const change = (name: string, value: OptionValue | undefined): void => {
    const rival = value === undefined ? undefined : RIVALS[name];
    onOptions({ ...options, [name]: value, ...(rival && { [rival]: undefined }) });
  };
  const problem = problemOf(algorithm?.id);
  const way = problem?.ways.find((each) => idsOf(each).includes(algorithm?.id ?? ""));
  const isByMessages = way?.byMessages === algorithm?.id;
  const browse = (): void => {
    [onAlgorithmChosen.value, dialog.value] = [onAlgorithm, "problems"];
  };
  return (
    <>
      <button
        type="button"
        class="outlined problem-button"
        aria-label="Problems"
        title={`${problem?.title}. Choose another problem`}
        onClick={browse}
      >
        <ProblemPicture id={problem?.id} />
        <span class="label">Problems</span>
      </button>
      <select
        class="algorithm"
        aria-label="Algorithm"
        value={isByMessages ? way?.id : algorithm?.id}
        onChange={(event) => onAlgorithm(event.currentTarget.value)}
      >
        {problem?.ways.flatMap(({ id, tools }) =>
          [id, ...tools].map((each) => (
            <option key={each} value={each}>
              {each === id ? "" : "\u2003"}
              {algorithmOf(each)?.title}
            </option>
          )),
        )}
      </select>
      <div class="options">
        {way?.byMessages && (isByMessages || way.id === algorithm?.id) && (
          <label class="field checkbox" title="Every vertex is a computer that knows only its own links.">
            By messages
            <input
              type="checkbox"
              checked={isByMessages}
              onChange={() => onAlgorithm(isByMessages ? way.id : (way.byMessages ?? ""))}
            />
          </label>
        )}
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
