//! How much a file may ask for. Within these limits a graph fits into WebAssembly's 4 GB.

use crate::formats::messages::{file_error, line_error};
use crate::{Error, words};

pub const MOST_BYTES: usize = 512 << 20;
pub const MOST_VERTICES: usize = 10_000_000;
/// As the file lists them, before opposite arcs are merged.
pub const MOST_EDGES: usize = 12_000_000;
pub const DEEPEST_NESTING: usize = 200;
/// Each default is applied to every vertex or edge, so their number multiplies the work.
pub const MOST_DEFAULTS: usize = 200;
/// The fields of a row, or the distinct attributes of the edges.
pub const MOST_COLUMNS: usize = 1_000_000;

/// `subject` is what the sentence starts with.
pub fn check_bytes(bytes: u64, subject: &str) -> Result<(), Error> {
    if bytes <= MOST_BYTES as u64 {
        return Ok(());
    }
    Err(file_error(format!("{subject} more than {} MB, which is the limit.", MOST_BYTES >> 20)))
}

pub fn check_vertices(count: u64) -> Result<(), Error> {
    check_count(count, MOST_VERTICES, "vertex")
}

pub fn check_edges(count: u64) -> Result<(), Error> {
    check_count(count, MOST_EDGES, "edge")
}

pub fn check_count(count: u64, limit: usize, noun: &str) -> Result<(), Error> {
    if count <= limit as u64 {
        return Ok(());
    }
    Err(file_error(format!("The file has more than {}, which is the limit.", words::count(limit, noun))))
}

pub fn check_depth(depth: usize, line: usize) -> Result<(), Error> {
    if depth <= DEEPEST_NESTING {
        return Ok(());
    }
    Err(line_error(
        line,
        format!("This is nested more than {DEEPEST_NESTING} levels deep, which is the limit."),
    ))
}
