//! Graph files.

mod formula_guard;
mod messages;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub use read::ParseOptions;
pub(crate) use read::{check_file_size, choices_after_failure};
pub(crate) use write::{EdgeColumn, Export, Value, write};
