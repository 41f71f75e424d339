import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { viewport } from "../state/app.ts";
import { endsOf, positionOf, setWeight } from "../state/document.ts";
import { edit, graph } from "../state/workspace.ts";
import { parseNumber } from "../widgets/format.ts";
import { Problem } from "../widgets/Problem.tsx";
import { TextField } from "../widgets/TextField.tsx";

/** How far above its vertex a loop's field stands, in pixels. */
const LOOP_HEIGHT = 44;

export const notANumber = (text: string): string =>
  `“${text}” is not a number. A weight looks like 3 or 2.5.`;

/** The weight of an edge, to be typed where the edge is. */
export function WeightField({ edge, onLeave }: { edge: number; onLeave: () => void }): JSX.Element {
  const problem = useSignal("");
  const reweigh = (text: string): void => {
    // An edge without a weight of its own weighs 1.
    const weight = text.trim() ? parseNumber(text) : 1;
    problem.value = weight === undefined ? notANumber(text) : "";
    if (weight !== undefined) edit((document) => setWeight(document, edge, weight));
  };
  const [from, to] = endsOf(graph.value, edge);
  const [a, b] = [positionOf(graph.value, from), positionOf(graph.value, to)];
  const { left, top } = viewport.toScreen({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const { width, height } = viewport.size.value;
  const place = {
    "--left": `${(100 * left) / width}%`,
    "--top": `${(100 * (from === to ? top - LOOP_HEIGHT : top)) / height}%`,
  };
  return (
    <div class="weight-field" style={place}>
      <TextField
        id="property"
        label="Weight"
        inputMode="decimal"
        text={String(graph.value.weights[edge])}
        onCommit={reweigh}
        onLeave={onLeave}
        selectsOnFocus
      />
      <Problem text={problem.value} />
    </div>
  );
}
