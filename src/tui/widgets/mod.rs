//! The pieces that views are made of. Only the editor has state.

mod banner;
pub(super) mod bars;
mod choices;
mod drift;
mod editor;
mod equations;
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

pub(super) use {
    banner::banner,
    bars::Bars,
    choices::Choices,
    drift::Drift,
    editor::Editor,
    equations::{Equations, week_strip},
    grid::Grid,
};
pub(super) use {headline::Headline, scroller::Scroller, tab_bar::TabBar, twin_years::TwinYears};
