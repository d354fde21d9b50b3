//! The notes of `feria easter`. Each kind is told once, for the first year that has it.

use super::Question;
use crate::cli::answer::Converted;
use crate::cli::notes::{self, ONCE};
use crate::cli::{Console, Context};
use crate::doubts::{Asked, Doubter, Remark, Told};
use crate::engine::{Church, Easter, LocalCalendar, Reckoning, Reform, Year};

/// The two rules never give the same day for so many years in a row, once every reform is past.
const YEARS_TO_DIFFER: i64 = 10;

pub(super) fn tell(question: &Question, wants_both: bool, context: &Context, console: &mut Console) {
    notes::tell_remarks(&question.ends, context, console);
    if !wants_both {
        tell_calendars(question, console);
    } else if let Err(too_early) = Church::Western.easter(question.first) {
        console.note(&too_early.to_string());
    }
    let doubter = Doubter::new(question.reader(context), question.reform, Asked::Easter);
    let (mut reasons, mut remarks) = (Told::new(), Told::new());
    for year in eventful_years(question) {
        let text = question.as_date(year);
        let Ok(reading) = doubter.reader.date(&text) else { continue };
        for remark in doubter.remarks(&text, &reading).iter().filter(|&remark| remarks.add(remark)) {
            console.note(&remark.to_string());
        }
        // `--both` has given the other rule's day already.
        if wants_both {
            continue;
        }
        for doubt in doubter.doubts(&text, &reading, &mut reasons) {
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
        let Ok((easter, converted @ Converted::Date(day, reckoning))) = question.answer(year) else { return };
        match (calendar.replace(day.calendar()), reckoning) {
            (None, _) if day.calendar() != LocalCalendar::Gregorian => {
                console.note(&Remark::NotGregorian(day).to_string())
            }
            // This names the place, and so is said only of its own Easter.
            (None, Reckoning::Local(reform)) if Easter::kept(year, reform) == Ok(easter) => {
                let rule = easter.church.calendar();
                console.note(&format!("Easter by the {rule} rule is {}", converted.in_words()));
            }
            (Some(earlier), _) if earlier != day.calendar() => {
                console.note(&Remark::NewCalendar(day).to_string())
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
