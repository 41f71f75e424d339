//! Every step of a run, in pages that are packed when full, and unpacked while a picture needs them.

use super::sentences::Sentences;
use crate::catalog::IS_STARTER;
use crate::trace::{Kind, Pack, Step};
use std::borrow::Cow;
use std::cell::{Cell, OnceCell};
use std::ops::Range;

/// A page is full at so many steps, or bytes of events. Unpacking one then takes under a millisecond.
const PAGE_STEPS: usize = if cfg!(test) { 7 } else { 256 };
const PAGE_BYTES: usize = 1 << 15;
/// The starter gets only small graphs, and is spared the code.
const PACKS: bool = !IS_STARTER;

/// How many steps there are of each kind on each level.
#[derive(Default)]
struct Tally(Vec<(Kind, u32, u32)>);

impl Tally {
    fn add(&mut self, step: &Step) {
        let (kind, level) = (step.event.kind(), step.level);
        match self.0.iter_mut().rfind(|entry| (entry.0, entry.1) == (kind, level)) {
            Some(entry) => entry.2 += 1,
            None => self.0.push((kind, level, 1)),
        }
    }

    fn count(&self, fits: &dyn Fn(Kind, u32) -> bool) -> u32 {
        self.0.iter().filter(|entry| fits(entry.0, entry.1)).map(|entry| entry.2).sum()
    }
}

struct Page {
    indices: Range<usize>,
    tally: Tally,
    /// All of each step but its sentence, which searches through a run can do without.
    events: Box<[u8]>,
    sentences: Sentences,
    unpacked: OnceCell<Vec<Step>>,
    is_in_use: Cell<bool>,
}

impl Page {
    fn unworded(&self) -> Vec<Step> {
        let (bytes, mut nesting) = (&mut &self.events[..], [0; 2]);
        let step = |_| {
            let (event, header) = (Pack::unpack(bytes), u32::unpack(bytes));
            let mut title = None;
            if header & 1 == 1 {
                (nesting, title) = (Pack::unpack(bytes), Pack::unpack(bytes));
            }
            Step {
                event,
                line: header >> 1,
                level: nesting[0],
                depth: nesting[1],
                title,
                narration: String::new(),
            }
        };
        self.indices.clone().map(step).collect()
    }

    fn steps(&self) -> &[Step] {
        self.is_in_use.set(true);
        self.unpacked.get_or_init(|| {
            let steps = self.unworded().into_iter().zip(self.sentences.worded());
            steps.map(|(step, narration)| Step { narration, ..step }).collect()
        })
    }
}

/// Steps are known by their position, which counts from 1.
#[derive(Default)]
pub(crate) struct StepLog {
    pages: Vec<Page>,
    /// The steps after those pages, and their events, packed.
    open: Vec<Step>,
    open_events: Vec<u8>,
    /// The first step of each kind.
    firsts: Vec<(Kind, usize)>,
}

impl StepLog {
    fn pages(&self) -> &[Page] {
        if PACKS { &self.pages } else { &[] }
    }

    fn packed_count(&self) -> usize {
        self.pages().last().map_or(0, |page| page.indices.end)
    }

    pub fn len(&self) -> usize {
        self.packed_count() + self.open.len()
    }

    pub fn push(&mut self, step: Step) {
        if !self.has(step.event.kind()) {
            self.firsts.push((step.event.kind(), self.len() + 1));
        }
        if PACKS {
            self.pack(&step);
        }
        self.open.push(step);
        if PACKS && (self.open.len() >= PAGE_STEPS || self.open_events.len() >= PAGE_BYTES) {
            self.close_page();
        }
    }

    /// A bit beside the line says whether the level, the depth and a title follow. Most steps need none of them.
    fn pack(&mut self, step: &Step) {
        let (bytes, nesting) = (&mut self.open_events, [step.level, step.depth]);
        let goes_on =
            step.title.is_none() && self.open.last().is_some_and(|last| [last.level, last.depth] == nesting);
        step.event.pack(bytes);
        (step.line << 1 | u32::from(!goes_on)).pack(bytes);
        if !goes_on {
            nesting.pack(bytes);
            step.title.pack(bytes);
        }
    }

    fn close_page(&mut self) {
        let (indices, steps, mut tally) =
            (self.packed_count()..self.len(), std::mem::take(&mut self.open), Tally::default());
        steps.iter().for_each(|step| tally.add(step));
        self.pages.push(Page {
            indices,
            tally,
            events: std::mem::take(&mut self.open_events)[..].into(),
            sentences: Sentences::new(steps.iter().map(|step| step.narration.as_str())),
            unpacked: OnceCell::new(),
            is_in_use: Cell::new(false),
        });
    }

    fn pages_before(&self, index: usize) -> usize {
        self.pages().partition_point(|page| page.indices.end <= index)
    }

    /// The steps of the page that has this `index`, from its first up to and with that one.
    fn page_up_to(&self, index: usize) -> Option<&[Step]> {
        match self.pages().get(self.pages_before(index)) {
            Some(page) => page.steps().get(..=index - page.indices.start),
            None => self.open.get(..=index - self.packed_count()),
        }
    }

    /// Its page stays unpacked until it is released, so this is not for going through a run.
    pub fn get(&self, position: usize) -> Option<&Step> {
        self.page_up_to(position.checked_sub(1)?)?.last()
    }

    /// Packs away the pages that nothing has asked for since the last time.
    pub fn release(&mut self) {
        for page in self.pages.iter_mut().filter(|page| !page.is_in_use.take()) {
            page.unpacked.take();
        }
    }

    /// The steps at `positions` whose kind and level `fits`. They may lack their sentences.
    pub fn scan<'a>(
        &'a self,
        positions: Range<usize>,
        fits: &'a dyn Fn(Kind, u32) -> bool,
    ) -> impl DoubleEndedIterator<Item = (usize, Cow<'a, Step>)> {
        let Range { start, end } = positions;
        let pages = self.pages()[self.pages_before(start.saturating_sub(1))..].iter();
        let packed = pages
            .filter(move |page| page.indices.start + 1 < end && page.tally.count(fits) > 0)
            .flat_map(|page| page.indices.clone().zip(page.unworded().into_iter().map(Cow::Owned)));
        let open = (self.packed_count()..self.len()).zip(self.open.iter().map(Cow::Borrowed));
        let all = packed.chain(open).map(|(index, step)| (index + 1, step));
        all.filter(move |(at, step)| (start..end).contains(at) && fits(step.event.kind(), step.level))
    }

    /// Which step of its kind on its level the one at `position` is, counted from 1.
    pub fn ordinal(&self, position: usize) -> Option<u32> {
        let index = position.checked_sub(1)?;
        let (steps, mut own_page) = (self.page_up_to(index)?, Tally::default());
        steps.iter().for_each(|step| own_page.add(step));
        let wanted = steps.last().map(|step| (step.event.kind(), step.level))?;
        let tallies = self.pages()[..self.pages_before(index)].iter().map(|page| &page.tally);
        Some(
            tallies.chain([&own_page]).map(|tally| tally.count(&|kind, level| (kind, level) == wanted)).sum(),
        )
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.firsts.iter().any(|first| first.0 == kind)
    }

    /// Each kind that occurs, with the position of its first step.
    pub fn firsts(&self) -> &[(Kind, usize)] {
        &self.firsts
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::{Run, algorithms};

    #[test]
    fn every_step_of_every_algorithm_comes_back_as_it_was() {
        for algorithm in algorithms() {
            let example = &algorithm.examples[0];
            let steps: Vec<_> =
                Run::new(&(example.graph)(), algorithm.id, &(example.options)()).unwrap().collect();
            let mut log = StepLog::default();
            steps.iter().for_each(|step| log.push(step.clone()));
            assert_eq!((log.len(), log.get(0), log.get(steps.len() + 1)), (steps.len(), None, None));
            for (position, step) in (1..).zip(&steps) {
                let is_alike = |kind, level| (kind, level) == (step.event.kind(), step.level);
                let earlier =
                    (1..=position).filter(|at| is_alike(steps[at - 1].event.kind(), steps[at - 1].level));
                assert_eq!(log.get(position), Some(step));
                assert_eq!(log.ordinal(position), Some(earlier.clone().count() as u32));
                if position % 50 == 9 {
                    let found =
                        log.scan(3..position + 1, &is_alike).map(|(at, step)| (at, step.event.clone()));
                    assert!(
                        found.eq(earlier.filter(|&at| at >= 3).map(|at| (at, steps[at - 1].event.clone())))
                    );
                }
                log.release();
            }
            assert!(log.pages.iter().filter(|page| page.unpacked.get().is_some()).count() <= 1);
        }
    }
}
