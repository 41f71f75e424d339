use super::Event;
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};

/// A line of pseudocode. Steps name it by its text, so one listing can include another's lines.
pub(crate) type Line = &'static str;

/// A step whose line has not been looked up yet.
pub(super) struct PendingStep {
    pub event: Event,
    pub line: Line,
    pub level: u32,
    pub depth: u32,
    pub title: Option<String>,
    pub narration: String,
}

#[derive(Default)]
pub(super) struct Channel {
    pub listening: Cell<bool>,
    pub latest: Cell<Option<PendingStep>>,
    muted_steps: Cell<u32>,
    operations: Cell<u64>,
}

/// An algorithm's handle for reporting its steps. It knows where in the run it stands.
///
/// Descriptions are closures that run only while someone listens, so they must not change anything
/// that the algorithm goes on to use.
#[derive(Clone, Default)]
pub(crate) struct Tracer {
    pub(super) channel: Rc<Channel>,
    level: u32,
    depth: u32,
    is_muted: bool,
    is_inner: bool,
}

/// A muted tracer pauses for breath once in so many steps.
const STEPS_PER_BREATH: u32 = 256;

impl Tracer {
    pub fn is_listening(&self) -> bool {
        self.channel.listening.get() && !self.is_muted
    }

    /// A tracer for a subroutine whose steps are not shown, but which may take long enough to need breaths.
    pub fn muted(&self) -> Self {
        Self { is_muted: true, ..self.clone() }
    }

    /// A tracer for a subroutine whose results are not the run's. It wraps each event in [`Event::Inner`].
    pub fn inner(&self) -> Self {
        Self { is_inner: true, ..self.clone() }
    }

    /// This tracer, for steps that belong to recursion level or iteration `level`. A subroutine keeps its caller's.
    pub fn at_level(&self, level: u32) -> Self {
        Self { level: if self.is_inner { self.level } else { level }, ..self.clone() }
    }

    /// Notes that the algorithm has looked at so many more `edges`.
    pub fn count(&self, edges: usize) {
        self.channel.operations.set(self.operations() + edges as u64);
    }

    pub fn operations(&self) -> u64 {
        self.channel.operations.get()
    }

    /// Reports an event with its narration. Awaiting the result hands the step to the listener.
    pub fn step(&self, line: Line, describe: impl FnOnce() -> (Event, String)) -> Pause {
        if self.is_listening() { self.post(line, None, describe()) } else { self.tick() }
    }

    /// Stands for a step that is not shown: now and then it pauses for breath.
    #[inline]
    pub fn tick(&self) -> Pause {
        if !self.channel.listening.get() {
            return Pause(false);
        }
        self.channel.muted_steps.set((self.channel.muted_steps.get() + 1) % STEPS_PER_BREATH);
        Pause(self.channel.muted_steps.get() == 0)
    }

    /// Lets a listener get on with other things during a long stretch without steps.
    pub fn breathe(&self) -> Pause {
        Pause(self.channel.listening.get())
    }

    /// Reports a step that opens a section with a title, and returns the tracer for its contents.
    pub async fn section(&self, line: Line, describe: impl FnOnce() -> (String, Event, String)) -> Self {
        if self.is_listening() {
            let (title, event, narration) = describe();
            self.post(line, Some(title), (event, narration)).await;
        }
        Self { depth: self.depth + 1, ..self.clone() }
    }

    fn post(&self, line: Line, title: Option<String>, (event, narration): (Event, String)) -> Pause {
        let Self { level, depth, .. } = *self;
        let event = if self.is_inner { Event::Inner { event: Box::new(event) } } else { event };
        self.channel.latest.set(Some(PendingStep { event, line, level, depth, title, narration }));
        Pause(true)
    }
}

/// A future that is pending once if it holds `true`.
#[must_use = "a step reaches the listener only if it is awaited"]
pub(crate) struct Pause(bool);

impl Future for Pause {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<()> {
        if std::mem::take(&mut self.0) { Poll::Pending } else { Poll::Ready(()) }
    }
}
