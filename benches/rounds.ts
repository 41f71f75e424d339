// Prints the rounds and messages of the CONGEST programs as networks grow, as a Markdown table.

import { Graph, init, Run } from "cyclescope";
import { startTable } from "./table.ts";

type Edge = [from: number, to: number, weight: number];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function wheel(size: number, spokeWeight: number): Edge[] {
  return upTo(size - 1).flatMap((index): Edge[] => [
    [0, index + 1, spokeWeight],
    [index + 1, ((index + 1) % (size - 1)) + 1, 1],
  ]);
}

/** Each vertex has `reach` edges to others. Ends and weights look random, and are the same every time. */
function scattered(size: number, reach: number): Edge[] {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  return upTo(size * reach).map((index): Edge => [Math.floor(index / reach), below(size), 1 + below(100)]);
}

/** Copies of K₈ in a ring, with two edges between neighbours. */
function cliques(size: number): Edge[] {
  return upTo(size).flatMap((u) => [
    ...upTo(u % 8).map((back): Edge => [u - 1 - back, u, 1]),
    ...(u % 8 < 2 ? [[u, (u + 10) % size, 1] satisfies Edge] : []),
  ]);
}

/** Two complete graphs, joined by two edges. */
function twoCliques(size: number): Edge[] {
  const half = size / 2;
  const inside = upTo(size).flatMap((u) => upTo(u % half).map((v): Edge => [u - (u % half) + v, u, 1]));
  return [...inside, [0, half, 1], [half - 1, size - 1, 1]];
}

const NETWORKS = {
  "two cliques": twoCliques,
  cliques,
  wheel: (size: number) => wheel(size, 1000),
  "even wheel": (size: number) => wheel(size, 1),
  sparse: (size: number) => scattered(size, 4),
  dense: (size: number) => scattered(size, 12),
};

const RUNS: [string, keyof typeof NETWORKS, number[]][] = [
  ["congest-mst", "wheel", [256, 4096]],
  ["congest-two-ecss", "wheel", [256, 1024, 4096]],
  ["congest-two-ecss", "sparse", [256, 4096]],
  ["congest-two-ecss", "two cliques", [30, 60, 120]],
  ["congest-k-ecss", "sparse", [64, 256]],
  ["congest-three-ecss", "even wheel", [64, 256, 1024]],
  ["congest-three-ecss", "wheel", [64, 256]],
  ["congest-cycle-cover", "cliques", [128, 2048]],
  ["congest-cycle-cover", "dense", [256, 4096]],
  ["congest-decomposition", "cliques", [128, 2048]],
  ["congest-decomposition", "dense", [256, 4096]],
];

await init();
const printRow = startTable([
  "program",
  "network",
  "n",
  "rounds",
  "by gathering",
  "iterations",
  "rounds each",
  "messages",
  "most bits",
  "budget",
]);
for (const [id, network, sizes] of RUNS) {
  for (const size of sizes) {
    const graph = Graph.parse(
      NETWORKS[network](size)
        .map((edge) => `v${edge[0]} v${edge[1]} ${edge[2]}`)
        .join("\n"),
    );
    const { rounds = 0, iterations, messages = 0, maxMessageBits = 0, checks } = new Run(graph, id).finish();
    const each = iterations ? [iterations, Math.round((10 * rounds) / iterations) / 10] : ["", ""];
    printRow([
      `\`${id}\``,
      network,
      size,
      rounds,
      new Run(graph, "congest-gather").finish().rounds ?? 0,
      ...each,
      messages,
      maxMessageBits,
      checks.at(-1)?.bound ?? 0,
    ]);
  }
}
