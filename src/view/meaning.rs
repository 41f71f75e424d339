//! The words in which a problem says what its steps mean on screen.
//!
//! A step's meaning is one chain of calls. Consulting it runs only the link that answers the [`Query`].

use super::draw::{Effects, Foreground, LegendEntry, Palette};
use super::exercise::{Exercise, Topic};
use super::scene::Scene;
use crate::graph::EdgeId;
use serde::Serialize;
use tsify::Tsify;

/// What a step means for the result.
#[derive(Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Tone {
    Neutral,
    /// Something is under way: a virtual edge, a vote.
    Pending,
    Gain,
    Loss,
}

#[derive(Clone, Copy)]
pub(crate) struct Tempo {
    pub seconds: f32,
    pub tone: Tone,
    pub is_folded: bool,
    pub merges: bool,
}

/// Asks which part `edge` plays in the step at `position`.
pub(crate) struct Part<'a> {
    pub scene: &'a Scene,
    pub edge: EdgeId,
    pub position: usize,
}

/// What steps add to the legend.
#[derive(Default)]
pub(crate) struct Marks {
    pub regions: Vec<&'static str>,
    pub entries: Vec<LegendEntry>,
}

/// What is asked about a step, with a place for the answer.
pub(crate) enum Query<'q, 'a> {
    Tempo(&'q mut Tempo),
    Change(&'q mut Scene),
    Effects(&'q Scene, &'q mut Effects),
    Animation(&'q mut Foreground<'a>),
    Part(Part<'q>, &'q mut Option<String>),
    Legend(&'q Palette, &'q mut Marks),
    Topic(&'q mut Option<Topic>),
    Exercise(&'a Scene, &'q mut Option<Exercise<'a>>),
}

pub(crate) struct Meaning<'q, 'a>(Query<'q, 'a>);

impl<'q, 'a> Query<'q, 'a> {
    /// How long the step deserves to be watched at normal speed. Every meaning begins with this.
    pub fn lasts(mut self, seconds: f32, tone: Tone) -> Meaning<'q, 'a> {
        if let Self::Tempo(tempo) = &mut self {
            (tempo.seconds, tempo.tone) = (seconds, tone);
        }
        Meaning(self)
    }
}

impl<'a> Meaning<'_, 'a> {
    /// The section that it opens is passed as one step, unless the user steps into it.
    pub fn folded(mut self) -> Self {
        if let Query::Tempo(tempo) = &mut self.0 {
            tempo.is_folded = true;
        }
        self
    }

    /// Of a stretch of such steps, stepping and playing stop only at the last, which speaks for all.
    pub fn merges_if(mut self, condition: bool) -> Self {
        if let Query::Tempo(tempo) = &mut self.0 {
            tempo.merges = condition;
        }
        self
    }

    /// What it does to the scene, once, when it is recorded.
    pub fn changes(mut self, change: impl FnOnce(&mut Scene)) -> Self {
        if let Query::Change(scene) = &mut self.0 {
            change(scene);
        }
        self
    }

    /// Its animation, which at full progress is a still picture that explains it.
    pub fn draws(mut self, draw: impl FnOnce(&mut Foreground<'a>)) -> Self {
        if let Query::Animation(front) = &mut self.0 {
            draw(front);
        }
        self
    }

    pub fn effects(mut self, set: impl FnOnce(&Scene, &mut Effects)) -> Self {
        if let Query::Effects(scene, effects) = &mut self.0 {
            set(scene, effects);
        }
        self
    }

    /// Leaves these real or virtual edges to its animation alone.
    pub fn takes_over(self, links: &[u32]) -> Self {
        self.effects(|_, effects| effects.animated.extend(links))
    }

    pub fn headline(self, words: impl FnOnce(&Scene) -> String) -> Self {
        self.effects(|scene, effects| effects.headline = Some(words(scene)))
    }

    /// For a step whose picture already names the section that it opens.
    pub fn no_headline(self) -> Self {
        self.effects(|_, effects| effects.headline = None)
    }

    /// An entry in an edge's history. The first that applies is taken.
    pub fn part(mut self, describe: impl FnOnce(&Part) -> Option<String>) -> Self {
        if let Query::Part(part, found @ None) = &mut self.0 {
            **found = describe(part);
        }
        self
    }

    pub fn edges_are(self, edges: &[EdgeId], what: &str) -> Self {
        self.part(|part| edges.contains(&part.edge).then(|| what.to_owned()))
    }

    pub fn all_are(self, groups: &[Vec<EdgeId>], what: &str) -> Self {
        self.part(|part| groups.iter().any(|edges| edges.contains(&part.edge)).then(|| what.to_owned()))
    }

    /// What its marks mean.
    pub fn legend<E: IntoIterator<Item = LegendEntry>>(
        mut self,
        entries: impl FnOnce(&Palette) -> E,
    ) -> Self {
        if let Query::Legend(palette, marks) = &mut self.0 {
            entries(palette).into_iter().for_each(|entry| marks.add(entry));
        }
        self
    }

    /// What the legend calls the regions that it tints.
    pub fn tints(mut self, region: &'static str) -> Self {
        if let Query::Legend(_, marks) = &mut self.0 {
            marks.regions.push(region);
        }
        self
    }

    /// How a student predicts it, from the scene before it.
    pub fn asks(mut self, topic: Topic, pose: impl FnOnce(&'a Scene) -> Option<Exercise<'a>>) -> Self {
        match &mut self.0 {
            Query::Topic(found) => **found = Some(topic),
            Query::Exercise(scene, found) => **found = pose(scene),
            _ => {}
        }
        self
    }
}

impl Marks {
    pub fn add(&mut self, entry: LegendEntry) {
        if self.entries.iter().all(|known| known.label != entry.label) {
            self.entries.push(entry);
        }
    }
}
