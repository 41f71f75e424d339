/// Union–find with path halving.
#[derive(Clone)]
pub(crate) struct DisjointSets {
    parent: Vec<u32>,
}

impl DisjointSets {
    pub fn new(size: usize) -> Self {
        Self { parent: (0..size as u32).collect() }
    }

    pub fn is_representative(&self, item: u32) -> bool {
        self.parent[item as usize] == item
    }

    pub fn find(&mut self, mut item: u32) -> u32 {
        while self.parent[item as usize] != item {
            let grandparent = self.parent[self.parent[item as usize] as usize];
            self.parent[item as usize] = grandparent;
            item = grandparent;
        }
        item
    }

    /// As [`Self::merge`] where any representative will do. Keeping the lesser one keeps the trees shallow.
    pub fn unite(&mut self, [first, second]: [u32; 2]) -> bool {
        let (first, second) = (self.find(first), self.find(second));
        self.parent[first.max(second) as usize] = first.min(second);
        first != second
    }

    /// Merges the set of `item` into that of `into`, whose representative stays.
    /// Returns whether they were apart.
    pub fn merge(&mut self, item: u32, into: u32) -> bool {
        let (absorbed, kept) = (self.find(item), self.find(into));
        self.parent[absorbed as usize] = kept;
        absorbed != kept
    }
}
