//! The steps of building dw that rewrite its year terms.

use super::strips::nudged_year_in_tenths;
use super::{Picture, Scene};
use crate::classroom::label;
use crate::engine::{Date, Formula, Role, WorkedTerm, Working, Year};
use crate::notation::words::{self, Wording};
use crate::notation::{Form, decimal, number, operand};

/// The first half of where 50/40 comes from, with the numbers for a day in February of a leap year.
pub(super) fn tenths(february: Date) -> Scene<'static> {
    let term = years_and_leap_days(february);
    let tenths = nudged_year_in_tenths(term.term, term.name);
    let rows = [
        ("the nudged year", "y + (m−3)/10", decimal(tenths, 10, 1)),
        ("in tenths", "(10y+m−3)/10", format!("{}/10", number(tenths))),
        ("a quarter of it", "(10y+m−3)/40", in_fortieths(tenths)),
    ];
    let text = "Write the nudged year as one fraction: y is 10y tenths, and the nudge is m−3 more. A quarter \
                of a tenth is a fortieth, so the leap days are 10y+m−3 fortieths.";
    let question = "We must still add y itself. How many fortieths is y?";
    Scene { picture: changes(february.year(), &rows), text: text.into(), question: Some(question.into()) }
}

/// The second half, for the same day.
pub(super) fn fortieths(february: Date) -> Scene<'static> {
    let (term, y) = (years_and_leap_days(february), february.year().get());
    let (tenths, together) = (nudged_year_in_tenths(term.term, term.name), term.term.numerator.at(term.name));
    let rows = [
        ("the leap days", "(10y+m−3)/40", in_fortieths(tenths)),
        ("y, in fortieths", "40y/40", in_fortieths(together - tenths)),
        ("the two together", "(50y+m−3)/40", in_fortieths(together)),
        (
            "rounded down",
            "⌊(50y+m−3)/40⌋",
            format!("{} = {} + {}", number(term.value()), number(y), operand(term.value() - y)),
        ),
    ];
    let text = "y is 40y fortieths. The years' 40y and the leap days' 10y make 50y: that is where 50/40 comes \
                from. Rounded down, the one term counts both.";
    Scene { picture: changes(february.year(), &rows), text: text.into(), question: None }
}

fn years_and_leap_days(date: Date) -> WorkedTerm {
    with_roles(&Formula::Dw.work(date), &[Role::YearsAndLeapDays])[0]
}

/// `20279/40 = 506.975`.
fn in_fortieths(count: i64) -> String {
    format!("{}/40 = {}", number(count), decimal(count, 40, 3))
}

/// One change a line: in words, in letters and in figures.
fn changes(year: Year, rows: &[(&str, &str, String)]) -> Picture<'static> {
    let heading = [String::new(), "in letters".into(), format!("February {}", words::year_and_y(year))];
    let row = |(words, letters, figures): &(&str, &str, String)| {
        (Role::YearsAndLeapDays, [(*words).into(), (*letters).into(), figures.clone()])
    };
    Picture::Table(heading, rows.iter().map(row).collect())
}

/// dw's year terms beside the Christmas formula's, each worked for the Christmas after the known day.
pub(super) fn christmas_again(known: Date) -> Scene<'static> {
    let cd = Formula::Cd.work(known);
    let dw = Formula::Dw.work(cd.date());
    let pairs: [(Role, &[Role]); 3] = [
        (Role::YearsAndLeapDays, &[Role::Years, Role::LeapDays]),
        (Role::Centuries, &[Role::Centuries]),
        (Role::FourthCenturies, &[Role::FourthCenturies]),
    ];
    let mut rows = Vec::new();
    for (role, in_cd) in pairs {
        let (left, right) = (with_roles(&dw, &[role]), with_roles(&cd, in_cd));
        if !left.is_empty() {
            rows.push((role, [label(role, Wording::Long).into(), worked(&left), worked(&right)]));
        }
    }
    let heading = [
        format!("Christmas {}", words::year_and_y(known.year())),
        "by dw".into(),
        "by the Christmas formula".into(),
    ];
    let text = "From March on, the nudge changes nothing, so dw counts the years just as the Christmas \
                formula does. In January and February only the leap days wait: y itself has already \
                stepped up.";
    Scene { picture: Picture::Table(heading, rows), text: text.into(), question: None }
}

fn with_roles(working: &Working, roles: &[Role]) -> Vec<WorkedTerm> {
    working.terms().filter(|term| roles.contains(&term.role())).collect()
}

/// `y + ⌊y/4⌋ = 2532`.
fn worked(terms: &[WorkedTerm]) -> String {
    let letters: Vec<String> = terms.iter().map(|term| term.text(Form::Original).to_string()).collect();
    format!("{} = {}", letters.join(" + "), number(terms.iter().map(WorkedTerm::value).sum()))
}
