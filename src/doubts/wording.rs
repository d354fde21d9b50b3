//! A doubt in words: when the other day is the one meant, which day that is, and what to type.

use std::fmt;

use super::{Asked, Doubt, Mend, Reason};
use crate::engine::{Date, DayName, LocalCalendar, LocalDate};

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_search = matches!(self.mend, Mend::Calendar(_));
        let condition = self.reason.condition(match self.asked {
            _ if is_search => "the pattern",
            // In the prompt, "that" would seem to mean the converted date on the line above.
            Asked::Screen | Asked::Lesson => "your date",
            _ => "that",
        });
        let outcome = match self.other {
            Some(day) if is_search => format!("finds {}", self.name_of(day)),
            Some(day) => format!("is {}", self.name_of(day)),
            None if is_search => "finds fewer days".into(),
            None => "covers other days".into(),
        };
        let purpose = if self.other.is_some() { " for that day" } else { "" };
        write!(f, "{condition} it {outcome}; {}", self.advice(purpose))
    }
}

impl Reason {
    /// Opens the sentence. `subject` is what may be in another calendar.
    pub(crate) fn condition(self, subject: &str) -> String {
        match self {
            Self::IsoDate => format!("{subject} was read as Julian; as an ISO 8601 date"),
            Self::BeforeBritainChanged => format!("if {subject} is Julian, as in Britain until 1752,"),
            Self::BeforeRussiaChanged => format!("if {subject} is Julian, as in Russia until 1918,"),
            Self::BesideOldStyle => format!("if {subject} is Julian, like the date beside it,"),
            Self::OldStyleSpan => format!("if {subject} is Julian, as the span suggests,"),
            Self::DividedCountry(calendar, parts) => format!("if {subject} is {calendar}, as {parts},"),
            Self::NewStyleSource => "if the source is New Style, as many books are,".into(),
            Self::BorrowedPlace(reform) => {
                format!("if {subject} is Gregorian, and not as in {},", reform.place_name())
            }
            Self::YearFromLadyDay => "if the year began on 25 March, as in England,".into(),
            Self::YearFromEaster => "if the year began at Easter, as in France,".into(),
            Self::YearFromJanuary => "if New Style means only that the year began in January,".into(),
            Self::SharedYear(_) => "if the year is that of the first date,".into(),
        }
    }
}

impl Doubt {
    /// Just `a Tuesday`, if the answer was another weekday and the user has the date in front of them. Otherwise
    /// the date is given too.
    fn name_of(&self, day: LocalDate) -> String {
        let (answer, weekday) = (self.reading.day, day.weekday());
        let date = match (self.reading.feast.is_some(), day.calendar()) {
            (true, LocalCalendar::Gregorian) => unmistakable(day.name()),
            (true, calendar) => format!("{} {calendar}", unmistakable(day.name())),
            (false, calendar) => format!("{} {calendar}", day.name().in_words()),
        };
        let is_date_plain = match self.mend {
            Mend::Rewrite(_) => !self.reading.is_shifted() && !matches!(self.asked, Asked::Working(_)),
            Mend::Calendar(_) => false,
            Mend::AddMark(..) => day.name() == answer.name(),
        };
        let name = if is_date_plain && self.reading.feast.is_none() && weekday != answer.weekday() {
            format!("a {weekday}")
        } else {
            format!("{weekday} {date}")
        };
        match (self.asked, day.date().convert(day.date().calendar().other())) {
            (Asked::Lesson | Asked::Easter, _) => date,
            (Asked::Conversion, Ok(twin)) => format!("{name} ({})", with_calendar(twin)),
            _ => name,
        }
    }

    /// What to type. `purpose` follows a change to the date.
    pub(crate) fn advice(&self, purpose: &str) -> String {
        match &self.mend {
            Mend::AddMark(mark, _) => format!("add {mark}{purpose}"),
            Mend::Rewrite(date) => format!("write {date}{purpose}"),
            Mend::Calendar(calendar) => format!("give -c {}", calendar.name().to_lowercase()),
        }
    }
}

fn with_calendar(date: Date) -> String {
    format!("{} {}", unmistakable(date.name()), date.calendar())
}

/// ISO 8601, except before AD 1, where its year is not the number that people use.
fn unmistakable(name: DayName) -> String {
    if name.year.get() < 1 { name.in_words() } else { name.to_string() }
}
