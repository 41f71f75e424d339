//! Graphviz's DOT language. Subgraphs only group statements; they are not vertices.

mod labels;
mod members;
mod tokens;

use super::builder::{Direction, GraphBuilder, LabelRank, Origin};
use super::entities::unescaped;
use super::limits::{MOST_DEFAULTS, check_bytes, check_count, check_depth, check_edges, check_vertices};
use crate::Error;
use crate::formats::messages::line_error;
use crate::graph::VertexId;
use members::Members;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use tokens::{Id, Tokens};

#[derive(Clone)]
struct Attribute<'a> {
    name: Id<'a>,
    value: Id<'a>,
    line: usize,
}

/// Shared, since each subgraph starts with its parent's defaults.
type Attributes<'a> = Vec<Rc<Attribute<'a>>>;

/// The graph, or a subgraph that is open.
#[derive(Default)]
struct Scope<'a> {
    name: Option<Id<'a>>,
    first_mention: usize,
    node_defaults: Attributes<'a>,
    edge_defaults: Attributes<'a>,
    /// Of the statement in progress: the vertices before the edge operator, and the edges so far.
    tails: Option<Vec<VertexId>>,
    edges: Vec<usize>,
}

struct Header<'a> {
    is_strict: bool,
    direction: Direction,
    name: Option<Id<'a>>,
}

struct Reader<'a, 'b> {
    tokens: &'b mut Tokens<'a>,
    builder: &'b mut GraphBuilder,
    header: Header<'a>,
    scope: Scope<'a>,
    outer: Vec<Scope<'a>>,
    members: Members,
    /// In a strict graph, the one edge of each pair.
    strict_edges: FxHashMap<[VertexId; 2], usize>,
    /// The vertices shaped as records, and the labels that would read otherwise in one. Either may come first.
    records: FxHashSet<VertexId>,
    with_fields: FxHashMap<VertexId, String>,
    /// What defaults and products multiply: the edges asked for and the text handed to vertices.
    edges_asked: u64,
    bytes_applied: u64,
}

pub fn is_dot(text: &str) -> bool {
    read_header(&mut Tokens::new(text)).is_ok()
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as DOT.");
    builder.weights.fallback = Some("label".to_owned());
    let (mut tokens, mut graphs) = (Tokens::new(text), 0);
    while graphs == 0 || !tokens.is_done() {
        let header = read_header(&mut tokens)?;
        graphs += 1;
        if graphs == builder.wanted_graph() {
            let reader = Reader {
                tokens: &mut tokens,
                builder,
                header,
                scope: Scope::default(),
                outer: Vec::new(),
                members: Members::default(),
                strict_edges: FxHashMap::default(),
                records: FxHashSet::default(),
                with_fields: FxHashMap::default(),
                edges_asked: 0,
                bytes_applied: 0,
            };
            reader.read_body()?;
        } else {
            skip_body(&mut tokens)?;
        }
        tokens.take(";");
    }
    builder.count_graphs(graphs)
}

/// `[strict] (graph | digraph) [name] {`
fn read_header<'a>(tokens: &mut Tokens<'a>) -> Result<Header<'a>, Error> {
    let is_strict = tokens.take_keyword("strict");
    let direction = if tokens.take_keyword("digraph") {
        Direction::Directed
    } else if tokens.take_keyword("graph") {
        Direction::Undirected
    } else {
        return Err(tokens.unexpected("“graph” or “digraph”"));
    };
    Ok(Header { is_strict, direction, name: read_name(tokens)? })
}

/// `[name] {`
fn read_name<'a>(tokens: &mut Tokens<'a>) -> Result<Option<Id<'a>>, Error> {
    let name = (!tokens.is_at("{")).then(|| tokens.id("“{”")).transpose()?;
    tokens.expect("{").map(|()| name)
}

fn skip_body(tokens: &mut Tokens) -> Result<(), Error> {
    let mut depth = 1usize;
    while depth > 0 {
        match ["{", "}", "--", "->", "[", "]", "=", ";", ",", ":"].into_iter().find(|mark| tokens.take(mark))
        {
            Some("{") => depth += 1,
            Some("}") => depth -= 1,
            Some(_) => {}
            None => drop(tokens.id("“}”")?),
        }
    }
    Ok(())
}

impl<'a> Reader<'a, '_> {
    fn read_body(mut self) -> Result<(), Error> {
        loop {
            let is_in_edge = self.scope.tails.is_some();
            if self.tokens.take_keyword("subgraph") || self.tokens.is_at("{") {
                self.open_subgraph()?;
            } else if is_in_edge {
                let first = self.tokens.id("a vertex")?;
                self.read_vertices(first)?;
            } else if self.tokens.take("}") {
                let Some(parent) = self.outer.pop() else { break };
                self.close_subgraph(parent)?;
            } else if !self.tokens.take(";") {
                self.read_statement()?;
            }
        }
        for (vertex, text) in self.with_fields.iter().filter(|(vertex, _)| self.records.contains(vertex)) {
            self.builder.vertices.offer_label(*vertex, LabelRank::Label, text);
        }
        Ok(())
    }

    fn read_statement(&mut self) -> Result<(), Error> {
        let first = self.tokens.id("a statement or “}”")?;
        if self.tokens.take("=") {
            return self.tokens.id("a value").map(drop);
        }
        let defaults = if first.is_keyword("node") {
            &mut self.scope.node_defaults
        } else if first.is_keyword("edge") {
            &mut self.scope.edge_defaults
        } else if first.is_keyword("graph") {
            &mut Vec::new()
        } else {
            return self.read_vertices(first);
        };
        if !self.tokens.is_at("[") {
            return Err(self.tokens.unexpected("“[”"));
        }
        read_attributes(self.tokens, defaults)
    }

    fn open_subgraph(&mut self) -> Result<(), Error> {
        check_depth(self.outer.len() + 1, self.tokens.line())?;
        let inner = Scope {
            name: read_name(self.tokens)?,
            first_mention: self.members.start(),
            node_defaults: self.scope.node_defaults.clone(),
            edge_defaults: self.scope.edge_defaults.clone(),
            ..Scope::default()
        };
        self.outer.push(std::mem::replace(&mut self.scope, inner));
        Ok(())
    }

    fn close_subgraph(&mut self, parent: Scope<'a>) -> Result<(), Error> {
        let closed = std::mem::replace(&mut self.scope, parent);
        let name = closed.name.as_ref().map(|name| &*name.text);
        self.members.close(name, closed.first_mention);
        if self.scope.tails.is_none() && !self.tokens.is_at("--") && !self.tokens.is_at("->") {
            return read_attributes(self.tokens, &mut Vec::new());
        }
        let vertices = self.members.of(name, closed.first_mention)?;
        self.continue_edges(vertices).map(drop)
    }

    /// `a:port, b`, and whatever follows them in the statement.
    fn read_vertices(&mut self, first: Id<'a>) -> Result<(), Error> {
        let (mut names, mut vertices) = (vec![first], Vec::new());
        loop {
            vertices.push(self.vertex(&names[vertices.len()].text)?);
            while self.tokens.take(":") {
                self.tokens.id("a port")?;
            }
            if !self.tokens.take(",") {
                break;
            }
            check_vertices(names.len() as u64)?;
            names.push(self.tokens.id("a vertex")?);
        }
        if let Some(vertices) = self.continue_edges(vertices)? {
            let mut attributes = Vec::new();
            read_attributes(self.tokens, &mut attributes)?;
            for (vertex, name) in vertices.into_iter().zip(&names) {
                self.describe(vertex, &name.text, &attributes)?;
            }
        }
        Ok(())
    }

    fn vertex(&mut self, name: &str) -> Result<VertexId, Error> {
        let known = self.builder.vertices.len();
        let vertex = self.builder.vertices.find_or_add(name)?;
        if vertex as usize == known {
            self.builder.vertices.offer_label(vertex, LabelRank::Id, &unescaped(name));
            self.describe(vertex, name, &self.scope.node_defaults.clone())?;
        }
        if !self.outer.is_empty() {
            self.members.mention(vertex)?;
        }
        Ok(vertex)
    }

    fn describe(&mut self, vertex: VertexId, name: &str, attributes: &Attributes) -> Result<(), Error> {
        for Attribute { name: key, value, .. } in attributes.iter().map(Rc::as_ref) {
            match &*key.text {
                "label" => {
                    let graph_name = self.header.name.as_ref().map_or("", |name| &name.text);
                    let label = labels::plain(value, name, graph_name);
                    self.bytes_applied += label.len() as u64;
                    self.builder.vertices.offer_label(vertex, LabelRank::Label, &label);
                    match labels::of_record(value, name, graph_name) {
                        Some(text) => self
                            .with_fields
                            .insert(vertex, if text.is_empty() { unescaped(name).into() } else { text }),
                        None => self.with_fields.remove(&vertex),
                    };
                }
                "shape" if value.text.ends_with("record") => _ = self.records.insert(vertex),
                "shape" => _ = self.records.remove(&vertex),
                "pos" => {
                    let parts = value.text.trim_end_matches('!').split(',');
                    self.builder.positions.offer_pair(vertex, Origin::Plain, ["pos"; 2], parts);
                }
                _ => continue,
            }
            self.bytes_applied += value.text.len() as u64;
        }
        check_bytes(self.bytes_applied / 2, "The labels add up to")
    }

    /// Joins the statement's previous vertices to these. Hands them back if it is not about edges.
    fn continue_edges(&mut self, heads: Vec<VertexId>) -> Result<Option<Vec<VertexId>>, Error> {
        let tails = self.scope.tails.take();
        if let Some(tails) = &tails {
            self.join(tails, &heads)?;
        }
        let (own, other, kind) = match self.header.direction {
            Direction::Directed => ("->", "--", "digraph"),
            _ => ("--", "->", "graph"),
        };
        if self.tokens.is_at(other) {
            return Err(line_error(
                self.tokens.line(),
                format!("In a {kind}, edges are written “{own}”, not “{other}”."),
            ));
        }
        if self.tokens.take(own) {
            self.scope.tails = Some(heads);
        } else if tails.is_some() {
            self.finish_edges()?;
        } else {
            return Ok(Some(heads));
        }
        Ok(None)
    }

    fn join(&mut self, tails: &[VertexId], heads: &[VertexId]) -> Result<(), Error> {
        self.edges_asked += tails.len() as u64 * heads.len() as u64;
        check_edges(self.edges_asked)?;
        let (Header { is_strict, direction, .. }, first_new) = (&self.header, self.builder.edge_count());
        for [u, v] in tails.iter().flat_map(|&u| heads.iter().map(move |&v| [u, v])) {
            let key = if *direction == Direction::Directed { [u, v] } else { [u.min(v), u.max(v)] };
            let next = self.builder.edge_count();
            let edge = if *is_strict { *self.strict_edges.entry(key).or_insert(next) } else { next };
            if edge == next {
                self.builder.add_edge([u, v], *direction)?;
            }
            self.scope.edges.push(edge);
        }
        describe_edges(first_new..self.builder.edge_count(), &self.scope.edge_defaults, self.builder);
        Ok(())
    }

    fn finish_edges(&mut self) -> Result<(), Error> {
        let mut attributes = Vec::new();
        read_attributes(self.tokens, &mut attributes)?;
        describe_edges(self.scope.edges.iter().copied(), &attributes, self.builder);
        self.scope.edges.clear();
        Ok(())
    }
}

fn describe_edges(
    edges: impl Iterator<Item = usize> + Clone,
    attributes: &Attributes,
    builder: &mut GraphBuilder,
) {
    for Attribute { name, value, line } in attributes.iter().map(Rc::as_ref) {
        if name.text == "dir" && value.text == "none" {
            edges.clone().for_each(|edge| builder.direct(edge, Direction::Undirected));
        }
        builder.weights.offer_to_all(edges.clone(), &name.text, &value.text, *line);
    }
}

/// Adds any number of `[name = value, …]` lists. A later value replaces an earlier one.
fn read_attributes<'a>(tokens: &mut Tokens<'a>, attributes: &mut Attributes<'a>) -> Result<(), Error> {
    while tokens.take("[") {
        while !tokens.take("]") {
            let (line, name) = (tokens.line(), tokens.id("an attribute or “]”")?);
            tokens.expect("=")?;
            let value = tokens.id("a value")?;
            attributes.retain(|earlier| earlier.name.text != name.text);
            attributes.push(Rc::new(Attribute { name, value, line }));
            check_count(attributes.len() as u64, MOST_DEFAULTS, "simultaneous attribute")?;
            _ = tokens.take(",") || tokens.take(";");
        }
    }
    Ok(())
}
