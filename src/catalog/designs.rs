use super::{Algorithm, Contest, Family, Optimum, Output, Profile, Score, cost, examples};
use crate::Options;
use crate::algorithms::network_design::labels::BITS;
use crate::algorithms::network_design::spanning_tree::TREE;
use crate::algorithms::network_design::task::{EXISTING, PRUNE};
use crate::algorithms::network_design::{
    K, best_design, cut_pairs, fault_tolerant_mst, greedy_tap, k_ecss, segments, tap, three_ecss, two_ecss,
};
use crate::trace::Measure::Ratio;
use crate::trace::options::SEED;

const SEQUENTIAL: &str = "One processor does here what the paper's network does in parallel, so no rounds are counted. The message-passing programs count them.";
const BRIDGES: &str = "The paper assumes a 2-edge-connected graph. Here bridges are set aside, and each component \
    is augmented by itself.";
const KRUSKAL: &str = "The tree is built by Kruskal's algorithm, not Kutten and Peleg's.";
const SCHEDULE: &str = "p doubles every ⌈log n⌉ iterations, where the proof wants a larger constant multiple. A stretch \
    of iterations that add nothing is one step.";
const PRUNING: &str = "The option prune is ours. The paper keeps every edge that it adds.";
const NUMBERS: &str = "Random numbers have 64 bits, where the paper draws from 1 to n⁸.";

const AUGMENTING: Profile = Profile {
    contest: Some(Contest::Against("greedy-tap", Score::Iterations)),
    measures: &[(Ratio, None)],
    optimum: Some(Optimum::Augmentation),
    sections: &["iteration"],
    ..Profile::new(
        Output::Augmentation,
        "Add cheap links to a tree, so that it survives any one link failing.",
        "Many links join at once, and the weight stays within O(log n) of the least.",
        "adding one best link at a time",
    )
};

const SURVIVING_SEVERAL: &str = "Survive any k − 1 links failing, cheaply.";

pub(super) const TAP: Algorithm = Algorithm {
    id: "tap",
    title: "Tree augmentation by voting",
    family: Family::Design,
    summary: "Adds cheap edges to a tree until it survives the loss of any one edge (TAP). Many edges join in each \
        iteration, and the tree edges vote so that they do not all protect the same stretch.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §3",
    departures: &[SEQUENTIAL, BRIDGES, NUMBERS],
    weighted: true,
    options: &[TREE, SEED],
    pseudocode: tap::PSEUDOCODE,
    examples: &[examples::COAST, examples::VALLEY, examples::TOWNS],
    profile: Profile { measures: &[(Ratio, Some("O(log n)"))], practice: Some(Options::new), ..AUGMENTING },
    start: tap::start,
};

pub(super) const GREEDY_TAP: Algorithm = Algorithm {
    id: "greedy-tap",
    title: "Greedy tree augmentation",
    family: Family::Design,
    summary: "Adds cheap edges to a tree until it survives the loss of any one edge, always taking the one that \
        protects most for its weight. It adds a single edge in each iteration, which is what voting speeds up.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §2.1",
    departures: &[BRIDGES],
    weighted: true,
    options: &[TREE],
    pseudocode: greedy_tap::PSEUDOCODE,
    examples: &[examples::COAST, examples::VALLEY, examples::TOWNS],
    profile: Profile {
        contest: Some(Contest::Against("fault-tolerant-mst", Score::Weight)),
        claim: "The weight stays within O(log n) of the least.",
        baseline: "a spare of its own for each tree edge",
        ..AUGMENTING
    },
    start: greedy_tap::start,
};

pub(super) const TWO_ECSS: Algorithm = Algorithm {
    id: "two-ecss",
    title: "2-edge-connected subgraph",
    family: Family::Design,
    summary: "Picks a cheap network that survives the loss of any one edge (2-ECSS): a minimum spanning tree, \
        then tree augmentation by voting.",
    source: TAP.source,
    departures: &[
        SEQUENTIAL,
        KRUSKAL,
        BRIDGES,
        NUMBERS,
        PRUNING,
        "With existing edges, a candidate of weight 0 joins only if it covers something.",
    ],
    weighted: true,
    options: &[SEED, PRUNE, EXISTING],
    pseudocode: two_ecss::PSEUDOCODE,
    examples: &[examples::COAST, examples::VALLEY, examples::TOWNS],
    profile: Profile {
        problem: "Survive any one link failing, cheaply.",
        output: Output::Subgraph,
        measures: &[(Ratio, Some("O(log n)"))],
        optimum: Some(Optimum::Connectivity(2)),
        ..AUGMENTING
    },
    start: two_ecss::start,
};

pub(super) const K_ECSS: Algorithm = Algorithm {
    id: "k-ecss",
    title: "k-edge-connected subgraph",
    family: Family::Design,
    summary: "Picks a cheap network that survives the loss of any k − 1 edges (k-ECSS). It starts from a \
        tree and covers the smallest cuts again and again, with coin tosses deciding which of the \
        best edges join.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §4",
    departures: &[
        SEQUENTIAL,
        KRUSKAL,
        SCHEDULE,
        "The ratio of O(k log n) holds in expectation, so no single run checks it.",
        PRUNING,
        "With existing edges the candidates may fall short of k. The paper's raises then go as far as they can, and a \
         greedy pass of ours does the rest.",
    ],
    weighted: true,
    options: &[K, SEED, PRUNE, EXISTING],
    pseudocode: k_ecss::PSEUDOCODE,
    examples: &[examples::DOUBLE_RING, examples::HYPERCUBE],
    profile: Profile {
        contest: Some(Contest::OneAtATime),
        measures: &[(Ratio, Some("O(k log n) in expectation"))],
        optimum: Some(Optimum::ChosenConnectivity),
        sections: &["connectivity", "addition"],
        cost_warning: cost::k_ecss,
        ..Profile::new(
            Output::CutCover,
            SURVIVING_SEVERAL,
            "Many links can join at once, and the expected weight stays within O(k log n) of the least.",
            "adding one best link at a time",
        )
    },
    start: k_ecss::start,
};

pub(super) const THREE_ECSS: Algorithm = Algorithm {
    id: "three-ecss",
    title: "3-edge-connected, by labels",
    family: Family::Design,
    summary: "Picks a small network that survives the loss of any two edges (3-ECSS). It never lists the \
        cuts: random labels tell each edge how many cut pairs it would cover.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §5",
    departures: &[
        SEQUENTIAL,
        SCHEDULE,
        "Labels are drawn anew only after edges have joined, and y counts every chosen edge with the \
         label.",
        "The paper cites its unweighted 2-ECSS algorithm and only remarks on the weighted form. Both \
         are reconstructed, and that first stage is shown as one step.",
        PRUNING,
    ],
    weighted: true,
    options: &[BITS, SEED, PRUNE],
    pseudocode: three_ecss::PSEUDOCODE,
    examples: &[examples::ANTIPRISM, examples::DOUBLE_RING],
    profile: Profile {
        contest: Some(Contest::Against("k-ecss", Score::Iterations)),
        measures: &[(Ratio, Some("O(log n) in expectation"))],
        optimum: Some(Optimum::Connectivity(3)),
        sections: &["addition"],
        cost_warning: cost::three_ecss,
        ..Profile::new(
            Output::CutCover,
            "Survive any two links failing, cheaply.",
            "Labels count the cut pairs that a link would cover, and no cut is ever listed.",
            "listing every smallest cut",
        )
    },
    start: three_ecss::start,
};

pub(super) const FAULT_TOLERANT_MST: Algorithm = Algorithm {
    id: "fault-tolerant-mst",
    title: "Fault-tolerant MST",
    family: Family::Design,
    summary: "Keeps a minimum spanning tree and one spare for each of its edges, so that whichever edge \
        fails, a lightest tree of what is left is already there.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §1.2",
    departures: &[
        "The paper cites a distributed algorithm for this. Ours is the plain sequential one.",
        BRIDGES,
    ],
    weighted: true,
    options: &[],
    pseudocode: fault_tolerant_mst::PSEUDOCODE,
    examples: &[examples::COAST, examples::VALLEY, examples::TOWNS],
    profile: Profile {
        contest: Some(Contest::WholeGraph(Score::Weight)),
        optimum: Some(Optimum::Connectivity(2)),
        ..Profile::new(
            Output::Subgraph,
            "Have a lightest spanning tree ready, whichever link fails.",
            "One spare for each tree edge is enough.",
            "keeping every link",
        )
    },
    start: fault_tolerant_mst::start,
};

pub(super) const BEST_DESIGN: Algorithm = Algorithm {
    id: "best-design",
    title: "Best design (exact search)",
    family: Family::Design,
    summary: "Searches for the very lightest network that survives the loss of any k − 1 edges. It \
        improves a design while raising a lower bound, until the two meet or its budget is spent.",
    source: "Cyclescope's own, by the textbook method of branch and cut. It is in none of the papers",
    departures: &[],
    weighted: true,
    options: &[K, best_design::BUDGET, EXISTING],
    pseudocode: best_design::PSEUDOCODE,
    examples: &[examples::TEN_TOWNS, examples::DOUBLE_RING],
    profile: Profile {
        contest: Some(Contest::Against("k-ecss", Score::Weight)),
        measures: &[(Ratio, None)],
        cost_warning: cost::best_design,
        ..Profile::new(
            Output::Search,
            SURVIVING_SEVERAL,
            "Lower bounds rule out most choices, and can prove a design the lightest.",
            "an approximation, by k-ECSS",
        )
    },
    start: best_design::start,
};

pub(super) const SEGMENTS: Algorithm = Algorithm {
    id: "segments",
    title: "Segments and skeleton tree",
    family: Family::Structure,
    summary: "Cuts a tree into O(√n) shallow segments that touch only at their ends. This is what lets \
        a network run tree augmentation in about √n rounds an iteration, however deep the tree is.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §3.2",
    departures: &[
        "The fragments are cut from the finished tree by size. In the paper they are a by-product of \
         Kutten and Peleg's MST algorithm.",
    ],
    weighted: true,
    options: &[TREE],
    pseudocode: segments::PSEUDOCODE,
    examples: &[examples::RIVERS, examples::TOWNS],
    profile: Profile {
        contest: Some(Contest::WholeTree),
        ..Profile::new(
            Output::Segments,
            "Work along a deep tree without walking all of it.",
            "There are O(√n) segments, each of depth O(√n).",
            "passing news up the whole tree",
        )
    },
    start: segments::start,
};

pub(super) const CUT_PAIRS: Algorithm = Algorithm {
    id: "cut-pairs",
    title: "Cut pairs from random labels",
    family: Family::Structure,
    summary: "Finds every pair of edges whose loss would split the graph, with one pass up a tree. Edges \
        get random labels in such a way that the two edges of a cut pair always agree.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §5.1 and §5.2",
    departures: &[SEQUENTIAL, "False alarms are marked by an exact check that is no part of the algorithm."],
    weighted: false,
    options: &[BITS, SEED],
    pseudocode: cut_pairs::PSEUDOCODE,
    examples: &[examples::NECKLACE, examples::VALLEY],
    profile: Profile {
        // Few enough bits to XOR by eye.
        practice: Some(|| Options::new().with(BITS.name, 6)),
        ..Profile::new(
            Output::CutPairs,
            "Find the pairs of links whose loss would split the network.",
            "One pass finds them all, with false alarms that more bits make rarer.",
            "removing every pair to see",
        )
    },
    start: cut_pairs::start,
};
