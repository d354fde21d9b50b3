//! `feria find`: the dates that fit a pattern.

use crate::cli::answer::Answer;
use crate::cli::args::FindArgs;
use crate::cli::notes::{self, Asked, Note};
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::engine::{Date, Direction, LocalCalendar};
use crate::parse::Reading;

const USUAL_COUNT: usize = 10;

pub(super) fn run(search: &FindArgs, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    let (reader, reckoning) = (context.reader, context.reader.reckoning());
    let pattern = reader.pattern(&search.pattern.join(" "))?;
    let from_text = search.from.as_deref().unwrap_or("today");
    let end = |option: &str, text: &str| {
        reader.when(text).map_err(|error| Failure::Usage(format!("{option}: {}", error.with_options())))
    };
    let from = end("--from", from_text)?;
    let to = search.to.as_deref().map(|text| end("--to", text)).transpose()?;
    let (first, last) = (from.day, to.map(|to| to.last_day()));
    if let Some(last) = last.filter(|last| last.jdn() < first.jdn()) {
        return Err(Failure::Usage(format!(
            "the search would run backwards, from {} to {}: give an earlier --from",
            first.name(),
            last.name()
        )));
    }
    let ends: Vec<(&str, Reading)> =
        [(from_text, from)].into_iter().chain(search.to.as_deref().zip(to)).collect();
    notes::tell(&ends, Asked::Span, context, console);
    if let Some(doubt) = doubt_about_pattern(&from, to.as_ref(), format, context) {
        console
            .note(&format!("the pattern was read as Gregorian, {doubt}; for Julian dates, give -c julian"));
    }
    let count = search.count.map_or(if to.is_some() { usize::MAX } else { USUAL_COUNT }, usize::from);
    let matches = pattern.search(reckoning, first.jdn(), Direction::Later);
    let mut calendar = None;
    for day in matches.take_while(|day| last.is_none_or(|last| day.jdn() <= last.jdn())).take(count) {
        // A bare ISO date cannot say which calendar a place was using.
        let has_changed = calendar.unwrap_or(LocalCalendar::Gregorian) != day.calendar();
        calendar = Some(day.calendar());
        if has_changed && format == Format::Text && reckoning.reform().is_some() {
            console.note(&Note::NewCalendar(day).to_string());
        }
        match format {
            Format::Text => console.line(&day.name().to_string())?,
            _ => Answer { day, converted: None }.write(format, None, console)?,
        }
    }
    if calendar.is_none() {
        console.note(&format!("{pattern} does not come in that span"));
    }
    Ok(())
}

/// Why a pattern that is Gregorian, with no calendar asked for, may have been meant as Julian.
fn doubt_about_pattern(
    from: &Reading,
    to: Option<&Reading>,
    format: Format,
    context: &Context,
) -> Option<String> {
    let is_searched_as_gregorian = |end: &Reading| {
        context
            .reader
            .reckoning()
            .day(end.day.jdn())
            .is_ok_and(|day| day.calendar() == LocalCalendar::Gregorian)
    };
    let is_mismatched =
        |end: &&Reading| end.day.calendar() != LocalCalendar::Gregorian && is_searched_as_gregorian(end);
    if let Some(end) = [from].into_iter().chain(to).find(is_mismatched) {
        let calendar = end.day.calendar();
        return context.calendar.is_none().then(|| format!("though the span has a {calendar} date"));
    }
    // The other formats name each date's calendar, and a whole date has had a note of its own.
    let is_early = context.reader.chosen.is_none() && from.day.jdn() < Date::FIRST_GREGORIAN.jdn();
    (is_early && format == Format::Text && notes::early_date(from, Asked::Days, context).is_none())
        .then(|| "even before 15 October 1582".into())
}
