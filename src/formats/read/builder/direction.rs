use crate::formats::read::text::is_any_of;

/// What the file says about an edge's direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Direction {
    #[default]
    Unstated,
    Directed,
    Undirected,
    /// Undirected, or where directions are kept, an arc each way.
    Mutual,
}

impl Direction {
    /// Reads "directed" and "undirected", or the answer to "is it directed?".
    pub fn from_word(word: &str) -> Self {
        if is_any_of(word, &["directed", "true", "1"]) {
            Self::Directed
        } else if is_any_of(word, &["mutual"]) {
            Self::Mutual
        } else if is_any_of(word, &["undirected", "false", "0"]) {
            Self::Undirected
        } else {
            Self::Unstated
        }
    }

    /// What a word between two names says, if it is a dash or an arrow to the right.
    pub fn of_arrow(word: &str) -> Self {
        if word.len() > 8 || word.starts_with(char::is_alphanumeric) {
            return Self::Unstated;
        }
        match word.replace(['-', '–', '—', '='], "").as_str() {
            "" if !word.is_empty() && word != "=" => Self::Undirected,
            ">" | "→" if word != ">" => Self::Directed,
            "<>" | "↔" => Self::Mutual,
            _ => Self::Unstated,
        }
    }

    /// Whether it could be one of two opposite arcs.
    pub fn may_merge(self) -> bool {
        matches!(self, Self::Unstated | Self::Directed)
    }

    pub fn or(self, fallback: Self) -> Self {
        if self == Self::Unstated { fallback } else { self }
    }
}
