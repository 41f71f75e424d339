//! What each column of a table means.

use super::ends::Columns;
use super::evidence::Values;
use super::header::{self, Header};
use super::names::Column;
use super::row::{Row, usual_width};
use crate::formats::messages::quoted;
use crate::formats::read::builder::{Direction, GraphBuilder, Naming, is_status_name};
use crate::formats::read::cells::{is_missing, is_moment, is_numeral, number};
use crate::formats::read::format::Format;
use crate::formats::read::text::{folded, is_any_of};
use crate::graph::{Choice, ChoiceValue, OtherReading};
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
    /// `commented` is a header that stands in a comment, and `recurs` tells whether a name is in the file twice.
    pub fn find(
        sample: &[Row],
        commented: Option<Row>,
        recurs: &dyn Fn(&str) -> bool,
        builder: &mut GraphBuilder,
    ) -> Result<Self, Error> {
        let header = header::find(sample, &builder.options, recurs);
        if let Some(Header { row, is_taken, is_sure, .. }) = &header {
            builder.offer_choice(Choice::of_flag(
                "header",
                "First row",
                *is_taken,
                ["Names the columns", "Is an edge"],
            ));
            if !is_sure {
                let (text, readings) =
                    (quoted(&row.fields().collect::<Vec<_>>().join(", ")), ["an edge", "the header"]);
                let [taken, other] = [*is_taken, !is_taken].map(|is_header| readings[usize::from(is_header)]);
                let answer =
                    OtherReading::new(format!("It is {other}"), [("header", ChoiceValue::Flag(!is_taken))]);
                builder.doubt(
                    format!("Line {}, {text}, is read as {taken}. Or is it {other}?", row.line),
                    vec![answer],
                );
            }
        }
        match (header.filter(|header| header.is_taken), commented) {
            (Some(Header { index, row, .. }), _) => {
                if index > 0 {
                    let lines = words::count(index, "line");
                    builder.note(format!(
                        "The header is on line {}; the title of {lines} above it is skipped.",
                        row.line
                    ));
                }
                Self::with_header(&row, &sample[index + 1..], builder)
            }
            (None, Some(row)) if builder.options.header.is_none() => {
                builder.note(format!("The comment on line {} names the columns.", row.line));
                Self::with_header(&row, sample, builder)
            }
            _ => Self::without_header(sample, builder),
        }
    }

    /// Whether a row is the title, the header, or the header again where two files were joined.
    pub fn is_heading(&self, row: &Row) -> bool {
        self.header.as_ref().is_some_and(|header| row.line <= header.line || row.fields().eq(header.fields()))
    }

    fn with_header(header: &Row, body: &[Row], builder: &mut GraphBuilder) -> Result<Self, Error> {
        let columns = Columns {
            header: Some(header),
            body: body.iter().collect(),
            used: (0..header.used_width()).collect(),
        };
        let kinds: Vec<Column> = header.fields().map(Column::of).collect();
        let is_open = |&column: &usize| matches!(kinds[column], Column::Vertices | Column::Unknown);
        let open: Vec<usize> = columns.used.iter().copied().filter(is_open).collect();
        // An id and a few properties are a table of vertices.
        let is_of_vertices = is_any_of(header.field(0), &["id"]) && !body.is_empty();
        let is_enough = |ends: [usize; 2]| {
            ends.iter().all(is_open) && (open.len() == 2 || columns.used.len() == 3) && !is_of_vertices
        };
        let ends = columns.find_ends(is_enough, builder)?;
        let [source, target] = ends.map(|column| quoted(header.field(column)));
        builder.note(format!("The ends come from the columns {source} and {target}."));

        builder.weights.naming = Naming::Columns;
        let others = || {
            header.fields().enumerate().filter(|(column, name)| !ends.contains(column) && !name.is_empty())
        };
        let values = |column| Values::of(&columns.body, column);
        let unexplained: Vec<_> = others().filter(|&(column, _)| kinds[column] != Column::Detail).collect();
        // Without the header it would be the weight too.
        if let [(column, name)] = unexplained[..]
            && may_be_weights(name, &values(column))
        {
            builder.weights.fallback = Some(name.to_owned());
        }
        for (column, name) in others() {
            if !(builder.weights.are_to_be_found()
                && kinds[column] == Column::Weights
                && are_words(&values(column)))
            {
                builder.weights.consider(name, columns.first_value(column));
            }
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
        let is_weighted = |row: &Row| row.len() == 3 && is_numeral(row.field(2));
        let lacks_weights =
            sample.iter().any(is_weighted) && sample.iter().all(|row| row.len() <= 2 || is_weighted(row));
        let padded_width = if lacks_weights { 3 } else { usual_width(sample).unwrap_or(2) };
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
        let is_given = builder.weights.is_named_by_user() && builder.options.ends() == [None; 2];
        let table = Columns { header: None, body: rows().collect(), used: columns.clone() };
        let values = |column| Values::of(&table.body, column);
        // An id or a date may come before the ends.
        let follow_id = |ends: [usize; 2]| {
            let first = values(columns[0]);
            columns.len() <= WIDEST_WITHOUT_HEADER
                && ends == [columns[1], columns[2]]
                && (first.are_running() || first.are(is_moment))
        };
        let ends =
            table.find_ends(|ends| is_plain || is_given && ends == first_two || follow_id(ends), builder)?;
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
            builder.weights.only_on_request = columns.len() > WIDEST_WITHOUT_HEADER;
        }
        let is_open = builder.weights.are_to_be_found();
        let could_weigh = |&column: &usize| {
            column > ends[0].max(ends[1]) && !are_words(&values(column)) && !values(column).are(is_moment)
        };
        let first_after = columns.iter().copied().find(|&column| column > ends[0].max(ends[1]));
        if let Some(column) = first_after.filter(|column| is_open && !could_weigh(column)) {
            builder.weights.only_on_request = true;
            let are_neighbours = ends.iter().any(|&end| values(end).overlap(&values(column)) > 0.0);
            if are_words(&values(column))
                && (are_neighbours || builder.format == Some(Format::EdgeList) && !table.body[0].is_quoted)
            {
                let question = format!(
                    "Column {} holds words such as {}, and is ignored. Or are those more neighbours, or parts of names that need quotes?",
                    column + 1,
                    quoted(table.first_value(column))
                );
                builder.doubt(question, vec![Format::AdjacencyList.as_other_reading()]);
            }
        }
        for &column in columns.iter().filter(|&&column| {
            !ends.contains(&column) && (!is_open || Some(column) >= first_after && first_after.is_some())
        }) {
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

/// With a digit somewhere, they are more likely weights in a form that is not understood.
fn are_words(values: &Values) -> bool {
    values.has(|value| !is_missing(value))
        && !values
            .has(|value| number(value).is_some() || value.starts_with(|first: char| first.is_ascii_digit()))
}

fn may_be_weights(name: &str, values: &Values) -> bool {
    let name = folded(name);
    let is_of_another_kind =
        ["id", "year", "date", "day", "month", "timestamp", "code", "line", "group", "class"]
            .iter()
            .any(|word| name.ends_with(word));
    !is_of_another_kind
        && values.has(is_numeral)
        && values.are(|value| is_numeral(value) || is_missing(value))
}

/// Gephi's "Type" column holds directions. Other tables put their own codes there, such as 0 and 1.
fn direction_of_type(value: &str) -> Direction {
    if is_any_of(value, &["directed", "undirected", "mutual"]) {
        Direction::from_word(value)
    } else {
        Direction::Unstated
    }
}
