//! A run that the page can record, seek in, draw and ask about.

use super::allocator::bytes_in_use;
use super::convert::{Thrown, from_js, options_from_js, to_js};
use super::graphs::{PlacedGraph, points};
use super::painter::Painter;
use crate::Options;
use crate::algorithms::network_design::spanning_tree;
use crate::algorithms::network_design::task::with_marked_edges;
use crate::analysis::{advice, contest};
use crate::catalog::cost_warning;
use crate::graph::{Error, Graph, cuts};
use crate::trace::{Check, Event, Kind};
use crate::view::damage::FailureTest;
use crate::view::draw::{Drawing, Pixel, Survey, View};
use crate::view::meaning::Tone;
use crate::view::picture;
use crate::view::steps::tempo;
use crate::view::timeline::Timeline;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::OffscreenCanvas;

/// Recording stops at this much of wasm's 4 GB, which leaves room for lists to double and for the run to finish.
const MOST_BYTES: usize = 1280 << 20;

pub(super) fn has_room() -> bool {
    bytes_in_use() < MOST_BYTES
}

/// What the transport bar needs to know about newly recorded steps.
#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Recording {
    depths: Vec<u32>,
    seconds: Vec<f32>,
    tones: Vec<Tone>,
    /// The positions and titles of outermost sections.
    marks: Vec<(usize, String)>,
    /// The positions of the steps whose sections are folded.
    folds: Vec<usize>,
    /// For each step, whether it merges with its like before and after it.
    merges: Vec<bool>,
    is_complete: bool,
    /// Whether the rest of the run went unrecorded, for want of memory.
    is_cut_short: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Verdict<'a> {
    checks: Vec<&'a Check>,
    /// Those that hold, but promise nothing at this size.
    idle_checks: Vec<&'a Check>,
    remark: Option<&'a str>,
    /// Whether the result is a network whose edges can be failed.
    is_design: bool,
    /// Whether it began with existing edges.
    is_strengthened: bool,
    /// Whether the graph's own bridges remain in it.
    leaves_bridges: bool,
    is_cover: bool,
    can_compare: bool,
    figures: Vec<(&'static str, String)>,
}

/// What can be done about a graph that is not connected enough.
#[derive(Serialize, Tsify)]
struct Remedy {
    k: u32,
    /// The vertices of its largest k-edge-connected part.
    vertices: Vec<u32>,
}

#[wasm_bindgen]
pub struct Viewer {
    pub(super) timeline: Timeline,
    pub(super) drawing: Drawing,
    pub(super) view: View,
    pub(super) painter: Painter,
    /// Set while the graph is refused for not being this connected.
    wanted_connectivity: Option<u32>,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "PlacedGraph")] placed: JsValue) -> Thrown<Self> {
        let (graph, positions) = from_js::<PlacedGraph>(placed)?.into_graph()?;
        Ok(Self {
            drawing: Drawing::new(&graph, positions),
            timeline: Timeline::idle(graph),
            view: View::default(),
            painter: Painter::new()?,
            wanted_connectivity: None,
        })
    }

    fn graph(&self) -> &Graph {
        &self.timeline.graph
    }

    fn options(&self, options: &JsValue) -> Thrown<Options> {
        Ok(with_marked_edges(self.graph(), options_from_js(options)?))
    }

    #[wasm_bindgen(js_name = moveVertices)]
    pub fn move_vertices(&mut self, xs: &[f64], ys: &[f64]) {
        self.drawing.positions = points(xs, ys);
        self.forget_pictures();
    }

    /// Why the run may be too slow or too large. Any earlier run is put away.
    #[wasm_bindgen(js_name = costWarning)]
    pub fn cost_warning(
        &mut self,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    ) -> Thrown<Option<String>> {
        self.clear();
        Ok(cost_warning(self.graph(), id, &self.options(options)?).map(str::to_owned))
    }

    /// For when the run or the positions have changed.
    fn forget_pictures(&mut self) {
        self.painter.forget_backdrop();
        self.drawing.last_resting = Default::default();
    }

    fn clear(&mut self) {
        self.forget_pictures();
        self.timeline = Timeline::idle(self.graph().clone());
        (self.drawing.outage, self.drawing.obstacle, self.wanted_connectivity) = (None, None, None);
        (self.drawing.survey, self.drawing.difference) = (None, None);
        self.drawing.unbalanced.clear();
    }

    /// If this throws, the graph is still there to be drawn.
    pub fn start(
        &mut self,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    ) -> Thrown<()> {
        self.clear();
        let started = Timeline::new(self.graph().clone(), id, &self.options(options)?);
        if let Err(Error::Connectivity { k, cut, .. }) = &started {
            (self.drawing.obstacle, self.wanted_connectivity) = (Some(cut.clone()), Some(*k));
        }
        if let Err(Error::Unbalanced { vertices, .. }) = &started {
            self.drawing.unbalanced = vertices.clone();
        }
        self.timeline = started?;
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Remedy | undefined")]
    pub fn remedy(&self) -> Thrown<JsValue> {
        to_js(
            &self.wanted_connectivity.map(|k| Remedy {
                k,
                vertices: cuts::largest_connected_part(self.graph().shape(), k as usize),
            }),
        )
    }

    /// Shows the result or its baseline under a test, or as it is, and says what becomes of each.
    #[wasm_bindgen(unchecked_return_type = "Damage")]
    pub fn fail(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "FailureTest | undefined")] test: JsValue,
    ) -> Thrown<JsValue> {
        let test: Option<FailureTest> = from_js(test)?;
        let (outage, damage) = test.and_then(|test| self.timeline.test(&test)).unwrap_or_default();
        self.drawing.outage = outage;
        to_js(&damage)
    }

    /// Shows the graph by itself: its weak spots, or else what the failures do to it.
    #[wasm_bindgen(unchecked_return_type = "SurveyReport")]
    pub fn survey(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Failures")] failures: JsValue,
    ) -> Thrown<JsValue> {
        let graph = &self.timeline.graph;
        let (outage, report) =
            self.drawing.survey.get_or_insert_with(|| Survey::of(graph)).test(graph, from_js(failures)?);
        self.drawing.outage = outage;
        to_js(&report)
    }

    /// Sets another design against the result, or takes it away.
    #[wasm_bindgen(js_name = showRival)]
    pub fn show_rival(&mut self, edges: Option<Vec<u32>>) {
        self.drawing.difference = edges.and_then(|edges| self.timeline.difference(edges));
    }

    #[wasm_bindgen(unchecked_return_type = "Recording")]
    pub fn record(&mut self, milliseconds: f64) -> Thrown<JsValue> {
        let (known, deadline) = (self.timeline.scene.steps.len(), js_sys::Date::now() + milliseconds);
        let goes_on = self.timeline.record(|| has_room() && js_sys::Date::now() < deadline);
        let is_cut_short = goes_on && !has_room();
        if is_cut_short {
            self.timeline.finish();
        }
        let is_complete = !goes_on || is_cut_short;
        let mut recording = Recording { is_complete, is_cut_short, ..Recording::default() };
        for (position, step) in self.timeline.scene.steps.scan(known + 1..usize::MAX, &|_, _| true) {
            let tempo = tempo(&step);
            recording.depths.push(step.depth);
            recording.seconds.push(tempo.seconds);
            recording.tones.push(tempo.tone);
            recording.merges.push(tempo.merges);
            recording.folds.extend(tempo.is_folded.then_some(position));
            recording
                .marks
                .extend(step.title.clone().filter(|_| step.depth == 0).map(|title| (position, title)));
        }
        to_js(&recording)
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict | undefined")]
    pub fn verdict(&self) -> Thrown<JsValue> {
        let is_idle = |check: &&Check| check.is_vacuous && check.holds;
        to_js(&self.timeline.outcome().map(|outcome| Verdict {
            checks: outcome.checks.iter().filter(|check| !is_idle(check)).collect(),
            idle_checks: outcome.checks.iter().filter(is_idle).collect(),
            remark: outcome.remark.as_deref(),
            figures: self.timeline.figures(),
            is_design: outcome.weight.is_some(),
            is_strengthened: outcome.added.is_some(),
            leaves_bridges: outcome.added.is_none()
                && [&outcome.bridges, &outcome.uncovered].into_iter().flatten().any(|all| !all.is_empty()),
            is_cover: outcome.congestion.is_some_and(|congestion| congestion > 0),
            can_compare:
                self.timeline.scene.algorithm.is_some_and(|algorithm| algorithm.profile.optimum.is_some()),
        }))
    }

    /// The result beside its baseline. The `options` are the run's own.
    #[wasm_bindgen(unchecked_return_type = "Standing | undefined")]
    pub fn standing(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    ) -> Thrown<JsValue> {
        let (options, run) =
            (self.options(options)?, self.timeline.scene.algorithm.zip(self.timeline.outcome()));
        to_js(
            &run.and_then(|(algorithm, outcome)| {
                contest::standing(self.graph(), algorithm, &options, outcome)
            }),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "Suggestion[]")]
    pub fn suggestions(&self) -> Thrown<JsValue> {
        to_js(
            &self
                .timeline
                .scene
                .algorithm
                .map(|algorithm| advice::suggestions(self.graph(), algorithm))
                .unwrap_or_default(),
        )
    }

    /// Shows the moment after `position` steps, on a canvas that will be used again. Later questions are about this picture.
    pub fn paint(
        &mut self,
        position: usize,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        density: f64,
    ) -> Thrown<OffscreenCanvas> {
        self.view = from_js(view)?;
        self.timeline.scene.seek(position);
        self.painter.paint(&self.timeline.scene, &self.drawing, &self.view, density)
    }

    #[wasm_bindgen(unchecked_return_type = "Target | undefined")]
    pub fn pick(
        &self,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        x: f64,
        y: f64,
        reach: f64,
    ) -> Thrown<JsValue> {
        to_js(&picture::pick(
            &picture::frame(&self.timeline.scene, &self.drawing, &from_js(view)?),
            Pixel::new(x, y),
            reach,
        ))
    }

    #[wasm_bindgen(unchecked_return_type = "TargetHistory | undefined")]
    pub fn history(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Target")] target: JsValue,
    ) -> Thrown<JsValue> {
        let (scene, target) = (&self.timeline.scene, from_js(target)?);
        to_js(&scene.has(target).then(|| scene.history(target)))
    }

    #[wasm_bindgen(js_name = cycleLengths)]
    pub fn cycle_lengths(&self) -> Vec<u32> {
        let cycles = self.timeline.scene.steps.scan(1..usize::MAX, &|kind, _| kind == Kind::Cycle);
        let length =
            |event: &Event| if let Event::Cycle { edges, .. } = event { edges.len() as u32 } else { 0 };
        cycles.map(|(_, step)| length(&step.event)).collect()
    }

    /// The lightest spanning tree that holds the `picked` edges, of which earlier ones have priority.
    #[wasm_bindgen(js_name = treeWith)]
    pub fn tree_with(&self, picked: &[u32]) -> Vec<u32> {
        spanning_tree::lightest_with(self.graph(), picked)
    }
}
