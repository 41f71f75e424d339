//! Thin lines and dots, drawn straight into pixels. A canvas spends more on starting each than on drawing it.

use super::curve::{Curve, Pixel};
use super::shape::{Color, Pen, Shape};

/// The widest line and dot, in device pixels. The square ends of a wider line would show.
const WIDEST: f64 = 4.5;
const WIDEST_DOT: f64 = 12.0;
/// Round the picture, so that a line which is cut at its rim stays inside the buffer.
pub(crate) const MARGIN: usize = 8;
/// A hairline of less strength than this shows no steps, so it is not smoothed.
const FAINT: u32 = 24;
/// A byte for each channel, with a byte of room above it.
const CHANNELS: u64 = 0x00ff_00ff_00ff_00ff;

fn spread(pixel: u32) -> u64 {
    (u64::from(pixel) << 24 | u64::from(pixel)) & CHANNELS
}

#[derive(Clone, Copy)]
struct Ink {
    channels: u64,
    /// From 0 to 256.
    strength: u32,
}

impl Ink {
    fn new(Color { rgb: [red, green, blue], alpha }: Color) -> Self {
        let channels = spread(u32::from_le_bytes([red, green, blue, u8::MAX]));
        Self { channels, strength: (256.0 * alpha.min(1.0) + 0.5) as u32 }
    }

    /// `covered` is the part of the pixel, from 0 to 256.
    #[inline(always)]
    fn blend(self, pixel: &mut [u8; 4], covered: u32) {
        let share = u64::from((self.strength * covered + 128) >> 8);
        let mixed = spread(u32::from_le_bytes(*pixel)) * (256 - share) + self.channels * share;
        let rounded = (mixed + 0x0080_0080_0080_0080) >> 8 & CHANNELS;
        *pixel = ((rounded >> 24 | rounded) as u32).to_le_bytes();
    }
}

#[derive(Default)]
pub(crate) struct Raster {
    /// Red, green, blue and alpha, row by row, with the margin. While drawing, colours are multiplied by alpha.
    pixels: Vec<[u8; 4]>,
    size: [usize; 2],
    density: f64,
    is_opaque: bool,
}

impl Raster {
    /// Fills it with `paper` or nothing, at a `size` in device pixels, `density` of which make one of a shape's.
    pub fn reset(&mut self, size: [usize; 2], density: f64, paper: Option<Color>) {
        let blank = paper.map_or([0; 4], |Color { rgb: [red, green, blue], .. }| [red, green, blue, u8::MAX]);
        self.is_opaque = paper.is_some();
        (self.size, self.density) = (size.map(|side| side + 2 * MARGIN), density);
        self.pixels.clear();
        self.pixels.resize(self.size[0] * self.size[1], blank);
    }

    /// The lines or dots in `shape`, if they are fine enough to be drawn here.
    pub fn marks_in(shape: &Shape, density: f64) -> Option<usize> {
        match shape {
            Shape::Strokes { curves, pen } if pen.width * density <= WIDEST => Some(curves.len()),
            Shape::Discs { discs, outline: None, .. } => {
                discs.iter().all(|disc| 2.0 * disc.1 * density <= WIDEST_DOT).then_some(discs.len())
            }
            _ => None,
        }
    }

    /// For a shape that has `marks_in` it.
    pub fn draw(&mut self, shape: &Shape) {
        match shape {
            Shape::Strokes { curves, pen } => self.stroke(curves, pen.scaled(self.density)),
            Shape::Discs { discs, fill, .. } => {
                let ink = Ink::new(*fill);
                discs.iter().for_each(|&(at, radius)| self.dot(self.place(at), radius * self.density, ink));
            }
            _ => {}
        }
    }

    /// The pixels as a canvas takes them, and how many make a row. Nothing more can be drawn.
    pub fn finish(&mut self) -> (&[u8], usize) {
        let factors: [u32; 256] = std::array::from_fn(|alpha| (255 << 16) / alpha.max(1) as u32);
        let translucent = if self.is_opaque { &mut [] } else { &mut self.pixels[..] };
        for pixel in translucent.iter_mut().filter(|pixel| pixel[3] != 0) {
            let factor = factors[usize::from(pixel[3])];
            pixel[..3]
                .iter_mut()
                .for_each(|channel| *channel = ((u32::from(*channel) * factor + 0x8000) >> 16) as u8);
        }
        (self.pixels.as_flattened(), self.size[0])
    }

    fn place(&self, point: Pixel) -> [f64; 2] {
        [point.x, point.y].map(|coordinate| coordinate * self.density + MARGIN as f64)
    }

    fn stroke(&mut self, curves: &[Curve], mut pen: Pen) {
        // Thin dashes in a crowd show no pattern, and a solid hairline is quicker.
        if pen.width <= 1.5 * self.density {
            let inked = pen.dash.map_or(1.0, |[dash, gap]| (dash + pen.width) / (dash + gap));
            pen = Pen::solid(pen.color.faded(inked.min(1.0) * pen.width.min(1.0)), 1.0);
        }
        let ink = Ink::new(pen.color);
        for curve in curves {
            match *curve {
                Curve::Line([from, to]) => self.line([self.place(from), self.place(to)], &pen, ink),
                Curve::Cubic([from, a, b, to]) => {
                    // So many chords stray by about half a pixel.
                    let bend = (from + b - a * 2.0).length().max((a + to - b * 2.0).length());
                    let (chords, mut last) = (((1.5 * bend * self.density).sqrt() as u32).min(40) + 1, from);
                    for index in 1..=chords {
                        let next = curve.at(f64::from(index) / f64::from(chords));
                        self.line([self.place(last), self.place(next)], &pen, ink);
                        last = next;
                    }
                }
            }
        }
    }

    /// Goes along the line's longer axis, and in each column inks the stretch that it covers.
    fn line(&mut self, ends: [[f64; 2]; 2], pen: &Pen, ink: Ink) {
        let is_steep = (ends[1][1] - ends[0][1]).abs() > (ends[1][0] - ends[0][0]).abs();
        let (along, across) = (usize::from(is_steep), usize::from(!is_steep));
        let [from, to] = if ends[0][along] <= ends[1][along] { ends } else { [ends[1], ends[0]] };
        let slope = (to[across] - from[across]) / (to[along] - from[along]);
        let height_at = |column: f64| from[across] + slope * (column - from[along]);
        let Some([first, end]) = self.columns_in_view([from[along], to[along]], along, height_at) else {
            return;
        };

        let [forwards, sideways] = [along, across].map(|axis| [1, self.size[0]][axis]);
        // Heights are in 65,536ths of a pixel.
        let fixed = |height: f64| (height * 65536.0) as i32;
        let (mut middle, rise) = (fixed(height_at(first as f64 + 0.5)), fixed(slope));
        let pixels = &mut self.pixels[..];
        if pen.width <= 1.0 && ink.strength < FAINT {
            for column in first..end {
                ink.blend(&mut pixels[column * forwards + (middle >> 16) as usize * sideways], 256);
                middle += rise;
            }
            return;
        }
        if pen.width <= 1.0 {
            for column in first..end {
                let top = (middle - 0x8000) as u32;
                let (index, share) = (column * forwards + (top >> 16) as usize * sideways, top >> 8 & 0xff);
                ink.blend(&mut pixels[index], 256 - share);
                ink.blend(&mut pixels[index + sideways], share);
                middle += rise;
            }
            return;
        }
        let stretch = (1.0 + slope * slope).sqrt();
        let half = fixed(pen.width * stretch / 2.0);
        let is_inked = |column: usize| {
            pen.dash.is_none_or(|[dash, gap]| {
                let laps = (column as f64 + 0.5 - from[along]) * stretch / (dash + gap);
                (laps - laps.floor()) * (dash + gap) < dash + 0.8 * pen.width
            })
        };
        for column in first..end {
            let [top, bottom] = [middle - half, middle + half].map(|edge| edge as u32 >> 8);
            for row in (top >> 8..=bottom >> 8).take_while(|_| is_inked(column)) {
                let covered = bottom.min((row + 1) << 8) - top.max(row << 8);
                ink.blend(&mut pixels[column * forwards + row as usize * sideways], covered);
            }
            middle += rise;
        }
    }

    /// Those of the columns in `span` at which a line is in the picture, or less than half the margin from it.
    fn columns_in_view(
        &self,
        span: [f64; 2],
        along: usize,
        height_at: impl Fn(f64) -> f64,
    ) -> Option<[usize; 2]> {
        let rim = MARGIN as f64 / 2.0;
        let [right, bottom] = [along, 1 - along].map(|axis| self.size[axis] as f64 - rim);
        let within = |value: f64, [least, most]: [f64; 2]| {
            if value < least {
                least
            } else if value > most {
                most
            } else {
                value
            }
        };
        let span = span.map(|end| within(end, [rim, right]));
        let heights = span.map(&height_at);
        let cut = heights.map(|height| within(height, [rim, bottom]));
        let [first, end] = match cut == heights {
            true => span,
            false => cut.map(|height| {
                within(
                    span[0] + (span[1] - span[0]) * (height - heights[0]) / (heights[1] - heights[0]),
                    span,
                )
            }),
        }
        .map(|end| (end + 0.5) as usize);
        // This also turns away a line that has no length, or whose ends are no numbers.
        let is_inside = |column: usize| (rim - 0.6..bottom + 0.6).contains(&height_at(column as f64 + 0.5));
        (first < end && is_inside(first) && is_inside(end - 1)).then_some([first, end])
    }

    fn dot(&mut self, [x, y]: [f64; 2], radius: f64, ink: Ink) {
        let reach = |middle: f64, side: usize| {
            (middle - radius) as usize..((middle + radius + 1.0) as usize).min(side)
        };
        for row in reach(y, self.size[1]) {
            for column in reach(x, self.size[0]) {
                let distance = Pixel::new(column as f64 + 0.5 - x, row as f64 + 0.5 - y).length();
                let covered = (256.0 * (radius + 0.5 - distance)) as u32;
                ink.blend(&mut self.pixels[row * self.size[0] + column], covered.min(256));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;

    const BLUE: Color = Color::hex(0x2060c0);

    /// The middle and the colour of each pixel that has any.
    fn inked(shape: &Shape, density: f64) -> Vec<(Pixel, [u8; 4])> {
        let mut raster = Raster::default();
        raster.reset([120, 90].map(|side| side * density as usize), density, None);
        assert!(Raster::marks_in(shape, density).is_some());
        raster.draw(shape);
        let (bytes, width) = raster.finish();
        let middle = |index: usize| (index as f64 + 0.5 - MARGIN as f64) / density;
        let pixels = bytes.as_chunks().0.iter().enumerate().filter(|(_, pixel)| pixel[3] > 0);
        pixels
            .map(|(index, &pixel)| (Pixel::new(middle(index % width), middle(index / width)), pixel))
            .collect()
    }

    fn area(pixels: &[(Pixel, [u8; 4])]) -> f64 {
        pixels.iter().map(|(_, pixel)| f64::from(pixel[3]) / 255.0).sum()
    }

    #[test]
    fn a_stroke_inks_its_own_area_in_its_own_colour() {
        let mut random = Random::new(1);
        for _ in 0..100 {
            let way = Pixel::polar(35.0, 7.0 * random.fraction());
            let [from, to] = [way, way * -1.0].map(|way| Pixel::new(60.0, 45.0) + way);
            for (width, density, bulge) in [(2.0, 1.0, 0.0), (4.5, 1.0, 6.0), (2.2, 2.0, 6.0)] {
                let curve = Curve::arc(from, to, bulge);
                let pixels =
                    inked(&Shape::Strokes { curves: vec![curve], pen: Pen::solid(BLUE, width) }, density);
                assert!(pixels.iter().all(|&(at, _)| curve.distance_to(at) < 0.8 * width + 1.2));
                assert!((area(&pixels) / (70.0 * width * density * density) - 1.0).abs() < 0.06);
                let mut solid = pixels.iter().filter(|(_, pixel)| pixel[3] > 200);
                assert!(solid.all(|(_, pixel)| (0..3).all(|at| pixel[at].abs_diff(BLUE.rgb[at]) <= 2)));
            }
        }
    }

    #[test]
    fn hairlines_dashes_and_dots_have_their_weight() {
        let across = |pen| Shape::Strokes {
            curves: vec![Curve::Line([10.0, 110.0].map(|x| Pixel::new(x, 40.3)))],
            pen,
        };
        let dot = Shape::Discs { discs: vec![(Pixel::new(30.2, 30.7), 4.0)], fill: BLUE, outline: None };
        for (shape, expected) in [
            (across(Pen::solid(BLUE.faded(0.5), 0.5)), 25.0),
            (across(Pen::solid(BLUE, 2.5).dashed(3.0, 7.0)), 125.0),
            (dot, 50.3),
        ] {
            assert!((area(&inked(&shape, 1.0)) - expected).abs() < 1.5, "{shape:?}");
        }
    }

    #[test]
    fn a_line_is_cut_at_the_rim_however_far_it_reaches() {
        let mut random = Random::new(2);
        for round in 0..3000 {
            let reach = [100.0, 1e4, 1e9][round % 3];
            let through = Pixel::new(160.0 * random.fraction() - 20.0, 130.0 * random.fraction() - 20.0);
            let way = Pixel::polar(reach, f64::from(random.below(48)) * std::f64::consts::TAU / 48.0);
            let (line, width) = (Curve::Line([through + way, through - way]), [1.0, 4.5][round % 2]);
            let pixels = inked(&Shape::Strokes { curves: vec![line], pen: Pen::solid(BLUE, width) }, 1.0);
            let is_inside = (0.0..120.0).contains(&through.x) && (0.0..90.0).contains(&through.y);
            assert!(!is_inside || pixels.iter().any(|&(at, _)| (at - through).length() < 2.0));
            assert!(pixels.iter().all(|&(at, _)| line.distance_to(at) < 4.5));
        }
        let nowhere =
            [f64::NAN, f64::INFINITY, 5.0].map(|x| Curve::Line([Pixel::new(x, 5.0), Pixel::new(5.0, 5.0)]));
        inked(&Shape::Strokes { curves: nowhere.to_vec(), pen: Pen::solid(BLUE, 3.0) }, 1.0);
    }
}
