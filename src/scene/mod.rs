//! Steps folded into what is visible, and a timeline on which any moment of a run can be shown.

mod block_tree;
pub(crate) mod counters;
mod design;
mod fold;
mod headline;
pub(crate) mod inspect;
mod ledger;
pub(crate) mod outline;
mod overlay;
pub(crate) mod sampling;
mod state;
mod story;
mod tables;
pub(crate) mod tempo;
mod timeline;
pub(crate) mod traffic;
mod trial;

pub(crate) use block_tree::{BlockId, BlockTree};
pub(crate) use design::RANGES;
pub(crate) use overlay::{Nodes, Overlay, OverlayId, Patch, piece_letter};
pub(crate) use state::{Mark, Register, Role, Sum};
pub(crate) use timeline::Timeline;
pub(crate) use trial::Trial;

use crate::graph::{EdgeId, Graph, VertexId};
use crate::trace::{Event, Step};
use ledger::{Column, Ledger};
use rustc_hash::FxHashMap;
use std::mem::Discriminant;

/// How the vertices are arranged at one moment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Staging {
    /// Where the user put them.
    #[default]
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
}

impl Staging {
    pub fn overlay(self) -> Option<OverlayId> {
        if let Self::Working(overlay) = self { Some(overlay) } else { None }
    }

    /// Whether the real vertices stand where the user put them.
    pub fn is_home(self) -> bool {
        matches!(self, Self::Home | Self::Subtrees | Self::Subtree(_))
    }
}

pub(crate) struct VirtualEdge {
    pub ends: [VertexId; 2],
    /// The position of the step that made it.
    made_at: usize,
}

/// The picture's content after some number of steps, its `position`.
///
/// What changes lives in the ledger. What is only ever added lives in lists that cover the whole run.
pub(crate) struct Scene {
    pub graph: Graph,
    pub blocks: BlockTree,
    steps: Vec<Step>,
    ledger: Ledger,
    stagings: Vec<Staging>,
    virtuals: Vec<VirtualEdge>,
    /// The position of the step that found each cycle.
    cycles: Vec<usize>,
    outline: outline::Outline,
    /// For each role, whether any edge takes it in the course of the run.
    roles_used: [bool; Role::ALL.len()],
    /// The position of the first step of each kind.
    firsts: FxHashMap<Discriminant<Event>, usize>,
    /// In a cover, the load that fundamental cycles would put on each edge.
    baseline: Option<Vec<u32>>,
    greatest_load: u32,
    overlays: Vec<Overlay>,
    groupings: Vec<overlay::Grouping>,
    /// While recording: one for the real graph, and one for each working graph that is open.
    frames: Vec<fold::Frame>,
    held_cycles: u32,
    /// What is written on edges, in the order of writing.
    notes: Vec<String>,
    /// The position of the step that formed each segment.
    segments: Vec<usize>,
    traffic: traffic::TrafficLog,
    sampling: sampling::SamplingLog,
}

impl Scene {
    pub fn new(graph: Graph) -> Self {
        Self {
            graph,
            blocks: BlockTree::default(),
            steps: Vec::new(),
            ledger: Ledger::default(),
            stagings: vec![Staging::Home],
            virtuals: Vec::new(),
            cycles: Vec::new(),
            outline: outline::Outline::default(),
            roles_used: [false; Role::ALL.len()],
            firsts: FxHashMap::default(),
            baseline: None,
            greatest_load: 0,
            overlays: Vec::new(),
            groupings: Vec::new(),
            frames: vec![fold::Frame::default()],
            held_cycles: 0,
            notes: Vec::new(),
            segments: Vec::new(),
            traffic: traffic::TrafficLog::default(),
            sampling: sampling::SamplingLog::default(),
        }
    }

    pub fn position(&self) -> usize {
        self.ledger.position
    }

    pub fn seek(&mut self, position: usize) {
        self.ledger.seek(position);
    }

    /// Every step recorded, whether or not it is shown yet.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The step that led to `position`.
    pub fn step_at(&self, position: usize) -> Option<&Step> {
        self.steps.get(position.checked_sub(1)?)
    }

    pub fn step(&self) -> Option<&Step> {
        self.step_at(self.position())
    }

    fn event_at(&self, position: usize) -> Option<&Event> {
        self.step_at(position).map(|step| &step.event)
    }

    /// That of the step that is shown.
    pub fn event(&self) -> Option<&Event> {
        self.event_at(self.position())
    }

    /// The event of the step that `register` names.
    pub fn remembered(&self, register: Register) -> Option<&Event> {
        self.event_at(self.register(register) as usize)
    }

    pub fn staging_at(&self, position: usize) -> Staging {
        self.stagings[position]
    }

    pub fn role(&self, edge: EdgeId) -> Role {
        self.ledger.shown.role(edge)
    }

    /// Its meaning depends on the edge's role.
    pub fn tag(&self, edge: EdgeId) -> u32 {
        self.ledger.shown.get(Column::EdgeTag, edge)
    }

    pub fn count(&self, role: Role) -> usize {
        // Every edge starts plain without being counted in, so that count runs down from 0.
        let initially = if role == Role::Plain { self.graph.edge_count() as u32 } else { 0 };
        initially.wrapping_add(self.ledger.shown.get(Column::RoleCount, role as u32)) as usize
    }

    /// Whether a kind of step occurs anywhere in what is recorded.
    pub fn ever(&self, is_of_kind: impl Fn(&Event) -> bool) -> bool {
        self.firsts.values().filter_map(|&position| self.event_at(position)).any(is_of_kind)
    }

    pub fn is_ever(&self, role: Role) -> bool {
        self.roles_used[role as usize]
    }

    /// Whether candidates are decided by voting in this run.
    pub fn has_votes(&self) -> bool {
        self.ever(|event| matches!(event, Event::Votes { .. }))
    }

    /// Whether vertices of odd degree are marked in this run.
    pub fn shows_parity(&self) -> bool {
        self.ever(|event| matches!(event, Event::OddVertices { .. }))
    }

    pub fn mark(&self, vertex: VertexId) -> Mark {
        self.ledger.shown.mark(vertex)
    }

    /// How many cycles of a cover share `edge`.
    pub fn load_of(&self, edge: EdgeId) -> u32 {
        self.ledger.shown.get(Column::EdgeLoad, edge)
    }

    /// Over the whole run and its baseline, so that one scale serves for both.
    pub fn greatest_load(&self) -> u32 {
        self.greatest_load
    }

    pub fn baseline(&self) -> Option<&[u32]> {
        self.baseline.as_deref()
    }

    /// Each length that cycles have so far, with their number.
    pub fn cycle_lengths(&self) -> Vec<(u32, u32)> {
        self.ledger.shown.nonzero(Column::CyclesOfLength).collect()
    }

    /// Without those that were withdrawn.
    fn cycle_count(&self) -> usize {
        self.cycle_lengths().iter().map(|&(_, cycles)| cycles as usize).sum()
    }

    fn longest_cycle(&self) -> usize {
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
        let made = self.virtuals.partition_point(|each| each.made_at <= self.position()) as u32;
        let live = (0..made).filter(|&index| self.ledger.shown.get(Column::VirtualIsLive, index) != 0);
        live.map(|index| self.graph.edge_count() as u32 + index)
    }

    /// The ends of a real or virtual edge.
    pub fn ends(&self, link: u32) -> [VertexId; 2] {
        self.virtual_edge(link).map_or_else(|| self.graph.ends(link), |each| each.ends)
    }

    /// The real edges behind a virtual edge, from its first end; none for a real edge.
    pub fn walk(&self, link: u32) -> &[EdgeId] {
        match self.virtual_edge(link).and_then(|each| self.event_at(each.made_at)) {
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

#[cfg(test)]
mod tests;
