//! Cutting a text into its date and the place that ends it: `14 July 1789` and `Paris, France`.
//!
//! The date is the longest beginning that has the form of one, and the rest has no digit. There is no list of
//! towns, so any words may be one, unless they are more likely a part of the date. A calendar that comes after the
//! place belongs to the date, so that "add O.S." is always good advice.

use super::phrase::Phrase;
use super::place::{self, Address};
use super::tokens::is_zone;
use super::words::{self, Era, Link, Meanings, Word};
use super::{Basis, Expected, ReadError, Reading};
use crate::engine::Place;
use crate::text::{fold, quote};

/// More words than any address has.
const MOST_WORDS: usize = 32;
/// Words that make a phrase about time, and not a town, as in `next year`.
const RELATIVE_WORDS: [&str; 4] = ["next", "this", "previous", "following"];
/// After one of these, a word such as `Julian` is part of a town's name.
const TITLES: [&str; 9] = ["st", "saint", "san", "sankt", "sant", "sao", "port", "fort", "mount"];
const WORDS_FOR_CALENDAR: [&str; 4] = ["calendar", "style", "reckoning", "dating"];

#[derive(Debug)]
pub(super) struct Placed {
    pub date: String,
    pub address: Address,
    /// The address as it was written.
    ending: String,
}

/// The place that a text ends with, even if its date does not exist there.
pub(crate) fn place_in(text: &str) -> Option<&'static Place> {
    Placed::new(text, Expected::Any)?.place().ok()
}

/// The place that a text ends with, as it was written.
pub(crate) fn address_in(text: &str, expected: Expected) -> Option<String> {
    Some(Placed::new(text, expected)?.ending)
}

/// The parts of a text's address that are no place that feria knows.
pub(crate) fn towns_in(text: &str, expected: Expected) -> Vec<String> {
    Placed::new(text, expected).map(|placed| placed.address.towns).unwrap_or_default()
}

impl Placed {
    /// `None` unless the text ends with a place, or has what may be a town after its date.
    pub(super) fn new(text: &str, expected: Expected) -> Option<Self> {
        let text = words::normalise(text);
        let cut = |text: &str| Self::cut_at_code(text).or_else(|| Self::cut(text, expected));
        let with_mark = |(before, mark): (&str, &str)| {
            let placed = cut(before).filter(|it| it.address.place.is_some())?;
            Some(Self { date: format!("{} {mark}", placed.date), ..placed })
        };
        cuts(&text).filter(is_closing_mark).find_map(with_mark).or_else(|| cut(&text))
    }

    /// `DE`, `AT`, `FR` and `PT` are also words of dates, but after a year, a month or a feast they can only be codes.
    fn cut_at_code(text: &str) -> Option<Self> {
        let (date, code) = text.trim_end().rsplit_once(' ')?;
        let place = Place::all().iter().find(|place| place.code == code)?.called(code);
        let form = form_of(date).filter(|form| !form.asides.has_time)?;
        let address = Address { place: Some(place), towns: Vec::new() };
        (!form.names_a_day() || form.fields.feast().is_some()).then(|| Self {
            date: date.into(),
            address,
            ending: code.into(),
        })
    }

    fn cut(text: &str, expected: Expected) -> Option<Self> {
        if form_of(text).is_some() {
            return None;
        }
        // If no beginning has a date's form, the shortest is kept, to be refused for its own fault.
        let mut found = None;
        for (before, ending) in cuts(text.trim_end_matches(|c: char| c == '.' || c.is_whitespace())) {
            let address = Address::new(ending);
            let may_begin_here = match address.towns.first() {
                Some(town) => may_begin_town(before, town),
                None => address.place.is_some(),
            };
            if !may_begin_here || ends_with_feast_as_town(before, !address.towns.is_empty(), expected) {
                continue;
            }
            let date = before.trim_end_matches(|c: char| c == ',' || c.is_whitespace());
            let (form, placed) = (form_of(date), Self { date: date.into(), address, ending: ending.into() });
            // After a year alone, a word is as likely meant for a month.
            let is_more_than_a_year = form.is_some_and(|form| form.is_more_than_a_year());
            let may_name_country = || placed.address.place.is_some() || !placed.likely_places().is_empty();
            if (is_more_than_a_year || may_name_country()) && !placed.is_town_part_of_date() {
                found = Some(placed);
            }
            if form.is_some() {
                break;
            }
        }
        found.filter(|placed| !placed.date.is_empty())
    }

    pub(super) fn place(&self) -> Result<&'static Place, ReadError> {
        let Address { place, towns, .. } = &self.address;
        if let Some(town) = towns.iter().find(|town| words::all_in(town).any(is_about_time)) {
            return Err(ReadError::NoTown(quote(town)));
        }
        if towns.iter().any(|town| has_mark(town)) {
            return Err(ReadError::MarkAfterPlace);
        }
        // There is an Os in Norway, and nobody would spell the mark so.
        if let Some((word, _)) = words::all_in(&self.date)
            .last()
            .filter(|&(word, meanings)| is_mark(meanings) && is_capitalised_pair(word))
        {
            return Err(ReadError::TownOrMark(quote(word)));
        }
        place.ok_or_else(|| {
            let (last, likely) = (towns.last().map_or("", String::as_str), self.likely_places());
            if !likely.is_empty() {
                return ReadError::MisspeltPlace(quote(last), likely);
            }
            place::at_start_of(last).map_or(ReadError::UnknownPlace(quote(last)), ReadError::PlaceNotLast)
        })
    }

    /// Refuses a reading that the address's country gave, if another part of the address had its own calendar then.
    pub(super) fn check_parts(&self, reading: &Reading) -> Result<(), ReadError> {
        let Address { place: Some(place), towns } = &self.address else { return Ok(()) };
        let mut words = self.ending.split(|c: char| !c.is_alphabetic());
        match words.find_map(|word| place.why_apart(word, reading.written, reading.last_written())) {
            Some(why)
                if !towns.is_empty() && (reading.basis == Basis::Assumed || reading.feast.is_some()) =>
            {
                Err(ReadError::LandApart(why))
            }
            _ => Ok(()),
        }
    }

    /// What the last part may have meant, if it gave no row.
    fn likely_places(&self) -> Vec<&'static Place> {
        self.address.towns.last().map_or_else(Vec::new, |last| place::likely_places(last))
    }

    /// Whether the first town has only words of dates, or is one slip from a word that this date could have.
    fn is_town_part_of_date(&self) -> bool {
        let Some(town) = self.address.towns.first() else { return false };
        let is_known = |(word, meanings): (&str, Option<&Meanings>)| {
            meanings.is_some_and(|it| !it.may_be_town)
                || is_zone(word)
                || RELATIVE_WORDS.contains(&fold(word).as_str())
        };
        let is_meant = |word: &str| {
            strsim::osa_distance(&fold(word), &fold(town)) == 1
                && form_of(&format!("{} {word}", self.date))
                    .is_some_and(|form| form.asides.feast_beside.is_none())
        };
        words::all_in(town).all(is_known) || words::nearest(town).is_some_and(is_meant)
    }
}

/// What a text says, if it has the form of a date, a month or a year. That day need not exist.
fn form_of(text: &str) -> Option<Phrase> {
    let mut phrase = Phrase::default();
    phrase.read(text, Expected::Any).ok().map(|()| phrase)
}

/// The text cut before each word or bracket that comes after its last digit, from the last to the first.
fn cuts(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let begins_word = |&(index, character): &(usize, char)| {
        "(['".contains(character)
            || character.is_alphabetic() && !text[..index].ends_with(char::is_alphabetic)
    };
    let after_digits = text.char_indices().rev().take_while(|(_, character)| !character.is_numeric());
    after_digits.filter(begins_word).take(MOST_WORDS).map(|(index, _)| text.split_at(index))
}

/// Whether the `ending` stands apart and only names a calendar, as `O.S.` and `(Julian calendar)` do.
fn is_closing_mark(&(before, ending): &(&str, &str)) -> bool {
    let mut words = words::all_in(ending).map(|(_, meanings)| meanings?.word);
    before.ends_with(|c: char| c == ',' || c.is_whitespace())
        && matches!((words.next(), words.next()), (Some(Some(Word::Calendar(_) | Word::Swedish)), None))
}

/// A town stands apart from what comes `before` it, so that `186x` has none. In `West Ham` and `Mont Saint-Michel`
/// it does not begin at the second word, though the first is also a time zone or a weekday.
fn may_begin_town(before: &str, town: &str) -> bool {
    let opens_the_town = |(word, meanings): (&str, Option<&Meanings>)| {
        let is_weekday = meanings.is_some_and(|meanings| meanings.word == Some(Word::Weekday));
        before.trim_end().ends_with(word) && (is_weekday || is_zone(word))
    };
    town.starts_with(|c: char| c.is_alphabetic() || c == '\'')
        && before.chars().next_back().is_none_or(|c| c == ',' || c.is_whitespace())
        && !words::all_in(before).last().is_some_and(opens_the_town)
}

/// Whether a feast's name that ends `before` belongs to the address, since the date is whole without it. It may
/// begin a town, as in `Easter Ross`, or be one, as in `Corpus Christi, Texas`.
fn ends_with_feast_as_town(before: &str, has_town_next: bool, expected: Expected) -> bool {
    let Some([date, feast, after]) = words::around_word(before, Word::is_feast) else { return false };
    let may_be_town = words::all_in(feast).any(|(_, meanings)| meanings.is_some_and(|it| it.may_be_town));
    let date = [" in ", " at "].into_iter().find_map(|link| date.strip_suffix(link)).unwrap_or(date);
    let is_whole = |form: Phrase| form.is_more_than_a_year() || expected == Expected::Year;
    form_of(date).is_some_and(|form| match after.trim() {
        "" => has_town_next && is_whole(form),
        "," => may_be_town && is_whole(form),
        _ => false,
    })
}

/// A name has capitals, as `Week St Mary` has, so `day` or `after` in lower case speaks of the date.
fn is_about_time((word, meanings): (&str, Option<&Meanings>)) -> bool {
    let is_of_time = match meanings.and_then(|meanings| meanings.word) {
        Some(Word::Duration | Word::NumberedMonth | Word::Link(Link::Day | Link::Year)) => true,
        Some(Word::Approximate | Word::DaysFromToday(_)) => word.len() > 4,
        _ => false,
    };
    is_of_time && word.starts_with(char::is_lowercase)
}

/// A mark such as `O.S.` or `BC` would change the day, and so is never passed over.
fn is_mark(meanings: Option<&Meanings>) -> bool {
    matches!(
        meanings.and_then(|it| it.word),
        Some(Word::Calendar(_) | Word::Swedish | Word::Era(Era::Before))
    )
}

/// `Os`, but not `OS` or `os`.
fn is_capitalised_pair(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z', b'a'..=b'z'])
}

/// A mark of one whole word is taken for a name after a title such as `Saint`, or with more of a name to come, as in
/// `Turku (Swedish: Åbo)`.
fn has_mark(town: &str) -> bool {
    let is_name = |word: &str| {
        let Some((before, after)) = town.split_once(word) else { return false };
        let has_title =
            words::all_in(before).last().is_some_and(|(title, _)| TITLES.contains(&fold(title).as_str()));
        // The address was divided at a comma inside the bracket.
        let is_cut_short = after.is_empty() && before.ends_with(['(', '[']);
        let goes_on = words::all_in(after)
            .any(|(next, meanings)| meanings.is_none() && !WORDS_FOR_CALENDAR.contains(&fold(next).as_str()));
        word.len() > 3 && word.chars().all(char::is_alphabetic) && (has_title || goes_on || is_cut_short)
    };
    words::all_in(town).any(|(word, meanings)| is_mark(meanings) && !is_name(word))
}
