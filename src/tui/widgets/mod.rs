//! The pieces that views are made of. Only the editor has state.

pub(super) mod badges;
mod banner;
mod choices;
mod drift;
mod editor;
mod equations;
pub(super) mod formula_pane;
pub(super) mod grid;
mod headline;
mod like_years;
pub(super) mod map_key;
pub(super) mod pane;
mod reason_pane;
pub(super) mod rulers;
pub(super) mod scroller;
mod tab_bar;
mod term_rows;
mod term_table;
pub(super) mod text;
pub(super) mod thirteenths;
pub(super) mod widest;
pub(super) mod year_map;

pub(super) use banner::banner;
pub(super) use choices::Choices;
pub(super) use drift::Drift;
pub(super) use editor::Editor;
pub(super) use equations::{Equations, week_strip};
pub(super) use grid::Grid;
pub(super) use headline::Headline;
pub(super) use like_years::LikeYears;
pub(super) use reason_pane::ReasonPane;
pub(super) use rulers::Rulers;
pub(super) use scroller::Scroller;
pub(super) use tab_bar::TabBar;
pub(super) use thirteenths::Thirteenths;
pub(super) use year_map::YearMap;
