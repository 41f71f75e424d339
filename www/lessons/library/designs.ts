import type { Script } from "./script.ts";

export const voting: Script = {
  id: "voting",
  title: "Why voting works in TAP",
  summary: "Add many edges at once, without paying twice for the same thing.",
  parts: [
    {
      algorithm: "tap",
      graph: "A coast road",
      stops: [
        {
          at: { event: "tree" },
          caption:
            "The thick edges are a *tree*: they connect everything, but losing any one splits the network. The *tree augmentation problem*, TAP, is to add edges until no single loss does. Each edge's number is its *weight*, or price, and we want to pay little.",
        },
        {
          at: { event: "covered" },
          caption:
            "Edges of weight 0 are free, so they join first. An added edge gives a way round to, or *covers*, every tree edge on the tree path between its ends. A *bridge* has no way round in the whole graph, so it is set aside.",
        },
        {
          at: { event: "candidates" },
          caption:
            "An edge's *cost-effectiveness* is the tree edges that it would newly cover, divided by its weight. Adding only the best each time is cheap but slow. So we rate each by the next power of 2 above that, and all edges with the top rating are *candidates*.",
        },
        {
          at: { event: "numbers" },
          caption:
            "Adding all candidates would be fast but wasteful, because their paths overlap. They need an order that none of them has to negotiate, so each draws a random number.",
        },
        {
          at: { event: "votes" },
          asks: true,
          caption:
            "Each uncovered tree edge *votes* for the least number among the candidates that cover it. It has one vote, so two candidates can never both take the credit for it.",
        },
        {
          at: { event: "tally" },
          caption:
            "A candidate joins if at least an eighth of the uncovered edges on its path vote for it. The least number gets them all, so someone always joins. For n vertices, on the order of (log n)² such *iterations* very likely suffice. *log n* is how often n can be halved.",
        },
        {
          at: { event: "tally", with: { joins: false } },
          asks: true,
          caption:
            "This one would mostly cover what a rival covers too. Paying its whole weight for so few voters would be a bad deal.",
        },
        {
          at: { event: "charges" },
          caption:
            "Why is it cheap? Divide a winner's weight by the tree edges that it newly covers, and *charge* each of its voters that price. At least an eighth of those edges voted for it, so we spend at most 8 times the charges. And each price was nearly the best.",
        },
        {
          at: { event: "done" },
          caption:
            "Those nearly best prices add up to at most a multiple of log n times the cheapest solution. Luck sways the speed and the choice of edges, but never this promise. The checks compare the weight with a *lower bound*, which no solution can beat.",
        },
      ],
    },
  ],
};

export const cuts: Script = {
  id: "cuts",
  title: "Cuts and k-ECSS",
  summary: "Strengthen a network by mending its thinnest cuts.",
  parts: [
    {
      algorithm: "k-ecss",
      graph: "Two rings",
      stops: [
        {
          caption:
            "A network is *k-edge-connected* if it stays in one piece when any k − 1 edges fail. *k-ECSS* asks for the cheapest such choice of edges that spans all vertices. Here k = 3, and each edge's number is its *weight*, or price.",
        },
        {
          at: { event: "tree-edge", nth: 2 },
          caption:
            "We raise the connectivity one step at a time. To connect everything, keep taking the lightest edge between two separate parts. That gives the cheapest connected network, the *minimum spanning tree* or MST.",
        },
        {
          at: { event: "tree-edge", nth: 5 },
          asks: true,
          caption:
            "The tree grows until it joins all vertices. It is cheap but fragile: losing any one of its edges splits it.",
        },
        {
          at: { event: "cut", nth: 3 },
          caption:
            "A *cut* splits the vertices into two sides. Its size is the number of chosen edges that cross. A network is k-edge-connected exactly if every cut has size k or more. This cut has size 1.",
        },
        {
          at: { event: "candidates" },
          caption:
            "A new edge *covers* the too-thin cuts that it crosses. Rate each edge by the cuts that it would newly cover, divided by its weight, raised to the next power of 2 above that. Those with the top rating are *candidates*.",
        },
        {
          at: { event: "active" },
          caption:
            "Adding all candidates could pay for one cut many times, and counting the rivals for each cut is too slow. So we guess: each becomes *active* with a small probability p, which doubles from time to time. Few rivals then act at once.",
        },
        {
          at: { event: "rejected" },
          caption:
            "An active edge joins unless it closes a cycle of added edges. A cycle crosses every cut an even number of times, so the rest of it covers the same cuts. The added edges thus stay fewer than the vertices.",
        },
        {
          at: { event: "cut", nth: 6 },
          caption:
            "No cut of size 1 is left, so any one edge may fail. The thinnest cuts now have size 2, and the same method goes on to cover those.",
        },
        {
          at: { event: "done" },
          caption:
            "Any two edges may now fail. On average, each of the k steps costs at most a multiple of *log n* times the best solution: log n is how often the number of vertices can be halved.",
        },
      ],
    },
  ],
};

export const cutPairs: Script = {
  id: "cut-pairs",
  title: "Cut pairs from XOR labels",
  summary: "Random bits show which two edges hold a graph together.",
  parts: [
    {
      algorithm: "cut-pairs",
      graph: "A necklace",
      stops: [
        {
          caption:
            "A *bridge* is an edge whose loss splits the graph. A *cut pair* is two other edges whose joint loss does. Trying all pairs would be slow. A few random bits on each edge show them all at once.",
        },
        {
          at: { event: "labels" },
          caption:
            "Take any *spanning tree*: edges that join all vertices without a cycle, drawn thick. Each other edge closes one cycle with the tree, and draws a random string of bits as its *label*.",
        },
        {
          at: { event: "xor" },
          caption:
            "*XOR*, written ⊕, compares two labels bit by bit: it is 1 where they differ, and 0 where they agree. We work from the tips of the tree back to its root, A. Each tree edge gets the XOR of the other labels at its far end, so that all labels there XOR to 0.",
        },
        {
          at: { event: "xor", nth: 2 },
          asks: true,
          caption:
            "It is as if each random label were sent round its own cycle. A tree edge ends up with the XOR of the labels of all the cycles that pass through it.",
        },
        {
          at: { event: "alarm" },
          caption: "No cycle passes through a bridge, so its label is all zeros.",
        },
        {
          at: { event: "alarm", nth: 2 },
          caption:
            "A cycle that crosses to the other side of a cut pair by one edge must come back by the other. So the two lie on exactly the same cycles, and always get the same label.",
        },
        {
          at: { event: "alarm", nth: 4 },
          caption:
            "Two edges that are no cut pair differ in some cycle, whose bits are random. With b bits they agree by chance once in 2^b times. With only 5 bits, here is such a *false alarm*.",
        },
      ],
    },
    {
      algorithm: "cut-pairs",
      graph: "A necklace",
      options: { bits: 8, seed: 1 },
      stops: [
        {
          at: { event: "done" },
          caption:
            "Every further bit halves that chance, and with 8 bits this run has no false alarm. Doubling the edges gives four times the pairs, so it takes only 2 bits more. A real cut pair is never missed.",
        },
      ],
    },
  ],
};
