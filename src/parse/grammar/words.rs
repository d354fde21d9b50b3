//! What each word means where it stands.

use super::{Grammar, Step, set_once};
use crate::engine::{Calendar, Month, Weekday};
use crate::parse::phrase::{Field, Style, Subject};
use crate::parse::punctuation::{self, After};
use crate::parse::scanner::{Digits, Scanner};
use crate::parse::vocabulary::{self, Link, Part, Word};
use crate::parse::{ReadError, day_number, quote, time_of_day};

impl<'a> Grammar<'a, '_> {
    #[cold]
    pub(super) fn gedcom_calendar(&mut self) -> Step {
        let calendar = match self.text.eat("@#DJULIAN@").map(|()| Calendar::Julian) {
            None if self.text.eat("@#DGREGORIAN@").is_some() => Calendar::Gregorian,
            None if self.text.eat("@#D").is_some() => {
                return Err(ReadError::OtherCalendar(quote(self.text.letters())));
            }
            julian => julian.ok_or_else(|| punctuation::misplaced(b'@'))?,
        };
        self.style(Style::Pure(calendar))
    }

    #[inline(always)]
    pub(super) fn word(&mut self) -> Step {
        let mut written = self.text.letters();
        if written.is_empty() {
            return Err(match self.text.rest().chars().next().unwrap_or_default() {
                '?' | '~' => ReadError::Approximate(quote(self.text.take(1))),
                mark @ ('*' | '#' | '+') => punctuation::misplaced(mark as u8),
                other => ReadError::StrayCharacter(quote(&other.to_string())),
            });
        }
        if written.len() == 1 {
            written = self.initials(written).unwrap_or(written);
        }
        match vocabulary::look_up(written).ok_or_else(|| vocabulary::unknown(written))? {
            Word::Month(month) => self.month(month),
            Word::Weekday(weekday) => self.weekday(weekday, written),
            word => self.other_word(word, written),
        }
    }

    /// `B.C.` or `O. S.`, of which the first letter has been read.
    fn initials(&mut self, first: &str) -> Option<&'static str> {
        let spell_out = |text: &mut Scanner<'_>, whole: &str| {
            for place in 1..whole.len() {
                text.eat(".");
                text.word(&[&whole[place..=place]])?;
            }
            text.eat(".").or(Some(()))
        };
        let mut candidates = ["BCE", "BC", "AD", "CE", "OS", "NS", "JDN", "JD"].into_iter();
        candidates.find(|whole| {
            whole[..1].eq_ignore_ascii_case(first)
                && self.text.attempt(|text| spell_out(text, whole)).is_some()
        })
    }

    #[inline(always)]
    fn month(&mut self, month: Month) -> Step {
        let before = (self.phrase.count > 0).then_some(self.gap);
        let number = Digits { value: month.number().into(), count: 0 };
        self.push(Field { number, is_signed: false, part: Some(Part::Month), gap: self.gap })?;
        Ok(After::Month(before))
    }

    #[inline(never)]
    fn other_word(&mut self, word: Word, written: &'a str) -> Step {
        let misplaced = || ReadError::Misplaced(quote(written));

        match word {
            Word::Month(month) => self.month(month),
            Word::RomanMonth(month)
                if self.touches_digits() || month == Month::October && self.is_where_a_day_would_be() =>
            {
                Err(ReadError::Blank(quote(written)))
            }
            Word::RomanMonth(month) => {
                // With no year to go by, a lone `x` or `i` is more likely a stray letter.
                self.phrase.may_hide_year = true;
                self.month(month)
            }
            Word::Weekday(weekday) => self.weekday(weekday, written),
            Word::Era(era) => {
                let beside = self.field_beside_era();
                set_once(&mut self.phrase.era, (era, beside), "era")
            }
            Word::Calendar(Calendar::Julian) if self.text.word(&["day"]).is_some() => {
                let kind = self.text.word(&["number"]).map_or(Word::JulianDate, |()| Word::JulianDayNumber);
                self.other_word(kind, written)
            }
            Word::Calendar(calendar) => self.style(Style::Pure(calendar)),
            Word::Swedish => self.style(Style::Swedish),
            Word::New if self.text.word(&["year", "years"]).is_some() => {
                self.text.eat("'s");
                self.feast(Subject::Feast(Month::January, 1))
            }
            Word::Old | Word::New => {
                self.text.attempt(|text| text.eat("-"));
                self.text.word(&["style", "calendar"]).ok_or_else(misplaced)?;
                self.style(Style::Pure(if word == Word::Old {
                    Calendar::Julian
                } else {
                    Calendar::Gregorian
                }))
            }
            Word::DaysFromToday(days) => self.subject(Subject::DaysFromToday(days)),
            Word::JulianDayNumber | Word::JulianDate | Word::ModifiedJulianDate => {
                let jdn = day_number::read(word, &mut self.text).ok_or(ReadError::BadDayNumber)?;
                self.subject(Subject::DayNumber(jdn))
            }
            Word::Christmas => self.feast(Subject::Feast(Month::December, 25)),
            Word::Easter => self.feast(Subject::Easter(None)),
            Word::Church(church) => {
                self.text.word(&["easter"]).ok_or_else(misplaced)?;
                self.feast(Subject::Easter(Some(church)))
            }
            Word::Link(_) | Word::Label(_) | Word::Suffix(_) => {
                self.link(word, written).ok_or_else(misplaced)
            }
            Word::Time => {
                let time = time_of_day::after_t(&mut self.text).ok_or(ReadError::BadTime)?;
                self.time(time)
            }
            Word::Week if self.after == After::Number => {
                let week = day_number::iso_week(&mut self.text).ok_or(ReadError::BadWeek)?;
                self.subject(week)
            }
            Word::Heading if self.after == After::Start && self.text.peek(0) == b':' => Ok(After::Other),
            // `Th` is also Thursday, which the suffix of `15th` hides in the vocabulary.
            Word::Ordinal if written.eq_ignore_ascii_case("th") => self.weekday(Weekday::Thursday, written),
            Word::Week | Word::Heading | Word::Ordinal => Err(misplaced()),
            Word::Unit => Err(ReadError::BadDistance),
            Word::Approximate => Err(ReadError::Approximate(quote(written))),
            Word::NumberedMonth => Err(ReadError::NumberedMonth(quote(written))),
            Word::TwoMeanings => Err(ReadError::TwoMeanings(quote(written))),
        }
    }

    /// Whether the letters just read touch a number, as in `186x`, other than in the manner of `15X1582`.
    fn touches_digits(&self) -> bool {
        let follows_digit = self.after == After::Number && self.gap.is_touching();
        { self.text }.digits().map_or(follows_digit, |next| !follows_digit || next.count != 4)
    }

    /// Whether an `x` just read stands where a day would, as in `x.8.1860` or `1860.8.x`.
    fn is_where_a_day_would_be(&self) -> bool {
        let mut rest = Scanner::new(self.text.rest().trim_start_matches([' ', '.', '/', '-', '_']));
        let neighbour = match self.phrase.fields() {
            [] => rest.digits(),
            [_, month] => Some(month.number),
            _ => None,
        };
        neighbour.is_some_and(|number| number.count <= 2 && number.value <= 12)
    }

    /// A word that only ties others together, if this is a place for it.
    fn link(&mut self, word: Word, written: &'a str) -> Option<After> {
        let has_begun = self.phrase.count > 0 || self.phrase.subject.is_some();
        let last = self.phrase.slots[..self.phrase.count].last_mut().filter(|_| self.after == After::Number);
        let number_follows =
            self.text.rest().trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '-');
        match (word, last) {
            (Word::Suffix(part), last) => last.filter(|field| field.can_be(part))?.part = Some(part),
            (Word::Label(part), Some(field))
                if field.can_be(part)
                    && (field.part.is_some() || field.looks_like_year() || !number_follows) =>
            {
                field.part = Some(part)
            }
            (Word::Link(Link::Of), _) if !has_begun => return None,
            _ if self
                .awaiting
                .is_some_and(|(before, said)| before == Word::Link(Link::At) || said == written) =>
            {
                return None;
            }
            _ => self.awaiting = Some((word, written)),
        }
        Some(After::Other)
    }

    fn weekday(&mut self, weekday: Weekday, written: &'a str) -> Step {
        // Portuguese has `sexta-feira`.
        self.text.eat("-feira").or_else(|| self.text.eat(" feira"));
        // The `a` of `on a Sunday` is looked up as the French `à`.
        self.awaiting
            .take_if(|&mut (word, said)| word == Word::Link(Link::On) || said.eq_ignore_ascii_case("a"));
        self.late_weekday = (self.phrase.count > 0).then_some((written, self.phrase.count));
        set_once(&mut self.phrase.weekday, weekday, "weekday")
    }

    /// Among numbers, `mo` and `mon` are how the Quakers wrote "month".
    pub(super) fn check_late_weekday(&self) -> Result<(), ReadError> {
        let Some((written, before)) = self.late_weekday else { return Ok(()) };
        let fields = self.phrase.fields();
        let is_inside = before < fields.len();
        let may_be_month = self.phrase.weekday == Some(Weekday::Monday)
            && written.len() <= 3
            && !fields.iter().any(Field::is_name);
        if may_be_month && (is_inside || fields[before - 1].part.is_some()) {
            Err(ReadError::NumberedMonth(quote(written)))
        } else if is_inside && written.len() < 3 {
            Err(ReadError::Misplaced(quote(written)))
        } else {
            Ok(())
        }
    }

    /// Between two numbers, an era goes with the one at the edge: `44 BC 15 March`, `March 15 BC 44`.
    fn field_beside_era(&self) -> Option<usize> {
        let number_follows = self
            .text
            .rest()
            .trim_start_matches([' ', '.', ',', '-', '/'])
            .starts_with(|c: char| c.is_ascii_digit());
        let count = self.phrase.count;
        if self.after == After::Number && (count == 1 || !number_follows) {
            Some(count - 1)
        } else {
            number_follows.then_some(count)
        }
    }

    fn style(&mut self, style: Style) -> Step {
        self.text.word(&["calendar", "style"]);
        self.awaiting.take_if(|(word, _)| *word == Word::Link(Link::The));
        // Saying the same twice, as in `Julian (O.S.)`, does no harm.
        self.phrase.style.take_if(|&mut said| said == style);
        set_once(&mut self.phrase.style, style, "calendar")
    }

    fn feast(&mut self, feast: Subject) -> Step {
        self.text.word(&["day"]);
        self.subject(feast)
    }

    pub(super) fn subject(&mut self, subject: Subject) -> Step {
        self.awaiting.take_if(|(word, _)| matches!(word, Word::Link(_)));
        set_once(&mut self.phrase.subject, subject, "day")
    }
}
