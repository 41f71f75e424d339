//! What one piece of work costs on 100,000 edges and on a million.
//!
//! Each run has a process of its own. In a shared one, only the small run would find its memory mapped already.

use crate::clock::{best, seconds};
use crate::graphs::Family;
use crate::memory::peak_of;
use crate::report::{megabytes, milliseconds};
use crate::runs::{MILLION, untraced_seconds};
use crate::search::Adjacency;
use cyclescope::{Graph, ParseOptions};
use std::cell::Cell;
use std::process::Command;
use std::time::Duration;

/// These stand in place of an algorithm's id.
pub const READING: &str = "reading";
pub const SEARCH: &str = "search";
const SIZES: [u32; 2] = [MILLION / 10, MILLION];

/// Prints the seconds and the bytes of one run, for [`Costs::of`]. An algorithm is given up after `patience` seconds.
pub fn print_once(family: &str, edges: &str, id: &str, patience: &str) {
    let family: Family = serde_json::from_str(family).expect("a family");
    let (sample, mut time) = (family.sample(edges.parse().expect("a number of edges")), 0.0);
    let bytes = if id == READING {
        let file = sample.edge_list();
        peak_of(|| time = seconds(|| Graph::parse(&file, &ParseOptions::default()).expect("an edge list")))
    } else if id == SEARCH {
        let adjacency = Adjacency::new(&sample);
        peak_of(|| time = seconds(|| adjacency.search()))
    } else {
        let graph = sample.graph();
        if let Ok(patience) = Duration::try_from_secs_f64(patience.parse().expect("seconds")) {
            std::thread::spawn(move || {
                std::thread::sleep(patience);
                println!("[{}, 0]", patience.as_secs_f64());
                std::process::exit(0);
            });
        }
        peak_of(|| time = untraced_seconds(&graph, id))
    };
    println!("[{time}, {bytes}]");
}

fn once(family: Family, edges: u32, id: &str, patience: f64) -> [f64; 2] {
    let mut command = Command::new(std::env::current_exe().expect("this program has a path"));
    command.args([
        "once",
        &serde_json::json!(family).to_string(),
        &edges.to_string(),
        id,
        &patience.to_string(),
    ]);
    let output = command.output().expect("this program starts again");
    serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{id}: {}", String::from_utf8_lossy(&output.stderr)))
}

/// Those of a run on a million edges, or `patience` if it takes longer, as some take many minutes.
pub fn seconds_up_to(patience: f64, family: Family, id: &str) -> f64 {
    once(family, MILLION, id, patience)[0]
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
            let [seconds, peak] = once(family, SIZES[size], id, f64::INFINITY);
            bytes[size].set(peak);
            seconds
        };
        Self { seconds: best([&|| measure(0), &|| measure(1)]), bytes: bytes.map(Cell::into_inner) }
    }

    /// As a multiple of the `search`'s growth, which is tenfold only until a graph outgrows the caches.
    pub fn time_growth(&self, search: &Self) -> (f64, String) {
        let [(own, detail), (plain, _)] = [self, search].map(|costs| growth(costs.seconds, milliseconds));
        (own / plain, format!("{own:.1} times against {plain:.1}: {detail}"))
    }

    pub fn memory_growth(&self) -> (f64, String) {
        growth(self.bytes, megabytes)
    }
}

fn growth([small, large]: [f64; 2], show: fn(f64) -> String) -> (f64, String) {
    (large / small, format!("{} on 100,000 edges, {} on a million", show(small), show(large)))
}
