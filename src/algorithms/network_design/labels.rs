//! Random circulations, from §5.1 of Dory, after Pritchard and Thurimella.
//!
//! Each edge outside a tree draws bits, and a tree edge's label is the XOR of the edges that cover it.
//! A cycle crosses any cut an even number of times, so the labels of a cut XOR to 0: a bridge has label 0,
//! and a cut pair has equal labels. Other edges look like that only by a chance of 2⁻ᵇ.

use crate::graph::{EdgeId, Forest, Multigraph, NONE, Random, radix};
use crate::trace::Label;
use crate::trace::options::{OptionRange, OptionSpec};

pub(crate) const BITS: OptionSpec = OptionSpec {
    name: "bits",
    label: "Bits",
    help: "The length of a label. Two edges that are no cut pair still share one with probability 2^−bits.",
    range: OptionRange::Integer { min: 1.0, max: 64.0, default: Some(64.0) },
};

pub(crate) struct Labels {
    bits: u32,
    of_edge: Vec<u64>,
}

impl Labels {
    /// Labels `forest` and the edges `outside` it.
    pub fn draw(
        shape: &Multigraph,
        forest: &Forest,
        outside: &[EdgeId],
        bits: u32,
        random: &mut Random,
    ) -> Self {
        let mut labels = Self { bits, of_edge: vec![0; shape.edge_count()] };
        labels.redraw(shape, forest, outside, random);
        labels
    }

    /// As [`Self::draw`], at no cost for the edges that get no label.
    pub fn redraw(&mut self, shape: &Multigraph, forest: &Forest, outside: &[EdgeId], random: &mut Random) {
        let (bits, of_edge, mut at_vertex) = (self.bits, &mut self.of_edge, vec![0; shape.vertex_count()]);
        for &edge in outside {
            of_edge[edge as usize] = random.bits() >> (64 - bits);
            shape.ends(edge).iter().for_each(|&end| at_vertex[end as usize] ^= of_edge[edge as usize]);
        }
        for vertex in forest.lower_ends().rev() {
            of_edge[forest.parent_edge(vertex) as usize] = at_vertex[vertex as usize];
            at_vertex[forest.parent(vertex) as usize] ^= at_vertex[vertex as usize];
        }
    }

    pub fn of(&self, edge: EdgeId) -> u64 {
        self.of_edge[edge as usize]
    }

    /// In binary while that is short, and else in hexadecimal.
    pub fn text(&self, edge: EdgeId) -> String {
        let (label, bits) = (self.of(edge), self.bits as usize);
        if bits <= 8 {
            format!("{label:0bits$b}")
        } else {
            format!("{label:0digits$x}", digits = bits.div_ceil(4))
        }
    }

    pub fn listed(&self, edges: &[EdgeId]) -> Vec<Label> {
        edges.iter().map(|&edge| Label { edge, label: self.text(edge) }).collect()
    }

    /// For each of the `edges`, the place of the first with its label. [`NONE`] is like no other.
    pub fn first_alike(&self, edges: &[EdgeId]) -> Vec<u32> {
        // Labels are random, so their low bits serve as a hash.
        let mask = (4 * edges.len()).next_power_of_two() - 1;
        let (mut table, mut firsts) = (vec![NONE; mask + 1], (0..edges.len() as u32).collect::<Vec<_>>());
        for (first, &edge) in firsts.iter_mut().zip(edges).filter(|(_, edge)| **edge != NONE) {
            let mut slot = self.of(edge) as usize & mask;
            while table[slot] != NONE && self.of(edges[table[slot] as usize]) != self.of(edge) {
                slot = (slot + 1) & mask;
            }
            *first = table[slot].min(*first);
            table[slot] = *first;
        }
        firsts
    }

    /// The groups of two or more `edges` that share a label, in the order of their edges.
    pub fn classes(&self, edges: impl Iterator<Item = EdgeId>) -> Vec<Vec<EdgeId>> {
        let (edges, labels): (Vec<_>, Vec<_>) = edges.map(|edge| (edge, self.of(edge))).unzip();
        let mut classes = Vec::new();
        radix::each_repeat(&labels, &mut |same| {
            let mut class: Vec<EdgeId> = same.iter().map(|&index| edges[index as usize]).collect();
            class.sort_unstable();
            classes.push(class);
        });
        classes.sort_unstable();
        classes
    }
}
