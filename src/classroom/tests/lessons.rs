//! What the lessons say and measure.

use chrono::{Datelike, NaiveDate};
use proptest::prelude::*;

use crate::classroom::*;
use crate::engine::{Calendar, Date, Formula, Month, Partial, Year};
use crate::notation::words;
use crate::test_support::{any_date, date, seeded};

/// January, a century without and with its leap day, the reform, and the years around 0.
const DATES: [(i64, u8, u8); 7] =
    [(2024, 1, 31), (1900, 2, 28), (2000, 3, 1), (1582, 10, 4), (1, 1, 1), (0, 2, 29), (-43, 3, 15)];

fn snapshot(name: &str, lines: Vec<String>) {
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, lines.join("\n"));
    });
}

fn spans(formula: Formula, known: Date) -> Vec<String> {
    let build = Build::new(&formula.work(known));
    (1..build.steps())
        .step_by(2)
        .map(|step| build.span_in_words(build.scene(step).stage.unwrap().1))
        .collect()
}

#[test]
fn every_sentence_of_the_worked_lessons_is_as_reviewed() {
    // A sentence is listed where it first appears.
    let (mut lines, mut seen) = (Vec::new(), std::collections::HashSet::new());
    for (year, month, day) in DATES {
        for (formula, calendar) in
            Formula::ALL.into_iter().flat_map(|formula| Calendar::BOTH.map(|calendar| (formula, calendar)))
        {
            let working = formula.work(Date::new(calendar, year, month, day).unwrap());
            lines.push(format!("## {formula} {calendar} {}", working.date()));
            lines.extend(
                WorkedStep::all(&working)
                    .into_iter()
                    .map(|stage| stage.caption(&working))
                    .filter(|line| seen.insert(line.clone())),
            );
        }
    }
    snapshot("worked", lines);
}

#[test]
fn every_sentence_of_the_building_lessons_is_as_reviewed() {
    let julian = Date::new(Calendar::Julian, -44, 1, 15).unwrap();
    let mut lines = Vec::new();
    for working in [date(2026, 12, 20), date(1950, 3, 1), julian]
        .into_iter()
        .flat_map(|known| [Formula::Cd.work(known), Formula::Dw.work(known)])
    {
        let build = Build::new(&working);
        lines.push(format!("## {} {}", words::subject(&working), working.date().calendar()));
        lines.extend(
            (0..build.steps())
                .map(|step| build.scene(step))
                .map(|scene| [scene.text].into_iter().chain(scene.question).collect::<Vec<_>>().join(" ")),
        );
    }
    snapshot("build", lines);
}

#[test]
fn every_sentence_of_zeller_and_the_erratum_is_as_reviewed() {
    let mut lines = Vec::new();
    for (year, month, day) in DATES {
        let date = Date::new(Calendar::Julian, year, month, day).unwrap();
        lines.extend(ZellerStep::ALL.map(|step| Zeller::new(date).caption(step)));
        lines.extend(ErratumStep::ALL.map(|step| Erratum::new(date.year()).caption(step)));
    }
    let mut seen = std::collections::HashSet::new();
    lines.retain(|line| seen.insert(line.clone()));
    snapshot("zeller_and_erratum", lines);
}

#[test]
fn built_formulas_reach_as_far_as_counting_days_found() {
    assert_eq!(
        spans(Formula::Cd, date(2026, 12, 20)),
        ["from 2024 to 2027", "from 1900 to 2099", "from 2000 to 2399", "for ever"]
    );
    assert_eq!(
        spans(Formula::Cd, date(1776, 7, 4)),
        ["from 1776 to 1779", "from 1700 to 1799", "from 1600 to 1999", "for ever"]
    );
    assert_eq!(
        spans(Formula::Dw, date(2026, 12, 20)),
        [
            "all through December 2026",
            "all through December 2026",
            "from 1 March 2026 to 31 December 2026",
            "from 1 January 2026 to 31 December 2026",
            "from 1 March 1900 to 28 February 2100",
            "from 1 March 2000 to 29 February 2400",
            "for ever",
        ]
    );
    assert_eq!(
        spans(Formula::Dw, date(1776, 7, 4)),
        [
            "all through July 1776",
            "from 1 July 1776 to 30 September 1776",
            "from 1 March 1776 to 31 December 1776",
            "from 1 March 1776 to 31 December 1776",
            "from 1 March 1700 to 28 February 1800",
            "from 1 March 1600 to 29 February 2000",
            "for ever",
        ]
    );
}

#[test]
fn zeller_agrees_with_chrono_and_with_the_julian_day_count() {
    for (year, month) in (-800..=2800).flat_map(|year| (1..=12).map(move |month| (year, month))) {
        let from_saturday =
            (NaiveDate::from_ymd_opt(year, month.into(), 28).unwrap().weekday().num_days_from_sunday() + 1)
                % 7;
        assert_eq!(Zeller::new(date(year.into(), month, 28)).sum().rem_euclid(7), i64::from(from_saturday));
        let julian = Date::new(Calendar::Julian, year.into(), month, 28).unwrap();
        assert_eq!((Zeller::new(julian).sum() - julian.jdn() - 2) % 7, 0);
    }
}

#[test]
fn the_years_that_a_reason_names_hold_the_days_that_it_counts() {
    for year in -450..450 {
        let working = Formula::Cd.work_year(Calendar::Gregorian, Year::nearest(year));
        for (term, every) in working.terms().skip(2).zip([4, 100, 400]) {
            let count =
                |years: std::ops::RangeInclusive<i64>| years.filter(|year| year % every == 0).count() as i64;
            let days = words::days(count(1..=year) - count(year + 1..=0));
            let last = Year::nearest(if year < 0 { year + 1 } else { year.max(1) });
            assert!(
                term.meaning().contains(&format!(": {days}")) && term.meaning().contains(&last.to_string()),
                "{}",
                term.meaning()
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_built_formula_ends_as_the_papers_and_each_term_helps_somewhere(known in any_date(), formula in prop::sample::select(&[Formula::Cd, Formula::Dw][..])) {
        let working = formula.work(known);
        prop_assert_eq!(Partial::each(formula, working.date()).pop().unwrap().terms(), working.terms().collect::<Vec<_>>());
        let build = Build::new(&working);
        for step in (2..build.steps() - 1).step_by(2) {
            let (failing, next) = (build.scene(step), build.scene(step + 1));
            let ((partial, _), month) = (failing.stage.unwrap(), failing.failure.unwrap());
            let day = Date::nearest(known.calendar(), formula.subject(month.day(1)));
            prop_assert_ne!(partial.says(day.name()), day.weekday());
            prop_assert!(formula == Formula::Dw || month.month == Month::December);
            prop_assert!(next.stage.unwrap().1.contains(month) != next.elsewhere.is_some(), "{}", next.text);
        }
        prop_assert!(build.scene(build.steps() - 1).stage.unwrap().1.is_endless());
    }
}
