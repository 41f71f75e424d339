//! What a cycle cover is for: a message that cannot take its edge goes round that edge's cycle.
//!
//! When every edge sends one at once, long cycles make long trips and shared edges make queues. The rounds are
//! counted by moving the messages, one for each edge, direction and round, first come first served.

use crate::algorithms::cover::cycle_cover::shallow_forest;
use crate::algorithms::cover::measures::congestion;
use crate::graph::{EdgeId, Graph, Multigraph, NONE, VertexId};
use crate::words;
use std::cell::OnceCell;
use std::collections::{BTreeMap, VecDeque};

/// More edges than this, on all the cycles or all the trips together, are not kept in memory.
const MOST_HOPS: usize = 8_000_000;

/// An edge, and the end from which it is crossed.
pub(crate) type Hop = (VertexId, EdgeId);

pub(crate) struct Detours {
    cycles: Vec<Vec<EdgeId>>,
    trips: OnceCell<Option<Trips>>,
}

/// Every message's hops, each with the round in which it is made.
struct Trips {
    all: Vec<Vec<(Hop, u32)>>,
    rounds: u32,
}

/// Where the messages are in one round.
pub(crate) struct Traffic {
    pub round: u32,
    pub moving: Vec<Hop>,
    /// How many wait for each hop.
    pub queues: BTreeMap<Hop, u32>,
    pub arrived: usize,
}

/// From the first end of `edge` to its second, along the rest of `cycle`.
fn way_round(shape: &Multigraph, cycle: &[EdgeId], edge: EdgeId) -> Vec<EdgeId> {
    let place = cycle.iter().position(|&each| each == edge).expect("the edge is on the cycle");
    let mut path = [&cycle[place + 1..], &cycle[..place]].concat();
    if path.first().is_some_and(|&first| !shape.ends(first).contains(&shape.ends(edge)[0])) {
        path.reverse();
    }
    path
}

impl Detours {
    pub fn new(cycles: Vec<Vec<EdgeId>>) -> Self {
        Self { cycles, trips: OnceCell::new() }
    }

    /// The plain way: each edge outside one tree with its tree path. `None` if those are too long to keep.
    pub fn fundamental(shape: &Multigraph) -> Option<Self> {
        let forest = shallow_forest(shape);
        let size: u64 = forest.fundamental_loads(shape).into_iter().map(u64::from).sum();
        let cycle_of = |edge| [forest.path(shape.ends(edge)), vec![edge]].concat();
        (size <= MOST_HOPS as u64)
            .then(|| Self::new(forest.outside(shape).into_iter().map(cycle_of).collect()))
    }

    /// The way round `edge` on its shortest cycle that has no other `failed` edge.
    pub fn round(&self, shape: &Multigraph, edge: EdgeId, failed: &[EdgeId]) -> Option<Vec<EdgeId>> {
        let is_usable = |cycle: &&Vec<EdgeId>| cycle.iter().filter(|each| failed.contains(each)).eq([&edge]);
        self.cycles
            .iter()
            .filter(is_usable)
            .min_by_key(|cycle| cycle.len())
            .map(|cycle| way_round(shape, cycle, edge))
    }

    /// What becomes of the message for the edge that `failed` last, to follow the cover's name.
    pub fn verdict(&self, graph: &Graph, failed: &[EdgeId]) -> String {
        let Some(&edge) = failed.last() else { return self.qualities(graph.shape()) + "." };
        let name = graph.edge_name(edge);
        match self.round(graph.shape(), edge, failed) {
            Some(path) if path.is_empty() => format!("{name} is a loop, so its message has nowhere to go."),
            Some(path) => format!(
                "The message for {name} goes round by {}, over {}.",
                graph.walk_name(graph.ends(edge)[0], &path),
                words::count(path.len(), "edge")
            ),
            None if self.round(graph.shape(), edge, &[edge]).is_some() => {
                format!("The message for {name} is lost: each of its cycles has another failed edge.")
            }
            None => format!("The message for {name} is lost: a bridge has no way round."),
        }
    }

    fn qualities(&self, shape: &Multigraph) -> String {
        let longest = self.cycles.iter().map(Vec::len).max().unwrap_or(0);
        let [longest, congestion] = [longest, congestion(shape, &self.cycles) as usize].map(words::grouped);
        format!("Longest cycle {longest}, congestion {congestion}")
    }

    fn trips(&self, shape: &Multigraph) -> Option<&Trips> {
        self.trips.get_or_init(|| Trips::simulate(shape, &self.cycles)).as_ref()
    }

    /// The rounds until all the messages have arrived, and a sentence on them.
    pub fn rounds(&self, shape: &Multigraph) -> (u32, String) {
        let qualities = self.qualities(shape);
        match self.trips(shape) {
            Some(&Trips { rounds, .. }) => {
                (rounds, format!("{qualities}: {}.", words::count(rounds as usize, "round")))
            }
            None => (0, format!("{qualities}. The trips are too long to simulate.")),
        }
    }

    pub fn traffic(&self, shape: &Multigraph, round: u32) -> Option<Traffic> {
        let mut traffic = Traffic { round, moving: Vec::new(), queues: BTreeMap::new(), arrived: 0 };
        for trip in &self.trips(shape)?.all {
            match trip.get(trip.partition_point(|hop| hop.1 < round)) {
                Some(&(hop, due)) if due == round => traffic.moving.push(hop),
                Some(&(hop, _)) => *traffic.queues.entry(hop).or_default() += 1,
                None => traffic.arrived += 1,
            }
        }
        Some(traffic)
    }
}

impl Trips {
    /// Each edge's message takes the shortest of the edge's cycles.
    fn simulate(shape: &Multigraph, cycles: &[Vec<EdgeId>]) -> Option<Self> {
        let mut shortest: Vec<Option<&[EdgeId]>> = vec![None; shape.edge_count()];
        for (cycle, &edge) in cycles.iter().flat_map(|cycle| cycle.iter().map(move |edge| (cycle, edge))) {
            let known = &mut shortest[edge as usize];
            *known = known.filter(|known| known.len() <= cycle.len()).or(Some(cycle));
        }
        if shortest.iter().flatten().map(|cycle| cycle.len() as u64).sum::<u64>() > MOST_HOPS as u64 {
            return None;
        }
        let trip = |(edge, cycle): (EdgeId, Option<&[EdgeId]>)| {
            let path = way_round(shape, cycle.filter(|cycle| cycle.len() > 1)?, edge);
            let from = shape.vertices_along(shape.ends(edge)[0], &path);
            Some(from.into_iter().zip(path).map(|hop| (hop, NONE)).collect())
        };
        let mut trips = Self { all: (0..).zip(shortest).filter_map(trip).collect(), rounds: 0 };

        // For each edge and direction, the messages that wait, each with the number of its hop.
        let mut queues = vec![VecDeque::new(); 2 * shape.edge_count()];
        let (mut busy, mut ready): (Vec<usize>, Vec<_>) =
            (Vec::new(), (0..trips.all.len()).map(|trip| (trip, 0)).collect());
        loop {
            for (trip, number) in ready.drain(..) {
                if let Some(&((from, edge), _)) = trips.all[trip].get(number) {
                    let lane = 2 * edge as usize + usize::from(shape.ends(edge)[0] != from);
                    busy.extend(queues[lane].is_empty().then_some(lane));
                    queues[lane].push_back((trip, number));
                }
            }
            if busy.is_empty() {
                return Some(trips);
            }
            trips.rounds += 1;
            for (trip, number) in busy.iter().filter_map(|&lane| queues[lane].pop_front()) {
                trips.all[trip][number].1 = trips.rounds;
                ready.push((trip, number + 1));
            }
            busy.retain(|&lane| !queues[lane].is_empty());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::generators::generate;
    use crate::graph::Random;
    use crate::graph::samples::random_multigraph;
    use crate::{Options, Run};

    #[test]
    fn every_message_arrives_by_the_rules_and_no_free_edge_is_kept_waiting() {
        let mut random = Random::new(4);
        for _ in 0..200 {
            let shape = random_multigraph(&mut random, 25, 3);
            let detours = Detours::fundamental(&shape).unwrap();
            let Trips { all, rounds } = detours.trips(&shape).unwrap();
            let senders =
                shape.edges().filter(|&edge| !shape.is_loop(edge) && detours.cycles.concat().contains(&edge));
            assert_eq!(senders.clone().count(), all.len());
            for (edge, trip) in senders.zip(all) {
                let follow = |at, &((from, hop), _): &(Hop, u32)| {
                    (at == from && hop != edge && shape.ends(hop).contains(&at))
                        .then(|| shape.opposite(hop, at))
                };
                assert_eq!(trip.iter().try_fold(shape.ends(edge)[0], follow), Some(shape.ends(edge)[1]));
                assert!(trip.is_sorted_by(|a, b| a.1 < b.1));
            }
            assert_eq!(all.iter().flatten().map(|hop| hop.1).max().unwrap_or(0), *rounds);
            for Traffic { mut moving, queues, .. } in
                (1..=*rounds).filter_map(|round| detours.traffic(&shape, round))
            {
                moving.sort_unstable();
                assert!(moving.is_sorted_by(|a, b| a < b) && queues.keys().all(|hop| moving.contains(hop)));
            }
        }
    }

    #[test]
    fn a_good_cover_of_a_grid_is_ten_times_quicker_than_fundamental_cycles() {
        let graph = generate("grid", &Options::new().with("rows", 16).with("columns", 16)).unwrap();
        let cycles =
            Run::new(&graph, "best-cover", &Options::new()).unwrap().finish().cycles.clone().unwrap();
        let [plain, good] = [Detours::fundamental(graph.shape()).unwrap(), Detours::new(cycles)]
            .map(|each| each.rounds(graph.shape()).0);
        assert!(10 * good < plain, "{good} against {plain}");
    }

    #[test]
    fn a_message_goes_round_or_says_why_not() {
        let edges = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 3)].map(|(u, v)| (u, v, 1.0));
        let graph = Graph::new(["a", "b", "c", "d"], edges).unwrap();
        let verdict = |failed: &[EdgeId]| Detours::new(vec![vec![0, 1, 2], vec![4]]).verdict(&graph, failed);
        assert_eq!(verdict(&[0]), "The message for a–b goes round by a–c–b, over 2 edges.");
        assert!(verdict(&[1, 0]).contains("another failed edge") && verdict(&[3]).contains("bridge"));
        assert!(verdict(&[4]).contains("loop"));
    }
}
