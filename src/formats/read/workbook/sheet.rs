//! One sheet's cells as the text of a table.

use super::archive::Archive;
use crate::Error;
use crate::formats::messages::file_error;
use crate::formats::read::limits::{MOST_VERTICES, check_bytes, check_count};
use crate::formats::read::xml::{Element, Piece, Pieces};
use rustc_hash::FxHashMap;

/// Excel's own limits.
const ROWS: usize = 1 << 20;
const COLUMNS: usize = 1 << 14;

/// What the cells of all sheets refer to.
pub struct Shared {
    strings: Vec<String>,
    /// For each style, whether it shows a number as a date or a time.
    shows_moment: Vec<bool>,
    /// The day that the workbook calls 1 January 1970.
    epoch: f64,
}

fn damaged() -> Error {
    file_error("A cell of this workbook is damaged. Save it again, or save the sheet as CSV.")
}

/// Visits each element called `name` once it has ended, with the text of the values inside it.
fn each_text(
    xml: &str,
    name: &str,
    on_start: &mut dyn FnMut(&Element) -> Result<(), Error>,
    visit: &mut dyn FnMut(&Element, &str) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut pieces, mut open, mut text) = (Pieces::new(xml), Vec::<Element>::new(), String::new());
    while let Some(piece) = pieces.next()? {
        match piece {
            Piece::Start(element) => {
                on_start(&element)?;
                open.push(element);
            }
            // "rPh" holds a pronunciation.
            Piece::Text(piece) if matches!(&open[..], [.., outer, inner] if matches!(inner.name(), "t" | "v") && outer.name() != "rPh") => {
                text.push_str(&piece)
            }
            Piece::Text(_) => {}
            Piece::End => {
                if let Some(element) = open.pop().filter(|element| element.name() == name) {
                    visit(&element, &std::mem::take(&mut text).replace("_x000D_", ""))?;
                }
            }
        }
    }
    Ok(())
}

impl Shared {
    pub fn read(archive: &mut Archive, counts_from_1904: bool) -> Result<Self, Error> {
        let (mut strings, xml) = (Vec::new(), archive.text("xl/sharedStrings.xml")?.unwrap_or_default());
        each_text(&xml, "si", &mut |_| Ok(()), &mut |_, text| {
            strings.push(text.to_owned());
            check_count(strings.len() as u64, MOST_VERTICES, "text")
        })?;
        let (mut codes, mut shows_moment, mut is_for_cells) = (FxHashMap::default(), Vec::new(), false);
        let on_start = &mut |element: &Element| {
            match (element.name(), element.value("numFmtId")?.parse::<u32>().unwrap_or(0)) {
                ("numFmt", id) => _ = codes.insert(id, is_moment_code(&element.value("formatCode")?)),
                (list @ ("cellXfs" | "cellStyleXfs"), _) => is_for_cells = list == "cellXfs",
                ("xf", id) if is_for_cells => shows_moment.push(
                    codes.get(&id).copied().unwrap_or(matches!(id, 14..=22 | 27..=36 | 45..=47 | 50..=58)),
                ),
                _ => {}
            }
            Ok(())
        };
        each_text(&archive.text("xl/styles.xml")?.unwrap_or_default(), "", on_start, &mut |_, _| Ok(()))?;
        Ok(Self { strings, shows_moment, epoch: if counts_from_1904 { 24_107.0 } else { 25_569.0 } })
    }

    fn shown(&self, cell: &Element, value: &str) -> Result<String, Error> {
        let is_moment = cell.value("s")?.parse().ok().and_then(|style: usize| self.shows_moment.get(style))
            == Some(&true);
        Ok(match (&*cell.value("t")?, value.parse::<f64>()) {
            _ if value.is_empty() => String::new(),
            ("s", _) => value
                .parse()
                .ok()
                .and_then(|index: usize| self.strings.get(index))
                .ok_or_else(damaged)?
                .clone(),
            ("b", _) => (value == "1").to_string(),
            ("" | "n", Ok(days)) if is_moment && (0.0..3e6).contains(&days) => moment(days, self.epoch),
            // Excel shows 15 digits of the 17 that it stores.
            ("" | "n", Ok(number)) => format!("{number:.14e}").parse().unwrap_or(number).to_string(),
            _ => value.to_owned(),
        })
    }
}

fn is_moment_code(code: &str) -> bool {
    let mut unquoted = code.split(['"', '[', ']']).step_by(2).flat_map(|part| part.split('\\').take(1));
    unquoted.any(|part| part.contains(['y', 'd', 'h', 's', 'Y', 'D', 'H']))
}

/// "2024-03-01", "08:15:00" or both.
fn moment(days: f64, epoch: f64) -> String {
    let seconds = (days.fract() * 86_400.0).round() as u32;
    let time = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    // Years that start in March have their leap day last. The count starts on 1 March of the year 0.
    let count = (days.trunc() - epoch) as i64 + 719_468;
    let days_before = |year: i64| 365 * year + year / 4 - year / 100 + year / 400;
    let year = (count / 366..).find(|&year| days_before(year + 1) > count).unwrap_or(0);
    let month = (5 * (count - days_before(year)) + 2) / 153;
    let day = count - days_before(year) - (153 * month + 2) / 5 + 1;
    let date = format!("{}-{:02}-{day:02}", year + month / 10, (month + 2) % 12 + 1);
    match (days < 1.0, seconds) {
        (true, _) => time,
        (_, 0) => date,
        _ => format!("{date} {time}"),
    }
}

/// The row and the column of a cell such as "BC12", from 0.
fn place_of(reference: &str) -> Option<[usize; 2]> {
    let (letters, digits) = reference.split_at(reference.find(|letter: char| !letter.is_ascii_uppercase())?);
    let column = letters.bytes().take(4).fold(0, |column, letter| 26 * column + usize::from(letter - b'@'));
    Some([digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?])
}

/// With commas and quotes; or, where only one column is filled, its cells as plain lines.
pub fn as_table(xml: &str, shared: &Shared) -> Result<String, Error> {
    let (next, mut cells, mut bytes) = (std::cell::Cell::new([0, 0]), Vec::<([usize; 2], String)>::new(), 0);
    let mut rows = 0;
    let on_start = &mut |element: &Element| {
        if element.name() == "row" {
            rows = element.value("r")?.parse().unwrap_or(rows + 1).clamp(1, ROWS);
            next.set([rows - 1, 0]);
        }
        Ok(())
    };
    each_text(xml, "c", on_start, &mut |cell, value| {
        let place = place_of(&cell.value("r")?).unwrap_or(next.get());
        if place[0] >= ROWS || place[1] >= COLUMNS || cells.last().is_some_and(|last| last.0 >= place) {
            return Err(damaged());
        }
        next.set([place[0], place[1] + 1]);
        let text = shared.shown(cell, value)?.replace(|letter: char| letter.is_control(), " ");
        // A shared text is copied to each cell, which itself takes room.
        bytes += text.len() as u64 + 8;
        cells.extend((!text.trim().is_empty()).then_some((place, text)));
        check_bytes(bytes, "The cells add up to")
    })?;
    let columns = || cells.iter().map(|([_, column], _)| *column);
    let (first, last) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
    let (mut table, mut line) = (String::new(), 0);
    for row in cells.chunk_by(|a, b| a.0[0] == b.0[0]) {
        table.extend(std::iter::repeat_n('\n', row[0].0[0] - line));
        line = row[0].0[0];
        let mut at = first;
        for ([_, column], text) in row {
            table.extend(std::iter::repeat_n(',', column - at));
            at = *column;
            table += &if first == last { text.clone() } else { format!("\"{}\"", text.replace('"', "\"\"")) };
        }
        table.extend(std::iter::repeat_n(',', last - at));
        check_bytes(table.len() as u64, "The cells add up to")?;
    }
    Ok(table)
}
