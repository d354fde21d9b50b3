//! A place in the text, which moves on as the text is read.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

const CEILING: i64 = i64::MAX / 10_000;

/// A run of digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Digits {
    /// No more than `CEILING`, which is far outside every range.
    pub value: i64,
    pub count: u8,
}

impl<'a> Scanner<'a> {
    pub(super) const fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn rest(self) -> &'a str {
        &self.text[self.at..]
    }

    #[inline(always)]
    pub(super) fn is_done(self) -> bool {
        self.at == self.text.len()
    }

    #[inline(always)]
    pub(super) fn skip(&mut self, bytes: usize) {
        self.at += bytes;
    }

    /// The byte so far ahead, or 0 past the end.
    #[inline(always)]
    pub(super) fn peek(self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.at + ahead).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn take(&mut self, bytes: usize) -> &'a str {
        self.at += bytes;
        &self.text[self.at - bytes..self.at]
    }

    /// Moves past `text`, in either case, if it comes next.
    #[inline(always)]
    pub(super) fn eat(&mut self, text: &str) -> Option<()> {
        let next = self.text.as_bytes().get(self.at..self.at + text.len())?;
        next.eq_ignore_ascii_case(text.as_bytes()).then(|| self.skip(text.len()))
    }

    /// Moves on only if `read` succeeds.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    pub(super) fn spaces(&mut self) -> &mut Self {
        while self.peek(0).is_ascii_whitespace() {
            self.at += 1;
        }
        self
    }

    #[inline(always)]
    pub(super) fn digits(&mut self) -> Option<Digits> {
        let (mut value, mut count) = (0_i64, 0);
        while let digit @ b'0'..=b'9' = self.peek(count) {
            value = value.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
            count += 1;
        }
        if count > 14 {
            value = self.rest()[..count].parse().map_or(CEILING, |value| CEILING.min(value));
        }
        self.skip(count);
        (count > 0).then_some(Digits { value, count: count.min(99) as u8 })
    }

    /// Digits, which may be grouped in thousands.
    #[inline(always)]
    pub(super) fn number(&mut self) -> Option<Digits> {
        let has_leading_zero = self.peek(0) == b'0';
        let number = self.digits()?;
        let may_be_grouped =
            self.peek(0) == b',' && self.peek(1).is_ascii_digit() && number.count <= 3 && !has_leading_zero;
        Some(if may_be_grouped { self.thousands(number) } else { number })
    }

    #[cold]
    fn thousands(&mut self, mut number: Digits) -> Digits {
        let group =
            |text: &mut Self| text.eat(",").and_then(|()| text.digits()).filter(|group| group.count == 3);
        while let Some(Digits { value, .. }) = self.attempt(group) {
            number = Digits {
                value: (number.value * 1000 + value).min(CEILING),
                count: (number.count + 3).min(99),
            };
        }
        number
    }

    /// −1 or 1, if a sign comes next.
    pub(super) fn sign(&mut self) -> Option<i64> {
        self.eat("-").map(|()| -1).or_else(|| self.eat("+").map(|()| 1))
    }

    /// The letters that come next, which may be none.
    #[inline(always)]
    pub(super) fn letters(&mut self) -> &'a str {
        let ascii =
            self.text.as_bytes()[self.at..].iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
        if self.peek(ascii).is_ascii() {
            return self.take(ascii);
        }
        self.take(self.rest().find(|c: char| !c.is_alphabetic()).unwrap_or(self.rest().len()))
    }

    /// Moves past the next word, and any spaces before it, if it is one of `words`.
    pub(super) fn word(&mut self, words: &[&str]) -> Option<()> {
        self.attempt(|text| {
            let found = text.spaces().letters();
            words.iter().any(|word| word.eq_ignore_ascii_case(found)).then_some(())
        })
    }
}

/// Undoes what word processors and input methods do to spaces, dashes, quotes and digits.
#[inline(always)]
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
