import type { Script } from "./script.ts";

export const shortCycles: Script = {
  id: "short-cycles",
  title: "Why short cycles exist",
  summary: "A search that keeps branching must soon run into itself.",
  parts: [
    {
      algorithm: "naive",
      graph: "A web with loose ends",
      stops: [
        {
          caption:
            "A graph has n *vertices*, the dots, joined by m *edges*, the lines. A *cycle* is a round trip that repeats no vertex. We want to sort the edges into short cycles that share no edge, with few left over: a *short cycle decomposition*.",
        },
        {
          at: { event: "leftover" },
          caption:
            "A vertex's *degree* is its number of edges. Vertices of degree 1 or 2 can form long chains, so we drop them and give up their edges. Each vertex is dropped once, which loses at most 2n edges in all.",
        },
        {
          at: { event: "search" },
          caption:
            "Now every degree is at least 3. A *breadth-first search* visits a vertex's neighbours, then theirs, and so on. It enters each vertex by one edge and can leave by two or more, so until it meets itself, each layer is at least twice the last.",
        },
        {
          at: { event: "cycle" },
          caption:
            "Doubling cannot go on for more than *log n* layers: that is how often n can be halved. By then the search has met itself, and its two branches close a cycle of at most 2 log n edges. For a million vertices, that is 40.",
        },
        {
          at: { event: "leftover", nth: 2 },
          asks: true,
          caption:
            "Taking out a cycle lowers the degrees along it by 2, so new loose ends appear. We drop those, and search again.",
        },
        {
          at: { event: "done" },
          caption:
            "Both promises hold, as the checks show. Yet most edges are left over. This graph is *sparse*: it has hardly more edges than the 2n that may be lost.",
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
            "They do. The catch is time: each cycle needs a new search, which may visit the whole graph. The next three lessons get many cycles at once.",
        },
      ],
    },
  ],
};

const COMPLETE = "Complete graph on 16 vertices";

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
            "Parter and Yogev sort edges into short cycles without searching. They split the n vertices into k equal groups, called *blocks*. The aim is to get rid of every edge between two blocks, so that each block becomes a smaller problem.",
        },
        {
          at: { event: "virtual-edge" },
          caption:
            "Two edges from one vertex into the other block are a way round, from one of its vertices to another. We swap them for a dashed *virtual edge*, which remembers that route, its *walk*. Point at it, or tap it, to see the walk.",
        },
        {
          at: { event: "cycle" },
          asks: true,
          caption:
            "If the far ends of a pair are joined already, no virtual edge is needed. The pair and that edge close a cycle.",
        },
        {
          at: { event: "cycle", nth: 3 },
          asks: true,
          caption:
            "A virtual edge closes a cycle just as well. It unfolds into its walk, which makes the cycle longer.",
        },
        {
          at: { event: "leftover" },
          asks: true,
          caption:
            "Each block is now split in turn: that is the next *level*. Where a vertex has an odd number of edges into a block, one finds no partner and is *left over*, in no cycle. More blocks mean more odd ones out.",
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
      graph: COMPLETE,
      options: { epsilon: 0.25 },
      stops: [
        {
          at: { event: "done" },
          caption:
            "One number, *ε*, sets the balance: there are k = n^ε blocks, and so about 1/ε levels. With 16 vertices, ε = ¼ gives 2 blocks and 4 levels. Few edges are left over, but on a large graph four levels could make cycles of 32 edges.",
        },
      ],
    },
    {
      algorithm: "faster-longer-cycles",
      graph: COMPLETE,
      options: { epsilon: 0.5 },
      stops: [
        {
          at: { event: "done" },
          caption:
            "ε = ½ gives 4 blocks and 2 levels. Now no cycle can be longer than 8, but twice as many edges are left over. On so small a graph, the cycles stay well below either limit.",
        },
      ],
    },
    {
      algorithm: "faster-longer-cycles",
      graph: COMPLETE,
      options: { epsilon: 1 },
      stops: [
        {
          at: { event: "done" },
          caption:
            "At ε = 1 each vertex is a block, and no edge finds a partner. So a small ε saves edges, and a large ε keeps cycles short. On a huge graph, a value in between keeps both losses small.",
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
            "Liu, Sachdeva and Yu find short cycles by shrinking the graph until cycles are obvious. Their constants only bite on large graphs, so this run uses smaller ones of our own.",
        },
        {
          at: { event: "split" },
          caption:
            "The plan is to find many cycles at once that share no vertex. A vertex with many edges would waste most of them on one cycle, so it is split into *copies* that share out its edges.",
        },
        {
          at: { event: "clusters" },
          caption:
            "The vertices form *clusters*: groups in which everyone is a few edges from a centre. The shortest routes to the centre form the cluster's *tree*, drawn thick. Edges between clusters are ignored for now.",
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
            "The smaller graph needs fewer edges. A few go, to leave an even number at every vertex. Then an *Euler tour* can pass along each edge once. Dropping every second edge of it thins all vertices evenly, and the same method runs on what remains.",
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
            "Each pull-up can multiply a cycle's length by the longest path in a cluster's tree. That is the trade-off: more contractions make the algorithm faster, and its cycles longer.",
        },
        {
          at: { event: "done" },
          caption:
            "The copies merge, which can split a cycle in two. All this is one round, and rounds repeat until at most 3 edges for each vertex are left. This small graph began barely above that, so one was enough.",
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
            "Edges that share no vertex are paired through the tree. Their ends climb, and pair off where they first meet. So for these two blocks, no tree edge is used twice. That is what keeps the congestion low.",
        },
        {
          at: { event: "done" },
          caption:
            "The same was done inside each block. Now every edge is on a cycle, except a *bridge*, which has no way round. The counters compare its congestion with that of fundamental cycles, without pairing.",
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
            "A cover also leads to a *decomposition*, whose cycles share no edge at all. First the vertices form *clusters*, groups that are only a few edges wide. Their trees are shallow, so their cycles will be short.",
        },
        {
          at: { event: "cover" },
          caption:
            "Each cluster gets a cover. With congestion c and no cycle longer than d, each overlaps fewer than c·d others. If both numbers are small, keeping one cycle rules out only a few.",
        },
        {
          at: { event: "removed" },
          caption:
            "So we keep any cycle whose edges are all still free. That gets at least one in c·d of them. Their edges leave the graph, and the rest is covered afresh.",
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
