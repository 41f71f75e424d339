//! Gaussian elimination on a Laplacian, a vertex at a time and the one with the fewest edges first.
//!
//! Both forms only ever add weights, so a light edge is not cancelled by the rounding of a heavy one.

mod approximate;
mod exact;

pub(crate) use approximate::Elimination;
pub(crate) use exact::{Pivot, Pivots};

/// Two different vertices, and a weight above 0.
pub(crate) type Conductor = ([usize; 2], f64);

/// Neighbours with weights.
type Star = Vec<(u32, f64)>;

fn stars(size: usize, edges: impl Iterator<Item = Conductor>) -> Vec<Star> {
    let mut stars = vec![Star::new(); size];
    for ([u, v], weight) in edges {
        stars[u].push((v as u32, weight));
        stars[v].push((u as u32, weight));
    }
    stars
}

/// Adds `weight` to the entry for `next`, or makes one. `places` has the index of each entry, and may be stale for others.
fn add_to(star: &mut Star, places: &mut [usize], (next, weight): (u32, f64)) {
    match star.get_mut(places[next as usize]).filter(|twin| twin.0 == next) {
        Some(twin) => twin.1 += weight,
        None => {
            places[next as usize] = star.len();
            star.push((next, weight));
        }
    }
}
