//! A month as a grid of days, with cells as roomy as its area allows.

use super::badges::{self, Badge};
use crate::engine::{LocalDate, MonthWeeks, Reckoning};
use crate::notation::words;
use crate::tui::prelude::*;
use crate::tui::selection::Shown;

/// Two digits and a badge.
pub(crate) const CELL: u16 = 3;
/// Spare width beyond this goes to the margins.
const WIDEST_CELL: u16 = 8;
/// The weekdays and six weeks.
pub(crate) const HEIGHT: u16 = 7;

const WIDTH: u16 = 7 * CELL;

pub(crate) struct Grid<'a> {
    pub month: &'a MonthWeeks,
    pub selected: Option<LocalDate>,
    pub is_focused: bool,
    pub selection: &'a Selection,
    pub on_click: fn(Reckoning, LocalDate) -> Action,
}

/// The least that a grid takes, with week numbers if they are wanted.
pub(crate) fn width(selection: &Selection) -> u16 {
    WIDTH + CELL * u16::from(selection.shows_weeks)
}

fn has_weeks(month: &MonthWeeks, selection: &Selection, area: Rect) -> bool {
    selection.shows_weeks && month.has_gregorian_days() && area.width >= width(selection)
}

/// Whether a grid in `area` has cells so narrow that a badge could touch the next day.
pub(crate) fn is_narrow(month: &MonthWeeks, selection: &Selection, area: Rect) -> bool {
    area.width / (7 + u16::from(has_weeks(month, selection, area))) <= CELL
}

impl StatefulWidget for Grid<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { month, selected, is_focused, selection, on_click } = self;
        let has_weeks = has_weeks(month, selection, area);
        let columns = 7 + u16::from(has_weeks);
        let width = (area.width / columns).clamp(CELL, WIDEST_CELL);
        let height = (area.height.saturating_sub(1) / 6).max(1);
        // Cells end in a badge that is mostly blank, so an odd spare column goes on the left. A cell
        // of even width has its own there.
        let left = area.x + (area.width + width % 2).saturating_sub(columns * width) / 2;
        // Cells are placed by arithmetic: a year has over 700, too many for the layout solver.
        let cell = |column: u16, week: u16| {
            Rect::new(left + column * width, area.y + 1 + week * height, width, height)
        };
        let text_at =
            |cell: Rect| Rect::new(cell.x + (width - CELL).div_ceil(2), cell.y + (height - 1) / 2, CELL, 1);
        let heading = |column: u16| Rect { y: area.y, ..text_at(cell(column, 0)) };
        let days = || u16::from(has_weeks)..;

        for (column, weekday) in days().zip(month.week_start.week()) {
            let is_wide = width >= 5;
            let name = &weekday.name()[..if is_wide { 3 } else { 2 }];
            let chosen = selected.filter(|day| day.weekday() == weekday);
            let style = chosen.map_or(theme::MUTED, |day| theme::accent(day.calendar()).bold());
            Span::styled(name, style)
                .render((heading(column) - Offset::new(is_wide.into(), 0)).intersection(area), buf);
        }
        if has_weeks {
            Span::styled("Wk", theme::MUTED.italic()).render(heading(0).intersection(area), buf);
        }
        for (row, week) in (0..).zip(&month.weeks) {
            if has_weeks && let Some(number) = week.number(month.week_start) {
                Span::styled(format!("{number:2}"), theme::MUTED.italic())
                    .render(text_at(cell(0, row)).intersection(area), buf);
            }
            for (index, column) in (0..7).zip(days()) {
                let Some(day) = week.days[index] else { continue };
                let (cell, text) = (cell(column, row), text_at(cell(column, row)));
                if area.intersection(text) != text {
                    continue;
                }
                self.render_day(day, &week.days[index + 1..], width > CELL, text, buf);
                if has_twins(area) && selection.shown != Shown::One {
                    render_twin(day, text + Offset::new(0, 1), buf);
                }
                regions.on_click(cell, on_click(month.reckoning, day));
                if is_focused && selected == Some(day) {
                    regions.focus_on(text);
                }
            }
        }
        if let Some(irregularity) = month.reckoning.irregularity(month.month) {
            let note = Line::styled(words::irregularity(irregularity), theme::NOTE.bold()).centered();
            let y = text_at(cell(0, month.weeks.len() as u16)).y;
            Fit([note]).render(Rect { y, ..area }.intersection(area), buf);
        }
    }
}

impl Grid<'_> {
    /// Unless the cell `is_roomy`, a highlight has no padding, and an underline may stand for a badge.
    fn render_day(
        &self,
        day: LocalDate,
        rest_of_week: &[Option<LocalDate>],
        is_roomy: bool,
        area: Rect,
        buf: &mut Buffer,
    ) {
        let badge = badges::of_day(day, self.month.reckoning, self.selection);
        let is_crowded = !is_roomy && badge.is_some_and(|badge| could_join(badge, rest_of_week));
        let number = Span::raw(format!("{:2}", day.name().day));
        let line = match badge {
            Some(badge) if is_crowded => number.style(badge.style.underlined()).into(),
            Some(badge) => number.style(badge.style) + badge.span(),
            None => number.into(),
        };
        let text = Rect { width: line.width() as u16, ..area };
        line.render(area, buf);
        if self.selected == Some(day) {
            let left = area.x.saturating_sub(1);
            let is_padded = is_roomy && buf[(left, area.y)].symbol() == " ";
            let lit = if is_padded { area.union(Rect { x: left, ..area }) } else { text };
            buf.set_style(lit, theme::highlight(theme::accent(day.calendar())));
        }
    }
}

/// Whether a badge in a narrow cell could join two numbers, as in `25✦26`. One that both calendars put on
/// the same day is judged by its column alone, so that it shows in both grids or in neither.
fn could_join(badge: Badge, rest_of_week: &[Option<LocalDate>]) -> bool {
    rest_of_week.first().is_some_and(|next| badge.is_shared || next.is_some_and(|next| next.name().day >= 10))
}

/// Whether a grid in `area` has room for each day's number in the other calendar.
pub(crate) fn has_twins(area: Rect) -> bool {
    area.height > 2 * 6 && area.width >= 5 * 8
}

/// As on a dual wall calendar. It is bracketed, so that it reads as an aside without colour too.
fn render_twin(day: LocalDate, below: Rect, buf: &mut Buffer) {
    let Ok(twin) = day.date().convert(day.date().calendar().other()) else { return };
    let text = if twin.day() == 1 {
        format!("({})", twin.month().short_name())
    } else {
        format!("({})", twin.day())
    };
    buf.set_string(
        below.right() + u16::from(twin.day() == 1) - text.len() as u16,
        below.y,
        text,
        theme::MUTED,
    );
}
