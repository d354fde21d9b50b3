//! A month as a grid of days, with cells as roomy as its area allows.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::marks;
use crate::engine::{LocalDate, MonthWeeks};
use crate::notation::words;
use crate::tui::action::Action;
use crate::tui::geometry::{centred, row, split_left};
use crate::tui::selection::Selection;
use crate::tui::surface::Surface;
use crate::tui::theme;

/// Two digits and a mark.
const CELL: u16 = 3;
/// The weekdays and six weeks.
pub(crate) const HEIGHT: u16 = 7;

/// A year in both calendars has 730 days to draw, and formatting each costs a tenth of the frame.
const NUMBERS: &str = " 0 1 2 3 4 5 6 7 8 910111213141516171819202122232425262728293031";

pub(crate) fn width(has_weeks: bool) -> u16 {
    CELL * (7 + u16::from(has_weeks))
}

pub(crate) fn draw(
    page: &MonthWeeks,
    selected: Option<LocalDate>,
    selection: &Selection,
    surface: &mut Surface<'_>,
    area: Rect,
) {
    let has_weeks = selection.shows_weeks && page.has_gregorian_days() && area.width >= width(true);
    let count = 7 + u16::from(has_weeks);
    let (cell_width, cell_height) =
        ((area.width / count).clamp(CELL, 12), (area.height.saturating_sub(1) / 6).max(1));
    // Narrow cells end in a mark that is mostly blank, so an odd spare column goes on the left.
    let nudge = u16::from(cell_width == CELL && area.width > count * CELL);
    let grid = centred(split_left(area, nudge).1, count * cell_width, area.height);
    let cell =
        |column: u16, line: u16| split_left(split_left(row(grid, line), column * cell_width).1, cell_width).0;
    let text_at = |cell: Rect| split_left(cell, (cell_width - CELL).div_ceil(2)).1;

    let days = |line: u16| (u16::from(has_weeks)..).map(move |column| cell(column, line));
    for (cell, weekday) in days(0).zip(page.week_start.week()) {
        let (name, place) = match cell_width {
            ..5 => (&weekday.name()[..2], text_at(cell)),
            _ => (weekday.short_name(), split_left(cell, (cell_width - CELL).div_ceil(2) - 1).1),
        };
        let is_selected = selected.is_some_and(|day| day.weekday() == weekday);
        let style =
            selected.filter(|_| is_selected).map_or(theme::MUTED, |day| theme::accent(day.calendar()).bold());
        surface.line(place, Line::styled(name, style));
    }
    if has_weeks {
        surface.line(text_at(cell(0, 0)), Line::styled("Wk", theme::MUTED.italic()));
    }
    let line_of = |week: usize| 1 + week as u16 * cell_height + cell_height / 2;
    for (index, week) in page.weeks.iter().enumerate() {
        if has_weeks && let Some(number) = week.number(page.week_start) {
            surface.line(
                text_at(cell(0, line_of(index))),
                Line::styled(format!("{number:2}"), theme::MUTED.italic()),
            );
        }
        for (cell, day) in days(line_of(index)).zip(week.0).filter_map(|(cell, day)| Some((cell, day?))) {
            let target =
                Rect { y: cell.y.saturating_sub(cell_height / 2), height: cell.height * cell_height, ..cell };
            surface.on_click(target, Action::SelectDay(page.reckoning, day));
            draw_day(day, selected == Some(day), selection, surface, text_at(cell));
        }
    }
    if let Some(irregularity) = page.reckoning.irregularity(page.month) {
        let note = Line::styled(words::irregularity(irregularity), theme::NOTE.bold()).centered();
        surface.line(row(area, line_of(page.weeks.len())), note);
    }
}

fn draw_day(day: LocalDate, is_selected: bool, selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    if area.width < CELL || area.is_empty() {
        return;
    }
    let mark = marks::of_day(day, selection.today);
    let number = usize::from(day.name().day);
    surface.write(area, &NUMBERS[2 * number..][..2], mark.map_or(theme::PLAIN, |mark| mark.style));
    if let Some(mark) = mark {
        surface.line(split_left(area, 2).1, mark.span());
    }
    if is_selected {
        let left = area.x.saturating_sub(1);
        let x = if surface.buffer[(left, area.y)].symbol() == " " { left } else { area.x };
        surface.highlight(Rect::new(x, area.y, area.x + CELL - x, 1), theme::accent(day.calendar()));
    }
}
