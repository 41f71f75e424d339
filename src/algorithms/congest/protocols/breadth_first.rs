//! A breadth-first tree from the first vertex: a wave goes out, counts come back, and the totals go out.

use crate::algorithms::congest::simulator::*;
use crate::trace::Line;

static WAVE: Kind = Kind::new(
    "depth {0}",
    "I am in the tree, at depth {n}",
    "hear~ the wave, and join~ the tree unless already in it",
);
static ECHO: Kind = Kind::new(
    "size {0}",
    "You are my parent. Counts from here down: vertices {n}, edges {n}, greatest depth {n}",
    "learn~ the size of a finished subtree",
);
static TOTALS: Kind = Kind::new(
    "n = {0}",
    "The tree is complete: vertices {n}, edges {n}, height {n}",
    "learn~ that the tree is complete, and how large the network is",
);

pub(crate) const LINE: Line = "build a breadth-first tree; count n and m";
const GROW: Phase = Phase {
    title: "breadth-first tree",
    line: LINE,
    narration: "A wave spreads from the first vertex. Whoever it reaches takes the sender as parent and passes it \
        on. Once all its neighbours have answered, a vertex reports to its parent, so the root learns when it is over.",
    ending: Ending::FromRoot,
};

#[derive(Default)]
struct Growth {
    backbone: Backbone,
    is_reached: bool,
    heard: usize,
}

impl Growth {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        let own = &mut self.backbone;
        match cue {
            Cue::Mail(_, totals) if totals.is(&TOTALS) => {
                [own.vertex_count, own.edge_count, own.height] = [0, 1, 2].map(|field| totals.at(field));
                out.close(own, totals);
                return true;
            }
            Cue::Mail(port, echo) if echo.is(&ECHO) => {
                own.tree.children.push(port);
                own.vertex_count += echo.at(0);
                own.edge_count += echo.at(1);
                own.height = own.height.max(echo.at(2));
            }
            Cue::Mail(port, wave) if !self.is_reached => {
                (own.tree.parent, own.depth) = (Some(port), wave.at(0) + 1)
            }
            Cue::Start if site.id != 0 => return false,
            _ => {}
        }
        self.heard += usize::from(matches!(cue, Cue::Mail(..)));
        if !std::mem::replace(&mut self.is_reached, true) {
            (own.vertex_count, own.height) = (1, own.depth);
            own.edge_count = site.ports().filter(|&port| site.speaks_for(port)).count() as u32;
            let onward = site.ports().filter(|&port| Some(port) != own.tree.parent);
            onward.for_each(|port| out.send(port, WAVE.of([own.depth])));
        }
        if self.heard == site.edges.len() {
            let counts = [own.vertex_count, own.edge_count, own.height];
            match own.tree.parent {
                Some(parent) => out.send(parent, ECHO.of(counts)),
                None => out.close(own, TOTALS.of(counts)),
            }
        }
        false
    }
}

pub(crate) async fn build(net: &mut Conductor<'_>) -> Result<(), Breach> {
    let why = "At first a vertex knows only its own edges. A shallow tree lets all of them agree on things quickly, \
        such as when a phase is over.";
    net.stage(LINE, "Breadth-first tree", why).await;
    let mut growths = net.map(net.given(()), |(), _| Growth::default());
    net.script(&GROW, &mut growths, Growth::on).await?;
    net.settle(net.map(growths, |growth, _| growth.backbone));
    let narration =
        "Each vertex knows its parent, its children and its depth in the tree, and the size of the network.";
    let fact = |(): &(), site: &Site| (format!("depth {}", site.backbone.depth), site.backbone.tree.parent);
    net.learned(&net.given(()), "Breadth-first tree", narration, fact).await;
    Ok(())
}
