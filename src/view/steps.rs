//! The one dispatch from a step to its meaning. Each match behind it is exhaustive too.

use super::meaning::{Query, Tempo, Tone};
use super::{congest, counting, cover, decomposition, network_design, run_steps, sparsify};
use crate::catalog::IS_STARTER;
use crate::trace::Step;
use crate::trace::event::ByTopic;

pub(crate) fn consult(step: &Step, query: Query) {
    match step.event.by_topic() {
        ByTopic::Run(event) => run_steps::meaning(event, step, query),
        ByTopic::Cycles(event) => decomposition::cycles::meaning(event, step, query),
        ByTopic::Contraction(event) => decomposition::contraction::meaning(event, query),
        ByTopic::Cover(event) => cover::steps::meaning(event, query),
        _ if IS_STARTER => unreachable!("the starter has no algorithm that takes such a step"),
        ByTopic::Augmentation(event) => network_design::augmentation::meaning(event, step, query),
        ByTopic::Segments(event) => network_design::segments::meaning(event, query),
        ByTopic::Cuts(event) => network_design::cuts::meaning(event, query),
        ByTopic::Optimisation(event) => network_design::optimisation::meaning(event, query),
        ByTopic::Congest(event) => congest::steps::meaning(event, query),
        ByTopic::Counting(event) => counting::meaning(event, query),
        ByTopic::Sparsify(event) => sparsify::steps::meaning(event, query),
    };
}

pub(crate) fn tempo(step: &Step) -> Tempo {
    let mut tempo = Tempo { seconds: 0.0, tone: Tone::Neutral, is_folded: false, merges: false };
    consult(step, Query::Tempo(&mut tempo));
    tempo
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::{Contest, Run, algorithms, find};

    #[test]
    fn the_starter_has_the_meanings_and_the_baselines_of_its_algorithms() {
        for algorithm in algorithms().iter().filter(|algorithm| !algorithm.profile.needs_whole_engine) {
            if let Some(Contest::Against(rival, _)) = algorithm.profile.contest {
                assert!(!find(rival).unwrap().profile.needs_whole_engine, "{rival}");
            }
            for example in algorithm.examples {
                for step in Run::new(&(example.graph)(), algorithm.id, &(example.options)()).unwrap() {
                    use ByTopic::{Contraction, Cover, Cycles, Run};
                    let is_known =
                        matches!(step.event.by_topic(), Run(_) | Cycles(_) | Contraction(_) | Cover(_));
                    assert!(is_known, "{}: {:?}", algorithm.id, step.event);
                }
            }
        }
    }
}
