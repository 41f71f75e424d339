//! Lines with a single name. Such a line declares a vertex, unless it could as well be a title,
//! a count, or an edge that lacks an end or has an unknown separator.

use super::row::Row;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::builder::GraphBuilder;
use crate::formats::read::limits::check_vertices;
use crate::graph::VertexId;
use crate::{Error, words};

#[derive(Default)]
pub struct LoneNames {
    declared: Vec<(VertexId, String)>,
    has_edge: Vec<bool>,
}

impl LoneNames {
    pub fn saw_edge(&mut self, ends: [VertexId; 2]) {
        for end in ends {
            self.has_edge.resize(self.has_edge.len().max(end as usize + 1), false);
            self.has_edge[end as usize] = true;
        }
    }

    fn has_edge(&self, vertex: VertexId) -> bool {
        self.has_edge.get(vertex as usize) == Some(&true)
    }

    pub fn add(&mut self, row: &Row, builder: &mut GraphBuilder) -> Result<(), Error> {
        let name = row.field(0);
        let vertex = builder.vertices.find_or_add_name(name)?;
        if self.has_edge(vertex) {
            let message = format!(
                "{} stands alone but already has an edge. Add the other end, or remove the line.",
                quoted(name)
            );
            return Err(line_error(row.line, message));
        }
        if !row.is_quoted
            && (name.contains([',', ';', '|', ':', '>', '='])
                || self.has_edge.is_empty() && name.contains(['-', '–']))
        {
            let message = format!(
                "{} is a single name. \
                 Put a space between an edge's two ends, or put the name in double quotes.",
                quoted(name)
            );
            return Err(line_error(row.line, message));
        }
        self.declared.push((vertex, name.to_owned()));
        check_vertices(self.declared.len() as u64)?;
        Ok(())
    }

    pub fn finish(self, sample: &[Row], builder: &mut GraphBuilder) -> Result<(), Error> {
        if self.declared.is_empty() {
            return Ok(());
        }
        let leading = sample.iter().take_while(|row| row.len() == 1).count();
        let whole = |text: &str| text.parse::<u64>().ok();
        let could_count = |count: u64| {
            let mut ends = sample[leading..].iter().flat_map(|row| row.fields().take(2));
            leading < sample.len() && ends.all(|end| whole(end).is_some_and(|end| end <= count))
        };
        let is_unclear = match leading {
            1 => !sample[0].is_quoted,
            2 => whole(sample[0].field(0)).is_some_and(could_count),
            _ => false,
        };
        if is_unclear {
            let message = format!(
                "{} could be a title, a count or a vertex. Start the line with “# ” to skip it, \
                 or put it after the edges if it is a vertex.",
                quoted(sample[0].field(0))
            );
            return Err(line_error(sample[0].line, message));
        }
        let isolated = self.declared.iter().filter(|(vertex, _)| !self.has_edge(*vertex));
        let names: Vec<String> = isolated.map(|(_, name)| quoted(name)).collect();
        if !names.is_empty() {
            let rest = words::agree(
                names.len(),
                "stands alone and is an isolated vertex",
                "stand alone and are isolated vertices",
            );
            builder.note(format!("{} {rest}.", words::list(names.iter())));
        }
        Ok(())
    }
}
