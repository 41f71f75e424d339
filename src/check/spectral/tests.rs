use super::*;
use crate::graph::Random;
use crate::trace::at_once as finish;

fn ring(size: u32, gaps: &[u32]) -> Graph {
    let edges = (0..size).flat_map(|u| gaps.iter().map(move |gap| (u, (u + gap) % size, 1.0)));
    Graph::new((0..size).map(|vertex| vertex.to_string()), edges).unwrap()
}

fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
}

#[test]
fn errors_of_a_ring_are_the_known_ones() {
    let measure = |weights: &[f64], is_directed| {
        finish(errors(&ring(4, &[1]), weights, is_directed, &Tracer::default()))
    };
    let scaled = measure(&[1.25; 4], false);
    assert_near(scaled.spectral, 0.25);
    assert_near(scaled.quadratic, 0.25);
    assert_near(scaled.resistance, 0.2);
    assert_near(scaled.degree, 0.25);
    // The lost edge had a leverage of 3/4, and its ends are now 3 apart.
    let cut = measure(&[0.0, 1.0, 1.0, 1.0], false);
    assert_near(cut.spectral, 0.75);
    assert_near(cut.resistance, 3.0);
    assert_eq!(measure(&[0.0, 2.0, 0.0, 2.0], false).resistance, f64::INFINITY);
    // The directed Laplacian's eigenvalue 1 − i has √2 times the size of its real part.
    let doubled = measure(&[2.0; 4], true);
    assert_near(doubled.spectral, 2f64.sqrt());
    assert_near(doubled.degree, 0.0);
}

#[test]
fn iteration_comes_close_to_the_exact_errors_from_below() {
    let (graph, tracer, mut random) = (ring(90, &[1, 2, 7, 19, 31, 40]), Tracer::default(), Random::new(1));
    let weights: Vec<f64> = graph.shape().edges().map(|_| 0.3 + 1.4 * random.fraction()).collect();
    let (before, after) = (Circuit::of(&graph), Circuit::new(&graph, &weights));
    for is_directed in [false, true] {
        let change = Change::new(&graph, &weights, is_directed);
        let exact = (
            finish(dense::spectral_error(&before, &change, &tracer)),
            finish(dense::resistance_error(&before, &after, &tracer)),
        );
        let found = (
            finish(iterative::spectral_error(&before, &change, &tracer)),
            finish(iterative::resistance_error(&before, &after, &change, &tracer)),
        );
        assert!((0.98..1.0001).contains(&(found.0 / exact.0)), "{found:?} against {exact:?}");
        assert!((0.7..1.001).contains(&(found.1 / exact.1)), "{found:?} against {exact:?}");
    }
}

#[test]
fn faults_are_caught() {
    let graph = ring(4, &[1]);
    assert!(!stays_connected(&graph, &[0.0, 2.0, 0.0, 2.0]).holds);
    assert!(!invents_nothing(&graph, &[1.0, -1.0, 1.0, 1.0]).holds);
    assert!(!resistances_within(&[(1.0, 1.0), (1.2, 1.0)], 2, 0.1).holds);
    let split = finish(errors(&graph, &[0.0, 1.0, 0.0, 1.0], false, &Tracer::default()));
    assert!(!spectral_error_within(&split, 1.0).holds && !resistance_error_within(&split, 1.0).holds);
    assert!(!tree_count_within(f64::NEG_INFINITY, 3.0, 0.5).holds);
}

#[test]
fn iteration_sees_thin_cuts_and_uneven_weights() {
    let (tracer, mut random) = (Tracer::default(), Random::new(2));
    for (size, parts, spread) in [(160, 4, 0.0), (160, 4, 6.0), (200, 50, 0.0), (200, 100, 6.0)] {
        let (width, mut edges) = (size / parts, Vec::new());
        for (u, v) in (0..size).flat_map(|u| (u - u % width..u).map(move |v| (u, v))) {
            edges.push((u, v, libm::exp10(spread * random.fraction())));
        }
        let inside = edges.len();
        edges.extend((width..size).filter(|u| u % width < 2).map(|u| (u - width, u, 0.01)));
        let graph = Graph::new((0..size).map(|_| ""), edges).unwrap();
        // One thin cut changes by far more than anything else does.
        let mut weights: Vec<f64> =
            graph.shape().edges().map(|edge| graph.weight(edge) * (0.8 + 0.4 * random.fraction())).collect();
        weights[inside..inside + 2].fill(0.003);
        let before = Circuit::of(&graph);
        for is_directed in [false, true] {
            let change = Change::new(&graph, &weights, is_directed);
            let exact = finish(dense::spectral_error(&before, &change, &tracer));
            let found = finish(iterative::spectral_error(&before, &change, &tracer));
            assert!((0.95..1.001).contains(&(found / exact)), "{found} against {exact} with {parts} parts");
        }
    }
}

/// Dense clusters of `width` vertices in a row, with weights that span `spread` powers of ten.
fn clusters(size: u32, width: u32, spread: f64, random: &mut Random) -> Graph {
    let inside = (0..size).flat_map(|u| (u - u % width..u).rev().step_by(7).map(move |v| (u, v)));
    let between = (width..size).filter(|u| u % width < 2).map(|u| (u - width, u));
    let edges = inside.chain(between).map(|(u, v)| (u, v, libm::exp10(spread * random.fraction())));
    Graph::new((0..size).map(|_| ""), edges).unwrap()
}

#[test]
fn elimination_agrees_with_dense_algebra() {
    let (tracer, mut random) = (Tracer::default(), Random::new(3));
    for (size, width, spread) in [(2, 1, 0.0), (9, 9, 1.0), (150, 2, 5.0), (150, 50, 0.0), (260, 260, 5.0)] {
        let circuit = Circuit::of(&clusters(size, width, spread, &mut random));
        let (size, factor) = (size as usize, dense::factor(&circuit));
        let earth = circuit.degrees.iter().copied().fold(0.0, f64::max);
        let logarithm =
            2.0 * factor.l_dirty().diagonal().iter().map(|pivot| pivot.ln()).sum::<f64>() - earth.ln();
        assert!((finish(log_tree_count(size, circuit.conductors(), &tracer)) - logarithm).abs() < 1e-6);
        let (inverse, resistance) = (factor.inverse(), finish(dense::resistances(&circuit, &tracer)));
        for (u, v) in (0..size).flat_map(|u| (0..u).map(move |v| (u, v))) {
            let expected = inverse[(u, u)] + inverse[(v, v)] - 2.0 * inverse[(u, v)];
            assert!((resistance(u, v) / expected - 1.0).abs() < 1e-5, "{u} and {v} of {size}");
        }
    }
}

#[test]
fn errors_are_true_or_declared_on_both_sides_of_each_change_of_method() {
    let (tracer, mut random) = (Tracer::default(), Random::new(4));
    for size in [MOST_DIAGONALISED, MOST_DIAGONALISED + 1, MOST_INVERTED, MOST_INVERTED + 1] {
        for (width, spread) in [(101, 0.0), (101, 4.0), (2, 4.0)] {
            let graph = clusters(size as u32, width, spread, &mut random);
            let weights: Vec<f64> = graph
                .shape()
                .edges()
                .map(|edge| graph.weight(edge) * (0.4 + 1.2 * random.fraction()))
                .collect();
            let (before, after) = (Circuit::of(&graph), Circuit::new(&graph, &weights));
            let found = finish(errors(&graph, &weights, false, &tracer));
            if size == MOST_DIAGONALISED + 1 {
                let truth =
                    finish(dense::spectral_error(&before, &Change::new(&graph, &weights, false), &tracer));
                assert!((0.95..1.001).contains(&(found.spectral / truth)), "{found:?} against {truth}");
            }
            assert!(0.0 < found.quadratic && found.quadratic <= found.spectral);
            let truth = finish(dense::resistance_error(&before, &after, &tracer));
            let is_declared = |check: Check| check.claim.starts_with("A lower bound") && check.note.is_some();
            assert_eq!(is_declared(spectral_error_within(&found, 1.0)), size > MOST_DIAGONALISED);
            assert_eq!(is_declared(resistance_error_within(&found, 1.0)), size > MOST_INVERTED);
            assert!(found.resistance == truth || size > MOST_INVERTED && found.resistance <= truth + 1e-6);
        }
    }
}
