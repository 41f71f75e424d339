//! DIMACS: `p edge n m` with `e u v` lines, `p sp n m` with `a u v w` lines, and PACE's bare `u v` lines.

use super::builder::{Direction, GraphBuilder, Naming, Origin};
use super::numbered::{self, Numbering, miscount, whole};
use super::text::is_any_of;
use crate::Error;
use crate::formats::messages::{line_error, quoted};

const EXAMINED_LINES: usize = 50;

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    numbered::lines(text).filter(|(_, row)| {
        row.strip_prefix(['c', 'C']).is_none_or(|rest| rest.starts_with(char::is_alphanumeric))
    })
}

/// A problem line such as `p edge 5 7`, or nothing but lines such as `e 1 2`.
pub fn is_dimacs(text: &str) -> bool {
    let split = lines(text).map(|(_, row)| row.split_whitespace().take(5).collect::<Vec<_>>());
    let rows: Vec<_> = split.take(EXAMINED_LINES).collect();
    let are_whole = |words: &[&str]| words.iter().all(|word| whole(word).is_some());
    let is_edge = |words: &Vec<&str>| {
        matches!(words[..], ["e", _, _] | ["e" | "a", _, _, _]) && are_whole(&words[1..3])
    };
    match rows.first().map(Vec::as_slice) {
        Some(["p" | "P", problem, sizes @ ..]) if sizes.len() >= 2 => {
            !are_whole(&[problem]) && are_whole(sizes)
        }
        _ => rows.len() > 1 && rows.iter().all(is_edge),
    }
}

struct Problem {
    line: usize,
    numbering: Numbering,
    edges: u64,
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as DIMACS.");
    builder.weights.naming = Naming::Values;
    let mut problem: Option<Problem> = None;
    for (line, row) in lines(text) {
        let mut words = row.split_whitespace();
        let is_bare = row.starts_with(|first: char| first.is_ascii_digit());
        let kind = if is_bare { "e" } else { words.next().unwrap_or_default() };
        let mut vertex = |word: Option<&str>| match (&problem, word) {
            (Some(problem), _) => problem.numbering.vertex(word, line),
            (None, Some(word)) if whole(word).is_some() => builder.vertices.find_or_add(word),
            (None, _) => Err(line_error(line, "Two vertex numbers should come here.")),
        };
        match kind {
            "e" | "E" | "a" | "A" => {
                let ends = [vertex(words.next())?, vertex(words.next())?];
                // Many files list each edge from both ends, so these are not called undirected.
                let direction =
                    if is_any_of(kind, &["a"]) { Direction::Directed } else { Direction::Unstated };
                // In a flow problem, the cost comes after the bounds.
                builder.add_valued_edge(ends, direction, words.last(), line)?;
            }
            "v" | "V" => {
                let vertex = vertex(words.next())?;
                builder.positions.offer_pair(vertex, Origin::Plain, ["x", "y"], words);
            }
            "p" | "P" if problem.is_some() || builder.vertices.len() > 0 => {
                return Err(line_error(line, "A file has one problem line, which comes before the edges."));
            }
            "p" | "P" => problem = Some(read_problem(words, line, builder)?),
            "n" | "N" | "d" | "D" | "x" | "X" => {}
            _ => {
                let message = format!("A DIMACS line starts with c, p, e, a or n, not {}.", quoted(kind));
                return Err(line_error(line, message));
            }
        }
    }
    problem.map_or(Ok(()), |problem| check_count(&problem, builder))
}

fn read_problem<'a>(
    mut words: impl Iterator<Item = &'a str>,
    line: usize,
    builder: &mut GraphBuilder,
) -> Result<Problem, Error> {
    if is_any_of(words.next().unwrap_or_default(), &["cnf", "wcnf", "sat"]) {
        return Err(line_error(line, "This DIMACS file holds a formula, not a graph."));
    }
    let (Some(vertices), Some(edges)) = (words.next().and_then(whole), words.next().and_then(whole)) else {
        return Err(line_error(line, "The problem line should look like “p edge 5 7”."));
    };
    Ok(Problem { line, numbering: builder.declare(Numbering::from_one(vertices), edges)?, edges })
}

/// Published files disagree on whether an edge counts once or twice.
fn check_count(&Problem { line, edges, .. }: &Problem, builder: &mut GraphBuilder) -> Result<(), Error> {
    let found = builder.edge_count() as u64;
    if found < edges && found * 2 != edges {
        return Err(miscount(line, edges, found, "edges"));
    }
    if found != edges {
        builder.note(format!("The problem line counts {edges} edges, but the file lists {found}."));
    }
    Ok(())
}
