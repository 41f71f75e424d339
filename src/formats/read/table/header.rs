//! Tells a header from a first edge.

use super::evidence::{Values, weigh};
use super::names::{Column, clear_ends, named_pairs};
use super::row::{Row, usual_width};
use crate::formats::read::cells::{is_missing, is_moment, is_numeral};
use crate::formats::read::numbered::whole;
use crate::formats::read::options::ParseOptions;

/// How many rows of title may stand above the header.
pub const LONGEST_TITLE: usize = 10;

/// The row that is a header, or may well be one.
pub struct Header {
    /// Its place among the rows.
    pub index: usize,
    /// With an empty name for a column of row numbers that had none.
    pub row: Row,
    pub is_taken: bool,
    pub is_sure: bool,
}

/// Whether these fields are surely a header.
pub fn names_both_ends<'a>(fields: impl Iterator<Item = &'a str>) -> bool {
    clear_ends(fields).is_some()
}

pub fn has_named_ends(rows: &[Row]) -> bool {
    rows.iter().any(|row| names_both_ends(row.fields()))
}

/// `recurs` tells whether a name is in any later row of the whole file.
pub fn find(rows: &[Row], options: &ParseOptions, recurs: &dyn Fn(&str) -> bool) -> Option<Header> {
    let found = match options.header {
        Some(false) => return None,
        Some(true) => clearly_named(rows)
            .map(|found| found.0)
            .or_else(|| first_full(rows))
            .map(|index| (index, true, true)),
        None => {
            clearly_named(rows).map(|(index, is_sure)| (index, true, is_sure)).or_else(|| guess(rows, recurs))
        }
    };
    // A row that has the columns which the user asks for by name is a header, whatever it looks like.
    let names: Vec<&str> = options.ends().into_iter().flatten().filter(|name| !is_numeral(name)).collect();
    let has_names =
        |row: &Row| !names.is_empty() && names.iter().all(|name| row.column_named(name).is_some());
    let asked = rows.iter().take(LONGEST_TITLE + 1).position(has_names).map(|index| (index, true, true));
    let (index, is_taken, is_sure) = found.filter(|found| found.1).or(asked).or(found)?;
    Some(Header { index, row: aligned(&rows[index], &rows[index + 1..]), is_taken, is_sure })
}

/// R and pandas print row numbers without a name above them.
fn aligned(row: &Row, body: &[Row]) -> Row {
    let body: Vec<&Row> = body.iter().collect();
    let [numbers, first, second] = [0, 1, 2].map(|column| Values::of(&body, column));
    let is_short = body.iter().all(|other| other.len() == row.len() + 1)
        && body.iter().any(|other| other.used_width() > row.len());
    let are_ends =
        first.overlap(&second) >= numbers.overlap(&first) || body.iter().all(|other| other.is_quoted);
    let starts_low = body.first().is_some_and(|top| matches!(whole(top.field(0)), Some(0 | 1)));
    let is_numbered = numbers.are(|value| whole(value).is_some())
        && (numbers.are_running() || starts_low && body.len() == 1 || !first.has(is_numeral));
    if is_short && is_numbered && are_ends { row.indented() } else { row.clone() }
}

fn is_vertex(name: &str, ends: [usize; 2], body: &[Row]) -> bool {
    !name.is_empty() && body.iter().any(|other| ends.iter().any(|&end| other.field(end) == name))
}

/// The first row with names such as "source" and "target", and whether what stands above it is surely a title.
fn clearly_named(rows: &[Row]) -> Option<(usize, bool)> {
    rows.iter().enumerate().take(LONGEST_TITLE + 1).find_map(|(index, row)| {
        let (ends, above, body) = (clear_ends(row.fields())?, &rows[..index], &rows[index + 1..]);
        // A title such as "Trips from depot to shop" has the words, but not the table's width.
        if usual_width(body).is_some_and(|width| width < row.used_width()) && has_named_ends(body) {
            return None;
        }
        let is_amid_rows = index > 0 && above.iter().all(|other| other.filled_count() == row.filled_count());
        let others = |rows: &[Row]| {
            ends.iter().any(|&end| {
                rows.iter().any(|other| {
                    !other.fields().eq(row.fields())
                        && is_vertex(row.field(end), ends, std::slice::from_ref(other))
                })
            })
        };
        let has_numbers = row.fields().any(is_numeral);
        let is_edge =
            is_amid_rows && (index > 1 || has_numbers || others(rows)) || has_numbers && others(body);
        (!is_edge).then_some((index, !is_amid_rows))
    })
}

/// The first row that is as wide as the table, or lacks only a name for the row numbers.
fn first_full(rows: &[Row]) -> Option<usize> {
    let width = usual_width(rows.get(1..).filter(|rest| rest.len() > 1).unwrap_or(rows))?;
    let is_full = |index: &usize| {
        let (row, body) = (&rows[*index], &rows[index + 1..]);
        let is_longest =
            *index == 0 && body.iter().any(|other| other.len() == row.len()) && row.len() > width;
        (aligned(row, body).len() == width || is_longest) && row.filled_count() > 1
    };
    (0..rows.len().min(LONGEST_TITLE + 1)).find(is_full)
}

/// The row's place, whether it is taken for a header, and whether that is sure.
fn guess(rows: &[Row], recurs: &dyn Fn(&str) -> bool) -> Option<(usize, bool, bool)> {
    let index = first_full(rows)?;
    let (row, body) = (aligned(&rows[index], &rows[index + 1..]), &rows[index + 1..]);
    let (refs, used): (Vec<&Row>, Vec<usize>) = (body.iter().collect(), (0..row.used_width()).collect());
    if row.fields().any(|field| field.parse::<f64>().is_ok() || is_numeral(field))
        || !row.attributes.is_empty()
    {
        return has_pandas_numbers(&row, &refs).then_some((index, true, true));
    }
    let verdict = weigh(Some(&row), &refs, &used)?;
    let names = verdict.ends.map(|end| row.field(end));
    if names.iter().any(|name| is_vertex(name, verdict.ends, body)) {
        return None;
    }
    let kinds: Vec<Column> = row.fields().map(Column::of).collect();
    let heads_numbers = |&column: &usize| {
        !row.field(column).is_empty()
            && Values::of(&refs, column).are(|value| is_numeral(value) || is_moment(value))
            && !is_moment(row.field(column))
    };
    let stand_out = !body.is_empty() && !resembles_vertices(names[0], verdict.ends, body);
    if used.iter().any(heads_numbers)
        && used.iter().all(|&column| !heads_numbers(&column) || !is_missing(row.field(column)))
        || kinds.iter().skip(2).any(|&kind| kind == Column::Weights)
        || stand_out && !named_pairs(row.fields()).is_empty()
        || [row.field(0), row.field(1)].map(str::to_lowercase) == ["id", "label"]
        || stand_out && verdict.ends.iter().all(|&end| kinds[end] == Column::Vertices)
    {
        return Some((index, true, true));
    }
    // Its names are nowhere else, while others recur.
    let is_apart =
        stand_out && body.len() > 1 && verdict.has_support && !names.iter().any(|name| recurs(name));
    is_apart.then(|| (index, verdict.ends.iter().any(|&end| kinds[end] == Column::Vertices), false))
}

/// pandas names unnamed columns 0, 1, 2. Above names, or after an empty corner, those are no edge.
fn has_pandas_numbers(row: &Row, body: &[&Row]) -> bool {
    let indent = usize::from(row.field(0).is_empty());
    let counts_up = (0..).zip(row.fields().skip(indent)).all(|(count, name)| whole(name) == Some(count));
    let [first, second] = [0, 1].map(|column| Values::of(body, indent + column));
    let are_names = first.are(|value| !is_numeral(value)) && second.are(|value| !is_numeral(value));
    counts_up && row.len() > indent + 1 && (are_names || indent == 1 && Values::of(body, 0).are_running())
}

/// "u v" above "x y", and "node1 node2" above "node3 node4", are edges like the rest.
fn resembles_vertices(name: &str, ends: [usize; 2], body: &[Row]) -> bool {
    fn stem(name: &str) -> &str {
        name.trim_end_matches(|last: char| last.is_ascii_digit())
    }
    let resembles =
        |other: &str| stem(other) == stem(name) || (name.chars().count() == 1 && other.chars().count() == 1);
    body.iter().any(|other| ends.iter().any(|&end| resembles(other.field(end))))
}
