//! Named settings for algorithms and generators, and the descriptions that forms are built from.

use crate::{Error, words};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use tsify::Tsify;

/// The value of one option.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(untagged)]
#[non_exhaustive]
pub enum OptionValue {
    /// A number, whole or not.
    Number(f64),
    /// One of several named choices.
    Text(String),
    /// Indices of edges.
    Edges(Vec<u32>),
    /// Pairs of vertices.
    Pairs(Vec<[u32; 2]>),
    /// On or off.
    Flag(bool),
}

impl From<bool> for OptionValue {
    fn from(value: bool) -> Self {
        Self::Flag(value)
    }
}

impl From<Vec<[u32; 2]>> for OptionValue {
    fn from(value: Vec<[u32; 2]>) -> Self {
        Self::Pairs(value)
    }
}

impl From<f64> for OptionValue {
    fn from(value: f64) -> Self {
        Self::Number(value)
    }
}

impl From<i32> for OptionValue {
    fn from(value: i32) -> Self {
        Self::Number(value.into())
    }
}

impl From<u32> for OptionValue {
    fn from(value: u32) -> Self {
        Self::Number(value.into())
    }
}

impl From<&str> for OptionValue {
    fn from(value: &str) -> Self {
        Self::Text(value.to_owned())
    }
}

impl From<Vec<u32>> for OptionValue {
    fn from(value: Vec<u32>) -> Self {
        Self::Edges(value)
    }
}

/// The values that an option accepts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment explains its fields")]
pub enum OptionRange {
    /// A whole number from `min` to `max`.
    #[non_exhaustive]
    Integer { min: f64, max: f64, default: Option<f64> },
    /// A number above `above` and at most `max`.
    #[non_exhaustive]
    Real { above: f64, max: f64, default: Option<f64> },
    /// One of `choices`; the first is the default.
    #[non_exhaustive]
    Choice { choices: &'static [&'static str] },
    /// One of `choices`, the first by default, or the edges of a spanning tree.
    #[non_exhaustive]
    Tree { choices: &'static [&'static str] },
    /// Pairs of vertices.
    Pairs,
    /// Indices of edges.
    Edges,
    /// On or off; off by default.
    Flag,
}

/// What an option is called, means and accepts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct OptionSpec {
    /// The key under which it is set.
    pub name: &'static str,
    /// Its name in a form.
    pub label: &'static str,
    /// What it does. Where the default depends on the graph, this says how.
    pub help: &'static str,
    /// What it accepts.
    #[serde(flatten)]
    #[tsify(type = "(OptionRange)")]
    pub range: OptionRange,
}

pub(crate) const SEED: OptionSpec = OptionSpec {
    name: "seed",
    label: "Seed",
    help: "Fixes the random choices, so that the same seed gives the same result.",
    // Up to the greatest whole number that JavaScript holds exactly.
    range: OptionRange::Integer { min: 0.0, max: ((1u64 << 53) - 1) as f64, default: Some(1.0) },
};

impl OptionSpec {
    fn accepts(&self, value: &OptionValue) -> bool {
        use {OptionRange::*, OptionValue::*};
        match (self.range, value) {
            (Integer { min, max, .. }, Number(number)) => {
                number.fract() == 0.0 && (min..=max).contains(number)
            }
            (Real { above, max, .. }, &Number(number)) => above < number && number <= max,
            (Choice { choices } | Tree { choices }, Text(text)) => choices.contains(&text.as_str()),
            (Tree { .. } | OptionRange::Edges, OptionValue::Edges(_))
            | (OptionRange::Pairs, OptionValue::Pairs(_))
            | (OptionRange::Flag, OptionValue::Flag(_)) => true,
            // An empty list could be of either kind.
            (OptionRange::Pairs, OptionValue::Edges(none)) => none.is_empty(),
            _ => false,
        }
    }

    fn expectation(&self) -> String {
        let quoted =
            |choices: &[&str]| choices.iter().map(|choice| format!("{choice:?}")).collect::<Vec<_>>();
        match self.range {
            OptionRange::Integer { min, max, .. } => format!("a whole number from {min} to {max}"),
            OptionRange::Real { above, max, .. } => {
                format!("in ({above}, {max}]: above {above} and at most {max}")
            }
            OptionRange::Pairs => "a list of pairs of vertex indices, such as [[0, 1]]".to_owned(),
            OptionRange::Edges => "a list of edge indices".to_owned(),
            OptionRange::Flag => "true or false".to_owned(),
            OptionRange::Choice { choices } => quoted(choices).join(" or "),
            OptionRange::Tree { choices } => {
                format!("{} or a list of edge indices", quoted(choices).join(", "))
            }
        }
    }
}

/// Settings for a run, by name. Whatever is not set takes its default.
///
/// ```
/// let options = cyclescope::Options::new().with("seed", 7).with("epsilon", 0.5);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(transparent)]
pub struct Options(#[tsify(type = "Record<string, OptionValue | undefined>")] BTreeMap<String, OptionValue>);

impl Options {
    /// No settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// These options with `name` set to `value`. Both are checked when a run starts.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl Into<OptionValue>) -> Self {
        self.0.insert(name.to_owned(), value.into());
        self
    }

    /// Checks the values of the options that are `used`. Names that are merely `known` pass,
    /// so that one set of options can be tried on several algorithms.
    pub(crate) fn validate(&self, used: &[OptionSpec], known: &[&str]) -> Result<(), Error> {
        for (name, value) in &self.0 {
            match used.iter().find(|spec| spec.name == name) {
                Some(spec) if !spec.accepts(value) => {
                    let given = match value {
                        OptionValue::Number(number) => words::number(*number),
                        OptionValue::Text(text) => format!("{text:?}"),
                        OptionValue::Edges(_) => "a list of numbers".to_owned(),
                        OptionValue::Pairs(_) => "a list of pairs".to_owned(),
                        OptionValue::Flag(flag) => flag.to_string(),
                    };
                    let expected = spec.expectation();
                    return Err(Error::Options(format!(
                        "The option {name} must be {expected}, but is {given}."
                    )));
                }
                None if !known.contains(&name.as_str()) => {
                    let known = known.join(", ");
                    return Err(Error::Options(format!(
                        "There is no option {name:?}. The options are: {known}."
                    )));
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(crate) fn get(&self, spec: &OptionSpec) -> Option<&OptionValue> {
        self.0.get(spec.name)
    }

    /// The number that was set, or else the fixed default if there is one.
    pub(crate) fn optional_number(&self, spec: &OptionSpec) -> Option<f64> {
        match (self.get(spec), spec.range) {
            (Some(&OptionValue::Number(number)), _) => Some(number),
            (_, OptionRange::Integer { default, .. } | OptionRange::Real { default, .. }) => default,
            _ => None,
        }
    }

    pub(crate) fn number(&self, spec: &OptionSpec) -> f64 {
        self.optional_number(spec).expect("the option has a fixed default")
    }

    pub(crate) fn choice(&self, spec: &OptionSpec) -> &str {
        match (self.get(spec), spec.range) {
            (Some(OptionValue::Text(text)), _) => text,
            (_, OptionRange::Choice { choices } | OptionRange::Tree { choices }) => choices[0],
            _ => unreachable!("the option has choices"),
        }
    }

    pub(crate) fn is_on(&self, spec: &OptionSpec) -> bool {
        self.get(spec) == Some(&OptionValue::Flag(true))
    }

    pub(crate) fn seed(&self) -> u64 {
        self.number(&SEED) as u64
    }
}
