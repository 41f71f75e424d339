//! Examples for message passing.

use super::example::{Example, drawn};
use crate::Options;
use crate::graph::{Graph, Parts};
use std::f64::consts::TAU;

const CLIQUE: u32 = 30;

pub(in crate::catalog) const BOTTLENECK: Example = Example {
    title: "A bottleneck",
    description: "Most edges lie far from the leader A, and queue up at one link.",
    graph: || {
        drawn(
            "A 0 0, B 2 -1.8, C 2 1.8, D 4.2 0, E 5.6 -2.6, F 8.6 -2.9, G 10.2 -0.3, H 8.9 2.6, I 5.8 2.8",
            "A B 1, A C 2, B C 6, B D 2, C D 3, D E 1, D F 7, D G 8, D H 7, D I 3, E F 2, E G 5, E H 9, E I 6, \
             F G 1, F H 4, F I 9, G H 2, G I 5, H I 1",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const TWO_CLIQUES: Example = Example {
    title: "Two cliques",
    description: "Hundreds of edges lie behind two links, so gathering them at the leader is slow.",
    graph: two_cliques,
    options: Options::new,
};

/// It has positions of its own, since laying out so many edges would hold up the page's start.
fn two_cliques() -> Graph {
    let mut parts = Parts::default();
    for (name, side) in [('a', -1.0), ('b', 1.0)] {
        for index in 0..CLIQUE {
            // The first and the last vertex face the other clique.
            let angle = TAU * (f64::from(index) + 0.5) / f64::from(CLIQUE);
            parts.labels.push(format!("{name}{}", index + 1));
            parts.positions.push(Some([side * (1.6 - libm::cos(angle)), -libm::sin(angle)]));
        }
    }
    let pairs = (0..CLIQUE).flat_map(|u| (u + 1..CLIQUE).map(move |v| [u, v]));
    parts.ends = vec![[0, CLIQUE], [CLIQUE - 1, 2 * CLIQUE - 1]];
    parts.ends.extend(pairs.flat_map(|pair| [pair, pair.map(|end| end + CLIQUE)]));
    parts.weights = vec![1.0; parts.ends.len()];
    Graph::from_parts(parts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Run;

    #[test]
    fn dorys_algorithm_beats_gathering_on_the_two_cliques_with_any_seed() {
        let graph = two_cliques();
        let rounds = |id, seed: u32| {
            Run::new(&graph, id, &Options::new().with("seed", seed)).unwrap().finish().rounds.unwrap()
        };
        let gathering = rounds("congest-gather", 0);
        for seed in 0..10 {
            assert!(rounds("congest-two-ecss", seed) < gathering, "seed {seed}");
        }
    }
}
