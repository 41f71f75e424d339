//! A cover whose cycles are nearly as short as can be, by neighbourhood covers. This is our reconstruction.
//!
//! One tree for the whole graph gives cycles as long as the graph is wide. Trees in small balls give short ones,
//! so the balls start small, and grow only for the edges that need it.
//!
//! A pass's first ball is whole, and its edge gets a cycle if the ball holds one. So R doubles only when some
//! edge has no cycle of 2R + 1 edges. No cycle of more than 3R is kept, hence none is over 3 times the least length.

use super::loads::Loads;
use super::router::{Limits, Router};
use super::{BRIDGES, Covering, RETURN, find_bridges, key_task};
use crate::algorithms::recursion::branching::{EPSILON_BY_LOG, blocks_per_level};
use crate::check::cycles;
use crate::graph::{EdgeId, Forest, Graph, Multigraph, NONE, Random, SharedSort, VertexId};
use crate::trace::{Event, Group, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const SCALE: Line = "for R = 1, 2, 4, …, while an edge is bare:";
const PASS: Line = "  repeat until two passes gain nothing:";
const CARVE: Line = "    carve disjoint balls of radius R at bare edges";
const COVER: Line = "    run CycleCover in each ball";
const KEEP: Line = "    keep useful, uncrowded cycles ≤ 3R long";
const COMPLETE: Line = "    find such a cycle for each bare tree edge";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["LocalCycleCover(G, ε)", BRIDGES, SCALE, PASS, CARVE, COVER, KEEP, COMPLETE, RETURN]];

/// CycleCover knows nothing of earlier passes, so its cycles are turned down on an edge that has this many.
const CROWDED: u32 = 8;
/// After looking at this many edges, the search for a tree edge's cycle takes the best that it has.
const PATIENCE: usize = 2000;

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let (k, random) = (blocks_per_level(&graph, options, &EPSILON_BY_LOG), Random::new(options.seed()));
    Ok(Box::pin(async move { solve(&graph, k, random, &tracer).await }))
}

async fn solve(graph: &Graph, k: u32, mut random: Random, tracer: &Tracer) -> Outcome {
    let (shape, bridges) = (graph.shape(), find_bridges(graph, tracer).await);
    let mut bare: Vec<EdgeId> = shape.edges().filter(|edge| bridges.binary_search(edge).is_err()).collect();
    let mut state = State { graph, k, radius: 0, loads: Loads::new(shape), router: Router::new(shape) };
    while !bare.is_empty() {
        state.radius = (2 * state.radius).max(1);
        let opening = || describe_scale(state.radius, bare.len());
        let scale = tracer.at_level(state.radius.ilog2() + 1).section(SCALE, opening).await;
        let (mut pass, mut fruitless) = (0, 0);
        while fruitless < 2 && !bare.is_empty() {
            pass += 1;
            random.shuffle(&mut bare);
            let balls = Balls::carve(shape, &bare, state.radius, &mut random, tracer);
            let inside =
                scale.section(CARVE, || balls.describe(pass, state.radius, bare.len(), fruitless)).await;
            state.cover(&balls, &inside).await;
            let before = bare.len();
            bare.retain(|&edge| state.loads.of(edge) == 0);
            tracer.count(before);
            fruitless = if bare.len() < before { 0 } else { fruitless + 1 };
        }
    }
    let covering = Covering::new(graph, state.loads.cycles, bridges, tracer).await;
    let (promise, length) = match covering.least_length {
        Some(least) => ("at most 3 times the least possible", least),
        None => ("at most 3 times the last radius", state.radius),
    };
    let checks = vec![cycles::longest(shape, &covering.cycles, promise, 3.0 * f64::from(length))];
    covering.conclude(graph, checks, "", tracer).await
}

fn describe_scale(radius: u32, bare: usize) -> (String, Event, String) {
    let bare = format!("{} {} bare", words::count(bare, "edge"), words::agree(bare, "is", "are"));
    let narration = match radius {
        1 => format!("{bare}. Small balls come first, since a shallow tree closes only short cycles."),
        _ => format!(
            "{bare} after two passes that gained nothing, so some edge has no cycle of up to {} edges. The radius \
             doubles to {}.",
            words::grouped(radius as usize + 1),
            words::grouped(radius as usize),
        ),
    };
    (format!("Radius {radius}"), Event::Iteration, narration)
}

/// Disjoint balls, each with a breadth-first tree.
struct Balls {
    /// The edge that each ball was carved for.
    seeds: Vec<EdgeId>,
    /// The edges that have both ends in one ball, each with its load under that ball's fundamental cycles.
    inside: Vec<(EdgeId, u32)>,
    /// A vertex in no ball is its own centre.
    centre_of: Vec<VertexId>,
    forest: Forest,
}

impl Balls {
    fn carve(shape: &Multigraph, bare: &[EdgeId], radius: u32, random: &mut Random, tracer: &Tracer) -> Self {
        let (mut centre_of, mut seeds, mut inside) =
            (vec![NONE; shape.vertex_count()], Vec::new(), Vec::new());
        for &seed in bare {
            if shape.ends(seed).iter().any(|&end| centre_of[end as usize] != NONE) {
                continue;
            }
            let centre = shape.ends(seed)[random.below(2) as usize];
            centre_of[centre as usize] = centre;
            seeds.push(seed);
            let (mut members, mut next) = (vec![(centre, 0)], 0);
            while let Some(&(vertex, depth)) = members.get(next) {
                next += 1;
                tracer.count(shape.degree(vertex));
                for incidence in shape.incidences(vertex) {
                    let owner = &mut centre_of[incidence.neighbour as usize];
                    if *owner == NONE && depth < radius {
                        *owner = centre;
                        members.push((incidence.neighbour, depth + 1));
                    }
                    inside.extend(
                        (*owner == centre && vertex <= incidence.neighbour).then_some(incidence.edge),
                    );
                }
            }
        }
        inside.sort_unstable();
        inside.dedup();
        (0..)
            .zip(&mut centre_of)
            .filter(|each| *each.1 == NONE)
            .for_each(|(vertex, centre)| *centre = vertex);
        let within = shape.of_edges(&inside);
        let forest = Forest::within_parts(&within, &centre_of);
        let loads = forest.fundamental_loads(&within);
        tracer.count(2 * inside.len());
        let forest = forest.with_edges_named(&inside);
        Self { seeds, inside: inside.into_iter().zip(loads).collect(), centre_of, forest }
    }

    fn describe(&self, pass: u32, radius: u32, bare: usize, fruitless: u32) -> (String, Event, String) {
        let trees = self.forest.each_tree().filter(|tree| tree.len() > 1);
        let clusters = trees.map(|tree| Group::of_subtree(&self.forest, tree.to_vec())).collect();
        let narration = format!(
            "{}In random order, each bare edge with both ends unclaimed lets one of them claim the unclaimed vertices within {}. These balls are the clusters: {} for the {}.",
            if fruitless > 0 { "The last pass gained nothing. " } else { "" },
            words::count(radius as usize, "step"),
            words::grouped(self.seeds.len()),
            words::count(bare, "bare edge"),
        );
        let arrivals =
            (0..self.centre_of.len() as u32).map(|vertex| self.forest.depth(vertex).into()).collect();
        (
            format!("Pass {pass}"),
            Event::Clusters { clusters, cut: vec![], arrivals, shifts: vec![] },
            narration,
        )
    }
}

struct State<'a> {
    graph: &'a Graph,
    k: u32,
    radius: u32,
    loads: Loads,
    router: Router<'a>,
}

impl State<'_> {
    async fn cover(&mut self, balls: &Balls, tracer: &Tracer) {
        let (graph, most_edges) = (self.graph, 3 * self.radius);
        let is_in_tree = |edge| graph.ends(edge).iter().any(|&end| balls.forest.parent_edge(end) == edge);
        let on_cycles = balls.inside.iter().filter(|&&(edge, load)| load > 0 && self.loads.of(edge) == 0);
        let (mut rest, outside): (Vec<_>, Vec<_>) =
            on_cycles.map(|each| each.0).partition(|&edge| is_in_tree(edge));

        let mut offered =
            key_task::cover(graph, &balls.forest, &outside, self.k, 0, &tracer.muted()).await.cycles;
        offered.retain(|cycle| cycle.len() <= most_edges as usize);
        offered.shared_sort_by_key(Vec::len);
        for cycle in offered {
            if cycle.iter().all(|&edge| self.loads.of(edge) < CROWDED) {
                self.keep(cycle, KEEP, "comes from CycleCover in its ball", tracer).await;
            }
        }

        // A seed is outside its tree only if it is a loop or has a twin.
        rest.extend(balls.seeds.iter().filter(|&&seed| !is_in_tree(seed)));
        for edge in rest {
            if self.loads.of(edge) == 0 {
                let centre = balls.centre_of[graph.ends(edge)[0] as usize];
                let is_inside =
                    |edge| graph.ends(edge).iter().all(|&end| balls.centre_of[end as usize] == centre);
                let limits = Limits { most_edges, patience: PATIENCE, ..Limits::NONE };
                let cycle =
                    self.router.cycle(edge, limits, &|edge| is_inside(edge).then(|| self.loads.price(edge)));
                tracer.count(self.router.looked);
                let cycle = cycle.expect("a fundamental cycle of the ball would do");
                self.keep(
                    cycle,
                    COMPLETE,
                    "is found by a search in its ball that avoids crowded edges",
                    tracer,
                )
                .await;
            }
        }
    }

    async fn keep(&mut self, cycle: Vec<EdgeId>, line: Line, origin: &str, tracer: &Tracer) {
        tracer.count(cycle.len());
        let gain = cycle.iter().filter(|&&edge| self.loads.of(edge) == 0).count();
        if gain > 0 {
            let narration = || {
                let (name, gain) = (self.graph.cycle_name(&cycle), words::count(gain, "bare edge"));
                format!("{name}, of length {}, {origin}. It covers {gain}.", cycle.len())
            };
            tracer
                .step(line, || (Event::Cycle { edges: cycle.clone(), replaces: vec![] }, narration()))
                .await;
            self.loads.add(cycle);
        }
    }
}
