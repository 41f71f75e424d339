use super::*;

#[test]
fn unicode_is_read_with_or_without_a_mark() {
    for text in ["source,target\nKöln,東京\n", "\u{feff}source,target\nKöln,東京\n"] {
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), &little, &big] {
            assert_eq!(edges(&read(bytes)), "Köln–東京");
        }
    }
}

#[test]
fn other_bytes_are_windows_1252_unless_xml_says_otherwise() {
    let graph = read(b"K\xf6ln \x8aibenik");
    assert_eq!(edges(&graph), "Köln–Šibenik");
    assert_note(&graph, "Windows-1252");
    let xml = b"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xa3\xf3d\xbc'/></graph></graphml>";
    assert_eq!(labels(&read(xml)), ["Łódź"]);
}

#[test]
fn code_pages_are_detected_and_a_short_text_is_doubted() {
    use encoding_rs::*;
    let cities = [
        (WINDOWS_1251, "Москва Казань Новосибирск Екатеринбург Владивосток"),
        (KOI8_R, "Москва Казань Новосибирск Екатеринбург Владивосток"),
        (GBK, "北京市 上海市 广州市 深圳市 哈尔滨市 乌鲁木齐市"),
        (SHIFT_JIS, "東京駅 新大阪駅 名古屋駅 さいたま新都心 みなとみらい"),
        (EUC_KR, "서울특별시 부산광역시 대구광역시 인천광역시 수원시"),
    ];
    for (encoding, names) in cities {
        let names: Vec<&str> = names.split(' ').collect();
        let text: String = names.windows(2).map(|pair| pair.join(",") + "\n").collect();
        let graph = read(encoding.encode(&text).0);
        assert_eq!((labels(&graph), graph.doubts().len()), (names, 0));
    }
    assert_doubted(WINDOWS_1251.encode("Москва Казань").0, "Москва–Казань", "Ìîñêâà–Êàçàíü");
}

#[test]
fn every_line_ending_counts_once() {
    for ending in ["\n", "\r\n", "\r", "\r\r\n"] {
        assert_eq!(edges(&read(["a b", "b c", "\x1a"].join(ending))), "a–b, b–c");
        assert_refused(["a b 1", "", "b c x"].join(ending), 3, "not a number");
        assert_refused(["a,b,1", "", "# note", "", "b,c,x"].join(ending), 5, "not a number");
    }
}

#[test]
fn what_is_not_text_is_refused() {
    assert_file_refused(b"\x1f\x8b\x08\x00", "gzip");
    assert_file_refused(b"PK\x03\x04", "CSV");
    assert_file_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary");
    assert_refused(b"\xef\xbb\xbfa b\nb \xff", 2, "UTF-8");
    assert_refused(b"K\xc3\xb6ln b\nb \xff", 2, "UTF-8");
}

#[test]
fn nothing_but_comments_is_the_empty_graph() {
    for file in ["", " \n\t\n", "\u{feff}", "# nothing\n% at all"] {
        assert_eq!(read(file).vertex_count(), 0);
    }
}
