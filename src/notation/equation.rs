//! The lines of a working, typeset in character cells.

use super::{Body, Form, Fraction, TermText, number};
use crate::engine::{Role, Weekday, WorkedTerm};

/// One equation of a working.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Equation {
    /// The paper's short form, and what its `J` stands for.
    Formula,
    Terms(Form),
    Sum,
    Remainder,
    Answer,
}

impl Equation {
    /// Everything after the formula, as the papers set it out.
    pub(crate) const WORKING: [Self; 5] = [
        Self::Terms(Form::Substituted),
        Self::Terms(Form::QUOTIENTS),
        Self::Terms(Form::Whole),
        Self::Sum,
        Self::Answer,
    ];

    /// The right-hand side of an equation that has no terms.
    pub(super) fn result(self, sum: i64) -> String {
        let weekday = Weekday::from_sum(sum);
        match self {
            Self::Formula | Self::Terms(_) | Self::Sum => format!("{} mod 7", number(sum)),
            Self::Remainder => weekday.remainder().to_string(),
            Self::Answer => format!("{}, {weekday}", weekday.remainder()),
        }
    }
}

/// A line of text, in runs that each belong to one term or to none.
pub(crate) type Row = Vec<(String, Option<Role>)>;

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
    /// The rows of one equation, broken between terms. `name`, if any, stands before the equals sign.
    pub(crate) fn set(self, name: &str, terms: &[WorkedTerm], equation: Equation) -> Vec<Row> {
        let lead = format!("{name:2} =");
        let form = match equation {
            Equation::Formula => Form::Symbols,
            Equation::Terms(form) => form,
            Equation::Sum | Equation::Remainder | Equation::Answer => {
                let result = equation.result(terms.iter().map(WorkedTerm::value).sum());
                return vec![vec![(format!("{lead} {result}"), None)]];
            }
        };
        let texts: Vec<(TermText, Role)> = terms.iter().map(|term| (term.text(form), term.role())).collect();
        let has_j = equation == Equation::Formula && terms.iter().any(WorkedTerm::uses_j);
        let lines_with = |padding: usize| {
            let mut chunks = self.chunks(&texts, padding);
            if has_j {
                chunks.push(vec![Tile::text("   where J = "), self.fraction(&Fraction::j(), padding)]);
            }
            self.break_into_lines(Tile::text(format!("{lead} (")), chunks)
        };
        // The space inside tall brackets is given up if that saves a line.
        let mut lines = lines_with(1);
        if lines.len() > 1 && self.fractions == Fractions::Stacked {
            lines = std::cmp::min_by_key(lines, lines_with(0), Vec::len);
        }
        let mut rows: Vec<Row> = lines.into_iter().flat_map(Tile::rows_of).collect();
        rows.pop_if(|row| row.is_empty());
        rows
    }

    /// The runs of tiles that a line break must not split.
    fn chunks(self, terms: &[(TermText, Role)], padding: usize) -> Vec<Vec<Tile>> {
        let mut chunks: Vec<Vec<Tile>> = Vec::new();
        for (text, role) in terms {
            let operator = if chunks.is_empty() {
                " "
            } else if text.subtracted {
                " − "
            } else {
                " + "
            };
            chunks.push(vec![Tile::text(operator), Tile { role: Some(*role), ..self.term(text, padding) }]);
        }
        let close = Tile::text(" ) mod 7");
        match chunks.last_mut() {
            Some(last) if Tile::width_of(last) + close.width + INDENT.len() <= self.width => last.push(close),
            _ => chunks.push(vec![close]),
        }
        chunks
    }

    fn term(self, text: &TermText, padding: usize) -> Tile {
        let (Body::FlooredFraction(fraction), Fractions::Stacked) = (&text.body, self.fractions) else {
            return Tile::text(text.unsigned());
        };
        let (multiplier, blank) = (&text.multiplier, " ".repeat(text.multiplier.len()));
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

    fn break_into_lines(self, lead: Tile, chunks: Vec<Vec<Tile>>) -> Vec<Vec<Tile>> {
        let (mut lines, mut line) = (Vec::new(), vec![lead]);
        for chunk in chunks {
            if line.len() > 1 && Tile::width_of(&line) + Tile::width_of(&chunk) > self.width {
                lines.push(std::mem::replace(&mut line, vec![Tile::text(INDENT)]));
            }
            line.extend(chunk);
        }
        lines.push(line);
        lines
    }
}

/// Puts a continued line's first operator under the opening bracket.
const INDENT: &str = "    ";

/// A piece of a line: text, with something above and below it if it is tall.
struct Tile {
    middle: String,
    above_and_below: Option<[String; 2]>,
    width: usize,
    role: Option<Role>,
}

impl Tile {
    fn text(text: impl Into<String>) -> Self {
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
        let (mut top, mut middle, mut bottom) = (Row::new(), Row::new(), Row::new());
        for tile in tiles {
            let blank = " ".repeat(tile.width);
            let [above, below] = tile.above_and_below.unwrap_or([blank.clone(), blank]);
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
