//! The pieces that views are made of. Only the editor has state.

mod banner;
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
pub(super) mod thirteenths;
mod twin_years;
pub(super) mod year_map;

pub(super) use {
    banner::banner,
    choices::Choices,
    drift::Drift,
    editor::Editor,
    equations::{Equations, week_strip},
    grid::Grid,
};
pub(super) use {
    headline::Headline, scroller::Scroller, tab_bar::TabBar, thirteenths::Thirteenths, twin_years::TwinYears,
    year_map::YearMap,
};
