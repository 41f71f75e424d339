use super::*;

#[test]
fn matrices_with_and_without_names() {
    let files = [
        ",a,b,c\na,0,2.5,0\nb,2.5,0,3\nc,0,3,0",
        "Distances;;;\n\nkm;a;b;c\na;;2,5;\nb;2,5;;3\nc;;3;",
        "\"a\" \"b\" \"c\"\n\"a\" 0 2.5 0\n\"b\" 2.5 0 3\n\"c\" 0 3 0",
        ",a,b,c\nA,0,2.5,0\nB,2.5,0,3\nC,0,3,0",
        "a,b,c\n0,2.5,0\n2.5,0,3\n0,3,0",
        "a 0 2.5 inf\nb 2.5 0 3\nc inf 3 0",
        "\ta\tb\tc\nc\t0\t0\t0\na\t0\t2.5\t0\nb\t0\t0\t3",
        ",a,b,c\n1,0,2.5,0\n2,0,0,3\n3,0,0,0",
    ];
    assert_all_read(&files, "a–b 2.5, b–c 3");
    assert_all_read(
        &["0 1 0 0\n1 0 0 0\n0 0 1 0\n0 0 0 0", "0,1,0,0,\n1,0,0,0,\n0,0,1,0,\n0,0,0,0,"],
        "1–2, 3–3",
    );
    assert_all_read(&[",5,6,7\n5,,2,3\n6,2,,4\n7,3,4,"], "1–2 5, 1–3 6, 1–4 7, 2–3 2, 2–4 3, 3–4 4");
    assert_all_read(&[",0,1\n0,0,4\n1,4,0"], "0–1 4");
}

#[test]
fn the_rows_names_may_stand_in_any_column() {
    let files = [
        "a,b,c,name\n0,2.5,0,a\n2.5,0,3,b\n0,3,0,c",
        "a,b,c,\n0,2.5,0,a\n2.5,0,3,b\n0,3,0,c",
        "a,,b,c\n0,a,2.5,0\n2.5,b,0,3\n0,c,3,0",
        ",city,a,b,c\n0,a,0,2.5,0\n1,b,2.5,0,3\n2,c,0,3,0",
        "id name a b c\n1 c 0 0 0\n2 a 0 2.5 0\n3 b 0 0 3",
    ];
    assert_all_read(&files, "a–b 2.5, b–c 3");
    assert_refused("a,b,c,name\n2,0,3,b\n0,3,0,c", 2, "cut off");
    assert_all_read(&["1,a,2\n2,a,3\n3,a,4"], "1–a 2, 2–a 3, 3–a 4");
}

#[test]
fn an_empty_last_column_counts_if_the_numbers_look_like_a_matrix() {
    let graph = read("0,2,0,0,\n0,0,3,0,\n0,0,0,4,\n5,0,0,0,\n6,0,0,0,");
    assert_eq!(edges(&graph), "1–2 2, 2–3 3, 3–4 4, 4–1 5, 5–1 6");
    assert_note(&graph, "also fits");
    assert_all_read(
        &["0,1,2,9,\n1,2,3,9,\n2,0,4,9,\n2,3,5,9,\n3,0,6,9,"],
        "0–1 2, 1–2 3, 2–0 4, 2–3 5, 3–0 6",
    );
    assert_all_read(&["0,1,\n2,0,\n1,2,"], "0–1, 2–0, 1–2");
}

#[test]
fn matrices_with_numbered_headings_gaps_or_one_half() {
    let files =
        ["0,1,2\n0,4,7\n4,0,2\n7,2,0", ",0,1,2\n0,,4,7\n1,4,,2\n2,7,2,", "0 1 2\n0 - 4 7\n1 4 - 2\n2 7 2 ∞"];
    assert_all_clear(&files, "0–1 4, 0–2 7, 1–2 2");
    assert_all_clear(&["A - 4 7\nB 4 - 2\nC 7 2 -", "A B C\nA 0 4 7\nB 0 2\nC 0"], "A–B 4, A–C 7, B–C 2");
    assert_all_clear(&["3\nA\nB 4\nC 7 2", ",A,B,C\nA\nB,4\nC,7,2"], "B–A 4, C–A 7, C–B 2");
    assert_all_clear(&[",10,20,30\n10,,4,\n20,4,,2\n30,,2,"], "10–20 4, 20–30 2");
}

#[test]
fn damaged_matrices_are_refused() {
    assert_refused(",a,b,c\na,0,1,0\nb,1,0,1", 2, "cut off");
    assert_refused(",a,b,c\na,far,1,0\nb,1,0,1\nc,0,1,0", 2, "“far” is not a number");
    assert_refused(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nTotal,1,2,1", 2, "should be 3, but it is 4");
    let matrix = format("adjacency-matrix");
    assert_refused_with("0 1 0\n1 0\n0 1 0", &matrix, Some(2), "entries in this row");
    assert_refused_with(",a,b\nx,0,1\ny,1,0", &matrix, Some(2), "No column is named “x”");
}

#[test]
fn lists_of_neighbours() {
    let files = [
        "a b c d\nb c\nc\nd",
        "a: b c d\nb: a c\nc: a b\nd: a",
        "a : [b, c, d]\nb : [c]",
        "a,b,c,d\nb,a,c\nc,a,b\nd,a",
    ];
    assert_all_read(&files, "a–b, a–c, a–d, b–c");
    assert_eq!(read("1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3").edge_count(), 6);
    assert_doubted("1 2 3\n2 3\n3 1", "1–2, 1–3, 2–3", "1–2 3, 2–3, 3–1");
    assert_all_read(&["1 2 3\n2 3 1\n3 1 2\n4"], "1–2 3, 2–3, 3–1 2");
}
