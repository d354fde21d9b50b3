//! The pieces that views are made of. Only the editor has state.

mod banner;
pub(super) mod bars;
mod drift;
mod editor;
pub(super) mod equations;
pub(super) mod formula_pane;
pub(super) mod grid;
mod headline;
pub(super) mod marks;
pub(super) mod pane;
mod scroller;
mod tab_bar;
mod term_table;
pub(super) mod text;
mod twin_years;

pub(super) use {banner::Banner, bars::Bars, drift::Drift, editor::Editor, equations::Equations, grid::Grid};
pub(super) use {headline::Headline, scroller::Scroller, tab_bar::TabBar, twin_years::TwinYears};
