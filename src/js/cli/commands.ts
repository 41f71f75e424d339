// The commands that work without the page.

import { basename } from "node:path";
import { parseArgs } from "node:util";
import type { PlanReport, RunReport } from "#engine";
import { engine } from "./engine.ts";
import { formatToWrite, read, write } from "./files.ts";
import {
  COMMON,
  type Flags,
  flagOf,
  optionOf,
  readingOf,
  usageOf,
  type Values,
  wholeNumber,
} from "./flags.ts";
import { withProgress } from "./progress.ts";
import { printable } from "./text.ts";
import type { Job } from "./work.ts";

const algorithms = engine.algorithms();

function print(lines: string[]): void {
  console.log(lines.map(printable).join("\n"));
}

function columns(rows: string[][]): string[] {
  const width = rows.reduce((most, [first = ""]) => Math.max(most, first.length), 0);
  return rows.map(([first = "", second]) => `  ${first.padEnd(width)}  ${second}`);
}

function parse(args: string[], flags: Flags, wanted: string[]): { values: Values; positionals: string[] } {
  const parsed = parseArgs({ args, options: { ...COMMON, ...flags }, allowPositionals: true });
  if (parsed.positionals.length !== wanted.length)
    throw new Error(`Name ${wanted.join(" and ")}, and nothing else.`);
  return parsed;
}

/** Reads, works, writes any file, and prints either the JSON or the summary. */
async function carryOut<Report extends RunReport | PlanReport>(
  file: string,
  values: Values,
  { task, directed }: Pick<Job, "task"> & { directed: boolean },
  present: (report: Report) => { json: object; summary: string[] },
): Promise<void> {
  const out = values.out === undefined ? undefined : String(values.out);
  const format = out === undefined ? undefined : formatToWrite(out);
  const name = file === "-" ? "standard input" : basename(file);
  const reading = { ...readingOf(values), name, directed: directed || values.directed === true };
  const { graph, report } = await withProgress({ bytes: await read(file), reading, format, task }).catch(
    (error: Error) => {
      const hint = /is not \d+-edge-connected/.test(error.message)
        ? " “cyclescope strengthen” proposes links to add."
        : "";
      throw new Error(`${name}: ${error.message}${hint}`);
    },
  );
  for (const doubt of graph.doubts) console.error(printable(`${name}: ${doubt}`));
  if (out !== undefined) write(out, report.file ?? "");
  const { json, summary } = present(report as Report);
  const [vertices, edges] = [graph.vertices, graph.edges].map((count) => count.toLocaleString("en"));
  if (values.json) console.log(JSON.stringify(json));
  else
    print([
      `${name}. Vertices: ${vertices}. Edges: ${edges}.`,
      ...summary,
      ...(out ? [`Written to ${out}.`] : []),
    ]);
  for (const { claim, measured, bound } of report.outcome.checks.filter(({ holds }) => !holds)) {
    console.error(printable(`A check fails. ${claim}: ${measured} measured, ${bound} allowed.`));
    process.exitCode = 1;
  }
}

export async function run(args: string[]): Promise<void> {
  const flags = Object.fromEntries(algorithms.flatMap(({ options }) => options.map(flagOf)));
  const { values, positionals } = parse(args, flags, ["an algorithm", "a file"]);
  const [id = "", file = ""] = positionals;
  const algorithm = engine.readCatalog().algorithms.find((each) => each.id === id);
  if (!algorithm) throw new Error(`There is no algorithm “${id}”. “cyclescope list” names them.`);
  // As in the library, a seed suits every run.
  const stray = Object.keys(values).find(
    (name) => name in flags && name !== "seed" && !algorithm.options.some((spec) => spec.name === name),
  );
  if (stray)
    throw new Error(
      `${id} has no option --${stray}. It has: ${algorithm.options.map(usageOf).join("  ") || "none"}`,
    );
  const options = Object.fromEntries(
    algorithm.options.map((spec) => [spec.name, optionOf(spec, values[spec.name])]),
  );
  const job = { task: { algorithm: id, options }, directed: algorithm.profile.readsDirections };
  await carryOut<RunReport>(file, values, job, ({ outcome, figures }) => ({
    json: outcome,
    summary: [algorithm.title, ...columns(figures), ...(outcome.remark ? [outcome.remark] : [])],
  }));
}

export async function strengthen(args: string[]): Promise<void> {
  const link = { type: "string", multiple: true } as const;
  const flags: Flags = {
    k: { type: "string", short: "k" },
    nearest: { type: "string" },
    fix: link,
    forbid: link,
  };
  const { values, positionals } = parse(args, flags, ["a file"]);
  const [fix = [], forbid = []] = [values.fix, values.forbid].map((links) =>
    [links ?? []].flat().map(String),
  );
  const task = { k: wholeNumber(values, "k") ?? 2, nearest: wholeNumber(values, "nearest"), fix, forbid };
  await carryOut<PlanReport>(positionals[0] ?? "", values, { task, directed: false }, (report) => {
    const { weakness, proposals, outcome, links, notes } = report;
    const [best, dory] = proposals;
    return {
      json: {
        ...outcome,
        links: links.map(([source, target, weight]) => ({ source, target, weight })),
        notes,
      },
      summary: [
        weakness,
        `${best?.title} for k = ${task.k}: ${best?.summary}.`,
        ...columns(
          best?.links.map(({ name, cost, isFixed }) => [name, isFixed ? `${cost} (fixed)` : cost]) ?? [],
        ),
        ...(best ? [best.verdict, ...best.cautions] : []),
        ...(dory ? [`${dory.title}: ${dory.summary}.`] : []),
        ...notes,
      ],
    };
  });
}

export function list(args: string[]): void {
  const { values } = parseArgs({ args, options: { json: { type: "boolean" } } });
  if (values.json) console.log(JSON.stringify(algorithms));
  else {
    const specs = new Map(
      algorithms.flatMap(({ options }) => options.map((spec) => [spec.help, `--${spec.name}`])),
    );
    print([
      "Algorithms, with their options and any defaults:",
      ...columns(
        algorithms.map(({ id, title, options }) => [id, [title, ...options.map(usageOf)].join("  ")]),
      ),
      "",
      "Options. Vertices and edges are numbered from 0, in the file's order.",
      ...columns([...specs].map(([help, flag]) => [flag, help]).sort()),
    ]);
  }
}
