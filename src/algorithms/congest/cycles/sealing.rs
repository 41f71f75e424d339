//! Cuts closed walks into simple cycles. A scout follows each walk and leaves a trail. When it meets
//! its own trail, the loop since then is wired shut, and a seal goes round to name it and wipe the trail.

use super::wiring::{PinId, Wiring};
use crate::algorithms::congest::simulator::*;
use crate::graph::EdgeId;
use rustc_hash::FxHashMap;

static SCOUT: Kind = Kind::new(
    "scout {1}",
    "{_}I am following the closed walk of {e}, to see where it meets itself",
    "check~ whether a closed walk has been here before",
);
static SEALED: Kind = Kind::new(
    "{2?cycle|no cycle}",
    "{_}This loop in the walk of {e} {?is a simple cycle|only goes there and back}, found by {v}{_}",
    "learn~ whether a loop in a walk is a simple cycle",
);

pub(super) const SEAL: Phase = Phase {
    title: "simple cycles",
    line: "  cut each closed walk into simple cycles",
    narration: "A closed walk may visit a vertex twice. A scout follows it, and wherever it meets its own trail, that \
        loop is sealed off as a simple cycle.",
    ending: Ending::Deadline,
};

#[derive(Clone, Copy)]
struct Trail {
    /// Where the scout left.
    exit: PinId,
    /// Where it goes on once a seal has come back, unless the walk is used up.
    onward: Option<PinId>,
}

pub(super) struct Sealing {
    pub wiring: Wiring,
    trails: FxHashMap<EdgeId, Trail>,
    walks: Vec<(EdgeId, PinId)>,
    /// The walks that started here and are not used up.
    open: usize,
}

impl Sealing {
    pub fn new(wiring: Wiring, walks: Vec<(EdgeId, PinId)>) -> Self {
        Self { wiring, trails: FxHashMap::default(), open: walks.len(), walks }
    }

    fn leave(&mut self, walk: EdgeId, exit: PinId, out: &mut Outbox) {
        self.trails.insert(walk, Trail { exit, onward: None });
        self.wiring.send(exit, SCOUT.of([0, walk]), out);
    }

    fn scout(&mut self, site: &Site, walk: EdgeId, entry: PinId, out: &mut Outbox) {
        let onward = self.wiring.partner(entry);
        let Some(trail) = self.trails.get_mut(&walk) else { return self.leave(walk, onward, out) };
        let (exit, wiring) = (trail.exit, &mut self.wiring);
        if onward != exit {
            wiring.join(wiring.partner(exit), onward);
            wiring.join(entry, exit);
            trail.onward = Some(onward);
        }
        let is_cycle = wiring.pins[entry].port != wiring.pins[exit].port;
        wiring.led.extend(is_cycle.then_some(exit));
        wiring.send(exit, SEALED.of([0, walk, is_cycle.into(), site.id, exit as u32]), out);
    }

    fn seal(&mut self, site: &Site, seal: Message, entry: PinId, out: &mut Outbox) {
        let (walk, exit) = (seal.at(1), self.wiring.partner(entry));
        for pin in [entry, exit] {
            self.wiring.pins[pin].cycle = (seal.at(2) == 1).then(|| (seal.at(3), seal.at(4)));
        }
        match self.trails.remove(&walk).and_then(|trail| trail.onward) {
            _ if seal.at(3) != site.id => self.wiring.send(exit, seal, out),
            Some(onward) => self.leave(walk, onward, out),
            None => self.open -= 1,
        }
    }
}

impl Protocol for Sealing {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(port, scout) if scout.is(&SCOUT) => {
                self.scout(site, scout.at(1), self.wiring.arrival(port, &scout), out)
            }
            Cue::Mail(port, seal) => self.seal(site, seal, self.wiring.arrival(port, &seal), out),
            _ => {
                std::mem::take(&mut self.walks).into_iter().for_each(|(walk, pin)| self.leave(walk, pin, out))
            }
        }
        self.open == 0
    }
}
