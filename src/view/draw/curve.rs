use crate::view::layout::{Point, Rect};

/// CSS pixels from the top left corner of the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Screen;

pub(crate) type Pixel = Point<Screen>;

/// Every edge is one of these, so that any edge can be morphed into any other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Curve {
    Line([Pixel; 2]),
    Cubic([Pixel; 4]),
}

impl Curve {
    /// Far outside any picture.
    pub const NOWHERE: Self = Self::Line([Pixel::new(-1e5, -1e5); 2]);

    /// An arc whose middle lies `bulge` pixels to the side of the straight line.
    pub fn arc(from: Pixel, to: Pixel, bulge: f64) -> Self {
        if bulge == 0.0 {
            return Self::Line([from, to]);
        }
        let side = (to - from).unit().normal() * (bulge * 4.0 / 3.0);
        Self::Cubic([from, from.towards(to, 0.28) + side, from.towards(to, 0.72) + side, to])
    }

    /// A loop that reaches about `size` pixels from `at`, in the unit `direction`.
    pub fn teardrop(at: Pixel, direction: Pixel, size: f64) -> Self {
        let (tip, side) = (at + direction * (1.35 * size), direction.normal() * (1.05 * size));
        Self::Cubic([at, tip + side, tip - side, at])
    }

    fn controls(&self) -> [Pixel; 4] {
        match *self {
            Self::Line([from, to]) => [from, from.towards(to, 1.0 / 3.0), from.towards(to, 2.0 / 3.0), to],
            Self::Cubic(controls) => controls,
        }
    }

    /// De Casteljau's construction with a separate parameter for each of its three rounds.
    fn blossom(&self, [r, s, t]: [f64; 3]) -> Pixel {
        let [a, b, c, d] = self.controls();
        let [ab, bc, cd] = [a.towards(b, r), b.towards(c, r), c.towards(d, r)];
        ab.towards(bc, s).towards(bc.towards(cd, s), t)
    }

    pub fn at(&self, t: f64) -> Pixel {
        self.blossom([t; 3])
    }

    /// The stretch between two parameters, which runs backwards if `to` is the lesser.
    pub fn part(&self, from: f64, to: f64) -> Self {
        match self {
            Self::Line(_) => Self::Line([self.at(from), self.at(to)]),
            Self::Cubic(_) => {
                Self::Cubic([[from; 3], [from, from, to], [from, to, to], [to; 3]].map(|t| self.blossom(t)))
            }
        }
    }

    pub fn morph(&self, other: &Self, share: f64) -> Self {
        let (mine, theirs) = (self.controls(), other.controls());
        Self::Cubic(std::array::from_fn(|index| mine[index].towards(theirs[index], share)))
    }

    pub fn map(&self, transform: impl Fn(Pixel) -> Pixel) -> Self {
        match self {
            Self::Line(ends) => Self::Line(ends.map(transform)),
            Self::Cubic(controls) => Self::Cubic(controls.map(transform)),
        }
    }

    pub fn bounds(&self) -> Rect<Screen> {
        match *self {
            Self::Line(ends) => Rect::around(ends),
            Self::Cubic(controls) => Rect::around(controls),
        }
    }

    pub fn distance_to(&self, point: Pixel) -> f64 {
        const CHORDS: u32 = 16;
        match *self {
            Self::Line([from, to]) => {
                let share = (point - from).dot(to - from) / (to - from).dot(to - from).max(1e-9);
                (from.towards(to, share.clamp(0.0, 1.0)) - point).length()
            }
            Self::Cubic(_) => {
                let chord = |index: u32| {
                    Self::Line([index, index + 1].map(|end| self.at(f64::from(end) / f64::from(CHORDS))))
                };
                (0..CHORDS).map(|index| chord(index).distance_to(point)).fold(f64::INFINITY, f64::min)
            }
        }
    }
}

/// The first `share` of a chain of curves.
pub(crate) fn traced(curves: &[Curve], share: f64) -> Vec<Curve> {
    let reach = share * curves.len() as f64;
    let begun = curves.iter().enumerate().take_while(|(index, _)| (*index as f64) < reach);
    begun.map(|(index, curve)| curve.part(0.0, (reach - index as f64).min(1.0))).collect()
}
