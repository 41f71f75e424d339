//! Counting a link's cut pairs along its tree path, which works whatever the labels are.

use super::instance::Link;
use crate::graph::{Forest, NONE, VertexId};

/// The next tree edges upwards that share a label with any other edge, for as long as it is the same label.
#[derive(Clone, Copy)]
struct Stretch {
    class: u32,
    /// The vertex above the last of them.
    top: VertexId,
    /// How many edges with a shared label lie between the stretch's start and the root.
    shared_above: u32,
}

#[derive(Default)]
pub(super) struct Stretches {
    /// The one that starts at each vertex.
    stretches: Vec<Stretch>,
    /// For each class, its edges on the path that is being counted.
    on_path: Vec<u32>,
    met: Vec<u32>,
}

impl Stretches {
    /// `class_of` has the class of each vertex's parent edge, and an ancestor must be lesser.
    pub fn new(forest: &Forest, class_of: &[u32], sizes: &[u32]) -> Self {
        let mut stretches = vec![Stretch { class: NONE, top: 0, shared_above: 0 }; forest.vertex_count()];
        for vertex in 1..stretches.len() {
            let (parent, class) = (forest.parent(vertex as VertexId), class_of[vertex]);
            let mut stretch = stretches[parent as usize];
            if sizes[class as usize] > 1 {
                stretch.shared_above += 1;
                if class != stretch.class {
                    (stretch.class, stretch.top) = (class, parent);
                }
            }
            stretches[vertex] = stretch;
        }
        Self { stretches, on_path: vec![0; sizes.len()], met: Vec::new() }
    }

    pub fn pairs_of(&mut self, link: &Link, sizes: &[u32]) -> u64 {
        let beyond = self.stretches[link.meet as usize].shared_above;
        for end in link.ends {
            let mut stretch = self.stretches[end as usize];
            while stretch.shared_above > beyond {
                let (next, held) =
                    (self.stretches[stretch.top as usize], &mut self.on_path[stretch.class as usize]);
                self.met.extend((*held == 0).then_some(stretch.class));
                *held += stretch.shared_above - next.shared_above.max(beyond);
                stretch = next;
            }
        }
        let pairs_in = |class: u32| {
            let inside = std::mem::take(&mut self.on_path[class as usize]);
            u64::from(inside) * u64::from(sizes[class as usize] - inside)
        };
        self.met.drain(..).map(pairs_in).sum()
    }
}
