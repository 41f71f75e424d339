//! What Mermaid's flowcharts add to typed lines: a declaration, shapes round labels, and lines about looks.

use super::scan::{Statement, Style, outside, statements};
use crate::Error;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::builder::{GraphBuilder, LabelRank};
use crate::formats::read::entities::unescaped;
use crate::formats::read::numbered;
use crate::graph::VertexId;

const KEYWORDS: [&str; 12] = [
    "graph",
    "flowchart",
    "subgraph",
    "end",
    "direction",
    "style",
    "class",
    "classDef",
    "click",
    "linkStyle",
    "accTitle:",
    "accDescr:",
];
const LONGEST_LINE: usize = 1 << 16;

/// Without the settings between two lines of dashes at the top.
fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut lines = numbered::lines(text).peekable();
    if lines.next_if(|(_, row)| *row == "---").is_some() {
        lines.find(|(_, row)| *row == "---");
    }
    lines
}

pub fn is_mermaid(text: &str) -> bool {
    let mut words =
        rows(text).next().map_or("", |(_, row)| row).split([' ', '\t', ';']).filter(|word| !word.is_empty());
    match (words.next(), words.next()) {
        (Some("graph" | "flowchart"), Some(direction)) => {
            ["TD", "TB", "BT", "LR", "RL"].contains(&direction)
                && words.next() != Some("{")
                && !rows(text).nth(1).is_some_and(|(_, row)| row.starts_with('{'))
        }
        (Some("flowchart"), None) => true,
        (Some("graph"), None) => {
            rows(text).nth(1).is_some_and(|(_, row)| row.contains("--") && !row.starts_with('{'))
        }
        _ => false,
    }
}

/// `A`, or `A[Its label]` with any shape's brackets.
fn vertex(text: &str, line: usize, builder: &mut GraphBuilder) -> Result<VertexId, Error> {
    let text = text.split(":::").next().unwrap_or_default();
    let (id, shape) = text.split_at(
        outside(text).find(|(_, letter)| "([{>@".contains(*letter)).map_or(text.len(), |(at, _)| at),
    );
    if id.trim().is_empty() || id.trim().contains(' ') {
        return Err(line_error(
            line,
            format!("{} is not a node of a flowchart. Write it as “A” or “A[Its label]”.", quoted(text)),
        ));
    }
    let vertex = builder.vertices.find_or_add(id.trim())?;
    let depth = shape.chars().take_while(|letter| "([{>/\\".contains(*letter)).count();
    let label = shape
        .get(depth..shape.len().saturating_sub(depth))
        .filter(|_| depth > 0)
        .unwrap_or_default()
        .trim_matches(['"', '`']);
    let label = ["<br>", "<br/>", "<br />"].iter().fold(label.to_owned(), |text, tag| text.replace(tag, " "));
    builder.vertices.offer_label(vertex, LabelRank::Label, &unescaped(&label));
    Ok(vertex)
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as a Mermaid flowchart.");
    builder.weights.fallback = Some("label".to_owned());
    for (line, row) in rows(text) {
        if row.len() > LONGEST_LINE {
            return Err(line_error(line, "This line is too long. Put each edge on a line of its own."));
        }
        for Statement { groups, links } in
            statements(row.split("%%").next().unwrap_or_default(), Style::Mermaid)
        {
            if groups[0]
                .first()
                .and_then(|first| first.split(' ').next())
                .is_some_and(|word| KEYWORDS.contains(&word))
            {
                continue;
            }
            let mut read = |group: &Vec<&str>| {
                // A link may start with a circle or a cross.
                let names = group
                    .iter()
                    .map(|name| name.strip_suffix(" o").or(name.strip_suffix(" x")).unwrap_or(name));
                names.map(|name| vertex(name, line, builder)).collect::<Result<Vec<_>, _>>()
            };
            let groups = groups.iter().map(&mut read).collect::<Result<Vec<_>, _>>()?;
            // Tildes only steer the layout.
            for (link, pair) in
                links.iter().zip(groups.windows(2)).filter(|(link, _)| !link.mark.starts_with('~'))
            {
                for ends in pair[0].iter().flat_map(|&u| {
                    pair[1].iter().map(move |&v| if link.is_reversed { [v, u] } else { [u, v] })
                }) {
                    let edge = builder.add_edge(ends, link.direction)?;
                    builder.weights.offer(edge, "label", link.label, line);
                }
            }
        }
    }
    Ok(())
}
