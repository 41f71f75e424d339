//! Finding bridges and cut pairs by random labels, from §5.1 and §5.2 of Dory.

use super::labels::{BITS, Labels};
use super::loops_aside;
use crate::check::cut_pairs::{self, Truth};
use crate::graph::{EdgeId, Forest, Graph, Random};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const TREE: Line = "T ← a breadth-first tree";
const DRAW: Line = "label each edge outside T with b random bits";
const CLIMB: Line = "for each vertex, from the leaves up:";
const XOR: Line = "  the edge above it ← ⊕ of its other labels";
const READ: Line = "read off the cuts:";
const BRIDGE: Line = "  label 0: a bridge";
const PAIR: Line = "  two equal labels: a cut pair";
const RETURN: Line = "return those; few bits give false alarms";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["CutPairs(G, b)", TREE, DRAW, CLIMB, XOR, READ, BRIDGE, PAIR, RETURN]];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let (bits, seed) = (options.number(&BITS) as u32, options.seed());
    Ok(Box::pin(async move { solve(&graph, bits, seed, &tracer).await }))
}

async fn solve(graph: &Graph, bits: u32, seed: u64, tracer: &Tracer) -> Outcome {
    let shape = graph.shape();
    let forest = Forest::breadth_first(shape, |_| true);
    let narration = "Any spanning tree will do. Each other edge closes one cycle with it, and those cycles tell which edges hold the graph together.";
    tracer
        .step(TREE, || (Event::SpanningTree { edges: forest.edges().collect() }, narration.to_owned()))
        .await;

    // A loop is in no cut, and needs no label.
    let labelled = || shape.edges().filter(|&edge| !shape.is_loop(edge));
    let mut outside = forest.outside(shape);
    outside.retain(|&edge| !shape.is_loop(edge));
    let labels = Labels::draw(shape, &forest, &outside, bits, &mut Random::new(seed));
    if !outside.is_empty() {
        let narration = || {
            format!(
                "Each edge outside the tree, {} in all{}, draws {}.",
                words::grouped(outside.len()),
                loops_aside(graph),
                words::count(bits as usize, "random bit")
            )
        };
        tracer.step(DRAW, || (Event::Labels { labels: labels.listed(&outside) }, narration())).await;
    }
    tell_climb(graph, &forest, &labels, tracer).await;

    let bridges: Vec<EdgeId> = labelled().filter(|&edge| labels.of(edge) == 0).collect();
    let classes = labels.classes(labelled().filter(|&edge| labels.of(edge) != 0));
    let truth = Truth::new(shape);
    if !bridges.is_empty() || !classes.is_empty() {
        let narration =
            "A cycle crosses any cut an even number of times, so the labels of a cut always XOR to 0.";
        let tracer = tracer
            .section(READ, || ("Reading the labels".to_owned(), Event::Phase, narration.to_owned()))
            .await;
        if !bridges.is_empty() {
            tracer
                .step(BRIDGE, || describe_alarm(graph, &labels, &bridges, truth.false_bridges(&bridges)))
                .await;
        }
        for class in &classes {
            tracer.step(PAIR, || describe_alarm(graph, &labels, class, truth.strangers(class))).await;
        }
    }

    let false_alarms = truth.false_bridges(&bridges).len()
        + classes.iter().map(|class| truth.strangers(class).len()).sum::<usize>();
    let summary = || {
        let (groups, lone) = (words::count(classes.len(), "group"), words::count(bridges.len(), "bridge"));
        format!(
            "Done. The labels show {groups} of cut pairs and {lone}. An exact check finds {} flagged falsely.",
            words::count(false_alarms, "edge")
        )
    };
    tracer.step(RETURN, || (Event::Done, summary())).await;
    let remark = (bridges.is_empty() && classes.is_empty()).then(|| {
        "No label is 0 and no two agree, so no one or two edges disconnect anything here.".to_owned()
    });
    Outcome {
        checks: cut_pairs::none_missed(&truth, &bridges, &classes),
        classes: Some(classes),
        bridges: Some(bridges),
        remark,
        ..Outcome::default()
    }
}

async fn tell_climb(graph: &Graph, forest: &Forest, labels: &Labels, outer: &Tracer) {
    if forest.edges().next().is_none() {
        return;
    }
    let narration = "Now the tree edges get labels, such that at every vertex all the labels XOR to 0.";
    let tracer =
        outer.section(CLIMB, || ("XOR up the tree".to_owned(), Event::Phase, narration.to_owned())).await;
    for vertex in forest.lower_ends().rev() {
        let describe = || {
            let edge = forest.parent_edge(vertex);
            let others = graph
                .shape()
                .incidences(vertex)
                .iter()
                .filter(|other| other.edge != edge && other.neighbour != vertex);
            let inputs: Vec<EdgeId> = others.map(|other| other.edge).collect();
            let short = |edge| words::shortened(&labels.text(edge), 8);
            let (name, at, label) = (graph.edge_name(edge), graph.label(vertex), short(edge));
            let has_loop = graph.shape().incidences(vertex).iter().any(|other| other.neighbour == vertex);
            let aside = if has_loop { ", loops aside" } else { "" };
            let narration = match inputs.len() {
                0 => format!("{at} has no other edge{aside}, so {name} gets {label}."),
                1 => format!("{at} has one other edge{aside}, so {name} gets the same label, {label}."),
                2..=4 => format!(
                    "At {at}, {} = {label}, so that is the label of {name}.",
                    inputs.iter().map(|&input| short(input)).collect::<Vec<_>>().join(" ⊕ ")
                ),
                many => {
                    format!("The {many} other labels at {at} XOR to {label}, so that is the label of {name}.")
                }
            };
            (Event::Xor { edge, label: labels.text(edge), inputs }, narration)
        };
        tracer.step(XOR, describe).await;
    }
}

fn describe_alarm(
    graph: &Graph,
    labels: &Labels,
    edges: &[EdgeId],
    false_alarms: Vec<EdgeId>,
) -> (Event, String) {
    let (names, label) = (graph.edge_names(edges), labels.text(edges[0]));
    let claim = match (labels.of(edges[0]), edges.len()) {
        (0, 1) => format!("{names} has label 0, the mark of a bridge"),
        (0, _) => format!("{names} have label 0, the mark of a bridge"),
        (_, 2) => format!("{names} share the label {}, the mark of a cut pair", words::shortened(&label, 8)),
        _ => format!(
            "{names} share the label {}, so any two of them should be a cut pair",
            words::shortened(&label, 8)
        ),
    };
    let verdict = match false_alarms.len() {
        0 => "That is right".to_owned(),
        all if all == edges.len() => "That is a false alarm, by pure chance".to_owned(),
        _ if labels.of(edges[0]) == 0 => {
            format!("For {} that is a false alarm, by pure chance", graph.edge_names(&false_alarms))
        }
        // They may be cut pairs among themselves.
        count => format!(
            "That is partly a false alarm, by pure chance: {} {} no cut pair with the rest",
            graph.edge_names(&false_alarms),
            words::agree(count, "forms", "form")
        ),
    };
    (Event::Alarm { edges: edges.to_vec(), label, false_alarms }, format!("{claim}. {verdict}."))
}
