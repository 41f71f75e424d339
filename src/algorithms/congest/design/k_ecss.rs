//! Dory's §4.1. The chosen edges are few, so every vertex can learn them all and find their cuts by itself.

use super::mst;
use super::odds::{self, Entrant, Racing};
use crate::algorithms::congest::protocols::{Pipeline, Rule, breadth_first};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::congest::{bounds, require_at_most, require_network, simulate};
use crate::algorithms::network_design::minimum_cuts::MinimumCuts;
use crate::algorithms::network_design::{K, RETURN, Subgraph, Task, require_costs};
use crate::check::design;
use crate::graph::{DisjointSets, EdgeId, Graph, Multigraph, VertexId};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static IN_TREE: Kind = Kind::new(
    "tree {0}",
    "{e} is in the tree, from {v} to {v}",
    "collect~ one more edge of the tree from below",
)
.with_result("learn~ one more edge of the tree from the root");
static OFFER: Kind = Kind::new(
    "{0}",
    "{e} would join, from {v} to {v}; the added edges link those to {v} and {v}",
    "collect~ an active edge from below",
)
.with_result("learn~ of an edge that joins");

const LEARN: Phase = Phase {
    title: "learn the tree",
    line: "all learn the whole tree",
    narration: "Every tree edge is sent to every vertex. This is where the n in the bound comes from.",
    ending: Ending::FromRoot,
};
const RAISE: Line = "for i = 2, …, k, while a cut has < i chosen edges:";
const ADD: Phase = Phase {
    title: "add active edges",
    line: "  pipe active edges up, dropping cycles; add the rest",
    narration: "Active candidates go up the breadth-first tree, except those that close a cycle of added edges. What \
        reaches the root joins, and is sent to all.",
    ending: Ending::FromRoot,
};
const ADD_FREE: Phase = Phase { narration: "Edges of weight 0 that cover a cut are active at once.", ..ADD };
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["CongestKECSS(G, k)", breadth_first::LINE],
    mst::LINES,
    &[LEARN.line, RAISE],
    odds::LINES,
    &[ADD.line, RETURN],
];

/// Each vertex has its own list of cuts, which can take memory in proportion to n².
const MOST_VERTICES: usize = 500;

struct Designer {
    /// In the order in which they were chosen.
    chosen: Vec<(EdgeId, [VertexId; 2])>,
    /// The connectivity of the chosen edges when the present raise began.
    connectivity: u32,
    /// The cuts, of a graph whose first edges are the vertex's unchosen ones, and the ports of those.
    cuts: Option<(MinimumCuts<'static>, Vec<Port>)>,
    added_parts: DisjointSets,
    newly_added: usize,
    entrant: Entrant,
}

impl Racing for Designer {
    fn entrant(&self) -> &Entrant {
        &self.entrant
    }

    fn entrant_mut(&mut self) -> &mut Entrant {
        &mut self.entrant
    }
}

impl Designer {
    fn begin_raise(&mut self, site: &Site) {
        let n = site.backbone.vertex_count as usize;
        (self.connectivity, self.added_parts) = (self.connectivity + 1, DisjointSets::new(n));
        self.entrant.odds.restart();
        let mut is_spare: Vec<bool> = site.ports().map(|port| site.speaks_for(port)).collect();
        self.chosen.iter().filter_map(|edge| site.port_of(edge.0)).for_each(|port| is_spare[port] = false);
        let spare: Vec<Port> = site.ports().filter(|&port| is_spare[port]).collect();
        self.cuts = (!spare.is_empty()).then(|| {
            let own = spare.iter().map(|&port| [site.id, site.edges[port].neighbour]);
            let known = Multigraph::new(n, own.chain(self.chosen.iter().map(|edge| edge.1)).collect());
            let chosen: Vec<EdgeId> = known.edges().skip(spare.len()).collect();
            (MinimumCuts::owning(known, &chosen, self.connectivity as usize), spare)
        });
        self.recount();
    }

    fn recount(&mut self) {
        let counts = self
            .cuts
            .iter()
            .flat_map(|(cuts, ports)| ports.iter().copied().zip(cuts.crossed.iter().copied()));
        self.entrant.useful = counts.filter(|each| each.1 > 0).collect();
        self.cuts.take_if(|_| self.entrant.useful.is_empty());
    }

    fn offer(&mut self, site: &Site, ports: Vec<Port>) -> Pipeline {
        let offers = ports.into_iter().map(|port| {
            let (edge, [u, v]) = (site.edges[port].edge, [site.id, site.edges[port].neighbour]);
            OFFER.of([edge, u, v, self.added_parts.find(u), self.added_parts.find(v)])
        });
        Pipeline::publish(site, offers, Rule::Acyclic(3))
    }

    fn note_chosen(&mut self, _: &Site, pipeline: Pipeline) {
        self.newly_added = pipeline.items.len();
        for item in pipeline.items {
            let [u, v] = [item.at(1), item.at(2)];
            self.chosen.push((item.at(0), [u, v]));
            self.added_parts.merge(u, v);
            self.cuts.iter_mut().for_each(|(cuts, _)| drop(cuts.cover_between(&[[u, v]])));
        }
        self.recount();
    }
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    let k = options.number(&K) as u32;
    require_at_most(&graph, MOST_VERTICES, "Every vertex lists all the smallest cuts by itself")?;
    require_network(&graph, k)?;
    Ok(simulate(graph, options, tracer, bounds::k_ecss(k), async move |net| {
        let members = mst::build(net).await?;
        let tree = mst::edges(net, &members);
        let (edges, iterations) =
            if k > 1 && !tree.is_empty() { raise_to(net, members, k).await? } else { (tree.clone(), 0) };
        let sparse = design::few_edges(net.graph(), &edges, k);
        Ok(Subgraph { tree, edges, iterations }
            .conclude(&Task::plain(net.graph(), k), vec![sparse], net.tracer())
            .await)
    }))
}

async fn raise_to(
    net: &mut Conductor<'_>,
    members: Local<mst::Member>,
    k: u32,
) -> Result<(Vec<EdgeId>, u32), Breach> {
    let mut designers = net.map(members, |member, site| Designer {
        chosen: member
            .tree_ports()
            .into_iter()
            .map(|port| (site.edges[port].edge, [site.id, site.edges[port].neighbour]))
            .collect(),
        connectivity: 0,
        cuts: None,
        added_parts: DisjointSets::new(site.backbone.vertex_count as usize),
        newly_added: 0,
        entrant: Entrant::new(site),
    });
    let own_tree_edges = |designer: &mut Designer, site: &Site| {
        let own = designer.chosen.drain(..).filter(|(_, [u, v])| u < v);
        Pipeline::publish(site, own.map(|(edge, [u, v])| IN_TREE.of([edge, u, v])), Rule::Least)
    };
    net.phase(&LEARN, &mut designers, own_tree_edges, Designer::note_chosen).await?;
    for size in 1..k {
        let why = format!(
            "Without any message, each vertex lists the cuts of {} among the chosen edges, and counts how many each of its own edges crosses.",
            words::count(size as usize, "edge")
        );
        net.stage(RAISE, &format!("From {size} to {}", size + 1), &why).await;
        net.each(&mut designers, Designer::begin_raise);
        let free = |designer: &mut Designer, site: &Site| {
            let ports = designer.entrant.useful.iter().map(|each| each.0);
            designer.offer(site, ports.filter(|&port| site.edges[port].weight == 0.0).collect())
        };
        net.phase(&ADD_FREE, &mut designers, free, Designer::note_chosen).await?;
        report_added(net, &designers).await?;
        while odds::nominate(net, &mut designers).await? {
            while !iterate(net, &mut designers).await? {}
        }
    }
    let edges = net.agreed(&designers, |designer, _| designer.chosen.iter().map(|edge| edge.0).collect())?;
    Ok((edges, net.agreed(&designers, |designer, _| designer.entrant.iterations)?))
}

/// Returns whether any edge joined.
async fn iterate(net: &mut Conductor<'_>, designers: &mut Local<Designer>) -> Result<bool, Breach> {
    odds::open_iteration(net, designers).await?;
    let active = |designer: &mut Designer, site: &Site| {
        let ports = designer.entrant.toss(site);
        designer.offer(site, ports)
    };
    net.phase(&ADD, designers, active, Designer::note_chosen).await?;
    report_added(net, designers).await
}

async fn report_added(net: &Conductor<'_>, designers: &Local<Designer>) -> Result<bool, Breach> {
    let edges: Vec<EdgeId> = net.agreed(designers, |designer, _| {
        designer.chosen[designer.chosen.len() - designer.newly_added..].iter().map(|edge| edge.0).collect()
    })?;
    let has_grown = !edges.is_empty();
    if has_grown {
        let verdict = words::agree(edges.len(), "joins", "join");
        let narration = format!(
            "{} {verdict}, and each vertex strikes out the cuts that are now covered.",
            net.graph().edge_names(&edges)
        );
        net.report(|| (Event::Added { edges }, narration)).await;
    }
    Ok(has_grown)
}
