//! The lines of a working, typeset in character cells.

use std::borrow::Cow;

use super::{Body, Form, Fraction, TermText, number};
use crate::engine::{Role, Weekday, WorkedTerm};

/// One equation of a working.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Equation {
    Terms(Form),
    Sum,
    Remainder,
    Answer,
}

impl Equation {
    pub(crate) const FORMULA: Self = Self::Terms(Form::Symbols);

    /// Everything after the formula, as the papers set it out.
    pub(crate) const WORKING: [Self; 5] = [
        Self::Terms(Form::Substituted),
        Self::Terms(Form::QUOTIENTS),
        Self::Terms(Form::Whole),
        Self::Sum,
        Self::Answer,
    ];

    /// The right-hand side of a step that has no terms.
    pub(super) fn result(self, sum: i64) -> String {
        let weekday = Weekday::from_sum(sum);
        match self {
            Self::Terms(_) | Self::Sum => format!("{} mod 7", number(sum)),
            Self::Remainder => weekday.remainder().to_string(),
            Self::Answer => format!("{}, {weekday}", weekday.remainder()),
        }
    }
}

/// A line of text, in runs that each belong to one term or to none.
pub(crate) type Row = Vec<(Cow<'static, str>, Option<Role>)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fractions {
    /// Three rows high, in tall brackets.
    Stacked,
    Inline,
}

/// Typesets equations so that their equals signs line up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Typesetter {
    pub width: usize,
    pub fractions: Fractions,
}

impl Typesetter {
    /// The rows of one step, broken between terms. `name` stands before the equals sign, and may be empty.
    pub(crate) fn set(self, name: &str, terms: &[WorkedTerm], step: Equation) -> Vec<Row> {
        let lead = format!("{name:2} =");
        let Equation::Terms(form) = step else {
            return vec![vec![(
                format!("{lead} {}", step.result(terms.iter().map(WorkedTerm::value).sum())).into(),
                None,
            )]];
        };
        let texts: Vec<(TermText, Role)> = terms.iter().map(|term| (term.text(form), term.role())).collect();
        let has_j = form == Form::Symbols && terms.iter().any(WorkedTerm::uses_j);
        let lines = |padding: usize| {
            let mut phrases = self.phrases(&texts, padding);
            phrases.extend(
                has_j.then(|| vec![Tile::text("   where J = "), self.fraction(&Fraction::j(), padding)]),
            );
            self.break_into_lines(Tile::text(format!("{lead} (")), phrases)
        };
        // Air inside the brackets is given up if that saves a line.
        let airy = lines(1);
        let tight = (self.fractions == Fractions::Stacked && airy.len() > 1).then(|| lines(0));
        let mut rows = Vec::new();
        for line in tight.filter(|tight| tight.len() < airy.len()).unwrap_or(airy) {
            rows.extend(Tile::rows_of(line));
        }
        rows.pop_if(|row| row.is_empty());
        rows
    }

    /// The runs of tiles that a line break must not split.
    fn phrases(self, terms: &[(TermText, Role)], padding: usize) -> Vec<Vec<Tile>> {
        let mut phrases: Vec<Vec<Tile>> = Vec::new();
        for (text, role) in terms {
            let operator = if phrases.is_empty() {
                " "
            } else if text.subtracted {
                " − "
            } else {
                " + "
            };
            phrases.push(vec![Tile::text(operator), Tile { role: Some(*role), ..self.term(text, padding) }]);
        }
        let close = Tile::text(" ) mod 7");
        match phrases.last_mut() {
            Some(last) if Tile::width_of(last) + close.width + INDENT.len() <= self.width => last.push(close),
            _ => phrases.push(vec![close]),
        }
        phrases
    }

    fn term(self, text: &TermText, padding: usize) -> Tile {
        let (Body::FlooredFraction(fraction), Fractions::Stacked) = (&text.body, self.fractions) else {
            return Tile::text(text.unsigned());
        };
        let (multiplier, blank) = (&text.multiplier, spaces(text.multiplier.len()));
        let [top, middle, bottom] = stacked(fraction, padding);
        Tile::tall([
            [&blank, "│", &top, "│"].concat(),
            [multiplier, "│", &middle, "│"].concat(),
            [&blank, "└", &bottom, "┘"].concat(),
        ])
    }

    fn fraction(self, fraction: &Fraction, padding: usize) -> Tile {
        if self.fractions == Fractions::Stacked {
            Tile::tall(stacked(fraction, padding))
        } else {
            Tile::text(fraction.to_string())
        }
    }

    fn break_into_lines(self, lead: Tile, phrases: Vec<Vec<Tile>>) -> Vec<Vec<Tile>> {
        let (mut lines, mut line) = (Vec::new(), vec![lead]);
        for phrase in phrases {
            if line.len() > 1 && Tile::width_of(&line) + Tile::width_of(&phrase) > self.width {
                lines.push(std::mem::replace(&mut line, vec![Tile::text(INDENT)]));
            }
            line.extend(phrase);
        }
        lines.push(line);
        lines
    }
}

/// Puts a continued line's first operator under the opening bracket.
const INDENT: &str = "    ";

/// A piece of a line: text, with something above and below it if it is tall.
struct Tile {
    middle: Cow<'static, str>,
    above_and_below: Option<[String; 2]>,
    width: usize,
    role: Option<Role>,
}

impl Tile {
    fn text(text: impl Into<Cow<'static, str>>) -> Self {
        let middle = text.into();
        Self { width: middle.chars().count(), middle, above_and_below: None, role: None }
    }

    fn tall([top, middle, bottom]: [String; 3]) -> Self {
        Self { above_and_below: Some([top, bottom]), ..Self::text(middle) }
    }

    fn width_of(tiles: &[Self]) -> usize {
        tiles.iter().map(|tile| tile.width).sum()
    }

    /// A tall line is followed by a blank row, or its brackets would run into the next line's.
    fn rows_of(tiles: Vec<Self>) -> Vec<Row> {
        if tiles.iter().all(|tile| tile.above_and_below.is_none()) {
            return vec![tiles.into_iter().map(|tile| (tile.middle, tile.role)).collect()];
        }
        let [mut top, mut middle, mut bottom] = [(); 3].map(|()| Row::with_capacity(tiles.len()));
        for tile in tiles {
            let [above, below] = tile
                .above_and_below
                .map_or_else(|| [(); 2].map(|()| spaces(tile.width)), |rows| rows.map(Cow::from));
            top.push((above, tile.role));
            middle.push((tile.middle, tile.role));
            bottom.push((below, tile.role));
        }
        vec![top, middle, bottom, Row::new()]
    }
}

fn stacked(fraction: &Fraction, padding: usize) -> [String; 3] {
    let (top, bottom) = (&fraction.numerator, fraction.denominator.to_string());
    let width = top.chars().count().max(bottom.len()) + 2 * padding;
    [format!("{top:^width$}"), "─".repeat(width), format!("{bottom:^width$}")]
}

/// Padding, which seldom needs allocating.
pub(crate) fn spaces(count: usize) -> Cow<'static, str> {
    "                ".get(..count).map_or_else(|| " ".repeat(count).into(), Cow::from)
}
