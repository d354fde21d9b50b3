//! The selected day in plain words, beside its partner in the other calendar.

use crate::engine::{self, Age, Calendar, DateError, LocalCalendar, LocalDate, MissingDay, Reckoning};
use crate::notation::words::{self, Wording};
use crate::tui::prelude::*;
use crate::tui::selection::Pairing;

/// The fullest wording that fits.
pub(crate) struct Headline<'a> {
    pub selection: &'a Selection,
    pub second: Reckoning,
}

impl Widget for Headline<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { selection, second } = self;
        let wordings = match selection.mark {
            Some(mark) => measured(selection, second, mark),
            None => compared(selection, second),
        };
        Fit(wordings).render(area.inner(Margin::new(1, 0)), buf);
    }
}

/// The selected day by itself, from the fullest wording down.
fn openings(selection: &Selection) -> [Vec<Span<'static>>; 4] {
    let (day, lead) = (selection.day(), selection.lead());
    let [weekday, short_weekday] = [day.weekday().name(), day.weekday().short_name()]
        .map(|name| Span::styled(format!("{name} "), theme::STRONG));
    // Only a Gregorian date goes without its calendar, and only where nothing would suggest the Julian.
    let seems_julian =
        selection.chosen() == Reckoning::Pure(Calendar::Julian) || day.name().is_before_any_reform();
    let style = match day.calendar() {
        LocalCalendar::Gregorian if !seems_julian => "",
        LocalCalendar::Gregorian => " N.S.",
        LocalCalendar::Julian => " O.S.",
        LocalCalendar::Swedish => " Swedish",
    };
    let briefest = format!("{} {}{style}", day.name().day, words::month(day, lead, Wording::Short));
    [
        vec![weekday.clone(), date(day, lead, Wording::Long)],
        vec![weekday, date(day, lead, Wording::Short)],
        vec![short_weekday.clone(), date(day, lead, Wording::Short)],
        vec![short_weekday, Span::styled(briefest, theme::accent(day.calendar()).bold())],
    ]
}

fn compared(selection: &Selection, second: Reckoning) -> Vec<Vec<Span<'static>>> {
    let [long, short, shorter, shortest] = openings(selection);
    let (long_twin, long_distance) = comparison(selection, second, Wording::Long);
    let (short_twin, short_distance) = comparison(selection, second, Wording::Short);
    let is_today = selection.day().jdn() == selection.today.jdn();
    let today = is_today.then(|| Span::styled(" · today", theme::RIGHT));
    vec![
        [&long[..], &long_twin, long_distance.as_slice(), today.as_slice()].concat(),
        [&short[..], &short_twin, short_distance.as_slice(), today.as_slice()].concat(),
        [&short[..], &short_twin, short_distance.as_slice()].concat(),
        [short, short_twin].concat(),
        long,
        shorter,
        shortest,
    ]
}

/// The distance was asked for, so everything else gives way to it.
fn measured(selection: &Selection, second: Reckoning, mark: LocalDate) -> Vec<Vec<Span<'static>>> {
    let [long, _, shorter, shortest] = openings(selection);
    let (twin, _) = comparison(selection, second, Wording::Long);
    let with_twin = [long.clone(), twin].concat();
    let Distance { fullest, full, brief, bare } = Distance::new(mark, selection.day());
    let wordings = [
        (&with_twin, &fullest),
        (&long, &fullest),
        (&long, &full),
        (&shorter, &full),
        (&shortest, &full),
        (&shortest, &brief),
        (&shortest, &bare),
    ];
    let found = |text: String| Span::styled(text, theme::FOUND);
    let join = |(opening, distance): (&Vec<Span<'static>>, &String)| {
        [&opening[..], &[found(format!(" · {distance}"))]].concat()
    };
    wordings.into_iter().map(join).chain([vec![found(bare.clone())]]).collect()
}

/// How far a day is from the mark, in four lengths.
struct Distance {
    fullest: String,
    full: String,
    brief: String,
    bare: String,
}

impl Distance {
    fn new(mark: LocalDate, day: LocalDate) -> Self {
        let days = day.jdn() - mark.jdn();
        let bare = words::days(days);
        let in_days = match days {
            0 => "marked: move to measure".into(),
            1.. => format!("{bare} after the mark"),
            ..0 => format!("{} before the mark", words::days(-days)),
        };
        // Under a month, an age would only repeat the days.
        let age = Age::between(mark, day).ok().filter(|age| age.years > 0 || age.months > 0).map(words::age);
        let others: Vec<String> = age.iter().cloned().chain(words::weeks(days.abs())).collect();
        let with = |others: &[String]| match others {
            [] => in_days.clone(),
            _ => format!("{in_days} ({})", others.join("; ")),
        };
        Self {
            fullest: with(&others),
            full: with(&others[..others.len().min(1)]),
            brief: age.map_or_else(|| in_days.clone(), |age| format!("{bare}: {age}")),
            bare,
        }
    }
}

fn date(day: LocalDate, reckoning: Reckoning, wording: Wording) -> Span<'static> {
    Span::styled(words::date(day, reckoning, wording), theme::accent(day.calendar()).bold())
}

/// What follows the lead's date, and the days between the calendars.
fn comparison(
    selection: &Selection,
    second: Reckoning,
    wording: Wording,
) -> (Vec<Span<'static>>, Option<Span<'static>>) {
    let day = selection.day();
    let muted = |text: String| Span::styled(text, theme::MUTED);
    let twin = selection.twin_in(second);
    if let Some(reform) = selection.reform()
        && twin == Ok(day)
        && !reform.has_dual_year(day.name())
    {
        return (vec![muted(format!(" · the same in {}", reform.place_name()))], None);
    }
    match (twin, selection.pairing) {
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
            let spans = vec![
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
            (spans, Some(muted(distance)))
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
        (_, Reckoning::Local(_) | Reckoning::Historical) => {
            format!("no such date in {}", words::calendar_or_place(second))
        }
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
