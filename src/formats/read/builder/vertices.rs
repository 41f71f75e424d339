//! The vertices, by the ids that edges use for them, and the best label that each was given.

use super::Ids;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::cells::canonical;
use crate::formats::read::limits::{check_bytes, check_vertices};
use crate::formats::read::numbered::Numbering;
use crate::formats::read::text::is_any_of;
use crate::graph::VertexId;
use crate::{Error, words};

/// Where a label comes from, worst first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum LabelRank {
    Id,
    Name,
    Label,
    /// The text that a drawing program shows.
    Drawn,
}

impl LabelRank {
    pub fn of_attribute(name: &str) -> Option<Self> {
        is_any_of(name, &["label"])
            .then_some(Self::Label)
            .or(is_any_of(name, &["name"]).then_some(Self::Name))
    }
}

#[derive(Default)]
pub struct Vertices {
    /// Set where edges may name more vertices than were listed.
    pub are_open: bool,
    by_id: Ids,
    labels: Vec<Option<(LabelRank, String)>>,
    /// The label of the first vertex, where vertices go by number.
    first_number: usize,
    /// A default label is copied to every vertex, so labels can outgrow the file.
    label_bytes: u64,
    /// The vertices whose first name was not spelled the canonical way, by that spelling.
    by_canonical: Ids,
    /// How many spellings joined a vertex that had another, and the first of them.
    respelled: Option<(usize, String)>,
}

impl Vertices {
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    /// Adds a vertex that has no id yet.
    pub fn add(&mut self) -> Result<VertexId, Error> {
        check_vertices(self.len() as u64 + 1)?;
        check_bytes(self.label_bytes, "The labels add up to")?;
        self.labels.push(None);
        Ok((self.len() - 1) as VertexId)
    }

    pub fn add_numbered(&mut self, Numbering { first, count }: Numbering) -> Result<(), Error> {
        check_vertices(count)?;
        self.first_number = first as usize;
        self.labels.resize(count as usize, None);
        Ok(())
    }

    /// For names that need not be unique. The first vertex with a name has it as its id.
    pub fn identify_if_free(&mut self, vertex: VertexId, name: &str) {
        if self.find(name).is_none() {
            self.by_id.insert(name, vertex);
        }
    }

    pub fn identify(&mut self, vertex: VertexId, id: &str, line: usize) -> Result<(), Error> {
        if self.by_id.insert(id, vertex).is_some() {
            let message = format!("An earlier node also has the id {}. Give each its own.", quoted(id));
            return Err(line_error(line, message));
        }
        self.offer_label(vertex, LabelRank::Id, id);
        Ok(())
    }

    pub fn find(&self, id: &str) -> Option<VertexId> {
        self.by_id.get(id)
    }

    /// For formats in which mentioning a vertex creates it.
    pub fn find_or_add(&mut self, id: &str) -> Result<VertexId, Error> {
        if let Some(vertex) = self.find(id) {
            return Ok(vertex);
        }
        let vertex = self.add()?;
        self.by_id.insert(id, vertex);
        self.offer_label(vertex, LabelRank::Id, id);
        Ok(vertex)
    }

    /// As [`Self::find_or_add`], where names that look the same are one vertex, as are "2" and "2.0".
    pub fn find_or_add_name(&mut self, name: &str) -> Result<VertexId, Error> {
        if let Some(vertex) = self.find(name) {
            return Ok(vertex);
        }
        let plain = canonical(name);
        let Some(vertex) = self.find(&plain).or_else(|| self.by_canonical.get(&plain)) else {
            let vertex = self.find_or_add(name)?;
            if plain != name {
                self.by_canonical.insert(&plain, vertex);
            }
            return Ok(vertex);
        };
        self.by_id.insert(name, vertex);
        self.respelled.get_or_insert_with(|| (0, plain.into_owned())).0 += 1;
        Ok(vertex)
    }

    /// Where all ids are numbers below `count`, or up to it, adds those that no edge has named.
    pub fn fill_numbers(&mut self, count: usize) -> Result<(), Error> {
        check_vertices(count as u64)?;
        let first = usize::from(self.find("0").is_none() && self.find(&count.to_string()).is_some());
        let names = || (first..first + count).map(|number| number.to_string());
        if names().filter(|name| self.find(name).is_some()).count() == self.len() {
            names().try_for_each(|name| self.find_or_add(&name).map(drop))?;
        }
        Ok(())
    }

    pub fn offer_label(&mut self, vertex: VertexId, rank: LabelRank, text: &str) {
        let (label, text) = (&mut self.labels[vertex as usize], text.trim());
        if !text.is_empty() && label.as_ref().is_none_or(|(best, _)| rank >= *best) {
            let replaced = label.as_ref().map_or(0, |(_, old)| old.len());
            self.label_bytes += text.len().saturating_sub(replaced) as u64;
            // A label stands in sentences, so it takes one line.
            let one_line = || text.split_whitespace().collect::<Vec<_>>().join(" ");
            *label = Some((rank, if text.contains('\n') { one_line() } else { text.to_owned() }));
        }
    }

    pub fn into_labels(mut self, notes: &mut Vec<String>) -> Vec<String> {
        if let Some((count, first)) = &self.respelled {
            notes.push(format!(
                "Names that differ only by “.0” or by what cannot be seen are one vertex. That joins {}, the first to {}.",
                words::count(*count, "spelling"),
                quoted(first)
            ));
            self.labels.iter_mut().flatten().for_each(|(_, label)| *label = canonical(label).into_owned());
        }
        let labels = (self.first_number..).zip(self.labels);
        labels.map(|(vertex, label)| label.map_or_else(|| vertex.to_string(), |(_, text)| text)).collect()
    }
}
