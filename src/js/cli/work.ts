// Does one job in a thread of its own, so that the command can show progress and hear Ctrl+C.

import { parentPort, workerData } from "node:worker_threads";
import type { GraphData, Options, ParseOptions, PlanReport, RunReport } from "#engine";
import { engine } from "./engine.ts";

export interface Job {
  bytes: Uint8Array;
  reading: ParseOptions;
  /** That of the file to make. */
  format: string | undefined;
  task:
    | { algorithm: string; options: Options }
    | { k: number; nearest: number | undefined; fix: string[]; forbid: string[] };
}

export interface Result {
  graph: { vertices: number; edges: number; doubts: string[] };
  report: RunReport | PlanReport;
}

export type Message = { stage: string; share?: number } | { result: Result };

const tell = (message: Message): void => parentPort?.postMessage(message);

/** Names may hold colons themselves, so every way to split is tried. */
function endsOf(link: string, { vertices }: GraphData): [number, number] {
  const named = (name: string): number[] =>
    vertices.flatMap(({ label }, index) => (label === name ? [index] : []));
  const readings = [...link.matchAll(/[:–]/g)].flatMap(({ index }) =>
    named(link.slice(0, index)).flatMap((from) =>
      named(link.slice(index + 1)).map((to): [number, number] => [from, to]),
    ),
  );
  const [only, other] = readings.filter(([from, to]) => from !== to);
  if (only && !other) return only;
  throw new Error(
    only
      ? `“${link}” fits more than one pair of sites.`
      : `“${link}” must name two sites of the graph, as A:B.`,
  );
}

function work({ bytes, reading, format, task }: Job): Result {
  const handle = new engine.GraphHandle(bytes, reading);
  const data = handle.data();
  if (data.vertices.length === 0) throw new Error("There is no graph in it: it names no vertex.");
  const graph = { vertices: data.vertices.length, edges: data.edges.length, doubts: data.doubts ?? [] };
  const stage = "algorithm" in task ? `Running ${task.algorithm}` : "Searching for the cheapest links";
  tell({ stage });
  if ("algorithm" in task) return { graph, report: handle.reportRun(task.algorithm, task.options, format) };
  const [fixed = [], forbidden = []] = [task.fix, task.forbid].map((links) =>
    links.map((link) => endsOf(link, data)),
  );
  const wishes = { k: task.k, nearest: task.nearest, fixed, forbidden };
  return { graph, report: handle.reportPlan(wishes, format, (share: number) => tell({ stage, share })) };
}

tell({ result: work(workerData) });
