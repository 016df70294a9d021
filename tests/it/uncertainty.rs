//! `unitful::uncertainty`. `tests/gum` compares random models with the Python package GTC.

#[path = "uncertainty/calculation.rs"]
mod calculation;
#[path = "uncertainty/edges.rs"]
mod edges;
#[path = "uncertainty/gum.rs"]
mod gum;
#[path = "uncertainty/measured.rs"]
mod measured;
#[cfg(feature = "serde")]
#[path = "uncertainty/stored.rs"]
mod stored;
#[path = "uncertainty/support.rs"]
mod support;
#[path = "uncertainty/text.rs"]
mod text;
