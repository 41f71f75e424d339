//! Building a cover, and picking from one.

use super::pictures::{climb, hardest, offer, remove, withdraw};
use crate::trace::event::CoverStep;
use crate::view::draw::{Growth, Pen, entry, plant};
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Placement, Register, Role};
use crate::words;

pub(crate) fn meaning<'q, 'a>(event: CoverStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        CoverStep::CoverTree { edges, .. } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| scene.set_role(edges, Role::Tree, 0))
            .takes_over(edges)
            .draws(|front| plant(front, edges))
            .edges_are(edges, "In the tree"),
        CoverStep::LastBlock { path } => query
            .lasts(2.0, Tone::Neutral)
            .changes(|scene| {
                if !path.is_empty() {
                    scene.place(Placement::Subtree(scene.blocks.find(path)));
                }
            })
            .effects(|_, effects| effects.growth = Some(Growth::AllAtOnce))
            .no_headline(),
        CoverStep::Matching { edges, pairs, paths } => query
            .lasts(3.4, Tone::Pending)
            .draws(|front| climb(front, edges, pairs, paths))
            .all_are(paths, "On a matching path")
            .legend(|palette| [entry("pairing path", [Pen::solid(palette.pending, 6.0)])]),
        CoverStep::Cover { cycles } => query
            .lasts(4.0, Tone::Pending)
            .changes(|scene| {
                scene.return_roles();
                // The clusters' tints would clash with the cycles' colours.
                scene.ledger.set_register(Register::Grouping, 0);
                cycles.iter().for_each(|cycle| scene.load(cycle));
            })
            .draws(|front| offer(front, cycles))
            .all_are(cycles, "In the cover"),
        CoverStep::Removed { edges } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| {
                scene.graph.shape().edges().for_each(|edge| scene.ledger.set(Column::EdgeLoad, edge, 0));
                scene.ledger.set_register(Register::Congestion, 0);
                scene.forget_groups();
                scene.retire_cycles();
            })
            .draws(|front| remove(front, edges)),
        CoverStep::Hardest { cycle } => query
            .lasts(4.0, Tone::Neutral)
            .draws(|front| hardest(front, cycle))
            .headline(|_| {
                format!("No cover can do with cycles of under {}", words::count(cycle.len(), "edge"))
            })
            .edges_are(&cycle[..1], "Has the longest shortest cycle"),
        CoverStep::Withdrawn { cycle, edges, others, congestion } => query
            .lasts(2.4, Tone::Loss)
            .changes(|scene| {
                scene.ledger.set(Column::CycleIsWithdrawn, *cycle, 1);
                scene.ledger.add(Column::CyclesOfLength, edges.len() as u32, -1);
                scene.ledger.set_register(Register::Congestion, *congestion);
                for (&edge, other) in edges.iter().zip(others) {
                    scene.ledger.add(Column::EdgeLoad, edge, -1);
                    scene.ledger.bump(Register::LoadedEdges, -i32::from(other.is_none()));
                    scene.set_role(&[edge], other.map_or(Role::Plain, |_| Role::InCycle), other.unwrap_or(0));
                }
            })
            .draws(|front| withdraw(front, *cycle, edges))
            .edges_are(edges, "In a cycle that is withdrawn"),
    }
}
