//! Chooses the attribute or column that holds the weights, and reads its numbers.

use super::statuses::{Statuses, is_status_name};
use crate::formats::messages::{all_quoted, file_error, line_error, quoted};
use crate::formats::read::cells::{Marks, is_missing, number, spelled_number};
use crate::formats::read::limits::MOST_COLUMNS;
use crate::formats::read::text::folded;
use crate::graph::Choice;
use crate::{Error, words};
use rustc_hash::FxHashMap;

const MOST_OFFERED: usize = 100;
/// No name or number is longer. A default is examined anew for each edge, so longer text is cut.
const LONGEST_TEXT: usize = 1000;

const FALLBACK: usize = usize::MAX;

/// Best first.
const WEIGHT_NAMES: [&str; 17] = [
    "weight",
    "weights",
    "dist",
    "distance",
    "length",
    "cost",
    "value",
    "count",
    "w",
    "wt",
    "len",
    "km",
    "miles",
    "capacity",
    "strength",
    "frequency",
    "gewicht",
];

/// Also knows "Distance (km)", "length_m", "edge weight" and "Total cost in EUR".
fn usual_rank(name: &str) -> Option<usize> {
    let name = name.split(['(', '[']).next()?;
    let name =
        folded(name.split_once(" in ").or(name.split_once("_in_")).map_or(name, |(measure, _)| measure));
    let name = ["edge", "link", "total"].iter().find_map(|word| name.strip_prefix(word)).unwrap_or(&name);
    let is_unit = |rest: &str| matches!(rest, "" | "m" | "km" | "mi" | "miles");
    WEIGHT_NAMES.iter().position(|known| name.strip_prefix(known).is_some_and(is_unit))
}

pub fn is_weight_name(name: &str) -> bool {
    usual_rank(name).is_some()
}

/// What the file's candidates for the weight are.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Naming {
    #[default]
    Attributes,
    Columns,
    /// The columns of a table without a header, whose names are their numbers.
    NumberedColumns,
    /// The one number that the format allows an edge.
    Values,
}

/// A value as the file spells it, and its line.
type Sighting = Option<(String, usize)>;

/// The best candidate so far. Its faults wait until the end, since a better one may still turn up.
#[derive(Default)]
struct Candidate {
    name: String,
    rank: usize,
    values: Vec<Option<f64>>,
    not_a_number: Sighting,
    /// For the point and for the comma.
    marks: [Mark; 2],
}

/// How a column's numbers use one of the two marks.
#[derive(Default)]
struct Mark {
    first: Sighting,
    is_decimal: bool,
    /// Whether the other mark groups thousands beside it.
    is_proved: bool,
    /// The edges in whose weights it could do either.
    unclear: Vec<usize>,
}

#[derive(Default)]
pub struct Weights {
    pub naming: Naming,
    /// Set where the format itself suggests that "1,250" is a fraction.
    pub expect_decimal_commas: bool,
    /// Set where no column is more likely than another to hold weights.
    pub only_on_request: bool,
    /// What holds the weights if nothing is named like them, and every edge has a number there.
    pub fallback: Option<String>,
    /// These arrive among the same attributes.
    pub statuses: Statuses,
    wanted: Option<String>,
    names: Vec<String>,
    /// The candidates that start with a number, and so are worth offering.
    numeric_names: Vec<String>,
    ranks: FxHashMap<String, Option<usize>>,
    choice: Option<Candidate>,
}

impl Weights {
    pub fn new(wanted: Option<&str>) -> Self {
        Self { wanted: wanted.map(|name| name.trim().to_owned()), ..Self::default() }
    }

    /// Whether the options leave it open.
    pub fn are_to_be_found(&self) -> bool {
        self.wanted.is_none()
    }

    pub fn is_named_by_user(&self) -> bool {
        self.wanted.as_ref().is_some_and(|name| !name.is_empty())
    }

    /// Registers a candidate, and says whether it is the best so far.
    pub fn consider(&mut self, name: &str, first_value: &str) -> bool {
        if name.len() > LONGEST_TEXT {
            return false;
        }
        let rank = self.ranks.get(name).copied().unwrap_or_else(|| {
            let rank = self.rank(name);
            if self.names.len() < MOST_COLUMNS {
                self.names.push(name.to_owned());
                self.ranks.insert(name.to_owned(), rank);
            }
            if self.numeric_names.len() < MOST_OFFERED && !name.is_empty() && number(first_value).is_some() {
                self.numeric_names.push(name.to_owned());
            }
            rank
        });
        let Some(rank) = rank else { return false };
        if self.choice.as_ref().is_none_or(|choice| rank < choice.rank) {
            self.choice = Some(Candidate { name: name.to_owned(), rank, ..Candidate::default() });
        }
        self.choice.as_ref().is_some_and(|choice| choice.rank == rank)
    }

    fn rank(&self, name: &str) -> Option<usize> {
        match &self.wanted {
            Some(wanted) if wanted.is_empty() => None,
            Some(wanted) if wanted == name => Some(0),
            Some(wanted) => (wanted.to_lowercase() == name.to_lowercase()).then_some(1),
            None if self.only_on_request => None,
            None if self.naming == Naming::NumberedColumns => name.parse().ok(),
            None => usual_rank(name).or((self.fallback.as_deref() == Some(name)).then_some(FALLBACK)),
        }
    }

    /// The best candidate's name.
    pub fn chosen(&self) -> Option<&str> {
        self.choice.as_ref().map(|choice| choice.name.as_str())
    }

    /// For formats in which each edge names its own attributes.
    pub fn offer(&mut self, edge: usize, name: &str, value: &str, line: usize) {
        self.offer_to_all([edge], name, value, line);
    }

    pub fn offer_to_all(
        &mut self,
        edges: impl IntoIterator<Item = usize>,
        name: &str,
        value: &str,
        line: usize,
    ) {
        let value = if value.len() > LONGEST_TEXT { "…" } else { value.trim() };
        let (is_weight, is_status) = (!value.is_empty() && self.consider(name, value), is_status_name(name));
        for edge in edges.into_iter().take_while(|_| is_weight || is_status) {
            if is_weight {
                self.set(edge, value, line);
            }
            if is_status {
                self.statuses.set(edge, name, value);
            }
        }
    }

    /// The choice of weights, if there is anything to choose.
    pub fn menu(&self) -> Option<Choice> {
        let current = self.chosen().or(self.wanted.as_deref()).unwrap_or_default();
        let mut names: Vec<&str> = self.numeric_names.iter().map(String::as_str).collect();
        if !current.is_empty() && !names.contains(&current) {
            names.push(current);
        }
        let label = |name: &str| match self.naming {
            Naming::NumberedColumns => format!("Column {name}"),
            Naming::Values if name == "weight" => "The file's values".to_owned(),
            _ => words::shortened(name, 40),
        };
        let named = names.iter().map(|&name| (name.to_owned(), label(name)));
        let all = named.chain([(String::new(), "None: every edge weighs 1".to_owned())]);
        (!names.is_empty())
            .then(|| Choice::of_texts("weight", "Weights", Some(current.to_owned()), all.collect()))
    }

    /// Stores a value of the best candidate. A missing one leaves the edge without a weight.
    pub fn set(&mut self, edge: usize, text: &str, line: usize) {
        let Some(choice) = self.choice.as_mut() else { return };
        let sight = |sighting: &mut Sighting| _ = sighting.get_or_insert_with(|| (text.to_owned(), line));
        match spelled_number(text) {
            None if is_missing(text) => {}
            None => sight(&mut choice.not_a_number),
            Some((value, marks)) => {
                if let Marks::Decimal(letter) | Marks::Grouped(letter) | Marks::Either(letter) = marks {
                    let mark = &mut choice.marks[usize::from(letter == ',')];
                    sight(&mut mark.first);
                    mark.is_proved |= marks == Marks::Grouped(letter);
                    mark.is_decimal |= marks != Marks::Either(letter);
                    mark.unclear.extend((marks == Marks::Either(letter)).then_some(edge));
                }
                self.set_number(edge, value);
            }
        }
    }

    pub fn set_number(&mut self, edge: usize, value: f64) {
        let Some(Candidate { values, .. }) = self.choice.as_mut() else { return };
        values.resize(values.len().max(edge + 1), None);
        values[edge] = Some(value);
    }

    /// Gives up a fallback that has turned out not to hold weights.
    pub fn review(&mut self, edge_count: usize) {
        let has_gaps = |choice: &Candidate| {
            self.naming != Naming::Columns && choice.values.iter().flatten().count() < edge_count
        };
        let is_unfit = |choice: &Candidate| {
            choice.rank == FALLBACK && (choice.not_a_number.is_some() || has_gaps(choice))
        };
        self.choice = self.choice.take().filter(|choice| !is_unfit(choice));
    }

    pub fn finish(mut self, edge_count: usize, notes: &mut Vec<String>) -> Result<Vec<Option<f64>>, Error> {
        if edge_count == 0 {
            return Ok(Vec::new());
        }
        let Some(mut choice) = self.choice.take() else {
            notes.push(self.explain_absence()?);
            return Ok(vec![None; edge_count]);
        };
        let source = match self.naming {
            Naming::Attributes => format!("the attribute {}", quoted(&choice.name)),
            Naming::Columns => format!("the column {}", quoted(&choice.name)),
            Naming::NumberedColumns => format!("column {}", choice.name),
            Naming::Values => "the file's values".to_owned(),
        };
        for (decimal, other) in [(0, 1), (1, 0)] {
            if choice.marks[decimal].is_proved && !choice.marks[other].is_decimal {
                let mut grouped = std::mem::take(&mut choice.marks[other]).unclear;
                grouped.dedup();
                grouped.into_iter().for_each(|edge| {
                    choice.values[edge] = choice.values[edge].map(|value| (1000.0 * value).round())
                });
            }
        }
        self.check_numbers(&choice, &source)?;
        let commas = if choice.marks[1].first.is_some() { ", with decimal commas" } else { "" };
        notes.push(format!("Weights come from {source}{commas}."));
        choice.values.resize(edge_count, None);
        let missing = choice.values.iter().filter(|value| value.is_none()).count();
        if missing > 0 {
            let rest = words::agree(missing, "has no weight and weighs", "have no weight and weigh");
            notes.push(format!("{} {rest} 1.", words::count(missing, "edge")));
        }
        Ok(choice.values)
    }

    fn explain_absence(&self) -> Result<String, Error> {
        let noun = if matches!(self.naming, Naming::Attributes | Naming::Values) {
            "edge attribute"
        } else {
            "column"
        };
        let names = all_quoted(&self.names);
        match self.wanted.as_deref() {
            Some("") => Ok("Weights are ignored, so every edge weighs 1.".to_owned()),
            None if names.is_empty() => Ok("The file gives no weights, so every edge weighs 1.".to_owned()),
            None if self.only_on_request => {
                Ok("No column is chosen for weights, so every edge weighs 1.".to_owned())
            }
            None => {
                Ok(format!("No {noun} is named like a weight, so every edge weighs 1. The file has {names}."))
            }
            Some(wanted) => {
                let choices = match self.naming {
                    _ if names.is_empty() => "The edges have nothing but their ends.".to_owned(),
                    Naming::NumberedColumns => format!("Without a header, columns go by number: {names}."),
                    _ => format!("The file has {names}."),
                };
                Err(file_error(format!(
                    "There is no {noun} {} to take weights from. {choices}",
                    quoted(wanted)
                )))
            }
        }
    }

    fn check_numbers(&self, choice: &Candidate, source: &str) -> Result<(), Error> {
        let refuse = |(text, line): &(String, usize), fault: &str| {
            Err(line_error(*line, format!("The weight {} in {source} {fault}", quoted(text))))
        };
        if let Some(sighting) = &choice.not_a_number {
            return if sighting.0.starts_with(|first: char| first.is_ascii_digit()) {
                refuse(sighting, "is not a plain number. Write it without a unit.")
            } else {
                refuse(sighting, "is not a number. Correct it, choose other weights, or ignore weights.")
            };
        }
        match (&choice.marks[1].first, &choice.marks[0].first) {
            (Some(comma), Some((point, line))) => {
                let other = format!("{} on line {line}", quoted(point));
                refuse(
                    comma,
                    &format!(
                        "has a comma, but {other} has a point. \
                         Use one decimal mark and no thousands separators."
                    ),
                )
            }
            (Some(comma), None) if !choice.marks[1].is_decimal && !self.expect_decimal_commas => refuse(
                comma,
                "could have a decimal comma or a thousands separator. \
                 Use a decimal point, or drop the comma.",
            ),
            _ => Ok(()),
        }
    }
}
