//! Turns what happens in the network into steps. Stages hold phases, and phases hold rounds.

use super::narration::Narrator;
use super::network::Traffic;
use super::{Conductor, Local, Message, Phase, Port, Site};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Sent, Tracer};

/// A large run sends more messages than memory holds in words. After this many messages and facts, a round
/// lists only a few of its messages.
const MOST_IN_RUN: usize = 400_000;
const MOST_IN_ROUND: usize = 2000;
const FEW_IN_ROUND: usize = 16;

pub(super) struct Reporter<'a> {
    graph: &'a Graph,
    run: Tracer,
    stage: Tracer,
    phase: Tracer,
    line: Line,
    phases: u32,
    reported: Traffic,
    listed: usize,
    round: Vec<Sent>,
    /// Whether the round lists a message that is more than a signal. If it has one, it does.
    lists_news: bool,
    narrator: Narrator,
}

impl<'a> Reporter<'a> {
    pub fn new(graph: &'a Graph, run: Tracer) -> Self {
        let (stage, phase, reported) = (run.clone(), run.clone(), Traffic::default());
        Self {
            graph,
            run,
            stage,
            phase,
            line: "",
            phases: 0,
            reported,
            listed: 0,
            round: Vec::new(),
            lists_news: false,
            narrator: Narrator::default(),
        }
    }

    fn enter(&mut self, stage: Tracer, line: Line) {
        (self.phase, self.stage, self.line) = (stage.clone(), stage, line);
    }

    /// Comes before the phase's first round, whereas its opening is shown only after that.
    pub fn begin_phase(&mut self) {
        self.narrator = Narrator::default();
    }

    pub async fn open_phase(&mut self, phase: &Phase) {
        (self.phases, self.line) = (self.phases + 1, phase.line);
        let opening =
            || (format!("Phase {}: {}", self.phases, phase.title), Event::Phase, phase.narration.to_owned());
        self.phase = self.stage.section(phase.line, opening).await;
    }

    pub fn watcher(&mut self) -> impl FnMut(&Site, Port, &Message, u32) {
        let most = if self.listed < MOST_IN_RUN { MOST_IN_ROUND } else { FEW_IN_ROUND };
        let is_listening = self.run.is_listening();
        move |site, port, message, bits| {
            if !is_listening {
                return;
            }
            let (incident, signal) = (site.edges[port], message.is_signal());
            let (edge, from, to) = (incident.edge, site.id, incident.neighbour);
            let look = self.narrator.note(message, to);
            if self.round.len() < most || !(self.lists_news || signal) {
                self.lists_news |= !signal;
                let (text, label) = (message.in_words(self.graph), message.label(self.graph));
                self.round.push(Sent { edge, from, to, bits, signal, text, label, look });
            }
        }
    }

    pub async fn close_round(&mut self, phase: &Phase, traffic: Traffic) {
        let before = std::mem::replace(&mut self.reported, traffic);
        let messages = std::mem::take(&mut self.round);
        self.lists_news = false;
        if traffic.rounds == before.rounds {
            return;
        }
        self.listed += messages.len();
        let describe = || {
            let (round, total) = (traffic.rounds, (traffic.messages - before.messages) as usize);
            let narration = self.narrator.close_round(self.graph, round, total, messages.len());
            let (purpose, largest) = (phase.title.to_owned(), traffic.largest);
            (Event::Round { round, purpose, total: total as u32, largest, messages }, narration)
        };
        self.phase.step(phase.line, describe).await;
    }
}

impl<'a> Conductor<'a> {
    /// For names in sentences and for checks. No vertex can reach it.
    pub fn graph(&self) -> &'a Graph {
        self.reporter.graph
    }

    /// For steps outside all stages.
    pub fn tracer(&self) -> &Tracer {
        &self.reporter.run
    }

    /// For steps that show what the last phase has brought about.
    pub fn step_tracer(&self) -> &Tracer {
        &self.reporter.phase
    }

    /// Opens a group of phases.
    pub async fn stage(&mut self, line: Line, title: &str, narration: &str) {
        let opening = || (title.to_owned(), Event::Phase, narration.to_owned());
        let stage = self.reporter.run.section(line, opening).await;
        self.reporter.enter(stage, line);
    }

    /// Opens a group of phases that is one of a numbered series.
    pub async fn iteration(&mut self, line: Line, number: u32, narration: impl FnOnce() -> String) {
        let opening = || (format!("Iteration {number}"), Event::Iteration, narration());
        let stage = self.reporter.run.at_level(number).section(line, opening).await;
        self.reporter.enter(stage, line);
    }

    /// Shows what the last phase has brought about.
    pub async fn report(&self, describe: impl FnOnce() -> (Event, String)) {
        if !self.sites.is_empty() {
            self.reporter.phase.step(self.reporter.line, describe).await;
        }
    }

    /// Shows each vertex's `fact` on a `topic`, and points out the edge that it has to show for it, if any.
    pub async fn learned<S>(
        &mut self,
        states: &Local<S>,
        topic: &str,
        narration: &str,
        fact: impl Fn(&S, &Site) -> (String, Option<Port>),
    ) {
        let has_room = self.reporter.listed < MOST_IN_RUN;
        self.reporter.listed += self.sites.len();
        let describe = || {
            let (mut facts, mut edges): (Vec<String>, Vec<EdgeId>) = (Vec::new(), Vec::new());
            for (state, site) in self.observe(states).filter(|_| has_room) {
                let (text, port) = fact(state, site);
                facts.push(text);
                edges.extend(port.map(|port| site.edges[port].edge));
            }
            (Event::Learned { topic: topic.to_owned(), facts, edges }, narration.to_owned())
        };
        self.report(describe).await;
    }

    /// The edges, in order, at the `ports` that some end names.
    pub fn edges_at<S, I: IntoIterator<Item = Port>>(
        &self,
        states: &Local<S>,
        ports: impl Fn(&S, &Site) -> I,
    ) -> Vec<EdgeId> {
        let named = self
            .observe(states)
            .flat_map(|(state, site)| ports(state, site).into_iter().map(|port| site.edges[port].edge));
        let mut edges: Vec<EdgeId> = named.collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }
}
