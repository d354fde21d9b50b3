//! The Month view: the year scroller, one or two months, and the working.

use crate::engine::{MonthWeeks, Reform, Working};
use crate::notation::number;
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::{Shown, Side};
use crate::tui::widgets::formula_pane::{self, FormulaPane, ReasonPane};
use crate::tui::widgets::{Grid, Headline, Scroller, grid};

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
pub(crate) struct MonthState {
    focus: Pane,
    term: usize,
}

impl MonthState {
    pub(crate) fn update(
        &mut self,
        action: Action,
        selection: &Selection,
        regions: &Regions,
    ) -> Option<Action> {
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
                return Some(Action::Years(pages * i64::from(regions.scroll_extent.max(1))));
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
}

pub(crate) struct MonthView<'a> {
    pub state: &'a MonthState,
    pub selection: &'a Selection,
}

impl StatefulWidget for MonthView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state, selection } = self;
        let [headline, body] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        Headline(selection).render(headline, buf);
        let term = (state.focus == Pane::Formula).then_some(state.term);
        if body.height < CALENDAR_HEIGHT + 6 {
            return match term {
                Some(_) => FormulaPane::new(selection, term, body.as_size()).render(body, buf, regions),
                None => self.render_years_or_calendars(body, buf, regions),
            };
        }
        let years_width = match body.width {
            ..60 => 0,
            60..110 => 28,
            110..130 => 34,
            _ => 39,
        };
        let week_height = (body.height.saturating_sub(ROOMY_FORMULA_HEIGHT + 3) / 6).max(1);
        let [left, right] = Layout::horizontal([Length(years_width), Fill(1)]).areas(body);
        let [calendars, formula] = Layout::vertical([Length(3 + 6 * week_height), Fill(1)]).areas(right);
        let mut working = FormulaPane::new(selection, term, formula.as_size());
        if left.is_empty() {
            self.render_years_or_calendars(calendars, buf, regions);
            return working.render(formula, buf, regions);
        }
        working.is_reason_apart = term.is_some() && !working.has_room_for_reason();
        let reason_height = if working.is_reason_apart { formula.height.max(10) } else { 0 };
        let [years, reason] = Layout::vertical([Fill(1), Length(reason_height)]).areas(left);
        Scroller { selection, is_focused: state.focus == Pane::Years }.render(years, buf, regions);
        working.term().map(ReasonPane).render(reason, buf);
        self.render_calendars(calendars, buf, regions);
        working.render(formula, buf, regions);
    }
}

impl MonthView<'_> {
    /// Where the two must share one area.
    fn render_years_or_calendars(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        match self.state.focus {
            Pane::Years => {
                Scroller { selection: self.selection, is_focused: true }.render(area, buf, regions)
            }
            Pane::Calendar | Pane::Formula => self.render_calendars(area, buf, regions),
        }
    }

    fn render_calendars(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        regions.on_wheel(area, Action::Months);
        let sides = selection.sides(area.width / CALENDAR_WIDTH);

        for (place, (side, area)) in sides.iter().zip(columns(area, sides.len())).enumerate() {
            let month = MonthWeeks::new(side.reckoning, side.month, selection.week_start);
            let is_focused = place == 0 && self.state.focus == Pane::Calendar;
            let focus = is_focused.then(|| colour(&month));
            let block = if area.height < CALENDAR_HEIGHT {
                Block::new()
            } else {
                frame(side, &month, selection.shown, focus, area)
            };
            let inside = block.inner(area);
            block.render(area, buf);
            match side.reckoning.find(selection.day().name()) {
                Err(missing) if side.day.is_none() => {
                    let inside = inside.inner(Margin::new(1, 1));
                    Lines(prose(&words::sentence(&missing.to_string()), inside.width, theme::NOTE))
                        .render(inside, buf);
                }
                _ => Grid { month: &month, selected: side.day, selection }.render(inside, buf, regions),
            }
        }
    }
}

/// The month's name above, and the day's numbers below.
fn frame(side: &Side, month: &MonthWeeks, shown: Shown, focus: Option<Style>, area: Rect) -> Block<'static> {
    let (first, calendars) = (side.reckoning.first_day(side.month), month.calendars());
    let (in_force, place) = (words::calendars(&calendars), words::reckoning(side.reckoning));
    let title = |name: &str, wording: Wording, rest: &str| {
        let dot = Span::styled(" · ", theme::MUTED.not_bold());
        Span::styled(name.to_owned(), colour(month))
            + dot
            + Span::raw(words::month(first, side.reckoning, wording))
            + Span::styled(rest.to_owned(), theme::MUTED.not_bold())
    };
    // By the width alone, so that the two calendars' titles match.
    let wording = if area.width >= 32 { Wording::Long } else { Wording::Short };
    let mut titles = Vec::new();
    if side.reckoning.reform().is_some() {
        titles.extend(
            [wording, Wording::Short].map(|wording| title(place, wording, &format!(" · {in_force}"))),
        );
    }
    // A month that had two calendars can only go by its place.
    let code = side.reckoning.reform().and_then(Reform::place).map_or(place, |place| place.code);
    let names = if calendars.len() == 1 { [&*in_force; 2] } else { [place, code] };
    titles.extend(
        names.into_iter().flat_map(|name| [title(name, wording, ""), title(name, Wording::Short, "")]),
    );
    titles.push(Line::styled(
        format!("{} · {}", names[1], side.month.month.short_name()),
        colour(month).bold(),
    ));
    let numbers = side.day.into_iter().flat_map(|day| {
        let (ordinal, jdn) = (side.reckoning.day_of_year(day), number(day.jdn()));
        let other = day.date().calendar().other();
        let has_key =
            grid::has_twins(area.inner(Margin::new(1, 1))) && calendars.len() == 1 && shown != Shown::One;
        let key = if has_key { format!(" · ({other})") } else { String::new() };
        [
            format!("day {ordinal} of the year · JDN {jdn}{key}"),
            format!("day {ordinal} · JDN {jdn}{key}"),
            format!("day {ordinal} · JDN {jdn}"),
            format!("day {ordinal}"),
        ]
    });
    pane(area, titles, focus).title_bottom(footnote(area, numbers))
}

fn colour(month: &MonthWeeks) -> Style {
    if let [calendar] = month.calendars()[..] { theme::accent(calendar) } else { theme::NOTE }
}
