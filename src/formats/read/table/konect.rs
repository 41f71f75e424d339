//! The first line of a KONECT file, such as `% sym unweighted`, which says what kind of graph follows.

use crate::formats::read::builder::{Direction, GraphBuilder};

fn kind(text: &str) -> Option<&str> {
    text.trim_start().lines().next()?.strip_prefix('%')?.split_whitespace().next()
}

pub fn has_konect_banner(text: &str) -> bool {
    matches!(kind(text), Some("sym" | "asym" | "bip"))
}

/// For a bipartite graph, whose sides are both numbered from 1, returns prefixes that keep them apart.
pub fn read_banner(text: &str, builder: &mut GraphBuilder) -> Option<[&'static str; 2]> {
    match kind(text)? {
        "sym" => builder.default_direction = Direction::Undirected,
        "asym" => builder.default_direction = Direction::Directed,
        "bip" => {
            builder.default_direction = Direction::Undirected;
            builder.note("The file is bipartite and numbers each side from 1, so names start with L or R.");
            return Some(["L", "R"]);
        }
        _ => {}
    }
    None
}
