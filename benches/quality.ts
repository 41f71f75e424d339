// Prints how well the decompositions do on the given graph files, as a Markdown table.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Graph, init, type Outcome, Run } from "cyclescope";
import { startTable } from "./table.ts";

const DECOMPOSITIONS = ["naive", "faster-longer-cycles", "via-cycle-cover", "shortest-first"];

function figures(graph: Graph): number[] {
  const outcomes: Outcome[] = DECOMPOSITIONS.map((id) => new Run(graph, id).finish());
  const leftovers = outcomes.map(({ leftover }) => leftover?.length ?? 0);
  return [graph.toJSON().edges.length, ...leftovers, outcomes.at(-1)?.lowerBound ?? 0];
}

await init();
const heading = ["file", "edges", ...DECOMPOSITIONS.map((id) => `\`${id}\``), "lower bound"];
const printRow = startTable(heading);
for (const path of process.argv.slice(2)) {
  const name = basename(path);
  printRow([name, ...figures(Graph.parse(readFileSync(path), { name }))]);
}
