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

pub(crate) use automatic::Finish;
pub(crate) use point::{Point, Rect, World};

use crate::graph::{Graph, Multigraph};

/// The longer side of a fresh drawing, in world units.
const EXTENT: f64 = 1000.0;
const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// The graph's own positions if it has any to speak of, and else an automatic layout, with its `finish`.
pub(crate) fn positions(
    graph: &Graph,
    finish: Finish,
    progress: &mut dyn FnMut(f64),
) -> (Vec<Point>, Finish) {
    match given::positions(graph) {
        Some(points) => (normalized(points), Finish::Fine),
        None => (automatic(graph.shape(), finish, progress), finish),
    }
}

/// Rough, where a fine layout would keep the first picture waiting for seconds.
pub(crate) fn first_finish(graph: &Graph) -> Finish {
    if graph.vertex_count() > 10_000 || graph.edge_count() > 200_000 { Finish::Rough } else { Finish::Fine }
}

/// Positions that depend on nothing but the graph's shape. `progress` hears the share that is done.
pub(crate) fn automatic(shape: &Multigraph, finish: Finish, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    normalized(automatic::lay_out(shape, finish, progress))
}

fn normalized(points: Vec<Point>) -> Vec<Point> {
    let bounds = Rect::around(points.iter().copied());
    let factor = if bounds.longer_side() > 0.0 { EXTENT / bounds.longer_side() } else { 1.0 };
    points.into_iter().map(|point| (point - bounds.centre) * factor).collect()
}

/// Point `index` of an even spread over a disc, in which each point takes an area of about π.
fn sunflower(index: usize) -> Point {
    Point::polar((index as f64 + 0.5).sqrt(), GOLDEN_ANGLE * index as f64)
}

/// All those points in order. Turning from each to the next spares a sine and a cosine.
fn sunflower_seeds() -> impl Iterator<Item = Point> {
    let turn = Point::<World>::polar(1.0, GOLDEN_ANGLE);
    let turned = move |way: &Point| Some(*way * turn.x - way.normal() * turn.y);
    let ways = std::iter::successors(Some(Point::new(1.0, 0.0)), turned);
    ways.zip(0..).map(|(way, index): (_, u32)| way * (f64::from(index) + 0.5).sqrt())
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
        let points = automatic(graph.shape(), Finish::Fine, &mut |_| {});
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
        assert!(least_distance(&automatic(&shape, Finish::Fine, &mut |_| {})) > 50.0);
        assert!(automatic(&Multigraph::new(0, vec![]), Finish::Fine, &mut |_| {}).is_empty());
    }

    #[test]
    fn a_rough_layout_keeps_neighbours_near_and_no_two_vertices_in_one_place() {
        const SIDE: u32 = 150;
        let across = (0..SIDE * SIDE).filter(|cell| cell % SIDE > 0).map(|cell| [cell - 1, cell]);
        let grid = across.chain((SIDE..SIDE * SIDE).map(|cell| [cell - SIDE, cell]));
        let triangles = (0..60).map(|at| [at, at / 3 * 3 + (at + 1) % 3].map(|end| SIDE * SIDE + end));
        let shape = Multigraph::new((SIDE * SIDE + 60) as usize, grid.chain(triangles).collect());
        let points = automatic(&shape, Finish::Rough, &mut |_| {});
        let lengths =
            shape.all_ends().iter().map(|&[u, v]| (points[u as usize] - points[v as usize]).length());
        assert!(lengths.sum::<f64>() / (shape.edge_count() as f64) < 2.0 * EXTENT / f64::from(SIDE));
        assert!(least_distance(&points[points.len() - 2000..]) > 0.0);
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
        let points = positions(&graph, Finish::Fine, &mut |_| {}).0;
        assert!(points[0].y < points[1].y && points[0].x < points[1].x);
        assert!(least_distance(&points) > 5.0);
    }
}
