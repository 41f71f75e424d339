//! Trees, candidates and votes.

use super::{ballot, cut_questions, tree_questions};
use crate::catalog::Output;
use crate::graph::{EdgeId, Forest, Multigraph};
use crate::trace::event::AugmentationStep;
use crate::trace::{Event, Kind, Step};
use crate::view::counter::Counter;
use crate::view::draw::{
    Foreground, change_role, crumble, dot, entry, flash, glow, just_dropped, plant, tidy,
};
use crate::view::exercise::Topic;
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Register, Role, RootedTree, Scene, Sum};
use crate::words;

pub(crate) fn meaning<'q, 'a>(event: AugmentationStep, step: &Step, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        AugmentationStep::Existing { edges } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| scene.set_role(edges, Role::Built, 0))
            .takes_over(edges)
            .draws(|front| change_role(front, edges, Role::Plain, Role::Built))
            .headline(|_| format!("Built already: {}", words::count(edges.len(), "link")))
            .edges_are(edges, "Built already"),
        AugmentationStep::Dropped { edge: &edge, from_tree: &from_tree } => query
            .lasts(1.6, Tone::Gain)
            .changes(|scene| {
                scene.set_role(&[edge], Role::Plain, 0);
                let sum = if from_tree { Sum::TreeWeight } else { Sum::AddedWeight };
                scene.ledger.add_to_sum(sum, -scene.graph.weight(edge));
                scene.ledger.bump(Register::AddedEdges, -i32::from(!from_tree));
            })
            .draws(|front| {
                crumble(front, &[edge], front.frame.view.phase(0.1, 0.8));
                front.feature_ends(&[edge]);
            })
            .edges_are(&[edge], "Dropped")
            .legend(just_dropped),
        AugmentationStep::TreeEdge { edge } => query
            .lasts(0.7, Tone::Neutral)
            .changes(|scene| {
                scene.set_role(&[*edge], Role::Tree, 0);
                scene.ledger.add_to_sum(Sum::TreeWeight, scene.graph.weight(*edge));
            })
            .takes_over(&[*edge])
            .draws(|front| grow(front, *edge))
            .edges_are(&[*edge], "Joins the tree")
            .asks(Topic::SpanningTree, |scene| Some(tree_questions::lightest(scene, *edge))),
        AugmentationStep::SpanningTree { edges } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| {
                scene.forget_groups();
                set_tree(scene, edges, Role::Tree);
            })
            .takes_over(edges)
            .draws(|front| plant(front, edges)),
        AugmentationStep::Tree { edges } => query
            .lasts(2.4, Tone::Neutral)
            .changes(|scene| {
                set_tree(scene, edges, Role::Uncovered);
                let forest = hung_from_its_middle(scene.graph.shape(), edges);
                let places = if scene.can_move_vertices() { tidy(&forest) } else { Vec::new() };
                scene.tree = Some(RootedTree { forest, places });
            })
            .takes_over(edges)
            .draws(|front| change_role(front, edges, Role::Tree, Role::Uncovered))
            .edges_are(edges, "In the tree to augment"),
        AugmentationStep::Candidates { candidates } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                let edges: Vec<_> = candidates.iter().map(|each| each.edge).collect();
                scene.set_role(&edges, Role::Candidate, 0);
                scene.remember(Register::CandidatesStep);
                count_iterations(scene, step);
            })
            .part(|part| {
                candidates.iter().any(|each| each.edge == part.edge).then(|| "A candidate".to_owned())
            })
            .asks(Topic::Rating, |scene| match scene.gives(Output::CutCover) {
                true => cut_questions::rating(scene, candidates),
                false => tree_questions::rating(scene, candidates),
            }),
        AugmentationStep::Numbers { .. } => {
            query.lasts(2.0, Tone::Pending).changes(|scene| scene.remember(Register::NumbersStep))
        }
        AugmentationStep::Votes { votes } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| scene.remember(Register::VotesStep))
            .part(|part| {
                let vote = votes.iter().find(|vote| vote.tree_edge == part.edge)?;
                Some(format!("Votes for {}", part.scene.graph.edge_name(vote.candidate)))
            })
            .legend(|palette| [dot("vote (⅛ needed)", palette.pending)])
            .asks(Topic::Vote, |scene| tree_questions::vote(scene, votes)),
        AugmentationStep::Tally { candidate: &edge, votes, uncovered, joins: &joins } => query
            .lasts(2.0, if joins { Tone::Gain } else { Tone::Loss })
            .changes(
                |scene| if joins { add(scene, &[edge]) } else { scene.set_role(&[edge], Role::Plain, 0) },
            )
            .takes_over(&[edge])
            .draws(|front| ballot::settle(front, &[edge], front.frame.scene.role(edge)))
            .edges_are(&[edge], if joins { "Joins" } else { "Stays out" })
            .asks(Topic::Tally, |scene| tree_questions::tally(scene, edge, [*votes, *uncovered], joins)),
        AugmentationStep::Waiting { probability, .. } => query
            .lasts(2.0, Tone::Pending)
            .changes(|scene| {
                scene.ledger.set_sum(Sum::Probability, *probability);
                count_iterations(scene, step);
            })
            .headline(|_| format!("None active; p is now {}", chance(*probability))),
        AugmentationStep::Active { edges, probability } => query
            .lasts(2.0, Tone::Pending)
            .changes(|scene| {
                scene.ledger.set_sum(Sum::Probability, *probability);
                scene.remember(Register::ActiveStep);
                count_iterations(scene, step);
            })
            .headline(|_| {
                format!("{} active, with p = {}", words::grouped(edges.len()), chance(*probability))
            })
            .edges_are(edges, "Active"),
        AugmentationStep::Rejected { edges } => query
            .lasts(2.0, Tone::Loss)
            .changes(|scene| scene.set_role(edges, Role::Plain, 0))
            .takes_over(edges)
            .draws(|front| ballot::settle(front, edges, Role::Plain))
            .edges_are(edges, "Stays out"),
        AugmentationStep::Added { edges } => query
            .lasts(2.0, Tone::Gain)
            .changes(|scene| {
                add(scene, edges);
                // A network shows no step for the candidates that lose.
                if scene.passes_messages() {
                    close_ballot(scene);
                }
            })
            .takes_over(edges)
            .draws(|front| ballot::settle(front, edges, Role::Added))
            .edges_are(edges, "Added"),
        AugmentationStep::Covered { edges } => query
            .lasts(2.0, Tone::Gain)
            .changes(|scene| {
                scene.set_role(edges, Role::Covered, 0);
                close_ballot(scene);
            })
            .takes_over(edges)
            .draws(|front| change_role(front, edges, Role::Uncovered, Role::Covered))
            .edges_are(edges, "Covered"),
        AugmentationStep::Charges { charges, total, lower_bound: &bound } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                charges.iter().for_each(|each| scene.annotate(each.edge, words::number(each.cost)));
                scene.ledger.set_sum(Sum::Charged, *total);
                scene.ledger.set_sum(Sum::LowerBound, bound);
            })
            .effects(|_, effects| {
                if bound > 0.0 {
                    effects.headline = Some(format!("No augmentation under {}", words::number(bound)));
                }
            })
            .draws(|front| flash(front, &charges.iter().map(|each| each.edge).collect::<Vec<_>>()))
            .part(|part| {
                let cost = words::number(charges.iter().find(|each| each.edge == part.edge)?.cost);
                let what = if step.level == 0 { "Its share of the lower bound is" } else { "Charged" };
                Some(format!("{what} {cost}"))
            })
            .legend(|_| [entry("bold number: charge", [])]),
    }
}

fn chance(probability: f64) -> String {
    words::power_of_two(libm::ilogb(probability))
}

/// From the middle of a longest path, the tree is as shallow as can be.
fn hung_from_its_middle(shape: &Multigraph, edges: &[EdgeId]) -> Forest {
    let from = |root: Option<u32>| {
        Forest::of_edges_from(shape, edges, root.into_iter().chain(shape.vertices()).collect())
    };
    let deepest = |forest: &Forest| shape.vertices().max_by_key(|&vertex| forest.depth(vertex));
    let longest = from(deepest(&from(None)));
    from(deepest(&longest).map(|end| (0..longest.height() / 2).fold(end, |vertex, _| longest.parent(vertex))))
}

fn set_tree(scene: &mut Scene, edges: &[EdgeId], role: Role) {
    scene.set_role(edges, role, 0);
    scene.ledger.set_sum(Sum::TreeWeight, scene.graph.total_weight(edges));
}

/// Iterations that add nothing have no step of their own, but the next step's level counts them.
fn count_iterations(scene: &mut Scene, step: &Step) {
    if !scene.passes_messages() {
        scene.ledger.set_register(Register::Iterations, step.level);
    }
}

fn add(scene: &mut Scene, edges: &[EdgeId]) {
    scene.set_role(edges, Role::Added, 0);
    scene.ledger.bump(Register::AddedEdges, edges.len() as i32);
    scene.ledger.add_to_sum(Sum::AddedWeight, scene.graph.total_weight(edges));
}

/// Candidates that are still undecided become plain edges again.
pub(crate) fn close_ballot(scene: &mut Scene) {
    let opening = scene.event_at(scene.ledger.latest.register(Register::CandidatesStep) as usize);
    if let Some(Event::Candidates { candidates }) = opening {
        let undecided = scene.with_role(candidates.iter().map(|each| each.edge), Role::Candidate);
        scene.set_role(&undecided, Role::Plain, 0);
    }
    for register in
        [Register::CandidatesStep, Register::NumbersStep, Register::VotesStep, Register::ActiveStep]
    {
        scene.ledger.set_register(register, 0);
    }
}

/// In the end, all that matters about a strengthened network is which of its edges are new.
pub(crate) fn tell_new_from_built(scene: &mut Scene) {
    let Some(existing) = scene.existing.clone() else { return };
    scene.set_role(&existing, Role::Built, 0);
    let chosen = [Role::Tree, Role::Uncovered, Role::Covered, Role::Bridge];
    let new = chosen.map(|role| scene.with_role(scene.graph.shape().edges(), role)).concat();
    scene.set_role(&new, Role::Added, 0);
}

fn is_charged(scene: &Scene) -> bool {
    scene.ever(Kind::Charges)
}

pub(crate) fn erase_charges(scene: &mut Scene) {
    if is_charged(scene) {
        scene.graph.shape().edges().for_each(|edge| scene.ledger.set(Column::EdgeNote, edge, 0));
    }
}

/// The edge grows from both its ends.
fn grow(front: &mut Foreground, edge: EdgeId) {
    let frame = front.frame;
    let (curve, reach) = (frame.curve(edge), frame.view.phase(0.0, 1.0) / 2.0);
    glow(front, &[curve], 1.5);
    front.under.stroke(&[curve], frame.pens(Role::Plain, 0, 1.0));
    front
        .under
        .stroke(&[curve.part(0.0, reach), curve.part(1.0, 1.0 - reach)], frame.pens(Role::Tree, 0, 1.0));
    front.feature_ends(&[edge]);
}

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let [tree, added, probability] =
        [Sum::TreeWeight, Sum::AddedWeight, Sum::Probability].map(|sum| scene.sum(sum).max(0.0));
    // An algorithm that makes one pass has no iterations to count.
    let iterates = scene.ever(Kind::Iteration) || scene.ever(Kind::Candidates);
    let mut counters =
        Vec::from_iter(iterates.then(|| Counter::register(scene, "Iterations", Register::Iterations)));
    counters.extend([
        match scene.gives(Output::CutCover) {
            true => Counter::register(scene, "Cuts to cover", Register::OpenCuts),
            false => Counter::whole("Uncovered", scene.count(Role::Uncovered)),
        },
        Counter::register(scene, "Edges added", Register::AddedEdges),
        Counter::weight("Tree weight", tree),
        Counter::weight("Added weight", added),
        Counter::weight("Total weight", tree + added),
    ]);
    if is_charged(scene) {
        counters.push(Counter::weight("Charged", scene.sum(Sum::Charged)));
        counters.push(Counter::weight("Optimum adds ≥", scene.sum(Sum::LowerBound)));
    } else if scene.gives(Output::CutCover) {
        let value = if probability > 0.0 { chance(probability) } else { "–".to_owned() };
        counters.push(Counter { label: "Probability p", value });
    }
    counters
}
