//! The lesson that works a formula for one date: its steps, and what is said at each.

use super::MOD_MEANING;
use crate::engine::{Formula, Role, WorkedTerm, Working};
use crate::notation::{Form, decimal, number, operand, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum WorkedStep {
    Formula,
    Values,
    /// Why ny has `y−1` where cd has `y`.
    LastYear,
    Substitution,
    Quotients,
    Floors,
    /// Asks the class what a term is for. Once is enough to set them wondering about the rest.
    AskFirstTerm,
    /// Says what the term at this index is for.
    TellTerm(usize),
    Sum,
    Division,
    Answer,
}

impl WorkedStep {
    /// Leaves out any step that would have nothing to ask or to say.
    pub(crate) fn all(working: &Working) -> Vec<Self> {
        let mut steps = vec![Self::Formula];
        if values(working).is_some() {
            steps.push(Self::Values);
        }
        if working.formula() == Formula::Ny {
            steps.push(Self::LastYear);
        }
        steps.extend([Self::Substitution, Self::Quotients, Self::Floors]);
        steps.push(Self::AskFirstTerm);
        steps.extend((0..working.terms().len()).map(Self::TellTerm));
        steps.extend([Self::Sum, Self::Division, Self::Answer]);
        steps
    }

    /// The term that the step is about, if it is about one.
    pub(crate) fn term(self, working: &Working) -> Option<WorkedTerm> {
        match self {
            Self::LastYear => working.terms().find(|term| term.role() == Role::LeapDays),
            Self::AskFirstTerm => working.terms().next(),
            Self::TellTerm(index) => working.terms().nth(index),
            _ => None,
        }
    }

    /// Only the last names a weekday: until then the class is still guessing.
    pub(crate) fn caption(self, working: &Working) -> String {
        let is_dw = working.formula() == Formula::Dw;
        let terms: Vec<WorkedTerm> = working.terms().collect();
        match self {
            Self::Formula => {
                let needs = if is_dw { "the year, month and day" } else { "only the year" };
                format!(
                    "It needs {needs}, and no leap-year test. The inner brackets round down. {MOD_MEANING}"
                )
            }
            Self::Values => values(working).unwrap_or_default(),
            Self::LastYear => {
                "Where the Christmas formula divides y, this one divides y−1. On 1 January, this \
                 year's leap day, if it has one, has not yet come. So leap days count only to last year."
                    .into()
            }
            Self::Substitution if is_dw => "Put the numbers in place of the letters.".into(),
            Self::Substitution => "Put the year in place of y.".into(),
            Self::Quotients if terms.iter().any(|term| quotient(term).contains('…')) => {
                "Do each division. Dots mean that more digits follow.".into()
            }
            Self::Quotients => "Do each division.".into(),
            Self::Floors => floors(&terms),
            Self::AskFirstTerm => format!("What is {} there for?", terms[0].text(Form::Original)),
            Self::TellTerm(index) => terms[index].meaning(),
            Self::Sum => format!("Add them up, then find the remainder. {}", by_calculator(working.sum())),
            Self::Division => {
                "Whole weeks change nothing, so only the remainder counts. Which day is it?".into()
            }
            Self::Answer => format!("{} is a {}.", words::subject_and_calendar(working), working.weekday()),
        }
    }
}

fn quotient(term: &WorkedTerm) -> String {
    term.text(Form::QUOTIENTS).body.to_string()
}

/// What the letters stand for, unless the only one is the year as it is written.
fn values(working: &Working) -> Option<String> {
    let letters = (working.formula() == Formula::Dw)
        .then(|| "y is the year, m the month counting January as 1, and d the day.".to_owned());
    let year = working.date().year();
    let through_zero = match year.get() {
        1.. => None,
        0 => Some("y counts the years through zero, and 1 BC is 0.".into()),
        y => Some(format!("y counts the years through zero: 1 BC is 0, so {year} is {}.", number(y))),
    };
    letters.into_iter().chain(through_zero).reduce(|first, second| format!("{first} {second}"))
}

fn floors(terms: &[WorkedTerm]) -> String {
    let is_negative_fraction =
        |term: &&WorkedTerm| term.quotient().is_some_and(|(top, bottom)| top % bottom < 0);
    match terms.iter().find(is_negative_fraction) {
        Some(term) => format!(
            "Round each quotient down to a whole number. Below zero, down is away from zero: {} is {}.",
            quotient(term),
            number(term.term.floor(term.name))
        ),
        None => "Round each quotient down to a whole number, however near the next one it is.".into(),
    }
}

/// How to find what a large number leaves after dividing by 7.
pub(super) fn by_calculator(sum: i64) -> String {
    let (weeks, quotient) = (sum.div_euclid(7), decimal(sum, 7, 2));
    let rounded =
        if sum % 7 == 0 { "exactly".into() } else { format!("which rounds down to {}", number(weeks)) };
    let (sum, weeks) = (number(sum), operand(weeks));
    format!("On a calculator, {sum} / 7 is {quotient}, {rounded}; what is left is {sum} − 7 × {weeks}.")
}
