//! Vertices gathered into the nested blocks of a recursion.
//!
//! The block being worked on fills most of the picture. Its siblings, and those of its ancestors, wait
//! in one column for each level, so that a walk which leaves the block can still be seen whole.

use super::{Point, Rect, sunflower_seeds};
use crate::view::scene::{BlockId, BlockTree};
use std::f64::consts::{PI, TAU};

/// A block of more vertices than this is filled, where a smaller one is a ring.
const LARGEST_RING: usize = 26;
/// Up to this many vertices of one half stand on an arc, where no edge passes through another vertex.
const LARGEST_ARC: usize = 12;
/// The most of the picture's length that one column, and all columns together, may take.
const COLUMN_SHARE: f64 = 0.16;
const SHELF_SHARE: f64 = 0.32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Standing {
    /// The block being worked on.
    Focus,
    /// A part of the focus, or any block in an overview.
    Lit,
    Waiting,
    /// The empty place in a column that a block on the way to the focus came from.
    Vacated,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub block: BlockId,
    pub bounds: Rect,
    /// The radius of its corners, as a share of its shorter side.
    pub roundness: f64,
    pub standing: Standing,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Slot {
    pub point: Point,
    /// About how far away the next vertex is.
    pub room: f64,
    pub is_lit: bool,
}

pub(crate) struct Arrangement {
    pub slots: Vec<Slot>,
    /// Outer ones first.
    pub regions: Vec<Region>,
}

struct Arranger<'a> {
    tree: &'a BlockTree,
    position: usize,
    result: Arrangement,
}

/// Fills `area` with the blocks as they are after `position` steps, with `focus` enlarged.
pub(crate) fn arrange(tree: &BlockTree, position: usize, focus: BlockId, area: Rect) -> Arrangement {
    let slots = vec![Slot::default(); tree.get(0).vertices.len()];
    let mut arranger = Arranger { tree, position, result: Arrangement { slots, regions: Vec::new() } };
    let rest = arranger.shelve(&tree.lineage(focus), area);
    if focus == 0 {
        arranger.fill(focus, rest, None, Standing::Lit);
    } else {
        let bounds = Rect {
            width: rest.width.min(1.3 * rest.height),
            height: rest.height.min(1.3 * rest.width),
            ..rest
        };
        arranger.outline(focus, bounds, Standing::Focus);
        arranger.fill(focus, bounds.grown(-0.05 * bounds.longer_side()), None, Standing::Lit);
    }
    arranger.result
}

impl Arranger<'_> {
    /// Lines up the siblings of each block in `lineage`, and returns the part of `area` that is left.
    fn shelve(&mut self, lineage: &[BlockId], area: Rect) -> Rect {
        let is_wide = area.width >= area.height;
        let orient = |along: f64, across: f64| {
            if is_wide { Point::new(along, across) } else { Point::new(across, along) }
        };
        let (length, breadth) = (area.longer_side(), area.width.min(area.height));
        let mut used = 0.0;
        for &chosen in lineage {
            let siblings = self.tree.children(self.tree.get(chosen).parent, self.position);
            let pitch = breadth / siblings.len() as f64;
            let width = (length * COLUMN_SHARE.min(SHELF_SHARE / lineage.len() as f64)).min(pitch);
            for (row, block) in siblings.enumerate() {
                let centre = area.top_left() + orient(used + width / 2.0, pitch * (row as f64 + 0.5));
                let bounds = Rect::square(centre, 0.86 * width);
                if block == chosen {
                    self.outline(block, bounds, Standing::Vacated);
                } else {
                    self.place(block, bounds, None, Standing::Waiting);
                }
            }
            used += 1.05 * width;
        }
        let size = orient(length - used, breadth);
        Rect { centre: area.centre + orient(used / 2.0, 0.0), width: size.x, height: size.y }
    }

    /// A recursion that halves its blocks is laid out in boxes, since two discs waste most of the picture.
    fn is_binary(&self) -> bool {
        self.tree.get(0).children.len() == 2
    }

    fn outline(&mut self, block: BlockId, bounds: Rect, standing: Standing) {
        let is_box = self.is_binary() && matches!(standing, Standing::Focus | Standing::Lit);
        self.result.regions.push(Region {
            block,
            bounds,
            roundness: if is_box { 0.12 } else { 0.5 },
            standing,
        });
    }

    fn place(&mut self, block: BlockId, bounds: Rect, outwards: Option<Point>, standing: Standing) {
        self.outline(block, bounds, standing);
        let margin = if self.is_binary() { 0.07 } else { 0.03 } * bounds.width.min(bounds.height);
        self.fill(block, bounds.grown(-margin), outwards, standing);
    }

    /// Arranges a block's content in `bounds`. One of two halves has a direction `outwards`, away from
    /// the other. This recurses only as deep as the algorithm did.
    fn fill(&mut self, block: BlockId, bounds: Rect, outwards: Option<Point>, standing: Standing) {
        let children = self.tree.children(block, self.position);
        // Waiting blocks are small, so they are drawn without their inner walls.
        if children.is_empty() || standing == Standing::Waiting {
            match outwards.filter(|_| (2..=LARGEST_ARC).contains(&self.tree.get(block).vertices.len())) {
                Some(outwards) => self.seat_on_arc(block, bounds, outwards),
                None => self.slot(block, bounds, standing == Standing::Lit),
            }
        } else if self.is_binary() {
            let is_wide = bounds.width >= 0.8 * bounds.height;
            let (axis, shrink) = if is_wide {
                (Point::new(1.0, 0.0), (0.42, 1.0))
            } else {
                (Point::new(0.0, 1.0), (1.0, 0.45))
            };
            let half = Rect { width: shrink.0 * bounds.width, height: shrink.1 * bounds.height, ..bounds };
            let slack = (bounds.width - half.width + bounds.height - half.height) / 2.0;
            for (child, outwards) in children.zip([axis * -1.0, axis]) {
                self.place(
                    child,
                    Rect { centre: bounds.centre + outwards * slack, ..half },
                    Some(outwards),
                    standing,
                );
            }
        } else {
            let (radius, centres) = ring_of_discs(children.len(), bounds);
            for (child, centre) in children.zip(centres) {
                self.place(child, Rect::square(centre, 2.0 * radius), None, standing);
            }
        }
    }

    fn seat_on_arc(&mut self, block: BlockId, bounds: Rect, outwards: Point) {
        let vertices = &self.tree.get(block).vertices;
        let along = Point::new(outwards.y.abs(), outwards.x.abs());
        let size = Point::new(bounds.width, bounds.height);
        let (length, depth, count) = (size.dot(along), size.dot(outwards).abs(), vertices.len() as f64);
        for (index, &vertex) in vertices.iter().enumerate() {
            let share = (2.0 * index as f64 + 1.0) / count - 1.0;
            let offset = along * (0.5 * length * share) + outwards * (depth * (0.24 - 0.75 * share * share));
            self.result.slots[vertex as usize] =
                Slot { point: bounds.centre + offset, room: length / count, is_lit: true };
        }
    }

    fn slot(&mut self, block: BlockId, bounds: Rect, is_lit: bool) {
        let vertices = &self.tree.get(block).vertices;
        let (count, radius) = (vertices.len() as f64, bounds.width.min(bounds.height) / 2.0);
        let ring = radius * (0.42 + 0.04 * count).min(0.8);
        let pitch = radius / count.sqrt();
        for ((index, &vertex), seed) in vertices.iter().enumerate().zip(sunflower_seeds()) {
            let (offset, room) = match vertices.len() {
                1 => (Point::default(), 2.0 * radius),
                // The twist keeps the vertices of neighbouring blocks from lining up.
                2..=LARGEST_RING => (
                    Point::polar(ring, TAU * index as f64 / count - 2.2 + 0.37 * (block % 3) as f64),
                    2.0 * ring * libm::sin(PI / count),
                ),
                _ => (seed * (0.9 * pitch), 1.6 * pitch),
            };
            self.result.slots[vertex as usize] = Slot { point: bounds.centre + offset, room, is_lit };
        }
    }
}

/// The radius and centres of `count` equal discs, as large as fit in a ring inside the ellipse of `bounds`.
fn ring_of_discs(count: usize, bounds: Rect) -> (f64, Vec<Point>) {
    let start = match count {
        2 if bounds.width >= bounds.height => PI,
        2 | 3 => -PI / 2.0,
        _ => -PI / 2.0 - PI / count as f64,
    };
    let centre_of = |index: usize, radius: f64| {
        let direction = Point::<super::World>::polar(1.0, start + TAU * index as f64 / count as f64);
        bounds.centre
            + Point::new(
                direction.x * (bounds.width / 2.0 - radius),
                direction.y * (bounds.height / 2.0 - radius),
            )
    };
    let fits = |radius| {
        (0..count)
            .all(|index| (centre_of(index, radius) - centre_of(index + 1, radius)).length() >= 2.3 * radius)
    };
    let (mut low, mut high) = (0.0, bounds.width.min(bounds.height) / 2.0);
    for _ in 0..16 {
        let middle = (low + high) / 2.0;
        if count == 1 || fits(middle) { low = middle } else { high = middle }
    }
    (low, (0..count).map(|index| centre_of(index, low)).collect())
}
