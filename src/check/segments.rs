use super::Check;
use crate::Segment;
use crate::graph::{EdgeId, Multigraph, NONE, VertexId};

/// The properties that §3.1 of Dory relies on.
pub(crate) fn all(shape: &Multigraph, tree: &[EdgeId], segments: &[Segment]) -> Vec<Check> {
    let mut listings = vec![0u8; shape.edge_count()];
    let listed = segments.iter().flat_map(|segment| &segment.edges).chain(tree);
    listed.for_each(|&edge| listings[edge as usize] = listings[edge as usize].saturating_add(1));
    let misplaced = listings.iter().filter(|&&count| count != 0 && count != 2).count();

    let (mut local, mut memberships) = (vec![NONE; shape.vertex_count()], vec![0u8; shape.vertex_count()]);
    let (mut leaks, mut deepest, mut inner) = (0, 0, Vec::new());
    for segment in segments {
        let (vertices, depths) = explore(shape, segment, &mut local);
        let members = &vertices[usize::from(segment.edges.is_empty())..];
        members.iter().for_each(|&vertex| {
            memberships[vertex as usize] = memberships[vertex as usize].saturating_add(1)
        });
        inner.extend(vertices[1..].iter().filter(|&&vertex| vertex != segment.descendant));
        let reached = depths.iter().filter(|&&depth| depth != NONE);
        deepest = reached.clone().fold(deepest, |deepest, &depth| depth.max(deepest));
        let along =
            |at: VertexId, &edge: &EdgeId| shape.ends(edge).contains(&at).then(|| shape.opposite(edge, at));
        let has_highway = segment.highway.iter().try_fold(segment.root, along) == Some(segment.descendant);
        leaks += usize::from(!has_highway || reached.count() != segment.edges.len() + 1);
    }
    leaks += inner.iter().filter(|&&vertex: &&VertexId| memberships[vertex as usize] > 1).count();

    let root_n = (shape.vertex_count() as f64).sqrt().ceil();
    let trees = (shape.vertex_count() - tree.len()) as f64;
    vec![
        Check::at_most(
            "Segments: at most 8⌈√n⌉, and 2 for each component",
            segments.len() as f64,
            8.0 * root_n + 2.0 * trees,
        )
        .out_of(tree.len(), "tree edge"),
        Check::at_most("Depth of a segment: at most ⌈√n⌉", deepest.into(), root_n),
        Check::never("Every tree edge is in exactly one segment", misplaced),
        Check::never(
            "Each segment is a subtree that meets others only at the two ends of its highway",
            leaks,
        ),
    ]
}

/// A segment's vertices, the root first, and the distance of each from the root along the segment's edges.
/// `local` is all [`NONE`] before and after.
fn explore(shape: &Multigraph, segment: &Segment, local: &mut [VertexId]) -> (Vec<VertexId>, Vec<u32>) {
    let mut ends: Vec<_> = segment.edges.iter().map(|&edge| shape.ends(edge)).collect();
    let mut vertices = vec![segment.root];
    local[segment.root as usize] = 0;
    for end in ends.as_flattened_mut() {
        if local[*end as usize] == NONE {
            local[*end as usize] = vertices.len() as VertexId;
            vertices.push(*end);
        }
        *end = local[*end as usize];
    }
    vertices.iter().for_each(|&vertex| local[vertex as usize] = NONE);
    let (part, mut depths, mut stack) =
        (Multigraph::new(vertices.len(), ends), vec![NONE; vertices.len()], vec![(0, 0)]);
    while let Some((vertex, depth)) = stack.pop() {
        if depths[vertex as usize] == NONE {
            depths[vertex as usize] = depth;
            stack.extend(part.incidences(vertex).iter().map(|next| (next.neighbour, depth + 1)));
        }
    }
    (vertices, depths)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_segment_that_leaves_from_the_middle_of_another_fails() {
        let fork = Multigraph::new(4, vec![[0, 1], [1, 2], [1, 3]]);
        let segment = |root, descendant, highway: &[u32], edges: &[u32]| Segment {
            root,
            descendant,
            highway: highway.to_vec(),
            edges: edges.to_vec(),
        };
        let holds = |segments: &[Segment]| all(&fork, &[0, 1, 2], segments).iter().all(|check| check.holds);
        assert!(holds(&[segment(0, 2, &[0, 1], &[0, 1, 2])]));
        assert!(!holds(&[segment(0, 2, &[0, 1], &[0, 1]), segment(1, 3, &[2], &[2])]));
        assert!(!holds(&[segment(0, 2, &[0, 1], &[0, 1])]));
    }
}
