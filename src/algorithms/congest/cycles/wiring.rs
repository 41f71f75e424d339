//! How a walk is stored in the network: nobody knows all of it, but each vertex knows how it goes on.
//!
//! A walk's passage over an edge is a wire, with a pin at either end. Joining two pins at a vertex
//! joins their walks, and a pin that is not joined is an end of its walk.

use crate::algorithms::congest::simulator::*;
use crate::graph::{EdgeId, VertexId};
use rustc_hash::FxHashMap;

pub(super) type PinId = usize;

/// A simple cycle, by the vertex that leads it and that vertex's first pin on it.
pub(super) type CycleName = (VertexId, u32);

pub(super) struct Pin {
    pub port: Port,
    /// Tells the wires on one edge apart. Messages along a walk carry it as their first field.
    wire: u32,
    pub partner: Option<PinId>,
    pub cycle: Option<CycleName>,
}

#[derive(Default)]
pub(super) struct Wiring {
    pub pins: Vec<Pin>,
    by_wire: FxHashMap<(Port, u32), PinId>,
    /// Wires on tree edges are laid by the child, which numbers them.
    laid: u32,
    /// The first pins of the cycles that this vertex leads.
    pub led: Vec<PinId>,
}

impl Wiring {
    /// An edge outside the tree carries only wire 0.
    pub fn add(&mut self, port: Port, wire: u32) -> PinId {
        self.by_wire.insert((port, wire), self.pins.len());
        self.pins.push(Pin { port, wire, partner: None, cycle: None });
        self.pins.len() - 1
    }

    pub fn join(&mut self, first: PinId, second: PinId) {
        (self.pins[first].partner, self.pins[second].partner) = (Some(second), Some(first));
    }

    /// Continues the walk that ends in `end` to the parent, and returns the new wire.
    pub fn extend(&mut self, end: PinId, parent: Port) -> u32 {
        self.laid += 1;
        let pin = self.add(parent, self.laid);
        self.join(end, pin);
        self.laid
    }

    pub fn is_on_tree(&self, pin: PinId) -> bool {
        self.pins[pin].wire > 0
    }

    pub fn send(&self, pin: PinId, mut message: Message, out: &mut Outbox) {
        message.words[0] = self.pins[pin].wire.into();
        out.send(self.pins[pin].port, message);
    }

    pub fn arrival(&self, port: Port, message: &Message) -> PinId {
        self.by_wire[&(port, message.at(0))]
    }

    /// On a closed walk.
    pub fn partner(&self, pin: PinId) -> PinId {
        self.pins[pin].partner.expect("a closed walk has no ends")
    }
}

/// Reads off the cycles that start at the pins which `led` names, from outside the network.
pub(super) fn read_cycles<S>(
    net: &Conductor,
    states: &Local<S>,
    wiring: impl Fn(&S) -> &Wiring,
    led: impl Fn(&S) -> &[PinId],
) -> Vec<Vec<EdgeId>> {
    let (all, mut cycles): (Vec<_>, _) = (net.observe(states).collect(), Vec::new());
    for &(state, leader) in &all {
        for &first in led(state) {
            let (mut cycle, mut here, mut site, mut pin) = (Vec::new(), wiring(state), leader, first);
            while cycle.is_empty() || site.id != leader.id {
                let (&Pin { port, wire, .. }, from) = (&here.pins[pin], site);
                let (next, edge) = (all[from.edges[port].neighbour as usize], from.edges[port].edge);
                (here, site) = (wiring(next.0), next.1);
                pin = here.partner(here.by_wire[&(site.port_of(edge).expect("an edge has two ends"), wire)]);
                cycle.push(edge);
            }
            cycles.push(cycle);
        }
    }
    cycles
}
