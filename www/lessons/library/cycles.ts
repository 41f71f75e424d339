import { BRANCHING, SIXTEEN } from "./graphs.ts";
import type { Script } from "./script.ts";

export const shortCycles: Script = {
  id: "short-cycles",
  title: "Why short cycles exist",
  summary: "A search that keeps branching must soon run into itself.",
  parts: [
    {
      algorithm: "naive",
      graph: BRANCHING,
      stops: [
        {
          caption:
            "A graph has n *vertices*, the dots, joined by m *edges*, the lines. A *cycle* is a round trip that repeats no vertex. Short cycles are quick ways round a failed link. We want to sort the edges into short cycles that share no edge, with few left over: a *short cycle decomposition*.",
        },
        {
          at: { event: "leftover" },
          caption:
            "A vertex's *degree* is its number of edges. Vertices of degree 1 or 2 can form long chains, so we drop them and give up their edges. Each vertex is dropped once, which loses at most 2n edges in all.",
        },
        {
          at: { event: "search" },
          caption:
            "Now every degree is at least 3. A *breadth-first search* visits a vertex's neighbours, then theirs, and so on. It enters each vertex by one edge and leaves by two or more. So its layers double, here from A to 3, 6 and 12 vertices, until two branches touch.",
        },
        {
          at: { event: "cycle" },
          caption:
            "Doubling uses up all n vertices within *log n* layers: that is how often n can be halved. By then two branches have touched, and they close a cycle of at most 2 log n edges. For a million vertices, that is 40.",
        },
        {
          at: { event: "leftover", nth: 2 },
          asks: true,
          caption:
            "Taking out a cycle lowers the degrees along it by 2, so new loose ends appear. We drop those, and search again if anything remains.",
        },
        {
          at: { event: "done" },
          caption:
            "The dropping went on until nothing remained, and 29 of the 36 edges are left over. That is allowed: up to 2n = 48 may be lost, which is more than this *sparse* graph has. The method is for graphs with more edges.",
        },
      ],
    },
    {
      algorithm: "naive",
      graph: "Complete graph on 16 vertices",
      stops: [
        {
          caption:
            "In a *dense* graph, m is far greater than n. The limit of 2n does not grow with m, so here most edges must end in cycles.",
        },
        {
          at: { event: "done" },
          caption:
            "They do: 102 of the 120. The catch is time: each cycle needs a new search, which may visit the whole graph. The next three lessons get many cycles at once.",
        },
      ],
    },
  ],
};

export const virtualEdges: Script = {
  id: "virtual-edges",
  title: "Virtual edges, and the trade-off in ε",
  summary: "Pair edges up until they close, with no search at all.",
  parts: [
    {
      algorithm: "faster-longer-cycles",
      graph: "Twelve vertices",
      stops: [
        {
          at: { event: "blocks" },
          caption:
            "We want to sort the edges into short cycles, without searching for them. Parter and Yogev split the vertices into equal groups, called *blocks*. If we can get rid of every edge between blocks, each block becomes a smaller problem.",
        },
        {
          at: { event: "virtual-edge" },
          caption:
            "Pair up two edges from one vertex into the other block. If their far ends are joined, that closes a cycle. If not, as here, swap the pair for a dashed *virtual edge* between those ends. It remembers the route that it stands for, its *walk*.",
        },
        {
          at: { event: "cycle" },
          asks: true,
          caption:
            "This pair's far ends were joined, so three edges leave the graph as a cycle. A virtual edge between the far ends would have done just as well.",
        },
        {
          at: { event: "cycle", nth: 3 },
          asks: true,
          caption:
            "Here a virtual edge closed the cycle. It unfolds into its walk, which makes the cycle longer.",
        },
        {
          at: { event: "leftover" },
          asks: true,
          caption:
            "Each block is now split in turn: that is the next *level*. Of an odd number of edges into a block, one finds no partner, as here. It is *left over*, in no cycle. That can happen for each other block, so more blocks leave more over.",
        },
        {
          at: { event: "virtual-edge", with: { level: 2 }, nth: 3 },
          asks: true,
          caption:
            "Virtual edges pair up too, so walks can double in length at every level. More levels mean longer cycles.",
        },
      ],
    },
    {
      algorithm: "faster-longer-cycles",
      graph: SIXTEEN,
      options: { epsilon: 0.25 },
      stops: [
        {
          at: { event: "cycle", with: { level: 3 } },
          caption:
            "One number, *ε*, sets the balance: with n vertices, each split makes n^ε blocks. Take a new graph, with n = 16, and ε = ¼. Then a split makes only 2 blocks, and it takes many levels. At the third, this cycle has 9 edges.",
        },
        {
          at: { event: "done" },
          caption:
            "So a small ε can give long cycles, here of up to 9 edges. In return, only 14 of the 64 edges are left over.",
        },
      ],
    },
    {
      algorithm: "faster-longer-cycles",
      graph: SIXTEEN,
      options: { epsilon: 0.5 },
      stops: [
        {
          at: { event: "done" },
          caption:
            "On the same graph, ε = ½ makes 4 blocks at a time, and needs only 2 levels. The longest cycle falls from 9 edges to 4, but the leftover rises from 14 to 24. A large ε keeps cycles short, and a small ε wastes fewer edges.",
        },
      ],
    },
  ],
};

export const contraction: Script = {
  id: "contraction",
  title: "Contract and pull up",
  summary: "Shrink the graph until cycles are obvious, and then unfold them.",
  parts: [
    {
      algorithm: "low-diameter",
      graph: "A patchwork",
      stops: [
        {
          caption:
            "Liu, Sachdeva and Yu find short cycles by shrinking the graph until cycles are obvious. The aim is to take out cycles until few edges remain: in this scaled-down run, at most 3 × 20 vertices = 60.",
        },
        {
          at: { event: "split" },
          caption:
            "The plan is to find many cycles at once that share no vertex. One cycle uses two edges of a vertex and blocks all its others. So a busy vertex is split into *copies* that share out its edges.",
        },
        {
          at: { event: "clusters" },
          caption:
            "Each vertex draws a random head start, such as +7.0, and races to claim the others. What one claims is its *cluster*, all within a few edges of it. Its routes form the cluster's *tree*, drawn thick. Edges between clusters wait.",
        },
        {
          at: { event: "pieces" },
          caption:
            "Each tree is cut into connected *pieces*. Any two vertices of a piece are still joined by a short path along its tree.",
        },
        {
          at: { event: "contract" },
          caption:
            "To *contract* a piece is to shrink it to one vertex. Its other edges stay attached. One that had both ends in the piece becomes a *loop*, from the vertex to itself.",
        },
        {
          at: { event: "euler-tours" },
          caption:
            "For speed, some edges are set aside until the next round. First a few, to leave an even number at every vertex. Then an *Euler tour* passes along each edge once, and every second one goes. The same method runs on what remains.",
        },
        {
          at: { event: "disjoint-cycles" },
          caption:
            "After a second contraction there are so few vertices that edges must double up or loop. A loop is a cycle of length 1, and a doubled edge one of length 2. No search is needed.",
        },
        {
          at: { event: "pull-up" },
          caption:
            "Now we *pull up*: each piece opens again. A cycle enters it at one vertex and leaves at another, and the piece's tree fills the gap. The cycles share no piece, so they cannot collide.",
        },
        {
          at: { event: "pull-up", nth: 2 },
          caption:
            "The first contraction is undone in the same way. Each pull-up can make a cycle longer. That is the trade-off: more contractions make the algorithm faster, and its cycles longer.",
        },
        {
          at: { event: "done" },
          caption:
            "The copies merge, which can split a cycle in two. All this is one round, and rounds repeat until at most 60 edges are left in all. This small graph began barely above that, so one was enough.",
        },
      ],
    },
  ],
};

export const congestion: Script = {
  id: "congestion",
  title: "Congestion, and from covers to decompositions",
  summary: "Let cycles overlap a little, and then pick ones that do not.",
  parts: [
    {
      algorithm: "cycle-cover",
      graph: "Three boughs",
      stops: [
        {
          caption:
            "A *cycle cover* puts every edge on a cycle, so that each has a way round if it fails. The cycles may overlap. The *congestion* is the most cycles that share one edge, and we want it low.",
        },
        {
          at: { event: "cover-tree" },
          caption:
            "The thick edges are a *spanning tree*: they join all vertices, without a cycle. Any other edge closes its *fundamental cycle* with the tree path between its ends. But many such paths crowd the same edges. Tick “Fundamental cycles” to see them as wide bands.",
        },
        {
          at: { event: "virtual-edge" },
          caption:
            "Instead, the tree is cut into subtrees, called *blocks*, and edges between two blocks are paired up. A pair becomes one dashed *virtual edge* inside a block, which remembers the route that it stands for.",
        },
        {
          at: { event: "matching" },
          caption:
            "Edges that share no vertex are paired by a path along the tree, here lit. Ends that are near each other pair off first. So for these two blocks, no tree edge is used twice. That is what keeps the congestion low.",
        },
        {
          at: { event: "done" },
          caption:
            "The same was done inside each block. Now every edge is on a cycle, except a *bridge*, which has no way round. No edge lies on more than 2 cycles, where fundamental cycles would put 10 on one.",
        },
      ],
    },
    {
      algorithm: "via-cycle-cover",
      graph: "Three villages",
      stops: [
        {
          at: { event: "clusters" },
          caption:
            "A cover also leads to a *decomposition*, whose cycles share no edge at all. Take a new graph. First the vertices form *clusters*, groups that are only a few edges wide. Their trees are shallow, so their cycles will be short.",
        },
        {
          at: { event: "cover" },
          caption:
            "Each cluster gets a cover, whose cycles are not kept yet. With congestion c and no cycle longer than d, each overlaps fewer than c·d others. If both numbers are small, keeping one cycle rules out only a few.",
        },
        {
          at: { event: "cycle", nth: 8 },
          caption:
            "So we go through the cycles, and keep each that overlaps none kept so far. Each rules out fewer than c·d others, so a fair share is kept. Their edges leave the graph, and the rest is covered afresh.",
        },
        {
          at: { event: "done" },
          caption:
            "Each such *phase* takes a fair share of the edges, so few are needed. It ends when no cluster holds a cycle, with at most two edges left over for each vertex.",
        },
      ],
    },
  ],
};
