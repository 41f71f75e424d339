//! The boxes behind a formation's sides, and a panel for a tree beside the graph.

use super::curve::{Pixel, Screen};
use super::foreground::Foreground;
use super::positions::{GRAPH_SHARE, formation_area};
use super::shape::Pen;
use crate::graph::Forest;
use crate::view::layout::Rect;
use crate::view::layout::formation::side_bounds;

pub(crate) fn paint_sides(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let with_sides =
        |position| scene.formation_at(position).filter(|formation| !formation.sides[0].is_empty());
    let Some(formation) = with_sides(scene.position()).filter(|_| scene.can_move_vertices()) else { return };
    let arrival = if with_sides(scene.position() - 1).is_some() { 1.0 } else { frame.view.phase(0.3, 1.0) };
    for (index, bounds) in side_bounds(formation_area(formation, frame.view)).into_iter().enumerate() {
        let (bounds, tint) =
            (frame.view.framing.project_rect(bounds), frame.palette.series(index).faded(arrival));
        front.under.plate(bounds, 14.0, tint.faded(0.08), Some(Pen::solid(tint.faded(0.5), 1.2)));
        let name = frame.text(formation.names[index], 13.0, tint.mixed(frame.palette.ink, 0.25)).bold(true);
        front.tag(name, [-0.5, 0.5].map(|down| bounds.centre + Pixel::new(0.0, down * bounds.height)));
    }
}

/// Draws the panel and its title, and returns its bounds.
pub(crate) fn side_panel(front: &mut Foreground, title: &str, opacity: f64) -> Rect<Screen> {
    let (frame, palette) = (front.frame, front.frame.palette);
    let whole = frame.view.framing.project_rect(frame.view.framing.home_area());
    let width = (0.98 - GRAPH_SHARE) * whole.width;
    let panel = Rect {
        centre: whole.centre + Pixel::new((whole.width - width) / 2.0, 0.0),
        width,
        height: 0.94 * whole.height,
    };
    front.under.plate(
        panel,
        12.0,
        palette.surface.faded(opacity),
        Some(Pen::solid(palette.quiet.faded(0.4 * opacity), 1.0)),
    );
    let title = frame.text(title, 14.0, palette.ink.faded(opacity)).bold(true);
    let title = title.at(Pixel::new(panel.centre.x, panel.top_left().y + 18.0));
    front.reserve(title.bounds());
    front.over.write(title);
    panel
}

/// Shares of the width and height: leaves evenly across, each parent over the middle of its leaves.
pub(crate) fn tidy(forest: &Forest) -> Vec<[f64; 2]> {
    let ranges = forest.subtree_ranges();
    let mut leaves: Vec<u32> =
        ranges.iter().filter(|range| range.len() == 1).map(|range| range.start).collect();
    leaves.sort_unstable();
    let height = f64::from(forest.height().max(1));
    let place = |(node, range): (u32, &std::ops::Range<u32>)| {
        let [first, end] = [range.start, range.end].map(|bound| leaves.partition_point(|&leaf| leaf < bound));
        [(first + end) as f64 / (2 * leaves.len()) as f64, f64::from(forest.depth(node)) / height]
    };
    (0..).zip(&ranges).map(place).collect()
}
