//! The families of graphs that the page offers, with their options.

use crate::graph::generate::{self, Weights};
use crate::graph::{Graph, Random};
use crate::trace::options::{OptionRange, OptionSpec, SEED};
use crate::{Error, Options, words};
use serde::Serialize;
use tsify::Tsify;

const MOST_EDGES: f64 = 2e6;

#[derive(Serialize, Tsify)]
pub(crate) struct Generator {
    id: &'static str,
    title: &'static str,
    options: &'static [OptionSpec],
    /// Takes the values of the first two options.
    #[serde(skip)]
    build: fn([u32; 2], Weights, &mut Random) -> Result<Graph, String>,
}

const fn whole(name: &'static str, label: &'static str, min: u32, max: u32, default: u32) -> OptionSpec {
    let range = OptionRange::Integer { min: min as f64, max: max as f64, default: Some(default as f64) };
    OptionSpec { name, label, help: "", range }
}

const fn vertices(default: u32) -> OptionSpec {
    whole("vertices", "Vertices", 1, 500_000, default)
}

const fn weights(choices: &'static [&'static str]) -> OptionSpec {
    OptionSpec { name: "weights", label: "Weights", help: "", range: OptionRange::Choice { choices } }
}

const WEIGHTS: OptionSpec = weights(&["unit", "random"]);

fn require(condition: bool, otherwise: &str) -> Result<(), String> {
    if condition { Ok(()) } else { Err(otherwise.to_owned()) }
}

fn require_room(edges: f64) -> Result<(), String> {
    let limit = words::grouped(MOST_EDGES as usize);
    require(
        edges <= MOST_EDGES,
        &format!("That makes about {} edges; the limit is {limit}.", words::number(edges.round())),
    )
}

fn product(a: u32, b: u32) -> f64 {
    f64::from(a) * f64::from(b)
}

pub(crate) static GENERATORS: &[Generator] = &[
    Generator {
        id: "complete",
        title: "Complete",
        options: &[whole("vertices", "Vertices", 1, 2000, 9), WEIGHTS, SEED],
        build: |[size, _], weights, random| Ok(generate::complete(size).into_graph(weights, random)),
    },
    Generator {
        id: "grid",
        title: "Grid",
        options: &[whole("rows", "Rows", 1, 1000, 4), whole("columns", "Columns", 1, 1000, 6), WEIGHTS, SEED],
        build: |[rows, columns], weights, random| {
            Ok(generate::grid(rows, columns).into_graph(weights, random))
        },
    },
    Generator {
        id: "hypercube",
        title: "Hypercube",
        options: &[whole("dimension", "Dimension", 0, 17, 4), WEIGHTS, SEED],
        build: |[dimension, _], weights, random| {
            Ok(generate::hypercube(dimension).into_graph(weights, random))
        },
    },
    Generator {
        id: "points-and-lines",
        title: "Points and lines",
        options: &[whole("order", "Order (a prime)", 2, 97, 3), WEIGHTS, SEED],
        build: |[order, _], weights, random| {
            require(generate::is_prime(order), "The order must be a prime, such as 3, 5, 7 or 11.")?;
            Ok(generate::points_and_lines(order).into_graph(weights, random))
        },
    },
    Generator {
        id: "random",
        title: "Random",
        options: &[vertices(24), whole("edges", "Edges", 0, MOST_EDGES as u32, 80), WEIGHTS, SEED],
        build: |[size, edges], weights, random| {
            let room = product(size, size - 1) / 2.0;
            require(
                f64::from(edges) <= room,
                &format!("Those vertices have room for at most {room} edges."),
            )?;
            Ok(generate::uniform(size, edges as usize, random).into_graph(weights, random))
        },
    },
    Generator {
        id: "geometric",
        title: "Geometric",
        options: &[
            vertices(40),
            whole("degree", "Mean degree", 1, 1000, 6),
            weights(&["length", "unit", "random"]),
            SEED,
        ],
        build: |[size, degree], weights, random| {
            require_room(product(size, degree.min(size)) / 2.0)?;
            Ok(generate::geometric(size, degree.into(), random).into_graph(weights, random))
        },
    },
    Generator {
        id: "regular",
        title: "Regular",
        options: &[vertices(20), whole("degree", "Degree", 0, 1000, 6), WEIGHTS, SEED],
        build: |[size, degree], weights, random| {
            require(degree < size, "The degree must be less than the number of vertices.")?;
            require(
                size % 2 == 0 || degree % 2 == 0,
                "With an odd degree, the number of vertices must be even.",
            )?;
            require_room(product(size, degree) / 2.0)?;
            Ok(generate::regular(size, degree, random).into_graph(weights, random))
        },
    },
    Generator {
        id: "ring-of-cliques",
        title: "Ring of cliques",
        options: &[
            whole("cliques", "Cliques", 2, 100_000, 4),
            whole("size", "Clique size", 1, 1000, 6),
            WEIGHTS,
            SEED,
        ],
        build: |[cliques, size], weights, random| {
            require_room(f64::from(cliques) * (product(size, size - 1) / 2.0 + 1.0))?;
            Ok(generate::ring_of_cliques(cliques, size).into_graph(weights, random))
        },
    },
    Generator {
        id: "balanced",
        title: "Balanced directed",
        options: &[
            whole("vertices", "Vertices", 2, 500_000, 10),
            whole("degree", "Out-degree", 1, 1000, 4),
            WEIGHTS,
            SEED,
        ],
        build: |[size, degree], weights, random| {
            require_room(product(size, degree))?;
            Ok(generate::tours(size, degree, weights, random))
        },
    },
];

pub(crate) fn generate(id: &str, options: &Options) -> Result<Graph, Error> {
    let generator = GENERATORS.iter().find(|generator| generator.id == id);
    let Generator { options: specs, build, .. } =
        generator.ok_or_else(|| Error::Options(format!("There is no generator {id:?}.")))?;
    options.validate(specs, &specs.iter().map(|spec| spec.name).collect::<Vec<_>>())?;
    let sizes = [0, 1].map(|index| options.optional_number(&specs[index]).unwrap_or(0.0) as u32);
    let weights = match specs.iter().find(|spec| spec.name == WEIGHTS.name).map(|spec| options.choice(spec)) {
        Some("random") => Weights::Random,
        Some("length") => Weights::Length,
        _ => Weights::Unit,
    };
    let mut random = Random::new(options.seed());
    build(sizes, weights, &mut random).map_err(Error::Options)
}
