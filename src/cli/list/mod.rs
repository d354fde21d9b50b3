//! Lists of dates: one line out for each line in, in constant memory.

mod lines;

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use serde_json::json;

use super::answer::Question;
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::parse::{Reader, Reading, escape};
use lines::{LONGEST_LINE, Line, Splitter};

pub(super) fn run(
    question: Question,
    path: Option<&Path>,
    format: Format,
    context: &Context,
    console: &mut Console,
) -> Outcome {
    let path = path.filter(|&path| path != Path::new("-"));
    let cannot_read = |error: io::Error| {
        let source = path.map_or("standard input".into(), |path| escape(&path.to_string_lossy()));
        Failure::NoAnswer(format!("cannot read {source}: {error}; give a text file with one date a line"))
    };
    if path.is_none() && io::stdin().is_terminal() {
        console.note("reading one date a line; Ctrl-C ends");
    }
    let source: Box<dyn Read> = match path {
        Some(path) => Box::new(File::open(path).map_err(cannot_read)?),
        None => Box::new(io::stdin().lock()),
    };
    let mut input = lines::decode(source).map_err(cannot_read)?;
    let mut list =
        List { question, format, context, console, lines: 0, unreadable: 0, has_noted_early_date: false };
    let (mut splitter, mut chunk) = (Splitter::default(), vec![0; 1 << 16]);
    loop {
        match input.read(&mut chunk) {
            Ok(0) => break,
            Ok(length) => splitter.feed(&chunk[..length], |line| list.take(line))?,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(cannot_read(error)),
        }
        // The next read may wait, and whoever feeds it may be waiting for these answers.
        list.console.flush()?;
    }
    splitter.finish(|line| list.take(line))?;
    match list.unreadable {
        0 => Ok(()),
        count => Err(Failure::NoAnswer(format!("{count} of {} lines could not be read", list.lines))),
    }
}

struct List<'a> {
    question: Question,
    format: Format,
    context: &'a Context,
    console: &'a mut Console,
    lines: u64,
    unreadable: u64,
    has_noted_early_date: bool,
}

impl List<'_> {
    fn take(&mut self, line: Line<'_>) -> io::Result<()> {
        self.lines += 1;
        let Line::Bytes(bytes) = line else {
            return self
                .refuse(&format!("the line is over {LONGEST_LINE} bytes: one date a line is expected"));
        };
        self.read(&lines::text(bytes))
    }

    /// Kept out of line, so that the loop over plain dates stays small.
    #[inline(never)]
    fn read(&mut self, text: &str) -> io::Result<()> {
        if text.chars().all(|c| c.is_whitespace() || matches!(c, '"' | ',' | ';' | '\u{200b}' | '\u{feff}')) {
            return self.leave_gap("the line is blank");
        }
        match (Reader { origin: None, ..self.context.reader }).line(text) {
            Ok(reading) => self.answer(reading),
            Err(error) => self.refuse(&error.to_string()),
        }
    }

    fn answer(&mut self, reading: Reading) -> io::Result<()> {
        if !self.has_noted_early_date
            && let Some(note) = notes::early_date(&reading, reading.day.name(), self.context)
        {
            self.has_noted_early_date = true;
            self.console.note(&format!("line {}: {note}; later lines are read the same way", self.lines));
        }
        match self.question.answer(reading) {
            Ok(answer) => answer.write(self.format, Some(self.lines), self.console),
            Err(error) => self.refuse(&error.to_string()),
        }
    }

    fn refuse(&mut self, cause: &str) -> io::Result<()> {
        self.unreadable += 1;
        self.console.error(&format!("line {}: {cause}", self.lines));
        self.leave_gap(cause)
    }

    /// Keeps the output in line with the input.
    fn leave_gap(&mut self, cause: &str) -> io::Result<()> {
        match self.format {
            Format::Json => self.console.json(&json!({ "error": cause, "line": self.lines })),
            _ => self.console.line(""),
        }
    }
}
