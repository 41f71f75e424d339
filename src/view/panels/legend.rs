//! What the picture's marks mean.

use crate::catalog::Output;
use crate::graph::Status;
use crate::trace::Event;
use crate::view::draw::{
    Drawing, FEWEST_THINNED, LegendEntry, Palette, Pen, View, congestion_pen, cut_pair_pen, dot, entry,
    filler_pen, outage_pens, ring, role_pens, sides_of_a_cut, spurned_pen, virtual_pen,
};
use crate::view::meaning::{Marks, Query};
use crate::view::network_design::ballot::rated_cut;
use crate::view::scene::{Placement, Register, Role, Scene};
use crate::view::steps::consult;

/// Present if weak spots are shown, or a better design against a result.
fn survey_legend(scene: &Scene, drawing: &Drawing, palette: &Palette) -> Option<Vec<LegendEntry>> {
    let pens = |role| role_pens(palette, role, 0);
    if drawing.difference.is_some() {
        return Some(vec![
            entry("in both", pens(Role::Built)),
            entry("only in the optimum", pens(Role::Added)),
            entry("only in this result", [spurned_pen(palette)]),
        ]);
    }
    let (spots, outage) = (&drawing.survey.as_ref()?.spots, drawing.outage.as_ref());
    let has = |statuses: &[Status]| !scene.graph.with_status(statuses).is_empty();
    let [_, detour, broken] = outage_pens(palette);
    let entries = [
        (scene.graph.edge_count() > 0, entry("link", pens(Role::Plain))),
        (has(&[Status::Offered, Status::Fixed]), entry("new link", pens(Role::Added))),
        (has(&[Status::Forbidden]), entry("forbidden", [spurned_pen(palette)])),
        (outage.is_none() && !spots.bridges.is_empty(), entry("bridge", pens(Role::Bridge))),
        (
            outage.is_none() && !spots.classes.is_empty(),
            entry("in a cut pair", [cut_pair_pen(palette, has(&[Status::Offered, Status::Fixed]))]),
        ),
        (
            outage.is_none() && !spots.cut_vertices.is_empty(),
            ring("cut vertex", palette.danger, 14.0, palette),
        ),
        (outage.is_some(), entry("failed", broken)),
        (outage.is_some_and(|outage| !outage.detours.is_empty()), entry("way round", detour)),
        (outage.is_some_and(|outage| !outage.stranded.is_empty()), dot("cut off", palette.danger.faded(0.4))),
    ];
    Some(entries.into_iter().filter(|each| each.0).map(|each| each.1).collect())
}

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

/// An entry for each mark that is on screen.
pub(crate) fn legend(scene: &Scene, drawing: &Drawing, view: &View) -> Vec<LegendEntry> {
    let palette = view.theme.palette();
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
    let mut entries = of_run(scene, view.shows_baseline && scene.baseline().is_some(), palette);
    if view.picked_tree.is_some() {
        entries.extend([
            entry("picked", role_pens(palette, Role::Tree, 0)),
            entry("completes the tree", [filler_pen(palette)]),
        ]);
    }
    let mut marks = Marks::default();
    // Some steps leave their marks for the next ones.
    let lasting =
        [Register::VotesStep, Register::RelaxationStep].map(|register| scene.register(register) as usize);
    let is_over = scene.event() == Some(&Event::Done);
    for step in
        lasting.into_iter().filter(|_| !is_over).chain([scene.position()]).filter_map(|at| scene.step_at(at))
    {
        consult(step, Query::Legend(palette, &mut marks));
    }
    let mut earlier = Marks::default();
    for step in scene
        .steps
        .firsts()
        .iter()
        .filter(|first| first.1 <= scene.position())
        .filter_map(|first| scene.step_at(first.1))
    {
        consult(step, Query::Legend(palette, &mut earlier));
    }
    let is_tinted = !matches!(scene.placement_at(scene.position()), Placement::Home | Placement::Working(_))
        || scene.register(Register::Grouping) > 0
        || scene.segments().next().is_some();
    if let Some(region) = marks.regions.last().or(earlier.regions.last().filter(|_| is_tinted)) {
        entries.push(entry(region, [Pen::solid(palette.series(0).faded(0.25), 12.0)]));
    }
    if scene.has_notes() {
        earlier.entries.into_iter().filter(LegendEntry::is_about_notes).for_each(|entry| marks.add(entry));
    }
    entries.extend(marks.entries);
    entries.extend(rated_cut(scene).into_iter().flat_map(|_| sides_of_a_cut(palette)));
    entries.extend(drawing.obstacle.iter().flat_map(|_| sides_of_a_cut(palette)));
    entries.extend((!drawing.unbalanced.is_empty()).then(|| dot("unbalanced", palette.danger)));
    let is_crowded = scene.graph.edge_count() > FEWEST_THINNED;
    entries.extend(is_crowded.then(|| entry("crowds: thinned until you zoom in", [])));
    if scene.position() > 0 && !is_over {
        let vertex = Pen::solid(palette.ink, 10.0).dashed(0.1, 99.0);
        entries.push(entry("this step", [Pen::solid(palette.glow.faded(0.55), 10.0), vertex]));
    }
    entries
}

fn of_run(scene: &Scene, shows_baseline: bool, palette: &Palette) -> Vec<LegendEntry> {
    let mut entries = Vec::new();
    let is_shown = |&role: &Role| match &scene.existing {
        _ if scene.hides_edges() => false,
        Some(existing) if role == Role::Plain => scene.position() == 0 && !existing.is_empty(),
        _ => scene.count(role) > 0,
    };
    entries.extend(scene.live_virtuals().next().map(|_| entry("virtual edge", [virtual_pen(palette)])));
    for role in Role::ALL.into_iter().filter(is_shown) {
        entries.push(entry(
            name(scene, role),
            role_pens(palette, role, if role == Role::Reweighted { 3 } else { 0 }),
        ));
    }
    let greatest = scene.greatest_load;
    let most = if shows_baseline { greatest } else { scene.register(Register::Congestion) };
    for load in [2, most].into_iter().take(most.saturating_sub(1) as usize) {
        entries.push(entry(&format!("on {load} cycles"), [congestion_pen(palette, load, greatest)]));
    }
    entries
}
