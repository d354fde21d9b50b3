//! Colours by role, and the pass that applies a theme to a finished frame.
//!
//! The terminal's background is never set or asked for. Views draw in the neutral theme, whose mid-tones of the
//! 256-colour palette read on both dark and light, and [`Look::apply`] swaps in another.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

use crate::engine::{LocalCalendar, Reckoning, Role};
use crate::notation::{Charset, ascii_cell};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Neutral,
    Dark,
    Light,
}

/// One colour's number in the 256-colour palette, in each theme.
#[derive(Clone, Copy, Debug)]
struct Ink {
    neutral: u8,
    dark: u8,
    light: u8,
}

const BLUE: Ink = Ink { neutral: 32, dark: 75, light: 26 };
const ORANGE: Ink = Ink { neutral: 166, dark: 215, light: 130 };
const GREEN: Ink = Ink { neutral: 29, dark: 78, light: 22 };
const OLIVE: Ink = Ink { neutral: 64, dark: 149, light: 58 };
const TEAL: Ink = Ink { neutral: 30, dark: 80, light: 23 };
const VIOLET: Ink = Ink { neutral: 99, dark: 147, light: 56 };
const MAGENTA: Ink = Ink { neutral: 169, dark: 213, light: 126 };
const ROSE: Ink = Ink { neutral: 167, dark: 210, light: 160 };
const OCHRE: Ink = Ink { neutral: 136, dark: 221, light: 94 };
const GREY: Ink = Ink { neutral: 244, dark: 248, light: 241 };
const OVER_TINTS: Ink = Ink { neutral: 232, dark: 231, light: 232 };
const INKS: [Ink; 11] = [BLUE, ORANGE, GREEN, OLIVE, TEAL, VIOLET, MAGENTA, ROSE, OCHRE, GREY, OVER_TINTS];

/// The quiet fill that goes with an ink.
const TINTS: [(Ink, Ink); 5] = [
    (BLUE, Ink { neutral: 110, dark: 24, light: 153 }),
    (ORANGE, Ink { neutral: 180, dark: 52, light: 223 }),
    (OLIVE, Ink { neutral: 150, dark: 22, light: 193 }),
    (OCHRE, Ink { neutral: 186, dark: 239, light: 229 }),
    (GREY, Ink { neutral: 250, dark: 237, light: 253 }),
];

impl Ink {
    const fn style(self) -> Style {
        Style::new().fg(Color::Indexed(self.neutral))
    }

    const fn colour(self, theme: Theme) -> Color {
        Color::Indexed(match theme {
            Theme::Neutral => self.neutral,
            Theme::Dark => self.dark,
            Theme::Light => self.light,
        })
    }
}

pub(super) const PLAIN: Style = Style::new();
pub(super) const STRONG: Style = PLAIN.bold();
pub(super) const SELECTED: Style = STRONG.reversed();
pub(super) const MUTED: Style = GREY.style();
pub(super) const TODAY: Style = GREEN.style().bold().underlined();
pub(super) const FEAST: Style = MAGENTA.style().bold();
pub(super) const EASTER: Style = VIOLET.style().bold();
pub(super) const LEAP: Style = TEAL.style().bold();
pub(super) const FOUND: Style = OCHRE.style().bold();
pub(super) const NOTE: Style = OCHRE.style();
pub(super) const RIGHT: Style = GREEN.style().bold();
pub(super) const WRONG: Style = ROSE.style().bold();
/// For text on a [`tint`].
pub(super) const ON_TINT: Style = OVER_TINTS.style();

/// A quiet background of the same hue as `colour`.
pub(super) fn tint(colour: Style) -> Style {
    let found = TINTS.iter().find(|(ink, _)| ink.style().fg == colour.fg);
    found.map_or(PLAIN, |(_, tint)| PLAIN.bg(tint.colour(Theme::Neutral)))
}

/// Turns whatever is drawn to reverse video in one colour.
pub(super) fn highlight(colour: Style) -> Style {
    Style::reset().patch(colour).patch(SELECTED)
}

pub(super) fn accent(calendar: impl Into<LocalCalendar>) -> Style {
    match calendar.into() {
        LocalCalendar::Gregorian => BLUE.style(),
        LocalCalendar::Julian => ORANGE.style(),
        LocalCalendar::Swedish => OLIVE.style(),
    }
}

/// A place has no one calendar, so it has the colour of the notes on its reform.
pub(super) fn reckoning(reckoning: Reckoning) -> Style {
    if let Reckoning::Pure(calendar) = reckoning { accent(calendar) } else { NOTE }
}

/// Terms that stand side by side in a formula have colours far apart.
pub(super) const fn term(role: Role) -> Style {
    match role {
        Role::Months | Role::Years => VIOLET.style(),
        Role::Constant => PLAIN,
        Role::Day => GREEN.style(),
        Role::ShortMonths => ROSE.style(),
        Role::February => TEAL.style(),
        Role::YearsAndLeapDays | Role::LeapDays => OCHRE.style(),
        Role::Centuries => MAGENTA.style(),
        Role::FourthCenturies => OLIVE.style(),
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    pub charset: Charset,
    pub has_colour: bool,
    pub theme: Theme,
}

impl Look {
    fn themed(self, neutral: Color, inks: impl IntoIterator<Item = Ink>) -> Color {
        let found = inks.into_iter().find(|ink| ink.colour(Theme::Neutral) == neutral);
        found.map_or(neutral, |ink| ink.colour(self.theme))
    }

    /// Sets the theme, and removes colour or Unicode if asked, so that no view has to.
    pub(crate) fn apply(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            if !self.has_colour {
                (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
            } else if self.theme != Theme::Neutral {
                cell.fg = self.themed(cell.fg, INKS);
                cell.bg = self.themed(cell.bg, TINTS.map(|(_, tint)| tint));
            }
            if self.charset == Charset::Ascii && !cell.symbol().is_ascii() {
                cell.set_char(cell.symbol().chars().next().and_then(ascii_cell).unwrap_or('?'));
            }
        }
    }
}
