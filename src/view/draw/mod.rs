//! Shapes, the parts of a picture that all problems share, and the canvas, SVG and TikZ back ends.

mod backdrop;
mod boxes;
#[cfg(target_arch = "wasm32")]
pub(crate) mod canvas;
mod caption;
mod clearance;
mod curve;
mod drawing;
mod effects;
mod figure;
mod foreground;
mod frame;
mod labels;
mod lanes;
mod legend_entry;
mod marks;
mod palette;
mod patches;
mod pens;
mod positions;
#[cfg(any(test, target_arch = "wasm32"))]
mod raster;
mod resting;
mod shape;
mod svg;
mod thinning;
mod tikz;
mod view;
mod zones;

pub(crate) use backdrop::{paint_edges, paint_zones};
pub(crate) use boxes::{paint_sides, side_panel, tidy};
pub(crate) use caption::caption;
pub(crate) use curve::{Curve, Pixel, Screen, traced};
pub(crate) use drawing::{Difference, Drawing, Survey};
pub(crate) use effects::{Effects, Growth};
pub(crate) use foreground::{Foreground, places_around};
pub(crate) use frame::Frame;
pub(crate) use labels::{paint_still_dots, vertices_and_names};
pub(crate) use legend_entry::{LegendEntry, dot, entry, just_dropped, ring, severed, sides_of_a_cut};
pub(crate) use marks::{
    MOST_SNIPS, MOST_VIVID, change_role, crumble, flash, glow, plant, point_out_open_edges, sides, snip,
    spotlight, trace,
};
pub(crate) use palette::{Palette, SERIES_LENGTH, Theme};
pub(crate) use patches::paint_patches;
pub(crate) use pens::{
    congestion_pen, cut_pair_pen, filler_pen, outage_pens, range_pen, role_pens, share_pen, spurned_pen,
    virtual_pen,
};
pub(crate) use shape::{Color, Layer, Pen, SUPERSCRIPTS, Text};
pub(crate) use svg::svg;
pub(crate) use thinning::{FEWEST_THINNED, Sieve, faintness, ink};
pub(crate) use tikz::tikz;
pub(crate) use view::{Camera, Framing, View};

#[cfg(test)]
pub(crate) use shape::Shape;
