import type { JSX } from "preact";
import type { PlacedGraph } from "#engine";

const MOST_SHOWN = 400;

export function Thumbnail({ graph: { xs, ys, sources, targets } }: { graph: PlacedGraph }): JSX.Element {
  const [someXs, someYs] = [xs.slice(0, MOST_SHOWN), ys.slice(0, MOST_SHOWN)];
  const [left, top] = [Math.min(...someXs, 1e9), Math.min(...someYs, 1e9)];
  const [width, height] = [Math.max(...someXs, left + 1) - left, Math.max(...someYs, top + 1) - top];
  const at = (vertex = 0): string => `${xs[vertex]} ${ys[vertex]}`;
  const edges = sources.slice(0, MOST_SHOWN).map((source, edge) => `M${at(source)}L${at(targets[edge])}`);
  return (
    <svg class="thumbnail" viewBox={`${left} ${top} ${width} ${height}`} aria-hidden="true">
      <path d={edges.join("")} />
      <path class="dots" d={someXs.map((_, vertex) => `M${at(vertex)}h0`).join("")} />
    </svg>
  );
}
