//! A minimum spanning tree in the manner of Kutten and Peleg.
//!
//! Growing fragments is quick while they are small, and collecting edges at the root is quick once
//! fragments are few. Changing over at √n fragments makes both take about √n rounds.

use crate::algorithms::congest::protocols::{Pipeline, Rule, Total, breadth_first, sum};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::congest::{bounds, groups, launch};
use crate::algorithms::network_design::require_costs;
use crate::check::design;
use crate::graph::{EdgeId, Graph, Random, SharedSort, VertexId};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

static SURVEY: Kind = Kind::new(
    "exit {3}",
    "Size {n}{?, and our leader tossed tails|}; the lightest way out weighs {w}, and is {e}",
    "learn~ the lightest way out from a part of its fragment",
)
.with_result("learn~ the lightest way out of its fragment, and how the coin fell");
static SURVEY_WITHOUT_EXIT: Kind = Kind::new(
    "no exit",
    "Size {n}{?, and our leader tossed tails|}; no way out",
    "learn~ that a part of its fragment has no way out",
)
.with_result("learn~ that no edge leads out of its fragment");
static ASK: Kind =
    Kind::new("join?", "My fragment asks to join yours", "hear~ that a neighbour's fragment wants to join");
static ADOPT: Kind = Kind::new(
    "join {1}",
    "I am your parent now, in the {?large|small} fragment of {v}",
    "move~ to another fragment",
);
static REFUSE: Kind = Kind::new(
    "no",
    "No merging this time: both fragments want to move",
    "learn~ that a request to join is refused",
);
static FRAGMENT: Kind =
    Kind::new("now in {0}", "I am now in the fragment of {v}", "learn~ a neighbour's new fragment");
static FRAGMENTS: Kind =
    Kind::new("count {0}", "Fragments counted: {n}", "add~ in a subtree's count of fragments")
        .with_result("learn~ how many fragments are left");
static BETWEEN: Kind = Kind::new(
    "{1}",
    "At weight {w}, {e} joins the fragments of {v} and {v}",
    "collect~ an edge between fragments from below",
)
.with_result("learn~ of an edge that joins the tree");
static TURN: Kind = Kind::new(
    "turn",
    "The way to the root of the whole tree is through me",
    "learn~ the way to the root of the whole tree",
);

const GROW: Line = "while there are > √n fragments (n at first):";
const EXPLORE: Phase = Phase {
    title: "find ways out",
    line: "  if size < √n: find lightest exit, toss a coin",
    narration: "Within each small fragment, the size and the lightest edge that leaves it are gathered at the leader, \
        who sends them back with a coin toss.",
    ending: Ending::Signalled,
};
const JOIN: Phase = Phase {
    title: "merge fragments",
    line: "  on tails, a small one joins one that stays",
    narration: "A small fragment with tails, unless it is far above the mean size, asks to join the one across its \
        lightest edge. Only those that stay put accept, so no long chains form.",
    ending: Ending::Signalled,
};
const RENAME: Phase = Phase {
    title: "merge fragments",
    line: JOIN.line,
    narration: "Whoever has changed fragment tells its neighbours, so that all know which edges still lead out.",
    ending: Ending::OneRound,
};
const COUNT: Phase = Phase {
    title: "count fragments",
    line: "  count the fragments on the breadth-first tree",
    narration: "The leaders are counted up the breadth-first tree, so that all know whether to go on merging.",
    ending: Ending::FromRoot,
};
const COLLECT: Phase = Phase {
    title: "pipeline of edges",
    line: "pipe up edges between them; drop cycles",
    narration: "Edges between fragments go up the breadth-first tree, lightest first. A vertex drops one that closes \
        a cycle with those it has sent. What reaches the root completes the tree, and is sent to all.",
    ending: Ending::FromRoot,
};
const ROOT: Phase = Phase {
    title: "root the tree",
    line: "turn each fragment towards the root of T",
    narration: "All know how the fragments hang together. In each but the root's, the vertex nearest to the root says so to the rest.",
    ending: Ending::Signalled,
};
pub(super) const LINES: &[Line] = &[GROW, EXPLORE.line, JOIN.line, COUNT.line, COLLECT.line];
pub(super) const ROOTING: &[Line] = &[ROOT.line];
const RETURN: Line = "return the tree";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&["CongestMST(G)", breadth_first::LINE], LINES, &[RETURN]];

/// A vertex's part in its fragment, and at last in the whole tree.
pub(super) struct Member {
    pub tree: Tree,
    /// The ports of tree edges between fragments.
    pub crossings: Vec<Port>,
    /// Named by its leader.
    fragment: VertexId,
    across: Vec<VertexId>,
    coins: Random,
    is_large: bool,
    /// With tails, the edge across which the fragment asks to join.
    exit: Option<EdgeId>,
    is_waiting: bool,
    has_moved: bool,
    fragments: u32,
    between: Vec<Message>,
}

fn target_size(site: &Site) -> u32 {
    site.backbone.vertex_count.saturating_sub(1).isqrt() + 1
}

fn combine_surveys(first: Message, second: Message) -> Message {
    let exit = |survey: &Message| (!survey.is(&SURVEY), survey.words[2], survey.words[3]);
    let mut lighter = if exit(&first) < exit(&second) { first } else { second };
    (0..2).for_each(|field| lighter.words[field] = first.words[field] + second.words[field]);
    lighter
}

impl Member {
    fn new(site: &Site) -> Self {
        Self {
            tree: Tree::default(),
            crossings: Vec::new(),
            fragment: site.id,
            across: site.edges.iter().map(|each| each.neighbour).collect(),
            coins: site.coins(0),
            is_large: false,
            exit: None,
            is_waiting: false,
            has_moved: false,
            fragments: site.backbone.vertex_count,
            between: Vec::new(),
        }
    }

    /// Each as [`BETWEEN`] has it. Ties go to the lesser edge, as in the sequential algorithm.
    fn ways_out(&self, site: &Site) -> impl Iterator<Item = (Port, [u64; 4])> {
        site.ports().filter(|&port| self.across[port] != self.fragment).map(|port| {
            let edge = site.edges[port];
            (port, [edge.weight.to_bits(), edge.edge.into(), self.fragment.into(), self.across[port].into()])
        })
    }

    fn survey(&mut self, site: &Site) -> Total {
        if self.is_large {
            return Total::of_tree(Tree::default(), None, sum);
        }
        let tails = u64::from(self.fragment == site.id) & self.coins.bits();
        let own = match self.ways_out(site).map(|each| each.1).min() {
            Some([weight, edge, ..]) => SURVEY.wide([1, tails, weight, edge]),
            None => SURVEY_WITHOUT_EXIT.wide([1, tails]),
        };
        Total::of_tree(self.tree.clone(), Some(own), combine_surveys)
    }

    fn note_survey(&mut self, site: &Site, survey: Total) {
        self.is_large |= survey.at(0) >= target_size(site);
        // Letting only the lesser fragments move keeps sizes even. Some fragment is always at most average.
        let is_lesser = 2 * survey.at(0) <= 3 * site.backbone.vertex_count.div_ceil(self.fragments);
        self.exit = (!self.is_large && is_lesser && survey.at(1) == 1).then(|| survey.at(3));
    }

    /// Takes `parent`, makes the other tree neighbours children, and passes `message` to them.
    fn hang_from(&mut self, parent: Port, message: Message, out: &mut Outbox) {
        let children = self.tree.ports().filter(|&port| port != parent).collect();
        (self.tree, self.is_waiting) = (Tree { parent: Some(parent), children }, false);
        out.send_all(&self.tree.children, message);
    }

    fn join(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(port, ask) if ask.is(&ASK) && self.exit.is_some() => out.send(port, REFUSE.of([])),
            Cue::Mail(port, ask) if ask.is(&ASK) => {
                self.tree.children.push(port);
                out.send(port, ADOPT.of([self.is_large.into(), self.fragment]));
            }
            Cue::Mail(port, adoption) if adoption.is(&ADOPT) => {
                (self.is_large, self.fragment, self.has_moved) = (adoption.at(0) == 1, adoption.at(1), true);
                self.hang_from(port, adoption, out);
            }
            Cue::Mail(from, refusal) => {
                self.is_waiting = false;
                self.tree.ports().filter(|&port| port != from).for_each(|port| out.send(port, refusal));
            }
            _ => {
                self.is_waiting = self.exit.is_some();
                out.send_all(&self.exit.and_then(|edge| site.port_of(edge)), ASK.of([]));
            }
        }
        !self.is_waiting
    }

    fn rename(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, name) = cue {
            self.across[port] = name.at(0);
        } else if std::mem::take(&mut self.has_moved) {
            site.ports().for_each(|port| out.send(port, FRAGMENT.of([self.fragment])));
        }
        true
    }

    /// The edge from this fragment towards the one with the least name, unless this is that one.
    fn way_to_root(&self) -> Option<EdgeId> {
        let mut unreached = self.between.clone();
        let mut reached = vec![unreached.iter().map(|edge| edge.at(2).min(edge.at(3))).min()?];
        while let Some(fragment) = reached.pop() {
            for edge in unreached.extract_if(.., |edge| edge.at(2) == fragment || edge.at(3) == fragment) {
                reached.push(edge.at(2) ^ edge.at(3) ^ fragment);
                if reached.last() == Some(&self.fragment) {
                    return Some(edge.at(1));
                }
            }
        }
        None
    }

    fn turn(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, turn) = cue {
            self.hang_from(port, turn, out);
            return true;
        }
        self.is_waiting = self.between.iter().any(|edge| edge.at(2).min(edge.at(3)) < self.fragment);
        let way = if self.crossings.is_empty() { None } else { self.way_to_root() };
        if let Some(port) = way.and_then(|edge| site.port_of(edge)) {
            self.hang_from(port, TURN.of([]), out);
        }
        !self.is_waiting
    }

    pub fn tree_ports(&self) -> Vec<Port> {
        self.tree.ports().chain(self.crossings.iter().copied()).collect()
    }
}

/// Afterwards each vertex knows which of its edges are in the tree.
pub(super) async fn build(net: &mut Conductor<'_>) -> Result<Local<Member>, Breach> {
    let why = "A lightest edge that leaves a fragment is always in a minimum spanning tree. Fragments grow by such \
        edges while they are small enough to confer quickly.";
    net.stage(GROW, "Minimum spanning tree", why).await;
    let mut members = net.map(net.given(()), |(), site| Member::new(site));
    while net.agreed(&members, |member, site| member.fragments > target_size(site))? {
        net.phase(&EXPLORE, &mut members, Member::survey, Member::note_survey).await?;
        net.script(&JOIN, &mut members, Member::join).await?;
        net.script(&RENAME, &mut members, Member::rename).await?;
        let leaders = |member: &mut Member, site: &Site| {
            Total::of_network(site, (member.fragment == site.id).then(|| FRAGMENTS.of([1])), sum)
        };
        let before = net.agreed(&members, |member, _| member.fragments)?;
        net.phase(&COUNT, &mut members, leaders, |member, _, total| member.fragments = total.at(0)).await?;
        let after = net.agreed(&members, |member, _| member.fragments)?;
        if after < before {
            net.report(|| {
                let fragments = groups(net, &members, |member| (member.fragment, member.tree.parent));
                let narration =
                    format!("Merging has left {} of {before}.", words::count(after as usize, "fragment"));
                (Event::Fragments { fragments, between: Vec::new() }, narration)
            })
            .await;
        }
    }
    let narration = "Each vertex knows its fragment, by the name of the leader.";
    let graph = net.graph();
    let fact = |member: &Member, _: &Site| (graph.vertex_names(&[member.fragment]), None);
    net.learned(&members, "Leader of its fragment", narration, fact).await;

    let offer = |member: &mut Member, site: &Site| {
        let own = member.ways_out(site).filter(|each| site.speaks_for(each.0));
        Pipeline::publish(site, own.map(|each| BETWEEN.wide(each.1)), Rule::Acyclic(2))
    };
    net.phase(&COLLECT, &mut members, offer, |member, site, pipeline| {
        member.crossings = pipeline.items.iter().filter_map(|edge| site.port_of(edge.at(1))).collect();
        member.between = pipeline.items;
    })
    .await?;
    net.report(|| {
        let edges = edges(net, &members);
        let weight = words::number(graph.total_weight(&edges));
        (
            Event::SpanningTree { edges },
            format!("With the edges that reached the root, the tree is complete. It weighs {weight}."),
        )
    })
    .await;
    Ok(members)
}

/// Afterwards each vertex knows its parent and children in the whole tree.
pub(super) async fn root(net: &mut Conductor<'_>, members: &mut Local<Member>) -> Result<(), Breach> {
    net.script(&ROOT, members, Member::turn).await?;
    net.each(members, |member, _| {
        let parent = member.tree.parent;
        member.tree.children.extend(member.crossings.iter().filter(|&&port| Some(port) != parent));
    });
    Ok(())
}

/// From light to heavy.
pub(super) fn edges(net: &Conductor, members: &Local<Member>) -> Vec<EdgeId> {
    let mut edges = net.edges_at(members, |member, _| member.tree_ports());
    edges.shared_sort_by_key(|&edge| net.graph().weight(edge).abs().to_bits());
    edges
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    launch(graph, options, tracer, bounds::MST, async |net| {
        let members = build(net).await?;
        let (graph, tree) = (net.graph(), edges(net, &members));
        let weight = graph.total_weight(&tree);
        let summary = || {
            format!(
                "Done. The tree has {} and weighs {}.",
                words::count(tree.len(), "edge"),
                words::number(weight)
            )
        };
        net.tracer().step(RETURN, || (Event::Done, summary())).await;
        Ok(Outcome {
            checks: vec![
                design::spanning_forest(graph.shape(), &tree),
                design::minimum_spanning(graph, &tree),
            ],
            remark: crate::algorithms::network_design::why_nothing(graph),
            edges: Some(tree.clone()),
            tree: Some(tree),
            weight: Some(weight),
            ..Outcome::default()
        })
    })
}
