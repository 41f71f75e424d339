//! Lemma 11: the key task on the breadth-first tree, and then cycles for the tree edges that are still bare.

use super::key_task::{self, Member};
use super::wiring::read_cycles;
use crate::algorithms::congest::protocols::{Escapes, breadth_first};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::congest::{backbone_edges, bounds, launch};
use crate::algorithms::cover::measures::{congestion, congestion_bound, length_bound, shares};
use crate::algorithms::recursion::branching::{EPSILON_BY_ROOT, blocks_per_level};
use crate::check::cycles;
use crate::graph::{EdgeId, Forest, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const PICK: Phase = Phase {
    title: "bare tree edges",
    line: "each tree edge that is still bare picks an edge that leaves its subtree; close those too",
    narration: "Vertices are numbered so that each subtree is an interval. A bare tree edge picks an edge to a number \
        outside its interval, unless one picked below will do. If there is none, it is a bridge.",
    ending: Ending::Signalled,
};
const RETURN: Line = "return the cycles";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["CongestCycleCover(G, ε)", breadth_first::LINE], key_task::LINES, &[PICK.line, RETURN]];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let k = blocks_per_level(&graph, options, &EPSILON_BY_ROOT);
    launch(graph, options, tracer, bounds::CYCLES, async move |net| solve(net, k).await)
}

async fn report_cycles(net: &Conductor<'_>, cycles: &[Vec<EdgeId>]) {
    for cycle in cycles {
        let narration = || {
            format!(
                "{} is a cycle of the cover. Each vertex on it knows only its own two edges.",
                net.graph().cycle_name(cycle)
            )
        };
        net.report(|| (Event::Cycle { edges: cycle.clone(), replaces: Vec::new() }, narration())).await;
    }
}

async fn solve(net: &mut Conductor<'_>, k: u32) -> Result<Outcome, Breach> {
    let (graph, shape, tree) = (net.graph(), net.graph().shape(), backbone_edges(net));
    net.report(|| {
        let fundamental = Forest::of_edges(shape, &tree).fundamental_loads(shape);
        let narration = "The cover is built on this tree. First come the edges outside it.".to_owned();
        (Event::CoverTree { edges: tree.clone(), fundamental }, narration)
    })
    .await;
    let mut members = net.map(net.given(k), |k, site| {
        let (backbone, is_in_tree) = (&site.backbone, site.backbone.tree.flags(site));
        let mut member = Member::new(k, backbone.tree.clone());
        member.begin(
            site,
            site.ports().filter(|&port| !is_in_tree[port]),
            backbone.edge_count + 1 - backbone.vertex_count,
        );
        member
    });
    let levels = key_task::cover(net, &mut members, true).await?;
    let read = |net: &Conductor, members: &Local<Member>| {
        read_cycles(net, members, |member| &member.wiring, |member| &member.wiring.led)
    };
    let mut cycles = read(net, &members);
    cycles.extend(net.observe(&members).flat_map(|each| &each.1.loops).map(|&edge| vec![edge]));
    report_cycles(net, &cycles).await;
    let mut is_in_tree = vec![false; shape.edge_count()];
    tree.iter().for_each(|&edge| is_in_tree[edge as usize] = true);
    let outside: Vec<EdgeId> = shape.edges().filter(|&edge| !is_in_tree[edge as usize]).collect();
    let promise = "at most levels·(K − 1)(K + 2)/2 + k, with K = 2·max(k, 3)";
    let mut checks = vec![
        cycles::congestion(shape, &cycles, promise, congestion_bound(levels, 2 * shares(k), k)),
        cycles::each_once(shape, &cycles, &outside),
    ];

    net.stage(
        PICK.line,
        "Bare tree edges",
        "Every edge outside the tree is covered. Some tree edges may not be.",
    )
    .await;
    let mut states = net.map(members, |member, _| (member, false));
    let escapes = |(member, _): &mut (Member, bool), site: &Site| {
        let is_covered =
            member.wiring.pins.iter().any(|pin| Some(pin.port) == member.tree.parent && pin.cycle.is_some());
        Escapes::new(site, member.tree.clone(), !is_covered)
    };
    net.phase(&PICK, &mut states, escapes, |(member, is_bridge), site, mut escapes| {
        escapes.picked.sort_unstable();
        escapes.picked.dedup();
        member.begin(site, escapes.picked, 0);
        *is_bridge = escapes.is_bridge;
    })
    .await?;
    let uncovered = net.edges_at(&states, |(member, is_bridge), _| member.tree.parent.filter(|_| *is_bridge));
    if !uncovered.is_empty() {
        let verdict = words::agree(uncovered.len(), "is a bridge", "are bridges");
        net.report(|| {
            (
                Event::Bridges { edges: uncovered.clone() },
                format!("{} {verdict}.", graph.edge_names(&uncovered)),
            )
        })
        .await;
    }
    let mut members = net.map(states, |(member, _), _| member);
    key_task::close(net, &mut members).await?;
    let more = read(net, &members);
    report_cycles(net, &more).await;
    cycles.extend(more);

    let congestion = congestion(shape, &cycles);
    let summary = || {
        format!("Done. The cover has {}, with congestion {congestion}.", words::count(cycles.len(), "cycle"))
    };
    net.tracer().step(RETURN, || (Event::Done, summary())).await;
    let longest = length_bound(levels, net.agreed(&members, |_, site| site.backbone.height)?);
    checks.extend([
        cycles::longest(shape, &cycles, "at most 2^levels·(2·depth + 1)", longest),
        cycles::all_simple(shape, &cycles),
        cycles::cover(shape, &cycles, &uncovered),
    ]);
    let remark = cycles.is_empty().then(|| graph.why_acyclic().unwrap_or_default().to_owned());
    Ok(Outcome {
        cycles: Some(cycles),
        uncovered: Some(uncovered),
        congestion: Some(congestion),
        remark,
        checks,
        ..Outcome::default()
    })
}
