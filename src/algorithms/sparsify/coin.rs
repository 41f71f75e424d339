//! The coin that is tossed on a cycle.
//!
//! The cycle's edges form two teams. One gains some weight on every edge and the other loses as much,
//! which is all that its lightest edge has. The odds make each edge's mean change 0. With equal weights
//! the coin is fair, one team doubles and the other vanishes.

use crate::graph::{EdgeId, Graph, Random};
use crate::trace::Event;
use crate::words;

/// What is left of a weight is rounding if it is less than this share of what was taken.
const CRUMB: f64 = 1e-13;

pub(super) struct Coin {
    pub cycle: Vec<EdgeId>,
    is_directed: bool,
    gains_on_heads: Vec<bool>,
    /// The weight that moves on heads, and on tails.
    stakes: [f64; 2],
}

impl Coin {
    /// The teams are alternate edges, or if `is_directed` the arcs that point each way round.
    pub fn new(graph: &Graph, cycle: Vec<EdgeId>, weights: &[f64], is_directed: bool) -> Self {
        let tails = graph.shape().vertices_along(graph.shape().start_of(&cycle), &cycle);
        let gains = |(index, &edge): (usize, &EdgeId)| {
            if is_directed { graph.ends(edge)[0] == tails[index] } else { index.is_multiple_of(2) }
        };
        let gains_on_heads: Vec<bool> = cycle.iter().enumerate().map(gains).collect();
        let lightest = |team: bool| {
            let members = cycle.iter().zip(&gains_on_heads).filter(|(_, gains)| **gains == team);
            members.map(|(&edge, _)| weights[edge as usize]).reduce(f64::min)
        };
        // Where all arcs point the same way, the one team stands to gain what it stands to lose.
        let stakes = [false, true].map(|team| lightest(team).or(lightest(!team)).unwrap_or(0.0));
        Self { cycle, is_directed, gains_on_heads, stakes }
    }

    /// The variance of each edge's change.
    pub fn variance(&self) -> f64 {
        self.stakes[0] * self.stakes[1]
    }

    fn chance_of_heads(&self) -> f64 {
        self.stakes[1] / (self.stakes[0] + self.stakes[1])
    }

    /// Changes the weights, and returns whether it fell heads.
    pub fn toss(&self, weights: &mut [f64], random: &mut Random) -> bool {
        let heads = random.fraction() < self.chance_of_heads();
        let stake = self.stakes[usize::from(!heads)];
        for (&edge, &gains) in self.cycle.iter().zip(&self.gains_on_heads) {
            let changed = weights[edge as usize] + if gains == heads { stake } else { -stake };
            weights[edge as usize] = if changed > CRUMB * stake { changed } else { 0.0 };
        }
        heads
    }

    pub fn describe(&self, graph: &Graph, heads: bool, weights: &[f64]) -> (Event, String) {
        let (stake, chance) = (self.stakes[usize::from(!heads)], self.chance_of_heads());
        let team = |gains: bool| -> Vec<EdgeId> {
            let members = self.cycle.iter().zip(&self.gains_on_heads);
            members.filter(|(_, on_heads)| (**on_heads == heads) == gains).map(|(&edge, _)| edge).collect()
        };
        let (gone, lighter): (Vec<_>, Vec<_>) =
            team(false).iter().partition(|&&edge| weights[edge as usize] == 0.0);
        let (heavier, amount) = (team(true), words::number(stake));
        let gain = if heavier.iter().all(|&edge| weights[edge as usize] == 2.0 * stake) {
            ["doubles".to_owned(), "double".to_owned()]
        } else {
            [format!("gains {amount}"), format!("gain {amount}")]
        };
        let fates = [
            (heavier, gain),
            (lighter, [format!("loses {amount}"), format!("lose {amount}")]),
            (gone, ["vanishes".to_owned(), "vanish".to_owned()]),
        ];
        let clause = |(edges, [one, many]): &(Vec<EdgeId>, [String; 2])| {
            format!("{} {}", graph.edge_names(edges), words::agree(edges.len(), one, many))
        };
        let clauses: Vec<String> = fates.iter().filter(|(edges, _)| !edges.is_empty()).map(clause).collect();
        let odds = match if heads { chance } else { 1.0 - chance } {
            0.5 => String::new(),
            chance => format!(", by a chance of {} that suits the unequal weights", words::number(chance)),
        };
        let narration = format!(
            "{} on {}{odds}: {}. {}.",
            if heads { "Heads" } else { "Tails" },
            graph.cycle_name(&self.cycle),
            clauses.join("; "),
            if self.is_directed {
                "Every vertex stays balanced"
            } else {
                "No vertex's weighted degree changes"
            }
        );
        let weights = self.cycle.iter().map(|&edge| weights[edge as usize]).collect();
        (Event::Coin { cycle: self.cycle.clone(), heads, weights }, narration)
    }
}
