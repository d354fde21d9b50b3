//! Lists of dates: one line out for each row in, in constant memory.

mod answers;
mod batch;
mod cut;
mod delimiter;
mod dittos;
mod lines;
mod memory;
mod plain;
mod plan;
mod rows;
mod sheet;
mod source;
mod stream;

use std::io::{self, IsTerminal};
use std::path::Path;

use super::answer::Question;
use super::args::Dates;
use super::{Console, Context, Format, Outcome};
use crate::parse::Reader;
use answers::Answers;
use lines::{Line, Splitter};
use plain::PlainList;
use sheet::Sheet;
use source::Source;

/// What R writes for a value that is missing.
const MISSING: &str = "NA";

/// What is done with the lines of a file.
trait Consumer {
    /// In bytes.
    const LONGEST_LINE: usize;

    fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome;
    /// Whether a pause could change the answers, so that the end of a read must not be taken for one.
    fn is_undecided(&self) -> bool;
    /// No more lines have come for now, so whatever can be answered should be.
    fn pause(&mut self, answers: &mut Answers<'_>) -> Outcome;
    fn finish(self, answers: &mut Answers<'_>) -> Outcome;
}

pub(super) fn run(
    question: Question,
    dates: &Dates,
    format: Format,
    context: &Context,
    console: &mut Console,
) -> Outcome {
    let path = dates.file.as_deref().filter(|&path| path != Path::new("-"));
    let is_typed = path.is_none() && io::stdin().is_terminal();
    if is_typed {
        let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        console.note(&format!("reading one date a line; {end} ends the list"));
    }
    // A list may have been written in any year, so a date with no year is refused.
    let reader = Reader { origin: None, reads_places: false, ..context.reader };
    let mut answers = Answers::new(question, format, context, &reader, console);
    answers.memory.is_typed = is_typed;
    match &dates.column {
        Some(column) => consume(path, Sheet::new(column, dates.delimiter), &mut answers),
        None => consume(path, PlainList::default(), &mut answers),
    }
}

fn consume<Lines: Consumer>(path: Option<&Path>, mut consumer: Lines, answers: &mut Answers<'_>) -> Outcome {
    let (mut source, mut splitter) = (Source::open(path)?, Splitter::new(Lines::LONGEST_LINE));
    loop {
        let is_undecided = consumer.is_undecided();
        let mut pause = || {
            consumer.pause(answers)?;
            Ok(answers.console.flush()?)
        };
        let chunk = if is_undecided {
            source.read_noticing_pause(pause)?
        } else {
            // The read may wait, and whoever feeds it may be waiting for the answers so far.
            pause()?;
            source.read()?
        };
        if chunk.is_empty() {
            break;
        }
        splitter.feed(chunk, |line| consumer.take(line, answers))?;
    }
    splitter.finish(|line| consumer.take(line, answers))?;
    consumer.finish(answers)
}

fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}
