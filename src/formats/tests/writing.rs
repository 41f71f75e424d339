use super::*;
use crate::formats::{EdgeColumn, Export, Value, write};

const FORMATS: [&str; 5] = ["graphml", "gml", "dot", "csv", "json"];
const LABELS: [&str; 16] = [
    "<script>",
    "=1+1",
    "\\input{x}",
    "a\"b",
    "\\N",
    "C:\\",
    "'=1",
    "a;=1",
    "-5",
    "# 1",
    "&amp;",
    "東京 😀",
    "[]",
    "x;source;target;y",
    "node",
    "a, b",
];
const WEIGHTS: [f64; 7] = [1.0, -2.5, 1e300, 1e-7, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];

fn written(graph: &Graph, format: &str) -> String {
    let positions: Vec<_> = graph.shape().vertices().map(|vertex| [f64::from(vertex), 2.5]).collect();
    let columns = [
        EdgeColumn { name: "role", values: vec![Some(Value::Text("tree".into()))] },
        EdgeColumn { name: "cycle", values: vec![None, Some(Value::Number(3.0))] },
    ];
    write(&Export { graph, positions: &positions, columns: &columns, keeps_degrees: false }, format).unwrap()
}

fn path(labels: &[&str]) -> Graph {
    let steps = (1..labels.len() as u32).map(|vertex| [vertex - 1, vertex]);
    let ends = steps.chain([[1, 0], [0, 1], [0, 0]]).zip(WEIGHTS.into_iter().cycle());
    Graph::new(labels.iter().copied(), ends.map(|([u, v], weight)| (u, v, weight))).unwrap()
}

#[test]
fn every_format_reads_back() {
    let long = "é\\".repeat(3000);
    for graph in [path(&LABELS), path(&["a", "a (2)", "a", "=1", "=1"]), path(&["a", &long])] {
        for format in FORMATS {
            let copy = read(written(&graph, format));
            assert_eq!((labels(&copy), edges(&copy)), (labels(&graph), edges(&graph)), "{format}");
        }
    }
}

#[test]
fn all_but_csv_keep_isolated_vertices_and_positions() {
    let graph = Graph::new(["a", "b"], []).unwrap();
    for (format, y) in [("graphml", -2.5), ("gml", 2.5), ("dot", -2.5), ("json", -2.5)] {
        let copy = read(written(&graph, format));
        assert_eq!(copy.position(1), Some([1.0, y]));
        assert_eq!(copy.coordinates() == crate::graph::Coordinates::Screen, y > 0.0);
    }
    assert_eq!(read(written(&graph, "csv")).vertex_count(), 0);
}

#[test]
fn directions_and_results_are_written() {
    let arcs = read_with("a b\nb a", &ParseOptions { directed: true, ..ParseOptions::default() });
    for format in FORMATS {
        assert_eq!(edges(&read_with(written(&arcs, format), &weight("cycle"))), "a–b 3", "{format}");
    }
}

#[test]
fn control_characters_stay_text() {
    for format in FORMATS {
        let escape = if matches!(format, "gml" | "json") { "\x1b[0m\x01" } else { "␛[0m␁" };
        assert_eq!(labels(&read(written(&path(&["a\n# b", "\x1b[0m\x01"]), format))), ["a # b", escape]);
    }
}

#[test]
fn markup_and_formulas_are_disarmed() {
    let graph = Graph::new(["=1+1", "<b>\\N;@x"], [(0, 1, -2.0)]).unwrap();
    let csv =
        "\u{feff}source,target,weight,type,role,cycle\n\"'=1+1\",\"<b>\\N;'@x\",-2,Undirected,\"tree\",\n";
    assert_eq!(written(&graph, "csv"), csv);
    assert!(written(&graph, "dot").contains(r#"1 [label="<b>\\N;@x", pos="1.0,-2.5"];"#));
    assert!(written(&graph, "graphml").contains("&lt;b&gt;"));
    assert!(
        write(&Export { graph: &graph, positions: &[], columns: &[], keeps_degrees: false }, "xls").is_err()
    );
}

#[test]
fn dot_gets_no_weight_that_overflows_its_layout() {
    for (weight, key) in [(1e8, "[weight="), (2.5e9, "[value=")] {
        let file = written(&Graph::new(["a", "b"], [(0, 1, weight)]).unwrap(), "dot");
        assert!(file.contains(key) && read(&file).weight(0) == weight);
    }
}
