//! What the picture's marks mean.

use crate::catalog::Output;
use crate::view::draw::{
    Drawing, FEWEST_THINNED, LegendEntry, Palette, Pen, congestion_pen, dot, entry, outage_pens, role_pens,
    sides_of_a_cut, virtual_pen,
};
use crate::view::meaning::{Marks, Query};
use crate::view::picture::survey_legend;
use crate::view::scene::{Role, Scene};
use crate::view::steps::consult;

fn name(scene: &Scene, role: Role) -> &'static str {
    match role {
        Role::Uncovered if scene.gives(Output::CutCover) => "chosen, in a cut to cover",
        Role::Covered if scene.gives(Output::CutCover) => "chosen, in no such cut",
        Role::Chosen | Role::Added if scene.existing.is_some() => "new link",
        Role::Chosen => "best design found",
        Role::Highway => "highway",
        Role::Alarm => "bridge or cut pair",
        Role::FalseAlarm => "false alarm",
        Role::Plain if scene.existing.is_some() => "existing link",
        Role::Built => "existing link",
        Role::Plain => "edge",
        Role::Carried => "in a virtual edge's walk",
        Role::InCycle => "cycle",
        Role::Leftover => "left over",
        Role::SetAside => "set aside",
        Role::Idle => "out of play for now",
        Role::Held => "cycle, not yet kept",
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

/// An entry for each mark that the run shows at some time. A legend that changed from step to step would
/// resize the picture.
pub(crate) fn legend(scene: &Scene, drawing: &Drawing, palette: &Palette) -> Vec<LegendEntry> {
    if let Some(entries) = survey_legend(scene, drawing, palette) {
        return entries;
    }
    if drawing.outage.as_ref().is_some_and(|outage| outage.traffic.is_some()) {
        return vec![
            dot("message on its way round", palette.series(0)),
            dot("queue for an edge", palette.danger),
        ];
    }
    if drawing.outage.is_some() {
        let edges = ["working", "way round", "failed"].into_iter().zip(outage_pens(palette));
        let is_design = !scene.gives(Output::Cover);
        return edges
            .skip(usize::from(!is_design))
            .map(|(label, pens)| entry(label, pens))
            .chain(is_design.then(|| dot("cut off", palette.danger.faded(0.4))))
            .collect();
    }
    let mut entries = of_run(scene, palette);
    let mut marks = Marks::default();
    for step in scene.firsts.iter().filter_map(|&position| scene.step_at(position)) {
        consult(step, Query::Legend(palette, &mut marks));
    }
    if !marks.regions.is_empty() {
        entries.push(entry(&marks.regions.join(" / "), [Pen::solid(palette.series(0).faded(0.25), 12.0)]));
    }
    entries.extend(marks.entries);
    entries.extend(drawing.obstacle.iter().flat_map(|_| sides_of_a_cut(palette)));
    entries.extend((!drawing.unbalanced.is_empty()).then(|| dot("unbalanced", palette.danger)));
    let is_crowded = scene.graph.edge_count() > FEWEST_THINNED;
    entries.extend(is_crowded.then(|| entry("crowds: thinned until you zoom in", [])));
    if !scene.steps().is_empty() {
        let vertex = Pen::solid(palette.ink, 10.0).dashed(0.1, 99.0);
        entries.push(entry("this step", [Pen::solid(palette.glow.faded(0.55), 10.0), vertex]));
    }
    entries
}

fn of_run(scene: &Scene, palette: &Palette) -> Vec<LegendEntry> {
    let mut entries = Vec::new();
    for role in Role::ALL
        .into_iter()
        .filter(|&role| if role == Role::Plain { !scene.is_ever(Role::Built) } else { scene.is_ever(role) })
    {
        if role == Role::Carried {
            entries.push(entry("virtual edge", [virtual_pen(palette)]));
        }
        entries.push(entry(
            name(scene, role),
            role_pens(palette, role, if role == Role::Reweighted { 3 } else { 0 }),
        ));
    }
    let greatest = scene.greatest_load();
    for load in [2, greatest].into_iter().take(greatest.saturating_sub(1) as usize) {
        entries.push(entry(&format!("on {load} cycles"), [congestion_pen(palette, load, greatest)]));
    }
    entries
}
