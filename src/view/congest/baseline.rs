//! Gathering everything at the leader, simulated on the graph of a run so that their rounds can be compared.

use crate::Options;
use crate::algorithms::congest::gather::least_messages;
use crate::catalog::simulated_baseline;
use crate::graph::{Graph, Parts};
use crate::trace::{Outcome, Stepper, Tracer};
use crate::view::scene::{Register, Scene};
use crate::words;
use std::cmp::Ordering;
use std::task::Poll;

/// More would keep the last step waiting for many seconds.
const MOST_MESSAGES: usize = 20_000_000;

pub(crate) enum Baseline {
    Running(Box<Stepper<Outcome>>),
    TooLarge,
}

impl Baseline {
    /// For a run by messages, unless it is the baseline itself or has nobody to talk to.
    pub fn beside(scene: &Scene) -> Option<Self> {
        let baseline = simulated_baseline(scene.algorithm?).filter(|_| scene.graph.vertex_count() > 1)?;
        if least_messages(&scene.graph) > MOST_MESSAGES as u64 {
            return Some(Self::TooLarge);
        }
        let tracer = Tracer::default();
        let start = |graph| (baseline.start)(graph, &Options::new(), tracer.muted());
        // A run that reads no weights accepts some that cannot be costs.
        let unweighted = || Parts { weights: vec![1.0; scene.graph.edge_count()], ..scene.graph.to_parts() };
        let work = start(scene.graph.clone()).or_else(|_| start(Graph::from_parts(unweighted()))).ok()?;
        Some(Self::Running(Box::new(Stepper::new(work, tracer, baseline.pseudocode()))))
    }

    /// Simulates a little more. In the end it notes in `scene` how the two compare, and says so.
    pub fn poll_verdict(&mut self, scene: &mut Scene) -> Poll<String> {
        if let Self::Running(stepper) = self {
            if stepper.poll_step() != Poll::Ready(None) {
                return Poll::Pending;
            }
            scene.traffic.gathering = stepper.finish().rounds;
        }
        let (own, gathering) = (scene.ledger.latest.register(Register::Rounds), scene.traffic.gathering);
        let verdict = scene.traffic.verdict.insert(verdict(own, gathering));
        Poll::Ready(match gathering {
            Some(rounds) if rounds < own => {
                let edges = words::grouped(own as usize);
                format!("{verdict} It would be slower than this run if {edges} edges had to cross one link.")
            }
            _ => verdict.clone(),
        })
    }
}

fn verdict(own: u32, gathering: Option<u32>) -> String {
    let Some(gathering) = gathering else {
        let most = words::grouped(MOST_MESSAGES);
        return format!(
            "Gathering everything at the leader was not run: it would take over {most} messages."
        );
    };
    let [ours, theirs] = [own, gathering].map(|rounds| words::grouped(rounds as usize));
    match gathering.cmp(&own) {
        Ordering::Less => {
            format!("Gathering everything at the leader wins here: {theirs} rounds against {ours}.")
        }
        Ordering::Equal => format!("Gathering everything at the leader ties, at {ours} rounds."),
        Ordering::Greater => format!(
            "This run wins: {}, against {theirs} for gathering everything at the leader.",
            words::count(own as usize, "round")
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Run;
    use crate::catalog::{Family, algorithms};
    use crate::view::timeline::Timeline;

    #[test]
    fn the_last_step_of_every_run_by_messages_names_the_winner() {
        let distributed = algorithms().iter().filter(|algorithm| algorithm.family == Family::Distributed);
        let mut winners = Vec::new();
        for algorithm in distributed.filter(|algorithm| algorithm.id != "congest-gather") {
            let example = &algorithm.examples[0];
            let gathering =
                Run::new(&(example.graph)(), "congest-gather", &Options::new()).unwrap().finish().rounds;
            let mut timeline = Timeline::new((example.graph)(), algorithm.id, &(example.options)()).unwrap();
            timeline.record(|| true);
            assert_eq!(timeline.scene.traffic.gathering, gathering, "{}", algorithm.id);
            let (own, said) = (
                timeline.outcome().unwrap().rounds,
                &timeline.scene.step_at(timeline.scene.steps.len()).unwrap().narration,
            );
            assert_eq!(
                [said.contains("This run wins"), said.contains("leader wins")],
                [own < gathering, gathering < own]
            );
            winners.push(own < gathering);
        }
        assert!(winners.contains(&true) && winners.contains(&false));
    }

    #[test]
    fn a_run_that_reads_no_weights_has_its_baseline_whatever_they_are() {
        let graph = Graph::new(["a", "b"], [(0, 1, -1.0)]).unwrap();
        let mut timeline = Timeline::new(graph, "congest-bfs", &Options::new()).unwrap();
        timeline.record(|| true);
        assert!(timeline.scene.traffic.gathering > timeline.outcome().unwrap().rounds);
    }

    #[test]
    fn a_baseline_that_would_take_too_long_is_not_run() {
        let path =
            Graph::new((0..7000).map(|_| ""), (1..7000).map(|vertex| (vertex - 1, vertex, 1.0))).unwrap();
        let mut timeline = Timeline::new(path, "congest-bfs", &Options::new()).unwrap();
        timeline.record(|| true);
        assert_eq!(timeline.scene.traffic.gathering, None);
        assert!(
            timeline.scene.step_at(timeline.scene.steps.len()).unwrap().narration.contains("was not run")
        );
    }
}
