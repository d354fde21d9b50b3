//! Colours by role, and the last touches to a frame.
//!
//! The background is never set or asked for. Views draw in the neutral theme, whose mid-tones of the
//! 256-colour palette read on both dark and light, and the last pass swaps in another.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};

use crate::engine::{LocalCalendar, Role, Weekday};
use crate::notation::{Charset, ascii_cell};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Neutral,
    Dark,
    Light,
}

/// Each colour's place in the palette, in each theme.
#[rustfmt::skip]
const INKS: [[u8; 3]; 10] = [
    [32, 75, 26], [166, 215, 130], [29, 78, 22], [64, 149, 58], [30, 80, 23],
    [99, 147, 56], [169, 213, 126], [167, 210, 160], [136, 221, 94], [244, 248, 241],
];

const fn ink(place: usize) -> Style {
    Style::new().fg(Color::Indexed(INKS[place][Theme::Neutral as usize]))
}

const BLUE: Style = ink(0);
const ORANGE: Style = ink(1);
const GREEN: Style = ink(2);
const OLIVE: Style = ink(3);
const TEAL: Style = ink(4);
const VIOLET: Style = ink(5);
const MAGENTA: Style = ink(6);
const ROSE: Style = ink(7);
const OCHRE: Style = ink(8);
const GREY: Style = ink(9);

pub(super) const PLAIN: Style = Style::new();
pub(super) const STRONG: Style = PLAIN.add_modifier(Modifier::BOLD);
pub(super) const SELECTED: Style = STRONG.add_modifier(Modifier::REVERSED);
pub(super) const MUTED: Style = GREY;
pub(super) const TODAY: Style = GREEN.add_modifier(Modifier::BOLD.union(Modifier::UNDERLINED));
pub(super) const FEAST: Style = MAGENTA.add_modifier(Modifier::BOLD);
pub(super) const EASTER: Style = VIOLET.add_modifier(Modifier::BOLD);
pub(super) const LEAP: Style = TEAL.add_modifier(Modifier::BOLD);
pub(super) const FOUND: Style = OCHRE.add_modifier(Modifier::BOLD);
pub(super) const NOTE: Style = OCHRE;
pub(super) const RIGHT: Style = GREEN.add_modifier(Modifier::BOLD);
pub(super) const WRONG: Style = ROSE.add_modifier(Modifier::BOLD);

/// Turns whatever is drawn to reverse video in one colour.
pub(super) fn highlight(colour: Style) -> Style {
    Style::reset().patch(colour).patch(SELECTED)
}

pub(super) fn accent(calendar: impl Into<LocalCalendar>) -> Style {
    match calendar.into() {
        LocalCalendar::Gregorian => BLUE,
        LocalCalendar::Julian => ORANGE,
        LocalCalendar::Swedish => OLIVE,
    }
}

/// Days that follow each other have colours far apart.
pub(super) const fn weekday(weekday: Weekday) -> Style {
    [VIOLET, ROSE, TEAL, OCHRE, BLUE, OLIVE, MAGENTA][weekday.remainder() as usize]
}

/// Terms that stand side by side in a formula have colours far apart.
pub(super) const fn term(role: Role) -> Style {
    match role {
        Role::Months | Role::Years => VIOLET,
        Role::Constant => PLAIN,
        Role::Day => GREEN,
        Role::ShortMonths => ROSE,
        Role::February => TEAL,
        Role::YearsAndLeapDays | Role::LeapDays => OCHRE,
        Role::Centuries => MAGENTA,
        Role::FourthCenturies => OLIVE,
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    pub charset: Charset,
    pub has_colour: bool,
    pub theme: Theme,
}

impl Look {
    /// Views draw in colour and Unicode. Taking those away here means that none can forget to.
    pub(crate) fn apply(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            if !self.has_colour {
                cell.fg = Color::Reset;
            } else if let Color::Indexed(index) = &mut cell.fg
                && let Some(ink) = INKS.iter().find(|[neutral, ..]| neutral == index)
            {
                *index = ink[self.theme as usize];
            }
            if self.charset == Charset::Ascii && !cell.symbol().is_ascii() {
                cell.set_char(cell.symbol().chars().next().and_then(ascii_cell).unwrap_or('?'));
            }
        }
    }
}
