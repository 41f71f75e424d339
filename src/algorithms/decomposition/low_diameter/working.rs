use crate::graph::{EdgeId, Multigraph, VertexId};

pub(super) type Cycles = Vec<Vec<EdgeId>>;

/// A graph that the algorithm works on: its vertices are copies or contracted pieces, and each of its
/// edges is a real one.
///
/// `shape` numbers the edges from 0, but cycles are lists of real edges, which mean the same at every depth.
#[derive(Clone)]
pub(super) struct Working {
    pub shape: Multigraph,
    /// In increasing order.
    pub real: Vec<EdgeId>,
}

impl Working {
    /// Takes real edges in increasing order, each with its ends here.
    pub fn new(vertex_count: usize, edges: impl Iterator<Item = (EdgeId, [VertexId; 2])>) -> Self {
        let most = edges.size_hint().1.unwrap_or(0);
        let (mut real, mut ends) = (Vec::with_capacity(most), Vec::with_capacity(most));
        for (edge, pair) in edges {
            real.push(edge);
            ends.push(pair);
        }
        Self { shape: Multigraph::new(vertex_count, ends), real }
    }

    /// The same vertices with only the edges to `keep`.
    pub fn subgraph(&self, keep: impl Fn(EdgeId) -> bool) -> Self {
        self.clone().with_only(&self.shape.edges().map(keep).collect::<Vec<_>>())
    }

    fn with_only(mut self, is_kept: &[bool]) -> Self {
        let mut flags = is_kept.iter();
        self.real.retain(|_| flags.next() == Some(&true));
        self.shape.retain(is_kept);
        self
    }

    pub fn without(self, edges: &[EdgeId]) -> Self {
        let mut is_kept = vec![true; self.shape.edge_count()];
        edges.iter().for_each(|&edge| is_kept[edge as usize] = false);
        self.with_only(&is_kept)
    }

    pub fn all_ends(&self) -> Vec<[VertexId; 2]> {
        self.shape.all_ends().to_vec()
    }

    pub fn to_real(&self, edges: impl IntoIterator<Item = EdgeId>) -> Vec<EdgeId> {
        edges.into_iter().map(|edge| self.real[edge as usize]).collect()
    }

    pub fn ends_of_real(&self, edge: EdgeId) -> [VertexId; 2] {
        self.shape.ends(self.real.binary_search(&edge).expect("the edge is in this graph") as EdgeId)
    }

    pub fn max_degree(&self) -> usize {
        self.shape.vertices().map(|vertex| self.shape.degree(vertex)).max().unwrap_or(0)
    }

    /// This graph without the edges at any vertex of `cycles`.
    pub fn without_vertices_of(self, cycles: &[Vec<EdgeId>]) -> Self {
        let vertices = cycles.iter().flatten().flat_map(|&edge| self.ends_of_real(edge));
        let edges: Vec<_> =
            vertices.flat_map(|vertex| self.shape.incidences(vertex)).map(|next| next.edge).collect();
        self.without(&edges)
    }
}
