//! Weighted tree augmentation by voting, from §3 of Dory.
//!
//! Greedy set cover adds one most cost-effective edge at a time. To add many at once without paying
//! twice for the same tree edges, the nearly best edges draw random numbers, each uncovered tree edge
//! votes for the first candidate that covers it, and a candidate joins if enough of its path chose it.
//! The weight is within 16·H(n) of the optimum, after O(log² n) iterations of near-linear time.

use super::instance::{Augmentation, BOUND, Instance, Link, MARK, PRELUDE, Progress, REPEAT, RETURN};
use super::ratings::Ratings;
use super::spanning_tree::TreeChoice;
use super::{harmonic, require_costs};
use crate::check::{Check, design};
use crate::graph::{EdgeId, Graph, Random, VertexId};
use crate::trace::{Candidate, Draw, Event, Line, Tracer, Vote, Work};
use crate::{Error, Options, Outcome, words};

const RATE: Line = "  rate each edge: newly covered ÷ weight";
const NOMINATE: Line = "  candidates ← those in the top range [2^i, 2^(i+1))";
const DRAW: Line = "  each candidate draws a random number";
const VOTE: Line = "  each uncovered tree edge votes for the least number that covers it";
const TALLY: Line = "  add those with ≥ ⅛ of their possible votes";
const CHARGE: Line = "  (analysis) charge the winners' voters";
pub(super) const LOOP: &[Line] = &[REPEAT, RATE, NOMINATE, DRAW, VOTE, TALLY, MARK, CHARGE, BOUND];
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&["TAP(G, tree T)"], PRELUDE, LOOP, &[RETURN]];

/// A candidate joins with one vote for every so many uncovered edges on its path.
pub(crate) const VOTE_SHARE: u32 = 8;

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    let (choice, seed) = (TreeChoice::new(&graph, options)?, options.seed());
    Ok(Box::pin(async move {
        let (tree, tree_name) = choice.build(&graph);
        let instance = Instance::introduce(&graph, tree, tree_name, &tracer).await;
        let result = augment(&instance, seed, &tracer).await;
        let weight = graph.total_weight(&result.added);
        let mut checks = vec![design::approximation(
            weight,
            result.lower_bound,
            "at most 16·H(n)",
            16.0 * harmonic(&graph),
        )];
        checks.extend(charging_checks(&graph, &result));
        instance.conclude(result, checks, &tracer).await
    }))
}

/// Lemmas 3.5 and 3.6, which together give the approximation ratio.
pub(super) fn charging_checks(graph: &Graph, result: &Augmentation) -> [Check; 2] {
    let weight = graph.total_weight(&result.added);
    [
        Check::at_most(
            "Weight added: at most 8 times what the voters were charged",
            weight,
            8.0 * result.total_cost,
        ),
        Check::at_most(
            "Charges on an edge's path over its weight: at most 2·H(n)",
            result.overload,
            2.0 * harmonic(graph),
        ),
    ]
}

/// The exponent of the least power of two strictly above `uncovered / weight`.
/// Subtracting their bits is exact, where dividing could round across a power of two.
pub(crate) fn rating(uncovered: u32, weight: f64) -> i32 {
    // A subnormal weight has no exponent in its bits until it is scaled up.
    let scale = if weight < f64::MIN_POSITIVE { (1u64 << 52) as f64 } else { 1.0 };
    let bits = |value: f64| (value * scale).to_bits() as i64;
    ((bits(uncovered.into()) - bits(weight)) >> 52) as i32 + 1
}

/// A candidate's number depends on nothing but these, so any vertex could draw it by itself.
pub(crate) fn draw(seed: u64, iteration: u32, edge: EdgeId) -> u64 {
    Random::keyed(seed, &[iteration, edge]).bits()
}

struct Contender {
    link: Link,
    uncovered: u32,
    number: u64,
    /// The tree edges that voted for it, by their lower ends.
    voters: Vec<VertexId>,
}

pub(super) async fn augment(instance: &Instance<'_>, seed: u64, tracer: &Tracer) -> Augmentation {
    instance.complete(cover(instance, seed, tracer).await, tracer).await
}

/// As [`augment`], without the lower bound.
pub(super) async fn cover<'a>(instance: &'a Instance<'_>, seed: u64, tracer: &Tracer) -> Progress<'a> {
    let graph = instance.graph;
    let mut progress = instance.begin_with_free_edges(tracer).await;
    let mut ratings = Ratings::new(instance, &progress.uncovered);
    while progress.uncovered.count > 0 {
        let tracer = instance.iterate(&mut progress, tracer).await;

        let (top_rating, best) = ratings.top(&progress.uncovered);
        let mut contenders: Vec<_> = best
            .map(|(link, uncovered)| Contender { link, uncovered, number: 0, voters: Vec::new() })
            .collect();
        tracer.step(NOMINATE, || describe_candidates(graph, top_rating, &contenders)).await;

        for contender in &mut contenders {
            contender.number = draw(seed, progress.iterations, contender.link.edge);
        }
        contenders.sort_unstable_by_key(|contender| (contender.number, contender.link.edge));
        tracer.step(DRAW, || describe_numbers(graph, &contenders)).await;

        let mut undecided = progress.uncovered.clone();
        for Contender { link, voters, .. } in &mut contenders {
            undecided.take_path(link, |voter| voters.push(voter));
        }
        tracer.step(VOTE, || describe_votes(instance, &contenders)).await;

        let (winners, charged) = tally(graph, contenders, &mut progress, &tracer).await;
        instance.add(&winners, &mut progress, MARK, &tracer).await;
        tracer.step(CHARGE, || describe_charges(instance, &progress, &charged)).await;
    }
    progress
}

/// Returns the links that join, and their voters, whom it charges.
async fn tally(
    graph: &Graph,
    contenders: Vec<Contender>,
    progress: &mut Progress<'_>,
    tracer: &Tracer,
) -> (Vec<Link>, Vec<VertexId>) {
    let (mut winners, mut charged, mut ignored) = (Vec::new(), Vec::new(), Vec::new());
    for Contender { link, uncovered, voters, .. } in contenders {
        let votes = voters.len() as u32;
        if votes == 0 {
            ignored.push(link.edge);
            continue;
        }
        let joins = votes * VOTE_SHARE >= uncovered;
        if joins {
            winners.push(link);
            charged.extend(&voters);
            voters
                .iter()
                .for_each(|&voter| progress.costs[voter as usize] = link.weight / f64::from(uncovered));
        }
        let narration = || {
            let verdict = if joins {
                "at least an eighth, so it joins"
            } else {
                "less than an eighth, so it stays out"
            };
            format!(
                "{} got {votes} of {}, {verdict}.",
                graph.edge_name(link.edge),
                words::count(uncovered as usize, "vote")
            )
        };
        tracer
            .step(TALLY, || (Event::Tally { candidate: link.edge, votes, uncovered, joins }, narration()))
            .await;
    }
    if !ignored.is_empty() {
        let describe = || {
            let verdict = words::agree(ignored.len(), "it stays", "they stay");
            let names = graph.edge_names(&ignored);
            let narration = format!(
                "{names} got no votes, so {verdict} out: every possible voter chose a rival with a smaller number."
            );
            (Event::Rejected { edges: ignored }, narration)
        };
        tracer.step(TALLY, describe).await;
    }
    (winners, charged)
}

fn describe_charges(instance: &Instance, progress: &Progress, charged: &[VertexId]) -> (Event, String) {
    let (total, overload) = instance.audit(&progress.costs);
    let lower_bound = if overload > 0.0 { total / overload } else { 0.0 };
    let narration = format!(
        "Each voter for a winner is charged its price: its weight per newly covered edge. The charges so far sum to {}, at least an eighth of the {} spent. They show that no solution costs less than {}.",
        words::number(total),
        words::number(instance.graph.total_weight(&progress.added)),
        words::number(lower_bound),
    );
    (
        Event::Charges {
            charges: instance.charges(&progress.costs, charged.iter().copied()),
            total,
            lower_bound,
        },
        narration,
    )
}

fn describe_candidates(graph: &Graph, rating: i32, contenders: &[Contender]) -> (Event, String) {
    let Contender { link, uncovered, .. } = contenders[0];

    let narration = format!(
        "{} would cover {} at weight {}, or {} per unit of weight. No edge reaches {}, so all that reach {} are nearly the best. That makes {}.",
        graph.edge_name(link.edge),
        words::count(uncovered as usize, "uncovered tree edge"),
        words::number(link.weight),
        words::number(f64::from(uncovered) / link.weight),
        words::power_of_two(rating),
        words::power_of_two(rating - 1),
        words::count(contenders.len(), "candidate"),
    );
    let candidates =
        contenders.iter().map(|each| Candidate { edge: each.link.edge, uncovered: each.uncovered });
    (Event::Candidates { candidates: candidates.collect() }, narration)
}

fn describe_numbers(graph: &Graph, contenders: &[Contender]) -> (Event, String) {
    let as_draw =
        |each: &Contender| Draw { candidate: each.link.edge, number: Random::as_fraction(each.number) };
    let numbers: Vec<Draw> = contenders.iter().map(as_draw).collect();
    let (first, least) = (graph.edge_name(numbers[0].candidate), numbers[0].number);
    let narration = match numbers.len() {
        1 => format!("{first} draws {least:.3}. With no rival, its number does not matter."),
        _ => format!(
            "Adding all the candidates could pay for the same tree edges many times, so each draws a random number. The smallest is {least:.3}, drawn by {first}."
        ),
    };
    (Event::Numbers { numbers }, narration)
}

fn describe_votes(instance: &Instance, contenders: &[Contender]) -> (Event, String) {
    let votes_for = |each: &Contender| {
        let vote = |&voter: &VertexId| Vote {
            tree_edge: instance.forest.parent_edge(voter),
            candidate: each.link.edge,
        };
        each.voters.iter().map(vote).collect::<Vec<_>>()
    };
    let votes: Vec<Vote> = contenders.iter().flat_map(votes_for).collect();
    let narration = format!(
        "{} {} on a candidate's path. {} for the smallest number among the candidates that cover it.",
        words::count(votes.len(), "uncovered tree edge"),
        words::agree(votes.len(), "lies", "lie"),
        words::agree(votes.len(), "It votes", "Each votes"),
    );
    (Event::Votes { votes }, narration)
}

#[cfg(test)]
mod tests {
    use super::rating;

    #[test]
    fn ratings_lie_strictly_above_the_ratio() {
        assert_eq!(
            [rating(1, 1.0), rating(3, 1.0), rating(4, 1.0), rating(1, 8.0), rating(1, 9.0)],
            [1, 2, 3, -2, -3]
        );
        assert_eq!([rating(1, 5e-324), rating(3, 1.5e-323), rating(1, f64::MAX)], [1075, 1075, -1023]);
        assert_eq!([rating(3, 3f64.next_up()), rating(3, 3.0)], [0, 1]);
    }
}
