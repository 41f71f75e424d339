//! The model: rounds, in each of which an edge carries at most one small message each way.

use super::Message;
use crate::graph::{EdgeId, Graph, Random, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// A vertex's own number for one of its edges.
pub(crate) type Port = usize;

#[derive(Clone, Copy)]
pub(crate) struct Incident {
    pub edge: EdgeId,
    pub neighbour: VertexId,
    pub weight: f64,
}

/// One vertex's view of a rooted tree.
#[derive(Clone, Default)]
pub(crate) struct Tree {
    pub parent: Option<Port>,
    pub children: Vec<Port>,
}

impl Tree {
    pub fn ports(&self) -> impl Iterator<Item = Port> {
        self.parent.into_iter().chain(self.children.iter().copied())
    }

    /// For each port of `site`, whether its edge is in the tree.
    pub fn flags(&self, site: &Site) -> Vec<bool> {
        let mut flags = vec![false; site.edges.len()];
        self.ports().for_each(|port| flags[port] = true);
        flags
    }
}

/// The tree on which a vertex learns that a phase is over: that of the whole network, or of its cluster.
#[derive(Clone, Default)]
pub(crate) struct Backbone {
    pub tree: Tree,
    pub depth: u32,
    /// For a cluster, the most that it can be.
    pub height: u32,
    pub vertex_count: u32,
    /// Without loops.
    pub edge_count: u32,
    /// The cluster has missed a deadline, and takes no part in further phases.
    pub is_late: bool,
}

/// A vertex and its edges.
pub(crate) struct Site {
    pub id: VertexId,
    /// By port. Loops lead nowhere and have none.
    pub edges: Vec<Incident>,
    pub loops: Vec<EdgeId>,
    pub seed: u64,
    pub backbone: Backbone,
}

impl Site {
    pub fn ports(&self) -> Range<Port> {
        0..self.edges.len()
    }

    pub fn port_of(&self, edge: EdgeId) -> Option<Port> {
        self.edges.binary_search_by_key(&edge, |each| each.edge).ok()
    }

    /// Of an edge's two ends, the one with the lesser id acts for it.
    pub fn speaks_for(&self, port: Port) -> bool {
        self.id < self.edges[port].neighbour
    }

    /// The vertex's private coins, a different stream for each `purpose`.
    pub fn coins(&self, purpose: u32) -> Random {
        Random::keyed(self.seed, &[purpose, self.id, u32::MAX])
    }
}

/// A violation of the model. It ends the run.
#[derive(Debug, PartialEq, thiserror::Error)]
pub(crate) enum Breach {
    #[error("In round {round}, vertex {vertex} sent two messages along edge {edge}.")]
    Crowded { round: u32, vertex: VertexId, edge: EdgeId },
    #[error("In round {round}, vertex {vertex} sent {bits} bits, where the budget is {budget}.")]
    Oversized { round: u32, vertex: VertexId, bits: u32, budget: u32 },
    #[error("After round {round}, vertex {vertex} did not know that its phase had ended just then.")]
    OutOfStep { round: u32, vertex: VertexId },
    #[error("After round {round}, the vertices disagreed on what to do next.")]
    Disagreement { round: u32 },
}

/// What a vertex does in a round.
#[derive(Default)]
pub(super) struct Post {
    /// Counted from 1 in each phase.
    pub round: u32,
    /// The phase's last round, if that is fixed.
    pub deadline: Option<u32>,
    pub sent: Vec<(Port, Message)>,
    /// The next round in which the vertex wants to act even without mail. It replaces any earlier wish.
    pub alarm: Option<u32>,
}

pub(super) trait Program {
    fn act(&mut self, site: &Site, inbox: &[(Port, Message)], post: &mut Post);
}

/// What has been sent.
#[derive(Clone, Copy, Default)]
pub(crate) struct Traffic {
    pub rounds: u32,
    pub messages: u64,
    pub largest: u32,
}

pub(super) struct Network {
    pub traffic: Traffic,
    pub word_bits: u32,
    /// For each vertex and port, the port at the other end and the last round in which it sent.
    wires: Vec<Vec<(Port, u32)>>,
    inboxes: Vec<Vec<(Port, Message)>>,
    /// Those with something to do in the coming round; the others cost nothing.
    awake: Vec<VertexId>,
    /// An entry counts only while `due` agrees.
    alarms: BinaryHeap<Reverse<(u32, VertexId)>>,
    due: Vec<Option<u32>>,
    in_flight: Vec<(VertexId, Port, Message)>,
    post: Post,
    /// The rounds of earlier phases.
    earlier: u32,
}

impl Network {
    pub fn new(graph: &Graph, seed: u64) -> (Self, Vec<Site>) {
        let shape = graph.shape();
        let site =
            |id| Site { id, edges: Vec::new(), loops: Vec::new(), seed, backbone: Backbone::default() };
        let mut sites: Vec<Site> = shape.vertices().map(site).collect();
        let mut wires = vec![Vec::new(); sites.len()];
        for edge in shape.edges() {
            let [u, v] = shape.ends(edge).map(|end| end as usize);
            if u == v {
                sites[u].loops.push(edge);
                continue;
            }
            for (near, far, far_port) in [(u, v, wires[v].len()), (v, u, wires[u].len())] {
                // Adding 0 turns a weight of −0 into 0, so that weights sort as their bits do.
                let weight = graph.weight(edge) + 0.0;
                sites[near].edges.push(Incident { edge, neighbour: far as VertexId, weight });
                wires[near].push((far_port, 0));
            }
        }
        let network = Self {
            traffic: Traffic::default(),
            word_bits: Message::word_bits(graph),
            inboxes: vec![Vec::new(); sites.len()],
            wires,
            awake: Vec::new(),
            alarms: BinaryHeap::new(),
            due: vec![None; sites.len()],
            in_flight: Vec::new(),
            post: Post::default(),
            earlier: 0,
        };
        (network, sites)
    }

    /// The `starters` act in the first round of the phase. One with a `deadline` lasts until then, silent or not.
    pub fn begin_phase(&mut self, starters: Vec<VertexId>, deadline: Option<u32>) {
        self.earlier =
            self.post.deadline.map_or(self.traffic.rounds, |rounds| self.earlier.saturating_add(rounds));
        (self.awake, self.post.round, self.post.deadline) = (starters, 0, deadline);
    }

    /// The round of this phase in which vertices last acted.
    pub fn phase_round(&self) -> u32 {
        self.post.round
    }

    /// Runs the next round in which anyone acts, and shows `watch` each message. Returns whether there
    /// is more to come. If not, the vertices only read their last mail, which takes no round.
    pub fn round<P: Program>(
        &mut self,
        sites: &[Site],
        programs: &mut [P],
        mut watch: impl FnMut(&Site, Port, &Message, u32),
    ) -> Result<bool, Breach> {
        self.wake_up();
        let (round, budget) = (self.earlier + self.post.round, Message::budget(self.word_bits));
        for vertex in self.awake.drain(..) {
            let (site, inbox) = (&sites[vertex as usize], &mut self.inboxes[vertex as usize]);
            programs[vertex as usize].act(site, inbox, &mut self.post);
            inbox.clear();
            let alarm = self.post.alarm.take();
            if std::mem::replace(&mut self.due[vertex as usize], alarm) != alarm {
                self.alarms.extend(alarm.map(|alarm| Reverse((alarm, vertex))));
            }
            for (port, message) in self.post.sent.drain(..) {
                let (far_port, last_used) = &mut self.wires[vertex as usize][port];
                if std::mem::replace(last_used, round) == round {
                    return Err(Breach::Crowded { round, vertex, edge: site.edges[port].edge });
                }
                let bits = message.bits(self.word_bits);
                if bits > budget {
                    return Err(Breach::Oversized { round, vertex, bits, budget });
                }
                self.traffic.messages += 1;
                self.traffic.largest = self.traffic.largest.max(bits);
                watch(site, port, &message, bits);
                self.in_flight.push((site.edges[port].neighbour, *far_port, message));
            }
        }
        let is_silent = self.in_flight.is_empty();
        for (vertex, port, message) in self.in_flight.drain(..) {
            let inbox = &mut self.inboxes[vertex as usize];
            self.awake.extend(inbox.is_empty().then_some(vertex));
            inbox.push((port, message));
        }
        let goes_on = !self.awake.is_empty() || self.next_alarm().is_some();
        // Silence under a deadline counts once a message follows it: a run ends with its last message.
        if self.post.deadline.is_none() || !is_silent {
            self.traffic.rounds = round - u32::from(!goes_on);
        }
        Ok(goes_on)
    }

    fn next_alarm(&mut self) -> Option<(u32, VertexId)> {
        while let Some(&Reverse((round, vertex))) = self.alarms.peek() {
            if self.due[vertex as usize] == Some(round) {
                return Some((round, vertex));
            }
            self.alarms.pop();
        }
        None
    }

    /// Moves the clock on, past any rounds in which all would sleep.
    fn wake_up(&mut self) {
        self.post.round = match self.next_alarm() {
            Some((round, _)) if self.awake.is_empty() => round,
            _ => self.post.round + 1,
        };
        while let Some((_, vertex)) = self.next_alarm().filter(|next| next.0 <= self.post.round) {
            self.due[vertex as usize] = None;
            self.awake.push(vertex);
        }
        self.awake.sort_unstable();
        self.awake.dedup();
    }
}
