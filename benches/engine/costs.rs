//! What one piece of work costs on 100,000 edges and on a million.
//!
//! Each run has a process of its own. In a shared one, only the small run would find its memory mapped already.

use crate::clock::{best, seconds};
use crate::graphs::{Family, Sample};
use crate::memory::peak_of;
use crate::report::{megabytes, milliseconds};
use crate::runs::{MILLION, untraced_seconds};
use cyclescope::{Graph, ParseOptions};
use std::cell::Cell;
use std::process::Command;

/// Stands in place of an algorithm's id.
pub const READING: &str = "reading";
const SIZES: [u32; 2] = [MILLION / 10, MILLION];

pub fn samples(family: Family) -> [Sample; 2] {
    SIZES.map(|edges| family.sample(edges))
}

/// Prints the seconds and the bytes of one run, for [`Costs::of`].
pub fn print_once(family: &str, edges: &str, id: &str) {
    let family: Family = serde_json::from_str(family).expect("a family");
    let (sample, mut time) = (family.sample(edges.parse().expect("a number of edges")), 0.0);
    let bytes = if id == READING {
        let file = sample.edge_list();
        peak_of(|| time = seconds(|| Graph::parse(&file, &ParseOptions::default()).expect("an edge list")))
    } else {
        let graph = sample.graph();
        peak_of(|| time = untraced_seconds(&graph, id))
    };
    println!("[{time}, {bytes}]");
}

fn once(family: Family, edges: u32, id: &str) -> [f64; 2] {
    let mut command = Command::new(std::env::current_exe().expect("this program has a path"));
    command.args(["once", &serde_json::json!(family).to_string(), &edges.to_string(), id]);
    let output = command.output().expect("this program starts again");
    serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{id}: {}", String::from_utf8_lossy(&output.stderr)))
}

/// Each for the small input and the large one.
pub struct Costs {
    pub seconds: [f64; 2],
    pub bytes: [f64; 2],
}

impl Costs {
    pub fn of(family: Family, id: &str) -> Self {
        let bytes = [Cell::new(0.0), Cell::new(0.0)];
        let measure = |size: usize| {
            let [seconds, peak] = once(family, SIZES[size], id);
            bytes[size].set(peak);
            seconds
        };
        Self { seconds: best([&|| measure(0), &|| measure(1)]), bytes: bytes.map(Cell::into_inner) }
    }

    pub fn time_growth(&self) -> (f64, String) {
        growth(self.seconds, milliseconds)
    }

    pub fn memory_growth(&self) -> (f64, String) {
        growth(self.bytes, megabytes)
    }
}

fn growth([small, large]: [f64; 2], show: fn(f64) -> String) -> (f64, String) {
    (large / small, format!("{} on 100,000 edges, {} on a million", show(small), show(large)))
}
