//! What the trials come to, as steps: groups of cycles that give way to others with more edges.

use super::state::State;
use super::trials::Trials;
use crate::graph::{DisjointSets, NONE, radix};
use crate::trace::{Event, Line, Tracer};
use crate::words;

impl State<'_> {
    pub(super) async fn trade(
        &mut self,
        is_bridge: &[bool],
        floor: usize,
        budget: usize,
        [search_line, trade_line]: [Line; 2],
        outer: &Tracer,
    ) {
        let (old_cycles, old_cycle_of) = (self.cycles.clone(), self.cycle_of.clone());
        Trials::new(self, is_bridge).run(floor, budget, outer).await;

        // Old and new cycles that share an edge are traded together.
        let (first_new, mut groups) = (old_cycles.len(), DisjointSets::new(self.cycles.len()));
        for (&old, &new) in old_cycle_of.iter().zip(&self.cycle_of) {
            if old != NONE && new != NONE {
                groups.unite([old, new]);
            }
        }
        let group_of: Vec<u64> =
            (0..self.cycles.len() as u32).map(|index| groups.find(index).into()).collect();
        let mut new_cycles = self.withdraw_from(first_new);
        for (index, old) in (0..).zip(old_cycles) {
            if self.cycles[index as usize].is_empty() {
                self.restore(index, old);
            }
        }

        let mut section = None;
        for group in radix::order(&group_of).chunk_by(|&a, &b| group_of[a as usize] == group_of[b as usize]) {
            let (old, new) = group.split_at(group.partition_point(|&index| (index as usize) < first_new));
            let lost: usize = old.iter().map(|&index| self.cycles[index as usize].len()).sum();
            let won: usize = new.iter().map(|&index| new_cycles[index as usize - first_new].len()).sum();
            if won <= lost {
                continue;
            }
            if section.is_none() {
                let narration = "Trials force in cycles through set-aside edges, and mend those that they break. \
                    Only the trades that gain edges are made.";
                let opening = || ("Trading".to_owned(), Event::Phase, narration.to_owned());
                section = Some(outer.section(search_line, opening).await);
            }
            let tracer = section.as_ref().unwrap_or(outer);
            for &index in old {
                let cycle = self.withdraw(index);
                let describe = || {
                    let narration = format!(
                        "{} is withdrawn. This trade gives up {} for {}, which leaves {} fewer set aside.",
                        self.graph.cycle_name(&cycle),
                        words::count(old.len(), "cycle"),
                        words::grouped(new.len()),
                        words::count(won - lost, "edge"),
                    );
                    (Event::Splice { released: cycle.clone(), cycle, path: Vec::new() }, narration)
                };
                tracer.step(trade_line, describe).await;
            }
            for &index in new {
                let cycle = std::mem::take(&mut new_cycles[index as usize - first_new]);
                self.keep(cycle, trade_line, "comes in by the trade", tracer).await;
            }
        }
    }
}
