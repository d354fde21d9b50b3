//! Whole screens, compared with reviewed snapshots.

use super::*;

fn snapshot(name: &str, explorer: &Explorer) {
    let screen = format!("{}\n\nhighlighted: {}", explorer.text(), explorer.highlights().join(" | "));
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, screen);
    });
}

#[test]
fn month_view() {
    snapshot("month", &open("1582-10-15"));
    snapshot("month_large", open("1582-10-15").resize(140, 40).press("⇥↓↓↓"));
    snapshot("month_new_year", open("today").press("f⇥↓↓"));
    snapshot("month_gap", open("today").press("rbritain⏎"));
    snapshot("month_smallest", open("1582-10-15").resize(30, 10));
    snapshot("month_one_calendar", open("15 March 44 BC O.S.").resize(64, 20));
}

#[test]
fn other_views() {
    snapshot("year", open("1900").press("2"));
    snapshot("year_small", open_in("1752-09-02", "GB").resize(60, 20).press("2"));
    snapshot("year_grids", open_in("1752-09-02", "GB").press("2bw"));
    snapshot("lesson", open("1900").press("3ff        "));
    snapshot("lesson_build", open("today").press("3ebuild⏎    "));
    snapshot("lesson_build_months", open("today").press("3ebuild dw⏎      "));
    snapshot("lesson_strip", open("today").press("3ebuild dw⏎").press(&" ".repeat(8)));
    snapshot("lesson_strip_century", open("today").press("3ebuild dw⏎").press(&" ".repeat(23)));
    snapshot("lesson_two_calendars", open("today").press("3e⏎      "));
    snapshot("lesson_zeller", open("1900-02-28").press("3ezel⏎a"));
    snapshot("lesson_erratum", open("today").press("3eerr⏎a"));
    snapshot("cycle", open("1582-10-15").press("4"));
    snapshot("finding", open("today").press("m/friday 13⏎"));
    snapshot("quiz", open("today").press("5↓↓↓→⏎99⏎"));
    snapshot("quiz_results", open("today").reach(super::robustness::RESULTS));
}

#[test]
fn help() {
    let mut explorer = open("today");
    assert_eq!(explorer.press("?").text().contains("Ctrl-Z"), cfg!(unix));
    if cfg!(unix) {
        snapshot("help", &explorer);
    }
}
