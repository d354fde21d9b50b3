//! What to look for: `friday 13`, `29 feb sunday`, `christmas on a monday`.

use super::phrase::{Phrase, Subject};
use super::vocabulary::Part;
use super::{ReadError, Reader, grammar};
use crate::engine::{Month, Pattern};

impl Reader {
    pub(crate) fn pattern(&self, text: &str) -> Result<Pattern, ReadError> {
        let mut phrase = Phrase::default();
        grammar::read(text, &mut phrase)?;
        let (month, day) = match (phrase.subject, phrase.fields()) {
            _ if phrase.style.is_some() || phrase.era.is_some() || phrase.time.is_some() => {
                return Err(ReadError::BadPattern);
            }
            (Some(Subject::Feast(month, day)), []) => (Some(month), day),
            (None, [day]) if day.can_be(Part::Day) => (None, day.number.value as u8),
            (None, [month, day] | [day, month])
                if month.part == Some(Part::Month) && day.can_be(Part::Day) =>
            {
                (Some(Month::new(month.number.value as u8)?), day.number.value as u8)
            }
            _ => return Err(ReadError::BadPattern),
        };
        let pattern = Pattern { weekday: phrase.weekday, month, day };
        if pattern.can_match(self.reckoning()) { Ok(pattern) } else { Err(ReadError::NeverMatches(pattern)) }
    }
}
