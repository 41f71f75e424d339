// Ready-made questions. The page test holds each sweep to what its text says.

import type { Sweep } from "./sweep.ts";

export interface Question {
  title: string;
  /** What to look at. */
  advice?: string;
  caveat?: string;
  sweep: Sweep;
}

const USUAL = { family: "random", weights: "random", vertices: 256, degree: 6, repeats: 3, options: {} };

export const TABLE_1: Question = {
  title: "Parter–Yogev's Table 1, measured",
  advice:
    "Each algorithm splits a graph into short cycles and some leftover edges. All keep the cycles short, so " +
    "compare the leftover: low-diameter stops just under its bound, and the one via cycle covers leaves far fewer. " +
    "In a random graph a search soon finds a cycle, so the naive algorithm is quick too. The next question has a graph on which it is not.",
  caveat:
    "The paper's table has no row for Naive or Shortest first, and its row for Chu et al. is not implemented. " +
    "The hybrid's first half already leaves under 20n edges at these sizes, so its second half does nothing.",
  sweep: {
    ...USUAL,
    measures: ["length", "leftover", "operations"],
    algorithms: [
      "naive",
      "faster-longer-cycles",
      "low-diameter",
      "via-cycle-cover",
      "dense-hybrid",
      "shortest-first",
    ],
    degree: 48,
    axis: "vertices",
    from: 64,
    to: 1024,
    points: 5,
    repeats: 2,
  },
};

export const PRESETS: Question[] = [
  TABLE_1,
  {
    title: "Table 1's time: where does the naive algorithm fall behind?",
    advice:
      "These graphs are dense, yet have no cycle of under 6 edges, so each naive search crosses much of the graph " +
      "before it closes one. Its time grows like mn. The papers' algorithms do not search, and theirs stays near m.",
    caveat:
      "The low-diameter algorithm is left out: it does nothing below 20n edges, which these graphs pass only at n = 3,362.",
    sweep: {
      ...USUAL,
      measures: ["operations", "leftover"],
      algorithms: ["naive", "faster-longer-cycles", "via-cycle-cover", "dense-hybrid"],
      family: "points-and-lines",
      axis: "vertices",
      from: 98,
      to: 5618,
      points: 6,
      repeats: 1,
    },
  },
  {
    title: "What does ε trade?",
    advice:
      "A greater ε cuts the vertices into more blocks at once, so the recursion has fewer levels. The cycles " +
      "get shorter until ε = 0.5, and the price is more leftover edges. Beyond that, only the price grows.",
    sweep: {
      ...USUAL,
      measures: ["length", "leftover"],
      algorithms: ["faster-longer-cycles"],
      vertices: 512,
      degree: 200,
      axis: "epsilon",
      from: 0.1,
      to: 0.9,
      points: 9,
    },
  },
  {
    title: "Do denser graphs leave more over?",
    advice:
      "The number of edges grows 32-fold from left to right, but the bounds depend on n alone. The naive " +
      "algorithm's leftover hardly moves. FasterLongerCycles leaves nearly all of a sparse graph, and then levels off.",
    sweep: {
      ...USUAL,
      measures: ["leftover"],
      algorithms: ["naive", "faster-longer-cycles"],
      vertices: 400,
      axis: "degree",
      from: 8,
      to: 256,
      points: 6,
    },
  },
  {
    title: "How heavy is tree augmentation?",
    advice:
      "Both add edges to a tree until it survives the loss of any one edge (TAP). Voting adds many at once and " +
      "has a higher ratio than the greedy rule, but stays under a tenth of its bound.",
    caveat: "Each run finds its own lower bound, so the two ratios do not compare the weights exactly.",
    sweep: {
      ...USUAL,
      measures: ["ratio"],
      algorithms: ["tap", "greedy-tap"],
      family: "regular",
      axis: "vertices",
      from: 32,
      to: 2048,
      points: 7,
      repeats: 5,
    },
  },
  {
    title: "How do rounds grow with n?",
    advice:
      "Every vertex is a computer that talks only to its neighbours (the CONGEST model). The network grows 32-fold, " +
      "and the rounds less than 6-fold. Compare slopes, not heights: these bounds have no constant.",
    sweep: {
      ...USUAL,
      measures: ["rounds"],
      algorithms: ["congest-mst", "congest-two-ecss"],
      family: "regular",
      axis: "vertices",
      from: 32,
      to: 1024,
      points: 6,
      repeats: 2,
    },
  },
];
