//! The explorer's first frame, when its date is in doubt.

use crate::FERIA;
use crate::pty::{END_OF_FRAME, Pty, program, size};

const TITLE: &str = "until the next key";

fn open(arguments: &str) -> Pty {
    let mut pty = Pty::spawn(program(FERIA, arguments), 80, 24);
    pty.wait_for("Month");
    pty
}

/// The words in the box, which is 68 columns wide and centred.
fn opening_note(pty: &Pty) -> String {
    let rows: Vec<String> = pty.emulator.screen().rows(6, 68).collect();
    let inside = rows.iter().skip_while(|row| !row.contains(TITLE)).skip(1);
    let words = inside.map_while(|row| row.strip_prefix('┃')?.strip_suffix('┃'));
    words.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_doubt_is_whole_on_the_first_frame_of_every_view() {
    for view in ["month", "year", "lesson", "cycle", "quiz"] {
        for (when, sentences) in [
            ("5 November 1605", &["Julian, as in Britain", "add O.S.", "g and then Up."][..]),
            ("1 Oct 1605 +30 days", &["add O.S."]),
            ("1066-10-14", &["as an ISO 8601 date", "add Gregorian"]),
            ("October 1650 Germany", &["it covers other days; add N.S."]),
            ("1 June 1650 Munich, Germany", &["passing over \"Munich\".", "add N.S."]),
            ("1 June 1650 --reform Switzerland", &["other cantons", "add N.S."]),
            ("25 Oct 1917 Russia", &["If the source is New Style", "add N.S."]),
            (
                "1 Feb 1700 Mount Pleasant, Westmoreland County, Northern Neck, Virginia, USA",
                &[
                    "\"Virginia\".",
                    "Spanish colonies",
                    "write 1 February 1700/01 Mount Pleasant,",
                    "USA for that day.",
                ],
            ),
        ] {
            let mut pty = open(&format!("--view {view} {when}"));
            let words = opening_note(&pty);
            assert!(sentences.iter().all(|sentence| words.contains(sentence)), "{view}, {when}: {words}");
            let weekdays = ["Mon", "Tues", "Wednes", "Thurs", "Fri", "Satur", "Sun"];
            let spoils = view == "lesson" && weekdays.iter().any(|day| words.contains(&format!("{day}day")));
            assert!(!spoils, "{words}");
            assert!(pty.send("q").finish().success());
            assert_eq!(pty.count("note:"), 0, "nothing is left behind the screen");
        }
    }
}

#[test]
fn the_first_key_or_click_removes_it_and_a_key_keeps_its_meaning() {
    let (inside, outside) = ("\x1b[<0;40;12M", "\x1b[<0;40;20M");
    for (first, same) in [("l", "l"), ("2", "2"), ("g", "g"), ("z", ""), (inside, ""), (outside, "")] {
        let mut warned = open("5 November 1605");
        warned.send(first).wait_for_count(END_OF_FRAME, 2);
        let mut plain = open("5 November 1605 N.S.");
        plain.send(same).wait_for_count(END_OF_FRAME, 1 + same.len());
        let [warned, plain] = [warned, plain].map(|mut pty| {
            let rows: Vec<String> =
                pty.emulator.screen().rows(0, 80).map(|row| row.trim_end().into()).collect();
            pty.send("\x03").finish();
            rows
        });
        assert_eq!(warned, plain, "{first:?}");
    }
}

#[test]
fn doing_as_it_says_leads_to_the_tuesday_of_the_gunpowder_plot() {
    for (view, keys, typed) in [("month", "g", "g"), ("quiz", "1, g", "1g")] {
        let mut pty = open(&format!("--view {view} 5 November 1605"));
        let words = opening_note(&pty);
        assert!(words.contains("it is a Tuesday; add O.S.") && !words.contains("26 October"), "{words}");
        assert!(words.contains(&format!("press {keys} and then Up")), "{words}");
        pty.send(&format!("{typed}\x1b[AO.S.\r")).wait_for("Tuesday 5 November 1605 Julian =");
        assert!(pty.send("q").finish().success());
    }
}

#[test]
fn a_resize_keeps_it() {
    let mut pty = open("5 November 1605");
    pty.emulator.screen_mut().set_size(10.try_into().unwrap(), 30.try_into().unwrap());
    pty.master.resize(size(30, 10)).unwrap();
    pty.wait_for_count(END_OF_FRAME, 2).wait_for("Tuesday");
    assert!(pty.send("q").finish().success());
}

#[test]
fn a_date_with_no_doubt_has_none() {
    for when in [
        "",
        "25 dec",
        "14 Oct 1066 O.S.",
        "14 Oct 1066 -c gregorian",
        "14 Oct 1066 England",
        "2 Sep 1752 --reform GB",
        "1 June 1650 --reform Bern",
    ] {
        let mut pty = open(when);
        assert_eq!(pty.count("Note"), 0, "{when}");
        assert!(pty.send("q").finish().success());
    }
}
