//! `feria explain`: the working for one date.

use serde_json::{Value, json};

use crate::classroom::explanation;
use crate::cli::records::calendar_id;
use crate::cli::{Console, Context, Format, Outcome, notes};
use crate::doubts::Asked;
use crate::engine::{Formula, WorkedTerm, Working};
use crate::notation::words;

pub(super) fn run(text: &str, formula: Formula, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Markdown, Format::Latex])?;
    let reader = context.reader;
    let reading = if formula == Formula::Dw { reader.date(text)? } else { reader.month_or_year(text)? };
    let (day, reckoning) = (reading.day, reading.reckoning);
    let working = reading.working(formula);
    if format == Format::Json {
        let mut record = to_json(&working);
        if let Some(printed) = working.as_printed() {
            record["as_printed"] = to_json(&printed);
        }
        if let Some(caveat) = words::caveat(&working, day, reckoning) {
            record["note"] = caveat.into();
        }
        console.json_line(&record)?;
    } else {
        console.line(&explanation(working, day, reckoning, context.markup(), context.charset))?;
    }
    let asked = if formula == Formula::Dw { Asked::Days } else { Asked::Working(formula) };
    notes::tell(text, &reading, asked, context, console);
    Ok(())
}

fn to_json(working: &Working) -> Value {
    let term = |term: WorkedTerm| {
        let quotient =
            term.quotient().map(|(top, bottom)| json!({ "numerator": top, "denominator": bottom }));
        json!({
            "term": term.symbols(),
            "substituted": term.substituted(),
            "quotient": quotient,
            "value": term.value(),
            "meaning": term.meaning(),
        })
    };
    json!({
        "date": working.date().to_string(),
        "calendar": calendar_id(working.date().calendar()),
        "formula": working.formula().name(),
        "terms": working.terms().map(term).collect::<Value>(),
        "sum": working.sum(),
        "remainder": working.remainder(),
        "weekday": working.weekday().name(),
    })
}
