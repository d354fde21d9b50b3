//! `feria easter`.

use chrono::{Datelike, Local};
use serde_json::Value;

use crate::{check_cases, feed, notes, out, run};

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
        [("western 1582", "1583"), ("325", "326"), ("325 -c julian", "326"), ("325 --both", "326")]
    {
        let run = run(&format!("easter {arguments}"));
        assert!(run.status == 1 && run.err.contains(first_year), "{}", run.err);
    }
}

#[test]
fn only_a_julian_date_gets_a_note() {
    assert_eq!(notes("easter 2026") + &notes("easter 1916 Ireland"), "");
    assert!(
        run("easter 2026 -c julian")
            .err
            .contains("is a Julian date; in today's civil calendar, the Gregorian, it is 2026-04-12")
    );
    assert_eq!(
        notes("easter 2027 Greece") + &notes("easter 1724 Germany") + &notes("easter 1802 Sweden"),
        ""
    );
}

#[test]
fn a_calendar_beside_a_place_changes_only_how_its_easter_is_written() {
    for (question, day) in [
        ("1750 N.S. England", "1750-04-26"),
        ("2027 O.S. England", "2027-03-15"),
        ("2027 --reform GR -c gregorian", "2027-05-02"),
        ("1705 O.S. Sweden", "1705-04-01"),
        // Unless it is that of the country's other parts.
        ("1650 N.S. Germany", "1650-04-17"),
    ] {
        assert_eq!(out(&format!("easter {question}")), day, "{question}");
    }
}

#[test]
fn every_code_is_a_place_after_a_year_or_a_feast() {
    for place in run("reforms --format json").json().as_array().unwrap() {
        let code = place["code"].as_str().unwrap();
        for question in ["easter 1744", "easter 1744 1745", "convert Good Friday 1744", "cal 9 1752"] {
            assert_eq!(out(&format!("{question} {code}")), out(&format!("{question} --reform {code}")));
        }
    }
}

#[test]
fn no_sentence_calls_englands_easter_orthodox() {
    for line in ["easter 1750 England", "easter 1750 England -c gregorian", "convert Easter 1750 England"] {
        let notes = notes(line);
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
fn for_every_place_and_year_the_command_and_the_date_give_the_same_day() {
    let dates: String = (326..=2200).map(|year| format!("Easter {year}\n")).collect();
    let places = run("reforms --format json").json();
    let codes = places.as_array().unwrap().iter().map(|place| place["code"].as_str().unwrap());
    for code in codes.chain(["2099-12-31"]) {
        let days = feed(&format!("convert --to local --reform {code}"), dates.as_bytes());
        assert_eq!(days.status, 0);
        assert_eq!(out(&format!("easter 326 2200 --reform {code}")), days.out.trim_end(), "{code}");
    }
    assert_eq!(out("easter 326 2200 --to jdn"), feed("convert --to jdn", dates.as_bytes()).out.trim_end());
}

#[test]
fn a_church_names_the_rule_and_nothing_else() {
    for (question, day) in [
        ("2027 ORTHODOX", "2027-05-02"),
        ("2027 Greece (Orthodox)", "2027-05-02"),
        ("2027 Orthodox, Athens, Greece", "2027-05-02"),
        ("orthodox 2027 -c gregorian", "2027-05-02"),
        ("western 2027 -c julian", "2027-03-15"),
        ("western 2027 O.S.", "2027-03-15"),
        ("1750 Western England", "1750-03-18"),
        ("1750 Western Isles, Scotland", "1750-04-15"),
        ("orthodox 1705 Sweden", "1705-04-09"),
    ] {
        assert_eq!(out(&format!("easter {question}")), day, "{question}");
    }
    assert_eq!(out("easter orthodox"), out("easter -c julian --to gregorian"));
    assert!(!notes("easter western 2027 Greece").contains("gives"));
}

#[test]
fn to_may_stand_between_the_years_and_a_place_alone_means_this_year() {
    let year = Local::now().year();
    for (question, same) in [
        ("1751 TO 1754 England", "1751 1754 England".into()),
        ("Orthodox 1751 England to 1754", "Orthodox 1751 1754 England".into()),
        ("England", format!("{year} England")),
        ("orthodox Greece", format!("orthodox {year} Greece")),
        ("Greece --to local", format!("{year} Greece --to local")),
        ("Western Isles, Scotland", format!("{year} Western Isles, Scotland")),
    ] {
        let [run, same] = [question, &same].map(|question| run(&format!("easter {question}")));
        assert_eq!((run.status, run.out, run.err), (0, same.out, same.err), "{question}");
    }
}

#[test]
fn several_years_print_what_each_would_alone() {
    for (first, last, rest) in [
        (1581, 1584, ""),
        (1751, 1754, "England"),
        (1751, 1754, "London, England --reform RU"),
        (1710, 1713, "Sweden --to local"),
        (2027, 2029, "O.S."),
        (2027, 2029, "Orthodox"),
        (2027, 2027, "-c julian"),
    ] {
        let each = |options| (first..=last).map(move |year| run(&format!("easter {year} {rest} {options}")));
        let all = |options| run(&format!("easter {first} {last} {rest} {options}"));
        assert_eq!(all("").out, each("").map(|run| run.out).collect::<String>(), "{rest}");
        let json = "--format json";
        assert_eq!(all(json).json(), each(json).map(|run| run.json()).collect::<Value>(), "{rest}");
    }
    let both =
        |years| run(&format!("easter {years} --both --format json")).json().as_array().unwrap().clone();
    assert_eq!(both("1582 1583"), [both("1582"), both("1583")].concat());
}

#[test]
fn several_years_tell_each_kind_of_note_once_and_each_change_of_calendar() {
    let said = notes("easter 1500 3000 Sweden");
    for note in [
        "1500-04-19 is a Julian date",
        "from 1700-04-01 the dates are Swedish",
        "from 1712-04-20 the dates are Julian",
        "from 1753-04-22 the dates are Gregorian",
    ] {
        assert_eq!(said.matches(note).count(), 1, "{note}: {said}");
    }
    assert_eq!(said.lines().count(), 4, "{said}");
    assert!(
        run("easter 2090 2110 --reform 2099-12-31").err.contains("from 2100-03-28 the dates are Gregorian")
    );
    assert_eq!(notes("easter 2027 2036"), "");
}

#[test]
fn both_easters_of_several_years_stand_side_by_side() {
    let run = run("easter 1582 1584 --both");
    assert_eq!(
        run.out,
        "Year  Western     Orthodox    Weeks apart  (Gregorian dates)\n\
         1582  -           1582-04-25  -\n\
         1583  1583-04-10  1583-04-10  0\n\
         1584  1584-04-01  1584-04-29  4\n"
    );
    assert_eq!(run.err.matches("from 1583").count(), 1);
}

#[test]
fn years_that_cannot_all_be_answered_print_nothing() {
    for (question, status, says) in [
        ("2029 2027", 2, "give the earlier year first"),
        ("2027-2029", 1, "like `feria easter 2027 2036`"),
        ("2029 to 2027", 2, "give the earlier year first"),
        ("2027 to", 1, "not one year or two"),
        ("2020 to England", 1, "not one year or two"),
        ("Sunday 2027", 1, "takes a year or two"),
        ("next year, England", 1, "takes a year or two"),
        ("April", 1, "takes a year or two"),
        ("2027 to 2030 Paris", 1, "\"Paris\" is no church or place"),
        ("Catholic", 1, "\"Catholic\" is no church or place"),
        ("1650 Englnd", 1, "did you mean Britain"),
        ("1650 to 1660 Englnd", 1, "did you mean Britain"),
        ("Englnd", 1, "did you mean Britain"),
        ("300 400", 1, "give a later year"),
        ("western 1580 1590", 1, "leave out Western"),
        ("orthodox 2027 999999999999", 1, "outside the supported range"),
        ("orthodox western 2027", 1, "more than one church"),
        ("1600 Spain 1610 England", 1, "more than one place"),
        ("1600 O.S. 1610 N.S.", 1, "more than one calendar"),
    ] {
        let run = run(&format!("easter {question}"));
        assert!(
            run.status == status && run.out.is_empty() && run.err.contains(says),
            "{question}: {}",
            run.err
        );
    }
}
