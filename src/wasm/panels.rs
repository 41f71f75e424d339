//! What the panels show beside a picture.

use super::convert::{Thrown, to_js};
use super::viewer::Viewer;
use crate::catalog::{IS_STARTER, Output};
use crate::view::congest::traffic::{RoundsChart, rounds_chart};
use crate::view::counter::Counter;
use crate::view::draw::{LegendEntry, SERIES_LENGTH};
use crate::view::layout::Rect;
use crate::view::panels::caption::Caption;
use crate::view::panels::cue::StepName;
use crate::view::panels::legend::legend;
use crate::view::panels::outline::OutlineRow;
use crate::view::progress::counters;
use crate::view::scene::{Register, Target};
use crate::view::sparsify::measurements::{Measurement, charted};
use crate::view::terms::{Term, terms};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The middle and the size of what a step is about, in the graph's coordinates.
#[derive(Serialize, Tsify)]
struct Place {
    x: f64,
    y: f64,
    width: f64,
    height: f64,
}

/// Everything that the panels show beside one picture.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Panels<'a> {
    position: usize,
    step: Option<StepName>,
    line: Option<u32>,
    narration: Option<&'a str>,
    trail: Vec<String>,
    counters: Vec<Counter>,
    rounds: Option<RoundsChart>,
    measurements: Vec<Measurement>,
    outline: Vec<OutlineRow>,
    legend: Vec<LegendEntry>,
    terms: Vec<Term>,
    has_rooted_tree: bool,
    /// The colours of blocks and cycles, which repeat.
    series: Vec<String>,
    paper: String,
    ink: String,
    cycle_count: u32,
    withdrawn_cycles: Vec<u32>,
    /// Each length with its number of cycles.
    cycle_lengths: Vec<(u32, u32)>,
    /// Whether there is a congestion of fundamental cycles to compare with.
    has_baseline: bool,
    /// For each listed cut, whether it is covered.
    cuts: Vec<bool>,
    /// Whether the vertices stand where the user put them.
    is_home: bool,
    place: Option<Place>,
    hovered: Option<Caption>,
    selected: Option<Caption>,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(unchecked_return_type = "Panels")]
    pub fn panels(&self) -> Thrown<JsValue> {
        let (scene, palette) = (&self.timeline.scene, self.view.theme.palette());
        let caption = |target: Option<Target>| {
            let target = target.filter(|&target| scene.has(target))?;
            let mut caption = scene.caption(target, self.view.shows_weights);
            let surveyed =
                self.drawing.survey.as_ref().and_then(|survey| survey.status(&scene.graph, target));
            caption.status = surveyed.unwrap_or(caption.status);
            Some(caption)
        };
        to_js(&Panels {
            position: scene.position(),
            step: scene.name_of_step(scene.position()),
            line: scene.step().map(|step| step.line),
            narration: scene.step().map(|step| step.narration.as_str()),
            trail: scene.trail(),
            counters: counters(scene)
                .into_iter()
                .filter(|counter| scene.position() > 0 && counter.matters())
                .collect(),
            rounds: scene.passes_messages().then(|| rounds_chart(scene)).flatten(),
            measurements: if IS_STARTER { Vec::new() } else { charted(scene) },
            outline: scene.outline(),
            legend: legend(scene, &self.drawing, &self.view),
            terms: terms(scene, palette),
            has_rooted_tree: scene.tree.as_ref().is_some_and(|tree| !tree.places.is_empty()),
            series: (0..SERIES_LENGTH).map(|index| palette.series(index).css()).collect(),
            paper: palette.paper.css(),
            ink: palette.ink.css(),
            cycle_count: scene.register(Register::Cycles),
            withdrawn_cycles: scene.withdrawn_cycles(),
            cycle_lengths: scene.cycle_lengths(),
            cuts: (0..scene.cuts().len() as u32).map(|cut| scene.is_covered(cut)).collect(),
            has_baseline: scene.gives(Output::Cover),
            is_home: scene.placement_at(scene.position()).is_home()
                && (scene.tree.is_none() || self.view.rooting == 0.0),
            place: self.painter.place.map(|Rect { centre, width, height }| Place {
                x: centre.x,
                y: centre.y,
                width,
                height,
            }),
            hovered: caption(self.view.hovered),
            selected: caption(self.view.selected),
        })
    }
}
