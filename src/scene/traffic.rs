//! What a network has sent so far, where its rounds went, and what its vertices know.

use super::counters::Counter;
use super::ledger::Column;
use super::{Register, Role, Scene, Sum};
use crate::graph::VertexId;
use crate::trace::{Event, Sent};

use serde::Serialize;
use tsify::Tsify;

/// How many of a vertex's latest messages are recalled.
const MOST_RECALLED: usize = 6;

/// Lists that cover the whole run.
#[derive(Default)]
pub(super) struct TrafficLog {
    purposes: Vec<String>,
    /// The positions of the steps in which vertices learn something.
    lessons: Vec<usize>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct RoundsBar {
    purpose: String,
    rounds: u32,
    /// Those of them in which only signals crossed.
    signalling: u32,
    is_current: bool,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct RoundsChart {
    bars: Vec<RoundsBar>,
    total: u32,
    /// What the total is to be compared with.
    yardsticks: Vec<(String, f64)>,
}

impl Scene {
    pub(super) fn fold_traffic(&mut self, event: &Event) {
        match event {
            Event::Learned { .. } => self.traffic.lessons.push(self.recording()),
            Event::Round { round, purpose, total, largest, messages } => {
                let purposes = &mut self.traffic.purposes;
                let index = purposes.iter().position(|known| known == purpose).unwrap_or(purposes.len());
                purposes.extend((index == purposes.len()).then(|| purpose.clone()));
                let elapsed = round - self.ledger.latest.register(Register::Rounds);
                let is_signalling = !messages.is_empty() && messages.iter().all(|message| message.signal);
                self.ledger.add(Column::RoundsOfPurpose, 2 * index as u32, elapsed as i32);
                self.ledger.add(Column::RoundsOfPurpose, 2 * index as u32 + 1, is_signalling.into());
                self.ledger.set_register(Register::Rounds, *round);
                self.ledger.set_register(Register::LargestMessage, *largest);
                self.ledger.add_to_sum(Sum::Messages, (*total).into());
            }
            _ => {}
        }
    }

    /// Whether the run is one of message passing, whose first step describes the network.
    pub(super) fn is_network(&self) -> bool {
        matches!(self.event_at(1), Some(Event::Network { .. }))
    }

    /// Those of the round that is shown.
    pub fn messages(&self) -> &[Sent] {
        match self.event() {
            Some(Event::Round { messages, .. }) => messages,
            _ => &[],
        }
    }

    pub fn rounds_chart(&self) -> Option<RoundsChart> {
        let Event::Network { diameter, is_exact, formula, bound, .. } = self.event_at(1)? else {
            return None;
        };
        let is_current =
            |name: &String| matches!(self.event(), Some(Event::Round { purpose, .. }) if purpose == name);
        let bar = |(index, purpose): (u32, &String)| {
            let [rounds, signalling] =
                [0, 1].map(|part| self.ledger.shown.get(Column::RoundsOfPurpose, 2 * index + part));
            RoundsBar { purpose: purpose.clone(), rounds, signalling, is_current: is_current(purpose) }
        };
        let yardsticks = vec![
            (if *is_exact { "diameter D" } else { "diameter D, at least" }.to_owned(), f64::from(*diameter)),
            ("√n".to_owned(), (self.graph.vertex_count() as f64).sqrt()),
            (format!("bound: {formula}"), *bound),
        ];
        let bars = (0..).zip(&self.traffic.purposes).map(bar).collect();
        Some(RoundsChart { bars, total: self.register(Register::Rounds), yardsticks })
    }

    pub(super) fn traffic_counters(&self) -> Vec<Counter> {
        let whole = Counter::whole;
        let budget = match self.event_at(1) {
            Some(Event::Network { budget, .. }) => *budget,
            _ => 0,
        };
        let mut counters = vec![
            whole("Rounds", self.register(Register::Rounds) as usize),
            whole("Messages", self.sum(Sum::Messages) as usize),
            Counter {
                label: "Message bits",
                value: format!("{} of {budget}", self.register(Register::LargestMessage)),
            },
        ];
        if self.is_ever(Role::Added) {
            counters.extend([
                whole("Iterations", self.register(Register::Iterations) as usize),
                whole("Edges added", self.register(Register::AddedEdges) as usize),
                Counter::weight("Total weight", self.sum(Sum::TreeWeight) + self.sum(Sum::AddedWeight)),
            ]);
        } else if self.is_ever(Role::InCycle) {
            counters.extend([
                whole("Cycles", self.cycle_count()),
                whole("Longest", self.longest_cycle()),
                whole("Congestion", self.register(Register::Congestion) as usize),
            ]);
        }
        counters
    }

    /// The latest fact on each topic, and the last messages that `vertex` got in this phase.
    pub(super) fn knowledge(&self, vertex: VertexId) -> Vec<(String, String)> {
        let mut known: Vec<(String, String)> = Vec::new();
        let lessons = self.traffic.lessons.iter().take_while(|&&position| position <= self.position());
        for step in lessons.filter_map(|&position| self.step_at(position)) {
            let Event::Learned { topic, facts, .. } = &step.event else { continue };
            known.retain(|entry| entry.0 != *topic);
            let fact = facts.get(vertex as usize).filter(|fact| !fact.is_empty());
            known.extend(fact.map(|fact| (topic.clone(), fact.clone())));
        }
        let phase = self.steps[..self.position()].iter().rev().take_while(|step| step.title.is_none());
        let heard = phase.flat_map(|step| {
            let (round, messages) = match &step.event {
                Event::Round { round, messages, .. } => (*round, &messages[..]),
                _ => (0, &[][..]),
            };
            messages.iter().filter(|message| message.to == vertex && !message.signal).map(move |message| {
                (
                    format!("Heard from {} in round {round}", self.graph.label(message.from)),
                    message.text.clone(),
                )
            })
        });
        known.extend(heard.take(MOST_RECALLED));
        known
    }
}
