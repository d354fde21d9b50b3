//! The strips that explain dw's terms: a count for each month, over a fraction that rounds down to it.
//!
//! The counts come from the calendar and the fractions from the formula, so each checks the other.

use super::{Picture, Scene};
use crate::engine::{Calendar, DayName, Formula, Month, Role, Term, Year};
use crate::notation::{decimal, number, words};

pub(crate) struct Strip {
    pub heading: String,
    /// The term that it explains.
    pub role: Role,
    pub rows: Vec<StripRow>,
}

impl Strip {
    /// Whether an attempt misses the count in the month at this index.
    pub(crate) fn is_missed(&self, month: usize) -> bool {
        let cell = |tone: Tone| self.rows.iter().find(|row| row.tone == tone).map(|row| &row.cells[month]);
        cell(Tone::Attempt).is_some_and(|attempt| Some(attempt) != cell(Tone::Counted))
    }
}

pub(crate) struct StripRow {
    pub label: &'static str,
    pub tone: Tone,
    /// From January to December.
    pub cells: [String; 12],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    /// Given, or on the way to a result.
    Plain,
    /// What must be counted.
    Counted,
    /// A first try at that count, which is not always right.
    Attempt,
    /// The formula's answer to that count.
    Result,
}

/// `10y + m−3`: what is left of the numerator of `term`, `(50y+m−3)/40`, without its whole years.
pub(super) const fn nudged_year_in_tenths(term: Term, name: DayName) -> i64 {
    term.numerator.at(name) - term.divisor * name.year.get()
}

/// One of dw's terms, through one year.
pub(super) struct Counter {
    term: Term,
    calendar: Calendar,
    year: Year,
}

impl Counter {
    pub(super) fn new(role: Role, calendar: Calendar, year: Year) -> Self {
        let term = Formula::Dw.terms(calendar).iter().find(|term| term.role == role);
        Self { term: *term.expect("the role is one of dw's"), calendar, year }
    }

    /// The step that shows what must be counted.
    pub(super) fn count(&self) -> Scene<'static> {
        let mut rows = self.counted_rows();
        let (text, question) = match self.term.role {
            Role::Months => (
                "A month moves the weekday on by the days that it has over four weeks.".into(),
                "Which number comes most often?",
            ),
            Role::ShortMonths => (
                "We took every month as 31 days, so a day must come off for each short month that has \
                 passed. The count climbs like a staircase."
                    .into(),
                "Can one fraction of m climb the same steps?",
            ),
            Role::February => (
                "A 28-day February is 2 days shorter still than the other short months. So 2 more must \
                 come off, once it has passed. Tenths can count that, since 10 to 19 of them round down to 1."
                    .into(),
                "What can be added to m so that it reaches 10 in March?",
            ),
            _ => {
                let fourths = self.year.get().div_euclid(4);
                rows.push(self.row("y/4, rounded down", Tone::Attempt, |_| number(fourths)));
                let text = format!(
                    "Every fourth year adds a leap day, so try y/4, as for Christmas. But y/4 steps up in \
                     January, before the leap day has come. The two lit months are 1 too high.{}",
                    self.why_negative()
                );
                (text, "How can we hold the step back until March?")
            }
        };
        Scene { picture: self.strip(rows), text, question: Some(question.into()) }
    }

    /// The step that lays the fraction under the count.
    pub(super) fn fraction(&self) -> Scene<'static> {
        let (working, text) = match self.term.role {
            Role::Months => self.months(),
            Role::ShortMonths => self.short_months(),
            Role::February => self.february(),
            Role::Centuries => self.centuries(),
            Role::FourthCenturies => self.fourth_centuries(),
            _ => self.leap_days(),
        };
        let rows = self.counted_rows().into_iter().chain(working).collect();
        Scene { picture: self.strip(rows), text, question: None }
    }

    fn months(&self) -> (Vec<StripRow>, String) {
        let text = "Most months have 3 days over. Take them all as 31 days for now, and each month adds 3. \
                    With m for the month's number, that is 3m.";
        (vec![self.month_numbers(), self.divided("3m", 1, 0)], text.into())
    }

    fn short_months(&self) -> (Vec<StripRow>, String) {
        let text = "From March to October the count climbs 3 steps in 7 months, so try a slope of 3/7. \
                    Rounded down, it lands on every step. This 7 is not the week's: it is just the slope \
                    that fits.";
        let fraction = self.divided("3m/7", self.term.divisor, 1);
        (vec![self.month_numbers(), fraction, self.rounded()], text.into())
    }

    fn february(&self) -> (Vec<StripRow>, String) {
        let text = "m+7 reaches 10 in March, and is still under 20 in December. So its tenth rounds down \
                    to 0 before March, and to 1 from March on.";
        let fraction = self.divided("(m+7)/10", self.term.divisor, 1);
        (vec![self.divided("m+7", 1, 0), fraction, self.rounded()], text.into())
    }

    /// The term less its `y`, which leaves the leap days.
    fn leap_days(&self) -> (Vec<StripRow>, String) {
        let text = "Before dividing by 4, nudge the year by (m−3)/10. The nudge is below 0 only in January \
                    and February, so it pulls just those two under the whole number. The step now comes \
                    in March. Tenths are only a choice: any such nudge under 1 would do.";
        let (y, divisor) = (self.year.get(), self.term.divisor);
        let tenths = |name: DayName| nudged_year_in_tenths(self.term, name);
        let rows = vec![
            self.row("y + (m−3)/10", Tone::Plain, |name| decimal(tenths(name), 10, 1)),
            self.row("÷ 4", Tone::Plain, |name| decimal(tenths(name), divisor, 3)),
            self.row("rounded down", Tone::Result, |name| number(self.term.floor(name) - y)),
        ];
        (rows, text.into())
    }

    fn centuries(&self) -> (Vec<StripRow>, String) {
        let text = format!(
            "Most century years have no leap day, and that too must wait for March. Any nudge under 1 would \
             do, and one in twelfths lets us count in months. A century is 1200 months.{}",
            self.why_negative()
        );
        let rows = vec![
            self.divided("y + (m−3)/12", 12, 1),
            self.divided("in months, 12y+m−3", 1, 0),
            self.divided("÷ 1200", self.term.divisor, 3),
            self.rounded(),
        ];
        (rows, text)
    }

    fn fourth_centuries(&self) -> (Vec<StripRow>, String) {
        let text = "Every 400th year keeps its leap day. Count the months as before: 400 years are 4800 of \
                    them, so dividing by 4800 steps up just as that leap day passes.";
        let fraction = self.divided("÷ 4800", self.term.divisor, 3);
        (vec![self.divided("in months, 12y+m−3", 1, 0), fraction, self.rounded()], text.into())
    }

    /// What the calendar says, with no formula.
    fn counted_rows(&self) -> Vec<StripRow> {
        let length = |month: Month| self.calendar.month_length(self.year, month);
        let lengths = self.row("days in the month", Tone::Plain, |name| length(name.month).to_string());
        let months_passed = |label: &'static str, counts: &dyn Fn(Month) -> bool| {
            self.row(label, Tone::Counted, |name| {
                Month::ALL
                    .into_iter()
                    .filter(|&month| month < name.month && counts(month))
                    .count()
                    .to_string()
            })
        };
        // A year counts once its February is over.
        let years_passed = |label: &'static str, every: i64| {
            self.row(label, Tone::Counted, |name| {
                number((name.year.get() - i64::from(name.month < Month::March)).div_euclid(every))
            })
        };
        let count = match self.term.role {
            Role::Months => {
                self.row("over four weeks", Tone::Plain, |name| (length(name.month) - 28).to_string())
            }
            Role::ShortMonths => months_passed("short ones passed", &|month| length(month) < 31),
            Role::February => months_passed("February passed", &|month| month == Month::February),
            Role::Centuries => years_passed("centuries passed", 100),
            Role::FourthCenturies => years_passed("400th years passed", 400),
            _ => years_passed("leap days, 1 in 4", 4),
        };
        vec![lengths, count]
    }

    fn why_negative(&self) -> &'static str {
        if self.year.get() < 1 { " Before AD 1, the count runs below 0." } else { "" }
    }

    fn month_numbers(&self) -> StripRow {
        self.row("m", Tone::Plain, |name| name.month.number().to_string())
    }

    /// The term's numerator over `divisor`, cut after so many decimal places.
    fn divided(&self, label: &'static str, divisor: i64, places: usize) -> StripRow {
        self.row(label, Tone::Plain, |name| decimal(self.term.numerator.at(name), divisor, places))
    }

    fn rounded(&self) -> StripRow {
        self.row("rounded down", Tone::Result, |name| number(self.term.floor(name)))
    }

    fn row(&self, label: &'static str, tone: Tone, cell: impl Fn(DayName) -> String) -> StripRow {
        StripRow { label, tone, cells: Month::ALL.map(|month| cell(DayName::new(self.year, month, 1))) }
    }

    fn strip(&self, rows: Vec<StripRow>) -> Picture<'static> {
        Picture::Strip(Strip { heading: words::year_and_y(self.year), role: self.term.role, rows })
    }
}
