//! The weights that a sparsifier changes, and the errors that it measures.

use super::counters::Counter;
use super::ledger::{Cells, Column};
use super::{Mark, Register, Role, Scene};
use crate::graph::{EdgeId, VertexId};
use crate::trace::{Errors, Event};
use crate::words;
use rustc_hash::FxHashMap;
use serde::Serialize;
use tsify::Tsify;

/// Lists that cover the whole run.
#[derive(Default)]
pub(super) struct SamplingLog {
    /// By the position of a step that changes weights, what they were.
    earlier_weights: FxHashMap<usize, Vec<f64>>,
    /// The positions of the measurements.
    measurements: Vec<usize>,
    /// While recording: the present bucket's cycles and side.
    in_cycles: Vec<EdgeId>,
    side: Vec<VertexId>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Measurement {
    errors: Errors,
    baseline: Option<Errors>,
    /// Later ones are given too, so that the chart keeps its scale.
    is_past: bool,
}

/// The look of an edge whose weight has become `ratio` times its own. The tag counts doublings, from a quarter.
pub(crate) fn look_of(ratio: f64) -> (Role, u32) {
    match ratio {
        0.0 => (Role::Gone, 0),
        1.0 => (Role::Plain, 0),
        _ => (Role::Reweighted, (libm::log2(ratio).round() + 2.0).clamp(0.0, 7.0) as u32),
    }
}

impl Scene {
    pub(super) fn fold_sampling(&mut self, event: &Event) {
        let position = self.recording();
        match event {
            Event::Bucket { .. } | Event::Done => self.close_bucket(),
            Event::Measured { .. } => {
                self.close_bucket();
                self.sampling.measurements.push(position);
            }
            Event::Bipartition { side, .. } => {
                self.ledger.mark(side, Mark::Marked);
                self.sampling.side = side.clone();
            }
            Event::SampledCycles { cycles } => {
                (0..).zip(cycles).for_each(|(index, cycle)| self.cast(cycle, Role::AwaitingCoin, index));
                self.sampling.in_cycles = cycles.concat();
            }
            Event::Coin { cycle: edges, weights, .. } | Event::Sampled { edges, weights } => {
                let earlier = edges.iter().map(|&edge| self.weight_in(&self.ledger.latest, edge)).collect();
                self.sampling.earlier_weights.insert(position, earlier);
                for (&edge, weight) in edges.iter().zip(weights) {
                    // Stored as a difference, since cells start at 0.
                    let change = weight.to_bits() ^ self.graph.weight(edge).to_bits();
                    self.ledger.set_wide(Column::EdgeWeight, edge, change);
                    self.cast_by_weight(edge);
                }
            }
            _ => {}
        }
    }

    fn cast_by_weight(&mut self, edge: EdgeId) {
        let (role, tag) = look_of(self.ratio(edge, self.weight_in(&self.ledger.latest, edge)));
        self.cast(&[edge], role, tag);
    }

    /// Cycles that got no coin are forgotten.
    fn close_bucket(&mut self) {
        std::mem::take(&mut self.sampling.in_cycles).into_iter().for_each(|edge| self.cast_by_weight(edge));
        self.ledger.mark(&std::mem::take(&mut self.sampling.side), Mark::Plain);
    }

    fn weight_in(&self, cells: &Cells, edge: EdgeId) -> f64 {
        f64::from_bits(self.graph.weight(edge).to_bits() ^ cells.get_wide(Column::EdgeWeight, edge))
    }

    /// The weight that `edge` has at the step that is shown.
    pub fn weight(&self, edge: EdgeId) -> f64 {
        self.weight_in(&self.ledger.shown, edge)
    }

    pub fn ratio(&self, edge: EdgeId, weight: f64) -> f64 {
        if weight == 0.0 { 0.0 } else { weight / self.graph.weight(edge) }
    }

    /// The weights that the step that is shown has replaced.
    pub fn earlier_weights(&self) -> &[f64] {
        self.sampling.earlier_weights.get(&self.position()).map_or(&[], Vec::as_slice)
    }

    pub fn measurements(&self) -> Vec<Measurement> {
        let measurement = |&position: &usize| match self.step_at(position)?.event {
            Event::Measured { errors, baseline } => {
                Some(Measurement { errors, baseline, is_past: position <= self.position() })
            }
            _ => None,
        };
        self.sampling.measurements.iter().filter_map(measurement).collect()
    }

    pub(super) fn edges_kept(&self) -> usize {
        self.graph.edge_count() - self.count(Role::Gone)
    }

    pub(super) fn sampling_counters(&self) -> Vec<Counter> {
        let (all, kept) = (self.graph.edge_count(), self.edges_kept());
        let mut counters = vec![
            Counter::whole("Edges kept", kept),
            Counter { label: "Share kept", value: format!("{}%", 100 * kept / all.max(1)) },
            Counter { label: "Rounds", value: self.register(Register::Iterations).to_string() },
        ];
        if !self.sampling.measurements.is_empty() {
            let latest = self.measurements().into_iter().rfind(|each| each.is_past).map(|each| each.errors);
            let errors = latest.map(|errors| [errors.spectral, errors.resistance, errors.degree]);
            for (index, label) in
                ["Spectral error", "Resistance error", "Degree drift"].into_iter().enumerate()
            {
                let value = errors.map_or("–".to_owned(), |errors| {
                    words::number((errors[index] * 1000.0).round() / 1000.0)
                });
                counters.push(Counter { label, value });
            }
        }
        counters
    }
}
