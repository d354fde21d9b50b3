//! The selected day in plain words, beside its partner in the other calendar.

use crate::engine::{self, Calendar, DateError, LocalCalendar, LocalDate, MissingDay, Reckoning};
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::Pairing;

type Phrase = Vec<Span<'static>>;

/// The fullest wording that fits.
pub(crate) struct Headline<'a>(pub &'a Selection);

impl Widget for Headline<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self(selection) = self;
        let (day, lead) = (selection.day(), selection.lead());
        let weekday = |name: &str| Span::styled(format!("{name} "), theme::STRONG);
        let opening = |wording: Wording| vec![weekday(day.weekday().name()), date(day, lead, wording)];
        let today = || (day.jdn() == selection.today.jdn()).then(|| Span::styled(" · today", theme::RIGHT));
        let compared = |wording: Wording| {
            let (comparison, distance) = comparison(selection, wording);
            ([opening(wording), comparison].concat(), distance)
        };
        let (long, long_distance) = compared(Wording::Long);
        let long: Phrase = long.into_iter().chain(long_distance).collect();
        let area = area.inner(Margin::new(1, 0));
        let fullest: Line<'_> = long.iter().cloned().chain(today()).collect();
        if selection.mark.is_none() && fullest.width() <= area.width.into() {
            return Fit([fullest]).render(area, buf);
        }
        let (short, short_distance) = compared(Wording::Short);
        let bare = format!("{} {}", day.name().day, words::month(day, lead, Wording::Short));
        let wordings: [Phrase; 6] = [
            long,
            short.iter().cloned().chain(short_distance).collect(),
            short,
            opening(Wording::Long),
            vec![weekday(day.weekday().short_name()), date(day, lead, Wording::Short)],
            vec![
                weekday(day.weekday().short_name()),
                Span::styled(bare, theme::accent(day.calendar()).bold()),
            ],
        ];

        let Some(mark) = selection.mark else { return Fit(wordings).render(area, buf) };
        // The distance was asked for, so everything else gives way to it.
        let [with_weeks, in_days, bare] =
            distance(day.jdn() - mark).map(|text| Span::styled(text, theme::FOUND));
        let [long, _, short, _, dated, shortest] = &wordings;
        let choices = [
            (long, &with_weeks),
            (short, &with_weeks),
            (&opening(Wording::Long), &with_weeks),
            (dated, &with_weeks),
            (dated, &in_days),
            (shortest, &in_days),
            (shortest, &bare),
            (&Vec::new(), &bare),
        ]
        .map(|(phrase, distance)| phrase.iter().chain([distance]).cloned().collect::<Phrase>());
        Fit(choices).render(area, buf);
    }
}

/// How far the day is from the mark, from the fullest wording down.
fn distance(days: i64) -> [String; 3] {
    let bare = format!(" · {}", words::days(days));
    let in_days = match days {
        0 => " · marked: move to measure".into(),
        _ => format!(" · {} {} the mark", words::days(days.abs()), if days > 0 { "after" } else { "before" }),
    };
    let weeks = words::weeks(days.abs()).map(|weeks| format!(" ({weeks})"));
    [in_days.clone() + &weeks.unwrap_or_default(), in_days, bare]
}

fn date(day: LocalDate, reckoning: Reckoning, wording: Wording) -> Span<'static> {
    Span::styled(words::date(day, reckoning, wording), theme::accent(day.calendar()).bold())
}

/// What follows the lead's date, and the days between the calendars.
fn comparison(selection: &Selection, wording: Wording) -> (Phrase, Option<Span<'static>>) {
    let (day, second) = (selection.day(), selection.second());
    let muted = |text: String| Span::styled(text, theme::MUTED);
    match (selection.twin(), selection.pairing) {
        (Ok(twin), Pairing::SameDay) => {
            let apart = lag(day).zip(lag(twin)).map(|(one, other)| words::days((one - other).abs()));
            (
                vec![muted(" = ".into()), date(twin, second, wording)],
                apart.map(|days| muted(format!(" · {days} apart"))),
            )
        }
        (Ok(twin), Pairing::SameDate) => {
            let (name, style) = (twin.name(), theme::accent(twin.calendar()).bold());
            let month = wording.month(name.month);
            let date = Span::styled(format!("{} {} {month}", twin.calendar(), name.day), style);
            let phrase = vec![
                muted(" · ".into()),
                date,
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
