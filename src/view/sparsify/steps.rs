//! Buckets, coins, and the estimates that follow from them.

use super::pictures::{current, reweigh, role_at_weight, single_out, trace_cycles};
use super::{pictures, questions};
use crate::algorithms::sparsify::determinant::from_logarithm;
use crate::graph::EdgeId;
use crate::trace::event::SparsifyStep;
use crate::view::draw::{Pen, SUPERSCRIPTS, caption, entry, ring};
use crate::view::exercise::Topic;
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Mark, Role, Scene};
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
        SparsifyStep::TreeCount { estimate, exact } => {
            query.lasts(3.0, Tone::Gain).effects(|_, effects| effects.lingers = true).draws(|front| {
                let [estimate, exact] =
                    [estimate, exact].map(|&logarithm| raised(&from_logarithm(logarithm)));
                caption(front, format!("Spanning trees: estimated {estimate}, exactly {exact}"));
            })
        }
    }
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

/// Cycles that got no coin are forgotten.
pub(crate) fn close_bucket(scene: &mut Scene) {
    std::mem::take(&mut scene.sampling.in_cycles)
        .into_iter()
        .for_each(|edge| set_role_by_weight(scene, edge));
    scene.ledger.mark(&std::mem::take(&mut scene.sampling.side), Mark::Plain);
}

pub(crate) fn edges_kept(scene: &Scene) -> usize {
    scene.graph.edge_count() - scene.count(Role::Gone)
}

/// Turns "10^12" into "10¹²".
fn raised(text: &str) -> String {
    let Some((base, exponent)) = text.split_once('^') else { return text.to_owned() };
    let raise = |sign: char| sign.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    base.chars().chain(exponent.chars().map(raise)).collect()
}
