//! What a back end has to be able to draw.

use super::curve::{Curve, Pixel, Screen};
use crate::view::layout::Rect;

pub(crate) const FONTS: &str =
    r#"Inter, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Liberation Sans", sans-serif"#;

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Color {
    pub rgb: [u8; 3],
    pub alpha: f64,
}

impl Color {
    pub const fn hex(value: u32) -> Self {
        Self { rgb: [(value >> 16) as u8, (value >> 8) as u8, value as u8], alpha: 1.0 }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { alpha: self.alpha * opacity, ..self }
    }

    pub fn mixed(self, other: Self, share: f64) -> Self {
        let channel =
            |index: usize| f64::from(self.rgb[index]) * (1.0 - share) + f64::from(other.rgb[index]) * share;
        Self { rgb: std::array::from_fn(|index| channel(index).round() as u8), ..self }
    }

    /// Without its opacity.
    pub fn hex_digits(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("{red:02x}{green:02x}{blue:02x}")
    }

    pub fn css(self) -> String {
        format!("#{}{:02x}", self.hex_digits(), (self.alpha * 255.0).round() as u8)
    }
}

/// Ends and joins are round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub color: Color,
    pub width: f64,
    /// The lengths of a dash and of the gap after it.
    pub dash: Option<[f64; 2]>,
}

impl Pen {
    pub fn solid(color: Color, width: f64) -> Self {
        Self { color, width, dash: None }
    }

    pub fn dashed(self, dash: f64, gap: f64) -> Self {
        Self { dash: Some([dash, gap]), ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { color: self.color.faded(opacity), ..self }
    }

    /// The same pen, equally opaque, in another colour.
    pub fn inked(self, color: Color) -> Self {
        Self { color: Color { alpha: self.color.alpha, ..color }, ..self }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self {
            width: self.width * factor,
            dash: self.dash.map(|dash| dash.map(|length| length * factor)),
            ..self
        }
    }
}

/// One line of plain text, centred on `at`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    pub text: String,
    pub at: Pixel,
    pub size: f64,
    pub is_bold: bool,
    pub color: Color,
    /// An outline that keeps it readable over edges.
    pub halo: Option<Color>,
}

impl Text {
    pub fn new(text: impl Into<String>, size: f64, color: Color) -> Self {
        Self { text: text.into(), at: Pixel::default(), size, is_bold: false, color, halo: None }
    }

    pub fn bold(self, is_bold: bool) -> Self {
        Self { is_bold, ..self }
    }

    pub fn haloed(self, halo: Color) -> Self {
        Self { halo: Some(halo), ..self }
    }

    pub fn at(self, at: Pixel) -> Self {
        Self { at, ..self }
    }

    /// The middle of the baseline. This centres the capitals, which a "middle" baseline leaves too high.
    pub fn baseline(&self) -> Pixel {
        self.at + Pixel::new(0.0, 0.36 * self.size)
    }

    pub fn halo_pen(&self) -> Option<Pen> {
        self.halo.map(|halo| Pen::solid(halo.faded(0.92), 0.34 * self.size))
    }

    /// An estimate on the wide side, so that layout does not depend on a back end's fonts.
    pub fn bounds(&self) -> Rect<Screen> {
        let width_of = |letter: char| match letter {
            ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | '\'' | 'f' | 't' | 'r' => 0.35,
            'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 1.0,
            'A'..='Z' => 0.71,
            _ => 0.62,
        };
        let ems: f64 = self.text.chars().map(width_of).sum();
        Rect {
            centre: self.at,
            width: ems * self.size * if self.is_bold { 1.11 } else { 1.0 },
            height: 1.1 * self.size,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Strokes {
        curves: Vec<Curve>,
        pen: Pen,
    },
    /// Centres with radii.
    Discs {
        discs: Vec<(Pixel, f64)>,
        fill: Color,
        outline: Option<Pen>,
    },
    /// A rectangle whose corners have radius `corner`.
    Plate {
        bounds: Rect<Screen>,
        corner: f64,
        fill: Color,
        outline: Option<Pen>,
    },
    Text(Text),
}

impl Shape {
    pub fn fade(&mut self, opacity: f64) {
        let (fill, pen) = match self {
            Self::Strokes { pen, .. } => (None, Some(pen)),
            Self::Discs { fill, outline, .. } | Self::Plate { fill, outline, .. } => {
                (Some(fill), outline.as_mut())
            }
            Self::Text(text) => (Some(&mut text.color), None),
        };
        fill.into_iter().chain(pen.map(|pen| &mut pen.color)).for_each(|color| *color = color.faded(opacity));
    }
}

/// Shapes in the order in which they are painted.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Layer(pub Vec<Shape>);

impl Layer {
    pub fn stroke(&mut self, curves: &[Curve], pens: impl IntoIterator<Item = Pen>) {
        let visible = pens.into_iter().filter(|pen| pen.color.alpha > 0.0 && !curves.is_empty());
        self.0.extend(visible.map(|pen| Shape::Strokes { curves: curves.to_vec(), pen }));
    }

    pub fn discs(&mut self, discs: Vec<(Pixel, f64)>, fill: Color, outline: Option<Pen>) {
        if !discs.is_empty() {
            self.0.push(Shape::Discs { discs, fill, outline });
        }
    }

    pub fn plate(&mut self, bounds: Rect<Screen>, corner: f64, fill: Color, outline: Option<Pen>) {
        self.0.push(Shape::Plate { bounds, corner, fill, outline });
    }

    pub fn has_writing_in(&self, room: Rect<Screen>) -> bool {
        self.0
            .iter()
            .any(|shape| matches!(shape, Shape::Text(text) if text.bounds().grown(-1.5).overlaps(&room)))
    }

    pub fn write(&mut self, text: Text) {
        self.0.push(Shape::Text(text));
    }
}
