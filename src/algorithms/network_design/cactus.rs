//! The cut pairs of a 2-edge-connected graph, as rings that hang from each other.
//!
//! The edges of a class form a ring, with the pieces that their loss would leave between them. A link whose
//! ends lie x edges apart on a ring of y covers x(y − x) of its pairs. So a count visits only the rings that
//! add to it, however long the link's tree path is.

use crate::graph::{Forest, VertexId};

/// A piece on a ring, so many edges round from the piece that holds the root. The sign is the direction.
#[derive(Clone, Copy, Default, PartialEq)]
struct Place {
    ring: u32,
    offset: i32,
}

#[derive(Clone, Copy, Default)]
struct Ring {
    size: u32,
    /// A place on a lesser ring.
    hangs_from: Place,
    /// How far the tree goes round it in each direction.
    reach: [i32; 2],
}

pub(super) struct Cactus {
    /// For each vertex. Ring 0 is just the root's piece.
    places: Vec<Place>,
    rings: Vec<Ring>,
}

impl Cactus {
    /// `class_of` names the class of each vertex's parent edge by its least such vertex, and an ancestor must be
    /// lesser. `None` if false alarms have made classes that no graph has.
    pub fn new(forest: &Forest, class_of: &[u32], sizes: &[u32]) -> Option<Self> {
        let count = forest.vertex_count();
        let (mut places, mut rings) = (vec![Place::default(); count], vec![Ring::default(); count]);
        for vertex in 1..count {
            let (above, class) = (places[forest.parent(vertex as VertexId) as usize], class_of[vertex]);
            let ring = &mut rings[class as usize];
            if class as usize == vertex {
                (ring.size, ring.hangs_from) = (sizes[vertex], above);
            }
            let (from, is_backwards) = match above.ring == class {
                true => (above.offset.abs(), above.offset < 0),
                false if above == ring.hangs_from => (0, ring.reach[0] > 0),
                false => return None,
            };
            if std::mem::replace(&mut ring.reach[usize::from(is_backwards)], from + 1) != from {
                return None;
            }
            // Where the two directions meet, both have reached the same piece.
            let has_met = (ring.reach[0] + ring.reach[1]) as u32 == ring.size;
            let offset = if is_backwards && !has_met { -from - 1 } else { ring.reach[0] };
            let onwards = Place { ring: class, offset };
            places[vertex] = if from as u32 + 1 == ring.size { ring.hangs_from } else { onwards };
        }
        Some(Self { places, rings })
    }

    pub fn pairs_between(&self, [first, second]: [VertexId; 2]) -> u64 {
        let (mut inner, mut outer, mut pairs) =
            (self.places[first as usize], self.places[second as usize], 0);
        while inner != outer {
            if inner.ring < outer.ring {
                std::mem::swap(&mut inner, &mut outer);
            }
            let (ring, is_last) = (&self.rings[inner.ring as usize], inner.ring == outer.ring);
            let apart = inner.offset.abs_diff(if is_last { outer.offset } else { 0 });
            pairs += u64::from(apart) * u64::from(ring.size - apart);
            inner = if is_last { outer } else { ring.hangs_from };
        }
        pairs
    }
}
