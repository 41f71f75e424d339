// An experiment as a spreadsheet, with a row for each run.

import type { Options } from "#engine";
import { type Column, csvText } from "../../widgets/csv.ts";
import type { Experiment } from "./experiment.ts";
import { findingOf } from "./series.ts";
import type { Result } from "./sweep.ts";

function listed(options: Options | undefined): string {
  const settings = Object.entries(options ?? {}).filter(([name]) => name !== "seed");
  return settings.map(([name, value]) => `${name}=${value}`).join(" ");
}

export function csvOf({ sweep, document }: Experiment, results: Result[]): string {
  const columns: Column<Result>[] = [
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
  return csvText(columns, results);
}
