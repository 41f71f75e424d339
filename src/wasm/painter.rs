//! Frames for the page. What stands still during a step is kept as a backdrop.

use super::convert::Thrown;
use crate::view::draw::canvas::Canvas;
use crate::view::draw::{Drawing, Framing, Theme, View};
use crate::view::layout::Rect;
use crate::view::picture;
use crate::view::scene::Scene;
use web_sys::ImageBitmap;

/// What the kept backdrop was drawn for.
#[derive(PartialEq)]
struct BackdropKey {
    framing: Framing,
    theme: Theme,
    density: f64,
    position: usize,
    glide: Option<f64>,
    shows_baseline: bool,
    rooting: f64,
}

pub(super) struct Painter {
    front: Canvas,
    backdrop: Canvas,
    backdrop_key: Option<BackdropKey>,
    /// What the step in the last picture is about.
    pub place: Option<Rect>,
}

impl Painter {
    pub fn new() -> Thrown<Self> {
        Ok(Self { front: Canvas::new()?, backdrop: Canvas::new()?, backdrop_key: None, place: None })
    }

    /// For when the run or the positions have changed.
    pub fn forget_backdrop(&mut self) {
        self.backdrop_key = None;
    }

    pub fn paint(
        &mut self,
        scene: &Scene,
        drawing: &Drawing,
        view: &View,
        density: f64,
    ) -> Thrown<ImageBitmap> {
        let View { framing, theme, progress, shows_baseline, .. } = view;
        let frame = picture::frame(scene, drawing, view);
        let glide = frame.glides.then_some(*progress);
        let key = Some(BackdropKey {
            framing: *framing,
            theme: *theme,
            density,
            position: scene.position(),
            glide,
            shows_baseline: *shows_baseline,
            rooting: view.rooting,
        });
        if self.backdrop_key != key {
            self.backdrop.reset(framing.width, framing.height, density)?;
            self.backdrop.paint(&picture::backdrop(&frame))?;
            self.backdrop_key = key;
        }
        self.front.reset(framing.width, framing.height, density)?;
        self.front.lay_down(&self.backdrop, picture::backdrop_opacity(&frame))?;
        let (foreground, place) = picture::foreground(&frame);
        self.place = place;
        self.front.paint(&foreground)?;
        self.front.take_bitmap()
    }
}
