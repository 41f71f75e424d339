use crate::graph::{EdgeId, Forest, Multigraph, NONE, VertexId};
use crate::trace::{Event, Group};
use crate::words;

/// Disjoint balls that hold two thirds of the edges. A ball goes on growing only while each layer adds
/// half as many edges again, so its radius is O(log m).
pub(super) struct Balls {
    pub centre_of: Vec<VertexId>,
    /// For each vertex, how many layers had been grown, in all balls, before its own.
    layer_of: Vec<u32>,
}

/// Where a vertex stands while a ball grows.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Free,
    InLayer,
    InBall,
    Taken,
}

impl Balls {
    pub fn grow(shape: &Multigraph) -> Self {
        let mut balls =
            Self { centre_of: vec![NONE; shape.vertex_count()], layer_of: vec![0; shape.vertex_count()] };
        let (mut clock, mut states) = (0, vec![State::Free; shape.vertex_count()]);
        let (mut members, mut layer, mut neighbours) = (Vec::new(), Vec::new(), Vec::new());
        for centre in shape.vertices() {
            if balls.centre_of[centre as usize] != NONE {
                continue;
            }
            let mut inside_ends = 0;
            layer.clear();
            layer.push(centre);
            loop {
                for &vertex in &layer {
                    (balls.centre_of[vertex as usize], balls.layer_of[vertex as usize]) = (centre, clock);
                    states[vertex as usize] = State::InLayer;
                }
                neighbours.clear();
                for &vertex in &layer {
                    neighbours.extend(shape.incidences(vertex).iter().map(|next| next.neighbour));
                }
                let mut edges_to = [0usize; 4];
                neighbours.iter().for_each(|&vertex| edges_to[states[vertex as usize] as usize] += 1);
                layer.iter().for_each(|&vertex| states[vertex as usize] = State::InBall);
                // An edge within the layer is met from both its ends, and one into it only from here.
                inside_ends += edges_to[State::InLayer as usize] + 2 * edges_to[State::InBall as usize];
                let leaving = edges_to[State::Free as usize];
                clock += u32::from(inside_ends + leaving > 0);
                members.append(&mut layer);
                if inside_ends >= 4 * leaving {
                    break;
                }
                for &vertex in &neighbours {
                    if states[vertex as usize] == State::Free {
                        states[vertex as usize] = State::InLayer;
                        layer.push(vertex);
                    }
                }
            }
            members.drain(..).for_each(|vertex| states[vertex as usize] = State::Taken);
        }
        balls
    }

    pub fn holds(&self, [u, v]: [VertexId; 2]) -> bool {
        self.centre_of[u as usize] == self.centre_of[v as usize]
    }

    pub fn describe(
        &self,
        shape: &Multigraph,
        forest: &Forest,
        remaining: &[EdgeId],
        is_inside: impl Fn(EdgeId) -> bool,
    ) -> (Event, String) {
        let clusters: Vec<Group> = forest
            .trees()
            .into_iter()
            .filter(|tree| shape.incidences(tree[0]).iter().any(|next| is_inside(next.edge)))
            .map(|tree| Group::of_subtree(forest, tree))
            .collect();
        let cut: Vec<EdgeId> = remaining.iter().copied().filter(|&edge| !is_inside(edge)).collect();
        let narration = format!(
            "Balls grow until few edges leave them. That gives {} of radius at most {}, with {} of the {} inside. Any other waits for a later phase.",
            words::count(clusters.len(), "cluster"),
            forest.height(),
            words::grouped(remaining.len() - cut.len()),
            words::count(remaining.len(), "edge"),
        );
        let arrivals = self.layer_of.iter().map(|&layer| f64::from(layer)).collect();
        (Event::Clusters { clusters, cut, arrivals, shifts: Vec::new() }, narration)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;
    use crate::graph::samples::random_multigraph;

    #[test]
    fn balls_are_shallow_and_hold_two_thirds_of_the_edges() {
        let mut random = Random::new(2);
        for _ in 0..500 {
            let shape = random_multigraph(&mut random, 200, 2);
            let balls = Balls::grow(&shape);
            let is_inside = |edge| balls.holds(shape.ends(edge));
            assert!(3 * shape.edges().filter(|&edge| is_inside(edge)).count() >= 2 * shape.edge_count());
            let radius = Forest::within_parts(&shape, &balls.centre_of).height();
            assert!(f64::from(radius) <= 1.0 + (shape.edge_count().max(1) as f64).log(1.5));
        }
    }
}
