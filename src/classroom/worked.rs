//! The lesson that works a formula for one date: its stages, and what is said at each.

use super::MOD_MEANING;
use crate::engine::{Formula, WorkedTerm, Working};
use crate::notation::{Form, Fraction, decimal, number, operand, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    Formula,
    Values,
    Substitution,
    Quotients,
    Floors,
    /// The term at this place, first by itself and then with its reason.
    Term(usize, Turn),
    Sum,
    Division,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Turn {
    Asking,
    Telling,
}

impl Stage {
    pub(crate) fn all(working: &Working) -> Vec<Self> {
        let opening = [Self::Formula, Self::Values, Self::Substitution, Self::Quotients, Self::Floors];
        let terms = (0..working.terms().len())
            .flat_map(|place| [Turn::Asking, Turn::Telling].map(|turn| Self::Term(place, turn)));
        opening.into_iter().chain(terms).chain([Self::Sum, Self::Division, Self::Answer]).collect()
    }

    pub(crate) fn term(self, working: &Working) -> Option<WorkedTerm> {
        if let Self::Term(place, _) = self { working.terms().nth(place) } else { None }
    }

    /// Only the last names a weekday: until then the class is still guessing.
    pub(crate) fn caption(self, working: &Working) -> String {
        let (year, sum, is_dw) = (working.date().year(), working.sum(), working.formula() == Formula::Dw);
        let quotient = |term: &WorkedTerm| term.text(Form::QUOTIENTS).body.to_string();
        match (self, self.term(working)) {
            (Self::Term(_, Turn::Telling), Some(term)) => term.meaning(),
            (_, Some(term)) => format!("What is {} there for?", term.text(Form::Original)),
            (Self::Formula, _) => {
                let needs = if is_dw { "the year, month and day" } else { "only the year" };
                format!(
                    "It needs {needs}, and no leap-year test. The inner brackets round down. {MOD_MEANING}"
                )
            }
            (Self::Values, _) => {
                let letters = if is_dw {
                    "y is the year, m the month counting January as 1, and d the day."
                } else {
                    "y is the year."
                };
                match year.get() {
                    1.. => letters.into(),
                    0 => format!("{letters} Years are counted through zero, and 1 BC is 0."),
                    y => format!(
                        "{letters} Years are counted through zero: 1 BC is 0, so {year} is {}.",
                        number(y)
                    ),
                }
            }
            (Self::Substitution, _) => format!(
                "Put the {}.",
                if is_dw { "numbers in place of the letters" } else { "year in place of y" }
            ),
            (Self::Quotients, _) if working.terms().any(|term| quotient(&term).contains('…')) => {
                "Do each division. Dots mean that more digits follow.".into()
            }
            (Self::Quotients, _) => "Do each division.".into(),
            (Self::Floors, _) => {
                let is_below_zero =
                    |term: &WorkedTerm| term.quotient().is_some_and(|(top, bottom)| top % bottom < 0);
                match working.terms().find(is_below_zero) {
                    Some(term) => format!(
                        "Round each quotient down to a whole number. Below zero, down is away from zero: {} is {}.",
                        quotient(&term),
                        number(term.term.floor(term.name))
                    ),
                    None => {
                        "Round each quotient down to a whole number, however near the next one it is.".into()
                    }
                }
            }
            (Self::Sum, _) => {
                let (weeks, quotient) = (operand(sum.div_euclid(7)), decimal(sum, 7, 2));
                let rounded = if sum % 7 == 0 {
                    "exactly".into()
                } else {
                    format!("which rounds down to {}", number(sum.div_euclid(7)))
                };
                let sum = number(sum);
                format!(
                    "Add them up, then find the remainder. On a calculator, {sum} / 7 is {quotient}, {rounded}; what is left is {sum} − 7 × {weeks}."
                )
            }
            (Self::Division, _) => {
                "Whole weeks change nothing, so only the remainder counts. Which day is it?".into()
            }
            _ => format!("{} is a {}.", words::subject_and_calendar(working), working.weekday()),
        }
    }
}

/// The paper's shorthand, for a term that has one.
pub(crate) fn shorthand(term: WorkedTerm) -> Option<String> {
    let short = term.symbols();
    (short != term.text(Form::Original).to_string())
        .then(|| format!("The paper shortens this to {short}, where J = {}.", Fraction::j()))
}
