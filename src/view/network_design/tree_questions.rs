//! Which edge joins the tree, which is rated best, whom does an edge vote for, and does a candidate join?

use super::cards::has_votes;
use crate::algorithms::network_design::tap;
use crate::algorithms::network_design::tap::VOTE_SHARE;
use crate::graph::{DisjointSets, EdgeId, SharedSort};
use crate::trace::{Candidate, Event, Vote};
use crate::view::exercise::{Answers, Exercise, shuffled};
use crate::view::scene::{Register, Role, Scene, Subject};
use crate::words;

/// How many votes and candidates are looked through for a contested tree edge.
const MOST_COMPARED: usize = 200;

/// Kruskal's algorithm may take any of the lightest edges between two parts.
pub(crate) fn lightest(scene: &Scene, taken: EdgeId) -> Exercise<'_> {
    let graph = &scene.graph;
    let mut sets = DisjointSets::new(graph.vertex_count());
    for [u, v] in graph.shape().edges().filter(|&edge| scene.role(edge) == Role::Tree).map(|e| graph.ends(e))
    {
        sets.merge(u, v);
    }
    let parts: Vec<u32> = graph.shape().vertices().map(|vertex| sets.find(vertex)).collect();
    let mut others: Vec<_> = graph.shape().edges().filter(|&edge| scene.role(edge) != Role::Tree).collect();
    others.shared_sort_by(|&a, &b| graph.weight(a).total_cmp(&graph.weight(b)));
    let rule = move |edge| {
        let (name, [u, v]) = (graph.edge_name(edge), graph.ends(edge));
        let [weight, least] = [edge, taken].map(|edge| words::number(graph.weight(edge)));
        if scene.role(edge) == Role::Tree {
            (false, format!("{name} is in the tree already."))
        } else if parts[u as usize] == parts[v as usize] {
            (false, format!("The tree already connects the ends of {name}, so it would close a cycle."))
        } else if graph.weight(edge) > graph.weight(taken) {
            (false, format!("{name} weighs {weight}, and {} only {least}.", graph.edge_name(taken)))
        } else {
            (true, format!("{name} joins two parts, and no edge that does so weighs less than its {weight}."))
        }
    };
    Exercise {
        prompt: "Which edge can join the minimum spanning tree next?".to_owned(),
        hint: "It is a lightest one among those whose ends the thick edges do not connect yet.",
        subject: Subject::default(),
        answers: Answers::Edges(taken, others),
        rule: Box::new(rule),
    }
}

pub(crate) fn rating<'a>(scene: &'a Scene, candidates: &[Candidate]) -> Option<Exercise<'a>> {
    let forest = &scene.tree.as_ref()?.forest;
    let uncovered = move |edge| {
        let path = forest.path(scene.graph.ends(edge));
        path.into_iter().filter(|&edge| scene.role(edge) == Role::Uncovered).count() as u32
    };
    Some(most_cost_effective(scene, candidates[0], "uncovered tree edge", has_votes(scene), uncovered))
}

/// Any edge as good as `best` is right. Where ratings are `rounded`, so is any with the same power of 2.
pub(crate) fn most_cost_effective<'a>(
    scene: &'a Scene,
    best: Candidate,
    noun: &'static str,
    rounded: bool,
    uncovered: impl Fn(EdgeId) -> u32 + 'a,
) -> Exercise<'a> {
    let graph = &scene.graph;
    let others = shuffled(scene, graph.shape().edges().filter(|&edge| scene.role(edge) == Role::Plain));
    let score = move |edge, count: u32| match rounded {
        true => f64::from(tap::rating(count, graph.weight(edge))),
        false => f64::from(count) / graph.weight(edge),
    };
    let figures = move |edge, count: u32| {
        let weight = graph.weight(edge);
        format!("{count} ÷ {} = {}", words::number(weight), words::number(f64::from(count) / weight))
    };
    let bar = rounded.then(|| words::power_of_two(tap::rating(best.uncovered, graph.weight(best.edge)) - 1));
    let rule = move |edge| {
        let name = graph.edge_name(edge);
        if scene.role(edge) != Role::Plain {
            return (false, format!("{name} is in the network already."));
        }
        let count = uncovered(edge);
        if count == 0 {
            return (false, format!("{name} would cover no {noun}."));
        }
        let own =
            format!("{name} would cover {}: {}", words::count(count as usize, noun), figures(edge, count));
        let is_right = score(edge, count) >= score(best.edge, best.uncovered);
        let rival = format!("{} has {}", graph.edge_name(best.edge), figures(best.edge, best.uncovered));
        let verdict = match (&bar, is_right) {
            (Some(bar), true) => format!("That reaches {bar}, and no edge reaches twice that"),
            (Some(bar), false) => format!("That falls short of {bar}, while {rival}"),
            (None, true) => "No edge does better".to_owned(),
            (None, false) => rival,
        };
        (is_right, format!("{own}. {verdict}."))
    };
    let (question, hint) = match rounded {
        true => (
            "becomes a candidate",
            "Divide what an edge would newly cover by its weight. Round the best result down to one of …, ¼, ½, 1, 2, 4, …. Every edge that reaches that is a candidate.",
        ),
        false => ("is best", "Divide what an edge would newly cover by its weight. The greatest wins."),
    };
    Exercise {
        prompt: format!("To cover the {noun}s, which edge {question}?"),
        hint,
        subject: Subject::default(),
        answers: Answers::Edges(best.edge, others),
        rule: Box::new(rule),
    }
}

/// Asks about the tree edge that has most candidates to choose from, and if it can one that not all cover.
pub(crate) fn vote<'a>(scene: &'a Scene, votes: &[Vote]) -> Option<Exercise<'a>> {
    let Some(Event::Numbers { numbers }) = scene.remembered(Register::NumbersStep) else { return None };
    let (graph, forest) = (&scene.graph, &scene.tree.as_ref()?.forest);
    let ranges = forest.subtree_ranges();
    let covers = move |candidate: EdgeId, tree_edge: EdgeId| {
        let lower =
            graph.ends(tree_edge).map(|end| &ranges[end as usize]).into_iter().min_by_key(|r| r.len());
        let [u, v] =
            graph.ends(candidate).map(|end| lower.is_some_and(|r| r.contains(&ranges[end as usize].start)));
        u != v
    };
    let interest = |vote: &&Vote| {
        let rivals = numbers.iter().take(MOST_COMPARED).filter(|draw| covers(draw.candidate, vote.tree_edge));
        let rivals = rivals.count();
        (rivals > 1, vote.candidate != numbers[0].candidate, rivals)
    };
    let &Vote { tree_edge, candidate } = votes.iter().take(MOST_COMPARED).max_by_key(interest)?;
    // The picture shows three decimals, so a draw that differs only after those cannot be told apart.
    let drawn =
        |edge| numbers.iter().find(|draw| draw.candidate == edge).map(|draw| format!("{:.3}", draw.number));
    let (voter, least) = (graph.edge_name(tree_edge), drawn(candidate)?);
    let prompt = format!("Whom does the tree edge {voter} vote for?");
    let rule = move |edge| {
        let name = graph.edge_name(edge);
        match drawn(edge) {
            None => (false, format!("{name} is not a candidate in this iteration.")),
            Some(_) if !covers(edge, tree_edge) => (
                false,
                format!(
                    "{voter} is not on the tree path between the ends of {name}, so that would not cover it."
                ),
            ),
            Some(number) if number == least => (
                true,
                format!("{name} covers {voter}, and no candidate that does so drew less than its {least}."),
            ),
            Some(number) => {
                let winner = graph.edge_name(candidate);
                (
                    false,
                    format!(
                        "{name} covers {voter} and drew {number}, but {winner} covers it too and drew {least}."
                    ),
                )
            }
        }
    };
    Some(Exercise {
        prompt,
        hint: "Among the candidates whose tree path it lies on, it votes for the one that drew the smallest number.",
        subject: Subject::links(&[tree_edge]),
        answers: Answers::Edges(candidate, numbers.iter().map(|draw| draw.candidate).collect()),
        rule: Box::new(rule),
    })
}

/// Asked only near the threshold. Anyone can see that most of the votes are enough.
pub(crate) fn tally(
    scene: &Scene,
    candidate: EdgeId,
    [votes, uncovered]: [u32; 2],
    joins: bool,
) -> Option<Exercise<'_>> {
    if votes * VOTE_SHARE > 2 * uncovered {
        return None;
    }
    let name = scene.graph.edge_name(candidate);
    let prompt =
        format!("{name} got {votes} of {}. Does it join?", words::count(uncovered as usize, "possible vote"));
    let needed = words::count(uncovered.div_ceil(VOTE_SHARE) as usize, "vote");
    let reason = format!(
        "A candidate needs an eighth of the possible votes. For {name} that means {needed}, and it has {votes}."
    );
    let hint = "It needs at least an eighth of them.";
    Some(Exercise::yes_or_no(prompt, hint, Subject::links(&[candidate]), joins, reason))
}
