//! Python, NumPy and JavaScript literals, and the statements round them, rewritten as JSON with every value on its line.

use crate::Error;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::limits::check_depth;

const SKIPPED_LINES: [&str; 5] = ["import", "from", "Output", "Explanation", "Example"];
/// Before a colon, any other word is more likely a vertex.
const HEADINGS: [&str; 6] = ["edges", "graph", "matrix", "adjacency", "nodes", "vertices"];
const UNREAD_WORDS: [&str; 8] = ["for", "while", "if", "def", "lambda", "range", "class", "function"];

/// A list of statements `[name, [values…]]`. The name is a variable's after "=", a function's, or empty for bare values.
pub fn statements(text: &str) -> Result<String, Error> {
    let mut rewriter = Rewriter { rest: text, line: 1, json: String::from("["), count: 0 };
    while rewriter.skip(&[',', ';']) {
        rewriter.statement()?;
    }
    Ok(rewriter.json + "]")
}

struct Rewriter<'a> {
    rest: &'a str,
    line: usize,
    json: String,
    /// That of the statements so far.
    count: usize,
}

fn is_of_word(letter: char) -> bool {
    !letter.is_whitespace() && !"()[]{},:;='\"#".contains(letter)
}

impl<'a> Rewriter<'a> {
    fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(length);
        self.rest = rest;
        passed
    }

    /// Passes spaces, comments and the `marks`. Returns whether anything follows.
    fn skip(&mut self, marks: &[char]) -> bool {
        loop {
            let length = match self.rest.chars().next() {
                None => return false,
                Some(_) if ["#", "//", "%"].iter().any(|mark| self.rest.starts_with(mark)) => {
                    self.rest.find('\n').unwrap_or(self.rest.len())
                }
                Some(_) if self.rest.starts_with("/*") => {
                    self.rest.find("*/").map_or(self.rest.len(), |end| end + 2)
                }
                Some(letter) if letter.is_whitespace() || marks.contains(&letter) => letter.len_utf8(),
                Some(_) => return true,
            };
            for _ in self.advance(length).matches('\n') {
                self.line += 1;
                self.json.push('\n');
            }
        }
    }

    fn take(&mut self, mark: &str) -> bool {
        let found = self.rest.trim_start_matches([' ', '\t']).strip_prefix(mark);
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn word(&mut self) -> &'a str {
        self.advance(self.rest.find(|letter| !is_of_word(letter)).unwrap_or(self.rest.len()))
    }

    fn fault(&self, what: &str) -> Error {
        match self.rest.lines().next() {
            Some(place) => {
                line_error(self.line, format!("The text is malformed at {}: {what}.", quoted(place)))
            }
            None => line_error(self.line, "The text ends too early. It may be cut off."),
        }
    }

    fn string(&mut self, text: &str) {
        self.json += &serde_json::Value::from(text).to_string();
    }

    /// Puts a comma, unless this is the first item.
    fn separate(&mut self, count: usize) {
        self.json.push_str(if count > 0 { "," } else { "" });
    }

    fn statement(&mut self) -> Result<(), Error> {
        for prompt in [">>>", "Input:"] {
            if self.take(prompt) {
                return Ok(());
            }
        }
        let start = &self.rest[..self.rest.char_indices().nth(200).map_or(self.rest.len(), |(at, _)| at)];
        let head = &start[..start.find(['=', '(', '{', '\n', '"', '\'']).unwrap_or(start.len())];
        let first = head.split([' ', ':']).next().unwrap_or_default();
        if SKIPPED_LINES.contains(&first) && !start[head.len()..].starts_with('=') || first == "print" {
            self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
            return Ok(());
        }
        if UNREAD_WORDS.contains(&first)
            || head.contains('[') && !head.starts_with('[') && !head.contains("[]") && !head.contains(':')
        {
            return Err(self.fault("code is not run, so write the edges out"));
        }
        self.separate(self.count);
        self.count += 1;
        self.json.push('[');
        let next = start[head.len()..].chars().next();
        let is_named = head.starts_with(|first: char| first.is_alphabetic() || first == '_');
        if is_named
            && (next == Some('=') || head.contains(':') && HEADINGS.contains(&first.to_lowercase().as_str()))
        {
            // Types and keywords stand before the name, or after a colon.
            let declared = head.split(':').next().unwrap_or_default();
            let name = declared
                .split(|letter: char| !letter.is_alphanumeric() && letter != '_')
                .rfind(|word| !word.is_empty());
            self.string(&format!("={}", name.unwrap_or_default()));
            self.advance(if next == Some('=') { head.len() } else { declared.len() } + 1);
            self.json.push_str(",[");
            self.value(0)?;
            self.json.push(']');
        } else if is_named
            && next == Some('(')
            && head
                .to_lowercase()
                .rsplit('.')
                .next()
                .is_some_and(|name| name.contains("edge") || name.starts_with("add") || head.contains('.'))
            && !head.starts_with("np.")
        {
            self.string(head.trim());
            self.advance(head.len() + 1);
            self.json.push(',');
            self.items(')', 0, Kind::Arguments)?;
        } else {
            self.json.push_str("\"\",[");
            let (line, mut count) = (self.line, 0);
            while count == 0
                || self.line == line
                    && self
                        .rest
                        .trim_start_matches([' ', '\t'])
                        .starts_with(|next: char| "([{".contains(next) || next.is_ascii_digit())
            {
                self.separate(count);
                self.value(0)?;
                count += 1;
            }
            self.json.push(']');
        }
        self.json.push(']');
        Ok(())
    }

    fn value(&mut self, depth: usize) -> Result<(), Error> {
        check_depth(depth, self.line)?;
        self.skip(&[]);
        let Some(first) = self.rest.chars().next() else { return Err(self.fault("")) };
        if let Some(close) = "([{".find(first).map(|kind| [')', ']', '}'][kind]) {
            self.advance(1);
            return self.items(close, depth, Kind::Brackets);
        }
        if let Some(close) =
            "'\"‘“".chars().position(|quote| quote == first).map(|kind| ['\'', '"', '’', '”'][kind])
        {
            return self.quotation(first, close);
        }
        if self.take("<class") {
            self.advance(self.rest.find('>').map_or(0, |end| end + 1));
            self.json.push_str("null");
            return Ok(());
        }
        let mut word = self.word();
        if word == "new" {
            self.skip(&[]);
            word = self.word();
            while self.take("[]") {}
            if !self.rest.starts_with('(') {
                return self.value(depth + 1);
            }
        }
        if word.is_empty() || word == "..." || UNREAD_WORDS.contains(&word) {
            let what = match word {
                "" => "a value should come here",
                "..." => "a part is left out, so print all of it",
                _ => "code is not run, so write the edges out",
            };
            return Err(self.fault(what));
        }
        if self.rest.starts_with('(') {
            self.advance(1);
            return self.items(')', depth, Kind::Call);
        }
        match (
            word.rsplit('.').next().unwrap_or_default().to_lowercase().as_str(),
            word.trim_start_matches('+'),
        ) {
            ("none" | "null" | "nil", _) => self.json.push_str("null"),
            (flag @ ("true" | "false"), _) => self.json.push_str(flag),
            ("inf" | "infinity" | "max_value" | "maxsize" | "int_max", _) => {
                self.string(if word.starts_with('-') { "-inf" } else { "inf" })
            }
            ("nan", _) => self.string("NaN"),
            (_, digits) if digits.parse::<u64>().is_ok_and(|whole| whole.to_string() == digits) => {
                self.json.push_str(digits)
            }
            (_, digits) => match digits.parse::<f64>() {
                Ok(number)
                    if number.is_finite() && !digits.starts_with('0')
                        || digits.starts_with("0.") && number.is_finite() =>
                {
                    self.json += &number.to_string()
                }
                _ => self.string(word),
            },
        }
        Ok(())
    }

    fn quotation(&mut self, open: char, close: char) -> Result<(), Error> {
        let (mut text, mut letters) = (String::new(), self.rest.char_indices().skip(1));
        while let Some((at, letter)) = letters.next().filter(|&(_, letter)| letter != '\n') {
            if letter == close {
                let source = self.advance(at + close.len_utf8());
                let as_json = serde_json::from_str::<String>(source).ok().filter(|_| open == '"');
                self.string(&as_json.unwrap_or(text));
                return Ok(());
            }
            text.extend(if letter == '\\' { letters.next().map(|each| each.1) } else { Some(letter) });
        }
        Err(self.fault("the quote is not closed"))
    }

    /// Up to the `close`. What kind of JSON they make is known only at the end, so its first mark is put then.
    fn items(&mut self, close: char, depth: usize, kind: Kind) -> Result<(), Error> {
        let (start, mut count, mut keyed, mut has_comma) = (self.json.len(), 0, 0, false);
        // Where each item without a key starts, and where those with one do.
        let (mut last_plain, mut first_keyed) = (start, None);
        self.json.push('[');
        while self.skip(&[]) && !self.rest.starts_with(close) {
            let at = self.json.len();
            self.separate(count);
            self.json.push(' ');
            let key = self.json.len();
            self.value(depth + 1)?;
            let has_key = close != ']' && (self.take(":") || self.take("=>") || self.take("="));
            if has_key {
                self.quote_from(key);
                self.json.push(':');
                self.value(depth + 1)?;
                first_keyed = first_keyed.or(Some((at, key - 1)));
            } else if keyed > 0 {
                return Err(self.fault("a colon and a value should come here"));
            } else {
                last_plain = key;
            }
            (count, keyed) = (count + 1, keyed + usize::from(has_key));
            has_comma |= self.skip(&[]) && self.take(",");
        }
        if self.rest.is_empty() {
            return Err(self.fault(""));
        }
        self.advance(1);
        let plain = count - keyed;
        // `array(x, dtype=y)`, `float("inf")` and `defaultdict(list, x)` stand for x.
        let is_wrapper = match kind {
            Kind::Call => {
                plain == 1
                    || plain == 2
                        && ["\"list\"", "\"set\"", "\"dict\"", "null"]
                            .iter()
                            .any(|first| self.json[start + 1..].trim_start().starts_with(first))
            }
            Kind::Brackets => close == ')' && count == 1 && keyed == 0 && !has_comma,
            Kind::Arguments => false,
        };
        if is_wrapper {
            self.blank(start..last_plain);
            self.blank(first_keyed.map_or(self.json.len(), |(at, _)| at)..self.json.len());
        } else if plain == 0 && kind != Kind::Arguments && (keyed > 0 || close == '}') {
            self.json.replace_range(start..=start, "{");
            self.json.push('}');
        } else {
            if close == '}' && keyed > 0 {
                return Err(line_error(
                    self.line,
                    "The text is malformed: an item in these braces has no key.",
                ));
            }
            // Keyword arguments become a last item of their own.
            first_keyed.inspect(|&(_, gap)| self.json.replace_range(gap..=gap, "{"));
            self.json.push_str(if keyed > 0 { "}]" } else { "]" });
        }
        Ok(())
    }

    /// JSON's keys are strings.
    fn quote_from(&mut self, start: usize) {
        if !self.json[start..].trim_start().starts_with('"') {
            let key = self.json.split_off(start);
            self.json.extend(key.matches('\n'));
            self.string(&key.split_whitespace().collect::<String>());
        }
    }

    fn blank(&mut self, range: std::ops::Range<usize>) {
        let spaces: String =
            self.json[range.clone()].bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
        self.json.replace_range(range, &spaces);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Brackets,
    /// Those of a call that is a value.
    Call,
    /// Those of a call that is a statement.
    Arguments,
}
