//! Starts phases one after another, as every vertex would by itself.

use super::local::require_no_captures;
use super::network::{Network, Traffic};
use super::phase::Runner;
use super::reporting::Reporter;
use super::{Backbone, Breach, Cue, Local, Message, Outbox, Phase, Protocol, Site};
use crate::graph::Graph;
use crate::trace::Tracer;

pub(crate) struct Conductor<'a> {
    network: Network,
    pub(super) sites: Vec<Site>,
    outboxes: Vec<Outbox>,
    pub(super) reporter: Reporter<'a>,
}

/// A protocol that keeps all it needs in the vertex's state.
struct Script<'a, S, F>(&'a mut S, F);

impl<S, F: Fn(&mut S, &Site, Cue, &mut Outbox) -> bool> Protocol for Script<'_, S, F> {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        self.1(self.0, site, cue, out)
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
        Self { network, sites, outboxes, reporter: Reporter::new(graph, tracer) }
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

    /// The view from outside, for the picture and the outcome. Nothing seen here goes back to a vertex.
    pub fn observe<'s, S>(&'s self, states: &'s Local<S>) -> impl Iterator<Item = (&'s S, &'s Site)> + Clone {
        states.0.iter().zip(&self.sites)
    }

    /// Each vertex keeps what it has learned of the breadth-first tree for all later phases.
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
        let mut protocols = Vec::with_capacity(self.sites.len());
        for site in &self.sites {
            protocols.push(begin(&mut states.0[site.id as usize], site));
        }
        self.run(phase, erased(&mut protocols)).await?;
        for (vertex, protocol) in protocols.into_iter().enumerate() {
            end(&mut states.0[vertex], &self.sites[vertex], protocol);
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
        let mut scripts = Vec::with_capacity(self.sites.len());
        for state in &mut states.0 {
            scripts.push(Script(state, act));
        }
        self.run(phase, erased(&mut scripts)).await
    }

    async fn run(&mut self, phase: &Phase, protocols: Vec<&mut dyn Protocol>) -> Result<(), Breach> {
        let Self { network, sites, outboxes, reporter } = self;
        if sites.is_empty() {
            return Ok(());
        }
        reporter.open_phase(phase).await;
        let mut runners: Vec<_> = protocols
            .into_iter()
            .zip(outboxes)
            .map(|(each, out)| Runner::new(each, out, phase.ending))
            .collect();
        network.begin_phase();
        loop {
            let goes_on = network.round(sites, &mut runners, reporter.watcher())?;
            reporter.close_round(phase, network.traffic).await;
            if !goes_on {
                break;
            }
        }
        if let Some(vertex) = runners.iter().position(|each| each.next_start != Some(network.phase_round())) {
            return Err(Breach::OutOfStep { round: network.traffic.rounds, vertex: vertex as u32 });
        }
        Ok(())
    }
}
