//! The lines of a working, typeset in character cells.

use unicode_width::UnicodeWidthStr;

use super::{Body, Form, Fraction, TermText, number};
use crate::engine::{Role, Weekday, WorkedTerm};

/// One equation of a working.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Terms(Form),
    Sum,
    Remainder,
    Answer,
}

impl Step {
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
    /// The rows of one step, broken between terms. `name` stands before the equals sign, and may be empty.
    pub(crate) fn set(self, name: &str, terms: &[WorkedTerm], step: Step) -> Vec<Row> {
        let lead = format!("{name:2} =");
        let Step::Terms(form) = step else {
            return vec![vec![(
                format!("{lead} {}", step.result(terms.iter().map(WorkedTerm::value).sum())),
                None,
            )]];
        };
        let rows =
            |padding: usize| self.break_into_rows(&format!("{lead} ("), self.phrases(terms, form, padding));
        let airy = rows(1);
        if self.fractions == Fractions::Inline || airy.len() <= 3 {
            return airy;
        }
        // Air inside the brackets is given up if that saves a line.
        let tight = rows(0);
        if tight.len() < airy.len() { tight } else { airy }
    }

    /// The runs of tiles that a line break must not split.
    fn phrases(self, terms: &[WorkedTerm], form: Form, padding: usize) -> Vec<Vec<Tile>> {
        let mut phrases: Vec<Vec<Tile>> = Vec::new();
        for term in terms {
            let written = term.text(form);
            let operator = if phrases.is_empty() { " ".into() } else { format!(" {} ", written.operator()) };
            let tile = Tile { role: Some(term.role()), ..self.term(&written, padding) };
            phrases.push(vec![Tile::text(&operator), tile]);
        }
        let close = Tile::text(" ) mod 7");
        match phrases.last_mut() {
            Some(last) if Tile::width_of(last) + close.width() + INDENT <= self.width => last.push(close),
            _ => phrases.push(vec![close]),
        }
        if form == Form::Symbols && terms.iter().any(WorkedTerm::uses_j) {
            let j = if self.fractions == Fractions::Stacked {
                Tile::stacked(&Fraction::j(), padding)
            } else {
                Tile::text(&Fraction::j().to_string())
            };
            phrases.push(vec![Tile::text("   where J = "), j]);
        }
        phrases
    }

    fn term(self, written: &TermText, padding: usize) -> Tile {
        let Body::FlooredFraction(fraction) = &written.body else { return Tile::text(&written.unsigned()) };
        if self.fractions == Fractions::Inline {
            return Tile::text(&written.unsigned());
        }
        let [top, middle, bottom] = Tile::stacked(fraction, padding).rows;
        let (multiplier, blank) = (&written.multiplier, " ".repeat(written.multiplier.len()));
        let rows =
            [format!("{blank}│{top}│"), format!("{multiplier}│{middle}│"), format!("{blank}└{bottom}┘")];
        Tile { rows, role: None }
    }

    fn break_into_rows(self, lead: &str, phrases: Vec<Vec<Tile>>) -> Vec<Row> {
        let mut rows = Vec::new();
        let mut line = vec![Tile::text(lead)];
        for phrase in phrases {
            if line.len() > 1 && Tile::width_of(&line) + Tile::width_of(&phrase) > self.width {
                rows.extend(Tile::rows_of(&line));
                // Tall brackets on touching lines would run into each other.
                if Tile::rows_of(&line).count() > 1 {
                    rows.push(Row::new());
                }
                line = vec![Tile::text(&" ".repeat(INDENT))];
            }
            line.extend(phrase);
        }
        rows.extend(Tile::rows_of(&line));
        rows
    }
}

/// Puts a continued line's first operator under the opening bracket.
const INDENT: usize = "dw =".len();

/// Three rows of equal width. Flat text has only the middle one filled.
struct Tile {
    rows: [String; 3],
    role: Option<Role>,
}

impl Tile {
    fn text(text: &str) -> Self {
        let blank = " ".repeat(text.width());
        Self { rows: [blank.clone(), text.into(), blank], role: None }
    }

    fn stacked(fraction: &Fraction, padding: usize) -> Self {
        let (top, bottom) = (&fraction.numerator, fraction.denominator.to_string());
        let width = top.width().max(bottom.len()) + 2 * padding;
        Self {
            rows: [format!("{top:^width$}"), "─".repeat(width), format!("{bottom:^width$}")], role: None
        }
    }

    fn width(&self) -> usize {
        self.rows[1].width()
    }

    fn width_of(tiles: &[Self]) -> usize {
        tiles.iter().map(Self::width).sum()
    }

    fn rows_of(tiles: &[Self]) -> impl Iterator<Item = Row> {
        (0..3)
            .filter(|&row| tiles.iter().any(|tile| !tile.rows[row].trim().is_empty()))
            .map(|row| tiles.iter().map(|tile| (tile.rows[row].clone(), tile.role)).collect())
    }
}
