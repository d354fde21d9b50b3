//! Keys as bytes through a terminal: together, after Esc, and in pieces.

use std::thread;
use std::time::Duration;

use crate::FERIA;
use crate::pty::{Pty, program};
use crate::terminal::{HEADLINE, explorer, start, wait_until_input_is_taken};

const JUNE: &str = "Friday 15 June 1900 Gregorian";

/// Every sequence that is bound: the keys that lead to where it acts, its forms, a letter to type after it
/// if it only moves the caret, and what then shows.
const SEQUENCES: &[(&str, &[&str], &str, &str)] = &[
    ("", &["\x1b[A", "\x1bOA"], "", "Friday 8 June 1900"),
    ("", &["\x1b[B", "\x1bOB"], "", "Friday 22 June 1900"),
    ("", &["\x1b[C", "\x1bOC"], "", "Saturday 16 June 1900"),
    ("", &["\x1b[D", "\x1bOD"], "", "Thursday 14 June 1900"),
    ("", &["\x1b[5~", "\x1b[<64;40;6M"], "", "Tuesday 15 May 1900"),
    ("", &["\x1b[6~", "\x1b[<65;40;6M"], "", "Sunday 15 July 1900"),
    ("", &["\x1b[Z", "\x1b\t"], "", "┏ Years"),
    ("", &["\x1b[<0;22;1M", "\x1b[M 6!"], "", "1900 in both calendars"),
    ("", &["\x1b[200~1 May 1901\x1b[201~"], "", "› 1 May 1901"),
    ("3", &["\x1b[6~"], "", "step 2 of"),
    ("gab", &["\x1b[H", "\x1bOH", "\x1b[1~", "\x1b[7~", "\x1b[1;5D"], "x", "› xab"),
    ("gab\x01", &["\x1b[F", "\x1bOF", "\x1b[4~", "\x1b[8~", "\x1b[1;5C"], "x", "› abx"),
    ("gab\x01", &["\x1b[3~"], "x", "› xb"),
    ("gab cd\x01", &["\x1b[3;5~"], "x", "› xcd"),
    ("gab cd", &["\x1b\x7f"], "x", "› ab x"),
];

fn june() -> Pty {
    let mut pty = start("15 June 1900", &[]);
    pty.wait_for(JUNE);
    pty
}

/// Sends the pieces so that feria reads each by itself.
fn send_apart(pty: &mut Pty, pieces: &[&str]) {
    for piece in pieces {
        pty.send(piece);
        // The kernel takes a moment to pass the bytes on.
        thread::sleep(Duration::from_millis(2));
        wait_until_input_is_taken(pty);
    }
}

/// The screen once these pieces have acted.
fn screen_after(pieces: &[&str]) -> String {
    let mut pty = june();
    send_apart(&mut pty, pieces);
    // Ctrl-L has the whole screen drawn again, after every key before it.
    let screen = pty.send("\x0c").wait_for_count("feria", 2).wait_for("feria").emulator.screen().contents();
    pty.send("\x03").finish();
    screen
}

#[test]
fn a_sequence_that_is_split_anywhere_is_that_key_alone() {
    for &(lead_in, forms, letter, shown) in SEQUENCES {
        // A stray Esc would clear the mark, leave the lesson or close the prompt.
        let lead_in = format!("m{lead_in}");
        let expected = screen_after(&[&lead_in, forms[0], letter]);
        assert!(expected.contains(shown) && (lead_in == "m3" || expected.contains("mark")), "{expected}");
        for (head, tail) in forms.iter().flat_map(|form| (1..form.len()).map(|at| form.split_at(at))) {
            // A busy machine can hold the second piece back for so long that the first is rightly an Esc.
            let is_alone = (0..5).any(|_| screen_after(&[&lead_in, head, tail, letter]) == expected);
            assert!(is_alone, "{head:?} and then {tail:?}");
        }
    }
}

#[test]
fn esc_and_then_a_sequence_are_two_keys_wherever_they_are_split() {
    for &(_, forms, _, shown) in SEQUENCES.iter().filter(|(lead_in, ..)| lead_in.is_empty()) {
        for bytes in forms.iter().map(|form| format!("\x1b{form}")) {
            for (head, tail) in (0..bytes.len()).map(|at| bytes.split_at(at)) {
                // The Esc clears the mark, so the headline compares the calendars again.
                let has_both = |screen: String| screen.contains(shown) && screen.contains("days apart");
                assert!(
                    (0..5).any(|_| has_both(screen_after(&["m", head, tail]))),
                    "{head:?} and then {tail:?}"
                );
            }
        }
    }
}

#[test]
fn a_sequence_with_no_meaning_is_dropped_whole() {
    for sequence in ["\x1b[<35;40;10M", "\x1b[<0;22;1m", "\x1b[15~", "\x1b[[A", "\x1b[>1;2c", "\x1bO2P"] {
        let mut pty = june();
        pty.send("?").wait_for("Help").send(&format!("\x1b{sequence}l")).wait_for("Saturday 16 June 1900");
        pty.wait_for("Years").send("q").finish();
    }
}

#[test]
fn a_bracket_that_is_typed_after_esc_goes_back_a_month() {
    let mut pty = june();
    pty.send("?").wait_for("Help").send("\x1b").wait_for("g go to").send("[").wait_for("15 May 1900");
    // tmux holds Esc back, and sends the two together.
    pty.send("?").wait_for("Help").send("\x1b[").wait_for("15 April 1900").send("q").finish();
}

#[test]
fn esc_twice_in_one_read_goes_back_twice() {
    june().send("2?").wait_for("Help").send("\x1b\x1b").wait_for("Years").send("q").finish();
}

#[test]
fn keys_are_read_from_the_terminal_when_standard_input_is_not_one() {
    let mut command = program("sh", "-c");
    command.args(["exec \"$0\" 1582-10-15 </dev/null", FERIA]);
    let mut pty = Pty::spawn(command, 80, 24);
    assert!(pty.wait_for(HEADLINE).send("\x1b[C").wait_for("Saturday 16").send("q").finish().success());
}

#[test]
fn esc_and_a_key_in_one_read_are_two_keys() {
    for (keys, text) in [("", "q quit"), ("g", "Go to"), ("r", "Reform"), ("?", "Help"), ("5\r", "Which")] {
        let mut pty = explorer();
        assert!(pty.send(keys).wait_for(text).send("\x1b\x03").finish().success());
        assert_eq!(pty.count("typed dates are Julian"), 0);
    }
    let mut pty = explorer();
    // Ctrl-G means nothing, and must not open the prompt as g would.
    pty.send("2\x1b\x07l").wait_for("Saturday 16").wait_for("Years");
    pty.send("?\x1bl").wait_for("Sunday 17");
    // While typing, Alt and a letter keeps the text.
    pty.send("g19\x1bb00").wait_for("the year 1900").send("\r").wait_for("1 January 1900");
    assert!(pty.send("\x1bq").finish().success());
}

#[test]
fn a_paste_that_never_ends_holds_neither_the_keys_nor_ctrl_c() {
    let mut pty = june();
    pty.send("\x1b[200~1 May").wait_for("› 1 May").send(" 1901\n").wait_for("1 May 1901 Gregorian =");
    send_apart(&mut pty, &["\x1b[200~1 May", "\x03"]);
    assert!(pty.finish().success());
}

#[test]
#[cfg(target_os = "linux")]
fn keys_are_read_however_many_files_are_inherited() {
    let open_files = r#"ulimit -Sn 1200 && for n in {3..1100}; do eval "exec $n</dev/null"; done"#;
    for input in ["", "</dev/null"] {
        let mut command = program("bash", "-c");
        command.args([&format!("{open_files} && exec \"$0\" 1582-10-15 {input}"), FERIA]);
        let mut pty = Pty::spawn(command, 80, 24);
        assert!(pty.wait_for(HEADLINE).send("l").wait_for("Saturday 16").send("q").finish().success());
    }
}

/// These sequences give the events that a Windows console does.
#[test]
fn shift_and_caps_lock_do_not_stop_a_control_or_an_editing_key() {
    for ctrl_c in ["\x1b[67;5u", "g\x1b[67;5u", "g\x1b[67;7u"] {
        assert!(june().send(ctrl_c).finish().success(), "{ctrl_c:?}");
    }
    for (keys, shown) in [
        ("g44 BCX\x1b[127;2u", "the year 44 BC"),
        ("gX1901\x1b[1;2H\x1b[3;2~", "the year 1901"),
        ("gWRONG\x1b[85;5u1902", "the year 1902"),
        ("3a\x1b[72;5u\x1b[127;2u", "step 15 of 17"),
    ] {
        assert!(june().send(keys).wait_for(shown).send("\x03").finish().success());
    }
}

#[test]
fn ctrl_c_quits_in_any_layout_but_not_with_shift() {
    // With Caps Lock, and then the Cyrillic and the Greek letters on that key, small and capital.
    for letter in [67, 1089, 1057, 968, 936] {
        for lead_in in ["", "g"] {
            assert!(june().send(&format!("{lead_in}\x1b[{letter};5u")).finish().success());
        }
        let mut pty = june();
        pty.send(&format!("\x1b[{letter};6ug1\x1b[{letter};6u2")).wait_for("› 12");
        assert!(pty.send("\x03").finish().success());
    }
}
