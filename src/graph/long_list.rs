//! A list that grows in equal parts. A `Vec` doubles, and wasm never gives back the memory that this took.

use std::ops::{Index, IndexMut};

/// Large enough that the room which a part leaves behind is of use to others.
const PART: usize = 1 << 17;

pub(crate) struct LongList<T>(Vec<Vec<T>>);

impl<T> Default for LongList<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> LongList<T> {
    pub fn len(&self) -> usize {
        self.0.last().map_or(0, |last| (self.0.len() - 1) * PART + last.len())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn push(&mut self, item: T) {
        match self.0.last_mut() {
            Some(last) if last.len() < PART => last.push(item),
            _ => self.0.push(vec![item]),
        }
    }

    /// As for a slice.
    pub fn partition_point(&self, is_before: impl Fn(&T) -> bool) -> usize {
        let whole = self.0.partition_point(|part| part.len() == PART && is_before(&part[PART - 1]));
        whole * PART + self.0.get(whole).map_or(0, |part| part.partition_point(is_before))
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.0.get(index / PART)?.get(index % PART)
    }
}

impl<T> Index<usize> for LongList<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        &self.0[index / PART][index % PART]
    }
}

impl<T> IndexMut<usize> for LongList<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        &mut self.0[index / PART][index % PART]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_keep_their_places_across_parts() {
        let mut list = LongList::default();
        for item in 0..2 * PART + 3 {
            assert_eq!((list.len(), list.get(item)), (item, None));
            list.push(item);
        }
        assert!((0..list.len()).all(|index| list[index] == index));
        for point in [0, 1, PART - 1, PART, 2 * PART, list.len()] {
            assert_eq!(list.partition_point(|&item| item < point), point);
        }
    }
}
