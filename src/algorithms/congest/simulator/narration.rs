//! Says what the rounds of one phase achieve.

use super::Message;
use crate::graph::{Graph, VertexId};
use crate::words;

/// More receivers than this are counted, and not named.
const MOST_NAMED: usize = 3;

#[derive(Default)]
pub(super) struct Narrator {
    /// Each gain that the phase's messages have brought, with its receivers in the present round.
    gains: Vec<(&'static str, Vec<VertexId>)>,
    /// If the latest rounds had nothing but signals, the first of them and the number of signals.
    signalling: Option<(u32, usize)>,
}

impl Narrator {
    /// Returns the number of the message's kind within the phase.
    pub fn note(&mut self, message: &Message, to: VertexId) -> u8 {
        if message.is_signal() {
            return 0;
        }
        let gain = message.gain();
        let index = self.gains.iter().position(|known| known.0 == gain).unwrap_or(self.gains.len());
        if index == self.gains.len() {
            self.gains.push((gain, Vec::new()));
        }
        self.gains[index].1.push(to);
        index as u8
    }

    /// Of the round's `total` messages, its step has `listed` some.
    pub fn close_round(&mut self, graph: &Graph, round: u32, total: usize, listed: usize) -> String {
        let brought = self.gains.iter_mut().filter(|each| !each.1.is_empty());
        let sentences: Vec<_> = brought.map(|(gain, to)| sentence(graph, std::mem::take(to), gain)).collect();
        if sentences.is_empty() {
            let (first, signals) = self.signalling.get_or_insert((round, 0));
            *signals += total;
            return without_news(*first, round, *signals);
        }
        self.signalling = None;
        let [round, shown] = [round as usize, listed].map(words::grouped);
        let shown = if listed < total { format!(" ({shown} shown)") } else { String::new() };
        format!("Round {round}: {}{shown}. {}", words::count(total, "message"), sentences.join(" "))
    }
}

fn sentence(graph: &Graph, mut receivers: Vec<VertexId>, gain: &str) -> String {
    receivers.sort_unstable();
    receivers.dedup();
    let who = match receivers.len() {
        count @ ..=MOST_NAMED => {
            format!("{} {}", words::agree(count, "Vertex", "Vertices"), graph.vertex_names(&receivers))
        }
        count => format!("{} vertices", words::grouped(count)),
    };
    match receivers.len() {
        1 => format!("{who} {}.", gain.replace('~', "s")),
        _ => format!("{who} {}.", gain.replace('~', "").replace(" its ", " their ")),
    }
}

fn without_news(first: u32, last: u32, signals: usize) -> String {
    let rounds = match [first, last].map(|round| words::grouped(round as usize)) {
        [first, last] if first == last => format!("Round {last}"),
        [first, last] => format!("Rounds {first} to {last}"),
    };
    match signals {
        0 => format!("{rounds}: nobody has anything to say, but only waiting can show that."),
        _ => format!(
            "{rounds}: {} and nothing else. Signals tell the vertices that a list or a phase is over.",
            words::count(signals, "end signal")
        ),
    }
}
