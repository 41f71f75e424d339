//! Cuts to cover, and the labels that find cut pairs.

use super::augmentation::close_ballot;
use super::cut_questions;
use crate::graph::EdgeId;
use crate::trace::Label;
use crate::trace::event::CutsStep;
use crate::view::counter::Counter;
use crate::view::draw::{Foreground, Pen, change_role, entry, flash, glow, point_out_open_edges};
use crate::view::exercise::Topic;
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Register, Role, Scene};
use crate::words;

/// Enough of a long label to tell it from others.
const LABEL_LENGTH: usize = 8;
const MOST_TAGGED: usize = 30;

pub(crate) fn meaning<'q, 'a>(event: CutsStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        CutsStep::Cuts { cuts, total, edges, fragile } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| {
                scene.set_role(edges, Role::Covered, 0);
                scene.set_role(fragile, Role::Uncovered, 0);
                (0..cuts.len() as u32).for_each(|cut| scene.ledger.set(Column::CutIsCovered, cut, 0));
                scene.ledger.set_register(Register::OpenCuts, *total);
                scene.remember(Register::CutsStep);
            })
            .draws(point_out_open_edges),
        CutsStep::CutsCovered { cuts, remaining, edges } => query
            .lasts(2.6, Tone::Gain)
            .changes(|scene| {
                scene.set_role(edges, Role::Covered, 0);
                cuts.iter().for_each(|&cut| scene.ledger.set(Column::CutIsCovered, cut, 1));
                scene.ledger.set_register(Register::OpenCuts, *remaining);
                close_ballot(scene);
            })
            .takes_over(edges)
            .draws(|front| change_role(front, edges, Role::Uncovered, Role::Covered)),
        CutsStep::Labels { labels } => labelling(query.lasts(3.0, Tone::Pending), labels),
        CutsStep::Xor { edge, label, inputs } => query
            .lasts(2.0, Tone::Pending)
            .changes(|scene| write_label(scene, *edge, label))
            .draws(|front| xor(front, *edge, inputs))
            .edges_are(&[*edge], "Labelled")
            .legend(|palette| [entry("goes into the XOR", [Pen::solid(palette.pending, 3.5)])])
            .asks(Topic::Xor, |scene| cut_questions::xor(scene, *edge, label, inputs)),
        CutsStep::Alarm { edges, false_alarms, .. } => query
            .lasts(2.6, Tone::Gain)
            .changes(|scene| {
                scene.set_role(edges, Role::Alarm, scene.ledger.latest.register(Register::Alarms));
                scene.set_role(false_alarms, Role::FalseAlarm, 0);
                scene.ledger.bump(Register::Alarms, 1);
            })
            .draws(|front| alarm(front, edges, false_alarms))
            .edges_are(edges, "Flagged"),
        CutsStep::SharedLabels { labels, pairs } => labelling(
            query.lasts(3.0, Tone::Pending).changes(|scene| start_afresh(scene, labels, *pairs)),
            labels,
        ),
    }
}

fn edges_of(labels: &[Label]) -> Vec<EdgeId> {
    labels.iter().map(|each| each.edge).collect()
}

fn labelling<'q, 'a>(meaning: Meaning<'q, 'a>, labels: &[Label]) -> Meaning<'q, 'a> {
    meaning
        .changes(|scene| labels.iter().for_each(|each| write_label(scene, each.edge, &each.label)))
        .draws(|front| flash(front, &edges_of(labels)))
        .legend(|_| [entry("bold digits: label", [])])
}

/// Wipes the chosen edges' labels. Those that share a new one are in a cut to cover.
fn start_afresh(scene: &mut Scene, shared: &[Label], pairs: u32) {
    close_ballot(scene);
    let chosen = [Role::Tree, Role::Added, Role::Uncovered]
        .map(|role| scene.with_role(scene.graph.shape().edges(), role))
        .concat();
    chosen.iter().for_each(|&edge| scene.ledger.set(Column::EdgeNote, edge, 0));
    scene.set_role(&chosen, Role::Covered, 0);
    scene.set_role(&edges_of(shared), Role::Uncovered, 0);
    scene.ledger.set_register(Register::OpenCuts, pairs);
}

fn write_label(scene: &mut Scene, edge: EdgeId, label: &str) {
    scene.annotate(
        edge,
        if label.len() > LABEL_LENGTH { words::shortened(label, 4) } else { label.to_owned() },
    );
}

/// Labels flow from the other edges at a vertex into the edge above it.
fn xor(front: &mut Foreground, edge: EdgeId, inputs: &[EdgeId]) {
    let (frame, share) = (front.frame, front.frame.view.phase(0.1, 0.85));
    let (inputs, target) = (frame.curves(&inputs[..inputs.len().min(MOST_TAGGED)]), frame.curve(edge));
    glow(front, &[target], 1.6);
    front.under.stroke(&inputs, [frame.marker(frame.palette.pending, 3.5)]);
    front.under.stroke(&[target], frame.pens(Role::Tree, 0, 1.0));
    let tokens = inputs
        .iter()
        .filter(|_| share < 1.0)
        .map(|input| (input.at(0.5).towards(target.at(0.5), share), 6.0));
    front.over.discs(tokens.collect(), frame.palette.pending, None);
    front.feature_ends(&[edge]);
}

fn alarm(front: &mut Foreground, edges: &[EdgeId], false_alarms: &[EdgeId]) {
    let frame = front.frame;
    let curves = frame.curves(edges);
    glow(front, &curves, 2.0 * frame.view.phase(0.0, 0.5));
    for (&edge, &curve) in edges.iter().zip(&curves) {
        front.under.stroke(
            &[curve],
            frame.pens(frame.scene.role(edge), frame.scene.tag(edge), 0.3 + 0.7 * frame.view.phase(0.0, 0.6)),
        );
    }
    for curve in frame.curves(&false_alarms[..false_alarms.len().min(MOST_TAGGED)]) {
        front.tag(
            frame.text("false alarm", 13.0, frame.palette.danger).bold(true),
            [0.27, 0.73, 0.5].map(|along| curve.at(along)),
        );
    }
    front.feature_ends(edges);
}

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    vec![
        Counter::register(scene, "Groups flagged", Register::Alarms),
        Counter::whole("Flagged rightly", scene.count(Role::Alarm)),
        Counter::whole("Flagged falsely", scene.count(Role::FalseAlarm)),
    ]
}
