#![no_main]

use std::io::Write;

const PARTS: [&str; 5] =
    ["workbook.xml", "_rels/workbook.xml.rels", "sharedStrings.xml", "styles.xml", "worksheets/sheet1.xml"];

/// A changed archive fails its checksums, so other input is packed here: its parts stand between zero bytes.
fn packed(bytes: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut file);
    for (name, part) in PARTS.iter().zip(bytes.split(|&byte| byte == 0)) {
        let path = format!("xl/{name}");
        let (mut entry, config) = archive.new_file(path.as_str()).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(part).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    file
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    cyclescope_fuzz::parse(&if bytes.starts_with(b"PK") { bytes.to_vec() } else { packed(bytes) }, None)
});
