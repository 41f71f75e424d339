// Turns the form into a sweep, or says which field is wrong.

import type { OptionSpec, OptionValue } from "#engine";
import { formatNumber, parseCount, parseNumber } from "../../widgets/format.ts";
import { type NumberField, offeredFields, offeredOptions, type SweepDraft } from "./draft.ts";
import type { Axis, Sweep } from "./sweep.ts";

export class FieldError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

type Range = { min: number; max: number } | { above: number; max: number };

export const LABELS: Record<NumberField, string> = {
  from: "From",
  to: "To",
  points: "Points",
  repeats: "Repeats",
  vertices: "Vertices",
  degree: "Mean degree",
};

const MOST_SEEDS = 200;
const RANGES: Record<Axis | "points" | "repeats", Range> = {
  vertices: { min: 4, max: 100_000 },
  degree: { min: 1, max: 999 },
  epsilon: { above: 0, max: 1 },
  seed: { min: 0, max: 1e9 },
  points: { min: 2, max: 20 },
  repeats: { min: 1, max: 20 },
};

function numberIn(range: Range, text: string, field: string, label: string): number {
  const value = ("min" in range ? parseCount(text) : parseNumber(text)) ?? Number.NaN;
  const isLargeEnough = "min" in range ? Number.isInteger(value) && value >= range.min : value > range.above;
  if (isLargeEnough && value <= range.max) return value;
  const least = "min" in range ? `a whole number from ${range.min} to` : `above ${range.above} and at most`;
  throw new FieldError(field, `“${label}” must be ${least} ${formatNumber(range.max)}.`);
}

function optionOf(spec: OptionSpec, text: string): OptionValue {
  return "max" in spec ? numberIn(spec, text, spec.name, spec.label) : spec.type === "flag" || text;
}

function requireRoomForDegree({ axis, from, to, vertices, degree }: Sweep, fields: NumberField[]): void {
  const fewest = axis === "vertices" ? from : vertices;
  const field = axis === "degree" ? "to" : "degree";
  if (fields.includes(field) && (axis === "degree" ? to : degree) >= fewest) {
    const size = `the number of vertices, which ${axis === "vertices" ? "starts at" : "is"} ${formatNumber(fewest)}`;
    throw new FieldError(field, `“${LABELS[field]}” must be less than ${size}.`);
  }
}

/** Throws a `FieldError`. Fields that the form does not show are not read. */
export function sweepOf(form: SweepDraft): Sweep {
  const fields = offeredFields(form);
  const read = (field: NumberField): number => {
    const range = RANGES[field === "from" || field === "to" ? form.axis : field];
    return fields.includes(field) ? numberIn(range, form[field], field, LABELS[field]) : 1;
  };
  const [from, to] = [read("from"), read("to")];
  if (to <= from) throw new FieldError("to", "“To” must be greater than “From”.");
  if (form.axis === "seed" && to - from >= MOST_SEEDS)
    throw new FieldError(
      "to",
      `“To” must be at most ${from + MOST_SEEDS - 1}: a sweep takes ${MOST_SEEDS} seeds.`,
    );
  const counts = {
    points: read("points"),
    repeats: read("repeats"),
    vertices: read("vertices"),
    degree: read("degree"),
  };
  const given = offeredOptions(form).flatMap((spec) => {
    const text = form.options[spec.name]?.trim();
    return text ? [[spec.name, optionOf(spec, text)] as const] : [];
  });
  const sweep = { ...form, from, to, ...counts, options: Object.fromEntries(given) };
  requireRoomForDegree(sweep, fields);
  if (form.algorithms.length === 0)
    throw new FieldError("algorithms", "Tick at least one of the “Algorithms”.");
  return sweep;
}
