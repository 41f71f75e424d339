//! The words for what is on screen. In a sentence, each has its shape's colour, lights that shape, and explains itself.

use super::draw::{Color, Foreground, Palette, Pen, glow, role_pens, virtual_pen};
use super::scene::{Role, Scene};
use crate::trace::Kind;
use serde::Serialize;
use tsify::Tsify;

/// More would only be one blot.
const MOST_LIT: usize = 3000;

enum Shape {
    Edges(&'static [Role]),
    VirtualEdges,
    Blocks,
}

/// Where one term holds another, the longer comes first.
const TERMS: [(&str, Shape, &str); 13] = {
    use {Role::*, Shape::*};
    [
        ("virtual edge", VirtualEdges, "A shortcut that stands for a walk along real edges."),
        (
            "uncovered",
            Edges(&[Uncovered]),
            "On no cycle of chosen edges yet, or in a cut that is still too small.",
        ),
        ("covered", Edges(&[Covered]), "Protected: if it fails, other chosen edges take over."),
        (
            "candidate",
            Edges(&[Candidate]),
            "An edge that is among the best for its weight just now, and may join.",
        ),
        (
            "tree",
            Edges(&[Tree, Uncovered, Covered, Highway]),
            "Edges that join the vertices without any cycle, so each is the only way across.",
        ),
        ("bridge", Edges(&[Bridge]), "An edge on no cycle. Its failure splits the graph."),
        ("highway", Edges(&[Highway]), "The path along which a segment joins the rest of the tree."),
        ("left over", Edges(&[Leftover]), "In no cycle of the result."),
        ("set aside", Edges(&[SetAside]), "Out of the graph for now."),
        ("cut pair", Edges(&[Alarm]), "Two edges that split the graph if both fail."),
        ("cycle", Edges(&[InCycle, Held, AwaitingCoin]), "A closed path that meets no vertex twice."),
        ("added", Edges(&[Added]), "Chosen, on top of what was there."),
        ("block", Blocks, "A group of vertices that is worked on by itself."),
    ]
};

#[derive(Serialize, Tsify)]
pub(crate) struct Term {
    /// What the view is told, to light its shape.
    index: usize,
    /// In the singular.
    words: &'static str,
    meaning: &'static str,
    color: String,
}

impl Shape {
    /// `None` if the run has no such shape.
    fn color(&self, scene: &Scene, palette: &Palette) -> Option<Color> {
        match self {
            Self::Edges(roles) => {
                let role = *roles.iter().find(|&&role| scene.is_ever(role))?;
                role_pens(palette, role, 0)
                    .iter()
                    .rev()
                    .map(|pen| pen.color)
                    .find(|color| color.css() != palette.paper.css())
            }
            Self::VirtualEdges => (!scene.virtuals.is_empty()).then_some(palette.pending),
            Self::Blocks => scene.ever(Kind::Blocks).then(|| palette.series(0)),
        }
    }
}

/// Those whose shapes occur in the run.
pub(crate) fn terms(scene: &Scene, palette: &Palette) -> Vec<Term> {
    let term = |(index, (words, shape, meaning)): (usize, &(&'static str, Shape, &'static str))| {
        Some(Term { index, words, meaning, color: shape.color(scene, palette)?.css() })
    };
    TERMS.iter().enumerate().filter_map(term).collect()
}

pub(crate) fn light(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let Some((_, shape, _)) = frame.view.term.and_then(|index| TERMS.get(index)) else { return };
    let links: Vec<u32> = match shape {
        Shape::Edges(roles) => {
            frame.edges().filter(|&edge| roles.contains(&scene.role(edge))).take(MOST_LIT).collect()
        }
        Shape::VirtualEdges => scene.live_virtuals().take(MOST_LIT).collect(),
        Shape::Blocks => {
            for zone in &frame.zones {
                let corner = zone.region.roundness * zone.bounds.width.min(zone.bounds.height);
                front.under.plate(
                    zone.bounds,
                    corner,
                    frame.palette.glow.faded(0.12),
                    Some(Pen::solid(frame.palette.glow, 5.0)),
                );
            }
            return;
        }
    };
    glow(front, &frame.curves(&links), 2.0);
    for link in links {
        let pens = match scene.virtual_edge(link) {
            Some(_) => vec![virtual_pen(frame.palette)],
            None => frame.pens(scene.role(link), scene.tag(link), 1.0),
        };
        front.under.stroke(&[frame.curve(link)], pens);
    }
}
