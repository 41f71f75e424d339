//! Candidates, the votes that travel to them, and the tally.

use super::arcs::{candidate_arc, landing};
use super::cards;
use super::cards::Entry;
use crate::catalog::Output;
use crate::graph::{Cut, EdgeId};
use crate::trace::{Event, Vote};
use crate::view::draw::{Curve, Foreground, Pen, glow, sides};
use crate::view::layout::Rect;
use crate::view::scene::{Register, Role, RootedTree, Scene};
use rustc_hash::FxHashMap;

const MOST_CARDS: usize = 24;
const MOST_TOKENS: usize = 400;

/// A decided edge straightens out, into an added edge or a plain one.
pub(crate) fn settle(front: &mut Foreground, edges: &[EdgeId], role: Role) {
    let frame = front.frame;
    let was_candidate = frame.scene.remembered(Register::CandidatesStep).is_some();
    let share = frame.view.phase(0.45, 1.0);
    let morph = |&edge: &EdgeId| {
        candidate_arc(frame, edge).morph(&frame.curve(edge), if was_candidate { share } else { 1.0 })
    };
    let curves: Vec<Curve> = edges.iter().map(morph).collect();
    glow(front, &curves, 1.0);
    let before = if was_candidate { Role::Candidate } else { Role::Plain };
    front
        .under
        .stroke(&curves, frame.pens(before, 0, 1.0 - share).into_iter().chain(frame.pens(role, 0, share)));
    front.feature_ends(edges);
}

/// The tree path that `edge` covers, or would.
pub(crate) fn light_path(front: &mut Foreground, edge: EdgeId) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let is_aside = |tree: &&RootedTree| !scene.gives(Output::CutCover) && !tree.has(edge, scene.ends(edge));
    let Some(tree) = scene.tree.as_ref().filter(is_aside) else { return };
    front.under.stroke(
        &frame.curves(&tree.forest.path(scene.ends(edge))),
        [frame.marker(frame.palette.pending.faded(0.22), 17.0)],
    );
}

/// While cuts are covered: the first open one that the step's own candidate crosses.
pub(crate) fn rated_cut(scene: &Scene) -> Option<&Cut> {
    let edge = match scene.event()? {
        Event::Candidates { candidates } => candidates.first()?.edge,
        Event::Active { edges, .. } => *edges.first()?,
        _ => return None,
    };
    let is_crossed = |cut: &Cut| scene.ends(edge).iter().filter(|end| cut.side.contains(end)).count() == 1;
    (0..)
        .zip(scene.cuts())
        .find(|&(index, cut)| !scene.is_covered(index) && is_crossed(cut))
        .map(|each| each.1)
}

pub(crate) fn show(front: &mut Foreground, event: &Event) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let Some(Event::Candidates { candidates }) = scene.remembered(Register::CandidatesStep) else { return };
    let rising = if matches!(event, Event::Candidates { .. }) { frame.view.phase(0.0, 0.5) } else { 1.0 };
    let open = candidates.iter().map(|each| each.edge).filter(|&edge| scene.role(edge) == Role::Candidate);
    let arcs: Vec<Curve> =
        open.map(|edge| frame.curve(edge).morph(&candidate_arc(frame, edge), rising)).collect();
    // Candidates flicker through the iterations in which they toss in vain, and pale once others are active.
    let active = if let Some(Event::Active { edges, .. }) = scene.remembered(Register::ActiveStep) {
        &edges[..]
    } else {
        &[]
    };
    let strength = match event {
        Event::Waiting { .. } => {
            0.5 + 0.3 * libm::sin(8.0 * std::f64::consts::PI * frame.view.progress + 0.2)
        }
        _ if !active.is_empty() => 0.25,
        _ => 0.3 + 0.7 * rising,
    };
    front.under.stroke(&arcs, frame.pens(Role::Candidate, 0, strength));
    if matches!(event, Event::Active { .. }) {
        let arcs: Vec<Curve> = active.iter().map(|&edge| candidate_arc(frame, edge)).collect();
        glow(front, &arcs, 2.0 * frame.view.phase(0.0, 0.6));
        front.under.stroke(&arcs, [frame.marker(frame.palette.pending, 4.5)]);
        front.feature_ends(active);
    }

    let numbers: FxHashMap<EdgeId, f64> = match scene.remembered(Register::NumbersStep) {
        Some(Event::Numbers { numbers }) => {
            numbers.iter().map(|draw| (draw.candidate, draw.number)).collect()
        }
        _ => FxHashMap::default(),
    };
    let votes = match scene.remembered(Register::VotesStep) {
        Some(Event::Votes { votes }) => Some(&votes[..]),
        _ => None,
    };
    let mut tallies: FxHashMap<EdgeId, u32> = FxHashMap::default();
    votes.into_iter().flatten().for_each(|vote| *tallies.entry(vote.candidate).or_default() += 1);
    let current = match event {
        Event::Tally { candidate, .. } => Some(*candidate),
        Event::Candidates { .. } => Some(candidates[0].edge),
        _ => None,
    };
    front.feature_ends(current.as_slice());
    current.into_iter().for_each(|edge| light_path(front, edge));
    if let Some(Cut { side, edges }) = rated_cut(scene) {
        sides(front, side, edges, frame.view.phase(0.0, 0.6));
    }

    let mut entries: Vec<Entry> = Vec::new();
    for (rank, &candidate) in candidates.iter().enumerate() {
        let is_current = current == Some(candidate.edge);
        if (rank < MOST_CARDS && active.is_empty())
            || is_current
            || (active.len() <= MOST_CARDS && active.contains(&candidate.edge))
        {
            let votes = votes.map(|_| tallies.get(&candidate.edge).copied().unwrap_or(0));
            entries.push(Entry {
                candidate,
                number: numbers.get(&candidate.edge).copied(),
                votes,
                is_current,
            });
        }
    }
    let mut shown = votes.unwrap_or_default().to_vec();
    shown.retain(|vote| matches!(event, Event::Votes { .. }) || current == Some(vote.candidate));
    tokens(
        front,
        &shown,
        if matches!(event, Event::Votes { .. }) { frame.view.phase(0.1, 0.9) } else { 1.0 },
    );
    for arc in entries.iter().map(|entry| candidate_arc(frame, entry.candidate.edge)) {
        [0.25, 0.5, 0.75].into_iter().for_each(|along| front.reserve(Rect::square(arc.at(along), 6.0)));
    }
    cards::deal(front, &entries, event, rising);
}

/// Each vote leaves a thread from its tree edge to its candidate, with a token at the tip.
fn tokens(front: &mut Foreground, votes: &[Vote], travelled: f64) {
    let frame = front.frame;
    let route =
        |vote: &Vote| Curve::Line([frame.curve(vote.tree_edge).at(0.5), landing(frame, vote.candidate)]);
    let routes: Vec<Curve> =
        votes.iter().take(MOST_TOKENS).map(|vote| route(vote).part(0.0, travelled)).collect();
    let color = frame.palette.pending;
    front.under.stroke(&routes, [Pen::solid(color.faded(0.5), 1.2).dashed(2.0, 4.0)]);
    let dots = |along: f64, radius: f64| {
        routes.iter().map(|route| (route.at(along), radius * frame.bold_scale())).collect()
    };
    front.over.discs(dots(0.0, 3.2), color, None);
    front.over.discs(dots(1.0, 6.0), color, Some(Pen::solid(frame.palette.surface, 1.5)));
}
