//! What the `cyclescope` command asks of the engine. It has no canvas.

use super::api::GraphHandle;
use super::convert::{Thrown, from_js, options_from_js, to_js};
use super::exports::graph_file;
use super::graphs::reporter;
use super::viewer::has_room;
use crate::Outcome;
use crate::algorithms::network_design::task::with_marked_edges;
use crate::analysis::strengthen::{Proposal, strengthen};
use crate::analysis::weak_spots::WeakSpots;
use crate::graph::{Error, Status};
use crate::view::draw::{Drawing, Survey};
use crate::view::layout::Finish;
use crate::view::timeline::Timeline;
use crate::view::{layout, picture};
use js_sys::Function;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct RunReport<'a> {
    outcome: &'a Outcome,
    figures: Vec<(&'static str, String)>,
    file: Option<String>,
}

#[derive(Serialize, Tsify)]
struct PlanReport<'a> {
    /// The weak spots before.
    weakness: String,
    proposals: &'a [Proposal],
    /// That of the first proposal. Its edges are those of the network with its candidates.
    outcome: &'a Outcome,
    /// Its new links, with the fixed ones: their ends' names and their costs.
    links: Vec<(&'a str, &'a str, f64)>,
    notes: &'a [String],
    file: Option<String>,
}

/// The result in a graph format, or its picture for `"svg"`.
fn file(timeline: &mut Timeline, survey: Option<Survey>, format: Option<String>) -> Thrown<Option<String>> {
    let Some(format) = format else { return Ok(None) };
    let positions = layout::positions(&timeline.graph, Finish::Fine, &mut |_| {}).0;
    if format != "svg" {
        return graph_file(&timeline.graph, &positions, timeline.result_columns(), true, &format).map(Some);
    }
    timeline.scene.seek(timeline.scene.steps.len());
    Ok(Some(picture::poster(
        &timeline.scene,
        &Drawing { survey, ..Drawing::new(&timeline.graph, positions) },
    )))
}

#[wasm_bindgen]
impl GraphHandle {
    #[wasm_bindgen(js_name = reportRun, unchecked_return_type = "RunReport")]
    pub fn report_run(
        &self,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        format: Option<String>,
    ) -> Thrown<JsValue> {
        let options = with_marked_edges(&self.0, options_from_js(options)?);
        let mut timeline = Timeline::new(self.0.clone(), id, &options)?;
        if format.as_deref() == Some("svg") && timeline.record(has_room) {
            return Err(Error::Graph(
                "This run has too many steps to be drawn. Write a graph format.".to_owned(),
            )
            .into());
        }
        timeline.finish();
        let file = file(&mut timeline, None, format)?;
        to_js(&timeline.outcome().map(|outcome| RunReport { outcome, figures: timeline.figures(), file }))
    }

    #[wasm_bindgen(js_name = reportPlan, unchecked_return_type = "PlanReport")]
    pub fn report_plan(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Wishes")] wishes: JsValue,
        format: Option<String>,
        progress: &Function,
    ) -> Thrown<JsValue> {
        let plan = strengthen(&self.0, &from_js(wishes)?, reporter(Some(progress)))?;
        let network = plan.network(&plan.proposals[0]);
        let link = |edge| {
            let [from, to] = network.ends(edge).map(|end| network.label(end));
            (from, to, network.weight(edge))
        };
        to_js(&PlanReport {
            weakness: WeakSpots::of(network.shape(), &network.with_status(&[Status::Built])).summary(),
            proposals: &plan.proposals,
            outcome: &plan.proposals[0].outcome,
            links: network.with_status(&[Status::Offered, Status::Fixed]).into_iter().map(link).collect(),
            notes: &plan.notes,
            file: file(&mut Timeline::idle(network.clone()), Some(Survey::of(&network)), format)?,
        })
    }
}
