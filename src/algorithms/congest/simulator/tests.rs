use super::network::{Network, Post, Program};
use super::*;
use crate::Graph;
use crate::trace::Tracer;
use std::task::{Context, Poll, Waker};

static PING: Kind = Kind::new("Ping {n}");
static TWO_WEIGHTS: Kind = Kind::new("{w} and {w}");

fn pair() -> Graph {
    Graph::new(["a", "b"], [(0, 1, 1.0)]).unwrap()
}

struct Bare(fn(&mut Post));

impl Program for Bare {
    fn act(&mut self, site: &Site, _: &[(Port, Message)], post: &mut Post) {
        if site.id == 0 {
            self.0(post);
        }
    }
}

/// The rounds, the messages, and the times that the simulator had to act.
fn run_bare(act: fn(&mut Post)) -> Result<(u32, u64, u32), Breach> {
    let (mut network, sites) = Network::new(&pair(), 0);
    network.begin_phase();
    let mut turns = 1;
    while network.round(&sites, &mut [Bare(act), Bare(act)], |_, _, _, _| {})? {
        turns += 1;
    }
    Ok((network.traffic.rounds, network.traffic.messages, turns))
}

#[test]
fn two_messages_on_one_edge_are_caught() {
    let result = run_bare(|post| post.sent.extend([(0, PING.of([1])); 2]));
    assert_eq!(result, Err(Breach::Crowded { round: 1, vertex: 0, edge: 0 }));
}

#[test]
fn a_message_over_the_budget_is_caught() {
    let result = run_bare(|post| post.sent.push((0, TWO_WEIGHTS.wide([0, 0]))));
    assert_eq!(result, Err(Breach::Oversized { round: 1, vertex: 0, bits: 136, budget: 80 }));
    let smuggled = run_bare(|post| post.sent.push((0, PING.wide([u64::MAX, u64::MAX]))));
    assert!(matches!(smuggled, Err(Breach::Oversized { bits: 136, .. })));
}

#[test]
fn idle_rounds_are_counted_but_not_simulated() {
    let result = run_bare(|post| match post.round {
        1 => post.alarm = Some(1_000_000_000),
        _ => post.sent.push((0, PING.of([1]))),
    });
    assert_eq!(result, Ok((1_000_000_000, 1, 3)));
}

#[test]
fn a_phase_that_outlasts_its_known_end_is_caught() {
    let graph = pair();
    let mut net = Conductor::new(&graph, 0, Tracer::default());
    let mut states = net.given(());
    let phase = Phase { title: "", line: "", narration: "", ending: Ending::OneRound };
    let work = net.script(&phase, &mut states, |_, _, cue, out| {
        if let Cue::Start = cue {
            out.send_all(&[0, 0], PING.of([1]));
        }
        true
    });
    let result = std::pin::pin!(work).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(result, Poll::Ready(Err(Breach::OutOfStep { round: 2, vertex: 0 })));
}

#[test]
fn a_decision_that_not_all_vertices_know_is_caught() {
    let graph = pair();
    let net = Conductor::new(&graph, 0, Tracer::default());
    assert_eq!(net.agreed(&net.given(()), |_, site| site.id), Err(Breach::Disagreement { round: 0 }));
}
