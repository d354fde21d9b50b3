//! The doubt about the calendar of a whole search.

use super::reason::divided;
use super::{Doubt, Doubter, Mend, Reason};
use crate::engine::{Calendar, LocalCalendar, LocalDate, Reckoning};
use crate::parse::{Reader, Reading};

/// Enough to search past AD 200 to 300, when both calendars find the same days.
const MATCHES_COMPARED: usize = 1500;

impl Doubter {
    /// `search` runs the whole command with some reader, and gives `None` if that reader refuses it.
    pub(crate) fn doubt_about_search<Matches: Iterator<Item = LocalDate>>(
        &self,
        ends: [&Reading; 2],
        search: impl Fn(Reader) -> Option<Matches>,
    ) -> Option<Doubt> {
        let reason = self.about_search(ends)?;
        let calendar = if let Reason::DividedCountry(other, _) = reason { other } else { Calendar::Julian };
        let (mend, chosen) = (Mend::Calendar(calendar), self.reader.chosen.with(Reckoning::Pure(calendar)));
        let found: Vec<i64> = search(self.reader)?.take(MATCHES_COMPARED).map(LocalDate::jdn).collect();
        let others: Vec<LocalDate> =
            search(Reader { chosen, ..self.reader })?.take(MATCHES_COMPARED).collect();
        let other = others.iter().copied().find(|day| !found.contains(&day.jdn()));
        let doubt = Doubt { reason, mend, other, reading: *ends[0], asked: self.asked };
        (other.is_some() || others.len() < found.len()).then_some(doubt)
    }

    fn about_search(&self, [from, to]: [&Reading; 2]) -> Option<Reason> {
        let is_gregorian = |day: LocalDate| day.calendar() == LocalCalendar::Gregorian;
        let is_out_of_place = |end: &Reading| {
            !is_gregorian(end.day)
                && self.reader.chosen.reckoning().day(end.day.jdn()).is_ok_and(is_gregorian)
        };
        match self.reader.chosen.reckoning() {
            Reckoning::Pure(_) => None,
            _ if is_out_of_place(from) || is_out_of_place(to) => Some(Reason::OldStyleSpan),
            Reckoning::Local(reform) => divided(reform, from.day.name(), to.last_day().name()),
            Reckoning::Historical => None,
        }
    }
}
