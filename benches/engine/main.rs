//! The native engine against its targets for time and memory, as a line of JSON each.
//!
//! ```text
//! cargo bench --bench engine                    every row
//! cargo bench --bench engine -- WORD…           the rows whose title holds each word
//! cargo bench --bench engine -- time FILE ID    the best seconds of one algorithm on a file
//! ```

mod clock;
mod costs;
mod graphs;
mod long_graphs;
mod memory;
mod proofs;
mod report;
mod ring;
mod runs;
mod scaling;
mod search;
mod speed;

use cyclescope::{Graph, ParseOptions};
use graphs::Family;
use report::Report;

const SPARSE: [Family; 3] = [Family::Random(10), Family::Geometric(10), Family::Grid];
/// Above mean degree 40, where `low-diameter` begins to work.
const DENSE: Family = Family::Random(44);

fn main() {
    let (flags, words): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|word| word.starts_with("--"));
    match &words[..] {
        [command, file, id] if command == "time" => time(file, id),
        [command, family, edges, id, patience] if command == "once" => {
            costs::print_once(family, edges, id, patience)
        }
        // `cargo test --all-targets` runs this too, but without the flag.
        _ if !flags.iter().any(|flag| flag == "--bench") => eprintln!("Run this with `cargo bench`."),
        _ => all_rows(&Report { words }),
    }
}

fn time(file: &str, id: &str) {
    let bytes = std::fs::read(file).unwrap_or_else(|error| panic!("{file}: {error}"));
    let graph =
        Graph::parse(bytes, &ParseOptions::default()).unwrap_or_else(|error| panic!("{file}: {error}"));
    let [seconds] = clock::best([&|| runs::untraced_seconds(&graph, id)]);
    println!("{seconds}");
}

fn all_rows(report: &Report) {
    for family in SPARSE {
        speed::against_search(report, family);
        scaling::algorithms(report, family, false);
        scaling::reading(report, family);
    }
    scaling::algorithms(report, DENSE, true);
    speed::small_tap(report);
    ring::three_ecss(report);
    for family in [Family::Path, Family::Star, Family::Ring] {
        long_graphs::row(report, family);
    }
    proofs::rows(report);
}
