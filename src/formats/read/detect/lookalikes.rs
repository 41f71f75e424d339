//! Formats that consist of rows of names and numbers, just as an edge list does. Where the rows are
//! also a valid edge list, they stay one unless chance can hardly explain the other format's pattern.

use crate::formats::messages::file_error;
use crate::formats::read::adjacency_matrix::Shape;
use crate::formats::read::builder::{Ids, is_weight_name};
use crate::formats::read::cells::is_numeral;
use crate::formats::read::counted_list::Counts;
use crate::formats::read::limits::check_vertices;
use crate::formats::read::numbered::{self, counts, whole};
use crate::formats::read::table::{Row, SAMPLE_ROWS, has_konect_banner, has_named_ends, is_of_sites};
use crate::formats::read::{Format, any_table, metis, typed};
use rustc_hash::FxHashSet;

/// With fewer rows than this, a first edge often equals the counts by chance.
const CONVINCING_ROWS: usize = 10;

/// How a reading fares against that as plain edges, best first. The two in the middle raise a doubt.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Certain,
    /// It could be an edge list, but hardly is.
    Likely,
    /// It wins, but may well be wrong.
    Narrow,
    /// It loses, but may well be right.
    Close,
    /// It is far more likely an edge list.
    Possible,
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

/// Whether the extension itself asks for one of these formats.
pub fn is_named(extension: &str) -> bool {
    matches!(extension, "adjlist" | "graph" | "metis" | "mtx")
}

/// The best reading other than as plain edges. Of equals, the first wins.
pub fn recognise(text: &str, sample: &[Row], extension: &str, header: Option<bool>) -> Option<(Format, Fit)> {
    let width = sample.first()?.used_width();
    if has_konect_banner(text) || is_of_sites(sample) {
        return None;
    }
    if extension == "adjlist" {
        return Some((Format::AdjacencyList, Fit::Certain));
    }
    let typed = typed::is_convincing(text, sample)
        .map(|is_sure| (Format::Typed, if is_sure { Fit::Certain } else { Fit::Narrow }));
    if typed.is_some() || has_named_ends(sample) {
        return typed;
    }
    let could_be_edges = width <= 4 && sample.iter().all(|row| row.used_width() == width);
    let counts = counts(numbered::lines(text).next()?.1);
    let evidence = Evidence { text, sample, extension, counts, could_be_edges };
    let (is_patterned, matrix) = evidence.matrix(header).unzip();
    let fits = [
        (Format::Metis, evidence.metis()),
        (Format::MatrixMarket, evidence.matrix_market()),
        (Format::AdjacencyMatrix, matrix.filter(|_| is_patterned == Some(true))),
        (Format::CountedList, evidence.counted_list()),
        (Format::AdjacencyList, evidence.adjacency_list()),
        (Format::AdjacencyMatrix, matrix),
    ];
    fits.into_iter()
        .filter_map(|(format, fit)| Some((format, fit?)))
        .min_by_key(|&(_, fit)| fit.max(Fit::Likely))
}

impl Evidence<'_> {
    fn fit(&self, is_convincing: bool) -> Fit {
        match (self.could_be_edges, is_convincing) {
            (false, _) => Fit::Certain,
            (true, true) => Fit::Likely,
            (true, false) => Fit::Close,
        }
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
            return Some(if is_named { Fit::Certain } else { self.fit(self.is_long()).min(Fit::Narrow) });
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
        let counts = Counts::find(self.sample)?;
        let Some(body) = counts.agreement(self.text) else {
            // Above weighted edges, two whole numbers are counts even if they are wrong. The reader says how.
            let is_heading = counts.lines == 1
                && self.counts.len() == 2
                && self.sample.len() > 2
                && self.has_even_body(&[3]);
            return (is_heading && self.sample[1..].iter().all(|row| is_numeral(row.field(2))))
                .then_some(Fit::Certain);
        };
        Some(match body.knows_counts {
            _ if !self.could_be_edges => Fit::Certain,
            // As an edge, the line would lead to a vertex beyond all the others.
            false if body.is_tight => Fit::Likely,
            _ if body.is_tight && self.is_long() => Fit::Likely,
            _ if self.sample.len() == 2 && !body.is_tight => Fit::Close,
            _ => Fit::Narrow,
        })
    }

    /// Whether the numbers have a pattern that adjacency matrices have, and how well they fit.
    fn matrix(&self, header: Option<bool>) -> Option<(bool, Fit)> {
        let shape = Shape::find(self.sample, header)?;
        let (Shape { names, body, .. }, size) = (&shape, shape.size());
        let is_mixed_edge_list = size == 2 && is_numeral(names.first().unwrap_or(&""));
        if shape.is_named_twice() && (!is_mixed_edge_list || self.sample[0].field(0).is_empty()) {
            return Some((true, Fit::Certain));
        }
        let is_complete = body.len() == size || self.sample.len() == SAMPLE_ROWS && size > body.len();
        if size < 3 || !is_complete || !shape.fits_all() || names.iter().any(|name| is_weight_name(name)) {
            return None;
        }
        let pattern = shape.pattern();
        if shape.is_triangle() {
            return (pattern.is_hollow || !names.is_empty()).then_some((true, Fit::Certain));
        }
        // Three weighted edges are a square of numbers too.
        let is_small = shape.width() == 3 && names.iter().all(|name| is_numeral(name));
        let is_patterned = if is_small { pattern.is_plain() } else { pattern.is_suggestive() };
        // An edge table whose rows end in a separator has an empty last column too.
        if names.is_empty() && body.iter().all(|row| row.used_width() < shape.width()) {
            return is_patterned.then_some((true, Fit::Likely));
        }
        let fit = match () {
            _ if shape.width() > 4 => Fit::Certain,
            _ if is_patterned => Fit::Likely,
            _ if pattern.is_suggestive() => Fit::Close,
            _ => Fit::Possible,
        };
        Some((is_patterned, fit))
    }

    /// One row for each vertex, and mostly no neighbour without a row.
    fn adjacency_list(&self) -> Option<Fit> {
        let owners: FxHashSet<&str> = self.sample.iter().map(|row| row.field(0)).collect();
        let lists_itself = |row: &Row| row.fields().skip(1).any(|other| other == row.field(0));
        if owners.len() < self.sample.len()
            || self.sample.iter().all(|row| row.used_width() <= 2)
            || self.could_be_edges && self.sample.iter().any(lists_itself)
        {
            return None;
        }
        let is_isolated = |row: &Row| {
            row.used_width() == 1 && self.sample.iter().all(|other| other.field(1) != row.field(0))
        };
        let is_weighted = |row: &Row| row.used_width() == 3 && is_numeral(row.field(2));
        // Rows of two and three fields may be edges of which some lack a weight.
        let could_be_weighted =
            self.sample.iter().all(|row| row.used_width() == 2 || is_weighted(row) || is_isolated(row));
        let lacks_weights = self.sample.iter().any(|row| row.used_width() == 2);
        if self.is_closed() {
            return Some(match could_be_weighted {
                true if lacks_weights => Fit::Narrow,
                true => Fit::Possible,
                false => self.fit(true),
            });
        }
        let later =
            || self.sample.iter().flat_map(|row| row.fields().skip(1)).filter(|name| !name.is_empty());
        let is_ragged = self.sample.iter().any(|row| row.used_width() != self.sample[0].used_width());
        let is_alike = later().all(|name| is_numeral(name) == is_numeral(self.sample[0].field(0)));
        // Between spaces, the words could as well be those of one name.
        let is_split_surely = || {
            later().all(|name| name.len() <= 3 || is_numeral(name))
                || self.text.contains([',', ';', '\t', '|'])
        };
        let is_open_list =
            is_ragged && is_alike && is_split_surely() && later().any(|name| owners.contains(name));
        is_open_list.then_some(if could_be_weighted { Fit::Close } else { Fit::Narrow })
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
