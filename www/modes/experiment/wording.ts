// What the axes and measures are called, and what they mean to someone who has not read the papers.

import type { Measure } from "#engine";
import { algorithmOf, generators } from "../../state/workspace.ts";
import { formatNumber } from "../../widgets/format.ts";
import type { Axis } from "./sweep.ts";

export const AXES: Record<Axis, { choice: string; title: string; prefix: string }> = {
  vertices: { choice: "Size n", title: "Vertices n", prefix: "n =" },
  degree: { choice: "Density (mean degree)", title: "Mean degree", prefix: "mean degree" },
  epsilon: { choice: "ε", title: "ε", prefix: "ε =" },
  seed: { choice: "Seeds", title: "Seed", prefix: "seed" },
};

export const MEASURES: Record<Measure, { title: string; meaning: string }> = {
  length: { title: "Longest cycle", meaning: "Edges on the longest cycle found; 0 if there is none." },
  leftover: { title: "Leftover edges", meaning: "Edges that ended up in no cycle." },
  congestion: {
    title: "Congestion",
    meaning:
      "The most cycles on one edge. Where there is a bound, cycles added for bare tree edges do not count.",
  },
  ratio: {
    title: "Weight ratio",
    meaning:
      "The weight chosen, over a lower bound on the optimum. The ratio to the optimum itself is no greater.",
  },
  operations: {
    title: "Time",
    meaning: "How often the algorithm looked at an edge. It is counted, so it is the same on every computer.",
  },
  rounds: {
    title: "Rounds",
    meaning: "Steps in which every vertex may send a short message to each neighbour.",
  },
};

/** Each is shown only if a formula on the page matches it. */
export const SYMBOLS: [RegExp, string][] = [
  [/\bn\b/, "n is the number of vertices"],
  [/\bm\b|mn/, "m is the number of edges"],
  [/\blog\b/, "logarithms are base 2"],
  [/levels/, "“levels” is how deep the run's recursion goes"],
  [/splits/, "“splits” is the number of levels that cut a block"],
  [/k − 1|\+ k/, "each level splits a block of vertices into k = n^ε smaller ones"],
  [/k log|k·/, "k is the connectivity asked for"],
  [/radius/, "“radius” is that of the widest cluster"],
  [/depth/, "“depth” is that of the breadth-first tree"],
  [/c − 1/, "c is the depth of the low-diameter recursion"],
  [/δ/, "a smaller δ buys speed with longer cycles"],
  [/o\(1\)|ᵒ/, "o(1) tends to 0 as n grows"],
  [/H\(n\)/, "H(n) is 1 + ½ + … + 1/n"],
  [/^D$|D \+|D·log/, "D is the network's diameter"],
];

export function titleOf(algorithm: string): string {
  return algorithmOf(algorithm)?.title ?? algorithm;
}

export function familyTitle(family: string): string {
  return generators.value.find(({ id }) => id === family)?.title ?? family;
}

export function placeOf(axis: Axis, values: number[]): string {
  return `${AXES[axis].prefix} ${values.map(formatNumber).join(", ")}`;
}

/** A mean, without decimals that say nothing beside its size. */
export function figure(value: number): string {
  return formatNumber(value >= 100 ? Math.round(value) : value >= 10 ? Math.round(value * 10) / 10 : value);
}
