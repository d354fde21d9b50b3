//! The endless list of years, with New Year and Christmas from the ny and cd formulas.

use super::marks::{self, Mark};
use crate::engine::{self, Calendar, Formula, Year};
use crate::notation::number;
use crate::tui::prelude::*;

pub(crate) struct Scroller<'a> {
    pub selection: &'a Selection,
    pub is_focused: bool,
}

impl StatefulWidget for Scroller<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { selection, is_focused } = self;
        let accent = theme::accent(selection.day().calendar());
        let kinds = if selection.reform().is_some() { 3 } else { 2 };
        let legends = (1..=kinds).rev().map(|kinds| marks::legend(&marks::OF_YEARS[..kinds]));
        let block = pane(area, ["Years"], is_focused.then_some(accent));
        let [head, list] = Layout::vertical([Length(2), Fill(1)]).areas(block.inner(area));
        block.title_bottom(footnote(area, legends)).render(area, buf);
        regions.on_wheel(area, Action::Years);
        regions.scroll_extent = list.height;

        let rows = i64::from(list.height.max(1));
        let first = Year::nearest((selection.year().get() - rows / 2).min(Year::MAX.get() - rows + 1));
        let last = Year::nearest(first.get() + rows - 1);
        let columns = Columns::new(selection, [first, last], list.width.into());
        Lines([columns.feasts(), columns.calendars()]).render(head, buf);
        for (row, year) in list.rows().zip(first.through(last)) {
            Fit([columns.year(year, selection)]).render(row, buf);
            regions.on_click(row, Action::SelectYear(year));
            if year == selection.year() && is_focused {
                buf.set_style(row, theme::highlight(accent));
            } else if year == selection.year() {
                buf.set_style(row, theme::STRONG);
            }
        }
    }
}

/// The columns that fit. Long years push out the gap between the calendars, then one calendar.
struct Columns {
    year_width: usize,
    calendars: Vec<Calendar>,
    spacing: usize,
    gap_width: Option<usize>,
}

impl Columns {
    fn new(selection: &Selection, ends: [Year; 2], width: usize) -> Self {
        let year_width = ends.map(|year| year.to_string().len()).into_iter().fold(4, usize::max);
        let room = width.saturating_sub(year_width + 2);
        let calendars = if room >= 17 { Calendar::BOTH.to_vec() } else { vec![selection.calendar()] };
        let spare = room.saturating_sub(8 * calendars.len());
        let gap_width = ends.map(|year| gap(year).chars().count()).into_iter().fold(3, usize::max) + 2;
        let gap_width = Some(gap_width).filter(|&needed| calendars.len() == 2 && spare > needed + 2);
        Self { year_width, calendars, spacing: (spare - gap_width.unwrap_or(0)).min(12), gap_width }
    }

    /// A row from its first cells, each feast's cells and its last cell.
    fn row<'t>(
        &self,
        mut spans: Vec<Span<'t>>,
        feast: impl Fn(Formula) -> Vec<Span<'t>>,
        gap: &str,
    ) -> Line<'t> {
        let before = self.spacing / 3;
        for (formula, spacing) in [(Formula::Ny, before), (Formula::Cd, self.spacing.min(1).max(before))] {
            spans.push(Span::raw(" ".repeat(spacing)));
            spans.extend(feast(formula));
        }
        spans.extend(self.gap_width.map(|width| Span::styled(format!("{gap:>width$}"), theme::MUTED)));
        spans.into()
    }

    fn margin(&self) -> Vec<Span<'static>> {
        vec![Span::raw(" ".repeat(self.year_width + 2))]
    }

    fn feasts(&self) -> Line<'static> {
        let title = |feast: Formula| match self.calendars.len() {
            1 => {
                if feast == Formula::Ny {
                    " NY "
                } else {
                    " Chr"
                }
            }
            _ => {
                if feast == Formula::Ny {
                    "  1 Jan "
                } else {
                    " 25 Dec "
                }
            }
        };
        self.row(self.margin(), |feast| vec![Span::styled(title(feast), theme::MUTED)], "")
    }

    fn calendars(&self) -> Line<'static> {
        let name = |&calendar: &Calendar| {
            Span::styled(format!(" {:.3}", calendar.name()), theme::accent(calendar).bold())
        };
        self.row(self.margin(), |_| self.calendars.iter().map(name).collect(), "gap")
    }

    fn year(&self, year: Year, selection: &Selection) -> Line<'static> {
        let reform = selection.reform();
        let pointer = match reform {
            Some(reform) if reform.touches(year) => marks::REFORM.span(),
            _ => Span::raw(if year == selection.year() { "▸" } else { " " }),
        };
        let style = if year == selection.today.year() { theme::RIGHT } else { theme::PLAIN };
        let label = Span::styled(format!("{year:>0$}", self.year_width), style);
        let weekdays = |feast: Formula| {
            let weekday = |&calendar: &Calendar| {
                let working = feast.work_year(calendar, year);
                let is_in_force =
                    reform.is_none_or(|reform| reform.calendar_on(working.date().name()) == calendar);
                let style = if is_in_force { theme::accent(calendar) } else { theme::MUTED };
                Span::styled(format!(" {}", working.weekday().short_name()), style)
            };
            self.calendars.iter().map(weekday).collect()
        };
        self.row(
            vec![pointer, label, marks::of_year(year).map_or(" ".into(), Mark::span)],
            weekdays,
            &gap(year),
        )
    }
}

/// The days between the calendars at the year's end.
fn gap(year: Year) -> String {
    number(engine::days_apart(Formula::Cd.work_year(Calendar::Gregorian, year).date().name()))
}
