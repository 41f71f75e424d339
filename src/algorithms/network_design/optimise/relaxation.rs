//! The linear relaxation: each edge takes a value from 0 to 1, and each cut found so far carries k.

use super::lp::{Certificate, Lp, Row};
use super::problem::Problem;
use super::scale::{SPAN, Scale, Ticks};
use super::sparse_form::Rewriter;
use super::thin_cuts::Cut;
use crate::graph::{EdgeId, NONE, Random, SharedSort, VertexId};

const PARITY_CUTS_PER_ROUND: usize = 25;

pub(super) struct Relaxation<'a> {
    pub lp: Lp,
    pub problem: &'a Problem<'a>,
    scale: &'a Scale,
    /// Whether an edge is in or out for the whole search.
    settled: Vec<Option<bool>>,
    /// The settled edges that are in and have left the linear program, and their cost.
    taken: Vec<EdgeId>,
    taken_cost: Ticks,
    /// For each vertex, the column of what it has beyond k, or [`NONE`] if it lacks nothing from the start.
    excesses: Vec<u32>,
    rewriter: Rewriter<'a>,
    is_inside: Vec<bool>,
}

impl<'a> Relaxation<'a> {
    pub fn new(problem: &'a Problem<'a>, scale: &'a Scale, random: &mut Random, work: &mut u64) -> Self {
        let shape = problem.shape;
        // Ties stall the simplex method. Bounds are computed from the true costs.
        let noise = scale.harmless_noise();
        let typical = SPAN as f64 / (f64::from(problem.k) * shape.vertex_count() as f64);
        let disturb = |&cost: &i64| cost as f64 + noise * random.fraction() * (cost as f64 + typical);
        let mut relaxation = Self {
            lp: Lp::new(scale.costs.iter().map(disturb).collect(), 1e-3 * noise * typical),
            problem,
            scale,
            settled: vec![None; shape.edge_count()],
            taken: Vec::new(),
            taken_cost: 0,
            excesses: vec![NONE; shape.vertex_count()],
            rewriter: Rewriter::new(shape),
            is_inside: vec![false; shape.vertex_count()],
        };
        for edge in shape.edges() {
            if shape.is_loop(edge) || scale.costs[edge as usize] > SPAN {
                relaxation.settle(edge, false);
            } else if problem.cost(edge) == 0.0 {
                relaxation.settle(edge, true);
            }
        }
        relaxation.retire_settled(work);
        let demanding: Vec<VertexId> = match &problem.classes {
            Some(classes) => classes.iter().filter(|class| class.len() > 1).flatten().copied().collect(),
            None => shape.vertices().collect(),
        };
        for vertex in demanding {
            let row = relaxation.cut_row(&[vertex], work);
            if row.need > 0 {
                relaxation.excesses[vertex as usize] = relaxation.lp.add_with_excess(row);
            }
        }
        relaxation
    }

    fn settle(&mut self, edge: EdgeId, included: bool) {
        self.settled[edge as usize] = Some(included);
        self.lp.fix(edge, Some(included));
    }

    fn retire_settled(&mut self, work: &mut u64) {
        for edge in self.lp.retire(|edge| self.settled[edge as usize].is_some(), work) {
            self.taken.push(edge);
            self.taken_cost += Ticks::from(self.scale.costs[edge as usize]);
        }
    }

    /// Settles each edge that, by a certificate of the root, cannot move without passing `target`.
    pub fn settle_hopeless(&mut self, root: &Certificate, target: Ticks, work: &mut u64) {
        *work += root.reduced_costs.len() as u64;
        for &(edge, cost) in &root.reduced_costs {
            if self.settled[edge as usize].is_none() && root.bound + cost.abs() > target {
                self.settle(edge, cost < 0);
            }
        }
        self.retire_settled(work);
    }

    /// Makes `branches` the only fixed edges but for the settled. Returns whether the two agree.
    pub fn restrict(&mut self, branches: &[(EdgeId, bool)], work: &mut u64) -> bool {
        let edges: Vec<EdgeId> = self.lp.columns().collect();
        *work += (edges.len() + branches.len()) as u64;
        edges.into_iter().for_each(|edge| self.lp.fix(edge, self.settled[edge as usize]));
        branches.iter().all(|&(edge, included)| {
            let agrees = self.settled[edge as usize] != Some(!included);
            if agrees {
                self.lp.fix(edge, Some(included));
            }
            agrees
        })
    }

    pub fn certify(&self, work: &mut u64) -> Certificate {
        let mut certificate = self.lp.certify(&self.scale.costs, work);
        certificate.bound += self.taken_cost;
        certificate
    }

    /// The edges with values above 0, in ascending order.
    pub fn values(&self, work: &mut u64) -> Vec<(EdgeId, f64)> {
        let tidy = |value: f64| if value > 1.0 - 1e-7 { 1.0 } else { value };
        let live = self.lp.columns().map(|edge| (edge, tidy(self.lp.value(edge))));
        let taken = self.taken.iter().map(|&edge| (edge, 1.0));
        let mut values: Vec<_> = live.filter(|&(_, value)| value > 1e-7).chain(taken).collect();
        values.shared_sort_by_key(|&(edge, _)| edge);
        *work += 5 * values.len() as u64;
        values
    }

    /// The row of `vertex`, if it has one and the solution gives it no more than k.
    pub fn tight_row(&self, vertex: VertexId) -> Option<&Row> {
        let excess = self.excesses[vertex as usize];
        (excess != NONE && self.lp.value(excess) < 1e-6).then(|| self.lp.row_of(excess))
    }

    pub fn sparse_form(&mut self, row: &Row, work: &mut u64) -> Row {
        self.rewriter.rewrite(row, &self.lp, &self.excesses, work)
    }

    /// Adds those of the violated `rows` that cut deepest, and returns how many.
    pub fn add_deepest(&mut self, rows: Vec<Row>, work: &mut u64) -> u32 {
        let mut ranked = Vec::new();
        for row in rows {
            let sparse = self.sparse_form(&row, work);
            ranked.push((self.lp.depth(&sparse, work), row, sparse));
        }
        ranked.shared_sort_by(|a, b| b.0.total_cmp(&a.0));
        ranked.truncate(PARITY_CUTS_PER_ROUND);
        let count = ranked.len() as u32;
        ranked.into_iter().for_each(|(_, row, sparse)| self.lp.add(row, sparse));
        count
    }

    /// Adds the first of `cuts`, as many as keep the matrix sparse, and returns how many.
    pub fn add_cuts(&mut self, cuts: &[Cut], work: &mut u64) -> u32 {
        let until = *work + 40 * self.problem.size();
        let mut count = 0;
        for cut in cuts {
            let row = self.cut_row(&cut.side, work);
            let sparse = self.sparse_form(&row, work);
            self.lp.add(row, sparse);
            count += 1;
            if *work >= until {
                break;
            }
        }
        count
    }

    #[inline(never)]
    fn cut_row(&mut self, side: &[VertexId], work: &mut u64) -> Row {
        side.iter().for_each(|&vertex| self.is_inside[vertex as usize] = true);
        let (mut open, mut need) = (Vec::new(), self.problem.k as i32);
        for each in side.iter().flat_map(|&vertex| self.problem.shape.incidences(vertex)) {
            *work += 1;
            match self.settled[each.edge as usize] {
                _ if self.is_inside[each.neighbour as usize] => {}
                Some(included) => need -= i32::from(included),
                None => open.push((each.edge, 1)),
            }
        }
        side.iter().for_each(|&vertex| self.is_inside[vertex as usize] = false);
        Row { terms: open, need }
    }
}
