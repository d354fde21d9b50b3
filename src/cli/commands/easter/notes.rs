//! The notes of `feria easter`. Each kind is told once, for the first year that has it.

use super::Question;
use crate::cli::answer::Converted;
use crate::cli::notes::{self, Asked, Note, Told};
use crate::cli::{Console, Context};
use crate::engine::{Church, Easter, LocalCalendar, Reckoning, Reform, Year};
use crate::parse::{Caution, Reading};

/// The two rules never give the same day for so many years in a row, once every reform is past.
const YEARS_TO_DIFFER: i64 = 10;

pub(super) fn tell(question: &Question, wants_both: bool, context: &Context, console: &mut Console) {
    let more = if question.is_span() { "; later years like it get no note" } else { "" };
    // With `--both`, only an astronomical Easter can be a day that the answer lacks.
    let is_due = |caution: &Caution| !wants_both || matches!(caution, Caution::AstronomicalEaster(..));
    let mut told = Told::default();
    for caution in cautions(question, context).into_iter().filter(is_due) {
        match told.if_new(Note::Caution(caution), Note::is_like) {
            Some(Note::Caution(Caution::OtherFeast(other))) => {
                console.note(&format!("{}{more}", other.in_words("year", "")));
            }
            Some(note) => console.note(&format!("{note}{more}")),
            None => {}
        }
    }
    if !wants_both {
        tell_calendars(question, console);
    } else if let Err(too_early) = Church::Western.easter(question.first) {
        console.note(&too_early.to_string());
    }
    // A divided country has been judged by its Easters, and not by its whole years.
    let ends = question.ends.iter().map(|(text, end)| (text, Reading { is_place_wider: false, ..*end }));
    notes::tell(&ends.collect::<Vec<(&String, Reading)>>(), Asked::Year, context, console);
}

/// The cautions on the date `Easter YEAR`, year by year. Those that give the place's own day come first.
fn cautions(question: &Question, context: &Context) -> Vec<Caution> {
    let (reader, church) = (question.reader(context), question.named.map_or("", Church::name));
    let mut cautions: Vec<Caution> = Vec::new();
    for text in eventful_years(question).map(|year| format!("{church} Easter {year}")) {
        let Ok(reading) = reader.date(&text) else { continue };
        Caution::each(&text, &reading, question.reform, |caution| cautions.push(caution));
    }
    cautions.sort_by_key(|caution| !matches!(caution, Caution::OtherFeast(_)));
    cautions
}

/// A bare ISO date cannot say which calendar it is in, so the first answer's is named, and then each change.
fn tell_calendars(question: &Question, console: &mut Console) {
    let mut calendar = None;
    for year in eventful_years(question) {
        let Ok((easter, converted @ Converted::Date(day, reckoning))) = question.answer(year) else { return };
        match (calendar.replace(day.calendar()), reckoning) {
            (None, _) if day.calendar() != LocalCalendar::Gregorian => {
                console.note(&Note::NotGregorian(day).to_string())
            }
            // This names the place, and so is said only of its own Easter.
            (None, Reckoning::Local(reform)) if Easter::kept(year, reform) == Ok(easter) => {
                let rule = easter.church.calendar();
                console.note(&format!("Easter by the {rule} rule is {}", converted.in_words()));
            }
            (Some(earlier), _) if earlier != day.calendar() => {
                console.note(&Note::NewCalendar(day).to_string())
            }
            _ => {}
        }
    }
}

/// The years of the question, until every reform is past and the rules have differed. Later ones bring no new note.
fn eventful_years(question: &Question) -> impl Iterator<Item = Year> {
    let settled = Year::nearest(question.first.max(Reform::LATEST.year()).get() + YEARS_TO_DIFFER);
    question.first.through(settled.min(question.last))
}
