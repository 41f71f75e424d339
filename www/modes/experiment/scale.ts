// Axes: where a value lies between the ends, and which values get a tick.

export interface Scale {
  /** From 0 to 1. */
  share: (value: number) => number;
  ticks: number[];
  isLogarithmic: boolean;
}

const MOST_STEPS = 5;
/** Beyond this factor between the values, a linear axis flattens the small ones. */
const WIDEST_LINEAR_SPREAD = 15;

function multiples(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) => first + index * step);
}

export function wantsLogarithm(values: number[]): boolean {
  const positive = values.filter((value) => value > 0);
  return Math.max(0, ...positive) > WIDEST_LINEAR_SPREAD * Math.min(...positive);
}

export function linearScale(values: number[]): Scale {
  const most = Math.max(1, ...values);
  const decade = 10 ** Math.floor(Math.log10(most / MOST_STEPS));
  const step = decade * ([1, 2, 5].find((factor) => most <= factor * decade * MOST_STEPS) ?? 10);
  const top = step * Math.ceil(most / step);
  return { share: (value) => value / top, ticks: multiples(0, top, step), isLogarithmic: false };
}

/** Zero has no logarithm, so it gets a step of its own below the rest. */
export function logarithmicScale(values: number[]): Scale {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  if (powers.length === 0) return linearScale(values);
  const [least, most] = [Math.min(...powers), Math.max(...powers)];
  const step = Math.max(1, Math.ceil((most - least) / MOST_STEPS));
  const factors = most - least <= 2.5 ? [1, 3] : [1];
  const marks = multiples(Math.floor(least), Math.ceil(most) + 1, step).flatMap((power) =>
    factors.map((factor) => factor * 10 ** power),
  );
  const first = marks.findLast((mark) => Math.log10(mark) <= least) ?? 1;
  const low = Math.log10(first);
  const high = Math.max(low + 1, most);
  const hasZero = values.includes(0);
  const bottom = hasZero ? low - step / factors.length : low;
  return {
    share: (value) => (value > 0 ? (Math.log10(value) - bottom) / (high - bottom) : 0),
    ticks: [...(hasZero ? [0] : []), ...marks.filter((mark) => mark >= first && Math.log10(mark) <= high)],
    isLogarithmic: true,
  };
}

/** The sweep's own values are its ticks. */
export function sweptScale(values: number[], isLogarithmic: boolean): Scale {
  const place = isLogarithmic ? Math.log : (value: number): number => value;
  const [first, last] = [place(Math.min(...values)), place(Math.max(...values))];
  return {
    share: (value) => (last > first ? (place(value) - first) / (last - first) : 0.5),
    ticks: values,
    isLogarithmic,
  };
}
