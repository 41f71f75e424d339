//! Which links to add to a network: the cheapest that can be found, beside those that Dory's algorithm adds.

use super::weak_spots::WeakSpots;
use crate::algorithms::network_design::task::EXISTING;
use crate::algorithms::network_design::{K, Task, best_design};
use crate::catalog::Run;
use crate::graph::{Coordinates, EdgeId, Graph, Parts, SharedSort, Status, VertexId, cuts};
use crate::{Error, Options, Outcome, words};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// With more sites, all pairs are more than the search can go through in seconds.
const MOST_SITES_FOR_ALL_PAIRS: usize = 200;
const FEWEST_NEAREST: usize = 8;
/// The nearest are doubled until they are enough, or this many.
const MOST_CANDIDATES: usize = 200_000;

/// What the user asks for. A link is named by its ends.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub(crate) struct Wishes {
    pub k: u32,
    pub fixed: Vec<[u32; 2]>,
    pub forbidden: Vec<[u32; 2]>,
    #[tsify(optional)]
    pub nearest: Option<usize>,
}

pub(crate) struct Plan {
    /// The network and its candidates, each with its status. Forbidden ones are left out.
    pub choice: Graph,
    forbidden: Vec<([VertexId; 2], f64)>,
    /// The cheapest, and Dory's unless the graph is too large for it.
    pub proposals: Vec<Proposal>,
    /// Where candidates and costs come from.
    pub notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Proposal {
    pub title: &'static str,
    /// The run that finds it.
    pub algorithm: &'static str,
    /// The fixed ones first, and then from long to short.
    pub links: Vec<NewLink>,
    /// "6 links, 834.5 km".
    pub summary: String,
    /// How good that is.
    pub verdict: String,
    /// What can still split the network.
    pub cautions: Vec<String>,
    #[serde(skip)]
    pub outcome: Outcome,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct NewLink {
    #[serde(skip)]
    edge: EdgeId,
    pub ends: [u32; 2],
    pub name: String,
    pub cost: String,
    pub is_fixed: bool,
}

/// `progress` hears the share of the search's budget that is spent.
pub(crate) fn strengthen(
    graph: &Graph,
    wishes: &Wishes,
    mut progress: impl FnMut(f64),
) -> Result<Plan, Error> {
    let asked = Options::new().with(K.name, wishes.k);
    asked.validate(&[K], &[])?;
    let (all, mut notes) = candidates(graph, wishes)?;
    let choice = allowed(&all);
    let forbidden = all
        .with_status(&[Status::Forbidden])
        .into_iter()
        .map(|edge| (all.ends(edge), all.weight(edge)))
        .collect();
    let unit = if graph.statuses().is_empty() && graph.coordinates() == Coordinates::Geographic {
        " km"
    } else {
        ""
    };
    let options = asked.with(EXISTING.name, choice.with_status(&[Status::Built, Status::Fixed]));

    let best = best_design::finish(&Task::new(&choice, wishes.k, &options)?, &mut progress);
    let fixed = choice.total_weight(&choice.with_status(&[Status::Fixed]));
    let total = |outcome: &Outcome| fixed + outcome.weight.unwrap_or(0.0);
    let (least, bound) = (total(&best), fixed + best.lower_bound.unwrap_or(0.0));
    let offered = words::count(choice.with_status(&[Status::Offered]).len(), "candidate");
    let proof = match best.optimal {
        _ if best.added.as_deref() == Some(&[]) => "No other link is needed, or would help.".to_owned(),
        Some(true) => format!(
            "Proved: no choice among the {offered} does it for less. The search's lower bound has met this total."
        ),
        _ => format!(
            "Not proved: the search ran out of budget. No choice among the {offered} costs less than {}{unit}, a gap of {}.",
            words::number(bound),
            words::excess(least, bound)
        ),
    };
    let title = if best.optimal == Some(true) { "The cheapest" } else { "The cheapest found" };
    let mut proposals = vec![propose(&choice, [title, "best-design"], best, proof, unit)];

    let id = if wishes.k == 2 { "two-ecss" } else { "k-ecss" };
    match Run::new(&choice, id, &options) {
        Ok(run) => {
            let outcome = run.into_outcome();
            let verdict = match total(&outcome) {
                cost if cost > least * (1.0 + 1e-9) && least > 0.0 => {
                    format!("{} more", words::excess(cost, least))
                }
                cost if cost > least * (1.0 + 1e-9) => "more".to_owned(),
                _ => "no more".to_owned(),
            };
            let verdict = format!(
                "This costs {verdict}. It is an approximation, made so that a network can run it with no computer seeing the whole."
            );
            proposals.push(propose(&choice, ["Dory's algorithm", id], outcome, verdict, unit));
        }
        Err(refusal) => notes.push(format!("Dory's algorithm is left out. {refusal}")),
    }
    Ok(Plan { choice, forbidden, proposals, notes })
}

/// Every link that is built or could be, with its status, and notes on them.
fn candidates(graph: &Graph, wishes: &Wishes) -> Result<(Graph, Vec<String>), Error> {
    let size = graph.vertex_count();
    if let Some(end) =
        wishes.fixed.iter().chain(&wishes.forbidden).flatten().find(|&&end| end as usize >= size)
    {
        return Err(Error::Options(format!("A link ends at vertex {end}, which does not exist.")));
    }
    if !graph.statuses().is_empty() {
        let note =
            "The candidates are the edges that are not marked as built, and their weights are their costs.";
        return Ok((with_wishes(graph.to_parts(), wishes), vec![note.to_owned()]));
    }
    let mut nearest = wishes.nearest.or((size > MOST_SITES_FOR_ALL_PAIRS).then_some(FEWEST_NEAREST));
    loop {
        let mut parts = graph.with_pairs(nearest, &[&wishes.fixed[..], &wishes.forbidden].concat())?;
        parts.statuses = vec![Status::Offered; parts.ends.len()];
        parts.statuses[..graph.edge_count()].fill(Status::Built);
        let all = with_wishes(parts, wishes);
        nearest = nearest.filter(|&count| count + 1 < size);
        let may_double =
            wishes.nearest.is_none() && nearest.is_some() && 2 * all.edge_count() < MOST_CANDIDATES;
        if may_double && cuts::smallest_cut(allowed(&all).shape(), wishes.k as usize).is_some() {
            nearest = nearest.map(|count| 2 * count);
            continue;
        }
        let scope = match nearest {
            None => "Every pair of sites that has no link is a candidate.".to_owned(),
            Some(count) => format!(
                "The candidates join each site to its {count} nearest. What is cheapest is so among those, not among all pairs."
            ),
        };
        let notes = [&[scope], all.notes()].concat();
        return Ok((all, notes));
    }
}

fn allowed(all: &Graph) -> Graph {
    all.marked(|edge| Some(all.statuses()[edge as usize]).filter(|&status| status != Status::Forbidden))
}

fn with_wishes(mut parts: Parts, wishes: &Wishes) -> Graph {
    for (&[u, v], status) in parts.ends.iter().zip(&mut parts.statuses) {
        for (pairs, wish) in [(&wishes.fixed, Status::Fixed), (&wishes.forbidden, Status::Forbidden)] {
            if *status != Status::Built && (pairs.contains(&[u, v]) || pairs.contains(&[v, u])) {
                *status = wish;
            }
        }
    }
    Graph::from_parts(parts)
}

fn propose(
    choice: &Graph,
    [title, algorithm]: [&'static str; 2],
    outcome: Outcome,
    verdict: String,
    unit: &str,
) -> Proposal {
    let mut added = outcome.added.clone().unwrap_or_default();
    added.shared_sort_by(|&a, &b| choice.weight(b).total_cmp(&choice.weight(a)));
    let new = [choice.with_status(&[Status::Fixed]), added].concat();
    let link = |&edge: &EdgeId| NewLink {
        edge,
        ends: choice.ends(edge),
        name: choice.pair_name(choice.ends(edge)),
        cost: words::number(choice.weight(edge)) + unit,
        is_fixed: choice.statuses()[edge as usize] == Status::Fixed,
    };
    let summary = match (new.len(), words::number(choice.total_weight(&new))) {
        (0, _) => "no new link".to_owned(),
        (count, total) if unit.is_empty() => {
            format!("{}, at a cost of {total}", words::count(count, "new link"))
        }
        (count, total) => format!("{}, {total}{unit}", words::count(count, "new link")),
    };
    let spots = WeakSpots::of(choice.shape(), outcome.edges.as_deref().unwrap_or_default());
    let sites = match spots.cut_vertices.len() {
        0 if spots.components > 1 => None,
        0 => Some("No one site's failure splits it.".to_owned()),
        1 => Some(format!(
            "The failure of the site {} still splits it.",
            choice.vertex_names(&spots.cut_vertices)
        )),
        _ => Some(format!(
            "The failure of any one of {} still splits it.",
            choice.vertex_names(&spots.cut_vertices)
        )),
    };
    let cautions = outcome.remark.iter().cloned().chain(sites).collect();
    Proposal { title, algorithm, links: new.iter().map(link).collect(), summary, verdict, cautions, outcome }
}

impl Plan {
    /// The built links, then a proposal's, and then the forbidden ones.
    pub fn network(&self, proposal: &Proposal) -> Graph {
        let (choice, status) = (&self.choice, |edge: EdgeId| self.choice.statuses()[edge as usize]);
        let mut parts =
            choice.marked(|edge| Some(status(edge)).filter(|&each| each == Status::Built)).to_parts();
        let new = proposal.links.iter().map(|link| (link.ends, choice.weight(link.edge), status(link.edge)));
        let forbidden = self.forbidden.iter().map(|&(ends, weight)| (ends, weight, Status::Forbidden));
        for (ends, weight, status) in new.chain(forbidden) {
            parts.ends.push(ends);
            parts.weights.push(weight);
            parts.statuses.push(status);
        }
        Graph::from_parts(parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ParseOptions;

    fn plan(text: &str, k: u32, fixed: &[[u32; 2]], forbidden: &[[u32; 2]]) -> Plan {
        let wishes = Wishes { k, fixed: fixed.to_vec(), forbidden: forbidden.to_vec(), nearest: None };
        strengthen(&Graph::parse(text, &ParseOptions::default()).unwrap(), &wishes, |_| {}).unwrap()
    }

    fn names(plan: &Plan) -> Vec<&str> {
        plan.proposals[0].links.iter().map(|link| link.name.as_str()).collect()
    }

    const RECTANGLE: &str = "name,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3";

    #[test]
    fn forbidden_links_stay_out_and_fixed_ones_are_paid_for() {
        assert_eq!(plan(RECTANGLE, 2, &[], &[]).proposals[0].summary, "4 new links, at a cost of 14");
        let forbidding = plan(RECTANGLE, 2, &[], &[[1, 0]]);
        assert_eq!(names(&forbidding), ["a–c", "b–d", "a–d", "b–c"]);
        let network = forbidding.network(&forbidding.proposals[0]);
        assert_eq!((network.with_status(&[Status::Forbidden]), network.ends(4)), (vec![4], [0, 1]));
        let fixing = plan(RECTANGLE, 2, &[[2, 0]], &[]);
        assert_eq!(
            (names(&fixing)[0], fixing.proposals[0].summary.as_str()),
            ("a–c", "4 new links, at a cost of 16")
        );
    }

    #[test]
    fn a_column_gives_the_candidates_and_what_stays_weak_is_said() {
        let text = "from,to,cost,built\na,b,9,yes\nb,c,9,yes\nc,d,9,yes\na,c,2,no\nb,c,1,no\na,b,4,no";
        let plan = plan(text, 2, &[], &[]);
        assert_eq!(names(&plan), ["a–c"]);
        let cautions = [
            "Even with every candidate, losing c–d cuts off d.",
            "The failure of the site c still splits it.",
        ];
        assert_eq!(plan.proposals[0].cautions, cautions);
    }

    #[test]
    fn the_nearest_are_doubled_until_far_groups_can_be_joined() {
        for (size, scope) in [(200, "Every pair"), (204, "its 16 nearest")] {
            let sites =
                (0..size).map(|site| format!("\ns{site},{},{}", site / 12 * 1000 + site % 4, site % 12 / 4));
            let graph =
                Graph::parse(format!("name,x,y{}", sites.collect::<String>()), &ParseOptions::default());
            let wishes = Wishes { k: 2, fixed: Vec::new(), forbidden: Vec::new(), nearest: None };
            let (all, notes) = candidates(&graph.unwrap(), &wishes).unwrap();
            assert!(notes[0].contains(scope) && cuts::smallest_cut(all.shape(), 2).is_none(), "{notes:?}");
        }
    }
}
