//! Where the Month view's panes go. A narrow screen drops the second month and then the years, and a short
//! one shows one pane at a time.

use super::Pane;
use crate::tui::prelude::*;
use crate::tui::selection::{Room, Shown};
use crate::tui::widgets::grid;

/// The least that a month takes, with its border.
pub(super) const CALENDAR: Size = Size::new(26, grid::HEIGHT + 2);
/// The least that is worth giving a pane beneath a calendar.
const SHORTEST_PANE: u16 = 6;
const NARROWEST_YEARS: u16 = 28;
/// Enough to name three months in each calendar, during a find.
const ROOMY_YEARS: u16 = 36;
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
    pub(super) fn new(area: Rect, focus: Pane, shown: Shown) -> Self {
        let [headline, body] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let none = Self { headline, ..Self::default() };
        if body.height < CALENDAR.height + SHORTEST_PANE {
            return match focus {
                Pane::Years => Self { years: body, ..none },
                Pane::Calendar => Self { calendars: even(body), ..none },
                Pane::Formula => Self { formula: body, ..none },
            };
        }
        if shown == Shown::Both && focus == Pane::Calendar && stacks_two(body) {
            return Self { calendars: body, ..none };
        }
        let years_width = match body.width {
            60..80 if shown != Shown::Both => {
                // One month sits on the years, which leaves the formula the whole height.
                let [left, formula] = Layout::horizontal([Length(NARROWEST_YEARS), Fill(1)]).areas(body);
                let [calendars, years] = Layout::vertical([Length(CALENDAR.height), Fill(1)]).areas(left);
                return Self { headline, years, calendars, formula };
            }
            ..80 => 0,
            80..110 => NARROWEST_YEARS,
            _ => ROOMY_YEARS,
        };
        // The years take any odd column, so that the two months are alike.
        let right_width = even(Rect { width: body.width - years_width, ..body }).width;
        let [years, right] = Layout::horizontal([Fill(1), Length(right_width)]).areas(body);
        let week_height = (body.height.saturating_sub(ROOMY_FORMULA + 3) / 6).max(1);
        let [calendars, formula] = Layout::vertical([Length(3 + 6 * week_height), Fill(1)]).areas(right);
        if years_width > 0 {
            Self { headline, years, calendars, formula }
        } else if focus == Pane::Years {
            Self { years: calendars, formula, ..none }
        } else {
            Self { calendars, formula, ..none }
        }
    }
}

/// Whether two months fit `area` only one above the other.
const fn stacks_two(area: Rect) -> bool {
    area.width < 2 * CALENDAR.width && area.height >= 2 * CALENDAR.height
}

/// Where two months go in the calendars' area, if two are to be shown.
pub(super) fn halves(area: Rect, shown: Shown) -> Option<[Rect; 2]> {
    match shown {
        Shown::Both if stacks_two(area) => Some(Layout::vertical([Fill(1); 2]).areas(area)),
        Shown::Both | Shown::BothIfRoom if area.width >= 2 * CALENDAR.width => {
            Some(Layout::horizontal([Fill(1); 2]).areas(area))
        }
        Shown::One | Shown::BothIfRoom | Shown::Both => None,
    }
}

/// How well a view in `area` can show two months.
pub(crate) fn room_for_both(area: Rect) -> Room {
    let has_two = |shown: Shown| halves(Areas::new(area, Pane::Calendar, shown).calendars, shown).is_some();
    if has_two(Shown::BothIfRoom) {
        Room::Enough
    } else if has_two(Shown::Both) {
        Room::IfSqueezed
    } else {
        Room::TooLittle
    }
}
