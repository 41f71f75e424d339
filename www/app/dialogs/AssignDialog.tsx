import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Topic } from "#engine";
import type { Lesson } from "../../lessons/lesson.ts";
import {
  ALL_TOPICS,
  codeOf,
  encodeAssignment,
  isFairCount,
  MOST_ASKED,
  TOPICS,
} from "../../modes/homework/assignment.ts";
import { type Stock, stockOf } from "../../modes/homework/setting.ts";
import { inBackground } from "../../state/background.ts";
import { explain } from "../../state/engine/thread.ts";
import { download } from "../../state/exporting.ts";
import { algorithm, graphDocument, presentRun } from "../../state/workspace.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { Dialog } from "./Dialog.tsx";
import { LinkAndFile } from "./LinkAndFile.tsx";

const USUALLY_ASKED = 8;

function Terms({ stock: { parts, taught }, name }: { stock: Stock; name: string }): JSX.Element {
  const supply = parts.flatMap(({ topics }) => topics);
  const offered = ALL_TOPICS.filter((topic) => supply.includes(topic));
  const chosen = useSignal(taught.length > 0 ? taught : offered);
  const topics = offered.filter((topic) => chosen.value.includes(topic));
  const available = supply.filter((topic) => topics.includes(topic)).length;
  const [title, typed] = [useSignal(name), useSignal(String(Math.min(USUALLY_ASKED, available)))];
  const toggle = (topic: Topic): void => {
    chosen.value = topics.includes(topic) ? topics.filter((each) => each !== topic) : [...topics, topic];
  };
  const asked = Number(typed.value);
  const flaw = !title.value.trim()
    ? "The assignment needs a title."
    : topics.length === 0
      ? "Choose at least one kind of question."
      : !isFairCount(asked) || asked > available
        ? `Ask between 1 and ${Math.min(MOST_ASKED, available)} questions of these kinds.`
        : undefined;
  const text = encodeAssignment({
    title: title.value.trim(),
    asked,
    topics,
    runs: parts.map(({ run }) => run),
  });
  const write = async (): Promise<string> => text;
  return (
    <>
      <div class="row assignment-terms">
        {Object.entries({ Title: title, Questions: typed }).map(([label, state]) => (
          <label class="field" key={label}>
            {label}
            <input
              value={state.value}
              onInput={({ currentTarget }) => {
                state.value = currentTarget.value;
              }}
            />
          </label>
        ))}
      </div>
      <div class="row embed-options">
        {offered.map((topic) => (
          <label class="field checkbox" key={topic}>
            <input type="checkbox" checked={topics.includes(topic)} onChange={() => toggle(topic)} />
            {TOPICS[topic]}
          </label>
        ))}
      </div>
      <Problem text={flaw} />
      {!flaw && (
        <>
          <LinkAndFile
            key={text}
            kind="assignment"
            write={write}
            save={() => void download("-assignment.cyclescope", write, title.value)}
          />
          <h3>Marking</h3>
          <p>
            Drop the files that come back on this page. Their table will have the code{" "}
            <strong>{codeOf(text)}</strong>. With no server, nothing stops a student from looking the answers
            up, so use it for practice.
          </p>
        </>
      )}
    </>
  );
}

/** Without a lesson, it is the present run that is set. */
export function AssignDialog({ lesson }: { lesson: Lesson | undefined }): JSX.Element {
  const stock = useSignal<Stock | string | undefined>(undefined);
  useEffect(() => {
    const stops = lesson?.stops ?? [{ run: presentRun() }];
    void inBackground("Looking for questions", (api) => stockOf(api, stops))
      .catch(explain)
      .then((found) => {
        stock.value = found ?? "The search for questions was cancelled.";
      });
  }, []);
  const found = stock.value;
  return (
    <Dialog title="Set as homework">
      <p>Each student types a name, gets questions of their own, and hands in a file of answers.</p>
      {typeof found === "string" && <Problem text={found} />}
      {typeof found === "object" &&
        (found.parts.length > 0 ? (
          <Terms
            stock={found}
            name={lesson?.title ?? `${algorithm.value?.title}: ${graphDocument.value.name}`}
          />
        ) : (
          <Problem
            text={`This ${lesson ? "lesson" : "run"} has no step to predict, so there is nothing to set.`}
          />
        ))}
    </Dialog>
  );
}
