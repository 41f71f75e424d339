//! What a network has sent so far, where its rounds went, and what its vertices know.

use crate::catalog::Output;
use crate::graph::VertexId;
use crate::trace::Event;
use crate::view::counter::Counter;
use crate::view::scene::{Column, Register, Scene, Sum};
use crate::words;
use serde::Serialize;
use tsify::Tsify;

/// How many of a vertex's latest messages are recalled.
const MOST_RECALLED: usize = 6;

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
    /// The rounds of gathering everything at the leader, on the same graph.
    gathering: Option<u32>,
    /// Which of the two wins, or why they were not compared.
    verdict: Option<String>,
    /// What the bound is made of, and the bound.
    references: Vec<(String, f64)>,
}

pub(crate) fn rounds_chart(scene: &Scene) -> Option<RoundsChart> {
    let Event::Network { diameter, is_exact, formula, bound, .. } = scene.event_at(1)? else {
        return None;
    };
    let is_current =
        |name: &String| matches!(scene.event(), Some(Event::Round { purpose, .. }) if purpose == name);
    let bar = |(index, purpose): (u32, &String)| {
        let [rounds, signalling] =
            [0, 1].map(|part| scene.ledger.shown.get(Column::RoundsOfPurpose, 2 * index + part));
        RoundsBar { purpose: purpose.clone(), rounds, signalling, is_current: is_current(purpose) }
    };
    let references = vec![
        (if *is_exact { "diameter D" } else { "diameter D, at least" }.to_owned(), f64::from(*diameter)),
        ("√n".to_owned(), (scene.graph.vertex_count() as f64).sqrt()),
        (format!("bound: {formula}"), *bound),
    ];
    let bars = (0..).zip(&scene.traffic.purposes).map(bar).collect();
    let (gathering, verdict) = (scene.traffic.gathering, scene.traffic.verdict.clone());
    Some(RoundsChart { bars, total: scene.register(Register::Rounds), gathering, verdict, references })
}

pub(crate) fn summary(scene: &Scene) -> String {
    let own = words::count(scene.register(Register::Rounds) as usize, "round");
    match scene.traffic.gathering {
        Some(rounds) => format!("{own}, against {} by gathering", words::grouped(rounds as usize)),
        None => own,
    }
}

pub(crate) fn counters(scene: &Scene, output: Output) -> Vec<Counter> {
    let whole = Counter::whole;
    let budget = match scene.event_at(1) {
        Some(Event::Network { budget, .. }) => *budget,
        _ => 0,
    };
    let mut counters = vec![
        Counter::register(scene, "Rounds", Register::Rounds),
        whole("Messages", scene.sum(Sum::Messages) as usize),
        Counter {
            label: "Message bits",
            value: format!("{} of {budget}", scene.register(Register::LargestMessage)),
        },
    ];
    if output == Output::Subgraph {
        counters.extend([
            Counter::register(scene, "Iterations", Register::Iterations),
            Counter::register(scene, "Edges added", Register::AddedEdges),
            Counter::weight("Total weight", scene.sum(Sum::TreeWeight) + scene.sum(Sum::AddedWeight)),
        ]);
    } else if matches!(output, Output::Cover | Output::Decomposition) {
        counters.extend([
            whole("Cycles", scene.cycle_count()),
            whole("Longest", scene.longest_cycle()),
            Counter::register(scene, "Congestion", Register::Congestion),
        ]);
    }
    counters
}

/// The latest fact on each topic, and the last messages that `vertex` got in this phase.
pub(crate) fn knowledge(scene: &Scene, vertex: VertexId) -> Vec<(String, String)> {
    let mut known: Vec<(String, String)> = Vec::new();
    let learned = scene.traffic.learned.iter().take_while(|&&position| position <= scene.position());
    for step in learned.filter_map(|&position| scene.step_at(position)) {
        let Event::Learned { topic, facts, .. } = &step.event else { continue };
        known.retain(|entry| entry.0 != *topic);
        let fact = facts.get(vertex as usize).filter(|fact| !fact.is_empty());
        known.extend(fact.map(|fact| (topic.clone(), fact.clone())));
    }
    let earlier = scene.steps.scan(1..scene.position() + 1, &|_, _| true).rev();
    let heard = earlier.take_while(|(_, step)| step.title.is_none()).flat_map(|(_, step)| {
        let Event::Round { round, messages, .. } = &step.event else { return Vec::new() };
        let own = messages.iter().filter(|message| message.to == vertex && !message.signal);
        own.map(|message| {
            (format!("Heard from {} in round {round}", scene.graph.label(message.from)), message.text.clone())
        })
        .collect()
    });
    known.extend(heard.take(MOST_RECALLED));
    known
}
