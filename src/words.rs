//! Numbers and lists as they appear in narration, notes and errors.

/// `1234567` as "1,234,567".
pub(crate) fn grouped(value: usize) -> String {
    let digits = value.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// "1 edge", "2 edges", "3 vertices".
pub(crate) fn count(value: usize, noun: &str) -> String {
    let number = grouped(value);
    if value == 1 {
        format!("{number} {noun}")
    } else if let Some(qualifier) = noun.strip_suffix("vertex") {
        format!("{number} {qualifier}vertices")
    } else if let Some(stem) = noun.strip_suffix("py") {
        format!("{number} {stem}pies")
    } else {
        format!("{number} {noun}s")
    }
}

/// The word that agrees with `value` things.
pub(crate) fn agree<'a>(value: usize, one: &'a str, many: &'a str) -> &'a str {
    if value == 1 { one } else { many }
}

/// Two decimals at most; below 1, three significant digits.
pub(crate) fn number(value: f64) -> String {
    let size = value.abs();
    if size == 0.0 || !size.is_finite() {
        return format!("{}", value + 0.0);
    }
    if !(1e-4..1e12).contains(&size) {
        return format!("{value:.2e}");
    }
    let decimals = 2 + [1.0, 0.1, 0.01, 0.001].iter().filter(|&&limit| size < limit).count();
    format!("{value:.decimals$}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// "1296" or "6.19 × 10^10", for numbers far beyond what a float holds.
pub(crate) fn from_logarithm(logarithm: f64) -> String {
    let digits = logarithm / std::f64::consts::LN_10;
    if digits.is_infinite() || (-3.0..6.0).contains(&digits) {
        return number(libm::exp(logarithm));
    }
    // The nudge keeps 9.999 from being shown as 10.
    let exponent = (digits + 2e-4).floor();
    format!("{} × 10^{exponent}", number(libm::exp10(digits - exponent).max(1.0)))
}

/// By how much `value` exceeds `base`, as "12.5%".
pub(crate) fn excess(value: f64, base: f64) -> String {
    if base > 0.0 { format!("{}%", number((100.0 * (value / base - 1.0)).max(0.0))) } else { number(value) }
}

/// 2 to the power `exponent`, as "8" or "1/8" while that stays short.
pub(crate) fn power_of_two(exponent: i32) -> String {
    match exponent {
        0..=24 => (1u32 << exponent).to_string(),
        -24..0 => format!("1/{}", 1u32 << -exponent),
        _ => format!("2^{exponent}"),
    }
}

/// "a, b and c", or "a, b, c and 9 more".
pub(crate) fn list<T: AsRef<str>>(items: impl ExactSizeIterator<Item = T>) -> String {
    let named = if items.len() > 4 { 3 } else { items.len() };
    list_of_first(named, items)
}

/// As [`list`], with at most `named` of them by name.
pub(crate) fn list_of_first<T: AsRef<str>>(named: usize, items: impl ExactSizeIterator<Item = T>) -> String {
    let total = items.len();
    let mut parts: Vec<String> = items.take(named).map(|item| item.as_ref().to_owned()).collect();
    if named < total {
        parts.push(format!("{} more", grouped(total - named)));
    }
    match parts.pop() {
        Some(last) if !parts.is_empty() => format!("{} and {last}", parts.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// `text` cut to `limit` characters, with an ellipsis if anything was dropped.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_what_a_reader_needs() {
        let shown = [3584.7400001, 100.0, -0.0, 0.012345, 1e-9].map(number);
        assert_eq!(shown, ["3584.74", "100", "0", "0.0123", "1.00e-9"]);
        assert_eq!(count(88234, "vertex"), "88,234 vertices");
        assert_eq!([3, -3, 40].map(power_of_two), ["8", "1/8", "2^40"]);
    }

    #[test]
    fn long_lists_are_cut_short() {
        assert_eq!(list(["a"].iter()), "a");
        assert_eq!(list(["a", "b", "c"].iter()), "a, b and c");
        assert_eq!(list(["a", "b", "c", "d", "e"].iter()), "a, b, c and 2 more");
    }
}
