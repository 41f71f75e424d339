import type { PlacedGraph } from "#engine";
import type { Script } from "./script.ts";

const SPOKES = 6;

/** A cheap spiral and dear spokes: the breadth-first tree has a few levels, and the minimum spanning tree is a path. */
function web(size: number): PlacedGraph {
  const spiral = Array.from({ length: size }, (_, index) => index + 1);
  const hung = spiral.slice(1);
  const along = (wave: (angle: number) => number): number[] =>
    spiral.map((vertex) => Math.round((90 + 18 * vertex) * wave((2 * Math.PI * vertex) / SPOKES)));
  return {
    directed: false,
    labels: ["L", ...spiral.map(String)],
    xs: [0, ...along(Math.cos)],
    ys: [0, ...along(Math.sin)],
    sources: [...spiral.map((vertex) => vertex - 1), ...hung.map((vertex) => Math.max(0, vertex - SPOKES))],
    targets: [...spiral, ...hung],
    weights: [...spiral.map(() => 1), ...hung.map(() => 9)],
    notes: [],
  };
}

const WEB = { title: "A spider's web", graph: web(24) };

export const rounds: Script = {
  id: "rounds",
  title: "Why √n rounds",
  summary: "Solve a problem in a network without telling any one computer everything.",
  parts: [
    {
      algorithm: "congest-broadcast",
      graph: WEB,
      stops: [
        {
          at: { event: "round" },
          caption:
            "Each of the n vertices is a computer that knows only its own edges. In one *round*, each edge carries one short message each way. We count only rounds. This is the *CONGEST* model.",
        },
        {
          at: { event: "spanning-tree" },
          caption:
            "The shortest routes from the leader L form a *breadth-first tree*, here 4 levels deep. It is never deeper than the *diameter* D, the greatest distance between two vertices. So one fact reaches everyone within D rounds.",
        },
        {
          at: { event: "round", with: { purpose: "broadcast" }, nth: 4 },
          caption:
            "Now L tells everyone 6 names. Waiting for each to arrive would take 6 × 4 = 24 rounds. Instead they follow one another, a different name on each level, and all arrive in 9 rounds. This is *pipelining*.",
        },
      ],
    },
    {
      algorithm: "congest-gather",
      graph: WEB,
      stops: [
        {
          at: { event: "round", with: { purpose: "edges go up" }, nth: 5 },
          caption:
            "Our task is to pick cheap edges that keep the network connected if any one fails. The plain way is *gathering*: pipeline every edge to L, let L decide, and send the answer back.",
        },
        {
          at: { event: "spanning-tree" },
          caption:
            "Here that takes only 38 rounds. The answer starts from the *minimum spanning tree*, the cheapest edges that connect everything. In this web that is the spiral, 24 edges long.",
        },
      ],
    },
    {
      algorithm: "congest-gather",
      graph: "Two cliques",
      stops: [
        {
          at: { event: "round", with: { purpose: "edges go up" }, nth: 100 },
          caption:
            "But describing one edge takes one message. Here are two *cliques*, groups in which all are neighbours. Over 400 messages queue at one of the two links between them, which passes one a round. Dory's algorithm avoids this: no computer learns the whole network.",
        },
      ],
    },
    {
      algorithm: "congest-two-ecss",
      graph: WEB,
      options: { seed: 5 },
      stops: [
        {
          at: { event: "fragments", nth: 5 },
          caption:
            "Back on the web, the algorithm must compute along the spiral, which takes n rounds from end to end. So it builds the spiral in *fragments*, of a size s that we choose. Here there are 5 fragments of about 5, and they all work at the same time.",
        },
        {
          at: { event: "segment", nth: 10 },
          caption:
            "The colours change because the tree is cut again, at the ringed vertices, which include the ends of the edges between fragments. Each piece, a *segment*, then touches the others at two vertices at most. There are only a few for each fragment.",
        },
        {
          at: { event: "round", with: { purpose: "skeleton tree" }, nth: 8 },
          caption:
            "Of each segment, everyone learns only those vertices. The path between two of them is its *highway*. These facts, about n/s of them, are pipelined over the breadth-first tree in about D + n/s rounds.",
        },
        {
          at: { event: "round", with: { purpose: "paths of edges" } },
          caption:
            "In a *pass*, each segment adds up figures along its own paths, in about s rounds, and then all hear one figure from each. Large segments are slow inside, and small ones are too many. The sum s + n/s is least when s = √n, so a pass takes about D + √n rounds.",
        },
        {
          at: { event: "done" },
          caption:
            "Choosing the blue spare edges takes many such passes. On this small web, with no queue to avoid, gathering wins by far.",
        },
      ],
    },
    {
      algorithm: "congest-two-ecss",
      graph: "Two cliques",
      stops: [
        {
          at: { event: "done" },
          caption:
            "On the two cliques, Dory's algorithm wins. Its rounds grow with D + √n, while those of gathering grow with the edges behind one link, which can be nearly all of them.",
        },
      ],
    },
  ],
};
