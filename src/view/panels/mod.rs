//! What stands beside the picture.

pub(crate) mod caption;
pub(crate) mod cue;
pub(crate) mod history;
pub(crate) mod legend;
pub(crate) mod outline;
pub(crate) mod survey;
pub(crate) mod tables;
