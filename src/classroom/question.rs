//! One question, and the grading of each entry.

use super::diagnosis::Diagnosis;
use super::part::{Mode, Part};
use super::slips::Slip;
use crate::engine::Working;
use crate::notation::words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grade {
    Right,
    SecondTry,
    /// With what was entered last.
    Wrong(i64),
}

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub working: Working,
    pub parts: Vec<Part>,
    /// One for each of the first parts.
    pub grades: Vec<Grade>,
    /// The slips that fit a wrong first try at the current part, while its second try is open.
    first_try: Option<(i64, Vec<Slip>)>,
    /// How many hints have been taken on the current part, and whether the last is showing.
    hints: usize,
    shows_hint: bool,
}

/// What there is to say about the last thing that the student did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remark {
    Praise(String),
    Fault(String),
    Help(String),
    Prompt(String),
}

impl Question {
    pub(super) fn new(working: Working, mode: Mode) -> Self {
        Self {
            working,
            parts: mode.parts(&working),
            grades: Vec::new(),
            first_try: None,
            hints: 0,
            shows_hint: false,
        }
    }

    pub(crate) fn current(&self) -> Option<Part> {
        self.parts.get(self.grades.len()).copied()
    }

    pub(crate) fn is_graded(&self) -> bool {
        self.current().is_none()
    }

    /// Only first tries count.
    pub(crate) fn is_missed(&self) -> bool {
        self.grades.iter().any(|&grade| grade != Grade::Right)
    }

    /// Grades the typed text. Text that is no answer at all costs nothing.
    pub(super) fn submit(&mut self, text: &str, diagnosis: &mut Diagnosis) -> Result<(), &'static str> {
        let Some(part) = self.current() else { return Ok(()) };
        let given = part.read(text, &self.working)?;
        let (is_right, is_first) = (given == part.answer(&self.working), self.first_try.take().is_none());
        self.shows_hint = false;
        if is_first {
            diagnosis.record(part, &self.working, given);
        }
        if is_first && !is_right {
            self.first_try = Some((given, diagnosis.fitting(part, &self.working, given)));
            return Ok(());
        }
        self.grades.push(if is_first {
            Grade::Right
        } else if is_right {
            Grade::SecondTry
        } else {
            Grade::Wrong(given)
        });
        self.hints = 0;
        Ok(())
    }

    /// Returns whether there was a new hint to give.
    pub(super) fn take_hint(&mut self) -> bool {
        let is_new = self.current().is_some_and(|part| self.hints < part.hints(&self.working).len());
        (self.hints, self.shows_hint) = (self.hints + usize::from(is_new), true);
        is_new
    }

    pub(crate) fn remarks(&self) -> Vec<Remark> {
        let working = &self.working;
        match (self.current(), &self.first_try) {
            (Some(part), _) if self.shows_hint => part
                .hints(working)
                .into_iter()
                .nth(self.hints - 1)
                .map(|hint| Remark::Help(format!("Hint: {hint}")))
                .into_iter()
                .collect(),
            (Some(part), Some((given, slips))) => {
                let names: Vec<&str> = slips.iter().map(|slip| slip.name()).collect();
                let cause = if slips.is_empty() {
                    String::new()
                } else {
                    format!(" That would come from {}.", words::list(&names, "or"))
                };
                let fault = Remark::Fault(format!("Not {}.{} Try once more.", part.show(*given), cause));
                [fault]
                    .into_iter()
                    .chain(slips.first().map(|slip| Remark::Help(slip.advice().into())))
                    .collect()
            }
            (next, _) => {
                let correction = self
                    .grades
                    .iter()
                    .zip(&self.parts)
                    .next_back()
                    .filter(|(grade, _)| matches!(grade, Grade::Wrong(_)));
                let correction = correction.map(|(_, part)| Remark::Help(part.worked(working)));
                correction
                    .into_iter()
                    .chain([next.map_or_else(|| self.verdict(), |part| Remark::Prompt(part.prompt()))])
                    .collect()
            }
        }
    }

    fn verdict(&self) -> Remark {
        let missed: Vec<String> = self
            .parts
            .iter()
            .zip(&self.grades)
            .filter(|&(_, &grade)| grade != Grade::Right)
            .map(|(part, _)| part.name())
            .collect();
        let lesson = "Press e to see it worked in the Lesson.";
        match self.grades[..] {
            _ if missed.is_empty() => Remark::Praise("Right.".into()),
            [Grade::SecondTry] => Remark::Praise(format!("Right at the second try. {lesson}")),
            [_] => Remark::Fault(lesson.into()),
            _ if missed.len() > 3 => {
                Remark::Fault(format!("{} of the steps went wrong at first. {lesson}", missed.len()))
            }
            _ => Remark::Fault(format!(
                "All was right first time except {}. {lesson}",
                words::list(&missed, "and")
            )),
        }
    }
}
