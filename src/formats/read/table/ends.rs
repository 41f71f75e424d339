//! The two columns that hold an edge's ends: those the user chose, or else those the table suggests.

use super::evidence::{Verdict, weigh};
use super::row::Row;
use crate::formats::messages::{all_quoted, file_error, line_error, quoted};
use crate::formats::read::builder::{GraphBuilder, SIDES};
use crate::graph::{Choice, ChoiceValue, OtherReading};
use crate::{Error, words};
use rustc_hash::FxHashSet;

/// The most columns that a menu offers.
const MOST_OFFERED: usize = 100;
const SHOWN_VALUES: usize = 3;

pub struct Columns<'a> {
    pub header: Option<&'a Row>,
    pub body: Vec<&'a Row>,
    /// The columns that hold anything.
    pub used: Vec<usize>,
}

impl Columns<'_> {
    fn choose_ends(
        &self,
        suggested: Option<[usize; 2]>,
        builder: &mut GraphBuilder,
    ) -> Result<[usize; 2], Error> {
        let [source, target] =
            builder.options.ends().map(|wanted| wanted.map(|name| self.find(name)).transpose());
        let chosen = [&source, &target].map(|found| found.clone().ok().flatten());
        // Choosing the other end's column for one end swaps the two.
        let fallback = |side: usize| {
            suggested
                .map(|ends| if Some(ends[side]) == chosen[1 - side] { ends[1 - side] } else { ends[side] })
        };
        let ends = [0, 1].map(|side| chosen[side].or(fallback(side)));
        if self.used.len() > 2 || suggested.is_none() || builder.options.ends() != [None; 2] {
            for (side, label) in ["Source column", "Target column"].into_iter().enumerate() {
                builder.offer_choice(self.choice(SIDES[side], label, ends[side]));
            }
        }
        source.and(target)?;
        match ends {
            [Some(source), Some(target)] if source != target => Ok([source, target]),
            [Some(_), Some(_)] => {
                Err(file_error("The source and the target are the same column. Choose two."))
            }
            _ => Err(self.unclear()),
        }
    }

    fn find(&self, wanted: &str) -> Result<usize, Error> {
        let by_name = || self.header?.column_named(wanted);
        let by_number = wanted.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        by_number.filter(|column| self.used.contains(column)).or_else(by_name).ok_or_else(|| {
            let known = match self.header {
                Some(header) => format!("The file has {}.", all_quoted(&header.fields().collect::<Vec<_>>())),
                None => format!(
                    "Without a header, columns go by number, up to {}.",
                    self.used.last().map_or(0, |last| last + 1)
                ),
            };
            file_error(format!("There is no column {} to take ends from. {known}", quoted(wanted)))
        })
    }

    fn choice(&self, option: &'static str, label: &str, current: Option<usize>) -> Choice {
        let offered = self
            .used
            .iter()
            .enumerate()
            .filter(|&(index, &column)| index < MOST_OFFERED || Some(column) == current);
        let number = |column: usize| (column + 1).to_string();
        let alternatives = offered.map(|(_, &column)| (number(column), self.label(column)));
        Choice::of_texts(option, label, current.map(number), alternatives.collect())
    }

    /// "Column 3: AER, ASF, CEK".
    fn label(&self, column: usize) -> String {
        let name = self.header.map(|header| header.field(column)).filter(|name| !name.is_empty());
        let name = name.map_or_else(|| format!("Column {}", column + 1), |name| words::shortened(name, 30));
        let mut seen = FxHashSet::default();
        let distinct = self.values(column).filter(|value| seen.insert(*value)).take(SHOWN_VALUES);
        let values: Vec<String> = distinct.map(|value| words::shortened(value, 12)).collect();
        if values.is_empty() { name } else { format!("{name}: {}", values.join(", ")) }
    }

    pub fn first_value(&self, column: usize) -> &str {
        self.values(column).next().unwrap_or_default()
    }

    fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        self.body.iter().map(move |row| row.field(column)).filter(|value| !value.is_empty())
    }

    /// Chooses by the evidence, unless the options do. `is_enough` says whether a pair that nothing supports will do.
    pub fn find_ends(
        &self,
        is_enough: impl Fn([usize; 2]) -> bool,
        builder: &mut GraphBuilder,
    ) -> Result<[usize; 2], Error> {
        let verdict = weigh(self.header, &self.body, &self.used);
        let is_open = builder.options.ends() == [None; 2];
        let accepted = verdict
            .as_ref()
            .filter(|verdict| self.header.is_some() && verdict.has_support || is_enough(verdict.ends));
        let ends = self.choose_ends(accepted.map(|verdict| verdict.ends), builder)?;
        if let Some(rival) = accepted.and_then(|verdict| verdict.rival).filter(|_| is_open) {
            let [taken, other] = [ends, rival].map(|pair| pair.map(|column| self.name(column)).join(" and "));
            let options = [0, 1].map(|side| (SIDES[side], ChoiceValue::Text((rival[side] + 1).to_string())));
            let question = format!("The ends are taken from {taken}. Or are they in {other}?");
            builder.doubt(question, vec![OtherReading::new(format!("Use {other}"), options)]);
        }
        Ok(ends)
    }

    fn name(&self, column: usize) -> String {
        let name = self.header.map(|header| header.field(column)).filter(|name| !name.is_empty());
        name.map_or_else(|| format!("column {}", column + 1), quoted)
    }

    fn unclear(&self) -> Error {
        let cause = match self.header {
            Some(header) => {
                let names: Vec<&str> = header.fields().filter(|name| !name.is_empty()).collect();
                format!("It is not clear which of the columns {} hold an edge's ends.", all_quoted(&names))
            }
            None => format!(
                "There are {} columns and no header, so it is not clear which hold an edge's ends.",
                self.used.len()
            ),
        };
        let likeliest = weigh(self.header, &self.body, &self.used).filter(|verdict| verdict.has_support);
        let guess = likeliest.map(|Verdict { ends: [a, b], .. }| {
            format!(" Columns {} and {} have names in common.", a + 1, b + 1)
        });
        let line = self.header.or(self.body.first().copied()).map_or(1, |row| row.line);
        line_error(
            line,
            format!("{cause} Choose the “source” and “target” columns.{}", guess.unwrap_or_default()),
        )
    }
}
