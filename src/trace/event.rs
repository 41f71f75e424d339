use super::{Candidate, Charge, Draw, Errors, Group, Label, Link, Pack, Segment, Sent, Share, Vote};
use crate::graph::Cut;
use serde::Serialize;
use tsify::Tsify;

/// Declares [`Event`], and for each topic an enum that borrows its own kinds of event. A match on one of
/// those is exhaustive without naming the other topics' kinds.
macro_rules! events {
    ($($topic:ident($step:ident) {
        $($(#[$attribute:meta])* $kind:ident $({ $($field:ident: $type:ty),* })?,)*
    })*) => {
        /// What happened in a step. Vertices and edges are indices into the graph.
        ///
        /// Virtual edges are numbered on from the graph's last edge, in the order they are made.
        /// `replaces` lists the edges, real or virtual, that a step uses up.
        ///
        /// From a `Split` until its `Rejoin`, vertices are those of the working graph: copies, or after a
        /// `Contract` pieces. Edges are always real.
        #[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
        #[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
        #[non_exhaustive]
        #[allow(missing_docs, reason = "each variant's comment explains its fields")]
        pub enum Event {
            $($($(#[$attribute])* $kind $({ $($field: $type),* })?,)*)*
        }

        $(
            #[allow(dead_code, reason = "a picture need not read every field")]
            pub(crate) enum $step<'a> {
                $($kind $({ $($field: &'a $type),* })?,)*
            }
        )*

        pub(crate) enum ByTopic<'a> {
            $($topic($step<'a>),)*
        }

        impl Event {
            pub(crate) fn by_topic(&self) -> ByTopic<'_> {
                match self {
                    $($(Self::$kind $({ $($field),* })? => ByTopic::$topic($step::$kind $({ $($field),* })?),)*)*
                }
            }

            pub(crate) fn kind(&self) -> Kind {
                match self {
                    $($(Self::$kind { .. } => Kind::$kind,)*)*
                }
            }
        }

        /// An event without its fields.
        #[derive(Clone, Copy, PartialEq)]
        pub(crate) enum Kind {
            $($($kind,)*)*
        }

        const KINDS: &[Kind] = &[$($(Kind::$kind,)*)*];
        const VARIANT_NAMES: &[&str] = &[$($(stringify!($kind),)*)*];

        impl Pack for Event {
            fn pack(&self, bytes: &mut Vec<u8>) {
                (self.kind() as u8).pack(bytes);
                match self {
                    $($(Self::$kind $({ $($field),* })? => { $($($field.pack(bytes);)*)? })*)*
                }
            }

            fn unpack(bytes: &mut &[u8]) -> Self {
                match KINDS[usize::unpack(bytes)] {
                    $($(Kind::$kind => Self::$kind $({ $($field: Pack::unpack(bytes)),* })?,)*)*
                }
            }
        }
    };
}

events! {
    Run(RunStep) {
        /// The run says what it sets out to do, before a first part that takes long.
        Opening,
        /// A level of the recursion begins.
        Level,
        /// A part of the algorithm begins.
        Phase,
        /// An iteration of the main loop begins.
        Iteration,
        /// These `edges` lie on no cycle, so nothing can cover them.
        #[non_exhaustive]
        Bridges { edges: Vec<u32> },
        /// Something happened that only the narration tells.
        Remark,
        /// A subroutine takes a step, which is this `event`. What it finds is not yet part of the result.
        #[non_exhaustive]
        Inner { event: Box<Event> },
        /// The algorithm has finished.
        Done,
    }
    Cycles(CyclesStep) {
        /// The block at `path` in the recursion tree (empty for the root) splits into `blocks`.
        /// Where blocks are subtrees, `subtrees` has their edges, and two of them may share a vertex.
        #[non_exhaustive]
        Blocks { path: Vec<u32>, blocks: Vec<Vec<u32>>, subtrees: Vec<Vec<u32>> },
        /// The virtual `edge` stands for `walk`, the real edges from its first end to its second.
        #[non_exhaustive]
        VirtualEdge { edge: u32, ends: [u32; 2], walk: Vec<u32>, replaces: Vec<u32> },
        /// A walk along `edges` has closed but is not simple. Its simple cycles follow.
        #[non_exhaustive]
        ClosedWalk { edges: Vec<u32>, replaces: Vec<u32> },
        /// A simple cycle, its `edges` in order, joins the result.
        #[non_exhaustive]
        Cycle { edges: Vec<u32>, replaces: Vec<u32> },
        /// These real `edges` will be in no cycle. Any `vertices` leave the graph with them.
        #[non_exhaustive]
        Leftover { edges: Vec<u32>, replaces: Vec<u32>, vertices: Vec<u32> },
        /// These real `edges` are out for now, and the `released` ones are back in.
        #[non_exhaustive]
        SetAside { edges: Vec<u32>, replaces: Vec<u32>, released: Vec<u32> },
        /// The set-aside `edges` go to another algorithm.
        #[non_exhaustive]
        HandOver { edges: Vec<u32> },
        /// These `vertices` have odd degree.
        #[non_exhaustive]
        OddVertices { vertices: Vec<u32> },
        /// An earlier `cycle` is withdrawn, to trade its `released` edges for `path`. What replaces it follows.
        /// With no `path` it is released whole, and several may be withdrawn before what replaces them.
        #[non_exhaustive]
        Splice { cycle: Vec<u32>, path: Vec<u32>, released: Vec<u32> },
        /// A search from `root` took `edges`, in that order, and then met the edge `closing`.
        #[non_exhaustive]
        Search { root: u32, edges: Vec<u32>, closing: u32 },
    }
    Contraction(ContractionStep) {
        /// The vertices form `clusters`, each from its first vertex, with the `cut` edges between them.
        /// For each vertex, `arrivals` has the time when it was reached, and `shifts` its head start if any.
        #[non_exhaustive]
        Clusters { clusters: Vec<Group>, cut: Vec<u32>, arrivals: Vec<f64>, shifts: Vec<f64> },
        /// Only these `edges` take part in this round.
        #[non_exhaustive]
        Subgraph { edges: Vec<u32> },
        /// Vertices split into copies, of the vertices in `origins`. Each of `edges` joins the copies in `ends`.
        #[non_exhaustive]
        Split { origins: Vec<u32>, edges: Vec<u32>, ends: Vec<[u32; 2]> },
        /// The clusters' trees fall into `pieces`, without the `severed` edges.
        #[non_exhaustive]
        Pieces { pieces: Vec<Group>, severed: Vec<u32> },
        /// The last pieces become vertices. Each of `edges` joins the pieces in `ends`.
        #[non_exhaustive]
        Contract { edges: Vec<u32>, ends: Vec<[u32; 2]> },
        /// These `edges` leave the contracted graph.
        #[non_exhaustive]
        Thinned { edges: Vec<u32> },
        /// Every other edge of these `tours` leaves the contracted graph: the `edges`.
        #[non_exhaustive]
        EulerTours { tours: Vec<Vec<u32>>, edges: Vec<u32> },
        /// A recursive call on the working graph begins.
        Descend,
        /// These `cycles` of the working graph share no vertex.
        #[non_exhaustive]
        DisjointCycles { cycles: Vec<Vec<u32>> },
        /// The last contraction is undone, and its graph's cycles unfold into these `cycles`.
        #[non_exhaustive]
        PullUp { cycles: Vec<Vec<u32>> },
        /// The copies merge into the real vertices again.
        Rejoin,
    }
    Cover(CoverStep) {
        /// A cover is built on the tree of `edges`. Its fundamental cycles would load each edge with `fundamental`.
        #[non_exhaustive]
        CoverTree { edges: Vec<u32>, fundamental: Vec<u32> },
        /// The block at `path` is dealt with and not split.
        #[non_exhaustive]
        LastBlock { path: Vec<u32> },
        /// The ends of `edges`, real or virtual, in one block form `pairs`, joined by edge-disjoint tree `paths`.
        #[non_exhaustive]
        Matching { edges: Vec<u32>, pairs: Vec<[u32; 2]>, paths: Vec<Vec<u32>> },
        /// These overlapping `cycles` are on offer.
        #[non_exhaustive]
        Cover { cycles: Vec<Vec<u32>> },
        /// The `edges` of the cycles that were picked leave the graph, and the cover is forgotten.
        #[non_exhaustive]
        Removed { edges: Vec<u32> },
        /// No edge has a longer shortest cycle than the first edge of this `cycle`.
        #[non_exhaustive]
        Hardest { cycle: Vec<u32> },
        /// The `cycle` that was found as this one, from 0, leaves the cover, which then has this `congestion`.
        /// For each of its `edges`, `others` has a cycle that still covers it, if there is one.
        #[non_exhaustive]
        Withdrawn { cycle: u32, edges: Vec<u32>, others: Vec<Option<u32>>, congestion: u32 },
    }
    Augmentation(AugmentationStep) {
        /// These `edges` are built already. They cost nothing, and stay.
        #[non_exhaustive]
        Existing { edges: Vec<u32> },
        /// A spanning tree grows by `edge`.
        #[non_exhaustive]
        TreeEdge { edge: u32 },
        /// The tree of these `edges` is taken as a whole.
        #[non_exhaustive]
        SpanningTree { edges: Vec<u32> },
        /// These `edges` are the tree to augment. None is covered yet.
        #[non_exhaustive]
        Tree { edges: Vec<u32> },
        /// The edges that compete to be added.
        #[non_exhaustive]
        Candidates { candidates: Vec<Candidate> },
        /// Each candidate draws a random number.
        #[non_exhaustive]
        Numbers { numbers: Vec<Draw> },
        /// Uncovered tree edges vote.
        #[non_exhaustive]
        Votes { votes: Vec<Vote> },
        /// `candidate` has `votes` from the `uncovered` tree edges that it would cover, and `joins` or not.
        #[non_exhaustive]
        Tally { candidate: u32, votes: u32, uncovered: u32, joins: bool },
        /// For this many `iterations` no candidate was active, and the `probability` of that has risen to this.
        #[non_exhaustive]
        Waiting { iterations: u32, probability: f64 },
        /// These candidates are active, each by this `probability`.
        #[non_exhaustive]
        Active { edges: Vec<u32>, probability: f64 },
        /// These candidates drop out of this iteration.
        #[non_exhaustive]
        Rejected { edges: Vec<u32> },
        /// These `edges` are added, without a vote.
        #[non_exhaustive]
        Added { edges: Vec<u32> },
        /// The result does without this `edge`, which was added or came `from_tree`.
        #[non_exhaustive]
        Dropped { edge: u32, from_tree: bool },
        /// These tree `edges` are now covered.
        #[non_exhaustive]
        Covered { edges: Vec<u32> },
        /// Tree edges are charged. All `charges` so far sum to `total`, and prove `lower_bound`.
        #[non_exhaustive]
        Charges { charges: Vec<Charge>, total: f64, lower_bound: f64 },
    }
    Segments(SegmentsStep) {
        /// The tree falls into `fragments`, with the edges `between` them.
        #[non_exhaustive]
        Fragments { fragments: Vec<Group>, between: Vec<u32> },
        /// These `vertices` are marked.
        #[non_exhaustive]
        Marked { vertices: Vec<u32> },
        /// One more `segment` is formed.
        #[non_exhaustive]
        Segment { segment: Segment },
        /// The segments' highways form the skeleton tree.
        Skeleton,
    }
    Cuts(CutsStep) {
        /// The subgraph of `edges` has `total` cuts to cover, of which `cuts` are the first hundred.
        /// Its `fragile` edges are in one.
        #[non_exhaustive]
        Cuts { cuts: Vec<Cut>, total: u32, edges: Vec<u32>, fragile: Vec<u32> },
        /// Those of the listed `cuts` are covered, with `remaining` cuts to go, and `edges` are fragile no more.
        #[non_exhaustive]
        CutsCovered { cuts: Vec<u32>, remaining: u32, edges: Vec<u32> },
        /// Edges draw `labels`.
        #[non_exhaustive]
        Labels { labels: Vec<Label> },
        /// The tree `edge` gets as its `label` the XOR of those of `inputs`.
        #[non_exhaustive]
        Xor { edge: u32, label: String, inputs: Vec<u32> },
        /// These `edges` have one `label`, which makes them bridges if it is 0 and else cut pairs, but for `false_alarms`.
        #[non_exhaustive]
        Alarm { edges: Vec<u32>, label: String, false_alarms: Vec<u32> },
        /// The chosen edges are labelled anew. These `labels` are shared, by that many `pairs` of edges.
        #[non_exhaustive]
        SharedLabels { labels: Vec<Label>, pairs: u32 },
    }
    Optimisation(OptimisationStep) {
        /// These `edges` are the best design so far.
        #[non_exhaustive]
        Design { edges: Vec<u32> },
        /// The best design gains the `added` edges and loses the `removed`.
        #[non_exhaustive]
        Exchange { added: Vec<u32>, removed: Vec<u32> },
        /// The lightest fractional choice that is not ruled out has these `shares`. No design weighs less than `lower_bound`.
        #[non_exhaustive]
        Relaxation { shares: Vec<Share>, lower_bound: f64 },
        /// Too little crosses from `side` to the rest, along `edges`.
        #[non_exhaustive]
        Cut { side: Vec<u32>, edges: Vec<u32> },
        /// The search turns to the case in which these edges are `included` and those `excluded`.
        #[non_exhaustive]
        Branch { included: Vec<u32>, excluded: Vec<u32> },
        /// The search leaves the present case.
        Pruned,
    }
    Congest(CongestStep) {
        /// A network of this `diameter` (or more, unless `is_exact`) allows messages of `budget` bits.
        /// The rounds are to be compared with `formula`, whose value is `bound`.
        #[non_exhaustive]
        Network { diameter: u32, is_exact: bool, budget: u32, formula: String, bound: f64 },
        /// In this `round`, which serves a `purpose`, `total` messages cross. In a large run, `messages` has only some.
        /// The `largest` message so far has this many bits. Rounds in which all vertices sleep have no step.
        #[non_exhaustive]
        Round { round: u32, purpose: String, total: u32, largest: u32, messages: Vec<Sent> },
        /// Each vertex has learned its entry of `facts` on a `topic`, which concerns these `edges`.
        /// An entry is empty if there is nothing to know, and late in a large run there are none.
        #[non_exhaustive]
        Learned { topic: String, facts: Vec<String>, edges: Vec<u32> },
    }
    Sparsify(SparsifyStep) {
        /// These `edges` matter too much to be sampled in this round.
        #[non_exhaustive]
        Protected { edges: Vec<u32> },
        /// The vertices fall into well-connected `parts`.
        #[non_exhaustive]
        Parts { parts: Vec<Vec<u32>> },
        /// These `edges` are sampled together, each with a share of `weight`.
        #[non_exhaustive]
        Bucket { edges: Vec<u32>, weight: f64 },
        /// Of the bucket, only the `edges` between `side` and the other vertices go on.
        #[non_exhaustive]
        Bipartition { side: Vec<u32>, edges: Vec<u32> },
        /// The edges that are being sampled hold these edge-disjoint `cycles`.
        #[non_exhaustive]
        SampledCycles { cycles: Vec<Vec<u32>> },
        /// A coin falls for a `cycle`, and its edges have these `weights` from now on. 0 means gone.
        #[non_exhaustive]
        Coin { cycle: Vec<u32>, heads: bool, weights: Vec<f64> },
        /// These `edges`, each drawn by itself, have these `weights` from now on. 0 means gone.
        #[non_exhaustive]
        Sampled { edges: Vec<u32>, weights: Vec<f64> },
        /// The `errors` of the graph as it stands, and those of independent sampling down to as many edges.
        #[non_exhaustive]
        Measured { errors: Errors, baseline: Option<Errors> },
        /// The graph is thinned to a sketch, in the section that this opens.
        Sketch,
        /// A unit of current between a `pair` of vertices gives these `potentials`, which are empty if no path
        /// joins them. Their resistance is `exact`, and was estimated as `estimate`.
        #[non_exhaustive]
        Current { pair: [u32; 2], potentials: Vec<f64>, estimate: f64, exact: f64 },
    }
    Counting(CountingStep) {
        /// These `edges` are one of the spanning trees that are to be counted.
        #[non_exhaustive]
        SampleTree { edges: Vec<u32> },
        /// The recursion turns to a graph on these `vertices`. `links` has its edges, or in a large graph some.
        /// Any `merged` vertices have become one, which is the first of `vertices`.
        #[non_exhaustive]
        Subproblem { vertices: Vec<u32>, links: Vec<Link>, merged: Vec<u32> },
        /// Its vertices are split into the `eliminated` ones and those that are `kept`.
        #[non_exhaustive]
        Halves { eliminated: Vec<u32>, kept: Vec<u32> },
        /// A random walk spreads both ways along `path`, from the edge after its vertex number `start`.
        /// Its ends are joined with this `weight`, which is 0 if they are the same.
        #[non_exhaustive]
        Walk { path: Vec<u32>, start: u32, weight: f64 },
        /// So many `walks` in all give the kept vertices these `links`, of which a large graph lists some.
        #[non_exhaustive]
        Complement { walks: u64, links: Vec<Link> },
        /// The latest graph that had no count gets one, with this natural `logarithm`.
        #[non_exhaustive]
        Counted { logarithm: f64 },
        /// The natural logarithm of the number of spanning trees is `exact`, and was estimated as `estimate`.
        #[non_exhaustive]
        TreeCount { estimate: f64, exact: f64 },
    }
}

impl Event {
    /// Itself, or the subroutine's event that it wraps.
    pub(crate) fn innermost(&self) -> &Self {
        if let Self::Inner { event } = self { event } else { self }
    }
}

impl Kind {
    /// As in JavaScript, such as "virtual-edge".
    pub fn name(self) -> String {
        let spell =
            |letter: char| letter.is_uppercase().then_some('-').into_iter().chain(letter.to_lowercase());
        VARIANT_NAMES[self as usize].chars().flat_map(spell).skip(1).collect()
    }
}
