/// Why a graph could not be read or built, or an algorithm could not start.
///
/// Its `Display` text is a sentence for the user that names the cause and the place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file that cannot be read as a graph.
    #[error("{}{message}", line.map_or(String::new(), |line| format!("Line {line}: ")))]
    #[non_exhaustive]
    Parse {
        /// Where the trouble is, counted from 1, if it lies on one line.
        line: Option<usize>,
        /// What is wrong there.
        message: String,
    },
    /// An unknown algorithm or option, or a value outside an option's range.
    #[error("{0}")]
    Options(String),
    /// A graph that is malformed, or that the chosen algorithm does not accept.
    #[error("{0}")]
    Graph(String),
    /// A directed graph in which some vertex has more weight coming in than going out, or less.
    #[error("{message}")]
    #[non_exhaustive]
    Unbalanced {
        /// Those vertices.
        vertices: Vec<u32>,
        /// The same in words.
        message: String,
    },
    /// A graph with a cut of fewer than `k` edges, of which no subgraph is k-edge-connected.
    #[error("{message}")]
    #[non_exhaustive]
    Connectivity {
        /// The connectivity that was asked for.
        k: u32,
        /// A smallest cut.
        cut: crate::Cut,
        /// The same in words.
        message: String,
    },
}

impl Error {
    pub(crate) fn not_in_starter() -> Self {
        Self::Options("This needs the whole engine, and only its starter is loaded.".to_owned())
    }
}
