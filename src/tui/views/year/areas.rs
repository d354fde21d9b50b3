//! Where the Year view's parts go. The months come first, then the rulers, then the notes.

use ratatui::layout::Flex;

use super::{grids, notes, table};
use crate::tui::prelude::*;
use crate::tui::widgets::rulers;

const BORDERS: u16 = 2;
/// The least that the rulers take, with a border and a margin.
const RULERS_WIDTH: u16 = rulers::NARROWEST + 4;

pub(super) fn split_headline(view: Rect) -> [Rect; 2] {
    Layout::vertical([Length(1), Fill(1)]).areas(view)
}

/// Two where the twelve grids of both calendars fit, or else one.
fn calendars_in_grids(selection: &Selection, body: Rect) -> usize {
    if spare_rows(2, selection, body).is_some() { 2 } else { 1 }
}

pub(super) fn holds_both_beneath_rulers(selection: &Selection, body: Rect) -> bool {
    spare_rows(2, selection, body) >= Some(rulers::HEIGHT)
}

/// The rows that twelve grids in each calendar leave over, if they fit.
fn spare_rows(calendars: usize, selection: &Selection, body: Rect) -> Option<u16> {
    let width = (body.width / calendars as u16).saturating_sub(BORDERS);
    body.height.checked_sub(grids::least_height(selection, width)? + BORDERS)
}

/// Takes `wanted` rows from the spare ones, or none if there are too few.
fn take(spare: &mut u16, wanted: u16) -> u16 {
    let taken = if *spare >= wanted { wanted } else { 0 };
    *spare -= taken;
    taken
}

fn rulers_height(width: u16) -> u16 {
    if width >= RULERS_WIDTH { rulers::HEIGHT } else { 0 }
}

/// A part that is not shown has an empty area.
pub(super) struct GridAreas {
    pub rulers: Rect,
    /// A pane for each calendar that is shown.
    pub calendars: Vec<Rect>,
    pub notes: Rect,
}

impl GridAreas {
    pub(super) fn new(selection: &Selection, body: Rect) -> Self {
        let count = calendars_in_grids(selection, body);
        let mut spare = spare_rows(count, selection, body).unwrap_or_else(|| {
            body.height
                .checked_sub(grids::MONTH_HEIGHT + BORDERS)
                .map_or(0, |rows| rows % grids::MONTH_HEIGHT)
        });
        let above = take(&mut spare, rulers_height(body.width));
        let heights = [Length(above), Fill(1), Length(spare.min(notes::HEIGHT))];
        let [rulers, years, notes] = Layout::vertical(heights).areas(body);
        let calendars = columns(if count == 2 { even(years) } else { years }, count);
        Self { rulers: rulers.inner(Margin::new(1, 0)), calendars, notes }
    }
}

pub(super) struct TableAreas {
    /// The border around the rulers and the table, where there is room for one.
    pub frame: Option<Rect>,
    pub rulers: Rect,
    pub table: Rect,
    pub notes: Rect,
}

impl TableAreas {
    pub(super) fn new(body: Rect) -> Self {
        let mut spare = body.height.saturating_sub(table::HEIGHT);
        let above = take(&mut spare, rulers_height(body.width));
        let has_frame = body.width >= table::NARROWEST + 4 && take(&mut spare, BORDERS) > 0;
        let below = spare.min(notes::HEIGHT);
        let air = (spare - below).min(1);
        let [frame, notes] = Layout::vertical([Fill(1), Length(below)]).areas(body);
        let inside = frame.inner(if has_frame { Margin::new(2, 1) } else { Margin::new(1, 0) });
        let [rulers, table] =
            Layout::vertical([above, table::HEIGHT]).spacing(air).flex(Flex::Center).areas(inside);
        Self { frame: has_frame.then_some(frame), rulers, table, notes }
    }
}
