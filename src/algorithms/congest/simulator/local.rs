use super::Site;

/// A state at each vertex.
pub(crate) struct Local<S>(pub(super) Vec<S>);

/// Refuses to compile a closure that captures anything, and so could carry knowledge between vertices.
pub(super) fn require_no_captures<F>(_: &F) {
    const { assert!(size_of::<F>() == 0, "code that runs at a vertex may not capture anything") }
}

impl<S> Local<S> {
    pub fn zip<T>(self, other: Local<T>) -> Local<(S, T)> {
        Local(self.0.into_iter().zip(other.0).collect())
    }

    pub(super) fn map<T, F: Fn(S, &Site) -> T>(self, sites: &[Site], change: F) -> Local<T> {
        require_no_captures(&change);
        Local(self.0.into_iter().zip(sites).map(|(state, site)| change(state, site)).collect())
    }
}
