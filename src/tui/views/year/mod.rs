//! The Year view: one year in both calendars, as grids or as a table, with their rulers and Easters.

mod areas;
mod grids;
mod notes;
mod summary;
mod table;
mod table_columns;

use crate::engine::{Calendar, Easter, LocalDate, Reckoning};
use crate::notation::words;
use crate::tui::action::YearAction;
use crate::tui::prelude::*;
use crate::tui::selection::Side;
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

impl Page {
    pub(crate) const fn other(self) -> Self {
        match self {
            Self::Table => Self::Grids,
            Self::Grids => Self::Table,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct YearState {
    /// What `b` has asked for.
    pub asked: Option<Page>,
}

impl YearState {
    /// The page for a view in `area`. Until one is asked for, it is the grids where both calendars' fit beneath
    /// the rulers.
    pub(crate) fn page(self, selection: &Selection, area: Rect) -> Page {
        let [_, body] = areas::split_headline(area);
        let usual = if areas::holds_both_beneath_rulers(selection, body) { Page::Grids } else { Page::Table };
        self.asked.unwrap_or(usual)
    }

    pub(crate) fn update(self, action: YearAction, selection: &Selection, area: Rect) -> Request {
        Request::Move(match action {
            YearAction::Down(rows) if self.page(selection, area) == Page::Table => Move::Months(rows),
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

/// What a pane's title leaves of its border.
fn beside_title(title: &Line<'_>, pane: Rect) -> Rect {
    Rect { width: pane.width.saturating_sub(title.width() as u16 + 2), ..pane }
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
        match self.state.page(selection, area) {
            Page::Table => self.render_table(sides, body, buf, regions),
            Page::Grids => self.render_grids(sides, body, buf, regions),
        }
    }
}

impl YearView<'_> {
    fn render_table(&self, sides: [Side; 2], area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (selection, year) = (self.selection, self.selection.year());
        let TableAreas { frame, rulers, table, notes } = TableAreas::new(area);
        let reckonings = sides.map(|side| side.reckoning);
        if let Some(frame) = frame {
            let titles = [format!("{year} in both calendars"), year.to_string()];
            let lead = words::short_reckoning(selection.lead());
            let alike = summary::like_years(selection.lead(), year)
                .into_iter()
                .map(|alike| format!("{lead}: {alike}"));
            let room = beside_title(&titles[0].as_str().into(), frame);
            pane(frame, titles, None)
                .title(footnote(room, alike).right_aligned())
                .title_bottom(footnote(frame, summary::sentence(reckonings, year)))
                .render(frame, buf);
        }
        self.render_rulers(rulers, buf, regions);
        MonthTable { selection, sides }.render(table, buf, regions);
        Notes { reckonings, selection }.render(notes, buf);
    }

    fn render_grids(&self, sides: [Side; 2], area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (selection, year) = (self.selection, self.selection.year());
        let GridAreas { rulers, calendars, notes } = GridAreas::new(selection, area);
        let reckonings @ [lead, second] = sides.map(|side| side.reckoning);
        self.render_rulers(rulers, buf, regions);
        for ((side, other), &pane) in sides.into_iter().zip([second, lead]).zip(&calendars) {
            // The year's sentence stands beside the last pane's title.
            let is_last = calendars.last() == Some(&pane);
            let remarks =
                if is_last { summary::sentence(reckonings, year) } else { notes::day_numbers(selection) };
            let footnotes = if calendars.len() == 1 { notes::day_numbers(selection) } else { Vec::new() };
            // With no row for the notes, a calendar's border gives its own Easter.
            let rule = Easter::kept(side.reckoning, year).map_or(Calendar::Julian, |kept| kept.rule);
            let easter = if notes.is_empty() {
                notes::easter(rule, [side.reckoning, other], selection, 0).into()
            } else {
                Vec::new()
            };
            Grids { selection, side, remarks, footnotes, easter }.render(pane, buf, regions);
        }
        Notes { reckonings, selection }.render(notes, buf);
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
