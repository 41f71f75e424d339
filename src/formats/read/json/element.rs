//! One node or edge, whichever program's way it is written in.

use super::value::{Fields, Value};
use crate::Error;
use crate::formats::read::cells::is_numeral;
use crate::formats::read::table::named_pairs;
use std::borrow::Cow;

const END_KEYS: [[&str; 2]; 2] = [["source", "target"], ["from", "to"]];

pub struct Element<'a> {
    pub value: Value<'a>,
    pub own: Fields<'a>,
    /// Cytoscape's `data`, graphology's `attributes`, or the last item of `[u, v, {…}]`.
    pub nested: Fields<'a>,
    /// Present for an edge.
    pub ends: Option<[Option<Value<'a>>; 2]>,
}

impl<'a> Element<'a> {
    pub fn new(value: Value<'a>) -> Result<Self, Error> {
        if value.is_array() {
            let mut items = value.items(4)?;
            // A weight may come first, for a list to be sorted by.
            if let [weight, from, to] = items[..]
                && [weight, from, to].map(|item| is_numeral(&item.text()) || item.is_object())
                    == [true, false, false]
            {
                items.rotate_left(1);
            }
            let nested = match items[..] {
                [_, _, last] if last.is_object() => last.fields()?,
                [_, _, weight] => Fields(vec![("weight".into(), weight)]),
                _ => Fields(Vec::new()),
            };
            let ends = (2..=3).contains(&items.len()).then(|| [Some(items[0]), Some(items[1])]);
            return Ok(Self { value, own: Fields(Vec::new()), nested, ends });
        }
        let own = value.fields()?;
        let nested = own.inside(&["data", "attributes", "metadata"])?;
        let pairs =
            END_KEYS.iter().flat_map(|keys| [&own, &nested].map(|fields| keys.map(|key| fields.get(&[key]))));
        let ends =
            pairs.rev().max_by_key(|pair| pair.iter().flatten().count()).filter(|[u, v]| u.or(*v).is_some());
        Ok(Self { value, own, nested, ends })
    }

    /// In a list that holds edges, their ends may have any names that a table's header could give them.
    pub fn in_edges(value: Value<'a>) -> Result<Self, Error> {
        let mut element = Self::new(value)?;
        let own = &element.own;
        if matches!(element.ends, Some([Some(_), Some(_)])) {
            return Ok(element);
        }
        if let Some((places, _)) = named_pairs(own.0.iter().map(|(key, _)| &**key)).first() {
            element.ends = Some(places.map(|place| Some(own.0[place].1)));
        } else if let Some(&[from, to]) =
            own.get(&["nodes", "ends"]).and_then(|pair| pair.items(3).ok()).as_deref()
        {
            element.ends = Some([Some(from), Some(to)]);
        }
        Ok(element)
    }

    /// In a list that mixes nodes and edges.
    pub fn is_edge(&self) -> bool {
        match &*self.own.text("group") {
            "nodes" => false,
            "edges" => true,
            _ => matches!(self.ends, Some([Some(_), Some(_)])),
        }
    }

    pub fn id(&self) -> Option<Cow<'a, str>> {
        let stated = self.own.get(&["id", "key"]).or_else(|| self.nested.get(&["id"]));
        stated.or((!self.value.is_object()).then_some(self.value)).map(Value::text)
    }

    /// Those that are neither structure nor an edge's ends.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'a, str>)> {
        let is_structure =
            |key: &str| END_KEYS.as_flattened().contains(&key) || matches!(key, "id" | "key" | "index");
        let all = self.own.0.iter().chain(&self.nested.0);
        all.filter(move |(key, value)| !value.is_list() && !is_structure(key))
            .map(|(key, value)| (&**key, value.text()))
    }
}

/// After a simulation has run, d3's edges hold whole nodes in place of their ids.
pub fn reference(end: Value<'_>) -> Result<Value<'_>, Error> {
    Ok(end.fields()?.get(&["id", "index", "name"]).unwrap_or(end))
}
