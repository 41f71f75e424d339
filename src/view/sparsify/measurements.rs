//! The errors that a sparsifier measures.

use super::steps::edges_kept;
use crate::trace::{Errors, Event, Kind};
use crate::view::counter::Counter;
use crate::view::scene::{Register, Scene};
use crate::words;
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Measurement {
    errors: Errors,
    baseline: Option<Errors>,
    /// Later ones are given too, so that the chart keeps its scale.
    is_past: bool,
}

/// An estimate's are charted only while its sketch is stepped through.
pub(crate) fn charted(scene: &Scene) -> Vec<Measurement> {
    let is_in_sketch = scene.step().is_some_and(|step| step.depth > 0) && scene.register(Register::Call) == 0;
    if is_in_sketch || !scene.ever(Kind::Sketch) { measurements(scene) } else { Vec::new() }
}

fn measurements(scene: &Scene) -> Vec<Measurement> {
    let measurement = |&position: &usize| match scene.step_at(position)?.event {
        Event::Measured { errors, baseline } => {
            Some(Measurement { errors, baseline, is_past: position <= scene.position() })
        }
        _ => None,
    };
    scene.sampling.measurements.iter().filter_map(measurement).collect()
}

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let (all, kept) = (scene.graph.edge_count(), edges_kept(scene));
    let mut counters = vec![
        Counter::whole("Edges kept", kept),
        Counter { label: "Share kept", value: format!("{}%", 100 * kept / all.max(1)) },
        Counter::register(scene, "Rounds", Register::Iterations),
    ];
    if !scene.sampling.measurements.is_empty() {
        let latest = measurements(scene).into_iter().rfind(|each| each.is_past).map(|each| each.errors);
        let errors =
            latest.map(|errors| [errors.spectral, errors.quadratic, errors.resistance, errors.degree]);
        for (index, label) in ["Spectral error", "Error for fixed x", "Resistance error", "Degree drift"]
            .into_iter()
            .enumerate()
        {
            let value = errors
                .map_or("–".to_owned(), |errors| words::number((errors[index] * 1000.0).round() / 1000.0));
            counters.push(Counter { label, value });
        }
    }
    counters
}
