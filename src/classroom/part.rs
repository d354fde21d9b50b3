//! One thing to fill in: its answer, its hints, and how typed text is read for it.

use super::slips::Slip;
use crate::engine::{Role, Weekday, WorkedTerm, Working};
use crate::notation::{Form, number, operand, words};
use crate::parse;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Weekday,
    TermByTerm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Term(WorkedTerm),
    Sum,
    Remainder,
    /// The day that the remainder stands for.
    Weekday,
    /// The weekday, when none of the working is asked for.
    WholeWorking,
}

impl Mode {
    pub(super) fn parts(self, working: &Working) -> Vec<Part> {
        match self {
            Self::Weekday => vec![Part::WholeWorking],
            Self::TermByTerm => {
                working.terms().map(Part::Term).chain([Part::Sum, Part::Remainder, Part::Weekday]).collect()
            }
        }
    }
}

impl Part {
    /// A term is given without the sign that is printed in front of it, and a weekday as its remainder.
    pub(crate) fn answer(self, working: &Working) -> i64 {
        match self {
            Self::Term(term) => term.value() * term.term.factor.signum(),
            Self::Sum => working.sum(),
            Self::Remainder | Self::Weekday | Self::WholeWorking => working.remainder().into(),
        }
    }

    pub(crate) fn show(self, value: i64) -> String {
        match (self, value) {
            (Self::Weekday | Self::WholeWorking, 0..=6) => Weekday::from_sum(value).to_string(),
            _ => number(value),
        }
    }

    pub(crate) fn label(self) -> String {
        match self {
            Self::Term(term) => term.text(Form::Original).unsigned(),
            Self::Sum => "sum".into(),
            Self::Remainder => "sum mod 7".into(),
            Self::Weekday | Self::WholeWorking => "weekday".into(),
        }
    }

    /// Its name in a sentence.
    pub(crate) fn name(self) -> String {
        match self {
            Self::Term(term) if term.role() == Role::Constant => "the constant".into(),
            Self::Term(_) => self.label(),
            Self::Remainder => "the remainder".into(),
            _ => format!("the {}", self.label()),
        }
    }

    pub(crate) fn prompt(self) -> String {
        match self {
            Self::Term(term) if term.role() == Role::Constant => "Copy the constant.".into(),
            Self::Term(_) => format!("Type the value of {}.", self.label()),
            Self::Sum => "Type the sum, minding the signs.".into(),
            Self::Remainder => "Type the remainder after dividing the sum by 7.".into(),
            Self::Weekday => "Type the name of the day that the remainder stands for.".into(),
            Self::WholeWorking => "Type the weekday, or its number.".into(),
        }
    }

    /// The part worked out, as a correction.
    pub(crate) fn worked(self, working: &Working) -> String {
        match self {
            Self::Term(term) => {
                let forms = [Form::Original, Form::Substituted, Form::QUOTIENTS]
                    .map(|form| term.text(form).unsigned());
                let mut forms: Vec<String> =
                    forms.into_iter().chain([number(self.answer(working))]).collect();
                forms.dedup();
                forms.join(" = ")
            }
            Self::Sum => {
                format!("{} = {}", words::sum_of_terms(working.terms(), Form::Whole), number(working.sum()))
            }
            Self::Remainder => words::division(working.sum()),
            Self::WholeWorking => format!(
                "The sum, {}, leaves {} after dividing by 7, which is {}.",
                number(working.sum()),
                working.remainder(),
                working.weekday()
            ),
            Self::Weekday => {
                format!("Counting from 0 for Saturday, {} is {}.", working.remainder(), working.weekday())
            }
        }
    }

    /// Each goes a step further than the one before.
    pub(super) fn hints(self, working: &Working) -> Vec<String> {
        let (sum, terms) = (working.sum(), |form: Form| words::sum_of_terms(working.terms(), form));
        match self {
            Self::Term(term) if term.quotient().is_some() => vec![
                format!("With the numbers in, it is {}.", term.text(Form::Substituted).unsigned()),
                format!("That is {}; now round down.", term.text(Form::QUOTIENTS).unsigned()),
            ],
            Self::Term(term) if term.role() == Role::Constant => {
                vec!["It is the same for every date.".into()]
            }
            Self::Term(_) => vec![format!("Work out {} with {}.", self.label(), words::variables(working))],
            Self::Sum => vec![format!("Add up {}.", terms(Form::Whole))],
            Self::Remainder => vec![format!(
                "Take away 7 × {} = {}.",
                operand(sum.div_euclid(7)),
                number(7 * sum.div_euclid(7))
            )],
            Self::Weekday => vec!["Count on from 0 for Saturday, 1 for Sunday.".into()],
            Self::WholeWorking => vec![
                format!("( {} ) mod 7", terms(Form::Substituted)),
                format!("( {} ) mod 7", terms(Form::Whole)),
                format!("{} mod 7", number(sum)),
            ],
        }
    }

    /// The entry, in the form of [`Self::answer`], or why the text is no answer at all.
    pub(super) fn read(self, text: &str, working: &Working) -> Result<i64, &'static str> {
        let text = text.replace('−', "-").replace([' ', ','], "");
        let named = parse::weekday(&text).map(|weekday| weekday.remainder().into());
        match (self, text.parse::<i64>()) {
            (Self::Weekday, _) => named.ok_or("Type the day's name, like Fri."),
            // A quotient, or a first decimal of 7 or 8, is no remainder, but it is a slip worth naming.
            (Self::WholeWorking | Self::Remainder, Ok(value))
                if (0..=6).contains(&value)
                    || Slip::ALL.iter().any(|slip| slip.predict(self, working) == Some(value)) =>
            {
                Ok(value)
            }
            (Self::WholeWorking, _) => named.ok_or("Type a weekday, like Fri, or its remainder from 0 to 6."),
            (Self::Remainder, Ok(_)) => Err("A remainder after dividing by 7 is 0 to 6."),
            (_, Err(_)) => Err("Type a whole number."),
            // A subtracted term may be typed with its sign.
            (Self::Term(term), Ok(value))
                if term.term.factor < 0 && text.starts_with(['-', '+']) && value != self.answer(working) =>
            {
                Ok(value.saturating_neg())
            }
            (_, Ok(value)) => Ok(value),
        }
    }
}
