//! Algorithms 3, 4 and 5: many vertex-disjoint short cycles in a sparse graph of bounded degree.
//!
//! ImprovedShortCycle with OneRoundShortCycle (3 and 4), and ShortCycleDecomp (5), have one outline:
//! cluster, cut into pieces, contract, find cycles there, pull them up. They differ in the size of the
//! pieces and in how the contracted graph's cycles are found, so they share one loop, called Find.

use super::constants::Settings;
use super::contraction::{contract, double_edges_and_loops};
use super::low_diam_decomp::{Clustering, low_diam_decomp};
use super::naive_short_cycle::{self, naive_short_cycle};
use super::narration::{
    describe_call, describe_clusters, describe_contraction, describe_pieces, describe_pull_up,
};
use super::pull_up::pull_up;
use super::sparsify::{self, sparsify};
use super::tree_split::tree_split;
use super::working::{Cycles, Working};
use crate::graph::{Random, VertexId};
use crate::trace::{Event, Line, Tracer};
use crate::words;

const FIND: Line = "Find, at depth d: cycles that share no vertex";
const TINY: Line = "  if d = c and padded n ≤ 100: search naively";
const REPEAT: Line = "  until the cycles hold m/(10 · max degree) vertices:";
const CLUSTER: Line = "    grow clusters from random head starts";
const SMALL: Line = "    if d < c and clusters of ≤ k vertices hold m/4 edges: search those naively";
const PIECES: Line = "    cut their trees into pieces of total degree k = n^(1/(c+1)), or 4√m if d = c";
const CONTRACT: Line = "    contract each piece to a vertex";
const SHORT: Line = "    if d = c: pick disjoint loops and double edges";
const DESCEND: Line = "    if d < c: thin it, and call Find at d + 1";
const PULL_UP: Line = "    unfold the cycles; delete their vertices";
pub(super) const FALL_BACK: Line = "    if there were none: search naively; return";
const THIN: [Line; 4] = sparsify::LINES;
const NAIVE: [Line; 4] = naive_short_cycle::LINES;
pub(in crate::algorithms::decomposition) const ROUTINES: &[Line] = &[
    FIND, TINY, REPEAT, CLUSTER, SMALL, PIECES, CONTRACT, SHORT, DESCEND, THIN[0], THIN[1], THIN[2], THIN[3],
    PULL_UP, FALL_BACK, NAIVE[0], NAIVE[1], NAIVE[2], NAIVE[3],
];

pub(super) struct Finder<'a> {
    settings: &'a Settings,
    /// The vertices at the top of the recursion.
    top_size: f64,
    k: f64,
    random: Random,
    greatest_radius: u32,
}

impl<'a> Finder<'a> {
    pub fn new(settings: &'a Settings, top_size: usize) -> Self {
        let top_size = top_size as f64;
        let k = libm::pow(top_size, f64::from(settings.c + 1).recip());
        Self { settings, top_size, k, random: Random::new(settings.seed), greatest_radius: 0 }
    }

    /// Each pull-up turns an edge into itself and a path in one cluster's tree.
    pub fn length_bound(&self) -> f64 {
        let stretch = f64::from(2 * self.greatest_radius + 1);
        (2.0 * libm::log2(self.top_size)).max(2.0 * stretch)
            * libm::pow(stretch, f64::from(self.settings.c - 1))
    }

    /// `size` is the graph's n, which counts the isolated vertices that the paper adds and we only imagine.
    pub async fn find(&mut self, mut graph: Working, size: f64, depth: u32, tracer: &Tracer) -> Cycles {
        let quota = graph.shape.edge_count() as f64 / (10 * graph.max_degree().max(1)) as f64;
        let opening = || describe_call(&graph, size, depth, self.settings.c, quota);
        let tracer = tracer.at_level(depth).section(if depth == 1 { FIND } else { DESCEND }, opening).await;
        tracer.count(graph.shape.edge_count());
        if depth == self.settings.c && size <= self.settings.constants.tiny {
            return naive_short_cycle(
                &graph,
                TINY,
                "This graph is so small that the naive search is quick",
                &tracer,
            )
            .await;
        }
        let (mut cycles, mut held) = (Vec::new(), 0);
        while (held as f64) < quota {
            let found = self.one_pass(&graph, size, depth, &tracer).await;
            if found.is_empty() {
                cycles.extend(
                    naive_short_cycle(
                        &graph,
                        FALL_BACK,
                        "That pass found nothing, so the naive search takes over",
                        &tracer,
                    )
                    .await,
                );
                break;
            }
            held += found.iter().map(Vec::len).sum::<usize>();
            if (held as f64) < quota {
                tracer.count(graph.shape.edge_count());
                graph = graph.without_vertices_of(&found);
            }
            cycles.extend(found);
        }
        cycles
    }

    async fn one_pass(&mut self, graph: &Working, size: f64, depth: u32, tracer: &Tracer) -> Cycles {
        let (shape, constants, is_last) = (&graph.shape, self.settings.constants, depth == self.settings.c);
        let clustering = low_diam_decomp(shape, constants.beta, &mut self.random);
        self.greatest_radius = self.greatest_radius.max(clustering.forest.height());
        tracer.step(CLUSTER, || describe_clusters(graph, &clustering)).await;

        let census = Census::new(graph, &clustering);
        // Spreading, growing the trees and the census each go over all the edges.
        tracer.count(3 * shape.edge_count());
        let is_small = |centre: VertexId| f64::from(census.vertices[centre as usize]) <= self.k;
        let in_small = |edge| {
            clustering.holds(shape, edge) && is_small(clustering.centre_of[shape.ends(edge)[0] as usize])
        };
        let small = shape.vertices().filter(|&centre| is_small(centre));
        let held_by_small: usize = small.map(|centre| census.edges[centre as usize] as usize).sum();
        if !is_last && 4 * held_by_small >= shape.edge_count() {
            let reason = "Small clusters hold at least a quarter of the edges, and the naive search is quick inside them";
            return naive_short_cycle(&graph.subgraph(in_small), SMALL, reason, tracer).await;
        }

        let quota = |centre: VertexId| match census.edges[centre as usize] {
            0 => None,
            edges if is_last => Some(constants.last_piece_factor * f64::from(edges).sqrt()),
            _ => (!is_small(centre)).then_some(constants.piece_factor * self.k),
        };
        let pieces = tree_split(shape, &clustering.forest, &census.degrees, quota);
        if pieces.count == 0 {
            return Vec::new();
        }
        tracer.step(PIECES, || describe_pieces(graph, &clustering, &pieces, is_last)).await;
        let contracted = contract(graph, &clustering, &pieces);
        tracer.count(shape.edge_count() + contracted.shape.edge_count());
        tracer.step(CONTRACT, || describe_contraction(&contracted)).await;

        let coarse = if is_last {
            let cycles = double_edges_and_loops(&contracted);
            let narration = || {
                let found = words::count(cycles.len(), "such cycle");
                format!(
                    "Loops and doubled edges are cycles of length 1 or 2. That gives {found}, with no vertex shared."
                )
            };
            tracer.step(SHORT, || (Event::DisjointCycles { cycles: cycles.clone() }, narration())).await;
            cycles
        } else {
            let size = if constants.pads { (20.0 * size / self.k).ceil() } else { pieces.count as f64 };
            // Below k = 20 the imagined vertices multiply at each depth. Capped, they still exceed any edge count.
            let [target, slack] = [constants.kept_density, constants.halving_slack]
                .map(|share| (share * size).ceil().min(1e9) as usize);
            let thinned = sparsify(contracted, target, slack, tracer).await;
            Box::pin(self.find(thinned, size, depth + 1, tracer)).await
        };

        let cycles: Cycles =
            coarse.iter().map(|cycle| pull_up(graph, &clustering.forest, &pieces.piece_of, cycle)).collect();
        tracer.count(cycles.iter().map(Vec::len).sum());
        tracer
            .step(PULL_UP, || (Event::PullUp { cycles: cycles.clone() }, describe_pull_up(&coarse, &cycles)))
            .await;
        cycles
    }
}

/// Each cluster's vertices and edges, by its centre, and each vertex's degree inside its cluster.
struct Census {
    vertices: Vec<u32>,
    edges: Vec<u32>,
    degrees: Vec<u32>,
}

impl Census {
    fn new(Working { shape, .. }: &Working, clustering: &Clustering) -> Self {
        let zeros = vec![0; shape.vertex_count()];
        let mut census = Self { vertices: zeros.clone(), edges: zeros.clone(), degrees: zeros };
        for (vertex, &centre) in (0..).zip(&clustering.centre_of) {
            let neighbours = shape.incidences(vertex).iter().map(|next| next.neighbour as usize);
            let degree = neighbours.filter(|&next| clustering.centre_of[next] == centre).count() as u32;
            census.degrees[vertex as usize] = degree;
            census.vertices[centre as usize] += 1;
            census.edges[centre as usize] += degree;
        }
        census.edges.iter_mut().for_each(|ends| *ends /= 2);
        census
    }
}
