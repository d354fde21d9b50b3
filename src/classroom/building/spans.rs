//! The steps that show how far a formula is right: a new term, its first failure, and the finish.

use super::{Build, Picture, Scene};
use crate::classroom::MOD_MEANING;
use crate::classroom::worked::by_calculator;
use crate::engine::{DayName, Formula, Month, Partial, Reach, Role, Weekday, WorkedTerm, YearMonth};
use crate::notation::{Form, decimal, number, words};

impl Build {
    /// `from 1900 to 2099`.
    pub(crate) fn span_in_words(&self, reach: Reach) -> String {
        if reach.is_endless() {
            return "for ever".into();
        }
        let Reach { first, last, .. } = reach;
        match (self.formula(), first == last) {
            (Formula::Dw, true) => format!("all through {first}"),
            (Formula::Dw, false) => {
                format!("from {} to {}", first.day(1).in_words(), self.last_day(last).in_words())
            }
            (_, true) => format!("in {} only", first.year),
            (_, false) => format!("from {} to {}", first.year, last.year),
        }
    }

    /// The end of the span that the next term mends, and by preference the later.
    pub(super) fn failure(&self, index: usize) -> YearMonth {
        let Reach { fails_before, fails_after, .. } = self.reach(index);
        let mut ends = fails_after.into_iter().chain(fails_before);
        ends.find(|&month| self.reach(index + 1).contains(month)).expect("every term mends a failure")
    }

    /// The known day worked by a partial formula, on one line, from the fullest wording down.
    pub(crate) fn sum_in_words(&self, partial: &Partial) -> [String; 4] {
        let (known, sum) = (self.known(), partial.sum());
        let (weekday, terms) = (Weekday::from_sum(sum), partial.terms());
        let division = match terms.len() {
            1 => words::division(sum),
            _ => format!("{} = {}", words::sum_of_terms(terms, Form::Whole), words::division(sum)),
        };
        let day = words::short_date(known.name());
        [
            format!("{day}: {division}, and {} is {weekday}", weekday.remainder()),
            format!("{day}: {division}, {weekday}"),
            format!("{division}, {weekday}"),
            format!("{}, {}", words::division(sum), weekday.short_name()),
        ]
    }

    pub(super) fn new_term(&self, index: usize) -> Scene<'_> {
        let (partial, reach) = (self.partial(index), self.reach(index));
        let mut sentences = vec![idea(self.formula(), partial.newest).to_owned()];
        if index == 0 {
            sentences.push(MOD_MEANING.into());
            // A year is too large to divide in one's head, and a day of the month is not.
            if partial.newest == Role::Years {
                sentences.push(by_calculator(partial.sum() - partial.constant));
            }
            sentences.push(first_constant(partial));
        } else {
            let before = self.partial(index - 1);
            if first_fraction(before).is_none() {
                sentences.extend(first_fraction(partial).map(rounding));
            }
            sentences.push(format!("That mends {}.", self.named(self.nearest_day(self.failure(index - 1)))));
            let mut ends = reach.fails_before.into_iter().chain(reach.fails_after);
            if let Some(lost) = ends.find(|&month| self.reach(index - 1).contains(month)) {
                let day = self.named(self.nearest_day(lost));
                sentences.push(format!("It spoils {day}, which a later term puts right."));
            }
            if partial.constant != before.constant {
                sentences.push(format!("To keep our day right, the constant becomes {}.", partial.constant));
            }
        }
        let mended = index.checked_sub(1).map(|before| self.failure(before));
        let picture = Picture::Span { partial, reach, added: Some(partial.newest), mended, failure: None };
        Scene { picture, text: sentences.join(" "), question: None }
    }

    pub(super) fn first_failure(&self, index: usize) -> Scene<'_> {
        let (partial, reach, month) = (self.partial(index), self.reach(index), self.failure(index));
        let name = self.nearest_day(month);
        let (way, earlier, later) = if month > reach.last {
            ("Going on", reach.last, month)
        } else {
            ("Going back", month, reach.first)
        };
        let text = format!(
            "{way}, it first fails on {}. It says {}, but counting the days gives {}.",
            self.named(name),
            partial.says(name),
            partial.truth(name)
        );
        let question = match (self.formula(), earlier.month) {
            (Formula::Dw, Month::December) => "Why? How many days over whole weeks has a year?".into(),
            (Formula::Dw, _) => format!("Why? How many days has {earlier}{}?", words::y_if_bc(earlier.year)),
            _ => format!("Why? What is different about the year {}?", words::year_and_y(later.year)),
        };
        let picture = Picture::Span { partial, reach, added: None, mended: None, failure: Some(month) };
        Scene { picture, text, question: Some(question) }
    }

    pub(super) fn conclusion(&self) -> Scene<'_> {
        let index = self.partials.len() - 1;
        let (partial, reach) = (self.partial(index), self.reach(index));
        let constant = match partial.constant {
            0 => "The constant has come to 0, and the paper has none".into(),
            constant => format!("The constant has come to {constant}, as in the paper"),
        };
        let text = format!(
            "It never fails in a cycle of {} years, and then calendar and formula both repeat. \
             {constant}: we have built Cariño's {} formula.",
            self.known().calendar().cycle_years(),
            self.formula()
        );
        Scene {
            picture: Picture::Span { partial, reach, added: None, mended: None, failure: None },
            text,
            question: None,
        }
    }

    /// The formula's day in this month that is nearest to the known one.
    fn nearest_day(&self, month: YearMonth) -> DayName {
        let is_earlier = month < self.known().name().year_month();
        self.formula().subject(if is_earlier { self.last_day(month) } else { month.day(1) })
    }

    fn last_day(&self, month: YearMonth) -> DayName {
        month.day(self.known().calendar().month_length(month.year, month.month))
    }
}

/// Where the constant beside the first term comes from.
fn first_constant(partial: &Partial) -> String {
    let (alone, wanted) = (partial.sum() - partial.constant, partial.sum().rem_euclid(7));
    let left = alone.rem_euclid(7);
    let fact = format!("Here {} leaves {left}", number(alone));
    match partial.constant {
        0 => format!("{fact}, which is just what our day needs."),
        constant => {
            let week = if wanted < left { " + 7" } else { "" };
            format!(
                "{fact} and our day needs {wanted}, so add a constant: {wanted}{week} − {left} = {constant}."
            )
        }
    }
}

fn first_fraction(partial: &Partial) -> Option<WorkedTerm> {
    partial.terms().into_iter().find(|term| term.quotient().is_some())
}

/// Shows what the brackets do, with the known day's own fraction unless that is whole. Then it takes the
/// next month's or year's.
fn rounding(WorkedTerm { term, name }: WorkedTerm) -> String {
    let (own, bottom) = (term.numerator.at(name), term.divisor);
    let (top, when) = match (own % bottom, term.numerator.m) {
        (0, 0) => (own + term.numerator.y, "a year on, "),
        (0, per_month) => (own + per_month, "a month on, "),
        _ => (own, ""),
    };
    let (quotient, floor) = (decimal(top, bottom, 2), number(top.div_euclid(bottom)));
    format!("The brackets round down: {when}{}/{bottom} is {quotient}, and counts as {floor}.", number(top))
}

/// What a term is added for. Most of dw's have just been explained on a strip.
const fn idea(formula: Formula, role: Role) -> &'static str {
    match (formula, role) {
        (_, Role::Day) => "Each day moves the weekday on by one, so try the day of the month, d.",
        (_, Role::Months) => "So add 3m, for months of 31 days.",
        (_, Role::ShortMonths) => "So take off 3m/7, for the short months.",
        (_, Role::February) => "So take off twice (m+7)/10, rounded down, for the shorter February.",
        (_, Role::YearsAndLeapDays) => {
            "So in place of y, add (50y+m−3)/40, for the years and their leap days."
        }
        (Formula::Dw, Role::Centuries) => "So take off (12y+m−3)/1200, for the centuries.",
        (Formula::Dw, Role::FourthCenturies) => "So add (12y+m−3)/4800, for every 400th year.",
        (_, Role::Years) => "365 days are 52 weeks and a day, so try adding one for each year, y.",
        (_, Role::LeapDays) => "Add a leap day for every fourth year: y/4.",
        (_, Role::Centuries) => "Most century years have no leap day, so take one off for each century.",
        (_, Role::FourthCenturies) => "Every 400th year keeps its leap day, so give those back.",
        (_, Role::Constant) => "A constant lines the count up with the real week.",
    }
}
