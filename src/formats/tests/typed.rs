use super::*;

#[test]
fn every_way_to_type_weighted_edges_gives_the_same_graph() {
    let files = [
        "A-B 4\nB-C 2",
        "A-B,4\nB-C,2",
        "A-B: 4\nB-C: 2",
        "A-B (4), B-C (2)",
        "A–B=4; B–C=2",
        "A-B 4 B-C 2",
        "Edges:\n- A => B 4\n- C <- B 2",
        "1. A -4-> B\n2. B --2-- C",
        "A → B, weight 4\nB → C, weight 2",
        "A -> B [weight=4];\nB -> C [weight=2];",
        "A B: 4\nB C: 2",
        "(A,B): 4\n(B,C): 2",
        "A: B(4)\nB: C(2)",
        "A: (B,4)\nB: (C,2)\nC:",
        "A: B 4\nB: C 2",
        "A:B:4\nB:C:2",
        "A,->,B,4\nB,->,C,2",
        "flowchart LR\n a[A] -->|4| B\n B -- 2 --> c{{C}}:::big\n style a fill:#f9f",
    ];
    assert_all_clear(&files, "A–B 4, B–C 2");
    let triangles =
        ["A-B, B-C, C-A", "A-B-C-A", "A to B\nB to C\nC to A", "A B, B C, C A", "graph TD; A-->B---C-.->A"];
    assert_all_clear(&triangles, "A–B, B–C, C–A");
}

#[test]
fn the_rest_of_the_text_tells_names_from_weights_and_lists() {
    assert_all_clear(&["New York-Boston 5\nBoston-Albany 3"], "New York–Boston 5, Boston–Albany 3");
    assert_all_clear(&["Saint-Denis - Paris\nParis - Le Mans"], "Saint-Denis–Paris, Paris–Le Mans");
    assert_all_clear(&["Gate 1 -> Gate 2\nGate 2 -> Gate 3"], "Gate 1–Gate 2, Gate 2–Gate 3");
    assert_all_clear(&["1 -> 2 5\n2 -> 3 6", "1-2 5\n2-3 6", "1: 2:5\n2: 3:6"], "1–2 5, 2–3 6");
    let lists =
        ["0 -> 1 2 3\n1 -> 0 2", "0 -> 1, 2, 3\n1 -> 2", "0:1,2,3\n1:2", "Vertex 0: 1 2 3\nVertex 1: 2"];
    assert_all_clear(&lists, "0–1, 0–2, 0–3, 1–2");
    assert_doubted("1 -> 2 3\n2 -> 3 1", "1–2 3, 2–3", "1–2, 1–3, 2–3");
    assert_refused("A->B 4km\nB->C 2km", 1, "neither a name nor a name with a weight");
}

#[test]
fn dashes_and_colons_within_names_join_nothing() {
    for (file, expected) in [
        ("Saint-Denis Paris\nAix-en-Provence Lyon", "Saint-Denis–Paris, Aix-en-Provence–Lyon"),
        ("n-1 n-2\nn-2 n-3", "n-1–n-2, n-2–n-3"),
        ("user-1 42\nuser-2 43", "user-1–42, user-2–43"),
        ("Hall - A,Hall - B\nHall - B,Hall - C", "Hall - A–Hall - B, Hall - B–Hall - C"),
        ("GO:1,GO:2\nGO:2,GO:3", "GO:1–GO:2, GO:2–GO:3"),
        ("f(x) [B]\n[B] g(x)", "f(x)–[B], [B]–g(x)"),
        ("[A] [B]\n[B] [C]", "[A]–[B], [B]–[C]"),
    ] {
        assert_all_clear(&[file], expected);
    }
}

#[test]
fn a_ruled_table_is_a_table_with_a_header() {
    let files = ["| Boss | Worker |\n|:-:|:-:|\n| **A** | B |", "Boss | Worker\n--- | ---\nA | B"];
    assert_all_clear(&files, "A–B");
    assert_all_clear(&["|   | A | B |\n|---|---|---|\n| A | 0 | 3 |\n| B | 3 | 0 |"], "A–B 3");
}
