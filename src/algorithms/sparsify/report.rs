//! The steps and the outcome that every sparsifier reports in the same way.

use super::leverage::RESISTANCES;
use super::settings::Settings;
use crate::check::spectral;
use crate::graph::{EdgeId, Graph};
use crate::trace::{Errors, Event, Line, Tracer};
use crate::{Check, Outcome, words};

pub(super) const MEASURE: Line = "  measure the error";
pub(super) const RETURN: Line = "return the remaining edges, reweighted";

pub(super) fn percent(share: f64) -> String {
    // Anything less is rounding, and would be printed with an exponent.
    format!("{}%", words::number(if share < 1e-9 { 0.0 } else { 100.0 * share }))
}

pub(super) async fn drop_weightless(graph: &Graph, tracer: &Tracer) {
    let edges: Vec<EdgeId> = graph.shape().edges().filter(|&edge| graph.weight(edge) == 0.0).collect();
    if !edges.is_empty() {
        let describe = || {
            let narration =
                format!("An edge of weight 0 carries nothing, so {} can go.", graph.edge_names(&edges));
            (Event::Sampled { weights: vec![0.0; edges.len()], edges }, narration)
        };
        tracer.step(RESISTANCES, describe).await;
    }
}

fn in_words(errors: &Errors) -> String {
    let spectral = words::number(if errors.spectral < 1e-9 { 0.0 } else { errors.spectral });
    if errors.resistance.is_finite() {
        format!("a spectral error of {spectral} and resistances off by up to {}", percent(errors.resistance))
    } else {
        format!("a spectral error of {spectral} and some infinite resistances, since it has fallen apart")
    }
}

fn method(errors: &Errors) -> &'static str {
    match (errors.is_exact, errors.covers_all_pairs) {
        (true, _) => "These figures are exact.",
        (_, true) => "The spectral error comes from a search, so the true one may be a little higher.",
        _ => "These figures come from a search and a few pairs of vertices, so the true ones may be higher.",
    }
}

pub(super) fn describe_errors(errors: Errors, baseline: Option<Errors>) -> (Event, String) {
    let edges = |errors: &Errors| words::count(errors.edges as usize, "edge");
    let comparison = match &baseline {
        Some(other) => format!("Sampled independently down to {}, it has {}", edges(other), in_words(other)),
        None => format!("Weighted degrees are off by up to {}", percent(errors.degree)),
    };
    let narration = format!(
        "With {} the graph has {}. {comparison}. {}",
        edges(&errors),
        in_words(&errors),
        method(&errors)
    );
    (Event::Measured { errors, baseline }, narration)
}

/// Says that sampling stopped at `kept` edges, short of its goal. `reason` is a whole sentence.
pub(super) fn shortfall(graph: &Graph, settings: &Settings, kept: usize, reason: &str) -> String {
    let Some(keep) = settings.keep else { return format!("No edge could be sampled. {reason}") };
    format!(
        "Keeping only {} of the edges is out of reach: {} of {} {}. {reason}",
        percent(keep),
        words::grouped(kept),
        words::grouped(graph.edge_count()),
        words::agree(kept, "remains", "remain")
    )
}

pub(super) async fn conclude(
    graph: &Graph,
    weights: &[f64],
    errors: Errors,
    mut checks: Vec<Check>,
    shortfall: Option<String>,
    tracer: &Tracer,
) -> Outcome {
    let remark = if graph.edge_count() == 0 { Some("The graph has no edges.".to_owned()) } else { shortfall };
    let summary = || {
        let (kept, all) = (words::grouped(errors.edges as usize), words::count(graph.edge_count(), "edge"));
        let caveat = remark.as_ref().map_or(String::new(), |remark| format!(" {remark}"));
        format!(
            "Done. With {kept} of its {all}, the graph has {}. {} For vectors x that were fixed beforehand, xᵀLx is off by up to {}.{caveat}",
            in_words(&errors),
            method(&errors),
            percent(errors.quadratic)
        )
    };
    tracer.step(RETURN, || (Event::Done, summary())).await;
    checks.push(spectral::invents_nothing(graph, weights));
    let (edges, weights) = (0..).zip(weights.iter().copied()).filter(|&(_, weight)| weight > 0.0).unzip();
    Outcome {
        edges: Some(edges),
        weights: Some(weights),
        errors: Some(errors),
        remark,
        checks,
        ..Outcome::default()
    }
}
