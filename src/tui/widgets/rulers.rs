//! Two calendars as bands of months on one axis of time, so that the gap between them can be seen.

use std::ops::Range;

use super::badges;
use crate::engine::{LocalDate, Reckoning, Year, YearMonth};
use crate::notation::words;
use crate::tui::prelude::*;

/// A row for each calendar, and one for what is said under them.
pub(crate) const HEIGHT: u16 = 3;
/// Under this, a month would have no room for its initial.
pub(crate) const NARROWEST: u16 = LABEL_WIDTH + 30;
const LABEL_WIDTH: u16 = "Gregorian ".len() as u16;
/// Cells that are inked from the left, by eighths.
const EIGHTHS: [char; 8] = [' ', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/// The axis is the marked day's year in the upper calendar, which holds still while the lower one slides.
pub(crate) struct Rulers {
    pub upper: Reckoning,
    pub lower: Reckoning,
    /// The day to mark across both, as the upper calendar names it.
    pub marked: LocalDate,
}

/// Days, by their Julian day numbers, spread over some columns.
struct Axis {
    days: Range<i64>,
    left: u16,
    width: u16,
}

impl Axis {
    /// Where a day begins, in eighths of a cell. A day off the axis is at its nearer end.
    fn eighths(&self, jdn: i64) -> u16 {
        let Range { start, end } = self.days;
        8 * self.left + ((jdn.clamp(start, end) - start) * 8 * i64::from(self.width) / (end - start)) as u16
    }

    /// The column that holds the middle of a day.
    fn column(&self, jdn: i64) -> Option<u16> {
        let Range { start, end } = self.days;
        let half_days = 2 * (jdn - start) + 1;
        self.days
            .contains(&jdn)
            .then(|| self.left + (half_days * i64::from(self.width) / (2 * (end - start))) as u16)
    }

    /// The day in the middle of a column.
    fn day(&self, column: u16) -> i64 {
        let half_cells = 2 * i64::from(column - self.left) + 1;
        self.days.start + half_cells * (self.days.end - self.days.start) / (2 * i64::from(self.width))
    }

    /// The months that are on the axis, in order. Even a reform's month is longer than a week.
    fn months(&self, reckoning: Reckoning) -> Vec<YearMonth> {
        let weekly = self.days.clone().step_by(7).chain([self.days.end - 1]);
        let days = weekly.filter_map(|jdn| reckoning.day(jdn).ok());
        let mut months: Vec<YearMonth> = days.map(|day| day.name().year_month()).collect();
        months.dedup();
        months
    }
}

impl Rulers {
    /// Each column of the rulers in `area`, with the upper calendar's day there.
    pub(crate) fn columns(&self, area: Rect) -> impl Iterator<Item = (Rect, LocalDate)> {
        let (axis, upper) = (self.axis(area), self.upper);
        let columns = area.columns().skip(LABEL_WIDTH.into());
        columns.filter_map(move |column| Some((column, upper.day(axis.day(column.x)).ok()?)))
    }

    fn year(&self) -> Year {
        self.marked.name().year
    }

    fn axis(&self, area: Rect) -> Axis {
        let first = self.upper.first_day_of_year(self.year());
        let last = self.upper.last_day_of_year(self.year());
        let width = area.width.saturating_sub(LABEL_WIDTH);
        Axis { days: first.jdn()..last.jdn() + 1, left: area.x + LABEL_WIDTH, width }
    }

    fn ink(&self, reckoning: Reckoning, month: YearMonth) -> Style {
        let (first, last) = (reckoning.first_day(month), reckoning.last_day(month));
        if month.year != self.year() {
            theme::MUTED
        } else if first.calendar() == last.calendar() {
            theme::accent(first.calendar())
        } else {
            theme::NOTE
        }
    }

    fn render_ruler(&self, reckoning: Reckoning, axis: &Axis, y: u16, buf: &mut Buffer) {
        let band = |month: YearMonth| Band { reckoning, month, ink: self.ink(reckoning, month), axis, y };
        let bands: Vec<Band<'_>> = axis.months(reckoning).into_iter().map(band).collect();
        if bands.is_empty() {
            let note = format!("out of range in {}", words::calendar_or_place(reckoning));
            Fit([Line::styled(note, theme::NOTE).centered()])
                .render(Rect::new(axis.left, y, axis.width, 1), buf);
        }
        for band in &bands {
            band.render_fill(buf);
        }
        // After every fill, since January's edge can fall in the cell of Christmas.
        for band in &bands {
            band.render_label(buf);
        }
    }

    /// Names the lower ruler's years, unless it has only the upper one's. They keep clear of the `pointer`'s column.
    fn render_years(&self, axis: &Axis, row: Rect, pointer: u16, buf: &mut Buffer) {
        let months = axis.months(self.lower);
        let (Some(first), Some(last)) = (months.first(), months.last()) else { return };
        let label = |year: Year, text: String| {
            Span::styled(text, if year == self.year() { theme::PLAIN } else { theme::MUTED })
        };
        if first.year == last.year {
            let text = if first.year == self.year() { String::new() } else { first.year.to_string() };
            return render_beside(pointer, label(first.year, text).into_centered_line(), row, buf);
        }
        let (old, new) =
            (label(first.year, format!("{} ", first.year)), label(last.year, format!(" {}", last.year)));
        let new_year = self.lower.first_day_of_year(last.year);
        let tick = axis.eighths(new_year.jdn()) / 8;
        let (before, after) = (old.width() as u16, new.width() as u16);
        // The two years stand either side of the tick. If the pointer would touch one, that one moves out past it.
        let is_touched = (tick.saturating_sub(before + 1)..=tick + after + 1).contains(&pointer);
        let (left, right) = if is_touched { (tick.min(pointer), tick.max(pointer)) } else { (tick, tick) };
        if left >= row.x + before && right + after < row.right() {
            old.render(Rect { x: left - before, width: before, ..row }, buf);
            buf[(tick, row.y)].set_char('╵').set_style(theme::MUTED);
            new.render(Rect { x: right + 1, width: after, ..row }, buf);
        } else {
            let side = if left < row.x + before { Alignment::Left } else { Alignment::Right };
            render_beside(pointer, (old + Span::styled("→", theme::MUTED) + new).alignment(side), row, buf);
        }
    }
}

/// Sets a line in `row` as it is aligned, or if it would touch the `pointer`'s column, on the wider side of that.
fn render_beside(pointer: u16, line: Line<'_>, row: Rect, buf: &mut Buffer) {
    let width = line.width() as u16;
    let start = row.x
        + match line.alignment {
            Some(Alignment::Right) => row.width.saturating_sub(width),
            Some(Alignment::Center) => (row.width / 2).saturating_sub(width / 2),
            Some(Alignment::Left) | None => 0,
        };
    let left = Rect { width: pointer.saturating_sub(row.x + 1), ..row };
    let right = Rect { x: pointer + 2, width: row.right().saturating_sub(pointer + 2), ..row };
    if pointer + 1 < start || pointer > start + width {
        Fit([line]).render(row, buf);
    } else if left.width > right.width {
        Fit([line.right_aligned()]).render(left, buf);
    } else {
        Fit([line.left_aligned()]).render(right, buf);
    }
}

impl Widget for &Rulers {
    fn render(self, area: Rect, buf: &mut Buffer) {
        if area.width < NARROWEST || area.height < HEIGHT {
            return;
        }
        let axis = self.axis(area);
        let marked = axis.column(self.marked.jdn()).expect("the axis is the marked day's year");
        let [upper, lower, below] = Layout::vertical([1, 1, 1]).areas(area);
        for (reckoning, row) in [(self.upper, upper), (self.lower, lower)] {
            Span::styled(words::short_reckoning(reckoning), theme::reckoning(reckoning).bold())
                .render(row, buf);
            self.render_ruler(reckoning, &axis, row.y, buf);
            let cell = buf[(marked, row.y)].set_style(theme::highlight(theme::PLAIN));
            if cell.symbol().starts_with(EIGHTHS) {
                cell.set_char(' ');
            }
        }
        self.render_years(&axis, below, marked, buf);
        // The pointer shows the day without colour too.
        buf[(marked, below.y)].set_char('▲').set_style(theme::STRONG);
    }
}

/// One month of one ruler.
struct Band<'a> {
    reckoning: Reckoning,
    month: YearMonth,
    ink: Style,
    axis: &'a Axis,
    y: u16,
}

impl Band<'_> {
    fn days(&self) -> Range<i64> {
        self.reckoning.first_day(self.month).jdn()..self.reckoning.last_day(self.month).jdn() + 1
    }

    /// Where the month starts and ends, in eighths of a cell.
    fn ends(&self) -> [u16; 2] {
        let Range { start, end } = self.days();
        [start, end].map(|jdn| self.axis.eighths(jdn))
    }

    fn cells(&self, columns: Range<u16>) -> Rect {
        Rect::new(columns.start, self.y, columns.end.saturating_sub(columns.start), 1)
    }

    /// The cells that the month shares with no other.
    fn whole_cells(&self) -> Rect {
        let [start, end] = self.ends();
        self.cells(start.div_ceil(8)..end / 8)
    }

    /// An odd month is solid, and an even one is a tint. A cell that two share has the solid one's edge
    /// drawn on the other's tint.
    fn render_fill(&self, buf: &mut Buffer) {
        let [start, end] = self.ends();
        if self.month.month.number().is_multiple_of(2) {
            buf.set_style(self.cells(start / 8..end.div_ceil(8)), theme::tint(self.ink));
            buf.set_style(self.whole_cells(), theme::ON_TINT);
            return;
        }
        buf.set_style(self.whole_cells(), self.ink.reversed());
        for (edge, style) in [(start, self.ink.reversed()), (end, self.ink)] {
            if edge % 8 != 0 {
                buf[(edge / 8, self.y)].set_char(EIGHTHS[usize::from(edge % 8)]).set_style(style);
            }
        }
    }

    /// The month's name, and after it any Christmas.
    fn render_label(&self, buf: &mut Buffer) {
        let (month, mut area) = (self.month.month, self.whole_cells());
        let christmas = self.days().find(|&jdn| badges::is_christmas(self.reckoning, jdn));
        if let Some(column) = christmas.and_then(|jdn| self.axis.column(jdn)) {
            // The name goes on the side of the badge that has more room.
            let left = Rect { width: area.width.min(column.saturating_sub(area.x)), ..area };
            let right = Rect { x: column + 1, width: area.right().saturating_sub(column + 1), ..area };
            area = if right.width > left.width { right } else { left };
            let style = Style::reset().patch(theme::tint(self.ink)).patch(theme::ON_TINT).bold();
            buf[(column, self.y)].set_symbol(badges::FEAST.sign).set_style(style);
        }
        // Chosen by the axis, so that the months are alike. A band that is cut short may have no name.
        let letters = match self.axis.width / 12 {
            12.. => month.name().len(),
            4.. => 3,
            _ => 1,
        };
        let is_whole = self.axis.days.start <= self.days().start && self.days().end <= self.axis.days.end;
        let shorter = if is_whole { &month.name()[..1] } else { "" };
        let names = [&month.name()[..letters], month.short_name(), shorter, ""];
        let names = names.into_iter().filter(|name| name.len() <= letters);
        Fit(names.map(|name| Line::styled(name, theme::STRONG).centered())).render(area, buf);
    }
}
