//! Adjacency lists: a vertex and its neighbours on each line, as `a b c` or `a,b,c`, or with a colon or an arrow.

use super::builder::{Direction, GraphBuilder};
use super::{any_table, typed};
use crate::Error;
use crate::formats::messages::line_error;

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    if let Some(result) = typed::read_lists(text, builder) {
        return result;
    }
    builder.note("Read as an adjacency list: each line is a vertex and its neighbours.");
    any_table::each_row(text, &mut |row| {
        let owner = Some(row.field(0)).filter(|name| !name.is_empty());
        let owner = owner.ok_or_else(|| line_error(row.line, "This line starts with no vertex."))?;
        builder.vertices.find_or_add_name(owner)?;
        let mut others = row.fields().skip(1).filter(|name| !name.is_empty());
        others.try_for_each(|other| {
            builder.add_named_edge([owner, other], Direction::Unstated, row.line).map(drop)
        })
    })
}
