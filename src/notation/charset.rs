//! ASCII stand-ins for the symbols that feria prints.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Unicode,
    Ascii,
}

impl Charset {
    /// Running text, where a stand-in may be longer than its symbol.
    pub(crate) fn text(self, text: &str) -> Cow<'_, str> {
        if self == Self::Unicode || text.is_ascii() {
            return text.into();
        }
        let mut plain = String::with_capacity(text.len());
        for character in text.chars() {
            match character {
                '⌊' if plain.ends_with(|c: char| c.is_ascii_digit()) => plain.push_str("*floor("),
                '⌊' => plain.push_str("floor("),
                '⌋' => plain.push(')'),
                '…' => plain.push_str("..."),
                '→' => plain.push_str("->"),
                _ => match ascii_cell(character) {
                    Some(stand_in) => plain.push(stand_in),
                    None => plain.extend(character.escape_unicode()),
                },
            }
        }
        plain.into()
    }
}

/// A stand-in of the same width, for the screen.
pub(crate) fn ascii_cell(character: char) -> Option<char> {
    if character.is_ascii() {
        return Some(character);
    }
    Some(match character {
        '−' | '–' | '─' | '·' => '-',
        '×' | '●' => '*',
        '÷' => '/',
        '⌊' | '└' => '[',
        '⌋' | '┘' => ']',
        '…' => '~',
        '│' | '┃' | '┤' | '▉'..='▐' | '▲' => '|',
        '╭' | '╮' | '╰' | '╯' | '†' | '✓' => '+',
        '━' | '┏' | '┓' | '┗' | '┛' | '■' => '=',
        '‡' | '█' | '▄' => '#',
        '\u{2800}' => ' ',
        '\u{2801}'..='\u{28ff}' => '.',
        '┊' => ':',
        '╵' => '\'',
        '←' | '◂' => '<',
        '→' | '▸' | '›' => '>',
        '↑' | '✦' => '^',
        '↓' => 'v',
        '•' | '◆' => '@',
        '°' | '○' => 'o',
        '✗' => 'x',
        'ñ' => 'n',
        'ü' => 'u',
        _ => return None,
    })
}
