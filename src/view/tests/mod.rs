mod legibility;
mod long_graphs;
mod pictures;
mod questions;
mod scenes;
