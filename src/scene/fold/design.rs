//! Trees, candidates and votes.

use crate::graph::EdgeId;
use crate::scene::{Register, Role, Scene, Sum};
use crate::trace::Event;
use crate::words;

impl Scene {
    pub(super) fn fold_design(&mut self, event: &Event) {
        match event {
            Event::TreeEdge { edge } => {
                self.cast(&[*edge], Role::Tree, 0);
                self.ledger.add_to_sum(Sum::TreeWeight, self.graph.weight(*edge));
            }
            Event::Tree { edges } => {
                self.cast(edges, Role::Uncovered, 0);
                self.ledger.set_sum(Sum::TreeWeight, self.graph.total_weight(edges));
            }
            Event::Candidates { candidates } => {
                self.cast(&candidates.iter().map(|each| each.edge).collect::<Vec<_>>(), Role::Candidate, 0);
                self.remember(Register::CandidatesStep);
            }
            Event::Numbers { .. } => self.remember(Register::NumbersStep),
            Event::Votes { .. } => {
                self.remember(Register::VotesStep);
            }
            Event::Tally { candidate, joins: true, .. } => self.add(&[*candidate]),
            Event::Tally { candidate, .. } => self.cast(&[*candidate], Role::Plain, 0),
            Event::Rejected { edges } => self.cast(edges, Role::Plain, 0),
            Event::Added { edges } => {
                self.add(edges);
                // A network shows no step for the candidates that lose.
                if self.is_network() {
                    self.close_ballot();
                }
            }
            Event::Covered { edges } => {
                self.cast(edges, Role::Covered, 0);
                self.close_ballot();
            }
            Event::Waiting { probability, .. } => self.ledger.set_sum(Sum::Probability, *probability),
            Event::Active { probability, .. } => {
                self.ledger.set_sum(Sum::Probability, *probability);
                self.remember(Register::ActiveStep);
            }
            Event::Charges { charges, total, lower_bound } => {
                charges.iter().for_each(|each| self.annotate(each.edge, words::number(each.cost)));
                self.ledger.set_sum(Sum::Charged, *total);
                self.ledger.set_sum(Sum::LowerBound, *lower_bound);
            }
            _ => {}
        }
    }

    fn add(&mut self, edges: &[EdgeId]) {
        self.cast(edges, Role::Added, 0);
        self.ledger.bump(Register::AddedEdges, edges.len() as i32);
        self.ledger.add_to_sum(Sum::AddedWeight, self.graph.total_weight(edges));
    }

    /// Candidates that are still undecided become plain edges again.
    pub(super) fn close_ballot(&mut self) {
        let opening = self.event_at(self.ledger.latest.register(Register::CandidatesStep) as usize);
        if let Some(Event::Candidates { candidates }) = opening {
            let undecided = self.playing(candidates.iter().map(|each| each.edge), Role::Candidate);
            self.cast(&undecided, Role::Plain, 0);
        }
        for register in
            [Register::CandidatesStep, Register::NumbersStep, Register::VotesStep, Register::ActiveStep]
        {
            self.ledger.set_register(register, 0);
        }
    }
}
