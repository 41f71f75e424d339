//! A crowd of marks looks the same with most of them left out, and is drawn many times faster.

use super::frame::Frame;

/// A graph with no more edges than this is always drawn whole.
pub(crate) const FEWEST_THINNED: usize = 20_000;
/// Up to this many, it is drawn nearly whole while its vertices are at home, where single edges can be made out.
const MOST_LEGIBLE: usize = 150_000;
/// The pixels of line that one kind of edge may take: where it is legible, rushes past, or is a blur.
const INK: [f64; 3] = [6e6, 1e6, 0.5e6];
/// Starting a line costs as much as drawing this many pixels of it.
const OVERHEAD: f64 = 40.0;
const PROBES: usize = 512;
const MOST_DOTS: usize = 8000;
/// A tinted region stays whole while the vertices that are drawn of it have about so many pixels of room.
const PATCH_REACH: f64 = 3.0;

/// Keeps one mark in a power of 2, so that zooming in only ever adds marks.
#[derive(Clone, Copy)]
pub(crate) struct Sieve(u32);

impl Sieve {
    fn reducing(excess: f64) -> Self {
        Self((excess.ceil() as u32).clamp(1, 1 << 16).next_power_of_two() - 1)
    }

    fn for_dots(count: usize) -> Self {
        Self::reducing(count as f64 / MOST_DOTS as f64)
    }

    /// For the `count` vertices of tinted regions, and their trees. Gaps would show where a vertex has room.
    pub fn for_patches(frame: &Frame, count: usize) -> Self {
        let room = frame.spots().first().map_or(0.0, |spot| spot.room);
        Self::reducing((count as f64 / MOST_DOTS as f64).min((PATCH_REACH / room).powi(2)))
    }

    /// For vertices, which are drawn as dots.
    pub fn thin(mut vertices: Vec<u32>) -> Vec<u32> {
        let sieve = Self::for_dots(vertices.len());
        vertices.retain(|&vertex| sieve.keeps(vertex));
        vertices
    }

    /// For `count` edges, each of which takes `ink`.
    pub fn for_edges(frame: &Frame, count: usize, ink: f64) -> Self {
        let edges = frame.scene.graph.edge_count();
        let is_blur = frame.gathered > 0.0 || edges > MOST_LEGIBLE;
        Self::reducing(if edges > FEWEST_THINNED {
            count as f64 * ink / INK[if is_blur { 2 } else { usize::from(frame.view.is_rushing) }]
        } else {
            1.0
        })
    }

    pub fn keeps(self, index: u32) -> bool {
        // Scrambled, since neighbouring indices are often neighbours in the picture.
        let mixed = index.wrapping_mul(0x9e37_79b1);
        (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 16 & self.0 == 0
    }
}

/// The mean cost of drawing one of `count` edges, judged by a sample. One that is out of view costs nothing.
pub(crate) fn ink(frame: &Frame, count: usize, link: impl Fn(usize) -> u32) -> f64 {
    if frame.scene.graph.edge_count() <= FEWEST_THINNED {
        return 0.0;
    }
    let (probes, side) = (count.min(PROBES), frame.view.framing.bounds().longer_side());
    let bounds = (0..probes).map(|probe| frame.curve(link(probe * (count / probes))).bounds());
    let in_view = bounds.filter(|&bounds| frame.is_in_view(bounds));
    in_view.map(|bounds| OVERHEAD + bounds.longer_side().min(side)).sum::<f64>() / probes.max(1) as f64
}

/// An opacity at which `count` marks do not clot, where up to `few` are drawn at full strength.
pub(crate) fn faintness(count: usize, few: usize) -> f64 {
    (few as f64 / count.max(few) as f64).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_finer_sieve_keeps_its_share_and_all_that_a_coarser_one_does() {
        let kept = |excess: f64| (0..64_000).filter(move |&index| Sieve::reducing(excess).keeps(index));
        assert_eq!(kept(0.3).count(), 64_000);
        assert!((3800..4200).contains(&kept(9.0).count()));
        assert!(kept(64.0).all(|index| Sieve::reducing(16.0).keeps(index)));
    }
}
