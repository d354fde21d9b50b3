//! Colours by role, and the last touches to a frame.
//!
//! The background is never set or asked for. Every colour is a mid-tone of the 256-colour palette,
//! which reads on both dark and light.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};

use crate::engine::{LocalCalendar, Role, Weekday};
use crate::notation::{Charset, ascii_cell};

const fn ink(index: u8) -> Style {
    Style::new().fg(Color::Indexed(index))
}

const BLUE: Style = ink(32);
const ORANGE: Style = ink(166);
const GREEN: Style = ink(29);
const OLIVE: Style = ink(64);
const TEAL: Style = ink(30);
const VIOLET: Style = ink(99);
const MAGENTA: Style = ink(169);
const ROSE: Style = ink(167);
const OCHRE: Style = ink(136);

pub(super) const PLAIN: Style = Style::new();
pub(super) const STRONG: Style = PLAIN.add_modifier(Modifier::BOLD);
pub(super) const SELECTED: Style = STRONG.add_modifier(Modifier::REVERSED);
pub(super) const MUTED: Style = ink(244);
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
}

impl Look {
    /// Views draw in colour and Unicode. Taking those away here means that none can forget to.
    pub(crate) fn finish(self, buffer: &mut Buffer) {
        if self.has_colour && self.charset == Charset::Unicode {
            return;
        }
        for cell in &mut buffer.content {
            if !self.has_colour {
                cell.fg = Color::Reset;
            }
            if self.charset == Charset::Ascii && !cell.symbol().is_ascii() {
                cell.set_char(cell.symbol().chars().next().and_then(ascii_cell).unwrap_or('?'));
            }
        }
    }
}
