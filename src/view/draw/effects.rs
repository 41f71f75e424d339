/// What the step on show asks of the parts of the picture that all steps share.
#[derive(Default)]
pub(crate) struct Effects {
    /// The real and virtual edges that its animation draws, and the backdrop must leave out.
    pub animated: Vec<u32>,
    /// A few words for a corner of the picture.
    pub headline: Option<String>,
    pub growth: Option<Growth>,
    pub dims_backdrop: bool,
    pub hides_region_trees: bool,
    /// Whether it stays in view when the run ends right after it.
    pub lingers: bool,
}

/// How the tinted regions appear.
pub(crate) enum Growth {
    AllAtOnce,
    /// Each vertex is reached at its time.
    Spreading(Vec<f64>),
    /// These vertices are new, and the others are tinted already.
    Only(Vec<u32>),
}
