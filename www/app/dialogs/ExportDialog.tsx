import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { playhead, session, shownSession } from "../../state/app.ts";
import {
  exportGraph,
  exportPicture,
  exportReel,
  exportTrace,
  GRAPH_FORMATS,
  PICTURE_FORMATS,
  REELS,
} from "../../state/exporting.ts";
import { Checkbox } from "../../widgets/Checkbox.tsx";
import { formatNumber } from "../../widgets/format.ts";
import { TextField } from "../../widgets/TextField.tsx";
import { Dialog } from "./Dialog.tsx";

function Formats<Id extends string>({
  names,
  onChoose,
}: {
  names: Record<Id, string>;
  onChoose: (id: Id) => void;
}): JSX.Element {
  return (
    <div class="row">
      {(Object.keys(names) as Id[]).map((id) => (
        <button type="button" class="outlined" key={id} onClick={() => onChoose(id)}>
          {names[id]}
        </button>
      ))}
    </div>
  );
}

function Range(): JSX.Element {
  const length = playhead.length.value;
  const start = length <= REELS.gif.mostSteps || playhead.isAtEnd.value ? 0 : playhead.position.value;
  const from = useSignal(String(start));
  const to = useSignal(String(Math.min(length, start + (length <= REELS.gif.mostSteps ? length : 30))));
  const [problem, hasPseudocode] = [useSignal(""), useSignal(false)];
  const make = (kind: keyof typeof REELS): void => {
    const [first, last, most] = [Number(from.value), Number(to.value), REELS[kind].mostSteps];
    const isRange =
      Number.isInteger(first) && Number.isInteger(last) && 0 <= first && first <= last && last <= length;
    problem.value = !isRange
      ? `Choose two steps from 0 to ${formatNumber(length)}, the earlier one first.`
      : last - first > most
        ? `That is more than the ${most} steps that this can hold.`
        : "";
    if (!problem.value) void exportReel(kind, first, last, hasPseudocode.value);
  };
  return (
    <>
      <div class="row">
        {Object.entries({ "From step": from, "to step": to }).map(([label, end]) => (
          <TextField
            key={label}
            label={label}
            inputMode="numeric"
            text={end.value}
            onCommit={(text) => {
              end.value = text;
            }}
          />
        ))}
        <Formats names={{ slides: "Slides", gif: "Animated GIF" }} onChoose={make} />
        <Checkbox label="Pseudocode on the slides" state={hasPseudocode} />
      </div>
      <p class={problem.value ? "problem" : "aside"} role="status">
        {problem.value ||
          "Slides are a page with one step and its sentence on each sheet. Print it to get a PDF."}
      </p>
    </>
  );
}

export function ExportDialog(): JSX.Element {
  const isPlan = shownSession.value !== session;
  const hasResult = !isPlan && session.verdict.value !== undefined;
  return (
    <Dialog title="Export">
      <h3>This picture</h3>
      <Formats names={PICTURE_FORMATS} onChoose={exportPicture} />
      <h3>
        {isPlan
          ? "The network as it is shown, with each link marked as built, new, fixed or forbidden"
          : hasResult
            ? "The graph, with the result on its edges"
            : "The graph, without a result, since no run has finished"}
      </h3>
      <Formats names={GRAPH_FORMATS} onChoose={exportGraph} />
      {hasResult && (
        <>
          <h3>A range of steps</h3>
          <Range />
          <h3>Every step, as data</h3>
          <Formats names={{ trace: "JSON Lines" }} onChoose={exportTrace} />
        </>
      )}
    </Dialog>
  );
}
