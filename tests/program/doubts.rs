//! Doing as a note says leads to the day that it named. Days are counted here, without the program's arithmetic.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::{FERIA, Run, check_cases, command, finish};

pub(crate) const WEEKDAYS: [&str; 7] =
    ["Friday", "Saturday", "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday"];
pub(crate) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// `{d}`, `{m}` and `{y}` are numbers, and `{M}` is a month's name.
const FORMS: [&str; 26] = [
    "Candlemas {y}",
    "Sunday after {d} {M} {y}",
    "2nd Sunday after Epiphany {y}",
    "{d} {M} {y}",
    "{M} {d}, {y}",
    "{y}-11-12",
    "{d} January {y}",
    "{d} February {y} O.S.",
    "{d} {M} {y} Old Style",
    "{d} {M} {y} Julian",
    "{d} {M} {y} N.S.",
    "{d} mars {y} a. st.",
    "Tuesday {d} {M} {y}",
    "2nd Saturday of {M} {y}",
    "last Friday in {M} {y}",
    "{d} января {y}",
    "25 Dec/7 Jan {y}",
    "Easter {y}",
    "Good Friday {y}",
    "Pentecost {y} O.S.",
    "Christmas {y}",
    "Christmas Eve {y}",
    "Christmas, 25 December {y}",
    "1 January {y}, New Year's Day",
    "25.12(07.01).{y}",
    "New Year's Day {y}",
];
const YEARS: [i64; 14] = [1066, 1421, 1582, 1583, 1605, 1648, 1700, 1709, 1752, 1805, 1917, 1918, 1923, 2027];
const DISTANCES: [&str; 5] = ["", "", " +3 days", " -40 days", " +2 weeks"];
const PLACES: [&str; 8] =
    ["England", "Switzerland", "Germany", "Holland", "Russia", "Greece", "Sweden", "USA"];
const OPTIONS: [&str; 10] = [
    "",
    "",
    "",
    "",
    "-c julian",
    "-c gregorian",
    "--reform GB",
    "--reform CH",
    "--reform GR",
    "--reform Holland",
];

/// The days since 15 October 1582 Gregorian, a Friday. That day was the 5th in the Julian calendar.
pub(crate) fn count(calendar: &str, [year, month, day]: [i64; 3]) -> i64 {
    let calendar = calendar.to_lowercase();
    let is_leap =
        |year: i64| year % 4 == 0 && (calendar != "gregorian" || year % 100 != 0 || year % 400 == 0);
    let since_ad_1 = |year: i64, month: i64, day: i64| {
        let lengths = [31, 28 + i64::from(is_leap(year)), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        let years: i64 = (1..year).map(|year| 365 + i64::from(is_leap(year))).sum();
        years + lengths[..month as usize - 1].iter().sum::<i64>() + day
    };
    let reform = since_ad_1(1582, 10, if calendar == "gregorian" { 15 } else { 5 });
    // Swedish dates ran a day ahead of the Julian.
    since_ad_1(year, month, day) - reform - i64::from(calendar == "swedish")
}

pub(crate) fn iso(text: &str) -> Option<[i64; 3]> {
    text.split('-').map(|part| part.parse().ok()).collect::<Option<Vec<_>>>()?.try_into().ok()
}

/// The first date in some words, as `5 November 1605 Julian`, `1605-11-05 Julian` or `1605-11-05`.
fn day_in(text: &str) -> Option<i64> {
    let words: Vec<_> = text.split([' ', ',', ';']).filter(|word| !word.is_empty()).collect();
    let calendar = |at: usize| words.get(at).copied().filter(|word| ["Julian", "Swedish"].contains(word));
    (0..words.len()).find_map(|at| {
        let in_words = || {
            let month = MONTHS.iter().position(|month| Some(month) == words.get(at + 1))?;
            Some(([words.get(at + 2)?.parse().ok()?, month as i64 + 1, words[at].parse().ok()?], 3))
        };
        let (date, length) = iso(words[at]).map(|date| (date, 1)).or_else(in_words)?;
        Some(count(calendar(at + length).unwrap_or("Gregorian"), date))
    })
}

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub text: String,
    /// It comes last.
    pub place: String,
    pub options: String,
}

/// Each way of asking gives the day, unless it is refused, and the notes.
pub(crate) type Ask = fn(&Question) -> Option<(i64, Vec<String>)>;

fn answer_of(run: &Run) -> Option<(i64, Vec<String>)> {
    let answer = (run.status == 0).then(|| run.json())?;
    let day = count(answer["calendar"].as_str()?, iso(answer["date"].as_str()?)?);
    Some((day, run.err.lines().map(|note| note.replace(" (noted only once)", "")).collect()))
}

pub(crate) fn alone(Question { text, place, options }: &Question) -> Option<(i64, Vec<String>)> {
    let mut feria = command(FERIA);
    feria.args(["weekday", "--format", "json", text, place]).args(options.split_whitespace());
    answer_of(&finish(feria, b""))
}

pub(crate) fn in_a_list(Question { text, options, .. }: &Question) -> Option<(i64, Vec<String>)> {
    let mut feria = command(FERIA);
    feria.args(["weekday", "--format", "json"]).args(options.split_whitespace());
    answer_of(&finish(feria, text.as_bytes()))
}

#[cfg(unix)]
pub(crate) fn in_the_prompt(Question { text, place, options }: &Question) -> Option<(i64, Vec<String>)> {
    use crate::pty::{END_OF_FRAME, Pty, program};
    let mut pty = Pty::spawn(program(FERIA, options), 80, 24);
    pty.wait_for_count(END_OF_FRAME, 1)
        .send(&format!("\x1b[200~{text} {place}\x1b[201~"))
        .wait_for("Go to ·");
    let rows: Vec<String> = pty.emulator.screen().rows(6, 68).collect();
    pty.send("\x03").finish();
    let inside = rows.iter().filter_map(|row| row.strip_prefix('┃')?.strip_suffix('┃'));
    let words = inside.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
    let (_, preview) = words.split_once("→ ")?;
    // Each note is a sentence, and the marks have full stops of their own.
    let sentences = preview.replace("O.S.", "O_S_").replace("N.S.", "N_S_");
    Some((day_in(preview)?, sentences.split('.').map(|note| note.replace('_', ".")).collect()))
}

/// What a note says of the other day, and each question that its advice leads to. A remark has neither.
fn follow<'a>(note: &'a str, question: &Question) -> Option<(&'a str, Vec<Question>)> {
    let (other, advice) = note.split_once(" it is ")?.1.split_once("; ")?;
    let (advice, option) = advice.split_once(", or give ").map_or((advice, None), |(a, b)| (a, Some(b)));
    let Question { text, place, options } = question;
    let with_text = |text: String| Question { text, ..question.clone() };
    let words: Vec<_> = advice.trim_end_matches(" for that day").split(' ').collect();
    let mended = match words[..] {
        ["add", mark] if place.is_empty() => with_text(format!("{text} {mark}")),
        ["add", mark] => Question { place: format!("{place} {mark}"), ..question.clone() },
        ["write", ..] => Question { place: String::new(), ..with_text(words[1..].join(" ")) },
        _ => panic!("{note:?} has advice that this test cannot follow"),
    };
    let by_option = option.map(|option| Question {
        options: format!("{options} {}", option.trim_end_matches(" for all lines")),
        ..question.clone()
    });
    Some((other, [mended].into_iter().chain(by_option).collect()))
}

/// Follows each note, and each note after that. Returns how many there were at first.
fn follow_all(ask: Ask, question: &Question, earlier: &[i64]) -> usize {
    let Some((day, notes)) = ask(question) else { return 0 };
    let been = [earlier, &[day]].concat();
    let offers: Vec<_> = notes.iter().filter_map(|note| Some((note, follow(note, question)?))).collect();
    for (note, (other, ways)) in &offers {
        for mended in ways {
            let (reached, _) = ask(mended).unwrap_or_else(|| panic!("{note}: {mended:?} is refused"));
            let weekday = WEEKDAYS[reached.rem_euclid(7) as usize];
            assert!(other.contains(weekday), "{note}: {mended:?} is a {weekday}");
            assert!(day_in(other).is_none_or(|named| named == reached), "{note}: {mended:?}");
            assert!(!been.contains(&reached), "{question:?} leads back: {note}");
            follow_all(ask, mended, &been);
        }
    }
    offers.len()
}

fn check(ask: Ask, takes_places: bool, cases: u32) {
    let place =
        prop::option::weighted(if takes_places { 0.5 } else { f64::MIN_POSITIVE }, select(&PLACES[..]));
    let date = (select(&FORMS[..]), select(&YEARS[..]), 1..=12_usize, 1..=28_u8);
    let questions = (date, select(&DISTANCES[..]), place, select(&OPTIONS[..]));
    let config =
        Config { cases, rng_seed: RngSeed::Fixed(1605), failure_persistence: None, ..Config::default() };
    let followed = std::cell::Cell::new(0);
    let outcome = TestRunner::new(config).run(&questions, |((form, y, m, d), distance, place, options)| {
        let date = form.replace("{y}", &y.to_string()).replace("{M}", MONTHS[m - 1]);
        let text = date.replace("{m}", &m.to_string()).replace("{d}", &d.to_string()) + distance;
        let question = Question { text, place: place.unwrap_or("").into(), options: options.into() };
        followed.set(followed.get() + follow_all(ask, &question, &[]));
        Ok(())
    });
    assert!(outcome.is_ok(), "{outcome:?}");
    assert!(followed.get() > cases as usize / 8, "only {} notes were followed", followed.get());
}

#[test]
fn a_commands_notes_lead_to_the_days_that_they_name() {
    check(alone, true, 800);
}

#[test]
fn a_lists_notes_lead_to_the_days_that_they_name() {
    check(in_a_list, false, 400);
}

#[cfg(unix)]
#[test]
fn the_prompts_notes_lead_to_the_days_that_they_name() {
    check(in_the_prompt, true, 200);
}

#[test]
fn each_case_has_its_answer_and_its_note() {
    check_cases(include_str!("../data/doubts.jsonl"));
}
