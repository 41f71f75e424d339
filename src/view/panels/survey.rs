//! What the panels say of a network that is shown by itself.

use crate::analysis::outage::Outage;
use crate::analysis::weak_spots::WeakSpots;
use crate::graph::{EdgeId, Graph, Status};
use crate::view::draw::Survey;
use crate::view::scene::Target;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const MOST_LISTED: usize = 40;

#[derive(Default, Serialize, Deserialize, Tsify)]
pub(crate) struct Failures {
    edges: Vec<u32>,
    sites: Vec<u32>,
}

/// The weak spots of one kind. Each of the first few has its name, and what fails there.
#[derive(Serialize, Tsify)]
struct SpotList {
    title: &'static str,
    meaning: &'static str,
    total: usize,
    first: Vec<(String, Failures)>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct SurveyReport {
    summary: String,
    lists: Vec<SpotList>,
    /// What the failures do, if there are any.
    damage: Option<String>,
}

impl Survey {
    pub fn of(graph: &Graph) -> Self {
        let is_there = |&edge: &EdgeId| graph.statuses().get(edge as usize) != Some(&Status::Forbidden);
        let network: Vec<_> = graph.shape().edges().filter(is_there).collect();
        Self { spots: WeakSpots::of(graph.shape(), &network), network }
    }

    pub fn test(&self, graph: &Graph, mut failures: Failures) -> (Option<Outage>, SurveyReport) {
        failures.edges.retain(|&edge| (edge as usize) < graph.edge_count());
        failures.sites.retain(|&site| (site as usize) < graph.vertex_count());
        let (Failures { edges, sites }, spots) = (failures, &self.spots);
        let outage =
            (edges.len() + sites.len() > 0).then(|| Outage::new(graph, &self.network, &edges, &sites));
        let of_edges = |edges: &[EdgeId]| {
            (graph.edge_names(edges), Failures { edges: edges.to_vec(), sites: Vec::new() })
        };
        let of_site =
            |&site: &u32| (graph.label(site).to_owned(), Failures { edges: Vec::new(), sites: vec![site] });
        let pairs = spots.classes.iter().flat_map(|class| {
            (1..class.len())
                .flat_map(move |second| class[..second].iter().map(move |&first| [first, class[second]]))
        });
        let lists = vec![
            SpotList {
                title: "Bridges",
                meaning: "One link whose failure splits the network.",
                total: spots.bridges.len(),
                first: spots.bridges.chunks(1).take(MOST_LISTED).map(of_edges).collect(),
            },
            SpotList {
                title: "Cut pairs",
                meaning: "Two links that split it if both fail.",
                total: spots.pair_count(),
                first: pairs.take(MOST_LISTED).map(|pair| of_edges(&pair)).collect(),
            },
            SpotList {
                title: "Cut vertices",
                meaning: "One site whose failure splits the rest.",
                total: spots.cut_vertices.len(),
                first: spots.cut_vertices.iter().take(MOST_LISTED).map(of_site).collect(),
            },
        ];
        let damage = outage.as_ref().map(|outage| format!("The network {}", outage.verdict(graph)));
        (outage, SurveyReport { summary: spots.summary(), lists, damage })
    }

    /// How what the user points at stands.
    pub fn status(&self, graph: &Graph, target: Target) -> Option<String> {
        let spots = &self.spots;
        let edge = match target {
            Target::Edge(edge) => edge,
            Target::Vertex(site) => {
                let verdict = "A cut vertex: its failure splits the rest.";
                return spots.cut_vertices.contains(&site).then(|| verdict.to_owned());
            }
            _ => return None,
        };
        let kind = match graph.statuses().get(edge as usize) {
            Some(Status::Forbidden) => return Some("Forbidden.".to_owned()),
            Some(Status::Offered | Status::Fixed) => "A new link. ",
            _ => "",
        };
        let weakness = match spots.classes.iter().find(|class| class.contains(&edge)) {
            Some(class) => {
                let partners: Vec<_> = class.iter().copied().filter(|&other| other != edge).collect();
                let any = if partners.len() > 1 { "any one of " } else { "" };
                format!(
                    "It splits the network if it fails together with {any}{}.",
                    graph.edge_names(&partners)
                )
            }
            None if spots.bridges.contains(&edge) => "A bridge: its failure splits the network.".to_owned(),
            None => "It is no bridge, and in no cut pair.".to_owned(),
        };
        Some(format!("{kind}{weakness}"))
    }
}
