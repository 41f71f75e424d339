//! Starts phases one after another, as every vertex would by itself.

use super::local::require_no_captures;
use super::network::{Network, Traffic};
use super::phase::Runner;
use super::reporting::Reporter;
use super::{Backbone, Breach, Cue, Ending, Local, Message, Outbox, Phase, Protocol, Site};
use crate::graph::{Graph, VertexId};
use crate::trace::Tracer;

pub(crate) struct Conductor<'a> {
    network: Network,
    pub(super) sites: Vec<Site>,
    outboxes: Vec<Outbox>,
    /// The length of the next phase, where that is fixed, and who takes part in it.
    schedule: (u32, Vec<VertexId>),
    pub(super) reporter: Reporter<'a>,
}

/// A protocol that keeps all it needs in the vertex's state.
struct Script<'a, S, F>(&'a mut S, F);

impl<S, F: Fn(&mut S, &Site, Cue, &mut Outbox) -> bool> Protocol for Script<'_, S, F> {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        self.1(self.0, site, cue, out)
    }
}

/// The part of a vertex that sits a phase out.
struct Resting;

impl Protocol for Resting {
    fn on(&mut self, _: &Site, _: Cue, _: &mut Outbox) -> bool {
        false
    }
}

/// Without their type, so that the simulator is compiled once and not for each phase.
fn erased<P: Protocol>(protocols: &mut [P]) -> Vec<&mut dyn Protocol> {
    let mut erased: Vec<&mut dyn Protocol> = Vec::with_capacity(protocols.len());
    for protocol in protocols {
        erased.push(protocol);
    }
    erased
}

impl<'a> Conductor<'a> {
    pub fn new(graph: &'a Graph, seed: u64, tracer: Tracer) -> Self {
        let (network, sites) = Network::new(graph, seed);
        let outboxes = sites.iter().map(Outbox::new).collect();
        Self { network, sites, outboxes, schedule: (0, Vec::new()), reporter: Reporter::new(graph, tracer) }
    }

    pub fn traffic(&self) -> Traffic {
        self.network.traffic
    }

    pub fn budget(&self) -> u32 {
        Message::budget(self.network.word_bits)
    }

    /// Gives every vertex the same `option`, which is part of the input.
    pub fn given<G: Copy>(&self, option: G) -> Local<G> {
        Local(vec![option; self.sites.len()])
    }

    /// Each vertex computes a new state from its old one.
    pub fn map<S, T>(&self, states: Local<S>, change: impl Fn(S, &Site) -> T) -> Local<T> {
        states.map(&self.sites, change)
    }

    /// As [`Self::map`], and keeps the old states.
    pub fn read<S, T>(&self, states: &Local<S>, read: fn(&S) -> T) -> Local<T> {
        Local(states.0.iter().map(read).collect())
    }

    /// As [`Self::map`], into two states.
    pub fn split<S, T, U>(
        &self,
        states: Local<S>,
        change: impl Fn(S, &Site) -> (T, U),
    ) -> (Local<T>, Local<U>) {
        let (first, second) = self.map(states, change).0.into_iter().unzip();
        (Local(first), Local(second))
    }

    /// Each vertex computes by itself.
    pub fn each<S>(&self, states: &mut Local<S>, change: fn(&mut S, &Site)) {
        states.0.iter_mut().zip(&self.sites).for_each(|(state, site)| change(state, site));
    }

    /// What decides the next phase must be known to every vertex alike.
    pub fn agreed<S, T: PartialEq + Default>(
        &self,
        states: &Local<S>,
        read: fn(&S, &Site) -> T,
    ) -> Result<T, Breach> {
        let mut values = self.observe(states).map(|(state, site)| read(state, site));
        let first = values.next().unwrap_or_default();
        let round = self.traffic().rounds;
        values.all(|value| value == first).then_some(first).ok_or(Breach::Disagreement { round })
    }

    /// Each vertex works out how long the next phase takes, on which all must agree, and whether it takes part.
    pub fn schedule<S>(
        &mut self,
        states: &Local<S>,
        plan: fn(&S, &Site) -> (u32, bool),
    ) -> Result<(), Breach> {
        let plans: Vec<_> = self.observe(states).map(|(state, site)| plan(state, site)).collect();
        self.adopt(&plans)
    }

    fn adopt(&mut self, plans: &[(u32, bool)]) -> Result<(), Breach> {
        let rounds = plans.first().map_or(0, |plan| plan.0);
        let takers = self.sites.iter().filter(|site| plans[site.id as usize].1 && !site.backbone.is_late);
        self.schedule = (rounds, takers.map(|site| site.id).collect());
        let round = self.traffic().rounds;
        plans.iter().all(|plan| plan.0 == rounds).then_some(()).ok_or(Breach::Disagreement { round })
    }

    /// Whether every vertex sleeps, so that no message will ever be sent again. No vertex learns this: it only
    /// lets the simulation stop.
    pub fn has_fallen_silent<S>(&self, states: &Local<S>, is_asleep: fn(&S) -> bool) -> bool {
        states.0.iter().all(is_asleep)
    }

    fn takers(&mut self, phase: &Phase) -> Vec<VertexId> {
        match phase.ending.is_scheduled() {
            true => std::mem::take(&mut self.schedule.1),
            false => (0..self.sites.len() as VertexId).collect(),
        }
    }

    /// The view from outside, for the picture and the outcome. Nothing seen here goes back to a vertex.
    pub fn observe<'s, S>(&'s self, states: &'s Local<S>) -> impl Iterator<Item = (&'s S, &'s Site)> + Clone {
        states.0.iter().zip(&self.sites)
    }

    /// Each vertex keeps what it has learned of its tree for the phases that follow.
    pub fn settle(&mut self, backbones: Local<Backbone>) {
        self.sites.iter_mut().zip(backbones.0).for_each(|(site, backbone)| site.backbone = backbone);
    }

    /// Each vertex sets up a protocol by `begin`, takes part in it, and notes the result by `end`.
    pub async fn phase<S, P: Protocol>(
        &mut self,
        phase: &Phase,
        states: &mut Local<S>,
        begin: impl Fn(&mut S, &Site) -> P,
        end: impl Fn(&mut S, &Site, P),
    ) -> Result<(), Breach> {
        require_no_captures(&begin);
        require_no_captures(&end);
        let takers = self.takers(phase);
        let mut protocols = Vec::with_capacity(takers.len());
        for &vertex in &takers {
            protocols.push(begin(&mut states.0[vertex as usize], &self.sites[vertex as usize]));
        }
        self.run(phase, &takers, erased(&mut protocols)).await?;
        for (&vertex, protocol) in takers.iter().zip(protocols) {
            end(&mut states.0[vertex as usize], &self.sites[vertex as usize], protocol);
        }
        Ok(())
    }

    /// A phase in which `act` is called as [`Protocol::on`] is.
    pub async fn script<S>(
        &mut self,
        phase: &Phase,
        states: &mut Local<S>,
        act: impl Fn(&mut S, &Site, Cue, &mut Outbox) -> bool + Copy,
    ) -> Result<(), Breach> {
        require_no_captures(&act);
        let takers = self.takers(phase);
        let mut scripts = Vec::with_capacity(takers.len());
        for (vertex, state) in (0..).zip(&mut states.0) {
            if takers.get(scripts.len()) == Some(&vertex) {
                scripts.push(Script(state, act));
            }
        }
        self.run(phase, &takers, erased(&mut scripts)).await
    }

    /// `protocols` are those of the `takers`, who are in order.
    async fn run(
        &mut self,
        phase: &Phase,
        takers: &[VertexId],
        protocols: Vec<&mut dyn Protocol>,
    ) -> Result<(), Breach> {
        let Self { network, sites, outboxes, schedule, reporter } = self;
        let deadline = phase.ending.is_scheduled().then_some(schedule.0);
        network.begin_phase(takers.to_vec(), deadline);
        reporter.begin_phase();
        if takers.is_empty() {
            return Ok(());
        }
        let mut protocols = takers.iter().zip(protocols).peekable();
        let runner = |(vertex, out)| match protocols.next_if(|next| *next.0 == vertex) {
            Some((_, protocol)) => Runner::new(protocol, out, phase.ending),
            None => Runner::new(Box::leak(Box::new(Resting)), out, phase.ending),
        };
        let mut runners: Vec<_> = (0..).zip(outboxes).map(runner).collect();
        let (before, mut is_shown) = (network.traffic.rounds, false);
        loop {
            let goes_on = network.round(sites, &mut runners, reporter.watcher())?;
            // A scheduled phase that passes in silence is not shown.
            if !is_shown && (deadline.is_none() || network.traffic.rounds > before) {
                is_shown = true;
                reporter.open_phase(phase).await;
            }
            reporter.close_round(phase, network.traffic).await;
            if !goes_on {
                break;
            }
        }
        for &vertex in takers {
            let next_start = runners[vertex as usize].next_start;
            let is_in_step = match deadline {
                Some(last) => network.phase_round() <= last + 1,
                None => next_start == Some(network.phase_round()),
            };
            if !is_in_step {
                return Err(Breach::OutOfStep { round: network.traffic.rounds, vertex });
            }
            sites[vertex as usize].backbone.is_late =
                phase.ending == Ending::Deadline && next_start.is_none();
        }
        Ok(())
    }
}
