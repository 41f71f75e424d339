use super::*;

#[test]
fn every_kind_of_input_is_read_right_or_refused_by_name() {
    let file = |name: &str| {
        std::fs::read(format!("{}/tests/fixtures/inputs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let unread =
        [("lgl", "LGL"), ("adjlist", "multiline"), ("gdf", "GDF"), ("tntp", "TNTP"), ("dl", "UCINET")];
    let table = String::from_utf8(file("EXPECTED.tsv")).unwrap();
    for row in table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>()) {
        for options in [named(row[0]), ParseOptions::default()] {
            if let Some((_, name)) =
                unread.iter().find(|(extension, _)| row[0].ends_with(&format!(".{extension}")))
            {
                assert_eq!(row[4], "read or refuse");
                assert_refused_with(file(row[0]), &options, None, name);
                continue;
            }
            let graph = read_with(file(row[0]), &options);
            let total = graph.shape().edges().map(|edge| graph.weight(edge)).sum();
            let found = [graph.vertex_count() as f64, graph.edge_count() as f64, total];
            assert_eq!(found.map(|figure| figure.to_string()), row[1..4], "{}", row[0]);
            assert!(row[4] != "read" || graph.doubts().is_empty(), "{}: {:?}", row[0], graph.doubts());
        }
    }
}
