//! Rows of results, a line of JSON each.

pub struct Report {
    /// Only rows whose title holds all of these are measured.
    pub words: Vec<String>,
}

impl Report {
    pub fn wants(&self, what: &str) -> bool {
        self.words.iter().all(|word| what.contains(word))
    }

    /// `measure` returns the figure, which must be at most `limit`, and the absolute figures behind it.
    pub fn row(&self, what: &str, limit: f64, unit: &str, measure: impl FnOnce() -> (f64, String)) {
        if self.wants(what) {
            let (measured, detail) = measure();
            let row = serde_json::json!({
                "what": what,
                "measured": rounded(measured),
                "unit": unit,
                "target": format!("at most {}", rounded(limit)),
                "holds": measured <= limit,
                "detail": detail,
            });
            println!("{row}");
        }
    }
}

fn rounded(value: f64) -> f64 {
    (value * 1000.0).round() / 1000.0
}

pub fn milliseconds(seconds: f64) -> String {
    format!("{:.2} ms", seconds * 1e3)
}

pub fn megabytes(bytes: f64) -> String {
    format!("{:.1} MB", bytes / 1e6)
}
