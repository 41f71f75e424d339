use super::tracer::PendingStep;
use super::{Line, Step, Tracer};
use crate::{Error, Graph, Options, Outcome};
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

/// An algorithm that has been set up and has done nothing yet.
pub(crate) type Work<T> = Pin<Box<dyn Future<Output = T>>>;

/// Checks an algorithm's input, and sets it up to report to the tracer.
pub(crate) type Start = fn(Graph, &Options, Tracer) -> Result<Work<Outcome>, Error>;

/// Polls an algorithm from one step to the next.
pub(crate) struct Stepper<T> {
    /// Dropped when it ends, which frees the algorithm's memory.
    work: Option<Work<T>>,
    result: Option<T>,
    tracer: Tracer,
    pseudocode: Vec<Line>,
}

impl<T> Stepper<T> {
    /// `work` must report to `tracer`, and only lines of `pseudocode`.
    pub fn new(work: Work<T>, tracer: Tracer, pseudocode: Vec<Line>) -> Self {
        tracer.channel.listening.set(true);
        Self { work: Some(work), result: None, tracer, pseudocode }
    }

    fn advance(&mut self) {
        if let Some(work) = &mut self.work
            && let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            self.result = Some(result);
            self.work = None;
        }
    }

    /// The next step, `None` after the last, or pending if the algorithm only paused for breath.
    pub fn poll_step(&mut self) -> Poll<Option<Step>> {
        self.advance();
        let Some(PendingStep { event, line, level, depth, title, narration }) =
            self.tracer.channel.latest.take()
        else {
            return if self.work.is_some() { Poll::Pending } else { Poll::Ready(None) };
        };
        let index = self.pseudocode.iter().position(|&text| text == line);
        let line = index.unwrap_or_else(|| panic!("the pseudocode lacks the line {line:?}")) as u32;
        Poll::Ready(Some(Step { event, line, level, depth, title, narration }))
    }

    /// Runs the rest without describing any step.
    pub fn finish(&mut self) -> &mut T {
        self.tracer.channel.listening.set(false);
        self.advance();
        self.result.as_mut().expect("an algorithm waits only for a listener")
    }
}

impl<T> Iterator for Stepper<T> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        loop {
            if let Poll::Ready(step) = self.poll_step() {
                return step;
            }
        }
    }
}

/// The result of work that nobody listens to.
pub(crate) fn at_once<T>(work: impl Future<Output = T>) -> T {
    match std::pin::pin!(work).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => result,
        Poll::Pending => panic!("an algorithm waits only for a listener"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::trace::Event;
    use std::cell::Cell;
    use std::rc::Rc;

    #[test]
    fn work_waits_to_be_asked_and_silent_steps_are_not_described() {
        let (done, described) = (Rc::new(Cell::new(0)), Rc::new(Cell::new(0)));
        let tracer = Tracer::default();
        let (inner, worked, spoke) = (tracer.clone(), done.clone(), described.clone());
        let work = Box::pin(async move {
            for round in 1..=100 {
                worked.set(round);
                let describe = || (Event::Done, spoke.replace(round).to_string());
                inner.step("count", describe).await;
            }
            "finished"
        });
        let mut stepper = Stepper::new(work, tracer, vec!["title", "count"]);
        assert_eq!(done.get(), 0);
        assert_eq!(stepper.nth(1).map(|step| step.line), Some(1));
        assert_eq!(done.get(), 2);
        assert_eq!(*stepper.finish(), "finished");
        assert_eq!((done.get(), described.get()), (100, 2));
        assert_eq!(stepper.next(), None);
    }

    #[test]
    fn muted_steps_are_not_shown_but_pause_for_breath() {
        let tracer = Tracer::default();
        let muted = tracer.muted();
        let work = Box::pin(async move {
            for _ in 0..1000 {
                muted.step("hidden", || unreachable!()).await;
            }
        });
        let mut stepper = Stepper::new(work, tracer, Vec::new());
        assert_eq!(stepper.poll_step(), Poll::Pending);
        assert_eq!(stepper.next(), None);
    }
}
