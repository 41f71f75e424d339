//! Dory's §3.2: the tree falls into segments, and each edge outside it learns which parts of them it covers.

use super::mst::Member;
use crate::algorithms::congest::protocols::{ANCESTOR, CommonPath, NOTHING, Pipeline, Rule, Spread};
use crate::algorithms::congest::simulator::*;
use crate::graph::{SharedSort, VertexId};
use crate::trace::{Event, Line};
use crate::{Segment, words};
use std::collections::BTreeMap;

static MARK_BELOW: Kind = Kind::new(
    "mark {0}",
    "The nearest marked vertex from here down is {v}",
    "learn~ the nearest marked vertex below a child",
);
static PLACE: Kind = Kind::new(
    "in {0}–{1}",
    "You are in the segment from {v} to {v}, at depth {n}, of which {n} on the highway",
    "learn~ its segment",
);
static HIGHWAY: Kind = Kind::new(
    "highway {1}–{0}",
    "A highway leads up from {v} to {v}, and has length {n}",
    "collect~ a highway from below",
)
.with_result("learn~ one more highway of the skeleton");
static ADDRESS: Kind =
    Kind::new("in {0}–{1}", "I am in the segment from {v} to {v}", "learn~ a neighbour's segment");

const MARK: Phase = Phase {
    title: "segments",
    line: "mark the root, fragments' joints, and forks",
    narration: "The root and the ends of edges between fragments are marked. Marks are reported upwards, and a vertex \
        that hears of two marks itself.",
    ending: Ending::Signalled,
};
const NAME: Phase = Phase {
    title: "segments",
    line: "cut T at the marks into segments",
    narration: "Each marked vertex tells the segments below it their names. On the way down, vertices learn their depth.",
    ending: Ending::Signalled,
};
const SKELETON: Phase = Phase {
    title: "skeleton tree",
    line: "all learn the skeleton tree of the highways",
    narration: "There are fewer than 4√n highways, so all of them can be sent to everyone.",
    ending: Ending::FromRoot,
};
const ANCESTORS: Phase = Phase {
    title: "paths of edges",
    line: "each e ∉ T finds its path, by segments",
    narration: "Names flow down each segment, so that every vertex learns its path to the segment's root.",
    ending: Ending::Signalled,
};
const GREET: Phase = Phase {
    narration: "The ends of each edge outside the tree swap segment names. If those differ, the skeleton tree tells \
        which highways lie between (cases 2 and 3).",
    ending: Ending::OneRound,
    ..ANCESTORS
};
const COMPARE: Phase = Phase {
    narration: "Ends in the same segment swap their paths, to find where those part (case 1).",
    ..ANCESTORS
};
pub(super) const LINES: &[Line] = &[MARK.line, NAME.line, SKELETON.line, ANCESTORS.line];

#[derive(Clone, Copy)]
pub(super) struct Highway {
    pub descendant: VertexId,
    root: VertexId,
    pub length: u32,
}

/// One end's half of the tree path of an edge. The edge above a vertex at depth d has position d − 1.
#[derive(Default)]
pub(super) struct Reach {
    /// It covers the end's own path from this position down.
    pub from: u32,
    /// It covers the own segment's highway below that path.
    pub descends: bool,
    /// It covers these other highways wholly, as indices into the skeleton.
    pub highways: Vec<u32>,
}

/// Where a vertex, and the tree edge above it, lie.
#[derive(Default)]
pub(super) struct Place {
    pub tree: Tree,
    pub is_marked: bool,
    marks_below: Vec<(Port, Option<VertexId>)>,
    /// Root and descendant. They are the same for what hangs from a marked vertex off all highways.
    segment: [VertexId; 2],
    pub depth: u32,
    /// How much of its path is on the highway.
    pub along: u32,
    /// By descendant.
    pub skeleton: Vec<Highway>,
    path: Vec<VertexId>,
    /// By port; none for tree edges.
    pub reaches: Vec<Option<Reach>>,
    same_segment: Vec<Port>,
}

impl Place {
    /// The tree within the segment, without its root.
    pub fn inner_tree(&self) -> Tree {
        let children = if self.is_marked { Vec::new() } else { self.tree.children.clone() };
        Tree { parent: self.tree.parent.filter(|_| self.depth > 1), children }
    }

    pub fn is_on_highway(&self) -> bool {
        self.depth > 0 && self.along == self.depth
    }

    pub fn highway_child(&self) -> Option<Port> {
        self.marks_below.iter().find(|child| child.1.is_some() && !self.is_marked).map(|child| child.0)
    }

    /// Claim 3.2: the item reaches whoever needs to know of this vertex's tree edge.
    pub fn spread(&self, item: Option<Message>) -> Spread {
        Spread::with_highway(self.inner_tree(), self.is_on_highway().then(|| self.highway_child()), item)
    }

    pub fn highway_of(&self, descendant: VertexId) -> Option<usize> {
        self.skeleton.binary_search_by_key(&descendant, |highway| highway.descendant).ok()
    }

    pub fn own_highway(&self) -> Option<usize> {
        self.highway_of(self.segment[1]).filter(|_| self.along > 0)
    }

    pub fn links(&self) -> impl Iterator<Item = (Port, &Reach)> {
        self.reaches.iter().enumerate().filter_map(|(port, reach)| Some((port, reach.as_ref()?)))
    }

    pub fn reach(&self, port: Port) -> &Reach {
        self.reaches[port].as_ref().expect("only edges outside the tree make offers")
    }

    /// Whether `reach` covers a tree edge of which [`Self::spread`] has told.
    pub fn covers(&self, reach: &Reach, is_on_highway: bool, position: u32) -> bool {
        if is_on_highway && position >= self.along { reach.descends } else { position >= reach.from }
    }

    /// The tree edges of the own segment that `reach` covers.
    pub fn near_length(&self, reach: &Reach) -> u32 {
        let highway = self.own_highway().filter(|_| reach.descends);
        self.depth - reach.from + highway.map_or(0, |index| self.skeleton[index].length - self.along)
    }

    fn mark(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, report) = cue {
            self.marks_below.push((port, report.is(&MARK_BELOW).then(|| report.at(0))));
        }
        let has_heard_all = self.marks_below.len() == self.tree.children.len();
        // A vertex that is marked from the start need not wait, so reports stay within a fragment.
        if self.is_marked && matches!(cue, Cue::Start) {
            out.send_all(&self.tree.parent, MARK_BELOW.of([site.id]));
        } else if !self.is_marked && has_heard_all {
            let mut marks = self.marks_below.iter().filter_map(|child| child.1);
            let first = marks.next();
            self.is_marked = marks.next().is_some();
            let nearest = if self.is_marked { Some(site.id) } else { first };
            out.send_all(&self.tree.parent, nearest.map_or(NOTHING.of([]), |mark| MARK_BELOW.of([mark])));
        }
        has_heard_all
    }

    fn name(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(_, place) = cue {
            (self.segment, self.depth, self.along) = ([place.at(0), place.at(1)], place.at(2), place.at(3));
        } else {
            self.segment = [site.id; 2];
        }
        if self.is_marked == matches!(cue, Cue::Start) {
            for &(port, mark) in &self.marks_below {
                let ([root, descendant], depth, along) = match self.is_marked {
                    true => ([site.id, mark.unwrap_or(site.id)], 0, 0),
                    false => (self.segment, self.depth, self.along),
                };
                out.send(port, PLACE.of([root, descendant, depth + 1, along + u32::from(mark.is_some())]));
            }
        }
        self.tree.parent.is_none() || self.depth > 0
    }

    /// The highways from a marked vertex up to the root of the tree.
    fn highways_above(&self, marked: VertexId) -> Vec<u32> {
        let upwards = std::iter::successors(self.highway_of(marked), |&index| {
            self.highway_of(self.skeleton[index].root)
        });
        upwards.map(|index| index as u32).collect()
    }

    fn reach_to(&self, [root, descendant]: [VertexId; 2]) -> Reach {
        let (mut own, mut other) = (self.highways_above(self.segment[0]), self.highways_above(root));
        while own.last().is_some() && own.last() == other.last() {
            own.pop();
            other.pop();
        }
        let is = |index: Option<&u32>, descendant| {
            index.is_some_and(|&index| self.skeleton[index as usize].descendant == descendant)
        };
        if self.along > 0 && is(other.last(), self.segment[1]) {
            return Reach { from: self.along, descends: true, highways: Vec::new() };
        }
        // The other end covers its own highway only from where it hangs.
        own.truncate(own.len() - usize::from(root != descendant && is(own.last(), descendant)));
        Reach { from: 0, descends: false, highways: own }
    }

    fn greet(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, address) = cue {
            let segment = [address.at(0), address.at(1)];
            self.same_segment.extend((segment == self.segment).then_some(port));
            self.reaches[port] = Some(self.reach_to(segment));
        } else {
            self.reaches.resize_with(site.edges.len(), || None);
            let is_in_tree = self.tree.flags(site);
            site.ports()
                .filter(|&port| !is_in_tree[port])
                .for_each(|port| out.send(port, ADDRESS.of(self.segment)));
        }
        true
    }
}

pub(super) async fn build(net: &mut Conductor<'_>, members: Local<Member>) -> Result<Local<Place>, Breach> {
    let why = "The tree may be too deep to send anything along it. So it is cut into segments, a few for each fragment.";
    net.stage(MARK.line, "Segments", why).await;
    let mut places = net.map(members, |member, _| {
        let is_marked = member.tree.parent.is_none() || !member.crossings.is_empty();
        Place { tree: member.tree, is_marked, ..Place::default() }
    });
    net.script(&MARK, &mut places, Place::mark).await?;
    net.report(|| {
        let vertices: Vec<_> =
            net.observe(&places).filter(|each| each.0.is_marked).map(|each| each.1.id).collect();
        let narration = format!("Marked: {}.", net.graph().vertex_names(&vertices));
        (Event::Marked { vertices }, narration)
    })
    .await;
    net.script(&NAME, &mut places, Place::name).await?;
    show_segments(net, &places).await;

    let offer = |place: &mut Place, site: &Site| {
        let own = (place.is_marked && place.depth > 0)
            .then(|| HIGHWAY.of([site.id, place.segment[0], place.depth]));
        Pipeline::publish(site, own, Rule::Least)
    };
    net.phase(&SKELETON, &mut places, offer, |place, _, pipeline| {
        let highway =
            |item: &Message| Highway { descendant: item.at(0), root: item.at(1), length: item.at(2) };
        place.skeleton = pipeline.items.iter().map(highway).collect();
    })
    .await?;
    let names = |place: &mut Place, site: &Site| {
        Spread::down(place.inner_tree(), place.tree.parent.map(|_| ANCESTOR.of([site.id])))
    };
    net.phase(&ANCESTORS, &mut places, names, |place, _, spread| place.path = spread.path()).await?;
    net.script(&GREET, &mut places, Place::greet).await?;
    let paths = |place: &mut Place, site: &Site| {
        CommonPath::new(site, std::mem::take(&mut place.path), place.same_segment.clone())
    };
    net.phase(&COMPARE, &mut places, paths, |place, _, common| {
        for &port in &place.same_segment {
            place.reaches[port] = Some(Reach { from: common.shared[port], ..Reach::default() });
        }
    })
    .await?;
    Ok(places)
}

async fn show_segments(net: &mut Conductor<'_>, places: &Local<Place>) {
    let (graph, mut segments) = (net.graph(), BTreeMap::new());
    let mut by_depth: Vec<_> = net.observe(places).filter(|_| net.tracer().is_listening()).collect();
    by_depth.shared_sort_by_key(|each| each.0.depth);
    for (place, site) in by_depth {
        let (Some(parent), [root, descendant]) = (place.tree.parent, place.segment) else { continue };
        let empty = || Segment { root, descendant, highway: Vec::new(), edges: Vec::new() };
        let segment = segments.entry(place.segment).or_insert_with(empty);
        segment.edges.push(site.edges[parent].edge);
        segment.highway.extend(place.is_on_highway().then_some(site.edges[parent].edge));
    }
    for segment in segments.into_values() {
        let ([root, descendant], size) = (
            [segment.root, segment.descendant].map(|end| graph.vertex_names(&[end])),
            words::count(segment.edges.len(), "edge"),
        );
        let narration = match segment.highway.len() {
            0 => format!("A segment of {size} hangs from {root}, with no highway."),
            _ => format!("A segment of {size} has its highway from {root} down to {descendant}."),
        };
        net.report(|| (Event::Segment { segment }, narration)).await;
    }
    let fact = |place: &Place, _: &Site| match place.segment {
        _ if place.depth == 0 => ("the root".to_owned(), None),
        [root, descendant] if root == descendant => (format!("below {}", graph.vertex_names(&[root])), None),
        ends => (graph.pair_name(ends), None),
    };
    net.learned(
        places,
        "Its segment",
        "Each vertex knows its segment, by the two ends of the highway.",
        fact,
    )
    .await;
}
