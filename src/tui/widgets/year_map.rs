//! One calendar's years, a cell each and 28 to a row, lit where one day has the same weekday.

use super::badges;
use crate::engine::{Calendar, Date, DayName, Month, Reckoning, Weekday, Year};
use crate::tui::prelude::*;

/// The Julian cycle, so that its columns run straight.
pub(crate) const ROW: i64 = Calendar::Julian.cycle_years();

const LIT: &str = "█";

pub(crate) struct YearMap<'a> {
    pub calendar: Calendar,
    pub month: Month,
    pub day: u8,
    /// The year that is picked out.
    pub year: Year,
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

/// Which years are picked out.
#[derive(Clone, Copy, Debug)]
enum Lit {
    Matches,
    /// The selected year's.
    Weekday(Weekday),
    /// The selected year has no such day.
    Nothing,
}

impl StatefulWidget for YearMap<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let (selected, accent) = (self.year, theme::accent(self.calendar));
        let name = Span::styled(self.calendar.name(), accent);
        let titles = [name.clone() + format!(" · {} {}", self.day, self.month).not_bold(), name.into()];
        let is_lead = self.calendar == self.selection.calendar();
        let block = pane(area, titles, is_lead.then_some(accent));
        let inside = block.inner(area);
        block.title_bottom(footnote(area, self.footnotes())).render(area, buf);
        if inside.width < ROW as u16 {
            return;
        }
        // A column is kept clear on the right, to match the blank that most labels start with.
        let room = inside.width - 1;
        let label_width = Some(label_width(selected)).filter(|width| width + ROW as u16 <= room).unwrap_or(0);
        let pitch = if room >= label_width + 2 * ROW as u16 { 2 } else { 1 };
        let map = inside.centered_horizontally(Length(label_width + pitch * ROW as u16 + 1));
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
                let cell = Rect { x, width: pitch, ..line };
                let (sign, style) =
                    if year == selected { ("◆", theme::SELECTED) } else { self.cell(year, lit) };
                for column in x..cell.right() {
                    buf[(column, line.y)]
                        .set_symbol(if column == x || sign == LIT { sign } else { " " })
                        .set_style(style);
                }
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
        match self.date(self.year) {
            _ if self.selection.sought.is_some_and(|sought| sought.covers(self.month, self.day)) => {
                Lit::Matches
            }
            Some(date) => Lit::Weekday(date.weekday()),
            None => Lit::Nothing,
        }
    }

    /// The weekday whose years are lit, if they have just one.
    pub(crate) fn lit_weekday(&self) -> Option<Weekday> {
        if let Lit::Weekday(weekday) = self.lit() { Some(weekday) } else { None }
    }

    /// What the selected year has and what is lit, from the fullest wording down.
    fn footnotes(&self) -> Vec<Line<'static>> {
        let year = self.year;
        let weekday = self.date(year).map_or("no such day", |date| date.weekday().name());
        let answer = Span::styled(format!("◆ {year}: {weekday}"), theme::STRONG.fg(Color::Reset));
        // Half a block, so that the key does not join a stripe above it.
        let with_key = |style: Style, key: &str| {
            answer.clone() + Span::styled("  ▄ ", style) + Span::raw(key.to_owned())
        };
        let accent = theme::accent(self.calendar);
        let mut wordings = match self.lit() {
            Lit::Weekday(_) => {
                [format!("other {weekday}s"), format!("{weekday}s")].map(|key| with_key(accent, &key)).into()
            }
            Lit::Matches => vec![with_key(theme::FOUND, "a match")],
            Lit::Nothing => Vec::new(),
        };
        wordings.push(answer.into());
        wordings
    }

    fn cell(&self, year: Year, lit: Lit) -> (&'static str, Style) {
        let date = self.date(year);
        let ink = match (lit, date) {
            (Lit::Matches, Some(date))
                if self.selection.is_found(Reckoning::Pure(self.calendar), date.into()) =>
            {
                Some(theme::FOUND)
            }
            (Lit::Weekday(wanted), Some(date)) if date.weekday() == wanted => {
                Some(theme::accent(self.calendar))
            }
            _ => None,
        };
        let drops_leap_day = self.calendar.is_leap(year) != Calendar::Julian.is_leap(year);
        match ink {
            Some(ink) if drops_leap_day => (badges::JULIAN_LEAP.sign, ink.patch(theme::SELECTED)),
            Some(ink) => (LIT, ink),
            None if drops_leap_day => (badges::JULIAN_LEAP.sign, badges::JULIAN_LEAP.style),
            None if date.is_some() => ("·", theme::MUTED),
            None => (" ", theme::MUTED),
        }
    }
}
