//! Putting a finished design or cover to the test, beside its plain baseline.

use super::draw::Difference;
use super::timeline::Timeline;
use crate::algorithms::network_design::spanning_tree;
use crate::analysis::detours::Detours;
use crate::analysis::outage::Outage;
use crate::catalog::Output;
use crate::graph::EdgeId;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct FailureTest {
    failed: Vec<u32>,
    shows_baseline: bool,
    /// With this, every edge of a cover sends its message round, and none counts as failed.
    #[tsify(optional)]
    round: Option<u32>,
}

#[derive(Default, Serialize, Tsify)]
pub(crate) struct Damage {
    /// On the baseline, and on the result.
    verdicts: [String; 2],
    /// How many rounds the messages take in the one that is shown.
    rounds: u32,
}

impl Timeline {
    /// What to draw, and what to say.
    pub fn test(&self, test: &FailureTest) -> Option<(Option<Outage>, Damage)> {
        let (graph, outcome, shown) = (&self.scene.graph, self.outcome()?, usize::from(!test.shows_baseline));
        if let Some(cycles) = outcome.cycles.as_ref().filter(|_| outcome.congestion.is_some()) {
            let covers = self
                .detours
                .get_or_init(|| [Detours::fundamental(graph.shape()), Some(Detours::new(cycles.clone()))]);
            let judge = |cover: &Option<Detours>| match (cover, test.round) {
                (None, _) => (0, "They are too long to list for this graph.".to_owned()),
                (Some(cover), None) => (0, cover.verdict(graph, &test.failed)),
                (Some(cover), Some(_)) => cover.rounds(graph.shape()),
            };
            let outage = covers[shown].as_ref().and_then(|cover| match test.round {
                None => Some(Outage::of_cover(graph, cover, &test.failed)),
                Some(round) => cover.traffic(graph.shape(), round).map(Outage::of_traffic),
            });
            let judged = covers.each_ref().map(judge);
            return Some((outage, Damage { rounds: judged[shown].0, verdicts: judged.map(|each| each.1) }));
        }
        let plain = self.scene.existing.clone().or_else(|| outcome.tree.clone());
        let plain = plain.unwrap_or_else(|| spanning_tree::lightest_with(graph, &[]));
        let outages = [plain, self.network()?].map(|edges| Outage::new(graph, &edges, &test.failed, &[]));
        let verdicts = outages.each_ref().map(|outage| outage.verdict(graph));
        Some((outages.into_iter().nth(shown), Damage { verdicts, rounds: 0 }))
    }

    /// All the edges of a finished design, in ascending order.
    fn network(&self) -> Option<Vec<EdgeId>> {
        let outcome = self.outcome()?;
        let tree = outcome.tree.as_deref().filter(|_| self.scene.gives(Output::Augmentation));
        let mut network = [outcome.edges.as_deref()?, tree.unwrap_or_default()].concat();
        network.sort_unstable();
        Some(network)
    }

    pub fn difference(&self, mut rival: Vec<EdgeId>) -> Option<Difference> {
        let own = self.network()?;
        rival.sort_unstable();
        let (shared, gained) = rival.iter().partition(|edge| own.binary_search(edge).is_ok());
        let spared = own.into_iter().filter(|edge| rival.binary_search(edge).is_err()).collect();
        Some(Difference { shared, gained, spared })
    }
}
