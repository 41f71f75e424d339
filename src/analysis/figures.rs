//! An outcome in a few figures, by which two runs can be compared.

use crate::catalog::Output;
use crate::{Outcome, words};

/// Each figure that the outcome has, with its name.
pub(crate) fn figures(outcome: &Outcome, output: Output) -> Vec<(&'static str, String)> {
    let size = |list: &Option<Vec<u32>>| list.as_ref().map(|list| words::grouped(list.len()));
    let whole = |value: Option<u32>| value.map(|value| words::grouped(value as usize));
    let cycles = outcome.cycles.as_deref();
    let lengths = cycles.filter(|cycles| !cycles.is_empty()).map(|cycles| cycles.iter().map(Vec::len));
    let is_addition = output == Output::Augmentation;
    let verdicts = outcome.checks.iter().filter(|check| check.bound.is_finite() || !check.holds);
    let held = verdicts.clone().filter(|check| check.holds).count();
    let all = [
        ("Cycles", cycles.map(|cycles| words::grouped(cycles.len()))),
        ("Longest cycle", lengths.clone().and_then(Iterator::max).map(words::grouped)),
        ("Least possible longest cycle", whole(outcome.least_length)),
        (
            "Mean length",
            lengths.map(|all| words::number(all.clone().sum::<usize>() as f64 / all.len() as f64)),
        ),
        ("Edges left over", size(&outcome.leftover)),
        ("Congestion", whole(outcome.congestion)),
        ("Edges in the tree", size(&outcome.tree)),
        (if is_addition { "Edges added" } else { "Edges kept" }, size(&outcome.edges)),
        ("New edges", size(&outcome.added)),
        ("Edges that stay weak", size(&outcome.weak).filter(|count| count != "0")),
        (
            if is_addition || outcome.added.is_some() { "Weight added" } else { "Weight" },
            outcome.weight.map(words::number),
        ),
        ("Lower bound", outcome.lower_bound.map(words::number)),
        ("Proved optimal", outcome.optimal.map(|optimal| if optimal { "yes" } else { "no" }.to_owned())),
        ("Bridges", size(&outcome.bridges).or(size(&outcome.uncovered))),
        ("Groups of cut pairs", outcome.classes.as_ref().map(|classes| words::grouped(classes.len()))),
        ("Segments", outcome.segments.as_ref().map(|segments| words::grouped(segments.len()))),
        ("Spectral error", outcome.errors.map(|errors| words::number(errors.spectral))),
        ("Error in xᵀLx for fixed x", outcome.errors.map(|errors| percent(errors.quadratic))),
        ("Error in resistances", outcome.errors.map(|errors| percent(errors.resistance))),
        ("Error in degrees", outcome.errors.map(|errors| percent(errors.degree))),
        (
            "First resistance",
            outcome.resistances.as_ref().and_then(|all| all.first().copied()).map(words::number),
        ),
        ("ln of the tree count", outcome.log_determinant.map(words::number)),
        ("ln of the exact count", outcome.exact_log_determinant.map(words::number)),
        ("Edges looked at", outcome.operations.map(|looks| words::number(looks as f64))),
        ("Iterations", whole(outcome.iterations)),
        ("Rounds", whole(outcome.rounds)),
        ("Messages", outcome.messages.map(|messages| words::grouped(messages as usize))),
        ("Largest message, bits", whole(outcome.max_message_bits)),
        ("Checks that hold", Some(format!("{held} of {}", verdicts.count()))),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn percent(share: f64) -> String {
    if share.is_finite() {
        format!("{}%", words::number((share * 1e4).round() / 100.0))
    } else {
        "unbounded".to_owned()
    }
}
