use super::{Algorithm, Family, Optimum, Output, Profile, decompositions, designs, examples, message_cost};
use crate::algorithms::congest::cycles::{cover, decomposition};
use crate::algorithms::congest::design::{k_ecss, mst, three_ecss, two_ecss};
use crate::algorithms::congest::{basics, gather};
use crate::algorithms::network_design::K;
use crate::algorithms::recursion::branching::{BLOCKS, EPSILON_BY_ROOT};
use crate::trace::Measure::{Congestion, Leftover, Length, Ratio, Rounds};
use crate::trace::options::SEED;

const LEADER: &str =
    "The first vertex is the leader, without an election, and vertices know their neighbours' names.";
const SIGNALS: &str = "A phase whose length nobody knows ends by signals on the breadth-first tree. Their rounds are counted too.";
const COINS: &str = "Fragments merge by coin tosses, where Kutten and Peleg's algorithm is deterministic. That can cost \
    a factor of log n in place of log* n.";
const SCHEDULE: &str = "p doubles every ⌈log n⌉ iterations, where the proof wants a larger constant multiple. Ratings \
    are found anew only after edges have joined.";
const LOCAL: &str = "Nothing spans the network, so a wider one takes hardly more rounds.";
const RECONSTRUCTED: &str =
    "The paper states this result and leaves the algorithm to its full version. This is our reconstruction.";

const TIMETABLE: &str = "Vertices are told n, and each phase has a fixed length that follows from it. A cluster that \
    overruns one gives up for that iteration. The silent rounds are counted, up to the last message.";

/// The same problem as a sequential algorithm's, solved by messages.
const fn by_messages(output: Output, problem: &'static str) -> Profile {
    Profile {
        measures: &[(Rounds, None)],
        sections: &["", "phase"],
        ..Profile::new(
            output,
            problem,
            "No computer needs to learn the whole network.",
            "gathering everything at a leader",
        )
    }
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
    profile: Profile {
        claim: "The rounds grow with the diameter alone.",
        ..by_messages(Output::Tree, "Give every computer a shortest route to a leader.")
    },
    start: basics::breadth_first,
};

pub(super) const CONVERGECAST: Algorithm = Algorithm {
    id: "congest-convergecast",
    title: "Convergecast",
    summary: "Adds up a number from every vertex, here its degree. Sums are formed on the way up a tree, so each \
        edge carries just one.",
    departures: &[LEADER, SIGNALS],
    pseudocode: basics::CONVERGECAST,
    profile: Profile {
        claim: "One sum crosses each link of the tree.",
        ..by_messages(Output::Tree, "Add up a number from every computer.")
    },
    start: basics::convergecast,
    ..BREADTH_FIRST
};

pub(super) const BROADCAST: Algorithm = Algorithm {
    id: "congest-broadcast",
    title: "Broadcast",
    summary: "Tells every vertex a list that only the root knows. The items follow one another down a tree, so the \
        rounds are its height plus their number, not the product.",
    pseudocode: basics::BROADCAST,
    profile: Profile {
        claim: "The rounds are about the tree's height plus the list's length.",
        baseline: "waiting for each item to arrive before sending the next",
        ..by_messages(Output::Tree, "Tell every computer a list that only the leader knows.")
    },
    start: basics::broadcast,
    ..BREADTH_FIRST
};

pub(super) const UPCAST: Algorithm = Algorithm {
    id: "congest-upcast",
    title: "Pipelined upcast",
    summary: "Brings many sums to the root at once, here the number of vertices of each degree. They travel in \
        sorted order, one right behind another.",
    pseudocode: basics::UPCAST,
    profile: Profile {
        claim: "The rounds are about the tree's height plus the number of sums.",
        baseline: "one convergecast after another",
        ..by_messages(Output::Tree, "Bring many sums to the leader.")
    },
    start: basics::upcast,
    ..CONVERGECAST
};

pub(super) const GATHER: Algorithm = Algorithm {
    id: "congest-gather",
    title: "Gathering at a leader",
    summary: "The plain way to solve any problem by messages: every edge goes up to the leader, who works out the \
        answer alone. Here that is two cheapest forests, at most 2n edges, which go back to their ends.",
    source: "The folklore baseline of the CONGEST model",
    weighted: true,
    pseudocode: gather::PSEUDOCODE,
    examples: &[examples::BOTTLENECK, examples::TWO_CLIQUES, examples::TOWNS],
    profile: Profile {
        claim: "It is quick unless many edges must cross one link on their way to the leader.",
        baseline: "a program of its own for each problem",
        cost_warning: message_cost::gather,
        ..by_messages(Output::Subgraph, "Let one computer learn the whole network, and decide for all.")
    },
    start: gather::start,
    ..BREADTH_FIRST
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
    profile: by_messages(Output::Tree, "Connect all the computers by the lightest links."),
    start: mst::start,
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
    examples: &[examples::COAST, examples::TWO_CLIQUES, examples::VALLEY, examples::TOWNS],
    profile: Profile {
        measures: &[(Ratio, Some("O(log n)")), (Rounds, None)],
        optimum: Some(Optimum::Connectivity(2)),
        sections: &["iteration", "phase"],
        cost_warning: message_cost::two_ecss,
        ..by_messages(Output::Subgraph, designs::TWO_ECSS.profile.problem)
    },
    start: two_ecss::start,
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
    profile: Profile {
        claim: "Computers learn only the links that are chosen.",
        measures: &[(Ratio, Some("O(k log n) in expectation")), (Rounds, None)],
        optimum: Some(Optimum::ChosenConnectivity),
        sections: &["iteration", "phase"],
        cost_warning: message_cost::k_ecss,
        ..by_messages(Output::Subgraph, designs::K_ECSS.profile.problem)
    },
    start: k_ecss::start,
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
    profile: Profile {
        measures: &[(Ratio, Some("O(log n) in expectation")), (Rounds, None)],
        optimum: Some(Optimum::Connectivity(3)),
        sections: &["iteration", "phase"],
        cost_warning: message_cost::three_ecss,
        ..by_messages(Output::Subgraph, designs::THREE_ECSS.profile.problem)
    },
    start: three_ecss::start,
    ..MST
};

pub(super) const CYCLE_COVER: Algorithm = Algorithm {
    id: "congest-cycle-cover",
    title: "Cycle cover by messages",
    family: Family::Distributed,
    summary: "Puts every edge on a cycle, with few cycles on any one edge. Small clusters work side by side, \
        with no leader, and nobody knows a whole virtual edge: its two ends talk along its walk.",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Lemma 11",
    departures: &[
        RECONSTRUCTED,
        TIMETABLE,
        "The lemma takes every edge to lie on a short cycle. Here clusters grow for as long as an edge is bare, so a \
         bridge or a long shortest cycle costs rounds in proportion.",
        "Bare tree edges get fundamental cycles of their cluster, for whose congestion nothing is promised.",
    ],
    weighted: false,
    options: &[EPSILON_BY_ROOT, BLOCKS, SEED],
    pseudocode: cover::PSEUDOCODE,
    examples: &[examples::POND_IN_HALVES, examples::VILLAGES, examples::MULTIGRAPH],
    profile: Profile {
        measures: &[(Length, None), (Congestion, None), (Rounds, None)],
        claim: LOCAL,
        sections: &["iteration", "phase"],
        cost_warning: message_cost::cycles,
        ..by_messages(Output::Cover, decompositions::CYCLE_COVER.profile.problem)
    },
    start: cover::start,
};

pub(super) const DECOMPOSITION: Algorithm = Algorithm {
    id: "congest-decomposition",
    title: "Decomposition by messages",
    summary: "Splits the edges into short cycles and a few left over. Shallow clusters are covered by cycles, and \
        those compete for their edges with random numbers (Luby's MIS).",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Theorem 12",
    departures: &[
        RECONSTRUCTED,
        TIMETABLE,
        "Luby's algorithm runs for a fixed time, so its set need not be maximal. At most 2n edges are left over, \
         where the theorem allows O(n log n).",
    ],
    pseudocode: decomposition::PSEUDOCODE,
    examples: &[examples::TWELVE, examples::VILLAGES],
    profile: Profile {
        measures: &[(Length, None), (Leftover, None), (Rounds, None)],
        claim: LOCAL,
        sections: &["iteration", "phase"],
        cost_warning: message_cost::cycles,
        ..by_messages(Output::Decomposition, decompositions::NAIVE.profile.problem)
    },
    start: decomposition::start,
    ..CYCLE_COVER
};
