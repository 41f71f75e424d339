use super::cost;
use super::list::{find, option_names};
use crate::trace::{Step, Stepper, Tracer};
use crate::{Error, Graph, Options, Outcome};

/// An algorithm at work on a graph. It is an iterator that does each step's work when asked for it.
///
/// ```
/// use cyclescope::{Graph, Options, Run};
///
/// // a───b
/// // │ ╲ │
/// // d───c
/// let edges = [(0, 1, 1.0), (1, 2, 1.0), (2, 3, 1.0), (3, 0, 2.0), (0, 2, 9.0)];
/// let graph = Graph::new(["a", "b", "c", "d"], edges)?;
/// let mut run = Run::new(&graph, "tap", &Options::new().with("seed", 1))?;
/// for step in run.by_ref().take(3) {
///     println!("{}", step.narration);
/// }
/// assert_eq!(run.finish().edges, Some(vec![3]));
/// # Ok::<(), cyclescope::Error>(())
/// ```
pub struct Run(Stepper<Outcome>);

impl Run {
    /// Sets up the algorithm with this `id`. The same graph and options always give the same steps.
    ///
    /// # Errors
    /// If the algorithm or an option is unknown, a value is out of range, or the algorithm does not
    /// accept the graph. Options that only other algorithms read are ignored.
    pub fn new(graph: &Graph, id: &str, options: &Options) -> Result<Self, Error> {
        let algorithm = find(id)?;
        options.validate(algorithm.options, &option_names())?;
        let tracer = Tracer::default();
        let work = (algorithm.start)(graph.clone(), options, tracer.clone())?;
        Ok(Self(Stepper::new(work, tracer, algorithm.pseudocode())))
    }

    /// As `next`, but pending whenever a long stretch between two steps pauses for breath.
    pub(crate) fn poll_step(&mut self) -> std::task::Poll<Option<Step>> {
        self.0.poll_step()
    }

    /// Runs to the end at full speed, from wherever the run stands, and returns its outcome.
    pub fn finish(&mut self) -> &Outcome {
        self.0.finish()
    }

    pub(crate) fn into_outcome(mut self) -> Outcome {
        std::mem::take(self.0.finish())
    }

    /// Runs to the end, and moves the outcome's lists of indices into an outcome of their own.
    pub(crate) fn take_lists(&mut self) -> Outcome {
        let all = self.0.finish();
        Outcome {
            cycles: all.cycles.take(),
            leftover: all.leftover.take(),
            uncovered: all.uncovered.take(),
            tree: all.tree.take(),
            edges: all.edges.take(),
            added: all.added.take(),
            bridges: all.bridges.take(),
            classes: all.classes.take(),
            segments: all.segments.take(),
            ..Outcome::default()
        }
    }
}

impl Iterator for Run {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.0.next()
    }
}

/// Why this run may be too slow or too large for the page, and what to try instead. One that would be refused gets no warning.
pub(crate) fn cost_warning(graph: &Graph, id: &str, options: &Options) -> Option<&'static str> {
    let algorithm = find(id).ok()?;
    options.validate(algorithm.options, &option_names()).ok()?;
    let profile = &algorithm.profile;
    let warning =
        (profile.cost_warning)(graph, options).or_else(|| cost::of_steps(graph, profile.recorded_bytes))?;
    Run::new(graph, id, options).is_ok().then_some(warning)
}
