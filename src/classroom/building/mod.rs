//! The lessons that build a formula from one known day: their steps, and what each shows.

mod spans;
mod strips;
mod tables;

use std::cell::OnceCell;

use crate::engine::{Calendar, Date, DayName, Formula, Month, Partial, Reach, Role, Year, YearMonth};
use crate::notation::words;
pub(crate) use strips::{Strip, StripRow, Tone};

#[derive(Clone, Debug)]
pub(crate) struct Build {
    /// The formula's first term, then its first two, and so on. Each is measured when it is first shown.
    partials: Vec<(Partial, OnceCell<Reach>)>,
    steps: Vec<BuildStep>,
    /// The year that was asked for, which for dw gives way if it is a leap year.
    asked: Year,
}

/// A number is an index into the partial formulas.
#[derive(Clone, Copy, Debug)]
enum BuildStep {
    Known,
    /// What the next term must count.
    Count(usize),
    /// The fraction that counts it.
    Fraction(usize),
    /// The nudged year as one fraction, and a quarter of it.
    Tenths(usize),
    /// That quarter with y added.
    Fortieths(usize),
    Term(usize),
    Failure(usize),
    ChristmasAgain,
    Conclusion,
}

/// What one step shows and says.
pub(crate) struct Scene<'a> {
    pub picture: Picture<'a>,
    pub text: String,
    pub question: Option<String>,
}

pub(crate) enum Picture<'a> {
    KnownDay,
    /// The formula so far, and where it is right.
    Span {
        partial: &'a Partial,
        reach: Reach,
        added: Option<Role>,
        /// Where it failed before that term was added.
        mended: Option<YearMonth>,
        failure: Option<YearMonth>,
    },
    Strip(Strip),
    /// A heading, and rows in the colour of their terms.
    Table([String; 3], Vec<(Role, [String; 3])>),
}

impl Build {
    pub(crate) fn new(formula: Formula, calendar: Calendar, year: Year) -> Self {
        let partials = Partial::each(formula, known_day(formula, calendar, year));
        let mut steps = vec![BuildStep::Known];
        for (index, partial) in partials.iter().enumerate() {
            if formula == Formula::Dw {
                steps.extend(lead_in(partial.newest, index));
            }
            steps.push(BuildStep::Term(index));
            if index + 1 < partials.len() {
                steps.push(BuildStep::Failure(index));
            }
        }
        if formula == Formula::Dw {
            steps.push(BuildStep::ChristmasAgain);
        }
        steps.push(BuildStep::Conclusion);
        let partials = partials.into_iter().map(|partial| (partial, OnceCell::new())).collect();
        Self { partials, steps, asked: year }
    }

    pub(crate) fn steps(&self) -> usize {
        self.steps.len()
    }

    pub(crate) fn formula(&self) -> Formula {
        self.partial(0).formula
    }

    pub(crate) fn known(&self) -> Date {
        self.partial(0).known
    }

    pub(crate) fn scene(&self, step: usize) -> Scene<'_> {
        match self.steps[step] {
            BuildStep::Known => self.opening(),
            BuildStep::Count(index) => self.counter(index).count(),
            BuildStep::Fraction(index) => self.counter(index).fraction(),
            BuildStep::Tenths(index) => tables::tenths(self.leap_february(index)),
            BuildStep::Fortieths(index) => tables::fortieths(self.leap_february(index)),
            BuildStep::Term(index) => self.new_term(index),
            BuildStep::Failure(index) => self.first_failure(index),
            BuildStep::ChristmasAgain => tables::christmas_again(self.known()),
            BuildStep::Conclusion => self.conclusion(),
        }
    }

    fn partial(&self, index: usize) -> &Partial {
        let (partial, _) = &self.partials[index];
        partial
    }

    fn reach(&self, index: usize) -> Reach {
        let (partial, reach) = &self.partials[index];
        *reach.get_or_init(|| partial.reach())
    }

    fn opening(&self) -> Scene<'_> {
        let (known, weekday) = (self.known(), self.known().weekday());
        let mut text = format!(
            "We know one fact: in the {} calendar, {}{} is a {weekday}. Numbering the days from 0 for \
             Saturday, that is {}.",
            known.calendar(),
            self.named(known.name()),
            words::y_if_bc(known.year()),
            weekday.remainder()
        );
        if known.year() != self.asked {
            text += &format!(" ({} is a leap year, and a common year is the simpler start.)", self.asked);
        }
        let goal = if self.formula() == Formula::Dw { "day" } else { "Christmas" };
        let question = format!("Can we find every other {goal} from that?");
        Scene { picture: Picture::KnownDay, text, question: Some(question) }
    }

    /// The strips for a term, in a year where it makes a difference.
    fn counter(&self, index: usize) -> strips::Counter {
        let role = self.partial(index).newest;
        let year = match role {
            Role::YearsAndLeapDays | Role::Centuries | Role::FourthCenturies => self.failure(index - 1).year,
            _ => self.known().year(),
        };
        strips::Counter::new(role, self.known().calendar(), year)
    }

    /// The February whose leap day the term at `index` brings in.
    fn leap_february(&self, index: usize) -> Date {
        Date::nearest(self.known().calendar(), DayName::new(self.failure(index - 1).year, Month::February, 1))
    }

    fn named(&self, name: DayName) -> String {
        words::subject(&self.formula().work(Date::nearest(self.known().calendar(), name)))
    }
}

/// dw starts from 1 July of a common year, because from there every term mends a failure.
fn known_day(formula: Formula, calendar: Calendar, year: Year) -> Date {
    let is_avoided = formula == Formula::Dw && calendar.is_leap(year);
    let year = Year::nearest(year.get() - i64::from(is_avoided));
    Date::nearest(calendar, formula.subject(DayName::new(year, Month::July, 1)))
}

/// The steps that explain one of dw's terms before it is added.
fn lead_in(role: Role, index: usize) -> Vec<BuildStep> {
    let (count, fraction) = (BuildStep::Count(index), BuildStep::Fraction(index));
    match role {
        Role::Months | Role::ShortMonths | Role::February => vec![count, fraction],
        Role::YearsAndLeapDays => {
            vec![count, fraction, BuildStep::Tenths(index), BuildStep::Fortieths(index)]
        }
        Role::Centuries | Role::FourthCenturies => vec![fraction],
        Role::Day | Role::Constant | Role::Years | Role::LeapDays => Vec::new(),
    }
}
