use crate::formats::read::text::is_any_of;

/// What the file says about an edge's direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Direction {
    #[default]
    Unstated,
    Directed,
    Undirected,
}

impl Direction {
    /// Reads "directed" and "undirected", or the answer to "is it directed?".
    pub fn from_word(word: &str) -> Self {
        if is_any_of(word, &["directed", "true", "1"]) {
            Self::Directed
        } else if is_any_of(word, &["undirected", "mutual", "false", "0"]) {
            Self::Undirected
        } else {
            Self::Unstated
        }
    }

    pub fn or(self, fallback: Self) -> Self {
        if self == Self::Unstated { fallback } else { self }
    }
}
