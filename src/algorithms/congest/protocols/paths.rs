//! Learning about the tree path above a vertex, and where two such paths part.

use super::END;
use crate::algorithms::congest::simulator::*;
use crate::graph::VertexId;

pub(crate) static ANCESTOR: Kind = Kind::new(
    "via {0}",
    "Your path to the top goes through {v}",
    "learn~ one more vertex on the way up the tree",
);
static MY_PATH: Kind = Kind::new(
    "path {1}",
    "At depth {n} my path has {v}",
    "compare~ one more vertex of a neighbour's path with its own",
);

/// Each vertex's item reaches all below it, nearest first. Those of a highway reach the whole tree.
pub(crate) struct Spread {
    tree: Tree,
    /// For a vertex on the highway, its child there if it has one.
    highway: Option<Option<Port>>,
    ended: usize,
    /// Its own first.
    pub items: Vec<Message>,
}

impl Spread {
    pub fn down(tree: Tree, own: Option<Message>) -> Self {
        Self::with_highway(tree, None, own)
    }

    pub fn with_highway(tree: Tree, highway: Option<Option<Port>>, own: Option<Message>) -> Self {
        Self { tree, highway, ended: 0, items: own.into_iter().collect() }
    }

    /// The vertices that [`ANCESTOR`] messages named, from the top down.
    pub fn path(&self) -> Vec<VertexId> {
        self.items.iter().rev().map(|item| item.at(0)).collect()
    }

    fn forward(&self, from: Option<Port>, item: Message, out: &mut Outbox) {
        let upward = self.highway.and(self.tree.parent);
        out.send_all(upward.iter().chain(&self.tree.children).filter(|&&port| Some(port) != from), item);
    }
}

impl Protocol for Spread {
    fn on(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        let (above, below) = (self.tree.parent, self.highway.flatten());
        // A stream along the highway ends when the one that feeds it has.
        let [ends_down, ends_up] = match cue {
            Cue::Mail(port, item) if !item.is(&END) => {
                self.items.push(item);
                self.forward(Some(port), item, out);
                return false;
            }
            Cue::Mail(port, _) => {
                self.ended += 1;
                [above, below].map(|feed| feed == Some(port))
            }
            _ => {
                self.items.iter().for_each(|&item| self.forward(None, item, out));
                [above, below].map(|feed| feed.is_none())
            }
        };
        out.send_all(below.iter().filter(|_| ends_down), END.of([]));
        out.send_all(self.highway.and(above).iter().filter(|_| ends_up), END.of([]));
        let is_complete = self.ended == above.iter().chain(&below).count();
        if is_complete {
            out.send_all(self.tree.children.iter().filter(|&&port| Some(port) != below), END.of([]));
        }
        is_complete
    }
}

/// The ends of some edges show each other their paths.
pub(crate) struct CommonPath {
    path: Vec<VertexId>,
    ports: Vec<Port>,
    /// For each port, the tree edges that the two paths share.
    pub shared: Vec<u32>,
}

impl CommonPath {
    /// `path` has the lower ends of its edges, from the top down.
    pub fn new(site: &Site, path: Vec<VertexId>, ports: Vec<Port>) -> Self {
        Self { path, ports, shared: vec![0; site.edges.len()] }
    }
}

impl Protocol for CommonPath {
    fn on(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, step) = cue {
            self.shared[port] += u32::from(self.path.get(step.at(0) as usize - 1) == Some(&step.at(1)));
        } else {
            (1..)
                .zip(&self.path)
                .for_each(|(depth, &vertex)| out.send_all(&self.ports, MY_PATH.of([depth, vertex])));
        }
        true
    }
}
