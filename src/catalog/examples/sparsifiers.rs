//! Examples for sparsifiers and the estimates that are built on them.

use super::example::{Example, generated};
use crate::Options;
use crate::graph::{Graph, Parts, VertexId};
use std::f64::consts::TAU;

/// Circles of `size` lettered vertices side by side, in each of which every two are joined. Each
/// vertex's edges lead to the half of its circle that follows it.
fn cliques(count: u32, size: u32) -> Parts {
    let mut parts = Parts::default();
    for vertex in 0..count * size {
        let (circle, place) = (vertex / size, vertex % size);
        let (sine, cosine) = libm::sincos(TAU * (f64::from(place) + 0.5) / f64::from(size));
        parts.labels.push(char::from(b'A' + vertex as u8).to_string());
        parts.positions.push(Some([3.0 * f64::from(circle) + sine, -cosine]));
        for gap in (1..=size / 2).filter(|&gap| 2 * gap < size || place < gap) {
            join(&mut parts, [vertex, circle * size + (place + gap) % size]);
        }
    }
    parts
}

fn join(parts: &mut Parts, ends: [VertexId; 2]) {
    parts.ends.push(ends);
    parts.weights.push(1.0);
}

fn linked(count: u32, size: u32, links: &[[VertexId; 2]]) -> Parts {
    let mut parts = cliques(count, size);
    links.iter().for_each(|&ends| join(&mut parts, ends));
    parts
}

pub(in crate::catalog) const LINKED_CLUBS: Example = Example {
    title: "Two clubs and three links",
    description: "Edges inside a club can stand in for each other, and the links between the clubs cannot.",
    graph: || Graph::from_parts(linked(2, 8, &[[0, 15], [1, 14], [2, 13]])),
    options: || Options::new().with("keep", 0.68),
};

pub(in crate::catalog) const THIN_CUT: Example = Example {
    title: "Two clubs and a thin cut",
    description: "Only six links join the clubs. The sketch keeps them all, and thins out each club instead.",
    graph: || Graph::from_parts(linked(2, 12, &[[0, 23], [1, 22], [2, 21], [3, 20], [4, 19], [5, 18]])),
    options: || Options::new().with("keep", 0.4),
};

pub(in crate::catalog) const LINKED_TOURNAMENTS: Example = Example {
    title: "Two tournaments",
    description: "As many arrows enter each vertex as leave it. That balance must survive when some are dropped.",
    graph: || {
        Graph::from_parts(Parts { directed: true, ..linked(2, 7, &[[1, 12], [12, 2], [2, 11], [11, 1]]) })
    },
    options: || Options::new().with("keep", 0.7),
};

pub(in crate::catalog) const WIRED_CLUBS: Example = Example {
    title: "Two clubs, wired together",
    description: "The sketch thins out each club, and keeps the wires that carry all the current between them.",
    graph: || Graph::from_parts(linked(2, 12, &[[1, 22], [4, 19]])),
    options: || Options::new().with("epsilon", 0.6),
};

pub(in crate::catalog) const COUNTED_CLUBS: Example = Example {
    title: "Two clubs and their trees",
    description: "A spanning tree may cross between the clubs once, twice or three times.",
    options: Options::new,
    ..LINKED_CLUBS
};

pub(in crate::catalog) const NINE_FRIENDS: Example = Example {
    title: "Complete graph on 9 vertices",
    description: "The weights at each vertex add up to 8. Watch what becomes of that sum as edges vanish.",
    graph: || Graph::from_parts(cliques(1, 9)),
    options: || Options::new().with("keep", 0.65),
};

pub(in crate::catalog) const CROWD: Example = Example {
    title: "Complete graph on 26 vertices",
    description: "Dense enough to be thinned several times. Compare a coin for each cycle with a coin for each edge.",
    graph: || Graph::from_parts(cliques(1, 26)),
    options: || Options::new().with("keep", 0.35),
};

pub(in crate::catalog) const TWO_CLUBS: Example = Example {
    title: "Two clubs and a bridge",
    description: "The clubs can spare some edges. The bridge carries all the current between them, so it stays.",
    graph: || Graph::from_parts(linked(2, 6, &[[1, 10]])),
    options: || Options::new().with("keep", 0.88),
};

pub(in crate::catalog) const TOURNAMENT: Example = Example {
    title: "A tournament of 9",
    description: "Each vertex has four arcs coming in and four going out.",
    graph: || Graph::from_parts(Parts { directed: true, ..cliques(1, 9) }),
    options: || Options::new().with("keep", 0.65),
};

pub(in crate::catalog) const LARGE_TOURNAMENT: Example = Example {
    title: "A tournament of 25",
    description: "Twelve arcs enter each vertex and twelve leave it. After several rounds the weights still balance.",
    graph: || Graph::from_parts(Parts { directed: true, ..cliques(1, 25) }),
    options: || Options::new().with("keep", 0.35),
};

pub(in crate::catalog) const TWELVE_WIRED: Example = Example {
    title: "Complete graph on 12 vertices",
    description: "As wires of 1 ohm, the edges give any two vertices a resistance of 1/6 ohm. Can fewer wires tell that?",
    graph: || Graph::from_parts(cliques(1, 12)),
    options: || Options::new().with("epsilon", 0.6),
};

pub(in crate::catalog) const TWELVE_COUNTED: Example = Example {
    description: "By Cayley's formula it has 12¹⁰ spanning trees, about 6.19 × 10¹⁰.",
    options: Options::new,
    ..TWELVE_WIRED
};

pub(in crate::catalog) const MESH: Example = Example {
    title: "A grid of resistors",
    description: "Too sparse to be thinned out, so the current flows through the graph itself.",
    graph: || generated("grid", &Options::new()),
    options: || Options::new().with("epsilon", 0.1),
};

pub(in crate::catalog) const COUNTED_MESH: Example = Example {
    description: "As vertices are removed, random walks join others that were not neighbours.",
    ..MESH
};
