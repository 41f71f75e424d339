// Measures every target of docs/performance.md, and prints them as a Markdown table.
// The arguments name the groups to run, all by default, and a network for those that take one.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { startTable } from "../table.ts";
import { downloadRows } from "./download.ts";
import { coverRows, nativeRows, networkxRows, wasmRows } from "./engine.ts";
import { frameRows } from "./frames.ts";
import { scipyRows } from "./laplacians.ts";
import { millionRows } from "./million.ts";
import { type Row, rounded } from "./row.ts";
import { strengtheningRows } from "./strengthening.ts";

const GROUPS: Record<string, (file: string | undefined) => Promise<Row[]>> = {
  networkx: networkxRows,
  scipy: scipyRows,
  strengthening: strengtheningRows,
  native: nativeRows,
  wasm: wasmRows,
  covers: coverRows,
  million: millionRows,
  frames: frameRows,
  download: downloadRows,
};

const words = process.argv.slice(2);
const chosen = Object.entries(GROUPS).filter(([name]) => words.includes(name));
const [file] = words.filter((word) => !(word in GROUPS)).map((path) => resolve(path));
if (file && !existsSync(file)) {
  console.error(`${file} is no file, and no group: ${Object.keys(GROUPS).join(", ")}.`);
  process.exit(1);
}

const printRow = startTable(["what", "measured", "target", "holds", "on this machine"]);
for (const [, measure] of chosen.length > 0 ? chosen : Object.entries(GROUPS)) {
  for (const { what, measured, unit, target, holds, detail } of await measure(file)) {
    printRow([what, `${rounded(measured)} ${unit}`, target, holds ? "yes" : "**no**", detail]);
    if (!holds) process.exitCode = 1;
  }
}
