//! Text into a [`Phrase`], from left to right. Whatever has no meaning in its place is refused by name.

mod words;

use super::phrase::{Field, MOST_FIELDS, Phrase, Subject};
use super::punctuation::{self, After, Brackets, CLOSES, DOT, Gap, OPENS, SPACE_AFTER, SPACE_BEFORE};
use super::scanner::{self, Digits, Scanner};
use super::time_of_day::{self, Time};
use super::vocabulary::{self, Link, Part, Word};
use super::{ReadError, quote};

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

impl Grammar<'_, '_> {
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
            let is_dashed = text.eat("-").is_some();
            text.eat(":");
            let letters = text.letters();
            // Only Russian joins a suffix with a dash. In `1-th` the dash stands for a lost digit.
            let is_joined = !is_dashed || !letters.is_ascii();
            vocabulary::look_up(letters).filter(|&word| word == Word::Ordinal && is_joined)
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
}

fn set_once<T>(slot: &mut Option<T>, value: T, what: &'static str) -> Step {
    slot.replace(value).map_or(Ok(After::Other), |_| Err(ReadError::Repeated(what)))
}
