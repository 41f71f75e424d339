//! Lines, comments and names in decoded text.

/// Turns byte offsets into line numbers, at the cost of the way from the last one.
pub struct LineCounter<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> LineCounter<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn line_at(&mut self, offset: usize) -> usize {
        let offset = offset.min(self.text.len());
        let between = &self.text[offset.min(self.offset)..offset.max(self.offset)];
        let passed = between.iter().filter(|&&byte| byte == b'\n').count();
        self.line = if offset < self.offset { self.line - passed } else { self.line + passed };
        self.offset = offset;
        self.line
    }
}

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("//")
}

/// The lines that are neither blank nor comments.
pub fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim_start().is_empty() && !is_comment(line))
}

/// A name without its letter case, spaces and punctuation: "From Node" and "from_node" agree.
pub fn folded(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `name` is one of the `known` ones, in any letter case.
pub fn is_any_of(name: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// A quote within quotes is written doubled, or after a backslash.
pub fn unescaped_quotes(name: &str) -> std::borrow::Cow<'_, str> {
    if name.contains('"') { name.replace("\\\"", "\"\"").replace("\"\"", "\"").into() } else { name.into() }
}
