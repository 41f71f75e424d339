//! Excel workbooks. A sheet becomes the text of a table, whose lines are its rows.

mod archive;
mod sheet;

use super::builder::GraphBuilder;
use super::limits::{MOST_COLUMNS, check_count};
use super::options::ParseOptions;
use super::text::is_any_of;
use super::xml::{Element, Piece, Pieces};
use crate::formats::messages::{file_error, quoted};
use crate::{Error, words};
use archive::Archive;
use rustc_hash::FxHashMap;
use sheet::Shared;

/// Without a choice, so many sheets are tried for one that holds edges.
const MOST_TRIED: usize = 12;
const EDGE_SHEETS: [&str; 6] = ["edges", "links", "edge list", "edgelist", "connections", "arcs"];

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

struct Sheet {
    name: String,
    path: String,
    is_hidden: bool,
}

type ReadText = fn(&str, &mut GraphBuilder) -> Result<(), Error>;

pub fn read(bytes: &[u8], read_text: ReadText, builder: &mut GraphBuilder) -> Result<(), Error> {
    let mut archive = Archive::new(bytes)?;
    let (sheets, counts_from_1904) = sheets(&mut archive)?;
    let shared = Shared::read(&mut archive, counts_from_1904)?;
    builder.graph_names = sheets.iter().map(|sheet| words::shortened(&sheet.name, 40)).collect();
    builder.count_graphs(sheets.len())?;
    let mut text_of = |index: usize| {
        let Sheet { name, path, .. } = &sheets[index];
        let xml = archive
            .text(path)?
            .ok_or_else(|| file_error(format!("The sheet {} is missing.", quoted(name))))?;
        sheet::as_table(&xml, &shared)
    };
    let (index, text) = match builder.options.graph {
        Some(_) => (builder.wanted_graph() - 1, text_of(builder.wanted_graph() - 1)?),
        None => likeliest(&sheets, &builder.options, read_text, &mut text_of)?,
    };
    builder.options.graph = Some(index as u32 + 1);
    let of_several =
        if sheets.len() > 1 { format!(", number {} of {}", index + 1, sheets.len()) } else { String::new() };
    builder.note(format!(
        "This is an Excel workbook's sheet {}{of_several}. Its rows count as lines.",
        quoted(&sheets[index].name)
    ));
    read_text(&text, builder)
}

/// The first sheet that surely holds edges, where those named like edges come first; else the first with anything.
fn likeliest(
    sheets: &[Sheet],
    options: &ParseOptions,
    read_text: ReadText,
    text_of: &mut dyn FnMut(usize) -> Result<String, Error>,
) -> Result<(usize, String), Error> {
    let (named, others): (Vec<usize>, Vec<usize>) = (0..sheets.len())
        .filter(|&index| !sheets[index].is_hidden)
        .partition(|&index| is_any_of(&sheets[index].name, &EDGE_SHEETS));
    let mut fallback = None;
    for index in [named, others].concat().into_iter().take(MOST_TRIED) {
        let (text, mut trial) = (text_of(index)?, GraphBuilder::new(options));
        // A lone line is more likely a title.
        if sheets.len() == 1
            || text.trim().contains('\n') && read_text(&text, &mut trial).is_ok() && trial.is_sure()
        {
            return Ok((index, text));
        }
        fallback = fallback.or((!text.trim().is_empty()).then_some((index, text)));
    }
    fallback.map_or_else(|| Ok((0, text_of(0)?)), Ok)
}

fn each_element(xml: &str, visit: &mut dyn FnMut(&Element) -> Result<(), Error>) -> Result<(), Error> {
    let mut pieces = Pieces::new(xml);
    while let Some(piece) = pieces.next()? {
        if let Piece::Start(element) = piece {
            visit(&element)?;
        }
    }
    Ok(())
}

fn sheets(archive: &mut Archive) -> Result<(Vec<Sheet>, bool), Error> {
    let Some(workbook) = archive.text("xl/workbook.xml")? else { return Err(archive.other_kind()) };
    let value = |element: &Element, name| Ok::<_, Error>(element.value(name)?.into_owned());
    let mut paths = FxHashMap::default();
    each_element(&archive.text("xl/_rels/workbook.xml.rels")?.unwrap_or_default(), &mut |element| {
        let target = value(element, "Target")?;
        let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
        paths
            .extend(value(element, "Type")?.ends_with("/worksheet").then_some((value(element, "Id")?, path)));
        Ok(())
    })?;
    let (mut sheets, mut counts_from_1904) = (Vec::new(), false);
    each_element(&workbook, &mut |element| {
        counts_from_1904 |= is_any_of(&value(element, "date1904")?, &["1", "true"]);
        if element.name() == "sheet"
            && let Some(path) = paths.remove(&value(element, "id")?)
        {
            sheets.push(Sheet {
                name: value(element, "name")?,
                path,
                is_hidden: value(element, "state")?.ends_with("idden"),
            });
        }
        check_count(sheets.len() as u64, MOST_COLUMNS, "sheet")
    })?;
    if sheets.is_empty() {
        Err(file_error("This workbook has no sheet with cells."))
    } else {
        Ok((sheets, counts_from_1904))
    }
}
