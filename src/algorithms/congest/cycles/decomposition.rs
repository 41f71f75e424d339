//! Theorem 12: cluster by random shifts, cover each cluster, keep disjoint cycles by Luby's MIS, and repeat.

use super::key_task::{self, Member};
use super::luby::{self, Bidder};
use super::wiring::read_cycles;
use crate::algorithms::congest::protocols::{Total, breadth_first, sum};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::congest::{bounds, groups, launch};
use crate::algorithms::cover::measures::length_bound;
use crate::algorithms::decomposition::{Decomposition, Promise, RETURN};
use crate::algorithms::recursion::branching::{EPSILON_BY_ROOT, blocks_per_level};
use crate::graph::{EdgeId, Graph, Random, VertexId};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static CLUSTER: Kind = Kind::new("I am in the cluster of {v}{?, and you are my parent|}");
static COUNTS: Kind = Kind::new("Edges left: {n}, of which {n} close a cycle in a cluster");

const REPEAT: Line = "repeat, on the edges that are in no cycle yet:";
const GROW: Phase = Phase {
    title: "clusters",
    line: "each vertex starts a cluster after a random delay, unless another's wave reaches it first",
    narration: "Each vertex draws a head start. Its wave sets out that much before the deadline, and a vertex joins \
        the first wave to reach it. So clusters are shallow, and most edges lie inside one.",
    ending: Ending::Signalled,
};
const COUNT: Phase = Phase {
    line: "stop if no cluster holds a cycle and at most 2n edges are left",
    narration: "Everyone learns how many edges are left, and how many of those lie inside a cluster but outside its tree.",
    ending: Ending::FromRoot,
    ..GROW
};
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["CongestDecomposition(G, ε)", breadth_first::LINE, REPEAT, GROW.line, COUNT.line],
    key_task::LINES,
    luby::LINES,
    &[RETURN],
];

/// A head start goes on growing but for one chance in this many.
const MEAN_SHIFT: u32 = 5;

const WHY_NONE: &str = "Clusters are kept shallow, and here each of them is a tree. The run then stops only if the \
    graph has at most 2n edges, all of which may be left over.";

struct Settler {
    k: u32,
    is_taken: Vec<bool>,
    coins: Random,
    cluster: Cluster,
}

#[derive(Default)]
struct Cluster {
    centre: Option<VertexId>,
    tree: Tree,
    /// The centres at the far ends of edges outside the tree.
    across: Vec<(Port, VertexId)>,
    unheard: usize,
    left: u32,
    to_cover: u32,
}

/// No head start is greater, which bounds the clusters' radius.
fn deadline(vertex_count: u32) -> u32 {
    MEAN_SHIFT * (vertex_count.max(1).ilog2() + 1)
}

impl Settler {
    fn free_ports(&self) -> Vec<Port> {
        (0..self.is_taken.len()).filter(|&port| !self.is_taken[port]).collect()
    }

    fn settle(&mut self, centre: VertexId, parent: Option<Port>, out: &mut Outbox) {
        (self.cluster.centre, self.cluster.tree.parent) = (Some(centre), parent);
        self.free_ports()
            .into_iter()
            .for_each(|port| out.send(port, CLUSTER.of([centre, (Some(port) == parent).into()])));
    }

    fn grow(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Start => {
                let deadline = deadline(site.backbone.vertex_count);
                let shift = (0..deadline).take_while(|_| self.coins.below(MEAN_SHIFT) > 0).count() as u32;
                self.cluster = Cluster { unheard: self.free_ports().len(), ..Cluster::default() };
                out.wake_in_round(1 + deadline - shift);
            }
            Cue::Alarm => self.settle(site.id, None, out),
            Cue::Mail(port, wave) => {
                self.cluster.unheard -= 1;
                if self.cluster.centre.is_none() {
                    out.cancel_alarm();
                    self.settle(wave.at(0), Some(port), out);
                } else if wave.at(1) == 1 {
                    self.cluster.tree.children.push(port);
                } else {
                    self.cluster.across.push((port, wave.at(0)));
                }
            }
        }
        self.cluster.centre.is_some() && self.cluster.unheard == 0
    }

    /// The edges outside the cluster's tree that stay within the cluster, or that leave it.
    fn ports(&self, are_inside: bool) -> Vec<Port> {
        let chosen =
            self.cluster.across.iter().filter(|edge| (Some(edge.1) == self.cluster.centre) == are_inside);
        chosen.map(|edge| edge.0).collect()
    }

    fn count(&mut self, site: &Site) -> Total {
        let own = |ports: Vec<Port>| ports.into_iter().filter(|&port| site.speaks_for(port)).count() as u32;
        Total::of_network(site, Some(COUNTS.of([own(self.free_ports()), own(self.ports(true))])), sum)
    }
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let k = blocks_per_level(&graph, options, &EPSILON_BY_ROOT);
    launch(graph, options, tracer, bounds::CYCLES, async move |net| solve(net, k).await)
}

async fn solve(net: &mut Conductor<'_>, k: u32) -> Result<Outcome, Breach> {
    let (graph, n) = (net.graph(), net.graph().vertex_count() as u32);
    let mut settlers = net.map(net.given(k), |k, site| Settler {
        k,
        is_taken: vec![false; site.edges.len()],
        coins: site.coins(3),
        cluster: Cluster::default(),
    });
    let mut cycles: Vec<_> =
        net.observe(&settlers).flat_map(|each| &each.1.loops).map(|&edge| vec![edge]).collect();
    for cycle in &cycles {
        let narration =
            || format!("The loop {} is a cycle by itself, and needs no message.", graph.edge_name(cycle[0]));
        net.report(|| (Event::Cycle { edges: cycle.clone(), replaces: cycle.clone() }, narration())).await;
    }
    let mut most_levels = 0;
    for iteration in 1.. {
        net.iteration(REPEAT, iteration, || format!("Iteration {iteration} draws new clusters.")).await;
        net.script(&GROW, &mut settlers, Settler::grow).await?;
        net.report(|| describe_clusters(net, &settlers)).await;
        net.phase(&COUNT, &mut settlers, Settler::count, |settler, _, total| {
            (settler.cluster.left, settler.cluster.to_cover) = (total.at(0), total.at(1));
        })
        .await?;
        let (has_cycles, is_dense) = net.agreed(&settlers, |Settler { cluster, .. }, site| {
            (cluster.to_cover > 0, cluster.left > 2 * site.backbone.vertex_count)
        })?;
        if has_cycles {
            let levels;
            (settlers, levels) = take_cycles(net, settlers, &mut cycles).await?;
            most_levels = most_levels.max(levels);
        } else if !is_dense {
            break;
        }
    }
    let leftover = net.edges_at(&settlers, |settler, _| settler.free_ports());
    crate::algorithms::decomposition::leave_over(
        &leftover,
        COUNT.line,
        "No cluster holds a cycle",
        net.tracer(),
    )
    .await;
    let longest = length_bound(most_levels, deadline(n));
    let promises =
        [Promise("2^levels·(2·greatest head start + 1)", longest), Promise("2n", 2.0 * f64::from(n))];
    Ok(Decomposition { cycles, leftover }.conclude(graph, net.tracer(), promises, WHY_NONE).await)
}

/// Covers the clusters, and moves disjoint cycles to `cycles`. Also returns the cover's levels.
async fn take_cycles(
    net: &mut Conductor<'_>,
    settlers: Local<Settler>,
    cycles: &mut Vec<Vec<EdgeId>>,
) -> Result<(Local<Settler>, u32), Breach> {
    let (mut members, settlers) = net.split(settlers, |settler, site| {
        let mut member = Member::new(settler.k, settler.cluster.tree.clone());
        member.begin(site, settler.ports(true), settler.cluster.to_cover);
        (member, settler)
    });
    let levels = key_task::cover(net, &mut members, false).await?;
    net.report(|| {
        let cycles = read_cycles(net, &members, |member| &member.wiring, |member| &member.wiring.led);
        let narration = format!(
            "The clusters are covered by {}, which may overlap.",
            words::count(cycles.len(), "cycle")
        );
        (Event::Cover { cycles }, narration)
    })
    .await;
    let (mut bidders, settlers) = net.split(members.zip(settlers), |(member, mut settler), _| {
        (
            Bidder::new(
                member.wiring,
                std::mem::take(&mut settler.is_taken),
                Random::new(settler.coins.bits()),
            ),
            settler,
        )
    });
    let picked = luby::pick(net, &mut bidders).await?;
    net.report(|| {
        (
            Event::Removed { edges: picked.concat() },
            "The kept cycles leave the graph, and the others are forgotten.".to_owned(),
        )
    })
    .await;
    cycles.extend(picked);
    Ok((
        net.map(bidders.zip(settlers), |(bidder, settler), _| Settler {
            is_taken: bidder.is_taken,
            ..settler
        }),
        levels,
    ))
}

fn describe_clusters(net: &Conductor, settlers: &Local<Settler>) -> (Event, String) {
    let clusters =
        groups(net, settlers, |settler| (settler.cluster.centre.unwrap_or(0), settler.cluster.tree.parent));
    let cut = net.edges_at(settlers, |settler, _| settler.ports(false));
    let narration = format!(
        "The waves have formed {} of two or more vertices. Edges between clusters, here {}, wait for a later iteration.",
        words::count(clusters.len(), "cluster"),
        words::grouped(cut.len())
    );
    (
        Event::Clusters {
            clusters,
            cut,
            arrivals: vec![0.0; net.graph().vertex_count()],
            shifts: Vec::new(),
        },
        narration,
    )
}
