//! The bytes are those of xterm's "Control Sequences", and of terminfo's entries for rxvt and linux.

use crossterm::event::KeyCode::*;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::test_support::seeded;

fn held(code: KeyCode, modifiers: KeyModifiers) -> Event {
    Event::Key(KeyEvent::new(code, modifiers))
}

fn key(code: KeyCode) -> Event {
    held(code, KeyModifiers::NONE)
}

fn mouse(kind: MouseEventKind, column: u16, row: u16) -> Event {
    Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })
}

/// Each with its event, or with none if it must be dropped.
fn sequences() -> Vec<(&'static [u8], Option<Event>)> {
    let click = MouseEventKind::Down(MouseButton::Left);
    vec![
        (b"\x1b[A", Some(key(Up))),
        (b"\x1bOB", Some(key(Down))),
        (b"\x1b[1;5D", Some(held(Left, KeyModifiers::CONTROL))),
        (b"\x1b[1;2C", Some(held(Right, KeyModifiers::SHIFT))),
        (b"\x1b[3;5~", Some(held(Delete, KeyModifiers::CONTROL))),
        (b"\x1b[6~", Some(key(PageDown))),
        (b"\x1b[7~", Some(key(Home))),
        (b"\x1b[Z", Some(key(BackTab))),
        (b"\x1b[99;5u", Some(held(Char('c'), KeyModifiers::CONTROL))),
        (b"\x1b[27u", Some(key(Esc))),
        (b"\x1b[<0;300;2M", Some(mouse(click, 299, 1))),
        (b"\x1b[<69;1;1M", Some(mouse(MouseEventKind::ScrollDown, 0, 0))),
        (b"\x1b[M \xc8q", Some(mouse(click, 167, 80))),
        (b"\x1b[200~q\x1b[A\xc3\xa9\x1b[201~", Some(Event::Paste("q\x1b[Aé".into()))),
        (b"\x1b[<0;3;2m", None),
        (b"\x1b[<35;40;10M", None),
        (b"\x1b[<0;0;0M", None),
        (b"\x1b[M#qq", None),
        (b"\x1b[15~", None),
        (b"\x1bOP", None),
        (b"\x1bO2P", None),
        (b"\x1b[[A", None),
        (b"\x1b[6^", None),
        (b"\x1b[7$", None),
        (b"\x1b[c", None),
        (b"\x1b[>1;10;0c", None),
        (b"\x1b[?2026;2$y", None),
        (b"\x1b[113;1:3u", None),
        (b"\x1b[99999999999999~", None),
    ]
}

/// The events of some reads. An empty one stands for a long silence, and there is one at the end.
fn events(reads: &[&[u8]]) -> Vec<Event> {
    let mut cutter = Cutter::default();
    let read = |bytes: &[u8]| match (bytes, cutter.patience()) {
        ([], Some(_)) => cutter.pause(),
        ([], None) => Vec::new(),
        _ => cutter.feed(bytes),
    };
    reads.iter().copied().chain([&[][..]]).flat_map(read).collect()
}

#[test]
fn a_sequence_is_one_event_or_none_wherever_it_is_split() {
    for (bytes, event) in sequences() {
        let expected: Vec<_> = event.into_iter().chain([key(Char('['))]).collect();
        for at in 1..bytes.len() {
            assert_eq!(events(&[&bytes[..at], &bytes[at..], b"["]), expected, "{bytes:?} at {at}");
        }
    }
}

#[test]
fn an_opening_that_nothing_finishes_was_typed() {
    let bracket = held(Char('['), KeyModifiers::ALT);
    assert_eq!(events(&[b"\x1b\x1b\x1b"]), [key(Esc), key(Esc), key(Esc)]);
    assert_eq!(events(&[b"\x1b", b"", b"[", b"6"]), [key(Esc), key(Char('[')), key(Char('6'))]);
    assert_eq!(events(&[b"\x1b", b"", b"[]"]), [key(Esc), key(Char('[')), key(Char(']'))]);
    assert_eq!(events(&[b"\x1b", b"l"]), [key(Esc), key(Char('l'))]);
    assert_eq!(events(&[b"\x1b[", b"", b"l"]), [bracket.clone(), key(Char('l'))]);
    assert_eq!(events(&[b"\x1b[\x1b[B"]), [bracket, key(Down)]);
}

#[test]
fn esc_and_two_brackets_are_three_keys_and_cost_no_fourth() {
    let keys = [held(Char('['), KeyModifiers::ALT), key(Char('[')), key(Char('l'))];
    assert_eq!(events(&[b"\x1b[[", b"", b"l"]), keys);
    assert_eq!(events(&[b"\x1b[[l"]), keys);
}

#[test]
fn keys_that_are_typed_after_esc_are_no_late_sequence() {
    for typed in ["[]", "[[", "[[2", "[l", "[2", "[<", "[+q", "Oq", "[é"] {
        let expected: Vec<_> = [Esc].into_iter().chain(typed.chars().map(Char)).map(key).collect();
        assert_eq!(events(&[b"\x1b", b"", typed.as_bytes()]), expected, "{typed}");
    }
    assert_eq!(events(&[b"\x1b[", b"", b"c"])[1..], [key(Char('c'))]);
}

#[test]
fn the_rest_of_a_sequence_whose_esc_has_acted_is_not_taken_as_commands() {
    for (bytes, event) in sequences() {
        let expected: Vec<_> = [key(Esc)].into_iter().chain(event).collect();
        assert_eq!(events(&[&bytes[..1], b"", &bytes[1..]]), expected, "{bytes:?}");
    }
    assert_eq!(events(&[b"\x1b", b"", b"[<0;3", b"6;6m"]), [key(Esc)]);
}

#[test]
fn nothing_stays_unfinished_through_a_silence_or_a_ctrl_c() {
    let starts = sequences().into_iter().flat_map(|(bytes, _)| (1..bytes.len()).map(move |at| &bytes[..at]));
    for start in starts.chain([&b"\xe5\xb9"[..]]) {
        let mut cutter = Cutter::default();
        cutter.feed(start);
        assert!(cutter.patience().is_some_and(|patience| patience.as_millis() <= 2000), "{start:?}");
        assert_eq!(events(&[start, b"", b"l"]).last(), Some(&key(Char('l'))), "{start:?}");
        assert_eq!(
            events(&[start, b"\x03"]).last(),
            Some(&held(Char('c'), KeyModifiers::CONTROL)),
            "{start:?}"
        );
    }
    assert_eq!(events(&[b"\x1b[200~1 May"]), [Event::Paste("1 May".into())]);
    assert_eq!(events(&[b"\x1b[200~a\x03b\x1b[201~"]), [Event::Paste("a\x03b".into())]);
}

#[test]
fn a_long_paste_is_cut_short_and_its_end_is_still_found() {
    let paste = [PASTE_START, &[b'q'; 100_000], PASTE_END, b"l"].concat();
    let events = events(&paste.chunks(4093).collect::<Vec<_>>());
    let [Event::Paste(text), next] = &events[..] else { panic!("{} events", events.len()) };
    assert!((500..=1024).contains(&text.len()) && *next == key(Char('l')));
}

#[test]
fn a_line_feed_is_enter_unless_it_follows_a_return_at_once() {
    let enters = |reads: &[&[u8]]| events(reads).iter().map(|event| assert_eq!(*event, key(Enter))).count();
    assert_eq!([enters(&[b"\n"]), enters(&[b"\r\n"]), enters(&[b"\r", b"\n"])], [1; 3]);
    assert_eq!(
        [enters(&[b"\r", b"", b"\n"]), enters(&[b"\r\n\n"]), enters(&[b"\n\r"]), enters(&[b"\r\r"])],
        [2; 4]
    );
}

#[test]
fn what_is_broken_off_costs_no_later_key() {
    assert_eq!(events(&[b"\x1b[<0;2\x03"]), [held(Char('c'), KeyModifiers::CONTROL)]);
    assert_eq!(events(&[b"\x1b[1;\x1b[A"]), [key(Up)]);
    assert_eq!(events(&[b"\xe5\xb9q\xff\x80\xc3", b"\xa9"]), [key(Char('q')), key(Char('é'))]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn keys_arrive_as_pressed_in_reads_of_any_size(
        pressed in vec((0..3usize, prop::sample::select(sequences()), "[\\[<O2~年]{0,2}"), 1..8),
        read_size in 1..20usize,
    ) {
        let (mut bytes, mut expected) = (Vec::new(), Vec::new());
        for (escapes, (sequence, event), typed) in pressed {
            bytes.extend([&vec![ESC; escapes], sequence, typed.as_bytes()].concat());
            expected.extend(vec![key(Esc); escapes].into_iter().chain(event));
            expected.extend(typed.chars().map(|character| key(Char(character))));
        }
        prop_assert_eq!(events(&bytes.chunks(read_size).collect::<Vec<_>>()), expected);
    }

    #[test]
    fn ctrl_c_gets_through_after_any_bytes(noise in vec(prop::sample::select(&b"\x1b[O<M;15~\xc3\xff"[..]), 0..20)) {
        let last = events(&[&noise, b"\x03"]).pop();
        prop_assert_eq!(last, Some(held(Char('c'), KeyModifiers::CONTROL)));
    }
}
