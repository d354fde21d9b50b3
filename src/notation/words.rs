//! Dates, and facts about them, in plain words.

use super::{Form, Variables, number, operand};
use crate::engine::{
    self, Age, Calendar, Church, DayName, Formula, Irregularity, LocalCalendar, LocalDate, Month, Reckoning,
    Reform, Weekday, WorkedTerm, Working, Year,
};

pub(crate) const AUTHOR: &str = "Dave Ryan T. Cariño";
pub(crate) const NY_PAPER: &str = "Cariño's New Year paper";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wording {
    Long,
    Short,
}

impl Wording {
    pub(crate) fn month(self, month: Month) -> &'static str {
        if self == Self::Long { month.name() } else { month.short_name() }
    }

    fn weekday(self, weekday: Weekday) -> &'static str {
        if self == Self::Long { weekday.name() } else { weekday.short_name() }
    }
}

/// `1582`, `44 BC`, or `1731/32` where the place wrote both years.
pub(crate) fn year(day: LocalDate, reckoning: Reckoning) -> String {
    let year = day.name().year;
    if reckoning.reform().is_some_and(|reform| reform.has_dual_year(day.name())) {
        year.as_dual()
    } else {
        year.to_string()
    }
}

/// `y = −43`.
pub(crate) fn y_equals(year: Year) -> String {
    format!("y = {}", number(year.get()))
}

/// `1582`, or `44 BC (y = −43)`, where the formulas' number is not the one that is written.
pub(crate) fn year_and_y(year: Year) -> String {
    format!("{year}{}", y_if_bc(year))
}

/// What to put after a date in this year, so that its y is plain.
pub(crate) fn y_if_bc(year: Year) -> String {
    if year.get() < 1 { format!(" ({})", y_equals(year)) } else { String::new() }
}

/// `October 1582` or `Oct 1582`.
pub(crate) fn month(day: LocalDate, reckoning: Reckoning, wording: Wording) -> String {
    format!("{} {}", wording.month(day.name().month), year(day, reckoning))
}

/// `15 October 1582 Gregorian` or `15 Oct 1582 Gregorian`.
pub(crate) fn date(day: LocalDate, reckoning: Reckoning, wording: Wording) -> String {
    format!("{} {} {}", day.name().day, month(day, reckoning, wording), day.calendar())
}

/// `23 April 1616 Julian in Britain`, or the date alone in a pure calendar.
pub(crate) fn date_and_place(day: LocalDate, reckoning: Reckoning) -> String {
    let place = reckoning.reform().map(|reform| format!(" in {}", reform.place_name()));
    date(day, reckoning, Wording::Long) + &place.unwrap_or_default()
}

/// `15 Oct 1582`.
pub(crate) fn short_date(name: DayName) -> String {
    format!("{} {}", day_and_month(name), name.year)
}

/// `15 Oct`.
pub(crate) fn day_and_month(name: DayName) -> String {
    format!("{} {}", name.day, name.month.short_name())
}

/// `Julian`, or `Julian → Gregorian` for a month that had both.
pub(crate) fn calendars(calendars: &[LocalCalendar]) -> String {
    calendars.iter().map(|calendar| calendar.name()).collect::<Vec<&str>>().join(" → ")
}

/// `Julian`, or a place's name.
pub(crate) fn reckoning(reckoning: Reckoning) -> &'static str {
    match reckoning {
        Reckoning::Pure(calendar) => calendar.name(),
        Reckoning::Local(reform) => reform.place().map_or("Reform", |place| place.name),
        Reckoning::Historical => "Gregorian, or Julian before 15 Oct 1582",
    }
}

/// The same, but a place whose name is longer than a calendar's goes by its code.
pub(crate) fn short_reckoning(reckoning: Reckoning) -> &'static str {
    match reckoning.reform().and_then(Reform::place) {
        Some(place) if place.name.len() > Calendar::Gregorian.name().len() => place.code,
        _ => self::reckoning(reckoning),
    }
}

/// `the Julian calendar`, or a place's name, for use in a sentence.
pub(crate) fn calendar_or_place(reckoning: Reckoning) -> String {
    match reckoning {
        Reckoning::Pure(calendar) => format!("the {calendar} calendar"),
        Reckoning::Local(reform) => reform.place_name().into(),
        Reckoning::Historical => "the calendar of the time".into(),
    }
}

/// `52 weeks and 1 day`, for a week or more.
pub(crate) fn weeks(days: i64) -> Option<String> {
    let rest = if days % 7 == 0 { String::new() } else { format!(" and {}", self::days(days % 7)) };
    (days >= 7).then(|| format!("{} {}{rest}", days / 7, if days < 14 { "week" } else { "weeks" }))
}

pub(crate) fn days(count: i64) -> String {
    format!("{} {}", number(count), if count.abs() == 1 { "day" } else { "days" })
}

/// `67 years, 9 months, 22 days`, without the parts that are 0.
pub(crate) fn age(age: Age) -> String {
    let parts = [(age.years, "year"), (age.months, "month"), (age.days, "day")];
    let words = |(count, unit): (i64, &str)| format!("{count} {unit}{}", if count == 1 { "" } else { "s" });
    let parts: Vec<String> = parts.into_iter().filter(|&(count, _)| count > 0).map(words).collect();
    if parts.is_empty() { days(0) } else { parts.join(", ") }
}

/// What a term adds, always with its sign.
pub(crate) fn signed(value: i64) -> String {
    if value > 0 { format!("+{value}") } else { number(value) }
}

/// `a, b and c`.
pub(crate) fn list(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match &items[..] {
        [others @ .., last] if !others.is_empty() => format!("{} {conjunction} {last}", others.join(", ")),
        _ => items.concat(),
    }
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut rest = text.chars();
    rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect()
}

/// An error's message as a sentence of its own.
pub(crate) fn sentence(message: &str) -> String {
    capitalised(message) + if message.ends_with(['?', '.']) { "" } else { "." }
}

/// What a working is about: `15 October 1582` or `Christmas Day 1900`.
pub(crate) fn subject(working: &Working) -> String {
    match working.formula() {
        Formula::Dw => working.date().name().in_words(),
        feast => format!("{} {}", feast.purpose(), working.date().year()),
    }
}

/// The subject in the calendar that it is worked in, which is not always the one that a place used.
pub(crate) fn subject_and_calendar(working: &Working) -> String {
    format!("{} {}", subject(working), working.date().calendar())
}

/// The subject and its calendar. `day` is what was asked about, under its local name.
pub(crate) fn title(working: &Working, day: LocalDate, reckoning: Reckoning) -> String {
    match working.formula() {
        Formula::Dw => date(day, reckoning, Wording::Long),
        _ => subject_and_calendar(working),
    }
}

/// `y = 1582, m = 10, d = 15`.
pub(crate) fn variables(working: &Working) -> String {
    match working.formula() {
        Formula::Dw => Variables::of(working.date().name().numbers()).to_string(),
        _ => y_equals(working.date().year()),
    }
}

/// `2008 = 7 × 286 + 6`.
pub(crate) fn division(sum: i64) -> String {
    format!("{} = 7 × {} + {}", number(sum), operand(sum.div_euclid(7)), sum.rem_euclid(7))
}

/// Terms joined up on one line.
pub(crate) fn sum_of_terms(terms: impl IntoIterator<Item = WorkedTerm>, form: Form) -> String {
    let terms = terms.into_iter().map(|term| term.text(form));
    let joined: String = terms.map(|term| format!(" {} {}", term.operator(), term.unsigned())).collect();
    joined.trim_start_matches(" + ").into()
}

/// What the paper prints and what that gives, where it is wrong.
pub(crate) fn erratum(working: &Working, wording: Wording) -> Option<String> {
    let printed = working.as_printed()?;
    Some(format!(
        "{NY_PAPER} prints {}, giving {} → {} {}, a day late.",
        sum_of_terms(printed.terms(), Form::Symbols),
        number(printed.sum()),
        printed.remainder(),
        wording.weekday(printed.weekday())
    ))
}

/// The erratum with no weekday in it, for use while the class is still guessing. `paper` opens the sentence.
pub(crate) fn erratum_unspoiled(working: &Working, paper: &str) -> Option<String> {
    let printed = sum_of_terms(working.as_printed()?.terms(), Form::Symbols);
    Some(format!("{paper} prints {printed}, which gives a weekday one day late."))
}

/// Says so when the working is not for the very day that the place knew by that name.
pub(crate) fn caveat(working: &Working, day: LocalDate, reckoning: Reckoning) -> Option<String> {
    caveats(working, day, reckoning).map(|[fullest, ..]| fullest)
}

/// The same, from the fullest wording down to one for the narrowest screen.
pub(crate) fn caveats(working: &Working, day: LocalDate, reckoning: Reckoning) -> Option<[String; 3]> {
    let name = working.formula().subject(day.name());
    let (asked, used) = (day_and_month(name), working.date().name());
    // An Orthodox Christmas may be worked for the year before the one that it falls in.
    if let Ok(kept) = reckoning.day(working.date().jdn())
        && kept.name() != used
        && kept.calendar() != LocalCalendar::Swedish
        && (kept == day || reckoning.church() == Church::Orthodox)
    {
        let (calendar, date) = (working.date().calendar(), short_date(kept.name()));
        return Some([
            format!("{calendar} {} is {date} {}", short_date(used), kept.calendar()),
            format!("That is {date} {}", kept.calendar()),
            format!("= {} {}", day_and_month(kept.name()), kept.calendar()),
        ]);
    }
    match reckoning.find(name) {
        Ok(local) if local.calendar() != LocalCalendar::Swedish => None,
        Ok(_) if working.formula() == Formula::Dw => Some([
            format!("Swedish {asked} is worked as Julian {}", short_date(used)),
            format!("Worked as Julian {}", short_date(used)),
            format!("Worked as Julian {}", day_and_month(used)),
        ]),
        Ok(_) => Some([
            format!("This is Julian {asked}; the Swedish was a day earlier"),
            format!("The Swedish {asked} was a day earlier"),
            "Swedish: a day earlier".into(),
        ]),
        Err(_) => Some([
            format!("The reform skipped {asked} {}", name.year),
            format!("The reform skipped {asked}"),
            format!("{asked} was skipped"),
        ]),
    }
}

/// What is irregular about a month, in a few words: `3–13 Sep skipped`.
pub(crate) fn irregularity(irregularity: Irregularity) -> String {
    match irregularity {
        Irregularity::Gap(reform) => {
            let (first, last) = reform.skipped();
            let month = format!(" {}", first.month.short_name());
            let month = if first.month == last.month { "" } else { &month };
            format!("{}{month}–{} {} skipped", first.day, last.day, last.month.short_name())
        }
        Irregularity::NoLeapDay => "29 Feb left out".into(),
        Irregularity::ExtraDay => "30 Feb added".into(),
    }
}

/// The same in a sentence.
pub(crate) fn irregularity_in_full(irregularity: Irregularity) -> String {
    match irregularity {
        Irregularity::Gap(reform) => {
            let place = reform.place().map(|place| format!("{}: ", place.name)).unwrap_or_default();
            format!("{place}{}; {} skipped.", reform.in_words(), days(reform.days_skipped()))
        }
        Irregularity::NoLeapDay => {
            "29 February 1700 was left out, which put the calendar a day ahead of the Julian.".into()
        }
        Irregularity::ExtraDay => {
            "30 February 1712 was added, which brought back the Julian calendar.".into()
        }
    }
}

/// The same from the fullest wording down, each of which says where.
pub(crate) fn irregularity_wordings(what: Irregularity, reform: Reform) -> Vec<String> {
    let place = Reckoning::Local(reform);
    let in_full = match what {
        Irregularity::Gap(_) => irregularity_in_full(what),
        _ => format!("{}: {}", reckoning(place), irregularity_in_full(what)),
    };
    let briefly = |name: &str| format!("{name}: {}", irregularity(what));
    vec![in_full, briefly(reckoning(place)), briefly(short_reckoning(place))]
}

/// When the two calendars gave each day the same date, from the fullest wording down.
pub(crate) fn shared_dates() -> [String; 4] {
    let dates = engine::shared_dates();
    let [from, to] = dates.map(DayName::in_words);
    let [first, last] = dates.map(|name| format!("{} {}", day_and_month(name), name.year.get()));
    [
        format!("Julian and Gregorian agree from {from} to {to}"),
        format!("The calendars agree from {first} to {last}"),
        format!("Calendars agree {first}–{last}"),
        format!("Same dates {first}–{last}"),
    ]
}
