//! The Month view: the year scroller, one or two months, and the working.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::engine::{MonthWeeks, Working};
use crate::notation::number;
use crate::notation::words::{self, Length};
use crate::tui::action::{self, Action};
use crate::tui::geometry::{columns, split_bottom, split_left, split_top};
use crate::tui::selection::{Selection, Side};
use crate::tui::surface::{Drawn, Surface, prose};
use crate::tui::theme;
use crate::tui::widgets::formula_pane::{self, FormulaPane};
use crate::tui::widgets::{grid, headline, scroller};

const CALENDAR_WIDTH: u16 = 26;
const CALENDAR_HEIGHT: u16 = grid::HEIGHT + 2;
/// What the formula pane is left before the calendars grow.
const ROOMY_FORMULA_HEIGHT: u16 = 22;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Pane {
    Years,
    #[default]
    Calendar,
    Formula,
}

/// In the order that Tab visits them.
const PANES: [Pane; 3] = [Pane::Calendar, Pane::Formula, Pane::Years];

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct MonthView {
    focus: Pane,
    term: usize,
}

impl MonthView {
    pub(crate) fn update(&mut self, action: Action, selection: &Selection, drawn: &Drawn) -> Option<Action> {
        match (action, self.focus) {
            (Action::Pane(distance), _) => self.focus = action::cycle(&PANES, self.focus, distance),
            (Action::Back, _) => self.focus = Pane::Calendar,
            (Action::Choose(term), _) => (self.focus, self.term) = (Pane::Formula, term),
            (Action::Terms(distance), _) | (Action::Down(distance), Pane::Formula) => {
                let count = formula_pane::workings(selection)
                    .iter()
                    .map(|working: &Working| working.terms().len())
                    .max()?;
                self.term = action::stop_at_ends(self.term.min(count - 1), distance, count);
                self.focus = Pane::Formula;
            }
            (Action::Down(years) | Action::Across(years), Pane::Years) => return Some(Action::Years(years)),
            (Action::Page(pages), Pane::Years) => {
                return Some(Action::Years(pages * i64::from(drawn.scroll_extent.max(1))));
            }
            (Action::SelectYear(_), _) => {
                self.focus = Pane::Years;
                return Some(action);
            }
            (Action::SelectDay(..), _) => {
                self.focus = Pane::Calendar;
                return Some(action);
            }
            _ => return super::year::update(action),
        }
        None
    }

    pub(crate) fn draw(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        let (top, body) = split_top(area, 1);
        headline::draw(selection, surface, top);
        let term = (self.focus == Pane::Formula).then_some(self.term);
        if body.height < CALENDAR_HEIGHT + 6 {
            return match term {
                Some(_) => FormulaPane::new(selection, body).draw(term, true, surface),
                None => self.draw_years_or_calendars(selection, surface, body),
            };
        }
        let years_width = match body.width {
            ..60 => 0,
            60..110 => 28,
            width => (width / 4).clamp(34, 44),
        };
        let (mut years, right) = split_left(body, years_width);
        let week_height = (right.height.saturating_sub(ROOMY_FORMULA_HEIGHT + 3) / 6).max(1);
        let (calendars, formula) = split_top(right, 3 + 6 * week_height);
        let pane = FormulaPane::new(selection, formula);
        if years.is_empty() {
            self.draw_years_or_calendars(selection, surface, calendars);
            return pane.draw(term, true, surface);
        }
        self.draw_calendars(selection, surface, calendars);
        let has_room_for_reason = pane.has_room_for_reason();
        pane.draw(term, has_room_for_reason, surface);
        if let Some(term) = term.filter(|_| !has_room_for_reason) {
            let reason;
            (years, reason) = split_bottom(years, formula.height.max(10));
            pane.draw_reason_apart(term, surface, reason);
        }
        scroller::draw(selection, self.focus == Pane::Years, surface, years);
    }

    /// Where the two must share one area.
    fn draw_years_or_calendars(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        match self.focus {
            Pane::Years => scroller::draw(selection, true, surface, area),
            Pane::Calendar | Pane::Formula => self.draw_calendars(selection, surface, area),
        }
    }

    fn draw_calendars(&self, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
        surface.on_wheel(area, Action::Months);
        let sides = selection.sides(area.width >= 2 * CALENDAR_WIDTH);
        for (place, (side, area)) in sides.iter().zip(columns(area, sides.len())).enumerate() {
            let page = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
            let inside = match area.height {
                ..CALENDAR_HEIGHT => area,
                _ => draw_frame(side, &page, place == 0 && self.focus == Pane::Calendar, surface, area),
            };
            match side.reckoning.find(selection.day().name()) {
                Err(missing) if side.day.is_none() => {
                    let inside = inside.inner(Margin::new(1, 1));
                    surface.lines(
                        inside,
                        prose(&words::sentence(&missing.to_string()), inside.width, theme::NOTE),
                    );
                }
                _ => grid::draw(&page, side.day, selection, surface, inside),
            }
        }
    }
}

/// The month's name above, and the day's numbers below.
fn draw_frame(
    side: &Side,
    page: &MonthWeeks,
    is_focused: bool,
    surface: &mut Surface<'_>,
    area: Rect,
) -> Rect {
    let day = side.day_or_first();
    let (calendar, accent) = (day.calendar(), theme::accent(day.calendar()));
    let title = |calendar: &str, length: Length| {
        let month = Span::styled(words::month(day, side.reckoning, length), theme::STRONG);
        Line::from(vec![
            Span::styled(calendar.to_owned(), accent.bold()),
            Span::styled(" · ", theme::MUTED),
            month,
        ])
    };
    // By the width alone, so that the two calendars' titles match.
    let length = if area.width >= 32 { Length::Long } else { Length::Short };
    let titles = [
        title(&words::calendars(&page.calendars()), length),
        title(calendar.name(), length),
        title(calendar.name(), Length::Short),
        title(&calendar.name()[..3], Length::Short),
        Line::styled(format!("{calendar} · {}", side.month.month.short_name()), accent.bold()),
    ];
    let inside = surface.pane(area, titles, is_focused.then_some(accent));
    if let Some(day) = side.day {
        let (ordinal, jdn) = (side.reckoning.day_of_year(day), number(day.jdn()));
        let wordings = [
            format!("day {ordinal} of the year · JDN {jdn}"),
            format!("day {ordinal} · JDN {jdn}"),
            format!("day {ordinal}"),
        ];
        surface.footnote(area, wordings.map(|text| Line::styled(text, theme::MUTED)));
    }
    inside
}
