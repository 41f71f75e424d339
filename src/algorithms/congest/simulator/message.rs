//! Messages, their size in bits, and their meaning in words.

use crate::graph::{Graph, Random};
use crate::words;

const MOST_FIELDS: usize = 5;
/// Says which kind a message is of, and whether it is a result on its way down.
const HEADER_BITS: u32 = 8;
const RATING_BITS: u32 = 12;
const LONGEST_LABEL: usize = 18;

/// A kind of message, defined by a sentence in which braces stand for its fields, in order.
///
/// `{v}` is a vertex, `{e}` an edge, `{n}` a number and `{_}` one that the sentence leaves out. `{w}` is a
/// weight, `{r}` a random number, `{l}` a label, `{x}` a rating, and `{?yes|no}` a flag.
pub(crate) struct Kind {
    /// A word or two for the picture. `{0}` is the first field, and `{0?yes|no}` words it as a flag.
    label: &'static str,
    sentence: &'static str,
    /// What its receivers gain, on any graph: on its way up or across, and as a result on its way down.
    /// `~` stands for the s of a singular verb, and "its" for "their" too.
    gains: [&'static str; 2],
    fields: [u8; MOST_FIELDS],
    is_signal: bool,
}

impl Kind {
    pub const fn new(label: &'static str, sentence: &'static str, gain: &'static str) -> Self {
        let (bytes, mut fields, mut count, mut at) = (sentence.as_bytes(), [0; MOST_FIELDS], 0, 0);
        while at < bytes.len() {
            if bytes[at] == b'{' {
                fields[count] = bytes[at + 1];
                count += 1;
            }
            at += 1;
        }
        Self { label, sentence, gains: [gain; 2], fields, is_signal: false }
    }

    /// For a kind that means more once it comes back down.
    pub const fn with_result(self, gain: &'static str) -> Self {
        Self { gains: [self.gains[0], gain], ..self }
    }

    /// A message that only says that something is over. The picture plays these down.
    pub const fn signal(label: &'static str, sentence: &'static str) -> Self {
        Self { is_signal: true, ..Self::new(label, sentence, "") }
    }

    pub fn of<const N: usize>(&'static self, values: [u32; N]) -> Message {
        self.wide(values.map(u64::from))
    }

    /// For messages with a field of 64 bits.
    pub fn wide<const N: usize>(&'static self, values: [u64; N]) -> Message {
        let mut words = [0; MOST_FIELDS];
        words[..N].copy_from_slice(&values);
        Message { kind: self, words, is_result: false }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Message {
    kind: &'static Kind,
    pub words: [u64; MOST_FIELDS],
    pub is_result: bool,
}

impl Message {
    /// Ratings are exponents, which travel with this added.
    pub const RATING_OFFSET: i32 = 1 << (RATING_BITS - 1);

    /// The bits of a word, which can name any vertex or edge.
    pub(super) fn word_bits(graph: &Graph) -> u32 {
        (graph.vertex_count() + graph.edge_count()).max(1).ilog2() + 1
    }

    /// A header, one weight or random number, and four words.
    pub(super) fn budget(word_bits: u32) -> u32 {
        HEADER_BITS + 64 + 4 * word_bits
    }

    pub fn is(&self, kind: &'static Kind) -> bool {
        std::ptr::eq(self.kind, kind)
    }

    pub(super) fn is_signal(&self) -> bool {
        self.kind.is_signal
    }

    pub fn at(&self, field: usize) -> u32 {
        self.words[field] as u32
    }

    /// A value that outgrows its field, or has none, is counted at its true length.
    pub(super) fn bits(&self, word_bits: u32) -> u32 {
        let size = |(field, value): (&u8, &u64)| {
            let width = match field {
                0 => 0,
                b'?' => 1,
                b'x' => RATING_BITS,
                b'w' | b'r' | b'l' => 64,
                _ => word_bits,
            };
            width.max(u64::BITS - value.leading_zeros())
        };
        HEADER_BITS + self.kind.fields.iter().zip(&self.words).map(size).sum::<u32>()
    }

    pub(super) fn gain(&self) -> &'static str {
        self.kind.gains[usize::from(self.is_result)]
    }

    pub(super) fn in_words(&self, graph: &Graph) -> String {
        let text = fill(self.kind.sentence, |field, braced| self.word(graph, field, braced));
        if self.is_result { format!("Result: {text}") } else { text }
    }

    pub(super) fn label(&self, graph: &Graph) -> String {
        let text = fill(self.kind.label, |_, braced| {
            let field = usize::from(braced.as_bytes()[0] - b'0');
            match &braced[1..] {
                "" => self.word(graph, field, &char::from(self.kind.fields[field]).to_string()),
                choices => self.word(graph, field, choices),
            }
        });
        words::shortened(&text, LONGEST_LABEL)
    }

    /// One field, in the `form` that a sentence has between braces.
    fn word(&self, graph: &Graph, field: usize, form: &str) -> String {
        let value = self.words[field];
        match form.split_at(1) {
            ("v", _) => graph.vertex_names(&[value as u32]),
            ("e", _) => graph.edge_name(value as u32),
            ("n", _) => words::grouped(value as usize),
            ("w", _) => words::number(f64::from_bits(value)),
            ("r", _) => format!("{:.3}", Random::as_fraction(value)),
            ("l", _) => format!("{:04x}…", value >> 48),
            ("x", _) => words::power_of_two(value as i32 - Self::RATING_OFFSET),
            ("?", choices) => choices.split('|').nth(usize::from(value == 0)).unwrap_or("").to_owned(),
            _ => String::new(),
        }
    }
}

/// Replaces each pair of braces by what `word` makes of its number and contents.
fn fill(template: &str, word: impl Fn(usize, &str) -> String) -> String {
    let mut pieces = template.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for (index, piece) in pieces.enumerate() {
        let (braced, rest) = piece.split_once('}').unwrap_or((piece, ""));
        text += &word(index, braced);
        text += rest;
    }
    text
}
