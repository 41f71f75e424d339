//! Where writing is least in the way of edges.

use super::curve::{Curve, Pixel, Screen};
use super::frame::Frame;
use crate::graph::SharedSort;
use crate::view::layout::Rect;
use crate::view::scene::Role;

/// Among more edges than this, hardly a place is clear, and looking for one is slow.
const MOST_AVOIDED: usize = 100;

pub(crate) struct Clearance(Vec<Curve>);

impl Clearance {
    pub fn of(frame: &Frame) -> Self {
        let edges: Vec<_> = frame.edges().take(MOST_AVOIDED + 1).collect();
        let shown = edges.iter().filter(|&&edge| frame.scene.role(edge) != Role::Gone);
        Self(shown.filter(|_| edges.len() <= MOST_AVOIDED).map(|&edge| frame.curve(edge)).collect())
    }

    fn crossings(&self, bounds: Rect<Screen>) -> usize {
        // A row of discs stands in for the box.
        let (radius, reach) = (bounds.height / 2.0, (bounds.width - bounds.height).max(0.0) / 2.0);
        let gaps = (2.0 * reach / radius).ceil().max(1.0) as u32;
        let centre = |index: u32| {
            bounds.centre + Pixel::new(reach * (2.0 * f64::from(index) / f64::from(gaps) - 1.0), 0.0)
        };
        let crosses = |curve: &&Curve| {
            curve.bounds().grown(1.0).overlaps(&bounds)
                && (0..=gaps).any(|index| curve.distance_to(centre(index)) < radius)
        };
        self.0.iter().filter(crosses).count()
    }

    /// Puts first those of `places` at which the fewest edges cross a box the size of `bounds`.
    pub fn ranked(&self, bounds: Rect<Screen>, places: impl IntoIterator<Item = Pixel>) -> Vec<Pixel> {
        let mut places: Vec<Pixel> = places.into_iter().collect();
        places.shared_sort_by_key(|&centre| self.crossings(Rect { centre, ..bounds }));
        places
    }
}
