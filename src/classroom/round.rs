//! A round of ten questions, with its score.

use std::time::Duration;

use super::diagnosis::Diagnosis;
use super::exercises::{Examiner, Syllabus};
use super::part::Mode;
use super::question::{Outcome, Question, Remark};
use crate::engine::{Formula, Month, Working};
use crate::notation::words;

#[derive(Clone, Debug)]
pub(crate) struct Round {
    pub syllabus: Syllabus,
    mode: Mode,
    earlier: Vec<Question>,
    pub question: Question,
    pub diagnosis: Diagnosis,
    hints: u32,
    /// Spent with an answer open.
    pub time: Duration,
}

impl Round {
    pub(crate) const LENGTH: usize = 10;

    pub(crate) fn new(syllabus: Syllabus, mode: Mode, examiner: &mut Examiner) -> Self {
        let question = Question::new(examiner.ask(syllabus), mode);
        Self {
            syllabus,
            mode,
            earlier: Vec::new(),
            question,
            diagnosis: Diagnosis::default(),
            hints: 0,
            time: Duration::ZERO,
        }
    }

    /// The current question's, from 1.
    pub(crate) fn number(&self) -> usize {
        self.earlier.len() + 1
    }

    pub(crate) fn is_over(&self) -> bool {
        self.number() == Self::LENGTH && self.question.is_graded()
    }

    pub(crate) fn submit(&mut self, text: &str) -> Result<(), &'static str> {
        self.question.submit(text, &mut self.diagnosis)
    }

    pub(crate) fn take_hint(&mut self) {
        self.hints += u32::from(self.question.take_hint());
    }

    /// Asks what would best test a suspected slip, and failing that, something like the last miss.
    /// Does nothing while the current question is still open.
    pub(crate) fn ask_next(&mut self, examiner: &mut Examiner) {
        if !self.question.is_graded() {
            return;
        }
        let kind = |working: &Working| {
            let (date, year) = (working.date(), working.date().year().get());
            (date.month() < Month::March, year % 4 == 0, year % 100 == 0)
        };
        let missed = (self.question.outcome() != Outcome::Right).then(|| kind(&self.question.working));
        let merit = |working: &Working| {
            let as_test = self.diagnosis.merit(working, &self.mode.parts(working));
            (self.keeps_variety(working), as_test, missed == Some(kind(working)))
        };
        let next = Question::new(examiner.ask_best(self.syllabus, merit), self.mode);
        self.earlier.push(std::mem::replace(&mut self.question, next));
    }

    /// Whether asking this next keeps January and February to about six dates in ten.
    fn keeps_variety(&self, next: &Working) -> bool {
        let is_early =
            |working: &Working| working.formula() == Formula::Dw && working.date().month() < Month::March;
        let early_so_far = self.graded().filter(|question| is_early(&question.working)).count();
        !is_early(next) || early_so_far < (6 * (self.number() + 1)).div_ceil(10)
    }

    pub(crate) fn graded(&self) -> impl DoubleEndedIterator<Item = &Question> {
        self.earlier.iter().chain([&self.question]).filter(|question| question.is_graded())
    }

    /// The questions that were not right first time.
    pub(crate) fn to_review(&self) -> Vec<&Question> {
        self.graded().filter(|question| question.outcome() != Outcome::Right).collect()
    }

    pub(crate) fn count(&self, outcome: Outcome) -> usize {
        self.graded().filter(|question| question.outcome() == outcome).count()
    }

    /// `7 of 9`, counting second tries.
    pub(crate) fn score(&self) -> String {
        let graded = self.graded().count();
        format!("{} of {graded}", graded - self.count(Outcome::Missed))
    }

    /// `5 of 9`.
    pub(crate) fn first_tries(&self) -> String {
        format!("{} of {}", self.count(Outcome::Right), self.graded().count())
    }

    /// Of first tries.
    pub(crate) fn streak(&self) -> usize {
        self.graded().rev().take_while(|question| question.outcome() == Outcome::Right).count()
    }

    pub(crate) fn clock(&self) -> String {
        format!("{}:{:02}", self.time.as_secs() / 60, self.time.as_secs() % 60)
    }

    pub(crate) fn totals(&self) -> String {
        let outcomes: Vec<Outcome> = self.graded().map(Question::outcome).collect();
        let streaks = outcomes.split(|&outcome| outcome != Outcome::Right);
        let best = streaks.map(<[Outcome]>::len).max().unwrap_or(0);
        let second_tries = match self.count(Outcome::SecondTry) {
            0 => String::new(),
            count => format!(", {count} at the second"),
        };
        let (score, hints, clock) = (self.first_tries(), self.hints, self.clock());
        format!("{score} at the first try{second_tries} · best streak {best} · hints {hints} · time {clock}")
    }

    pub(crate) fn summary(&self) -> Vec<Remark> {
        let weaknesses = self.diagnosis.weaknesses();
        let names: Vec<&str> = weaknesses.iter().map(|evidence| evidence.slip.name()).collect();
        match weaknesses.first() {
            Some(best) => vec![
                Remark::Fault(format!(
                    "To work on: {}. It fits {} of the {} answers that it could have changed.",
                    words::list(&names, "or"),
                    best.matches,
                    best.chances
                )),
                Remark::Help(best.slip.advice().into()),
            ],
            None if self.graded().next().is_none() => Vec::new(),
            None if self.to_review().is_empty() => vec![Remark::Praise("No slips.".into())],
            None if self.mode == Mode::Weekday => {
                vec![Remark::Prompt("No one slip stands out. Filling in each term shows more.".into())]
            }
            None => vec![Remark::Prompt("No one slip stands out.".into())],
        }
    }
}
