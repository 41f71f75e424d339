//! Rounds, and what vertices learn from them.

use super::pictures;
use crate::trace::event::CongestStep;
use crate::view::draw::{caption, dot, ring};
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Register, Scene, Sum};

pub(crate) fn meaning<'q, 'a>(event: CongestStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        CongestStep::Network { budget, .. } => query.lasts(3.0, Tone::Neutral).draws(|front| {
            caption(front, format!("One message of {budget} bits for each edge, direction and round"))
        }),
        CongestStep::Round { round, purpose, total, largest, messages } => {
            let has_only_signals = messages.iter().all(|message| message.signal);
            let (seconds, tone) = if has_only_signals { (1.0, Tone::Neutral) } else { (1.8, Tone::Pending) };
            query
                .lasts(seconds, tone)
                .merges_if(has_only_signals)
                .changes(|scene| {
                    count_rounds(scene, *round, purpose, has_only_signals && !messages.is_empty());
                    scene.ledger.set_register(Register::LargestMessage, *largest);
                    scene.ledger.add_to_sum(Sum::Messages, (*total).into());
                })
                .draws(|front| pictures::round(front, *round, messages))
                .legend(|palette| {
                    [
                        dot("message, coloured by kind", palette.series(0)),
                        ring("end signal", palette.quiet, 9.0, palette),
                    ]
                })
        }
        CongestStep::Learned { topic, facts, edges } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| scene.traffic.learned.push(scene.recording()))
            .draws(|front| pictures::learned(front, topic, facts, edges)),
    }
}

/// Puts the last round down to `purpose`, and those since the last step to waiting.
fn count_rounds(scene: &mut Scene, round: u32, purpose: &str, is_signalling: bool) {
    let silent = round - 1 - scene.ledger.latest.register(Register::Rounds);
    for (purpose, rounds, signalling) in [(purpose, 1, is_signalling), ("waiting in silence", silent, false)]
    {
        if rounds > 0 {
            let purposes = &mut scene.traffic.purposes;
            let index = purposes.iter().position(|known| known == purpose).unwrap_or(purposes.len());
            purposes.extend((index == purposes.len()).then(|| purpose.to_owned()));
            scene.ledger.add(Column::RoundsOfPurpose, 2 * index as u32, rounds as i32);
            scene.ledger.add(Column::RoundsOfPurpose, 2 * index as u32 + 1, signalling.into());
        }
    }
    scene.ledger.set_register(Register::Rounds, round);
}
