// The cheapest links to add, against NetworkX's augmentation, and what pruning saves.

import { readFileSync } from "node:fs";
import { Graph, init, Run } from "cyclescope";
import { ensurePython } from "../../scripts/setup/python.ts";
import { seeded } from "./graphs.ts";
import { atLeast, atMost, median, type Row, rounded } from "./row.ts";
import { printed, withFile } from "./timing.ts";

/** NetworkX takes minutes for k = 3 on more. */
const MOST_SITES_FOR_PEER = 40;

function sites(size: number): Graph {
  const random = seeded(size);
  return Graph.fromJSON({
    vertices: Array.from({ length: size }, () => ({ x: random(), y: random() })),
    edges: [],
  });
}

/** Like a backbone: a lightest tree, and a few links to near neighbours. */
function backbone(size: number): Graph {
  const near = sites(size).withCandidates({ nearest: 8 });
  const [data, { tree = [] }] = [near.toJSON(), new Run(near, "two-ecss").finish()];
  return Graph.fromJSON({
    ...data,
    edges: data.edges.filter((_, edge) => tree.includes(edge) || edge % 16 === 0),
  });
}

function augment(network: Graph, k: number) {
  const [all, count] = [network.withCandidates(), network.toJSON().edges.length];
  const [{ vertices, edges }, start] = [all.toJSON(), performance.now()];
  const { weight = 0, optimal } = new Run(all, "best-design", {
    k,
    existing: [...Array(count).keys()],
  }).finish();
  const links = edges.map(({ source, target, weight }) => [source, target, weight]);
  const built = links.slice(0, count).map((link) => link.slice(0, 2));
  const question = { size: vertices.length, k, built, offered: links.slice(count) };
  return { question, weight, optimal, seconds: (performance.now() - start) / 1000 };
}

async function rowsFor(networks: Graph[], k: number): Promise<Row[]> {
  const all = networks.map((network) => augment(network, k));
  const shared = all.filter(
    ({ question }) => k === 2 || question.size <= MOST_SITES_FOR_PEER || all.length === 1,
  );
  const peers: { cost: number; seconds: number }[] = await withFile(
    JSON.stringify(shared.map(({ question }) => question)),
    (path) =>
      JSON.parse(printed([ensurePython("networkx"), "benches/performance/augmentation_peer.py", path])),
  );
  const costs = shared.map(({ weight }, index) => (weight ? (peers[index]?.cost ?? 0) / weight : 1));
  const times = shared.map(({ seconds }, index) => (peers[index]?.seconds ?? 0) / seconds);
  const slowest = rounded(Math.max(...all.map(({ seconds }) => seconds)));
  const proved = all.filter(({ optimal }) => optimal).length;
  return [
    atLeast(
      `links to add for k = ${k}, proved cheapest`,
      proved,
      all.length,
      "networks",
      `the slowest in ${slowest} s`,
    ),
    atLeast(
      "NetworkX's links for those, in the median",
      median(costs),
      1,
      "times the cost",
      `in ${rounded(median(times))} times the time`,
    ),
  ];
}

function pruningRow(): Row {
  const excesses = [30, 35, 40, 45, 50, 55, 60, 65, 70].map((size) => {
    const graph = sites(size).withCandidates({ nearest: 6 });
    const weightOf = (id: string, prune = false): number =>
      new Run(graph, id, { prune, existing: [] }).finish().weight ?? 0;
    return [false, true].map((prune) => 100 * (weightOf("two-ecss", prune) / weightOf("best-design") - 1));
  });
  const [plain = 0, pruned = 0] = [0, 1].map((column) => median(excesses.map((row) => row[column] ?? 0)));
  return atMost(
    "pruned `two-ecss`, in the median",
    pruned,
    Math.round(plain / 2),
    "% above the optimum",
    `${rounded(plain)}% unpruned`,
  );
}

export async function strengtheningRows(file: string | undefined): Promise<Row[]> {
  await init();
  const networks = file
    ? [Graph.parse(readFileSync(file), { name: file })]
    : [20, 30, 40, 60, 80, 90, 100].map(backbone);
  return [...(await rowsFor(networks, 2)), ...(await rowsFor(networks, 3)), pruningRow()];
}
