use super::{Algorithm, Contest, Family, Output, Profile, Score, cost, examples};
use crate::Options;
use crate::algorithms::cover::{best_cover, cycle_cover, local_cover};
use crate::algorithms::decomposition::low_diameter::{C, CONSTANTS};
use crate::algorithms::decomposition::{
    dense_hybrid, faster_longer_cycles, low_diameter, naive, shortest_first, via_cycle_cover,
};
use crate::algorithms::recursion::branching::{BLOCKS, EPSILON_BY_LOG, EPSILON_BY_ROOT};
use crate::trace::Measure::{Congestion, Leftover, Length, Operations};
use crate::trace::options::SEED;

const DECOMPOSING: Profile = Profile {
    contest: Some(Contest::Against("naive", Score::Operations)),
    measures: &[(Length, None), (Leftover, None), (Operations, None)],
    ..Profile::new(
        Output::Decomposition,
        "Split the edges into short cycles, with few edges left over.",
        "It needs less work on a large graph.",
        "a new search for each cycle",
    )
};

pub(super) const NAIVE: Algorithm = Algorithm {
    id: "naive",
    title: "Naive decomposition",
    family: Family::Decomposition,
    summary: "Splits the edges into short cycles and a few leftover edges. Wherever every vertex has three edges, \
        a search soon runs into itself. The cycles are as short as can be promised, but each costs a new search.",
    source: "Liu, Sachdeva and Yu, Short Cycles via Low-Diameter Decompositions (SODA 2019), §1",
    departures: &["All vertices that have at most 2 edges at one moment are dropped in one step."],
    weighted: false,
    options: &[],
    pseudocode: naive::PSEUDOCODE,
    examples: &[examples::WEB, examples::COMPLETE, examples::MULTIGRAPH],
    profile: Profile {
        contest: Some(Contest::AnyCycles),
        claim: "No cycle is longer than 2 log n.",
        baseline: "taking any cycle, however long",
        measures: &[(Length, None), (Leftover, None), (Operations, Some("O(mn)"))],
        sections: &["round"],
        cost_warning: cost::naive,
        ..DECOMPOSING
    },
    start: naive::start,
};

pub(super) const FASTER_LONGER_CYCLES: Algorithm = Algorithm {
    id: "faster-longer-cycles",
    title: "FasterLongerCycles",
    family: Family::Decomposition,
    summary: "Splits the edges into short cycles and some leftover edges, with no searching. It cuts the vertices \
        into blocks and fuses pairs of edges into virtual edges inside those blocks, until they close into cycles.",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), §2",
    departures: &[
        "The recursion runs level by level, not depth first. Its calls are independent, so the result is the same.",
        "Fusing also removes v–x and v–y, which the paper's proofs assume and its Figure 1 omits.",
        "Loops and the case x = y are ours, for multigraphs. Closed walks are cut into simple cycles at once, \
         not at the end.",
    ],
    weighted: false,
    options: &[EPSILON_BY_ROOT, BLOCKS],
    pseudocode: faster_longer_cycles::PSEUDOCODE,
    examples: &[examples::TWELVE, examples::COMPLETE, examples::MULTIGRAPH],
    profile: Profile {
        claim: "Its time is nearly linear, at the price of longer cycles.",
        measures: &[(Length, Some("nᵒ⁽¹⁾")), (Leftover, Some("n¹⁺ᵒ⁽¹⁾")), (Operations, Some("m + n¹⁺ᵒ⁽¹⁾"))],
        sections: &["level", "block"],
        is_recursive: true,
        practice: Some(Options::new),
        is_near_linear: true,
        ..DECOMPOSING
    },
    start: faster_longer_cycles::start,
};

const CLASSROOM: &str = "The pseudocode has the paper's constants. The classroom ones are ours: 3n for 20n; shifts of \
    rate 1/2 for 1/12; 3 vertices for 100; pieces of 3k and 1.5√m for k and 4√m; and a contracted graph keeps 1.5 \
    edges a piece, where the paper keeps 20m/k. The paper's running time does not carry over.";
const FALL_BACK: &str = "A pass that finds nothing falls back on Algorithm 6, so that every loop ends.";

pub(super) const LOW_DIAMETER: Algorithm = Algorithm {
    id: "low-diameter",
    title: "Low-diameter decomposition",
    family: Family::Decomposition,
    summary: "Splits the edges into short cycles and O(n) leftover edges. It shrinks connected pieces to single \
        vertices, finds cycles in that smaller graph, and unfolds them again.",
    source: "Liu, Sachdeva and Yu, Short Cycles via Low-Diameter Decompositions (SODA 2019), Algorithms 1 to 10",
    departures: &[
        CLASSROOM,
        FALL_BACK,
        "Line 6 of Algorithm 5 also deletes its cycles' vertices, and line 19 passes a graph with too few edges whole.",
        "The last proof promises 10n leftover edges. Lemma 3.2 gives 20n, which is what is checked.",
        "Algorithms 3 and 5 are shown as one routine, whose depth counts from 1.",
        "The paper pads Find's graph with isolated vertices, to 2n and then to 20/k times as many at each depth. They \
         count towards its limits, and are not drawn.",
    ],
    weighted: false,
    options: &[C, CONSTANTS, SEED],
    pseudocode: low_diameter::PSEUDOCODE,
    examples: &[examples::PATCHWORK, examples::NAIVE_INSIDE, examples::JUST_DENSE_ENOUGH],
    profile: Profile {
        claim: "Each pass finds many cycles at once.",
        measures: &[
            (Length, Some("O(log n)^(1/δ − 1)")),
            (Leftover, Some("O(n)")),
            (Operations, Some("O(m·n^δ)")),
        ],
        sections: &["round", "depth"],
        is_recursive: true,
        cost_warning: cost::low_diameter,
        ..DECOMPOSING
    },
    start: low_diameter::start,
};

pub(super) const VIA_CYCLE_COVER: Algorithm = Algorithm {
    id: "via-cycle-cover",
    title: "Decomposition via cycle covers",
    family: Family::Decomposition,
    summary: "Splits the edges into short cycles and at most 2n leftover edges, with no randomness. It covers the \
        edges by cycles that overlap only a little, keeps some that do not overlap at all, and repeats.",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Theorem 2",
    departures: &[
        "Reconstructed: the paper only sketches the reduction, with neighbourhood covers. Ours grows disjoint balls, \
         and claims only what it checks.",
        "It goes on until no cluster holds a cycle, which leaves at most 2n edges where the paper allows O(n log n).",
    ],
    weighted: false,
    options: &[EPSILON_BY_LOG, BLOCKS],
    pseudocode: via_cycle_cover::PSEUDOCODE,
    examples: &[examples::VILLAGES, examples::COMPLETE, examples::MULTIGRAPH, examples::DENSE],
    profile: Profile {
        claim: "Each phase finds many short cycles at once, with no randomness.",
        measures: &[
            (Length, Some("O(log² n)")),
            (Leftover, Some("O(n log n)")),
            (Operations, Some("m¹⁺ᵒ⁽¹⁾")),
        ],
        sections: &["phase"],
        recorded_bytes: 500.0,
        ..DECOMPOSING
    },
    start: via_cycle_cover::start,
};

pub(super) const DENSE_HYBRID: Algorithm = Algorithm {
    id: "dense-hybrid",
    title: "Hybrid for dense graphs",
    family: Family::Decomposition,
    summary: "Runs two decompositions in turn. FasterLongerCycles quickly uses up most edges of a dense graph, and \
        the slower low-diameter algorithm then brings its leftover down to O(n).",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Theorem 4",
    departures: &["Each half departs from its paper as it does when run alone.", CLASSROOM, FALL_BACK],
    weighted: false,
    options: &[EPSILON_BY_LOG, BLOCKS, C, CONSTANTS, SEED],
    pseudocode: dense_hybrid::PSEUDOCODE,
    examples: &[examples::TWO_HALVES],
    profile: Profile {
        contest: Some(Contest::Against("low-diameter", Score::Operations)),
        claim: "On a dense graph, the slower half sees only what the faster one leaves.",
        baseline: "the low-diameter algorithm alone",
        measures: &[
            (Length, Some("O(log n)^(1/δ)")),
            (Leftover, Some("O(n)")),
            (Operations, Some("m + n^(1 + 1.1δ)")),
        ],
        sections: &["half", "level or round", "block or depth"],
        is_recursive: true,
        cost_warning: cost::dense_hybrid,
        ..DECOMPOSING
    },
    start: dense_hybrid::start,
};

pub(super) const SHORTEST_FIRST: Algorithm = Algorithm {
    id: "shortest-first",
    title: "Shortest first (best in practice)",
    family: Family::Decomposition,
    summary: "Leaves as few edges over as we can, with no cycle longer than 2 log n. It sets aside a few edges to \
        make every degree even, then takes triangles, then longer and longer cycles.",
    source: "Cyclescope's own heuristic. It is in no paper, and has no proven running time",
    departures: &[],
    weighted: false,
    options: &[],
    pseudocode: shortest_first::PSEUDOCODE,
    examples: &[examples::LONG_WAY_ROUND, examples::COMPLETE, examples::MULTIGRAPH],
    profile: Profile {
        contest: Some(Contest::Against("naive", Score::Leftover)),
        claim: "It usually leaves far fewer edges over.",
        baseline: "the naive decomposition",
        sections: &["length"],
        cost_warning: cost::shortest_first,
        ..DECOMPOSING
    },
    start: shortest_first::start,
};

pub(super) const CYCLE_COVER: Algorithm = Algorithm {
    id: "cycle-cover",
    title: "Low-congestion cycle cover",
    family: Family::Cover,
    summary: "Puts every edge on a short cycle, such that no edge is on many. Edges between subtrees are paired \
        up through tree paths that do not overlap, so the tree's trunk is spared.",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), §3",
    departures: &[
        "Reconstructed: the paper's key task covers only edges outside the tree. Covering the bare tree edges is \
         ours, and the bound on congestion is not claimed for it.",
        "The paper leaves open how the tree is cut and when the recursion ends. We cut from the leaves up, into at \
         most max(k, 3) blocks, and stop at k edges. Cancelling repeated tree edges is ours too.",
        "The paper assumes a diameter of O(log n). Here the bound on length uses the tree's real depth.",
    ],
    weighted: false,
    options: &[EPSILON_BY_LOG, BLOCKS],
    pseudocode: cycle_cover::PSEUDOCODE,
    examples: &[examples::THREE_BOUGHS, examples::GRID, examples::MULTIGRAPH],
    profile: Profile {
        contest: Some(Contest::FundamentalCycles),
        measures: &[(Length, None), (Congestion, None), (Operations, None)],
        sections: &["level", "block"],
        is_recursive: true,
        ..Profile::new(
            Output::Cover,
            "Give every link a short detour.",
            "Few detours share a link.",
            "the fundamental cycles of one tree",
        )
    },
    start: cycle_cover::start,
};

pub(super) const LOCAL_CYCLE_COVER: Algorithm = Algorithm {
    id: "local-cycle-cover",
    title: "Local cycle cover",
    family: Family::Cover,
    summary: "Puts every edge on a cycle at most 3 times as long as the best cover needs. It covers small balls first, \
        and doubles their radius only for the edges that are still bare.",
    source: "After Parter and Yogev, Low Congestion Cycle Covers and Their Applications (SODA 2019)",
    departures: &[
        "Reconstructed: the paper uses neighbourhood covers, whose balls overlap. Ours are disjoint, and are drawn anew \
         in each pass. The limit of 3R edges is ours, and gives the factor 3.",
        "A cycle from CycleCover is turned down if one of its edges is on 8 already. No bound on congestion is claimed.",
        "CycleCover's own steps are left out. Choose it in the menu to watch them.",
    ],
    weighted: false,
    options: &[EPSILON_BY_LOG, BLOCKS, SEED],
    pseudocode: local_cover::PSEUDOCODE,
    examples: &[examples::POND, examples::GRID, examples::MULTIGRAPH],
    profile: Profile {
        contest: Some(Contest::Against("cycle-cover", Score::Longest)),
        claim: "No detour is over 3 times as long as the longest that is needed.",
        baseline: "a cover on one tree for the whole graph",
        sections: &["radius", "pass"],
        is_recursive: false,
        ..CYCLE_COVER.profile
    },
    start: local_cover::start,
};

pub(super) const BEST_COVER: Algorithm = Algorithm {
    id: "best-cover",
    title: "Best cover (best in practice)",
    family: Family::Cover,
    summary: "Finds a cover whose longest cycle is as short as can be, with as little congestion as we can reach. \
        Each edge takes the short cycle that spares busy edges most, and poor choices are made again.",
    source: "Cyclescope's own heuristic. It is in no paper. Its length is exact, and its congestion has no proven bound",
    departures: &[],
    weighted: false,
    options: &[best_cover::BUDGET],
    pseudocode: best_cover::PSEUDOCODE,
    examples: &[examples::SECOND_THOUGHTS, examples::POND, examples::GRID, examples::MULTIGRAPH],
    profile: Profile {
        claim: "No cover has shorter detours, and few share a link.",
        sections: &[],
        cost_warning: cost::best_cover,
        ..LOCAL_CYCLE_COVER.profile
    },
    start: best_cover::start,
};
