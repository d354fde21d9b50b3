//! The pieces that views are made of. Only the editor has state.

mod banner;
pub mod bars;
pub mod chalk;
pub mod drift;
mod editor;
pub mod formula_pane;
pub mod grid;
pub mod headline;
pub mod marks;
pub mod scroller;
mod term_table;

pub use banner::Banner;
pub use editor::Editor;
