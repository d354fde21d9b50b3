//! What stands between one token and the next.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Touching,
    Space,
    /// A comma, a semicolon, or a colon and a space.
    Comma,
    Dot,
    /// `15. Oktober`.
    SpacedDot,
    Slash,
    Dash,
    /// `15 - 10`.
    SpacedDash,
    /// `2- May`, where the dash may be a missing digit.
    HangingDash,
    Underscore,
    Colon,
    /// A bracket or a quotation mark, with any space, dot or comma beside it.
    Opening,
    Closing,
    /// The bracket of `3(16)`, which may hold the other name of a day, but may as well divide a number.
    TouchingBracket,
    /// The `).` of `3(16).03.1912`. Anywhere else that dot may stand for a digit.
    DotAfterBracket,
}

impl Separator {
    /// Whether the two can divide one date. The spaces are only padding in `2001-12- 3` and `15.10. 1582`.
    pub(crate) fn is_like(self, other: Self) -> bool {
        let is_padded = |one: Self, padded: Self| {
            matches!(
                (one, padded),
                (Self::Dash | Self::SpacedDash, Self::HangingDash) | (Self::Dot, Self::SpacedDot)
            )
        };
        self == other || is_padded(self, other) || is_padded(other, self)
    }

    /// Whether it is the ordinary punctuation of a sentence.
    pub(crate) const fn is_prose(self) -> bool {
        matches!(
            self,
            Self::Touching
                | Self::Space
                | Self::Comma
                | Self::Dot
                | Self::SpacedDot
                | Self::SpacedDash
                | Self::Opening
                | Self::Closing
        )
    }

    /// What divides two tokens once the one between them is taken out. `self` came before that one.
    pub(crate) const fn joined(self, after: Self) -> Self {
        use Separator::*;
        match (self, after) {
            // `25 Oct (O.S.) 1917`: the brackets go with what they held.
            (Opening, Closing) => Space,
            // `Oct 15 Fri. 1582`: a dot belonged to the word that has gone, and the others must not touch.
            (Touching | Space, Touching | Dot | SpacedDot) => Space,
            // `Oct 15 Fri, 1582`: a mark counts for more than a space.
            (Touching | Space, _) => after,
            // `[O.S. 27 Feb`: of two marks the first stays, if the second is only a pause.
            (_, Touching | Space | Comma | Dot | SpacedDot | Closing) => self,
            _ => after,
        }
    }

    /// The mark, if it is one that people also write for a digit that they cannot read.
    pub(crate) const fn as_blank(self) -> Option<char> {
        match self {
            Self::HangingDash => Some('-'),
            Self::Underscore => Some('_'),
            Self::DotAfterBracket => Some('.'),
            _ => None,
        }
    }
}
