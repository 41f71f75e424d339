use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Mul, Sub};

/// The plane in which a graph is laid out. y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct World;

/// A point, or the offset between two. `Space` keeps world and screen coordinates from being mixed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point<Space = World> {
    pub x: f64,
    pub y: f64,
    space: PhantomData<Space>,
}

impl<Space: Copy> Point<Space> {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y, space: PhantomData }
    }

    pub fn polar(radius: f64, angle: f64) -> Self {
        Self::new(radius * libm::cos(angle), radius * libm::sin(angle))
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The same direction at length 1; upwards if there is none.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-12 { self * length.recip() } else { Self::new(0.0, -1.0) }
    }

    /// Turned by a right angle.
    pub fn normal(self) -> Self {
        Self::new(self.y, -self.x)
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        self * (1.0 - share) + other * share
    }

    pub fn mean(points: impl IntoIterator<Item = Self>) -> Self {
        let (sum, count) =
            points.into_iter().fold((Self::new(0.0, 0.0), 0.0), |(sum, n), each| (sum + each, n + 1.0));
        sum * f64::max(count, 1.0).recip()
    }
}

impl<Space: Copy> Add for Point<Space> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl<Space: Copy> AddAssign for Point<Space> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<Space: Copy> Sub for Point<Space> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl<Space: Copy> Mul<f64> for Point<Space> {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// In wasm, `f64::min` and `f64::max` are calls, which a frame would make several of for each edge.
fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

fn greater(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect<Space = World> {
    pub centre: Point<Space>,
    pub width: f64,
    pub height: f64,
}

impl<Space: Copy> Rect<Space> {
    /// The least rectangle that holds `points`; a point at the origin if there are none.
    pub fn around(points: impl IntoIterator<Item = Point<Space>>) -> Self {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or(Point::new(0.0, 0.0));
        let (low, high) = points.fold((first, first), |(low, high), each| {
            (
                Point::new(lesser(low.x, each.x), lesser(low.y, each.y)),
                Point::new(greater(high.x, each.x), greater(high.y, each.y)),
            )
        });
        Self { centre: low.towards(high, 0.5), width: high.x - low.x, height: high.y - low.y }
    }

    pub fn square(centre: Point<Space>, side: f64) -> Self {
        Self { centre, width: side, height: side }
    }

    pub fn top_left(&self) -> Point<Space> {
        self.centre - Point::new(self.width, self.height) * 0.5
    }

    pub fn longer_side(&self) -> f64 {
        greater(self.width, self.height)
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { width: self.width + 2.0 * margin, height: self.height + 2.0 * margin, ..self }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let apart = self.centre - other.centre;
        2.0 * apart.x.abs() <= self.width + other.width && 2.0 * apart.y.abs() <= self.height + other.height
    }

    pub fn encloses(&self, other: &Self) -> bool {
        let apart = self.centre - other.centre;
        2.0 * apart.x.abs() <= self.width - other.width && 2.0 * apart.y.abs() <= self.height - other.height
    }
}
