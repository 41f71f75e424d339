//! Finds the vertices' positions among their attributes.

use crate::formats::messages::quoted;
use crate::formats::read::cells::number;
use crate::formats::read::text::is_any_of;
use crate::graph::{AS_ON_A_MAP, Coordinates, VertexId};
use crate::words;

/// Where in the file a position comes from. The one that places most vertices wins, then the first.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Degrees,
    Plain,
    Drawing,
}

const ATTRIBUTES: [(&[&str], Origin, usize); 4] = [
    (&["lon", "long", "lng", "longitude"], Origin::Degrees, 0),
    (&["lat", "latitude"], Origin::Degrees, 1),
    (&["x"], Origin::Plain, 0),
    (&["y"], Origin::Plain, 1),
];

/// The kind of position and the axis that an attribute's name stands for.
pub fn coordinate_of(name: &str) -> Option<(Origin, usize)> {
    ATTRIBUTES.iter().find(|(names, ..)| is_any_of(name, names)).map(|&(_, origin, axis)| (origin, axis))
}

pub fn is_coordinate_name(name: &str) -> bool {
    coordinate_of(name).is_some()
}

#[derive(Default)]
struct Candidate {
    /// The two attributes, as the file spells them.
    names: [String; 2],
    values: Vec<[Option<f64>; 2]>,
}

impl Candidate {
    fn positions(&self) -> impl Iterator<Item = Option<[f64; 2]>> {
        self.values.iter().map(|&[x, y]| Some([x?, y?]))
    }
}

#[derive(Default)]
pub struct Positions([Candidate; 3]);

impl Positions {
    pub fn offer_attribute(&mut self, vertex: VertexId, name: &str, value: &str) {
        if let Some((origin, axis)) = coordinate_of(name) {
            self.offer(vertex, origin, axis, name, value);
        }
    }

    pub fn offer_pair<'a>(
        &mut self,
        vertex: VertexId,
        origin: Origin,
        names: [&str; 2],
        values: impl Iterator<Item = &'a str>,
    ) {
        for (axis, (name, value)) in names.into_iter().zip(values).enumerate() {
            self.offer(vertex, origin, axis, name, value);
        }
    }

    /// A coordinate that is not a finite number leaves its vertex without a position.
    pub fn offer(&mut self, vertex: VertexId, origin: Origin, axis: usize, name: &str, value: &str) {
        let Candidate { names, values } = &mut self.0[origin as usize];
        if names[axis].is_empty() {
            names[axis] = name.to_owned();
        }
        values.resize(values.len().max(vertex as usize + 1), [None; 2]);
        values[vertex as usize][axis] = number(value.trim()).filter(|value| value.is_finite());
    }

    pub fn finish(
        self,
        vertex_count: usize,
        notes: &mut Vec<String>,
    ) -> (Vec<Option<[f64; 2]>>, Coordinates) {
        let (mut origin, mut placed) = (Origin::Degrees, 0);
        for other in [Origin::Degrees, Origin::Plain, Origin::Drawing] {
            let count = self.0[other as usize].positions().flatten().count();
            if count > placed {
                (origin, placed) = (other, count);
            }
        }
        let candidate = &self.0[origin as usize];
        let mut positions: Vec<_> = candidate.positions().collect();
        positions.resize(vertex_count, None);
        if placed == 0 {
            notes.extend((vertex_count > 0).then(|| "The file gives no positions.".to_owned()));
            return (positions, Coordinates::default());
        }

        let [x, y] = candidate.names.each_ref().map(|name| quoted(name));
        let names = if x == y { x } else { format!("{x} and {y}") };
        let on_earth = positions.iter().flatten().all(|[x, y]| x.abs() <= 180.0 && y.abs() <= 90.0);
        let (coordinates, source) = match origin {
            Origin::Degrees if on_earth => (Coordinates::Geographic, format!("{names}{AS_ON_A_MAP}")),
            Origin::Degrees => (
                Coordinates::Cartesian,
                format!("{names}, as points in the plane: they are too large for degrees"),
            ),
            Origin::Plain => (Coordinates::Cartesian, names),
            Origin::Drawing => (Coordinates::Screen, format!("the drawing's {names}")),
        };
        notes.push(format!("Positions come from {source}."));
        let missing = vertex_count - placed;
        if missing > 0 {
            let verb = words::agree(missing, "has", "have");
            notes.push(format!("{} {verb} no position.", words::count(missing, "vertex")));
        }
        (positions, coordinates)
    }
}
