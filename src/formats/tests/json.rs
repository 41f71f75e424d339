use super::*;
use crate::graph::{Coordinates, Status};

pub const NETWORKX: &str = r#"{"directed": true, "multigraph": false, "graph": {},
  "edges": [{"source": [0, 1], "target": 7, "weight": 2.5}, {"source": 7, "target": [0,1], "weight": NaN}],
  "nodes": [{"id": [0, 1], "label": "\u0061", "pos": [1, 2]}, {"id": 7, "name": "b"}]}"#;
pub const SAVED: &str = include_str!("../../../tests/fixtures/stored-v1.json");

#[test]
fn every_dialect_gives_the_same_graph() {
    let files = [
        NETWORKX,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1, "value": 2.5}]}"#,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b", "value": 2.5}]}"#,
        r#"{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1, "value": 2.5}]}"#,
        r#"{"nodes": ["a", "b"], "links": [{"source": {"id": "a"}, "target": {"id": "b"}, "value": 2.5}]}"#,
        r#"{"nodes": [{"id": 1, "name": "a"}, {"id": 0, "name": "b"}], "edges": [{"from": 1, "to": 0, "w": 2.5}]}"#,
        r#"{"nodes": [{"key": "a"}, {"key": "x", "attributes": {"label": "b"}}],
            "edges": [{"key": "0", "source": "a", "target": "x", "attributes": {"weight": 2.5}}]}"#,
        r#"{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],
            "edges": [{"data": {"source": "a", "target": "b", "weight": "2.5"}}]}}"#,
        r#"[{"data": {"id": "e", "source": "a", "target": "b", "weight": 2.5}}, {"data": {"id": "a"}}, {"data": {"id": "b"}}]"#,
        r#"{"graphs": [{"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b", "cost": 2.5}]}]}"#,
        r#"[["a", "b", 2.5]]"#,
        r#"{"edges": [["a", "b", {"weight": 2.5}]]}"#,
    ];
    assert_all_read(&files, "a–b 2.5");
    assert_eq!(read(NETWORKX).position(0), Some([1.0, 2.0]));
}

#[test]
fn a_saved_file_gives_its_graph() {
    let later = SAVED.replacen('{', r#"{"format": "cyclescope", "step": 3, "#, 1);
    assert_all_read(&[SAVED, &later], "Köln–Essen 55, Köln–Bonn 25, Essen–Bonn 80.5");
    assert_eq!(read(SAVED).position(1), Some([120.5, -200.0]));
    assert_eq!(read(SAVED.replace("55", "\"-Infinity\"")).weight(0), f64::NEG_INFINITY);
    assert_file_refused(SAVED.replace("[1,2,2]", "[1,2,3]"), "targets");
}

#[test]
fn a_saved_file_keeps_its_marks_and_sites() {
    let more = r#""statuses": ["built", "offered", "forbidden"],
        "sites": {"areDegrees": true, "places": [[6.96, 50.94], [7.01, 51.46], null]}, "labels""#;
    let saved = SAVED.replacen(r#""labels""#, more, 1);
    let graph = read(&saved);
    assert_eq!(graph.statuses(), [Status::Built, Status::Offered, Status::Forbidden]);
    assert_eq!(graph.coordinates(), Coordinates::Geographic);
    assert_eq!([graph.position(1), graph.position(2)], [Some([7.01, 51.46]), None]);
    assert_file_refused(saved.replace(r#""built", "#, ""), "statuses");
}

#[test]
fn faults_name_their_line() {
    let faults = [
        (r#"{"source": "a", "target": "z"}]}"#, "target is “z”"),
        (r#"{"source": "a"}]}"#, "no target"),
        (r#"{"source": "a",,}]}"#, "malformed"),
        (r#"{"source": "a""#, "cut off"),
    ];
    for (fault, message) in faults {
        assert_refused(format!("{{\"nodes\": [{{\"id\": \"a\"}}], \"links\": [\n{fault}"), 2, message);
    }
    assert_file_refused(r#"{"nodes": [{"id": 0}], "pairs": [[0, 0]]}"#, "node-link");
    assert_file_refused(r#"{"name": "a package"}"#, "node-link");
    assert_refused("[[0, 1, 1],\n[1, 0, 1, 7]]", 2, "neither");
}
