// Prints the longest cycle and the congestion of each cover on the given graph files, as a Markdown table.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Graph, init, Run } from "cyclescope";
import { startTable } from "./table.ts";

const COVERS = ["cycle-cover", "local-cycle-cover", "best-cover"];

await init();
const printRow = startTable([
  "file",
  "least length",
  "fundamental congestion",
  ...COVERS.map((id) => `\`${id}\``),
]);
for (const path of process.argv.slice(2)) {
  const name = basename(path);
  const graph = Graph.parse(readFileSync(path), { name });
  const tree = new Run(graph, "cycle-cover").next().value;
  const fundamental = tree?.kind === "cover-tree" ? tree.fundamental.reduce((a, b) => Math.max(a, b), 0) : 0;
  const outcomes = COVERS.map((id) => new Run(graph, id).finish());
  const cells = outcomes.map(
    ({ cycles = [], congestion }) =>
      `${cycles.reduce((most, { length }) => Math.max(most, length), 0)} / ${congestion}`,
  );
  printRow([name, outcomes.at(-1)?.leastLength ?? 0, fundamental, ...cells]);
}
