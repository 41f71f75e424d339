//! The canvas back end.

use super::curve::{Curve, Pixel};
use super::raster::{MARGIN, Raster};
use super::shape::{Color, FONTS, Layer, Pen, Shape, Text};
use js_sys::Array;
use std::f64::consts::TAU;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{ImageData, OffscreenCanvas, OffscreenCanvasRenderingContext2d};

/// Rasterizing one path takes more than linear time in its crossings, so large batches are cut up.
const CURVES_PER_PATH: usize = 32;
/// More fine marks than this in a row are quicker by way of a raster.
const CROWD: usize = 1200;

/// Where crowds are drawn, and the canvas that carries their pixels over to another.
pub(crate) struct Scratch {
    raster: Raster,
    carrier: Canvas,
}

impl Scratch {
    pub fn new() -> Result<Self, JsValue> {
        Ok(Self { raster: Raster::default(), carrier: Canvas::new()? })
    }
}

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
        let size = [width, height].map(|side| (side * density).round().max(1.0) as u32);
        // Setting a size, even the same, gives up the canvas's memory.
        if self.size() != size {
            self.surface.set_width(size[0]);
            self.surface.set_height(size[1]);
        }
        self.context.reset_transform()?;
        self.context.clear_rect(0.0, 0.0, size[0].into(), size[1].into());
        self.context.set_line_cap("round");
        self.context.set_line_join("round");
        self.context.set_text_align("center");
        self.context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0)
    }

    fn size(&self) -> [u32; 2] {
        [self.surface.width(), self.surface.height()]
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

    pub fn surface(&self) -> OffscreenCanvas {
        self.surface.clone()
    }

    /// For a canvas that is empty. A crowd brings its own `paper`, and is laid down beneath the regions' tints.
    pub fn paint_first(&self, layer: &Layer, paper: Color, scratch: &mut Scratch) -> Result<(), JsValue> {
        let plates = layer.0.iter().take_while(|shape| matches!(shape, Shape::Plate { .. })).count();
        let (plates, others) = layer.0.split_at(plates);
        let (crowd, rest) = self.split_crowd(others);
        if !crowd.is_empty() {
            self.rasterize(crowd, Some(paper), &mut scratch.raster, self)?;
        }
        self.each(plates)?;
        self.paint(rest, scratch)
    }

    pub fn paint(&self, mut shapes: &[Shape], scratch: &mut Scratch) -> Result<(), JsValue> {
        let Scratch { raster, carrier } = scratch;
        while !shapes.is_empty() {
            shapes = match self.split_crowd(shapes) {
                ([], _) => {
                    let fine =
                        shapes.iter().take_while(|shape| Raster::marks_in(shape, self.density).is_some());
                    let (few, rest) = shapes.split_at(fine.count().max(1));
                    self.each(few)?;
                    rest
                }
                (crowd, rest) => {
                    let [width, height] = self.size();
                    carrier.reset(width.into(), height.into(), 1.0)?;
                    self.rasterize(crowd, None, raster, carrier)?;
                    self.lay_down(carrier, 1.0)?;
                    rest
                }
            };
        }
        Ok(())
    }

    /// The crowd that `shapes` begin with, if any, and those after it.
    fn split_crowd<'a>(&self, shapes: &'a [Shape]) -> (&'a [Shape], &'a [Shape]) {
        let marks: Vec<_> = shapes.iter().map_while(|shape| Raster::marks_in(shape, self.density)).collect();
        shapes.split_at(if marks.iter().sum::<usize>() > CROWD { marks.len() } else { 0 })
    }

    /// Replaces all that is on `onto`.
    fn rasterize(
        &self,
        crowd: &[Shape],
        paper: Option<Color>,
        raster: &mut Raster,
        onto: &Self,
    ) -> Result<(), JsValue> {
        raster.reset(self.size().map(|side| side as usize), self.density, paper);
        crowd.iter().for_each(|shape| raster.draw(shape));
        let ((bytes, row), corner) = (raster.finish(), -(MARGIN as f64));
        let image = ImageData::new_with_u8_clamped_array(Clamped(bytes), row as u32)?;
        onto.context.put_image_data(&image, corner, corner)
    }

    fn each(&self, shapes: &[Shape]) -> Result<(), JsValue> {
        let context = &self.context;
        for shape in shapes {
            match shape {
                Shape::Strokes { curves, pen } => self.strokes(curves, pen)?,
                Shape::Discs { discs, fill, outline } => {
                    context.set_fill_style_str(&fill.css());
                    outline.iter().try_for_each(|pen| self.take_up(pen))?;
                    for (centre, radius) in discs {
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
