//! Adjacency lists: a vertex and its neighbours on each line, as `a b c`, `a,b,c` or `a: b, c`.

use super::builder::{Direction, GraphBuilder};
use super::numbered;
use super::table::SAMPLE_ROWS;
use crate::Error;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::any_table;

/// Splits `a: b c`. A colon inside a word, as in `GO:0001`, is part of a name.
fn split_at_colon(row: &str) -> Option<(&str, &str)> {
    let (owner, rest) = row
        .split_once(": ")
        .or_else(|| row.split_once(":\t"))
        .or(row.strip_suffix(':').map(|owner| (owner, "")))?;
    (!owner.contains(['{', ',', ';', '\t'])).then_some((owner, rest))
}

pub fn has_colons(text: &str) -> bool {
    numbered::lines(text).take(SAMPLE_ROWS).all(|(_, row)| split_at_colon(row).is_some())
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as an adjacency list: each line is a vertex and its neighbours.");
    if !has_colons(text) {
        return any_table::each_row(text, &mut |row| add_list(row.fields(), row.line, builder));
    }
    for (line, row) in numbered::lines(text) {
        let (owner, rest) = split_at_colon(row)
            .ok_or_else(|| line_error(line, "This line has no colon after its vertex."))?;
        let rest =
            rest.trim().trim_end_matches(',').trim_start_matches(['[', '{']).trim_end_matches([']', '}']);
        if rest.contains(['(', '=']) || rest.contains(": ") {
            return Err(line_error(
                line,
                format!("{} is not a list of names. Weights need an edge list.", quoted(rest)),
            ));
        }
        let has_commas = rest.contains(',') || rest.starts_with(['"', '\'']) || owner.trim().contains(' ');
        let others =
            rest.split(|letter: char| if has_commas { letter == ',' } else { letter.is_whitespace() });
        add_list(
            [owner].into_iter().chain(others).map(|name| name.trim().trim_matches(['"', '\''])),
            line,
            builder,
        )?;
    }
    Ok(())
}

fn add_list<'a>(
    mut names: impl Iterator<Item = &'a str>,
    line: usize,
    builder: &mut GraphBuilder,
) -> Result<(), Error> {
    let owner = names.next().filter(|name| !name.is_empty());
    let owner = builder
        .vertices
        .find_or_add(owner.ok_or_else(|| line_error(line, "This line starts with no vertex."))?)?;
    for name in names.filter(|name| !name.is_empty()) {
        let other = builder.vertices.find_or_add(name)?;
        builder.add_edge([owner, other], Direction::Unstated)?;
    }
    Ok(())
}
