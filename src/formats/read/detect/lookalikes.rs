//! Formats that consist of rows of names and numbers, just as an edge list does. Where the rows are
//! also a valid edge list, they stay one unless chance can hardly explain the other format's pattern.

use crate::formats::messages::file_error;
use crate::formats::read::adjacency_matrix::Shape;
use crate::formats::read::any_table;
use crate::formats::read::builder::{Ids, is_weight_name};
use crate::formats::read::limits::check_vertices;
use crate::formats::read::numbered::{self, counts, whole};
use crate::formats::read::table::{Row, SAMPLE_ROWS, has_konect_banner, names_both_ends};
use crate::formats::read::text::{is_numeral, number};
use crate::formats::read::{Format, adjacency_list, metis};
use rustc_hash::FxHashSet;

/// With fewer rows than this, a first edge often equals the counts by chance.
const CONVINCING_ROWS: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Certain,
    /// It could be an edge list, but hardly is.
    Likely,
    /// It is more likely an edge list.
    Possible,
}

impl Fit {
    fn likely_if(is_convincing: bool) -> Self {
        if is_convincing { Self::Likely } else { Self::Possible }
    }
}

struct Evidence<'a> {
    text: &'a str,
    sample: &'a [Row],
    extension: &'a str,
    /// The first line, if it is a few whole numbers.
    counts: Vec<u64>,
    /// Whether the rows have the form of edges: up to four fields, equally many in each.
    could_be_edges: bool,
}

pub fn recognise(text: &str, sample: &[Row], extension: &str) -> Option<(Format, Fit)> {
    let width = sample.first()?.used_width();
    if has_konect_banner(text) || sample.iter().any(|row| names_both_ends(row.fields())) {
        return None;
    }
    if extension == "adjlist" || adjacency_list::has_colons(text) {
        return Some((Format::AdjacencyList, Fit::Certain));
    }
    let could_be_edges = width <= 4 && sample.iter().all(|row| row.used_width() == width);
    let counts = counts(numbered::lines(text).next()?.1);
    let evidence = Evidence { text, sample, extension, counts, could_be_edges };
    let (patterned_matrix, any_matrix) = evidence.matrix().unzip();
    let fits = [
        (Format::Metis, evidence.metis()),
        (Format::MatrixMarket, evidence.matrix_market()),
        (Format::CountedList, evidence.counted_list()),
        (Format::AdjacencyMatrix, any_matrix.filter(|_| patterned_matrix == Some(true))),
        (Format::AdjacencyList, evidence.adjacency_list()),
        (Format::AdjacencyMatrix, any_matrix),
    ];
    fits.into_iter()
        .filter_map(|(format, fit)| Some((format, fit?)))
        .min_by_key(|&(_, fit)| fit == Fit::Possible)
}

impl Evidence<'_> {
    fn fit(&self, is_convincing: bool) -> Fit {
        if self.could_be_edges { Fit::likely_if(is_convincing) } else { Fit::Certain }
    }

    fn is_long(&self) -> bool {
        self.sample.len() > CONVINCING_ROWS
    }

    /// The lowest and highest end, if exactly `count` lines follow the first and each starts with two numbers.
    fn range_of_pairs(&self, count: u64) -> Option<(u64, u64)> {
        let (mut seen, mut low, mut high) = (0, u64::MAX, 0);
        for (_, row) in numbered::lines(self.text).skip(1) {
            let mut words = row.split_whitespace().map(whole);
            let (u, v) = (words.next()??, words.next()??);
            (seen, low, high) = (seen + 1, low.min(u).min(v), high.max(u).max(v));
            if seen > count {
                return None;
            }
        }
        (seen == count && count > 0).then_some((low, high))
    }

    fn has_even_body(&self, widths: &[usize]) -> bool {
        widths.iter().any(|&width| self.sample[1..].iter().all(|row| row.used_width() == width))
    }

    fn metis(&self) -> Option<Fit> {
        let is_named = matches!(self.extension, "graph" | "metis");
        if metis::is_metis(self.text) {
            return Some(if is_named { Fit::Certain } else { self.fit(self.is_long()) });
        }
        let is_damaged = is_named && !self.has_even_body(&[2, 3]) && metis::Header::find(self.text).is_ok();
        is_damaged.then_some(Fit::Certain)
    }

    fn matrix_market(&self) -> Option<Fit> {
        let &[rows, columns, entries] = &self.counts[..] else { return None };
        if self.extension == "mtx" && rows == columns {
            return Some(Fit::Certain);
        }
        let (low, high) = self.range_of_pairs(entries)?;
        if low == 0 || high > rows.max(columns) || !self.has_even_body(&[2, 3]) {
            return None;
        }
        if self.extension == "mtx" {
            return Some(Fit::Certain);
        }
        let body = &self.sample[1..];
        let cells: FxHashSet<_> = body.iter().map(|row| [row.field(0), row.field(1)]).collect();
        let is_convincing = rows == columns && self.is_long() && cells.len() == body.len();
        (rows == columns || entries > 3).then(|| self.fit(is_convincing))
    }

    fn counted_list(&self) -> Option<Fit> {
        let &[vertices, edges] = &self.counts[..] else { return None };
        let (low, high) = self.range_of_pairs(edges)?;
        let last = vertices.checked_sub(u64::from(low == 0))?;
        // As an edge, the first line would lead to a vertex far beyond all others.
        let is_convincing = self.is_long() && high == last && edges > vertices.saturating_add(1);
        (edges > 1 && high <= last && self.has_even_body(&[2, 3])).then(|| self.fit(is_convincing))
    }

    /// Whether the numbers have a pattern that adjacency matrices have, and how well they fit.
    fn matrix(&self) -> Option<(bool, Fit)> {
        let shape = Shape::find(self.sample)?;
        let (Shape { names, columns, body, .. }, size) = (&shape, shape.columns.len());
        let is_mixed_edge_list = size == 2 && self.could_be_edges && is_numeral(names.first().unwrap_or(&""));
        if shape.is_named_twice() && (!is_mixed_edge_list || self.sample[0].field(0).is_empty()) {
            return Some((true, Fit::Certain));
        }
        let is_complete = body.len() == size || self.sample.len() == SAMPLE_ROWS && size > body.len();
        if size < 3
            || !is_complete
            || !body.iter().all(|row| shape.fits(row))
            || names.iter().any(|name| is_weight_name(name))
        {
            return None;
        }
        let cell = |row: usize, column: usize| number(body[row].field(columns[column])).unwrap_or(0.0);
        let cells = || (0..body.len()).flat_map(|row| (0..body.len()).map(move |column| (row, column)));
        let is_hollow = (0..body.len()).all(|index| cell(index, index) == 0.0);
        let is_symmetric = cells().all(|(row, column)| cell(row, column) == cell(column, row));
        let is_binary = cells().all(|(row, column)| matches!(cell(row, column), 0.0 | 1.0));
        // Three weighted edges are a square of numbers too.
        let is_patterned = match shape.width() == 3 && names.is_empty() {
            true => {
                is_hollow
                    && is_symmetric
                    && cells().filter(|&(row, column)| cell(row, column) != 0.0).count() > 2
            }
            false => is_hollow || is_symmetric || is_binary,
        };
        // An edge table whose rows end in a separator has an empty last column too.
        if names.is_empty() && body.iter().all(|row| row.used_width() < shape.width()) {
            return is_patterned.then_some((true, Fit::Likely));
        }
        Some((is_patterned, if shape.width() > 4 { Fit::Certain } else { Fit::likely_if(is_patterned) }))
    }

    /// One row for each vertex, and no neighbour without a row.
    fn adjacency_list(&self) -> Option<Fit> {
        let owners: FxHashSet<&str> = self.sample.iter().map(|row| row.field(0)).collect();
        let lists_itself = |row: &Row| row.fields().skip(1).any(|other| other == row.field(0));
        if owners.len() < self.sample.len()
            || self.sample.iter().all(|row| row.used_width() <= 2)
            || self.could_be_edges && self.sample.iter().any(lists_itself)
            || !self.is_closed()
        {
            return None;
        }
        let is_isolated = |row: &Row| {
            row.used_width() == 1 && self.sample.iter().all(|other| other.field(1) != row.field(0))
        };
        if self.sample.iter().all(|row| row.used_width() == 3 && is_numeral(row.field(2)) || is_isolated(row))
        {
            return Some(Fit::Possible);
        }
        // Rows of two and three fields may be edges of which some lack a weight.
        let is_toss_up = self
            .sample
            .iter()
            .all(|row| row.used_width() == 2 || row.used_width() == 3 && is_numeral(row.field(2)));
        (!is_toss_up).then(|| self.fit(true))
    }

    fn is_closed(&self) -> bool {
        let (mut owners, mut count) = (Ids::default(), 0);
        let require = |holds: bool| if holds { Ok(()) } else { Err(file_error("")) };
        let mut add_owner = |row: &Row| {
            count += 1;
            require(owners.insert(row.field(0), count).is_none()).and(check_vertices(count.into()))
        };
        any_table::each_row(self.text, &mut add_owner).is_ok()
            && any_table::each_row(self.text, &mut |row| {
                require(row.fields().all(|name| name.is_empty() || owners.get(name).is_some()))
            })
            .is_ok()
    }
}
