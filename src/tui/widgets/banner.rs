//! A few words in large letters, each as wide as its shape, so that the spaces between are even.

use font8x8::legacy::BASIC_LEGACY;

use crate::notation::Charset;
use crate::tui::prelude::*;

const DOTS_HIGH: usize = 8;

/// The cells across that a dot takes, and the dots down that a cell holds. ASCII has no half cells.
const SCALES: [(usize, usize); 3] = [(2, 1), (1, 2), (1, 1)];

/// Centred lines in the largest letters that fit `room`, or none.
pub(crate) fn banner(text: &str, style: Style, room: Size, charset: Charset) -> Vec<Line<'static>> {
    let columns = columns_of_dots(text);
    let fits = |&(across, down): &(usize, usize)| {
        columns.len() * across <= room.width.into()
            && DOTS_HIGH / down <= room.height.into()
            && (down == 1 || charset == Charset::Unicode)
    };
    let Some((across, down)) = SCALES.into_iter().find(fits) else { return Vec::new() };
    let line = |top: usize| {
        let cell = |column: &u8| {
            [' ', '▀', '▄', '█'][usize::from(column >> top & 1 | (column >> (top + down - 1) & 1) << 1)]
        };
        let cells = columns.iter().flat_map(|column| std::iter::repeat_n(cell(column), across));
        Line::styled(cells.collect::<String>(), style).centered()
    };
    (0..DOTS_HIGH).step_by(down).map(line).collect()
}

/// Each byte is one column, with its top dot in the lowest bit.
fn columns_of_dots(text: &str) -> Vec<u8> {
    let mut columns = Vec::new();
    for letter in text.bytes() {
        let rows = BASIC_LEGACY[usize::from(letter & 0x7f)];
        let column = |x: usize| (0..DOTS_HIGH).fold(0, |column, y| column | (rows[y] >> x & 1) << y);
        columns.extend((0..8).map(column).filter(|&column| column != 0));
        columns.resize(columns.len() + if letter == b' ' { 3 } else { 1 }, 0);
    }
    columns.pop();
    columns
}
