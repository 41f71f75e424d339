//! TSPLIB: a complete graph from coordinates or a table of distances, or the listed edges of a Hamiltonian cycle problem.

use super::builder::{Direction, GraphBuilder, Naming, Origin};
use super::limits::check_edges;
use super::numbered::{self, Numbering, entry, miscount, whole};
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use rustc_hash::FxHashMap;

const KEYS: [&str; 5] = ["NAME", "TYPE", "COMMENT", "DIMENSION", "EDGE_WEIGHT_TYPE"];
const SECTIONS: [&str; 4] =
    ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "EDGE_WEIGHT_SECTION", "EDGE_DATA_SECTION"];

type Place = [f64; 3];

/// Each key's value with its line, and each section's text with the line of its name.
#[derive(Default)]
struct Parts<'a>(FxHashMap<String, (usize, &'a str)>);

pub fn is_tsplib(text: &str) -> bool {
    let keys = numbered::lines(text)
        .take(40)
        .map_while(|(_, row)| Some(row.split_once(':')?.0.trim().to_uppercase()));
    let keys: Vec<String> = keys.filter(|key| KEYS.contains(&key.as_str())).collect();
    keys.len() > 1 && keys.iter().any(|key| key == "DIMENSION")
}

impl<'a> Parts<'a> {
    fn of(text: &'a str) -> Self {
        let (mut parts, mut open) = (Self::default(), None::<(String, usize, usize)>);
        let offset = |row: &str| row.as_ptr().addr() - text.as_ptr().addr();
        let keyed = numbered::lines(text).filter(|(_, row)| row.starts_with(char::is_alphabetic));
        for (line, row) in keyed.chain([(0, &text[text.len()..])]) {
            parts.0.extend(open.take().map(|(name, line, start)| (name, (line, &text[start..offset(row)]))));
            let (key, value) = row.split_once(':').unwrap_or((row, ""));
            let key = key.trim().to_uppercase();
            if SECTIONS.contains(&key.as_str()) {
                open = Some((key, line, offset(row) + row.len()));
            } else if KEYS.contains(&key.as_str()) || key.ends_with("_FORMAT") && key.starts_with("EDGE_") {
                parts.0.insert(key, (line, value.split_whitespace().next().unwrap_or_default()));
            }
        }
        parts
    }

    fn need(&self, key: &str) -> Result<(usize, &'a str), Error> {
        self.0.get(key).copied().ok_or_else(|| file_error(format!("This TSPLIB file has no {key}.")))
    }

    fn rows(&self, section: &str) -> Result<impl Iterator<Item = (usize, &'a str)> + use<'a>, Error> {
        let (start, body) = self.need(section)?;
        Ok(numbered::lines(body).map(move |(line, row)| (start + line - 1, row)))
    }

    fn words(&self, section: &str) -> Result<impl Iterator<Item = (usize, &'a str)> + use<'a>, Error> {
        Ok(self.rows(section)?.flat_map(|(line, row)| row.split_whitespace().map(move |word| (line, word))))
    }
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as TSPLIB.");
    builder.weights.naming = Naming::Values;
    let parts = Parts::of(text);
    if let Ok((line, "TOUR")) = parts.need("TYPE") {
        return Err(line_error(line, "This TSPLIB file holds a tour, not a graph."));
    }
    let (line, size) = parts.need("DIMENSION")?;
    let size = whole(size).ok_or_else(|| line_error(line, "The DIMENSION should be a whole number."))?;
    let numbering = builder.declare(Numbering::from_one(size), 0)?;
    let (line, metric) = parts.need("EDGE_WEIGHT_TYPE").unwrap_or((line, ""));
    let places = read_places(&parts, numbering, metric == "GEO", builder)?;
    let listed = parts.need("EDGE_DATA_SECTION").is_ok();
    if metric == "EXPLICIT" && !listed {
        return read_table(&parts, size, builder);
    }
    let pairs = match listed {
        true => listed_pairs(&parts, numbering)?,
        false => {
            check_edges(size * size.saturating_sub(1) / 2)?;
            (0..size as u32).flat_map(|u| (u + 1..size as u32).map(move |v| [u, v])).collect()
        }
    };
    if listed && metric.is_empty() {
        return pairs.into_iter().try_for_each(|ends| builder.add_edge(ends, Direction::Unstated).map(drop));
    }
    let distance = distance_of(metric).ok_or_else(|| {
        line_error(line, format!("The EDGE_WEIGHT_TYPE {} cannot be read.", quoted(metric)))
    })?;
    let (start, _) = parts.need("NODE_COORD_SECTION")?;
    let places: Vec<Place> = places.into_iter().flatten().collect();
    if places.len() as u64 != size {
        return Err(miscount(start, size, places.len() as u64, "nodes with coordinates"));
    }
    builder.note(format!("The distances are TSPLIB's {metric}, which rounds them to whole numbers."));
    builder.weights.consider("weight", "0");
    for ends in pairs {
        let edge =
            builder.add_edge(ends, if listed { Direction::Unstated } else { Direction::Undirected })?;
        builder.weights.set_number(edge, distance(ends.map(|end| places[end as usize])));
    }
    Ok(())
}

fn read_places(
    parts: &Parts,
    numbering: Numbering,
    is_map: bool,
    builder: &mut GraphBuilder,
) -> Result<Vec<Option<Place>>, Error> {
    let mut places = vec![None; numbering.count as usize];
    for (line, row) in
        parts.rows("NODE_COORD_SECTION").or(parts.rows("DISPLAY_DATA_SECTION")).into_iter().flatten()
    {
        let mut words = row.split_whitespace();
        let vertex = numbering.vertex(words.next(), line)?;
        let [x, y] = [words.next(), words.next()].map(|word| entry(word.unwrap_or_default(), line));
        let place = [x?, y?, words.next().map_or(Ok(0.0), |word| entry(word, line))?];
        places[vertex as usize] = Some(place);
        let (origin, shown) = match is_map {
            true => (Origin::Degrees, [("longitude", degrees(place[1])), ("latitude", degrees(place[0]))]),
            false => (Origin::Plain, [("x", place[0]), ("y", place[1])]),
        };
        for (axis, (name, value)) in shown.into_iter().enumerate() {
            builder.positions.offer(vertex, origin, axis, name, &value.to_string());
        }
    }
    Ok(places)
}

/// The digits after the point are minutes.
fn degrees(value: f64) -> f64 {
    value.trunc() + 5.0 * value.fract() / 3.0
}

fn distance_of(metric: &str) -> Option<fn([Place; 2]) -> f64> {
    fn gaps([from, to]: [Place; 2]) -> [f64; 3] {
        [0, 1, 2].map(|axis| (from[axis] - to[axis]).abs())
    }
    fn squared(ends: [Place; 2]) -> f64 {
        gaps(ends).iter().map(|gap| gap * gap).sum()
    }
    Some(match metric {
        "EUC_2D" | "EUC_3D" => |ends| squared(ends).sqrt().round(),
        "CEIL_2D" => |ends| squared(ends).sqrt().ceil(),
        "ATT" => |ends| (squared(ends) / 10.0).sqrt().ceil(),
        "MAN_2D" | "MAN_3D" => |ends| gaps(ends).iter().sum::<f64>().round(),
        "MAX_2D" | "MAX_3D" => |ends| gaps(ends).into_iter().fold(0.0, f64::max).round(),
        "GEO" => |ends| {
            #[allow(clippy::approx_constant, reason = "the published optima depend on this very value")]
            let [[north, east, _], [other_north, other_east, _]] =
                ends.map(|place| place.map(|value| 3.141592 * degrees(value) / 180.0));
            let [across, apart, together] =
                [east - other_east, north - other_north, north + other_north].map(libm::cos);
            let cosine = ((1.0 + across) * apart - (1.0 - across) * together) / 2.0;
            (6378.388 * libm::acos(cosine.clamp(-1.0, 1.0)) + 1.0).trunc()
        },
        _ => return None,
    })
}

fn read_table(parts: &Parts, size: u64, builder: &mut GraphBuilder) -> Result<(), Error> {
    let (line, layout) = parts.need("EDGE_WEIGHT_FORMAT")?;
    // The columns of one triangle are the rows of the other.
    let columns: fn(u64, u64) -> std::ops::Range<u64> = match layout {
        "FULL_MATRIX" => |_, size| 0..size,
        "UPPER_ROW" | "LOWER_COL" => |row, size| row + 1..size,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, size| row..size,
        "LOWER_ROW" | "UPPER_COL" => |row, _| 0..row,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, _| 0..row + 1,
        _ => {
            return Err(line_error(
                line,
                format!("The EDGE_WEIGHT_FORMAT {} cannot be read.", quoted(layout)),
            ));
        }
    };
    let declared = (0..size).map(|row| columns(row, size)).map(|cells| cells.end - cells.start).sum();
    let found = parts.words("EDGE_WEIGHT_SECTION")?.count() as u64;
    if found != declared {
        return Err(miscount(parts.need("EDGE_WEIGHT_SECTION")?.0, declared, found, "distances"));
    }
    let direction = match parts.need("TYPE") {
        Ok((_, "ATSP")) => Direction::Directed,
        _ if layout == "FULL_MATRIX" => Direction::Unstated,
        _ => Direction::Undirected,
    };
    let cells = (0..size).flat_map(|row| columns(row, size).map(move |column| [row as u32, column as u32]));
    for (ends, (line, word)) in cells.zip(parts.words("EDGE_WEIGHT_SECTION")?).filter(|([u, v], _)| u != v) {
        builder.add_valued_edge(ends, direction, Some(word), line)?;
    }
    Ok(())
}

/// Pairs, or each vertex with its neighbours. −1 ends a list.
fn listed_pairs(parts: &Parts, numbering: Numbering) -> Result<Vec<[u32; 2]>, Error> {
    let are_lists = parts.need("EDGE_DATA_FORMAT").is_ok_and(|(_, format)| format == "ADJ_LIST");
    let (mut pairs, mut owner) = (Vec::new(), None);
    for (line, word) in parts.words("EDGE_DATA_SECTION")? {
        match (word, owner) {
            ("-1", _) => owner = None,
            (_, None) => owner = Some(numbering.vertex(Some(word), line)?),
            (_, Some(first)) => {
                pairs.push([first, numbering.vertex(Some(word), line)?]);
                check_edges(pairs.len() as u64)?;
                owner = owner.filter(|_| are_lists);
            }
        }
    }
    Ok(pairs)
}
