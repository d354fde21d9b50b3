//! The notes of `feria easter`. Each kind is told once, for the first year that has it.

use super::Question;
use crate::cli::answer::Converted;
use crate::cli::notes::{self, ONCE};
use crate::cli::{Console, Context};
use crate::doubts::{Asked, Doubter, Remark, Told};
use crate::engine::{Church, LocalCalendar, Reform, Year};

/// The two rules never give the same day for so many years in a row, once every reform is past.
const YEARS_TO_DIFFER: i64 = 10;

pub(super) fn tell(question: &Question, wants_both: bool, context: &Context, console: &mut Console) {
    notes::tell_remarks(&question.ends, context, console);
    if !wants_both {
        tell_calendars(question, console);
    } else if let Err(too_early) = Church::Western.easter(question.first) {
        console.note(&too_early.to_string());
    }
    let doubter = Doubter::new(question.reader(context), Asked::Easter);
    let mut told = Told::default();
    for year in eventful_years(question) {
        let text = question.as_date(year);
        let Ok(reading) = doubter.reader.date(&text) else { continue };
        for remark in doubter.remarks(&text, &reading).iter().filter(|&remark| told.is_new(remark)) {
            console.note(&remark.to_string());
        }
        // `--both` has given the other rule's day already.
        if wants_both {
            continue;
        }
        for doubt in
            doubter.reasons(&reading).filter_map(|reason| told.new_doubt(&doubter, reason, &text, &reading))
        {
            console.note(&if question.is_span() {
                format!("{year}: {doubt}{ONCE}")
            } else {
                doubt.to_string()
            });
        }
    }
}

/// A bare ISO date cannot say which calendar it is in, so the first answer's is named, and then each change.
fn tell_calendars(question: &Question, console: &mut Console) {
    let mut calendar = None;
    for year in eventful_years(question) {
        let Ok((_, Converted::Date(day, _))) = question.answer(year) else { return };
        match calendar.replace(day.calendar()) {
            None if day.calendar() != LocalCalendar::Gregorian => {
                console.note(&Remark::NotGregorian(day).to_string())
            }
            Some(earlier) if earlier != day.calendar() => console.note(&Remark::NewCalendar(day).to_string()),
            _ => {}
        }
    }
}

/// The years of the question, until every reform is past and the rules have differed. Later ones bring no new note.
fn eventful_years(question: &Question) -> impl Iterator<Item = Year> {
    let settled = Year::nearest(question.first.max(Reform::LATEST.year()).get() + YEARS_TO_DIFFER);
    question.first.through(settled.min(question.last))
}
