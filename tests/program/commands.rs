//! Each command's answers, formats, notes and exit statuses.

use std::io::Read;
use std::process::Stdio;

use chrono::NaiveDate;
use serde_json::json;

use crate::{FERIA, command, out, run};

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

#[test]
fn every_sample_date_is_read() {
    for row in rows(include_str!("../data/dates.tsv")) {
        let date = format!("{} {}", row[0], row[1]);
        let answers = ["convert --to gregorian", "convert --to julian", "weekday"]
            .map(|ask| out(&format!("{ask} {date}")));
        assert_eq!(answers, row[2..], "{date}");
    }
}

#[test]
fn every_sample_refusal_gives_its_reason() {
    let reasons = [
        "1900 is not a Gregorian leap year, so its February has 28 days; the date exists in the Julian",
        "April has 30 days",
        "months run from 1 to 12",
        "3 April or March 4: name the month, or give --order",
        "write 1982 or AD 82",
        "there is no 0 BC: 1 BC is followed by AD 1, and year 0 is 1 BC",
        "did you mean October?",
        "a Friday in Gregorian, and a Monday in Julian",
        "from 1 January to 24 March",
        "must be consecutive",
        "supported range of years, -999,999,999,999 to 999,999,999,999",
        "supported range of years",
        "skipped in Italy, where 4 October was followed by 15 October",
        "Sweden left this leap day out",
        "no such reform: `feria reforms`",
    ];
    let table = include_str!("../data/refusals.tsv");
    assert_eq!(rows(table).count(), reasons.len());
    for (row, reason) in rows(table).zip(reasons) {
        let run = run(&format!("weekday {} {}", row[0], row[1]));
        assert_eq!(
            (run.status, run.out.as_str()),
            (if row[1].contains("JP") { 2 } else { 1 }, ""),
            "{row:?}"
        );
        assert!(run.err.contains(reason), "{}", run.err);
    }
}

#[test]
fn an_early_date_with_no_calendar_gets_a_note() {
    let hastings = run("weekday 14 Oct 1066");
    assert_eq!((hastings.out.as_str(), hastings.err.lines().count()), ("Sunday\n", 1));
    assert!(hastings.err.contains("Julian") && hastings.err.contains("Saturday"));
    assert!(run("explain 1582-10-14").err.contains("Sunday"));
    for quiet in
        ["1582-10-15", "1066-10-14 -c gregorian", "1066-10-14 N.S.", "1066-10-14 --reform GB", "JDN 0"]
    {
        assert_eq!(run(&format!("weekday {quiet}")).err, "", "{quiet}");
    }
}

#[test]
fn convert_has_four_destinations() {
    for (arguments, expected) in [
        ("1582-10-15", "1582-10-05"),
        ("-c julian 1582-10-05", "1582-10-15"),
        ("JDN 2451545", "2000-01-01"),
        ("-4712-01-01 -c julian --to jdn", "0"),
        ("1752-09-13 -c gregorian --reform GB --to local", "1752-09-02"),
        ("1752-09-03 O.S. --reform GB --to local", "1752-09-14"),
        ("1712-02-29 -c julian --reform fi --to local", "1712-02-30"),
        ("1923-02-16 O.S. --reform GR --to local", "1923-03-01"),
        ("1799-12-24 --reform 1800-01-05", "1800-01-04"),
    ] {
        assert_eq!(out(&format!("convert {arguments}")), expected, "{arguments}");
    }
    assert!(
        run("convert 1732-02-22 N.S. --to local --reform GB")
            .err
            .contains("11 February 1731/32 Julian in Britain")
    );
    assert!(run("convert 999999999999-12-31 -c julian").err.contains("Gregorian date is outside"));
    assert_eq!(
        run("convert 1582-10-15 --format json").json(),
        json!({"date": "1582-10-15", "calendar": "gregorian", "weekday": "Friday", "converted": "1582-10-05", "to": "julian"})
    );
}

#[test]
fn explain_gives_the_papers_working_in_every_format() {
    let json = run("explain 1900-02-28 --format json").json();
    let values: Vec<_> =
        json["terms"].as_array().unwrap().iter().map(|term| term["value"].as_i64().unwrap()).collect();
    assert_eq!(values, [6, 4, 28, 0, 0, 2374, -18, 4]);
    let fields =
        ["date", "calendar", "formula", "sum", "remainder", "weekday"].map(|field| json[field].clone());
    assert_eq!(json!(fields), json!(["1900-02-28", "gregorian", "dw", 2398, 4, "Wednesday"]));
    assert_eq!(json["terms"][6]["quotient"], json!({"numerator": 22799, "denominator": 1200}));

    assert!(out("explain 1900-02-28").contains("⌊18.99916…⌋"));
    assert!(out("explain 1583 --formula ny --format markdown").contains("( 1583 + 1 + 395 − 15 + 3 ) mod 7"));
    let latex = out("explain 1900 --formula cd --format latex");
    assert!(latex.is_ascii() && latex.contains(r"- \left\lfloor \frac{1900}{100} \right\rfloor"));
    assert!(out("explain 1712-02-30 --reform SE").contains("Julian 29 Feb 1712"));
}

#[test]
fn the_julian_ny_always_comes_with_its_erratum() {
    for format in ["text", "markdown", "latex"] {
        let text = out(&format!("explain 1582 --formula ny -c julian --format {format}"));
        assert!(
            text.contains("2, Monday") && text.contains("The paper prints") && text.contains("3 Tuesday")
        );
        assert!(
            out(&format!("worksheet --formula ny -c julian --format {format}")).contains("The paper prints")
        );
    }
    assert_eq!(run("explain 1582 --formula ny -c julian --format json").json()["as_printed"]["sum"], 1977);
}

#[test]
fn cal_lays_out_months() {
    let lines =
        |arguments: &str| out(&format!("cal {arguments}")).lines().map(String::from).collect::<Vec<_>>();
    assert_eq!(
        lines("9 1752 --reform GB --week-start sun")[2..4],
        ["Su Mo Tu We Th Fr Sa", "       1  2 14 15 16"]
    );
    assert_eq!(lines("feb 1712 --reform se")[7], "26 27 28 29 30");
    assert_eq!(lines("1 2021 --weeks")[3], "53               1  2  3");
    assert_eq!(lines("1 2021 --weeks --week-start sunday")[4], " 1   3  4  5  6  7  8  9");
    assert_eq!(lines("10 1582 --both")[3], "             1  2  3    1  2  3  4  5  6  7");
    assert_eq!(
        lines("-3 1 2000")[0].split_whitespace().collect::<Vec<_>>().join(" "),
        "December 1999 January 2000 February 2000"
    );
    assert_eq!(lines("3 -43 -c julian")[0].trim(), "March 44 BC");
    assert_eq!(run("cal 1000000 --format json").json()["months"].as_array().unwrap().len(), 12);
    assert!(run("cal 1 2021 --weeks -c julian").err.contains("Gregorian"));
    assert_eq!(out("15 October 1582"), out("cal 10 1582"));
}

#[test]
fn years_lists_both_calendars() {
    assert_eq!(
        out("years 1582 1582 --format csv"),
        "year,gregorian_leap,gregorian_new_year,gregorian_christmas,julian_leap,julian_new_year,julian_christmas\n\
         1582,false,Friday,Saturday,false,Monday,Tuesday"
    );
    let century = &run("years 1899 1900 --format json").json()[1];
    assert_eq!(
        json!([century["gregorian_leap"], century["julian_leap"], century["gregorian_christmas"]]),
        json!([false, true, "Tuesday"])
    );
    assert_eq!(out("years -3 3"), out("years 4 BC AD 3"));
}

#[test]
fn easter_comes_in_either_calendar() {
    let dates = ["", "--to julian", "-c julian", "-c julian --to gregorian"]
        .map(|options| out(&format!("easter 2026 {options}")));
    assert_eq!(dates, ["2026-04-05", "2026-03-23", "2026-03-30", "2026-04-12"]);
    for (arguments, first_year) in [("1582", "1583"), ("325 -c julian", "326"), ("325 --both", "326")] {
        let run = run(&format!("easter {arguments}"));
        assert!(run.status == 1 && run.err.contains(first_year), "{}", run.err);
    }
}

#[test]
fn reforms_lists_places_with_their_sources() {
    let csv = out("reforms --format csv");
    assert_eq!(csv.lines().count(), 26);
    assert!(csv.contains("CH,\"Zürich, Bern, Basel, Geneva\",1700-12-31,1701-01-12,Grotefend,"));
}

#[test]
fn verify_passes_six_formulas_and_fails_the_printed_one() {
    let json = run("verify --format json").json();
    let column = |field| {
        json["checks"]
            .as_array()
            .unwrap()
            .iter()
            .map(|check| check[field].as_i64().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(column("checked"), [146_097, 10_227, 400, 28, 400, 28, 28]);
    assert_eq!(column("wrong"), [0, 0, 0, 0, 0, 0, 28]);
    assert_eq!(column("cycle_adds"), [497, 35, 497, 35, 497, 35, 35]);
    assert_eq!(out("verify").matches("FAILS").count(), 1);
}

#[test]
fn a_worksheets_key_answers_its_questions() {
    let numbered = |text: String| -> Vec<String> {
        let lines = text
            .lines()
            .filter_map(|line| line.trim().split_once(". ").filter(|(n, _)| n.parse::<u16>().is_ok()));
        lines.map(|(_, rest)| rest.trim_end_matches(['_', ' ']).into()).collect()
    };
    let questions = numbered(out("worksheet --seed 9 --count 1000"));
    let answers = numbered(out("worksheet --seed 9 --count 1000 --answers"));
    assert_eq!((questions.len(), answers.len()), (1000, 1000));
    for (question, answer) in questions.iter().zip(&answers) {
        assert_eq!(
            *answer,
            format!("{question}: {}", NaiveDate::parse_from_str(question, "%d %B %Y").unwrap().format("%A"))
        );
    }
    // Pinned: a seed printed on a sheet must give that sheet in every release.
    assert_eq!(numbered(out("worksheet --seed 1 --count 2")), ["25 November 2076", "19 January 1600"]);
}

#[test]
fn an_unseeded_worksheet_prints_the_seed_that_repeats_it() {
    let sheet = out("worksheet --from -50 --to 50 -c julian");
    let seed = sheet.split("Seed ").nth(1).unwrap().split('.').next().unwrap();
    assert_eq!(out(&format!("worksheet --from -50 --to 50 -c julian --seed {seed}")), sheet);
}

#[test]
fn wrong_usage_exits_2_and_names_the_mend() {
    for (line, mend) in [
        ("weekdy 2000-01-01", "feria weekday"),
        ("convert 2000-01-01 --to local", "--reform"),
        ("weekday 2000-01-01 --format latex", "text, json, csv"),
        ("years 2000", "two years"),
        ("years 2000 1999", "earlier year first"),
        ("cal -3 2000", "needs a month"),
        ("worksheet --count 1001", "1..=1000"),
        ("worksheet --from 3000", "--from and --to"),
        ("cal --reform 2100-01-01", "1582-10-15 to 2099-12-31"),
        ("cal --reform 1582-10-14", "1582-10-15 to 2099-12-31"),
        ("cal --reform sweden", "Sweden is SE"),
        ("FERIA_WEEK_START=x cal", "monday"),
    ] {
        let run = run(line);
        assert!(run.status == 2 && run.out.is_empty() && run.err.contains(mend), "{line}: {}", run.err);
    }
}

#[test]
fn variables_are_preferences_that_options_override() {
    assert_eq!(out("FERIA_CALENDAR=julian FERIA_REFORM= weekday 1582-10-15"), "Monday");
    assert_eq!(out("FERIA_CALENDAR=julian weekday 1582-10-15 -c gregorian"), "Friday");
    assert_eq!(out("FERIA_CALENDAR=julian weekday 1582-10-15 --reform IT"), "Friday");
    assert_eq!(out("FERIA_ORDER=mdy weekday 03/04/1900"), "Sunday");
}

#[test]
fn ascii_output_is_only_ascii() {
    for line in [
        "--help",
        "explain -0043-03-15",
        "reforms",
        "verify",
        "cal 1752 --reform GB",
        "worksheet --answers",
        "weekday né",
        "cal -c ü",
        "man",
    ] {
        for setting in
            [format!("--ascii {line}"), format!("LC_ALL=C {line}"), format!("FERIA_ASCII=1 {line}")]
        {
            let run = run(&setting);
            assert!(
                run.out.is_ascii() && run.err.is_ascii() && run.out.len() + run.err.len() > 0,
                "{setting}"
            );
        }
    }
    let escaped = run("explain 1582-10-15 --format json --ascii");
    assert!(escaped.out.is_ascii());
    assert_eq!(escaped.json(), run("explain 1582-10-15 --format json").json());
    assert!(out("LC_ALL=C explain 1582-10-15 --ascii=false").contains('⌊'));
}

#[test]
fn control_characters_are_never_echoed() {
    for line in [
        "weekday a\x07b",
        "weekday \x1b[2J",
        "weekday --file \x1b[2J",
        "cal -c \x07\r",
        "cal --\x07",
        "cal --reform \x07",
        "years 1\x07 2",
    ] {
        let run = run(line);
        assert!(run.status != 0 && !run.err.contains(|c: char| c.is_control() && c != '\n'), "{:?}", run.err);
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut endless = command(FERIA);
    let mut child = endless
        .args(["years", "1", "999999999999"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn completions_and_the_man_page_cover_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(out(&format!("completions {shell}")).contains("week-start"), "{shell}");
    }
    let page = out("man");
    assert!(
        page.contains(".TH feria 1") && page.contains("FERIA WORKSHEET") && page.contains(r"\-\-answers")
    );
}
