//! `feria worksheet`.

use crate::classroom::{Syllabus, Worksheet};
use crate::cli::args::WorksheetArgs;
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::clock::fresh_seed;
use crate::engine::Calendar;

pub(super) fn run(sheet: &WorksheetArgs, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Markdown, Format::Latex])?;
    let WorksheetArgs { from, to, .. } = *sheet;
    if from > to {
        return Err(Failure::Usage(format!(
            "the span runs backwards, from {from} to {to}: set both --from and --to"
        )));
    }
    let calendar = context.reader.chosen.calendar.unwrap_or(Calendar::Gregorian);
    let worksheet = Worksheet {
        syllabus: Syllabus { formula: sheet.formula.0, calendar, first: from, last: to },
        count: sheet.count.into(),
        seed: sheet.seed.unwrap_or_else(fresh_seed),
        is_key: sheet.answers,
    };
    if sheet.answers && sheet.seed.is_none() {
        let command = command(&worksheet, format);
        return Err(Failure::Usage(format!(
            "a key needs the --seed that is printed on its sheet; for a new sheet and its key, run\n  {command}\n  \
             {command} --answers"
        )));
    }
    console.line(&worksheet.write(context.markup(), context.charset))?;
    if !sheet.answers {
        notes::to_watcher(
            &format!("for the key: {} --answers", command(&worksheet, format)),
            context,
            console,
        );
    }
    Ok(())
}

/// Every option is given, since a variable may have set one.
fn command(worksheet: &Worksheet, format: Format) -> String {
    let Worksheet { syllabus: Syllabus { formula, calendar, first, last }, count, seed, .. } = worksheet;
    let (calendar, first, last) = (calendar.name().to_lowercase(), first.get(), last.get());
    format!(
        "feria worksheet --formula {formula} -c {calendar} --from {first} --to {last} --count {count} \
         --format {} --seed {seed}",
        format.name()
    )
}
