//! The list of years, with the weekdays of New Year and Christmas, or the matches of a find.

use super::badges::{self, Badge};
use crate::engine::{self, Calendar, Date, DayName, Formula, Month, Pattern, Reckoning, Year};
use crate::notation::number;
use crate::tui::action::MonthAction;
use crate::tui::prelude::*;

const HEADING_HEIGHT: u16 = 3;
/// A border, the heading and one year.
pub(crate) const SHORTEST: u16 = HEADING_HEIGHT + 3;

/// How many years a scroller in `area` shows.
pub(crate) fn years_per_page(area: Rect) -> i64 {
    area.height.saturating_sub(HEADING_HEIGHT + 2).max(1).into()
}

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
        let legends = (1..=kinds).rev().map(|kinds| badges::legend(&badges::OF_YEARS[..kinds]));
        let titles = selection.sought.map(|sought| sought.to_string()).into_iter().chain(["Years".into()]);
        let block = pane(area, titles, is_focused.then_some(accent));
        let inside = block.inner(area);
        block.title_bottom(footnote(area, legends)).render(area, buf);
        let [head, list] = Layout::vertical([Length(HEADING_HEIGHT), Fill(1)]).areas(inside);
        regions.on_wheel(area, |years| Action::Move(Move::Years(years)));

        let rows = years_per_page(area);
        let first = Year::nearest((selection.year().get() - rows / 2).min(Year::MAX.get() - rows + 1));
        let last = Year::nearest(first.get() + rows - 1);
        let columns = Columns::new(selection, [first, last], list.width.into());
        Lines(columns.headings()).render(head, buf);
        for (row, year) in list.rows().zip(first.through(last)) {
            Fit([columns.year(year)]).render(row, buf);
            regions.on_click(row, Action::Month(MonthAction::ClickYear(year)));
            if year == selection.year() {
                buf.set_style(row, if is_focused { theme::highlight(accent) } else { theme::STRONG });
                if is_focused {
                    regions.focus_on(row);
                }
            }
        }
    }
}

/// The columns that fit. Long years push out the gap between the calendars, then one calendar.
struct Columns<'a> {
    selection: &'a Selection,
    year_width: usize,
    calendars: Vec<Calendar>,
    /// Of each calendar's two columns together.
    width: usize,
    gap_width: Option<usize>,
}

impl<'a> Columns<'a> {
    const NARROWEST: usize = " Gregorian".len();
    /// Enough for three months and a badge, while a day is being found.
    const WIDEST: usize = " Feb Mar Nov<".len();

    fn new(selection: &'a Selection, ends: [Year; 2], width: usize) -> Self {
        let year_width = ends.map(|year| year.to_string().len()).into_iter().fold(4, usize::max);
        let room = width.saturating_sub(year_width + 2);
        let calendars = if room >= 2 * Self::NARROWEST - 2 {
            Calendar::BOTH.to_vec()
        } else {
            vec![selection.calendar()]
        };
        // Room is kept for a gap that changes, so that the columns hold still as one scrolls into view.
        let digits = ends.map(|year| number(days_apart(year, Month::December, 31)).chars().count());
        let gap_width = 2 * digits.into_iter().fold(2, usize::max) + " →".chars().count();
        let gap_width = Some(gap_width).filter(|&needed| room >= 2 * Self::NARROWEST + needed);
        let width = ((room - gap_width.unwrap_or(0)) / calendars.len()).min(Self::WIDEST);
        Self { selection, year_width, calendars, width, gap_width }
    }

    /// A row from its first cells, each calendar's cells and its last cell.
    fn row(
        &self,
        start: Vec<Span<'static>>,
        cells: impl Fn(Calendar) -> Vec<Span<'static>>,
        gap: &str,
    ) -> Line<'static> {
        let gap = self.gap_width.map(|width| Span::styled(format!("{gap:>width$}"), theme::MUTED));
        start
            .into_iter()
            .chain(self.calendars.iter().flat_map(|&calendar| cells(calendar)))
            .chain(gap)
            .collect()
    }

    /// A calendar's two cells.
    fn pair(&self, [left, right]: [Span<'static>; 2]) -> Vec<Span<'static>> {
        let pad =
            |span: &Span<'_>, width: usize| Span::raw(" ".repeat(width.saturating_sub(span.content.len())));
        vec![pad(&left, self.width.saturating_sub(5)), left, pad(&right, 5), right]
    }

    fn headings(&self) -> [Line<'static>; HEADING_HEIGHT as usize] {
        let margin = || vec![Span::raw(" ".repeat(self.year_width + 2))];
        let name = |calendar: Calendar| {
            vec![Span::styled(format!("{calendar:>0$}", self.width), theme::accent(calendar).bold())]
        };
        let year = if self.width >= Self::NARROWEST { "Year" } else { "Yr" };
        let is_finding = self.selection.sought.is_some();
        let feasts = |words: [&'static str; 2]| {
            self.pair(words.map(|word| Span::styled(if is_finding { "" } else { word }, theme::MUTED)))
        };
        [
            self.row(margin(), name, ""),
            self.row(margin(), |_| feasts(["New", ""]), "days"),
            self.row(margin(), |_| feasts([year, "Xmas"]), "apart"),
        ]
    }

    fn year(&self, year: Year) -> Line<'static> {
        let selection = self.selection;
        let pointer = if selection.reform().is_some_and(|reform| reform.touches(year)) {
            badges::REFORM.span()
        } else {
            Span::raw(if year == selection.year() { "▸" } else { " " })
        };
        let style = if year == selection.today.year() { theme::RIGHT } else { theme::PLAIN };
        let label = Span::styled(format!("{year:>0$}", self.year_width), style);
        let cells = |calendar: Calendar| match selection.sought {
            Some(sought) => vec![self.matches(sought, calendar, year)],
            None => self.pair([Formula::Ny, Formula::Cd].map(|feast| {
                let working = feast.work_year(calendar, year);
                Span::styled(working.weekday().short_name(), self.colour(working.date()))
            })),
        };
        self.row(
            vec![pointer, label, badges::of_year(year).map_or(" ".into(), Badge::span)],
            cells,
            &gap(year),
        )
    }

    /// The months that match. For a day of one month, its weekday or its date, with a badge on a match.
    fn matches(&self, sought: Pattern, calendar: Calendar, year: Year) -> Span<'static> {
        let found: Vec<Date> =
            sought.in_year(Reckoning::Pure(calendar), year).map(|day| day.date()).collect();
        let text = match (sought.month, sought.day()) {
            (Some(month), Some(day)) => {
                let date = Date::named(calendar, DayName::new(year, month, day));
                date.map_or("-", |date| date.weekday().short_name()).into()
            }
            (Some(month), None) => {
                found.first().map_or("-".into(), |date| format!("{} {}", date.day(), month.short_name()))
            }
            (None, _) => {
                let months: Vec<&str> = found.iter().map(|date| date.month().short_name()).collect();
                let months = months.join(" ");
                if months.len() + 2 <= self.width { months } else { format!("{} times", found.len()) }
            }
        };
        let (sign, style) =
            found.first().map_or((" ", theme::MUTED), |&date| (badges::FOUND.sign, self.colour(date).bold()));
        Span::styled(format!("{text:>0$}{sign}", self.width.saturating_sub(1)), style)
    }

    /// A date is greyed unless the chosen place knew that day by that name.
    fn colour(&self, date: Date) -> Style {
        let place = self.selection.reform().map(Reckoning::Local);
        let is_in_force = place.is_none_or(|place| place.find(date.name()) == Ok(date.into()));
        if is_in_force { theme::accent(date.calendar()) } else { theme::MUTED }
    }
}

/// The days between the calendars through the year: `13`, or `12→13` where a leap day changes it.
fn gap(year: Year) -> String {
    let (first, last) = (days_apart(year, Month::January, 1), days_apart(year, Month::December, 31));
    if first == last { number(last) } else { format!("{}→{}", number(first), number(last)) }
}

fn days_apart(year: Year, month: Month, day: u8) -> i64 {
    engine::days_apart(DayName::new(year, month, day))
}
