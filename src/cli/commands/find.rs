//! `feria find`: the dates that fit a pattern.

use crate::cli::answer::Answer;
use crate::cli::args::FindArgs;
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::doubts::{Asked, Remark};
use crate::engine::{Direction, LocalCalendar, LocalDate, Pattern, Reckoning};
use crate::parse::{Reader, Reading};

const USUAL_COUNT: usize = 10;

/// The command's arguments, as one reader reads them.
struct Search<'a> {
    pattern: Pattern,
    reckoning: Reckoning,
    from: (&'a str, Reading),
    to: Option<(&'a str, Reading)>,
    count: usize,
}

pub(super) fn run(arguments: &FindArgs, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    let search = Search::new(arguments, context.reader)?;
    tell_notes(&search, arguments, context, console);
    let mut calendar = None;
    for day in search.matches() {
        // A bare ISO date cannot say which calendar was in use.
        let has_changed = calendar.unwrap_or(LocalCalendar::Gregorian) != day.calendar();
        calendar = Some(day.calendar());
        if has_changed && format == Format::Text && !matches!(search.reckoning, Reckoning::Pure(_)) {
            console.note(&Remark::NewCalendar(day).to_string());
        }
        match format {
            Format::Text => console.line(&day.name().to_string())?,
            _ => Answer { day, converted: None }.write(format, None, console)?,
        }
    }
    if calendar.is_none() {
        console.note(&format!("{} does not come in that span", search.pattern));
    }
    Ok(())
}

impl<'a> Search<'a> {
    fn new(arguments: &'a FindArgs, reader: Reader) -> Result<Self, Failure> {
        let pattern = reader.pattern(&arguments.pattern.join(" "))?;
        let end = |option: &str, text: &'a str| match reader.when(text) {
            Ok(reading) => Ok((text, reading)),
            Err(error) => Err(Failure::Usage(format!("{option}: {}", error.with_options()))),
        };
        let from = end("--from", arguments.from.as_deref().unwrap_or("today"))?;
        let to = arguments.to.as_deref().map(|text| end("--to", text)).transpose()?;
        let (first, last) = (from.1.day, to.map(|(_, to)| to.last_day()));
        if let Some(last) = last.filter(|last| last.jdn() < first.jdn()) {
            return Err(Failure::Usage(format!(
                "the search would run backwards, from {} to {}: give an earlier --from",
                first.name(),
                last.name()
            )));
        }
        let count = arguments.count.map_or(if to.is_some() { usize::MAX } else { USUAL_COUNT }, usize::from);
        Ok(Self { pattern, reckoning: reader.chosen.reckoning(), from, to, count })
    }

    fn matches(&self) -> impl Iterator<Item = LocalDate> + use<> {
        let last = self.to.map_or(i64::MAX, |(_, to)| to.last_day().jdn());
        let matches = self.pattern.search(self.reckoning, self.from.1.day.jdn(), Direction::Later);
        matches.take_while(move |day| day.jdn() <= last).take(self.count)
    }
}

fn tell_notes(search: &Search<'_>, arguments: &FindArgs, context: &Context, console: &mut Console) {
    let doubter = context.doubter(Asked::EndOfSpan);
    let ends: Vec<(&str, Reading)> = [search.from].into_iter().chain(search.to).collect();
    notes::tell_remarks(&ends, context, console);
    for (option, (text, end)) in ["--from", "--to"].into_iter().zip(&ends) {
        for doubt in doubter.doubts(text, end) {
            console.note(&format!("{option}: {doubt}"));
        }
    }
    let (from, to) = (&ends[0].1, &ends[ends.len() - 1].1);
    let again = |reader: Reader| Some(Search::new(arguments, reader).ok()?.matches());
    if let Some(doubt) = doubter.doubt_about_search([from, to], again) {
        console.note(&doubt.to_string());
    }
}
