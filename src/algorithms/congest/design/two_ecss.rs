//! Dory's §3 from end to end: a minimum spanning tree, its segments, and tree augmentation on them.

use super::tap::Voter;
use super::{ballot, mst, segments, tap};
use crate::algorithms::congest::protocols::breadth_first;
use crate::algorithms::congest::simulator::*;
use crate::algorithms::congest::{bounds, launch};
use crate::algorithms::network_design::require_costs;
use crate::algorithms::network_design::two_ecss::{RETURN, conclude_elsewhere};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome};

pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["CongestTwoECSS(G)", breadth_first::LINE],
    mst::LINES,
    mst::ROOTING,
    segments::LINES,
    tap::LINES,
    &[RETURN],
    ballot::LINES,
];

/// The tree, what each vertex knows at the end, and the number of iterations.
pub(super) async fn build(net: &mut Conductor<'_>) -> Result<(Vec<EdgeId>, Local<Voter>, u32), Breach> {
    let mut members = mst::build(net).await?;
    mst::root(net, &mut members).await?;
    let tree = mst::edges(net, &members);
    let places = segments::build(net, members).await?;
    let (voters, iterations) = tap::augment(net, places).await?;
    Ok((tree, voters, iterations))
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    launch(graph, options, tracer, bounds::TWO_ECSS, async |net| {
        let (tree, voters, iterations) = build(net).await?;
        let (graph, bridges) = (net.graph(), tap::uncovered(net, &voters));
        if !bridges.is_empty() {
            let narration =
                || format!("No edge covers {}: that is what a bridge is.", graph.edge_names(&bridges));
            net.report(|| (Event::Bridges { edges: bridges.clone() }, narration())).await;
        }
        let (mut added, mut winners) = (Vec::new(), vec![None; graph.edge_count()]);
        for (voter, site) in net.observe(&voters) {
            for (account, port) in
                voter.accounts.iter().zip(site.ports()).filter(|each| site.speaks_for(each.1))
            {
                added.extend(account.joined.map(|order| (order, site.edges[port].edge)));
                winners[site.edges[port].edge as usize] =
                    account.joined.map(|order| (order.0, account.price));
            }
        }
        added.sort_unstable();
        let mut charges = vec![0.0; graph.edge_count()];
        for (voter, site) in net.observe(&voters) {
            let (Some(parent), Some((iteration, edge))) = (voter.place.tree.parent, voter.vote) else {
                continue;
            };
            let winner = winners[edge as usize].filter(|winner| winner.0 == iteration);
            charges[site.edges[parent].edge as usize] = winner.map_or(0.0, |winner| winner.1);
        }
        let added = added.into_iter().map(|each| each.1).collect();
        Ok(conclude_elsewhere(graph, tree, added, &charges, bridges, iterations, net.tracer()).await)
    })
}
