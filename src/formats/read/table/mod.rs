//! What edge lists and CSV share: rows of fields, one edge to a row.

mod comments;
mod ends;
mod evidence;
mod header;
mod konect;
mod layout;
mod lone_names;
mod names;
pub mod python_dict;
mod row;
mod separator;
mod sites;
mod tidy;

pub use header::{LONGEST_TITLE, has_named_ends};
pub use konect::has_konect_banner;
pub use names::{clear_ends, named_pairs};
pub use row::{Row, Rows, SAMPLE_ROWS, Visit, sample, usual_width};
pub use separator::{declared_separator, separator};
pub use tidy::tidied;

use super::builder::{Direction, GraphBuilder, LabelRank, missing_end};
use crate::formats::messages::line_error;
use crate::{Error, words};
use layout::Layout;
use lone_names::LoneNames;

pub fn is_of_sites(sample: &[Row]) -> bool {
    sites::Columns::find(sample).is_some()
}

/// Reads the rows of `text`, which `open` splits anew on each call. `split` does so for any other text.
pub fn read<R: Rows>(
    text: &str,
    open: impl Fn() -> R,
    split: impl Fn(&str) -> Vec<Row>,
    builder: &mut GraphBuilder,
) -> Result<(), Error> {
    let sample = sample(open());
    if let Some(sites) = sites::Columns::find(&sample).filter(|_| builder.options.ends() == [None; 2]) {
        return sites.read(open(), builder);
    }
    let is_whole_word = |at: usize, name: &str| {
        !text[..at].ends_with(char::is_alphanumeric)
            && !text[at + name.len()..].starts_with(char::is_alphanumeric)
    };
    let recurs =
        |name: &str| text.match_indices(name).filter(|&(at, _)| is_whole_word(at, name)).nth(1).is_some();
    let layout = Layout::find(&sample, comments::header(text, &sample, &split), &recurs, builder)?;
    let prefixes = konect::read_banner(text, builder);
    let mut rows = open();
    let allows_lone_names = R::IS_WHITESPACE_SEPARATED && layout.header.is_none();
    let mut lone_names = LoneNames::default();
    let mut row = Row::default();
    while rows.read(&mut row)? {
        if layout.is_heading(&row) {
            continue;
        }
        if allows_lone_names && row.len() == 1 {
            lone_names.add(&row, builder)?;
            continue;
        }
        check_width(&row, &layout, R::IS_WHITESPACE_SEPARATED)?;
        let ends = add_edge(&row, &layout, prefixes, builder)?;
        lone_names.saw_edge(ends);
    }
    comments::mention_rows(text, &layout, &split, R::IS_WHITESPACE_SEPARATED, builder);
    lone_names.finish(&sample, builder)
}

fn check_width(row: &Row, layout: &Layout, whitespace_separated: bool) -> Result<(), Error> {
    // Spreadsheets pad rows with empty cells, and others leave them off. Between spaces, it must be clear which is off.
    let may_be_short = row.len() > layout.ends[0].max(layout.ends[1])
        && (!whitespace_separated || row.len() + 1 == layout.width && layout.width == 3);
    if (row.len() >= layout.width || may_be_short) && row.used_width() <= layout.padded_width {
        return Ok(());
    }
    let others = if layout.header.is_some() { "the header has" } else { "the others have" };
    let found = if row.len() < layout.width { row.len() } else { row.used_width() };
    let fix = match (found < layout.width, whitespace_separated) {
        (true, _) => "Fill in what is missing, or start the line with “# ” to skip it.",
        (false, true) => {
            "Put names with spaces in double quotes. If each line lists neighbours, choose “Adjacency list”."
        }
        (false, false) => "Put names and numbers that contain the separator in double quotes.",
    };
    let (found, width) = (words::count(found, "field"), layout.width);
    Err(line_error(row.line, format!("This line has {found} where {others} {width}. {fix}")))
}

fn add_edge(
    row: &Row,
    layout: &Layout,
    prefixes: Option<[&str; 2]>,
    builder: &mut GraphBuilder,
) -> Result<[u32; 2], Error> {
    let mut ends = [0; 2];
    for (side, end) in ends.iter_mut().enumerate() {
        *end = match (row.field(layout.ends[side]), prefixes) {
            ("", _) => return Err(missing_end(side, row.line)),
            (name, None) => builder.vertices.find_or_add_name(name)?,
            (name, Some(prefixes)) => builder.vertices.find_or_add(&[prefixes[side], name].concat())?,
        };
        if let Some(column) = layout.labels[side] {
            builder.vertices.offer_label(*end, LabelRank::Label, row.field(column));
        }
    }
    let between = || if layout.ends == [0, 2] { Direction::of_arrow(row.field(1)) } else { row.direction };
    let direction = layout.direction.map_or_else(between, |(column, read)| read(row.field(column)));
    let edge = builder.add_edge(ends, direction)?;
    if let (Some(column), Some(header)) = (layout.status, &layout.header) {
        builder.weights.statuses.set(edge, header.field(column), row.field(column));
    }
    match layout.weight {
        Some(column) => builder.weights.set(edge, row.field(column), row.line),
        None => python_dict::entries(&row.attributes)
            .for_each(|(name, value)| builder.weights.offer(edge, name, value, row.line)),
    }
    Ok(ends)
}
