//! Dory's §5 as messages. On a breadth-first tree an iteration takes O(D) rounds, whatever n is.

use super::cut_counting::{self, Counter};
use super::{ballot, mst, odds, segments, tap, two_ecss};
use crate::algorithms::congest::protocols::{Escapes, Total, breadth_first, greatest};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::congest::{backbone_edges, bounds, require_at_most, require_network, simulate};
use crate::algorithms::network_design::three_ecss::{is_weighted, tree_height};
use crate::algorithms::network_design::{RETURN, Subgraph, Task, loops_aside, require_costs};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static WEIGHTS: Kind = Kind::new(
    "{0?differ|equal}",
    "{?Weights differ, or are 0; one is|All weights are} {w}",
    "learn~ whether the weights in a subtree are equal and above 0",
)
.with_result("learn~ whether all weights are equal and above 0");
static JOINS: Kind =
    Kind::new("joins", "Our edge is active, so it joins", "learn~ that one of its edges joins");
static GROWN: Kind = Kind::new("joined", "An edge has joined", "learn~ that an edge has joined");

const WEIGH: Phase = Phase {
    title: "2-edge-connected start",
    line: "if all weights are equal and > 0, cover that tree",
    narration: "Everyone learns whether all edges but loops weigh the same, and more than 0.",
    ending: Ending::FromRoot,
};
const ESCAPE: Phase = Phase {
    narration: "Vertices are numbered so that each subtree is an interval. From the leaves up, a subtree that no \
        picked edge leaves picks one, which it knows by a number outside its interval.",
    ending: Ending::Signalled,
    ..WEIGH
};
const OTHERWISE: Line = "else start from CongestTwoECSS, below, and its tree";
const REPEAT: Line = "repeat while an edge covers a cut pair:";
const JOIN: Phase = Phase {
    title: "add active edges",
    line: "  the active ones join",
    narration: "One end of each candidate tosses the coin, and tells the other if the edge joins.",
    ending: Ending::OneRound,
};
const ANY: Phase = Phase {
    narration: "Everyone learns whether an edge has joined. If none has, the counts still hold.",
    ending: Ending::FromRoot,
    ..JOIN
};
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["CongestThreeECSS(G)", breadth_first::LINE, WEIGH.line, OTHERWISE, cut_counting::PREPARATION, REPEAT],
    cut_counting::LINES,
    odds::LINES,
    &[JOIN.line, RETURN, "CongestTwoECSS:"],
    mst::LINES,
    mst::ROOTING,
    segments::LINES,
    tap::LINES,
    ballot::LINES,
];

/// On a deep tree, the vertices' paths take memory in proportion to n².
const MOST_VERTICES: usize = 5000;

/// Every addition sends about this many messages: edges × the tree's height.
const MOST_PATH_WORK: usize = 1_000_000;

/// Refuses a run that would take many minutes, and otherwise gives the bound that applies.
fn require_shallow_tree(graph: &Graph) -> Result<bounds::Bound, Error> {
    let height = tree_height(graph);
    if graph.edge_count().saturating_mul(height as usize) > MOST_PATH_WORK {
        let [edges, height, limit] =
            [graph.edge_count(), height as usize, MOST_PATH_WORK].map(words::grouped);
        return Err(Error::Graph(format!(
            "Every edge exchanges its tree path again and again, so edges × the tree's height may be at most {limit}. Here it is {edges} × {height}. Try three-ecss, which sends no messages."
        )));
    }
    Ok(if is_weighted(graph) { bounds::weighted_three_ecss(height) } else { bounds::THREE_ECSS })
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    require_at_most(&graph, MOST_VERTICES, "Every vertex keeps its whole path to the root")?;
    require_network(&graph, 3)?;
    let bound = require_shallow_tree(&graph)?;
    Ok(simulate(graph, options, tracer, bound, async |net| {
        let (tree, mut counters, earlier_iterations) = begin(net).await?;
        net.stage(
            cut_counting::PREPARATION,
            "First count",
            "No single edge cuts the subgraph now, but a pair may. Random labels will find any such pair.",
        )
        .await;
        cut_counting::prepare(net, &mut counters).await?;
        cut_counting::count(net, &mut counters).await?;
        while odds::nominate(net, &mut counters).await? {
            while !iterate(net, &mut counters).await? {}
            cut_counting::count(net, &mut counters).await?;
        }
        let edges = [tree.clone(), net.edges_at(&counters, |counter, _| counter.added())].concat();
        let iterations =
            earlier_iterations + net.agreed(&counters, |counter, _| counter.entrant.iterations)?;
        Ok(Subgraph { tree, edges, iterations }
            .conclude(&Task::plain(net.graph(), 3), Vec::new(), net.tracer())
            .await)
    }))
}

fn compare_weights(first: Message, second: Message) -> Message {
    WEIGHTS.wide([u64::from(first.at(0) == 1 || first.words != second.words), first.words[1]])
}

/// A 2-edge-connected subgraph, its tree, and the iterations that it took.
async fn begin(net: &mut Conductor<'_>) -> Result<(Vec<EdgeId>, Local<Counter>, u32), Breach> {
    net.stage(WEIGH.line, "A first subgraph", "The start is a subgraph that survives the loss of one edge.")
        .await;
    let mut has_weights = net.given(false);
    let weights = |_: &mut bool, site: &Site| {
        let own =
            site.edges.iter().map(|each| WEIGHTS.wide([(each.weight == 0.0).into(), each.weight.to_bits()]));
        Total::of_network(site, own.reduce(compare_weights), compare_weights)
    };
    net.phase(&WEIGH, &mut has_weights, weights, |has_weights, _, total| *has_weights = total.at(0) == 1)
        .await?;
    if net.agreed(&has_weights, |&has_weights, _| has_weights)? {
        let (tree, voters, iterations) = two_ecss::build(net).await?;
        let counters = net.map(voters, |voter, site| {
            Counter::new(
                site,
                voter.place.tree,
                site.ports().filter(|&port| voter.accounts[port].joined.is_some()),
            )
        });
        return Ok((tree, counters, iterations));
    }

    let tree = backbone_edges(net);
    let aside = loops_aside(net.graph());
    let narration = format!("All weights are equal{aside}, so the breadth-first tree is as light as any.");
    net.report(|| (Event::SpanningTree { edges: tree.clone() }, narration)).await;
    let mut picked = net.map(has_weights, |_, _| Vec::new());
    let escapes = |_: &mut Vec<Port>, site: &Site| Escapes::new(site);
    net.phase(&ESCAPE, &mut picked, escapes, |picked, _, escapes| *picked = escapes.picked).await?;
    net.report(|| {
        let edges = net.edges_at(&picked, |picked, _| picked.clone());
        let narration =
            format!("With {} more, every tree edge lies on a cycle.", words::count(edges.len(), "edge"));
        (Event::Added { edges }, narration)
    })
    .await;
    Ok((tree, net.map(picked, |picked, site| Counter::new(site, site.backbone.tree.clone(), picked)), 0))
}

/// Returns whether any edge joined.
async fn iterate(net: &mut Conductor<'_>, counters: &mut Local<Counter>) -> Result<bool, Breach> {
    odds::open_iteration(net, counters).await?;
    net.script(&JOIN, counters, |counter, site, cue, out| {
        if let Cue::Mail(port, _) = cue {
            counter.is_added[port] = true;
        } else {
            counter.joining = counter.entrant.toss(site);
            counter.joining.iter().for_each(|&port| counter.is_added[port] = true);
            out.send_all(&counter.joining, JOINS.of([]));
        }
        true
    })
    .await?;
    let any = |counter: &mut Counter, site: &Site| {
        Total::of_network(site, counter.joining.first().map(|_| GROWN.of([])), greatest)
    };
    net.phase(&ANY, counters, any, |counter, _, total| counter.has_grown = total.value.is_some()).await?;
    let has_grown = net.agreed(counters, |counter, _| counter.has_grown)?;
    if has_grown {
        net.report(|| {
            let edges = net.edges_at(counters, |counter, _| counter.joining.clone());
            let narration =
                format!("{} {}.", net.graph().edge_names(&edges), words::agree(edges.len(), "joins", "join"));
            (Event::Added { edges }, narration)
        })
        .await;
    }
    Ok(has_grown)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_does_not_decide_which_tree_a_run_begins_with() {
        let height = |loop_weight, spoke_weight| {
            let rim = (1..=20).map(|at| (at, at % 20 + 1, 1.0));
            let edges = rim.chain((1..=20).map(|at| (0, at, spoke_weight))).chain([(0, 0, loop_weight)]);
            tree_height(&Graph::new((0..=20).map(|_| ""), edges).unwrap())
        };
        assert_eq!([height(2.0, 1.0), height(1.0, 2.0)], [1, 20]);
    }
}
