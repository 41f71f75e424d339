//! Branch and cut. The search dives while its bound is nearly the least, then takes up the open node of least bound.
//!
//! Floating point only guides it. A node is closed by a bound in whole ticks, or by a cut that is
//! too thin even with all its edges.

use super::branching::Brancher;
use super::incumbent::Incumbent;
use super::lp::{Certificate, Status};
use super::parity::{Rounds, parity_cuts};
use super::problem::Problem;
use super::progress::{Progress, SLICE};
use super::quick_bound::quick_bound;
use super::relaxation::Relaxation;
use super::scale::{Scale, Ticks};
use super::thin_cuts::{Cut, thin_cuts};
use super::tree::{Node, Tree};
use super::{Milestone, Pruned};
use crate::graph::{EdgeId, Random};

/// A dive ends once its bound has gone this share of the way from the least bound to the target.
const DEEPEST_DIVE: f64 = 0.05;
/// How often one solution is followed by another for the sake of rows that were set aside.
const MOST_RECALLS: u32 = 2;
/// After a rounding, so many times its work goes to other things: the least at first and after a success, then more.
const LEAST_REST: u64 = 4;
const MOST_REST: u64 = 12;

pub(super) struct Verdict {
    pub lower_bound: f64,
    pub optimal: bool,
}

pub(super) async fn solve(
    problem: &Problem<'_>,
    incumbent: &mut Incumbent,
    progress: &mut Progress<'_>,
) -> Verdict {
    let mut known_bound = 0.0;
    // A far lighter solution calls for finer ticks, and so for a new search.
    while incumbent.weight > 0.0 {
        let scale = Scale::new(problem, incumbent.weight);
        let mut bound = if problem.classes.is_some() {
            0
        } else {
            quick_bound(problem, &scale.costs, &mut progress.work)
        };
        progress.tick().await;
        if bound <= scale.target(&incumbent.edges) && !progress.is_exhausted() {
            bound = Search::new(problem, &scale, known_bound, incumbent, progress).run(bound).await;
        }
        let target = scale.target(&incumbent.edges);
        known_bound = scale.weight_at_least(bound.min(target + 1)).max(known_bound).min(incumbent.weight);
        if scale.suits(incumbent.weight) {
            let optimal = bound > target;
            let lower_bound = if optimal && scale.is_exact() { incumbent.weight } else { known_bound };
            return Verdict { lower_bound, optimal };
        }
    }
    Verdict { lower_bound: 0.0, optimal: true }
}

/// How the work on a node ended.
enum End {
    Closed(Pruned),
    Split(EdgeId),
    Interrupted,
}

struct Search<'a, 'l> {
    problem: &'a Problem<'a>,
    scale: &'a Scale,
    /// What searches at coarser scales have proved.
    known_bound: f64,
    incumbent: &'a mut Incumbent,
    progress: &'a mut Progress<'l>,
    /// Only solutions that cost at most this are sought.
    target: Ticks,
    relaxation: Relaxation<'a>,
    tree: Tree,
    brancher: Brancher,
    /// The latest certificate of the root, which holds everywhere.
    root: Option<Certificate>,
    next_rounding: u64,
    rest: u64,
    /// Parity cuts wait until the thin cuts first run out. From then on, one solution serves both.
    seeks_parity: bool,
    random: Random,
}

impl<'a, 'l> Search<'a, 'l> {
    fn new(
        problem: &'a Problem<'a>,
        scale: &'a Scale,
        known_bound: f64,
        incumbent: &'a mut Incumbent,
        progress: &'a mut Progress<'l>,
    ) -> Self {
        let mut random = Random::new(0);
        Self {
            target: scale.target(&incumbent.edges),
            relaxation: Relaxation::new(problem, scale, &mut random, &mut progress.work),
            tree: Tree::default(),
            brancher: Brancher::new(problem.shape.edge_count()),
            root: None,
            next_rounding: 0,
            rest: LEAST_REST,
            seeks_parity: false,
            problem,
            scale,
            known_bound,
            incumbent,
            progress,
            random,
        }
    }

    /// Returns a bound on the solutions that meet the target. If it is above the target, there are none.
    async fn run(mut self, bound: Ticks) -> Ticks {
        let mut node = Node::root(bound);
        loop {
            let path = self.tree.path(node);
            if let Some(&(edge, included)) = path.last() {
                self.progress.tell(Milestone::Branched { edge, included, path: &path }).await;
            }
            node = match self.explore(&mut node, &path).await {
                End::Split(edge) => self.split(node, edge),
                End::Interrupted => return node.bound.min(self.tree.least_bound()),
                End::Closed(why) => {
                    self.progress.tell(Milestone::Pruned { why }).await;
                    let Some(next) = self.resume() else { return Ticks::MAX };
                    next
                }
            };
        }
    }

    /// Returns the node to explore next.
    fn split(&mut self, node: Node, edge: EdgeId) -> Node {
        let (lp, work) = (&mut self.relaxation.lp, &mut self.progress.work);
        let [without, with] = self.tree.split(node, edge);
        let (likelier, other) = if lp.value(edge) > 0.4 { (with, without) } else { (without, with) };
        self.tree.leave_open(other, lp.save(work));
        let least = self.tree.least_bound();
        let is_astray = (node.bound - least) as f64 > DEEPEST_DIVE * (self.target - least) as f64;
        // Without a basis to come back to, a jump costs more than it saves.
        let Some(basis) = is_astray.then(|| lp.save(work)).flatten() else { return likelier };
        self.tree.leave_open(likelier, Some(basis));
        self.resume().expect("both children are open")
    }

    /// Takes up the open node of least bound.
    fn resume(&mut self) -> Option<Node> {
        let (node, basis) = self.tree.take_least()?;
        if let Some(basis) = basis {
            if node.bound <= self.target {
                self.relaxation.lp.restore(&basis, &mut self.progress.work);
            }
            self.relaxation.lp.release(basis);
        }
        Some(node)
    }

    async fn explore(&mut self, node: &mut Node, path: &[(EdgeId, bool)]) -> End {
        if node.bound > self.target {
            return End::Closed(Pruned::Bound);
        }
        self.settle_hopeless();
        if !self.relaxation.restrict(path, &mut self.progress.work) {
            return End::Closed(Pruned::Bound);
        }
        let is_root = path.is_empty();
        let mut rounds = Rounds::new(is_root);
        loop {
            if let Some(end) = self.relax(node, is_root).await {
                return end;
            }
            let values = self.relaxation.values(&mut self.progress.work);
            let (node_bound, lower_bound) =
                (self.as_weight(node.bound), self.as_weight(node.bound.min(self.tree.least_bound())));
            self.progress.tell(Milestone::Relaxed { values: &values, node_bound, lower_bound }).await;
            if node.bound > self.target {
                return End::Closed(Pruned::Bound);
            }

            let cuts = thin_cuts(self.problem, &values, &mut self.random, self.progress).await;
            if self.progress.is_exhausted() {
                return End::Interrupted;
            }
            let is_whole = cuts.is_empty() && values.iter().all(|&(_, value)| value == 1.0);
            if is_whole {
                self.incumbent.adopt(self.problem, &values, self.progress).await;
                self.target = self.scale.target(&self.incumbent.edges);
            } else if self.progress.work >= self.next_rounding {
                self.round(&values).await;
            }
            if node.bound > self.target {
                return End::Closed(if is_whole { Pruned::Integral } else { Pruned::Bound });
            }

            self.seeks_parity |= cuts.is_empty();
            let with_parity =
                self.seeks_parity && rounds.begin(node.bound, self.target + Ticks::from(self.scale.step));
            if !self.tighten(&cuts, with_parity).await {
                return self.choose_branch(node).await;
            }
            if is_root {
                self.settle_hopeless();
            }
        }
    }

    /// Adds thin `cuts`, and perhaps parity cuts. Returns whether there was any.
    async fn tighten(&mut self, cuts: &[Cut], with_parity: bool) -> bool {
        let work = &mut self.progress.work;
        let rows = if with_parity { parity_cuts(&self.relaxation, work) } else { Vec::new() };
        if cuts.is_empty() && rows.is_empty() {
            return false;
        }
        self.relaxation.lp.age_rows(work);
        let count = self.relaxation.add_cuts(cuts, work) + self.relaxation.add_deepest(rows, work);
        let milestone = match cuts.first() {
            Some(Cut { side, value }) => Milestone::CutsAdded { side, value: *value, count },
            None => Milestone::ParityCutsAdded { count },
        };
        self.progress.tell(milestone).await;
        true
    }

    /// Solves the relaxation and raises the node's bound, unless the node ends first.
    async fn relax(&mut self, node: &mut Node, is_root: bool) -> Option<End> {
        let mut recalls = MOST_RECALLS;
        loop {
            if self.progress.is_exhausted() || !self.scale.suits(self.incumbent.weight) {
                return Some(End::Interrupted);
            }
            let limit = self.progress.work + self.progress.remaining();
            let pause = limit.min(self.progress.work + SLICE.max(20 * self.relaxation.lp.size()));
            let status = self.relaxation.lp.solve(pause, limit, &mut self.progress.work);
            if status == Status::Infeasible {
                return Some(End::Closed(Pruned::Infeasible));
            }
            let certificate = self.relaxation.certify(&mut self.progress.work);
            node.bound = node.bound.max(certificate.bound);
            let may_recall = status == Status::Optimal && node.bound <= self.target && recalls > 0;
            if may_recall && self.relaxation.lp.recall_rows(&mut self.progress.work) {
                recalls -= 1;
            } else if status == Status::Optimal {
                if is_root {
                    self.root = Some(certificate);
                }
                return None;
            }
            if node.bound > self.target {
                return Some(End::Closed(Pruned::Bound));
            }
            self.progress.tick().await;
        }
    }

    async fn round(&mut self, values: &[(EdgeId, f64)]) {
        let (before, weight) = (self.progress.work, self.incumbent.weight);
        self.incumbent.round(self.problem, values, self.progress).await;
        self.target = self.scale.target(&self.incumbent.edges);
        self.next_rounding = self.progress.work + self.rest * (self.progress.work - before);
        self.rest = if self.incumbent.weight < weight { LEAST_REST } else { MOST_REST.min(self.rest + 1) };
    }

    async fn choose_branch(&mut self, node: &Node) -> End {
        let gap = (self.target + 1 - node.bound) as f64;
        let lp = &mut self.relaxation.lp;
        if let Some(edge) = self.brancher.choose(lp, &self.scale.costs, gap, self.progress).await {
            return End::Split(edge);
        }
        // With every edge fixed, the node is one solution. It has been offered.
        End::Closed(Pruned::Integral)
    }

    fn settle_hopeless(&mut self) {
        if let Some(root) = &self.root {
            self.relaxation.settle_hopeless(root, self.target, &mut self.progress.work);
        }
    }

    fn as_weight(&self, bound: Ticks) -> f64 {
        let weight = self.scale.weight_at_least(bound.min(self.target + 1));
        weight.max(self.known_bound).min(self.incumbent.weight)
    }
}
