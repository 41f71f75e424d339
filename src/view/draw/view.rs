use super::curve::{Pixel, Screen};
use super::palette::Theme;
use crate::view::layout::{Point, Rect};
use crate::view::scene::{Subject, Target};
use serde::Deserialize;
use tsify::Tsify;

/// The world point at the middle of the picture, and the pixels that one world unit takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Tsify)]
pub(crate) struct Camera {
    pub x: f64,
    pub y: f64,
    pub scale: f64,
}

/// Everything that decides where things stand in a picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Tsify)]
pub(crate) struct Framing {
    pub width: f64,
    pub height: f64,
    pub camera: Camera,
    /// The camera that fits the whole graph. Blocks are arranged to fill what it sees.
    pub home: Camera,
}

impl Framing {
    pub fn project(&self, point: Point) -> Pixel {
        let offset = (point - Point::new(self.camera.x, self.camera.y)) * self.camera.scale;
        Pixel::new(offset.x, offset.y) + self.bounds().centre
    }

    pub fn unproject(&self, pixel: Pixel) -> Point {
        let offset = (pixel - self.bounds().centre) * self.camera.scale.recip();
        Point::new(self.camera.x + offset.x, self.camera.y + offset.y)
    }

    pub fn project_rect(&self, rect: Rect) -> Rect<Screen> {
        let scale = self.camera.scale;
        Rect { centre: self.project(rect.centre), width: rect.width * scale, height: rect.height * scale }
    }

    pub fn bounds(&self) -> Rect<Screen> {
        Rect { centre: Pixel::new(self.width, self.height) * 0.5, width: self.width, height: self.height }
    }

    /// What the home camera sees, less a margin for labels.
    pub fn home_area(&self) -> Rect {
        let [width, height] =
            [self.width - 28.0, self.height - 44.0].map(|side| side.max(40.0) / self.home.scale);
        Rect { centre: Point::new(self.home.x, self.home.y + 8.0 / self.home.scale), width, height }
    }
}

/// A tree that the user is putting together.
#[derive(Clone, Debug, PartialEq, Deserialize, Tsify)]
pub(crate) struct PickedTree {
    pub edges: Vec<u32>,
    /// Those that the user chose. The others merely complete the tree.
    pub picked: Vec<u32>,
}

/// How to draw a scene. A picture depends on nothing else, so a moment looks the same on every visit.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct View {
    pub framing: Framing,
    pub theme: Theme,
    /// How far the last step's animation has come, from 0 to 1.
    pub progress: f64,
    pub shows_weights: bool,
    pub shows_arrows: bool,
    /// Whether a cover shows the congestion of fundamental cycles in place of its own.
    pub shows_baseline: bool,
    pub hovered: Option<Target>,
    pub selected: Option<Target>,
    pub picked_tree: Option<PickedTree>,
    pub asked: Option<Subject>,
    /// The term of a sentence that is pointed at.
    #[tsify(optional)]
    pub term: Option<usize>,
    /// How far the vertices have glided from home to their places in the rooted tree, from 0 to 1.
    #[serde(default)]
    pub rooting: f64,
    /// Whether steps pass too quickly to be looked at, so that a crowd of edges can do with fewer.
    #[serde(default)]
    pub is_rushing: bool,
}

impl View {
    /// Runs smoothly from 0 to 1 while `progress` goes from `from` to `to`.
    pub fn phase(&self, from: f64, to: f64) -> f64 {
        let share = ((self.progress - from) / (to - from)).clamp(0.0, 1.0);
        share * share * (3.0 - 2.0 * share)
    }
}
