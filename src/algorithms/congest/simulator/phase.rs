//! What every phase needs at a vertex: a queue for each edge, and a way to learn that the phase is over.

use super::network::{Post, Program};
use super::{Kind, Message, Port, Site};
use crate::trace::Line;
use std::collections::VecDeque;

static FINISHED: Kind = Kind::signal("done", "I have finished this phase, and so has everyone below me");
static GO: Kind =
    Kind::signal("go", "Everyone has finished; the next phase starts when this reaches the deepest vertex");
static IN_TIME: Kind = Kind::signal("in time", "Our whole cluster has finished this phase in time");

/// How the vertices come to know the round in which a phase ends.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    /// It takes one round.
    OneRound,
    /// Its own last message comes down the breadth-first tree; see [`Outbox::close`].
    FromRoot,
    /// Reports of having finished go up the breadth-first tree, and the root's signal comes down.
    Signalled,
    /// It takes the rounds that were scheduled, which are sure to be enough.
    Timed,
    /// It takes the rounds that were scheduled. Each cluster signals on its own tree, and one whose root cannot
    /// confirm in time is late.
    Deadline,
}

impl Ending {
    pub(super) fn is_scheduled(self) -> bool {
        matches!(self, Self::Timed | Self::Deadline)
    }
}

pub(crate) struct Phase {
    /// Rounds are summed by this.
    pub title: &'static str,
    pub line: Line,
    pub narration: &'static str,
    pub ending: Ending,
}

#[derive(Clone, Copy)]
pub(crate) enum Cue {
    Start,
    Mail(Port, Message),
    Alarm,
}

/// A vertex's part in one phase.
pub(crate) trait Protocol {
    /// Returns whether the vertex has finished. It may still pass on messages that another waits for.
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool;
}

/// Messages wait here for their turn, one for each edge and round.
#[derive(Default)]
pub(crate) struct Outbox {
    queues: Vec<VecDeque<Message>>,
    /// The ports whose queues are not empty.
    busy: Vec<Port>,
    /// How often the vertex has acted, and for each port in which of those turns it last sent.
    turn: u32,
    last_turns: Vec<u32>,
    sent: Vec<(Port, Message)>,
    alarm: Option<u32>,
    /// The phase ends this many rounds after the queues have emptied.
    countdown: Option<u32>,
}

impl Outbox {
    pub fn new(site: &Site) -> Self {
        Self {
            queues: vec![VecDeque::new(); site.edges.len()],
            last_turns: vec![0; site.edges.len()],
            ..Self::default()
        }
    }

    pub fn send(&mut self, port: Port, message: Message) {
        if std::mem::replace(&mut self.last_turns[port], self.turn) != self.turn {
            return self.sent.push((port, message));
        }
        self.busy.extend(self.queues[port].is_empty().then_some(port));
        self.queues[port].push_back(message);
    }

    pub fn send_all<'a>(&mut self, ports: impl IntoIterator<Item = &'a Port>, message: Message) {
        ports.into_iter().for_each(|&port| self.send(port, message));
    }

    /// Asks for [`Cue::Alarm`] in this round of the phase.
    pub fn wake_in_round(&mut self, round: u32) {
        self.alarm = Some(round);
    }

    pub fn cancel_alarm(&mut self) {
        self.alarm = None;
    }

    /// Passes the phase's last message down the breadth-first tree. The phase ends when it reaches the bottom.
    pub fn close(&mut self, backbone: &super::Backbone, message: Message) {
        self.send_all(&backbone.tree.children, message);
        self.countdown = Some(backbone.height - backbone.depth);
    }

    /// Those that have waited go first.
    fn begin_turn(&mut self) {
        self.turn += 1;
        self.busy.retain(|&port| {
            self.last_turns[port] = self.turn;
            self.sent.extend(self.queues[port].pop_front().map(|message| (port, message)));
            !self.queues[port].is_empty()
        });
    }
}

/// Runs a protocol as a program of the network.
pub(super) struct Runner<'a> {
    protocol: &'a mut dyn Protocol,
    out: &'a mut Outbox,
    ending: Ending,
    is_finished: bool,
    /// The children's reports so far, and one more once its own is sent.
    reports: usize,
    /// The round of the phase in which this vertex will start the next one.
    pub next_start: Option<u32>,
}

impl<'a> Runner<'a> {
    pub fn new(protocol: &'a mut dyn Protocol, out: &'a mut Outbox, ending: Ending) -> Self {
        Self { protocol, out, ending, is_finished: false, reports: 0, next_start: None }
    }

    fn is_due_to_report(&self, site: &Site) -> bool {
        matches!(self.ending, Ending::Signalled | Ending::Deadline)
            && self.is_finished
            && self.reports == site.backbone.tree.children.len()
    }
}

impl Program for Runner<'_> {
    fn act(&mut self, site: &Site, inbox: &[(Port, Message)], post: &mut Post) {
        if self.ending == Ending::Deadline && post.deadline < Some(post.round) {
            // The phase is over, so what still waits is thrown away.
            self.out.busy.drain(..).for_each(|port| self.out.queues[port].clear());
            self.next_start =
                self.next_start.or(inbox.iter().find(|mail| mail.1.is(&IN_TIME)).map(|_| post.round));
            return;
        }
        std::mem::swap(&mut self.out.sent, &mut post.sent);
        self.out.begin_turn();
        if post.round == 1 {
            self.is_finished = self.protocol.on(site, Cue::Start, self.out);

            if self.ending == Ending::OneRound {
                self.next_start = Some(2);
                post.alarm = (site.backbone.depth == 0).then_some(2);
            }
        }
        for &(port, message) in inbox {
            if message.is(&FINISHED) {
                self.reports += 1;
            } else if message.is(&GO) || message.is(&IN_TIME) {
                self.out.close(&site.backbone, message);
            } else {
                self.is_finished = self.protocol.on(site, Cue::Mail(port, message), self.out);
            }
        }
        if self.out.alarm.take_if(|alarm| *alarm == post.round).is_some() {
            self.is_finished = self.protocol.on(site, Cue::Alarm, self.out);
        }
        // A report waits for the vertex's other messages, so that none is left when the root has heard all.
        if self.out.sent.is_empty() && self.is_due_to_report(site) {
            self.reports += 1;
            match site.backbone.tree.parent {
                Some(parent) => self.out.send(parent, FINISHED.of([])),
                None => match post.deadline {
                    None => self.out.close(&site.backbone, GO.of([])),
                    Some(last) if post.round + site.backbone.height <= last + 1 => {
                        self.out.close(&site.backbone, IN_TIME.of([]))
                    }
                    Some(_) => {}
                },
            }
        }
        std::mem::swap(&mut self.out.sent, &mut post.sent);
        post.alarm = post.alarm.or(self.out.alarm);
        if !self.out.busy.is_empty() || self.is_due_to_report(site) {
            post.alarm = Some(post.round + 1);
        } else if let Some(rounds) = self.out.countdown.take() {
            self.next_start = Some(post.round + rounds);
        }
    }
}
