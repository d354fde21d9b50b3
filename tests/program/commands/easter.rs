//! `feria easter`.

use crate::{check_cases, out, run};

#[test]
fn each_case_has_its_answer() {
    check_cases(include_str!("../../data/easter.jsonl"));
}

#[test]
fn easter_comes_in_either_calendar() {
    let dates = ["", "--to julian", "-c julian", "-c julian --to gregorian"]
        .map(|options| out(&format!("easter 2026 {options}")));
    assert_eq!(dates, ["2026-04-05", "2026-03-23", "2026-03-30", "2026-04-12"]);
    for (arguments, first_year) in
        [("1582 -c gregorian", "1583"), ("325", "326"), ("325 -c julian", "326"), ("325 --both", "326")]
    {
        let run = run(&format!("easter {arguments}"));
        assert!(run.status == 1 && run.err.contains(first_year), "{}", run.err);
    }
}

#[test]
fn a_julian_date_and_a_place_that_kept_the_other_rule_get_notes() {
    assert_eq!(run("easter 2026").err, "");
    assert!(
        run("easter 2026 -c julian")
            .err
            .contains("is a Julian date; in today's civil calendar, the Gregorian, it is 2026-04-12")
    );
    // Each mend is followed, and gives the day that was offered.
    for (question, offer, mended) in [
        ("1750 England -c gregorian", "1750-04-15 Julian; name the place and no calendar", "1750 England"),
        ("1705 O.S. Sweden", "1705-04-02 Swedish; name the place and no calendar", "1705 Sweden"),
    ] {
        let note = run(&format!("easter {question}")).err;
        assert!(note.contains(&format!("rule gives {offer}")), "{question}: {note}");
        assert_eq!(out(&format!("easter {mended}")), offer[..10]);
    }
    assert!(run("easter 2024 --reform GR").err.contains("the Julian rule gives 2024-05-05 Gregorian"));
    assert!(!run("easter 2024 --reform GB").err.contains("but"));
}

#[test]
fn no_sentence_calls_englands_easter_orthodox() {
    for line in [
        "easter 1750 England",
        "easter 1750 N.S. England",
        "easter 1750 England -c gregorian",
        "easter 1750 England --reform FR --to local",
        "convert Easter 1750 N.S. England",
    ] {
        let notes = run(line).err;
        assert!(notes.contains("Julian") && !notes.contains("Orthodox"), "{line}: {notes}");
    }
}

#[test]
fn swedens_exceptions_hold_for_the_feasts_that_move_unless_a_church_is_named() {
    for (feast, day) in [
        ("Easter 1711", "1711-03-26"),
        ("Good Friday 1705", "1705-03-31"),
        ("Pentecost 1709", "1709-06-06"),
        ("Palm Sunday 1742", "1742-03-07"),
        ("Orthodox Easter 1705", "1705-04-09"),
        ("Orthodox Easter 1742", "1742-04-18"),
    ] {
        for place in ["Sweden", "Finland"] {
            assert_eq!(out(&format!("convert {feast} {place} --to local")), day, "{feast} {place}");
        }
    }
}

#[test]
fn a_place_that_may_have_had_an_astronomical_easter_keeps_the_rules_answer_with_a_note() {
    for (line, answer) in [
        ("easter 1802 --reform SE", "1802-04-18\n"),
        ("easter 1724 --reform DE", "1724-04-16\n"),
        ("weekday easter 1802 --reform FI", "Sunday\n"),
    ] {
        let run = run(line);
        assert!(run.out == answer && run.err.contains("astronomical Easter"), "{line}: {}", run.err);
    }
    assert!(run("easter 1802 --reform SE --both").err.contains("astronomical"));
    assert!(!run("easter 1802 --reform FR").err.contains("astronomical"));
}
