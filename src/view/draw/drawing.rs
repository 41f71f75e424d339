use crate::analysis::outage::Outage;
use crate::analysis::weak_spots::WeakSpots;
use crate::graph::{Cut, EdgeId, Graph};
use crate::view::layout::Point;
use rustc_hash::FxHashMap;

/// A network that is shown by itself, with no run.
pub(crate) struct Survey {
    /// All but the forbidden edges.
    pub network: Vec<EdgeId>,
    pub spots: WeakSpots,
}

/// How a better design differs from the result.
pub(crate) struct Difference {
    pub shared: Vec<EdgeId>,
    pub gained: Vec<EdgeId>,
    pub spared: Vec<EdgeId>,
}

/// What stays the same about a graph's picture from one step to the next.
pub(crate) struct Drawing {
    pub positions: Vec<Point>,
    /// The cut for which the algorithm refused the graph.
    pub obstacle: Option<Cut>,
    /// The vertices for which it did.
    pub unbalanced: Vec<u32>,
    pub outage: Option<Outage>,
    pub survey: Option<Survey>,
    pub difference: Option<Difference>,
    /// For each edge, its sideways place among its parallels, centred on 0. For a loop, its rank at its vertex.
    pub lanes: Vec<f32>,
    /// In characters.
    pub longest_label: usize,
}

impl Drawing {
    pub fn new(graph: &Graph, positions: Vec<Point>) -> Self {
        let shape = graph.shape();
        let longest_label =
            shape.vertices().map(|vertex| graph.label(vertex).chars().count()).max().unwrap_or(0);
        Self {
            positions,
            obstacle: None,
            unbalanced: Vec::new(),
            outage: None,
            survey: None,
            difference: None,
            lanes: lanes(shape.edges().map(|edge| shape.ends(edge))),
            longest_label,
        }
    }

    /// Whether something is shown in place of the result, which steps back for it.
    pub fn is_under_test(&self) -> bool {
        self.survey.is_none() && self.outage.is_some() || self.difference.is_some()
    }
}

pub(crate) fn lanes(all_ends: impl Iterator<Item = [u32; 2]> + Clone) -> Vec<f32> {
    let ordered = |[u, v]: [u32; 2]| [u.min(v), u.max(v)];
    let mut counts: FxHashMap<[u32; 2], f32> = FxHashMap::default();
    let next_rank = |ends| {
        let count = counts.entry(ordered(ends)).or_default();
        *count += 1.0;
        *count - 1.0
    };
    let mut lanes: Vec<f32> = all_ends.clone().map(next_rank).collect();
    for (lane, ends) in lanes.iter_mut().zip(all_ends).filter(|(_, [u, v])| u != v) {
        let centred = *lane - (counts[&ordered(ends)] - 1.0) / 2.0;
        *lane = if ends == ordered(ends) { centred } else { -centred };
    }
    lanes
}
