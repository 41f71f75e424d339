//! Examples for network design.

use super::example::{Example, drawn, generated};
use crate::Options;

const PENTAGONS: &str = "A 0 -5, B 5.3 -1.5, C 3.3 4, D -3.3 4, E -5.3 -1.5, F 1.4 -1.7, G 2.2 0.6, H 0 2, \
    I -2.2 0.6, J -1.4 -1.7";

pub(in crate::catalog) const COAST: Example = Example {
    title: "A coast road",
    description: "One blocked stretch would cut this road in two. Which bypasses protect it cheaply?",
    graph: || {
        drawn(
            "A -4.6 4.2, B -6.2 1.3, C -5.0 -1.4, D -4.9 -4.2, E -2.1 -4.0, F 0.6 -3.9, G 3.1 -4.9, \
             H 5.2 -3.3, I 4.3 -0.9, J 6.2 1.4, K 2.7 5.0, L -1.6 6.3, M 7.4 -1.2, N 6.6 4.6, O 4.8 7.3",
            "A B 2, B C 1, C D 2, D E 1, E F 2, F G 1, G H 2, H I 1, I J 2, J K 1, K L 2, I M 3, K N 0, N O 0, O K 0, \
             A J 14, B K 13, A L 24, C E 4, F I 5, I L 9",
        )
    },
    options: || Options::new().with("seed", 2),
};

pub(in crate::catalog) const VALLEY: Example = Example {
    title: "Two valleys",
    description: "A small branching tree, with weights that are easy to check by hand.",
    graph: || {
        drawn(
            "A 5 0, B 2.5 2, C 7.5 2, D 0.6 4.2, E 3.8 4.4, F 6.2 4.4, G 9.4 4.2, H 2 6.8, I 8 6.8",
            "A B 1, A C 1, B D 2, B E 1, C F 2, C G 1, D H 1, G I 2, B C 3, D E 3, E F 5, F G 3, E H 4, F I 4, H I 12",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const TOWNS: Example = Example {
    title: "Forty towns",
    description: "Towns at random places, with links between near ones. A link costs its length.",
    graph: || generated("geometric", &Options::new().with("vertices", 40).with("degree", 6).with("seed", 3)),
    options: Options::new,
};

pub(in crate::catalog) const TEN_TOWNS: Example = Example {
    title: "Ten towns",
    description: "Small enough to follow, and hard enough that the search must try a link both in and out.",
    graph: || {
        drawn(
            "A 10 7, B 4 5, C 8 4, D 10 0, E 1 7, F 5.7 3.2, G 3.4 1, H 5 8, I 12 6, J 9 2",
            "A C 11, A H 1, A I 19, B C 12, B E 13, B F 9, B G 15, B H 12, C F 18, C H 6, C I 6, C J 20, \
             D G 2, D I 15, D J 19, E G 8, E H 15, F G 9, F J 12, G J 20, I J 18",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const HYPERCUBE: Example = Example {
    title: "A weighted hypercube",
    description: "Four edges at every vertex, of which the result needs three.",
    graph: || generated("hypercube", &Options::new().with("weights", "random")),
    options: || Options::new().with("k", 3),
};

pub(in crate::catalog) const DOUBLE_RING: Example = Example {
    title: "Two rings",
    description: "A cheapest tree is strengthened twice, until any two links may fail.",
    graph: || {
        drawn(
            PENTAGONS,
            "A B 9, A F 3, A J 7, B C 7, B F 5, B G 4, C D 1, C G 3, C H 7, D E 2, D H 5, D I 6, E A 7, \
             E I 7, E J 8, F G 4, F H 9, G H 9, G I 1, H I 6, I J 9, J F 3",
        )
    },
    options: || Options::new().with("k", 3).with("seed", 4),
};

pub(in crate::catalog) const ANTIPRISM: Example = Example {
    title: "An antiprism",
    description: "Every link costs the same. Find few that hold together when any two fail.",
    graph: || {
        drawn(
            PENTAGONS,
            "A B, A F, A J, B C, B F, B G, C D, C G, C H, D E, D H, D I, E A, E I, E J, F G, G H, H I, \
             I J, J F",
        )
    },
    options: || Options::new().with("bits", 6).with("seed", 83),
};

pub(in crate::catalog) const RIVERS: Example = Example {
    title: "Rivers",
    description: "A long, winding tree, to be cut into a few short stretches.",
    graph: || {
        drawn(
            "A 0 0, B 2 0, C 4 0, D 6 0, E 8 0, F 1 1.9, G 3 1.9, H 5 1.9, I 7 1.9, J 9 1.9, K 0 3.8, \
             L 2 3.8, M 4 3.8, N 6 3.8, O 8 3.8, P 1 5.7, Q 3 5.7, R 5 5.7, S 7 5.7, T 9 5.7, U 0 7.6, \
             V 2 7.6, W 4 7.6, X 6 7.6, Y 8 7.6",
            "A B 1, A F 3, B C 8, B F 4, C D 6, C G 6, C H 4, D E 5, D I 9, E J 6, F G 2, G H 1, G L 2, \
             G M 7, H I 6, I J 3, I N 7, J O 7, K L 9, K P 7, L M 8, L Q 1, M N 4, M Q 4, M R 5, N O 8, \
             N S 3, O T 3, P U 8, P V 3, Q R 9, Q V 5, Q W 2, R S 3, R W 3, R X 2, S T 6, S X 2, S Y 7, \
             W X 8",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const NECKLACE: Example = Example {
    title: "A necklace",
    description: "Which two links would split it if both failed? With only 5 random bits on each, one answer is wrong. Try more bits.",
    graph: || {
        drawn(
            "A 0 0, B 2 0, C 4 0, D 6 0, E 1 1.9, F 3 1.9, G 5 1.9, H 7 1.9, I 0 3.8, J 2 3.8, K 4 3.8, \
             L 6 3.8",
            "A B, A E, B E, B F, C D, C F, C G, D G, D H, E J, G H, G K, G L, H L, I J, J K, K L",
        )
    },
    options: || Options::new().with("bits", 5).with("seed", 13),
};
