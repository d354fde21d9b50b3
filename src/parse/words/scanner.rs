//! A position in the text, which moves on as the text is read.

use std::borrow::Cow;

use crate::text::is_invisible;

/// Longer numbers are read as this, which is outside every range and safe to multiply by 7.
const CEILING: i64 = i64::MAX / 10_000;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Scanner<'a> {
    rest: &'a str,
}

/// A run of digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digits {
    pub value: i64,
    pub count: u8,
}

impl<'a> Scanner<'a> {
    pub(crate) const fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    pub(crate) const fn rest(self) -> &'a str {
        self.rest
    }

    /// What has been read since the scanner was at `start`.
    pub(crate) fn since(self, start: Self) -> &'a str {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    pub(crate) fn peek(self) -> Option<char> {
        self.rest.chars().next()
    }

    /// The scanner one character on.
    pub(crate) fn next(self) -> Self {
        let mut characters = self.rest.chars();
        characters.next();
        Self { rest: characters.as_str() }
    }

    pub(crate) fn is_at_digit(self) -> bool {
        self.rest.as_bytes().first().is_some_and(u8::is_ascii_digit)
    }

    pub(crate) fn is_at_letter(self) -> bool {
        self.peek().is_some_and(char::is_alphabetic)
    }

    /// Moves past `text`, in either case, if it comes next.
    pub(crate) fn eat(&mut self, text: &str) -> bool {
        match self.rest.split_at_checked(text.len()) {
            Some((next, rest)) if next.eq_ignore_ascii_case(text) => {
                self.rest = rest;
                true
            }
            _ => false,
        }
    }

    /// As [`Self::eat`], for use with `?`.
    pub(crate) fn require(&mut self, text: &str) -> Option<()> {
        self.eat(text).then_some(())
    }

    /// Moves on only if `read` succeeds.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    pub(crate) fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let start = *self;
        self.rest = self.rest.trim_start_matches(is_wanted);
        self.since(start)
    }

    pub(crate) fn spaces(&mut self) -> &mut Self {
        self.rest = self.rest.trim_ascii_start();
        self
    }

    pub(crate) fn skip_to_letter(&mut self) -> &mut Self {
        self.take_while(|character| !character.is_alphabetic());
        self
    }

    /// The letters that come next, which may be none.
    pub(crate) fn letters(&mut self) -> &'a str {
        // In `25日金曜日`, the sign for the day and the weekday are two words.
        if self.rest.starts_with('日') && self.next().rest.starts_with(|next| "月火水木金土日".contains(next))
        {
            *self = self.next();
            return "日";
        }
        self.take_while(char::is_alphabetic)
    }

    pub(crate) fn digits(&mut self) -> Option<Digits> {
        let mut value = 0;
        let mut count = 0;
        for digit in self.rest.bytes().take_while(u8::is_ascii_digit) {
            value = (value * 10 + i64::from(digit - b'0')).min(CEILING);
            count += 1;
        }
        self.rest = &self.rest[count..];
        (count > 0).then_some(Digits { value, count: u8::try_from(count).unwrap_or(u8::MAX) })
    }

    /// Digits, which may be grouped in thousands.
    pub(crate) fn grouped_digits(&mut self) -> Option<Digits> {
        let has_leading_zero = self.peek() == Some('0');
        let mut number = self.digits()?;
        if number.count > 3 || has_leading_zero {
            return Some(number);
        }
        while let Some(group) = self.attempt(Self::group) {
            number.value = (number.value * 1000 + group.value).min(CEILING);
            number.count = number.count.saturating_add(3);
        }
        Some(number)
    }

    /// A comma and three digits.
    pub(crate) fn group(&mut self) -> Option<Digits> {
        self.require(",")?;
        self.digits().filter(|group| group.count == 3)
    }

    /// −1 or 1, if a sign comes next.
    pub(crate) fn sign(&mut self) -> Option<i64> {
        if self.eat("-") { Some(-1) } else { self.eat("+").then_some(1) }
    }
}

/// Undoes what word processors and input methods do to spaces, dashes, quotes and digits.
pub(crate) fn normalise(text: &str) -> Cow<'_, str> {
    let plain = |character: char| match character {
        _ if is_invisible(character) => None,
        // Combining accents.
        '\u{300}'..='\u{36f}' => None,
        '‐'..='–' | '−' => Some('-'),
        // A long dash stays apart from the hyphen, since it is never a minus sign.
        '―' => Some('—'),
        '‘' | '’' => Some('\''),
        '“' | '”' | '„' | '«' | '»' => Some('"'),
        '·' => Some('/'),
        '°' => Some('º'),
        // The full-width forms of ASCII.
        '！'..='～' => char::from_u32(u32::from(character) - u32::from('！') + u32::from('!')),
        space if space.is_whitespace() => Some(' '),
        other => Some(other),
    };
    if text.is_ascii() { text.into() } else { text.chars().filter_map(plain).collect() }
}
