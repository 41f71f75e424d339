//! The attributes that NetworkX's `write_edgelist` puts after the ends: `{'weight': 2.5}`.

/// The names and values in the text between the braces.
pub fn entries(inside: &str) -> impl Iterator<Item = (&str, &str)> {
    let (mut depth, mut quote) = (0usize, None);
    let ends_entry = move |letter: char| {
        match letter {
            _ if quote == Some(letter) => quote = None,
            _ if quote.is_some() => {}
            '\'' | '"' => quote = Some(letter),
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => return letter == ',' && depth == 0,
        }
        false
    };
    inside
        .split(ends_entry)
        .filter_map(|entry| entry.split_once(':'))
        .map(|(name, value)| (bare(name), bare(value)))
}

/// Without quotes, and without the `np.float64(…)` that NumPy prints around a number.
fn bare(text: &str) -> &str {
    let text = text.trim();
    let wrapped = text.strip_prefix("np.").and_then(|call| call.split_once('(')?.1.strip_suffix(')'));
    wrapped.unwrap_or(text).trim_matches(['\'', '"'])
}
