import type { Script } from "./script.ts";

const COMPLETE = "Complete graph on 9 vertices";

export const coinFlips: Script = {
  id: "coin-flips",
  title: "Sparsifying by coin flips",
  summary: "Drop half of a cycle's edges, and no vertex notices.",
  parts: [
    {
      algorithm: "independent-sampling",
      graph: COMPLETE,
      stops: [
        {
          caption:
            "Think of each edge as a wire, and of its *weight* as how well it conducts. A *sparsifier* has fewer, heavier wires, and yet behaves nearly the same. Here every weight starts as 1.",
        },
        {
          at: { event: "sampled", nth: 8 },
          caption:
            "The plain way tosses a coin for each edge, and makes the survivors heavier. That is right on average. But a vertex's *weighted degree*, the sum of its edges' weights, was 8 everywhere and is now a matter of luck.",
        },
        {
          at: { event: "measured" },
          caption:
            "How close is it? The *resistance* of two vertices is the voltage that drives a unit of current between them. The *spectral error* is the worst relative change in the power that the wires use, over all ways to set voltages.",
        },
      ],
    },
    {
      algorithm: "degree-preserving",
      graph: COMPLETE,
      stops: [
        {
          at: { event: "protected" },
          caption:
            "Short cycles can keep every degree exact. First, important edges are set aside: a tree that holds the graph together, and any edge with a high *leverage*, which carries much of the current between its own ends.",
        },
        {
          at: { event: "sampled-cycles" },
          caption:
            "The vertices were split into two sides. A cycle of edges that cross must come back, so it has an even length. Those edges are now sorted into short cycles that share no edge.",
        },
        {
          at: { event: "coin" },
          caption:
            "One coin decides a whole cycle. Every second edge doubles, and the rest vanish. Each vertex on it gains on one side what it loses on the other, so its weighted degree stays exactly the same.",
        },
        {
          at: { event: "coin", nth: 2 },
          asks: true,
          caption:
            "Heads and tails swap the two halves. So each edge keeps its weight on average, while half of the cycle's edges are gone for sure.",
        },
        {
          at: { event: "measured" },
          caption:
            "One coin moves all of a cycle's edges together, so a long cycle would be one large gamble. Short cycles make many small ones, which tend to cancel. That keeps the spectral error low.",
        },
        {
          at: { event: "done" },
          caption:
            "All this repeats until few enough edges remain. The charts compare the errors with those of a coin for each edge. No degree has drifted. In a graph this well connected, resistances depend mostly on degrees, so they stay closer too.",
        },
      ],
    },
  ],
};
