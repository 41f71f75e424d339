//! A tree cut into fragments, and then into segments.

use crate::trace::event::SegmentsStep;
use crate::view::counter::Counter;
use crate::view::draw::{Growth, ring, severed, snip};
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Mark, Placement, Role, Scene};

pub(crate) fn meaning<'q, 'a>(event: SegmentsStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        SegmentsStep::Fragments { between, .. } => query
            .lasts(3.0, Tone::Neutral)
            .changes(Scene::group)
            .effects(|_, effects| effects.growth = Some(Growth::AllAtOnce))
            .draws(|front| snip(front, between))
            .tints("fragment")
            .legend(|palette| severed(palette).into_iter().take(between.len())),
        SegmentsStep::Marked { vertices } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| scene.ledger.mark(vertices, Mark::Marked))
            .draws(|front| front.featured.extend(vertices)),
        SegmentsStep::Segment { segment } => query
            .lasts(2.6, Tone::Gain)
            .changes(|scene| {
                scene.forget_groups();
                scene.set_role(&segment.highway, Role::Highway, scene.segments.len() as u32);
                scene.segments.push(scene.recording());
            })
            .effects(|scene, effects| {
                let ends = segment.edges.iter().flat_map(|&edge| scene.ends(edge));
                effects.growth = Some(Growth::Only(ends.filter(|&end| end != segment.root).collect()));
            })
            .draws(|front| front.featured.extend([segment.root, segment.descendant]))
            .edges_are(&segment.edges, "In a segment")
            .tints("segment S")
            .legend(|palette| [ring("marked", palette.ink, 12.0, palette)]),
        SegmentsStep::Skeleton => {
            query.lasts(3.0, Tone::Neutral).changes(|scene| scene.place(Placement::Beside))
        }
    }
}

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    vec![
        Counter::whole("Marked", scene.marked(Mark::Marked).count()),
        Counter::whole("Segments", scene.segments().count()),
        Counter::whole("⌈√n⌉", (scene.graph.vertex_count() as f64).sqrt().ceil() as usize),
    ]
}
