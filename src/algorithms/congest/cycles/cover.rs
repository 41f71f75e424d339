//! Lemma 11: the key task in clusters whose radius doubles, for as long as edges are bare.

use super::clusters::{self, Settler, TOLD};
use super::key_task::{self, Member, Promised};
use super::timetable::Timetable;
use crate::algorithms::congest::launch_locally;
use crate::algorithms::congest::protocols::Escapes;
use crate::algorithms::congest::simulator::*;
use crate::algorithms::cover::{Covering, RETURN};
use crate::algorithms::recursion::branching::{EPSILON_BY_ROOT, blocks_per_level};
use crate::check::cycles;
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static BRIDGE: Kind = Kind::new("bridge", "Our edge is a bridge", "learn~ that one of its edges is a bridge");

const REPEAT: Line = "until silence, for R = 1, 2, 4, …, ½ log n times each:";
const PICK: Phase = Phase {
    title: "bare tree edges",
    line: "  cover each bare tree edge by an edge from its subtree",
    narration: "Vertices are numbered so that each subtree is an interval. A bare tree edge picks an edge of its \
        cluster to a number outside its interval, if there is one, unless one picked below will do.",
    ending: Ending::Deadline,
};
const GIVE_UP: Phase = Phase {
    line: "  a tree edge that alone leaves one side is a bridge",
    narration: "The lower end of each bridge tells the upper one, so that neither waits for a cycle.",
    ending: Ending::Timed,
    ..PICK
};
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["CongestCycleCover(G, ε)", TOLD, REPEAT],
    clusters::LINES,
    key_task::LINES,
    &[PICK.line, GIVE_UP.line, RETURN],
];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let time = Timetable::new(graph.vertex_count(), blocks_per_level(&graph, options, &EPSILON_BY_ROOT));
    launch_locally(graph, options, tracer, TOLD, async move |net| solve(net, time).await)
}

pub(super) async fn solve(net: &mut Conductor<'_>, time: Timetable) -> Result<Outcome, Breach> {
    let (graph, shape) = (net.graph(), net.graph().shape());
    let mut settlers = net.map(net.given(time), |time, site| Settler::new(time, site, true));
    let (mut cycles, mut bridges) = (clusters::take_loops(net, &settlers, false).await, Vec::new());
    let (mut recursive, mut promised) = (Vec::new(), Promised { length: 1.0, congestion: 0.0 });
    while !net.has_fallen_silent(&settlers, Settler::is_asleep) {
        let radius = clusters::form(net, &mut settlers, REPEAT).await?.radius();
        let mut members;
        (members, settlers) = net.split(settlers, |settler, site| {
            let bare = settler.chords().into_iter().filter(|&port| settler.is_open[port]).collect();
            (Member::new(&settler, site, bare, settler.cluster.open_chords), settler)
        });
        let Promised { length, congestion } = key_task::cover(net, &mut members).await?;
        promised.length = promised.length.max(length).max(f64::from(2 * radius + 1));
        promised.congestion += congestion;
        let before = cycles.len();
        settlers = adopt(net, members, settlers, &mut cycles).await;
        recursive.extend_from_slice(&cycles[before..]);
        settlers = cover_branches(net, settlers, &mut cycles, &mut bridges).await?;
        clusters::point_out_late(net).await;
    }
    bridges.sort_unstable();
    let each = "at most splits·(K − 1)(K + 2)/2 + k for each iteration, with K = 2·max(k, 3)";
    let checks = vec![
        cycles::congestion(shape, &recursive, each, promised.congestion),
        cycles::longest(shape, &cycles, "at most 2^splits·(2·radius + 1)", promised.length),
    ];
    Ok(Covering::new(graph, cycles, bridges, net.tracer())
        .await
        .conclude(graph, checks, "", net.tracer())
        .await)
}

/// Adds the members' cycles to the cover. Their edges are bare no more.
async fn adopt(
    net: &Conductor<'_>,
    members: Local<Member>,
    settlers: Local<Settler>,
    cycles: &mut Vec<Vec<EdgeId>>,
) -> Local<Settler> {
    for cycle in key_task::cycles(net, &members) {
        let narration = || {
            let name = net.graph().cycle_name(&cycle);
            format!("{name} is a cycle of the cover. Each vertex on it knows only its own two edges.")
        };
        net.report(|| (Event::Cycle { edges: cycle.clone(), replaces: Vec::new() }, narration())).await;
        cycles.push(cycle);
    }
    net.map(members.zip(settlers), |(member, mut settler), _| {
        member
            .wiring
            .pins
            .iter()
            .filter(|pin| pin.cycle.is_some())
            .for_each(|pin| settler.is_open[pin.port] = false);
        settler
    })
}

/// A vertex while its cluster sees to the tree edges.
struct Picker {
    settler: Settler,
    is_busy: bool,
    picked: Vec<Port>,
    /// The port to the parent, if that edge is a bridge.
    bridge: Option<Port>,
}

impl Picker {
    fn new(settler: Settler, _: &Site) -> Self {
        let cluster = &settler.cluster;
        let is_busy =
            cluster.open_branches > 0 && cluster.chords > 0 && !settler.time.is_too_much(cluster.open_chords);
        let bridge = Self::bridge_if(&settler, cluster.chords == 0);
        Self { settler, is_busy, picked: Vec::new(), bridge }
    }

    fn bridge_if(Settler { cluster, is_open, .. }: &Settler, is_bridge_of_cluster: bool) -> Option<Port> {
        cluster
            .tree
            .parent
            .filter(|&parent| is_open[parent] && is_bridge_of_cluster && cluster.has_closed_side)
    }

    fn pick(&mut self, _: &Site) -> Escapes {
        let Settler { cluster, is_open, .. } = &self.settler;
        let is_bare = cluster.tree.parent.is_some_and(|parent| is_open[parent]);
        Escapes::among(self.settler.chords(), cluster.tree.clone(), is_bare)
    }

    fn note_picks(&mut self, _: &Site, escapes: Escapes) {
        (self.picked, self.bridge) = (escapes.picked, Self::bridge_if(&self.settler, escapes.is_bridge));
        self.picked.sort_unstable();
        self.picked.dedup();
    }

    fn give_up(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        let port = if let Cue::Mail(port, _) = cue {
            Some(port)
        } else {
            self.bridge.inspect(|&port| out.send(port, BRIDGE.of([])))
        };
        port.into_iter().for_each(|port| self.settler.is_open[port] = false);
        true
    }
}

async fn cover_branches(
    net: &mut Conductor<'_>,
    settlers: Local<Settler>,
    cycles: &mut Vec<Vec<EdgeId>>,
    bridges: &mut Vec<EdgeId>,
) -> Result<Local<Settler>, Breach> {
    let mut pickers = net.map(settlers, Picker::new);
    net.schedule(&pickers, |picker, _| (3 * picker.settler.time.echo() + 4, picker.is_busy))?;
    net.phase(&PICK, &mut pickers, Picker::pick, Picker::note_picks).await?;
    net.schedule(&pickers, |_, _| (1, true))?;
    net.script(&GIVE_UP, &mut pickers, Picker::give_up).await?;
    let found = net.edges_at(&pickers, |picker, site| picker.bridge.filter(|_| !site.backbone.is_late));
    if !found.is_empty() {
        let verdict = words::agree(found.len(), "is a bridge", "are bridges");
        let narration = || format!("{} {verdict}.", net.graph().edge_names(&found));
        net.report(|| (Event::Bridges { edges: found.clone() }, narration())).await;
        bridges.extend(found);
    }
    let (mut members, settlers) = net.split(pickers, |Picker { settler, is_busy, picked, .. }, site| {
        (Member::new(&settler, site, picked, is_busy.into()), settler)
    });
    key_task::close(net, &mut members).await?;
    Ok(adopt(net, members, settlers, cycles).await)
}
