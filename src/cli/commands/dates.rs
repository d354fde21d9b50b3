//! `feria weekday` and `feria convert`: one short answer for each date.

use crate::cli::answer::{Converted, Question};
use crate::cli::args::Dates;
use crate::cli::list;
use crate::cli::{Console, Context, Format, Outcome, notes};
use crate::notation::words::{self, Wording};
use crate::parse::Reading;

pub(super) fn run(question: Question, dates: &Dates, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    if dates.date.is_empty() {
        return list::run(question, dates, format, context, console);
    }
    let text = dates.date.join(" ");
    let reading = context.reader.date(&text)?;
    let answer = question.answer(&reading)?;
    answer.write(format, None, console)?;
    notes::read_as(&[reading], context, console);
    // A bare ISO date cannot say which calendar it is in, or which was in force.
    if question.gives_bare_date(format)
        && let Some(remark) = context.doubter(question.asked()).remark_on_bare_answer(&reading)
    {
        console.note(&remark.to_string());
    } else if let (Format::Text, Some(converted)) = (format, answer.converted)
        && (reading.reckoning.reform().is_some() || converted.is_local())
    {
        console.note(&calendar_note(reading, converted));
    }
    notes::tell(&text, &reading, question.asked(), context, console);
    Ok(())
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
