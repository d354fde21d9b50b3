//! Where the Month view's panes go.

use super::Pane;
use crate::tui::prelude::*;
use crate::tui::widgets::grid;

/// The least that a month takes, with its border.
pub(super) const CALENDAR: Size = Size::new(26, grid::HEIGHT + 2);
/// The least that is worth giving the formula pane beneath a calendar.
const SHORTEST_FORMULA: u16 = 6;
/// What the formula pane is left before the calendars grow.
const ROOMY_FORMULA: u16 = 22;

/// A pane that is not shown has an empty area.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Areas {
    pub headline: Rect,
    pub years: Rect,
    pub calendars: Rect,
    pub formula: Rect,
}

impl Areas {
    /// Where panes must take turns, the one with the focus is shown.
    pub(super) fn new(area: Rect, focus: Pane) -> Self {
        let [headline, body] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let none = Self { headline, ..Self::default() };
        if body.height < CALENDAR.height + SHORTEST_FORMULA {
            return match focus {
                Pane::Years => Self { years: body, ..none },
                Pane::Calendar => Self { calendars: body, ..none },
                Pane::Formula => Self { formula: body, ..none },
            };
        }
        let years_width = match body.width {
            ..60 => 0,
            60..110 => 28,
            110..130 => 34,
            _ => 39,
        };
        let week_height = (body.height.saturating_sub(ROOMY_FORMULA + 3) / 6).max(1);
        let [years, right] = Layout::horizontal([Length(years_width), Fill(1)]).areas(body);
        let [calendars, formula] = Layout::vertical([Length(3 + 6 * week_height), Fill(1)]).areas(right);
        if years.is_empty() && focus == Pane::Years {
            Self { years: calendars, formula, ..none }
        } else {
            Self { headline, years, calendars, formula }
        }
    }
}
