//! The baseline of message passing: every edge goes up to the leader, who solves the problem alone.
//!
//! Its answer here is a minimum spanning tree and a minimum spanning forest of the other edges. These at most 2n
//! edges survive the loss of any one but a bridge. Each is sent only to its own ends, as no program owes more.

use super::protocols::{END, breadth_first};
use super::simulator::*;
use super::{bounds, launch};
use crate::algorithms::network_design::{require_costs, why_nothing};
use crate::check::{Check, design};
use crate::graph::{DisjointSets, EdgeId, Forest, Graph, VertexId};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static EDGE: Kind = Kind::new(
    "{0}",
    "{e} leads from {v} to {v}{?, its parent,|} and weighs {w}",
    "collect~ one more edge from below",
);
static ALL_IN: Kind = Kind::signal("all in", "The leader has all the edges");
static ANSWER: Kind = Kind::new(
    "keep {0}",
    "{e} is in the {?first|second} forest. Tell vertex number {n} of your subtree",
    "get~ an edge of the answer, to keep or to pass down",
);
static KEPT: Kind =
    Kind::new("kept", "Our edge is in the {?first|second} forest", "learn~ that one of its edges is kept");

const COLLECT: Phase = Phase {
    title: "edges go up",
    line: "pipe every edge up the tree to the leader",
    narration: "One end of each edge sends it up the tree. A link carries one edge in a round, so the busiest link \
        sets the pace.",
    ending: Ending::FromRoot,
};
const SOLVE: Line = "the leader finds an MST T, and one of G − T";
const REPLY: Phase = Phase {
    title: "answer comes down",
    line: "send each of those ≤ 2n edges back to its ends",
    narration: "Each edge of the answer goes back to the vertex that sent it, which tells the other end.",
    ending: Ending::FromRoot,
};
const RETURN: Line = "return those edges";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["Gather(G)", breadth_first::LINE, COLLECT.line, SOLVE, REPLY.line, RETURN]];

/// What an [`EDGE`] message says.
#[derive(Clone, Copy)]
struct Report {
    edge: EdgeId,
    /// The one that sent it comes first.
    ends: [VertexId; 2],
    leads_to_parent: bool,
    weight: f64,
}

#[derive(Default)]
struct Gatherer {
    /// By port, the vertices below it: each sends the edge to its parent, so those are counted as they pass.
    sizes: Vec<u32>,
    /// The children in the order of their edges, each with its number in a depth-first walk from here.
    starts: Vec<(u32, Port)>,
    ended: usize,
    /// At the leader, all the edges.
    reports: Vec<Report>,
    /// At the leader, the edges of each forest.
    forests: [Vec<Report>; 2],
    /// For each forest, the vertex's own edges in it.
    kept: [Vec<Port>; 2],
}

impl Gatherer {
    fn collect(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        let tree = &site.backbone.tree;
        match cue {
            Cue::Mail(_, signal) if signal.is(&ALL_IN) => {
                out.close(&site.backbone, signal);
                return true;
            }
            Cue::Mail(_, end) if end.is(&END) => self.ended += 1,
            Cue::Mail(port, edge) => {
                self.sizes[port] += edge.at(3);
                self.pass_up(site, edge, out);
            }
            _ => {
                self.sizes = vec![0; site.edges.len()];
                let is_in_tree = tree.flags(site);
                let others = site.ports().filter(|&port| !is_in_tree[port] && site.speaks_for(port));
                for port in tree.parent.into_iter().chain(others) {
                    let own = site.edges[port];
                    let [edge, from, to] = [own.edge, site.id, own.neighbour].map(u64::from);
                    let fields = [edge, from, to, (Some(port) == tree.parent).into(), own.weight.to_bits()];
                    self.pass_up(site, EDGE.wide(fields), out);
                }
            }
        }
        if self.ended == tree.children.len() {
            match tree.parent {
                Some(parent) => out.send(parent, END.of([])),
                None => out.close(&site.backbone, ALL_IN.of([])),
            }
        }
        false
    }

    fn pass_up(&mut self, site: &Site, message: Message, out: &mut Outbox) {
        match site.backbone.tree.parent {
            Some(parent) => out.send(parent, message),
            None => self.reports.push(Report {
                edge: message.at(0),
                ends: [message.at(1), message.at(2)],
                leads_to_parent: message.at(3) == 1,
                weight: f64::from_bits(message.words[4]),
            }),
        }
    }

    /// All number their children, and the leader runs Kruskal's algorithm for both forests at once.
    fn solve(&mut self, site: &Site) {
        let mut next = 1;
        for (port, &size) in self.sizes.iter().enumerate().filter(|each| *each.1 > 0) {
            self.starts.push((next, port));
            next += size;
        }
        if site.backbone.tree.parent.is_some() {
            return;
        }
        self.reports.sort_unstable_by(|a, b| a.weight.total_cmp(&b.weight).then(a.edge.cmp(&b.edge)));
        let mut parts = [(); 2].map(|()| DisjointSets::new(site.backbone.vertex_count as usize));
        for report in &self.reports {
            if let Some(forest) = parts.iter_mut().position(|parts| parts.unite(report.ends)) {
                self.forests[forest].push(*report);
            }
        }
    }

    /// Each vertex's number in a depth-first walk of the tree, which is an address that needs no routing table.
    fn addresses(&self, site: &Site) -> Vec<u32> {
        let mut children = vec![Vec::new(); site.backbone.vertex_count as usize];
        for report in self.reports.iter().filter(|report| report.leads_to_parent) {
            children[report.ends[1] as usize].push((report.edge, report.ends[0]));
        }
        let (mut addresses, mut waiting, mut next) = (vec![0; children.len()], vec![site.id], 0);
        while let Some(vertex) = waiting.pop() {
            (addresses[vertex as usize], next) = (next, next + 1);
            children[vertex as usize].sort_unstable();
            waiting.extend(children[vertex as usize].iter().rev().map(|child| child.1));
        }
        addresses
    }

    fn reply(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(_, end) if end.is(&END) => out.close(&site.backbone, end),
            Cue::Mail(port, kept) if kept.is(&KEPT) => self.kept[usize::from(kept.at(0) == 0)].push(port),
            Cue::Mail(_, answer) => {
                self.pass_down(site, [0, 1, 2].map(|field| answer.at(field)), out);
            }
            Cue::Start if site.backbone.tree.parent.is_none() => {
                let (addresses, mut loads) = (self.addresses(site), vec![0; site.edges.len()]);
                for (forest, is_first) in std::mem::take(&mut self.forests).into_iter().zip([1, 0]) {
                    for Report { edge, ends, .. } in forest {
                        loads[self.pass_down(site, [edge, is_first, addresses[ends[0] as usize]], out)] += 1;
                    }
                }
                // The end must go down all branches together, so it waits for the longest queue.
                out.wake_in_round(loads.into_iter().max().unwrap_or(0) + 1);
            }
            Cue::Start => {}
            Cue::Alarm => out.close(&site.backbone, END.of([])),
        }
        false
    }

    /// Sends an [`ANSWER`] on, or keeps it and tells the edge's other end. Returns the port that it used.
    fn pass_down(&mut self, site: &Site, [edge, is_first, address]: [u32; 3], out: &mut Outbox) -> Port {
        if let Some(&(start, port)) =
            self.starts[..self.starts.partition_point(|child| child.0 <= address)].last()
        {
            out.send(port, ANSWER.of([edge, is_first, address - start]));
            return port;
        }
        let port = site.port_of(edge).expect("an answer returns to the vertex that sent its edge");
        self.kept[usize::from(is_first == 0)].push(port);
        out.send(port, KEPT.of([is_first]));
        port
    }
}

async fn gather(net: &mut Conductor<'_>) -> Result<Local<Gatherer>, Breach> {
    let mut gatherers = net.map(net.given(()), |(), _| Gatherer::default());
    net.stage(COLLECT.line, "Gathering", "The leader is to learn the whole network.").await;
    net.script(&COLLECT, &mut gatherers, Gatherer::collect).await?;
    net.each(&mut gatherers, Gatherer::solve);
    let why = "The leader picks a minimum spanning tree, and a minimum spanning forest of the other edges. Thinking \
        takes no rounds.";
    net.stage(SOLVE, "The answer", why).await;
    net.script(&REPLY, &mut gatherers, Gatherer::reply).await?;
    Ok(gatherers)
}

/// Each edge must at least travel from its nearer end to the leader.
pub(crate) fn least_messages(graph: &Graph) -> u64 {
    let (shape, tree) = (graph.shape(), Forest::breadth_first(graph.shape(), |_| true));
    let ends = shape.edges().filter(|&edge| !shape.is_loop(edge)).map(|edge| shape.ends(edge));
    ends.map(|[u, v]| u64::from(tree.depth(u).min(tree.depth(v)))).sum()
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    let bound = bounds::gather(graph.edge_count());
    launch(graph, options, tracer, bound, async |net| {
        let since = net.traffic().rounds;
        let gatherers = gather(net).await?;
        let graph = net.graph();
        let [tree, second] =
            [0, 1].map(|forest| net.edges_at(&gatherers, |gatherer, _| gatherer.kept[forest].clone()));
        let narration = "Every vertex knows which of its edges are in the minimum spanning tree.";
        net.report(|| (Event::SpanningTree { edges: tree.clone() }, narration.to_owned())).await;
        if !second.is_empty() {
            let narration = || format!("The second forest adds {}.", words::count(second.len(), "edge"));
            net.report(|| (Event::Added { edges: second.clone() }, narration())).await;
        }

        let (edges, rounds) = ([&tree[..], &second].concat(), net.traffic().rounds);
        let Backbone { vertex_count, edge_count, height, .. } =
            net.observe(&gatherers).next().map(|leader| leader.1.backbone.clone()).unwrap_or_default();
        let summary = || {
            let [all, kept] = [edge_count as usize, edges.len()].map(|count| words::count(count, "edge"));
            let rounds = words::count(rounds as usize, "round");
            format!("Done. In {rounds}, the leader has learned {all} and sent back {kept}.")
        };
        net.tracer().step(RETURN, || (Event::Done, summary())).await;

        let heard = net.observe(&gatherers).next().map_or(0, |leader| leader.0.reports.len());
        let told: usize = net.observe(&gatherers).flat_map(|each| &each.0.kept).map(Vec::len).sum();
        let checks = vec![
            Check::never("The leader has heard of every edge but loops", heard.abs_diff(edge_count as usize)),
            Check::never("Both ends know of each edge that is kept", told.abs_diff(2 * edges.len())),
            design::minimum_spanning(graph, &tree),
            design::survives_one_failure(graph.shape(), &edges),
            Check::at_most("Edges kept: at most 2n", edges.len() as f64, f64::from(2 * vertex_count)),
            Check::at_most(
                "Rounds after the tree is built: at most m + 2n + 3·height",
                (rounds - since).into(),
                f64::from(edge_count + 2 * vertex_count + 3 * height),
            ),
        ];
        let (weight, remark) = (Some(graph.total_weight(&edges)), why_nothing(graph));
        Ok(Outcome { tree: Some(tree), edges: Some(edges), weight, checks, remark, ..Outcome::default() })
    })
}
