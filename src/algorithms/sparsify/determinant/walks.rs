//! A Schur complement from random walks.
//!
//! Each copy of an edge is extended at random from both ends until it leaves the eliminated vertices. Joining the two
//! arrivals by the walk's copies in series is right on average.

use crate::graph::elimination::Conductor;
use crate::graph::{DisjointSets, Random};
use crate::trace::Tracer;

const EXAMPLES: usize = 3;
const WALKS_PER_BREATH: u64 = 200_000;

pub(super) struct Walk {
    pub path: Vec<usize>,
    /// Where in `path` its first edge begins, and how many `copies` that has.
    pub start: usize,
    pub copies: u32,
    pub weight: f64,
}

pub(super) struct Complement {
    /// On the kept vertices, numbered in their order. No two are parallel.
    pub links: Vec<Conductor>,
    pub walks: u64,
    pub examples: Vec<Walk>,
}

/// The far end of a link, and the resistance of one of its copies.
type Move = (u32, f64);

/// One of a vertex's equally likely cases in Walker's alias method: the first move has this chance.
type Case = (f64, [Move; 2]);

/// `moves` come with their weights.
fn cases(moves: Vec<(f64, Move)>) -> Vec<Case> {
    let mean = moves.iter().map(|each| each.0).sum::<f64>() / moves.len() as f64;
    let mut cases: Vec<Case> = moves.into_iter().map(|(weight, next)| (weight / mean, [next; 2])).collect();
    let (mut light, mut heavy): (Vec<usize>, Vec<usize>) =
        (0..cases.len()).partition(|&index| cases[index].0 < 1.0);
    while let (Some(taker), Some(&giver)) = (light.pop(), heavy.last()) {
        cases[taker].1[1] = cases[giver].1[0];
        cases[giver].0 -= 1.0 - cases[taker].0;
        if cases[giver].0 < 1.0 {
            light.extend(heavy.pop());
        }
    }
    cases
}

/// The choices of one copy's walk. An edge's k copies draw from k equal slices of [0, 1), and spend the digits of that
/// number on their first moves. Each walk is as random as ever, but together they spread more evenly than by chance.
struct Dice<'a> {
    random: &'a mut Random,
    number: f64,
    /// Into how many slices the copies still cut the range of `number`.
    slices: f64,
}

impl Dice<'_> {
    fn choose(&mut self, cases: &[Case]) -> Move {
        if self.slices < 1.0 {
            self.number = self.random.fraction();
        }
        let scaled = self.number * cases.len() as f64;
        let index = (scaled as usize).min(cases.len() - 1);
        let ((chance, moves), rest) = (cases[index], scaled - index as f64);
        let is_first = rest < chance || chance >= 1.0;
        if self.slices >= 1.0 {
            let (low, width) = if is_first { (0.0, chance.min(1.0)) } else { (chance, 1.0 - chance) };
            (self.number, self.slices) = ((rest - low) / width, self.slices * width / cases.len() as f64);
        }
        moves[usize::from(!is_first)]
    }

    /// Walks on from `vertex` until one that has no `cases`. Returns that, and the resistance on the way.
    fn walk(
        &mut self,
        cases: &[Vec<Case>],
        mut vertex: usize,
        mut path: Option<&mut Vec<usize>>,
    ) -> (usize, f64) {
        let mut resistance = 0.0;
        loop {
            if let Some(path) = &mut path {
                path.push(vertex);
            }
            if cases[vertex].is_empty() {
                return (vertex, resistance);
            }
            let (next, more) = self.choose(&cases[vertex]);
            (vertex, resistance) = (next as usize, resistance + more);
        }
    }
}

/// Each of the `links` is split into so many `copies`. The result is connected, as the true complement is.
pub(super) async fn complement(
    links: &[Conductor],
    copies: &[u32],
    is_eliminated: &[bool],
    random: &mut Random,
    tracer: &Tracer,
) -> Complement {
    let mut moves = vec![Vec::new(); is_eliminated.len()];
    for (&([u, v], weight), &count) in links.iter().zip(copies) {
        for (near, far) in [(u, v), (v, u)].into_iter().filter(|&(near, _)| is_eliminated[near]) {
            moves[near].push((weight, (far as u32, f64::from(count) / weight)));
        }
    }
    let cases: Vec<Vec<Case>> = moves.into_iter().map(cases).collect();
    let size = is_eliminated.iter().filter(|&&is| !is).count();
    loop {
        let (complement, mut forest) =
            (sample(links, copies, &cases, random, tracer).await, DisjointSets::new(size));
        if complement.links.iter().filter(|([u, v], _)| forest.merge(*u as u32, *v as u32)).count() + 1
            == size
        {
            return complement;
        }
    }
}

async fn sample(
    links: &[Conductor],
    copies: &[u32],
    cases: &[Vec<Case>],
    random: &mut Random,
    tracer: &Tracer,
) -> Complement {
    let (mut places, mut triangle): (_, Vec<Vec<f64>>) = (vec![0; cases.len()], Vec::new());
    for vertex in (0..cases.len()).filter(|&vertex| cases[vertex].is_empty()) {
        places[vertex] = triangle.len();
        triangle.push(vec![0.0; triangle.len()]);
    }
    let mut join = |u: usize, v: usize, weight: f64| triangle[places[u.max(v)]][places[u.min(v)]] += weight;
    let (mut walks, mut examples) = (0u64, Vec::new());
    for (index, (&([u, v], weight), &count)) in links.iter().zip(copies).enumerate() {
        if cases[u].is_empty() && cases[v].is_empty() {
            join(u, v, weight);
            continue;
        }
        let is_due = examples.len() < EXAMPLES && index * EXAMPLES >= examples.len() * links.len();
        for copy in 0..count {
            let slices = f64::from(count);
            let mut dice = Dice { number: (f64::from(copy) + random.fraction()) / slices, slices, random };
            let (is_shown, mut back, mut forth) =
                (is_due && copy == index as u32 % count, Vec::new(), Vec::new());
            let (first, before) = dice.walk(cases, u, is_shown.then_some(&mut back));
            let (last, after) = dice.walk(cases, v, is_shown.then_some(&mut forth));
            let weight = if first == last { 0.0 } else { 1.0 / (before + slices / weight + after) };
            if first != last {
                join(first, last, weight);
            }
            // Only the last example may be one that comes to nothing.
            if is_shown && (first != last || examples.len() + 1 == EXAMPLES) {
                let start = back.len() - 1;
                examples.push(Walk {
                    path: back.into_iter().rev().chain(forth).collect(),
                    start,
                    copies: count,
                    weight,
                });
            }
            walks += 1;
            if walks.is_multiple_of(WALKS_PER_BREATH) {
                tracer.breathe().await;
            }
        }
    }
    let row = |(u, row): (usize, Vec<f64>)| {
        (0..).zip(row).filter(|each| each.1 > 0.0).map(move |(v, weight)| ([v, u], weight))
    };
    Complement { links: triangle.into_iter().enumerate().flat_map(row).collect(), walks, examples }
}
