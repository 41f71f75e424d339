//! Tells a header from a first edge, and finds the two columns that hold the ends.

use super::row::{Row, usual_width};
use crate::formats::read::builder::{is_coordinate_name, is_weight_name};
use crate::formats::read::text::{folded, is_numeral};

/// How many rows of title may stand above the header.
pub const LONGEST_TITLE: usize = 10;
/// Names are compared pairwise, so only this many columns are searched.
const SEARCHED_COLUMNS: usize = 100;

/// Names that hardly occur as the two ends of an edge. Best first.
const CLEAR_ENDS: [[&str; 2]; 12] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["src", "trg"],
    ["source", "destination"],
    ["source", "dest"],
    ["origin", "destination"],
    ["origin", "dest"],
    ["von", "nach"],
    ["quelle", "ziel"],
];
/// Names that vertices have too.
const POSSIBLE_ENDS: [[&str; 2]; 7] = [
    ["start", "end"],
    ["tail", "head"],
    ["parent", "child"],
    ["sender", "receiver"],
    ["sender", "recipient"],
    ["u", "v"],
    ["i", "j"],
];
/// Endings that tell two columns of the same name apart.
const ORDINALS: [[&str; 2]; 2] = [["1", "2"], ["a", "b"]];
/// Columns that describe a row and are not its ends.
const NOT_ENDS: [&str; 9] = ["", "id", "edge", "edgeid", "index", "unnamed0", "label", "type", "directed"];

pub struct Header {
    /// Its place among the rows.
    pub index: usize,
    /// Absent if its names do not show them.
    pub ends: Option<[usize; 2]>,
}

/// Whether these fields are surely a header.
pub fn names_both_ends<'a>(fields: impl Iterator<Item = &'a str>) -> bool {
    exact_ends(&folded_names(fields), &CLEAR_ENDS).is_some()
}

/// Whether two of a header's names could be those of an edge's ends.
pub fn may_name_ends(row: &Row) -> bool {
    let names = folded_names(row.fields());
    exact_ends(&names, &CLEAR_ENDS).or(exact_ends(&names, &POSSIBLE_ENDS)).or(affixed_ends(&names)).is_some()
}

/// A row that has the columns which the user asks for by name is a header, whatever it looks like.
pub fn find(rows: &[Row], wanted: [Option<&str>; 2]) -> Option<Header> {
    recognise(rows).or_else(|| {
        let names: Vec<&str> = wanted.into_iter().flatten().filter(|name| !is_numeral(name)).collect();
        let has_names =
            |row: &Row| !names.is_empty() && names.iter().all(|name| row.column_named(name).is_some());
        rows.iter().take(LONGEST_TITLE + 1).position(has_names).map(|index| Header { index, ends: None })
    })
}

fn recognise(rows: &[Row]) -> Option<Header> {
    for (index, row) in rows.iter().enumerate().take(LONGEST_TITLE + 1) {
        // A title such as "Trips from depot to shop" has the words, but not the table's width.
        let fits = usual_width(&rows[index + 1..]).is_none_or(|width| width >= row.used_width());
        if let Some(ends) = exact_ends(&folded_names(row.fields()), &CLEAR_ENDS)
            && (fits || !rows[index + 1..].iter().any(|later| names_both_ends(later.fields())))
        {
            return Some(Header { index, ends: Some(ends) });
        }
    }
    let width = usual_width(rows);
    let is_full = |row: &Row| Some(row.len()) == width && row.filled_count() > 1;
    let index = rows.iter().take(LONGEST_TITLE + 1).position(is_full)?;
    let (row, body) = (&rows[index], &rows[index + 1..]);
    if row.fields().any(is_numeral) || !row.attributes.is_empty() {
        return None;
    }
    let names = folded_names(row.fields());
    let named_ends = exact_ends(&names, &POSSIBLE_ENDS).or_else(|| affixed_ends(&names));
    let ends = named_ends.or_else(|| remaining_ends(row, &names, body));
    let is_vertex = |name: &str| {
        body.iter().any(|other| ends.unwrap_or([0, 1]).map(|end| other.field(end)).contains(&name))
    };
    if ends.unwrap_or([0, 1]).iter().any(|&end| !row.field(end).is_empty() && is_vertex(row.field(end))) {
        return None;
    }
    let is_header = heads_numbers(row, body)
        || row.fields().skip(2).any(is_weight_name)
        || named_ends.is_some_and(|ends| differs_from_vertices(row, ends, body))
        || names.starts_with(&["id".to_owned(), "label".to_owned()]);
    is_header.then_some(Header { index, ends })
}

fn folded_names<'a>(fields: impl Iterator<Item = &'a str>) -> Vec<String> {
    fields.take(SEARCHED_COLUMNS).map(folded).collect()
}

fn exact_ends(names: &[String], pairs: &[[&str; 2]]) -> Option<[usize; 2]> {
    let column = |wanted: &str| names.iter().position(|name| name == wanted);
    pairs.iter().find_map(|[source, target]| Some([column(source)?, column(target)?]))
}

/// "from_city" and "to_city", "id_source" and "id_target", or "node1" and "node2".
fn affixed_ends(names: &[String]) -> Option<[usize; 2]> {
    CLEAR_ENDS.iter().chain(&POSSIBLE_ENDS).chain(&ORDINALS).find_map(|[source, target]| {
        names.iter().enumerate().find_map(|(first, name)| {
            let prefixed = name.strip_prefix(source).filter(|_| source.len() > 1).map(|stem| [target, stem]);
            let suffixed = name.strip_suffix(source).map(|stem| [stem, target]);
            let partner = prefixed.or(suffixed).filter(|parts| !parts.contains(&""))?.concat();
            Some([first, names.iter().position(|name| *name == partner)?])
        })
    })
}

/// The two columns that nothing else explains, or the first two of several if they share a vertex.
fn remaining_ends(row: &Row, names: &[String], body: &[Row]) -> Option<[usize; 2]> {
    let is_explained = |column: usize| {
        let name = &names[column];
        NOT_ENDS.contains(&name.as_str()) || is_coordinate_name(name) || is_weight_name(row.field(column))
    };
    let open: Vec<usize> = (0..names.len()).filter(|&column| !is_explained(column)).collect();
    let &[source, target, ref others @ ..] = open.as_slice() else { return None };
    let overlap = body.iter().any(|a| body.iter().any(|b| a.field(source) == b.field(target)));
    let is_node_table = names[0] == "id" && !overlap && !body.is_empty();
    (!is_node_table && (others.is_empty() || overlap || names.len() == 3)).then_some([source, target])
}

/// Whether a word stands over a column of numbers.
fn heads_numbers(row: &Row, body: &[Row]) -> bool {
    (0..row.len()).filter(|&column| !row.field(column).is_empty()).any(|column| {
        let mut values =
            body.iter().map(|other| other.field(column)).filter(|value| !value.is_empty()).peekable();
        values.peek().is_some() && values.all(is_numeral)
    })
}

/// "u v" above "x y", and "node1 node2" above "node3 node4", are edges like the rest.
fn differs_from_vertices(row: &Row, [source, target]: [usize; 2], body: &[Row]) -> bool {
    fn stem(name: &str) -> &str {
        name.trim_end_matches(|last: char| last.is_ascii_digit())
    }
    let name = row.field(source);
    let resembles = |other: &str| stem(other) == stem(name) || (name.len() == 1 && other.len() == 1);
    !body.is_empty()
        && !body.iter().any(|other| resembles(other.field(source)) || resembles(other.field(target)))
}
