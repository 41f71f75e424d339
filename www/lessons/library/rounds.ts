import type { PlacedGraph } from "#engine";
import type { Script } from "./script.ts";

/** A hub with dear spokes and a cheap rim: narrow as a network, but with a minimum spanning tree as deep as can be. */
function wheel(size: number): PlacedGraph {
  const rim = Array.from({ length: size }, (_, index) => index + 1);
  const along = (wave: (angle: number) => number): number[] =>
    rim.map((vertex) => Math.round(400 * wave((2 * Math.PI * (vertex - 1)) / size)));
  return {
    directed: false,
    labels: ["H", ...rim.map(String)],
    xs: [0, ...along(Math.sin)],
    ys: [0, ...along((angle) => -Math.cos(angle))],
    sources: [...rim.map(() => 0), ...rim],
    targets: [...rim, ...rim.map((vertex) => (vertex % size) + 1)],
    weights: [
      ...rim.map((vertex) => (vertex === 1 ? 1 : 9)),
      ...rim.map((vertex) => (vertex === size ? 2 : 1)),
    ],
    notes: [],
  };
}

const WHEEL = { title: "A wheel", graph: wheel(24) };

export const rounds: Script = {
  id: "rounds",
  title: "Why √n rounds",
  summary: "Balance the depth of the pieces against their number.",
  parts: [
    {
      algorithm: "congest-bfs",
      graph: WHEEL,
      stops: [
        {
          at: { event: "round" },
          caption:
            "In the *CONGEST* model, each of the n vertices is a computer that knows only its own edges. In one *round*, each edge carries one short message each way. Thinking is free, and we count only rounds.",
        },
        {
          at: { event: "done" },
          caption:
            "The *diameter* D is the most edges that news must cross between two vertices. In this wheel it is 2. The shortest routes from one vertex form a *breadth-first tree*, over which one fact reaches everyone in about D rounds.",
        },
      ],
    },
    {
      algorithm: "segments",
      graph: WHEEL,
      stops: [
        {
          at: { event: "spanning-tree" },
          caption:
            "But we must work on the *minimum spanning tree*, the cheapest edges that connect everything. Here the rim is cheap and the spokes are dear, so it runs all the way round. News along it would take n rounds.",
        },
        {
          at: { event: "fragments" },
          caption:
            "So we cut it into *fragments* of about s vertices. They all work at the same time, so news spreads within them in about s rounds. That leaves n/s fragments, which must still hear of each other.",
        },
        {
          at: { event: "skeleton" },
          caption:
            "The tree is cut again, into *segments*. Each meets the others only at the ends of one path, its *highway*. With every highway drawn as one edge, the *skeleton* is small enough for all vertices to know.",
        },
      ],
    },
    {
      algorithm: "congest-two-ecss",
      graph: WHEEL,
      stops: [
        {
          at: { event: "round", with: { purpose: "skeleton tree" }, nth: 4 },
          caption:
            "These are the real messages of Dory's algorithm, which adds edges so that any one may fail. A fact for each segment goes over the breadth-first tree, one close behind the other. This *pipelining* takes about D + n/s rounds.",
        },
        {
          at: { event: "round", with: { purpose: "paths of edges" } },
          caption:
            "Details stay within their segments, and take about s rounds. Large segments are slow inside, and small ones are too many. The sum s + n/s is least when s = √n.",
        },
        {
          at: { event: "done" },
          caption:
            "So each pass over the tree takes on the order of D + √n rounds, and few passes are needed. For some networks, nothing can be much faster. On 25 vertices the constant factors still outweigh the gain. On a million, √n is only a thousand.",
        },
      ],
    },
  ],
};
