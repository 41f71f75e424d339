//! What edge lists and CSV share: rows of fields, one edge to a row.

mod ends;
mod header;
mod konect;
mod layout;
mod lone_names;
mod python_dict;
mod row;
mod separator;
mod sites;

pub use header::{LONGEST_TITLE, names_both_ends};
pub use konect::has_konect_banner;
pub use row::{Row, Rows, SAMPLE_ROWS, Visit, sample, usual_width};
pub use separator::{declared_separator, separator};

use super::builder::{GraphBuilder, LabelRank, missing_end};
use crate::formats::messages::line_error;
use crate::{Error, words};
use layout::Layout;
use lone_names::LoneNames;

/// Reads the rows of `text`, which `open` splits anew on each call.
pub fn read<R: Rows>(text: &str, open: impl Fn() -> R, builder: &mut GraphBuilder) -> Result<(), Error> {
    let sample = sample(open());
    if let Some(sites) = sites::Columns::find(&sample).filter(|_| builder.options.ends() == [None; 2]) {
        return sites.read(open(), builder);
    }
    let layout = Layout::find(&sample, builder)?;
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
    lone_names.finish(&sample, builder)
}

fn check_width(row: &Row, layout: &Layout, whitespace_separated: bool) -> Result<(), Error> {
    // Spreadsheets pad rows with empty cells, which do not count.
    if row.len() >= layout.width && row.used_width() <= layout.padded_width {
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
            (name, None) => builder.vertices.find_or_add(name)?,
            (name, Some(prefixes)) => builder.vertices.find_or_add(&[prefixes[side], name].concat())?,
        };
        if let Some(column) = layout.labels[side] {
            builder.vertices.offer_label(*end, LabelRank::Label, row.field(column));
        }
    }
    let direction = layout.direction.map_or(row.direction, |(column, read)| read(row.field(column)));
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
