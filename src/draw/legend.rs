//! What the picture's marks mean.

use super::drawing::Drawing;
use super::look::{congestion_pen, pens, share_pen, trial_pens, virtual_pen};
use super::palette::Palette;
use super::shape::{Color, Pen};
use crate::scene::{Role, Scene};
use crate::trace::Event;
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub(crate) struct Swatch {
    color: String,
    width: f64,
    dash: Option<[f64; 2]>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct LegendEntry {
    label: String,
    strokes: Vec<Swatch>,
}

fn name(scene: &Scene, role: Role) -> &'static str {
    match role {
        Role::Uncovered if scene.is_about_cuts() => "chosen, in a cut to cover",
        Role::Covered if scene.is_about_cuts() => "chosen, in no such cut",
        Role::Chosen => "best design found",
        Role::Highway => "highway",
        Role::Alarm => "bridge or cut pair",
        Role::FalseAlarm => "false alarm",
        Role::Plain => "edge",
        Role::Carried => "in a virtual edge's walk",
        Role::InCycle => "cycle",
        Role::Leftover => "left over",
        Role::SetAside => "set aside",
        Role::Idle => "between clusters",
        Role::Held => "cycle to unfold",
        Role::Tree => "tree",
        Role::Uncovered => "uncovered tree edge",
        Role::Covered => "covered tree edge",
        Role::Bridge => "bridge",
        Role::Candidate => "candidate: uncovered ÷ weight",
        Role::Added => "added",
        Role::Gone => "dropped",
        Role::Reweighted => "new weight, by width",
        Role::AwaitingCoin => "cycle awaiting its coin",
    }
}

fn entry(label: &str, pens: impl IntoIterator<Item = Pen>) -> LegendEntry {
    let swatch = |pen: Pen| Swatch { color: pen.color.css(), width: pen.width, dash: pen.dash };
    LegendEntry { label: label.to_owned(), strokes: pens.into_iter().map(swatch).collect() }
}

/// For a mark on vertices.
fn dot(label: &str, color: Color) -> LegendEntry {
    entry(label, [Pen::solid(color, 12.0).dashed(0.1, 99.0)])
}

/// For a mark that is drawn round vertices, or hollow.
fn ring(label: &str, color: Color, width: f64, palette: &Palette) -> LegendEntry {
    let pens = [Pen::solid(color, width), Pen::solid(palette.surface, 0.6 * width)];
    entry(label, pens.map(|pen| pen.dashed(0.1, 99.0)))
}

/// An entry for each mark that the run shows at some time. A legend that changed from step to step would
/// resize the picture.
pub(crate) fn legend(scene: &Scene, drawing: &Drawing, palette: &Palette) -> Vec<LegendEntry> {
    if drawing.trial.is_some() {
        let edges = ["working", "way round", "failed"].into_iter().zip(trial_pens(palette));
        return edges
            .map(|(label, pens)| entry(label, pens))
            .chain([dot("cut off", palette.danger.faded(0.4))])
            .collect();
    }
    let mut entries = of_run(scene, palette);
    entries.extend(regions(scene, palette));
    entries.extend(of_steps(scene, palette));
    if drawing.obstacle.is_some()
        || scene.ever(|event| matches!(event, Event::Cut { .. } | Event::Cuts { .. }))
    {
        entries.extend([
            dot("one side of a cut", palette.series(0).faded(0.5)),
            dot("the other (square)", palette.series(1).faded(0.3)),
        ]);
    }
    entries.extend((!drawing.unbalanced.is_empty()).then(|| dot("unbalanced", palette.danger)));
    let is_crowded = scene.graph.edge_count() > super::crowds::FEWEST_THINNED;
    entries.extend(is_crowded.then(|| entry("crowds: thinned until you zoom in", [])));
    if !scene.steps().is_empty() {
        let vertex = Pen::solid(palette.ink, 10.0).dashed(0.1, 99.0);
        entries.push(entry("this step", [Pen::solid(palette.glow.faded(0.55), 10.0), vertex]));
    }
    entries
}

/// One entry, which names the kinds of tinted region that the run has.
fn regions(scene: &Scene, palette: &Palette) -> Option<LegendEntry> {
    let kinds = [
        ("block", scene.ever(|event| matches!(event, Event::Blocks { .. }))),
        ("cluster", scene.ever(|event| matches!(event, Event::Clusters { .. }))),
        ("piece P, Q", scene.ever(|event| matches!(event, Event::Pieces { .. }))),
        ("part", scene.ever(|event| matches!(event, Event::Parts { .. }))),
        ("fragment", scene.ever(|event| matches!(event, Event::Fragments { .. }))),
        ("segment S", scene.has_segments()),
    ];
    let names: Vec<_> = kinds.into_iter().filter_map(|(name, occurs)| occurs.then_some(name)).collect();
    (!names.is_empty()).then(|| entry(&names.join(" / "), [Pen::solid(palette.series(0).faded(0.25), 12.0)]))
}

/// The marks that only some kinds of step make.
fn of_steps(scene: &Scene, palette: &Palette) -> Vec<LegendEntry> {
    use Event::*;
    let mut entries = Vec::new();
    let mut add =
        |is_of_kind: fn(&Event) -> bool, entry| entries.extend(scene.ever(is_of_kind).then_some(entry));
    add(|event| matches!(event, Search { .. }), entry("search tree", pens(palette, Role::Tree, 0)));
    add(
        |event| matches!(event, Leftover { .. } | Thinned { .. } | EulerTours { .. } | Exchange { .. }),
        entry("just dropped", [Pen::solid(palette.danger, 4.0).dashed(0.1, 8.0)]),
    );
    add(
        |event| matches!(event, Leftover { vertices, .. } if !vertices.is_empty()),
        ring("dropped vertex", palette.ink.mixed(palette.paper, 0.6), 11.0, palette),
    );
    add(
        |event| {
            matches!(event, Pieces { .. })
                || matches!(event, Fragments { between, .. } if !between.is_empty())
        },
        entry("red stroke: severed", []),
    );
    add(
        |event| matches!(event, Clusters { shifts, .. } if !shifts.is_empty()),
        entry("+ number: head start", []),
    );
    add(|event| matches!(event, Matching { .. }), entry("pairing path", [Pen::solid(palette.pending, 6.0)]));
    add(|event| matches!(event, Votes { .. }), dot("vote (⅛ needed)", palette.pending));
    add(|event| matches!(event, Charges { .. }), entry("bold number: charge", []));
    add(|event| matches!(event, Labels { .. } | SharedLabels { .. }), entry("bold digits: label", []));
    add(|event| matches!(event, Xor { .. }), entry("goes into the XOR", [Pen::solid(palette.pending, 3.5)]));
    add(|event| matches!(event, Bipartition { .. }), ring("one side", palette.ink, 12.0, palette));
    for each in [
        entry("current, by width", [Pen::solid(palette.pending.faded(0.45), 6.0)]),
        ring("high potential", palette.warning, 12.0, palette),
        ring("low", palette.series(0), 12.0, palette),
    ] {
        add(|event| matches!(event, Current { .. }), each);
    }
    for each in [dot("message", palette.series(0)), ring("end signal", palette.quiet, 9.0, palette)] {
        add(|event| matches!(event, Round { .. }), each);
    }
    entries
}

fn of_run(scene: &Scene, palette: &Palette) -> Vec<LegendEntry> {
    let mut entries = Vec::new();
    for role in Role::ALL.into_iter().filter(|&role| role == Role::Plain || scene.is_ever(role)) {
        if role == Role::Carried {
            entries.push(entry("virtual edge", [virtual_pen(palette)]));
        }
        entries.push(entry(
            name(scene, role),
            pens(palette, role, if role == Role::Reweighted { 3 } else { 0 }),
        ));
    }
    entries.extend(scene.shows_parity().then(|| ring("odd degree", palette.warning, 12.0, palette)));
    entries.extend(scene.has_segments().then(|| ring("marked", palette.ink, 12.0, palette)));
    if scene.is_relaxed() {
        entries.extend(
            [("chosen wholly", true), ("in part", false)]
                .map(|(label, is_whole)| entry(label, [share_pen(palette, is_whole)])),
        );
    }
    let greatest = scene.greatest_load();
    for load in [2, greatest].into_iter().take(greatest.saturating_sub(1) as usize) {
        entries.push(entry(&format!("on {load} cycles"), [congestion_pen(palette, load, greatest)]));
    }
    entries
}
