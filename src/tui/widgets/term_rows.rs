//! The text of a table of terms, and how much of it a width has room for.

use unicode_width::UnicodeWidthStr;

use crate::classroom;
use crate::engine::{Role, WorkedTerm, Working};
use crate::notation::Form;
use crate::notation::words::{self, Wording};

/// The second column must hold either heading. The first one's may run on to the left.
const NARROWEST_COLUMNS: [usize; 2] = [" Julian".len(), "Gregorian".len()];

/// One role, with each working's numbers for it.
pub(super) struct Row {
    /// From the first working that has one.
    pub term: WorkedTerm,
    pub symbols: String,
    /// The substitution, the decimals and the value. All are empty where a working lacks the term.
    pub cells: Vec<[String; 3]>,
}

impl Row {
    /// In the order of the working with the most terms.
    pub(super) fn all(workings: &[Working]) -> Vec<Self> {
        let longest = workings.iter().max_by_key(|working| working.terms().len());
        let row = |of_longest: WorkedTerm| {
            let find = |working: &Working| working.terms().find(|term| term.role() == of_longest.role());
            let term = workings.iter().find_map(find).unwrap_or(of_longest);
            Self {
                term,
                // The two calendars' constants differ, and each is in its own column.
                symbols: if term.role() == Role::Constant {
                    String::new()
                } else {
                    term.text(Form::Original).to_string()
                },
                cells: workings.iter().map(|working| find(working).map(cells).unwrap_or_default()).collect(),
            }
        };
        longest.into_iter().flat_map(Working::terms).map(row).collect()
    }

    pub(super) fn words(&self, content: Content) -> &'static str {
        classroom::label(self.term.role(), content.wording)
    }

    /// Whether the calendars give the term different values.
    pub(super) fn differs(&self) -> bool {
        self.cells.windows(2).any(|pair| pair[0].last() != pair[1].last())
    }
}

fn cells(term: WorkedTerm) -> [String; 3] {
    let substituted = term.substituted();
    let is_worth_showing = term.quotient().is_some() || substituted.contains('×');
    [
        if is_worth_showing { substituted } else { String::new() },
        term.quotient().map(|_| term.text(Form::Quotients(3)).body.to_string()).unwrap_or_default(),
        words::signed(term.value()),
    ]
}

/// What a table shows besides each term's value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Content {
    wording: Wording,
    pub has_symbols: bool,
    has_decimals: bool,
    has_substitution: bool,
}

const WORDS: Content =
    Content { wording: Wording::Long, has_symbols: false, has_decimals: false, has_substitution: false };
const SYMBOLS: Content = Content { has_symbols: true, ..WORDS };

/// From the fullest down. The words are never left out.
const CONTENTS: [Content; 6] = [
    Content { has_decimals: true, has_substitution: true, ..SYMBOLS },
    Content { has_decimals: true, ..SYMBOLS },
    SYMBOLS,
    Content { wording: Wording::Short, ..SYMBOLS },
    WORDS,
    Content { wording: Wording::Short, ..WORDS },
];

/// Some content, and the cells that each part of it takes.
#[derive(Clone, Debug)]
pub(super) struct Widths {
    pub content: Content,
    pub words: usize,
    pub symbols: usize,
    /// For each working, its three cells with a space before each, or 0 for one that is left out.
    pub cells: Vec<[usize; 3]>,
}

impl Widths {
    /// The fullest content that fits `width`, or else the least.
    pub(super) fn choose(rows: &[Row], width: u16) -> Self {
        let [fuller @ .., least] = CONTENTS;
        let mut options = fuller.into_iter().map(|content| Self::of(rows, content));
        options.find(|widths| widths.total() <= width.into()).unwrap_or_else(|| Self::of(rows, least))
    }

    fn of(rows: &[Row], content: Content) -> Self {
        let widest = |width: &dyn Fn(&Row) -> usize| rows.iter().map(width).max().unwrap_or(0);
        let is_shown = [content.has_substitution, content.has_decimals, true];
        let cells = |side: usize| {
            let width = |cell: usize| 1 + widest(&|row| row.cells[side][cell].width());
            [0, 1, 2].map(|cell| if is_shown[cell] { width(cell) } else { 0 })
        };
        Self {
            content,
            words: widest(&|row| row.words(content).width()) + if content.has_symbols { 2 } else { 0 },
            symbols: if content.has_symbols { widest(&|row| row.symbols.width()) } else { 0 },
            cells: (0..rows[0].cells.len()).map(cells).collect(),
        }
    }

    /// Of each working's column.
    pub(super) fn columns(&self) -> impl Iterator<Item = usize> {
        self.cells.iter().zip(NARROWEST_COLUMNS).map(|(cells, narrowest)| narrowest.max(cells.iter().sum()))
    }

    pub(super) fn total(&self) -> usize {
        self.words + self.symbols + self.columns().sum::<usize>()
    }
}
