//! The names and weights in a group. What "B 4" or "Bad Ems" is depends on the rest of the text.

use super::scan::{Statement, Style, outside, split};
use crate::formats::read::builder::is_weight_name;
use crate::formats::read::cells::{is_numeral, number};
use crate::formats::read::table::python_dict;
use rustc_hash::FxHashSet;

pub struct Item<'a> {
    pub name: &'a str,
    pub weight: &'a str,
}

/// What all the statements show.
#[derive(Default)]
pub struct Habits<'a> {
    /// The names that statements start with.
    pub owners: FxHashSet<&'a str>,
    pub owners_repeat: bool,
    has_numbered_owners: bool,
    /// As "Terminal 1" does.
    owners_end_in_numbers: bool,
    has_spaced_owners: bool,
    has_commas: bool,
    /// The fewest and the most words after the last connector.
    lengths: Option<[usize; 2]>,
    /// The first and the second of those words, where there are two.
    words: [FxHashSet<&'a str>; 2],
    /// Whether every word after a connector is a neighbour.
    pub are_lists: bool,
}

pub fn unquoted(name: &str) -> &str {
    let inside = [('"', '"'), ('\'', '\''), ('“', '”')]
        .into_iter()
        .find_map(|(open, close)| name.strip_prefix(open)?.strip_suffix(close));
    inside.filter(|_| outside(name).next().is_none()).map_or(name, str::trim)
}

fn words(text: &str) -> Vec<&str> {
    split(text, char::is_whitespace)
}

/// A name with a weight that is marked as one: `B:4`, `B = 4`, `B(4)`, `(B, 4)`, `B [weight=4]` or `B weight 4`.
fn marked(text: &str) -> Option<Item<'_>> {
    if text.ends_with([')', ']', '}']) {
        let (at, _) = outside(text).filter(|(_, letter)| "([{".contains(*letter)).last()?;
        let (name, inside) = (text[..at].trim(), text.get(at + 1..text.len() - 1)?.trim());
        return match split(inside, |letter| letter == ',')[..] {
            [first, weight] if name.is_empty() && number(weight).is_some() => {
                Some(Item { name: first, weight })
            }
            _ if text.ends_with('}') => Some(Item {
                name,
                weight: python_dict::entries(inside)
                    .find(|(key, _)| is_weight_name(key))
                    .map_or("", |entry| entry.1),
            }),
            _ if number(inside).is_some() => Some(Item { name, weight: inside }),
            _ if inside.ends_with([')', ']', '}']) => None,
            _ => marked(inside)
                .filter(|item| item.name.is_empty() || item.name == "label")
                .map(|item| Item { name, ..item }),
        };
    }
    let is_mark = |letter: char| letter == ':' || letter == '=';
    let (at, letter) =
        outside(text).filter(|&(_, letter)| is_mark(letter) || letter.is_whitespace()).last()?;
    let (before, weight) =
        (text[..at + letter.len_utf8()].trim_end(), unquoted(&text[at + letter.len_utf8()..]));
    let name = before.trim_end_matches(is_mark).trim_end();
    let keyword = words(name)
        .last()
        .filter(|word| is_weight_name(word) && (word.len() > 2 || **word == "w" && name != before))
        .map(|word| word.len());
    number(weight).filter(|_| name != before || keyword.is_some())?;
    Some(Item { name: name[..name.len() - keyword.unwrap_or(0)].trim_end(), weight })
}

impl<'a> Habits<'a> {
    pub fn learn(&mut self, statement: &Statement<'a>) {
        let (Some(first), Some(last)) = (statement.groups.first(), statement.groups.last()) else { return };
        for owner in first.iter().map(|name| unquoted(name)) {
            self.owners_repeat |= !self.owners.insert(owner);
            self.has_numbered_owners |= is_numeral(owner);
            self.has_spaced_owners |= owner.contains(' ');
            self.owners_end_in_numbers |= owner.contains(' ')
                && owner
                    .split(' ')
                    .skip(1)
                    .any(|word| word.starts_with(|first: char| first.is_ascii_digit()));
        }
        if !statement.links.is_empty() && !last.is_empty() {
            let after: Vec<&str> = last.iter().flat_map(|piece| words(piece)).collect();
            self.has_commas |= last.len() > 1;
            let [fewest, most] = self.lengths.unwrap_or([after.len(); 2]);
            self.lengths = Some([fewest.min(after.len()), most.max(after.len())]);
            self.words.iter_mut().zip(&after).for_each(|(seen, word)| _ = seen.insert(word));
        }
    }

    /// Among numbered vertices, whether the 3 in `1 -> 2 3` is a weight, and whether that is clear.
    pub fn second_is_weight(&self, style: Style) -> (bool, bool) {
        let [fewest, most] = self.lengths.unwrap_or([1; 2]);
        if !self.has_numbered_owners
            || most != 2
            || style == Style::Colons
            || self.are_lists
            || !self.words[1].iter().all(|word| is_numeral(word))
        {
            return (false, true);
        }
        if style == Style::Dashes || self.owners_repeat {
            return (true, true);
        }
        let are_vertices =
            self.words[1].iter().all(|word| self.owners.contains(word) || self.words[0].contains(word));
        let is_weight =
            fewest == 2 && !(are_vertices && self.has_commas) || !are_vertices && !self.has_commas;
        (is_weight, is_weight != are_vertices)
    }
}

pub struct Reader<'a, 'h> {
    pub habits: &'h Habits<'a>,
    pub style: Style,
    pub second_is_weight: bool,
}

impl<'a> Reader<'a, '_> {
    fn takes_weight(&self, name: &str) -> bool {
        self.second_is_weight
            || self.style == Style::Dashes
            || !self.habits.has_numbered_owners && !self.habits.are_lists && !is_numeral(name)
    }

    /// The error is the piece that is neither a name nor a name with a weight.
    pub fn items(&self, group: &[&'a str]) -> Result<Vec<Item<'a>>, &'a str> {
        let mut items = Vec::new();
        for &piece in group {
            let is_owner = |name: &str| self.habits.owners.contains(unquoted(name));
            let parts = if is_owner(piece) { vec![piece] } else { self.parts(piece)? };
            for part in parts {
                let item =
                    marked(part).filter(|_| !is_owner(part)).unwrap_or(Item { name: part, weight: "" });
                let is_bare_weight =
                    is_numeral(part) && items.last().is_some_and(|last: &Item| self.takes_weight(last.name));
                match items.last_mut() {
                    Some(last) if (is_bare_weight || item.name.is_empty()) && last.weight.is_empty() => {
                        last.weight = if is_bare_weight { part } else { item.weight }
                    }
                    _ if is_bare_weight
                        || item.name.is_empty()
                        || unquoted(item.name) == item.name && item.name.contains(": ") =>
                    {
                        return Err(piece);
                    }
                    _ => items.push(Item { name: unquoted(item.name), ..item }),
                }
            }
        }
        Ok(items)
    }

    /// A piece between commas, as the names and weights in it.
    fn parts(&self, piece: &'a str) -> Result<Vec<&'a str>, &'a str> {
        let (habits, words) = (self.habits, words(piece));
        let is_marked = |word: &&str| marked(word).is_some_and(|item| !item.name.is_empty());
        let [first, .., last] = words[..] else { return Ok(vec![piece]) };
        if words.iter().all(is_marked) {
            return Ok(words);
        }
        if marked(piece).is_some() {
            return Ok(vec![piece]);
        }
        let name = piece[..piece.len() - last.len()].trim_end();
        let is_number = |word: &&str| word.starts_with(|first: char| first.is_ascii_digit());
        let has_inner_numbers = words[1..words.len() - 1].iter().any(is_number);
        let ends_in_weight = is_numeral(last)
            && self.takes_weight(first)
            && (habits.owners_end_in_numbers == has_inner_numbers || habits.owners.contains(name));
        let is_known = |word: &&str| habits.owners.contains(word);
        let is_list = match self.style {
            _ if words.iter().all(|word| is_known(word) || is_numeral(word)) => true,
            _ if habits.has_commas || habits.has_spaced_owners => false,
            Style::Colons => true,
            Style::Arrows => {
                words.iter().any(is_known) || words.iter().all(|word| word.len() <= 2 || is_numeral(word))
            }
            _ => false,
        };
        let has_unit = !habits.owners_end_in_numbers
            && !is_numeral(last)
            && words[1..].iter().any(is_number)
            && !habits.has_numbered_owners;
        match () {
            _ if has_unit => Err(piece),
            _ if is_list => Ok(words),
            _ if ends_in_weight => Ok(vec![name, last]),
            _ => Ok(vec![piece]),
        }
    }
}
