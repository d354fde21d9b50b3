//! What the columns of the year's table say, in more detail or less.

use crate::engine::{self, LocalDate, Month, Reckoning, YearMonth};
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::Side;
use crate::tui::widgets::badges;

#[derive(Clone, Copy, Debug)]
pub(super) struct Detail {
    months: Wording,
    /// Whether each calendar lists its selected, found and marked days, and today.
    has_marks: bool,
    /// Whether the second calendar's 1st is given as a date in the first.
    has_twins: bool,
    has_days_apart: bool,
    /// The fewest blank cells between columns.
    pub least_gap: u16,
}

const FULL: Detail =
    Detail { months: Wording::Long, has_marks: true, has_twins: true, has_days_apart: true, least_gap: 2 };
const SHORT: Detail = Detail { months: Wording::Short, ..FULL };
const BARE: Detail = Detail { has_marks: false, has_twins: false, least_gap: 1, ..SHORT };

/// From the fullest down.
pub(super) const DETAILS: [Detail; 6] = [
    FULL,
    SHORT,
    Detail { has_twins: false, ..FULL },
    Detail { has_twins: false, least_gap: 1, ..SHORT },
    BARE,
    Detail { has_days_apart: false, ..BARE },
];

/// Room for `13th◂` is always kept, so that the columns hold still as the selection moves.
const MARK_WIDTH: u16 = 5;

pub(super) struct Cell {
    pub line: Line<'static>,
    /// The day that a click goes to, if not that of the row.
    pub target: Option<(Reckoning, LocalDate)>,
}

impl<Text: Into<Line<'static>>> From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self { line: text.into(), target: None }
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
            columns.push(self.spans(side.reckoning, detail.has_marks));
            columns.extend(detail.has_marks.then(|| self.marks(side)));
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
        let (titles, beginning_width) = if is_roomy { ("begins  days", 9) } else { ("1st days", 4) };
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
            Cell { line, target: Some((reckoning, first)) }
        };
        let name = Span::styled(words::short_reckoning(reckoning), theme::reckoning(reckoning).bold());
        Column::new([name, muted(titles)], 0, self.months().map(cell))
    }

    /// The days that a grid would pick out.
    fn marks(&self, side: Side) -> Column {
        let Self { selection, .. } = *self;
        let numbered = selection.mark.map(LocalDate::jdn).into_iter().chain([selection.today.jdn()]);
        let found =
            selection.sought.into_iter().flat_map(|sought| sought.in_year(side.reckoning, selection.year()));
        let mut days: Vec<LocalDate> =
            numbered.filter_map(|jdn| side.reckoning.day(jdn).ok()).chain(found).chain(side.day).collect();
        days.sort_by_key(|day| day.jdn());
        days.dedup();
        let span = |day: LocalDate| {
            let (number, badge) = (day.name().day, badges::of_day(day, side.reckoning, selection));
            let style = match badge {
                _ if side.day == Some(day) => theme::highlight(theme::accent(day.calendar())),
                Some(badge) => badge.style.not_underlined(),
                None => theme::PLAIN,
            };
            let sign = badge.map_or("", |badge| badge.sign);
            Span::styled(format!("{number}{}{sign}", engine::ordinal_suffix(number)), style)
        };
        let cell = |month: YearMonth| {
            let days = || days.iter().copied().filter(|day| day.name().year_month() == month);
            let line = days().flat_map(|day| [Span::raw(" "), span(day)]).skip(1).collect();
            Cell {
                line,
                target: days()
                    .find(|&day| side.day != Some(day))
                    .or(days().next())
                    .map(|day| (side.reckoning, day)),
            }
        };
        let column = Column::new(["key", "dates"].map(muted), 1, self.months().map(cell));
        Column { width: column.width.max(MARK_WIDTH), ..column }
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
        Column::new(heading.map(muted), 0, self.months().map(cell))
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
