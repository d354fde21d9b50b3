//! What the columns of the year's table say, in more detail or less.

use std::collections::HashSet;

use crate::engine::{LocalDate, Month, Reckoning, YearMonth};
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::Side;
use crate::tui::widgets::{badges, grid};

#[derive(Clone, Copy, Debug)]
pub(super) struct Detail {
    months: Wording,
    /// How many of a month's key dates each calendar has room for.
    key_dates: usize,
    /// Whether the second calendar's 1st is given as a date in the first.
    has_twins: bool,
    has_days_apart: bool,
    /// The fewest blank cells between columns.
    pub least_gap: u16,
}

const FULL: Detail =
    Detail { months: Wording::Long, key_dates: 2, has_twins: true, has_days_apart: true, least_gap: 2 };
const SHORT: Detail = Detail { months: Wording::Short, ..FULL };
const BARE: Detail = Detail { key_dates: 0, has_twins: false, least_gap: 1, ..SHORT };

/// From the fullest down.
pub(super) const DETAILS: [Detail; 7] = [
    Detail { key_dates: 3, ..FULL },
    FULL,
    SHORT,
    Detail { has_twins: false, ..FULL },
    Detail { has_twins: false, least_gap: 1, ..SHORT },
    BARE,
    Detail { has_days_apart: false, ..BARE },
];

/// The longest heading is allowed for, so that the columns hold still from year to year.
const TWINS_WIDTH: u16 = "Gregorian 1st".len() as u16;

pub(super) struct Cell {
    pub line: Line<'static>,
    /// The days in `line` that can be clicked, each with the offset at which its text starts.
    pub targets: Vec<(u16, Reckoning, LocalDate)>,
}

impl<Text: Into<Line<'static>>> From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self { line: text.into(), targets: Vec::new() }
    }
}

pub(super) struct Column {
    heading: [Span<'static>; 2],
    /// Which of the heading's rows is kept where there is room for one.
    main_heading: usize,
    cells: [Cell; 12],
    pub width: u16,
}

impl Column {
    fn new(heading: [Span<'static>; 2], main_heading: usize, cells: [Cell; 12]) -> Self {
        let widths = heading.iter().map(Span::width).chain(cells.iter().map(|cell| cell.line.width()));
        Self { width: widths.max().unwrap_or(0) as u16, heading, main_heading, cells }
    }

    pub(super) fn heading(&self, height: u16) -> impl Iterator<Item = Line<'static>> {
        let rows = if height > 1 { &self.heading[..] } else { &self.heading[self.main_heading..] };
        rows.iter().cloned().map(Line::from)
    }

    pub(super) fn cell(&self, month: Month) -> &Cell {
        &self.cells[usize::from(month.number() - 1)]
    }
}

pub(super) struct Columns<'a> {
    pub selection: &'a Selection,
    pub sides: [Side; 2],
}

impl Columns<'_> {
    pub(super) fn with(&self, detail: Detail) -> Vec<Column> {
        let mut columns = vec![self.names(detail.months)];
        for side in self.sides {
            columns.push(self.spans(side.reckoning, detail.key_dates > 0));
            columns.extend((detail.key_dates > 0).then(|| self.key_dates(side, detail.key_dates)));
        }
        columns.extend(detail.has_twins.then(|| self.twins()));
        columns.extend(detail.has_days_apart.then(|| self.days_apart()));
        columns
    }

    fn months(&self) -> [YearMonth; 12] {
        Month::ALL.map(|month| YearMonth { year: self.selection.year(), month })
    }

    fn names(&self, wording: Wording) -> Column {
        let name = |month: Month| {
            let is_selected = month == self.selection.day().name().month;
            let (pointer, style) = if is_selected { ('▸', theme::STRONG) } else { (' ', theme::PLAIN) };
            Span::styled(format!("{pointer}{}", wording.month(month)), style).into()
        };
        Column::new(Default::default(), 0, Month::ALL.map(name))
    }

    /// The weekday that each month begins on, and its length.
    fn spans(&self, reckoning: Reckoning, is_roomy: bool) -> Column {
        let (titles, beginning_width) = if is_roomy { ("begins days", 8) } else { ("1st days", 4) };
        let cell = |month: YearMonth| {
            let (first, length) = (reckoning.first_day(month), reckoning.month_length(month));
            let weekday = first.weekday().short_name();
            // A reform can skip the 1st.
            let beginning = match first.name().day {
                1 => weekday.into(),
                day if is_roomy => format!("{weekday} {day}"),
                _ => "-".to_owned(),
            };
            let beginning =
                Span::styled(format!("{beginning:beginning_width$}"), theme::accent(first.calendar()));
            let line = match badge_of_length(reckoning, month) {
                Some(badge) => {
                    beginning + Span::styled(length.to_string(), badge.style.bold()) + badge.span()
                }
                None => beginning + Span::raw(length.to_string()),
            };
            Cell { line, targets: vec![(0, reckoning, first)] }
        };
        let name = Span::styled(words::short_reckoning(reckoning), theme::reckoning(reckoning).bold());
        Column::new([name, muted(titles)], 0, self.months().map(cell))
    }

    /// The days that a grid picks out. Room is kept for `most` in a month, so that the columns hold still.
    fn key_dates(&self, side: Side, most: usize) -> Column {
        let days = key_days(self.selection, side);
        let span = |day: LocalDate| {
            let badge = badges::of_day(day, side.reckoning, self.selection);
            let style = match badge {
                _ if side.day == Some(day) => theme::highlight(theme::accent(day.calendar())),
                Some(badge) => badge.style.not_underlined(),
                None => theme::PLAIN,
            };
            Span::styled(format!("{}{}", day.name().day, badge.map_or("", |badge| badge.sign)), style)
        };
        let cell = |month: YearMonth| {
            let mut days: Vec<LocalDate> =
                days.iter().copied().filter(|day| day.name().year_month() == month).take(most).collect();
            days.sort_by_key(|day| day.jdn());
            let mut cell = Cell::from(Line::default());
            for day in days {
                if !cell.targets.is_empty() {
                    cell.line.push_span(" ");
                }
                cell.targets.push((cell.line.width() as u16, side.reckoning, day));
                cell.line.push_span(span(day));
            }
            cell
        };
        let column = Column::new(["key", "dates"].map(muted), 1, self.months().map(cell));
        Column { width: most as u16 * (grid::CELL + 1) - 1, ..column }
    }

    /// What the leading calendar calls the second one's 1st.
    fn twins(&self) -> Column {
        let [lead, second] = self.sides.map(|side| side.reckoning);
        let cell = |month: YearMonth| match second.find(month.day(1)).map(|first| lead.day(first.jdn())) {
            Ok(Ok(day)) => {
                let name = day.name();
                let text = if name.year == month.year {
                    words::day_and_month(name)
                } else {
                    words::short_date(name)
                };
                if name.day < 10 { format!(" {text}") } else { text }.into()
            }
            Ok(Err(_)) => muted("out of range").into(),
            Err(_) => muted("skipped").into(),
        };
        let heading = [
            format!("{} 1st", words::short_reckoning(second)),
            format!("in {}", words::short_reckoning(lead)),
        ];
        let column = Column::new(heading.map(muted), 0, self.months().map(cell));
        Column { width: column.width.max(TWINS_WIDTH), ..column }
    }

    /// The days between the calendars: `13`, or `12→13` where the month's length changes it.
    fn days_apart(&self) -> Column {
        let [lead, second] = self.sides.map(|side| side.reckoning);
        let cell = |month: YearMonth| match second.days_behind(lead, month).map(i64::abs) {
            [before, after] if before == after => after.to_string().into(),
            [before, after] => Span::styled(format!("{before}→{after}"), theme::STRONG).into(),
        };
        Column::new(["days", "apart"].map(muted), 1, self.months().map(cell))
    }
}

/// The days to pick out in and around the year, each once. Feasts come last, so a full cell drops them first.
fn key_days(selection: &Selection, side: Side) -> Vec<LocalDate> {
    let (reckoning, year) = (side.reckoning, selection.year());
    let found = selection
        .sought
        .into_iter()
        .flat_map(|sought| sought.in_year(selection.on_show().with(reckoning), year));
    let marked_and_today = selection.mark.map(LocalDate::jdn).into_iter().chain([selection.today.jdn()]);
    let all =
        side.day.into_iter().chain(found).chain(marked_and_today.filter_map(|jdn| reckoning.day(jdn).ok()));
    let mut seen = HashSet::new();
    all.chain(badges::feasts(reckoning, year, selection)).filter(|day| seen.insert(day.jdn())).collect()
}

fn muted(text: impl Into<String>) -> Span<'static> {
    Span::styled(text.into(), theme::MUTED)
}

/// Why a month's length is not its usual one.
fn badge_of_length(reckoning: Reckoning, month: YearMonth) -> Option<badges::Badge> {
    if reckoning.irregularity(month).is_some() {
        Some(badges::REFORM)
    } else if month.month == Month::February && reckoning.month_length(month) == 29 {
        badges::of_year(month.year)
    } else {
        None
    }
}
