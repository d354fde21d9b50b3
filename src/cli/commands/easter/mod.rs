//! `feria easter`: what the reader makes of `Easter` in each year.

mod both;
mod question;

use crate::cli::answer::Converted;
use crate::cli::args::EasterArgs;
use crate::cli::context::Destination;
use crate::cli::notes::{self, ONCE};
use crate::cli::records::{self, Field, Value, calendar_id};
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::doubts::{Asked, Doubter, Remark, Told};
use crate::engine::{Calendar, Church, Date, Easter, LocalCalendar, Reform, Year};
use crate::parse::{Naming, Reading};
use question::Question;
pub(super) use question::split;

pub(super) fn run(request: &EasterArgs, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json])?;
    let question = Question::new(&request.years, context)?;
    notes::tell_remarks(&question.ends, context, console);
    if request.both {
        return both::print(&question, format, console);
    }
    let to = request.to.map_or(Destination::AsRead, |to| context.destination(to));
    let answer = |year: Year| -> Result<(Year, Reading, Converted), Failure> {
        let reading = question.reader.feast(question.feast, year)?;
        Ok((year, reading, Converted::new(&reading, to)?))
    };
    // Only the first year can be too early, and only the last too late.
    answer(question.first)?;
    answer(question.last)?;
    let answers = || question.years().map(|year| answer(year).expect("both ends have an answer"));
    let outcome = match format {
        Format::Json if question.is_span() => records::write_table(answers().map(fields), format, console),
        Format::Json => {
            answers().try_for_each(|answer| records::write_line(&fields(answer), format, console))
        }
        _ => answers()
            .try_for_each(|(.., converted)| converted.value().write(console).and_then(|()| console.line(""))),
    };
    // The notes are due even if the output was closed early, as `head` closes it. None is new after every reform.
    let settled = question.first.max(Reform::LATEST.year()).get() + 1;
    tell_notes(&question, answers().take_while(|(year, ..)| year.get() <= settled), console);
    Ok(outcome?)
}

fn tell_notes(
    question: &Question,
    answers: impl Iterator<Item = (Year, Reading, Converted)>,
    console: &mut Console,
) {
    let (doubter, mut told, mut calendar) =
        (Doubter::new(question.reader, Asked::Easter), Told::default(), None);
    for (year, reading, converted) in answers {
        // A bare ISO date cannot say which calendar it is in, so the first answer's is named, and then each change.
        if let Converted::Date(day, _) = converted {
            match calendar.replace(day.calendar()) {
                None if day.calendar() != LocalCalendar::Gregorian => {
                    console.note(&Remark::NotGregorian(day).to_string())
                }
                Some(earlier) if earlier != day.calendar() => {
                    console.note(&Remark::NewCalendar(day).to_string())
                }
                _ => {}
            }
        }
        let text = format!("{} {year}", question.feast);
        for remark in doubter.remarks(&text, &reading) {
            console.note(&remark.to_string());
        }
        for doubt in told.new_doubts(&doubter, &text, &reading) {
            console.note(&if question.is_span() {
                format!("{year}: {doubt}{ONCE}")
            } else {
                doubt.to_string()
            });
        }
    }
}

fn fields((year, reading, converted): (Year, Reading, Converted)) -> [Field<'static>; 6] {
    let Naming::FromEaster { rule } = reading.naming else { unreachable!("Easter moves with itself") };
    record(year, Easter { rule, date: reading.day.date() }, converted)
}

fn record(year: Year, Easter { rule, date }: Easter, converted: Converted) -> [Field<'static>; 6] {
    let date_in =
        |calendar: Calendar| date.convert(calendar).map(Date::name).map_or(Value::Missing, Value::Date);
    let [gregorian, julian] = Calendar::BOTH.map(|calendar| (calendar_id(calendar), date_in(calendar)));
    [
        ("year", Value::Number(year.get())),
        ("church", Value::Word(Church::using(rule).name())),
        gregorian,
        julian,
        ("date", converted.value()),
        ("calendar", Value::Word(converted.kind())),
    ]
}
