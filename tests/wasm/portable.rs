//! A seed must replay the same run on every platform, so native and wasm tests compare with one record.

use cyclescope::{Graph, Options, ParseOptions, Run, algorithms};
use serde_json::{Value, json};

/// A digest of each algorithm's events and outcome. A deliberate change to either changes its row, and rewording does not.
const RECORDED: &str = include_str!("../fixtures/trace-digests.txt");

fn sample() -> Graph {
    let (size, strides) = (37u32, [1, 2, 5, 11, 17]);
    let edge = |u: u32, stride: u32| (u, (u * u + stride) % size, f64::from((u * stride) % 23 + 1) / 7.0);
    let ring = (0..size).flat_map(|u| [1, 3].map(|gap| (u, (u + gap) % size, f64::from(2 + u % 5))));
    let edges = (0..size).flat_map(|u| strides.map(|stride| edge(u, stride))).chain(ring);
    Graph::new((0..size).map(|vertex| vertex.to_string()), edges).unwrap()
}

/// Every stride has one weight, so each vertex is balanced.
fn balanced_sample() -> Graph {
    let arc = |u: u32, stride: u32| format!("v{u},v{},{}\n", (u + stride) % 37, f64::from(stride + 4) / 7.0);
    let arcs: String = (0..37).flat_map(|u| [1, 2, 3, 5, 11, 17].map(|stride| arc(u, stride))).collect();
    let mut options = ParseOptions::default();
    options.directed = true;
    Graph::parse(format!("source,target,weight\n{arcs}"), &options).unwrap()
}

fn fnv1a(text: &str) -> u64 {
    text.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}

/// Keeps the numbers, the flags, the kinds of step and the bits of labels.
fn without_words(value: Value) -> Value {
    match value {
        Value::String(_) => Value::Null,
        Value::Array(items) => items.into_iter().map(without_words).collect(),
        Value::Object(fields) => {
            let is_data = |name: &str| ["kind", "label"].contains(&name);
            let field = |(name, value): (String, Value)| {
                if is_data(&name) { (name, value) } else { (name, without_words(value)) }
            };
            fields.into_iter().map(field).collect()
        }
        other => other,
    }
}

pub fn assert_traces_are_the_recorded_ones() {
    let row = |id: &str| {
        let mut run = Run::new(
            &if id == "eulerian" { balanced_sample() } else { sample() },
            id,
            &Options::new().with("seed", 7).with("constants", "classroom").with("blocks", 6),
        )
        .unwrap();
        let events: Vec<_> = run.by_ref().map(|step| (step.event, step.level, step.depth)).collect();
        format!("{id} {:016x}", fnv1a(&without_words(json!([events, run.finish()])).to_string()))
    };
    let rows: Vec<String> = algorithms().iter().map(|algorithm| row(algorithm.id)).collect();
    assert!(RECORDED.lines().eq(&rows), "the digests are now:\n{}\n", rows.join("\n"));
}
