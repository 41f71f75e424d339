// What a sweep is, and the runs that it is made of.

import type { Measure, MeasuredRun, Options } from "#engine";
import { algorithmOf } from "../../state/workspace.ts";

export type Axis = "vertices" | "degree" | "epsilon" | "seed";

/** The family that stands for the workbench's graph. */
export const OPEN_GRAPH = "open";

export interface Sweep {
  measures: Measure[];
  algorithms: string[];
  family: string;
  weights: string;
  /** These two hold wherever they are not the axis. */
  vertices: number;
  degree: number;
  axis: Axis;
  from: number;
  to: number;
  /** These two do not apply to seeds, each of which runs once. */
  points: number;
  repeats: number;
  options: Options;
}

export interface Task {
  algorithm: string;
  x: number;
  /** Of both the graph and the algorithm. */
  seed: number;
  options: Options;
}

export interface Result extends Task {
  /** Missing if the graph could not be made, or the engine stopped. */
  trial: MeasuredRun | undefined;
  refusal: string | undefined;
}

export function takes(id: string, option: string): boolean {
  return algorithmOf(id)?.options.some(({ name }) => name === option) ?? false;
}

/** Sizes and degrees step by a constant factor, and the others by a constant amount. */
export function isGeometric(axis: Axis): boolean {
  return axis === "vertices" || axis === "degree";
}

export function valuesOf({ axis, from, to, points }: Sweep): number[] {
  if (axis === "seed") return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const valueAt = (share: number): number =>
    isGeometric(axis)
      ? Math.round(from * (to / from) ** share)
      : Number((from + (to - from) * share).toPrecision(3));
  return [...new Set(Array.from({ length: points }, (_, index) => valueAt(index / (points - 1))))];
}

/** From left to right, so that all the plots grow together and the slow runs come last. */
export function tasksOf(sweep: Sweep, values: number[]): Task[] {
  const repeats = Array.from({ length: sweep.repeats }, (_, index) => index + 1);
  const task = (algorithm: string, x: number, seed: number): Task => {
    const wanted = { ...sweep.options, ...(sweep.axis === "epsilon" && { epsilon: x }), seed };
    const options = Object.fromEntries(Object.entries(wanted).filter(([name]) => takes(algorithm, name)));
    return { algorithm, x, seed, options };
  };
  return values.flatMap((x) =>
    (sweep.axis === "seed" ? [x] : repeats).flatMap((seed) =>
      sweep.algorithms.map((id) => task(id, x, seed)),
    ),
  );
}
