use super::*;
use std::io::Write;

fn zip(files: &[(String, String)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut bytes);
    for (path, text) in files {
        let (mut entry, config) = archive.new_file(path.as_str()).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(text.as_bytes()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

/// Style 1 shows a date, and the shared texts are "from", "to" and "Köln".
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let each = |write: &dyn Fn(usize) -> String| (0..sheets.len()).map(write).collect::<String>();
    let listed = each(&|index| format!(r#"<sheet name="{}" r:id="r{index}"/>"#, sheets[index].0));
    let paths =
        each(&|index| format!(r#"<Relationship Id="r{index}" Type="a/worksheet" Target="{index}.xml"/>"#));
    let texts =
        "<si><t>from</t></si><si><t>to</t></si><si><r><t>K</t></r><r><t>öln</t></r><rPh><t>x</t></rPh></si>";
    let parts = [
        ("workbook.xml", listed.as_str()),
        ("_rels/workbook.xml.rels", &paths),
        ("sharedStrings.xml", texts),
        ("styles.xml", r#"<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>"#),
    ];
    let cells = sheets.iter().enumerate().map(|(index, sheet)| (format!("{index}.xml"), sheet.1));
    let all = parts.map(|(path, xml)| (path.to_owned(), xml)).into_iter().chain(cells);
    zip(&all.map(|(path, xml)| (format!("xl/{path}"), format!("<root>{xml}</root>"))).collect::<Vec<_>>())
}

pub const ROADS: &str = r#"<row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>km</t></is></c></row>
    <row r="4"><c r="B4" t="s"><v>2</v></c><c s="1"><v>45351</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>"#;

#[test]
fn the_first_sheet_with_edges_is_read_unless_another_is_chosen() {
    let line = |text: &str| format!(r#"<row><c t="str"><v>{text}</v></c></row>"#);
    let file = workbook(&[
        ("About", &line("All our roads, as of last year: see overleaf!")),
        ("Empty", ""),
        ("Roads", ROADS),
        ("Typed", &line("A-B 4")),
    ]);
    assert_eq!(edges(&read(&file)), "Köln–2024-02-29 0.3");
    assert_eq!(edges(&read_with(&file, &nth_graph(4))), "A–B 4");
    let graph = read(&file);
    let menu = graph.choices().iter().find(|choice| choice.option == "graph").unwrap();
    assert_eq!(
        menu.alternatives.iter().map(|each| each.label.as_str()).collect::<Vec<_>>(),
        ["About", "Empty", "Roads", "Typed"]
    );
    assert_refused(workbook(&[("Roads", &ROADS.replace("<v>0.30000000000000004", "<v>4km"))]), 4, "“4km”");
}

#[test]
fn a_workbook_is_held_to_the_limits() {
    let mut large = workbook(&[("Roads", ROADS)]);
    let directory = large.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    large[directory + 24..directory + 28].copy_from_slice(&(1u32 << 30).to_le_bytes());
    assert_file_refused(large, "512 MB");
    assert_refused(workbook(&[("Deep", &"<a>".repeat(1000))]), 1, "200 levels");
    assert_file_refused(workbook(&[("Wide", r#"<c r="ZZZZ1"><v>1</v></c>"#)]), "damaged");
    assert_file_refused(zip(&[("content.xml".into(), String::new())]), "OpenDocument");
}
