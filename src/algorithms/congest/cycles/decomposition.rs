//! Theorem 12: cluster by random shifts, cover each cluster, keep disjoint cycles by Luby's MIS, and repeat.
//!
//! A vertex gives up only with at most two edges, so at most 2n are left over. While every degree is 3 or more, any
//! whole cluster of radius log n holds a cycle, so the radius need not grow beyond that.

use super::clusters::{self, Settler, TOLD};
use super::key_task::{self, Member};
use super::luby::{self, Bidder};
use super::timetable::Timetable;
use crate::algorithms::congest::launch_locally;
use crate::algorithms::congest::simulator::*;
use crate::algorithms::decomposition::{Decomposition, Promise, RETURN, leave_over};
use crate::algorithms::recursion::branching::{EPSILON_BY_ROOT, blocks_per_level};
use crate::graph::{EdgeId, Graph, Random};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static GIVEN_UP: Kind =
    Kind::new("left over", "Our edge is left over", "learn~ that one of its edges is left over");

const REPEAT: Line = "until silence, doubling R ≤ log n every ½ log n turns:";
const GIVE_UP: Phase = Phase {
    title: "leftover",
    line: "  give up a last edge; in a tree with R ≥ 4, a last two",
    narration: "Vertices that give up tell their neighbours. They will sleep from now on.",
    ending: Ending::Timed,
};
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["CongestDecomposition(G, ε)", TOLD, REPEAT],
    clusters::LINES,
    key_task::LINES,
    luby::LINES,
    &[GIVE_UP.line, RETURN],
];

/// A vertex with two edges could give up at once, but waiting until this radius leaves far fewer over.
const PATIENT_RADIUS: u32 = 4;

const WHY_NONE: &str = "Clusters are kept shallow, and here none held a cycle before the vertices with two edges \
    gave up. That happens only if the graph has at most 2n edges, all of which may be left over.";

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let time = Timetable::new(graph.vertex_count(), blocks_per_level(&graph, options, &EPSILON_BY_ROOT));
    launch_locally(graph, options, tracer, TOLD, async move |net| solve(net, time).await)
}

pub(super) async fn solve(net: &mut Conductor<'_>, time: Timetable) -> Result<Outcome, Breach> {
    let time = Timetable { widest: time.log_n().max(PATIENT_RADIUS), ..time };
    let mut settlers = net.map(net.given(time), |time, site| Settler::new(time, site, false));
    let mut result =
        Decomposition { cycles: clusters::take_loops(net, &settlers, true).await, leftover: Vec::new() };
    let mut longest = 1f64;
    while !net.has_fallen_silent(&settlers, Settler::is_asleep) {
        clusters::form(net, &mut settlers, REPEAT).await?;
        let mut members;
        (members, settlers) = net.split(settlers, |settler, site| {
            (Member::new(&settler, site, settler.chords(), settler.cluster.chords), settler)
        });
        longest = longest.max(key_task::cover(net, &mut members).await?.length);
        settlers = pick(net, members, settlers, &mut result.cycles).await?;
        clusters::point_out_late(net).await;

        // Late clusters listen too.
        net.settle(net.map(net.given(()), |(), _| Backbone::default()));
        let given_up = net.edges_at(&settlers, |settler, _| hopeless_ports(settler));
        net.schedule(&settlers, |_, _| (1, true))?;
        net.script(&GIVE_UP, &mut settlers, give_up).await?;
        leave_over(
            &given_up,
            GIVE_UP.line,
            "Vertices with at most two edges have given up",
            net.step_tracer(),
        )
        .await;
        result.leftover.extend(given_up);
    }
    result.leftover.sort_unstable();
    let promises =
        [Promise("2^splits·(2·radius + 1)", longest), Promise("2n", 2.0 * f64::from(time.vertex_count))];
    Ok(result.conclude(net.graph(), net.tracer(), promises, WHY_NONE).await)
}

fn hopeless_ports(settler: &Settler) -> Vec<Port> {
    let has_tried = settler.time.radius() >= PATIENT_RADIUS && settler.cluster.chords == 0;
    let ports: Vec<Port> = settler.open_ports().take(3).collect();
    if ports.len() <= 1 + usize::from(has_tried) { ports } else { Vec::new() }
}

fn give_up(settler: &mut Settler, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
    if let Cue::Mail(port, _) = cue {
        settler.is_open[port] = false;
    } else {
        for port in hopeless_ports(settler) {
            settler.is_open[port] = false;
            out.send(port, GIVEN_UP.of([]));
        }
    }
    true
}

/// Moves disjoint cycles of the members' cover to `cycles`.
async fn pick(
    net: &mut Conductor<'_>,
    members: Local<Member>,
    settlers: Local<Settler>,
    cycles: &mut Vec<Vec<EdgeId>>,
) -> Result<Local<Settler>, Breach> {
    let has_cover = net.observe(&members).any(|each| each.0.is_busy);
    if has_cover {
        net.report(|| {
            let cycles = key_task::cycles(net, &members);
            let narration =
                format!("The clusters offer {}, which may overlap.", words::count(cycles.len(), "cycle"));
            (Event::Cover { cycles }, narration)
        })
        .await;
    }
    let (mut bidders, settlers) = net.split(members.zip(settlers), |(member, mut settler), _| {
        let (is_open, coins) = (std::mem::take(&mut settler.is_open), Random::new(settler.coins.bits()));
        (Bidder::new(member, settler.time, is_open, coins), settler)
    });
    let picked = luby::pick(net, &mut bidders).await?;
    if has_cover {
        let narration = "The kept cycles leave the graph, and the others are forgotten.";
        net.report(|| (Event::Removed { edges: picked.concat() }, narration.to_owned())).await;
    }
    cycles.extend(picked);
    Ok(net.map(bidders.zip(settlers), |(bidder, settler), _| Settler { is_open: bidder.is_open, ..settler }))
}
