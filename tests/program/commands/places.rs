//! A date that ends with its place, in each command.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::{FERIA, check_cases, command, feed, finish, notes, out, run};

#[test]
fn each_case_has_its_answer_and_a_note_only_where_there_is_doubt() {
    check_cases(include_str!("../../data/places.jsonl"));
    check_cases(include_str!("../../data/warnings.jsonl"));
}

#[test]
fn two_places_hold_each_for_its_own_date_whatever_the_options() {
    for options in ["", "-c julian", "-c gregorian", "--reform RU"] {
        assert_eq!(out(&format!("between 23 April 1616 Spain and 23 April 1616 England {options}")), "10");
    }
    assert_eq!(out("convert 23 April 1616 Spain --to local --reform GB"), "1616-04-13");
    assert_eq!(notes("weekday 14 Oct 1066 England"), "");
}

#[test]
fn a_date_that_another_dates_place_moves_is_offered_its_other_calendar() {
    for (line, days, offer) in [
        ("between 2 Sep 1752 and 14 Sep 1752 England", "1", ""),
        ("between 23 April 1616 England and 23 April 1616", "0", "the count is -10; add N.S."),
        ("between 23 April 1616 England and 23 April 1616 N.S.", "-10", ""),
        ("between 30 Feb 1712 and 1 March 1712 Sweden", "1", ""),
        ("between 1 May 1616 Wales and 2 May 1616 England", "1", ""),
        ("FERIA_CALENDAR=julian between 1 May 1800 and 2 May 1800 Spain", "1", ""),
        ("FERIA_REFORM=RU between 1 May 1800 and 2 May 1800 Spain", "1", ""),
        ("between 1 May 1800 and 2 May 1800 Spain --reform RU", "-11", ""),
    ] {
        let run = run(line);
        assert_eq!(
            (run.out.trim_end(), run.err.lines().count()),
            (days, usize::from(!offer.is_empty())),
            "{line}"
        );
        assert!(run.err.contains(offer), "{line}: {}", run.err);
    }
    assert_eq!(notes("years 1699 1701 England"), "");
}

#[test]
fn a_place_beats_the_option_for_the_calendar_in_easter_too() {
    for option in ["easter -c gregorian", "easter -c julian", "FERIA_CALENDAR=gregorian easter"] {
        assert_eq!(out(&format!("{option} 1750 England")), "1750-04-15");
        assert_eq!(out(&format!("{option} 1760 England")), "1760-04-06");
    }
}

/// Arguments divided by `|`, in which `D` stands for a day, `M` for a month and `Y` for a year.
const QUESTIONS: [&str; 16] = [
    "M",
    "weekday|D|--format|csv",
    "convert|D",
    "convert|D|--to|local",
    "explain|D",
    "explain|Y|--formula|cd",
    "cal|M|--both",
    "cal|Y|--format|json",
    "easter|Y",
    "easter|Y|--to|local",
    "easter|orthodox|Y|Y",
    "years|Y|Y",
    "between|D|and|D|--ymd",
    "between|D|D",
    "find|friday 13|--from|Y|--to|M",
    "find|last monday|--from|D|--to|Y",
];
/// Each with its code and the year of its reform, or in Sweden of its 30 February.
const PLACES: [(&str, &str, i64); 7] = [
    ("England", "GB", 1752),
    ("in Russia", "RU", 1918),
    ("Sweden", "SE", 1712),
    ("(Germany)", "DE", 1700),
    ("Paris, France", "FR", 1582),
    ("Scotland, UK", "GB-SCT", 1752),
    ("Basel, Switzerland", "Basel", 1701),
];

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1752), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_place_in_any_one_text_prints_what_the_option_would(
        question in select(&QUESTIONS[..]),
        (place, code, reform_year) in select(&PLACES[..]),
        dates in any::<[Index; 2]>(),
        months in [select(&["Feb", "Sep", "Dec"][..]), select(&["Feb", "Sep", "Dec"][..])],
        marks in [select(&["", "", "", " O.S.", " N.S."][..]), select(&["", "", "", " O.S.", " N.S."][..])],
        years_before in 0..3_i64,
        placed: Index,
        variable in select(&[None, Some(("FERIA_CALENDAR", "julian")), Some(("FERIA_REFORM", "GR"))][..]),
    ) {
        let mut arguments: Vec<String> = question.split('|').map(String::from).collect();
        let slots: Vec<_> = (0..arguments.len()).filter(|&slot| arguments[slot].len() == 1).collect();
        for (nth, &slot) in slots.iter().enumerate() {
            let (day, month) = (dates[nth].index(30) + 1, months[nth]);
            let year = format!("{}{}", reform_year - years_before + nth as i64, marks[nth]);
            arguments[slot] = match arguments[slot].as_str() {
                "D" => format!("{day} {month} {year}"),
                "M" => format!("{month} {year}"),
                _ => year,
            };
        }
        let ask = |arguments: &[String]| {
            let mut feria = command(FERIA);
            feria.args(arguments).envs(variable);
            let run = finish(feria, b"");
            (run.status, run.out)
        };
        let chosen = ask(&[&arguments[..], &["--reform".into(), code.into()]].concat());
        arguments[*placed.get(&slots)] += &format!(" {place}");
        prop_assert_eq!(ask(&arguments), chosen, "{:?}", arguments);
    }
}

#[test]
fn every_command_notes_a_divided_country_once() {
    for question in [
        "weekday 1 May 1650 Germany",
        "explain 1 May 1650 Germany",
        "cal 1650 Germany",
        "1583 Germany",
        "easter 1650 Germany",
        "between 1 May 1650 Germany and 2 May 1750 Germany",
        "find friday 13 --from 1650,Germany --to 1651,Germany",
        "between 1 May 1650 and 2 May 1750 Germany",
        "between 1 May 1750 N.S. Germany and 2 May 1650",
        "easter 1500 1800 Germany",
        "find friday 13 --from 1500 --to 1800,Germany",
    ] {
        assert_eq!(notes(question).matches("the Catholic states").count(), 1, "{question}");
    }
    for question in [
        "1582 Germany",
        "years 1650 1750 Germany",
        "easter 1650 N.S. Germany",
        "between 1 May 1500 and 1 May 1750 Germany",
        "between 1 May 1650 N.S. and 1 May 1750 Germany",
        "between 1 May 1650 and 1 May 1750 Germany -c julian",
        "between 1 May 1650 and 1 May 1750 Germany --reform GB",
        "between 1 May 1650 Basel and 1 May 1900 Switzerland",
        "easter 1701 1800 Germany",
        "between 1 May 1650 and 2 May 1650 Germany",
        "easter 1650 1660 O.S. Germany",
        "easter 1650 Germany --both",
        "weekday 1 May 1650 --reform Germany -c julian",
        "weekday 1 May 1650 Bern --reform Switzerland",
        "FERIA_REFORM=Switzerland easter 1650 Bern",
        // Each is one day, or none, in the other calendar.
        "easter 1651 Germany",
        "easter orthodox 1650 Germany",
        "weekday JDN 2323864 --reform Germany",
        "weekday 29 Feb 1700 Switzerland",
    ] {
        assert!(!notes(question).contains(", as in "), "{question}");
    }
}

#[test]
fn a_wider_name_has_the_same_note_however_it_is_given() {
    for question in [
        "weekday 1 June 1650",
        "convert 1 June 1650",
        "explain 1 June 1650",
        "cal 6 1650",
        "1 June 1650",
        "easter 1600 1700",
        "between 1 June 1500 and 1 June 1650",
    ] {
        let note = |line: &str| notes(line).lines().find(|line| line.contains("cantons")).map(String::from);
        let typed = note(&format!("{question} Switzerland"));
        assert!(typed.is_some(), "{question}");
        assert_eq!(note(&format!("{question} --reform ch")), typed);
        assert_eq!(note(&format!("FERIA_REFORM=Switzerland {question}")), typed);
        assert_eq!(note(&format!("{question} --reform Basel,Switzerland")), None);
    }
    for options in ["", "--column 1"] {
        let notes =
            feed(&format!("weekday --reform DE {options}"), b"1500-06-01\n1650-06-01\n2 June 1650\n").err;
        assert!(
            notes.starts_with("note: line 2: if that is Gregorian") && notes.lines().count() == 1,
            "{notes}"
        );
    }
}

#[test]
fn a_divided_country_is_offered_the_day_that_its_mend_gives() {
    for (date, place, offer, mark, gregorian) in [
        ("1 June 1650", "Switzerland", "a Wednesday", "N.S.", "1650-06-01"),
        ("1 June 1650", "Holland", "a Saturday", "O.S.", "1650-06-11"),
        ("Good Friday 1650", "Germany", "Friday 1650-04-15", "N.S.", "1650-04-15"),
    ] {
        let note = run(&format!("weekday {date} {place}")).err;
        assert!(note.contains(&format!("it is {offer}; add {mark}")), "{note}");
        assert_eq!(out(&format!("convert {date} {place} {mark} --to gregorian")), gregorian);
    }
}

#[test]
fn a_country_is_in_doubt_only_while_its_parts_differed() {
    // The first day by Grotefend, and the last Julian day of the last part to change.
    for (place, before, first, last, after) in [
        ("Germany", "1583-02-23", "1583-02-24", "1700-02-18", "1700-03-01"),
        ("Bavaria", "1583-02-23", "1583-02-24", "1700-02-18", "1700-03-01"),
        ("Switzerland", "1583-10-30", "1583-10-31", "1812-12-31", "1813-01-01"),
        ("Hungary", "1584-02-01", "1584-02-02", "1590-12-14", "1590-12-25"),
        ("Romania", "1590-12-24", "1590-12-25", "1919-03-31", "1919-04-14"),
        ("Netherlands", "1582-12-14", "1582-12-25", "1701-04-30", "1701-05-12"),
        ("USA", "1582-10-04", "1582-10-15", "1752-09-02", "1752-09-14"),
    ] {
        for (date, is_in_doubt) in [(before, false), (first, true), (last, true), (after, false)] {
            let note = notes(&format!("weekday {date} {place}"));
            assert_eq!(note.contains("if that is"), is_in_doubt, "{date} {place}: {note}");
        }
    }
    assert_eq!(notes("weekday 1 Nov 1582 Belgium"), "");
}

#[test]
fn a_list_or_a_sheet_takes_no_place() {
    for options in ["", "--column 1"] {
        let run = feed(&format!("weekday {options}"), b"1 May 1616\n23 April 1616 England\n");
        assert_eq!((run.status, run.out.as_str()), (1, "Sunday\n\n"));
        assert!(run.err.contains("give --reform GB"), "{}", run.err);
    }
}
