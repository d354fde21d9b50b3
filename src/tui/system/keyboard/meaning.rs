//! What the bytes of one key, click or paste mean. Only those that feria has a use for mean anything.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use super::{DEL, ESC, PASTE_END, PASTE_START};

pub(super) fn event(bytes: &[u8]) -> Option<Event> {
    if let Some(text) = bytes.strip_prefix(PASTE_START) {
        // If the end mark was lost, the text is still given. Any more of it arrives as keys: a prompt takes those up
        // to a line break, and then the view does.
        let text = text.strip_suffix(PASTE_END).unwrap_or(text);
        return Some(Event::Paste(String::from_utf8_lossy(text).into()));
    }
    match *bytes {
        [ESC, b'[', b'<', ref parameters @ .., b'M'] => mouse(numbers(parameters)?.try_into().ok()?),
        [ESC, b'[', b'M', button, column, row] => {
            mouse([button, column, row].map(|byte| byte.saturating_sub(b' ').into()))
        }
        [ESC, b'[' | b'O', ref parameters @ .., last] => {
            named_key(&numbers(parameters)?, last).map(Event::Key)
        }
        [ESC, ref rest @ ..] if !rest.is_empty() => {
            let key = typed_key(only_character(rest)?);
            Some(Event::Key(KeyEvent::new(key.code, key.modifiers | KeyModifiers::ALT)))
        }
        _ => Some(Event::Key(typed_key(only_character(bytes)?))),
    }
}

fn only_character(bytes: &[u8]) -> Option<char> {
    str::from_utf8(bytes).ok()?.parse().ok()
}

/// The numbers of `1;5`. Anything else among them makes the sequence one that feria does not know.
fn numbers(parameters: &[u8]) -> Option<Vec<u32>> {
    str::from_utf8(parameters).ok()?.split_terminator(';').map(|number| number.parse().ok()).collect()
}

fn typed_key(character: char) -> KeyEvent {
    match u8::try_from(character) {
        // tmux sends the keypad's Enter as a line feed.
        Ok(b'\r' | b'\n') => KeyCode::Enter.into(),
        Ok(b'\t') => KeyCode::Tab.into(),
        Ok(ESC) => KeyCode::Esc.into(),
        Ok(DEL) => KeyCode::Backspace.into(),
        // Ctrl takes 0x60 from a small letter.
        Ok(control @ ..b' ') => KeyEvent::new(KeyCode::Char((control + 0x60).into()), KeyModifiers::CONTROL),
        Ok(_) | Err(_) => KeyCode::Char(character).into(),
    }
}

/// The key of a sequence, as xterm, rxvt, tmux and the Linux console send them.
fn named_key(numbers: &[u32], last: u8) -> Option<KeyEvent> {
    let held = modifiers(numbers.get(1).copied().unwrap_or(1));
    let code = match (last, numbers.first()) {
        (b'A', _) => KeyCode::Up,
        (b'B', _) => KeyCode::Down,
        (b'C', _) => KeyCode::Right,
        (b'D', _) => KeyCode::Left,
        (b'Z', _) => KeyCode::BackTab,
        (b'H', _) | (b'~', Some(1 | 7)) => KeyCode::Home,
        (b'F', _) | (b'~', Some(4 | 8)) => KeyCode::End,
        (b'~', Some(3)) => KeyCode::Delete,
        (b'~', Some(5)) => KeyCode::PageUp,
        (b'~', Some(6)) => KeyCode::PageDown,
        // Some terminals can be set to send any key as its character's number.
        (b'u', Some(9)) if held.contains(KeyModifiers::SHIFT) => KeyCode::BackTab,
        (b'u', Some(&number)) if number < 0x80 || held.contains(KeyModifiers::CONTROL) => {
            typed_key(char::from_u32(number)?).code
        }
        _ => return None,
    };
    Some(KeyEvent::new(code, held))
}

/// The number is 1 more than a set of bits.
fn modifiers(number: u32) -> KeyModifiers {
    let bits = [KeyModifiers::SHIFT, KeyModifiers::ALT, KeyModifiers::CONTROL, KeyModifiers::SUPER];
    let held = bits.into_iter().enumerate().filter(|(bit, _)| number.saturating_sub(1) & (1 << bit) != 0);
    held.map(|(_, modifier)| modifier).collect()
}

/// A press of the left button, or a turn of the wheel. The terminal counts cells from 1.
fn mouse([button, column, row]: [u32; 3]) -> Option<Event> {
    const SHIFT_ALT_CTRL: u32 = 4 | 8 | 16;
    let kind = match button & !SHIFT_ALT_CTRL {
        0 => MouseEventKind::Down(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let from_zero = |cell: u32| u16::try_from(cell.checked_sub(1)?).ok();
    let (column, row) = (from_zero(column)?, from_zero(row)?);
    Some(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
}
