//! Where vertices stand: from a file's coordinates, by automatic layout, or gathered into blocks.

mod automatic;
pub(crate) mod blocks;
pub(crate) mod formation;
mod given;
mod point;
mod quadtree;
mod spreading;
mod springs;
pub(crate) mod working;

pub(crate) use point::{Point, Rect, World};

use crate::graph::{Graph, Multigraph};

/// The longer side of a fresh drawing, in world units.
const EXTENT: f64 = 1000.0;

/// The graph's own positions if it has any to speak of, and else an automatic layout.
pub(crate) fn positions(graph: &Graph, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    given::positions(graph).map_or_else(|| automatic(graph.shape(), progress), normalized)
}

/// Positions that depend on nothing but the graph's shape. `progress` hears the share that is done.
pub(crate) fn automatic(shape: &Multigraph, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    normalized(automatic::lay_out(shape, progress))
}

fn normalized(points: Vec<Point>) -> Vec<Point> {
    let bounds = Rect::around(points.iter().copied());
    let factor = if bounds.longer_side() > 0.0 { EXTENT / bounds.longer_side() } else { 1.0 };
    points.into_iter().map(|point| (point - bounds.centre) * factor).collect()
}

/// Point `index` of an even spread over a disc, in which each point takes an area of about π.
fn sunflower(index: usize) -> Point {
    const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
    Point::polar((index as f64 + 0.5).sqrt(), GOLDEN_ANGLE * index as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use crate::catalog::generators::generate;
    use crate::graph::{Coordinates, Parts};

    fn least_distance(points: &[Point]) -> f64 {
        let to_earlier =
            |index: usize| points[..index].iter().map(move |&other| (points[index] - other).length());
        (0..points.len()).flat_map(to_earlier).fold(f64::INFINITY, f64::min)
    }

    #[test]
    fn cliques_come_out_as_separate_clumps() {
        let graph = generate("ring-of-cliques", &Options::new().with("cliques", 8)).unwrap();
        let points = automatic(graph.shape(), &mut |_| {});
        let centres: Vec<Point> =
            points.chunks(6).map(|clique| Point::mean(clique.iter().copied())).collect();
        for (index, &point) in points.iter().enumerate() {
            let own = (point - centres[index / 6]).length();
            assert!(centres.iter().all(|&centre| (point - centre).length() >= own));
        }
    }

    #[test]
    fn components_and_isolated_vertices_keep_apart() {
        let shape = Multigraph::new(9, vec![[0, 1], [1, 2], [2, 0], [3, 4], [3, 4], [5, 5]]);
        assert!(least_distance(&automatic(&shape, &mut |_| {})) > 50.0);
        assert!(automatic(&Multigraph::new(0, vec![]), &mut |_| {}).is_empty());
    }

    #[test]
    fn north_is_up_and_vertices_without_a_place_of_their_own_get_one() {
        let graph = Graph::from_parts(Parts {
            labels: vec![String::new(); 5],
            positions: vec![Some([10.0, 54.0]), Some([11.0, 48.0]), Some([11.0, 48.0]), None, None],
            coordinates: Coordinates::Geographic,
            ends: vec![[0, 1], [1, 3]],
            weights: vec![1.0; 2],
            ..Parts::default()
        });
        let points = positions(&graph, &mut |_| {});
        assert!(points[0].y < points[1].y && points[0].x < points[1].x);
        assert!(least_distance(&points) > 5.0);
    }
}
