//! A table of sites with their positions, and no links.

use super::header::LONGEST_TITLE;
use super::names::named_pairs;
use super::row::{Row, Rows};
use crate::Error;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::builder::{GraphBuilder, LabelRank, Origin, coordinate_of, is_weight_name};
use crate::formats::read::cells::number;
use crate::formats::read::text::is_any_of;

const NAMES: [&str; 8] = ["name", "label", "site", "city", "town", "place", "station", "location"];

pub struct Columns<'a> {
    header: &'a Row,
    name: Option<usize>,
    axes: [usize; 2],
}

impl<'a> Columns<'a> {
    /// x and y could be an edge's ends too, so with those the table must name its sites.
    pub fn find(sample: &'a [Row]) -> Option<Self> {
        sample.iter().enumerate().take(LONGEST_TITLE + 1).find_map(|(index, header)| {
            let column = |wanted| header.fields().position(|name| coordinate_of(name) == Some(wanted));
            let (origin, axes) = [Origin::Degrees, Origin::Plain]
                .into_iter()
                .find_map(|origin| Some((origin, [column((origin, 0))?, column((origin, 1))?])))?;
            let others: Vec<usize> =
                (0..header.used_width()).filter(|column| !axes.contains(column)).collect();
            let body = &sample[index + 1..];
            let share_names = |&[a, b]: &[usize; 2]| {
                let recurs = |row: &Row| {
                    body.iter().any(|other| other.line != row.line && other.field(b) == row.field(a))
                };
                body.iter().filter(|row| !row.field(a).is_empty() && recurs(row)).count() * 3 > body.len()
            };
            let name = others.iter().copied().find(|&column| is_any_of(header.field(column), &NAMES));
            let is_edges = !named_pairs(header.fields()).is_empty()
                || name.is_none() && others.first_chunk().is_some_and(share_names)
                || origin == Origin::Plain && (name.is_none() || header.fields().any(is_weight_name));
            (!is_edges).then_some(Self { header, name: name.or(others.first().copied()), axes })
        })
    }

    pub fn read(&self, rows: impl Rows, builder: &mut GraphBuilder) -> Result<(), Error> {
        builder.note("Each row is a site with its position, and there are no links yet.");
        rows.each(&mut |row| {
            if row.line <= self.header.line {
                return Ok(());
            }
            let vertex = builder.vertices.add()?;
            let name = self.name.map_or("", |column| row.field(column));
            let count = (vertex + 1).to_string();
            builder.vertices.offer_label(
                vertex,
                LabelRank::Label,
                if name.is_empty() { &count } else { name },
            );
            for column in self.axes {
                let (axis, value) = (self.header.field(column), row.field(column));
                if !value.is_empty() && number(value).is_none() {
                    let (axis, value) = (quoted(axis), quoted(value));
                    return Err(line_error(
                        row.line,
                        format!("The column {axis} holds {value}, which is not a plain number."),
                    ));
                }
                builder.positions.offer_attribute(vertex, axis, value);
            }
            Ok(())
        })
    }
}
