import type { JSX } from "preact";
import type { PlacedGraph } from "#engine";

const MOST_SHOWN = 400;
const MOST_NAMED = 25;

export function Thumbnail({ graph, isNamed }: { graph: PlacedGraph; isNamed?: boolean }): JSX.Element {
  const { xs, ys, sources, targets, labels } = graph;
  const [someXs, someYs] = [xs.slice(0, MOST_SHOWN), ys.slice(0, MOST_SHOWN)];
  const [left, top] = [Math.min(...someXs, 1e9), Math.min(...someYs, 1e9)];
  const [width, height] = [Math.max(...someXs, left + 1) - left, Math.max(...someYs, top + 1) - top];
  const at = (vertex = 0): string => `${xs[vertex]} ${ys[vertex]}`;
  const edges = sources.slice(0, MOST_SHOWN).map((source, edge) => `M${at(source)}L${at(targets[edge])}`);
  return (
    <svg class="thumbnail" viewBox={`${left} ${top} ${width} ${height}`} aria-hidden="true">
      <path d={edges.join("")} />
      <path class="dots" d={someXs.map((_, vertex) => `M${at(vertex)}h0`).join("")} />
      {isNamed &&
        labels.length <= MOST_NAMED &&
        labels.map((label, vertex) => (
          <text
            key={vertex}
            x={xs[vertex]}
            y={ys[vertex]}
            dy="-0.5em"
            font-size={Math.max(width / 2, height) / 10}
          >
            {label.slice(0, 14)}
          </text>
        ))}
    </svg>
  );
}
