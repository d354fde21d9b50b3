//! The explorer, driven by events and read off the screen, with today and the seed passed in.

mod choosing;
mod cycle;
mod exploring;
mod feasts;
mod finding;
mod first_screen;
mod lessons;
mod quiz;
mod robustness;
mod screens;
mod steadiness;
mod undo;
mod year;

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::style::Modifier;

use super::app::{App, Flow};
use super::regions::Regions;
use super::{Look, Start, Theme, View, screen};
use crate::engine::{Calendar, Choice, Formula, Reckoning, Reform, Weekday};
use crate::notation::Charset;
use crate::parse::Reader;
use crate::test_support::date;

struct Explorer {
    app: App,
    size: (u16, u16),
    regions: Regions,
    buffer: Buffer,
    now: Duration,
}

fn open(when: &str) -> Explorer {
    open_in(when, "")
}

fn open_in(when: &str, code: &str) -> Explorer {
    open_with(when, Reform::by_code(code).map(Reckoning::Local))
}

fn open_with(when: &str, chosen: Option<Reckoning>) -> Explorer {
    let today = date(2026, 12, 20);
    let reader = Reader {
        chosen: Choice::default().with(chosen.unwrap_or(Reckoning::Historical)),
        ..Reader::new(today)
    };
    let look = Look { charset: Charset::Unicode, has_colour: true, theme: Theme::Neutral };
    let start = Start {
        text: when.into(),
        reading: reader.when(when).unwrap(),
        reader,
        week_start: Weekday::Monday,
        look,
        has_mouse: true,
        view: View::Month,
        formula: Formula::Dw,
    };
    let mut app = App::new(start, today, 7, (80, 24).into());
    // It would cover the view. `tests/program/opening_note.rs` tests it.
    app.opening_note = None;
    let mut explorer = Explorer {
        app,
        size: (0, 0),
        regions: Regions::default(),
        buffer: Buffer::default(),
        now: Duration::ZERO,
    };
    explorer.resize(80, 24);
    explorer
}

fn key(code: KeyCode) -> Event {
    Event::Key(KeyEvent::from(code))
}

fn mouse(kind: MouseEventKind, (column, row): (u16, u16)) -> Event {
    Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })
}

impl Explorer {
    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.size = (width, height);
        self.app.size = self.size.into();
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        let frame = terminal.draw(|frame| self.regions = screen::draw(&self.app, frame)).unwrap();
        self.buffer = frame.buffer.clone();
        self
    }

    fn send(&mut self, event: &Event) -> Flow {
        let flow = self.app.handle(event, &self.regions, self.now);
        self.resize(self.size.0, self.size.1);
        flow
    }

    /// Types the text, in which `⏎ ⎋ ⇥ ⇤ ⌫ ⇞ ⇟` and the arrows stand for those keys.
    fn press(&mut self, keys: &str) -> &mut Self {
        for character in keys.chars() {
            self.send(&key(match character {
                '⏎' => KeyCode::Enter,
                '⎋' => KeyCode::Esc,
                '⇥' => KeyCode::Tab,
                '⇤' => KeyCode::BackTab,
                '⌫' => KeyCode::Backspace,
                '⇞' => KeyCode::PageUp,
                '⇟' => KeyCode::PageDown,
                '←' => KeyCode::Left,
                '→' => KeyCode::Right,
                '↑' => KeyCode::Up,
                '↓' => KeyCode::Down,
                _ => KeyCode::Char(character),
            }));
        }
        self
    }

    fn lines(&self) -> Vec<String> {
        let rows = self.buffer.content.chunks(self.size.0.max(1).into());
        rows.map(|row| row.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().into()).collect()
    }

    fn text(&self) -> String {
        self.lines().join("\n")
    }

    /// The runs of reverse video, which is how a selection shows with or without colour.
    fn highlights(&self) -> Vec<String> {
        let rows = self.buffer.content.chunks(self.size.0.max(1).into());
        rows.flat_map(|row| row.split(|cell| !cell.modifier.contains(Modifier::REVERSED)))
            .map(|run| run.iter().map(|cell| cell.symbol()).collect::<String>().trim().to_owned())
            .filter(|run| !run.is_empty())
            .collect()
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.text().contains(text), "{text:?} is not in\n{}", self.text());
        self
    }

    /// As `shows`, for prose that may wrap, even in a box.
    #[track_caller]
    fn says(&mut self, text: &str) -> &mut Self {
        let words = |text: &str| text.replace('┃', " ").split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(words(&self.text()).contains(&words(text)), "{text:?} is not in\n{}", self.text());
        self
    }

    #[track_caller]
    fn hides(&mut self, text: &str) -> &mut Self {
        assert!(!self.text().contains(text), "{text:?} is in\n{}", self.text());
        self
    }

    /// The last place where `text` is on the screen.
    #[track_caller]
    fn find(&self, text: &str) -> (u16, u16) {
        let place = |(row, line): (usize, &String)| {
            Some((line[..line.rfind(text)?].chars().count() as u16, row as u16))
        };
        self.lines().iter().enumerate().rev().find_map(place).expect("the text is on the screen")
    }

    #[track_caller]
    fn click(&mut self, text: &str) -> &mut Self {
        self.send(&mouse(MouseEventKind::Down(MouseButton::Left), self.find(text)));
        self
    }
}
