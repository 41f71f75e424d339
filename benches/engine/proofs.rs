//! How often `best-design` ends without a proof within its default budget.

use crate::clock::seconds;
use crate::graphs::Sample;
use crate::report::Report;
use crate::runs::finish;
use cyclescope::{Error, Options, Run};
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;
use std::f64::consts::PI;

const MEAN_DEGREES: [u32; 5] = [10, 12, 14, 16, 18];

pub fn rows(report: &Report) {
    for (k, vertices) in [(2, 400), (3, 300)] {
        let what = format!("best-design: share left unproved for k = {k} on {vertices} vertices (geometric)");
        report.row(&what, 0.4, "of the graphs", || {
            let (mut unproved, mut times) = (0, Vec::new());
            for degree in MEAN_DEGREES {
                let run = on_connected_graph(k, vertices, degree);
                let time = seconds(|| unproved += u32::from(finish(run).finish().optimal != Some(true)));
                times.push(format!("{time:.2}"));
            }
            let count = MEAN_DEGREES.len();
            (f64::from(unproved) / count as f64, format!("{unproved} of {count}; {} s", times.join(", ")))
        });
    }
}

/// A run on the first graph drawn that is k-edge-connected.
fn on_connected_graph(k: u32, vertices: u32, degree: u32) -> Run {
    let random = &mut Pcg32::seed_from_u64(degree.into());
    loop {
        match Run::new(
            &geometric(vertices, degree, random).graph(),
            "best-design",
            &Options::new().with("k", k),
        ) {
            Ok(run) => return run,
            Err(Error::Connectivity { .. }) => {}
            Err(error) => panic!("best-design: {error}"),
        }
    }
}

/// Random points in a square in which a disc of radius 1 holds `degree`, joined within that radius.
fn geometric(vertices: u32, degree: u32, random: &mut Pcg32) -> Sample {
    let side = (f64::from(vertices) * PI / f64::from(degree)).sqrt();
    let mut coordinate = || side * f64::from(random.next_u32()) / f64::from(u32::MAX);
    let points: Vec<[f64; 2]> = (0..vertices).map(|_| [coordinate(), coordinate()]).collect();
    let edge = |(u, v): (u32, u32)| {
        let ([x, y], [other_x, other_y]) = (points[u as usize], points[v as usize]);
        let length = (x - other_x).hypot(y - other_y);
        (length <= 1.0).then(|| (u, v, (1000.0 * length).ceil()))
    };
    let pairs = (0..vertices).flat_map(|v| (0..v).map(move |u| (u, v)));
    Sample { vertices, edges: pairs.filter_map(edge).collect() }
}
