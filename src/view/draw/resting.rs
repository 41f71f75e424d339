//! Where the vertices rest. For a large graph that is kept from one frame to the next, until a step or the camera moves them.

use super::figure::Spot;
use super::view::Framing;
use crate::view::layout::blocks::Region;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Resting {
    pub spots: Rc<Vec<Spot>>,
    pub regions: Vec<Region>,
    /// The dim and the lit vertices that are drawn.
    pub drawn: Rc<OnceCell<[Vec<u32>; 2]>>,
}

/// By the number of its placement, and its framing.
#[derive(Default)]
pub(crate) struct LastResting(RefCell<Option<((usize, Framing), Resting)>>);

impl LastResting {
    pub fn or_else(&self, key: (usize, Framing), work_out: impl FnOnce() -> Resting) -> Resting {
        let mut last = self.0.borrow_mut();
        last.take_if(|last| last.0 != key);
        last.get_or_insert_with(|| (key, work_out())).1.clone()
    }
}
