//! Cutting a terminal's bytes into keys, however they were shared among reads.
//!
//! A sequence runs from `ESC [` or `ESC O` to its final byte, and a paste to its end mark. Each is one
//! event, or is dropped whole. An opening that another ESC or a pause follows was typed: it is the Esc key,
//! or Esc and a letter. Nothing stays unfinished through a long silence, or past a Ctrl-C that comes by itself.

use std::mem;
use std::time::Duration;

use crossterm::event::Event;

use super::{DEL, ESC, PASTE_END, PASTE_START, meaning};

/// Esc takes this long to act, so it is too short to notice.
const PAUSE_AFTER_ESC: Duration = Duration::from_millis(50);
/// Esc and then `[` is seldom typed, so the rest of a sequence is given longer.
const PAUSE_AFTER_OPENING: Duration = Duration::from_millis(500);
/// After this, the rest of a sequence, a character or a paste is taken to be lost.
const LONGEST_PAUSE: Duration = Duration::from_millis(1500);
/// In bytes. A prompt refuses a paste long before this, so it has no use for more.
const MOST_KEPT: usize = 1024;

const CTRL_C: u8 = 0x03;
/// The Linux console's F1 to F5 open with this. With no letter after it, it was typed: Esc and then `[` twice.
const DOUBLE_BRACKET: [u8; 3] = [ESC, b'[', b'['];

#[derive(Debug, Default)]
pub(super) struct Cutter {
    /// The start of a key.
    pending: Vec<u8>,
    /// The opening that the last pause took as typed, until the next read.
    given_up: Vec<u8>,
    /// Whether a CR has just come, so that a line feed would be the same Enter.
    is_after_return: bool,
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
            [] => self.is_after_return.then_some(PAUSE_AFTER_ESC),
            [ESC] => Some(PAUSE_AFTER_ESC),
            [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => Some(PAUSE_AFTER_OPENING),
            _ => Some(LONGEST_PAUSE),
        }
    }

    pub(super) fn pause(&mut self) -> Vec<Event> {
        if let [ESC] | [ESC, b'[' | b'O'] = self.pending[..] {
            self.given_up = self.pending.clone();
        }
        self.cut()
    }

    /// Takes the bytes of one read.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        let mut events = Vec::new();
        // A slow line can outlast a pause. The Esc has acted by then, but the rest must not run as commands.
        let opening = mem::take(&mut self.given_up);
        if !opening.is_empty() && goes_on_from(&opening, bytes) {
            self.pending = opening;
        }
        // Alt and a letter is sent in one piece, so a letter in a later read is a key of its own.
        let is_esc_alone = self.pending == [ESC] && !matches!(bytes, [b'[' | b'O' | b'\t' | DEL, ..]);
        if is_esc_alone || bytes.iter().all(|&byte| byte == CTRL_C) {
            events.extend(self.cut());
        }
        for &byte in bytes {
            self.push(byte, &mut events);
        }
        events
    }

    fn push(&mut self, byte: u8, events: &mut Vec<Event>) {
        if mem::take(&mut self.is_after_return) && byte == b'\n' {
            return;
        }
        self.pending.push(byte);
        // The last bytes stay, since they may be a paste's end mark.
        if self.pending.len() > MOST_KEPT + PASTE_END.len() {
            self.pending.remove(MOST_KEPT);
        }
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

    fn cut(&mut self) -> Vec<Event> {
        let bytes = mem::take(&mut self.pending);
        self.is_after_return = matches!(bytes[..], [b'\r'] | [ESC, b'\r']);
        if bytes == DOUBLE_BRACKET {
            // Esc with the first bracket, and then the second bracket.
            return bytes.chunks(2).filter_map(meaning::event).collect();
        }
        meaning::event(&bytes).into_iter().collect()
    }
}

/// How far `bytes` have got, given that all but the last left a key unfinished.
fn progress(bytes: &[u8]) -> Progress {
    let whole_if = |is_whole: bool| if is_whole { Progress::Whole } else { Progress::Unfinished };
    match bytes {
        _ if bytes.starts_with(PASTE_START) => whole_if(bytes.ends_with(PASTE_END)),
        // An old terminal's mouse report ends with three bytes of any value.
        [ESC, b'[', b'M', report @ ..] => whole_if(report.len() == 3),
        [ESC] | [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => Progress::Unfinished,
        // The Linux console's F1 to F5.
        [ESC, b'[', b'[', b'A'..=b'E'] => Progress::Whole,
        [ESC, b'[', b'[', _] => Progress::Broken,
        // rxvt ends a shifted key with `$`.
        [ESC, b'[', number @ .., b'$'] if number.iter().all(u8::is_ascii_digit) => Progress::Whole,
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

/// Whether a read is the late rest of the sequence that `opening` began, and not keys that were typed after it.
/// One byte must complete a known key. More must hold a number, or end as some terminal's key does.
fn goes_on_from(opening: &[u8], read: &[u8]) -> bool {
    let bytes = [opening, read].concat();
    let mut starts = (1..=bytes.len()).map(|length| &bytes[..length]);
    let sequence = starts.find(|start| !matches!(progress(start), Progress::Unfinished)).unwrap_or(&bytes);
    let [ESC, b'[' | b'O', rest @ ..] = sequence else { return false };
    match rest {
        [] => false,
        // One byte is what a typed key would be.
        _ if read.len() == 1 => meaning::event(sequence).is_some(),
        [b'A'..=b'Z' | b'a'..=b'd'] | [b'[', b'A'..=b'E'] | [b'M', ..] => true,
        [b'[', ..] => false,
        _ => rest.len() > 1 && rest.iter().any(u8::is_ascii_digit),
    }
}
