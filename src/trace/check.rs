//! What a result claims, beside what was measured. The checkers in `check/` fill these in.

use serde::Serialize;
use tsify::Tsify;

/// Sums of weights that are equal on paper may differ by this share after rounding.
pub(crate) const ROUNDING: f64 = 1e-9;

/// A figure that experiments plot.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Measure {
    Length,
    Leftover,
    Congestion,
    Ratio,
    Rounds,
    Operations,
}

/// A claim about a result, with what was measured and the most that the claim allows.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Check {
    /// The claim, in words.
    pub claim: String,
    /// The value found. For a claim that is simply true or false, the number of violations.
    pub measured: f64,
    /// The greatest value for which the claim holds. Infinite for a figure that gets no verdict.
    pub bound: f64,
    /// Whether it does.
    pub holds: bool,
    /// A caveat, such as that the bound promises nothing at this size.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Whether the bound is no less than all there is.
    #[serde(skip)]
    pub(crate) is_vacuous: bool,
    /// The measure that it bounds, and the promise in words.
    #[serde(skip)]
    pub(crate) promise: Option<(Measure, String)>,
}

impl Check {
    pub(crate) fn at_most(claim: impl Into<String>, measured: f64, bound: f64) -> Self {
        let holds = measured <= bound + bound * ROUNDING + f64::MIN_POSITIVE;
        Self { claim: claim.into(), measured, bound, holds, note: None, is_vacuous: false, promise: None }
    }

    pub(crate) fn promising(self, measure: Measure, promise: &str) -> Self {
        Self { promise: Some((measure, promise.to_owned())), ..self }
    }

    /// A figure with nothing to hold it to, and a `note` on what to compare it with.
    pub(crate) fn without_verdict(claim: &str, measured: f64, note: String) -> Self {
        Self { note: Some(note), ..Self::at_most(claim, measured, f64::INFINITY) }
    }

    pub(crate) fn never(claim: &str, violations: usize) -> Self {
        Self::at_most(claim, violations as f64, 0.0)
    }

    /// Says so if the bound is no less than `all` the `things` there are.
    pub(crate) fn out_of(mut self, all: usize, things: &str) -> Self {
        if self.bound >= all as f64 {
            let (all, enough) =
                (crate::words::count(all, things), crate::words::number(self.bound.floor() + 1.0));
            self.note = Some(format!(
                "The graph has only {all}, so this promises nothing here. A bound of this size does from {enough}."
            ));
            self.is_vacuous = true;
        }
        self
    }
}
