//! What standard error says about how a command's dates were read.

use super::{Console, Context};
use crate::doubts::{Asked, Remark};
use crate::notation::words;
use crate::parse::Reading;

/// Ends a note that stands for the later lines or years like it.
pub(super) const ONCE: &str = " (noted only once)";

/// Tells the remarks and the doubts on a command's one date.
pub(super) fn tell(text: &str, reading: &Reading, asked: Asked, context: &Context, console: &mut Console) {
    tell_remarks(&[(text, *reading)], context, console);
    for doubt in context.doubter(asked).doubts(text, reading) {
        console.note(&doubt.to_string());
    }
}

/// Each date is given with its text. What is true of both is told once.
pub(super) fn tell_remarks(dates: &[(impl AsRef<str>, Reading)], context: &Context, console: &mut Console) {
    let mut told: Vec<Remark> = Vec::new();
    for (text, reading) in dates {
        let no_year = (!reading.has_year).then_some(Remark::NoYear(reading.written.year));
        for remark in context.doubter(Asked::Days).remarks(text.as_ref(), reading).into_iter().chain(no_year)
        {
            if !told.contains(&remark) {
                console.note(&remark.to_string());
                told.push(remark);
            }
        }
    }
}

/// Says what was understood, to a person who is watching.
pub(super) fn read_as(readings: &[Reading], context: &Context, console: &mut Console) {
    let in_words = |reading: &Reading| words::date_and_place(reading.day, reading.reckoning);
    let dates: Vec<String> = readings.iter().map(in_words).collect();
    to_watcher(&format!("read as {}", dates.join(" and ")), context, console);
}

/// Says nothing unless standard error is a terminal.
pub(super) fn to_watcher(text: &str, context: &Context, console: &mut Console) {
    if context.is_watched {
        console.tell_quietly(text, context.has_colour_in_notes);
    }
}
