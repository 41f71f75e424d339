//! An attribute or column that says which edges are built already.

use crate::formats::messages::quoted;
use crate::formats::read::text::{folded, is_any_of};
use crate::graph::Status;
use crate::words;

const YES_OR_NO_NAMES: [&str; 6] = ["built", "isbuilt", "existing", "isexisting", "exists", "installed"];
const WORDS: [(&[&str], Status); 4] = [
    (&["built", "existing", "installed"], Status::Built),
    (&["candidate", "planned", "proposed", "new", "offered"], Status::Offered),
    (&["fixed"], Status::Fixed),
    (&["forbidden"], Status::Forbidden),
];
/// A column called "status" may mean anything by these.
const ANSWERS: [(&[&str], Status); 2] = [
    (&["yes", "y", "true", "1", "1.0", "x"], Status::Built),
    (&["no", "n", "false", "0", "0.0"], Status::Offered),
];

pub fn is_status_name(name: &str) -> bool {
    // Every attribute of every edge comes here, and most are told by their first letter.
    name.starts_with(['b', 'B', 'e', 'E', 'i', 'I', 's', 'S'])
        && name.len() < 20
        && (is_any_of(name, &["status"]) || YES_OR_NO_NAMES.contains(&folded(name).as_str()))
}

#[derive(Default)]
pub struct Statuses {
    /// That of the first attribute that fits.
    name: String,
    values: Vec<Status>,
    /// The first value that is no such mark, as a year would be.
    stray: Option<String>,
}

impl Statuses {
    /// An edge without a value is not built.
    pub fn set(&mut self, edge: usize, name: &str, value: &str) {
        if self.name.is_empty() {
            self.name = name.to_owned();
        }
        if self.name != name || value.is_empty() {
            return;
        }
        let answers = ANSWERS.iter().filter(|_| !is_any_of(name, &["status"]));
        match WORDS.iter().chain(answers).find(|(words, _)| is_any_of(value, words)) {
            Some(&(_, status)) => {
                self.values.resize(self.values.len().max(edge + 1), Status::Offered);
                self.values[edge] = status;
            }
            None => _ = self.stray.get_or_insert_with(|| value.to_owned()),
        }
    }

    /// Those of the edges that come from these of the file's; none if it marks nothing.
    pub fn finish(self, origins: &[u32], notes: &mut Vec<String>) -> Vec<Status> {
        let name = quoted(&self.name);
        if self.values.is_empty() {
            return Vec::new();
        }
        if let Some(stray) = self.stray {
            notes.push(format!(
                "{name} is not taken to mark the built links, since it holds {}.",
                quoted(&stray)
            ));
            return Vec::new();
        }
        let kept: Vec<Status> = origins
            .iter()
            .map(|&edge| self.values.get(edge as usize).copied().unwrap_or(Status::Offered))
            .collect();
        let built = kept.iter().filter(|&&status| status == Status::Built).count();
        notes.push(format!(
            "{name} marks {} as built. The others are candidates.",
            words::count(built, "link")
        ));
        kept
    }
}
