use crate::graph::{EdgeId, Graph, Incidence, Multigraph, SharedSort, VertexId};

/// The input, with the orders that all phases use.
pub(super) struct Problem<'a> {
    pub shape: &'a Multigraph,
    pub k: u32,
    /// The weights, but 0 for forced edges.
    pub costs: Vec<f64>,
    /// All edges: the forced ones, then the others from light to heavy.
    pub by_cost: Vec<EdgeId>,
    /// Each vertex's edges in that order, without loops.
    pub nearest: Vec<Vec<Incidence>>,
    /// Present if the graph is not k-edge-connected: the groups within which k paths are possible, and so wanted.
    pub classes: Option<Vec<Vec<VertexId>>>,
    forced: Vec<bool>,
}

impl<'a> Problem<'a> {
    pub fn new(graph: &'a Graph, k: u32, forced_edges: &[EdgeId]) -> Self {
        let shape = graph.shape();
        let forced = membership(shape, forced_edges);
        // `abs` turns -0.0 into 0.0, which `total_cmp` tells apart.
        let cost = |edge| if forced[edge as usize] { 0.0 } else { graph.weight(edge).abs() };
        let costs: Vec<f64> = shape.edges().map(cost).collect();
        let mut by_cost: Vec<EdgeId> = shape.edges().collect();
        by_cost.shared_sort_by(|&a, &b| {
            let (a, b) = (a as usize, b as usize);
            costs[a].total_cmp(&costs[b]).then(forced[b].cmp(&forced[a]))
        });
        let mut nearest = vec![Vec::new(); shape.vertex_count()];
        for &edge in by_cost.iter().filter(|&&edge| !shape.is_loop(edge)) {
            let [u, v] = shape.ends(edge);
            nearest[u as usize].push(Incidence { edge, neighbour: v });
            nearest[v as usize].push(Incidence { edge, neighbour: u });
        }
        Self { shape, k, costs, by_cost, nearest, classes: None, forced }
    }

    pub fn cost(&self, edge: EdgeId) -> f64 {
        self.costs[edge as usize]
    }

    pub fn total_cost(&self, edges: &[EdgeId]) -> f64 {
        edges.iter().fold(0.0, |total, &edge| total + self.cost(edge))
    }

    pub fn is_forced(&self, edge: EdgeId) -> bool {
        self.forced[edge as usize]
    }

    /// For each edge, whether it is among `edges`.
    pub fn membership(&self, edges: &[EdgeId]) -> Vec<bool> {
        membership(self.shape, edges)
    }

    /// The edges that are forced or `chosen`, in the order of `by_cost`.
    pub fn with_forced(&self, chosen: impl Fn(EdgeId) -> bool) -> Vec<EdgeId> {
        self.by_cost.iter().copied().filter(|&edge| self.is_forced(edge) || chosen(edge)).collect()
    }

    /// The work of one pass over the graph.
    pub fn size(&self) -> u64 {
        self.shape.vertex_count() as u64 + self.shape.edge_count() as u64
    }
}

fn membership(shape: &Multigraph, edges: &[EdgeId]) -> Vec<bool> {
    let mut is_member = vec![false; shape.edge_count()];
    edges.iter().for_each(|&edge| is_member[edge as usize] = true);
    is_member
}
