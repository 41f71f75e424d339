//! The steps of a subroutine. They look as they do in a run of their own, but add nothing to the result.

use super::cover;
use super::decomposition::cycle_pictures::{close_walk, let_go, search};
use super::decomposition::{contraction, cycles};
use super::draw::{Growth, plant, point_out_open_edges, trace};
use super::meaning::{Meaning, Query, Tone};
use super::scene::{Role, Scene};
use crate::trace::event::ByTopic;
use crate::trace::{Event, Step};

pub(crate) fn meaning<'q, 'a>(event: &Event, step: &Step, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    if let Query::Topic(_) | Query::Exercise(..) = query {
        return query.lasts(0.0, Tone::Neutral);
    }
    match (event, event.by_topic()) {
        (Event::VirtualEdge { .. }, ByTopic::Cycles(event)) => cycles::meaning(event, step, query),
        (Event::Matching { .. }, ByTopic::Cover(event)) => cover::steps::meaning(event, query),
        (Event::SpanningTree { edges }, _) => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| scene.lend_role(edges, Role::Tree))
            .takes_over(edges)
            .draws(|front| plant(front, edges)),
        (Event::Subgraph { edges }, _) => query
            .lasts(2.4, Tone::Neutral)
            .changes(|scene| {
                scene.forget_groups();
                let shown = scene.placement().overlay().map(|id| scene.overlay(id).edges.clone());
                let shown = shown.unwrap_or_else(|| scene.graph.shape().edges().collect());
                let others = shown.into_iter().filter(|edge| edges.binary_search(edge).is_err());
                scene.lend_role(&scene.with_role(others, Role::Plain), Role::Idle);
            })
            .draws(point_out_open_edges),
        (Event::Blocks { .. }, _) => query
            .lasts(3.0, Tone::Neutral)
            .changes(Scene::group)
            .effects(|_, effects| effects.growth = Some(Growth::AllAtOnce))
            .no_headline(),
        (Event::ClosedWalk { edges, replaces }, _) => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| cycles::settle(scene, edges, replaces, Role::Plain, 0))
            .draws(|front| close_walk(front, edges, replaces)),
        (Event::Cycle { edges, replaces }, _) => query
            .lasts(2.4, Tone::Pending)
            .changes(|scene| {
                // A cycle that takes its vertices with it uses up more than its own edges.
                let real = replaces.iter().copied().filter(|&link| scene.virtual_edge(link).is_none());
                scene.lend_role(&scene.with_role(real, Role::Plain), Role::Idle);
                cycles::settle(scene, &[], replaces, Role::Plain, 0);
                let own = cycles::latest_outside_tree(scene, edges);
                scene.withheld().lent.extend(&own);
                scene.held_cycles += 1;
                contraction::hold(scene, &own, scene.held_cycles);
            })
            .draws(|front| {
                let frame = front.frame;
                let tint = edges.iter().map(|&edge| frame.scene.tag(edge)).max().unwrap_or(0);
                trace(
                    front,
                    &frame.round_trip(edges),
                    frame.view.phase(0.1, 0.9),
                    frame.palette.series(tint as usize),
                );
            })
            .all_are(std::slice::from_ref(edges), "In a subroutine's cycle"),
        (Event::Leftover { edges, vertices, .. }, _) => query
            .lasts(1.6, Tone::Loss)
            .changes(|scene| scene.lend_role(edges, Role::Idle))
            .takes_over(edges)
            .draws(|front| let_go(front, edges, &[], vertices)),
        (Event::Search { root, edges, closing }, _) => {
            query.lasts(2.4, Tone::Pending).draws(|front| search(front, *root, edges, *closing))
        }
        _ => query.lasts(2.0, Tone::Neutral).draws(point_out_open_edges),
    }
}
