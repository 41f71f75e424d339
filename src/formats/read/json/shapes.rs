//! What a value without the keys of a node-link file is: edges, a matrix, or each vertex's neighbours.

use super::element::Element;
use super::value::Value;
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use crate::formats::read::adjacency_matrix::Pattern;
use crate::formats::read::builder::{Direction, GraphBuilder};
use crate::formats::read::cells::{is_missing, is_numeral, number};
use crate::formats::read::format::Format;
use crate::formats::read::limits::{MOST_EDGES, MOST_VERTICES};
use crate::formats::read::numbered::{Numbering, entry, miscount};
use crate::formats::read::table::{SAMPLE_ROWS, clear_ends, named_pairs};
use crate::formats::read::text::LineCounter;

pub const NEIGHBOUR_KEYS: [&str; 10] = [
    "neighbors",
    "neighbours",
    "adjacencies",
    "adjacent",
    "adj",
    "connections",
    "edges",
    "links",
    "children",
    "targets",
];
const TARGET_KEYS: [&str; 8] = ["id", "to", "target", "node", "nodeTo", "vertex", "name", "dest"];

pub struct Shapes<'a, 'b> {
    pub text: &'a str,
    pub lines: LineCounter<'a>,
    pub builder: &'b mut GraphBuilder,
}

pub fn no_graph() -> Error {
    file_error(
        "This holds no edges, matrix or lists of neighbours. Save the graph in node-link form, or as a list such as [[0, 1], [1, 2]].",
    )
}

fn cell(value: Value) -> Option<f64> {
    match &*value.text() {
        "true" => Some(1.0),
        "false" => Some(0.0),
        text if is_missing(text) => Some(0.0),
        text => number(text).map(|value| if value.is_nan() || value == f64::INFINITY { 0.0 } else { value }),
    }
}

/// The vertex that an item of a list of neighbours leads to, if it is a number.
fn place(item: Value) -> Option<usize> {
    if item.is_array() { item.items(1).ok()?.first()?.index() } else { item.index() }
}

/// The likeliest reading of an array of arrays, and any other that may well be meant.
pub fn judge(rows: Value) -> Result<(Format, Option<Format>), Error> {
    let all = rows.items(MOST_VERTICES)?;
    let first: Vec<Vec<Value>> =
        all.iter().take(SAMPLE_ROWS).map(|row| row.items(all.len().max(4) + 1)).collect::<Result<_, _>>()?;
    if all.is_empty() || !all.iter().all(|row| row.is_array()) {
        return Ok((Format::EdgeList, None));
    }
    let could_be_edges = first.iter().all(|row| (2..=3).contains(&row.len()));
    let numbers =
        |row: &Vec<Value>| row.iter().take(first.len()).map(|&value| cell(value)).collect::<Option<Vec<_>>>();
    let square: Option<Vec<_>> =
        first.iter().map(|row| numbers(row).filter(|_| row.len() == all.len())).collect();
    let pattern = square.filter(|_| all.len() > 2).map(|rows| Pattern::of(&rows));
    match &pattern {
        Some(pattern) if !could_be_edges || pattern.is_plain() => return Ok((Format::AdjacencyMatrix, None)),
        Some(pattern) if pattern.is_binary() => return Ok((Format::AdjacencyMatrix, Some(Format::EdgeList))),
        _ => {}
    }
    let places: Option<Vec<Vec<usize>>> = first
        .iter()
        .map(|row| row.iter().map(|&item| place(item).filter(|&place| place <= all.len())).collect())
        .collect();
    let Some(places) = places else { return Ok((Format::EdgeList, None)) };
    let base = base_of(&places, all.len());
    let lists = |owner: usize, other: usize| {
        owner != other && places.get(other).is_none_or(|back| back.contains(&(owner + base)))
    };
    let is_mutual = places
        .iter()
        .enumerate()
        .all(|(owner, row)| row.iter().all(|&other| other >= base && lists(owner, other - base)));
    let is_even = first.iter().all(|row| row.len() == first[0].len());
    Ok(match (could_be_edges, is_mutual && all.len() > 3) {
        (false, _) if is_even && !is_mutual && first[0].len() > 3 => (Format::EdgeList, None),
        (false, _) => (Format::AdjacencyList, None),
        (true, true) => (Format::AdjacencyList, is_even.then_some(Format::EdgeList)),
        (true, false) if !is_even || first[0][0].is_array() && is_mutual => {
            (Format::EdgeList, Some(Format::AdjacencyList))
        }
        (true, false) => {
            (Format::EdgeList, pattern.filter(Pattern::is_suggestive).map(|_| Format::AdjacencyMatrix))
        }
    })
}

/// Rows count from 1 only if some list names the number after the last.
fn base_of(places: &[Vec<usize>], count: usize) -> usize {
    usize::from(places.iter().flatten().any(|&place| place == count))
}

impl<'a> Shapes<'a, '_> {
    pub fn line(&mut self, value: Value) -> usize {
        self.lines.line_at(value.offset_in(self.text))
    }

    pub fn matrix(&mut self, rows: Value<'a>) -> Result<(), Error> {
        self.builder.note("It is an adjacency matrix. Zero, infinite and missing entries are not edges.");
        let all = rows.items(MOST_VERTICES + 1)?;
        self.number_vertices(all.len())?;
        self.expect_both_ends();
        for (owner, row) in (0..).zip(&all) {
            let (line, cells) = (self.line(*row), row.items(all.len() + 1)?);
            if cells.len() != all.len() {
                return Err(miscount(line, all.len() as u64, cells.len() as u64, "entries in this row"));
            }
            for (other, value) in (0..).zip(cells) {
                let weight = cell(value).map_or_else(|| entry(&value.text(), line), Ok)?;
                if weight != 0.0 {
                    let edge = self.builder.add_edge([owner, other], Direction::Unstated)?;
                    self.builder.weights.consider("weight", "0");
                    self.builder.weights.set_number(edge, weight);
                }
            }
        }
        Ok(())
    }

    /// An undirected edge is listed from both its ends here, and the two must merge.
    fn expect_both_ends(&mut self) {
        if self.builder.default_direction == Direction::Undirected {
            self.builder.default_direction = Direction::Unstated;
        }
    }

    /// Unless as many have been named.
    fn number_vertices(&mut self, count: usize) -> Result<(), Error> {
        match self.builder.vertices.len() {
            0 => self.builder.declare(Numbering { first: 0, count: count as u64 }, 0).map(drop),
            named if named == count => Ok(()),
            named => Err(miscount(1, named as u64, count as u64, "rows")),
        }
    }

    /// Row i lists the neighbours of vertex i.
    pub fn lists(&mut self, rows: Value<'a>) -> Result<(), Error> {
        self.builder.note("Each row lists a vertex's neighbours.");
        let all = rows.items(MOST_VERTICES + 1)?;
        let places = all.iter().map(|row| Ok(row.items(all.len())?.into_iter().filter_map(place).collect()));
        let base = base_of(&places.collect::<Result<Vec<_>, Error>>()?, all.len());
        if self.builder.vertices.len() == 0 {
            (base..base + all.len())
                .try_for_each(|name| self.builder.vertices.find_or_add(&name.to_string()).map(drop))?;
        }
        self.number_vertices(all.len())?;
        (0..).zip(all).try_for_each(|(owner, row)| self.neighbours(owner, row, false))
    }

    /// Each key is a vertex, with its neighbours; or a pair of them, with a weight.
    pub fn map(&mut self, map: Value<'a>) -> Result<(), Error> {
        let fields = map.fields()?.0;
        let is_pair =
            |(key, value): &(std::borrow::Cow<str>, Value)| key.starts_with('[') && !value.is_list();
        if !fields.is_empty() && fields.iter().all(is_pair) {
            return fields.iter().try_for_each(|(key, weight)| {
                let (line, ends) = (self.line(*weight), Value::parse(key)?.items(3)?);
                let [from, to] = ends[..] else { return Err(no_graph()) };
                let edge =
                    self.builder.add_named_edge([&from.text(), &to.text()], Direction::Unstated, line)?;
                self.builder.weights.offer(edge, "weight", &weight.text(), line);
                Ok(())
            });
        }
        if !fields.iter().any(|field| field.1.is_list())
            || !fields.iter().all(|field| field.1.is_list() || field.1.text().is_empty())
        {
            return Err(no_graph());
        }
        self.builder.note("Each key is a vertex, with its neighbours.");
        let owners: Vec<u32> = fields
            .iter()
            .map(|(key, _)| self.builder.vertices.find_or_add_name(key))
            .collect::<Result<_, _>>()?;
        let (known, are_tuples) =
            (self.builder.vertices.len(), fields.iter().all(|(key, _)| key.starts_with('[')));
        owners
            .into_iter()
            .zip(&fields)
            .try_for_each(|(owner, field)| self.neighbours(owner, field.1, are_tuples))?;
        if self.builder.targets().all(|target| target as usize >= known)
            && fields.len() > 1
            && fields.iter().all(|field| field.1.is_object())
            && self.builder.edge_count() > 0
        {
            self.builder.doubt("Each key is read as a vertex with its neighbours, but none of those is a key itself. Is this a graph?", Vec::new());
        }
        Ok(())
    }

    /// Names, pairs of a name and a weight, or objects; or a map from names to weights or to attributes.
    pub fn neighbours(&mut self, owner: u32, list: Value<'a>, are_tuples: bool) -> Result<(), Error> {
        self.expect_both_ends();
        list.each(&mut |key, item| {
            let (line, parts) = (self.line(item), item.items(3)?);
            let (name, details) = match (key, &parts[..]) {
                (Some(key), _) => (key, Some(item)),
                (None, &[first, _]) if are_tuples && !first.is_array() => (item, None),
                // A weight may come first, for a heap to sort by.
                (None, &[weight, name])
                    if is_numeral(&weight.text()) && !is_numeral(&name.text()) && !name.is_object() =>
                {
                    (name, Some(weight))
                }
                (None, &[name, details]) => (name, Some(details)),
                (None, _) if item.is_object() => {
                    (item.fields()?.get(&TARGET_KEYS).ok_or_else(no_graph)?, Some(item))
                }
                (None, &[name]) => (name, None),
                (None, _) if item.is_array() && !are_tuples => {
                    return Err(line_error(
                        line,
                        format!("{} is neither a neighbour nor one with a weight.", quoted(&item.text())),
                    ));
                }
                (None, _) => (item, None),
            };
            let other = self.builder.vertices.find_or_add_name(&name.text())?;
            match details {
                Some(details) if details.is_object() => {
                    // In a multigraph, NetworkX has the attributes of each parallel edge under its number.
                    let fields = details.fields()?.0;
                    let is_several = !fields.is_empty()
                        && fields.iter().all(|(key, value)| is_numeral(key) && value.is_object());
                    for each in
                        if is_several { fields.iter().map(|field| field.1).collect() } else { vec![details] }
                    {
                        let edge = self.builder.add_edge([owner, other], Direction::Unstated)?;
                        Element::new(each)?
                            .attributes()
                            .for_each(|(name, value)| self.builder.weights.offer(edge, name, &value, line));
                    }
                    Ok(())
                }
                Some(weight) if cell(weight).is_none() => Err(no_graph()),
                Some(weight) => {
                    let text = weight.text();
                    self.builder.add_valued_edge(
                        [owner, other],
                        Direction::Unstated,
                        Some(&*text).filter(|&text| text != "true"),
                        line,
                    )
                }
                None => self.builder.add_edge([owner, other], Direction::Unstated).map(drop),
            }
        })
    }

    /// A table as pandas writes it: by columns, or as "columns" and "data". Says whether `value` is one.
    pub fn table(&mut self, value: Value<'a>) -> Result<bool, Error> {
        let values = |list: Value<'a>| {
            let mut all = Vec::new();
            list.each(&mut |_, item| {
                all.push(item);
                Ok(())
            })
            .map(|()| all)
        };
        let (fields, rows) = (value.fields()?, value.items(MOST_EDGES + 2)?);
        let texts = |list: Vec<Value<'a>>| list.into_iter().map(Value::text).collect::<Vec<_>>();
        let (names, lists, is_by_row) =
            match (fields.get(&["columns"]), fields.get(&["data"]), rows.split_first()) {
                (Some(columns), Some(data), _) => (texts(values(columns)?), values(data)?, true),
                (.., Some((&top, body))) => (texts(top.items(SAMPLE_ROWS)?), body.to_vec(), true),
                _ => (
                    fields.0.iter().map(|field| field.0.clone()).collect(),
                    fields.0.iter().map(|field| field.1).collect(),
                    false,
                ),
            };
        let keys = || names.iter().map(|name| &**name);
        // Vertices may be called "u" and "v" or "n1" and "n2" too, so only pandas' own layout allows such names.
        let is_pandas = fields.get(&["columns"]).is_some()
            || !is_by_row
                && lists.first().is_some_and(|list| {
                    list.fields().is_ok_and(|rows| rows.0.first().is_some_and(|row| row.0 == "0"))
                });
        let Some(ends) =
            clear_ends(keys()).or_else(|| Some(named_pairs(keys()).first().filter(|_| is_pandas)?.0))
        else {
            return Ok(false);
        };
        if !lists.iter().all(|list| list.is_list()) {
            return Ok(false);
        }
        let cells: Vec<Vec<Value>> = lists.into_iter().map(values).collect::<Result<_, _>>()?;
        let count = if is_by_row { cells.len() } else { cells[ends[0]].len().max(cells[ends[1]].len()) };
        for row in 0..count {
            let at = |column: usize| if is_by_row { cells[row].get(column) } else { cells[column].get(row) };
            let line = at(ends[0]).map_or(1, |&first| self.line(first));
            let [from, to] = ends.map(|end| at(end).map(|name| name.text()).unwrap_or_default());
            let edge = self.builder.add_named_edge([&from, &to], Direction::Unstated, line)?;
            for (column, name) in
                keys().enumerate().take(SAMPLE_ROWS).filter(|(column, _)| !ends.contains(column))
            {
                at(column).inspect(|value| self.builder.weights.offer(edge, name, &value.text(), line));
            }
        }
        Ok(true)
    }
}
