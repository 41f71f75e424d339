//! Runs by messages that may take minutes. These estimates only warn: a run's own messages are counted.
//!
//! The factors are fitted to runs on random graphs, tori, rings and wheels.

use super::cost::{Warning, size};
use crate::Options;
use crate::algorithms::congest::gather::least_messages;
use crate::algorithms::network_design::{K, three_ecss::tree_height};
use crate::graph::Graph;

/// The page simulates about this many in a minute.
const MOST_MESSAGES: f64 = 1e8;

pub(super) fn gather(graph: &Graph, _: &Options) -> Warning {
    (2.0 * least_messages(graph) as f64 > MOST_MESSAGES)
        .then_some("Passing every edge up a tree this deep may take minutes, so try a part of the graph.")
}

pub(super) fn two_ecss(graph: &Graph, _: &Options) -> Warning {
    let (n, m) = size(graph);
    (40.0 * n * n.sqrt() + 20.0 * m > MOST_MESSAGES)
        .then_some("Simulating the messages of a network this large may take minutes, so try two-ecss.")
}

/// It sends few messages, but every vertex lists the cuts by itself.
pub(super) fn k_ecss(graph: &Graph, options: &Options) -> Warning {
    ((options.number(&K) - 1.0) * size(graph).0.powi(3) / 8.0 > MOST_MESSAGES)
        .then_some("Listing every smallest cut at every vertex may take minutes, so try k-ecss.")
}

pub(super) fn three_ecss(graph: &Graph, _: &Options) -> Warning {
    let (n, m) = size(graph);
    (8.0 * n.sqrt() * m * f64::from(tree_height(graph)) > MOST_MESSAGES)
        .then_some("Exchanging tree paths after each addition may take minutes, so try three-ecss.")
}

pub(super) fn cycles(graph: &Graph, _: &Options) -> Warning {
    let (n, m) = size(graph);
    (12.0 * m * libm::log2(n) > MOST_MESSAGES).then_some(
        "Simulating the messages of this many edges may take minutes, so try the same algorithm without messages.",
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Run;
    use crate::catalog::cost_warning;

    /// Each vertex is joined to the next `reach`.
    fn ring(size: u32, reach: u32) -> Graph {
        let edges = (0..size).flat_map(|at| (1..=reach).map(move |step| (at, (at + step) % size, 1.0)));
        Graph::new((0..size).map(|_| ""), edges).unwrap()
    }

    #[test]
    fn each_long_simulation_warns_and_a_shorter_one_does_not() {
        for (id, [short, long], reach) in [
            ("congest-gather", [8000, 20_000], 2),
            ("congest-two-ecss", [8000, 20_000], 2),
            ("congest-k-ecss", [200, 500], 5),
            ("congest-three-ecss", [800, 1400], 2),
            ("congest-cycle-cover", [2000, 9000], 80),
            ("congest-decomposition", [2000, 9000], 80),
        ] {
            let options = Options::new().with("k", 10);
            let warns = [short, long].map(|size| cost_warning(&ring(size, reach), id, &options).is_some());
            assert_eq!(warns, [false, true], "{id}");
        }
    }

    #[test]
    fn gathering_sends_about_as_many_messages_as_its_warning_reckons() {
        let graph = ring(400, 2);
        let messages = Run::new(&graph, "congest-gather", &Options::new()).unwrap().finish().messages;
        assert!((0.5..1.5).contains(&(messages.unwrap() as f64 / (2.0 * least_messages(&graph) as f64))));
    }
}
