//! The animation of each kind of step. At full progress it is a still picture that explains the step.

mod ballot;
mod cards;
mod covers;
mod cuts;
mod cycles;
mod messages;
mod sampling;
mod trees;
mod working;

pub(super) use ballot::drawn_curve;
pub(super) use cuts::sides;
pub(super) use messages::message_trail;

use super::caption::caption;
use super::foreground::Foreground;
use super::shape::SUPERSCRIPTS;
use crate::scene::{Register, Role, Scene};
use crate::trace::{Event, Step};
use crate::words;

fn is_estimate(step: &Step) -> bool {
    matches!(step.event, Event::Current { .. } | Event::TreeCount { .. })
}

/// The last step, except that an estimate stays in view when the run is done.
fn animated_step(scene: &Scene) -> Option<&Step> {
    let step = scene.step()?;

    scene
        .step_at(scene.position() - 1)
        .filter(|before| step.event == Event::Done && is_estimate(before))
        .or(Some(step))
}

/// The real and virtual edges that the last step's animation draws, and the backdrop must leave out.
pub(super) fn animated_links(scene: &Scene) -> Vec<u32> {
    use Event::*;
    match animated_step(scene).map(|step| &step.event) {
        Some(Current { potentials, .. }) if !potentials.is_empty() => scene.graph.shape().edges().collect(),
        Some(VirtualEdge { edge, .. } | TreeEdge { edge } | Tally { candidate: edge, .. }) => vec![*edge],
        // A cover's tree stays in view beneath its cycles.
        Some(ClosedWalk { edges, .. } | Cycle { edges, .. }) => {
            edges.iter().copied().filter(|&edge| scene.role(edge) != Role::Tree).collect()
        }
        Some(
            Leftover { edges, .. }
            | SetAside { edges, .. }
            | Splice { cycle: edges, .. }
            | HandOver { edges }
            | CoverTree { edges, .. }
            | SpanningTree { edges }
            | CutsCovered { edges, .. }
            | Exchange { added: edges, .. }
            | Tree { edges }
            | Bridges { edges }
            | Rejected { edges }
            | Added { edges }
            | Coin { cycle: edges, .. }
            | Sampled { edges, .. }
            | Covered { edges },
        ) => edges.clone(),
        Some(DisjointCycles { cycles } | SampledCycles { cycles }) => cycles.concat(),
        _ => Vec::new(),
    }
}

/// In place of the animation, while a question has the attention: its edges look like any others.
pub(super) fn rest(front: &mut Foreground) {
    let (stage, scene) = (front.stage, front.stage.scene);
    for link in animated_links(scene) {
        let pens = match scene.virtual_edge(link) {
            Some(_) => vec![super::look::virtual_pen(stage.palette).scaled(stage.pen_scale)],
            None if scene.role(link) == Role::InCycle => {
                stage.pens(Role::InCycle, scene.tag(link), 1.0 - 0.7 * stage.gathered)
            }
            None => stage.pens(scene.role(link), scene.tag(link), 1.0),
        };
        front.under.stroke(&[stage.curve(link)], pens);
    }
    ballot::show(front, &Event::Remark);
}

pub(super) fn animate(front: &mut Foreground) {
    let Some(step) = animated_step(front.stage.scene) else { return };
    if let Some(headline) = front.stage.scene.headline().filter(|_| !is_estimate(step)) {
        caption(front, headline);
    }
    match &step.event {
        Event::SetAside { edges, replaces, released } => {
            cycles::let_go(front, edges, replaces, &[]);
            trees::recast(front, released, Role::SetAside, Role::Plain);
        }
        Event::HandOver { edges } => trees::recast(front, edges, Role::SetAside, Role::Plain),
        Event::Splice { cycle, path, released } => cycles::splice(front, cycle, path, released),
        Event::CoverTree { edges, .. } | Event::SpanningTree { edges } => covers::plant(front, edges),
        Event::Matching { edges, pairs, paths } => covers::climb(front, edges, pairs, paths),
        Event::Cover { cycles } => covers::offer(front, cycles),
        Event::Removed { edges } => covers::remove(front, edges),
        Event::Subgraph { edges } => working::select(front, edges),
        Event::Clusters { clusters, shifts, .. } => working::head_starts(front, clusters, shifts),
        Event::Pieces { severed, .. } | Event::Fragments { between: severed, .. } => {
            working::snip(front, severed)
        }
        Event::Thinned { edges } => working::drop_edges(front, edges, front.stage.view.phase(0.2, 0.9)),
        Event::EulerTours { tours, .. } => working::tour(front, tours),
        Event::DisjointCycles { cycles } => working::trace_all(front, cycles),
        Event::Cut { side, edges } => cuts::sides(front, side, edges, front.stage.view.phase(0.0, 0.6)),
        Event::Xor { edge, inputs, .. } => cuts::xor(front, *edge, inputs),
        Event::Alarm { edges, false_alarms, .. } => cuts::alarm(front, edges, false_alarms),
        Event::Labels { labels } | Event::SharedLabels { labels, .. } => {
            cuts::flash(front, &labels.iter().map(|each| each.edge).collect::<Vec<_>>())
        }
        Event::Charges { charges, .. } => {
            cuts::flash(front, &charges.iter().map(|each| each.edge).collect::<Vec<_>>())
        }
        Event::Design { edges } => cuts::flash(front, edges),
        Event::Exchange { added, removed } => cuts::exchange(front, added, removed),
        Event::Network { budget, .. } => {
            caption(front, format!("One message of {budget} bits for each edge, direction and round"))
        }
        Event::Round { round, messages, .. } => messages::round(front, *round, messages),
        Event::Learned { topic, facts, edges } => messages::learned(front, topic, facts, edges),

        Event::Protected { edges } => sampling::single_out(front, edges, "Left alone"),
        Event::Bucket { edges, .. } => sampling::single_out(front, edges, "Sampled together"),
        Event::Bipartition { edges, .. } => sampling::single_out(front, edges, "Between the sides"),
        Event::Parts { parts } => sampling::parts(front, parts),
        Event::SampledCycles { cycles } => sampling::trace_cycles(front, cycles),
        Event::Coin { cycle, heads, weights } => {
            sampling::reweigh(front, cycle, weights, if *heads { "Heads" } else { "Tails" }, true)
        }
        Event::Sampled { edges, weights } => {
            sampling::reweigh(front, edges, weights, "Each edge by itself", false)
        }
        Event::Measured { errors, .. } => caption(
            front,
            format!(
                "{} left, with ε = {}",
                words::count(errors.edges as usize, "edge"),
                words::number((errors.spectral * 1000.0).round() / 1000.0)
            ),
        ),
        Event::TreeCount { estimate, exact } => {
            let [estimate, exact] = [estimate, exact]
                .map(|&logarithm| raised(&crate::sparsify::determinant::from_logarithm(logarithm)));
            caption(front, format!("Spanning trees: estimated {estimate}, exactly {exact}"))
        }
        Event::Current { pair, potentials, estimate, exact } => {
            sampling::current(front, *pair, potentials, [*estimate, *exact])
        }
        Event::Marked { vertices } => front.featured.extend(vertices),
        Event::Segment { segment } => front.featured.extend([segment.root, segment.descendant]),
        Event::Iteration | Event::Level | Event::Descend | Event::Cuts { .. } | Event::Remark => {
            trees::point_out_open_edges(front)
        }
        Event::VirtualEdge { edge, replaces, .. } => cycles::fuse(front, *edge, replaces),
        Event::ClosedWalk { edges, replaces } => cycles::close_walk(front, edges, replaces),
        Event::Cycle { edges, replaces } => cycles::trace_and_lift(front, edges, replaces),
        Event::Leftover { edges, replaces, vertices } => cycles::let_go(front, edges, replaces, vertices),
        Event::Search { root, edges, closing } => cycles::search(front, *root, edges, *closing),
        Event::TreeEdge { edge } => trees::grow(front, *edge),
        Event::Tree { edges } => trees::recast(front, edges, Role::Tree, Role::Uncovered),
        Event::Bridges { edges } => trees::recast(
            front,
            edges,
            if front.stage.scene.baseline().is_some() { Role::Tree } else { Role::Uncovered },
            Role::Bridge,
        ),
        Event::Covered { edges } | Event::CutsCovered { edges, .. } => {
            trees::recast(front, edges, Role::Uncovered, Role::Covered)
        }
        Event::Added { edges } => ballot::settle(front, edges, Role::Added),
        Event::Rejected { edges } => ballot::settle(front, edges, Role::Plain),
        Event::Tally { candidate, .. } => {
            ballot::settle(front, &[*candidate], front.stage.scene.role(*candidate))
        }
        _ => {}
    }
    ballot::show(front, &step.event);
    if is_searching(front.stage.scene, &step.event) {
        cuts::search(front, &step.event);
    }
}

/// Whether the step is about a fractional choice, behind which the best design steps back.
pub(super) fn is_searching(scene: &Scene, event: &Event) -> bool {
    scene.register(Register::RelaxationStep) > 0
        && !matches!(event, Event::Design { .. } | Event::Exchange { .. } | Event::Done)
}

/// Turns "10^12" into "10¹²".
fn raised(text: &str) -> String {
    let Some((base, exponent)) = text.split_once('^') else { return text.to_owned() };
    let raise = |sign: char| sign.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    base.chars().chain(exponent.chars().map(raise)).collect()
}
