// The form's content, and which of its choices make sense together.

import { signal } from "@preact/signals";
import type { GraphFamily, Measure, OptionSpec } from "#engine";
import { algorithmOf, algorithms, families } from "../../state/workspace.ts";
import { TABLE_1 } from "./presets.ts";
import { groupBy } from "./series.ts";
import { type Axis, OPEN_GRAPH, type Sweep, takes } from "./sweep.ts";

export type NumberField = "vertices" | "degree" | "from" | "to" | "points" | "repeats";

/** A sweep whose numbers are still as they were typed. */
export interface SweepDraft extends Omit<Sweep, NumberField | "options">, Record<NumberField, string> {
  options: Record<string, string>;
}

export const MEASURE_CHOICES: Measure[][] = [
  ["length", "leftover", "operations"],
  ["length", "leftover"],
  ["operations", "leftover"],
  ["length"],
  ["leftover"],
  ["length", "congestion"],
  ["ratio"],
  ["rounds"],
];

const USUAL_RANGES: Record<Axis, Pick<SweepDraft, "from" | "to" | "points">> = {
  vertices: { from: "64", to: "1024", points: "5" },
  degree: { from: "4", to: "64", points: "5" },
  epsilon: { from: "0.1", to: "0.9", points: "9" },
  seed: { from: "1", to: "20", points: "5" },
};

export function draftOf(sweep: Sweep): SweepDraft {
  const { vertices, degree, from, to, points, repeats } = sweep;
  const typed = { vertices: `${vertices}`, degree: `${degree}`, from: `${from}`, to: `${to}` };
  return { ...sweep, ...typed, points: `${points}`, repeats: `${repeats}`, options: {} };
}

export const draft = signal<SweepDraft>(draftOf(TABLE_1.sweep));

export function familyOf({ family }: Pick<Sweep, "family">): GraphFamily | undefined {
  return families.value.find(({ id }) => id === family);
}

function readsWeights(algorithm: string): boolean {
  return algorithmOf(algorithm)?.weighted ?? false;
}

export function hasWeights({ family, algorithms }: Pick<Sweep, "family" | "algorithms">): boolean {
  return family !== OPEN_GRAPH && algorithms.some(readsWeights);
}

function dependsOnSeed(form: SweepDraft, algorithm: string): boolean {
  const hasRandomWeights = hasWeights({ ...form, algorithms: [algorithm] }) && form.weights === "random";
  return takes(algorithm, "seed") || hasRandomWeights || (familyOf(form)?.isRandom ?? false);
}

export function offeredAlgorithms(form: SweepDraft): string[] {
  const feelsAxis = (id: string): boolean =>
    form.axis === "epsilon" ? takes(id, "epsilon") : form.axis !== "seed" || dependsOnSeed(form, id);
  return algorithms.value
    .filter(
      ({ id, profile }) =>
        form.measures.every((wanted) => profile.measures.some(([measure]) => measure === wanted)) &&
        feelsAxis(id),
    )
    .map(({ id }) => id);
}

export function offeredAxes(form: SweepDraft): Axis[] {
  const family = familyOf(form);
  const sizes: Axis[] = !family ? [] : family.takesDegree ? ["vertices", "degree"] : ["vertices"];
  return [...sizes, "epsilon" as const, "seed" as const].filter(
    (axis) => offeredAlgorithms({ ...form, axis }).length > 0,
  );
}

export function offeredFields(form: SweepDraft): NumberField[] {
  const family = familyOf(form);
  const applies: [NumberField, boolean][] = [
    ["from", true],
    ["to", true],
    ["points", form.axis !== "seed"],
    ["repeats", form.axis !== "seed" && form.algorithms.some((id) => dependsOnSeed(form, id))],
    ["vertices", family !== undefined && form.axis !== "vertices"],
    ["degree", family?.takesDegree === true && form.axis !== "degree"],
  ];
  return applies.filter(([, isOffered]) => isOffered).map(([field]) => field);
}

/** The sweep sets the seed and its own axis, and `blocks` would only be ε again. */
export function offeredOptions(form: SweepDraft): OptionSpec[] {
  const specs = form.algorithms.flatMap((id) => algorithmOf(id)?.options ?? []);
  const offered = specs.filter(({ name }) => !["seed", "blocks", "existing", form.axis].includes(name));
  return groupBy(offered, ({ name }) => name).map(([, [first, ...namesakes]]) =>
    // Algorithms that share an option may differ in its default, which the help ends with.
    namesakes.every(({ help }) => help === first.help)
      ? first
      : { ...first, help: first.help.replace(/By default .*/, "Each algorithm has its own default.") },
  );
}

/** Applies a choice, and mends whatever it has made senseless. */
export function choose(change: Partial<SweepDraft>): void {
  const wanted = { ...draft.value, ...change };
  const axes = offeredAxes(wanted);
  const axis = axes.includes(wanted.axis) ? wanted.axis : (axes[0] ?? wanted.axis);
  const next = { ...wanted, axis, ...(axis !== draft.value.axis && USUAL_RANGES[axis]) };
  const offered = offeredAlgorithms(next);
  const kept = offered.filter((id) => next.algorithms.includes(id));
  draft.value = { ...next, algorithms: kept.length > 0 || change.algorithms ? kept : offered.slice(0, 1) };
}
