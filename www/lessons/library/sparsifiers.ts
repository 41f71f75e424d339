import { LADDER } from "./graphs.ts";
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
            "How close is it? The *resistance* of two vertices is the voltage that drives a unit of current between them. The *spectral error* is the worst relative change in the power that the wires use, over all ways to set voltages: 0.5 means up to 50% off.",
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
            "The vertices were split into two sides. A cycle that goes back and forth between the sides must return, so it has an even length. The edges between the sides are now sorted into short cycles that share no edge.",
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
            "Had the coin fallen the other way, the other half would have doubled. So each edge keeps its weight on average, while half of the cycle's edges are gone for sure.",
        },
        {
          at: { event: "measured" },
          caption:
            "One coin moves all of a cycle's edges together, so a long cycle would be one large gamble. Short cycles make many small ones, which tend to cancel. That keeps the spectral error low.",
        },
        {
          at: { event: "done" },
          caption:
            "All this repeats until few enough edges remain: here 23 of 36. No degree has drifted at all. Resistances depend much on degrees here, so they also stay closer than with a coin for each edge, the dashed line in the charts.",
        },
      ],
    },
  ],
};

export const countingTrees: Script = {
  id: "counting-trees",
  title: "Counting trees by random walks",
  summary: "Remove vertices, and let random walks rewire the rest.",
  parts: [
    {
      algorithm: "determinant",
      graph: LADDER,
      options: { seed: 19 },
      stops: [
        {
          at: { event: "sample-tree" },
          caption:
            "A *spanning tree* joins all vertices with no edge to spare. The thick edges are one. The more spanning trees a network has, the more ways it has to stay connected.",
        },
        {
          at: { event: "sample-tree", nth: 2 },
          caption:
            "Here is another. This ladder has 15, but a large graph has far too many to list. We want to count them without listing them.",
        },
        {
          at: { event: "halves" },
          caption:
            "Pick some vertices to go: here A, C and E. By a theorem on determinants, the count is a product of two smaller ones. One is for the graph without them, rewired to make up for their loss. The other is for the graph with those that stay merged into one vertex.",
        },
        {
          at: { event: "walk" },
          caption:
            "To rewire, start at both ends of an edge. Take random steps until each end is at a vertex that stays: a *random walk*. This one links B and D by way of A, so B and D get a faint new edge.",
        },
        {
          at: { event: "complement" },
          caption:
            "Many walks add up to new edges. The more often two vertices are linked, and the shorter the walks, the greater their edge's *weight*. This smaller graph estimates the *Schur complement*, the exact rewiring.",
        },
        {
          at: { event: "counted" },
          caption:
            "This triangle is small enough to count directly. Any two of its edges are a tree, which counts as the product of their weights. The three products add up to about 1.2. A weighted count need not be whole.",
        },
        {
          at: { event: "counted", nth: 2 },
          caption:
            "For the second count, B, D and F merge into one vertex, shown as B. A can hang on it by either of 2 edges, C by either of 2, and E by any of 3. That makes 2 × 2 × 3 = 12 trees.",
        },
        {
          at: { event: "tree-count" },
          caption:
            "Multiplying the two counts gives about 14.3, and the true count is 15. The walks are random, so it is an estimate. More walks tend to make it closer.",
        },
      ],
    },
    {
      algorithm: "determinant",
      graph: "Complete graph on 12 vertices",
      stops: [
        {
          at: { event: "done" },
          caption:
            "In a larger graph, both smaller counts are found in the same way again. This one has about 62 billion spanning trees. The walks come within 2% of that, without listing them.",
        },
      ],
    },
  ],
};
