//! Text into a [`Phrase`], from left to right. Whatever has no meaning in its place is refused by name.

use super::phrase::{Field, MOST_FIELDS, Phrase, Style, Subject};
use super::punctuation::{self, After, Brackets, CLOSES, DOT, Gap, OPENS, SPACE_AFTER, SPACE_BEFORE};
use super::scanner::{self, Digits, Scanner};
use super::time_of_day::{self, Time};
use super::vocabulary::{self, Link, Part, Word};
use super::{ReadError, day_number, quote};
use crate::engine::{Calendar, Month, Weekday};

type Step = Result<After, ReadError>;

struct Grammar<'a, 'p> {
    text: Scanner<'a>,
    phrase: &'p mut Phrase,
    /// What the item being read follows, and the marks between the two.
    after: After,
    gap: Gap,
    /// A word that needs something to follow it.
    awaiting: Option<(Word, &'a str)>,
    /// A weekday that follows a field, and how many came before it.
    late_weekday: Option<(&'a str, usize)>,
}

#[inline(always)]
pub(super) fn read(text: &str, phrase: &mut Phrase) -> Result<(), ReadError> {
    let text = scanner::normalise(text);
    let text = Scanner::new(&text);
    Grammar { text, phrase, after: After::Start, gap: Gap::default(), awaiting: None, late_weekday: None }
        .all()
}

impl<'a> Grammar<'a, '_> {
    #[inline(always)]
    fn all(&mut self) -> Result<(), ReadError> {
        let (mut brackets, is_marked_as_text) = (Brackets::default(), self.text.peek(0) == b'\'');
        loop {
            // Read from a copy, which can stay in registers.
            let mut text = self.text;
            self.gap = Gap::read(&mut text, self.after, &mut brackets)?;
            self.text = text;
            self.phrase.may_be_cells |= self.gap.may_divide_cells();
            let (count, may_be_unfinished) = (self.phrase.count, self.follows_unfinished_number());
            self.after = match text.peek(0) {
                b'0'..=b'9' => self.number()?,
                b'-' | b'+' if self.text.peek(1).is_ascii_digit() && !self.is_glued_plus() => {
                    self.signed_year()?
                }
                b'@' => self.gedcom_calendar()?,
                _ if text.is_done() => break,
                _ => self.word()?,
            };
            if may_be_unfinished && self.phrase.count == count {
                return Err(punctuation::misplaced(self.gap.mark()));
            }
        }
        self.gap.check_ending()?;
        let last = || self.phrase.fields().last().copied().unwrap_or_default();
        if self.gap.mark() == b'.'
            && self.gap.has(DOT)
            && !self.gap.has(CLOSES)
            && self.after == After::Number
            && last().looks_like_year()
        {
            return Err(punctuation::misplaced(b'.'));
        }
        match brackets.innermost() {
            // Spreadsheets put an apostrophe before text, and people put one before a shortened year.
            Some(b'\'') if is_marked_as_text => self.phrase.may_hide_year = true,
            Some(b'\'') if last().gap.has(OPENS) && last().number.count == 2 => {
                return Err(ReadError::AmbiguousYear(last().number.value));
            }
            Some(mark) => return Err(ReadError::Unpaired(quote(&char::from(mark).to_string()))),
            None => {}
        }
        match self.awaiting {
            Some((_, word)) => Err(ReadError::Misplaced(quote(word))),
            None => self.check_late_weekday(),
        }
    }

    /// Whether the gap could be a number's last digit, as in `186- O.S.`, should no field come next.
    #[inline(always)]
    fn follows_unfinished_number(&self) -> bool {
        let is_stuck_on = matches!(self.gap.mark(), b'-' | b'_') && !self.gap.has(SPACE_BEFORE | DOT);
        let is_short = |field: &Field| matches!(field.number.count, 1 | 3);
        is_stuck_on
            && self.after == After::Number
            && (self.gap.has(SPACE_AFTER) || self.phrase.fields().last().is_some_and(is_short))
    }

    fn is_glued_plus(&self) -> bool {
        self.text.peek(0) == b'+' && self.after != After::Start && self.gap == Gap::default()
    }

    #[inline(always)]
    fn number(&mut self) -> Step {
        // In `1582:10:15` the colons divide a date.
        let is_inside_date = self.gap.mark() == b':' && self.after == After::Number && self.phrase.count < 3;
        let start = self.text;
        let number = self.text.number().unwrap_or_default();
        let next = if self.text.peek(0) == b' ' { self.text.peek(1) } else { self.text.peek(0) };
        if number.count <= 2 && matches!(next | 0x20, b':' | b'a' | b'p') && !is_inside_date {
            let mut clock = start;
            if let Some(time) = time_of_day::clock(&mut clock) {
                self.text = clock;
                return self.time(time);
            }
        }
        let part = self.has_ordinal_suffix().then_some(Part::Day);
        self.push(Field { number, is_signed: false, part, gap: self.gap })?;
        Ok(After::Number)
    }

    /// `15th`, `1er`, `25-го`.
    #[inline(always)]
    fn has_ordinal_suffix(&mut self) -> bool {
        let first = self.text.peek(usize::from(matches!(self.text.peek(0), b'-' | b':')));
        let suffix = |text: &mut Scanner<'_>| {
            text.eat("-").or_else(|| text.eat(":"));
            vocabulary::look_up(text.letters()).filter(|&word| word == Word::Ordinal)
        };
        (!first.is_ascii() || matches!(first | 0x20, b's' | b'n' | b'r' | b't' | b'e'))
            && self.text.attempt(suffix).is_some()
    }

    #[inline(never)]
    fn signed_year(&mut self) -> Step {
        // git puts the year between the time and its zone.
        if self.phrase.time == Some(Time::Local)
            && self.phrase.count == 3
            && time_of_day::offset(&mut self.text).is_some()
        {
            self.phrase.time = Some(Time::Offset);
            return Ok(After::Other);
        }
        let sign = self.text.sign().unwrap_or(1);
        let size = self.text.number().unwrap_or_default();
        let number = Digits { value: sign * size.value, ..size };
        for (units, days) in [(["day", "days"], 1), (["week", "weeks"], 7)] {
            if self.text.word(&units).is_some() {
                return self.subject(Subject::DaysFromOrigin(days * number.value));
            }
        }
        self.push(Field { number, is_signed: true, part: None, gap: self.gap })?;
        Ok(After::Number)
    }

    #[inline(always)]
    fn push(&mut self, mut field: Field) -> Result<(), ReadError> {
        match self.awaiting.take() {
            Some((Word::Link(link), word))
                if link == Link::At || link == Link::On && self.phrase.count > 0 =>
            {
                return Err(ReadError::Misplaced(quote(word)));
            }
            Some((Word::Label(part), word)) if !field.can_be(part) => {
                return Err(ReadError::Misplaced(quote(word)));
            }
            Some((Word::Label(part), _)) => field.part = Some(part),
            _ => {}
        }
        if self.after == After::Number
            && !field.is_name()
            && field.gap.is_touching()
            && field.gap.has(OPENS | CLOSES)
        {
            return Err(ReadError::SplitNumber);
        }
        if self.phrase.count == MOST_FIELDS {
            return Err(ReadError::TooManyNumbers);
        }
        self.phrase.slots[self.phrase.count] = field;
        self.phrase.count += 1;
        Ok(())
    }

    fn time(&mut self, time: Time) -> Step {
        self.awaiting.take_if(|(word, _)| matches!(word, Word::Link(Link::At | Link::On)));
        self.phrase.may_hide_year |= time == Time::Offset;
        set_once(&mut self.phrase.time, time, "time")
    }

    #[cold]
    fn gedcom_calendar(&mut self) -> Step {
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
    fn word(&mut self) -> Step {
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
            Word::RomanMonth(month) => self.month(month),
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
    fn check_late_weekday(&self) -> Result<(), ReadError> {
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

    fn subject(&mut self, subject: Subject) -> Step {
        self.awaiting.take_if(|(word, _)| matches!(word, Word::Link(_)));
        set_once(&mut self.phrase.subject, subject, "day")
    }
}

fn set_once<T>(slot: &mut Option<T>, value: T, what: &'static str) -> Step {
    slot.replace(value).map_or(Ok(After::Other), |_| Err(ReadError::Repeated(what)))
}
