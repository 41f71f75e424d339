//! What the ledger's cells mean.

use super::block_tree::BlockId;
use super::ledger::{Cells, Column, Ledger, ROLE_BITS};
use super::overlay::OverlayId;
use crate::graph::{EdgeId, VertexId};

/// The part that a real edge plays at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Plain,
    /// Part of the walk of the virtual edge that is its tag.
    Carried,
    /// In the cycle whose index is its tag.
    InCycle,
    Leftover,
    /// Out for now.
    SetAside,
    /// Cut by a clustering, or thinned out of a working graph.
    Idle,
    /// In a cycle of a working graph, whose colour is its tag.
    Held,
    /// In the network that is being strengthened.
    Built,
    Tree,
    Uncovered,
    Covered,
    Bridge,
    Candidate,
    Added,
    /// In the best design so far.
    Chosen,
    /// On the highway of the segment that is its tag.
    Highway,
    /// Shares a label with others, whose colour is its tag.
    Alarm,
    FalseAlarm,
    /// Dropped by a sparsifier.
    Gone,
    /// Has another weight than at first; its tag says how much so.
    Reweighted,
    /// In a cycle that is to be sampled, whose colour is its tag.
    AwaitingCoin,
}

impl Role {
    pub const ALL: [Self; 21] = {
        use Role::*;
        [
            Plain,
            Carried,
            InCycle,
            Leftover,
            SetAside,
            Idle,
            Held,
            Built,
            Tree,
            Uncovered,
            Covered,
            Bridge,
            Candidate,
            Added,
            Chosen,
            Highway,
            Alarm,
            FalseAlarm,
            Gone,
            Reweighted,
            AwaitingCoin,
        ]
    };

    /// Whether edges in this role are background, and may be many.
    pub fn is_quiet(self) -> bool {
        matches!(
            self,
            Self::Plain
                | Self::Carried
                | Self::Leftover
                | Self::SetAside
                | Self::Idle
                | Self::Gone
                | Self::Reweighted
                | Self::AwaitingCoin
        )
    }
}

/// What is special about a real vertex at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Plain,
    Dropped,
    Odd,
    Marked,
}

/// A single whole number. Those that name a step hold its position, and 0 for none.
#[derive(Clone, Copy)]
pub(crate) enum Register {
    /// Including any that were withdrawn.
    Cycles,
    /// The first so many cycles are out of the graph that is being worked on.
    RetiredCycles,
    Iterations,
    Congestion,
    LoadedEdges,
    /// The clusters or pieces on show, counted from 1.
    Grouping,
    CandidatesStep,
    NumbersStep,
    VotesStep,
    ActiveStep,
    CutsStep,
    RelaxationStep,
    BranchStep,
    AddedEdges,
    OpenCuts,
    Alarms,
    Branches,
    Rounds,
    LargestMessage,
    /// The graph whose trees are being counted, from 1.
    Call,
}

/// A single real number.
#[derive(Clone, Copy)]
pub(crate) enum Sum {
    TreeWeight,
    AddedWeight,
    Charged,
    LowerBound,
    Probability,
    Messages,
    Walks,
}

const _: () = assert!(Role::ALL.len() <= 1 << ROLE_BITS);

impl Cells {
    pub fn role(&self, edge: EdgeId) -> Role {
        Role::ALL[self.get(Column::EdgeRoleAndTag, edge) as usize % (1 << ROLE_BITS)]
    }

    /// The edges for which the entry of their role `accepts` them. A frame passes every edge here, so this does nothing else.
    #[inline(never)]
    pub fn edges_by_role<T: Copy>(
        &self,
        count: usize,
        by_role: [T; Role::ALL.len()],
        accepts: impl Fn(T, EdgeId) -> bool,
    ) -> Vec<EdgeId> {
        const BATCH: usize = 1024;
        let by_role: [T; 1 << ROLE_BITS] = std::array::from_fn(|role| by_role[role % Role::ALL.len()]);
        let (cells, mut accepted, mut batch) = (self.column(Column::EdgeRoleAndTag), Vec::new(), [0; BATCH]);
        for (first, cells) in (0..).step_by(BATCH).zip(cells.chunks(BATCH)) {
            let mut found = 0;
            for (offset, &cell) in cells.iter().enumerate() {
                let edge = first + offset as EdgeId;
                batch[found % BATCH] = edge;
                found += usize::from(accepts(by_role[cell as usize % by_role.len()], edge));
            }
            accepted.extend_from_slice(&batch[..found]);
        }
        let unwritten = cells.len() as EdgeId..count as EdgeId;
        accepted.extend(unwritten.filter(|&edge| accepts(by_role[Role::Plain as usize], edge)));
        accepted
    }

    /// Its meaning depends on the edge's role.
    pub fn tag(&self, edge: EdgeId) -> u32 {
        self.get(Column::EdgeRoleAndTag, edge) >> ROLE_BITS
    }

    pub fn mark(&self, vertex: VertexId) -> Mark {
        [Mark::Plain, Mark::Dropped, Mark::Odd, Mark::Marked][self.get(Column::VertexMark, vertex) as usize]
    }

    pub fn register(&self, register: Register) -> u32 {
        self.get(Column::Register, register as u32)
    }

    pub fn sum(&self, sum: Sum) -> f64 {
        f64::from_bits(self.get_wide(Column::Sum, sum as u32))
    }
}

impl Ledger {
    pub fn set_role(&mut self, edges: &[EdgeId], role: Role, tag: u32) {
        edges.iter().for_each(|&edge| self.set(Column::EdgeRoleAndTag, edge, tag << ROLE_BITS | role as u32));
    }

    pub fn mark(&mut self, vertices: &[VertexId], mark: Mark) {
        vertices.iter().for_each(|&vertex| self.set(Column::VertexMark, vertex, mark as u32));
    }

    pub fn set_register(&mut self, register: Register, value: u32) {
        self.set(Column::Register, register as u32, value);
    }

    pub fn bump(&mut self, register: Register, amount: i32) {
        self.add(Column::Register, register as u32, amount);
    }

    pub fn set_sum(&mut self, sum: Sum, value: f64) {
        self.set_wide(Column::Sum, sum as u32, value.to_bits());
    }

    pub fn add_to_sum(&mut self, sum: Sum, amount: f64) {
        self.set_sum(sum, self.latest.sum(sum) + amount);
    }
}

/// How the vertices are arranged at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Placement {
    /// Where the user put them.
    Home,
    /// Gathered in their blocks.
    Overview,
    /// One block fills the picture, and the others wait beside it.
    Focus(BlockId),
    /// At home, with every subtree of the recursion tinted.
    Subtrees,
    /// At home, with one subtree lit.
    Subtree(BlockId),
    /// Squeezed aside, to make room for the skeleton tree.
    Beside,
    /// A graph of copies or pieces is shown in place of the real one.
    Working(OverlayId),
    /// In the formation with this index.
    Formation(usize),
}

impl Placement {
    pub fn overlay(self) -> Option<OverlayId> {
        if let Self::Working(overlay) = self { Some(overlay) } else { None }
    }

    /// Whether the real vertices stand where the user put them.
    pub fn is_home(self) -> bool {
        matches!(self, Self::Home | Self::Subtrees | Self::Subtree(_))
    }
}
