//! The rows of a table whose format is not settled yet.

use super::table::{Row, Rows, Visit, sample, separator};
use super::{csv, edge_list};
use crate::Error;

/// The first rows, split at `separator` or else at whitespace.
pub fn sample_with(text: &str, separator: Option<u8>) -> Vec<Row> {
    separator.map_or_else(|| sample(edge_list::rows(text)), |separator| csv::sample(text, separator))
}

/// Visits every row, whatever separates its fields.
pub fn each_row(text: &str, visit: Visit) -> Result<(), Error> {
    match separator(text) {
        Some(separator) => csv::each_row(text, separator, visit),
        None => edge_list::rows(text).each(visit),
    }
}
