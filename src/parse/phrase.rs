//! From a text to what it says: tokens, then the asides taken off, then a shape.

use super::asides::Asides;
use super::opening::Opening;
use super::shapes::{self, Fields, Subject};
use super::tokens::{Kind, Separator, Token, Tokens, tokenise};
use super::words::{self, Unit, Word};
use super::{Expected, ReadError};
use crate::text::quote;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Phrase {
    pub asides: Asides,
    pub fields: Fields,
    /// Whether a year of one or two digits means just that, as `82` does in `feria cal 82`.
    pub is_year_literal: bool,
}

impl Phrase {
    /// Fills in an empty phrase. It is too large to return cheaply for each line of a long list.
    pub(super) fn read(&mut self, text: &str, expected: Expected) -> Result<(), ReadError> {
        let text = words::normalise(text);
        let date = without_text_mark(&text);
        if let Err(error) = self.read_rest(date, expected) {
            let Some(opening) = Opening::of(date).filter(|_| expected != Expected::Pattern) else {
                return Err(error);
            };
            *self = Self { asides: opening.asides, ..Self::default() };
            let rest = self.read_rest(opening.rest, expected);
            // `last Friday in May` has an opening too, but its own refusal says more.
            match (rest, opening.needs_day) {
                (Ok(()), true) if !self.has_date() => return Err(ReadError::Empty),
                (rest, true) => rest?,
                (Ok(()), false) if !self.has_date() => {}
                (Err(unknown @ (ReadError::UnknownWord(_) | ReadError::PlaceInDate(_))), false) => {
                    return Err(unknown);
                }
                (_, false) => return Err(error),
            }
        }
        // In `'25 Dec` the apostrophe could be shortening a year.
        self.asides.may_hide_year |= date.len() < text.len();
        Ok(())
    }

    /// The phrase is empty, but for what any opening has said.
    fn read_rest(&mut self, text: &str, expected: Expected) -> Result<(), ReadError> {
        let Asides { weekday_from, distance, .. } = self.asides;
        let mut tokens = Tokens::new();
        tokenise(text, &mut tokens)?;
        if let Err(error) = self.read_tokens(&mut tokens, expected) {
            // The first try has taken tokens out.
            tokens.clear();
            tokenise(text, &mut tokens)?;
            let blank =
                Self { asides: Asides { weekday_from, distance, ..Asides::default() }, ..Self::default() };
            let other = blank
                .with_other_weekday(&tokens, expected)
                .or_else(|| blank.with_feast_beside(&tokens, expected));
            *self = other.ok_or_else(|| shapes::numbered_month(&tokens).unwrap_or(error))?;
        }
        Ok(())
    }

    /// Whether there is more than a distance.
    pub(super) const fn has_date(&self) -> bool {
        let Fields { name, subject, .. } = &self.fields;
        name.year.is_some() || name.month.is_some() || subject.is_some()
    }

    /// Whether it names a day of some year, and not which year.
    pub(super) const fn lacks_year(&self) -> bool {
        let is_counted =
            matches!(self.fields.subject, Some(Subject::DaysFromToday(_) | Subject::DayCount(_)));
        self.names_a_day()
            && !is_counted
            && self.fields.name.year.is_none()
            && self.fields.first_name.year.is_none()
    }

    /// Whether it names a day, or a month with its year.
    pub(super) const fn is_more_than_a_year(&self) -> bool {
        self.names_a_day() || self.fields.name.month.is_some() && self.fields.name.year.is_some()
    }

    /// Tries each word that could also be a weekday, like `mar`, as that.
    fn with_other_weekday(self, tokens: &Tokens<'_>, expected: Expected) -> Option<Self> {
        let could_be_weekday =
            |token: &Token<'_>| token.kind != Kind::Word(Word::Weekday) && !token.weekdays.is_empty();
        (0..tokens.len()).filter(|&index| could_be_weekday(&tokens[index])).find_map(|index| {
            let mut rest = tokens.clone();
            rest[index].kind = Kind::Word(Word::Weekday);
            let mut phrase = self;
            phrase.read_tokens(&mut rest, expected).ok()?;
            let is_in_doubt =
                tokens[index].is_month_name() && !is_plainly_one_date(&rest, tokens.get(index + 1));
            (phrase.names_a_day() && !is_in_doubt).then_some(phrase)
        })
    }

    /// Tries a feast as a check on the day that the rest names, as in `Good Friday, 14 April 1865`.
    fn with_feast_beside(self, tokens: &Tokens<'_>, expected: Expected) -> Option<Self> {
        let mut rest = tokens.clone();
        let (token, feast) = rest.iter_mut().find_map(|token| match token.kind {
            Kind::Word(Word::Feast(feast)) if expected != Expected::Pattern => Some((token, feast)),
            _ => None,
        })?;
        token.kind = Kind::FeastBeside(feast);
        let mut phrase = self;
        phrase.read_tokens(&mut rest, expected).ok()?;
        (phrase.names_a_day() && phrase.fields.feast().is_none()).then_some(phrase)
    }

    pub(super) const fn names_a_day(&self) -> bool {
        self.fields.name.day.is_some() || self.fields.subject.is_some()
    }

    fn read_tokens(&mut self, tokens: &mut Tokens<'_>, expected: Expected) -> Result<(), ReadError> {
        // Most dates are numbers and a month, with nothing to take off.
        if !tokens.iter().all(|token| token.number().is_some() || token.is_month_name()) {
            self.asides.take_from(tokens, expected)?;
        }
        self.is_year_literal = self.asides.era.is_some()
            || expected == Expected::Year && !self.asides.has_time && mark_expected_year(tokens);
        if tokens.is_empty() && self.asides.has_shift() {
            return Ok(());
        }
        let table = if expected == Expected::Pattern { shapes::PATTERNS } else { shapes::DATES };
        match table.iter().find(|shape| shape.fits(tokens)) {
            Some(shape) => self.fields.fill(shape, tokens),
            None => Err(shapes::why_no_shape(table, tokens, expected)),
        }
    }
}

/// `date` is what is left when a word such as `mar` is taken off as a weekday. Returns false where the word could
/// still be the month of a range or list of days. `after_month` is the token that came after the word.
fn is_plainly_one_date(date: &[Token<'_>], after_month: Option<&Token<'_>>) -> bool {
    use Separator::{Comma, Dash, Slash, Space, SpacedDash};
    let is_span = |token: &Token<'_>| matches!(token.before, Dash | SpacedDash | Slash);
    let is_list = |token: &Token<'_>| matches!(token.before, Dash | SpacedDash | Comma);
    let [first, second, third, ..] = date else { return !after_month.is_some_and(is_span) };
    let has_one_mark = second.before.is_like(third.before) && second.before != Comma;
    match (after_month, first.number(), second.number()) {
        // `mar 15/02/2022` and `mar 2022 02 15`.
        _ if has_one_mark && (second.before != Space || first.is_year()) => true,
        // `Mar 2025 10-14` and `2025 10-14 Mar`.
        (_, Some(year), Some(_)) if year.is_year() => !is_span(third) && !is_list(third),
        // After its year, the word stands apart from any days.
        (None, ..) => true,
        // `mar 22.2 2022`, but not `Mar 10-14, 2025` or `Mar 4 5 2021`.
        (_, Some(one), Some(other)) => one.value >= other.value && !is_list(second),
        // `Mar-Apr 15, 2025`.
        (Some(next), None, _) => !is_span(next),
        // `mar 3 mars 2020`, but not `Mar 15 - Apr 2025`.
        (_, Some(day), None) => day.is_year() || !is_span(second),
    }
}

/// Where a year is expected, the last number of `82`, `dec 25` or `9 12` is one. Returns whether it was.
fn mark_expected_year(tokens: &mut [Token<'_>]) -> bool {
    let is_day = |token: &Token<'_>| {
        token.number().is_some_and(|number| matches!(number.unit, Some(Unit::Day | Unit::Ordinal)))
    };
    if tokens.len() > 2 || tokens.iter().any(is_day) {
        return false;
    }
    let last_number = || tokens.iter().rposition(|token| token.number().is_some());
    let Some(index) = tokens.iter().position(Token::is_year).or_else(last_number) else { return false };
    tokens[index].set_unit(Unit::Year);
    true
}

/// Spreadsheets keep a date as text by writing `'1815-12-10` or `="1815-12-10"`.
fn without_text_mark(text: &str) -> &str {
    if let Some(rest) = text.strip_prefix('\'') {
        if rest.contains('\'') { text } else { rest }
    } else {
        text.strip_prefix('=').filter(|rest| rest.starts_with('"')).unwrap_or(text)
    }
}

/// The bracket that was passed over in a text, quoted for a message.
pub(crate) fn remark_in(text: &str) -> Option<String> {
    let text = words::normalise(text);
    let mut tokens = Tokens::new();
    // A closing place is refused here, but only after the date's tokens have been found.
    let _ = tokenise(without_text_mark(&text), &mut tokens);
    tokens.iter().find(|token| token.kind == Kind::Remark).map(|token| quote(token.text))
}
