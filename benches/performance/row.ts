/** One target, and how it fares. The native benchmark prints the same fields. */
export interface Row {
  what: string;
  measured: number;
  unit: string;
  target: string;
  holds: boolean;
  /** The absolute figures, which hold for this machine only. */
  detail: string;
}

export function atMost(what: string, measured: number, limit: number, unit: string, detail: string): Row {
  return { what, measured, unit, target: `at most ${limit}`, holds: measured <= limit, detail };
}

export function atLeast(what: string, measured: number, limit: number, unit: string, detail: string): Row {
  return { what, measured, unit, target: `at least ${limit}`, holds: measured >= limit, detail };
}

export const rounded = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}
