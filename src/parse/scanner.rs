//! A place in the text, which moves on as the text is read.

use std::borrow::Cow;

use super::vocabulary::Spelling;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scanner<'a> {
    pub rest: &'a str,
}

/// A run of digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Digits {
    /// Stops growing far outside every range.
    pub value: i64,
    pub count: u8,
}

impl<'a> Scanner<'a> {
    /// The byte so far ahead, or 0 past the end.
    #[inline]
    pub(super) fn peek(self, ahead: usize) -> u8 {
        self.rest.as_bytes().get(ahead).copied().unwrap_or(0)
    }

    #[inline]
    pub(super) fn take(&mut self, bytes: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(bytes);
        taken
    }

    /// Moves past `text`, in either case, if it comes next.
    pub(super) fn eat(&mut self, text: &str) -> Option<()> {
        self.rest.get(..text.len())?.eq_ignore_ascii_case(text).then(|| _ = self.take(text.len()))
    }

    /// Moves on only if `read` succeeds.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    pub(super) fn spaces(&mut self) -> &mut Self {
        self.rest = self.rest.trim_ascii_start();
        self
    }

    #[inline]
    pub(super) fn digits(&mut self) -> Option<Digits> {
        const CEILING: i64 = i64::MAX / 10_000;
        let (mut value, mut count) = (0, 0);
        while let digit @ b'0'..=b'9' = self.peek(count) {
            value = (value * 10 + i64::from(digit - b'0')).min(CEILING);
            count += 1;
        }
        self.take(count);
        (count > 0).then_some(Digits { value, count: count.min(99) as u8 })
    }

    /// Digits, which may be grouped in thousands.
    #[inline]
    pub(super) fn number(&mut self) -> Option<Digits> {
        let has_leading_zero = self.peek(0) == b'0';
        let mut number = self.digits()?;
        if self.peek(0) == b',' && number.count <= 3 && !has_leading_zero {
            let group =
                |text: &mut Self| text.eat(",").and_then(|()| text.digits()).filter(|group| group.count == 3);
            while let Some(Digits { value, .. }) = self.attempt(group) {
                number = Digits {
                    value: (number.value * 1000 + value).min(i64::MAX / 10_000),
                    count: (number.count + 3).min(99),
                };
            }
        }
        Some(number)
    }

    /// −1 or 1, if a sign comes next.
    pub(super) fn sign(&mut self) -> Option<i64> {
        self.eat("-").map(|()| -1).or_else(|| self.eat("+").map(|()| 1))
    }

    /// The letters that come next, which may be none.
    #[inline]
    pub(super) fn letters(&mut self) -> &'a str {
        let ascii = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        if self.peek(ascii).is_ascii() {
            return self.take(ascii);
        }
        self.take(self.rest.find(|c: char| !c.is_alphabetic()).unwrap_or(self.rest.len()))
    }

    /// Moves past the next word, and any spaces before it, if it is one of `words`.
    pub(super) fn word(&mut self, words: &[&str]) -> Option<()> {
        self.attempt(|text| {
            let found = Spelling::of(text.spaces().letters());
            words.iter().any(|word| Spelling::of(word) == found).then_some(())
        })
    }
}

/// Undoes what word processors and input methods do to spaces, dashes, quotes and digits.
#[inline]
pub(super) fn normalise(text: &str) -> Cow<'_, str> {
    let plain = |character: char| match character {
        '\u{ad}' | '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '‘' | '’' => Some('\''),
        '“' | '”' | '„' | '«' | '»' => Some('"'),
        '·' => Some('/'),
        '°' => Some('º'),
        '！'..='～' => char::from_u32(u32::from(character) - u32::from('！') + u32::from('!')),
        _ if character.is_whitespace() => Some(' '),
        _ => Some(character),
    };
    if text.is_ascii() { text.into() } else { text.chars().filter_map(plain).collect() }
}
