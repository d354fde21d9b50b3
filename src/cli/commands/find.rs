//! `feria find`: the dates that fit a pattern.

use crate::cli::answer::Answer;
use crate::cli::args::FindArgs;
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::doubts::{Asked, Remark};
use crate::engine::{Choice, Direction, LocalCalendar, LocalDate, Pattern, YEARS_SEARCHED, Year};
use crate::parse::{Extent, Reader, Reading, is_pattern};

const USUAL_COUNT: usize = 10;
/// More than any pattern has.
const MOST_WORDS: usize = 10;

/// The command's arguments, as one reader reads them.
struct Search {
    pattern: Pattern,
    choice: Choice,
    from: (String, Reading),
    to: Option<(String, Reading)>,
    count: usize,
}

pub(super) fn run(arguments: &FindArgs, context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json, Format::Csv])?;
    let search = Search::new(arguments, context.reader)?;
    tell_notes(&search, arguments, context, console);
    let (mut last, mut count): (Option<LocalDate>, usize) = (None, 0);
    for day in search.matches() {
        // A bare ISO date cannot say which calendar was in use.
        let has_changed = last.map_or(LocalCalendar::Gregorian, LocalDate::calendar) != day.calendar();
        (last, count) = (Some(day), count + 1);
        if has_changed && format == Format::Text && search.choice.calendar.is_none() {
            console.note(&Remark::NewCalendar(day).to_string());
        }
        match format {
            Format::Text => console.line(&day.name().to_string())?,
            _ => Answer { day, converted: None }.write(format, None, console)?,
        }
    }
    let year = last.unwrap_or(search.from.1.day).name().year;
    let end = search.to.as_ref().map_or(Year::MAX, |(_, to)| to.day.name().year);
    if count < search.count && year.get() + YEARS_SEARCHED < end.get() {
        let pattern = search.pattern;
        console.note(&format!(
            "{pattern} does not come in the {YEARS_SEARCHED} years after {year}, where the search ends"
        ));
    } else if count == 0 {
        console.note(&format!("{} does not come in that span", search.pattern));
    }
    Ok(())
}

/// The text of the pattern, and that of any year after it, as in `friday 13 2027`.
pub(super) fn split(arguments: &[String], reader: Reader) -> (String, Option<String>) {
    let words: Vec<&str> = arguments.iter().flat_map(|argument| argument.split_whitespace()).collect();
    let is_year = |text: &str| reader.when(text).is_ok_and(|reading| reading.extent == Extent::Year);
    let whole = words.join(" ");
    let splits =
        (1..words.len()).take(MOST_WORDS).map(|index| (words[..index].join(" "), words[index..].join(" ")));
    let mut with_year =
        splits.filter(|(pattern, year)| is_year(year) && is_pattern(pattern) && !is_pattern(&whole));
    with_year.next().map_or_else(|| (whole.clone(), None), |(pattern, year)| (pattern, Some(year)))
}

impl Search {
    fn new(arguments: &FindArgs, reader: Reader) -> Result<Self, Failure> {
        let (pattern, year) = split(&arguments.pattern, reader);
        if year.is_some() && (arguments.from.is_some() || arguments.to.is_some()) {
            return Err(Failure::Usage(
                "give a year after the pattern, or --from and --to, but not both".into(),
            ));
        }
        let end = |option: &str, text: &str| match reader.when(text) {
            Ok(reading) => Ok((text.to_owned(), reading)),
            Err(error) => Err(Failure::Usage(format!("{option}: {}", error.with_options()))),
        };
        let from = end("--from", arguments.from.as_ref().or(year.as_ref()).map_or("today", String::as_str))?;
        let to = arguments.to.as_ref().or(year.as_ref()).map(|text| end("--to", text)).transpose()?;
        let pattern = Reader { origin: Some(from.1.day), ..reader }.pattern(&pattern)?;
        let (first, last) = (from.1.day, to.as_ref().map(|(_, to)| to.last_day()));
        if let Some(last) = last.filter(|last| last.jdn() < first.jdn()) {
            return Err(Failure::Usage(format!(
                "the search would run backwards, from {} to {}: give an earlier --from",
                first.name(),
                last.name()
            )));
        }
        let count = arguments.count.map_or(if to.is_some() { usize::MAX } else { USUAL_COUNT }, usize::from);
        Ok(Self { pattern, choice: reader.chosen, from, to, count })
    }

    fn matches(&self) -> impl Iterator<Item = LocalDate> + use<> {
        let last = self.to.as_ref().map_or(i64::MAX, |(_, to)| to.last_day().jdn());
        let matches = self.pattern.search(self.choice, self.from.1.day.jdn(), Direction::Later);
        matches.take_while(move |day| day.jdn() <= last).take(self.count)
    }
}

fn tell_notes(search: &Search, arguments: &FindArgs, context: &Context, console: &mut Console) {
    let doubter = context.doubter(Asked::EndOfSpan);
    let ends: Vec<(String, Reading)> = [&search.from].into_iter().chain(&search.to).cloned().collect();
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
