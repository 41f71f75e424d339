// Runs in wasm, and the programs that they are timed against.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Graph, init, type Options, Run } from "cyclescope";
import { type Command, output, TaskError } from "../../scripts/shell.ts";

export function printed(command: Command): string {
  const text = output(command);
  if (text === undefined) throw new TaskError(`This command failed: ${command.join(" ")}`);
  return text;
}

export async function withFile<T>(text: string, use: (path: string) => T | Promise<T>): Promise<T> {
  await init();
  const folder = mkdtempSync(join(tmpdir(), "cyclescope-"));
  try {
    writeFileSync(join(folder, "graph.txt"), text);
    return await use(join(folder, "graph.txt"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The best of several, which also gives the browser's engine time to optimise the code. */
export function secondsInWasm(graph: Graph, id: string, repeats: number, options: Options = {}): number {
  const times = Array.from({ length: repeats }, () => {
    const start = performance.now();
    new Run(graph, id, options).finish();
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}
