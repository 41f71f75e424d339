//! How each kind of edge is drawn. The picture and its legend both come from here.
//!
//! Kinds that can be seen together differ in width or pattern as well as in colour.

use super::palette::Palette;
use super::shape::Pen;
use crate::view::scene::Role;

/// The pens for an edge in `role`, bottom first. `tag` picks a cycle's colour.
pub(crate) fn role_pens(palette: &Palette, role: Role, tag: u32) -> Vec<Pen> {
    match role {
        Role::Plain => vec![Pen::solid(palette.quiet, 1.6)],
        Role::Carried => vec![Pen::solid(palette.pending.faded(0.35), 1.2)],
        Role::InCycle => vec![Pen::solid(palette.series(tag as usize), 2.8)],
        Role::Leftover => vec![Pen::solid(palette.quiet, 2.0).dashed(0.1, 5.5)],
        Role::SetAside => vec![Pen::solid(palette.warning, 1.8).dashed(2.0, 6.0)],
        Role::Idle => vec![Pen::solid(palette.quiet.faded(0.45), 1.1).dashed(6.0, 6.0)],
        Role::Held => vec![Pen::solid(palette.ink, 8.0), Pen::solid(palette.series(tag as usize), 5.5)],
        Role::Built => vec![Pen::solid(palette.ink, 2.2)],
        Role::Tree => vec![Pen::solid(palette.ink, 4.5)],
        Role::Uncovered => vec![
            Pen::solid(palette.warning.faded(0.25), 5.0),
            Pen::solid(palette.warning, 5.0).dashed(3.0, 8.5),
        ],
        Role::Covered => vec![Pen::solid(palette.safe, 5.0)],
        Role::Bridge => {
            vec![Pen::solid(palette.danger, 6.5), Pen::solid(palette.paper, 3.2).dashed(0.1, 7.0)]
        }
        Role::Candidate => vec![Pen::solid(palette.pending, 2.6)],
        Role::Chosen => vec![Pen::solid(palette.chosen, 4.5)],
        Role::Highway => vec![Pen::solid(palette.ink, 10.0), Pen::solid(palette.series(tag as usize), 7.0)],
        Role::Alarm => vec![Pen::solid(palette.series(tag as usize), 8.0)],
        Role::FalseAlarm => vec![Pen::solid(palette.danger, 6.0).dashed(0.1, 9.0)],
        Role::Gone => vec![Pen::solid(palette.quiet.faded(0.55), 1.5).dashed(0.1, 6.0)],
        Role::Reweighted => {
            vec![Pen::solid(palette.safe, [0.8, 1.1, 1.8, 3.4, 5.0, 6.5, 8.0, 9.5][tag as usize % 8])]
        }
        Role::AwaitingCoin => vec![Pen::solid(palette.series(tag as usize), 3.0).dashed(10.0, 5.0)],
        Role::Added => vec![Pen::solid(palette.chosen, 6.5), Pen::solid(palette.paper, 2.0)],
    }
}

pub(crate) fn virtual_pen(palette: &Palette) -> Pen {
    Pen::solid(palette.pending, 2.4).dashed(7.0, 6.0)
}

/// The band beneath an edge that `load` cycles share. Its width goes with the square root, so that a
/// small load stays visible beside one a hundred times as great.
pub(crate) fn congestion_pen(palette: &Palette, load: u32, greatest: u32) -> Pen {
    let share = (f64::from(load - 1) / f64::from(greatest.max(6) - 1)).sqrt();
    Pen::solid(palette.paper.mixed(palette.danger, 0.2 + 0.4 * share), 3.0 + 21.0 * share)
}

/// An edge that a fractional choice holds wholly, or in part.
pub(crate) fn share_pen(palette: &Palette, is_whole: bool) -> Pen {
    if is_whole {
        Pen::solid(palette.pending, 5.0)
    } else {
        Pen::solid(palette.pending, 3.0).dashed(6.0, 7.0)
    }
}

/// `range` is 0 for long, 1 for mid and 2 for short.
pub(crate) fn range_pen(palette: &Palette, range: usize) -> Pen {
    let [long, mid] = [
        Pen::solid(palette.danger, 3.5).dashed(14.0, 8.0),
        Pen::solid(palette.pending, 3.5).dashed(3.0, 7.0),
    ];
    [long, mid, Pen::solid(palette.safe, 3.5)][range]
}

/// An edge that completes a tree of which the user has picked a part.
pub(crate) fn filler_pen(palette: &Palette) -> Pen {
    Pen::solid(palette.safe, 5.0).dashed(9.0, 8.0)
}

/// Beside new links, which are the subject then, cut pairs step back.
pub(crate) fn cut_pair_pen(palette: &Palette, is_aside: bool) -> Pen {
    Pen::solid(palette.warning, 4.0).dashed(7.0, 7.0).scaled(if is_aside { 0.5 } else { 1.0 })
}

/// A link that is ruled out, or that a better design does without.
pub(crate) fn spurned_pen(palette: &Palette) -> Pen {
    Pen::solid(palette.danger, 3.0).dashed(0.1, 7.0)
}

/// In an outage: an edge that works, a way round, and an edge that has failed.
pub(crate) fn outage_pens(palette: &Palette) -> [Vec<Pen>; 3] {
    let detour = vec![Pen::solid(palette.chosen, 10.0), Pen::solid(palette.paper, 4.5).dashed(0.1, 12.0)];
    [vec![Pen::solid(palette.ink, 3.5)], detour, vec![Pen::solid(palette.danger, 2.5).dashed(5.0, 7.0)]]
}
