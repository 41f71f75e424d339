use super::*;

#[test]
fn what_has_no_reader_is_named() {
    assert_file_refused("<!DOCTYPE html><html>", "web page");
    assert_file_refused("<svg/>", "neither GraphML nor GEXF");
    assert_file_refused("1 Ann\n2 Bo\n#\n1 2", "TGF");
    assert_refused("link(1, 2) twice\nlink(2, 3) once", 1, "brackets");
}

#[test]
fn edge_lists_that_resemble_other_formats_are_read() {
    assert_all_read(&["1 2 5\n2 3 6\n3 1 7"], "1–2 5, 2–3 6, 3–1 7");
    assert_all_read(&["0 1 2\n1 2 5\n2 0 3"], "0–1 2, 1–2 5, 2–0 3");
    assert_all_read(&["c d 2\np q 3"], "c–d 2, p–q 3");
    assert_all_read(&["graph tree\ntree path"], "graph–tree, tree–path");
    assert_all_read(&["0 1\n1 0"], "0–1");
    assert_all_read(&["GO:1 GO:2"], "GO:1–GO:2");
}

#[test]
fn a_less_likely_reading_is_named_and_can_be_chosen() {
    let files = [
        ("3 3 2\n1 2 5\n2 3 6", "Matrix Market", "matrix-market", "1–2 5, 2–3 6"),
        ("0 1 0\n0 0 1\n1 0 0", "Adjacency matrix", "adjacency-matrix", "1–2, 2–3, 3–1"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3", "Adjacency list", "adjacency-list", "1–2, 1–4, 2–3, 3–4"),
    ];
    for (file, name, id, expected) in files {
        assert_note(&read(file), "Read as an edge list");
        let graph = read(file);
        assert!(
            [graph.notes(), graph.doubts()].concat().concat().to_lowercase().contains(&name.to_lowercase())
        );
        assert_eq!(edges(&read_with(file, &format(id))), expected);
    }
    assert_doubted("4 4\n2 4\n1 3\n2 4\n1 3", "1–2, 1–4, 2–3, 3–4", "4–4, 2–4, 1–3, 2–4, 1–3");
    assert_note(&read("0 1 1\n1 0 1\n1 1 0"), "also fits the format “Edge list”");
}

#[test]
fn a_pattern_over_many_lines_is_no_accident() {
    let lines = |line: &dyn Fn(usize) -> String| (1..=12).map(line).collect::<Vec<_>>().join("\n");
    let cycle = format!("12 12\n{}", lines(&|v| format!("{} {}", (v + 10) % 12 + 1, v % 12 + 1)));
    assert_note(&read(cycle), "Read as METIS");
    assert_note(&read(format!("12 12 12\n{}", lines(&|v| format!("{v} 1 7")))), "Read as Matrix Market");
    assert_note(&read(format!("4 12\n{}", lines(&|v| format!("{} {}", v % 4, v % 3)))), "after the counts");
}

#[test]
fn content_outranks_the_name_and_the_option_outranks_both() {
    for name in ["roads.gml", "roads.dot", "roads.json", "roads.mtx", "roads.graph", "roads.net", "roads.gr"]
    {
        assert_eq!(edges(&read_with("1 2\n2 3", &named(name))), "1–2, 2–3");
    }
    assert_eq!(labels(&read_with("graph [ node [ id a ] ]", &named("roads.csv"))), ["a"]);
    assert_eq!(edges(&read_with("0 1 2", &named("roads.adjlist"))), "0–1, 0–2");
    assert_eq!(edges(&read_with("2 2 1\n1 2 5", &named("Roads.MTX.gz"))), "1–2 5");
    assert_eq!(edges(&read_with("3 3\n2 3\n1 3\n1 2", &named("k3.graph"))), "1–2, 1–3, 2–3");
    assert_refused_with("a b", &format("gml"), None, "not a GML file");
    assert_refused_with("a b", &format("graphml"), None, "not a GraphML");
    assert_refused_with("a b", &format("xls"), None, "“edge-list”, “csv”");
}
