//! The few problems under which the page offers every algorithm.

use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub(crate) struct Problem {
    pub id: &'static str,
    pub title: &'static str,
    /// Why anyone wants it solved.
    pub why: &'static str,
    /// The first is the way in.
    pub ways: &'static [Way],
}

/// An algorithm, by its id, with what belongs to it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Way {
    pub id: &'static str,
    /// The same algorithm as message passing.
    pub by_messages: Option<&'static str>,
    /// What it is built from.
    pub tools: &'static [&'static str],
}

const fn way(id: &'static str) -> Way {
    Way { id, by_messages: None, tools: &[] }
}

const fn twins(id: &'static str, by_messages: &'static str) -> Way {
    Way { by_messages: Some(by_messages), ..way(id) }
}

pub(crate) const PROBLEMS: &[Problem] = &[
    Problem {
        id: "survive",
        title: "Survive failing links",
        why: "Links break, and spare ones cost money. A link can fail without harm only if it lies on a cycle.",
        ways: &[
            Way {
                tools: &[
                    "congest-mst",
                    "congest-bfs",
                    "congest-convergecast",
                    "congest-broadcast",
                    "congest-upcast",
                    "congest-gather",
                ],
                ..twins("two-ecss", "congest-two-ecss")
            },
            Way { tools: &["segments"], ..way("tap") },
            way("greedy-tap"),
            twins("k-ecss", "congest-k-ecss"),
            Way { tools: &["cut-pairs"], ..twins("three-ecss", "congest-three-ecss") },
            way("fault-tolerant-mst"),
            way("best-design"),
        ],
    },
    Problem {
        id: "detours",
        title: "Give every link a detour",
        why: "When a link fails, its traffic goes round a cycle. Long detours are slow, and detours that share a link jam it.",
        ways: &[twins("cycle-cover", "congest-cycle-cover"), way("local-cycle-cover"), way("best-cover")],
    },
    Problem {
        id: "split",
        title: "Split into short cycles",
        why: "Round a cycle, weight can be shifted between edges while every vertex keeps its total. The shorter the cycle, the less else changes.",
        ways: &[
            way("faster-longer-cycles"),
            way("naive"),
            way("shortest-first"),
            way("low-diameter"),
            twins("via-cycle-cover", "congest-decomposition"),
            way("dense-hybrid"),
        ],
    },
    Problem {
        id: "thin",
        title: "Thin a graph out",
        why: "Computing on a graph costs time for each edge. A sparser graph that behaves alike gives nearly the same answers sooner.",
        ways: &[
            way("degree-preserving"),
            way("independent-sampling"),
            way("spectral-sketch"),
            way("eulerian"),
        ],
    },
    Problem {
        id: "measure",
        title: "Measure how well it is connected",
        why: "Many short routes make a low resistance and many spanning trees, so both tell how robust a network is.",
        ways: &[way("resistances"), way("determinant")],
    },
];
