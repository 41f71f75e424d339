//! Our own cover, for when one simply wants the shortest cycles there can be, and few on any edge.
//!
//! The length is settled first, by the edge whose shortest cycle is longest. Within that length every edge has
//! room to choose, and takes the cycle that spares busy edges, as wires are routed on a chip.

use super::least_length::Survey;
use super::loads::Loads;
use super::router::{Limits, Router};
use super::{BRIDGES, Covering, RETURN, find_bridges};
use crate::check::cycles;
use crate::graph::{EdgeId, Graph, NONE, radix};
use crate::trace::options::{OptionRange, OptionSpec};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const LEAST: Line = "L ← the longest of the edges' shortest cycles";
const ROUTE: Line = "for each bare edge, hardest first:";
const CHEAPEST: Line = "  add its cheapest cycle of length ≤ L; an edge on j cycles costs 4^j";
const IMPROVE: Line = "while it helps and the budget lasts:";
const DROP: Line = "  drop a cycle that no edge needs";
const RIP_UP: Line = "  reroute a cycle on a busiest edge, if cheaper";
const INSIST: Line = "  if stuck above 3, raise the busiest edges' cost";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["BestCover(G)", BRIDGES, LEAST, ROUTE, CHEAPEST, IMPROVE, DROP, RIP_UP, INSIST, RETURN]];

/// Above this congestion, insisting nearly always helps. At or below it, it seldom does.
const TOLERABLE: u32 = 3;
/// How often it insists without lowering the congestion before it gives up.
const MOST_ATTEMPTS: u32 = 60;

pub(crate) const BUDGET: OptionSpec = OptionSpec {
    name: "budget",
    label: "Budget",
    help: "The work allowed for low congestion, in millions of edges looked at. The length is the least whatever it is.",
    range: OptionRange::Integer { min: 0.0, max: 1e6, default: Some(30.0) },
};

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let budget = options.number(&BUDGET) as u64 * 1_000_000;
    Ok(Box::pin(async move { solve(&graph, budget, &tracer).await }))
}

async fn solve(graph: &Graph, budget: u64, tracer: &Tracer) -> Outcome {
    let aim = "The aim is to put every edge but the bridges on a cycle: first with the longest cycle as short as it \
        can be, and then with few cycles on any one edge.";
    tracer.step(BRIDGES, || (Event::Opening, aim.to_owned())).await;
    let (shape, bridges) = (graph.shape(), find_bridges(graph, tracer).await);
    let mut survey = Survey::new(shape, vec![NONE; shape.edge_count()]);
    bridges.iter().for_each(|&edge| survey.lengths[edge as usize] = 0);
    for edge in shape.edges() {
        // Exact lengths only give a better order, so they get a small part of the budget.
        let enough = if survey.looked < budget / 8 { 3 } else { NONE };
        survey.visit(edge, enough, tracer).await;
    }
    let Survey { lengths, record, looked, .. } = survey;
    tracer.count(looked as usize);

    let mut state = State {
        graph,
        longest: record.len() as u32,
        loads: Loads::new(shape),
        router: Router::new(shape),
        through: vec![Vec::new(); shape.edge_count()],
        end_of_budget: tracer.operations() + budget,
    };
    let mut aside = "";
    if !record.is_empty() {
        let narration = || {
            format!(
                "The shortest cycle through {} has {}, so no cover can do with less. No other edge needs more.",
                graph.edge_name(record[0]),
                words::count(record.len(), "edge"),
            )
        };
        tracer.step(LEAST, || (Event::Hardest { cycle: record.clone() }, narration())).await;
        state.route_all(&lengths, bridges.len(), tracer).await;
        // Edge-disjoint cycles take an even number of edges at each vertex.
        let mut is_odd: Vec<bool> = shape.vertices().map(|vertex| shape.degree(vertex) % 2 == 1).collect();
        bridges.iter().flat_map(|&edge| shape.ends(edge)).for_each(|end| is_odd[end as usize] ^= true);
        let floor = 1 + u32::from(is_odd.contains(&true));
        state.improve(floor, tracer).await;
        if state.loads.greatest() == floor {
            aside = "No cover has less congestion. ";
        } else if state.budget_left(tracer) == 0 {
            aside = "The budget ran out, and a greater one may lower that. ";
        }
    }
    let mut cycles = state.loads.cycles;
    cycles.retain(|cycle| !cycle.is_empty());
    let checks = vec![cycles::longest(shape, &cycles, "the least possible", record.len() as f64)];
    Covering { cycles, bridges, least_length: Some(state.longest) }
        .conclude(graph, checks, aside, tracer)
        .await
}

struct State<'a> {
    graph: &'a Graph,
    longest: u32,
    loads: Loads,
    router: Router<'a>,
    /// For each edge, the cycles on it.
    through: Vec<Vec<u32>>,
    /// In operations.
    end_of_budget: u64,
}

impl State<'_> {
    fn budget_left(&self, tracer: &Tracer) -> u64 {
        self.end_of_budget.saturating_sub(tracer.operations())
    }

    /// Also says whether the search ran to its end, so that no cycle is cheaper.
    fn route(&mut self, edge: EdgeId, patience: u64, tracer: &Tracer) -> (Vec<EdgeId>, bool) {
        let patience = patience.min(u32::MAX.into()) as usize;
        let limits = Limits { most_edges: self.longest, patience, ..Limits::NONE };
        let cycle = self.router.cycle(edge, limits, &|edge| Some(self.loads.price(edge)));
        tracer.count(self.router.looked);
        (cycle.expect("every edge has a cycle that short"), self.router.looked <= patience)
    }

    fn price(&self, cycle: &[EdgeId]) -> u64 {
        cycle.iter().map(|&edge| self.loads.price(edge)).sum()
    }

    async fn add(&mut self, (cycle, is_cheapest): (Vec<EdgeId>, bool), line: Line, tracer: &Tracer) {
        let narration = || {
            format!(
                "{} is on no cycle yet, and gets {}. It costs {}, the least {} for a cycle of at most {}.",
                self.graph.edge_name(cycle[0]),
                self.graph.cycle_name(&cycle),
                words::number(self.price(&cycle) as f64),
                if is_cheapest { "there is" } else { "that a short search found" },
                words::count(self.longest as usize, "edge"),
            )
        };
        tracer.step(line, || (Event::Cycle { edges: cycle.clone(), replaces: vec![] }, narration())).await;
        cycle.iter().for_each(|&edge| self.through[edge as usize].push(self.loads.cycles.len() as u32));
        self.loads.add(cycle);
    }

    async fn route_all(&mut self, lengths: &[u32], bridges: usize, outer: &Tracer) {
        let narration = "Edges with the least choice go first. A bare edge costs 1, an edge on one cycle 4, on two 16, \
            so new cycles steer round busy edges.";
        let tracer =
            outer.section(ROUTE, || ("Routing".to_owned(), Event::Phase, narration.to_owned())).await;
        for edge in radix::order(&lengths.iter().map(|&length| u64::from(!length)).collect::<Vec<_>>()) {
            if lengths[edge as usize] > 0 && self.loads.of(edge) == 0 {
                // A cycle covers several bare edges, so a search may have several edges' share.
                let share = self.budget_left(outer) / (self.loads.bare_count() - bridges) as u64;
                let found = self.route(edge, 4 * share, outer);
                self.add(found, CHEAPEST, &tracer).await;
            }
        }
    }

    /// Each change lowers the sum of the edges' prices, and those are raised only so often, so this ends.
    async fn improve(&mut self, floor: u32, outer: &Tracer) {
        let (mut section, mut attempts, mut stuck_at) = (None, 0, NONE);
        loop {
            let (mut has_changed, busy) = (false, self.loads.greatest());
            for index in (0..self.loads.cycles.len()).rev() {
                outer.tick().await;
                let may_reroute = self.loads.greatest() > floor && self.budget_left(outer) > 0;
                let Some(substitutes) = self.substitutes(index, if may_reroute { busy } else { NONE }, outer)
                else {
                    continue;
                };
                if section.is_none() {
                    let narration =
                        "Every edge has a cycle now, but early ones were chosen without knowing the later.";
                    let opening = || ("Second thoughts".to_owned(), Event::Phase, narration.to_owned());
                    section = Some(outer.section(IMPROVE, opening).await);
                }
                let tracer = section.as_ref().unwrap_or(outer);
                self.withdraw(index as u32, substitutes.len(), tracer).await;
                for found in substitutes {
                    self.add(found, RIP_UP, tracer).await;
                }
                has_changed = true;
            }
            if !has_changed {
                attempts = if busy < stuck_at { 1 } else { attempts + 1 };
                stuck_at = stuck_at.min(busy);
                if busy <= TOLERABLE || attempts > MOST_ATTEMPTS || self.budget_left(outer) == 0 {
                    return;
                }
                self.loads.surcharge_busiest();
            }
        }
    }

    /// Cheaper cycles for the edges that only this one covers. They are sought if it has an edge that is `busy`.
    fn substitutes(&mut self, index: usize, busy: u32, tracer: &Tracer) -> Option<Vec<(Vec<EdgeId>, bool)>> {
        let loads = self.loads.cycles[index].iter().map(|&edge| self.loads.of(edge));
        tracer.count(loads.len());
        if loads.clone().min()? > 1 {
            return Some(Vec::new());
        }
        if loads.max()? < busy.max(2) {
            return None;
        }
        let (cycle, congestion) = (self.loads.cycles[index].clone(), self.loads.greatest());
        self.loads.shift(&cycle, -1);
        let (old, mut new, mut found) = (self.price(&cycle), 0, Vec::new());
        for &edge in &cycle {
            if self.loads.of(edge) == 0 && new < old {
                let substitute = self.route(edge, self.budget_left(tracer) / 256, tracer);
                new += self.price(&substitute.0);
                self.loads.shift(&substitute.0, 1);
                found.push(substitute);
            }
        }
        let is_worse = self.loads.greatest() > congestion;
        found.iter().for_each(|substitute| self.loads.shift(&substitute.0, -1));
        self.loads.shift(&cycle, 1);
        (new < old && !is_worse).then_some(found)
    }

    async fn withdraw(&mut self, index: u32, substitutes: usize, tracer: &Tracer) {
        let edges = std::mem::take(&mut self.loads.cycles[index as usize]);
        self.loads.shift(&edges, -1);
        edges.iter().for_each(|&edge| self.through[edge as usize].retain(|&cycle| cycle != index));
        let describe = || {
            let name = self.graph.cycle_name(&edges);
            let narration = match substitutes {
                0 => format!("Every edge of {name} lies on another cycle too, so it is dropped."),
                _ => format!(
                    "{name} costs {} by now. It is taken out, since {} can cover the edges that need it for less.",
                    words::number(self.price(&edges) as f64),
                    words::count(substitutes, "other cycle"),
                ),
            };
            let others = edges.iter().map(|&edge| self.through[edge as usize].last().copied()).collect();
            let congestion = self.loads.greatest();
            (Event::Withdrawn { cycle: index, edges: edges.clone(), others, congestion }, narration)
        };
        tracer.step(if substitutes == 0 { DROP } else { RIP_UP }, describe).await;
    }
}
