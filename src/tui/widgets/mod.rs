//! The pieces that views are made of. Only the editor has state.

mod banner;
pub(super) mod bars;
pub(super) mod chalk;
pub(super) mod drift;
mod editor;
pub(super) mod formula_pane;
pub(super) mod grid;
pub(super) mod headline;
pub(super) mod marks;
pub(super) mod scroller;
mod term_table;

pub(super) use banner::Banner;
pub(super) use editor::Editor;
