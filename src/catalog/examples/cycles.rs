//! Examples for decompositions and covers.

use super::example::{Example, drawn, generated};
use crate::Options;

const LATTICE: &str = "A 0 0, B 2 0, C 4 0, D 6 0, E 8 0, F 1 1.9, G 3 1.9, H 5 1.9, I 7 1.9, J 9 1.9, K 0 3.8, \
    L 2 3.8, M 4 3.8, N 6 3.8, O 8 3.8, P 1 5.7, Q 3 5.7, R 5 5.7, S 7 5.7, T 9 5.7";

pub(in crate::catalog) const TWELVE: Example = Example {
    title: "Twelve vertices",
    description: "A small network. Watch its edges pair up into short round trips, called cycles, with few left over.",
    graph: || {
        drawn(
            "A 5.7 1.8, B -2.4 -4.2, C 2.7 0, D -2.7 0, E 0 1.9, F 2.4 -4.2, G 2.4 4.2, H 5.7 -1.8, \
             I -5.7 -1.8, J 0 -1.9, K -2.4 4.2, L -5.7 1.8",
            "A C, A G, A H, B D, B F, B I, B J, C D, C E, C F, C H, C J, D E, D I, D J, D K, D L, E G, \
             E J, E K, E L, F H, F J, G K, I J, I L, K L",
        )
    },
    options: || Options::new().with("blocks", 2),
};

pub(in crate::catalog) const WEB: Example = Example {
    title: "A web with loose ends",
    description: "Vertices with only one or two edges are dropped first. Taking out a cycle makes more of them.",
    graph: || {
        drawn(
            "A 5 4.1, B 3.4 2.2, C 6.6 2.2, D 7.6 5.2, E 5 7, F 2.4 5.2, G 5 0, H 9.6 2.2, I 8.6 8, J 1.4 8, \
             K 0.4 2.2, L 11.6 0.6, M 11.8 5.6",
            "A B, A C, A D, A E, A F, B C, C D, D E, E F, F B, G B, G C, H C, H D, I D, I E, J E, J F, K F, K B, \
             G H, H I, I J, J K, K G, H L, L M, M I",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const COMPLETE: Example = Example {
    title: "Complete graph on 16 vertices",
    description: "Every two vertices are joined, so most edges end up in cycles.",
    graph: || generated("complete", &Options::new().with("vertices", 16)),
    options: Options::new,
};

pub(in crate::catalog) const MULTIGRAPH: Example = Example {
    title: "Loops and parallel edges",
    description: "A loop is a cycle of length 1, and two parallel edges are one of length 2.",
    graph: || {
        drawn(
            "A 0 2, B 2 0, C 2 4, D 5 0, E 5 4, F 7 2",
            "A A, A B, A B, A C, B C, B D, B E, C D, C E, C E, C E, D E, D F, E F, F F",
        )
    },
    options: || Options::new().with("blocks", 2),
};

pub(in crate::catalog) const JUST_DENSE_ENOUGH: Example = Example {
    title: "Complete graph on 42 vertices",
    description: "The paper's method only starts above 20 edges for each vertex. This graph has just enough.",
    graph: || generated("complete", &Options::new().with("vertices", 42)),
    options: || Options::new().with("c", 1),
};

pub(in crate::catalog) const DENSE: Example = Example {
    title: "Complete graph on 48 vertices",
    description: "Dense enough that a new search for each cycle looks at more edges.",
    graph: || generated("complete", &Options::new().with("vertices", 48)),
    options: Options::new,
};

pub(in crate::catalog) const GRID: Example = Example {
    title: "A grid",
    description: "If every way round followed one tree, many would crowd along its trunk.",
    graph: || generated("grid", &Options::new().with("rows", 7).with("columns", 9)),
    options: || Options::new().with("blocks", 3),
};

pub(in crate::catalog) const PATCHWORK: Example = Example {
    title: "A patchwork",
    description: "The graph shrinks twice, until cycles are obvious, and then unfolds again.",
    graph: || {
        drawn(
            "A -0.2 0.1, B 1.8 0, C 4 -0.1, D 5.9 0.1, E 8.1 -0.2, F 1.2 2, G 3.2 1.7, H 5 2, I 6.8 2.1, \
             J 8.8 1.7, K 0.2 3.8, L 2.1 3.9, M 4.2 3.8, N 5.8 3.9, O 8.2 3.8, P 1.2 5.5, Q 3.1 5.6, \
             R 5.1 5.6, S 6.8 5.7, T 8.8 5.8",
            "A B, A F, A G, A K, B C, B F, B G, B H, B L, C D, C G, C H, C I, D E, D G, D H, D I, D N, \
             E H, E I, E J, F G, F K, F L, F M, G H, G L, G M, G N, G Q, H I, H L, H M, H N, H O, H R, \
             I J, I M, I N, I O, I S, J O, K L, K P, L M, L P, L Q, L R, M N, M P, M Q, M R, M S, N O, \
             N Q, N R, N S, N T, O R, O S, O T, P Q, Q R, R S, S T",
        )
    },
    options: || Options::new().with("constants", "classroom").with("seed", 8),
};

pub(in crate::catalog) const VILLAGES: Example = Example {
    title: "Three villages",
    description: "Cycles are found inside each village first, while the roads between them wait.",
    graph: || generated("ring-of-cliques", &Options::new().with("cliques", 3).with("size", 6)),
    options: || Options::new().with("blocks", 3),
};

pub(in crate::catalog) const LONG_WAY_ROUND: Example = Example {
    title: "The long way round",
    description: "Once the short cycles are gone, only a long one remains. Parts of it can still be worked into the short ones.",
    graph: || {
        drawn(
            LATTICE,
            "A B, A F, B F, B G, C D, C G, D E, E I, E J, F K, F L, G H, G L, H I, H N, I N, I O, J O, \
             K L, K P, L Q, M Q, M R, N R, N S, O S, O T, P Q, Q R, R S, S T",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const THREE_BOUGHS: Example = Example {
    title: "Three boughs",
    description: "Every edge needs a way round. Edges between the tree's boughs pair up, so that few of those ways overlap.",
    graph: || {
        drawn(
            LATTICE,
            "A B, B C, B F, B G, C D, C G, C H, D E, D H, D I, E I, E J, F G, F K, F L, G L, G M, H I, \
             H M, H N, I J, I N, I O, J O, K L, K P, L M, M N, M R, N R, N S, O S, O T, P Q, Q R, R S, \
             S T",
        )
    },
    options: || Options::new().with("blocks", 3),
};

pub(in crate::catalog) const POND: Example = Example {
    title: "Paths round a pond",
    description: "Most edges lie on a triangle, a few only on longer cycles, and one on none.",
    graph: || {
        drawn(
            "A 0 1.9, B 1 0, C 2 1.9, D 3 0, E 4 1.9, F 5 0, G 6 1.9, H 7 0, I 8 1.9, J 9 0, K 10 1.9, L 11 3.8, \
             M 9 3.8, N 10 5.7, O 8 5.7, P 9 7.6, Q 7 7.6, R 6 5.7, S 5 7.6, T 4 5.7, U 3 7.6, V 2 5.7, W 1 7.6, \
             X 0 5.7, Y 1 3.8, Z -1.5 3.8",
            "A B, A C, B C, B D, C D, C E, D E, D F, E F, E G, F H, G H, G I, H I, H J, I J, I K, J K, K L, K M, \
             I M, L M, L N, M N, M O, N O, N P, O P, O Q, P Q, O R, Q R, Q S, R T, S T, S U, T U, T V, U V, U W, \
             V W, V X, W X, X Y, V Y, A Y, C Y, Y Z",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const TWO_HALVES: Example = Example {
    title: "Work for both halves",
    description: "The fast first method is set to give up on most edges, so the second has work to do.",
    graph: || generated("complete", &Options::new().with("vertices", 14)),
    options: || Options::new().with("constants", "classroom").with("blocks", 13).with("seed", 11),
};

pub(in crate::catalog) const NAIVE_INSIDE: Example = Example {
    title: "A patchwork, searched naively",
    description: "By bad luck, shrinking the graph finds no cycle, and a plain search takes over.",
    options: || Options::new().with("constants", "classroom").with("seed", 24),
    ..PATCHWORK
};

pub(in crate::catalog) const SECOND_THOUGHTS: Example = Example {
    title: "Second thoughts",
    description: "An early cycle turns out to crowd later ones, and is routed anew.",
    graph: || {
        drawn(
            LATTICE,
            "A F, B C, B F, B G, C D, C G, D E, D H, D I, E I, E J, F K, F L, G H, G L, G M, H I, H M, H N, I J, \
             I N, I O, J O, K L, K P, L M, L P, L Q, N O, N R, N S, O S, O T, P Q, Q R, S T",
        )
    },
    options: Options::new,
};

pub(in crate::catalog) const POND_IN_HALVES: Example =
    Example { title: "Computers round a pond", options: || Options::new().with("blocks", 2), ..POND };
