//! The generators, all driven by the same two figures: a number of vertices and a mean degree.

use crate::catalog::generators;
use crate::graph::generate::is_prime;
use crate::{Error, Graph, Options};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct GraphFamily {
    /// That of its generator.
    pub id: &'static str,
    /// Otherwise the size decides the degree.
    pub takes_degree: bool,
    /// Whether the seed changes its edges.
    pub is_random: bool,
    /// From the wanted size and degree: the nearest size that exists, and the generator's options for it.
    #[serde(skip)]
    fit: fn(f64, f64) -> (f64, Options),
}

fn pair(first: (&str, f64), second: (&str, f64)) -> Options {
    Options::new().with(first.0, first.1).with(second.0, second.1)
}

pub(crate) static FAMILIES: &[GraphFamily] = &[
    GraphFamily {
        id: "random",
        takes_degree: true,
        is_random: true,
        fit: |n, degree| (n, pair(("vertices", n), ("edges", (n * degree / 2.0).round()))),
    },
    GraphFamily {
        id: "regular",
        takes_degree: true,
        is_random: true,
        fit: |n, degree| {
            let n = n + (n * degree) % 2.0;
            (n, pair(("vertices", n), ("degree", degree)))
        },
    },
    GraphFamily {
        id: "geometric",
        takes_degree: true,
        is_random: true,
        fit: |n, degree| (n, pair(("vertices", n), ("degree", degree))),
    },
    GraphFamily {
        id: "balanced",
        takes_degree: true,
        is_random: true,
        fit: |n, degree| (n, pair(("vertices", n), ("degree", (degree / 2.0).round()))),
    },
    GraphFamily {
        id: "ring-of-cliques",
        takes_degree: true,
        is_random: false,
        fit: |n, degree| {
            let size = degree + 1.0;
            let cliques = (n / size).round().max(2.0);
            (cliques * size, pair(("cliques", cliques), ("size", size)))
        },
    },
    GraphFamily {
        id: "complete",
        takes_degree: false,
        is_random: false,
        fit: |n, _| (n, Options::new().with("vertices", n)),
    },
    GraphFamily {
        id: "points-and-lines",
        takes_degree: false,
        is_random: false,
        fit: |n, _| {
            let order = (((n / 2.0).sqrt().round() as u32)..).find(|&order| is_prime(order)).unwrap_or(2);
            (2.0 * f64::from(order).powi(2), Options::new().with("order", order))
        },
    },
    GraphFamily {
        id: "grid",
        takes_degree: false,
        is_random: false,
        fit: |n, _| {
            let side = n.sqrt().round();
            (side * side, pair(("rows", side), ("columns", side)))
        },
    },
    GraphFamily {
        id: "hypercube",
        takes_degree: false,
        is_random: false,
        fit: |n, _| {
            let dimension = libm::log2(n).round();
            (libm::exp2(dimension), Options::new().with("dimension", dimension))
        },
    },
];

pub(crate) fn find(id: &str) -> Result<&'static GraphFamily, Error> {
    let family = FAMILIES.iter().find(|family| family.id == id);
    family.ok_or_else(|| Error::Options(format!("There is no family {id:?}.")))
}

impl GraphFamily {
    pub fn nearest_size(&self, vertices: u32, degree: u32) -> u32 {
        (self.fit)(vertices.into(), degree.into()).0 as u32
    }

    /// The graph, and the generator's options that make it again.
    pub fn generate(
        &self,
        vertices: u32,
        degree: u32,
        weights: &str,
        seed: u32,
    ) -> Result<(Graph, Options), Error> {
        let options =
            (self.fit)(vertices.into(), degree.into()).1.with("weights", weights).with("seed", seed);
        Ok((generators::generate(self.id, &options)?, options))
    }
}
