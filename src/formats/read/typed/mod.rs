//! Edges as people type them: `A-B 4`, `A -> B, C`, `A: B(4), C(7)`, and so Mermaid's flowcharts.

mod items;
mod mermaid;
mod scan;

pub use mermaid::is_mermaid;

use super::builder::{Direction, GraphBuilder, Naming, missing_end};
use super::cells::{is_moment, is_numeral, is_shred};
use super::format::Format;
use super::limits::{MOST_VERTICES, check_count};
use super::numbered;
use super::table::{self, Row, SAMPLE_ROWS, clear_ends};
use super::text::unescaped_quotes;
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use items::{Habits, Item, Reader, unquoted};
use rustc_hash::FxHashSet;
use scan::{Link, Statement, Style, outside, split, statements};

/// No typed line is longer, and a longer one would be slow to scan.
const LONGEST_LINE: usize = 1 << 20;

/// Without a bullet or its number, and without a comment.
fn bare(row: &str) -> &str {
    let comment =
        row.contains(" # ").then(|| outside(row).find(|&(at, _)| row[at..].starts_with(" # "))).flatten();
    let row = comment.map_or(row, |(at, _)| &row[..at]);
    let numbered = row.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let after_number =
        numbered.strip_prefix(". ").or(numbered.strip_prefix(") ")).filter(|_| numbered.len() < row.len());
    after_number
        .or(["- ", "* ", "• "].iter().find_map(|bullet| row.strip_prefix(bullet)))
        .unwrap_or(row)
        .trim()
}

/// Each statement after its line. A first line that is a heading has none.
fn each_statement(text: &str, style: Style) -> impl Iterator<Item = (usize, Statement<'_>)> {
    let is_heading = move |row: &str| {
        let is_title = style != Style::Colons && row.ends_with(':');
        is_title || clear_ends(row.split(|letter: char| !letter.is_alphabetic())).is_some()
    };
    let rows =
        numbered::lines(text).enumerate().filter(move |&(index, (_, row))| index > 0 || !is_heading(row));
    rows.flat_map(move |(_, (line, row))| {
        let mut all = statements(bare(row), style);
        if style == Style::Colons {
            all.iter_mut().for_each(refine);
        }
        all.into_iter().map(move |statement| (line, statement))
    })
}

/// Before a colon there may be "Vertex 3", or two ends whose weight follows it.
fn refine(statement: &mut Statement) {
    let ([owner], [after]) = (&statement.groups[0][..], &statement.groups[1..]) else { return };
    let (owner, after) = (*owner, after.clone());
    let inside = owner.strip_prefix('(').and_then(|open| open.strip_suffix(')')).unwrap_or(owner);
    match (&split(inside, |letter| letter == ',' || letter == ' ')[..], &after[..]) {
        (&[kind, name], _)
            if ["vertex", "node"].contains(&kind.to_lowercase().as_str())
                && !after.iter().any(|other| other.starts_with(kind)) =>
        {
            statement.groups[0] = vec![name]
        }
        (&[from, to], &[weight]) if is_numeral(weight) => {
            statement.groups = vec![vec![from], vec![to, &owner[..0], weight]]
        }
        _ => {}
    }
}

struct Edge<'a> {
    line: usize,
    ends: [&'a str; 2],
    direction: Direction,
    weight: &'a str,
}

enum Found<'a> {
    Vertex(&'a str),
    Edge(Edge<'a>),
}

/// Visits all that the text says. Returns whether it was clear which numbers are weights.
fn walk<'a>(
    text: &'a str,
    style: Style,
    are_lists: bool,
    visit: &mut dyn FnMut(Found<'a>) -> Result<(), Error>,
) -> Result<bool, Error> {
    if let Some((line, _)) = numbered::lines(text).find(|(_, row)| row.len() > LONGEST_LINE) {
        return Err(line_error(
            line,
            "This line is too long for typed edges. Put each edge on a line of its own.",
        ));
    }
    let mut habits = Habits::default();
    habits.are_lists = are_lists;
    for (_, statement) in each_statement(text, style) {
        habits.learn(&statement);
        check_count(habits.owners.len() as u64, MOST_VERTICES, "vertex")?;
    }
    let (second_is_weight, is_clear) = habits.second_is_weight(style);
    let reader = Reader { habits: &habits, style, second_is_weight };
    for (line, Statement { groups, links }) in each_statement(text, style) {
        let unclear = |piece| {
            line_error(
                line,
                format!(
                    "{} is neither a name nor a name with a weight. Write the weight without a unit, or put the name in double quotes.",
                    quoted(piece)
                ),
            )
        };
        let mut tails: Vec<&str> = groups[0].iter().map(|name| unquoted(name)).collect();
        if tails.is_empty()
            || links.is_empty()
                && (tails.len() > 1
                    || tails[0] == groups[0][0]
                        && tails[0].contains(' ')
                        && habits.owners.iter().filter(|owner| owner.contains(' ')).nth(1).is_none())
        {
            return Err(line_error(
                line,
                "This line is not two names with a dash, an arrow or a colon between them.",
            ));
        }
        if links.iter().zip(&groups[1..]).any(|(link, heads)| link.is_weak() && heads.is_empty()) {
            return Err(missing_end(1, line));
        }
        tails.iter().try_for_each(|name| visit(Found::Vertex(name)))?;
        for (link, group) in links.iter().zip(&groups[1..]) {
            let heads = match group[..] {
                [name, "", weight] => vec![Item { name: unquoted(name), weight }],
                _ => reader.items(group).map_err(unclear)?,
            };
            for (&tail, head) in tails.iter().flat_map(|tail| heads.iter().map(move |head| (tail, head))) {
                let Link { direction, is_reversed, label, .. } = *link;
                let ends = if is_reversed { [head.name, tail] } else { [tail, head.name] };
                visit(Found::Edge(Edge {
                    line,
                    ends,
                    direction,
                    weight: if head.weight.is_empty() { label } else { head.weight },
                }))?;
            }
            if !are_lists {
                tails = heads.iter().map(|head| head.name).collect();
            }
        }
    }
    Ok(is_clear)
}

fn beginning(text: &str) -> &str {
    let end =
        numbered::lines(text).nth(SAMPLE_ROWS).map(|(_, row)| row.as_ptr().addr() - text.as_ptr().addr());
    &text[..end.unwrap_or(text.len())]
}

/// The styles in which most of the first lines have a connector.
fn styles(text: &str) -> impl Iterator<Item = Style> {
    let is_short = numbered::lines(text).all(|(_, row)| row.len() <= LONGEST_LINE);
    [Style::Arrows, Style::Dashes, Style::Colons].into_iter().filter(move |_| is_short).filter(
        move |&style| {
            let all: Vec<_> = each_statement(text, style).map(|each| each.1).collect();
            let linked = all.iter().filter(|statement| !statement.links.is_empty()).count();
            let is_lone = |statement: &Statement| {
                statement.groups[0].len() == 1
                    && statements(statement.groups[0][0], Style::Dashes)
                        .iter()
                        .all(|each| each.links.is_empty())
                    && split(statement.groups[0][0], char::is_whitespace).len() == 1
            };
            linked > 0
                && 2 * linked >= all.len()
                && all.iter().all(|statement| !statement.links.is_empty() || is_lone(statement))
        },
    )
}

/// The style in which the first lines make sense as typed edges, and whether that is sure. The same `rows` are a table's.
fn judge(text: &str, rows: &[Row]) -> Option<(Style, bool)> {
    let text = beginning(text);
    let width = rows.first()?.used_width();
    let is_table = width > 1 && rows.iter().all(|row| row.used_width() == width && !row.has_arrow());
    let has_second_names = is_table && rows.iter().any(|row| !is_numeral(row.field(1)));
    let has_separator = table::separator(text).is_some();
    styles(text).find_map(|style| {
        let mut edges = Vec::new();
        let collect = &mut |found| {
            edges.extend(if let Found::Edge(edge) = found { Some(edge) } else { None });
            check_count(edges.len() as u64, MOST_VERTICES, "edge")
        };
        let all: Vec<_> = each_statement(text, style).map(|each| each.1).collect();
        let is_weak = all.iter().flat_map(|each| &each.links).all(Link::is_weak);
        if walk(text, style, false, collect).is_err() {
            // With plain arrows throughout, the reader's error explains it best.
            let is_plain = style == Style::Arrows && !is_weak && !rows.iter().all(Row::has_arrow);
            let is_list = style == Style::Colons && !is_table && text.contains(": ");
            return (is_plain || is_list).then_some((style, true));
        }
        // The middle of a chain is both a head and a tail, which shows nothing.
        let middles: FxHashSet<&str> = all
            .iter()
            .flat_map(|each| each.groups.iter().take(each.links.len()).skip(1))
            .flatten()
            .copied()
            .collect();
        let [tails, heads] = [0, 1].map(|side| {
            edges
                .iter()
                .filter(|edge| edge.ends[0] != edge.ends[1])
                .map(|edge| edge.ends[side])
                .collect::<FxHashSet<_>>()
        });
        let is_shared = tails.intersection(&heads).any(|name| !middles.contains(name));
        let names = || tails.iter().chain(&heads);
        let has_lists =
            all.iter().any(|each| each.groups.iter().any(|group| group.len() > 1 && !is_numeral(group[1])));
        let is_one_each = all.len() <= numbered::lines(text).count();
        let is_sure = match style {
            _ if edges.is_empty() && style != Style::Colons
                || rows.iter().all(|row| is_moment(row.field(0))) =>
            {
                return None;
            }
            Style::Arrows
                if is_weak && has_second_names && has_separator
                    || rows.iter().any(|row| row.is_quoted) && has_separator && is_table && !is_shared =>
            {
                return None;
            }
            Style::Dashes => {
                let is_chain_with_weight = all.iter().any(|each| each.links.len() > 1)
                    && edges.iter().any(|edge| !edge.weight.is_empty());
                let are_hyphened_names = has_second_names
                    && (!is_shared && width <= 3 && !(rows.len() == 1 && all.len() > 2)
                        || rows.len() > 1 && !is_one_each);
                let are_numbered_names = !is_shared
                    && edges.iter().all(|edge| edge.ends.map(is_numeral) == [false, true])
                    && is_table;
                if has_lists
                    || are_numbered_names
                    || is_chain_with_weight
                    || are_hyphened_names
                    || !is_shared && names().any(|name| name.contains(' ') || name.contains(':'))
                {
                    return None;
                }
                is_shared || !is_table || names().all(|name| name.chars().count() <= 2)
            }
            Style::Colons
                if !numbered::lines(text)
                    .all(|(_, row)| row.contains(": ") || row.contains(":\t") || row.ends_with(':')) =>
            {
                let weighted = edges.iter().filter(|edge| !edge.weight.is_empty()).count();
                let is_plain = names().all(|name| !name.contains([':', '/']))
                    && (weighted == 0 || weighted == edges.len());
                if !is_plain || !is_shared && is_table && (rows.len() > 1 || !has_separator) {
                    return None;
                }
                is_shared || !is_table
            }
            Style::Colons if names().any(|name| name.contains(['\t', ',']) || is_shred(name)) => return None,
            _ => true,
        };
        Some((style, is_sure))
    })
}

/// `None` if these `rows` are more likely a table; else whether they surely are not.
pub fn is_convincing(text: &str, rows: &[Row]) -> Option<bool> {
    judge(text, rows).map(|(_, is_sure)| is_sure)
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    if is_mermaid(text) {
        return mermaid::read(text, builder);
    }
    let rows = super::any_table::sample_with(text, table::separator(text));
    let style = judge(text, &rows).map(|found| found.0).or_else(|| styles(beginning(text)).next());
    read_in(
        text,
        style.ok_or_else(|| {
            file_error("The lines are not names with a dash, an arrow or a colon between them.")
        })?,
        false,
        builder,
    )
}

/// Takes all that follows a colon or an arrow for neighbours. `None` if the lines have neither.
pub fn read_lists(text: &str, builder: &mut GraphBuilder) -> Option<Result<(), Error>> {
    let rows = super::any_table::sample_with(text, table::separator(text));
    let (style, _) = judge(text, &rows).filter(|&(style, _)| style != Style::Dashes)?;
    Some(read_in(text, style, true, builder))
}

fn read_in(text: &str, style: Style, are_lists: bool, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note(match style {
        Style::Colons => "Read as an adjacency list: each line is a vertex and its neighbours.",
        _ => "Read as typed edges.",
    });
    builder.weights.naming = Naming::Values;
    let (mut pairs, mut is_repeated) = (FxHashSet::default(), false);
    let is_clear = walk(text, style, are_lists, &mut |found| match found {
        Found::Vertex(name) => builder.vertices.find_or_add_name(&unescaped_quotes(name)).map(drop),
        Found::Edge(Edge { line, ends, direction, weight }) => {
            is_repeated |= pairs.len() < SAMPLE_ROWS && !pairs.insert(ends);
            let edge = builder.add_named_edge(
                [&unescaped_quotes(ends[0]), &unescaped_quotes(ends[1])],
                direction,
                line,
            )?;
            builder.weights.offer(edge, "weight", weight, line);
            Ok(())
        }
    })?;
    // Linked lists are printed as chains, of which two soon pass the same pair.
    let has_chains = style == Style::Arrows
        && each_statement(beginning(text), style).filter(|each| each.1.links.len() > 1).nth(1).is_some();
    if !are_lists && (!is_clear || has_chains && is_repeated) {
        let question = "Some lines have several numbers or names after an arrow. Is each of those a neighbour of the line's first vertex, or a weight or the next on a path?";
        builder.doubt(
            question,
            vec![Format::AdjacencyList.as_other_reading(), Format::EdgeList.as_other_reading()],
        );
    }
    Ok(())
}
