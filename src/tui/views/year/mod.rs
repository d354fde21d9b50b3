//! The Year view: one year in both calendars, as grids or as a table, with their rulers and Easters.

mod areas;
mod grids;
mod notes;
mod summary;
mod table;
mod table_columns;

use crate::engine::{Church, LocalDate, Month, Reckoning, YearMonth};
use crate::tui::action::YearAction;
use crate::tui::prelude::*;
use crate::tui::selection::{Shown, Side};
use crate::tui::widgets::{Headline, Rulers};
use areas::{GridAreas, TableAreas};
use grids::Grids;
use notes::Notes;
use table::MonthTable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    /// A row for each month, in both calendars.
    Table,
    /// The months of the leading calendar, and of the second if they all fit.
    Grids,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct YearState {
    /// What `b` has asked for since the view was opened.
    pub asked: Option<Page>,
}

impl YearState {
    /// The page for a view in `area`, or `None` where the rulers and the grids of both calendars fit.
    pub(crate) fn page(self, selection: &Selection, area: Rect) -> Option<Page> {
        let [_, body] = areas::split_headline(area);
        let calendars = areas::calendars_in_grids(selection, body);
        let usual = match (areas::holds_rulers(calendars, selection, body), calendars) {
            (true, 2) => return None,
            (true, _) => Page::Grids,
            (false, _) => Page::Table,
        };
        Some(self.asked.unwrap_or(usual))
    }

    pub(crate) fn update(self, action: YearAction, selection: &Selection, area: Rect) -> Request {
        Request::Move(match action {
            YearAction::Down(rows) if self.page(selection, area) == Some(Page::Table) => Move::Months(rows),
            YearAction::Down(weeks) => Move::Days(7 * weeks),
            YearAction::ClickDay(reckoning, day) => match selection.partner_of(day) {
                Some(partner) if partner.name().year == selection.year() => Move::ToDay(reckoning, day),
                // The other calendar takes the lead, so that a click never changes the year on show.
                _ => Move::Visit(reckoning, day),
            },
        })
    }
}

fn on_click(reckoning: Reckoning, day: LocalDate) -> Action {
    Action::Year(YearAction::ClickDay(reckoning, day))
}

pub(crate) struct YearView<'a> {
    pub state: YearState,
    pub selection: &'a Selection,
}

impl StatefulWidget for YearView<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let [headline, body] = areas::split_headline(area);
        let (selection, second) = (self.selection, self.selection.second_all_year());
        Headline { selection, second }.render(headline, buf);
        regions.on_wheel(area, |months| Action::Move(Move::Months(months)));
        let sides = selection.sides(second);
        let calendars = match self.state.page(selection, area) {
            Some(Page::Table) => return self.render_table(sides, body, buf, regions),
            None if selection.shown == Shown::One => 1,
            Some(Page::Grids) | None => areas::calendars_in_grids(selection, body),
        };
        self.render_grids(&sides[..calendars], body, buf, regions);
    }
}

impl YearView<'_> {
    fn render_table(&self, sides: [Side; 2], area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (selection, year) = (self.selection, self.selection.year());
        let TableAreas { frame, rulers, table, notes } = TableAreas::new(area);
        if let Some(frame) = frame {
            let reckonings = sides.map(|side| side.reckoning);
            let summaries =
                summary::wordings(reckonings, year).into_iter().map(|text| Line::styled(text, theme::NOTE));
            pane(frame, [format!("{year} in both calendars"), year.to_string()], None)
                .title_bottom(footnote(frame, summaries))
                .render(frame, buf);
        }
        self.render_rulers(rulers, buf, regions);
        MonthTable { selection, sides }.render(table, buf, regions);
        Notes(selection).render(notes, buf);
    }

    fn render_grids(&self, sides: &[Side], area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        let GridAreas { rulers, years, notes } = GridAreas::new(sides.len(), selection, area);
        self.render_rulers(rulers, buf, regions);
        for (&side, area) in sides.iter().zip(columns(years, sides.len())) {
            // With no row for the notes, a calendar's border gives Easter by the rule that it began the year with.
            let january = YearMonth { year: selection.year(), month: Month::January };
            let calendar = side.reckoning.first_day(january).date().calendar();
            let easter = notes.is_empty().then_some(Church::using(calendar));
            Grids { selection, side, easter }.render(area, buf, regions);
        }
        Notes(selection).render(notes, buf);
    }

    fn render_rulers(&self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let selection = self.selection;
        let upper = selection.lead();
        let rulers = Rulers { upper, lower: selection.second_all_year(), marked: selection.day() };
        rulers.render(area, buf);
        for (column, day) in rulers.columns(area) {
            regions.on_click(column, on_click(upper, day));
        }
    }
}
