//! The part of a picture that is drawn anew for every frame, in the layers that keep it readable.

use super::clearance::Clearance;
use super::curve::{Curve, Pixel, Screen};
use super::shape::{Layer, Text};
use super::stage::Stage;
use super::{accents, arrows, emphasis, labels, skeleton, trial};
use crate::graph::VertexId;
use crate::layout::Rect;
use crate::scene::Staging;

pub(super) struct Foreground<'a> {
    pub stage: &'a Stage<'a>,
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

pub(crate) fn foreground(stage: &Stage) -> Layer {
    foreground_and_place(stage).0
}

/// Also says where the vertices that the step is about stand.
pub(crate) fn foreground_and_place(stage: &Stage) -> (Layer, Option<Rect>) {
    let discs = stage.spots().iter().map(|spot| Rect::square(spot.at, 1.8 * spot.radius));
    let mut taken: Vec<_> = discs.filter(|&disc| stage.is_in_view(disc)).take(MOST_OBSTACLES + 1).collect();
    if taken.len() > MOST_OBSTACLES {
        taken.clear();
    }
    let mut front = Foreground {
        stage,
        under: Layer::default(),
        over: Layer::default(),
        top: Layer::default(),
        featured: Vec::new(),
        clearance: Clearance::of(stage),
        taken,
    };
    emphasis::beneath(&mut front);
    let pointed_at = front.featured.len();
    if let Some(trial) = &stage.drawing.trial {
        trial::paint(&mut front, trial);
    } else if let Some(cut) = &stage.drawing.obstacle {
        accents::sides(&mut front, &cut.side, &cut.edges, 1.0);
        front.feature_ends(&cut.edges);
    } else if stage.view.asked.is_some() {
        accents::rest(&mut front);
    } else {
        accents::animate(&mut front);
    }
    let points = front.featured[pointed_at..]
        .iter()
        .map(|&vertex| stage.view.framing.unproject(stage.spot(vertex).at));
    let place = (points.len() > 0).then(|| Rect::around(points));
    if stage.scene.staging_at(stage.scene.position()) == Staging::Beside {
        skeleton::paint(&mut front);
    }
    let culprits = stage.drawing.unbalanced.iter().map(|&vertex| stage.spot(vertex));
    front.under.discs(
        culprits.map(|spot| (spot.at, 1.3 * spot.radius + 4.0)).collect(),
        stage.palette.danger,
        None,
    );
    super::question::paint(&mut front);
    arrows::paint(&mut front);
    emphasis::above(&mut front);
    labels::vertices_and_names(&mut front);
    (Layer([front.under.0, front.over.0, front.top.0].concat()), place)
}

impl Foreground<'_> {
    /// Points out the ends of real or virtual edges.
    pub fn feature_ends(&mut self, links: &[u32]) {
        self.featured.extend(links.iter().filter_map(|&link| self.stage.figure.ends(link)).flatten());
    }

    /// Keeps labels off `bounds`.
    pub fn reserve(&mut self, bounds: Rect<Screen>) {
        self.taken.push(bounds);
    }

    /// Reserves room the size of `bounds` at the first of `places` that is free and inside the picture.
    pub fn claim(&mut self, bounds: Rect<Screen>, places: impl IntoIterator<Item = Pixel>) -> Option<Pixel> {
        let picture = self.stage.view.framing.bounds();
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
            self.over.plate(text.bounds().grown(2.0), 9.0, self.stage.palette.paper.faded(0.94), None);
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
pub(super) fn places_around(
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
