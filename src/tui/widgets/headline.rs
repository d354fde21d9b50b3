//! The selected day in plain words, beside its partner in the other calendar.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::engine::{self, Calendar, DateError, LocalCalendar, LocalDate, MissingDay, Reckoning};
use crate::notation::words::{self, Length};
use crate::tui::selection::{Pairing, Selection};
use crate::tui::surface::Surface;
use crate::tui::theme;

type Phrase = Vec<Span<'static>>;

/// Draws the fullest wording that fits.
pub(crate) fn draw(selection: &Selection, surface: &mut Surface<'_>, area: Rect) {
    let (day, lead) = (selection.day(), selection.lead());
    let weekday = |name: &str| Span::styled(format!("{name} "), theme::STRONG);
    let opening = |length: Length| vec![weekday(day.weekday().name()), date(day, lead, length)];
    let today = || (day.jdn() == selection.today.jdn()).then(|| Span::styled(" · today", theme::RIGHT));
    let compared = |length: Length| {
        let (comparison, distance) = comparison(selection, length);
        ([opening(length), comparison].concat(), distance)
    };
    let ((long, long_distance), (short, short_distance)) = (compared(Length::Long), compared(Length::Short));
    let long: Phrase = long.into_iter().chain(long_distance).collect();
    let bare = format!("{} {}", day.name().day, words::month(day, lead, Length::Short));
    let wordings = [
        long.iter().cloned().chain(today()).collect(),
        long,
        short.iter().cloned().chain(short_distance).collect(),
        short,
        opening(Length::Long),
        vec![weekday(day.weekday().short_name()), date(day, lead, Length::Short)],
        vec![weekday(day.weekday().short_name()), Span::styled(bare, theme::accent(day.calendar()).bold())],
    ];
    surface.first_fitting(area.inner(Margin::new(1, 0)), wordings.map(Line::from));
}

fn date(day: LocalDate, reckoning: Reckoning, length: Length) -> Span<'static> {
    Span::styled(words::date(day, reckoning, length), theme::accent(day.calendar()).bold())
}

/// What follows the lead's date, and the days between the calendars.
fn comparison(selection: &Selection, length: Length) -> (Phrase, Option<Span<'static>>) {
    let (day, second) = (selection.day(), selection.second());
    let muted = |text: String| Span::styled(text, theme::MUTED);
    match (selection.twin(), selection.pairing) {
        (Ok(twin), Pairing::SameDay) => {
            let apart = lag(day).zip(lag(twin)).map(|(one, other)| words::days((one - other).abs()));
            (
                vec![muted(" = ".into()), date(twin, second, length)],
                apart.map(|days| muted(format!(" · {days} apart"))),
            )
        }
        (Ok(twin), Pairing::SameDate) => {
            let phrase = vec![
                muted(if length == Length::Long { " · that date in " } else { " · in " }.into()),
                Span::styled(twin.calendar().name(), theme::accent(twin.calendar()).bold()),
                muted(" is a ".into()),
                Span::styled(twin.weekday().name(), theme::STRONG),
            ];
            let distance = match twin.jdn() - day.jdn() {
                0 => ", the same day".into(),
                days => {
                    format!(", {} {}", words::days(days.abs()), if days > 0 { "later" } else { "earlier" })
                }
            };
            (phrase, Some(muted(distance)))
        }
        (Err(missing), _) => {
            (vec![muted(" · ".into()), Span::styled(absence(missing, second), theme::NOTE)], None)
        }
    }
}

fn absence(missing: MissingDay, second: Reckoning) -> String {
    match (missing, second) {
        (MissingDay::NoSuchDate(DateError::ConversionOutOfRange(calendar)), _) => {
            format!("out of range in {calendar}")
        }
        (_, Reckoning::Pure(calendar)) => format!("no such date in {calendar}"),
        (_, Reckoning::Local(reform)) => format!("no such date in {}", reform.place_name()),
    }
}

/// How many days a calendar was behind the Gregorian on this day.
fn lag(day: LocalDate) -> Option<i64> {
    let julian_lag = engine::days_apart(day.date().convert(Calendar::Gregorian).ok()?.name());
    Some(match day.calendar() {
        LocalCalendar::Gregorian => 0,
        LocalCalendar::Julian => julian_lag,
        LocalCalendar::Swedish => julian_lag - 1,
    })
}
