//! One graph as it stands on the screen: the real one, or a working graph of copies or pieces.

use super::curve::{Curve, Pixel};
use super::lanes::lanes;
use crate::view::scene::{Nodes, Overlay, OverlayId, Scene, piece_letter};
use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::Rc;

/// Between parallel edges, in pixels.
pub(crate) const LANE_WIDTH: f64 = 22.0;

#[derive(Clone, Copy)]
pub(crate) struct Spot {
    pub at: Pixel,
    pub radius: f64,
    /// About how many pixels away the next vertex is.
    pub room: f64,
    /// Whether it belongs to what is being worked on.
    pub is_lit: bool,
}

impl Spot {
    pub fn towards(self, other: Self, share: f64) -> Self {
        let mix = |from: f64, to: f64| from + (to - from) * share;
        Self {
            at: self.at.towards(other.at, share),
            radius: mix(self.radius, other.radius),
            room: mix(self.room, other.room),
            ..other
        }
    }
}

/// Shrinks vertices that stand closer than most, so that they do not cover each other.
pub(crate) fn keep_apart(spots: &mut [Spot]) {
    const MOST_COMPARED: usize = 120;
    const LEAST_RADIUS: f64 = 3.5;
    if spots.len() > MOST_COMPARED {
        return;
    }
    for index in 0..spots.len() {
        let others = spots[..index].iter().chain(&spots[index + 1..]).filter(|other| other.room > 0.0);
        let nearest = others.map(|other| (other.at - spots[index].at).length()).fold(f64::INFINITY, f64::min);
        spots[index].radius = spots[index].radius.min((0.48 * nearest).max(LEAST_RADIUS));
    }
}

pub(crate) struct Figure<'a> {
    scene: &'a Scene,
    pub overlay_id: Option<OverlayId>,
    pub overlay: Option<&'a Overlay>,
    pub spots: Rc<Vec<Spot>>,
    lanes: &'a [f32],
    middle: OnceCell<Pixel>,
}

impl<'a> Figure<'a> {
    pub fn new(
        scene: &'a Scene,
        overlay_id: Option<OverlayId>,
        spots: Rc<Vec<Spot>>,
        real_lanes: &'a [f32],
    ) -> Self {
        let overlay = overlay_id.map(|id| scene.overlay(id));
        let lanes =
            overlay.map_or(real_lanes, |overlay| overlay.lanes.get_or_init(|| lanes(&overlay.all_ends)));
        Self { scene, overlay_id, overlay, middle: OnceCell::new(), spots, lanes }
    }

    pub fn is_contracted(&self) -> bool {
        self.overlay.is_some_and(|overlay| overlay.contractions > 0)
    }

    /// The ends of a real or virtual edge here, if this graph has it.
    pub fn ends(&self, link: u32) -> Option<[u32; 2]> {
        self.overlay.map_or_else(|| Some(self.scene.ends(link)), |overlay| overlay.ends(link))
    }

    pub fn lane(&self, link: u32) -> f64 {
        let index = self.overlay.map_or(Some(link as usize), |overlay| overlay.index_of(link));
        index.and_then(|index| self.lanes.get(index)).map_or(0.0, |&lane| lane.into())
    }

    /// A real edge, from its first end to its second.
    pub fn curve(&self, edge: u32) -> Option<Curve> {
        let [u, v] = self.ends(edge)?;
        let (from, to, lane) = (self.spots[u as usize], self.spots[v as usize], self.lane(edge));
        if lane == 0.0 && u != v {
            return Some(Curve::Line([from.at, to.at]));
        }
        // Lanes narrow as they go out, so that a thick bundle stays in the picture.
        let spread = 8.0 * libm::tanh(lane / 8.0);
        Some(if u == v {
            Curve::teardrop(
                from.at,
                (from.at - *self.middle.get_or_init(|| Pixel::mean(self.spots.iter().map(|spot| spot.at))))
                    .unit(),
                (2.2 + 0.55 * spread) * from.radius + 8.0,
            )
        } else {
            Curve::arc(from.at, to.at, spread * LANE_WIDTH.min((to.at - from.at).length() / 9.0))
        })
    }

    pub fn name(&self, node: u32) -> Cow<'a, str> {
        let Some(overlay) = self.overlay else { return self.scene.graph.label(node).into() };
        match &overlay.nodes {
            Nodes::Pieces { .. } => format!("{}{}", piece_letter(overlay.contractions), node + 1).into(),
            Nodes::Copies(origins) => {
                let origin = origins[node as usize];
                let [first, end] =
                    [origin, origin + 1].map(|bound| origins.partition_point(|&other| other < bound));
                let subscript = |digit: u8| char::from_u32(0x2080 + u32::from(digit - b'0'));
                let rank =
                    if end - first > 1 { (node as usize + 1 - first).to_string() } else { String::new() };
                self.scene.graph.label(origin).chars().chain(rank.bytes().filter_map(subscript)).collect()
            }
        }
    }
}
