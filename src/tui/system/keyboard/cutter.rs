//! Cutting a terminal's bytes into keys, however they were shared among reads.
//!
//! A sequence runs from `ESC [` or `ESC O` to its final byte, and a paste to its end mark. Each is one
//! event, or is dropped whole. An opening that another ESC or a pause follows was typed: it is the Esc key,
//! or Esc and a letter.

use std::mem;
use std::time::Duration;

use crossterm::event::Event;

use super::{DEL, ESC, PASTE_END, PASTE_START, meaning};

/// Esc takes this long to act, so it is too short to notice.
const PAUSE_AFTER_ESC: Duration = Duration::from_millis(50);
/// Esc and then `[` is seldom typed, so the rest of a sequence is given longer.
const PAUSE_AFTER_OPENING: Duration = Duration::from_millis(500);

#[derive(Debug, Default)]
pub(super) struct Cutter {
    /// The start of a key.
    pending: Vec<u8>,
    /// The opening that the last pause took as typed, until the next read.
    given_up: Vec<u8>,
}

enum Progress {
    Unfinished,
    Whole,
    /// The last byte cannot belong with those before it.
    Broken,
}

impl Cutter {
    /// How long a silence counts as a pause. `None` if a pause would settle nothing.
    pub(super) fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            [ESC] => Some(PAUSE_AFTER_ESC),
            [ESC, b'[' | b'O'] => Some(PAUSE_AFTER_OPENING),
            _ => None,
        }
    }

    pub(super) fn pause(&mut self) -> Vec<Event> {
        self.given_up = self.pending.clone();
        self.cut().into_iter().collect()
    }

    /// Takes the bytes of one read.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        let mut events = Vec::new();
        // A slow line can outlast a pause. The Esc has acted by then, but the rest must not run as commands.
        let opening = mem::take(&mut self.given_up);
        if !opening.is_empty() && starts_with_known_sequence(&[&opening, bytes].concat()) {
            self.pending = opening;
        }
        // Alt and a letter is sent in one piece, so a letter in a later read is a key of its own.
        if self.pending == [ESC] && !matches!(bytes, [b'[' | b'O' | b'\t' | DEL, ..]) {
            events.extend(self.cut());
        }
        for &byte in bytes {
            self.push(byte, &mut events);
        }
        events
    }

    fn push(&mut self, byte: u8, events: &mut Vec<Event>) {
        self.pending.push(byte);
        match progress(&self.pending) {
            Progress::Unfinished => {}
            Progress::Whole => events.extend(self.cut()),
            Progress::Broken => {
                self.pending.pop();
                events.extend(self.cut());
                self.push(byte, events);
            }
        }
    }

    fn cut(&mut self) -> Option<Event> {
        meaning::event(&mem::take(&mut self.pending))
    }
}

/// How far `bytes` have got, given that all but the last left a key unfinished.
fn progress(bytes: &[u8]) -> Progress {
    let whole_if = |is_whole: bool| if is_whole { Progress::Whole } else { Progress::Unfinished };
    match bytes {
        _ if bytes.starts_with(PASTE_START) => whole_if(bytes.ends_with(PASTE_END)),
        // An old terminal's mouse report ends with three bytes of any value.
        [ESC, b'[', b'M', report @ ..] => whole_if(report.len() == 3),
        // The Linux console's F1 to F5 open with a second bracket.
        [ESC] | [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => Progress::Unfinished,
        [ESC, b'[' | b'O', .., b' '..=b'?'] => Progress::Unfinished,
        [ESC, b'[' | b'O', .., b'@'..=b'~'] => Progress::Whole,
        [ESC, b'[' | b'O' | ESC, ..] => Progress::Broken,
        [ESC, character @ ..] | character => match str::from_utf8(character) {
            Err(error) if error.error_len().is_none() => Progress::Unfinished,
            Err(_) if character.len() > 1 => Progress::Broken,
            Ok(_) | Err(_) => Progress::Whole,
        },
    }
}

/// Whether `bytes` start with a paste, or with a whole sequence that has a meaning.
fn starts_with_known_sequence(bytes: &[u8]) -> bool {
    let mut starts = (1..=bytes.len()).map(|length| &bytes[..length]);
    match starts.find(|start| !matches!(progress(start), Progress::Unfinished)) {
        Some(sequence @ [ESC, b'[' | b'O', ..]) => meaning::event(sequence).is_some(),
        Some(_) => false,
        None => bytes.starts_with(PASTE_START),
    }
}
