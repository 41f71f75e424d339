// The runs of one algorithm, gathered into a point for each value of the axis.

import type { BoundKind, Finding, Measure } from "#engine";
import type { Result } from "./sweep.ts";

export interface Point {
  x: number;
  mean: number;
  least: number;
  most: number;
  /** A mean too, since a bound may depend on the graph and on the run. */
  bound: number | undefined;
  /** Whether every run's bound was more than its graph could reach. */
  isVacuous: boolean;
}

export interface Series {
  algorithm: string;
  measure: Measure;
  points: Point[];
  formula: string | undefined;
  kind: BoundKind | undefined;
  published: string | undefined;
}

export function groupBy<T, K>(items: T[], keyOf: (item: T) => K): [K, [T, ...T[]]][] {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

export function findingOf({ trial }: Result, measure: Measure): Finding | undefined {
  return trial?.findings.find((finding) => finding.measure === measure);
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function pointOf(x: number, findings: Finding[]): Point {
  const values = findings.map(({ value }) => value);
  const bounds = findings.flatMap(({ bound }) => bound?.value ?? []);
  return {
    x,
    mean: mean(values),
    least: Math.min(...values),
    most: Math.max(...values),
    bound: bounds.length > 0 ? mean(bounds) : undefined,
    isVacuous: findings.every(({ bound }) => bound?.kind === "vacuous"),
  };
}

export function seriesOf(results: Result[], algorithm: string, measure: Measure): Series {
  const runs = results.flatMap((result) => {
    const finding = result.algorithm === algorithm ? findingOf(result, measure) : undefined;
    return finding ? [{ ...finding, x: result.x }] : [];
  });
  const points = groupBy(runs, ({ x }) => x).map(([x, findings]) => pointOf(x, findings));
  const { bound, published } = runs[0] ?? {};
  return { algorithm, measure, points, formula: bound?.formula, kind: bound?.kind, published };
}
