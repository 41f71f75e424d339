//! Our own search for the lightest k-edge-connected spanning subgraph. `optimise` does the work, and this
//! file tells of it.

use super::optimise::repair::{missing, redundant};
use super::optimise::{Best, DEFAULT_BUDGET, Goal, Milestone, Pruned, optimise};
use super::task::BUILT;
use super::{K, Task, why_nothing};
use crate::check::Check;
use crate::graph::{Cut, EdgeId, Graph};
use crate::trace::options::{OptionRange, OptionSpec};
use crate::trace::{Event, Line, Share, Tracer, Work, at_once};
use crate::{Error, Options, Outcome, words};

const ALL: Line = "start with all edges, or all that are built or help";
const DROP: Line = "drop needless edges, heaviest first";
const EXCHANGE: Line = "while it helps, swap edges for lighter ones";
const SEARCH: Line = "while cases are open and the budget lasts:";
const RELAX: Line = "  lower bound ← least weight with 0 ≤ x_e ≤ 1";
const ADD_CUTS: Line = "  if a cut has Σ x_e < k: demand k; solve again";
const IMPROVE: Line = "  round x; keep it if it beats the best design";
const PRUNE: Line = "  rule out what cannot beat the best design";
const BRANCH: Line = "  else try x_e = 0 and x_e = 1 for a fractional e";
const RETURN: Line = "return the best design, and its lower bound";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&[
    "BestDesign(G, k)",
    ALL,
    DROP,
    EXCHANGE,
    SEARCH,
    RELAX,
    ADD_CUTS,
    IMPROVE,
    PRUNE,
    BRANCH,
    RETURN,
    BUILT,
]];

const UNIT: u64 = 1_000_000;

pub(crate) const BUDGET: OptionSpec = OptionSpec {
    name: "budget",
    label: "Budget",
    help: "The work allowed, in millions of steps of the inner loops. It is not time, so the result is the same everywhere.",
    range: OptionRange::Integer { min: 0.0, max: 1e6, default: Some((DEFAULT_BUDGET / UNIT) as f64) },
};

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let (k, budget) = (options.number(&K) as u32, options.number(&BUDGET) as u64 * UNIT);
    let task = Task::new(&graph, k, options)?.connected_enough()?;
    Ok(Box::pin(async move { solve(&task, budget, &tracer, &mut |_| {}).await }))
}

/// A whole run with the default budget. `progress` hears the share of it that is spent.
pub(crate) fn finish(task: &Task, progress: &mut dyn FnMut(f64)) -> Outcome {
    at_once(solve(task, DEFAULT_BUDGET, &Tracer::default(), progress))
}

async fn solve(task: &Task, budget: u64, tracer: &Tracer, progress: &mut dyn FnMut(f64)) -> Outcome {
    let graph = &task.graph;
    task.introduce(tracer).await;
    let start = first_design(task, tracer).await;
    let weak = task.shortfall.as_ref().map(|(_, weak)| weak.clone());
    // The search counts forced edges as free, but a weak one that is new must be paid for.
    let paid = graph.total_weight(weak.as_deref().unwrap_or_default());
    let forced = [task.built(), weak.as_deref().unwrap_or_default()].concat();
    let mut teller = Teller { task, paid, outer: tracer, stage: None, support: Vec::new() };
    let mut best = optimise(graph, Goal { k: task.k, start, forced, weak }, budget, async |milestone| {
        if let Milestone::Working(share) = milestone {
            progress(share);
        }
        teller.tell(milestone).await
    })
    .await;
    (best.weight, best.lower_bound) = (best.weight + paid, best.lower_bound + paid);
    if task.existing.is_some() {
        // The search has no reason to drop a candidate of length 0, but nobody wants a needless one proposed.
        let is_kept = |&edge: &EdgeId| task.is_built(edge) || graph.weight(edge) > 0.0;
        let kept: Vec<EdgeId> = best.edges.iter().copied().filter(is_kept).collect();
        for edge in redundant(graph, task.k, &best.edges, &kept, tracer).await {
            teller.tell(Milestone::Dropped { edge }).await;
            best.edges.retain(|&other| other != edge);
        }
        task.report(&best.edges, RETURN, || verdict(&best), tracer).await;
    } else {
        let summary =
            || format!("Done. The best design weighs {}, {}.", words::number(best.weight), verdict(&best));
        tracer.step(RETURN, || (Event::Done, summary())).await;
    }
    let checks = vec![
        task.connectivity_check(&best.edges),
        Check::at_most("The lower bound: at most the weight", best.lower_bound, best.weight),
    ];
    let Best { edges, weight, lower_bound, optimal, .. } = best;
    task.complete(Outcome {
        remark: why_nothing(graph),
        edges: Some(edges),
        weight: Some(weight),
        lower_bound: Some(lower_bound),
        optimal: Some(optimal),
        checks,
        ..Outcome::default()
    })
}

/// Every edge; or, since candidates can be very many, the existing ones and a greedy choice.
async fn first_design(task: &Task, tracer: &Tracer) -> Vec<EdgeId> {
    let (graph, k) = (&task.graph, task.k);
    let edges = match &task.existing {
        Some(existing) => [existing.clone(), missing(graph, k, existing, tracer).await].concat(),
        None => graph.shape().edges().collect(),
    };
    let narration = || match (&task.existing, words::number(graph.total_weight(&edges))) {
        (Some(existing), weight) => format!(
            "For a start, each candidate that crosses a cut of fewer than {k} is taken, from light to heavy. That adds {}, at a cost of {weight}.",
            words::count(edges.len() - existing.len(), "edge")
        ),
        (None, weight) => format!("The whole graph is {k}-edge-connected, and weighs {weight}."),
    };
    tracer.step(ALL, || (Event::Design { edges: edges.clone() }, narration())).await;
    edges
}

fn verdict(best: &Best) -> String {
    if best.optimal {
        return "and is proved optimal".to_owned();
    }
    format!(
        "and no design weighs less than {}: a gap of {}",
        words::number(best.lower_bound),
        words::excess(best.weight, best.lower_bound)
    )
}

struct Teller<'a> {
    task: &'a Task,
    /// What every design pays beyond the search's own figures.
    paid: f64,
    /// The edges of the last relaxation, in ascending order.
    support: Vec<EdgeId>,
    outer: &'a Tracer,
    /// The line that opened the present section, and its tracer.
    stage: Option<(Line, Tracer)>,
}

impl Teller<'_> {
    async fn tell(&mut self, milestone: Milestone<'_>) {
        let line = match milestone {
            Milestone::Working(_) => return self.outer.breathe().await,
            Milestone::Dropped { .. } => DROP,
            Milestone::Exchanged { .. } => EXCHANGE,
            Milestone::Relaxed { .. } => RELAX,
            Milestone::CutsAdded { .. } | Milestone::ParityCutsAdded { .. } => ADD_CUTS,
            Milestone::Improved { .. } => IMPROVE,
            Milestone::Pruned { .. } => PRUNE,
            Milestone::Branched { .. } => BRANCH,
            Milestone::Exhausted => SEARCH,
        };
        if let Milestone::Relaxed { values, .. } = milestone {
            self.support = values.iter().map(|&(edge, _)| edge).collect();
        }
        self.enter(line).await.step(line, || self.describe(milestone)).await;
    }

    /// The tracer for a step on `line`. Stages only go forwards, since a later one may drop edges too.
    async fn enter(&mut self, line: Line) -> Tracer {
        let (stage, title, narration) = match line {
            DROP => (DROP, "Dropping", "An edge can go if its ends stay connected well enough without it."),
            EXCHANGE => (EXCHANGE, "Local search", "Swapping a few edges for others may still save weight."),
            _ => (
                SEARCH,
                "Branch and cut",
                "Is there a lighter design? A search will find one, or rule them all out, if its budget lasts.",
            ),
        };
        let rank = |line: Line| [DROP, EXCHANGE, SEARCH].iter().position(|&each| each == line);
        match &self.stage {
            Some((present, tracer)) if rank(present) >= rank(stage) => tracer.clone(),
            _ => {
                let tracer = self
                    .outer
                    .section(stage, || (title.to_owned(), Event::Phase, narration.to_owned()))
                    .await;
                self.stage.insert((stage, tracer)).1.clone()
            }
        }
    }

    fn describe(&self, milestone: Milestone<'_>) -> (Event, String) {
        let (graph, k) = (&self.task.graph, self.task.k);
        match milestone {
            Milestone::Dropped { edge } => {
                let narration = format!(
                    "{}, of weight {}, is in no cut that needs it, and goes.",
                    graph.edge_name(edge),
                    words::number(graph.weight(edge))
                );
                (Event::Exchange { added: Vec::new(), removed: vec![edge] }, narration)
            }
            Milestone::Exchanged { added, removed } => {
                let saving = words::number(graph.total_weight(removed) - graph.total_weight(added));
                let narration = format!(
                    "Taking {} in place of {} saves {saving}.",
                    graph.edge_names(added),
                    graph.edge_names(removed)
                );
                (Event::Exchange { added: added.to_vec(), removed: removed.to_vec() }, narration)
            }
            Milestone::Relaxed { values, node_bound, lower_bound } => {
                let partial = words::count(values.iter().filter(|(_, value)| *value < 0.999).count(), "edge");
                // The bound is not this weight: it is rounded up, and counts the designs that were ruled out.
                let weight = values.iter().map(|&(edge, share)| share * graph.weight(edge)).sum();
                let narration = format!(
                    "Suppose that part of an edge could be bought. The lightest choice still open that meets the demands weighs {}, with {partial} bought in part. No design in this case weighs less than {}.",
                    words::number(weight),
                    words::number(node_bound + self.paid)
                );
                (
                    Event::Relaxation {
                        shares: values.iter().map(|&(edge, share)| Share { edge, share }).collect(),
                        lower_bound: lower_bound + self.paid,
                    },
                    narration,
                )
            }
            Milestone::CutsAdded { side, value, count } => {
                let Cut { side, edges } = Cut::around(graph.shape(), side, |edge| {
                    self.task.existing.is_none() || self.support.binary_search(&edge).is_ok()
                });
                let narration = format!(
                    "Only {} crosses from {} to the rest, where {k} must. {} added.",
                    // A slight shortfall must not be rounded away.
                    words::number(value.min(f64::from(k) - 0.01)),
                    graph.vertex_names(&side),
                    demands(count as usize)
                );
                (Event::Cut { side, edges }, narration)
            }
            Milestone::ParityCutsAdded { count } => (
                Event::Remark,
                format!(
                    "Every cut{} gets {k}, but by a mix of parts that whole edges could never give. {} added.",
                    if self.task.shortfall.is_some() { " that has enough edges" } else { "" },
                    demands(count as usize)
                ),
            ),
            Milestone::Improved { edges, weight } => (
                Event::Design { edges: edges.to_vec() },
                format!("Here is a better design, of weight {}.", words::number(weight + self.paid)),
            ),
            Milestone::Branched { edge, included, path } => {
                let fixed = |wanted: bool| {
                    path.iter().filter(|(_, is_in)| *is_in == wanted).map(|&(edge, _)| edge).collect()
                };
                let narration = format!(
                    "Suppose that {} is {}. That makes {} so far.",
                    graph.edge_name(edge),
                    if included { "in" } else { "out" },
                    words::count(path.len(), "supposition")
                );
                (Event::Branch { included: fixed(true), excluded: fixed(false) }, narration)
            }
            Milestone::Pruned { why } => {
                let reason = match why {
                    Pruned::Bound => "A lower bound shows that this case holds no better design",
                    Pruned::Infeasible => "Too few edges are left, so this case holds no better design",
                    Pruned::Integral => {
                        "This choice has only whole edges, so it is the best that this case allows"
                    }
                };
                (Event::Pruned, format!("{reason}. The case is closed."))
            }
            Milestone::Exhausted | Milestone::Working(_) => {
                (Event::Pruned, "The budget is spent, with cases still open.".to_owned())
            }
        }
    }
}

fn demands(count: usize) -> String {
    format!("{} {}", words::count(count, "new demand"), words::agree(count, "is", "are"))
}
