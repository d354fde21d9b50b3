//! One calendar's years, a cell each and 28 to a row, showing the remainder of one day.

use crate::engine::{Calendar, Date, DayName, Month, Pattern, Reckoning, Year};
use crate::tui::prelude::*;

/// The Julian cycle, so that its columns run straight.
pub(crate) const ROW: i64 = Calendar::Julian.cycle_years();

pub(crate) struct YearMap<'a> {
    pub calendar: Calendar,
    pub month: Month,
    pub day: u8,
    pub selection: &'a Selection,
}

/// The least that a map takes, with its border and the years at its side.
pub(crate) fn width(selection: &Selection) -> u16 {
    label_width(selection.year()) + ROW as u16 + 3
}

/// With room for the pointer, and for any year that a tall screen can show.
fn label_width(year: Year) -> u16 {
    let lengths = [-1500, 1500].map(|offset| Year::nearest(year.get() + offset).to_string().len());
    lengths.into_iter().fold(7, usize::max) as u16 + 2
}

impl StatefulWidget for YearMap<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (selected, accent) = (self.selection.year(), theme::accent(self.calendar));
        let name = Span::styled(self.calendar.name(), accent);
        let titles = [name.clone() + format!(" · {} {}", self.day, self.month).not_bold(), name.into()];
        let answer = match self.date(selected) {
            Some(date) => format!("{selected}: {} {}", date.weekday().remainder(), date.weekday()),
            None => format!("{selected}: no such day"),
        };
        let block = pane(area, titles, (self.calendar == self.selection.calendar()).then_some(accent));
        let inside = block.inner(area);
        block.title_bottom(footnote(area, [Line::styled(answer, theme::STRONG)])).render(area, buf);
        if inside.width < ROW as u16 {
            return;
        }
        let label_width =
            Some(label_width(selected)).filter(|width| width + ROW as u16 <= inside.width).unwrap_or(0);
        let pitch = if inside.width >= label_width + 2 * ROW as u16 { 2 } else { 1 };
        let map = inside.centered_horizontally(Length(label_width + pitch * ROW as u16));
        let [labels, cells] = Layout::horizontal([Length(label_width), Fill(1)]).areas(map);

        let (rows, row_of) = (i64::from(map.height), |year: Year| year.get().div_euclid(ROW));
        let first = (row_of(selected) - rows / 2).min(row_of(Year::MAX) - rows + 1).max(row_of(Year::MIN));
        for ((row, label), line) in
            (first..).zip(labels.rows().chain(std::iter::repeat(Rect::ZERO))).zip(cells.rows())
        {
            let (pointer, style) =
                if row == row_of(selected) { ("▸", theme::STRONG) } else { ("", theme::MUTED) };
            Fit([Line::styled(format!("{pointer}{} ", Year::nearest(row * ROW)), style).right_aligned()])
                .render(label, buf);
            for (x, year) in (line.x..).step_by(pitch.into()).zip(row * ROW..(row + 1) * ROW) {
                let Ok(year) = Year::new(year) else { continue };
                let (sign, style) = self.cell(year);
                buf[(x, line.y)].set_char(sign).set_style(if year == selected {
                    theme::highlight(accent)
                } else {
                    style
                });
                regions.on_click(Rect { x, width: pitch, ..line }, Action::Move(Move::ToYear(year)));
            }
        }
    }
}

impl YearMap<'_> {
    fn date(&self, year: Year) -> Option<Date> {
        Date::named(self.calendar, DayName::new(year, self.month, self.day)).ok()
    }

    /// While something is being found, only its matches keep their colour.
    fn cell(&self, year: Year) -> (char, Style) {
        let Some(date) = self.date(year) else { return ('·', theme::MUTED) };
        let (weekday, is_sought) = (date.weekday(), |sought: &Pattern| sought.covers(self.month, self.day));
        let style = match self.selection.sought.filter(is_sought) {
            Some(sought) if sought.matches(Reckoning::Pure(self.calendar), date.into()) => {
                theme::FOUND.patch(theme::SELECTED)
            }
            Some(_) => theme::MUTED,
            None => theme::weekday(weekday),
        };
        let drops_leap_day = self.calendar.is_leap(year) != Calendar::Julian.is_leap(year);
        (
            char::from(b'0' + weekday.remainder()),
            if drops_leap_day { style.bold().underlined() } else { style },
        )
    }
}
