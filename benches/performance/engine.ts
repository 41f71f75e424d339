// The rows that need no browser: the native engine's own, and wasm against its two peers.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Graph, init, Run } from "cyclescope";
import { ensurePython } from "../../scripts/setup/python.ts";
import type { Command } from "../../scripts/shell.ts";
import { communities, cubic, edgeList, geometric, mesh, smallWorld } from "./graphs.ts";
import { atLeast, atMost, type Row, rounded } from "./row.ts";
import { printed, secondsInWasm, withFile } from "./timing.ts";

const NATIVE: Command = ["cargo", "bench", "--quiet", "--locked", "--bench", "engine", "--"];
const COMPARED = [
  "faster-longer-cycles",
  "cycle-cover",
  "shortest-first",
  "two-ecss",
  "cut-pairs",
  "segments",
];

export async function nativeRows(): Promise<Row[]> {
  return printed(NATIVE)
    .split("\n")
    .map((line): Row => JSON.parse(line));
}

export function networkxRows(): Promise<Row[]> {
  return withFile(edgeList(geometric(1000, 9000)), (path) => {
    const graph = Graph.parse(readFileSync(path));
    const theirs = Number(printed([ensurePython("networkx"), "benches/performance/networkx_peer.py", path]));
    const ours = secondsInWasm(graph, "tap", 30);
    const detail = `${rounded(1000 * ours)} ms against ${rounded(theirs)} s`;
    return [atLeast("`tap` in wasm against NetworkX", theirs / ours, 500, "times faster", detail)];
  });
}

export function wasmRows(): Promise<Row[]> {
  return withFile(edgeList(communities(20_000, 200_000, 1, 0)), (path) =>
    COMPARED.map((id) => {
      const graph = Graph.parse(readFileSync(path));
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
