//! What nearly every view and widget draws with.

pub(super) use ratatui::layout::{Constraint::Fill, Constraint::Length, Offset};
pub(super) use ratatui::prelude::*;
pub(super) use ratatui::widgets::Block;

pub(super) use super::action::{Action, Move, Request};
pub(super) use super::lists;
pub(super) use super::regions::Regions;
pub(super) use super::selection::Selection;
pub(super) use super::theme;
pub(super) use super::widgets::pane::{columns, even, footnote, pane};
pub(super) use super::widgets::text::{Fit, Lines, fit, fit_height, prose, stack};
