//! What must hold at rest after every step of every example.

use crate::catalog::algorithms;
use crate::view::draw::{Camera, Color, Curve, Drawing, Framing, Layer, Pixel, Shape, Text, View};
use crate::view::layout::Rect;
use crate::view::picture::whole_picture;
use crate::view::questions::judge;
use crate::view::scene::Scene;
use crate::view::timeline::Timeline;
use crate::view::{layout, picture};
use std::collections::BTreeSet;

/// The picture's size in a window of 1024 × 768, on a phone, and at 1920 × 1080.
const LAPTOP: [f64; 2] = [488.0, 500.0];
const PHONE: [f64; 2] = [390.0, 360.0];
const PROJECTOR: [f64; 2] = [1210.0, 830.0];

/// A view that fits the graph, as the page's does.
fn fitted(drawing: &Drawing, [width, height]: [f64; 2], shows_weights: bool) -> View {
    let graph = Rect::around(drawing.positions.iter().copied());
    let fit = |side: f64, extent: f64| (0.84 * side - 8.0) / extent.max(420.0);
    let scale = fit(width, graph.width).min(fit(height, graph.height));
    let camera = Camera { x: graph.centre.x, y: graph.centre.y, scale };
    let framing = Framing { width, height, camera, home: camera };
    View { framing, progress: 1.0, shows_weights, shows_arrows: true, ..View::default() }
}

/// Shows `judge` each moment of each example in order, and lists its complaints.
fn complaints(size: [f64; 2], mut judge: impl FnMut(&Scene, &View, &Layer) -> Option<String>) -> Vec<String> {
    let mut found = Vec::new();
    for algorithm in algorithms() {
        for example in algorithm.examples {
            let graph = (example.graph)();
            let drawing =
                Drawing::new(&graph, layout::positions(&graph, layout::Finish::Fine, &mut |_| {}).0);
            let is_weighted = graph.shape().edges().any(|edge| graph.weight(edge) != 1.0);
            let view = fitted(&drawing, size, is_weighted && algorithm.weighted);
            let mut timeline = Timeline::new(graph, algorithm.id, &(example.options)()).unwrap();
            timeline.record(|| true);
            for position in 0..=timeline.scene.steps.len() {
                timeline.scene.seek(position);
                let scene = &timeline.scene;
                let picture = whole_picture(&picture::frame(scene, &drawing, &view));
                found.extend(judge(scene, &view, &picture).map(|complaint| {
                    format!("{} on “{}”, step {position}: {complaint}", algorithm.id, example.title)
                }));
            }
        }
    }
    found
}

/// The marks in a picture, without what the eye would miss: their order, parts of a pixel, and shades of opacity.
fn marks(picture: &Layer) -> BTreeSet<(Vec<i32>, [u8; 3], &str)> {
    let mut marks = BTreeSet::new();
    let mut note = |points: &[Pixel], size: f64, color: Color, text| {
        if color.alpha > 0.1 && size > 0.0 {
            let figures = points.iter().flat_map(|point| [point.x, point.y]).chain([size]);
            marks.insert((figures.map(|figure| figure.round() as i32).collect(), color.rgb, text));
        }
    };
    for shape in &picture.0 {
        match shape {
            Shape::Strokes { curves, pen } => {
                let course = |curve: &Curve| [curve.at(0.5), curve.at(0.0) + curve.at(1.0)];
                curves.iter().for_each(|curve| note(&course(curve), pen.width, pen.color, ""));
            }
            Shape::Discs { discs, fill, .. } => {
                discs.iter().for_each(|&(centre, radius)| note(&[centre], radius, *fill, ""))
            }
            Shape::Plate { bounds, fill, .. } => note(&[bounds.centre], bounds.width, *fill, ""),
            Shape::Text(text) => note(&[], text.size, text.color, &text.text),
        }
    }
    marks
}

#[test]
fn no_step_leaves_the_picture_as_it_was() {
    let mut before = Layer::default();
    let still = complaints(LAPTOP, |scene, _, picture| {
        let earlier = std::mem::replace(&mut before, picture.clone());
        let step = scene.step().filter(|_| marks(&earlier) == marks(picture))?;
        Some(format!("nothing shows “{}”", step.narration))
    });
    assert!(still.is_empty(), "{}", still.join("\n"));
}

#[test]
fn no_writing_is_clipped_or_written_over() {
    let mut illegible = Vec::new();
    for size in [LAPTOP, PHONE, PROJECTOR] {
        illegible.extend(complaints(size, |_, view, picture| {
            let texts: Vec<&Text> = picture
                .0
                .iter()
                .filter_map(|shape| if let Shape::Text(text) = shape { Some(text) } else { None })
                .collect();
            // Bounds are estimated on the wide side.
            let inked = |text: &Text| text.bounds().grown(-1.5);
            texts.iter().enumerate().find_map(|(index, text)| {
                if !view.framing.bounds().encloses(&inked(text)) {
                    return Some(format!("“{}” is clipped at {size:?}", text.text));
                }
                let other = texts[..index].iter().find(|other| inked(other).overlaps(&inked(text)))?;
                Some(format!("“{}” covers “{}” at {size:?}", text.text, other.text))
            })
        }));
    }
    assert!(illegible.is_empty(), "{}", illegible.join("\n"));
}
