//! Frames for the page. What stands still during a step is kept as a backdrop.

use super::convert::Thrown;
use crate::view::draw::canvas::{Canvas, Scratch};
use crate::view::draw::{Drawing, Framing, Theme, View};
use crate::view::layout::Rect;
use crate::view::picture;
use crate::view::scene::Scene;
use web_sys::OffscreenCanvas;

/// What the last backdrop was drawn for.
#[derive(PartialEq)]
struct BackdropKey {
    framing: Framing,
    theme: Theme,
    density: f64,
    position: usize,
    glide: Option<f64>,
    shows_baseline: bool,
    rooting: f64,
    is_rushing: bool,
}

pub(super) struct Painter {
    front: Canvas,
    /// The page still holds the last picture, and painting over that would make the browser find new memory.
    last_front: Canvas,
    backdrop: Canvas,
    scratch: Scratch,
    backdrop_key: Option<BackdropKey>,
    has_backdrop: bool,
    /// What the step in the last picture is about.
    pub place: Option<Rect>,
}

impl Painter {
    pub fn new() -> Thrown<Self> {
        Ok(Self {
            front: Canvas::new()?,
            last_front: Canvas::new()?,
            backdrop: Canvas::new()?,
            scratch: Scratch::new()?,
            backdrop_key: None,
            has_backdrop: false,
            place: None,
        })
    }

    pub fn forget_backdrop(&mut self) {
        self.backdrop_key = None;
    }

    pub fn paint(
        &mut self,
        scene: &Scene,
        drawing: &Drawing,
        view: &View,
        density: f64,
    ) -> Thrown<OffscreenCanvas> {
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
            is_rushing: view.is_rushing,
        });
        let (opacity, is_new) = (picture::backdrop_opacity(&frame), self.backdrop_key != key);
        // A step that has no animation may well be passed with this one frame, so nothing is kept of it yet.
        let is_passing = is_new && *progress == 1.0 && opacity == 1.0;
        std::mem::swap(&mut self.front, &mut self.last_front);
        self.front.reset(framing.width, framing.height, density)?;
        if is_passing {
            self.front.paint_first(&picture::backdrop(&frame), frame.palette.paper, &mut self.scratch)?;
        } else {
            if is_new || !self.has_backdrop {
                self.backdrop.reset(framing.width, framing.height, density)?;
                self.backdrop.paint_first(
                    &picture::backdrop(&frame),
                    frame.palette.paper,
                    &mut self.scratch,
                )?;
            }
            self.front.lay_down(&self.backdrop, opacity)?;
        }
        (self.backdrop_key, self.has_backdrop) = (key, !is_passing);
        let (foreground, place) = picture::foreground(&frame);
        self.place = place;
        self.front.paint(&foreground.0, &mut self.scratch)?;
        Ok(self.front.surface())
    }
}
