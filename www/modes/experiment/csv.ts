// An experiment as a spreadsheet, with a row for each run.

import type { Options } from "#engine";
import type { Experiment } from "./experiment.ts";
import { findingOf } from "./series.ts";
import type { Result } from "./sweep.ts";

type Cell = string | number | undefined;

/** Where a spreadsheet could see a formula begin. The rule is that of src/formats/formula_guard.rs. */
const FORMULA_START = /(^|[;\t\n\r])(?=[' "]*[=+\-@])/g;
/** Without it, Excel assumes a legacy encoding. */
const BYTE_ORDER_MARK = "\ufeff";

function written(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  return `"${cell.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

function listed(options: Options | undefined): string {
  const settings = Object.entries(options ?? {}).filter(([name]) => name !== "seed");
  return settings.map(([name, value]) => `${name}=${value}`).join(" ");
}

export function csvOf({ sweep, document }: Experiment, results: Result[]): string {
  const columns: [string, (result: Result) => Cell][] = [
    ["algorithm", ({ algorithm }) => algorithm],
    ["family", () => document?.name ?? sweep.family],
    ["family_options", ({ trial }) => listed(trial?.graphOptions)],
    ["n", ({ trial }) => trial?.n],
    ["m", ({ trial }) => trial?.m],
    ["options", ({ options }) => listed(options)],
    ["seed", ({ seed }) => seed],
  ];
  for (const measure of sweep.measures) {
    columns.push(
      [`${measure}_measured`, (result) => findingOf(result, measure)?.value],
      [`${measure}_bound`, (result) => findingOf(result, measure)?.bound?.value],
      [`${measure}_bound_kind`, (result) => findingOf(result, measure)?.bound?.kind],
      [`${measure}_bound_formula`, (result) => findingOf(result, measure)?.bound?.formula],
    );
  }
  columns.push(["refusal", ({ refusal }) => refusal], ["remark", ({ trial }) => trial?.remark]);
  const rows = results.map((result) => columns.map(([, cellOf]) => written(cellOf(result))).join());
  return `${BYTE_ORDER_MARK}${[columns.map(([name]) => name).join(), ...rows].join("\n")}\n`;
}
