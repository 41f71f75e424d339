//! The canvas back end.

use super::curve::{Curve, Pixel};
use super::shape::{FONTS, Layer, Pen, Shape, Text};
use js_sys::Array;
use std::f64::consts::TAU;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ImageBitmap, OffscreenCanvas, OffscreenCanvasRenderingContext2d};

/// Rasterizing one path takes more than linear time in its crossings, so large batches are cut up.
const CURVES_PER_PATH: usize = 32;

pub(crate) struct Canvas {
    surface: OffscreenCanvas,
    context: OffscreenCanvasRenderingContext2d,
    density: f64,
}

impl Canvas {
    pub fn new() -> Result<Self, JsValue> {
        let surface = OffscreenCanvas::new(1, 1)?;
        let context =
            surface.get_context("2d")?.ok_or("This browser cannot draw on a canvas in a worker.")?;
        Ok(Self { surface, context: context.unchecked_into(), density: 1.0 })
    }

    /// Empties the canvas and gives it a size in CSS pixels, each of which is `density` device pixels wide.
    pub fn reset(&mut self, width: f64, height: f64, density: f64) -> Result<(), JsValue> {
        self.density = density;
        self.surface.set_width((width * density).round().max(1.0) as u32);
        self.surface.set_height((height * density).round().max(1.0) as u32);
        self.context.set_line_cap("round");
        self.context.set_line_join("round");
        self.context.set_text_align("center");
        self.context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0)
    }

    /// Copies a canvas of the same size.
    pub fn lay_down(&self, other: &Self, opacity: f64) -> Result<(), JsValue> {
        self.context.save();
        self.context.reset_transform()?;
        self.context.set_global_alpha(opacity);
        self.context.draw_image_with_offscreen_canvas(&other.surface, 0.0, 0.0)?;
        self.context.restore();
        Ok(())
    }

    pub fn take_bitmap(&self) -> Result<ImageBitmap, JsValue> {
        self.surface.transfer_to_image_bitmap()
    }

    pub fn paint(&self, layer: &Layer) -> Result<(), JsValue> {
        let context = &self.context;
        let size = |shape: &Shape| if let Shape::Strokes { curves, .. } = shape { curves.len() } else { 0 };
        let crowd = layer.0.iter().map(size).sum();
        for shape in &layer.0 {
            match shape {
                Shape::Strokes { curves, pen } => self.strokes(curves, &self.affordable(*pen, crowd))?,
                Shape::Discs { discs, fill, outline } => {
                    context.set_fill_style_str(&fill.css());
                    outline.iter().try_for_each(|pen| self.take_up(pen))?;
                    for (centre, radius) in discs {
                        // At this size a square looks round, and is filled many times faster.
                        if *radius * self.density < 1.5 && outline.is_none() {
                            let side = 1.8 * radius;
                            context.fill_rect(centre.x - side / 2.0, centre.y - side / 2.0, side, side);
                            continue;
                        }
                        context.begin_path();
                        context.arc(centre.x, centre.y, *radius, 0.0, TAU)?;
                        context.fill();
                        outline.inspect(|_| context.stroke());
                    }
                }
                Shape::Plate { bounds, corner, fill, outline } => {
                    let origin = bounds.top_left();
                    context.set_fill_style_str(&fill.css());
                    context.begin_path();
                    context.round_rect_with_f64(origin.x, origin.y, bounds.width, bounds.height, *corner)?;
                    context.fill();
                    outline.iter().try_for_each(|pen| self.take_up(pen).map(|()| context.stroke()))?;
                }
                Shape::Text(text) => self.write(text)?,
            }
        }
        Ok(())
    }

    fn take_up(&self, pen: &Pen) -> Result<(), JsValue> {
        self.context.set_stroke_style_str(&pen.color.css());
        self.context.set_line_width(pen.width);
        self.context.set_line_dash(&pen.dash.into_iter().flatten().map(JsValue::from).collect::<Array>())
    }

    fn strokes(&self, curves: &[Curve], pen: &Pen) -> Result<(), JsValue> {
        self.take_up(pen)?;
        for batch in curves.chunks(CURVES_PER_PATH) {
            self.context.begin_path();
            for curve in batch {
                match curve {
                    Curve::Line([from, to]) => {
                        self.context.move_to(from.x, from.y);
                        self.context.line_to(to.x, to.y);
                    }
                    Curve::Cubic([from, a, b, to]) => {
                        self.context.move_to(from.x, from.y);
                        self.context.bezier_curve_to(a.x, a.y, b.x, b.y, to.x, to.y);
                    }
                }
            }
            self.context.stroke();
        }
        Ok(())
    }

    /// Thousands of lines show no pattern anyway, and solid hairlines are many times faster to draw.
    fn affordable(&self, pen: Pen, count: usize) -> Pen {
        const CROWD: usize = 1200;
        if count <= CROWD || pen.width > 1.5 {
            return pen;
        }
        let inked = pen.dash.map_or(1.0, |[dash, gap]| (dash + pen.width) / (dash + gap));
        Pen::solid(pen.color.faded(inked), pen.width.min(self.density.recip()))
    }

    fn write(&self, text: &Text) -> Result<(), JsValue> {
        self.context.set_font(&format!(
            "{} {:.1}px {FONTS}",
            if text.is_bold { 600 } else { 400 },
            text.size
        ));
        let Pixel { x, y, .. } = text.baseline();
        if let Some(pen) = text.halo_pen() {
            self.take_up(&pen)?;
            self.context.stroke_text(&text.text, x, y)?;
        }
        self.context.set_fill_style_str(&text.color.css());
        self.context.fill_text(&text.text, x, y)
    }
}
