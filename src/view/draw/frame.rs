//! Where every vertex, edge and region of a scene stands on the screen at one instant.

use super::curve::{Curve, Screen};
use super::drawing::Drawing;
use super::effects::Effects;
use super::figure::{Figure, LANE_WIDTH, Spot};
use super::palette::Palette;
use super::pens::role_pens;
use super::positions::{LARGEST_RADIUS, magnification, merge, radius_for, resting};
use super::resting::Resting;
use super::shape::{Color, Pen, Text};
use super::thinning::Sieve;
use super::view::View;
use super::zones::{Zone, zones};
use crate::graph::EdgeId;
use crate::view::layout::Rect;
use crate::view::scene::{Mark, Role, RootedTree, Scene};
use std::cell::OnceCell;
use std::rc::Rc;

/// In a graph of more vertices, arcs take no notice of them.
const MOST_DODGED: usize = 60;

pub(crate) struct Frame<'a> {
    pub scene: &'a Scene,
    pub view: &'a View,
    pub palette: &'static Palette,
    pub drawing: &'a Drawing,
    pub effects: Effects,
    /// Whether the step moves vertices or regions, so that the backdrop cannot be kept.
    pub glides: bool,
    longest_label: usize,
    /// While a graph is being split or contracted, the finer of the two.
    pub figure: Figure<'a>,
    /// The coarser one meanwhile, and how far things have moved towards it.
    coarse: Option<(Figure<'a>, f64)>,
    pub zones: Vec<Zone>,
    /// 0 with the vertices at home, 1 in blocks.
    pub gathered: f64,
    /// Scales pens to the size at which the graph is drawn.
    pub pen_scale: f64,
    /// Scales writing to the size of the picture.
    pub magnification: f64,
    drawn: Rc<OnceCell<[Vec<u32>; 2]>>,
}

fn moves_vertices(scene: &Scene) -> bool {
    scene.position() > 0 && scene.placement_at(scene.position()) != scene.placement_at(scene.position() - 1)
}

impl<'a> Frame<'a> {
    pub fn new(scene: &'a Scene, drawing: &'a Drawing, view: &'a View, effects: Effects) -> Self {
        let (position, glide) =
            (scene.position(), if moves_vertices(scene) { view.phase(0.0, 0.9) } else { 1.0 });
        let now = resting(scene, drawing, view, position);
        let earlier = (glide < 1.0).then(|| resting(scene, drawing, view, position - 1));
        let figure = |position, resting: &Resting| {
            Figure::new(scene, scene.placement_at(position).overlay(), resting.spots.clone(), &drawing.lanes)
        };
        let (mut shown, mut coarse) = (figure(position, &now), None);
        if let Some(earlier) = &earlier {
            let before = figure(position - 1, earlier);
            if before.overlay_id == shown.overlay_id {
                let pairs = before.spots.iter().zip(shown.spots.iter());
                shown.spots = Rc::new(pairs.map(|(from, to)| from.towards(*to, glide)).collect());
            } else {
                // Overlays are numbered as they are made, so a contraction has the greater number.
                let gets_coarser = shown.overlay_id.is_none()
                    || (before.overlay_id.is_some() && shown.overlay_id > before.overlay_id);
                let (other, share) = if gets_coarser {
                    (std::mem::replace(&mut shown, before), glide)
                } else {
                    (before, 1.0 - glide)
                };
                merge(scene, &mut shown, &other, share);
                coarse = Some((other, share));
            }
        }

        let before = earlier.as_ref().unwrap_or(&now);
        let in_blocks = |resting: &Resting| f64::from(!resting.regions.is_empty());
        let lit_room = shown.spots.iter().find(|spot| spot.is_lit).map_or(f64::INFINITY, |spot| spot.room);
        let magnification = magnification(view, lit_room);
        Self {
            scene,
            view,
            drawing,
            glides: moves_vertices(scene) || effects.growth.is_some(),
            effects,
            palette: view.theme.palette(),
            longest_label: if shown.is_contracted() { 3 } else { drawing.longest_label },
            zones: zones(&before.regions, &now.regions, glide, view),
            gathered: in_blocks(before) + (in_blocks(&now) - in_blocks(before)) * glide,
            pen_scale: (lit_room / 42.0).clamp(0.3, magnification.max(1.0)),
            magnification,
            drawn: if earlier.is_some() { Rc::default() } else { now.drawn.clone() },
            figure: shown,
            coarse,
        }
    }

    pub fn spots(&self) -> &[Spot] {
        &self.figure.spots
    }

    pub fn spot(&self, node: u32) -> Spot {
        self.figure.spots[node as usize]
    }

    /// Whether a vertex has left the graph that is shown.
    pub fn is_gone(&self, node: u32) -> bool {
        match self.figure.overlay {
            Some(overlay) => self.scene.is_deleted(overlay, node),
            None => self.scene.mark(node) == Mark::Dropped,
        }
    }

    pub fn shows_all_edges(&self) -> bool {
        self.figure.overlay.is_none() && !self.scene.hides_edges() && self.scene.existing.is_none()
    }

    /// The real edges of the graph that is shown.
    pub fn edges(&self) -> impl Iterator<Item = EdgeId> {
        let is_real = self.figure.overlay.is_none() && !self.scene.hides_edges();
        let all =
            self.scene.graph.shape().edges().filter(move |&edge| is_real && !self.scene.is_mere_offer(edge));
        let is_there = |&edge: &EdgeId| !(self.scene.role(edge) == Role::Idle && self.figure.is_contracted());
        all.chain(
            self.figure
                .overlay
                .into_iter()
                .flat_map(|overlay| overlay.edges.iter().copied())
                .filter(is_there),
        )
    }

    pub fn is_lit(&self, link: u32) -> bool {
        let is_in_play =
            |&end: &u32| self.spot(end).is_lit && (self.figure.overlay.is_none() || !self.is_gone(end));
        self.figure.ends(link).is_some_and(|ends| ends.iter().all(is_in_play))
    }

    #[inline]
    pub fn is_in_view(&self, bounds: Rect<Screen>) -> bool {
        bounds.overlaps(&self.view.framing.bounds().grown(LARGEST_RADIUS))
    }

    /// The dim and the lit vertices that are in view, or of a crowd some.
    pub fn vertices_in_view(&self) -> [Vec<u32>; 2] {
        let [mut dim, mut lit] = self
            .drawn
            .get_or_init(|| {
                let mut crowds = [Vec::new(), Vec::new()];
                for (vertex, spot) in (0..).zip(self.spots()) {
                    if self.is_in_view(Rect::square(spot.at, 0.0)) {
                        crowds[usize::from(spot.is_lit)].push(vertex);
                    }
                }
                crowds.map(Sieve::thin)
            })
            .clone();
        dim.extend(lit.extract_if(.., |vertex| self.is_gone(*vertex)));
        [dim, lit]
    }

    /// Whether the name of the vertex at `spot` fits inside it.
    pub fn holds_label(&self, spot: Spot) -> bool {
        spot.radius >= radius_for(self.longest_label)
    }

    /// A real or virtual edge, from its first end to its second. One that is not shown lies out of sight.
    pub fn curve(&self, link: u32) -> Curve {
        if self.scene.virtual_edge(link).is_some() {
            // Varying the bulge keeps apart virtual edges that join the same two places.
            return self.bowed(link, 0.16 + 0.04 * f64::from(link % 3));
        }
        let Some(curve) = self.figure.curve(link) else { return Curve::NOWHERE };
        // Beside a rooted tree, the other edges are arcs.
        let is_aside = |tree: &RootedTree| !tree.places.is_empty() && !tree.has(link, self.scene.ends(link));
        if self.view.rooting > 0.0
            && self.scene.tree.as_ref().is_some_and(is_aside)
            && !self.scene.graph.shape().is_loop(link)
        {
            return curve.morph(&self.bowed(link, 0.2), self.view.rooting);
        }
        let merging = self
            .coarse
            .as_ref()
            .and_then(|(coarse, share)| Some((coarse.curve(link)?, share * share * share)));
        merging.map_or(curve, |(merged, share)| curve.morph(&merged, share))
    }

    /// An edge bent aside by `share` of its length, to the side where it passes vertices less closely.
    pub fn bowed(&self, link: u32, share: f64) -> Curve {
        let Some(ends) = self.figure.ends(link) else { return Curve::NOWHERE };
        let [from, to] = ends.map(|end| self.spot(end).at);
        let bulge = (share * (to - from).length()).min(40.0) * if from.x < to.x { 1.0 } else { -1.0 };
        let [first, second] =
            [bulge, -bulge].map(|bulge| Curve::arc(from, to, bulge + self.figure.lane(link) * LANE_WIDTH));
        if self.spots().len() > MOST_DODGED {
            return first;
        }
        let clearance = |arc: &Curve| {
            let others = (0..).zip(self.spots()).filter(|(vertex, _)| !ends.contains(vertex));
            others.map(|(_, spot)| arc.distance_to(spot.at) - spot.radius).fold(24.0, f64::min)
        };
        if clearance(&second) > clearance(&first) + 2.0 { second } else { first }
    }

    pub fn curves(&self, links: &[u32]) -> Vec<Curve> {
        links.iter().map(|&link| self.curve(link)).collect()
    }

    /// The curves of `links`, each turned to continue the one before, from `start`.
    pub fn chain(&self, mut start: u32, links: &[u32]) -> Vec<Curve> {
        let follow = |&link: &u32| {
            let ([u, v], curve) = (self.figure.ends(link)?, self.curve(link));
            let runs_forwards = u == start;
            start = if runs_forwards { v } else { u };
            Some(if runs_forwards { curve } else { curve.part(1.0, 0.0) })
        };
        links.iter().filter_map(follow).collect()
    }

    pub fn round_trip(&self, cycle: &[EdgeId]) -> Vec<Curve> {
        let all_ends = || cycle.iter().filter_map(|&edge| self.figure.ends(edge));
        let Some([u, v]) = all_ends().next() else { return Vec::new() };
        let onwards = |at: u32, [a, b]: [u32; 2]| [a, b].contains(&at).then_some(a ^ b ^ at);
        self.chain(if all_ends().try_fold(u, onwards).is_some() { u } else { v }, cycle)
    }

    pub fn pens(&self, role: Role, tag: u32, opacity: f64) -> Vec<Pen> {
        let scale = if role.is_quiet() { self.pen_scale } else { self.bold_scale() };
        role_pens(self.palette, role, tag).into_iter().map(|pen| pen.scaled(scale).faded(opacity)).collect()
    }

    /// The scale for what must stay noticeable in a large graph.
    pub fn bold_scale(&self) -> f64 {
        self.pen_scale.max(0.4)
    }

    /// Writing whose `size` is meant for a picture of middling size.
    pub fn text(&self, text: impl Into<String>, size: f64, color: Color) -> Text {
        Text::new(text, size * self.magnification, color)
    }

    /// A pen for the one thing that a step is about.
    pub fn marker(&self, color: Color, width: f64) -> Pen {
        Pen::solid(color, width * self.pen_scale.max(0.7))
    }
}
