//! Families of graphs. Those with a natural drawing come with positions.

use super::{Graph, Parts, Random, VertexId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::f64::consts::{FRAC_PI_2, TAU};

/// A generated graph that has no names or weights yet.
pub(crate) struct Skeleton {
    positions: Vec<Option<[f64; 2]>>,
    ends: Vec<[VertexId; 2]>,
}

#[derive(Clone, Copy)]
pub(crate) enum Weights {
    Unit,
    /// Whole numbers from 1 to 20.
    Random,
    /// The distance between the ends, which must have positions.
    Length,
}

impl Skeleton {
    pub fn into_graph(self, weights: Weights, random: &mut Random) -> Graph {
        let Self { positions, ends } = self;
        let weigh = |&[u, v]: &[VertexId; 2]| match (weights, positions[u as usize], positions[v as usize]) {
            (Weights::Random, ..) => f64::from(1 + random.below(20)),
            (Weights::Length, Some(a), Some(b)) => (distance(a, b) * 1000.0).round().max(1.0),
            _ => 1.0,
        };
        let weights = ends.iter().map(weigh).collect();
        let labels = labels(positions.len());
        Graph::from_parts(Parts { labels, positions, ends, weights, ..Parts::default() })
    }
}

fn labels(count: usize) -> Vec<String> {
    let label = |index: usize| match count {
        ..=26 => char::from(b'A' + index as u8).to_string(),
        _ => (index + 1).to_string(),
    };
    (0..count).map(label).collect()
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    libm::hypot(a[0] - b[0], a[1] - b[1])
}

/// Point `index` of `count` on a circle, clockwise from the top.
fn on_circle(index: u32, count: u32, radius: f64) -> [f64; 2] {
    let angle = TAU * f64::from(index) / f64::from(count) - FRAC_PI_2;
    [radius * libm::cos(angle), radius * libm::sin(angle)]
}

fn all_pairs(vertices: std::ops::Range<u32>) -> impl Iterator<Item = [VertexId; 2]> {
    vertices.clone().flat_map(move |u| (u + 1..vertices.end).map(move |v| [u, v]))
}

pub(super) fn unordered([u, v]: [VertexId; 2]) -> [VertexId; 2] {
    [u.min(v), u.max(v)]
}

pub(crate) fn complete(size: u32) -> Skeleton {
    let positions = (0..size).map(|index| Some(on_circle(index, size, 0.5))).collect();
    Skeleton { positions, ends: all_pairs(0..size).collect() }
}

pub(crate) fn grid(rows: u32, columns: u32) -> Skeleton {
    let cells = 0..rows * columns;
    let across = cells.clone().filter(|cell| cell % columns + 1 < columns).map(|cell| [cell, cell + 1]);
    let down = cells.clone().filter(|cell| cell / columns + 1 < rows).map(|cell| [cell, cell + columns]);
    let positions = cells.map(|cell| Some([f64::from(cell % columns), f64::from(cell / columns)])).collect();
    Skeleton { positions, ends: across.chain(down).collect() }
}

pub(crate) fn is_prime(number: u32) -> bool {
    number > 1 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

/// The points (x, y) and the lines y = ax + b modulo a prime, each line joined to its points. Two lines share at
/// most one point, so no cycle has under 6 edges, though the graph is as dense as that allows.
pub(crate) fn points_and_lines(prime: u32) -> Skeleton {
    let count = prime * prime;
    // Points and lines take turns, so that neither is favoured by an algorithm that goes by numbers.
    let edges_of = |line: u32| {
        (0..prime).map(move |x| [2 * (x * prime + (line / prime * x + line) % prime), 2 * line + 1])
    };
    let positions = (0..2 * count).map(|index| Some(on_circle(index, 2 * count, 0.5))).collect();
    Skeleton { positions, ends: (0..count).flat_map(edges_of).collect() }
}

pub(crate) fn hypercube(dimension: u32) -> Skeleton {
    let corners = 0..1u32 << dimension;
    // The axes fan out over a half turn. Unequal lengths keep two corners from coinciding.
    let project = |corner: u32| {
        (0..dimension).filter(|axis| corner >> axis & 1 == 1).fold([0.0, 0.0], |sum, axis| {
            let step = on_circle(axis, 2 * dimension, 1.0 + libm::sqrt(f64::from(axis)) / 9.0);
            [sum[0] + step[0], sum[1] + step[1]]
        })
    };
    let edges_up = |corner: u32| {
        (0..dimension)
            .filter(move |axis| corner >> axis & 1 == 0)
            .map(move |axis| [corner, corner | 1 << axis])
    };
    Skeleton {
        positions: corners.clone().map(|corner| Some(project(corner))).collect(),
        ends: corners.flat_map(edges_up).collect(),
    }
}

/// A simple graph drawn uniformly from those with `edge_count` edges, which must fit.
pub(crate) fn uniform(size: u32, edge_count: usize, random: &mut Random) -> Skeleton {
    let possible = u64::from(size) * u64::from(size.saturating_sub(1)) / 2;
    let mut ends = Vec::with_capacity(edge_count);
    if edge_count as u64 > possible / 2 {
        ends.extend(all_pairs(0..size));
        random.shuffle(&mut ends);
        ends.truncate(edge_count);
    } else {
        let mut taken = FxHashSet::default();
        while ends.len() < edge_count {
            let pair = unordered([random.below(size), random.below(size)]);
            if pair[0] != pair[1] && taken.insert(pair) {
                ends.push(pair);
            }
        }
    }
    ends.sort_unstable();
    Skeleton { positions: vec![None; size as usize], ends }
}

/// Random points in the unit square, joined when they are near enough to give about `mean_degree`.
pub(crate) fn geometric(size: u32, mean_degree: f64, random: &mut Random) -> Skeleton {
    let points: Vec<[f64; 2]> = (0..size).map(|_| [random.fraction(), random.fraction()]).collect();
    let in_open_plane = libm::sqrt(2.0 * mean_degree / (TAU * f64::from(size)));
    // Discs near the border stick out of the square, so they must be a little wider.
    let reach = in_open_plane * (1.0 + 0.55 * in_open_plane);
    let cell_of = |point: [f64; 2]| point.map(|coordinate| (coordinate / reach) as i32);
    let mut cells: FxHashMap<[i32; 2], Vec<VertexId>> = FxHashMap::default();
    let mut ends = Vec::new();
    for (vertex, &point) in (0..).zip(&points) {
        let [column, row] = cell_of(point);
        for cell in (0..9).map(|index| [column - 1 + index % 3, row - 1 + index / 3]) {
            let near = cells.get(&cell).into_iter().flatten();
            ends.extend(
                near.filter(|&&u| distance(points[u as usize], point) <= reach).map(|&u| [u, vertex]),
            );
        }
        cells.entry([column, row]).or_default().push(vertex);
    }
    Skeleton { positions: points.into_iter().map(Some).collect(), ends }
}

/// A simple graph in which every vertex has `degree` edges; `degree < size`, and their product is even.
///
/// It starts as a circulant and is mixed by swaps, which unlike pairing stubs at random cannot get stuck.
pub(crate) fn regular(size: u32, degree: u32, random: &mut Random) -> Skeleton {
    const SWAPS_PER_EDGE: usize = 10;
    let mut ends: Vec<[VertexId; 2]> =
        (1..=degree / 2).flat_map(|gap| (0..size).map(move |u| unordered([u, (u + gap) % size]))).collect();
    if degree % 2 == 1 {
        ends.extend((0..size / 2).map(|u| [u, u + size / 2]));
    }
    let mut present: FxHashSet<_> = ends.iter().copied().collect();
    for _ in 0..SWAPS_PER_EDGE * ends.len() {
        let [first, second] = [(); 2].map(|()| random.below(ends.len() as u32) as usize);
        let side = random.below(2) as usize;
        let swapped = [0, 1].map(|end| unordered([ends[first][end], ends[second][end ^ side]]));
        if swapped[0] != swapped[1]
            && swapped.iter().all(|pair| pair[0] != pair[1] && !present.contains(pair))
        {
            for (index, pair) in [first, second].into_iter().zip(swapped) {
                present.remove(&std::mem::replace(&mut ends[index], pair));
                present.insert(pair);
            }
        }
    }
    ends.sort_unstable();
    Skeleton { positions: vec![None; size as usize], ends }
}

/// `count` cliques of `size` vertices, each joined to the next by one edge.
pub(crate) fn ring_of_cliques(count: u32, size: u32) -> Skeleton {
    let clique_radius = 0.62 * libm::sin(TAU / 2.0 / f64::from(count));
    let place = |vertex: u32| {
        let (clique, member) = (vertex / size, vertex % size);
        let centre = on_circle(clique, count, 1.0);
        // Turned so that the first and last members face the middle of the ring.
        let turn = clique * 2 * size + count * (size + 2 * member + 1);
        let offset = on_circle(turn, 2 * size * count, clique_radius);
        Some([centre[0] + offset[0], centre[1] + offset[1]])
    };
    let edges_of = |clique: u32| {
        let members = clique * size..(clique + 1) * size;
        all_pairs(members.clone()).chain([[members.end - 1, members.end % (count * size)]])
    };
    Skeleton {
        positions: (0..count * size).map(place).collect(),
        ends: (0..count).flat_map(edges_of).collect(),
    }
}

/// `count` directed cycles, each through all vertices in a random order and with one weight all round.
pub(crate) fn tours(size: u32, count: u32, weights: Weights, random: &mut Random) -> Graph {
    let (mut order, mut arcs): (Vec<VertexId>, _) = ((0..size).collect(), Vec::new());
    for _ in 0..count {
        random.shuffle(&mut order);
        let weight = if let Weights::Random = weights { f64::from(1 + random.below(20)) } else { 1.0 };
        arcs.extend(order.iter().zip(order.iter().cycle().skip(1)).map(|(&from, &to)| ([from, to], weight)));
    }
    let (ends, weights) = arcs.into_iter().unzip();
    let positions = (0..size).map(|index| Some(on_circle(index, size, 1.0))).collect();
    Graph::from_parts(Parts {
        directed: true,
        labels: labels(size as usize),
        positions,
        ends,
        weights,
        ..Parts::default()
    })
}
