//! A run's sections as a tree to click through: the recursion tree, or the list of iterations.

use crate::view::scene::{Block, Scene, Section};
use crate::words;
use serde::Serialize;
use tsify::Tsify;

/// An outline of up to this many sections is shown whole. A larger one opens only around the present.
const SMALL: usize = 28;
/// How many siblings are listed on each side of the present one.
const NEIGHBOURS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Tense {
    Past,
    Present,
    Future,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct OutlineRow {
    pub title: String,
    pub detail: String,
    pub indent: usize,
    pub position: usize,
    pub tense: Tense,
    /// Which colour of the series the block has in the picture.
    pub tint: Option<u32>,
}

impl Scene {
    /// The titles of the sections that enclose the present step, outermost first.
    pub fn trail(&self) -> Vec<String> {
        let begun = self.outline.sections.partition_point(|section| section.position <= self.position());
        let mut enclosing = Vec::new();
        for section in self.outline.sections[..begun].iter().rev() {
            if self.position() < section.end {
                enclosing.push(section.title.clone());
            }
            if section.is_outermost {
                break;
            }
        }
        enclosing.reverse();
        enclosing
    }

    pub fn outline(&self) -> Vec<OutlineRow> {
        let sections = &self.outline.sections;
        let latest =
            sections.partition_point(|section| section.position <= self.position()).saturating_sub(1);
        // A level is not listed itself, so the outline opens at its first block.
        let anchor = (latest..sections.len()).find(|&id| !sections[id].is_level);
        let lineage: Vec<usize> = std::iter::successors(anchor, |&id| sections[id].parent).collect();
        let mut rows = Vec::new();
        self.list(&self.outline.roots, 0, &lineage, &mut rows);
        rows
    }

    fn list(&self, siblings: &[usize], indent: usize, lineage: &[usize], rows: &mut Vec<OutlineRow>) {
        let sections = &self.outline.sections;
        let middle = lineage.iter().find_map(|id| siblings.binary_search(id).ok()).unwrap_or(0);
        let first = middle.saturating_sub(NEIGHBOURS).min(siblings.len().saturating_sub(2 * NEIGHBOURS + 1));
        let last = (first + 2 * NEIGHBOURS + 1).min(siblings.len());
        let gap = |id: usize, hidden: usize, side: &str| OutlineRow {
            title: format!("{} {side}…", words::grouped(hidden)),
            detail: String::new(),
            tint: None,
            ..self.row(&sections[id], indent)
        };
        rows.extend((first > 0).then(|| gap(siblings[first - 1], first, "earlier")));
        for &id in &siblings[first..last] {
            rows.push(self.row(&sections[id], indent));
            if sections.len() <= SMALL
                || lineage.contains(&id)
                || (indent == 0 && sections[id].block.is_some())
            {
                self.list(&sections[id].children, indent + 1, lineage, rows);
            }
        }
        rows.extend(siblings.get(last).map(|&id| gap(id, siblings.len() - last, "more")));
    }

    fn row(&self, section: &Section, indent: usize) -> OutlineRow {
        let tense = match self.position() {
            now if now < section.position => Tense::Future,
            now if now < section.end => Tense::Present,
            _ => Tense::Past,
        };
        let block = section.block.map(|block| self.blocks.get(block));
        // The root of a cover's recursion lists only the vertices that its parts need.
        let size_of = |block: &Block| {
            if block.path.is_empty() { self.graph.vertex_count() } else { block.vertices.len() }
        };
        let size = block.map(|block| words::count(size_of(block), "vertex"));
        let gains = [(section.cycles, "cycle"), (section.added, "new edge")].into_iter();
        let gains = gains.filter(|&(gained, _)| gained > 0 && tense == Tense::Past);
        let details: Vec<_> =
            size.into_iter().chain(gains.map(|(gained, noun)| words::count(gained, noun))).collect();
        OutlineRow {
            title: section.title.clone(),
            detail: details.join(" · "),
            indent,
            position: section.position,
            tense,
            tint: block.and_then(|block| block.path.last().copied()),
        }
    }
}
