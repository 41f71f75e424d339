//! Pajek's networks: `*Vertices`, then any of `*Arcs`, `*Edges`, `*Arcslist`, `*Edgeslist` and `*Matrix`.

use super::builder::{Direction, GraphBuilder, LabelRank, Naming, Origin};
use super::cells::number;
use super::entities::unescaped;
use super::numbered::{self, Numbering, miscount, whole};
use crate::Error;
use crate::formats::messages::{line_error, quoted, unclosed_quote};
use crate::graph::VertexId;

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Vertices,
    Pairs(Direction),
    Lists(Direction),
    Matrix {
        start: usize,
        cells: u64,
    },
    /// A partition or a vector in a project file. It has a `*Vertices` line of its own.
    Values,
    Skipped,
}

struct Reader<'a> {
    builder: &'a mut GraphBuilder,
    section: Section,
    numbering: Option<Numbering>,
    /// In a two-mode network, the number of vertices on the first side.
    first_side: u64,
    networks: usize,
}

pub fn is_pajek(text: &str) -> bool {
    // A title may stand above the first section.
    numbered::lines(text).take(5).enumerate().any(|(index, (_, row))| match heading(row) {
        Some((name, rest)) if name == "vertices" => {
            rest.split_whitespace().next().is_none_or(|n| whole(n).is_some())
        }
        Some((name, _)) => {
            index == 0 && ["network", "arcs", "edges", "arcslist", "edgeslist"].contains(&&*name)
        }
        None => false,
    })
}

/// A section's name in lower case, and the rest of its line.
fn heading(row: &str) -> Option<(String, &str)> {
    let row = row.strip_prefix('*')?.trim_start();
    let (name, rest) = row.split_at(row.find(|letter: char| !letter.is_alphabetic()).unwrap_or(row.len()));
    Some((name.to_lowercase(), rest))
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as Pajek.");
    builder.weights.naming = Naming::Values;
    let mut reader =
        Reader { builder, section: Section::Skipped, numbering: None, first_side: 0, networks: 0 };
    for (line, row) in numbered::lines(text) {
        match heading(row) {
            Some((name, rest)) => reader.open(&name, rest, line)?,
            None => reader.read_row(row, line)?,
        }
    }
    reader.close()?;
    if reader.networks == 0 {
        return Err(line_error(1, "There is no “*Vertices” line, so this is not a Pajek network."));
    }
    reader.builder.count_graphs(reader.networks)
}

impl Reader<'_> {
    fn open(&mut self, name: &str, rest: &str, line: usize) -> Result<(), Error> {
        self.close()?;
        let section = match name {
            "vertices" if self.section == Section::Values => Section::Values,
            "vertices" => Section::Vertices,
            "arcs" => Section::Pairs(Direction::Directed),
            "edges" => Section::Pairs(Direction::Undirected),
            "arcslist" => Section::Lists(Direction::Directed),
            "edgeslist" => Section::Lists(Direction::Undirected),
            "matrix" => Section::Matrix { start: line, cells: 0 },
            "partition" | "vector" | "cluster" | "permutation" | "hierarchy" => Section::Values,
            "network" | "description" => Section::Skipped,
            // Other programs add lines of their own at the top, such as a date.
            _ if self.section == Section::Skipped => Section::Skipped,
            _ => return Err(line_error(line, format!("Pajek has no section {}.", quoted(name)))),
        };
        self.section = section;
        if matches!(section, Section::Values | Section::Skipped) {
            return Ok(());
        }
        self.networks += usize::from(section == Section::Vertices || self.networks == 0);
        if self.networks != self.builder.wanted_graph() {
            self.section = Section::Skipped;
        } else if section == Section::Vertices && !rest.trim().is_empty() {
            let mut sizes = rest.split_whitespace().map(whole);
            let no_count = || line_error(line, "The number of vertices should follow “*Vertices”.");
            let count = sizes.next().flatten().ok_or_else(no_count)?;
            self.first_side = sizes.next().flatten().filter(|&side| side < count).unwrap_or(0);
            self.numbering = Some(self.builder.declare(Numbering::from_one(count), 0)?);
        }
        Ok(())
    }

    fn close(&self) -> Result<(), Error> {
        let [rows, columns] = self.matrix_size();
        match self.section {
            Section::Matrix { start, cells } if cells != rows * columns => {
                Err(miscount(start, rows * columns, cells, "entries in this matrix"))
            }
            _ => Ok(()),
        }
    }

    fn matrix_size(&self) -> [u64; 2] {
        let count = self.numbering.map_or(0, |numbering| numbering.count);
        [if self.first_side > 0 { self.first_side } else { count }, count - self.first_side]
    }

    fn vertex(&mut self, word: Option<&str>, line: usize) -> Result<VertexId, Error> {
        match (self.numbering, word) {
            (Some(numbering), _) => numbering.vertex(word, line),
            (None, Some(word)) => self.builder.vertices.find_or_add(word),
            (None, None) => Err(line_error(line, "A vertex is missing. An edge has two.")),
        }
    }

    fn read_row(&mut self, row: &str, line: usize) -> Result<(), Error> {
        let mut words = row.split_whitespace();
        match self.section {
            Section::Vertices => self.read_vertex(row, line)?,
            Section::Pairs(direction) => {
                // With several relations, a row may start with its own, as in `2: 1 3`.
                let mut words = words.skip_while(|word| word.ends_with(':'));
                let ends = [self.vertex(words.next(), line)?, self.vertex(words.next(), line)?];
                // Drawing options such as `c Blue`, or times such as `[1-3]`, may take the weight's place.
                let is_option =
                    |word: &str| word.starts_with(|first: char| first.is_alphabetic() || first == '[');
                let weight = words.next().filter(|word| number(word).is_some() || !is_option(word));
                self.builder.add_valued_edge(ends, direction, weight, line)?;
            }
            Section::Lists(direction) => {
                let owner = self.vertex(words.next(), line)?;
                for word in words {
                    let other = self.vertex(Some(word), line)?;
                    self.builder.add_edge([owner, other], direction)?;
                }
            }
            Section::Matrix { start, mut cells } => {
                for word in words {
                    self.read_cell(cells, word, line)?;
                    cells += 1;
                }
                self.section = Section::Matrix { start, cells };
            }
            Section::Values | Section::Skipped => {}
        }
        Ok(())
    }

    fn read_cell(&mut self, index: u64, word: &str, line: usize) -> Result<(), Error> {
        let [rows, columns] = self.matrix_size();
        let value = numbered::entry(word, line)?;
        if value == 0.0 || index >= rows * columns {
            return Ok(());
        }
        let ends = [index / columns, self.first_side + index % columns].map(|end| end as VertexId);
        self.builder.add_valued_edge(ends, Direction::Unstated, Some(word), line)
    }

    /// `number ["label" [x y]] …`
    fn read_vertex(&mut self, row: &str, line: usize) -> Result<(), Error> {
        let (id, rest) = first_word(row);
        let vertex = self.vertex(Some(id), line)?;
        let (label, rest) = match rest.strip_prefix('"') {
            Some(inside) => {
                let ends_word =
                    |&(at, _): &(usize, _)| inside[at + 1..].chars().next().is_none_or(char::is_whitespace);

                let (end, _) =
                    inside.match_indices('"').find(ends_word).ok_or_else(|| unclosed_quote(line))?;
                (&inside[..end], &inside[end + 1..])
            }
            None => first_word(rest),
        };
        self.builder.vertices.offer_label(vertex, LabelRank::Label, &unescaped(label));
        let coordinates = rest.split_whitespace().take_while(|word| number(word).is_some());
        self.builder.positions.offer_pair(vertex, Origin::Drawing, ["x", "y"], coordinates);
        Ok(())
    }
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(char::is_whitespace).map_or((text, ""), |(word, rest)| (word, rest.trim_start()))
}
