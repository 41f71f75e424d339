//! The links that could be added to a network, at their lengths.

use super::generate::unordered;
use super::{AS_ON_A_MAP, Coordinates, Error, Graph, Parts, SharedSort, VertexId};
use crate::words;
use rustc_hash::FxHashSet;
use std::collections::{BinaryHeap, VecDeque};

const EARTH_RADIUS: f64 = 6371.0;
const MOST_CANDIDATES: usize = 5_000_000;

/// In the plane, or on the unit sphere.
type Place = [f64; 3];

fn squared_distance(from: Place, to: Place) -> f64 {
    (0..3).map(|axis| (from[axis] - to[axis]) * (from[axis] - to[axis])).sum()
}

/// Where each vertex is taken to be.
struct Sites {
    /// Empty if the graph has no positions.
    places: Vec<Place>,
    is_globe: bool,
    /// How many vertices have no position of their own.
    estimated: usize,
}

impl Sites {
    pub fn of(graph: &Graph) -> Self {
        let (shape, is_globe) = (graph.shape(), graph.coordinates() == Coordinates::Geographic);
        let lift = |[x, y]: [f64; 2]| match [x, y].map(|degrees| libm::sincos(degrees.to_radians())) {
            [(east, ahead), (up, flat)] if is_globe => [ahead * flat, east * flat, up],
            _ => [x, y, 0.0],
        };
        let mean = |places: &mut dyn Iterator<Item = Place>| {
            let first = places.next()?;
            // Offsets from the first keep a vertex with one neighbour at exactly that place.
            let (offset, count) = places.fold(([0.0; 3], 1.0), |(sum, count): (Place, f64), place| {
                ([0, 1, 2].map(|axis| sum[axis] + place[axis] - first[axis]), count + 1.0)
            });
            let middle = [0, 1, 2].map(|axis| first[axis] + offset[axis] / count);
            let length = squared_distance(middle, [0.0; 3]).sqrt();
            Some(if is_globe && middle != first && length > 0.0 {
                middle.map(|each| each / length)
            } else {
                middle
            })
        };
        let mut places: Vec<Option<Place>> =
            shape.vertices().map(|vertex| graph.position(vertex).map(lift)).collect();
        let estimated = places.iter().filter(|place| place.is_none()).count();
        let Some(centre) = mean(&mut places.iter().flatten().copied()) else {
            return Self { places: Vec::new(), is_globe, estimated };
        };
        let mut placed: VecDeque<_> =
            shape.vertices().filter(|&vertex| places[vertex as usize].is_some()).collect();
        while let Some(vertex) = placed.pop_front() {
            for next in shape.incidences(vertex).iter().map(|each| each.neighbour) {
                if places[next as usize].is_none() {
                    let around = shape.incidences(next).iter();
                    places[next as usize] =
                        mean(&mut around.filter_map(|each| places[each.neighbour as usize]));
                    placed.push_back(next);
                }
            }
        }
        Self {
            places: places.into_iter().map(|place| place.unwrap_or(centre)).collect(),
            is_globe,
            estimated,
        }
    }

    pub fn distance(&self, [u, v]: [VertexId; 2]) -> f64 {
        if self.places.is_empty() {
            return 1.0;
        }
        let [from, to] = [u, v].map(|end| self.places[end as usize]);
        let chord = squared_distance(from, to).sqrt();
        match self.is_globe {
            true => {
                2.0 * EARTH_RADIUS * libm::atan2(chord, squared_distance(from, to.map(|each| -each)).sqrt())
            }
            false => chord,
        }
    }

    /// Each vertex with its `count` nearest. Without places, those are the next in the graph's order.
    fn nearest(&self, size: usize, count: usize) -> Vec<[VertexId; 2]> {
        let mut order: Vec<VertexId> = (0..size as VertexId).collect();
        if self.places.is_empty() {
            let next = |vertex: VertexId| {
                (1..=count).map(move |gap| [vertex, ((vertex as usize + gap) % size) as VertexId])
            };
            return order.into_iter().flat_map(next).collect();
        }
        let spread = |axis: usize| {
            let values = || self.places.iter().map(|place| place[axis]);
            values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
        };
        let axis = (0..3).fold(0, |widest, axis| if spread(axis) > spread(widest) { axis } else { widest });
        order
            .shared_sort_by(|&a, &b| self.places[a as usize][axis].total_cmp(&self.places[b as usize][axis]));
        let mut pairs = Vec::new();
        for (index, &vertex) in order.iter().enumerate() {
            let (place, mut held) = (self.places[vertex as usize], BinaryHeap::<(u64, VertexId)>::new());
            let sides: [&mut dyn Iterator<Item = &VertexId>; 2] =
                [&mut order[..index].iter().rev(), &mut order[index + 1..].iter()];
            for side in sides {
                for &other in side {
                    // Distances are not negative, so their bits compare as they do.
                    let (there, farthest) =
                        (self.places[other as usize], held.peek().map_or(0, |each| each.0));
                    if held.len() == count
                        && ((there[axis] - place[axis]) * (there[axis] - place[axis])).to_bits() > farthest
                    {
                        break;
                    }
                    held.push((squared_distance(place, there).to_bits(), other));
                    if held.len() > count {
                        held.pop();
                    }
                }
            }
            pairs.extend(held.into_iter().map(|(_, other)| [vertex, other]));
        }
        pairs
    }

    fn notes(&self) -> Vec<String> {
        if self.places.is_empty() {
            return vec!["No vertex has a position, so every link counts as 1, and the nearest vertices are the next in order.".to_owned()];
        }
        let measure = match self.is_globe {
            true => format!("great-circle distances in km{AS_ON_A_MAP}"),
            false => "straight-line distances".to_owned(),
        };
        let estimated = (self.estimated > 0).then(|| {
            format!(
                "{} {} no position. Each such vertex is taken to lie amid its neighbours, or failing that amid all the others.",
                words::count(self.estimated, "vertex"),
                words::agree(self.estimated, "has", "have")
            )
        });
        let distinct: FxHashSet<[u64; 3]> = self.places.iter().map(|place| place.map(f64::to_bits)).collect();
        let shared = (distinct.len() < self.places.len())
            .then(|| "Some vertices lie at the same place, so a link between them has length 0.".to_owned());
        [format!("Lengths are {measure}.")].into_iter().chain(estimated).chain(shared).collect()
    }
}

impl Graph {
    /// This graph's edges in their order, and then one for each pair of vertices that are not adjacent. With `nearest`,
    /// a pair counts only if one of them is among so many nearest vertices of the other.
    ///
    /// Every weight is the distance: in great-circle kilometres if the positions are degrees, and else Euclidean.
    /// A vertex without a position is taken to lie amid its neighbours, and [`Graph::notes`] says so.
    ///
    /// ```
    /// use cyclescope::{Graph, Options, ParseOptions, Run};
    ///
    /// let sites = Graph::parse("name,x,y\na,0,0\nb,3,0\nc,0,4", &ParseOptions::default())?;
    /// let nothing_built = Options::new().with("existing", Vec::<u32>::new());
    /// let mut run = Run::new(&sites.with_candidates(None)?, "best-design", &nothing_built)?;
    /// assert_eq!(run.finish().weight, Some(12.0));
    /// # Ok::<(), cyclescope::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `nearest` is 0, or there would be over 5 million candidates.
    pub fn with_candidates(&self, nearest: Option<usize>) -> Result<Self, Error> {
        self.with_pairs(nearest, &[]).map(Self::from_parts)
    }

    /// As [`Self::with_candidates`], where the `wanted` pairs count however far apart they are.
    pub(crate) fn with_pairs(
        &self,
        nearest: Option<usize>,
        wanted: &[[VertexId; 2]],
    ) -> Result<Parts, Error> {
        let size = self.vertex_count();
        if nearest == Some(0) {
            return Err(Error::Options("The option nearest must be a whole number from 1.".to_owned()));
        }
        let nearest = nearest.filter(|&count| count < size.saturating_sub(1));
        let count = size as u64 * nearest.map_or(size as u64 / 2, |count| count as u64);
        if count > MOST_CANDIDATES as u64 {
            return Err(Error::Options(format!(
                "With {} there would be over {}. Set nearest to at most {}.",
                words::count(size, "vertex"),
                words::count(MOST_CANDIDATES, "candidate"),
                MOST_CANDIDATES / size
            )));
        }
        let (sites, mut parts) = (Sites::of(self), self.to_parts());
        let mut pairs: Vec<[VertexId; 2]> = match nearest {
            Some(count) => sites.nearest(size, count).into_iter().map(unordered).collect(),
            None => {
                self.shape().vertices().flat_map(|u| (u + 1..size as VertexId).map(move |v| [u, v])).collect()
            }
        };
        pairs.extend(wanted.iter().copied().filter(|[u, v]| u != v).map(unordered));
        pairs.sort_unstable();
        pairs.dedup();
        let adjacent: FxHashSet<[VertexId; 2]> = parts.ends.iter().copied().map(unordered).collect();
        parts.ends.extend(pairs.into_iter().filter(|pair| !adjacent.contains(pair)));
        let weights = parts.ends.iter().map(|&ends| sites.distance(ends)).collect();
        Ok(Parts { weights, notes: sites.notes(), statuses: Vec::new(), choices: Vec::new(), ..parts })
    }
}
