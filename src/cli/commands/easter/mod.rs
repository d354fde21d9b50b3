//! `feria easter`.

mod both;
mod notes;
mod question;

use crate::cli::answer::Converted;
use crate::cli::args::EasterArgs;
use crate::cli::records::{self, Field, Value};
use crate::cli::{Console, Context, Format, Outcome};
use crate::engine::{Calendar, Church, Easter};
use crate::parse::ReadError;
use question::Question;
pub(super) use question::split;

pub(super) fn run(request: &EasterArgs, context: &Context, console: &mut Console) -> Outcome {
    let to = request.to.map(|to| context.destination(to));
    let format = context.format(&[Format::Text, Format::Json])?;
    let question = Question::new(&request.years, to, context)?;
    let outcome = if request.both {
        Church::Orthodox.easter(question.first).map_err(ReadError::from)?;
        both::print(&question, format, console)
    } else {
        // Only the first year can be too early, and only the last too late.
        question.answer(question.first)?;
        question.answer(question.last)?;
        print(&question, format, console)
    };
    // The notes are due even if the output was closed early, as `head` closes it.
    notes::tell(&question, request.both, context, console);
    outcome
}

fn print(question: &Question, format: Format, console: &mut Console) -> Outcome {
    let mut answers = question.years().map(|year| question.answer(year).expect("both ends have an answer"));
    let fields = |(easter, converted): (Easter, Converted)| {
        let [year, church, gregorian, julian] = record(easter);
        [
            year,
            church,
            gregorian,
            julian,
            ("date", converted.value()),
            ("calendar", Value::Word(converted.kind())),
        ]
    };
    Ok(match format {
        Format::Json if question.is_span() => records::write_table(answers.map(fields), format, console),
        Format::Json => answers.try_for_each(|answer| records::write_line(&fields(answer), format, console)),
        _ => answers.try_for_each(|(_, converted)| console.line(&converted.value().to_string())),
    }?)
}

fn record(Easter { church, date }: Easter) -> [Field<'static>; 4] {
    let date_in =
        |calendar: Calendar| date.convert(calendar).map_or(Value::Missing, |date| Value::Date(date.name()));
    [
        ("year", Value::Number(date.year().get())),
        ("church", Value::Word(church.name())),
        ("gregorian", date_in(Calendar::Gregorian)),
        ("julian", date_in(Calendar::Julian)),
    ]
}
