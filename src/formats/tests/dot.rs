use super::*;

pub const CLUSTERS: &str = r#"/* roads */ strict Graph "G" {
  graph [rankdir=LR]; size="4,4"
  edge [weight=2]
  subgraph cluster_0 { node [label="\N of \G"]; edge [weight=3]; a:p:n -- b }
  c [label=<<table><tr><td>x<b>y</b></td><td>&lt;z&gt;</td></tr></table>>, pos="1,2!"]
  # a comment
  b -- c -- "d" + "\"" [color=red; weight="4"] [len=9] // another
  b -- a [weight=-.5]
};"#;

#[test]
fn statements_scopes_and_labels() {
    let graph = read(CLUSTERS);
    assert_eq!(edges(&graph), "a of G–b of G -0.5, b of G–xy <z> 4, xy <z>–d\" 4");
    assert_eq!(graph.position(2), Some([1.0, 2.0]));
    assert_all_read(&["graph{{edge[weight=2] a--b} a--b}"], "a–b 2, a–b");
    assert_all_read(&["digraph{1->2->1}", "digraph{\"1\"->2}"], "1–2");
}

#[test]
fn subgraphs_are_ends() {
    let files = [
        "graph { {a b a} -- {c {d}} }",
        "graph { a, b -- c, d }",
        "graph { subgraph s {a} subgraph s {b} -- subgraph {c; d}; }",
    ];
    assert_all_read(&files, "a–c, a–d, b–c, b–d");
    assert_all_read(&["graph { a -- {b -- c} [weight=2] }"], "b–c, a–b 2, a–c 2");
}

#[test]
fn a_later_graph_can_be_chosen() {
    assert_eq!(edges(&read_with(format!("{CLUSTERS} digraph {{ x -> y }}"), &nth_graph(2))), "x–y");
}

#[test]
fn faults_name_their_line() {
    let faults = [
        ("a -> b }", "written “--”"),
        ("a -- }", "a vertex"),
        ("a [label=\"x] }", "not closed"),
        ("a [label=<x] }", "not closed"),
        ("a -- b", "cut off"),
        ("a-b }", "“-b }”"),
    ];
    for (fault, message) in faults {
        assert_refused(format!("graph {{\n{fault}"), 2, message);
    }
}

#[test]
fn names_and_records_show_the_text_that_graphviz_draws() {
    let file = r#"digraph { "&alpha;&amp;b" -> b; b [label="<f0> left|{<f1> a\|b|&euro;}"]; b [shape=Mrecord]; c [label="x|y"] }"#;
    assert_eq!(labels(&read(file)), ["α&b", "left a|b €", "x|y"]);
}

#[test]
fn labels_are_weights_only_if_every_edge_has_a_number_and_no_other() {
    assert_all_read(
        &["graph { a--b [label=4]; b--c [label=x] }", "graph { a--b [label=4]; b--c }"],
        "a–b, b–c",
    );
    assert_all_read(&["graph { a--b [label=4, len=2] }"], "a–b 2");
}
