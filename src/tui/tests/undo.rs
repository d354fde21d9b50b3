//! `u`, within the Lesson view and across the views.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::test_support::seeded;
use crate::tui::action::{Action, Popup};
use crate::tui::keys::{self, Scope};

impl Explorer {
    /// The screen without its footer, which may only say why a key does nothing.
    fn picture(&self) -> String {
        self.lines()[..23].join("\n")
    }
}

fn at_step_23() -> Explorer {
    let mut explorer = open("today");
    explorer.press("3ebuild dw⏎").press(&" ".repeat(22)).shows("step 23 of 30");
    explorer
}

#[test]
fn one_u_undoes_any_key_that_changes_the_lesson() {
    let meanings = keys::bindings(Scope::View(View::Lesson)).flat_map(|binding| binding.meanings);
    let keys: Vec<_> =
        meanings.flat_map(|&(codes, action)| codes.iter().map(move |&code| (code, action))).collect();
    let kinds = ["e⏎", "ebuild⏎", "ebuild dw⏎", "eerr⏎", "ezel⏎", "1g4 July 1776⏎3", "g30 Feb 1712 Sweden⏎"];
    for lesson in kinds.into_iter().flat_map(|kind| ["", "  ", "a"].map(|steps| format!("3{kind}{steps}"))) {
        for &(code, action) in keys.iter().filter(|(_, action)| *action != Action::Undo) {
            let mut explorer = open("today");
            let left = (explorer.press(&lesson).picture(), explorer.app.selection);
            explorer.send(&key(code));
            explorer.press(match explorer.app.scope() {
                Scope::Help => "⎋",
                Scope::Prompt => "1 May 1800⏎",
                Scope::Picker if action == Action::Open(Popup::Reforms) => "↓↓⏎",
                Scope::Picker => "↓⏎",
                _ => "3",
            });
            if explorer.picture() != left.0 {
                assert_eq!((explorer.press("u").picture(), explorer.app.selection), left, "{lesson} {code}");
            }
        }
    }
}

#[test]
fn in_the_lesson_u_goes_back_by_one_and_passes_over_what_showed_nothing() {
    for keys in [" u", "au", "a23u", "-+cfuuuu", "a uu", "2]]l3u", "1g1900⏎g1901⏎3u", "2lu3u", "5⏎1⏎1⏎e uu"]
    {
        at_step_23().press(keys).shows("Build dw").shows("step 23 of 30");
    }
    for keys in ["u", "zu", "↓u", "]u", "?⎋u", "g⎋u", "23u", "53u"] {
        at_step_23().press(keys).shows("Build dw").shows("step 22 of 30");
    }
    // Only the header shows that the place is no longer followed.
    open("30 March 1712 Sweden").press("3c rno ref⏎u").shows("typed dates are Gregorian").shows("step 2 of");
    open("today").press("3ebuild dw⏎u").shows("20 December 2026").press("u").shows("nothing to undo");
    open("today").press("g1776⏎g1800⏎3u").shows("1 January 1776").press("u").shows("20 December 2026");
}

#[test]
fn elsewhere_u_undoes_a_jump_unless_a_begun_lesson_was_just_left() {
    let mut explorer = open("today");
    explorer.press("g4 July 1776⏎234").hides("back to the lesson").press("u").shows("20 Dec");
    assert_eq!(explorer.app.view, View::Cycle);
    for leave in ["1", "2", "4", "⎋"] {
        at_step_23().press(leave).shows("u back to the lesson").press("u").shows("step 23 of 30");
        for between in ["z", "2", "l", "?⎋"] {
            at_step_23().press(leave).press(between).hides("back to the lesson").press("u").shows("20 Dec");
        }
    }
    // A jump that the Lesson view has undone is not undone again, and one that it has brought back is.
    open("today").press("g1776⏎3g1800⏎u1u").shows("20 Dec 2026");
    open("today").press("3g1800⏎1u3u1").shows("1800").press("u").shows("20 Dec 2026");
    // Esc still leads to the quiz that opened the lesson.
    open("today").press("5⏎1⏎1⏎e 2u⎋").shows("Enter next");
}

/// Keys that leave no box open, and whether they are a jump.
const MOVES: [(&str, bool); 29] = [
    ("1", false),
    ("2", false),
    ("3", false),
    ("3", false),
    ("4", false),
    ("53", false),
    ("u", false),
    ("u", false),
    ("u", false),
    ("u", false),
    ("l", false),
    ("l", false),
    ("h", false),
    ("a", false),
    ("j", false),
    ("c", false),
    ("z", false),
    ("]", false),
    ("+", false),
    ("f", false),
    ("⎋", false),
    ("?⎋", false),
    ("t", true),
    ("g4 July 1776⏎", true),
    ("g2028⏎", true),
    ("g25 Oct 1917 O.S.⏎", true),
    ("g30 Feb 1712 Sweden⏎", true),
    ("rgb⏎", true),
    ("rno ref⏎", true),
];

proptest! {
    #![proptest_config(seeded(60))]

    /// The model knows only what was on the screen, and which day was selected.
    #[test]
    fn u_keeps_its_rule_through_any_keys(
        lesson in prop::sample::select(&["3", "3e⏎", "3ebuild⏎", "3ebuild dw⏎", "3eerr⏎", "3ezel⏎"][..]),
        moves in vec(prop::sample::select(&MOVES[..]), 40),
    ) {
        let mut explorer = open("today");
        let day = |explorer: &Explorer| explorer.app.selection.day().jdn();
        // What the Lesson view has shown, each with the days that had been jumped from.
        let mut shown = vec![(explorer.press("3").picture(), Vec::new())];
        let (mut jumps, mut has_just_left) = (Vec::new(), false);
        for (keys, is_jump) in [(lesson, true)].into_iter().chain(moves) {
            let (view, selection, from) = (explorer.app.view, explorer.app.selection, day(&explorer));
            let had_begun = view == View::Lesson && !explorer.text().contains("step 1 of");
            explorer.press(keys);
            if keys == "u" && (view == View::Lesson || has_just_left) {
                if view == View::Lesson && shown.len() > 1 {
                    shown.pop();
                } else if view == View::Lesson && !jumps.is_empty() {
                    // It has gone back through the jumps, to a picture that the model has not seen.
                    break;
                }
                let (picture, earlier_jumps) = shown.last().unwrap().clone();
                prop_assert_eq!(explorer.picture(), picture);
                jumps = earlier_jumps;
            } else if keys == "u" {
                prop_assert_eq!((explorer.app.view, day(&explorer)), (view, jumps.pop().unwrap_or(from)));
            } else if is_jump && !explorer.app.selection.is_at(&selection) {
                jumps.push(from);
            }
            // Space after a lesson's last step jumps to the next, or lists the course.
            if view == View::Lesson && keys == "l" {
                jumps.extend((!explorer.app.selection.is_at(&selection)).then_some(from));
                explorer.press(if explorer.app.overlay.is_some() { "⎋" } else { "" });
            }
            has_just_left = had_begun && explorer.app.view != View::Lesson;
            if explorer.app.view == View::Lesson {
                shown.pop_if(|(picture, _)| *picture == explorer.picture());
                shown.push((explorer.picture(), jumps.clone()));
            }
        }
    }
}
