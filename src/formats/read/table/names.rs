//! What the names of columns suggest.

use crate::formats::read::builder::{is_coordinate_name, is_status_name, is_weight_name};
use crate::formats::read::text::folded;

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
const POSSIBLE_ENDS: [[&str; 2]; 10] = [
    ["init", "term"],
    ["home", "away"],
    ["first", "second"],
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
const NOT_ENDS: [&str; 13] =
    ["", "no", "nr", "row", "key", "id", "edge", "edgeid", "index", "unnamed0", "label", "type", "directed"];

const MOMENTS: [&str; 8] = ["time", "date", "year", "day", "month", "edat", "hour", "datum"];
/// Words that head a column of vertices, and are hardly one.
const KINDS_OF_VERTEX: &str = "actor airport author character city colleague company contact country customer employee \
    end follower friend gene id item knoten manager member mentor name neighbor neighbour node page partner person place \
    player point protein router site stadt start station stop student teacher team town user vertex word";

/// What a column's name says that it holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Vertices,
    Weights,
    /// Something about the row: its id, its kind, a position.
    Detail,
    Moments,
    Unknown,
}

impl Column {
    pub fn of(name: &str) -> Self {
        let plain = folded(name);
        let stem = plain.trim_end_matches(|last: char| last.is_ascii_digit());
        let is_kind = |kind: &str| {
            stem.strip_prefix(kind).is_some_and(|rest| ["", "s", "a", "b", "id", "name"].contains(&rest))
        };
        let is_part_of_position = ["lat", "lon", "lng", "latitude", "longitude"].iter().any(|end| {
            plain.len() > end.len() + 1 && name.to_lowercase().split(['_', ' ']).any(|word| word == *end)
        });
        match () {
            _ if is_weight_name(name) => Self::Weights,
            _ if NOT_ENDS.contains(&plain.as_str())
                || is_coordinate_name(name)
                || is_status_name(name)
                || is_part_of_position =>
            {
                Self::Detail
            }
            _ if MOMENTS.iter().any(|word| stem.ends_with(word)) || stem == "timestamp" => Self::Moments,
            _ if KINDS_OF_VERTEX.split_whitespace().any(is_kind) => Self::Vertices,
            _ => Self::Unknown,
        }
    }

    /// How much it speaks against an end.
    pub fn oddness(self) -> f64 {
        match self {
            Self::Vertices => -0.4,
            Self::Unknown => 0.0,
            Self::Weights | Self::Detail | Self::Moments => 4.0,
        }
    }
}

fn folded_names<'a>(fields: impl Iterator<Item = &'a str>) -> Vec<String> {
    fields.take(SEARCHED_COLUMNS).map(folded).collect()
}

fn exact_pairs(names: &[String], pairs: &[[&str; 2]]) -> Vec<[usize; 2]> {
    let column = |wanted: &str| names.iter().position(|name| name == wanted);
    pairs.iter().filter_map(|[source, target]| Some([column(source)?, column(target)?])).collect()
}

/// The two of these names that hardly occur as an edge.
pub fn clear_ends<'a>(fields: impl Iterator<Item = &'a str>) -> Option<[usize; 2]> {
    exact_pairs(&folded_names(fields), &CLEAR_ENDS).first().copied()
}

/// The columns that are named as a source and a target, best first, each with how much that speaks for them.
pub fn named_pairs<'a>(fields: impl Iterator<Item = &'a str>) -> Vec<([usize; 2], f64)> {
    let names = folded_names(fields);
    let clear = exact_pairs(&names, &CLEAR_ENDS)
        .into_iter()
        .zip(0..)
        .map(|(ends, rank)| (ends, 14.0 - 2.0 * f64::from(rank)));
    let possible = exact_pairs(&names, &POSSIBLE_ENDS).into_iter().map(|ends| (ends, 6.0));
    // "from_city" and "to_city", "id_source" and "id_target", or "node1" and "node2".
    let affixed = CLEAR_ENDS.iter().chain(&POSSIBLE_ENDS).chain(&ORDINALS).flat_map(|&[source, target]| {
        let names = &names;
        names.iter().enumerate().filter_map(move |(first, name)| {
            let prefixed = name.strip_prefix(source).filter(|_| source.len() > 1).map(|stem| [target, stem]);
            let suffixed = name.strip_suffix(source).map(|stem| [stem, target]);
            let partner = prefixed.or(suffixed).filter(|parts| !parts.contains(&""))?.concat();
            Some(([first, names.iter().position(|name| *name == partner)?], 5.0))
        })
    });
    clear.chain(possible).chain(affixed).collect()
}
