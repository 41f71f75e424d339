use super::*;

#[test]
fn untidy_files_equal_their_clean_twin() {
    let files = [
        "a b 2.5\nb c 3",
        "# roads\n\n  a   b\t2.5 # first\n% more\nb c 3  \n",
        "a\tb\t2.5\nb c 3",
        "a\t\tb\t2.5\nb\tc\t3",
        "a b 2,5\nb c 3",
        "a -- b 2.5\nb -> c 3",
        "a b 2.5 1700000000\nb c 3 1700000001",
        "a b {'kind': 'x, y', 'weight': 2.5}\nb c {'weight': np.int64(3)}",
        "a,b,2.5\nb,c,3",
        "a, b, 2.5,\nb, \"c\", 3,",
        ",a,b,2.5\n,b,c,3",
        "a;b;2,5\nb;c;3",
        "a | b | 2.5\nb | c | 3",
        "```csv\na,b,2.5\nb,c,3\n```\n",
        "sep=;\na;b;2,5\nb;c;3",
        "a,b,\"2,5\"\nb,c,3",
        "# he said, \"roads\na,b,2.5\nb,c,3",
        "source target weight\na b 2.5\nb c 3",
        "Trips from depot to shop\nsource target weight\na b 2.5\nb c 3",
        "WEIGHT\tTarget\tSource\n2.5\tb\ta\n3\tc\tb",
        "Roads, 2024\n\nFrom;To;Distance (km)\na;b;2,5\n;;\nb;c;3",
        "Roads,,\n,,\nfrom,to,cost\na,b,2.5\nb,c,3\n,,",
        "Id,Source,Target,Weight\n0,a,b,2.5\n0,b,c,3",
        ",city1,city2,km\n0,a,b,2.5\n1,b,c,3",
        "to_stop,from_stop,line,length\nb,a,U1,2.5\nc,b,U2,3",
        "Roads\nhere,there,cost\na,b,2.5\nb,c,3",
        "src,dst,w\na,b,2.5\nsrc,dst,w\nb,c,3",
    ];
    assert_all_read(&files, "a–b 2.5, b–c 3");
}

#[test]
fn names_may_hold_separators() {
    let files = [
        r#""New York, NY" "the ""Hub""""#,
        r#""New York, NY","the ""Hub""""#,
        "New York, NY\tthe \"Hub\"",
        "New York, NY;the \"Hub\"",
    ];
    assert_all_read(&files, "New York, NY–the \"Hub\"");
    assert_all_read(&[r#"'New York' "the \"Hub\"""#], "New York–the \"Hub\"");
    assert_all_read(&["Main Room # 5,Hall"], "Main Room # 5–Hall");
    assert_all_read(&["a b # short, but steep"], "a–b");
    assert_all_read(&["'s-Hertogenbosch <b>"], "'s-Hertogenbosch–<b>");
    assert_all_read(&["from,to\n#rust,#wasm\n# comment, here"], "#rust–#wasm");
    assert_all_read(&["from,to\n\"a\n#1\",b\nb,5\" disk"], "a #1–b, b–5\" disk");
}

#[test]
fn a_first_edge_is_not_taken_for_a_header() {
    assert_all_read(&["u v\nv w"], "u–v, v–w");
    assert_all_read(&["u v\nx y"], "u–v, x–y");
    assert_all_read(&["node1,node2\nnode3,node4"], "node1–node2, node3–node4");
    assert_all_read(&["start end\nstart a\na end"], "start–end, start–a, a–end");
    assert_all_read(&["u v\n1 2", "left,right\n1,2", "FromNodeId\tToNodeId\n1\t2"], "1–2");
    assert_all_read(&["node1,node2\nAda,Bob"], "Ada–Bob");
    assert_note(&read("Ada,Bob\nBob,Cy"), "no header");
    assert_refused("a b x\nb c 2", 1, "not a number");
}

#[test]
fn unclear_ends_are_refused() {
    assert_refused("Id,Label\n1,a\n2,b", 1, "“source” and “target”");
    assert_refused("XY,7,a,1,b,2\nXY,7,b,2,c,3", 1, "6 columns and no header");
    assert_refused("from,to\na,b\nc,", 3, "no target");
}

#[test]
fn a_table_of_sites_is_a_map_without_links() {
    let graph = read("Sites\nName;Lat;Lon\nKöln;50,9;6,9\nlost;;");
    assert_eq!((labels(&graph), graph.edge_count()), (vec!["Köln", "lost"], 0));
    assert_eq!([0, 1].map(|site| graph.position(site)), [Some([6.9, 50.9]), None]);
    assert_refused("name,lat,lon\na,north,1", 2, "“north”");
}

#[test]
fn ragged_lines_are_refused() {
    assert_refused("a b 1 9\nb c 1\nc d 2 9", 2, "3 fields where the others have 4");
    assert_refused("New York Boston\na b\nb c", 1, "double quotes");
    assert_refused("from,to,cost\na,b,1\nb,c,2,5", 3, "4 fields where the header has 3");
    assert_refused("a,b\nc\nd,e", 2, "1 field");
    assert_refused("a,b\nb,\"c\nc,d\n", 2, "not closed");
    assert_refused("a,b\nb,\"c\nc,\"d\"\nd,\"e\n", 2, "not closed");
    assert_refused("a b\n\"b c", 2, "not closed");
    assert_refused("1 2\n2; 3\n3 4", 2, "separator");
}

#[test]
fn a_lone_name_is_a_vertex_only_when_that_is_clear() {
    assert_eq!(labels(&read("a b\nz\nb c")), ["a", "b", "z", "c"]);
    assert_eq!(labels(&read("3\n2\n1\n1 2")), ["3", "2", "1"]);
    assert_eq!(labels(&read("1\t2\n3")), ["1", "2", "3"]);
    assert_refused("a b\nb c\nc", 3, "already has an edge");
    assert_refused("Roads\na b", 1, "title");
    assert_refused("3\n5\n0 1\n1 2", 1, "count");
}

#[test]
fn commas_in_weights_are_never_guessed() {
    assert_all_read(&["a;b;1,250"], "a–b 1.25");
    assert_all_read(&["a;b;1.250.000", "a;b;1,250,000"], "a–b 1250000");
    assert_refused("a,b,\"1,250\"", 1, "thousands");
    assert_refused("a;b;1.250\nb;c;2,5", 2, "line 1");
    assert_all_clear(
        &["a;b;1.250,5\nb;c;2.000", "a,b,\"$1,250.50\"\nb,c,\"2,000\"", "a;b;1'250.5\nb;c;2'000"],
        "a–b 1250.5, b–c 2000",
    );
}

#[test]
fn the_ends_are_the_columns_that_share_their_names() {
    let files = [
        "start_year,end_year,actor,partner\n1990,1995,Ann,Bo\n1995,1999,Bo,Cy",
        "started_at,ended_at,start_name,start_id,end_name,end_id\n8:00,8:10,Ann,1,Bo,2\n8:10,9:10,Bo,2,Cy,3",
        "date,host,guest\n2020-01-01,Ann,Bo\n2020-01-02,Bo,Cy",
        "1,Ann,Bo\n2,Bo,Cy",
        ",0,1\n0,Ann,Bo\n1,Bo,Cy",
        "  source target\n0 Ann Bo\n1 Bo Cy",
        "from,to,cost\nAnn,Bo\nBo,Cy,N/A",
    ];
    assert_all_clear(&files, "Ann–Bo, Bo–Cy");
    assert_doubted("1,10,11\n2,11,12\n3,12,10", "10–11, 11–12, 12–10", "1–10 11, 2–11 12, 3–12 10");
}

#[test]
fn what_may_be_a_header_or_more_neighbours_raises_a_doubt() {
    assert_doubted("Boss,Worker\nAnn,Bo\nBo,Cy", "Boss–Worker, Ann–Bo, Bo–Cy", "Ann–Bo, Bo–Cy");
    assert_doubted("p,q,r\nq,r,s", "p–q, q–r", "p–q, p–r, q–r, q–s");
    assert_doubted("4 3\n1 2\n2 4\n3 1", "1–2, 2–4, 3–1", "4–3, 1–2, 2–4, 3–1");
}

#[test]
fn a_row_that_starts_like_a_comment_is_mentioned() {
    assert!(read("a b\n#c d\nb c").doubts()[0].starts_with("Line 2, “#c d”, looks like a row"));
    assert_note(&read("a,b\n# b,c"), "Line 2");
    assert!(!read("# Nodes: 2\n# FromNodeId ToNodeId\n1 2").notes().concat().contains("comment"));
}

#[test]
fn konect_banners_are_obeyed() {
    assert_all_read(&["% sym unweighted\n1 2\n2 1"], "1–2, 2–1");
    assert_all_read(&["% asym unweighted\n1 2\n2 1"], "1–2");
    assert_all_read(&["% bip unweighted\n1 1\n2 1"], "L1–R1, L2–R1");
}
