//! The notes of `feria easter`. Each kind is told once, for the first year that has it.

use super::Question;
use crate::cli::answer::Converted;
use crate::cli::notes::{self, Asked, Note, Told};
use crate::cli::{Console, Context};
use crate::engine::{Church, LocalCalendar, Reform, Year};
use crate::parse::{Caution, OtherEaster};

pub(super) fn tell(question: &Question, wants_both: bool, context: &Context, console: &mut Console) {
    if !wants_both {
        tell_calendars(question, console);
    } else if let Err(too_early) = Church::Western.easter(question.first) {
        console.note(&too_early.to_string());
    }
    notes::tell(&question.ends, Asked::Year, context, console);
    let Some(reform) = question.reform else { return };
    let (mut told, more) =
        (Told::default(), if question.is_span() { "; later years like it get no note" } else { "" });
    for year in eventful_years(question) {
        let other = OtherEaster::new(year, 0, question.reckoning(year), reform)
            .filter(|_| question.named.is_none() && !wants_both);
        let astronomical = Caution::about_easter(year, question.named, reform);
        for note in [other.map(Note::OtherEaster), astronomical.map(Note::Caution)].into_iter().flatten() {
            if let Some(note) = told.if_new(note, Note::is_like) {
                console.note(&format!("{note}{more}"));
            }
        }
    }
}

/// A bare ISO date cannot say which calendar it is in, so the first answer's is named, and then each change.
fn tell_calendars(question: &Question, console: &mut Console) {
    let mut calendar = None;
    for year in eventful_years(question) {
        let Ok((easter, converted @ Converted::Date(day, _))) = question.answer(year) else { return };
        match calendar.replace(day.calendar()) {
            None if day.calendar() != LocalCalendar::Gregorian => {
                console.note(&Note::NotGregorian(day).to_string())
            }
            None if converted.is_local() => {
                console.note(&format!(
                    "Easter by the {} rule is {}",
                    easter.church.calendar(),
                    converted.in_words()
                ));
            }
            Some(earlier) if earlier != day.calendar() => console.note(&Note::NewCalendar(day).to_string()),
            _ => {}
        }
    }
}

/// The years of the question up to the first that is after every reform. Later ones bring no new note.
fn eventful_years(question: &Question) -> impl Iterator<Item = Year> {
    let settled = Year::nearest(Reform::LATEST.year().get() + 1);
    question.first.through(settled.clamp(question.first, question.last))
}
