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
fn an_unseeded_worksheet_prints_the_seed_that_repeats_it() {
    let sheet = out("worksheet --from -50 --to 50 -c julian");
    let seed = sheet.split("Seed ").nth(1).unwrap().split('.').next().unwrap();
    assert_eq!(out(&format!("worksheet --from -50 --to 50 -c julian --seed {seed}")), sheet);
}
