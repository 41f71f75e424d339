//! Clusters of bounded radius, grown by random head starts from the vertices that still have work.

use super::timetable::Timetable;
use crate::algorithms::congest::groups;
use crate::algorithms::congest::protocols::{Total, sum};
use crate::algorithms::congest::simulator::*;
use crate::graph::{EdgeId, Random, VertexId};
use crate::trace::{Event, Line};
use crate::words;

static WAVE: Kind = Kind::new(
    "cluster {0}",
    "I am in the cluster of {v}, at depth {n}{?, and you are my parent|}",
    "learn~ which cluster a neighbour has joined",
);
static COUNTS: Kind = Kind::new(
    "open {1}",
    "Edges inside: {n} outside the tree, {n} of those open, {n} open in the tree. Edges out: {n}",
    "add~ in a subtree's counts of edges",
)
.with_result("learn~ the cluster's counts of edges");

pub(super) const TOLD: Line = "every vertex is told n, which fixes each phase's length";
pub(super) const GROW: Phase = Phase {
    title: "clusters",
    line: "  grow clusters of radius R from random head starts",
    narration: "Each vertex with work left draws a head start, and sets out that much earlier. Its wave goes R steps, \
        and a vertex joins the first wave to reach it.",
    ending: Ending::Timed,
};
const COUNT: Phase = Phase {
    line: "  each cluster counts its edges, and gives up if late",
    narration: "Counts go up each cluster's tree, and the totals come down. An edge is open while it still needs a cycle.",
    ..GROW
};
pub(super) const LINES: &[Line] = &[GROW.line, COUNT.line];

/// What a vertex keeps from one iteration to the next.
pub(super) struct Settler {
    pub time: Timetable,
    /// By port, whether the edge still needs a cycle.
    pub is_open: Vec<bool>,
    /// Whether clusters may use edges that are not open.
    pub reuses_edges: bool,
    pub coins: Random,
    pub cluster: Cluster,
}

#[derive(Default)]
pub(super) struct Cluster {
    centre: Option<VertexId>,
    depth: u32,
    pub tree: Tree,
    /// The centres at the far ends of edges outside the tree.
    across: Vec<(Port, VertexId)>,
    /// In the whole cluster: the edges outside its tree, the open ones among them, and the open tree edges.
    pub chords: u32,
    pub open_chords: u32,
    pub open_branches: u32,
    /// Whether all the edges that leave the cluster do so on one side of the edge to the parent.
    pub has_closed_side: bool,
}

impl Settler {
    pub fn new(time: Timetable, site: &Site, reuses_edges: bool) -> Self {
        let is_open = vec![true; site.edges.len()];
        Self { time, is_open, reuses_edges, coins: site.coins(3), cluster: Cluster::default() }
    }

    pub fn is_asleep(&self) -> bool {
        !self.is_open.contains(&true)
    }

    pub fn open_ports(&self) -> impl Iterator<Item = Port> + use<'_> {
        (0..self.is_open.len()).filter(|&port| self.is_open[port])
    }

    fn usable_ports(&self) -> impl Iterator<Item = Port> + use<'_> {
        (0..self.is_open.len()).filter(|&port| self.reuses_edges || self.is_open[port])
    }

    /// The ports of the cluster's edges outside its tree, in order.
    pub fn chords(&self) -> Vec<Port> {
        let inside = self.cluster.across.iter().filter(|edge| Some(edge.1) == self.cluster.centre);
        let mut ports: Vec<Port> = inside.map(|edge| edge.0).collect();
        ports.sort_unstable();
        ports
    }

    fn join(&mut self, centre: VertexId, parent: Option<Port>, depth: u32, out: &mut Outbox) {
        (self.cluster.centre, self.cluster.tree.parent, self.cluster.depth) = (Some(centre), parent, depth);
        out.cancel_alarm();
        self.usable_ports()
            .for_each(|port| out.send(port, WAVE.of([centre, depth, (Some(port) == parent).into()])));
    }

    fn grow(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Start if self.is_asleep() => {}
            Cue::Start => {
                let drawn = -libm::log(1.0 - self.coins.fraction()) * f64::from(self.time.mean_head_start());
                out.wake_in_round(1 + self.time.longest_head_start().saturating_sub(drawn as u32));
            }
            Cue::Alarm => self.join(site.id, None, 0, out),
            Cue::Mail(port, wave) if wave.at(2) == 1 => self.cluster.tree.children.push(port),
            Cue::Mail(port, wave) if self.cluster.centre.is_none() && wave.at(1) < self.time.radius() => {
                self.join(wave.at(0), Some(port), wave.at(1) + 1, out)
            }
            Cue::Mail(port, wave) => self.cluster.across.push((port, wave.at(0))),
        }
        true
    }

    fn count(&mut self, site: &Site) -> Total {
        let (tree, chords) = (&self.cluster.tree, self.chords());
        let leaving = self.usable_ports().count() - tree.ports().count() - chords.len();
        let own = chords.iter().filter(|&&port| site.speaks_for(port));
        let open_branches = tree.parent.iter().filter(|&&port| self.is_open[port]).count();
        let counts =
            [own.clone().count(), own.filter(|&&port| self.is_open[port]).count(), open_branches, leaving];
        Total::of_tree(tree.clone(), Some(COUNTS.of(counts.map(|count| count as u32))), sum)
    }

    fn note_counts(&mut self, _: &Site, total: Total) {
        let cluster = &mut self.cluster;
        [cluster.chords, cluster.open_chords, cluster.open_branches] = [0, 1, 2].map(|field| total.at(field));
        cluster.has_closed_side =
            total.of_subtree.is_some_and(|below| [0, total.at(3)].contains(&below.at(3)));
    }
}

/// A loop is a cycle, and needs no message.
pub(super) async fn take_loops(
    net: &Conductor<'_>,
    settlers: &Local<Settler>,
    uses_up: bool,
) -> Vec<Vec<EdgeId>> {
    let cycles: Vec<_> =
        net.observe(settlers).flat_map(|each| &each.1.loops).map(|&edge| vec![edge]).collect();
    for cycle in &cycles {
        let describe = || {
            let name = net.graph().edge_name(cycle[0]);
            let replaces = if uses_up { cycle.clone() } else { Vec::new() };
            let narration = format!("The loop {name} is a cycle by itself, and needs no message.");
            (Event::Cycle { edges: cycle.clone(), replaces }, narration)
        };
        net.tracer().step(TOLD, describe).await;
    }
    cycles
}

/// Opens the next iteration at `line`, and forms its clusters. Returns its timetable.
pub(super) async fn form(
    net: &mut Conductor<'_>,
    settlers: &mut Local<Settler>,
    line: Line,
) -> Result<Timetable, Breach> {
    net.each(settlers, |settler, _| {
        settler.time.iteration += 1;
        settler.cluster = Cluster::default();
    });
    let time = net.agreed(settlers, |settler, _| settler.time)?;
    let awake = net.observe(settlers).filter(|each| !each.0.is_asleep()).count();
    let narration = || {
        format!(
            "{} work left. By the timetable, clusters now have radius R = {} at most.",
            words::count(awake, "vertex") + words::agree(awake, " has", " have"),
            words::grouped(time.radius() as usize),
        )
    };
    net.iteration(line, time.iteration, narration).await;

    net.settle(net.map(net.given(()), |(), _| Backbone::default()));
    net.schedule(settlers, |Settler { time, .. }, _| (time.longest_head_start() + time.radius() + 1, true))?;
    net.script(&GROW, settlers, Settler::grow).await?;
    net.settle(net.read(settlers, |Settler { time, cluster, .. }| Backbone {
        tree: cluster.tree.clone(),
        depth: cluster.depth,
        height: time.radius(),
        vertex_count: time.vertex_count,
        ..Backbone::default()
    }));
    net.report(|| describe(net, settlers)).await;
    net.schedule(settlers, |settler, _| (settler.time.echo(), settler.cluster.tree.ports().count() > 0))?;
    net.phase(&COUNT, settlers, Settler::count, Settler::note_counts).await?;
    let fact = |Settler { time, cluster, .. }: &Settler, _: &Site| {
        (time.is_too_much(cluster.open_chords) && cluster.depth == 0)
            .then(|| words::count(cluster.open_chords as usize, "edge"))
    };
    let narration =
        "These clusters have more edges to cover than this iteration has levels for, so they wait.";
    point_out(net, settlers, "Too much for now", narration, fact).await;
    Ok(time)
}

/// Shows a `fact` that only some vertices have, if any has it.
async fn point_out<S>(
    net: &mut Conductor<'_>,
    states: &Local<S>,
    topic: &str,
    narration: &str,
    fact: impl Fn(&S, &Site) -> Option<String>,
) {
    if net.tracer().is_listening() && net.observe(states).any(|(state, site)| fact(state, site).is_some()) {
        net.learned(states, topic, narration, |state, site| (fact(state, site).unwrap_or_default(), None))
            .await;
    }
}

pub(super) async fn point_out_late(net: &mut Conductor<'_>) {
    let narration =
        "These clusters missed a deadline. They dropped what was unfinished, and try again later.";
    let fact = |(): &(), Site { backbone, .. }: &Site| {
        (backbone.is_late && backbone.depth == 0).then(|| "late".to_owned())
    };
    point_out(net, &net.given(()), "Out of time", narration, fact).await;
}

fn describe(net: &Conductor, settlers: &Local<Settler>) -> (Event, String) {
    let clusters =
        groups(net, settlers, |Settler { cluster, .. }| (cluster.centre.unwrap_or(0), cluster.tree.parent));
    let narration = format!(
        "The waves have formed {} of two or more vertices. Each works by itself, on the edges inside it.",
        words::count(clusters.len(), "cluster"),
    );
    let arrivals = net.observe(settlers).map(|each| each.0.cluster.depth.into()).collect();
    (Event::Clusters { clusters, cut: Vec::new(), arrivals, shifts: Vec::new() }, narration)
}
