import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { playhead, session } from "../../state/app.ts";
import { addressOf } from "../../state/stored/link.ts";
import type { Cue } from "../../state/stored/place.ts";
import { algorithm } from "../../state/workspace.ts";
import { Checkbox } from "../../widgets/Checkbox.tsx";
import { Problem } from "../../widgets/Problem.tsx";
import { TextField } from "../../widgets/TextField.tsx";
import { embedQuery, flawInLoop } from "./embedding.ts";
import { FrameCode } from "./FrameCode.tsx";

export function EmbedForm({ hash }: { hash: string }): JSX.Element {
  const length = playhead.length.value;
  const [loops, hasCaptions] = [useSignal(false), useSignal(false)];
  const ends = [
    useSignal(playhead.isAtEnd.value ? "0" : String(playhead.position.value)),
    useSignal(String(length)),
  ] as const;
  const loop: [number, number] | undefined = loops.value
    ? [Number(ends[0].value), Number(ends[1].value)]
    : undefined;
  const flaw = loop && flawInLoop(loop, length);
  const cues = useSignal<(Cue | undefined)[] | undefined>(undefined);
  useEffect(() => {
    if (loop && !flaw)
      void Promise.all(loop.map((position) => session.cueAt(position))).then((found) => {
        cues.value = found;
      });
  }, [String(loop)]);
  const address = addressOf(hash, embedQuery({ loop: loop && cues.value, hasCaptions: hasCaptions.value }));
  return (
    <>
      <div class="row embed-options">
        <Checkbox label="Show each step's sentence" state={hasCaptions} />
        <Checkbox label="Loop" state={loops} />
        {loops.value &&
          ends.map((end, index) => (
            <TextField
              key={index}
              label={index === 0 ? "from step" : "to step"}
              inputMode="numeric"
              text={end.value}
              onCommit={(text) => {
                end.value = text;
              }}
            />
          ))}
      </div>
      <Problem text={flaw} />
      {!flaw && (
        <FrameCode address={address} title={algorithm.value?.title} content="the picture and its controls" />
      )}
    </>
  );
}
