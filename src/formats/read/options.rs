/// How [`Graph::parse`](crate::Graph::parse) reads a file. The default detects everything and gives an undirected graph.
#[derive(Clone, Debug, Default, serde::Deserialize, tsify::Tsify)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ParseOptions {
    /// The file's name. Its extension is a hint where the content leaves the format open.
    pub name: Option<String>,
    /// Skips detection: `"edge-list"`, `"csv"`, `"counted-edge-list"`, `"adjacency-matrix"`,
    /// `"adjacency-list"`, `"gml"`, `"graphml"`, `"gexf"`, `"dot"`, `"json"`, `"matrix-market"`,
    /// `"dimacs"`, `"metis"`, `"pajek"`, `"graph6"`, `"sndlib"`, `"typed"`, `"tsplib"` or `"steinlib"`.
    pub format: Option<String>,
    /// The attribute or column that holds the weights, in any letter case. In a table without a
    /// header it is the column's number, counted from 1. The empty string ignores all weights.
    pub weight: Option<String>,
    /// Keeps directions. Otherwise a pair of opposite arcs becomes one edge.
    #[serde(deserialize_with = "false_if_undefined")]
    pub directed: bool,
    /// In a table, the column of the edges' sources: its name, or its number counted from 1.
    pub source: Option<String>,
    /// In a table, the column of the edges' targets: its name, or its number counted from 1.
    pub target: Option<String>,
    /// Which of a file's graphs or a workbook's sheets to read, counted from 1. The default is the first
    /// graph, or the first sheet that surely holds edges.
    pub graph: Option<u32>,
    /// `false` keeps a pair of opposite arcs as two parallel edges.
    pub merge_arcs: Option<bool>,
    /// `false` keeps only the first of several edges with the same ends.
    pub parallel_edges: Option<bool>,
    /// `false` drops the edges from a vertex to itself.
    pub loops: Option<bool>,
    /// Whether the first row of a table or a matrix names its columns.
    pub header: Option<bool>,
    /// The code page of text that is not Unicode, such as `"windows-1251"`.
    pub encoding: Option<String>,
}

impl ParseOptions {
    pub(super) fn ends(&self) -> [Option<&str>; 2] {
        [&self.source, &self.target].map(stated)
    }
}

/// A menu in which nothing is chosen yet gives the empty string.
pub(super) fn stated(option: &Option<String>) -> Option<&str> {
    option.as_deref().map(str::trim).filter(|text| !text.is_empty())
}

/// JavaScript callers pass `directed: undefined` to mean the default.
fn false_if_undefined<'de, D: serde::Deserializer<'de>>(value: D) -> Result<bool, D::Error> {
    <Option<bool> as serde::Deserialize>::deserialize(value).map(Option::unwrap_or_default)
}
