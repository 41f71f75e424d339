//! One run at full speed, reduced to its figures and their bounds.

use crate::check::{Measure, design};
use crate::{Error, Event, Family, Graph, Options, Outcome, Run, catalog};
use serde::Serialize;
use tsify::Tsify;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum BoundKind {
    /// Every run must keep to it.
    Checked,
    /// As `Checked`, but the graph is too small to exceed it.
    Vacuous,
    /// An order of growth with its constant taken as 1, which a run may exceed.
    Asymptotic,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Limit {
    pub value: f64,
    pub formula: String,
    pub kind: BoundKind,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Finding {
    pub measure: Measure,
    pub value: f64,
    pub bound: Option<Limit>,
    pub published: Option<&'static str>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct MeasuredRun {
    pub n: usize,
    pub m: usize,
    /// The generator's, if one made the graph.
    pub graph_options: Options,
    pub findings: Vec<Finding>,
    /// Why there are no findings.
    pub refusal: Option<String>,
    /// The claim of a check that failed, or why the algorithm found nothing.
    pub remark: Option<String>,
}

impl MeasuredRun {
    pub fn run(graph: &Graph, graph_options: Options, id: &str, options: &Options) -> Self {
        let (findings, remark, refusal) = match measure(graph, id, options) {
            Ok((findings, remark)) => (findings, remark, None),
            Err(error) => (Vec::new(), None, Some(error.to_string())),
        };
        Self { n: graph.vertex_count(), m: graph.edge_count(), graph_options, findings, refusal, remark }
    }
}

fn measure(graph: &Graph, id: &str, options: &Options) -> Result<(Vec<Finding>, Option<String>), Error> {
    let (algorithm, mut run) = (catalog::find(id)?, Run::new(graph, id, options)?);
    let round_limit = if algorithm.family == Family::Distributed { round_limit(&mut run) } else { None };
    let outcome = run.finish();
    let read = |&(measure, published): &(Measure, _)| {
        let (value, bound) = match (checked(outcome, measure), measure) {
            (Some((value, limit)), _) => (value, Some(limit)),
            (None, Measure::Leftover) => (outcome.leftover.as_ref()?.len() as f64, None),
            (None, Measure::Rounds) => (outcome.rounds?.into(), round_limit.clone()),
            (None, Measure::Operations) => (outcome.operations? as f64, None),
            (None, Measure::Congestion) => (outcome.congestion?.into(), None),
            (None, Measure::Ratio) => (design::ratio(outcome.weight?, outcome.lower_bound?), None),
            (None, _) => return None,
        };
        Some(Finding { measure, value, bound, published })
    };
    let failed = outcome.checks.iter().find(|check| !check.holds);
    let remark =
        failed.map(|check| format!("A check fails. {}", check.claim)).or_else(|| outcome.remark.clone());
    Ok((algorithm.profile.measures.iter().filter_map(read).collect(), remark))
}

/// A network states the bound on its rounds in its first step, and nowhere else.
fn round_limit(run: &mut Run) -> Option<Limit> {
    let Event::Network { formula, bound, .. } = run.next()?.event else { return None };
    Some(Limit { value: bound, formula, kind: BoundKind::Asymptotic })
}

fn checked(outcome: &Outcome, measure: Measure) -> Option<(f64, Limit)> {
    outcome.checks.iter().find_map(|check| {
        let (_, formula) = check.promise.as_ref().filter(|promise| promise.0 == measure)?;
        let kind = if check.is_vacuous { BoundKind::Vacuous } else { BoundKind::Checked };
        Some((check.measured, Limit { value: check.bound, formula: formula.clone(), kind }))
    })
}
