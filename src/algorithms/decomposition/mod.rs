//! Short cycle decompositions: edge-disjoint short cycles, and a few edges left over.

mod balls;
pub(crate) mod dense_hybrid;
pub(crate) mod faster_longer_cycles;
mod inner_edges;
pub(crate) mod low_diameter;
pub(crate) mod naive;
pub(crate) mod shortest_first;
pub(crate) mod via_cycle_cover;

use crate::check::{Check, cycles};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Tracer};
use crate::{Outcome, words};

pub(crate) const RETURN: Line = "return the cycles and the leftover edges";

#[derive(Default)]
pub(crate) struct Decomposition {
    pub cycles: Vec<Vec<EdgeId>>,
    pub leftover: Vec<EdgeId>,
}

/// A bound, as a formula and as its value for one graph.
pub(crate) struct Promise(pub &'static str, pub f64);

impl Promise {
    /// The length that a graph of minimum degree 3 guarantees. A loop needs 1 even when n is 1.
    fn two_log_n(graph: &Graph) -> Self {
        Self("2 log n", (2.0 * libm::log2(graph.vertex_count() as f64)).max(1.0))
    }
}

impl Decomposition {
    /// Reports the last step and checks the result. `why_none` explains a run that found no cycle.
    pub async fn conclude(
        self,
        graph: &Graph,
        tracer: &Tracer,
        [length, leftover]: [Promise; 2],
        why_none: &str,
    ) -> Outcome {
        let few =
            cycles::leftover(graph.shape(), &self.leftover, &format!("at most {}", leftover.0), leftover.1);
        self.conclude_checked(graph, tracer, length, few, why_none).await
    }

    /// As [`Self::conclude`], with the algorithm's own check on the `leftover`.
    async fn conclude_checked(
        self,
        graph: &Graph,
        tracer: &Tracer,
        length: Promise,
        leftover: Check,
        why_none: &str,
    ) -> Outcome {
        tracer.step(RETURN, || (Event::Done, self.summary(graph))).await;
        let shape = graph.shape();
        let checks = vec![
            cycles::longest(shape, &self.cycles, &format!("at most {}", length.0), length.1),
            leftover,
            cycles::all_simple(shape, &self.cycles),
            cycles::partition(shape, &self.cycles, &self.leftover),
        ];
        let remark = self.cycles.is_empty().then(|| graph.why_acyclic().unwrap_or(why_none).to_owned());
        Outcome {
            cycles: Some(self.cycles),
            leftover: Some(self.leftover),
            operations: Some(tracer.operations()),
            remark,
            checks,
            ..Outcome::default()
        }
    }

    fn summary(&self, graph: &Graph) -> String {
        let leftover = self.leftover.len();
        let rest =
            format!("{} {} left over", words::count(leftover, "edge"), words::agree(leftover, "is", "are"));
        match self.cycles.iter().map(Vec::len).max() {
            None => format!("Done. No cycle was found, and {rest}."),
            Some(longest) => format!(
                "Done. {}, none longer than {longest}, {} {} of the {}; {rest}.",
                words::count(self.cycles.len(), "cycle"),
                words::agree(self.cycles.len(), "holds", "hold"),
                words::grouped(graph.edge_count() - leftover),
                words::count(graph.edge_count(), "edge"),
            ),
        }
    }
}

/// Reports that all the remaining `edges` are left over. `reason` is a sentence without its full stop.
pub(crate) async fn leave_over(edges: &[EdgeId], line: Line, reason: &str, tracer: &Tracer) {
    if !edges.is_empty() {
        let verdict = words::agree(edges.len(), "is", "are");
        let narration = || format!("{reason}. {} {verdict} left over.", words::count(edges.len(), "edge"));
        tracer
            .step(line, || {
                (
                    Event::Leftover { edges: edges.to_vec(), replaces: edges.to_vec(), vertices: vec![] },
                    narration(),
                )
            })
            .await;
    }
}
