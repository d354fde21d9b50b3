//! A few words in large letters, drawn from an 8×8 font.

use font8x8::legacy::BASIC_LEGACY;

use crate::notation::Charset;
use crate::tui::prelude::*;

/// A letter's width and height, in dots.
const DOTS: usize = 8;
/// The blank columns after a letter, and for a space.
const LETTER_GAP: usize = 1;
const WORD_GAP: usize = 3;

/// Which dots of one column are inked, from the top.
type Column = [bool; DOTS];

#[derive(Clone, Copy, Debug)]
struct Scale {
    cells_per_column: usize,
    /// 1 or 2. Two dots in one cell are drawn with half blocks, so ASCII can have only 1.
    dots_per_row: usize,
}

/// In order of preference.
const SCALES: [Scale; 3] = [
    Scale { cells_per_column: 2, dots_per_row: 1 },
    Scale { cells_per_column: 1, dots_per_row: 2 },
    Scale { cells_per_column: 1, dots_per_row: 1 },
];

/// Centred lines in the largest letters that fit `room`, or none.
pub(crate) fn banner(text: &str, style: Style, room: Size, charset: Charset) -> Vec<Line<'static>> {
    let columns = columns_of_dots(text);
    let fits = |scale: &Scale| {
        columns.len() * scale.cells_per_column <= room.width.into()
            && DOTS / scale.dots_per_row <= room.height.into()
            && (scale.dots_per_row == 1 || charset == Charset::Unicode)
    };
    let Some(scale) = SCALES.into_iter().find(fits) else { return Vec::new() };
    let line = |top: usize| {
        let cell = |column: &Column| match (column[top], column[top + scale.dots_per_row - 1]) {
            (true, true) => '█',
            (true, false) => '▀',
            (false, true) => '▄',
            (false, false) => ' ',
        };
        let cells =
            columns.iter().flat_map(|column| std::iter::repeat_n(cell(column), scale.cells_per_column));
        Line::styled(cells.collect::<String>(), style).centered()
    };
    (0..DOTS).step_by(scale.dots_per_row).map(line).collect()
}

/// A letter's own blank columns are dropped, so that the gaps between letters are even.
fn columns_of_dots(text: &str) -> Vec<Column> {
    let mut columns = Vec::new();
    for letter in text.bytes().filter(u8::is_ascii) {
        // The font has a byte for each row, with the leftmost dot in its lowest bit.
        let rows = BASIC_LEGACY[usize::from(letter)];
        let column = |x: usize| rows.map(|row| row & (1 << x) != 0);
        columns.extend((0..DOTS).map(column).filter(|column| column.contains(&true)));
        columns.extend(vec![[false; DOTS]; if letter == b' ' { WORD_GAP } else { LETTER_GAP }]);
    }
    columns.pop();
    columns
}
