//! METIS: a line `n m [fmt [ncon]]`, then a line of neighbours for each vertex, blank if it has none.

use super::builder::{Direction, GraphBuilder, Naming};
use super::limits::{check_edges, check_vertices};
use super::numbered::{self, Numbering, counts, miscount};
use super::text::is_comment;
use crate::Error;
use crate::formats::messages::line_error;
use crate::graph::VertexId;

pub struct Header {
    line: usize,
    vertices: Numbering,
    edges: u64,
    /// How many numbers on each line describe the vertex itself.
    leading: usize,
    has_weights: bool,
}

impl Header {
    pub fn find(text: &str) -> Result<Self, Error> {
        let (line, row) = numbered::lines(text).next().unwrap_or((1, ""));
        let malformed = || line_error(line, "A METIS file starts with the numbers of vertices and edges.");
        let (vertices, edges, flags, constraints) = match counts(row)[..] {
            [vertices, edges] => (vertices, edges, 0, 1),
            [vertices, edges, flags] => (vertices, edges, flags, 1),
            [vertices, edges, flags, constraints @ 0..1000] => (vertices, edges, flags, constraints.max(1)),
            _ => return Err(malformed()),
        };
        if ![0, 1, 10, 11, 100, 101, 110, 111].contains(&flags) {
            return Err(line_error(line, "The third number should be up to three digits, each 0 or 1."));
        }
        let leading = (flags / 100 + flags / 10 % 10 * constraints) as usize;
        Ok(Self {
            line,
            vertices: Numbering::from_one(vertices),
            edges,
            leading,
            has_weights: flags % 10 == 1,
        })
    }

    /// Visits each edge once, and checks that the lists agree with the header and with each other.
    fn scan(
        &self,
        text: &str,
        mut visit: impl FnMut([VertexId; 2], Option<&str>, usize) -> Result<(), Error>,
    ) -> Result<(), Error> {
        check_vertices(self.vertices.count)?;
        check_edges(self.edges)?;
        let rows = || (1..).zip(text.lines()).skip(self.line).filter(|(_, row)| !is_comment(row));
        // Where every vertex has a line with content, blank lines are only spacing.
        let filled = rows().filter(|(_, row)| !row.trim().is_empty()).count() as u64;
        let rows = rows().filter(|(_, row)| filled != self.vertices.count || !row.trim().is_empty());
        let mut mentions: [Vec<([VertexId; 2], usize)>; 2] = Default::default();
        for (vertex, (line, row)) in (0..).zip(rows) {
            if u64::from(vertex) >= self.vertices.count && !row.trim().is_empty() {
                return Err(line_error(line, "There are more lines than the first one declares vertices."));
            }
            let mut words = row.split_whitespace().skip(self.leading);
            while let Some(word) = words.next() {
                let other = self.vertices.vertex(Some(word), line)?;
                let no_weight = || line_error(line, "The last neighbour on this line has no weight.");
                let weight = self.has_weights.then(|| words.next().ok_or_else(no_weight)).transpose()?;
                if other == vertex {
                    return Err(line_error(line, "This vertex lists itself, but METIS has no loops."));
                }
                let side = &mut mentions[usize::from(other < vertex)];
                side.push(([vertex.min(other), vertex.max(other)], line));
                check_edges(side.len() as u64)?;
                if vertex < other {
                    visit([vertex, other], weight, line)?;
                }
            }
        }
        let found = mentions[0].len() as u64;
        check_mutual(mentions)?;
        if found == self.edges { Ok(()) } else { Err(miscount(self.line, self.edges, found, "edges")) }
    }
}

/// Takes the edges as their lower and as their higher ends list them.
fn check_mutual(mut mentions: [Vec<([VertexId; 2], usize)>; 2]) -> Result<(), Error> {
    mentions.iter_mut().for_each(|side| side.sort_unstable());
    let [lower, higher] = &mentions;
    let agreed = lower.iter().zip(higher).take_while(|(a, b)| a.0 == b.0).count();
    let Some(&([u, v], line)) = lower.get(agreed).into_iter().chain(higher.get(agreed)).min() else {
        return Ok(());
    };
    let (u, v) = (u + 1, v + 1);
    Err(line_error(line, format!("Only one end lists the edge {u}–{v}. A line may be missing or cut off.")))
}

pub fn is_metis(text: &str) -> bool {
    Header::find(text).is_ok_and(|header| header.edges > 0 && header.scan(text, |_, _, _| Ok(())).is_ok())
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as METIS.");
    builder.weights.naming = Naming::Values;
    let header = Header::find(text)?;
    builder.declare(header.vertices, header.edges)?;
    header.scan(text, |ends, weight, line| builder.add_valued_edge(ends, Direction::Undirected, weight, line))
}
