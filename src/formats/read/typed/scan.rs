//! Splits a typed line into statements: groups of names with a connector between each two.

use crate::formats::read::builder::Direction;
use crate::formats::read::cells::is_numeral;

const SHAFTS: &str = "-=.~–—─";
const RIGHT_HEADS: &str = ">→⟶⇒➔➜";
const LEFT_HEADS: &str = "<←⟵⇐";
const BOTH_HEADS: &str = "↔⟷⇔⇄⇆";

/// What joins the names.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Arrows, and dashes that are long or stand between spaces.
    Arrows,
    /// Those, or else a dash within a word.
    Dashes,
    /// A colon after a vertex, and then its neighbours.
    Colons,
    Mermaid,
}

#[derive(Clone, Copy, Default)]
pub struct Link<'a> {
    pub mark: &'a str,
    pub direction: Direction,
    pub is_reversed: bool,
    pub label: &'a str,
}

impl Link<'_> {
    /// A single dash, which names hold too.
    pub fn is_weak(&self) -> bool {
        self.direction == Direction::Undirected && self.mark.chars().count() == 1
    }
}

/// There is one more group than there are links.
#[derive(Default)]
pub struct Statement<'a> {
    pub groups: Vec<Vec<&'a str>>,
    pub links: Vec<Link<'a>>,
}

/// The letters that are neither in quotes nor in brackets, with their places. An opening bracket counts as outside.
pub fn outside(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut depth, mut closing, mut before) = (0usize, None, ' ');
    let last_quotes = ['"', '\'', '”'].map(|mark| (mark, text.rfind(mark)));
    text.char_indices().filter(move |&(at, letter)| {
        let starts_word = !std::mem::replace(&mut before, letter).is_alphanumeric();
        let partner = if letter == '“' { '”' } else { letter };
        match letter {
            _ if closing.is_some() => closing = closing.filter(|&mark| mark != letter),
            '"' | '\'' | '“'
                if starts_word
                    && last_quotes.iter().any(|&(mark, last)| mark == partner && last > Some(at)) =>
            {
                closing = Some(partner)
            }
            '(' | '[' | '{' => {
                depth += 1;
                return depth == 1;
            }
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => return depth == 0,
        }
        false
    })
}

/// The trimmed pieces between the marks that stand outside, without empty ones.
pub fn split(text: &str, is_mark: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, letter) in outside(text).filter(|&(_, letter)| is_mark(letter)) {
        pieces.push(text[start..at].trim());
        start = at + letter.len_utf8();
    }
    pieces.push(text[start..].trim());
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

fn is_of_connector(letter: char) -> bool {
    [SHAFTS, RIGHT_HEADS, LEFT_HEADS, BOTH_HEADS].iter().any(|letters| letters.contains(letter))
}

/// The link that starts at `at`, if any, and where it ends.
fn link_at(text: &str, at: usize, style: Style, allows_tight: bool) -> Option<(Link<'_>, usize)> {
    let (before, rest) = text.split_at(at);
    let mark = &rest[..rest.find(|letter| !is_of_connector(letter)).unwrap_or(rest.len())];
    let mut after = &rest[mark.len()..];
    let has = |heads: &str| mark.contains(|letter| heads.contains(letter));
    let direction = match (has(LEFT_HEADS), has(RIGHT_HEADS)) {
        _ if has(BOTH_HEADS) => Direction::Mutual,
        (true, true) => Direction::Mutual,
        (false, false) => Direction::Undirected,
        _ => Direction::Directed,
    };
    let mut link =
        Link { mark, direction, is_reversed: direction == Direction::Directed && has(LEFT_HEADS), label: "" };
    let is_spaced =
        before.ends_with(char::is_whitespace) && after.chars().next().is_none_or(char::is_whitespace);
    let is_exponent = before
        .strip_suffix(['e', 'E'])
        .is_some_and(|rest| rest.rsplit(' ').next().is_some_and(is_numeral) && rest.contains(' '));
    let opens_label = || {
        after
            .trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == '.')
            .starts_with(['-', '>'])
    };
    let is_link = match mark {
        "" | "=" | "~" | "<" => false,
        ">" => is_spaced,
        _ if mark.starts_with('.') && !(style == Style::Mermaid && mark.contains('-')) => false,
        _ if link.is_weak() && before.ends_with(char::is_whitespace) => {
            is_spaced || !after.starts_with(|next: char| next.is_ascii_digit()) || opens_label()
        }
        _ if link.is_weak() => {
            allows_tight && !is_exponent && !before.is_empty() && !before.ends_with([':', ','])
        }
        _ => !matches!(mark, "=-" | "=." | "-.") || style == Style::Mermaid,
    };
    if style == Style::Mermaid {
        after = after.strip_prefix(['o', 'x']).filter(|rest| rest.starts_with([' ', '|'])).unwrap_or(after);
        if let Some((label, rest)) =
            after.trim_start().strip_prefix('|').and_then(|open| open.split_once('|'))
        {
            (link.label, after) = (label.trim().trim_matches('"'), rest);
        }
    }
    is_link.then_some((link, text.len() - after.len()))
}

/// The stretches of `text` between its links, and those.
fn chain(text: &str, style: Style, allows_tight: bool) -> (Vec<&str>, Vec<Link<'_>>) {
    let (mut names, mut links, mut start, mut passed) = (Vec::new(), Vec::<Link>::new(), 0, 0);
    for (at, letter) in outside(text).filter(|&(_, letter)| is_of_connector(letter)) {
        if at < passed {
            continue;
        }
        let Some((link, end)) = link_at(text, at, style, allows_tight) else {
            // A full stop may end the name before an arrow.
            let rest = &text[at..];
            passed = at
                + if letter == '.' {
                    rest.find(|other| other != '.')
                } else {
                    rest.find(|other| !is_of_connector(other))
                }
                .unwrap_or(rest.len());
            continue;
        };
        let name = text[start..at].trim();
        let is_label = links.last().is_some_and(|last| match style {
            Style::Mermaid => matches!(last.mark, "--" | "==" | "-." | "<--"),
            _ => {
                last.direction == Direction::Undirected
                    && is_numeral(name.trim_matches(['(', ')', '[', ']']))
                    && !names.last().is_some_and(|name: &&str| is_numeral(name))
            }
        });
        match links.last_mut().filter(|_| is_label) {
            Some(last) => *last = Link { label: name.trim_matches(['(', ')', '[', ']', '"']), ..link },
            None => {
                names.push(name);
                links.push(link);
            }
        }
        (start, passed) = (end, end);
    }
    names.push(text[start..].trim());
    (names, links)
}

/// "A-B 4 B-C 2" as two stretches.
fn dashed_stretches(piece: &str) -> Vec<&str> {
    let is_dashed = |word: &&str| !chain(word, Style::Dashes, true).1.is_empty() && !is_numeral(word);
    let offset = |word: &str| word.as_ptr().addr() - piece.as_ptr().addr();
    let mut starts: Vec<usize> =
        split(piece, char::is_whitespace).into_iter().filter(is_dashed).map(offset).skip(1).collect();
    starts.insert(0, 0);
    starts.push(piece.len());
    starts.windows(2).map(|pair| piece[pair[0]..pair[1]].trim()).collect()
}

pub fn statements(line: &str, style: Style) -> Vec<Statement<'_>> {
    let mut all = Vec::new();
    for part in split(line, |letter| letter == ';') {
        if style == Style::Colons {
            all.push(neighbours(part));
            continue;
        }
        let mut current = Statement { groups: vec![Vec::new()], links: Vec::new() };
        for piece in split(part, |letter| letter == ',' && style != Style::Mermaid) {
            let is_tight = style == Style::Dashes && chain(piece, style, false).1.is_empty();
            for stretch in if is_tight { dashed_stretches(piece) } else { vec![piece] } {
                let (names, links) = chain(stretch, style, is_tight);
                if !links.is_empty() && !current.links.is_empty() {
                    all.push(std::mem::replace(
                        &mut current,
                        Statement { groups: vec![Vec::new()], links: Vec::new() },
                    ));
                }
                let mut groups = names.into_iter().map(|name| match style {
                    Style::Mermaid => split(name, |letter| letter == '&'),
                    _ => listed(name),
                });
                current
                    .groups
                    .last_mut()
                    .into_iter()
                    .zip(groups.next())
                    .for_each(|(open, first)| open.extend(first));
                current.groups.extend(groups);
                current.links.extend(links);
            }
        }
        all.push(current);
    }
    all
}

/// The items of "[b, c]" or "{b, c}", or else the text itself.
fn listed(text: &str) -> Vec<&str> {
    let is_one_list =
        text.starts_with(['[', '{']) && text.ends_with([']', '}']) && outside(text).count() == 1;
    split(if is_one_list { &text[1..text.len() - 1] } else { text }, |letter| letter == ',')
}

fn neighbours(text: &str) -> Statement<'_> {
    let colons = || outside(text).filter(|&(_, letter)| letter == ':').map(|(at, _)| at);
    // A colon inside a word, as in `GO:0001: GO:0002`, is part of a name if another has a space after it.
    let spaced = colons().find(|&at| {
        text[at + 1..].chars().next().is_none_or(char::is_whitespace) && !text[..at].contains(',')
    });
    let Some(at) = spaced.or(colons().next()) else {
        return Statement { groups: vec![vec![text]], links: Vec::new() };
    };
    Statement {
        groups: vec![vec![text[..at].trim()], listed(text[at + 1..].trim())],
        links: vec![Link::default()],
    }
}
