//! One question, and the marking of each entry.

use super::score::Score;
use crate::engine::{Month, Role, Weekday, WorkedTerm, Working};
use crate::notation::{Form, number, operand, words};
use crate::parse;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Weekday,
    TermByTerm,
}

/// One thing to fill in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Term(WorkedTerm),
    Sum,
    Remainder,
    Weekday,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub part: Part,
    /// A weekday is held as its remainder.
    pub given: i64,
    pub is_right: bool,
}

pub(crate) struct Question {
    pub working: Working,
    pub mode: Mode,
    pub parts: Vec<Part>,
    /// One for each of the first parts.
    pub entries: Vec<Entry>,
    /// How many hints have been taken on the current part.
    hints: usize,
}

impl Part {
    /// For a term this is its size: the sign in front of it is printed on the paper.
    pub(crate) fn answer(self, working: &Working) -> i64 {
        match self {
            Self::Term(term) if term.text(Form::Whole).subtracted => -term.value(),
            Self::Term(term) => term.value(),
            Self::Sum => working.sum(),
            Self::Remainder | Self::Weekday => working.remainder().into(),
        }
    }

    pub(crate) fn show(self, value: i64) -> String {
        if self == Self::Weekday { Weekday::from_sum(value).to_string() } else { number(value) }
    }

    pub(crate) fn name(self) -> String {
        match self {
            Self::Term(term) => term.text(Form::Original).unsigned(),
            Self::Sum => "sum".into(),
            Self::Remainder => "sum mod 7".into(),
            Self::Weekday => "weekday".into(),
        }
    }

    /// The part from its letters to its value.
    pub(crate) fn worked(self, working: &Working) -> String {
        match self {
            Self::Term(term) => {
                let forms = [Form::Original, Form::Substituted, Form::QUOTIENTS]
                    .map(|form| term.text(form).unsigned());
                let mut forms: Vec<String> =
                    forms.into_iter().chain([operand(self.answer(working))]).collect();
                forms.dedup();
                forms.join(" = ")
            }
            Self::Sum => format!("{} = {}", words::sum_of_terms(working, Form::Whole), number(working.sum())),
            Self::Remainder => words::division(working),
            Self::Weekday => {
                format!("Counting from 0 for Saturday, {} is {}.", working.remainder(), working.weekday())
            }
        }
    }
}

impl Question {
    pub(crate) fn new(working: Working, mode: Mode) -> Self {
        let parts = match mode {
            Mode::Weekday => vec![Part::Weekday],
            Mode::TermByTerm => {
                working.terms().map(Part::Term).chain([Part::Sum, Part::Remainder, Part::Weekday]).collect()
            }
        };
        Self { working, mode, parts, entries: Vec::new(), hints: 0 }
    }

    pub(crate) fn current(&self) -> Option<Part> {
        self.parts.get(self.entries.len()).copied()
    }

    pub(crate) fn is_marked(&self) -> bool {
        self.current().is_none()
    }

    pub(crate) fn is_right(&self) -> bool {
        self.entries.iter().all(|entry| entry.is_right)
    }

    /// Marks the typed text. Text that is no answer at all costs nothing.
    pub(crate) fn submit(&mut self, text: &str, score: &mut Score) -> Result<(), &'static str> {
        let Some(part) = self.current() else { return Ok(()) };
        let given = read(text, part)?;
        let is_signed_value =
            matches!(part, Part::Term(term) if term.value() == given && text.contains(['-', '−', '+']));
        self.entries.push(Entry {
            part,
            given,
            is_right: given == part.answer(&self.working) || is_signed_value,
        });
        self.hints = 0;
        let blamed = if let Part::Term(term) = part { Some(term) } else { self.early_leap_day() };
        if let (Some(term), Some(entry)) = (blamed, self.entries.last()) {
            score.record_term(term, entry.is_right);
        }
        // The constant is copied, not worked out.
        if let Some(part @ Part::Term(term)) = self.current()
            && term.role() == Role::Constant
        {
            self.entries.push(Entry { part, given: part.answer(&self.working), is_right: true });
        }
        if self.is_marked() {
            score.record_question(self.is_right());
        }
        Ok(())
    }

    /// The last entry that the student made.
    pub(crate) fn last_entry(&self) -> Option<Entry> {
        self.entries
            .iter()
            .copied()
            .rfind(|entry| !matches!(entry.part, Part::Term(term) if term.role() == Role::Constant))
    }

    /// The term to blame when a bare weekday is wrong in the way that counting a leap day before
    /// March makes it. No other slip can be told from the weekday alone.
    pub(crate) fn early_leap_day(&self) -> Option<WorkedTerm> {
        let (date, given) = (self.working.date(), self.entries.first()?.given);
        let is_a_day_late = Weekday::from_sum(given) == self.working.weekday().plus(1);
        let fits = self.mode == Mode::Weekday
            && is_a_day_late
            && date.month() < Month::March
            && date.calendar().is_leap(date.year());
        self.working
            .terms()
            .find(|term| fits && matches!(term.role(), Role::YearsAndLeapDays | Role::LeapDays))
    }

    pub(crate) fn take_hint(&mut self, score: &mut Score) {
        if self.hints < self.all_hints().len() {
            self.hints += 1;
            score.hints += 1;
        }
    }

    pub(crate) fn hint(&self) -> Option<String> {
        self.all_hints().into_iter().nth(self.hints.checked_sub(1)?)
    }

    /// Each goes a step further, and none is the answer.
    fn all_hints(&self) -> Vec<String> {
        let working = &self.working;
        match self.current() {
            Some(Part::Term(term)) if term.quotient().is_some() => vec![
                format!("With the numbers in, it is {}.", term.text(Form::Substituted).unsigned()),
                format!("That is {}; now round down.", term.text(Form::QUOTIENTS).unsigned()),
            ],
            Some(part @ Part::Term(_)) => {
                vec![format!("Work out {} with {}.", part.name(), words::variables(working))]
            }
            Some(Part::Sum) => vec![format!("Add up {}.", words::sum_of_terms(working, Form::Whole))],
            Some(Part::Remainder) => {
                let weeks = working.sum().div_euclid(7);
                vec![format!("Take away 7 × {} = {}.", operand(weeks), number(7 * weeks))]
            }
            Some(Part::Weekday) if self.mode == Mode::Weekday => {
                let sum = |form: Form| format!("( {} ) mod 7", words::sum_of_terms(working, form));
                vec![sum(Form::Substituted), sum(Form::Whole), format!("{} mod 7", number(working.sum()))]
            }
            Some(Part::Weekday) => vec!["Count on from 0 for Saturday, 1 for Sunday.".into()],
            None => Vec::new(),
        }
    }
}

fn read(text: &str, part: Part) -> Result<i64, &'static str> {
    let text = text.replace('−', "-").replace([' ', ','], "");
    match (part, text.parse::<i64>()) {
        (Part::Weekday, Ok(remainder @ 0..=6)) => Ok(remainder),
        (Part::Weekday, _) => parse::weekday(&text)
            .map(|weekday| weekday.remainder().into())
            .ok_or("Type a weekday, like Fri, or its remainder from 0 to 6."),
        (_, number) => number.map_err(|_| "Type a whole number."),
    }
}
