//! `--column`: one column of a spreadsheet. The opening lines are held until there is a plan, and then they
//! and all the rest go through one parser.

use super::Consumer;
use super::answers::Answers;
use super::delimiter::{self, Choice};
use super::lines::Line;
use super::stream::{LONGEST_ROW, OTHER_MEND, Stream, too_long};
use crate::cli::values::Column;
use crate::cli::{Failure, Outcome, notes};
use crate::parse::{DELIMITERS, Reader};

/// How many lines the plan is made from, and how many if those have no date in the column.
const OPENING_LINES: usize = 100;
const MOST_OPENING_LINES: usize = 1000;

pub(super) struct Sheet<'a> {
    column: &'a Column,
    /// What the option or the sheet's first line has named.
    delimiter: Option<u8>,
    /// The lines that are being held, and how many they are.
    opening: String,
    opening_lines: usize,
    /// Present once there is a plan.
    stream: Option<Stream>,
}

impl Consumer for Sheet<'_> {
    const LONGEST_LINE: usize = LONGEST_ROW;

    fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome {
        match (&mut self.stream, line) {
            (Some(stream), line) => stream.take(line, answers),
            (None, Line::Text(text)) => self.hold(text, answers),
            (None, Line::TooLong) if self.opening.is_empty() => Err(too_long(1)),
            (None, Line::TooLong) => self.start(answers)?.take(line, answers),
        }
    }

    fn is_undecided(&self) -> bool {
        !self.opening.is_empty()
    }

    fn pause(&mut self, answers: &mut Answers<'_>) -> Outcome {
        // Any other delimiter in the text could yet prove to be the real one.
        let found = DELIMITERS.into_iter().filter(|&delimiter| self.opening.contains(char::from(delimiter)));
        if self.is_undecided()
            && (self.delimiter.is_some() || found.count() == 1)
            && self.choose(answers.reader).is_ok_and(|choice| choice.is_table() && choice.has_dates())
        {
            self.start(answers)?;
        }
        Ok(())
    }

    fn finish(mut self, answers: &mut Answers<'_>) -> Outcome {
        let stream = match &mut self.stream {
            Some(stream) => stream,
            None if self.opening.is_empty() => return Ok(()),
            None => self.start(answers)?,
        };
        stream.finish(answers)?;
        if !answers.memory.has_read_date {
            let wanted = self.column;
            return Err(Failure::NoAnswer(format!(
                "no date could be read in column {wanted}: check that it is the one that you meant; {OTHER_MEND}"
            )));
        }
        answers.outcome().map_err(|failure| match failure {
            Failure::NoAnswer(count) => Failure::NoAnswer(format!("{count}; {OTHER_MEND}")),
            other => other,
        })
    }
}

impl<'a> Sheet<'a> {
    pub(super) const fn new(column: &'a Column, delimiter: Option<u8>) -> Self {
        Self { column, delimiter, opening: String::new(), opening_lines: 0, stream: None }
    }

    fn hold(&mut self, text: &str, answers: &mut Answers<'_>) -> Outcome {
        if self.opening.is_empty() {
            self.delimiter = self.delimiter.or_else(|| delimiter::declared(text));
        }
        self.opening.push_str(text);
        self.opening.push('\n');
        self.opening_lines += 1;
        let is_enough = match self.opening_lines {
            OPENING_LINES => self.choose(answers.reader).is_ok_and(|choice| choice.has_dates()),
            lines => lines == MOST_OPENING_LINES,
        };
        if is_enough || self.opening.len() > LONGEST_ROW {
            self.start(answers)?;
        }
        Ok(())
    }

    fn choose(&self, reader: &Reader) -> Result<Choice, String> {
        delimiter::choose(&self.opening, self.column, self.delimiter, reader)
    }

    /// Makes the plan from the lines that were held, and answers them.
    fn start(&mut self, answers: &mut Answers<'_>) -> Result<&mut Stream, Failure> {
        let choice = self.choose(answers.reader).map_err(Failure::NoAnswer)?;
        notes::to_watcher(&choice.in_words(), answers.context, answers.console);
        let stream = self.stream.insert(Stream::new(choice.plan));
        for line in std::mem::take(&mut self.opening).lines() {
            stream.take(Line::Text(line), answers)?;
        }
        Ok(stream)
    }
}
