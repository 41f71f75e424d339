use super::lanes::lanes;
use super::resting::LastResting;
use crate::analysis::outage::Outage;
use crate::analysis::weak_spots::WeakSpots;
use crate::graph::{Cut, EdgeId, Graph};
use crate::view::layout::Point;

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
    pub lanes: Vec<f32>,
    /// In characters.
    pub longest_label: usize,
    pub last_resting: LastResting,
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
            lanes: lanes(shape.all_ends()),
            longest_label,
            last_resting: LastResting::default(),
        }
    }

    /// Whether something is shown in place of the result, which steps back for it.
    pub fn is_under_test(&self) -> bool {
        self.survey.is_none() && self.outage.is_some() || self.difference.is_some()
    }
}
