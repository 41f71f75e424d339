// Resistances and the exact count of trees, in wasm against SciPy's sparse LU.

import { readFileSync } from "node:fs";
import { Graph, init, Run } from "cyclescope";
import { ensurePython } from "../../scripts/setup/python.ts";
import { communities, edgeList, seeded } from "./graphs.ts";
import { atMost, type Row, rounded } from "./row.ts";
import { printed, secondsInWasm, withFile } from "./timing.ts";

const EPSILON = 0.3;

type Timed<T> = { seconds: number; value: T };
type Peer = { one: Timed<number[]>; all: Timed<number[]>; trees: Timed<number> };

function against(what: string, ours: number, theirs: number, limit: number, more: string): Row {
  const detail = `${rounded(ours)} s against ${rounded(theirs)} s; ${more}`;
  return atMost(`${what}, against SciPy`, ours / theirs, limit, "times the time", detail);
}

/** The exact count is all that happens between the recursion's last step and the next. */
function exactCountRow(graph: Graph, trees: Peer["trees"]): Row {
  const [run, start] = [new Run(graph, "determinant", { epsilon: EPSILON }), performance.now()];
  let [last, seconds] = [start, Number.NaN];
  for (const step of run) {
    if (step.kind === "tree-count") seconds = (performance.now() - last) / 1000;
    last = performance.now();
  }
  const { logDeterminant = 0, exactLogDeterminant = 0 } = run.finish();
  if (Math.abs(exactLogDeterminant - trees.value) > 1e-6) throw new Error("SciPy counts other trees.");
  const error = rounded(100 * Math.abs(Math.expm1(logDeterminant - trees.value)));
  const more = `the stepped estimate takes ${rounded((last - start) / 1000)} s and is off by ${error}%`;
  return against("the exact count of trees", seconds, trees.seconds, 20, more);
}

export async function scipyRows(file: string | undefined): Promise<Row[]> {
  await init();
  const graph = file
    ? Graph.parse(readFileSync(file), { name: file })
    : Graph.parse(edgeList(communities(4000, 88_000, 20, 0.002)));
  const { vertices, edges } = graph.toJSON();
  const random = seeded(5);
  const pairs = Array.from({ length: 1000 }, (): [number, number] => {
    const first = Math.floor(random() * vertices.length);
    return [first, (first + 1 + Math.floor(random() * (vertices.length - 1))) % vertices.length];
  });
  const links = edges.map(({ source, target, weight }) => [source, target, weight]);
  const peer: Peer = await withFile(JSON.stringify({ size: vertices.length, edges: links, pairs }), (path) =>
    JSON.parse(printed([ensurePython("scipy"), "benches/performance/scipy_peer.py", path])),
  );
  const resistanceRow = (what: string, { seconds, value }: Timed<number[]>, limit: number): Row => {
    const options = { epsilon: EPSILON, pairs: pairs.slice(0, value.length) };
    const { resistances = [] } = new Run(graph, "resistances", options).finish();
    const worst = Math.max(...value.map((exact, index) => Math.abs((resistances[index] ?? 0) / exact - 1)));
    const ours = secondsInWasm(graph, "resistances", 3, options);
    const row = against(what, ours, seconds, limit, `the worst is off by ${rounded(100 * worst)}%`);
    return { ...row, holds: row.holds && worst <= EPSILON };
  };
  return [
    resistanceRow("`resistances` of one pair", peer.one, 20),
    resistanceRow("`resistances` of 1,000 pairs", peer.all, 4),
    exactCountRow(graph, peer.trees),
  ];
}
