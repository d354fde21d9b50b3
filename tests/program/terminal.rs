//! The explorer in a real terminal, and the state that it leaves the terminal in.

use std::os::fd::OwnedFd;
use std::time::Duration;

use chrono::Utc;
use rustix::fs::{self, Mode, OFlags};
use rustix::process::{Pid, Signal, kill_process};
use rustix::{io, termios};
use vt100::{Color, MouseProtocolMode};

use crate::FERIA;
use crate::pty::{END_OF_FRAME, Pty, program, size, wait_until};

pub(crate) const HEADLINE: &str = "Friday 15 October 1582 Gregorian = 5 October 1582 Julian";

pub(crate) fn start(arguments: &str, variables: &[(&str, &str)]) -> Pty {
    let mut command = program(FERIA, arguments);
    for (name, value) in variables {
        command.env(name, value);
    }
    Pty::spawn(command, 80, 24)
}

pub(crate) fn explorer() -> Pty {
    let mut pty = start("1582-10-15", &[]);
    pty.wait_for(HEADLINE);
    assert_eq!(modes(&pty), [true; 4]);
    pty
}

/// The alternate screen, a hidden cursor, mouse reports and bracketed paste.
pub(crate) fn modes(pty: &Pty) -> [bool; 4] {
    let screen = pty.emulator.screen();
    [
        screen.alternate_screen(),
        screen.hide_cursor(),
        screen.mouse_protocol_mode() != MouseProtocolMode::None,
        screen.bracketed_paste(),
    ]
}

fn signal(pty: &Pty, signal: Signal) {
    kill_process(Pid::from_raw(pty.child.process_id().unwrap() as i32).unwrap(), signal).unwrap();
}

/// The program's own end of the terminal.
fn open_terminal(pty: &Pty) -> OwnedFd {
    fs::open(pty.master.tty_name().unwrap(), OFlags::RDWR | OFlags::NOCTTY, Mode::empty()).unwrap()
}

pub(crate) fn wait_until_input_is_taken(pty: &Pty) {
    let terminal = open_terminal(pty);
    wait_until(|| io::ioctl_fionread(&terminal) == Ok(0));
}

#[track_caller]
fn assert_restored_once(pty: &Pty) {
    assert_eq!(modes(pty), [false; 4]);
    assert_eq!(
        ["\x1b[?1049l", "\x1b[?25h", "\x1b[?1000l", "\x1b[?2004l"].map(|undo| pty.count(undo)),
        [1; 4]
    );
    let flags = format!("{:?}", pty.master.get_termios().unwrap().local_flags);
    assert!(flags.contains("ICANON") && flags.contains("ISIG"), "{flags}");
}

#[test]
fn the_hidden_cursor_follows_the_selected_day() {
    let mut pty = explorer();
    let screen = pty.send("l").wait_for("Saturday 16 October").emulator.screen();
    let (row, column) = screen.cursor_position();
    assert_eq!(screen.contents_between(row, column, row, column + 2), "16");
    assert!(screen.hide_cursor());
    pty.send("q").finish();
}

#[test]
fn keys_mouse_paste_and_resize_reach_the_screen() {
    let mut pty = explorer();
    pty.wait_for("2008").send("gMarch 30, 1000000\r").wait_for("1242540").wait_for("Thursday");
    pty.send("\x1b[200~28 Feb 1900\x1b[201~\r").wait_for("2398");
    pty.send("\x1b[<0;22;1M").wait_for("Gregorian rule");
    pty.emulator.screen_mut().set_size(40.try_into().unwrap(), 140.try_into().unwrap());
    pty.master.resize(size(140, 40)).unwrap();
    pty.wait_for("Julian · 1900");
    assert!(pty.send("q").finish().success());
}

#[test]
fn the_mouse_can_be_left_to_the_terminal() {
    let cases: [(&str, &[_], bool); 3] = [
        ("--mouse=false", &[], false),
        ("", &[("FERIA_MOUSE", "no")], false),
        ("--mouse", &[("FERIA_MOUSE", "no")], true),
    ];
    for (option, variables, has_mouse) in cases {
        let mut pty = start(&format!("{option} 1582-10-15"), variables);
        assert_eq!(modes(pty.wait_for(HEADLINE)), [true, true, has_mouse, true]);
        let reports = if has_mouse { MouseProtocolMode::PressRelease } else { MouseProtocolMode::None };
        assert_eq!(pty.emulator.screen().mouse_protocol_mode(), reports);
        assert_eq!(pty.send("?").wait_for("suspends").count("Click"), usize::from(has_mouse));
        pty.send("q").finish();
    }
}

#[test]
fn quitting_restores_the_terminal() {
    for key in ["q", "\x03"] {
        let mut pty = explorer();
        assert!(pty.send(key).finish().success());
        assert_restored_once(&pty);
    }
}

#[test]
fn signals_restore_the_terminal_and_still_end_the_process() {
    for ending in [Signal::TERM, Signal::INT, Signal::HUP] {
        let mut pty = explorer();
        signal(&pty, ending);
        assert!(pty.finish().signal().is_some_and(|name| !name.contains("Kill")));
        assert_restored_once(&pty);
    }
}

#[test]
fn a_signal_that_was_ignored_at_the_start_stays_ignored() {
    let signals = [
        ("HUP", Signal::HUP),
        ("INT", Signal::INT),
        ("QUIT", Signal::QUIT),
        ("TERM", Signal::TERM),
        ("TSTP", Signal::TSTP),
    ];
    for (name, ignored) in signals {
        let mut command = program("sh", "-c");
        command.args([&format!("trap '' {name}; exec \"$0\" 1582-10-15"), FERIA]);
        let mut pty = Pty::spawn(command, 80, 24);
        signal(pty.wait_for(HEADLINE), ignored);
        assert!(pty.send("l").wait_for("Saturday 16").send("q").finish().success(), "{name}");
        assert_restored_once(&pty);
    }
}

#[test]
fn sigterm_ends_the_process_even_if_the_terminal_has_stopped_reading() {
    let mut pty = explorer();
    let terminal = open_terminal(&pty);
    // Output is held, as by Ctrl-S, so the next frame can never be written.
    termios::tcflow(&terminal, termios::Action::OOff).unwrap();
    pty.send("+");
    signal(&pty, Signal::TERM);
    assert!(pty.child.wait().unwrap().signal().is_some_and(|name| name.contains("Terminated")));
}

#[test]
#[cfg(debug_assertions)]
fn a_panic_restores_the_terminal_before_it_is_reported() {
    let mut pty = start("", &[("FERIA_TEST_PANIC", "1")]);
    assert_eq!(pty.finish().exit_code(), 101);
    assert_restored_once(&pty);
    assert!(pty.emulator.screen().contents().contains("asked to panic"));
}

#[test]
fn the_process_ends_when_the_terminal_goes_away() {
    for sends_sighup in [true, false] {
        let mut command = program(FERIA, "1582-10-15");
        command.set_controlling_tty(sends_sighup);
        let mut pty = Pty::spawn(command, 80, 24);
        pty.wait_for(HEADLINE);
        let Pty { mut child, master, reader, writer, watchdog: _watchdog, .. } = pty;
        drop((master, reader, writer));
        let status = child.wait().unwrap();
        // macOS may add the signal's number to its name.
        let has_ended = status.signal().map_or(status.exit_code() == 1, |name| name.starts_with("Hangup"));
        assert!(has_ended, "{status:?}");
    }
}

#[test]
fn key_releases_are_ignored() {
    // Releases of `q` and `l`, in the kitty keyboard protocol.
    explorer().send("\x1b[113;1:3u\x1b[108;1:3uj").wait_for("22 October 1582 Gregorian").send("q").finish();
}

#[test]
fn a_burst_of_keys_is_taken_whole_in_far_fewer_frames() {
    let mut pty = explorer();
    pty.send(&"+".repeat(3000)).wait_for("15 October 4582 Gregorian");
    assert!(pty.count(END_OF_FRAME) < 1000);
    pty.send("q").finish();
}

#[test]
fn a_huge_paste_is_refused() {
    let mut pty = explorer();
    pty.send(&format!("g\x1b[200~{}\x1b[201~", "q".repeat(1_000_000))).wait_for("too long");
    pty.send("1900-02-28\r").wait_for("2398").send("q").finish();
}

#[test]
fn an_event_that_changes_nothing_draws_nothing() {
    let mut pty = explorer();
    // The mouse moves, and a key has no meaning.
    pty.send("\x1b[<35;40;10Mz");
    wait_until_input_is_taken(&pty);
    pty.send("q").finish();
    assert_eq!(pty.count(END_OF_FRAME), 1);
}

#[test]
fn every_frame_is_one_synchronized_update() {
    let mut pty = explorer();
    pty.send("2").wait_for("Easter").send("g").wait_for("Go to").send("\x0c").wait_for_count(END_OF_FRAME, 4);
    let output = String::from_utf8_lossy(&pty.output).into_owned();
    let frames: Vec<_> = output.split("\x1b[?2026h").skip(1).collect();
    assert_eq!(frames.len(), 4);
    assert!(
        frames.iter().all(|frame| frame.ends_with(END_OF_FRAME) && frame.matches(END_OF_FRAME).count() == 1)
    );
    pty.send("\x03").finish();
}

#[test]
fn the_mark_for_today_moves_on_at_midnight() {
    // On a machine so slow that midnight passes before the first frame, there is another try.
    for seconds in [2, 10, 40] {
        // A time zone in which midnight is so many seconds away.
        let midnight = Utc::now() + Duration::from_secs(seconds);
        let mut command = program(FERIA, &midnight.date_naive().to_string());
        command.env("TZ", midnight.format("AAA%H:%M:%S").to_string());
        let mut pty = Pty::spawn(command, 140, 40);
        let was_today = pty.wait_for("q quit").emulator.screen().contents().contains("· today");
        pty.wait_for("· today").send("q").finish();
        if !was_today {
            return;
        }
    }
    panic!("the day was marked as today before it came");
}

#[test]
fn without_colour_the_selection_still_shows() {
    let cases: [(&str, &[_], bool); 3] = [
        ("", &[("NO_COLOR", "1")], false),
        ("--color never", &[], false),
        ("--color always", &[("NO_COLOR", "1")], true),
    ];
    for (option, variables, has_colour) in cases {
        let mut pty = start(&format!("1582-10-15 {option}"), variables);
        let screen = pty.wait_for("┏ Gregorian").emulator.screen();
        let cells = || (2..24).flat_map(|row| (0..80).map(move |column| screen.cell(row, column).unwrap()));
        assert_eq!(cells().any(|cell| cell.fgcolor() != Color::Default), has_colour);
        assert_eq!(
            cells().filter(|cell| cell.inverse()).map(|cell| cell.contents().trim()).collect::<String>(),
            "515"
        );
        pty.send("q").finish();
    }
}

#[test]
fn ascii_is_asked_for_or_follows_the_locale_and_the_terminal() {
    let cases =
        [("--ascii", ("LANG", "C.UTF-8")), ("", ("LANG", "en_GB.ISO-8859-1")), ("", ("TERM", "linux"))];
    for (option, variable) in cases {
        let mut pty = start(&format!("1582-10-15 {option}"), &[variable]);
        pty.wait_for(HEADLINE).send("2").wait_for("Easter").send("3a").wait_for("Saturday");
        pty.send("4").wait_for("28 years to a row").send("?").wait_for("Carino").send("q").finish();
        assert!(pty.output.is_ascii());
    }
}

#[test]
fn a_dumb_terminal_gets_plain_text() {
    let mut pty = start("", &[("TERM", "dumb")]);
    assert!(pty.finish().success());
    assert_eq!((pty.count("Mo Tu We Th Fr Sa Su"), pty.count("\x1b")), (1, 0));
}

#[test]
fn a_short_typed_line_is_answered_at_once_and_one_ctrl_d_ends() {
    let mut pty = start("weekday", &[]);
    assert_eq!(pty.send("1\n").wait_for("line 1:").send("\x04").finish().exit_code(), 1);
    assert!(start("weekday", &[]).send("\x04").finish().success());
}

#[test]
fn view_and_formula_open_there_without_passing_the_answer() {
    let mut pty = start("--view lesson --formula cd 1900", &[]);
    pty.wait_for("Christmas Day 1900 Gregorian").send("q").finish();
    assert_eq!(pty.count("Tue"), 0);
}

#[test]
fn a_resize_is_seen_after_a_key_that_cannot_be_read() {
    let mut pty = explorer();
    pty.send("\x1b[E");
    wait_until_input_is_taken(&pty);
    pty.emulator.screen_mut().set_size(40.try_into().unwrap(), 140.try_into().unwrap());
    pty.master.resize(size(140, 40)).unwrap();
    pty.wait_for("Gregorian · October 1582").send("q").finish();
}

#[test]
fn ctrl_l_repaints_and_older_codes_for_keys_work() {
    let mut pty = explorer();
    pty.emulator.process(b"\x1b[2J");
    pty.send("\x0c").wait_for(HEADLINE).send("\x1b\t").wait_for("┏ Years");
    pty.send("3  ").wait_for("step 3 of").send("\x08").wait_for("step 2 of");
    pty.send("g19000\x08").wait_for("the year 1900 ").send("\x03").finish();
}

#[test]
fn a_terminal_with_no_size_is_taken_as_80_by_24() {
    let mut pty = explorer();
    pty.emulator.process(b"\x1b[2J");
    pty.master.resize(size(0, 0)).unwrap();
    pty.wait_for(HEADLINE).wait_for("q quit").send("q").finish();
}

#[test]
fn wide_characters_are_drawn_and_wiped_whole() {
    let mut pty = explorer();
    pty.send("g1900年2月28日").wait_for("› 1900年2月28日").send("\x7f\x7f\x7f").wait_for("› 1900年2月 ");
    pty.send("28日\r").wait_for("2398").send("q").finish();
}

#[test]
fn a_terminal_is_told_what_was_read_and_a_pipe_is_not() {
    for (line, said) in [
        ("weekday easter 1916", "read as 23 April 1916 Gregorian"),
        ("convert 15 March -43 -c julian --format csv", "read as 15 March 44 BC Julian"),
        (
            "between 1752-09-02 and 1752-09-14 --reform GB",
            "read as 2 September 1752 Julian in Britain and 14 September 1752",
        ),
    ] {
        for (variables, dim_lines) in [(&[][..], 1), (&[("NO_COLOR", "1")], 0)] {
            let mut pty = start(line, variables);
            assert!(pty.finish().success());
            assert_eq!((pty.count(said), pty.count("\n"), pty.count("\x1b[2m")), (1, 2, dim_lines), "{line}");
        }
        assert_eq!(crate::notes(line), "");
    }
    start("weekday", &[]).send("fourth of july 1776\n").wait_for("read as 4 July 1776").send("\x04").finish();
}

#[test]
fn a_terminal_is_told_once_how_a_sheet_is_read() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "Baptisms, St Mary\nName;Born\n\nAda;1815-12-10\nBo;1791-12-26\n").unwrap();
    for column in ["born", "2"] {
        let line = format!("weekday --column {column} --file {}", file.path().display());
        let mut pty = start(&line, &[]);
        assert!(pty.finish().success());
        assert_eq!(pty.count("reading column 2 (\"Born\") from line 4, with rows divided at \";\""), 1);
        assert_eq!(crate::notes(&line), "");
    }
}

#[test]
fn a_terminal_is_told_the_command_for_a_worksheets_key() {
    for options in ["--count 2", "--formula cd --from -50 --to 50 --count 3 --format markdown"] {
        let mut pty = start(&format!("worksheet {options}"), &[("FERIA_CALENDAR", "julian")]);
        assert!(pty.finish().success());
        let shown = String::from_utf8_lossy(&pty.output);
        let seed = shown.split("Seed ").nth(1).unwrap().split('.').next().unwrap();
        let command = shown.split("for the key: feria ").nth(1).unwrap().split('\x1b').next().unwrap();
        assert_eq!(
            crate::out(command),
            crate::out(&format!("worksheet {options} -c julian --seed {seed} --answers"))
        );
        assert_eq!(crate::notes(&format!("worksheet {options}")), "");
    }
}
