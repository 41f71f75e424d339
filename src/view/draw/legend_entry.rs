use super::palette::Palette;
use super::shape::{Color, Pen};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub(crate) struct Swatch {
    color: String,
    width: f64,
    dash: Option<[f64; 2]>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct LegendEntry {
    pub label: String,
    strokes: Vec<Swatch>,
}

impl LegendEntry {
    /// What is written on edges stays there after its step.
    pub fn is_about_notes(&self) -> bool {
        self.strokes.is_empty() && self.label.starts_with("bold")
    }
}

pub(crate) fn entry(label: &str, pens: impl IntoIterator<Item = Pen>) -> LegendEntry {
    let swatch = |pen: Pen| Swatch { color: pen.color.css(), width: pen.width, dash: pen.dash };
    LegendEntry { label: label.to_owned(), strokes: pens.into_iter().map(swatch).collect() }
}

/// For a mark on vertices.
pub(crate) fn dot(label: &str, color: Color) -> LegendEntry {
    entry(label, [Pen::solid(color, 12.0).dashed(0.1, 99.0)])
}

/// For a mark that is drawn round vertices, or hollow.
pub(crate) fn ring(label: &str, color: Color, width: f64, palette: &Palette) -> LegendEntry {
    let pens = [Pen::solid(color, width), Pen::solid(palette.surface, 0.6 * width)];
    entry(label, pens.map(|pen| pen.dashed(0.1, 99.0)))
}

pub(crate) fn sides_of_a_cut(palette: &Palette) -> [LegendEntry; 2] {
    [
        dot("one side of a cut", palette.series(0).faded(0.5)),
        dot("the other (square)", palette.series(1).faded(0.3)),
    ]
}

pub(crate) fn just_dropped(palette: &Palette) -> [LegendEntry; 1] {
    [entry("just dropped", [Pen::solid(palette.danger, 4.0).dashed(0.1, 8.0)])]
}

pub(crate) fn severed(_: &Palette) -> [LegendEntry; 1] {
    [entry("red stroke: severed", [])]
}
