// The rows that need no browser: the native engine's own, and wasm against its two peers.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Graph, init, Run } from "cyclescope";
import { ensureNetworkX } from "../../scripts/setup/python.ts";
import { type Command, output, TaskError } from "../../scripts/shell.ts";
import { communities, cubic, edgeList, geometric, mesh, smallWorld } from "./graphs.ts";
import { atLeast, atMost, type Row, rounded } from "./row.ts";

const NATIVE: Command = ["kind", "bench", "--quiet", "--locked", "--bench", "engine", "--"];
const COMPARED = [
  "faster-longer-cycles",
  "cycle-cover",
  "shortest-first",
  "two-ecss",
  "cut-pairs",
  "segments",
];

function printed(command: Command): string {
  const text = output(command);
  if (text === undefined) throw new TaskError(`This command failed: ${command.join(" ")}`);
  return text;
}

async function withFile<T>(text: string, use: (path: string, graph: Graph) => T): Promise<T> {
  await init();
  const [folder, graph] = [mkdtempSync(join(tmpdir(), "cyclescope-")), Graph.parse(text)];
  try {
    writeFileSync(join(folder, "graph.txt"), text);
    return use(join(folder, "graph.txt"), graph);
  } finally {
    graph.free();
    rmSync(folder, { recursive: true });
  }
}

/** The best of several, which also gives the browser's engine time to optimise the code. */
function secondsInWasm(graph: Graph, id: string, repeats: number): number {
  const times = Array.from({ length: repeats }, () => {
    const start = performance.now();
    new Run(graph, id).finish();
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

export async function nativeRows(): Promise<Row[]> {
  return printed(NATIVE)
    .split("\n")
    .map((line): Row => JSON.parse(line));
}

export function networkxRows(): Promise<Row[]> {
  return withFile(edgeList(geometric(1000, 9000)), (path, graph) => {
    const theirs = Number(printed([ensureNetworkX(), "benches/performance/networkx_peer.py", path]));
    const ours = secondsInWasm(graph, "tap", 30);
    const detail = `${rounded(1000 * ours)} ms against ${rounded(theirs)} s`;
    return [atLeast("`tap` in wasm against NetworkX", theirs / ours, 500, "times faster", detail)];
  });
}

export function wasmRows(): Promise<Row[]> {
  return withFile(edgeList(communities(20_000, 200_000, 1, 0)), (path, graph) =>
    COMPARED.map((id) => {
      const [native, wasm] = [Number(printed([...NATIVE, "time", path, id])), secondsInWasm(graph, id, 7)];
      const detail = `${rounded(1000 * wasm)} ms against ${rounded(1000 * native)} ms`;
      return atMost(`\`${id}\` in wasm against native`, wasm / native, 2, "times the time", detail);
    }),
  );
}

export async function coverRows(file: string | undefined): Promise<Row[]> {
  await init();
  const generated = {
    mesh: mesh(70),
    cubic: cubic(2000),
    geometric: geometric(3000, 12_000),
    "small world": smallWorld(3000),
  };
  const graphs: [string, Graph][] = file
    ? [[basename(file), Graph.parse(readFileSync(file), { name: file })]]
    : Object.entries(generated).map(([name, network]) => [name, Graph.parse(edgeList(network))]);
  return graphs.map(([name, graph]) => {
    const { leastLength, congestion } = new Run(graph, "best-cover").finish();
    const [best, plain] = [secondsInWasm(graph, "best-cover", 3), secondsInWasm(graph, "cycle-cover", 3)];
    const detail = `length ${leastLength}, congestion ${congestion}; ${rounded(best / plain)} times the time of \`cycle-cover\``;
    return atMost(`\`best-cover\` in wasm: ${name}`, best, 1, "s", detail);
  });
}
