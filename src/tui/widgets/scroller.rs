//! The endless list of years, with New Year and Christmas from the ny and cd formulas.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::marks::{self, Mark};
use crate::engine::{self, Calendar, Formula, Year};
use crate::notation::number;
use crate::tui::action::Action;
use crate::tui::geometry::{row, split_top};
use crate::tui::selection::Selection;
use crate::tui::surface::Surface;
use crate::tui::theme;

const FEASTS: [(Formula, &str); 2] = [(Formula::Ny, "1 Jan"), (Formula::Cd, "25 Dec")];

pub(crate) fn draw(selection: &Selection, is_focused: bool, surface: &mut Surface<'_>, area: Rect) {
    let accent = theme::accent(selection.day().calendar());
    let inside = surface.pane(area, [Line::styled("Years", theme::STRONG)], is_focused.then_some(accent));
    let kinds = if selection.reform().is_some() { 3 } else { 2 };
    surface.footnote(area, (1..=kinds).rev().map(|kinds| marks::legend(&marks::OF_YEARS[..kinds])));
    surface.on_wheel(area, Action::Years);

    let (head, list) = split_top(inside, 2);
    surface.drawn.scroll_extent = list.height;
    let rows = i64::from(list.height.max(1));
    let first = Year::nearest((selection.year().get() - rows / 2).min(Year::MAX.get() - rows + 1));
    let last = Year::nearest(first.get() + rows - 1);
    let columns = Columns::new(selection, [first, last], inside.width.into());
    surface.line(row(head, 0), columns.feasts());
    surface.line(row(head, 1), columns.calendars());
    for (row, year) in list.rows().zip(first.through(last)) {
        surface.line(row, columns.year(year, selection));
        surface.on_click(row, Action::SelectYear(year));
        if year == selection.year() && is_focused {
            surface.highlight(row, accent);
        } else if year == selection.year() {
            surface.buffer.set_style(row, theme::STRONG);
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
        feast: impl Fn(usize) -> Vec<Span<'t>>,
        gap: &str,
    ) -> Line<'t> {
        let before = self.spacing / 3;
        for (index, spacing) in [before, self.spacing.min(1).max(before)].into_iter().enumerate() {
            spans.push(Span::raw(" ".repeat(spacing)));
            spans.extend(feast(index));
        }
        spans.extend(self.gap_width.map(|width| Span::styled(format!("{gap:>width$}"), theme::MUTED)));
        spans.into()
    }

    fn margin(&self) -> Vec<Span<'static>> {
        vec![Span::raw(" ".repeat(self.year_width + 2))]
    }

    fn feasts(&self) -> Line<'static> {
        let title = |index: usize| match self.calendars.len() {
            1 => format!(" {}", ["NY ", "Chr"][index]),
            _ => format!(" {:^7}", FEASTS[index].1),
        };
        self.row(self.margin(), |index| vec![Span::styled(title(index), theme::MUTED)], "")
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
        let weekdays = |index: usize| {
            let weekday = |&calendar: &Calendar| {
                let working = FEASTS[index].0.work_year(calendar, year);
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
