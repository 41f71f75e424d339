//! The vertices, by the ids that edges use for them, and the best label that each was given.

use crate::Error;
use crate::formats::limits::{check_bytes, check_vertices};
use crate::formats::messages::{line_error, quoted};
use crate::formats::numbered::Numbering;
use crate::formats::text::is_any_of;
use crate::graph::{NONE, VertexId};
use rustc_hash::FxHashMap;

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

/// Most ids are short. Holding those in the table itself saves a cache miss on each end of each edge.
#[derive(Default)]
struct Ids {
    /// Indexed by the ids that are small numbers, which are the commonest and need no hashing.
    numbered: Vec<VertexId>,
    short: FxHashMap<[u32; 2], VertexId>,
    long: FxHashMap<Box<str>, VertexId>,
}

impl Ids {
    fn get(&self, id: &str) -> Option<VertexId> {
        if let Some(number) = small_number(id) {
            return self.numbered.get(number).copied().filter(|&vertex| vertex != NONE);
        }
        packed(id).map_or_else(|| self.long.get(id), |key| self.short.get(&key)).copied()
    }

    fn insert(&mut self, id: &str, vertex: VertexId) -> Option<VertexId> {
        if let Some(number) = small_number(id) {
            self.numbered.resize(self.numbered.len().max(number + 1), NONE);
            return Some(std::mem::replace(&mut self.numbered[number], vertex)).filter(|&old| old != NONE);
        }
        match packed(id) {
            Some(key) => self.short.insert(key, vertex),
            None => self.long.insert(id.into(), vertex),
        }
    }
}

/// Up to six digits with no leading 0, so that no two ids make the same number.
fn small_number(id: &str) -> Option<usize> {
    let is_plain = matches!(id.as_bytes(), [_] | [b'1'..=b'9', ..]) && id.len() <= 6;
    let mut digits = is_plain.then(|| id.bytes())?.map(|byte| usize::from(byte.wrapping_sub(b'0')));
    digits.try_fold(0, |number, digit| (digit < 10).then_some(10 * number + digit))
}

/// Up to eight bytes, padded with 0xFF, which UTF-8 never contains.
fn packed(id: &str) -> Option<[u32; 2]> {
    let key = (id.len() <= 8).then(|| id.bytes().fold(u64::MAX, |key, byte| key << 8 | u64::from(byte)))?;
    Some([key as u32, (key >> 32) as u32])
}

#[derive(Default)]
pub struct Vertices {
    by_id: Ids,
    labels: Vec<Option<(LabelRank, String)>>,
    /// The label of the first vertex, where vertices go by number.
    first_number: usize,
    /// A default label is copied to every vertex, so labels can outgrow the file.
    label_bytes: u64,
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

    pub fn into_labels(self) -> Vec<String> {
        let labels = (self.first_number..).zip(self.labels);
        labels.map(|(vertex, label)| label.map_or_else(|| vertex.to_string(), |(_, text)| text)).collect()
    }
}
