//! What Parter and Yogev's two recursions share: the branching factor, walks, and closing them into cycles.

pub(crate) mod branching;
pub(crate) mod closing;
pub(crate) mod walks;
