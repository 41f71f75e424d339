//! A map from the ids in a file to vertices.

use crate::graph::{NONE, VertexId};
use rustc_hash::FxHashMap;

/// Most ids are short. Holding those in the table itself saves a cache miss on each end of each edge.
#[derive(Default)]
pub struct Ids {
    /// Indexed by the ids that are small numbers, which are the commonest and need no hashing.
    numbered: Vec<VertexId>,
    short: FxHashMap<[u32; 2], VertexId>,
    long: FxHashMap<Box<str>, VertexId>,
}

impl Ids {
    pub fn get(&self, id: &str) -> Option<VertexId> {
        if let Some(number) = small_number(id) {
            return self.numbered.get(number).copied().filter(|&vertex| vertex != NONE);
        }
        packed(id).map_or_else(|| self.long.get(id), |key| self.short.get(&key)).copied()
    }

    pub fn insert(&mut self, id: &str, vertex: VertexId) -> Option<VertexId> {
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
