use super::yardstick::Yardstick;
use super::{Algorithm, Family, Start, designs, examples};
use crate::augment::K;
use crate::congest::basics;
use crate::congest::cycles::{cover, decomposition};
use crate::congest::design::{k_ecss, mst, three_ecss, two_ecss};
use crate::options::SEED;
use crate::recursion::branching::{BLOCKS, EPSILON_BY_ROOT};

const LEADER: &str =
    "The first vertex is the leader, without an election, and vertices know their neighbours' names.";
const SIGNALS: &str = "A phase whose length nobody knows ends by signals on the breadth-first tree. Their rounds are counted too.";
const COINS: &str = "Fragments merge by coin tosses, where Kutten and Peleg's algorithm is deterministic. That can cost \
    a factor of log n in place of log* n.";
const SCHEDULE: &str = "p doubles every ⌈log n⌉ iterations, where the proof wants a larger constant multiple. Ratings \
    are found anew only after edges have joined.";
const RECONSTRUCTED: &str =
    "The paper states this result and leaves the algorithm to its full version. This is our reconstruction.";

/// The starter engine lists these algorithms, and holds none of their code.
const fn simulated(start: Start) -> Start {
    if cfg!(feature = "starter") { |_, _, _| Err(crate::Error::not_in_starter()) } else { start }
}

pub(super) const BREADTH_FIRST: Algorithm = Algorithm {
    id: "congest-bfs",
    title: "Breadth-first tree",
    family: Family::Distributed,
    summary: "Every vertex is a computer that can only send short messages to its neighbours (the CONGEST model). \
        A wave from the first vertex gives them a tree of shortest paths, on which all else is built.",
    source: "A standard tool of the CONGEST model; see Peleg, Distributed Computing (2000)",
    departures: &[LEADER],
    weighted: false,
    options: &[],
    pseudocode: basics::BREADTH_FIRST,
    examples: &[examples::VALLEY, examples::TOWNS],
    yardstick: None,
    start: simulated(basics::breadth_first),
};

pub(super) const CONVERGECAST: Algorithm = Algorithm {
    id: "congest-convergecast",
    title: "Convergecast",
    summary: "Adds up a number from every vertex, here its degree. Sums are formed on the way up a tree, so each \
        edge carries just one.",
    departures: &[LEADER, SIGNALS],
    pseudocode: basics::CONVERGECAST,
    start: simulated(basics::convergecast),
    ..BREADTH_FIRST
};

pub(super) const BROADCAST: Algorithm = Algorithm {
    id: "congest-broadcast",
    title: "Broadcast",
    summary: "Tells every vertex a list that only the root knows. The items follow one another down a tree, so the \
        rounds are its height plus their number, not the product.",
    pseudocode: basics::BROADCAST,
    start: simulated(basics::broadcast),
    ..BREADTH_FIRST
};

pub(super) const UPCAST: Algorithm = Algorithm {
    id: "congest-upcast",
    title: "Pipelined upcast",
    summary: "Brings many sums to the root at once, here the number of vertices of each degree. They travel in \
        sorted order, one right behind another.",
    pseudocode: basics::UPCAST,
    start: simulated(basics::upcast),
    ..CONVERGECAST
};

pub(super) const MST: Algorithm = Algorithm {
    id: "congest-mst",
    title: "MST by messages",
    family: Family::Distributed,
    summary: "Finds the minimum spanning tree in about D + √n rounds, even if the tree is a long path. Fragments \
        merge until they are few, and the root of a shallow tree picks the remaining edges.",
    source: "After Kutten and Peleg, Fast Distributed Construction of Small k-Dominating Sets and Applications (1998)",
    departures: &[COINS, LEADER, SIGNALS],
    weighted: true,
    options: &[SEED],
    pseudocode: mst::PSEUDOCODE,
    examples: &[examples::COAST, examples::VALLEY, examples::TOWNS],
    yardstick: None,
    start: simulated(mst::start),
};

pub(super) const TWO_ECSS: Algorithm = Algorithm {
    id: "congest-two-ecss",
    title: "2-ECSS by messages",
    summary: "Picks the same edges as the sequential 2-ECSS, but nobody sees the whole graph. The tree is cut into \
        segments, so that an iteration takes about D + √n rounds however deep the tree is.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §3.1 and §3.2",
    departures: &[
        COINS,
        "What hangs from a marked vertex off all highways is always a segment of its own. Paths are compared once, and \
         after that only changes are sent.",
        "Random numbers have 64 bits. Bridges are allowed, and stay uncovered.",
        LEADER,
        SIGNALS,
    ],
    pseudocode: two_ecss::PSEUDOCODE,
    yardstick: Some(Yardstick::Connectivity(2)),
    start: simulated(two_ecss::start),
    ..MST
};

pub(super) const K_ECSS: Algorithm = Algorithm {
    id: "congest-k-ecss",
    title: "k-ECSS by messages",
    summary: "Raises the connectivity of a tree one step at a time. Every vertex learns all the chosen edges and \
        finds their cuts by itself, and coin tosses decide which of the best edges join.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §4.1",
    departures: &[
        "An iteration's MST is found by the pipeline alone, with the added edges as its fragments. That takes about D \
         rounds and one for each new edge, which the paper spends anyway to announce them.",
        SCHEDULE,
        COINS,
        LEADER,
        SIGNALS,
    ],
    options: &[K, SEED],
    pseudocode: k_ecss::PSEUDOCODE,
    examples: designs::K_ECSS.examples,
    yardstick: Some(Yardstick::ChosenConnectivity),
    start: simulated(k_ecss::start),
    ..MST
};

pub(super) const THREE_ECSS: Algorithm = Algorithm {
    id: "congest-three-ecss",
    title: "3-ECSS by messages",
    summary: "Makes a network survive the loss of any two edges, with only O(D) rounds in each iteration if weights are equal. Random \
        labels on a breadth-first tree tell each edge how many cut pairs it would cover.",
    source: "Dory, Distributed Approximation of Minimum k-edge-connected Spanning Subgraphs (PODC 2018), §5.3",
    departures: &[
        "The paper cites its unweighted 2-ECSS algorithm. Ours picks at most one edge for each subtree, by intervals.",
        "With unequal weights the tree is the minimum one (§5.4), and an iteration takes its height in place of D.",
        "Labels always have 64 bits.",
        COINS,
        SCHEDULE,
        LEADER,
        SIGNALS,
    ],
    pseudocode: three_ecss::PSEUDOCODE,
    examples: designs::THREE_ECSS.examples,
    yardstick: Some(Yardstick::Connectivity(3)),
    start: simulated(three_ecss::start),
    ..MST
};

pub(super) const CYCLE_COVER: Algorithm = Algorithm {
    id: "congest-cycle-cover",
    title: "Cycle cover by messages",
    family: Family::Distributed,
    summary: "Puts every edge on a cycle, with few cycles on any one edge. Nobody knows a whole virtual edge: \
        its two ends talk along its walk.",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Lemma 11",
    departures: &[
        RECONSTRUCTED,
        "It works on one breadth-first tree, so lengths and rounds grow with D. The lemma's do not.",
        "Tree edges that stay bare get fundamental cycles, for whose congestion nothing is promised.",
        LEADER,
        SIGNALS,
    ],
    weighted: false,
    options: &[EPSILON_BY_ROOT, BLOCKS],
    pseudocode: cover::PSEUDOCODE,
    examples: &[examples::THREE_BOUGHS, examples::TWELVE, examples::MULTIGRAPH],
    yardstick: None,
    start: simulated(cover::start),
};

pub(super) const DECOMPOSITION: Algorithm = Algorithm {
    id: "congest-decomposition",
    title: "Decomposition by messages",
    summary: "Splits the edges into short cycles and a few left over. Shallow clusters are covered by cycles, and \
        those compete for their edges with random numbers (Luby's MIS).",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Theorem 12",
    departures: &[
        RECONSTRUCTED,
        "Phases end by signals on a breadth-first tree, which adds about 2D rounds to each. The theorem has no D.",
        LEADER,
    ],
    options: &[EPSILON_BY_ROOT, BLOCKS, SEED],
    pseudocode: decomposition::PSEUDOCODE,
    examples: &[examples::TWELVE, examples::VILLAGES],
    start: simulated(decomposition::start),
    ..CYCLE_COVER
};
