//! McKay's graph6, sparse6 and digraph6: one graph on each line, six bits in each character.

use super::builder::{Direction, GraphBuilder};
use super::limits::check_edges;
use super::numbered::{self, Numbering};
use crate::Error;
use crate::formats::messages::line_error;
use crate::graph::VertexId;

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];
const EXAMINED_LINES: usize = 50;
const BIAS: u8 = 63;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Dense,
    Sparse,
    Directed,
}

struct Code<'a> {
    kind: Kind,
    vertices: u64,
    data: &'a [u8],
}

fn codes(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let bare = numbered::lines(text)
        .map(|(line, row)| (line, HEADERS.iter().find_map(|header| row.strip_prefix(header)).unwrap_or(row)));
    bare.filter(|(_, row)| !row.is_empty())
}

pub fn is_graph6(text: &str) -> bool {
    let mut first = codes(text).take(EXAMINED_LINES).map(|(_, row)| Code::split(row));
    HEADERS.iter().any(|header| text.trim_start().starts_with(header))
        || first.next().flatten().is_some_and(|code| code.is_complete() && code.vertices > 1)
            && first.all(|code| code.is_some())
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.count_graphs(codes(text).count())?;
    let (line, row) = codes(text).nth(builder.wanted_graph() - 1).unwrap_or((1, ""));
    if row.starts_with(';') {
        return Err(line_error(line, "Incremental sparse6 cannot be read. Convert it with nauty's copyg."));
    }
    let code = Code::split(row).ok_or_else(|| {
        line_error(line, "This is not graph6 or sparse6, which use only the characters ? to ~.")
    })?;
    builder.declare(Numbering { first: 0, count: code.vertices }, 0)?;
    if !code.is_complete() {
        let message =
            format!("This line has the wrong length for {} vertices. It may be cut off.", code.vertices);
        return Err(line_error(line, message));
    }
    let count = code.vertices as VertexId;
    match code.kind {
        Kind::Dense => {
            builder.note("Read as graph6.");
            code.read_cells(
                (0..count).flat_map(|v| (0..v).map(move |u| [u, v])),
                Direction::Undirected,
                builder,
            )
        }
        Kind::Directed => {
            builder.note("Read as digraph6.");
            code.read_cells(
                (0..count).flat_map(|u| (0..count).map(move |v| [u, v])),
                Direction::Directed,
                builder,
            )
        }
        Kind::Sparse => {
            builder.note("Read as sparse6.");
            code.read_sparse(builder)
        }
    }
}

impl<'a> Code<'a> {
    fn split(row: &'a str) -> Option<Self> {
        let (kind, body) = match row.as_bytes() {
            [b':', body @ ..] => (Kind::Sparse, body),
            [b'&', body @ ..] => (Kind::Directed, body),
            body => (Kind::Dense, body),
        };
        if !body.iter().all(|byte| (BIAS..=b'~').contains(byte)) {
            return None;
        }
        let (size, data) = match body {
            [b'~', b'~', rest @ ..] => rest.split_at_checked(6)?,
            [b'~', rest @ ..] => rest.split_at_checked(3)?,
            _ => body.split_at_checked(1)?,
        };
        let vertices = size.iter().fold(0, |value, byte| value << 6 | u64::from(byte - BIAS));
        Some(Self { kind, vertices, data })
    }

    fn is_complete(&self) -> bool {
        let cells = match self.kind {
            Kind::Sparse => return true,
            Kind::Dense => self.vertices.saturating_mul(self.vertices.saturating_sub(1)) / 2,
            Kind::Directed => self.vertices.saturating_mul(self.vertices),
        };
        cells.div_ceil(6) == self.data.len() as u64
    }

    fn bits(&self) -> impl Iterator<Item = bool> {
        self.data.iter().flat_map(|byte| (0..6).rev().map(move |place| (byte - BIAS) >> place & 1 == 1))
    }

    fn read_cells(
        &self,
        cells: impl Iterator<Item = [VertexId; 2]>,
        direction: Direction,
        builder: &mut GraphBuilder,
    ) -> Result<(), Error> {
        check_edges(self.data.iter().map(|byte| u64::from((byte - BIAS).count_ones())).sum())?;
        for (ends, _) in cells.zip(self.bits()).filter(|&(_, is_set)| is_set) {
            builder.add_edge(ends, direction)?;
        }
        Ok(())
    }

    /// Each item is a bit that advances the current vertex, and a vertex to jump to or to join.
    fn read_sparse(&self, builder: &mut GraphBuilder) -> Result<(), Error> {
        let width = u64::BITS - self.vertices.saturating_sub(1).leading_zeros();
        let (mut bits, mut current) = (self.bits(), 0);
        while let Some(advances) = bits.next() {
            current += u64::from(advances);
            let other = (0..width).try_fold(0, |value, _| Some(value << 1 | u64::from(bits.next()?)));
            // What is incomplete or beyond the last vertex is padding.
            let Some(other) = other.filter(|_| current < self.vertices) else { break };
            if other > current {
                current = other;
            } else {
                builder.add_edge([other as VertexId, current as VertexId], Direction::Undirected)?;
            }
        }
        Ok(())
    }
}
