//! `feria weekday` and `feria convert`: one short answer for each date.

use crate::cli::answer::{Converted, Question};
use crate::cli::args::Dates;
use crate::cli::list;
use crate::cli::records::calendar_id;
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::engine::Reckoning;
use crate::notation::words::{self, Wording};
use crate::parse::Reading;

pub(super) fn run(question: Question, dates: &Dates, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    if dates.date.is_empty() {
        return list::run(question, dates, format, context, console);
    }
    let text = dates.date.join(" ");
    let reading = context.reader.date(&text)?;
    if let Some(converted) = question.missed_conversion(&reading, &context.reader) {
        let (assumed, other) = (converted.calendar(), converted.calendar().other());
        return Err(Failure::NoAnswer(format!(
            "that date was taken as {assumed} already: if it is {other}, add {}, which gives {converted}; if not, \
             give -c {}",
            other.mark_after(reading.written),
            calendar_id(assumed)
        )));
    }
    let answer = question.answer(&reading)?;
    answer.write(format, None, console)?;
    notes::read_as(&[reading], context, console);
    // A bare ISO date cannot say which calendar it is in, or which was in force.
    if let Some(remark) = question.remark_on_feast(&reading, format) {
        console.note(&remark.to_string());
    } else if let (Format::Text, Some(converted)) = (format, answer.converted)
        && (is_changed_by_place(&reading) || converted.is_local())
    {
        console.note(&calendar_note(reading, converted));
    }
    notes::tell(&text, &reading, question.asked(), context, console);
    Ok(())
}

/// Whether the date is in another calendar than it would be with no place.
fn is_changed_by_place(reading: &Reading) -> bool {
    reading.reckoning.reform().is_some() && Reckoning::Historical.day(reading.day.jdn()) != Ok(reading.day)
}

fn calendar_note(reading: Reading, converted: Converted) -> String {
    match converted {
        Converted::Date(day, reckoning) if day == reading.day => {
            let place = reckoning
                .reform()
                .map(|reform| format!(", the calendar then used in {}", reform.place_name()));
            format!("{} is already {}{}", day.name().in_words(), day.calendar(), place.unwrap_or_default())
        }
        _ => format!(
            "{} is {}",
            words::date(reading.day, reading.reckoning, Wording::Long),
            converted.in_words()
        ),
    }
}
