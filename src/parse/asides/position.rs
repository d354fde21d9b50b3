//! Which tokens are asides, and where each may stand.

use crate::parse::tokens::{Kind, Separator, Token};
use crate::parse::words::Word;
use crate::parse::{Expected, ReadError};
use crate::text::quote;

pub(super) fn is_aside(tokens: &[Token<'_>], index: usize) -> bool {
    match tokens[index].kind {
        Kind::Word(Word::Weekday) => !is_counted(&tokens[..=index]),
        Kind::Word(word) => matches!(word, Word::Era(_) | Word::Calendar(_) | Word::Swedish),
        Kind::Time(_) | Kind::Zone | Kind::Remark | Kind::Distance(_) | Kind::FeastBeside(_) => true,
        Kind::Number(_) | Kind::IsoWeek { .. } | Kind::DayCount(_) => false,
    }
}

/// Whether the last token is a weekday that an ordinal counts, as in `4th Thursday`.
fn is_counted(tokens: &[Token<'_>]) -> bool {
    let [earlier @ .., nth, weekday] = tokens else { return false };
    // `4th, Thursday` and `4th (Thursday)`.
    let is_set_apart = matches!(weekday.before, Separator::Comma | Separator::Opening);
    // `July 4th Thursday`. In words, as in `November fourth Thursday`, it is as likely a count.
    let is_day_of_month =
        earlier.last().is_some_and(Token::is_month_name) && nth.text.starts_with(char::is_numeric);
    nth.nth().is_some() && !is_set_apart && !is_day_of_month
}

/// Where an aside stood, among the tokens that are left.
pub(super) struct Position<'t, 'a> {
    tokens: &'t [Token<'a>],
    index: usize,
    /// The next token that is no aside, if the date goes on.
    next_of_date: Option<&'t Token<'a>>,
}

impl<'t, 'a> Position<'t, 'a> {
    pub(super) fn new(tokens: &'t [Token<'a>], index: usize) -> Self {
        let next = (index..tokens.len()).find(|&later| !is_aside(tokens, later));
        Self { tokens, index, next_of_date: next.map(|next| &tokens[next]) }
    }

    pub(super) fn check(
        &self,
        aside: &Token<'_>,
        follows_distance: bool,
        expected: Expected,
    ) -> Result<(), ReadError> {
        if let Some(mark) = self.mark_that_may_hide_a_digit(aside) {
            return Err(ReadError::stray_mark(mark));
        }
        let is_allowed = match aside.kind {
            Kind::Word(Word::Calendar(_) | Word::Swedish) => true,
            Kind::Distance(_) => self.is_after_date(),
            // In `9 Jan 1891 +1 day Friday`, it could be either day's.
            Kind::Word(Word::Weekday) | Kind::FeastBeside(_) if follows_distance => self.is_before_date(),
            Kind::Word(Word::Weekday) if expected == Expected::Pattern => true,
            // `15 October, Friday, 1582`. Among numbers alone, `mo` and `mon` are the Quakers' "month".
            Kind::Word(Word::Weekday) if self.is_inside_date() => {
                self.is_beside_year() && self.has_word() && aside.before.is_prose()
            }
            // `Oct 15 09:30 1582`, `24 August AD 79`.
            _ if self.is_inside_date() => self.is_beside_year(),
            _ => true,
        };
        if is_allowed { Ok(()) } else { Err(ReadError::Misplaced(quote(aside.text))) }
    }

    const fn is_before_date(&self) -> bool {
        self.index == 0
    }

    pub(super) const fn is_after_date(&self) -> bool {
        self.next_of_date.is_none()
    }

    pub(super) const fn is_inside_date(&self) -> bool {
        !self.is_before_date() && !self.is_after_date()
    }

    fn is_beside_year(&self) -> bool {
        self.tokens[..self.index].last().into_iter().chain(self.next_of_date).any(Token::is_year)
    }

    fn has_word(&self) -> bool {
        self.tokens.iter().any(|token| !matches!(token.kind, Kind::Number(_) | Kind::Time(_) | Kind::Remark))
    }

    /// A dash or an underscore between the date and an aside could be a digit of the date that is missing.
    fn mark_that_may_hide_a_digit(&self, aside: &Token<'_>) -> Option<char> {
        let (separator, neighbour) = match (self.is_before_date(), self.is_after_date()) {
            (true, false) => (self.tokens[0].before, &self.tokens[0]),
            (false, true) => (aside.before, &self.tokens[self.index - 1]),
            _ => return None,
        };
        let lacks_a_digit =
            neighbour.number().is_some_and(|number| number.unit.is_none() && matches!(number.digits, 1 | 3));
        // In `1860-5-8-Tue` the mark is only the date's own separator again.
        let is_own_separator =
            self.index != 1 && self.tokens.get(1).is_some_and(|second| second.before == separator);
        let is_suspect = lacks_a_digit && !is_own_separator;
        match separator {
            // `8 May 186- O.S.`
            Separator::HangingDash if self.is_after_date() => Some('-'),
            // `8 May 186-Tue`.
            Separator::Dash if self.is_after_date() && is_suspect => Some('-'),
            // `Tue_2 May 1860`.
            Separator::Underscore if is_suspect => Some('_'),
            _ => None,
        }
    }
}
