//! The part of a picture that is drawn anew for every frame, in the layers that keep it readable.

use super::clearance::Clearance;
use super::curve::{Curve, Pixel, Screen};
use super::frame::Frame;
use super::shape::{Layer, Text};
use crate::graph::VertexId;
use crate::view::layout::Rect;

pub(crate) struct Foreground<'a> {
    pub frame: &'a Frame<'a>,
    /// Beneath the vertices.
    pub under: Layer,
    /// Above the vertices.
    pub over: Layer,
    /// Above all writing, for what travels past it.
    pub top: Layer,
    /// Vertices that are pointed out, and named whatever the crowding.
    pub featured: Vec<VertexId>,
    pub clearance: Clearance,
    /// What a new label must stay clear of.
    taken: Vec<Rect<Screen>>,
}

/// With more vertices than this in view, labels may cover some.
const MOST_OBSTACLES: usize = 400;

impl<'a> Foreground<'a> {
    pub fn new(frame: &'a Frame<'a>) -> Self {
        let discs = frame.spots().iter().map(|spot| Rect::square(spot.at, 1.8 * spot.radius));
        let mut taken: Vec<_> =
            discs.filter(|&disc| frame.is_in_view(disc)).take(MOST_OBSTACLES + 1).collect();
        if taken.len() > MOST_OBSTACLES {
            taken.clear();
        }
        Self {
            frame,
            under: Layer::default(),
            over: Layer::default(),
            top: Layer::default(),
            featured: Vec::new(),
            clearance: Clearance::of(frame),
            taken,
        }
    }

    /// Points out the ends of real or virtual edges.
    pub fn feature_ends(&mut self, links: &[u32]) {
        self.featured.extend(links.iter().filter_map(|&link| self.frame.figure.ends(link)).flatten());
    }

    /// Keeps labels off `bounds`.
    pub fn reserve(&mut self, bounds: Rect<Screen>) {
        self.taken.push(bounds);
    }

    /// Reserves room the size of `bounds` at the first of `places` that is free and inside the picture.
    pub fn claim(&mut self, bounds: Rect<Screen>, places: impl IntoIterator<Item = Pixel>) -> Option<Pixel> {
        let picture = self.frame.view.framing.bounds();
        let is_free = |room: &Rect<Screen>| {
            picture.encloses(room) && !self.taken.iter().any(|other| other.overlaps(room))
        };
        let room = places.into_iter().map(|centre| Rect { centre, ..bounds }).find(is_free)?;
        self.taken.push(room);
        Some(room.centre)
    }

    /// Writes `text` on a plate of its own at the first of `places` that has room for it.
    pub fn tag(&mut self, text: Text, places: impl IntoIterator<Item = Pixel>) {
        if let Some(centre) = self.claim(text.bounds(), places) {
            let text = text.at(centre);
            self.over.plate(text.bounds().grown(2.0), 9.0, self.frame.palette.paper.faded(0.94), None);
            self.over.write(text);
        }
    }

    /// Tags an edge near its middle, away from crossings, or failing that beside it.
    pub fn tag_edge(&mut self, text: Text, curve: Curve) {
        let on = [0.5, 0.4, 0.6, 0.3, 0.7].map(|along| curve.at(along));
        let side = (curve.at(0.6) - curve.at(0.4)).normal();
        let beside = [side, side * -1.0].map(|way| places_around(on[0], 3.0, text.bounds(), way).next());
        let on = self.clearance.ranked(text.bounds(), on);
        self.tag(text, on.into_iter().chain(beside.into_iter().flatten()));
    }

    /// Tags a vertex from `distance` away, in the direction `first` unless another is clearer.
    pub fn tag_vertex(&mut self, text: Text, at: Pixel, distance: f64, first: Pixel) {
        let places = self.clearance.ranked(text.bounds(), places_around(at, distance, text.bounds(), first));
        self.tag(text, places);
    }

    /// Writes `text` at the first of `places` that has room for it. Returns whether one had.
    pub fn write_where_free(&mut self, text: &Text, places: impl IntoIterator<Item = Pixel>) -> bool {
        let place = self.claim(text.bounds(), places);
        place.inspect(|&at| self.over.write(text.clone().at(at))).is_some()
    }
}

/// Centres for a box the size of `bounds` that just clear a disc, starting in the direction `first`.
pub(crate) fn places_around(
    centre: Pixel,
    radius: f64,
    bounds: Rect<Screen>,
    first: Pixel,
) -> impl Iterator<Item = Pixel> {
    let angle = libm::atan2(first.y, first.x);
    [0.0, 1.0, -1.0, 2.0, -2.0, 4.0, 3.0, -3.0].into_iter().map(move |eighths: f64| {
        let way = Pixel::polar(1.0, angle + eighths * std::f64::consts::FRAC_PI_4);
        let squared = way * way.x.abs().max(way.y.abs()).recip();
        centre + way * radius + Pixel::new(squared.x * bounds.width, squared.y * bounds.height) * 0.5
    })
}
