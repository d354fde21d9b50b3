//! What the lessons say and measure.

use chrono::{Datelike, NaiveDate};
use proptest::prelude::*;

use crate::classroom::*;
use crate::engine::Calendar::{self, Gregorian, Julian};
use crate::engine::{Date, Formula, Year};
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

fn scenes(build: &Build) -> impl Iterator<Item = Scene<'_>> {
    (0..build.steps()).map(|step| build.scene(step))
}

fn spans(formula: Formula, calendar: Calendar, year: i64) -> Vec<String> {
    let build = Build::new(formula, calendar, Year::nearest(year));
    let span = |scene: Scene<'_>| match scene.picture {
        Picture::Span { reach, added: Some(_), .. } => Some(build.span_in_words(reach)),
        _ => None,
    };
    scenes(&build).filter_map(span).collect()
}

/// The cells of each row with this label, in the order that the lesson shows them.
fn strip_rows(build: &Build, label: &str) -> Vec<String> {
    let rows = scenes(build).flat_map(|scene| match scene.picture {
        Picture::Strip(strip) => strip.rows,
        _ => Vec::new(),
    });
    rows.filter(|row| row.label == label).map(|row| row.cells.join(" ").replace('…', "")).collect()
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
    let (mut lines, mut seen) = (Vec::new(), std::collections::HashSet::new());
    for (calendar, year) in [(Gregorian, 2026), (Gregorian, 1952), (Julian, -44), (Gregorian, -43)] {
        for formula in [Formula::Cd, Formula::Dw] {
            lines.push(format!("## {formula} {calendar} {year}"));
            let build = Build::new(formula, calendar, Year::nearest(year));
            let said = scenes(&build).flat_map(|scene| [scene.text].into_iter().chain(scene.question));
            lines.extend(said.filter(|line| seen.insert(line.clone())));
        }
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
fn every_sentence_of_the_opening_lesson_is_as_reviewed() {
    let said = SLIDES
        .into_iter()
        .map(|slide| slide())
        .flat_map(|slide| [slide.text].into_iter().chain(slide.question));
    snapshot("two_calendars", said.collect());
}

#[test]
fn the_opening_lessons_pictures_hold_the_known_figures() {
    let Figure::Equinoxes(equinoxes) = SLIDES[1]().figure else { panic!() };
    let days: Vec<_> = equinoxes.iter().map(|date| (date.year().get(), date.day())).collect();
    assert_eq!(days, [(325, 21), (581, 19), (837, 17), (1093, 15), (1349, 13), (1582, 11)]);
    let Figure::Bars { bars, .. } = SLIDES[5]().figure else { panic!() };
    let gaps: Vec<_> = bars.iter().map(|bar| format!("{} {}", bar.label, bar.length)).collect();
    assert_eq!(gaps, ["1582 10", "1600 10", "1700 11", "1800 12", "1900 13", "2000 13", "2100 14"]);
}

#[test]
fn built_formulas_reach_as_far_as_counting_days_found() {
    assert_eq!(
        spans(Formula::Cd, Gregorian, 2026),
        ["from 2024 to 2027", "from 1900 to 2099", "from 2000 to 2399", "for ever"]
    );
    assert_eq!(
        spans(Formula::Cd, Gregorian, 1776),
        ["from 1776 to 1779", "from 1700 to 1799", "from 1600 to 1999", "for ever"]
    );
    let months = [
        "all through July 2026",
        "from 1 July 2026 to 30 September 2026",
        "from 1 March 2026 to 31 December 2026",
        "from 1 January 2026 to 31 December 2026",
        "from 1 March 2024 to 29 February 2028",
    ];
    let years =
        ["from 1 March 1900 to 28 February 2100", "from 1 March 2000 to 29 February 2400", "for ever"];
    assert_eq!(spans(Formula::Dw, Gregorian, 2026), [&months[..], &years].concat());
    assert_eq!(spans(Formula::Dw, Julian, 2026), [&months[..], &["for ever"]].concat());
}

#[test]
fn the_strips_hold_the_numbers_that_counting_gives() {
    let build = Build::new(Formula::Dw, Gregorian, Year::nearest(2026));
    for (label, start) in [
        ("days in the month", "31 28 31 30 31 30 31 31 30 31 30 31"),
        ("short ones passed", "0 0 1 1 2 2 3 3 3 4 4 5"),
        ("3m/7", "0.4 0.8 1.2 1.7 2.1 2.5 3 3.4 3.8 4.2 4.7 5.1"),
        ("February passed", "0 0 1 1 1 1 1 1 1 1 1 1"),
        ("(m+7)/10", "0.8 0.9 1 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9"),
        ("y + (m−3)/10", "2027.8 2027.9 2028 2028.1"),
        ("leap days, 1 in 4", "506 506 507 507"),
        ("in months, 12y+m−3", "25198 25199 25200 25201"),
        ("centuries passed", "20 20 21 21"),
        ("400th years passed", "5 5 6 6"),
    ] {
        let rows = strip_rows(&build, label);
        assert!(rows[0].starts_with(start), "{label}: {rows:?}");
    }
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
    fn a_built_formula_ends_as_the_papers_and_every_term_mends_a_failure(
        known in any_date(),
        formula in prop::sample::select(&[Formula::Cd, Formula::Dw][..]),
    ) {
        let build = Build::new(formula, known.calendar(), known.year());
        let (mut failed, mut last) = (None, None);
        for scene in scenes(&build) {
            let Picture::Span { partial, reach, failure, .. } = scene.picture else { continue };
            prop_assert!(failed.is_none_or(|month| reach.contains(month)), "{}", scene.text);
            if let Some(month) = failure {
                let day = Date::nearest(known.calendar(), formula.subject(month.day(1)));
                prop_assert_ne!(partial.says(day.name()), day.weekday());
            }
            failed = failure;
            last = Some((partial.terms(), reach.is_endless()));
        }
        prop_assert_eq!(last, Some((formula.work(build.known()).terms().collect(), true)));
    }

    #[test]
    fn the_known_days_sum_adds_up_and_gives_its_weekday(
        known in any_date(),
        formula in prop::sample::select(&[Formula::Cd, Formula::Dw][..]),
    ) {
        let build = Build::new(formula, known.calendar(), known.year());
        for scene in scenes(&build) {
            let Picture::Span { partial, .. } = scene.picture else { continue };
            let [_, _, line, _] = build.sum_in_words(partial);
            let (sums, weekday) = line.split_once(", ").unwrap();
            let value = |sum: &str| {
                let sum = sum.replace(" − ", " + -1 × ").replace('−', "-").replace(['(', ')'], "");
                let product = |term: &str| term.split(" × ").map(|number| number.parse::<i64>().unwrap()).product::<i64>();
                sum.split(" + ").map(product).sum::<i64>()
            };
            let values: Vec<_> = sums.split(" = ").map(value).collect();
            prop_assert!(values.iter().all(|&value| value == values[0]), "{}", line);
            // Day number 0 was a Monday, whose remainder is 2.
            let remainder = (build.known().jdn() + 2).rem_euclid(7);
            prop_assert!(sums.ends_with(&format!("+ {remainder}")), "{}", line);
            prop_assert_eq!(weekday, build.known().weekday().name());
        }
    }

    #[test]
    fn each_fraction_rounds_down_to_its_count_and_each_table_agrees(known in any_date()) {
        let build = Build::new(Formula::Dw, known.calendar(), known.year());
        let mut compared = 0;
        for scene in scenes(&build) {
            if let Picture::Strip(strip) = &scene.picture {
                let cells = |tone| strip.rows.iter().find(|row| row.tone == tone).map(|row| &row.cells);
                let Some(result) = cells(Tone::Result) else { continue };
                prop_assert_eq!(cells(Tone::Counted), Some(result));
                prop_assert_ne!(&result[1], &result[2], "it steps up in March");
                compared += 1;
            } else if let Picture::Table([.., heading], rows) = &scene.picture && heading.contains("Christmas") {
                for (_, [_, dw, cd]) in rows {
                    prop_assert_eq!(dw.split(" = ").nth(1), cd.split(" = ").nth(1));
                }
            }
        }
        prop_assert_eq!(compared, if known.calendar() == Gregorian { 5 } else { 3 });
    }
}
