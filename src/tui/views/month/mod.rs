//! The Month view: the year scroller, one or two months, and the working.

mod areas;
mod calendars;

use crate::tui::action::MonthAction;
use crate::tui::prelude::*;
use crate::tui::widgets::formula_pane::{self, FormulaPane};
use crate::tui::widgets::{Headline, ReasonPane, Scroller, scroller};
use areas::Areas;
pub(crate) use areas::room_for_both;
use calendars::Calendars;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Pane {
    #[default]
    Calendar,
    Formula,
    Years,
}

/// In the order that Tab visits them.
const PANES: [Pane; 3] = [Pane::Calendar, Pane::Formula, Pane::Years];

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct MonthState {
    focus: Pane,
    /// The formula pane's selected row, which shows only while that pane has the focus.
    term: usize,
}

impl MonthState {
    /// `area` is the view's, and decides how many years make a page.
    pub(crate) fn update(
        &mut self,
        action: MonthAction,
        selection: &Selection,
        area: Rect,
    ) -> Option<Request> {
        let movement = match (action, self.focus) {
            (MonthAction::Across(days), Pane::Calendar | Pane::Formula) => Move::Days(days),
            (MonthAction::Down(weeks), Pane::Calendar) => Move::Days(7 * weeks),
            (MonthAction::Page(months), Pane::Calendar | Pane::Formula) => Move::Months(months),
            (MonthAction::Across(years) | MonthAction::Down(years), Pane::Years) => Move::Years(years),
            (MonthAction::Page(pages), Pane::Years) => Move::Years(
                pages * scroller::years_per_page(Areas::new(area, self.focus, selection.shown).years),
            ),
            (MonthAction::ClickYear(year), _) => {
                self.focus = Pane::Years;
                Move::ToYear(year)
            }
            (MonthAction::ClickDay(reckoning, day), _) => {
                self.focus = Pane::Calendar;
                Move::ToDay(reckoning, day)
            }
            (MonthAction::Pane(distance), _) => {
                self.focus = lists::cycle(&PANES, self.focus, distance);
                return None;
            }
            (MonthAction::ClickTerm(term), _) => {
                self.select_term(term);
                return None;
            }
            (MonthAction::Terms(distance), _) | (MonthAction::Down(distance), Pane::Formula) => {
                let workings = formula_pane::workings(selection);
                let count = workings.iter().map(|working| working.terms().len()).max()?;
                self.select_term(lists::stop_at_ends(self.term.min(count - 1), distance, count));
                return None;
            }
        };
        Some(Request::Move(movement))
    }

    pub(crate) fn focus_calendar(&mut self) {
        self.focus = Pane::Calendar;
    }

    fn select_term(&mut self, term: usize) {
        self.focus = Pane::Formula;
        self.term = term;
    }
}

pub(crate) struct MonthView<'a> {
    pub state: &'a MonthState,
    pub selection: &'a Selection,
}

impl StatefulWidget for MonthView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { state: &MonthState { focus, term }, selection } = self;
        let Areas { headline, mut years, calendars, formula } = Areas::new(area, focus, selection.shown);
        Headline { selection, second: selection.second() }.render(headline, buf);
        if !calendars.is_empty() {
            Calendars { selection, is_focused: focus == Pane::Calendar }.render(calendars, buf, regions);
        }
        if !formula.is_empty() {
            let term = (focus == Pane::Formula).then_some(term);
            let mut pane = FormulaPane::new(selection, term, formula.as_size());
            // An explanation that does not fit the formula pane borrows the foot of a taller year list.
            if let Some(term) = pane.term()
                && !pane.has_room_for_reason()
                && years.height > formula.height
            {
                let wanted = ReasonPane(term).height(years.width).max(formula.height);
                let height = if wanted + scroller::SHORTEST <= years.height { wanted } else { years.height };
                let [rest, reason] = Layout::vertical([Fill(1), Length(height)]).areas(years);
                ReasonPane(term).render(reason, buf);
                pane.is_reason_apart = true;
                years = rest;
            }
            pane.render(formula, buf, regions);
        }
        if !years.is_empty() {
            Scroller { selection, is_focused: focus == Pane::Years }.render(years, buf, regions);
        }
    }
}
