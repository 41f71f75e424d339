//! The building blocks, each as a run of its own on a small task.

use super::protocols::{Pipeline, Rule, Total, breadth_first, sum};
use super::simulator::*;
use super::{backbone_edges, bounds, launch};
use crate::algorithms::network_design::{loops_aside, why_nothing};
use crate::check::{Check, design};
use crate::graph::{Forest, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};
use std::collections::BTreeMap;

static DEGREES: Kind = Kind::new("sum {0}", "The degrees sum to {n}", "add~ in a subtree's sum of degrees");
static NEIGHBOUR: Kind =
    Kind::new("{0}", "{v} is a neighbour of the root", "learn~ one more of the root's neighbours");
static DEGREE_COUNT: Kind =
    Kind::new("{1} of degree {0}", "Vertices of degree {n}: {n}", "add~ in a subtree's count for one degree");

const ADD_UP: Phase = Phase {
    title: "convergecast",
    line: "each vertex sends up its degree + its children's sums",
    narration: "The leaves begin. Every other vertex waits for all its children, and sends one sum to its parent.",
    ending: Ending::Signalled,
};
const ANNOUNCE: Phase = Phase {
    title: "broadcast",
    line: "pipe the names of the root's neighbours down the tree",
    narration: "A message holds only one name. But the next can follow right behind, so k names take about height + k rounds.",
    ending: Ending::FromRoot,
};
const GATHER: Phase = Phase {
    title: "pipelined upcast",
    line: "pipe the counts up by rising degree, adding equal ones",
    narration: "The root is to learn how many vertices have each degree. Counts travel in sorted order, so a vertex can pass \
        one on as soon as no child can still send a lesser degree.",
    ending: Ending::Signalled,
};
const RETURN: Line = "return the tree";
pub(crate) const BREADTH_FIRST: &[&[Line]] = &[&["CongestBFS(G)", breadth_first::LINE, RETURN]];
pub(crate) const CONVERGECAST: &[&[Line]] = &[&["Convergecast(G)", breadth_first::LINE, ADD_UP.line, RETURN]];
pub(crate) const BROADCAST: &[&[Line]] = &[&["Broadcast(G)", breadth_first::LINE, ANNOUNCE.line, RETURN]];
pub(crate) const UPCAST: &[&[Line]] = &[&["PipelinedUpcast(G)", breadth_first::LINE, GATHER.line, RETURN]];

/// A longer list would show nothing new, and every vertex would have to keep it.
const MOST_ANNOUNCED: usize = 100;

/// Shows the tree, and runs `task` on it. That gives a summary and checks.
fn on_tree(
    graph: Graph,
    options: &Options,
    tracer: Tracer,
    bound: bounds::Bound,
    task: impl AsyncFnOnce(&mut Conductor<'_>) -> Result<(String, Vec<Check>), Breach> + 'static,
) -> Result<Work<Outcome>, Error> {
    launch(graph, options, tracer, bound, async |net| {
        let tree = backbone_edges(net);
        net.report(|| {
            (
                Event::SpanningTree { edges: tree.clone() },
                "The edges to the parents form the tree.".to_owned(),
            )
        })
        .await;
        let (summary, mut checks) = task(net).await?;
        net.tracer().step(RETURN, || (Event::Done, format!("Done. {summary}."))).await;
        checks.push(design::spanning_forest(net.graph().shape(), &tree));
        Ok(Outcome { tree: Some(tree), checks, remark: why_nothing(net.graph()), ..Outcome::default() })
    })
}

fn height(net: &Conductor) -> Result<u32, Breach> {
    net.agreed(&net.given(()), |(), site| site.backbone.height)
}

/// Opens the stage of a task, and returns the rounds so far.
async fn open(net: &mut Conductor<'_>, phase: &Phase, title: &str, why: &str) -> u32 {
    net.stage(phase.line, title, why).await;
    net.traffic().rounds
}

fn within(net: &Conductor, since: u32, promise: &str, bound: u32) -> Check {
    Check::at_most(
        format!("Rounds after the tree is built: at most {promise}"),
        (net.traffic().rounds - since).into(),
        bound.into(),
    )
}

pub(crate) fn breadth_first(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    on_tree(graph, options, tracer, bounds::WAVE, async |net| {
        let (truth, height) = (Forest::breadth_first(net.graph().shape(), |_| true), height(net)?);
        let wrong = net
            .observe(&net.given(()))
            .filter(|(_, site)| site.backbone.depth != truth.depth(site.id))
            .count();
        let checks = vec![
            Check::never("Every depth is the distance from the root", wrong),
            Check::at_most(
                "Rounds: at most 3·height + 1",
                net.traffic().rounds.into(),
                f64::from(3 * height + 1),
            ),
        ];
        Ok((format!("The tree has height {height}"), checks))
    })
}

pub(crate) fn convergecast(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    on_tree(graph, options, tracer, bounds::WAVE, async |net| {
        let since = open(
            net,
            &ADD_UP,
            "Convergecast",
            "The root is to learn the sum of all degrees, without hearing each.",
        )
        .await;
        let mut sums = net.given(0);
        let own = |_: &mut u32, site: &Site| {
            Total::of_subtrees(site.backbone.tree.clone(), Some(DEGREES.of([site.edges.len() as u32])), sum)
        };
        net.phase(&ADD_UP, &mut sums, own, |sum, _, total| *sum = total.at(0)).await?;
        net.learned(
            &sums,
            "Sum of degrees in its subtree",
            "Each vertex knows the sum for its own subtree.",
            |sum, _| (sum.to_string(), None),
        )
        .await;
        let total = net.observe(&sums).next().map_or(0, |root| *root.0 as usize);
        let ends: usize = net.observe(&sums).map(|each| each.1.edges.len()).sum();
        let checks = vec![
            Check::never("The root has the right sum", total.abs_diff(ends)),
            within(net, since, "2·height + 1", 2 * height(net)? + 1),
        ];
        Ok((format!("The degrees sum to {}{}", words::grouped(total), loops_aside(net.graph())), checks))
    })
}

pub(crate) fn broadcast(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    on_tree(graph, options, tracer, bounds::PIPELINE, async |net| {
        let since = open(net, &ANNOUNCE, "Broadcast", "Everyone is to learn something that only the root knows: who its neighbours are, along up to a hundred of its edges.").await;
        let mut heard = net.map(net.given(()), |(), _| Vec::new());
        let own = |_: &mut Vec<u32>, site: &Site| {
            let neighbours = site.edges.iter().filter(|_| site.backbone.depth == 0).take(MOST_ANNOUNCED);
            Pipeline::broadcast(site, neighbours.map(|each| NEIGHBOUR.of([each.neighbour])))
        };
        net.phase(&ANNOUNCE, &mut heard, own, |heard, _, pipeline| {
            *heard = pipeline.items.iter().map(|item| item.at(0)).collect()
        })
        .await?;
        let graph = net.graph();
        net.learned(&heard, "The root's neighbours", "Every vertex has heard all the names.", |heard, _| {
            (graph.vertex_names(heard), None)
        })
        .await;
        let mut names: Vec<u32> = net
            .observe(&heard)
            .take(1)
            .flat_map(|root| &root.1.edges)
            .take(MOST_ANNOUNCED)
            .map(|each| each.neighbour)
            .collect();
        names.sort_unstable();
        names.dedup();
        let wrong = net.observe(&heard).filter(|each| *each.0 != names).count();
        let checks = vec![
            Check::never("Every vertex has heard every name", wrong),
            within(net, since, "height + names", height(net)? + names.len() as u32),
        ];
        Ok((format!("Everyone has heard {}", words::count(names.len(), "name")), checks))
    })
}

pub(crate) fn upcast(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    on_tree(graph, options, tracer, bounds::PIPELINE, async |net| {
        let since = open(
            net,
            &GATHER,
            "Pipelined upcast",
            "The root is to learn many things at once: a count for every degree.",
        )
        .await;
        let mut tables = net.map(net.given(()), |(), _| BTreeMap::new());
        let own = |_: &mut BTreeMap<u32, u32>, site: &Site| {
            Pipeline::upcast(
                site.backbone.tree.clone(),
                None,
                [DEGREE_COUNT.of([site.edges.len() as u32, 1])],
                Rule::Sum,
            )
        };
        net.phase(&GATHER, &mut tables, own, |table, _, pipeline| {
            table.extend(pipeline.items.iter().map(|item| (item.at(0), item.at(1))))
        })
        .await?;
        let in_words = |table: &BTreeMap<u32, u32>| {
            words::list(table.iter().map(|(degree, count)| format!("{count} of degree {degree}")))
        };
        let mut truth = BTreeMap::new();
        net.observe(&tables).for_each(|(_, site)| *truth.entry(site.edges.len() as u32).or_insert(0) += 1);
        let at_root = net.observe(&tables).next().map(|root| root.0.clone()).unwrap_or_default();
        let fact = |table: &BTreeMap<u32, u32>, site: &Site| {
            (if table.is_empty() { String::new() } else { in_words(table) }, site.backbone.tree.parent)
        };
        net.learned(&tables, "Vertices", "The counts have all reached the root.", fact).await;
        let checks = vec![
            Check::never("The root has the right counts", usize::from(at_root != truth)),
            within(net, since, "2·height + different degrees + 1", 2 * height(net)? + truth.len() as u32 + 1),
        ];
        let degrees = words::count(at_root.len(), "different degree");
        Ok((format!("The root has counted {degrees}{}", loops_aside(net.graph())), checks))
    })
}
