use super::network::{Network, Post, Program};
use super::*;
use crate::Graph;
use crate::trace::{Tracer, at_once};

static PING: Kind = Kind::new("{0}", "Ping {n}", "hear~ a ping");
static TWO_WEIGHTS: Kind = Kind::new("{0}", "{w} and {w}", "hear~ two weights");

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
    network.begin_phase(vec![0, 1], None);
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
    assert_eq!(at_once(work), Err(Breach::OutOfStep { round: 2, vertex: 0 }));
}

#[test]
fn a_decision_that_not_all_vertices_know_is_caught() {
    let graph = pair();
    let net = Conductor::new(&graph, 0, Tracer::default());
    assert_eq!(net.agreed(&net.given(()), |_, site| site.id), Err(Breach::Disagreement { round: 0 }));
}

/// Two phases of 10 rounds on one cluster, in each of which the first vertex sends `COUNT` messages.
fn under_deadline<const COUNT: usize>(ending: Ending) -> Result<(u32, u64, Vec<bool>), Breach> {
    let graph = pair();
    let mut net = Conductor::new(&graph, 0, Tracer::default());
    net.settle(net.map(net.given(()), |(), site| {
        let tree = Tree { parent: (site.id == 1).then_some(0), children: vec![0; 1 - site.id as usize] };
        Backbone { tree, depth: site.id, height: 1, ..Backbone::default() }
    }));
    let (mut heard, phase) = (net.given(0), Phase { title: "", line: "", narration: "", ending });
    for _ in 0..2 {
        net.schedule(&heard, |_, _| (10, true))?;
        at_once(net.script(&phase, &mut heard, |heard, site, cue, out| {
            match cue {
                Cue::Mail(..) => *heard += 1,
                _ => {
                    *heard = 0;
                    out.send_all(&[0; COUNT][..COUNT * (1 - site.id as usize)], PING.of([1]));
                }
            }
            site.id == 0 || *heard == COUNT
        }))?;
    }
    let are_late = net.observe(&heard).map(|(_, site)| site.backbone.is_late).collect();
    Ok((net.traffic().rounds, net.traffic().messages, are_late))
}

#[test]
fn a_phase_of_fixed_length_is_waited_out_and_may_not_be_overrun() {
    assert_eq!(under_deadline::<3>(Ending::Timed), Ok((13, 6, vec![false; 2])));
    assert_eq!(under_deadline::<10>(Ending::Timed), Ok((20, 20, vec![false; 2])));
    assert!(matches!(under_deadline::<11>(Ending::Timed), Err(Breach::OutOfStep { .. })));
}

#[test]
fn a_cluster_that_misses_its_deadline_stops_as_one() {
    assert_eq!(under_deadline::<8>(Ending::Deadline), Ok((20, 20, vec![false; 2])));
    assert_eq!(under_deadline::<9>(Ending::Deadline), Ok((10, 10, vec![true; 2])));
    assert_eq!(under_deadline::<99>(Ending::Deadline), Ok((10, 10, vec![true; 2])));
}

#[test]
fn a_length_that_not_all_vertices_know_is_caught() {
    let graph = pair();
    let mut net = Conductor::new(&graph, 0, Tracer::default());
    assert_eq!(
        net.schedule(&net.given(()), |_, site| (site.id, true)),
        Err(Breach::Disagreement { round: 0 })
    );
}
