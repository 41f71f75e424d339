//! Buckets, coins, and the estimates that follow from them.

use super::pictures::{current, reweigh, role_at_weight, single_out, trace_cycles};
use super::{pictures, questions};
use crate::graph::{EdgeId, VertexId};
use crate::trace::event::SparsifyStep;
use crate::view::draw::{Pen, caption, entry, point_out_open_edges, ring};
use crate::view::exercise::Topic;
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Formation, Mark, Placement, Role, Scene};
use crate::words;

pub(crate) fn meaning<'q, 'a>(event: SparsifyStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        SparsifyStep::Protected { edges } => query
            .lasts(2.6, Tone::Neutral)
            .draws(|front| single_out(front, edges, "Left alone"))
            .edges_are(edges, "Protected"),
        SparsifyStep::Parts { parts } => {
            query.lasts(2.6, Tone::Neutral).draws(|front| pictures::parts(front, parts)).tints("part")
        }
        SparsifyStep::Bucket { edges, .. } => query
            .lasts(2.6, Tone::Neutral)
            .changes(close_bucket)
            .no_headline()
            .draws(|front| single_out(front, edges, "Sampled together")),
        SparsifyStep::Bipartition { side, edges } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                scene.ledger.mark(side, Mark::Marked);
                scene.sampling.side = side.clone();
                pull_apart(scene, side, edges);
            })
            .draws(|front| single_out(front, edges, "Between the sides"))
            .legend(|palette| [ring("one side", palette.ink, 12.0, palette)]),
        SparsifyStep::SampledCycles { cycles } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                (0..).zip(cycles).for_each(|(index, cycle)| scene.set_role(cycle, Role::AwaitingCoin, index));
                scene.sampling.in_cycles = cycles.concat();
            })
            .effects(|_, effects| effects.animated = cycles.concat())
            .draws(|front| trace_cycles(front, cycles)),
        SparsifyStep::Coin { cycle, heads, weights } => {
            reweighing(query.lasts(3.0, Tone::Gain), cycle, weights)
                .changes(|scene| pull_out(scene, cycle))
                .effects(|_, effects| effects.dims_backdrop = true)
                .draws(|front| reweigh(front, cycle, weights, if *heads { "Heads" } else { "Tails" }, true))
                .asks(Topic::Coin, |scene| {
                    questions::coin(scene, cycle, weights, scene.algorithm?.profile.reads_directions)
                })
        }
        SparsifyStep::Sampled { edges, weights } => reweighing(query.lasts(3.0, Tone::Gain), edges, weights)
            .draws(|front| reweigh(front, edges, weights, "Each edge by itself", false)),
        SparsifyStep::Measured { errors, .. } => query
            .lasts(2.6, Tone::Neutral)
            .changes(|scene| {
                close_bucket(scene);
                scene.sampling.measurements.push(scene.recording());
            })
            .draws(|front| {
                let error = words::number((errors.spectral * 1000.0).round() / 1000.0);
                let edges = words::count(errors.edges as usize, "edge");
                caption(front, format!("{edges} left, with ε = {error}"));
            }),
        SparsifyStep::Sketch => query.lasts(3.0, Tone::Neutral).folded().draws(point_out_open_edges),
        SparsifyStep::Current { pair, potentials, estimate, exact } => query
            .lasts(3.0, Tone::Gain)
            .effects(|scene, effects| {
                effects.animated.extend(scene.graph.shape().edges().filter(|_| !potentials.is_empty()));
                effects.lingers = true;
            })
            .draws(|front| current(front, *pair, potentials, [*estimate, *exact]))
            .legend(|palette| {
                [
                    entry("current, by width", [Pen::solid(palette.pending.faded(0.45), 6.0)]),
                    ring("high potential", palette.warning, 12.0, palette),
                    ring("low", palette.series(0), 12.0, palette),
                ]
            }),
    }
}

fn pull_apart(scene: &mut Scene, side: &[VertexId], crossing: &[EdgeId]) {
    if scene.can_move_vertices() {
        let ends = crossing.iter().flat_map(|&edge| scene.graph.ends(edge));
        let mut other: Vec<VertexId> = ends.filter(|end| side.binary_search(end).is_err()).collect();
        other.sort_unstable();
        other.dedup();
        scene.form(Formation {
            sides: [side.to_vec(), other],
            names: ["One side", "The other"],
            ..Formation::default()
        });
    }
}

/// The cycle stands by itself, between any sides.
fn pull_out(scene: &mut Scene, cycle: &[EdgeId]) {
    if scene.can_move_vertices() {
        let shape = scene.graph.shape();
        let mut ring = shape.vertices_along(shape.start_of(cycle), cycle);
        ring.truncate(cycle.len());
        let earlier = scene.formation_at(scene.recording()).cloned().unwrap_or_default();
        scene.form(Formation { ring, ..earlier });
    }
}

/// Gives every edge its first weight back.
pub(crate) fn forget_sampling(scene: &mut Scene) {
    let changed = scene.graph.shape().edges().filter(|&edge| scene.ledger.latest.role(edge) != Role::Plain);
    let edges: Vec<EdgeId> = changed.collect();
    edges.iter().for_each(|&edge| scene.ledger.set_wide(Column::EdgeWeight, edge, 0));
    scene.set_role(&edges, Role::Plain, 0);
}

fn reweighing<'q, 'a>(meaning: Meaning<'q, 'a>, edges: &[EdgeId], weights: &[f64]) -> Meaning<'q, 'a> {
    meaning.changes(|scene| set_weights(scene, edges, weights)).takes_over(edges).part(|part| {
        Some(match weights[edges.iter().position(|&edge| edge == part.edge)?] {
            0.0 => "Dropped".to_owned(),
            weight => format!("Its weight becomes {}", words::number(weight)),
        })
    })
}

fn set_weights(scene: &mut Scene, edges: &[EdgeId], weights: &[f64]) {
    let earlier = edges.iter().map(|&edge| scene.weight_in(&scene.ledger.latest, edge)).collect();
    scene.sampling.earlier_weights.insert(scene.recording(), earlier);
    for (&edge, weight) in edges.iter().zip(weights) {
        // Stored as a difference, since cells start at 0.
        let change = weight.to_bits() ^ scene.graph.weight(edge).to_bits();
        scene.ledger.set_wide(Column::EdgeWeight, edge, change);
        set_role_by_weight(scene, edge);
    }
}

fn set_role_by_weight(scene: &mut Scene, edge: EdgeId) {
    let (role, tag) = role_at_weight(scene, edge, scene.weight_in(&scene.ledger.latest, edge));
    scene.set_role(&[edge], role, tag);
}

/// Cycles that got no coin are forgotten, and the vertices go home.
pub(crate) fn close_bucket(scene: &mut Scene) {
    std::mem::take(&mut scene.sampling.in_cycles)
        .into_iter()
        .for_each(|edge| set_role_by_weight(scene, edge));
    scene.ledger.mark(&std::mem::take(&mut scene.sampling.side), Mark::Plain);
    if let Placement::Formation(_) = scene.placement() {
        scene.place(Placement::Home);
    }
}

pub(crate) fn edges_kept(scene: &Scene) -> usize {
    scene.graph.edge_count() - scene.count(Role::Gone)
}
