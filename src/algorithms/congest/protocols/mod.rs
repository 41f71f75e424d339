//! The building blocks of the programs.

pub(super) mod breadth_first;
mod escapes;
mod merge;
mod paths;
mod pipeline;
mod total;

pub(super) use escapes::Escapes;
pub(super) use merge::Merge;
pub(super) use paths::{ANCESTOR, CommonPath, Spread};
pub(super) use pipeline::{Pipeline, Rule};
pub(super) use total::{Total, greatest, sum};

use super::simulator::Kind;

pub(super) static NOTHING: Kind =
    Kind::new("nothing", "There is nothing to report", "learn~ that a neighbour has nothing to report")
        .with_result("learn~ that nobody had anything to report");
pub(super) static END: Kind = Kind::signal("end", "I have no more items for you");
