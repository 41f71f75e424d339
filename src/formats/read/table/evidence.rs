//! Which two columns hold the ends, by the weight of what their names and their values suggest.

use super::names::{Column, named_pairs};
use super::row::Row;
use crate::formats::read::builder::Direction;
use crate::formats::read::cells::{canonical, is_moment, is_numeral};
use crate::formats::read::numbered::whole;
use rustc_hash::FxHashSet;
use std::borrow::Cow;

/// Columns are compared pairwise, so only this many are searched.
const SEARCHED_COLUMNS: usize = 100;
/// A runner-up within this much of the winner may well be right.
const MARGIN: f64 = 1.0;

/// What the first rows hold in one column.
pub struct Values<'a> {
    all: Vec<&'a str>,
    distinct: FxHashSet<Cow<'a, str>>,
}

impl<'a> Values<'a> {
    pub fn of(body: &[&'a Row], column: usize) -> Self {
        let all: Vec<&str> =
            body.iter().map(|row| row.field(column)).filter(|value| !value.is_empty()).collect();
        Self { distinct: all.iter().map(|value| canonical(value)).collect(), all }
    }

    pub fn are(&self, test: impl Fn(&str) -> bool) -> bool {
        !self.all.is_empty() && self.all.iter().all(|value| test(value))
    }

    pub fn has(&self, test: impl Fn(&str) -> bool) -> bool {
        self.all.iter().any(|value| test(value))
    }

    /// Whether they number the rows.
    pub fn are_running(&self) -> bool {
        let follows =
            |pair: &[&str]| whole(pair[0]).is_some_and(|first| whole(pair[1]) == first.checked_add(1));
        self.all.len() > 1 && self.all.windows(2).all(follows)
    }

    /// The share of the fewer that the other column has too.
    pub fn overlap(&self, other: &Self) -> f64 {
        self.distinct.intersection(&other.distinct).count() as f64
            / self.distinct.len().min(other.distinct.len()).max(1) as f64
    }

    /// How much speaks against their being vertices.
    fn oddness(&self, has_name: bool) -> f64 {
        let is_year = |value: &str| whole(value).is_some_and(|year| (1500..2200).contains(&year));
        match () {
            _ if self.all.is_empty()
                || self.are(|value| Direction::of_arrow(value) != Direction::Unstated) =>
            {
                8.0
            }
            _ if self.are(is_moment) => 6.0,
            _ if !has_name => 0.0,
            _ if self.has(|value| is_numeral(value) && canonical(value).contains(['.', ','])) => 3.0,
            _ if self.are(is_year) => 1.5,
            _ => 0.0,
        }
    }
}

pub struct Verdict {
    pub ends: [usize; 2],
    /// Whether a name or a shared value speaks for them.
    pub has_support: bool,
    pub is_named: bool,
    /// Another pair that comes close.
    pub rival: Option<[usize; 2]>,
}

/// Such as "~", or the "pp" of a protein interaction.
fn is_sign(value: &str) -> bool {
    !is_numeral(value)
        && (value.len() == 2 && value.starts_with(char::is_lowercase)
            || !value.contains(char::is_alphanumeric))
}

/// `used` are the columns that hold anything.
pub fn weigh(header: Option<&Row>, body: &[&Row], used: &[usize]) -> Option<Verdict> {
    let used = &used[..used.len().min(SEARCHED_COLUMNS)];
    let values: Vec<Values> = used.iter().map(|&column| Values::of(body, column)).collect();
    let named = header.map(|header| named_pairs(header.fields())).unwrap_or_default();
    let against = |index: usize| {
        let by_name = header.map_or(0.0, |header| Column::of(header.field(used[index])).oddness());
        let numbers_rows = index == 0 && used.len() > 2 && values[0].are_running();
        by_name
            + if body.is_empty() { 0.0 } else { values[index].oddness(header.is_some()) }
            + f64::from(numbers_rows) * 0.5
    };
    let against: Vec<f64> = (0..used.len()).map(against).collect();
    let mut scored: Vec<(f64, Verdict)> = Vec::new();
    for (a, b) in (0..used.len()).flat_map(|a| (a + 1..used.len()).map(move |b| (a, b))) {
        let name = named.iter().find(|(ends, _)| ends.contains(&used[a]) && ends.contains(&used[b]));
        let overlap = values[a].overlap(&values[b]);
        let kinds = [a, b].map(|index| values[index].are(is_numeral));
        // Small numbers meet by chance, and without names the first columns are the likeliest.
        let shared = if overlap == 0.0 {
            0.0
        } else if kinds == [true; 2] {
            1.0 + overlap
        } else {
            3.0 + overlap
        };
        let place = match (header, a, b) {
            (None, 0, 1) => 2.2,
            // A number after the first two columns is a weight, unless the first is an id or the second a mere sign.
            (None, 1, 2) if values[0].are_running() || values[0].are(is_moment) => 0.0,
            (None, 0, 2) if values[1].distinct.len() <= 3 && values[1].are(is_sign) => 0.0,
            (None, ..) if kinds[1] && used.len() <= 4 => -3.0,
            (Some(_), ..) if b == a + 1 => 0.3 - 0.01 * a as f64,
            _ => -0.01 * a as f64,
        };
        let score = name.map_or(0.0, |name| name.1) + shared + place
            - against[a]
            - against[b]
            - f64::from(kinds[0] != kinds[1]) * 1.3;
        let ends = name.map_or([used[a], used[b]], |name| name.0);
        scored.push((
            score,
            Verdict {
                ends,
                has_support: name.is_some() || overlap > 0.0,
                is_named: name.is_some(),
                rival: None,
            },
        ));
    }
    let mut take_best = || {
        let best = (0..scored.len())
            .reduce(|best, index| if scored[index].0 > scored[best].0 { index } else { best })?;
        Some(scored.remove(best))
    };
    let (score, winner) = take_best()?;
    // Two pairs that are both named as ends, such as ids and labels, give the same graph.
    let rival =
        take_best().filter(|(other, rival)| score - other < MARGIN && !(winner.is_named && rival.is_named));
    Some(Verdict { rival: rival.map(|(_, rival)| rival.ends), ..winner })
}
