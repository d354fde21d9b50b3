//! What the borders say of a year: how two calendars differ in it, and which other years are like it.

use crate::engine::{Calendar, Month, Reckoning, Reform, Year, YearMonth};
use crate::notation::words;
use crate::tui::prelude::*;

/// The nearest years with the same calendar, from the fullest wording down. There may be none.
pub(super) fn like_years(reckoning: Reckoning, year: Year) -> Vec<String> {
    let years: Vec<String> = reckoning.nearest_like_years(year).iter().map(Year::to_string).collect();
    if years.is_empty() {
        return Vec::new();
    }
    let years = words::list(&years, "and");
    vec![format!("same calendar as {years}"), format!("same as {years}")]
}

/// How the two differ, from the fullest wording down.
pub(super) fn sentence(reckonings: [Reckoning; 2], year: Year) -> Vec<Line<'static>> {
    wordings(reckonings, year).into_iter().map(|text| Line::styled(text, theme::NOTE)).collect()
}

fn wordings([lead, second]: [Reckoning; 2], year: Year) -> Vec<String> {
    let month = |month: Month| YearMonth { year, month };
    for reckoning in [lead, second] {
        let irregularity = Month::ALL.into_iter().find_map(|name| reckoning.irregularity(month(name)));
        if let Some((irregularity, reform)) = irregularity.zip(reckoning.reform()) {
            return words::irregularity_wordings(irregularity, reform);
        }
    }
    // The Gregorian calendar is the measure wherever it is one of the two.
    let (subject, measure) =
        if second == Reckoning::Pure(Calendar::Gregorian) { (lead, second) } else { (second, lead) };
    match subject.days_behind(measure, month(Month::February)) {
        [0, 0] => {
            vec![format!("The two agree on every date of {year}"), "The calendars agree all year".into()]
        }
        [before, after] if before == after => {
            let gap = format!("{} {}", words::days(after.abs()), if after > 0 { "behind" } else { "ahead" });
            let in_full =
                words::capitalised(&format!("{} is {gap} all year", words::calendar_or_place(subject)));
            vec![in_full, format!("{} is {gap}", words::short_reckoning(subject))]
        }
        [before, after] if before < after => leap_year(subject, before, year),
        [before, _] => leap_year(measure, -before, year),
    }
}

/// For a year in which `reckoning` has a Julian leap day, and starts so many days behind the other.
fn leap_year(reckoning: Reckoning, days_behind: i64, year: Year) -> Vec<String> {
    let fact = format!("{year} is a leap year only in the Julian calendar");
    let effect = match (reckoning.reform().map(Reform::place_name), days_behind) {
        (None, ..0) => "so its lead shrinks".into(),
        (None, 0) => "which falls a day behind".into(),
        (None, 1..) => "which slips another day".into(),
        (Some(place), ..0) => format!("so the lead of {place} shrinks"),
        (Some(place), 0) => format!("so {place} falls a day behind"),
        (Some(place), 1..) => format!("so {place} slips further"),
    };
    vec![format!("{fact}, {effect}"), fact, "29 Feb only in Julian".into()]
}
