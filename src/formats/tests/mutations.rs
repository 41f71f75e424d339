use super::*;
use crate::formats::read::format::FORMATS;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const FILES: [&str; 29] = [
    libraries::TOWNS,
    libraries::STEINER,
    "A-B 4, B -> C (2); C <-> \"D é\"\nA: B:1\n",
    "graph TD\n a[A] -->|4| B & c((C))\n B -- x --> a\n",
    "n = 3, g = {'a': [('b', np.int64(4))], (1, 2): {3}}\nG.add_edge(1, 2, w=3)\n",
    "| a | b |\n|---|---|\n| 1 | 2 |\n",
    "3\nA\nB 4\nC 7 2\n",
    numbered::MARKET,
    numbered::DIMACS,
    numbered::METIS,
    numbered::PAJEK,
    numbered::GRAPH6,
    dot::CLUSTERS,
    json::NETWORKX,
    json::SAVED,
    gexf::NETWORK,
    sndlib::NETWORK,
    "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2\n",
    "a: b, c\nb: a\n",
    "3 2\n0 1 5\n1 2 6\n",
    ":Fa@x^",
    gml::ROADS,
    graphml::DRAWING,
    "% bip\n\"a b\" c 1,5\nc -> ü 2 # note\nz\n",
    "1 2 {'weight': 3}\n2 3 {}\n",
    "Title\nFrom;To;Type;km\n\"a;\nb\";ü;Directed;1,5\n#c;d;;\n",
    ",a,b\na,0,1\nb,1,0\n",
    "3 2 1\n2 7\n1 7 3 9\n2 9\n",
    "a\tb c\t1\nb c\t\t2\n",
];
const SNIPPETS: [&str; 22] = [
    "",
    "\n",
    "\r",
    " ",
    "\t",
    ",",
    ";",
    "\"",
    "'",
    "\\",
    "#",
    "[",
    "]",
    "{",
    "<",
    ">",
    "&",
    "é",
    "“",
    "\u{a0}",
    "0",
    "18446744073709551615",
];

fn insertion() -> impl Strategy<Value = Vec<u8>> {
    prop_oneof![9 => select(&SNIPPETS[..]).prop_map(Vec::from), 1 => any::<u8>().prop_map(|byte| vec![byte])]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damaged_files_never_panic(
        file in select(&FILES[..]),
        edits in prop::collection::vec((any::<Index>(), 0..4usize, insertion()), 0..6),
        cut in any::<Option<Index>>(),
        is_packed in prop::bool::weighted(0.05),
    ) {
        let mut bytes = if is_packed { limits::gzipped(file) } else { Vec::from(file) };
        for (place, removed, inserted) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), inserted);
        }
        bytes.truncate(cut.map_or(bytes.len(), |cut| cut.index(bytes.len() + 1)));
        let forced = FORMATS.map(|(_, id, ..)| format(id));
        for options in forced.into_iter().chain([ParseOptions::default(), nth_graph(2)]) {
            match Graph::parse(&bytes, &options) {
                Ok(graph) => drop(edges(&graph)),
                Err(error) => prop_assert!(matches!(error, Error::Parse { .. }), "{}", error),
            }
        }
    }

    #[test]
    fn a_line_of_counts_is_never_an_edge(
        size in 2..30u32,
        rows in prop::collection::vec((any::<Index>(), any::<Index>()), 2..30),
        first in 0..2usize,
        weight in select(&["", " 7"][..]),
    ) {
        let line = |(u, v): &(Index, Index)| format!("{} {}{weight}\n", first + u.index(size as usize), first + v.index(size as usize));
        let file = format!("{size} {}\n{}", rows.len(), rows.iter().map(line).collect::<String>());
        let graph = read_with(&file, &ParseOptions { merge_arcs: Some(false), ..ParseOptions::default() });
        prop_assert_eq!((graph.vertex_count(), graph.edge_count()), (size as usize, rows.len()), "{}", file);
    }

    #[test]
    fn lists_of_small_numbers_stay_edge_lists_or_say_otherwise(
        rows in prop::collection::vec((0..5u32, 0..5u32, 1..6u32), 1..14),
        has_weights: bool,
    ) {
        let line = |&(u, v, weight): &(u32, u32, u32)| match has_weights {
            true => format!("{u} {v} {weight}\n"),
            false => format!("{u} {v}\n"),
        };
        let file: String = rows.iter().map(line).collect();
        let plain = ParseOptions { source: Some("1".into()), target: Some("2".into()), ..format("edge-list") };
        let graph = read(&file);
        let is_told = !graph.doubts().is_empty() || graph.notes()[0].contains("also fits");
        prop_assert!(edges(&graph) == edges(&read_with(&file, &plain)) || is_told && rows.len() < 6, "{}", file);
    }
}
