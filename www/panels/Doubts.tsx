import type { ComponentChildren, JSX } from "preact";
import type { OtherReading, Reading } from "#engine";
import { doubts, openGraphFile, withReading } from "../state/importing.ts";
import { graphDocument } from "../state/workspace.ts";

interface Props {
  doubt: Reading["doubts"][number];
  onAnswer: (other: OtherReading) => void;
  children?: ComponentChildren;
}

export function Doubt({ doubt: [question, others], onAnswer, children }: Props): JSX.Element {
  return (
    <div class="message doubt" role="alert">
      <p>{question}</p>
      {children}
      {others.map((other) => (
        <button type="button" class="outlined" key={other.label} onClick={() => onAnswer(other)}>
          {other.label}
        </button>
      ))}
    </div>
  );
}

/** The first open question about how the graph's file was read. */
export function OpenDoubt(): JSX.Element | null {
  const { origin, questions: [doubt, ...rest] = [] } = doubts.value ?? {};
  if (!origin || !doubt || origin !== graphDocument.value.origin) return null;
  const keep = (): void => {
    doubts.value = { origin, questions: rest };
  };
  return (
    <Doubt
      doubt={doubt}
      onAnswer={(other) => void openGraphFile(origin.file, withReading(origin.options, other))}
    >
      <button type="button" class="outlined" onClick={keep}>
        Keep it so
      </button>
    </Doubt>
  );
}
