import { type Signal, useSignal } from "@preact/signals";
import { proxy } from "comlink";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { ParseOptions, Reading } from "#engine";
import { Doubt } from "../../panels/Doubts.tsx";
import { EngineThread, explain } from "../../state/engine/thread.ts";
import { withReading } from "../../state/importing.ts";
import { readsDirections } from "../../state/workspace.ts";
import { count, sizeOf } from "../../widgets/format.ts";
import { Thumbnail } from "../../widgets/Thumbnail.tsx";
import { isOwnText } from "../files.ts";

const TYPING_PAUSE_MILLISECONDS = 150;
/** More is not typed, and would take long to lay out again and again. */
const LONGEST_PREVIEWED = 100_000;

/** What the text would open as, kept up to date as it is typed. */
export function PastePreview({
  text,
  options,
}: {
  text: string;
  options: Signal<ParseOptions>;
}): JSX.Element {
  const [reading, thread] = [useSignal<Partial<Reading>>({}), useRef<EngineThread | undefined>(undefined)];
  const isPreviewed = text.trim() !== "" && text.length <= LONGEST_PREVIEWED && !isOwnText(text);
  useEffect(() => () => thread.current?.stop(), []);
  useEffect(() => {
    let isLatest = true;
    const read = async (): Promise<void> => {
      thread.current ??= new EngineThread();
      const asked = { directed: readsDirections.value, ...options.value };
      const answer = await thread.current.api
        .readFile(
          new File([text], ""),
          asked,
          proxy(() => {}),
        )
        .catch((error: unknown) => {
          thread.current?.stop();
          thread.current = undefined;
          return { failure: explain(error) };
        });
      if (isLatest) reading.value = answer;
    };
    const timer = isPreviewed ? setTimeout(read, TYPING_PAUSE_MILLISECONDS) : undefined;
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [text, options.value]);
  const { graph, failure, doubts = [] } = isPreviewed ? reading.value : {};
  const weighted = graph?.weights.filter((weight) => weight !== 1).length ?? 0;
  return (
    <>
      <div class="preview" role="status">
        {graph && <Thumbnail graph={graph} isNamed />}
        {graph && (
          <p>
            <strong>{sizeOf(graph)}</strong>
            {weighted > 0 && `, ${count(weighted, "weight")} other than 1`}. {graph.notes[0]}
          </p>
        )}
        {!graph && <p>{failure ?? "The picture appears here as you type."}</p>}
      </div>
      {doubts.map((doubt) => (
        <Doubt
          key={doubt[0]}
          doubt={doubt}
          onAnswer={(other) => {
            options.value = withReading(options.value, other);
          }}
        />
      ))}
    </>
  );
}
