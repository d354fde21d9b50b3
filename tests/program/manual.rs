//! Every `feria` command in the README, the docs and `--help` is run.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use chrono::{Datelike, Local, TimeDelta};

use crate::{FERIA, Run, command, finish, out};

/// Runs a line in a shell, in a scratch folder that is also the home.
fn shell(line: &str) -> Run {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("dates.txt"), "1582-10-15\n").unwrap();
    let path = format!("{}:{}", Path::new(FERIA).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let mut shell = command("sh");
    shell
        .args(["-c", &format!("{{ {line}\n}} 2>&1")])
        .current_dir(&home)
        .env("HOME", home.path())
        .env("PATH", path);
    finish(shell, b"")
}

fn code_blocks(language: &str) -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let text: String = pages.map(|page| fs::read_to_string(page).unwrap()).collect();
    text.split(&format!("```{language}\n"))
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap().into())
        .collect()
}

#[test]
fn transcripts_show_what_the_commands_print() {
    let blocks = code_blocks("console");
    assert!(blocks.len() >= 5);
    for transcript in blocks.iter().flat_map(|block| block.strip_prefix("$ ").unwrap().split("\n$ ")) {
        let (line, expected) = transcript.split_once('\n').unwrap();
        let printed = shell(line).out;
        // A closing `...` stands for the rest.
        match expected.trim_end().strip_suffix("...") {
            Some(start) => assert!(printed.starts_with(start), "{line}\n{printed}"),
            None => assert_eq!(printed.trim_end(), expected.trim_end(), "{line}"),
        }
    }
}

#[test]
fn commands_without_a_transcript_succeed() {
    let blocks = code_blocks("sh");
    let lines: Vec<_> = blocks
        .iter()
        .flat_map(|block| block.lines())
        .filter(|line| line.contains("feria ") && !line.starts_with("cargo"))
        .collect();
    assert!(lines.len() >= 5);
    for line in lines {
        let run = shell(line);
        assert_eq!(run.status, 0, "{line}\n{}", run.out);
    }
}

#[test]
fn every_help_has_examples_that_succeed() {
    for name in [
        "",
        "weekday",
        "explain",
        "convert",
        "cal",
        "find",
        "between",
        "years",
        "easter",
        "reforms",
        "verify",
        "worksheet",
        "completions",
        "man",
    ] {
        let help = out(&format!("{name} --help"));
        let examples =
            help.split("Examples:\n").nth(1).unwrap().lines().map_while(|line| line.strip_prefix("  "));
        for example in examples.map(|line| line.split("  ").next().unwrap()) {
            assert_eq!(shell(example).status, 0, "{example}");
        }
    }
}

#[test]
fn every_spelling_in_the_manual_is_read_as_the_day_that_it_means() {
    let today = Local::now().date_naive();
    let from_today = |days| (today + TimeDelta::days(days)).to_string();
    let is_friday = |days: &i64| (today + TimeDelta::days(*days)).weekday() == chrono::Weekday::Fri;
    let to_friday = |step: i64| (1..).map(|days| step * days).find(is_friday).unwrap();
    let christmas = format!("{}-12-25", today.year());
    // Gregorian dates, in the order of the manual's examples.
    let meant = [
        ("year first", "1582-10-15 1582-10-15 1582-10-15 -0043-03-15 +1000000-03-30 1582-10-15".to_owned()),
        ("a named month", "1582-10-15 1582-10-15 1582-10-15 1582-10-15 +1000000-03-30 1776-07-04".into()),
        ("year last", "1582-10-15 1582-10-15".into()),
        ("another language", "1914-08-01 1685-03-31 1492-10-12 1917-10-25".into()),
        ("parish register", "1655-06-24 1690-09-05 1690-12-25 1801-02-22".into()),
        ("an era", "0079-08-24 -0043-03-15 0000-01-01 -0043-03-15".into()),
        ("a calendar", "1917-11-07 1582-10-14 1712-03-11 1705-04-13 1685-03-31".into()),
        ("a place", "1616-05-03 1917-11-07 1789-07-14".into()),
        ("dual dates", "1732-02-22 1582-10-14 1917-11-07 1922-04-28 1917-03-12".into()),
        ("a counted weekday", "2027-11-25 2026-05-29".into()),
        ("a feast", "1900-12-25 2024-03-29 2026-05-31".into()),
        ("a weekday from a day", "2022-12-18 1731-11-25".into()),
        ("with a weekday", "1582-10-15 1865-04-14".into()),
        ("with a time", "2026-12-20 2024-02-29 2015-03-03".into()),
        ("an ISO week", "2021-01-01 2024-12-31".into()),
        ("a count of days", "1582-10-15 2000-01-01 2000-01-01".into()),
        (
            "from today",
            [0, 1, -1, 100, -21, 100, 100, -100, to_friday(1), to_friday(-1)].map(from_today).join(" "),
        ),
        ("from a date", "1891-02-18 2024-02-14".into()),
        ("no year", format!("{christmas} {christmas}")),
    ];
    let page = include_str!("../../docs/commands.md");
    let table = page.split("| Kind | Examples |").nth(1).unwrap().split("\n\n").next().unwrap();
    let rows: Vec<_> = table.lines().skip(2).collect();
    assert_eq!(rows.len(), meant.len());
    for (row, (kind, dates)) in rows.into_iter().zip(meant) {
        let spellings = row.split('`').skip(1).step_by(2);
        let read: Vec<_> =
            spellings.map(|text| out(&format!("convert -c gregorian --to gregorian {text}"))).collect();
        assert!(row.contains(kind), "{row}");
        assert_eq!(read.join(" "), dates, "{row}");
    }
}

#[test]
fn each_worksheet_of_the_lesson_plans_has_a_century_year() {
    let plans = include_str!("../../docs/classroom.md");
    let sheets = plans.lines().filter_map(|line| line.strip_prefix("feria ")?.split_once(" >"));
    let sheets: Vec<_> =
        sheets.filter(|(line, _)| !line.contains("--answers")).map(|(line, _)| out(line)).collect();
    assert_eq!(sheets.len(), 2);
    assert!(
        sheets.iter().all(|sheet| sheet.lines().any(|line| line.contains("00 ") && line.ends_with('_'))),
        "{sheets:?}"
    );
}

#[test]
fn the_christmas_sheet_has_three_centuries_and_not_the_year_on_the_projector() {
    let plans = include_str!("../../docs/classroom.md");
    let after = |text: &'static str, opening| text.split_once(opening).unwrap().1;
    let options = after(plans, "feria worksheet --formula cd").split_once('>').unwrap().0;
    let sheet = out(&format!("worksheet --formula cd {options}"));
    let year = |rest: &str| rest[..4].parse::<i32>().ok();
    let years: Vec<_> = sheet.split("Christmas Day ").skip(1).filter_map(year).collect();
    let projected: Vec<_> = plans.split("Christmas Day ").skip(1).filter_map(year).collect();
    assert!(projected.contains(&1900) && years.iter().all(|year| !projected.contains(year)), "{years:?}");
    // By either way of counting centuries.
    for first in [0, 1] {
        assert_eq!(
            years.iter().map(|year| (year - first) / 100).collect::<BTreeSet<_>>().len(),
            3,
            "{years:?}"
        );
    }
}
