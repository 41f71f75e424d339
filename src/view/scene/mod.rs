//! Steps folded into what is visible, in a form that can show any moment of a run.

mod block_tree;
mod formation;
mod ledger;
mod logs;
mod overlay;
mod reading;
mod recording;
mod regions;
mod sections;
mod sentences;
mod state;
mod step_log;
mod target;

pub(crate) use block_tree::{Block, BlockId, BlockTree};
pub(crate) use formation::{Formation, RootedTree};
pub(crate) use ledger::{Column, Ledger};
pub(crate) use logs::{Call, SamplingLog, TrafficLog, VirtualEdge, Withheld};
pub(crate) use overlay::{Grouping, Nodes, Overlay, OverlayId, piece_letter};
pub(crate) use regions::Patch;
pub(crate) use sections::{Outline, Section};
pub(crate) use state::{Mark, Placement, Register, Role, Sum};
pub(crate) use target::{Subject, Target};

use crate::catalog::{Algorithm, Family, IS_STARTER, Output};
use crate::graph::{EdgeId, Graph, LongList, VertexId};
use crate::trace::{Event, Kind, Step};
use step_log::StepLog;

/// The picture's content after some number of steps, its `position`.
///
/// What changes lives in the ledger. What is only ever added lives in lists that cover the whole run.
pub(crate) struct Scene {
    pub graph: Graph,
    /// `None` while the graph is shown with no algorithm at work on it.
    pub algorithm: Option<&'static Algorithm>,
    /// Present if a network is being strengthened: its edges, in ascending order.
    pub existing: Option<Vec<EdgeId>>,
    /// The tree that is being augmented, once the run has one.
    pub tree: Option<RootedTree>,
    pub blocks: BlockTree,
    /// Every step recorded, whether or not it is shown yet.
    pub steps: StepLog,
    pub ledger: Ledger,
    /// Each with the position from which it holds.
    placements: Vec<(usize, Placement)>,
    pub virtuals: LongList<VirtualEdge>,
    /// For each, the position of the step that uses it up, or `NONE`.
    pub virtuals_used_at: Vec<u32>,
    /// The position of the step that found each cycle.
    pub cycles: Vec<usize>,
    pub outline: Outline,
    /// For each role, whether any edge takes it in the course of the run.
    pub roles_used: [bool; Role::ALL.len()],
    /// In a cover, the load that fundamental cycles would put on each edge.
    pub baseline: Option<Vec<u32>>,
    /// Over the whole run and its baseline, so that one scale serves for both.
    pub greatest_load: u32,
    pub overlays: Vec<Overlay>,
    pub formations: Vec<Formation>,
    pub groupings: Vec<Grouping>,
    /// While recording: one for the real graph, and one for each working graph that is open.
    pub withheld: Vec<Withheld>,
    pub held_cycles: u32,
    /// What is written on edges, in the order of writing.
    pub notes: Vec<String>,
    /// The position of the step that formed each segment.
    pub segments: Vec<usize>,
    pub traffic: TrafficLog,
    pub sampling: SamplingLog,
    pub calls: Vec<Call>,
}

impl Scene {
    pub fn new(graph: Graph) -> Self {
        Self {
            ledger: Ledger::new(graph.edge_count()),
            graph,
            algorithm: None,
            existing: None,
            tree: None,
            blocks: BlockTree::default(),
            steps: StepLog::default(),
            placements: vec![(0, Placement::Home)],
            virtuals: LongList::default(),
            virtuals_used_at: Vec::new(),
            cycles: Vec::new(),
            outline: Outline::default(),
            roles_used: [false; Role::ALL.len()],
            baseline: None,
            greatest_load: 0,
            overlays: Vec::new(),
            formations: Vec::new(),
            groupings: Vec::new(),
            withheld: vec![Withheld::default()],
            held_cycles: 0,
            notes: Vec::new(),
            segments: Vec::new(),
            traffic: TrafficLog::default(),
            sampling: SamplingLog::default(),
            calls: Vec::new(),
        }
    }

    pub fn gives(&self, output: Output) -> bool {
        self.algorithm.is_some_and(|algorithm| algorithm.profile.output == output)
    }

    #[inline(always)]
    pub fn passes_messages(&self) -> bool {
        !IS_STARTER && self.algorithm.is_some_and(|algorithm| algorithm.family == Family::Distributed)
    }

    pub fn is_built(&self, edge: EdgeId) -> bool {
        self.existing.as_ref().is_some_and(|existing| existing.binary_search(&edge).is_ok())
    }

    /// Whether `edge` is one of the many candidates that play no part just now, and are not drawn.
    pub fn is_mere_offer(&self, edge: EdgeId) -> bool {
        self.existing.is_some() && self.role(edge) == Role::Plain && !self.is_built(edge)
    }

    pub fn position(&self) -> usize {
        self.ledger.position
    }

    pub fn seek(&mut self, position: usize) {
        self.ledger.seek(position);
        self.steps.release();
    }

    /// The step that led to `position`.
    pub fn step_at(&self, position: usize) -> Option<&Step> {
        self.steps.get(position)
    }

    pub fn step(&self) -> Option<&Step> {
        self.step_at(self.position())
    }

    pub fn event_at(&self, position: usize) -> Option<&Event> {
        self.step_at(position).map(|step| &step.event)
    }

    /// That of the step that is shown.
    pub fn event(&self) -> Option<&Event> {
        self.event_at(self.position())
    }

    /// The event of the step that `register` names.
    #[inline(always)]
    pub fn remembered(&self, register: Register) -> Option<&Event> {
        // None of the starter's algorithms remembers a step, and knowing so spares it their pictures.
        if IS_STARTER { None } else { self.event_at(self.register(register) as usize) }
    }

    pub fn placement_at(&self, position: usize) -> Placement {
        self.placements[self.placement_number(position)].1
    }

    /// The same for two positions only if no step between them places the vertices anew.
    pub fn placement_number(&self, position: usize) -> usize {
        self.placements.partition_point(|each| each.0 <= position) - 1
    }

    pub fn role(&self, edge: EdgeId) -> Role {
        self.ledger.shown.role(edge)
    }

    /// Its meaning depends on the edge's role.
    pub fn tag(&self, edge: EdgeId) -> u32 {
        self.ledger.shown.tag(edge)
    }

    pub fn count(&self, role: Role) -> usize {
        self.ledger.shown.count(role as usize)
    }

    /// Whether a kind of step occurs anywhere in what is recorded.
    pub fn ever(&self, kind: Kind) -> bool {
        self.steps.has(kind)
    }

    pub fn is_ever(&self, role: Role) -> bool {
        self.roles_used[role as usize]
    }

    pub fn mark(&self, vertex: VertexId) -> Mark {
        self.ledger.shown.mark(vertex)
    }

    /// The vertices that have a `mark` other than the plain one.
    pub fn marked(&self, mark: Mark) -> impl Iterator<Item = VertexId> {
        self.ledger
            .shown
            .nonzero(Column::VertexMark)
            .filter(move |cell| cell.1 == mark as u32)
            .map(|cell| cell.0)
    }

    /// How many cycles of a cover share `edge`.
    pub fn load_of(&self, edge: EdgeId) -> u32 {
        self.ledger.shown.get(Column::EdgeLoad, edge)
    }

    pub fn baseline(&self) -> Option<&[u32]> {
        self.baseline.as_deref()
    }

    /// Each length that cycles have so far, with their number.
    pub fn cycle_lengths(&self) -> Vec<(u32, u32)> {
        self.ledger.shown.nonzero(Column::CyclesOfLength).collect()
    }

    /// Without those that were withdrawn.
    pub fn cycle_count(&self) -> usize {
        self.cycle_lengths().iter().map(|&(_, cycles)| cycles as usize).sum()
    }

    pub fn longest_cycle(&self) -> usize {
        self.cycle_lengths().last().map_or(0, |&(length, _)| length as usize)
    }

    pub fn withdrawn_cycles(&self) -> Vec<u32> {
        self.ledger.shown.nonzero(Column::CycleIsWithdrawn).map(|(index, _)| index).collect()
    }

    pub fn register(&self, register: Register) -> u32 {
        self.ledger.shown.register(register)
    }

    pub fn sum(&self, sum: Sum) -> f64 {
        self.ledger.shown.sum(sum)
    }

    /// `None` for a real edge.
    pub fn virtual_edge(&self, link: u32) -> Option<&VirtualEdge> {
        self.virtuals.get((link as usize).checked_sub(self.graph.edge_count())?)
    }

    pub fn live_virtuals(&self) -> impl Iterator<Item = u32> {
        self.live_virtuals_among(|_| true)
    }

    /// Quicker than filtering afterwards, where few are wanted.
    pub fn live_virtuals_among(&self, is_wanted: impl Fn(u32) -> bool) -> impl Iterator<Item = u32> {
        let (first, position) = (self.graph.edge_count() as u32, self.position() as u32);
        let made = self.virtuals.partition_point(|each| each.made_at <= self.position());
        let ends = (first..).zip(&self.virtuals_used_at[..made]);
        ends.filter(move |&(link, &used_at)| is_wanted(link) && position < used_at).map(|(link, _)| link)
    }

    /// The ends of a real or virtual edge.
    pub fn ends(&self, link: u32) -> [VertexId; 2] {
        self.virtual_edge(link).map_or_else(|| self.graph.ends(link), |each| each.ends)
    }

    /// The real edges behind a virtual edge, from its first end; none for a real edge.
    pub fn walk(&self, link: u32) -> &[EdgeId] {
        match self.virtual_edge(link).and_then(|each| self.event_at(each.made_at)).map(Event::innermost) {
            Some(Event::VirtualEdge { walk, .. }) => walk,
            _ => &[],
        }
    }

    /// The edges of a cycle, by the order in which cycles are found; none if there is no such cycle.
    pub fn cycle(&self, index: u32) -> &[EdgeId] {
        match self.cycles.get(index as usize).and_then(|&position| self.event_at(position)) {
            Some(Event::Cycle { edges, .. }) => edges,
            _ => &[],
        }
    }
}
