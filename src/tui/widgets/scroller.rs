//! The list of years, with the weekdays of New Year and Christmas, or the matches of a find.

use super::badges::{self, Badge};
use crate::engine::{self, Calendar, Date, DayName, Formula, Month, Pattern, Reckoning, Year};
use crate::notation::words;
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
        let titles = selection.sought.map(|sought| sought.to_string()).into_iter().chain(["Years".into()]);
        let block = pane(area, titles, is_focused.then_some(accent));
        let [head, list] = Layout::vertical([Length(HEADING_HEIGHT), Fill(1)]).areas(block.inner(area));
        let rows = Row::around(selection.year(), list.height);
        let years: Vec<Year> = rows.iter().map(|&(Row::Year(year) | Row::GapAfter(year))| year).collect();
        block.title_bottom(footnote(area, legends(&years, selection))).render(area, buf);
        regions.on_wheel(area, |years| Action::Move(Move::Years(years)));

        let columns = Columns::new(selection, &years, is_focused, list.width.into());
        Lines(columns.headings()).render(head, buf);
        for (area, row) in list.rows().zip(rows) {
            let year = match row {
                Row::Year(year) => year,
                Row::GapAfter(year) => {
                    Fit(gap_rule(year)).render(area.inner(Margin::new(1, 0)), buf);
                    continue;
                }
            };
            Fit([columns.year(year)]).render(area, buf);
            regions.on_click(area, Action::Month(MonthAction::ClickYear(year)));
            if year == selection.year() {
                buf.set_style(area, if is_focused { theme::highlight(accent) } else { theme::STRONG });
                if is_focused {
                    regions.focus_on(area);
                }
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Row {
    Year(Year),
    /// A rule under a year whose leap day changed the gap between the calendars.
    GapAfter(Year),
}

impl Row {
    /// `count` rows, with `selected` in the middle.
    fn around(selected: Year, count: u16) -> Vec<Self> {
        let mut rows = Vec::new();
        for year in (-i64::from(count)..=count.into()).filter_map(|offset| selected.plus(offset)) {
            rows.push(Self::Year(year));
            if badges::of_year(year) == Some(badges::JULIAN_LEAP) {
                rows.push(Self::GapAfter(year));
            }
        }
        let index = rows.iter().position(|&row| row == Self::Year(selected)).unwrap_or(0);
        let first = lists::first_visible(index, rows.len(), count);
        rows.into_iter().skip(first).take(count.into()).collect()
    }
}

/// From the fullest wording down.
fn gap_rule(year: Year) -> [Line<'static>; 4] {
    let [before, after] =
        [Month::January, Month::March].map(|month| engine::days_apart(DayName::new(year, month, 1)).abs());
    let gap = format!("{} apart", words::days(after));
    let change = if after > before { "the gap grows" } else { "the gap shrinks" };
    [format!("── {gap}, was {before}"), format!("{gap}, was {before}"), gap, change.into()]
        .map(|text| Line::styled(text, theme::LEAP.not_bold()))
}

/// The signs that are in view, and then fewer of them, keeping the rarest.
fn legends(years: &[Year], selection: &Selection) -> Vec<Line<'static>> {
    let is_in_view = |badge: &Badge| {
        years
            .iter()
            .any(|&year| [badges::of_year(year), reform_badge(year, selection)].contains(&Some(*badge)))
    };
    let in_view: Vec<Badge> = badges::OF_YEARS.into_iter().filter(is_in_view).collect();
    (0..in_view.len()).map(|first| badges::legend(&in_view[first..])).collect()
}

fn reform_badge(year: Year, selection: &Selection) -> Option<Badge> {
    selection.reform().is_some_and(|reform| reform.touches(year)).then_some(badges::REFORM)
}

/// The columns that fit. Long years push out one calendar.
struct Columns<'a> {
    selection: &'a Selection,
    is_focused: bool,
    year_width: usize,
    calendars: Vec<Calendar>,
    /// Of each calendar's two columns together, without the space between the calendars.
    width: usize,
}

impl<'a> Columns<'a> {
    const NARROWEST: usize = "Mon  Tue".len();
    /// Enough for three months and a badge, while a day is being found.
    const WIDEST: usize = " Feb Mar Nov<".len();

    fn new(selection: &'a Selection, years: &[Year], is_focused: bool, width: usize) -> Self {
        let ends = years.first().into_iter().chain(years.last());
        let year_width = ends.map(|year| year.to_string().len()).fold(4, usize::max);
        // A pointer and a badge flank the year, and each calendar is followed by a space.
        let room = width.saturating_sub(year_width + 2);
        let calendars = if room >= 2 * (Self::NARROWEST + 1) {
            Calendar::BOTH.to_vec()
        } else {
            vec![selection.calendar()]
        };
        let width = (room / calendars.len()).saturating_sub(1).min(Self::WIDEST);
        Self { selection, is_focused, year_width, calendars, width }
    }

    /// A row from its first cells and each calendar's.
    fn row(
        &self,
        mut spans: Vec<Span<'static>>,
        cells: impl Fn(Calendar) -> Vec<Span<'static>>,
    ) -> Line<'static> {
        for &calendar in &self.calendars {
            spans.extend(cells(calendar));
            spans.push(Span::raw(" "));
        }
        spans.into()
    }

    /// A calendar's two cells.
    fn pair(&self, [left, right]: [Span<'static>; 2]) -> Vec<Span<'static>> {
        let pad =
            |span: &Span<'_>, width: usize| Span::raw(" ".repeat(width.saturating_sub(span.content.len())));
        // The narrowest columns close up, to keep clear of the year's badge.
        let right_width = if self.width > Self::NARROWEST { 5 } else { right.content.len().max(3) + 1 };
        vec![pad(&left, self.width.saturating_sub(right_width)), left, pad(&right, right_width), right]
    }

    fn headings(&self) -> [Line<'static>; HEADING_HEIGHT as usize] {
        let margin = |width: usize| vec![Span::raw(" ".repeat(width))];
        let name = |calendar: Calendar| {
            vec![Span::styled(format!("{calendar:>0$}", self.width), theme::accent(calendar).bold())]
        };
        // A name that is wider than its column starts over the years.
        let overhang = self.calendars[0].name().len().saturating_sub(self.width);
        let year = if self.width > Self::NARROWEST { "Year" } else { "Yr" };
        let is_finding = self.selection.sought.is_some();
        let feasts = |words: [&'static str; 2]| {
            self.pair(words.map(|word| Span::styled(if is_finding { "" } else { word }, theme::MUTED)))
        };
        [
            self.row(margin(self.year_width + 2 - overhang), name),
            self.row(margin(self.year_width + 2), |_| feasts(["New", ""])),
            self.row(margin(self.year_width + 2), |_| feasts([year, "Xmas"])),
        ]
    }

    fn year(&self, year: Year) -> Line<'static> {
        let selection = self.selection;
        let pointer = Span::raw(if year == selection.year() { "▸" } else { " " });
        let pointer = reform_badge(year, selection).map_or(pointer, Badge::span);
        let style = if year == selection.today.year() { theme::RIGHT } else { theme::PLAIN };
        let label = Span::styled(format!("{year:>0$}", self.year_width), style);
        let cells = |calendar: Calendar| match selection.sought {
            Some(sought) => vec![self.matches(sought, calendar, year)],
            None => self.pair([Formula::Ny, Formula::Cd].map(|feast| {
                let working = feast.work_year(calendar, year);
                let is_kept = |place: Reckoning| match feast {
                    Formula::Cd => badges::is_christmas(place, working.date().jdn()),
                    Formula::Ny | Formula::Dw => is_known_in(place, working.date()),
                };
                Span::styled(working.weekday().short_name(), self.colour(working.date(), is_kept))
            })),
        };
        self.row(vec![pointer, label, badges::of_year(year).map_or(" ".into(), Badge::span)], cells)
    }

    /// The months that match. For a day that comes once a year, its date or, if that is fixed, its weekday. A
    /// match has a badge.
    fn matches(&self, sought: Pattern, calendar: Calendar, year: Year) -> Span<'static> {
        let in_year = |pattern: Pattern, calendar: Calendar| {
            pattern.in_year(self.selection.on_show().with(Reckoning::Pure(calendar)), year)
        };
        let found: Vec<Date> = in_year(sought, calendar).into_iter().map(|day| day.date()).collect();
        let any_year = sought.in_every_year();
        let mut in_both = Calendar::BOTH.into_iter().flat_map(|calendar| in_year(any_year, calendar));
        let is_fixed = in_both.all(|day| any_year.date() == Some((day.name().month, day.name().day)));
        let text = match in_year(any_year, calendar).last() {
            None if sought.is_yearly() => "-".into(),
            Some(day) if is_fixed => day.weekday().short_name().into(),
            Some(day) if sought.is_yearly() => words::day_and_month(day.name()),
            _ => {
                let months: Vec<&str> = found.iter().map(|date| date.month().short_name()).collect();
                let months = months.join(" ");
                if months.len() + 2 <= self.width { months } else { format!("{} times", found.len()) }
            }
        };
        let (sign, style) = found.first().map_or((" ", theme::MUTED), |&date| {
            (badges::FOUND.sign, self.colour(date, |place| is_known_in(place, date)).bold())
        });
        Span::styled(format!("{text:>0$}{sign}", self.width.saturating_sub(1)), style)
    }

    /// A date is greyed unless it `is_kept` by the place on show. Colour is kept for the focus.
    fn colour(&self, date: Date, is_kept: impl Fn(Reckoning) -> bool) -> Style {
        if !self.selection.reform().map(Reckoning::Local).is_none_or(is_kept) {
            theme::MUTED
        } else if self.is_focused || self.selection.sought.is_some() || date.year() == self.selection.year() {
            theme::accent(date.calendar())
        } else {
            theme::PLAIN
        }
    }
}

/// Whether the place knew that day by that name.
fn is_known_in(place: Reckoning, date: Date) -> bool {
    place.find(date.name()) == Ok(date.into())
}
