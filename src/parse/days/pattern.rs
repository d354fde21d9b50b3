//! What to look for: `friday 13`, `29 feb sunday`, `last monday of may`.

use super::Reader;
use crate::engine::{DayRule, Pattern};
use crate::parse::phrase::Phrase;
use crate::parse::shapes::Subject;
use crate::parse::{Expected, ReadError};

impl Reader {
    pub(crate) fn pattern(&self, text: &str) -> Result<Pattern, ReadError> {
        let mut phrase = Phrase::default();
        phrase.read(text, Expected::Pattern).map_err(ReadError::for_pattern)?;
        let Phrase { asides, fields, .. } = phrase;
        if asides.calendar.is_some() || asides.era.is_some() || asides.has_time || asides.distance.is_some() {
            return Err(ReadError::BadPattern);
        }
        let rule = match (fields.subject, fields.name.day, asides.weekdays) {
            (None, Some(day), []) => DayRule::Numbered(day, None),
            (None, Some(day), &[weekday]) => DayRule::Numbered(day, Some(weekday)),
            (None, Some(_), several) | (Some(Subject::OrthodoxChristmas), _, several @ [_, _, ..]) => {
                return Err(ReadError::TwoWeekdays(several));
            }
            (Some(Subject::OrthodoxChristmas), _, []) => DayRule::JulianChristmas(None),
            (Some(Subject::OrthodoxChristmas), _, &[weekday]) => DayRule::JulianChristmas(Some(weekday)),
            (Some(Subject::NthWeekday(wanted)), _, []) => DayRule::Counted(wanted),
            _ => return Err(ReadError::BadPattern),
        };
        let pattern = Pattern { month: fields.name.month, rule };
        if pattern.can_match(self.chosen.reckoning()) {
            Ok(pattern)
        } else {
            Err(ReadError::NeverMatches(pattern))
        }
    }
}
