//! `feria worksheet`.

use crate::classroom::{Syllabus, Worksheet};
use crate::cli::args::WorksheetArgs;
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::clock::fresh_seed;
use crate::engine::Calendar;

pub(super) fn run(sheet: &WorksheetArgs, context: &Context, console: &mut Console) -> Outcome {
    context.format(&[Format::Text, Format::Markdown, Format::Latex])?;
    let WorksheetArgs { from, to, .. } = *sheet;
    if from > to {
        return Err(Failure::Usage(format!(
            "the span runs backwards, from {from} to {to}: set both --from and --to"
        )));
    }
    let calendar = context.calendar.unwrap_or(Calendar::Gregorian);
    let worksheet = Worksheet {
        syllabus: Syllabus { formula: sheet.formula.0, calendar, first: from, last: to },
        count: sheet.count.into(),
        seed: sheet.seed.unwrap_or_else(fresh_seed),
        is_key: sheet.answers,
    };
    console.line(&worksheet.write(context.markup(), context.charset))?;
    if sheet.answers && sheet.seed.is_none() {
        console.note("this is the key to a new sheet; for the key to one that you have, give its --seed");
    }
    Ok(())
}
