//! What each column of a table means.

use super::ends::Columns;
use super::header::{self, Header};
use super::row::{Row, usual_width};
use crate::formats::messages::quoted;
use crate::formats::read::builder::{Direction, GraphBuilder, Naming, is_status_name};
use crate::formats::read::text::{folded, is_any_of, is_numeral};
use crate::{Error, words};

/// Two ends, a weight and a time, as in KONECT. In wider tables the ends could be anywhere.
const WIDEST_WITHOUT_HEADER: usize = 4;

type DirectionColumn = (usize, fn(&str) -> Direction);

pub struct Layout {
    pub header: Option<Row>,
    /// The fields that each row must have.
    pub width: usize,
    /// The fields that a row may fill, which includes unnamed columns at the right.
    pub padded_width: usize,
    pub ends: [usize; 2],
    /// Columns that hold the labels of the ends, where those are only ids.
    pub labels: [Option<usize>; 2],
    pub weight: Option<usize>,
    pub direction: Option<DirectionColumn>,
    /// The column that marks the built edges.
    pub status: Option<usize>,
}

impl Layout {
    pub fn find(sample: &[Row], builder: &mut GraphBuilder) -> Result<Self, Error> {
        match header::find(sample, builder.options.ends()) {
            Some(header) => Self::with_header(sample, &header, builder),
            None => Self::without_header(sample, builder),
        }
    }

    /// Whether a row is the title, the header, or the header again where two files were joined.
    pub fn is_heading(&self, row: &Row) -> bool {
        self.header.as_ref().is_some_and(|header| row.line <= header.line || row.fields().eq(header.fields()))
    }

    fn with_header(
        sample: &[Row],
        &Header { index, ends }: &Header,
        builder: &mut GraphBuilder,
    ) -> Result<Self, Error> {
        let (header, body) = (&sample[index], &sample[index + 1..]);
        let columns = Columns {
            header: Some(header),
            body: body.iter().collect(),
            used: (0..header.used_width()).collect(),
        };
        let ends = columns.choose_ends(ends, builder)?;
        if index > 0 {
            let lines = words::count(index, "line");
            builder.note(format!(
                "The header is on line {}; the title of {lines} above it is skipped.",
                header.line
            ));
        }
        let [source, target] = ends.map(|column| quoted(header.field(column)));
        builder.note(format!("The ends come from the columns {source} and {target}."));

        builder.weights.naming = Naming::Columns;
        let others = || {
            header.fields().enumerate().filter(|(column, name)| !ends.contains(column) && !name.is_empty())
        };
        for (column, name) in others() {
            builder.weights.consider(name, columns.first_value(column));
        }
        let weight =
            others().find(|(_, name)| Some(*name) == builder.weights.chosen()).map(|(column, _)| column);
        let direction = others().find_map(|(column, name)| -> Option<DirectionColumn> {
            match folded(name).as_str() {
                "directed" => Some((column, Direction::from_word)),
                "type" => Some((column, direction_of_type)),
                _ => None,
            }
        });
        let (width, padded_width) = (header.used_width(), header.len());
        let labels = ends.map(|end| header.column_named(&format!("{}_label", header.field(end))));
        let status = others().find(|(_, name)| is_status_name(name)).map(|(column, _)| column);
        Ok(Self {
            header: Some(header.clone()),
            width,
            padded_width,
            ends,
            labels,
            weight,
            direction,
            status,
        })
    }

    fn without_header(sample: &[Row], builder: &mut GraphBuilder) -> Result<Self, Error> {
        let padded_width = usual_width(sample).unwrap_or(2);
        let rows = || sample.iter().filter(|row| row.len() == padded_width);
        let mut columns: Vec<usize> =
            (0..padded_width).filter(|&column| rows().any(|row| !row.field(column).is_empty())).collect();
        if columns.len() < 2 {
            columns = vec![0, 1];
        }
        let has_numbers = |column: usize| rows().any(|row| is_numeral(row.field(column)));
        let is_plain =
            columns.len() <= 3 || columns.len() <= WIDEST_WITHOUT_HEADER && has_numbers(columns[2]);
        let first_two = [columns[0], columns[1]];
        let is_clear = is_plain || builder.weights.is_named_by_user() && builder.options.ends() == [None; 2];
        let table = Columns { header: None, body: rows().collect(), used: columns.clone() };
        let ends = table.choose_ends(is_clear.then_some(first_two), builder)?;
        if ends != first_two {
            builder.note(format!("The ends come from columns {} and {}.", ends[0] + 1, ends[1] + 1));
        }
        if let Some(first) = rows().next() {
            let [source, target] = ends.map(|column| first.field(column));
            if !is_numeral(source) && !is_numeral(target) {
                let edge = quoted(&format!("{source}–{target}"));
                builder.note(format!("There is no header: line {} is the edge {edge}.", first.line));
            }
        }

        // Only NetworkX's attributes can give weights to rows of two fields.
        if columns.len() > 2 {
            builder.weights.naming = Naming::NumberedColumns;
            // A weight follows the ends. What precedes them is more likely an id.
            builder.weights.only_on_request = !is_plain || ends[0].max(ends[1]) != columns[1];
        }
        for &column in columns.iter().filter(|column| !ends.contains(column)) {
            builder.weights.consider(&(column + 1).to_string(), table.first_value(column));
        }
        let weight =
            builder.weights.chosen().and_then(|name| name.parse::<usize>().ok()).map(|number| number - 1);
        let width = columns[columns.len() - 1] + 1;
        Ok(Self {
            header: None,
            width,
            padded_width,
            ends,
            labels: [None; 2],
            weight,
            direction: None,
            status: None,
        })
    }
}

/// Gephi's "Type" column holds directions. Other tables put their own codes there, such as 0 and 1.
fn direction_of_type(value: &str) -> Direction {
    if is_any_of(value, &["directed", "undirected", "mutual"]) {
        Direction::from_word(value)
    } else {
        Direction::Unstated
    }
}
