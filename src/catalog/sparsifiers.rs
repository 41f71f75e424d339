use super::decompositions::{
    DENSE_HYBRID, FASTER_LONGER_CYCLES, LOW_DIAMETER, NAIVE, SHORTEST_FIRST, VIA_CYCLE_COVER,
};
use super::{Algorithm, Contest, Family, Output, Profile, Score, cost, examples};
use crate::Options;
use crate::algorithms::decomposition::shortest_first;
use crate::algorithms::sparsify::settings::{ACCURACY, KEEP, Subroutine, TOLERANCE};
use crate::algorithms::sparsify::{
    degree_preserving, determinant, eulerian, independent_sampling, resistances, spectral_sketch,
};
use crate::trace::options::{OptionRange, OptionSpec, SEED};

const RECONSTRUCTED: &str = "Reconstructed: the papers only state this result of Chu et al. (FOCS 2018). The \
    construction is ours, was not checked against that source, and claims only what it measures.";
const CONSTANTS: &str = "The published constants would remove no edge at these sizes. Sampling goes on until the share \
    to keep is reached, or a rule of thumb says that ε would be passed.";
const WEIGHTS: &str = "Weights are not split into powers of two. Where those on a cycle differ, the losing edges give \
    up what the lightest of them has, and the coin is biased so that every mean stays right.";
const TREE: &str = "Each round also protects a spanning tree, so that the graph cannot fall apart. Resistances are \
    found once, in the original graph.";
const SWEEPS: &str =
    "Parts come from sweep cuts along a short random walk, once, and are not proved to be expanders.";

const SUBROUTINES: [&Algorithm; 6] =
    [&SHORTEST_FIRST, &NAIVE, &FASTER_LONGER_CYCLES, &LOW_DIAMETER, &VIA_CYCLE_COVER, &DENSE_HYBRID];

const DECOMPOSITION: OptionSpec = OptionSpec {
    name: "decomposition",
    label: "Decomposition",
    help: "The algorithm that finds the cycles. The fewer edges it leaves over, the further sampling can go.",
    range: OptionRange::Choice { choices: &ids(SUBROUTINES) },
};

const fn ids<const N: usize>(algorithms: [&Algorithm; N]) -> [&'static str; N] {
    let (mut ids, mut index) = ([""; N], 0);
    while index < N {
        ids[index] = algorithms[index].id;
        index += 1;
    }
    ids
}

fn chosen(options: &Options) -> Subroutine {
    let found = SUBROUTINES.into_iter().find(|each| each.id == options.choice(&DECOMPOSITION));
    let &Algorithm { id, start, .. } = found.unwrap_or(SUBROUTINES[0]);
    Subroutine { id, start: if id == SHORTEST_FIRST.id { shortest_first::start_plain } else { start } }
}

const CYCLE_SAMPLING: Profile = Profile {
    contest: Some(Contest::Against("independent-sampling", Score::DegreeError)),
    sections: &["round", "bucket"],
    cost_warning: cost::cycle_sampling,
    ..Profile::new(
        Output::Sparsifier,
        "Keep a graph's behaviour with fewer edges.",
        "Degrees stay exact.",
        "sampling each edge by itself",
    )
};

pub(super) const DEGREE_PRESERVING: Algorithm = Algorithm {
    id: "degree-preserving",
    title: "Degree-preserving sparsifier",
    family: Family::Sparsifier,
    summary: "Thins a graph out while every vertex keeps its weighted degree. On each short even cycle a coin decides \
        whether the odd or the even edges double, and the others vanish.",
    source: "Liu, Sachdeva and Yu, Short Cycles via Low-Diameter Decompositions (SODA 2019), §1.1, and Parter and \
        Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), §1.2",
    departures: &[RECONSTRUCTED, CONSTANTS, WEIGHTS, TREE],
    weighted: true,
    options: &[KEEP, TOLERANCE, DECOMPOSITION, SEED],
    pseudocode: degree_preserving::PSEUDOCODE,
    examples: &[
        examples::LINKED_CLUBS,
        examples::NINE_FRIENDS,
        examples::CROWD,
        examples::THIN_CUT,
        examples::TWO_CLUBS,
    ],
    profile: Profile { practice: Some(Options::new), ..CYCLE_SAMPLING },
    start: |graph, options, tracer| degree_preserving::start(graph, options, chosen(options), tracer),
};

pub(super) const SPECTRAL_SKETCH: Algorithm = Algorithm {
    id: "spectral-sketch",
    title: "Spectral sketch",
    summary: "Thins a graph out while resistances, and xᵀLx for any one x that is fixed beforehand, hardly change. It samples cycles only inside \
        well-connected parts, where a resistance depends on little but the degrees.",
    departures: &[RECONSTRUCTED, CONSTANTS, SWEEPS, WEIGHTS, TREE],
    pseudocode: spectral_sketch::PSEUDOCODE,
    examples: &[examples::THIN_CUT, examples::TWO_CLUBS, examples::CROWD],
    profile: Profile {
        contest: Some(Contest::Against("degree-preserving", Score::QuadraticError)),
        claim: "For a fixed x, xᵀLx changes far less than the spectral error, since thin cuts stay exact.",
        baseline: "sampling cycles across thin cuts too",
        ..CYCLE_SAMPLING
    },
    start: |graph, options, tracer| spectral_sketch::start(graph, options, chosen(options), tracer),
    ..DEGREE_PRESERVING
};

pub(super) const EULERIAN: Algorithm = Algorithm {
    id: "eulerian",
    title: "Eulerian sparsifier",
    summary: "Thins out a directed graph in which as much weight enters each vertex as leaves it, and keeps that \
        balance. On each short cycle a coin picks a way round: arcs that follow it double, and the others vanish.",
    source: "Liu, Sachdeva and Yu, Short Cycles via Low-Diameter Decompositions (SODA 2019), Theorem 1.6",
    pseudocode: eulerian::PSEUDOCODE,
    examples: &[examples::LINKED_TOURNAMENTS, examples::TOURNAMENT, examples::LARGE_TOURNAMENT],
    profile: Profile {
        claim: "As much weight enters each vertex as leaves it, exactly.",
        reads_directions: true,
        ..CYCLE_SAMPLING
    },
    start: |graph, options, tracer| eulerian::start(graph, options, chosen(options), tracer),
    ..DEGREE_PRESERVING
};

pub(super) const INDEPENDENT_SAMPLING: Algorithm = Algorithm {
    id: "independent-sampling",
    title: "Independent sampling (baseline)",
    summary: "Keeps each edge by itself, with a chance that follows its weight times its resistance. It needs no \
        cycles, but degrees drift, and resistances with them.",
    source: "Spielman and Srivastava's sampling by effective resistances, the baseline for cycle sampling",
    departures: &[
        "Reconstructed: this is recalled, and was not checked against its source.",
        "The share to keep is met on average, not in each run. With few edges the graph may fall apart.",
    ],
    options: &[KEEP, TOLERANCE, SEED],
    pseudocode: independent_sampling::PSEUDOCODE,
    profile: Profile::new(
        Output::Sparsifier,
        CYCLE_SAMPLING.problem,
        "Edges that matter most are likeliest to stay.",
        "giving every edge the same chance",
    ),
    start: |graph, options, tracer| independent_sampling::start(graph, options, chosen(options), tracer),
    ..DEGREE_PRESERVING
};

pub(super) const RESISTANCES: Algorithm = Algorithm {
    id: "resistances",
    title: "Effective resistances",
    summary: "Estimates how hard it is to drive a current from one vertex to another. It thins the graph to a sketch, \
        and solves only on that: once for each of a few pairs, or with random currents for many pairs at once.",
    departures: &[
        RECONSTRUCTED,
        "Systems are solved by conjugate gradients with an approximate Cholesky factor, and many pairs share plain \
         random projections, so the published running time is not claimed.",
        "The potentials and the exact values come from solves on the whole graph that are no part of the algorithm.",
        SWEEPS,
        WEIGHTS,
    ],
    source: "Liu, Sachdeva and Yu, Short Cycles via Low-Diameter Decompositions (SODA 2019), Theorem 1.5, and \
        Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Theorem 9",
    options: &[resistances::PAIRS, ACCURACY, DECOMPOSITION, SEED],
    pseudocode: resistances::PSEUDOCODE,
    examples: &[examples::WIRED_CLUBS, examples::TWELVE_WIRED, examples::MESH],
    profile: Profile {
        contest: Some(Contest::WholeGraph(Score::Edges)),
        claim: "All the solving is done on a sparser graph.",
        baseline: "solving on the whole graph",
        sections: &[],
        problem: "Find how well two vertices are connected, as an electrical resistance.",
        ..CYCLE_SAMPLING
    },
    start: |graph, options, tracer| resistances::start(graph, options, chosen(options), tracer),
    ..DEGREE_PRESERVING
};

pub(super) const DETERMINANT: Algorithm = Algorithm {
    id: "determinant",
    title: "Counting spanning trees",
    summary: "Estimates the number of spanning trees, which is a determinant of the Laplacian. It splits the graph \
        in two, replaces one half by random walks through it, and counts two smaller graphs in the same way.",
    source: "Parter and Yogev, Optimal Short Cycle Decomposition in Almost Linear Time (ICALP 2019), Corollary 10",
    departures: &[
        "Reconstructed: the paper only states this result, which builds on Durfee et al. The construction is ours, \
         and was not checked against that source.",
        "Only the whole graph is sketched. All leverages are coarse, and more walks make up for that, so \
         Corollary 10's running time is not claimed.",
        "The copies of an edge draw their first moves from equal slices of chance, which steadies the estimate. \
         A complement that falls apart is drawn again.",
        "The exact count is no part of the algorithm. At these sizes it is the faster way.",
        SWEEPS,
        WEIGHTS,
    ],
    options: &[ACCURACY, DECOMPOSITION, SEED],
    pseudocode: determinant::PSEUDOCODE,
    examples: &[examples::COUNTED_CLUBS, examples::TWELVE_COUNTED, examples::COUNTED_MESH],
    profile: Profile {
        is_recursive: true,
        cost_warning: cost::determinant,
        ..Profile::new(
            Output::TreeCount,
            "Count the spanning trees.",
            "Random walks stand in for elimination, and give nearly the same count.",
            "exact elimination, which is faster at these sizes",
        )
    },
    start: |graph, options, tracer| determinant::start(graph, options, chosen(options), tracer),
    ..DEGREE_PRESERVING
};
