//! Claim 5.8 of Dory: how many cut pairs a link covers, from the labels on its tree path.
//!
//! While each labelling only splits the classes of the last, counts only fall. So a link is counted again
//! only when its old rating could make it a candidate.

use super::instance::{Instance, Link};
use super::tap::rating;
use crate::graph::{EdgeId, NONE, VertexId};
use crate::trace::Candidate;

/// The next tree edges upwards that share a label with any other edge, for as long as it is the same label.
#[derive(Clone, Copy)]
struct Stretch {
    class: u32,
    /// The vertex above the last of them.
    top: VertexId,
    /// How many edges with a shared label lie between the stretch's start and the root.
    shared_above: u32,
}

pub(super) struct PairCounts<'a> {
    instance: &'a Instance<'a>,
    /// The links that may still cover a pair, each with a rating that it does not exceed.
    links: Vec<(Link, i32)>,
    class_of: Vec<u32>,
    classes: Vec<Vec<EdgeId>>,
    /// The one that starts at each vertex.
    stretches: Vec<Stretch>,
    /// For each class, its edges on the path that is being counted.
    on_path: Vec<u32>,
    met: Vec<u32>,
}

const UNRATED: i32 = i32::MAX;
/// Labels never hide a cut pair, so a link that counts none is of no more use.
const USELESS: i32 = i32::MIN;

impl<'a> PairCounts<'a> {
    pub fn new(instance: &'a Instance<'a>) -> Self {
        Self {
            instance,
            links: instance.links.iter().map(|&link| (link, UNRATED)).collect(),
            class_of: vec![NONE; instance.graph.edge_count()],
            classes: Vec::new(),
            stretches: Vec::new(),
            on_path: Vec::new(),
            met: Vec::new(),
        }
    }

    /// Takes the `classes` of a new labelling, and forgets the links that are chosen.
    pub fn relabel(&mut self, classes: Vec<Vec<EdgeId>>, is_chosen: &[bool]) {
        self.links.retain(|(link, _)| !is_chosen[link.edge as usize]);
        let old = |edge: EdgeId| self.class_of[edge as usize];
        let only_splits = classes
            .iter()
            .all(|class| old(class[0]) != NONE && class.iter().all(|&edge| old(edge) == old(class[0])));
        if !only_splits && !self.stretches.is_empty() {
            // A false alarm can raise any count, but must not bring back a link that had reached 0.
            for index in 0..self.links.len() {
                self.links[index].1 = if self.count(self.links[index].0) == 0 { USELESS } else { UNRATED };
            }
        }
        self.classes.iter().flatten().for_each(|&edge| self.class_of[edge as usize] = NONE);
        for (class, edges) in (0..).zip(&classes) {
            edges.iter().for_each(|&edge| self.class_of[edge as usize] = class);
        }
        (self.on_path, self.classes) = (vec![0; classes.len()], classes);
        self.find_stretches();
    }

    fn find_stretches(&mut self) {
        let forest = &self.instance.forest;
        self.stretches.clear();
        for vertex in self.instance.graph.shape().vertices() {
            let mut stretch = Stretch { class: NONE, top: vertex, shared_above: 0 };
            if forest.depth(vertex) > 0 {
                let (parent, class) =
                    (forest.parent(vertex), self.class_of[forest.parent_edge(vertex) as usize]);
                stretch = self.stretches[parent as usize];
                stretch.shared_above += u32::from(class != NONE);
                if class != NONE && class != stretch.class {
                    (stretch.class, stretch.top) = (class, parent);
                }
            }
            self.stretches.push(stretch);
        }
    }

    fn count(&mut self, link: Link) -> u32 {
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
        let pairs_of = |class: u32| {
            let inside = u64::from(std::mem::take(&mut self.on_path[class as usize]));
            inside * (self.classes[class as usize].len() as u64 - inside)
        };
        self.met.drain(..).map(pairs_of).sum::<u64>().min(u32::MAX.into()) as u32
    }

    /// In order, the links with the top rating, or with any from `ceiling` up. None if no link covers a pair.
    pub fn best(&mut self, ceiling: i32) -> Vec<Candidate> {
        let mut best = Vec::new();
        while best.is_empty() {
            self.links.retain(|&(_, bound)| bound != USELESS);
            let Some(floor) = self.links.iter().map(|&(_, bound)| bound.min(ceiling)).max() else { break };
            for index in 0..self.links.len() {
                let (link, bound) = self.links[index];
                if bound >= floor {
                    let uncovered = self.count(link);
                    let bound = if uncovered == 0 { USELESS } else { rating(uncovered, link.weight) };
                    self.links[index].1 = bound;
                    best.extend((bound >= floor).then_some(Candidate { edge: link.edge, uncovered }));
                }
            }
        }
        best
    }
}
