//! What to look for: `friday 13`, `last monday of may`, `michaelmas sunday`, `easter 25 march`.

use super::Reader;
use crate::engine::{DayRule, Pattern};
use crate::parse::phrase::Phrase;
use crate::parse::shapes::Subject;
use crate::parse::{Expected, ReadError};
use crate::text::fold;

impl Reader {
    pub(crate) fn pattern(&self, text: &str) -> Result<Pattern, ReadError> {
        let pattern = as_written(text)?;
        if pattern.can_match(self.chosen, self.origin) {
            Ok(pattern)
        } else {
            Err(ReadError::NeverMatches(pattern))
        }
    }
}

/// Whether the text has the form of a pattern, which need not ever match.
pub(crate) fn is_pattern(text: &str) -> bool {
    as_written(text).is_ok()
}

fn as_written(text: &str) -> Result<Pattern, ReadError> {
    if fold(text).split_whitespace().eq(["both", "easters"]) {
        return Ok(Pattern { rule: DayRule::BothEasters, month: None, weekday: None });
    }
    let mut phrase = Phrase::default();
    phrase.read(text, Expected::Pattern).map_err(ReadError::for_pattern)?;
    let Phrase { asides, fields, .. } = phrase;
    if asides.calendar.is_some() || asides.era.is_some() || asides.has_time || asides.distance.is_some() {
        return Err(ReadError::BadPattern);
    }
    let weekday = match *asides.weekdays {
        [] => None,
        [weekday] => Some(weekday),
        _ => return Err(ReadError::TwoWeekdays(asides.weekdays)),
    };
    let rule = match (fields.subject, fields.name.day) {
        (None, Some(day)) => DayRule::Numbered(day),
        (Some(Subject::Feast(feast)), day) if day.is_none() || feast.date().is_none() => {
            DayRule::Feast(feast, day)
        }
        (Some(Subject::NthWeekday(wanted)), _) if weekday.is_none() => DayRule::Counted(wanted),
        _ => return Err(ReadError::BadPattern),
    };
    Ok(Pattern { rule, month: fields.name.month, weekday })
}
