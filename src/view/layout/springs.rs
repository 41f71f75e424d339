//! Multilevel spring-electrical layout of a connected graph, after Hu (2005).
//!
//! The graph is coarsened until it is tiny. Each level is then laid out starting from the one above,
//! which keeps large graphs from folding over themselves.

use super::Point;
use super::quadtree::Quadtree;
use crate::graph::{Multigraph, NONE, Random, VertexId, radix};
use std::f64::consts::TAU;

const COARSEST: usize = 3;
/// The push on a vertex takes about as long to find as the pull of so many springs.
const PUSH_COST: usize = 200;
/// Fewer rounds would only shake a level up.
const FEWEST_ROUNDS: usize = 5;

/// A level's graph. Its vertices repel each other by mass, and its edges pull by strength.
///
/// Its loops are not inlined, since a browser optimises a function only for its next call.
struct Level {
    shape: Multigraph,
    strengths: Vec<f64>,
    masses: Vec<f64>,
}

impl Level {
    /// Adds up the strengths of parallel springs, and drops loops.
    #[inline(never)]
    fn new(masses: Vec<f64>, springs: &mut dyn Iterator<Item = ([VertexId; 2], f64)>) -> Self {
        let ordered =
            springs.filter(|([u, v], _)| u != v).map(|([u, v], strength)| ([u.min(v), u.max(v)], strength));
        let springs: Vec<_> = ordered.collect();
        let key = |&([u, v], _): &([VertexId; 2], f64)| u64::from(u) * masses.len() as u64 + u64::from(v);
        let order = radix::order(&springs.iter().map(key).collect::<Vec<_>>());
        let springs: Vec<_> = order.into_iter().map(|index| springs[index as usize]).collect();
        let merged = springs
            .chunk_by(|a, b| a.0 == b.0)
            .map(|twins| (twins[0].0, twins.iter().map(|twin| twin.1).sum::<f64>()));
        let (ends, strengths) = merged.unzip();
        Self { shape: Multigraph::new(masses.len(), ends), strengths, masses }
    }

    /// Puts each vertex in a group with the neighbour that holds it most firmly. This at least halves them.
    #[inline(never)]
    fn coarsen(&self, random: &mut Random) -> (Vec<u32>, Self) {
        let mut order: Vec<VertexId> = self.shape.vertices().collect();
        random.shuffle(&mut order);
        let (mut groups, mut masses) = (vec![NONE; order.len()], Vec::new());
        for vertex in order {
            if groups[vertex as usize] != NONE {
                continue;
            }
            let grip = |each: &crate::graph::Incidence| {
                let group_mass = masses.get(groups[each.neighbour as usize] as usize).map(|mass| 2.0 * mass);
                self.strengths[each.edge as usize]
                    / group_mass.unwrap_or(self.masses[each.neighbour as usize])
            };
            let grips = self.shape.incidences(vertex).iter().map(|each| (grip(each), each));
            let firmest = grips.max_by(|a, b| a.0.total_cmp(&b.0));
            let partner = firmest.expect("the graph is connected").1.neighbour as usize;
            if groups[partner] == NONE {
                groups[partner] = masses.len() as u32;
                masses.push(self.masses[partner]);
            }
            groups[vertex as usize] = groups[partner];
            masses[groups[partner] as usize] += self.masses[vertex as usize];
        }
        let spring =
            |edge| (self.shape.ends(edge).map(|end| groups[end as usize]), self.strengths[edge as usize]);
        let coarse = Self::new(masses, &mut self.shape.edges().map(spring));
        (groups, coarse)
    }

    /// Scales the drawing to where pull and push balance, and returns the mean length of an edge.
    #[inline(never)]
    fn balance(&self, points: &mut [Point]) -> f64 {
        let length = |edge| {
            let [u, v] = self.shape.ends(edge);
            (points[u as usize] - points[v as usize]).length()
        };
        let pull: f64 =
            self.shape.edges().map(|edge| self.strengths[edge as usize] * length(edge).powi(3)).sum();
        let total: f64 = self.masses.iter().sum();
        let push = (total * total - self.masses.iter().map(|mass| mass * mass).sum::<f64>()) / 2.0;
        let factor = libm::cbrt(push / pull.max(1e-9));
        let mean = self.shape.edges().map(length).sum::<f64>() / self.shape.edge_count() as f64;
        points.iter_mut().for_each(|point| *point = *point * factor);
        mean * factor
    }

    /// Draws each vertex towards its neighbours, which sorts the members of a group by where they belong.
    #[inline(never)]
    fn smooth(&self, points: &mut [Point]) {
        for vertex in self.shape.vertices() {
            let neighbours = self.shape.incidences(vertex).iter().map(|each| points[each.neighbour as usize]);
            points[vertex as usize] = points[vertex as usize].towards(Point::mean(neighbours), 0.4);
        }
    }

    fn relax(&self, points: &mut [Point], budget: f64, mut progress: impl FnMut(f64)) {
        let affordable = budget / (PUSH_COST * points.len() + 2 * self.shape.edge_count()) as f64;
        let rounds = (400_000 / points.len()).clamp(20, 120).min(affordable as usize);
        if rounds < FEWEST_ROUNDS {
            return self.smooth(points);
        }
        let (mut stride, cooling) = (0.6 * self.balance(points), libm::pow(0.02, 1.0 / rounds as f64));
        for round in 0..rounds {
            let tree = Quadtree::new(points, &self.masses);
            let mut forces = vec![Point::default(); points.len()];
            // In this order, one vertex after another looks at the same cells, which are then in the cache.
            tree.order().for_each(|vertex| forces[vertex as usize] = self.force_on(vertex, points, &tree));
            for (point, force) in points.iter_mut().zip(forces) {
                *point += force * (stride / force.length().max(stride));
            }
            stride *= cooling;
            progress((round + 1) as f64 / rounds as f64);
        }
    }

    /// The net force over the stiffness of the vertex's springs: about how far it is from rest.
    #[inline(never)]
    fn force_on(&self, vertex: VertexId, points: &[Point], tree: &Quadtree) -> Point {
        let point = points[vertex as usize];
        let (mut force, mut stiffness) = (tree.push_on(point) * self.masses[vertex as usize], 0.0);
        for each in self.shape.incidences(vertex) {
            let span = points[each.neighbour as usize] - point;
            let tension = self.strengths[each.edge as usize] * span.length();
            force += span * tension;
            stiffness += 2.0 * tension;
        }
        force * (0.8 / stiffness.max(1e-9))
    }
}

/// Positions for a connected graph of two vertices or more. `progress` hears the share that is done.
///
/// No level takes longer than pulling `budget` springs. So a lesser budget gives the same outline, with rougher detail.
pub(super) fn lay_out(
    shape: &Multigraph,
    budget: f64,
    random: &mut Random,
    progress: &mut dyn FnMut(f64),
) -> Vec<Point> {
    // Weaker springs at busy vertices keep a dense community from collapsing into a dot.
    let spring = |edge| {
        let ends = shape.ends(edge);
        (ends, 1.0 / shape.degree(ends[0]).min(shape.degree(ends[1])) as f64)
    };
    let mut levels = vec![Level::new(vec![1.0; shape.vertex_count()], &mut shape.edges().map(spring))];
    let mut groupings = Vec::new();
    while let Some(finest) = levels.last().filter(|level| level.masses.len() > COARSEST) {
        let (groups, coarse) = finest.coarsen(random);
        if coarse.masses.len() < 2 {
            break;
        }
        groupings.push(groups);
        levels.push(coarse);
    }

    let mut scatter = |radius: f64| Point::polar(radius * random.fraction().sqrt(), TAU * random.fraction());
    let total: usize = levels.iter().map(|level| level.masses.len()).sum();
    let mut done = 0.0;
    let mut points: Vec<Point> = levels[levels.len() - 1].masses.iter().map(|_| scatter(1.0)).collect();
    while let Some(level) = levels.pop() {
        let share = level.masses.len() as f64 / total as f64;
        level.relax(&mut points, budget, |part| progress(done + part * share));
        done += share;
        if let Some(groups) = groupings.pop() {
            let spread = 0.2 * level.balance(&mut points);
            points = groups.iter().map(|&group| points[group as usize] + scatter(spread)).collect();
        }
    }
    points
}
