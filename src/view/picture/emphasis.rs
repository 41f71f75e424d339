//! What the user points at, has selected, or has picked for a tree.

use crate::view::congest::pictures::message_trail;
use crate::view::draw::{Foreground, Frame, Pen, filler_pen, sides, virtual_pen};
use crate::view::network_design::ballot::light_path;
use crate::view::network_design::skeleton::paint_ranges;
use crate::view::scene::{Role, Target};

const MOST_EDGES_AT_VERTEX: usize = 2000;

fn targets(frame: &Frame) -> impl Iterator<Item = Target> {
    let hovered = frame.view.hovered.filter(|&hovered| Some(hovered) != frame.view.selected);
    frame.view.selected.into_iter().chain(hovered).filter(|&target| {
        // A working graph has no place for a real vertex.
        frame.scene.has(target) && !(matches!(target, Target::Vertex(_)) && frame.figure.overlay.is_some())
    })
}

/// Walks, cycles and subgraphs run through the rest of the picture, so it steps back for them.
pub(crate) fn backdrop_opacity(frame: &Frame) -> f64 {
    if frame.drawing.difference.is_some() {
        0.12
    } else if frame.drawing.is_under_test()
        || frame.effects.dims_backdrop
        || frame.view.term.is_some()
        || targets(frame).any(|target| matches!(target, Target::Virtual(_) | Target::Cycle(_)))
    {
        0.35
    } else {
        1.0
    }
}

/// Glows, which go under a step's animation.
pub(crate) fn beneath(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let glow = frame.marker(frame.palette.glow.faded(0.7), 14.0);
    if let Some(tree) = &frame.view.picked_tree {
        front
            .under
            .stroke(&frame.curves(&tree.edges), [filler_pen(frame.palette).scaled(frame.bold_scale())]);
        front.under.stroke(&frame.curves(&tree.picked), frame.pens(Role::Tree, 0, 1.0));
    }
    for target in targets(frame) {
        match target {
            Target::Vertex(vertex) => {
                let spot = frame.spot(vertex);
                let most = if scene.hides_edges() { 0 } else { MOST_EDGES_AT_VERTEX };
                let edges = scene
                    .graph
                    .shape()
                    .incidences(vertex)
                    .iter()
                    .filter(|each| !scene.is_mere_offer(each.edge))
                    .take(most);
                let curves: Vec<_> = edges.map(|each| frame.curve(each.edge)).collect();
                front
                    .under
                    .stroke(&curves, [Pen::solid(frame.palette.ink.faded(0.55), 1.8 * frame.bold_scale())]);
                front.under.discs(vec![(spot.at, spot.radius + 7.0)], glow.color, None);
                front.featured.push(vertex);
            }
            Target::Edge(edge) => {
                let carrier = (scene.role(edge) == Role::Carried).then(|| scene.tag(edge));
                front.under.stroke(&frame.curves(&[edge]), [glow]);
                light_path(front, edge);
                if let Some(link) = carrier {
                    front.under.stroke(&frame.curves(&[link]), [glow.faded(0.6)]);
                    walk_of(front, link);
                } else if scene.role(edge) == Role::InCycle {
                    cycle(front, scene.tag(edge), 3.0);
                }
            }
            Target::Cut(index) => {
                let cut = &scene.cuts()[index as usize];
                sides(front, &cut.side, &cut.edges, 1.0);
            }
            Target::Message(index) => {
                front.under.stroke(&[message_trail(frame, &scene.messages()[index as usize])], [glow])
            }
            Target::Virtual(link) => front.under.stroke(&frame.curves(scene.walk(link)), [glow]),
            Target::Cycle(index) => front.under.stroke(&frame.curves(scene.cycle(index)), [glow]),
        }
    }
}

pub(crate) fn above(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    for target in targets(frame) {
        match target {
            Target::Vertex(_) | Target::Cut(_) | Target::Message(_) => {}
            Target::Edge(edge) => {
                paint_ranges(front, edge);
                let pens = match scene.role(edge) {
                    Role::Plain | Role::Carried | Role::Candidate => {
                        vec![frame.marker(frame.palette.ink, 2.6)]
                    }
                    Role::Leftover => vec![frame.marker(frame.palette.ink, 3.0).dashed(0.1, 6.0)],
                    role => frame.pens(role, scene.tag(edge), 1.0),
                };
                front.under.stroke(&frame.curves(&[edge]), pens);
                front.feature_ends(&[edge]);
            }
            Target::Virtual(link) => walk_of(front, link),
            Target::Cycle(index) => cycle(front, index, 5.0),
        }
    }
}

fn walk_of(front: &mut Foreground, link: u32) {
    let (frame, walk) = (front.frame, front.frame.scene.walk(link));
    front.under.stroke(&frame.curves(walk), [frame.marker(frame.palette.pending, 3.0)]);
    front.under.stroke(&frame.curves(&[link]), [virtual_pen(frame.palette).scaled(1.3)]);
    front.feature_ends(walk);
}

fn cycle(front: &mut Foreground, index: u32, width: f64) {
    let (frame, edges) = (front.frame, front.frame.scene.cycle(index));
    front.under.stroke(&frame.curves(edges), [frame.marker(frame.palette.series(index as usize), width)]);
    front.feature_ends(edges);
}
