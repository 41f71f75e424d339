//! The formats of the benchmark libraries TSPLIB and SteinLib.

use super::*;

pub const TOWNS: &str = "NAME : towns\nTYPE : TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 16.47 96.10\n2 16.47 94.44\n3 20.09 92.54\nEOF\n";
pub const STEINER: &str =
    "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 2\nEND\nSECTION Coordinates\nDD 2 5 6\nEND\nEOF\n";

#[test]
fn tsplib_rounds_each_metric_in_its_own_way() {
    for (metric, expected) in [
        ("EUC_2D", "1–2 2, 1–3 5, 2–3 4"),
        ("CEIL_2D", "1–2 2, 1–3 6, 2–3 5"),
        ("MAN_2D", "1–2 2, 1–3 7, 2–3 6"),
        ("ATT", "1–2, 1–3 2, 2–3 2"),
        // The first three towns of burma14, with their published distances.
        ("GEO", "1–2 153, 1–3 510, 2–3 422"),
    ] {
        assert_all_clear(&[&TOWNS.replace("EUC_2D", metric)], expected);
    }
    assert_refused(TOWNS.replace("EUC_2D", "XRAY1"), 4, "“XRAY1”");
    assert_refused(TOWNS.replace("3 20.09 92.54\n", ""), 5, "cut off");
    assert_file_refused(TOWNS.replace(": 3", ": 5000"), "12,000,000 edges");
}

#[test]
fn tsplib_tables_come_in_any_layout() {
    let table = |layout: &str, entries: &str| {
        format!(
            "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{entries}\nEOF"
        )
    };
    for (layout, entries) in
        [("FULL_MATRIX", "9 4 0\n4 9 2 0 2 9"), ("UPPER_ROW", "4 0 2"), ("LOWER_DIAG_COL", "0 4 0 0 2 0")]
    {
        assert_all_clear(&[&table(layout, entries)], "1–2 4, 1–3 0, 2–3 2");
    }
    assert_all_clear(&[&table("LOWER_DIAG_ROW", "0 4 0 7 2 0")], "2–1 4, 3–1 7, 3–2 2");
    assert_refused(table("UPPER_ROW", "4 7"), 5, "should be 3, but it is 2");
    assert_all_clear(
        &["TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n1 2\n2 3\n-1"],
        "1–2, 2–3",
    );
}

#[test]
fn steinlib_has_edges_and_positions() {
    assert_all_clear(&[STEINER], "1–2 4, 2–3 2");
    assert_eq!(read(STEINER).position(1), Some([5.0, 6.0]));
    assert_refused(STEINER.replace("E 2 3 2\n", ""), 3, "cut off");
    assert_refused(STEINER.replace("E 2 3", "E 2 4"), 5, "“4” is not a vertex");
}
