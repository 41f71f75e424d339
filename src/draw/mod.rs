//! A scene turned into shapes, and the shapes painted on a canvas or written as SVG or TikZ.

mod accents;
mod arrows;
mod backdrop;
#[cfg(target_arch = "wasm32")]
pub(crate) mod canvas;
mod caption;
mod clearance;
mod congestion;
mod crowds;
mod curve;
mod drawing;
mod emphasis;
mod figure;
mod foreground;
mod labels;
mod legend;
mod look;
mod palette;
mod patches;
mod pick;
mod question;
mod seating;
mod shape;
mod skeleton;
mod stage;
mod svg;
mod tikz;
mod trial;
mod view;
mod zones;

pub(crate) use backdrop::backdrop;
pub(crate) use curve::Pixel;
pub(crate) use drawing::Drawing;
pub(crate) use emphasis::backdrop_opacity;
pub(crate) use foreground::{foreground, foreground_and_place};
pub(crate) use legend::{LegendEntry, legend};
pub(crate) use palette::{SERIES_LENGTH, Theme};
pub(crate) use pick::pick;
pub(crate) use stage::{Stage, glides};
pub(crate) use svg::svg;
pub(crate) use tikz::tikz;
pub(crate) use view::{Framing, View};

/// Backdrop and foreground in one, for a back end that keeps nothing between pictures.
pub(crate) fn whole_picture(stage: &Stage) -> shape::Layer {
    let (mut picture, opacity) = (backdrop(stage), backdrop_opacity(stage));
    picture.0.iter_mut().for_each(|shape| shape.fade(opacity));
    picture.0.extend(foreground(stage).0);
    picture
}

#[cfg(test)]
mod legibility_tests;
#[cfg(test)]
mod tests;
