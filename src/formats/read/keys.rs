//! The names and defaults of attributes, from GraphML's `<key>` elements or GEXF's `<attribute>` elements.

use super::builder::{Direction, GraphBuilder};
use super::limits::{MOST_DEFAULTS, check_count};
use super::xml::Element;
use crate::Error;
use crate::formats::messages::line_error;
use crate::graph::VertexId;
use rustc_hash::FxHashMap;

struct DefaultValue {
    name: String,
    value: String,
    line: usize,
}

#[derive(Default)]
pub struct Keys {
    /// Some programs use one id for a node attribute and an edge attribute, so there is a map for each.
    names: [FxHashMap<String, String>; 2],
    defaults: [Vec<DefaultValue>; 2],
    /// The latest key's name, and whether it applies to nodes and to edges.
    latest: (String, [bool; 2]),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Domain {
    Nodes,
    Edges,
}

impl Keys {
    pub fn declare(&mut self, key: &Element) -> Result<(), Error> {
        let id = key.value("id")?;
        let name = key.attribute("attr.name")?.unwrap_or_else(|| id.clone());
        let domain = key.attribute("for")?;
        let applies =
            ["node", "edge"].map(|kind| domain.as_deref().is_none_or(|to| to == kind || to == "all"));
        self.define(&id, &name, applies);
        Ok(())
    }

    /// `applies` says whether it is for nodes and whether it is for edges.
    pub fn define(&mut self, id: &str, name: &str, applies: [bool; 2]) {
        for (names, _) in self.names.iter_mut().zip(applies).filter(|(_, applies)| *applies) {
            names.insert(id.to_string(), name.to_string());
        }
        self.latest = (name.to_owned(), applies);
    }

    /// Gives the latest key its default.
    pub fn set_default(&mut self, value: &str, line: usize) -> Result<(), Error> {
        let (name, applies) = &self.latest;
        for (defaults, &applies) in self.defaults.iter_mut().zip(applies) {
            if applies && !value.is_empty() {
                defaults.push(DefaultValue { name: name.clone(), value: value.to_owned(), line });
                check_count(defaults.len() as u64, MOST_DEFAULTS, "default value")?;
            }
        }
        Ok(())
    }

    /// A key that was never declared goes by its id.
    pub fn name<'a>(&'a self, domain: Domain, id: &'a str) -> &'a str {
        self.names[domain as usize].get(id).map_or(id, String::as_str)
    }

    /// Adds a node's vertex, with the default values of its attributes.
    pub fn add_node(&self, element: &Element, builder: &mut GraphBuilder) -> Result<VertexId, Error> {
        let Some(id) = element.attribute("id")?.filter(|id| !id.is_empty()) else {
            return Err(line_error(element.line, "This node has no id. Give it one, or remove it."));
        };
        let vertex = builder.vertices.add()?;
        builder.vertices.identify(vertex, &id, element.line)?;
        for default in &self.defaults[Domain::Nodes as usize] {
            builder.vertex_attribute(vertex, &default.name, &default.value);
        }
        Ok(vertex)
    }

    /// Adds an edge that has no ends yet, with the default values of its attributes.
    pub fn add_edge(&self, direction: Direction, builder: &mut GraphBuilder) -> Result<usize, Error> {
        let edge = builder.add_loose_edge(direction)?;
        for default in &self.defaults[Domain::Edges as usize] {
            builder.weights.offer(edge, &default.name, &default.value, default.line);
        }
        Ok(edge)
    }
}
