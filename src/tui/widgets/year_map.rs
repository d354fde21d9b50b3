//! One calendar's years, a cell each and 28 to a row, showing the remainder of one day.

use crate::engine::{Calendar, Date, DayName, Month, Pattern, Reckoning, Weekday, Year};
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

/// The cells that a year's name needs, for any year that a tall map around `middle` can show.
pub(crate) fn year_width(middle: Year) -> usize {
    let lengths = [-1500, 1500].map(|offset| Year::nearest(middle.get() + offset).to_string().len());
    lengths.into_iter().fold(7, usize::max)
}

/// With room for the pointer and a space.
fn label_width(year: Year) -> u16 {
    year_width(year) as u16 + 2
}

/// Which years are picked out. A wall of digits shows no pattern until some are.
#[derive(Clone, Copy, Debug)]
enum Lit {
    Matches(Pattern),
    /// The selected year's.
    Weekday(Weekday),
    /// The selected year has no such day.
    Nothing,
}

impl StatefulWidget for YearMap<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (selected, accent) = (self.selection.year(), theme::accent(self.calendar));
        let name = Span::styled(self.calendar.name(), accent);
        let titles = [name.clone() + format!(" · {} {}", self.day, self.month).not_bold(), name.into()];
        let is_lead = self.calendar == self.selection.calendar();
        let block = pane(area, titles, is_lead.then_some(accent));
        let inside = block.inner(area);
        let footnotes = self.footnotes().into_iter().map(|text| Line::styled(text, theme::STRONG));
        block.title_bottom(footnote(area, footnotes)).render(area, buf);
        if inside.width < ROW as u16 {
            return;
        }
        let label_width =
            Some(label_width(selected)).filter(|width| width + ROW as u16 <= inside.width).unwrap_or(0);
        let pitch = if inside.width >= label_width + 2 * ROW as u16 { 2 } else { 1 };
        let map = inside.centered_horizontally(Length(label_width + pitch * ROW as u16));
        let [labels, cells] = Layout::horizontal([Length(label_width), Fill(1)]).areas(map);

        let lit = self.lit();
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
                let (sign, style) =
                    if year == selected { ('◆', theme::SELECTED) } else { self.cell(year, lit) };
                buf[(x, line.y)].set_char(sign).set_style(style);
                let cell = Rect { x, width: pitch, ..line };
                regions.on_click(cell, Action::Move(Move::ToYear(year)));
                if year == selected && is_lead {
                    regions.focus_on(cell);
                }
            }
        }
    }
}

impl YearMap<'_> {
    fn date(&self, year: Year) -> Option<Date> {
        Date::named(self.calendar, DayName::new(year, self.month, self.day)).ok()
    }

    fn lit(&self) -> Lit {
        let sought = self.selection.sought.filter(|sought| sought.covers(self.month, self.day));
        match (sought, self.date(self.selection.year())) {
            (Some(sought), _) => Lit::Matches(sought),
            (None, Some(date)) => Lit::Weekday(date.weekday()),
            (None, None) => Lit::Nothing,
        }
    }

    /// The selected year's weekday, from the fullest wording down.
    fn footnotes(&self) -> Vec<String> {
        let year = self.selection.year();
        let Some(date) = self.date(year) else { return vec![format!("◆ {year}: no such day")] };
        let answer = format!("◆ {year}: {} {}", date.weekday().remainder(), date.weekday());
        match self.lit() {
            Lit::Weekday(_) => vec![format!("{answer}, as in lit years"), answer],
            Lit::Matches(_) | Lit::Nothing => vec![answer],
        }
    }

    fn cell(&self, year: Year, lit: Lit) -> (char, Style) {
        let Some(date) = self.date(year) else { return ('·', theme::MUTED) };
        let weekday = date.weekday();
        let style = match lit {
            Lit::Matches(sought) if sought.matches(Reckoning::Pure(self.calendar), date.into()) => {
                theme::FOUND.patch(theme::SELECTED)
            }
            Lit::Weekday(wanted) if weekday == wanted => theme::weekday(weekday).patch(theme::SELECTED),
            Lit::Matches(_) | Lit::Weekday(_) => theme::MUTED,
            Lit::Nothing => theme::weekday(weekday),
        };
        let drops_leap_day = self.calendar.is_leap(year) != Calendar::Julian.is_leap(year);
        let digit = char::from(b'0' + weekday.remainder());
        (digit, if drops_leap_day { style.bold().underlined() } else { style })
    }
}
