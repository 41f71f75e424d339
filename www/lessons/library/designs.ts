import { WINDING_ROAD } from "./graphs.ts";
import type { Script } from "./script.ts";

export const voting: Script = {
  id: "voting",
  title: "Why voting works in TAP",
  summary: "Add many edges at once, without paying twice for the same thing.",
  parts: [
    {
      algorithm: "greedy-tap",
      graph: WINDING_ROAD,
      stops: [
        {
          at: { event: "tree" },
          caption:
            "Each vertex is a computer. The dashed edges are a *tree*: they connect all the computers, but losing any one splits the network. The *tree augmentation problem*, TAP, is to buy grey edges cheaply, so that no single loss splits it. An edge's number is its *weight*, or price.",
        },
        {
          at: { event: "covered" },
          caption:
            "A new edge *covers* the tree edges between its ends: it gives them a way round. The greedy plan buys the edge with the best *value*: newly covered edges ÷ weight. Here that is K–N, which covers three for a weight of 2.",
        },
        {
          at: { event: "covered", nth: 5 },
          caption:
            "Greedy pays 17, but takes 5 *iterations* for 5 edges. No computer sees the whole network, so each iteration means messages across all of it. That is slow. Can they buy many edges at once?",
        },
      ],
    },
    {
      algorithm: "tap",
      graph: WINDING_ROAD,
      options: { seed: 3 },
      stops: [
        {
          at: { event: "candidates" },
          caption:
            "Start again, and let every edge of nearly the best value be a *candidate*: here, the six with a value from 1 up to 2. Buying them all would cost 27, because they overlap. A–J and B–K cover almost the same edges.",
        },
        {
          at: { event: "numbers" },
          caption:
            "To settle overlaps with no one in charge, each candidate draws a random number. Then each uncovered tree edge *votes*: of the candidates that cover it, it picks the one with the smallest number.",
        },
        {
          at: { event: "votes" },
          asks: true,
          caption:
            "All tree edges vote at once. Each has one vote, so two candidates never get credit for the same edge. A candidate is bought if at least an eighth of the edges that it would newly cover vote for it. Each voter then costs at most 8 times what was offered.",
        },
        {
          at: { event: "tally", with: { joins: false } },
          asks: true,
          caption:
            "B–K lost eight of its nine voters to A–J. Paying its whole weight for the one that is left would be a bad deal.",
        },
        {
          at: { event: "covered" },
          caption:
            "Four candidates won in this one iteration, and only J–K is still uncovered. Each winner had nearly the best value and kept a fair share of its voters, so none is a bad deal.",
        },
        {
          at: { event: "done" },
          caption:
            "Voting took 2 iterations where greedy took 5, and here it paid the same 17. The gap in iterations grows with the network. Doubling its size can double greedy's iterations, but adds only a little to voting's.",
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
            "A network is *k-edge-connected* if it stays in one piece when any k − 1 edges fail. We want the cheapest such choice of edges: a k-edge-connected spanning subgraph, or *k-ECSS*. Here k = 3, and each edge's number is its *weight*, or price.",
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
            "The tree will grow until it joins all vertices. It is cheap but fragile: losing any one of its edges splits it.",
        },
        {
          at: { event: "cut", nth: 3 },
          caption:
            "A *cut* splits the vertices into two sides. Its size is the number of chosen edges that cross. A network is k-edge-connected exactly if every cut has size k or more. This cut has size 1.",
        },
        {
          at: { event: "candidates" },
          caption:
            "A new edge *covers* the too-thin cuts that it crosses. Its *value* is the number of cuts that it would newly cover ÷ its weight. The edges of nearly the best value are *candidates*.",
        },
        {
          at: { event: "active" },
          caption:
            "Adding all candidates could pay for one cut many times, and counting the candidates that cross each cut is too slow. So we guess: each becomes *active* with a small probability p, which doubles from time to time. Few then act on one cut at once.",
        },
        {
          at: { event: "rejected" },
          caption:
            "An active edge joins, unless it closes a cycle of added edges, as this one would. A cycle that crosses a cut must cross back, so the rest of it covers the same cuts already.",
        },
        {
          at: { event: "cut", nth: 6 },
          caption:
            "No cut of size 1 is left, so any one edge may fail. The thinnest cuts now have size 2, and the same method goes on to cover those.",
        },
        {
          at: { event: "done" },
          caption:
            "Any two edges may now fail. We got there in three steps: connect everything, cover the cuts of size 1, and then those of size 2. Each further step would allow one more failure.",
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
            "*XOR*, written ⊕, compares two labels bit by bit: it is 1 where they differ, and 0 where they agree. So 110 ⊕ 011 = 101. From the tips of the tree back to its root, A, a vertex XORs the labels of its other edges, and puts that on its edge towards A.",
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
            "A cycle that crosses to the other side of a cut pair by one edge must come back by the other. So the two lie on exactly the same cycles, and always get the same label. Any two edges of one colour here are a cut pair.",
        },
        {
          at: { event: "alarm", nth: 4 },
          caption:
            "If two edges are no cut pair, some cycle uses one but not the other, and its bits are random. With b bits the labels agree by chance once in 2^b times. With only 5 bits, here is such a *false alarm*.",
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
