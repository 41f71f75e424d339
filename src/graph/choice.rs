//! A decision made on import, in a form that a menu can show and change.

use serde::Serialize;
use tsify::Tsify;

/// Parsing again with `option` set to an alternative's value changes the decision.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Choice {
    /// The name that the field of `ParseOptions` has in JavaScript.
    #[tsify(type = "keyof ParseOptions")]
    pub option: &'static str,
    pub label: String,
    pub value: ChoiceValue,
    /// Includes the current value.
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Alternative {
    pub value: ChoiceValue,
    pub label: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(untagged)]
pub enum ChoiceValue {
    Flag(bool),
    Number(u32),
    Text(String),
}

impl Choice {
    pub fn new(
        option: &'static str,
        label: &str,
        value: ChoiceValue,
        alternatives: impl IntoIterator<Item = (ChoiceValue, String)>,
    ) -> Self {
        let alternatives = alternatives.into_iter().map(|(value, label)| Alternative { value, label });
        Self { option, label: label.to_owned(), value, alternatives: alternatives.collect() }
    }

    pub fn of_flag(option: &'static str, label: &str, value: bool, [yes, no]: [&str; 2]) -> Self {
        let both = [(true, yes), (false, no)].map(|(flag, text)| (ChoiceValue::Flag(flag), text.to_owned()));
        Self::new(option, label, ChoiceValue::Flag(value), both)
    }

    /// A choice that is still open has the empty string as its value, which sets nothing.
    pub fn of_texts(
        option: &'static str,
        label: &str,
        value: Option<String>,
        alternatives: Vec<(String, String)>,
    ) -> Self {
        let open = value.is_none().then(|| (String::new(), "Choose…".to_owned()));
        let all = open.into_iter().chain(alternatives).map(|(text, label)| (ChoiceValue::Text(text), label));
        Self::new(option, label, ChoiceValue::Text(value.unwrap_or_default()), all)
    }
}

/// An answer to a doubt: parsing again with these options gives another graph.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct OtherReading {
    pub label: String,
    #[tsify(type = "[keyof ParseOptions, ChoiceValue][]")]
    pub options: Vec<(&'static str, ChoiceValue)>,
}

impl OtherReading {
    pub fn new(label: impl Into<String>, options: impl Into<Vec<(&'static str, ChoiceValue)>>) -> Self {
        Self { label: label.into(), options: options.into() }
    }
}

impl From<&str> for ChoiceValue {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
