use super::*;

#[test]
fn every_shape_of_a_literal_gives_the_same_graph() {
    let files = [
        "[(0, 1, 4), (1, 2, 2),]",
        "{0: {1: 4}, 1: {2: 2}, 2: set()}",
        "{0: [(1, 4)], 1: [(2, 2)]}",
        "{(0, 1): 4, (1, 2): 2}",
        "defaultdict(<class 'dict'>, {0: {1: {'weight': np.int64(4)}}, 1: {2: {'weight': 2}}})",
        "EdgeDataView([(0, 1, {'weight': 4}), (1, 2, {'weight': 2.0})])",
        "(0, 1, 4)\n(1, 2, 2)",
        "Input: n = 3, times = [[0,1,4],[1,2,2]], k = 2\nOutput: 6",
        "int[][] edges = {{0,1,4},{1,2,2}}; // roads",
        "[[0. 4. inf]\n [4. 0. 2.]\n [inf 2. 0.]]",
        "A = np.array([[0, 4, 0], [4, 0, 2], [0, 2, 0]], dtype=float)",
        "[[[1,4]],[[0,4],[2,2]],[[1,2]]]",
        "const g = {0: [{to: 1, weight: 4}], 1: [{to: 2, weight: 2}]};",
        "import networkx as nx\nG = nx.Graph()\nG.add_edge(0, 1, weight=4)\nG.add_weighted_edges_from([(1, 2, 2)])\nnx.draw(G)",
        r#"{"source": {"0": 0, "1": 1}, "target": {"0": 1, "1": 2}, "weight": {"0": 4, "1": 2}}"#,
        r#"{"columns": ["from", "to", "w"], "index": [0, 1], "data": [[0, 1, 4], [1, 2, 2]]}"#,
        "{\"u\": 0, \"v\": 1, \"w\": 4}\n{\"u\": 1, \"v\": 2, \"w\": 2}",
        r#"[{"id": 7, "node1": 0, "node2": 1, "cost": 4}, {"id": 8, "node1": 1, "node2": 2, "cost": 2}]"#,
    ];
    assert_all_clear(&files, "0–1 4, 1–2 2");
}

#[test]
fn vertices_that_are_listed_or_counted_need_no_edge() {
    assert_eq!(labels(&read("V = {a, b, c}\nE = {{a, b}}")), ["a", "b", "c"]);
    assert_eq!(labels(&read("n = 3, edges = [[3,1]]")), ["3", "1", "2"]);
    assert_all_clear(
        &[r#"{"nodes": ["a", "b", "c"], "matrix": [[0, 1, 0], [1, 0, 2], [0, 2, 0]]}"#],
        "a–b, b–c 2",
    );
}

#[test]
fn an_array_that_fits_two_shapes_raises_a_doubt_unless_its_name_tells() {
    assert_doubted("[[1,3],[0,2],[1,3],[0,2]]", "0–1, 0–3, 1–2, 2–3", "1–3, 0–2, 1–3, 0–2");
    assert_all_clear(&["edges = [[1,3],[0,2],[1,3],[0,2]]"], "1–3, 0–2, 1–3, 0–2");
    assert_doubted("[[0,1,0],[0,0,1],[1,0,0]]", "0–1, 1–2, 2–0", "0–1 0, 0–0");
    assert_eq!(read(r#"{"nodes": [{"id": "a"}]}"#).doubts().len(), 1);
}

#[test]
fn code_is_not_run() {
    assert_refused("for i in range(3):\n  G.add_edge(i, i + 1)", 1, "not run");
    assert_refused("G.add_edge(1, 2)\nG.remove_edge(1, 2)", 2, "“G.remove_edge”");
    assert_refused("addEdge(g, 0, 1);", 1, "not run");
    assert_refused("[[0 1\n ... 0]]", 2, "left out");
    assert_refused("edges = [(0, 1),\n(1, 2", 2, "cut off");
    assert_refused(format!("x = [{}", "(".repeat(100_000)), 1, "200 levels");
}

#[test]
fn a_named_infinity_keeps_its_sign() {
    let graph = read("[(0, 1, -np.inf), (1, 2, math.inf), (2, 3, 2)]");
    assert_eq!([graph.weight(0), graph.weight(1)], [f64::NEG_INFINITY, f64::INFINITY]);
}
