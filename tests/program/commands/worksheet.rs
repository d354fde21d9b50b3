//! `feria worksheet`.

use chrono::NaiveDate;

use crate::out;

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
fn a_key_with_no_seed_is_refused_with_the_commands_for_a_sheet_and_its_key() {
    let refused = crate::run("worksheet --answers --formula cd --count 3");
    let commands: Vec<_> = refused.err.lines().filter_map(|line| line.strip_prefix("  feria ")).collect();
    assert_eq!((refused.status, refused.out.as_str(), commands.len()), (2, "", 2));
    let (sheet, key) = (out(commands[0]), out(commands[1]));
    let years: Vec<_> = sheet.lines().filter_map(|line| line.strip_suffix("  ______________")).collect();
    assert!(years.len() == 3 && years.iter().all(|question| key.contains(question)), "{sheet}{key}");
}

#[test]
fn an_unseeded_worksheet_prints_the_seed_that_repeats_it() {
    let sheet = out("worksheet --from -50 --to 50 -c julian");
    let seed = sheet.split("Seed ").nth(1).unwrap().split('.').next().unwrap();
    assert_eq!(out(&format!("worksheet --from -50 --to 50 -c julian --seed {seed}")), sheet);
}

#[test]
fn a_sheet_says_what_mod_means_and_its_key_shows_each_division() {
    for format in ["text", "markdown", "latex"] {
        let sheet = out(&format!("worksheet --formula cd --seed 48 --count 3 --format {format}"));
        assert!(sheet.replace('\n', " ").contains("the remainder after dividing by 7"), "{sheet}");
        assert!(sheet.lines().any(|line| line.starts_with("On a calculator") && line.ends_with("401 = 3.")));
        assert!(format != "latex" || sheet.is_ascii(), "{sheet}");
    }
    // 1800 + 2 + 450 − 18 + 4.
    assert!(out("worksheet --formula cd --seed 48 --count 3 --answers").contains("2238 = 7 × 319 + 5"));
}
