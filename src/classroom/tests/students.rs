//! Simulated students take rounds of the quiz. They work the formulas out afresh here, in floating
//! point as on a calculator, and share nothing with the table of slips.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

use crate::classroom::*;
use crate::engine::{Calendar, Formula, Weekday, Working, Year};

const ROUNDS: u64 = 100;
const SUNDAY: &str = "counting from 0 = Sunday";
const NEAREST: &str = "rounding to the nearest";
const TOWARD_ZERO: &str = "rounding toward zero";
const ADDING: &str = "adding a subtracted term";
const FACTOR: &str = "forgetting the factor 2";
const QUOTIENT: &str = "giving the quotient for the remainder";
const LEAP_DAY: &str = "taking the leap day too early";
const OTHER: &str = "using the other calendar";
const DECIMAL: &str = "taking the first decimal for the remainder";
const SLIPS: [&str; 9] = [DECIMAL, SUNDAY, NEAREST, TOWARD_ZERO, ADDING, FACTOR, QUOTIENT, LEAP_DAY, OTHER];

/// Each term's sign and size, in the paper's order, with a 0 where the student's calendar has no such term.
fn terms(working: &Working, slip: &str) -> Vec<(i64, i64)> {
    let date = working.date();
    let (y, m, d) = (date.year().get() as f64, f64::from(date.month().number()), f64::from(date.day()));
    let round = |x: f64| match slip {
        NEAREST => x.round(),
        TOWARD_ZERO => x.trunc(),
        _ => x.floor(),
    } as i64;
    let is_gregorian = (date.calendar() == Calendar::Gregorian) != (slip == OTHER);
    let century = |x: f64| if is_gregorian { round(x) } else { 0 };
    let (y_whole, pick) =
        (y as i64, |gregorian: i64, julian: i64| if is_gregorian { gregorian } else { julian });
    let (late, last) = if slip == LEAP_DAY { (m.max(3.0) - 3.0, y) } else { (m - 3.0, y - 1.0) };
    let yearly = |constant: i64, y: f64| {
        vec![
            (1, y_whole),
            (1, constant),
            (1, round(y / 4.0)),
            (-1, century(y / 100.0)),
            (1, century(y / 400.0)),
        ]
    };
    match working.formula() {
        Formula::Dw => vec![
            (1, 3 * m as i64),
            (1, pick(4, 2)),
            (1, d as i64),
            (-1, round(3.0 * m / 7.0)),
            (-1, if slip == FACTOR { 1 } else { 2 } * round((m + 7.0) / 10.0)),
            (1, round((50.0 * y + late) / 40.0)),
            (-1, century((12.0 * y + late) / 1200.0)),
            (1, century((12.0 * y + late) / 4800.0)),
        ],
        Formula::Ny => yearly(pick(1, -1), last),
        Formula::Cd => yearly(pick(2, 0), y),
    }
}

fn entry(question: &Question, slip: &str) -> String {
    let (working, part) = (&question.working, question.current().unwrap());
    // Filling in each term, the student goes on from the corrected values.
    let own = terms(working, if matches!(part, Part::Term(_) | Part::WholeWorking) { slip } else { "" });
    let is_adding = slip == ADDING && matches!(part, Part::Sum | Part::WholeWorking);
    let sum: i64 = own.iter().map(|&(sign, size)| if is_adding { size } else { sign * size }).sum();
    match part {
        Part::Term(_) => own[question.grades.len()].1.to_string(),
        Part::Sum => sum.to_string(),
        Part::Remainder | Part::WholeWorking if slip == QUOTIENT => sum.div_euclid(7).to_string(),
        Part::Remainder | Part::WholeWorking if slip == DECIMAL => {
            format!("{:.6}", sum as f64 / 7.0).split_once('.').unwrap().1[..1].into()
        }
        Part::Remainder => sum.rem_euclid(7).to_string(),
        Part::Weekday | Part::WholeWorking => Weekday::from_sum(sum + i64::from(slip == SUNDAY)).to_string(),
    }
}

/// The slips that the summary names.
fn play(
    seed: u64,
    syllabus: Syllabus,
    mode: Mode,
    mut student: impl FnMut(&Question) -> String,
) -> Vec<&'static str> {
    let mut examiner = Examiner::new(seed);
    let mut round = Round::new(syllabus, mode, &mut examiner);
    while !round.is_over() {
        if round.question.is_graded() {
            round.ask_next(&mut examiner);
        }
        round.submit(&student(&round.question)).unwrap();
    }
    let summary = format!("{:?}", round.summary());
    SLIPS.into_iter().filter(|slip| summary.contains(slip)).collect()
}

fn syllabus(formula: Formula, calendar: Calendar, first: i64, last: i64) -> Syllabus {
    Syllabus { formula, calendar, first: Year::nearest(first), last: Year::nearest(last) }
}

/// `cargo test students -- --nocapture` prints the rates.
#[test]
fn a_student_who_always_makes_one_slip_has_it_named_alone() {
    let gregorian = |formula| syllabus(formula, Calendar::Gregorian, 1583, 2400);
    let cases = [
        (gregorian(Formula::Dw), &[DECIMAL, SUNDAY, NEAREST, ADDING, FACTOR, QUOTIENT, LEAP_DAY, OTHER][..]),
        (gregorian(Formula::Ny), &[DECIMAL, SUNDAY, NEAREST, ADDING, QUOTIENT, LEAP_DAY, OTHER]),
        (gregorian(Formula::Cd), &[DECIMAL, SUNDAY, NEAREST, ADDING, QUOTIENT, OTHER]),
        (
            syllabus(Formula::Dw, Calendar::Julian, 1583, 2400),
            &[DECIMAL, SUNDAY, NEAREST, ADDING, FACTOR, QUOTIENT, LEAP_DAY, OTHER],
        ),
        // Rounding toward zero changes nothing after year 0.
        (syllabus(Formula::Dw, Calendar::Gregorian, -499, 500), &[DECIMAL, TOWARD_ZERO]),
    ];
    let mut too_low = Vec::new();
    for (syllabus, slips) in cases {
        for (&slip, mode) in slips.iter().flat_map(|slip| [(slip, Mode::Weekday), (slip, Mode::TermByTerm)]) {
            let named = (0..ROUNDS)
                .filter(|&seed| play(seed, syllabus, mode, |question| entry(question, slip)) == [slip])
                .count() as u64;
            let report =
                format!("{named} of {ROUNDS}: {slip}, {} {}, {mode:?}", syllabus.calendar, syllabus.formula);
            println!("{report}");
            too_low.extend((10 * named < 9 * ROUNDS).then_some(report));
        }
    }
    assert!(too_low.is_empty(), "{too_low:#?}");
}

#[test]
fn a_guesser_is_seldom_given_a_weakness_and_a_careful_student_never() {
    let mut random = Pcg32::new(1582, 0);
    let mut guess = |question: &Question| match (question.current(), random.next_u32() % 7) {
        (Some(Part::Weekday), number) => Weekday::from_sum(number.into()).to_string(),
        (_, number) => number.to_string(),
    };
    for (formula, mode) in
        Formula::ALL.into_iter().flat_map(|formula| [(formula, Mode::Weekday), (formula, Mode::TermByTerm)])
    {
        let syllabus = syllabus(formula, Calendar::Gregorian, 1583, 2400);
        let blamed =
            (0..5 * ROUNDS).filter(|&seed| !play(seed, syllabus, mode, &mut guess).is_empty()).count() as u64;
        println!("{blamed} of {}: guessing, {formula}, {mode:?}", 5 * ROUNDS);
        assert!(10 * blamed <= 5 * ROUNDS);
        assert!(
            (0..ROUNDS).all(|seed| play(seed, syllabus, mode, |question| entry(question, "")).is_empty())
        );
    }
}

#[test]
fn a_round_is_never_all_january_and_february_and_no_reply_names_three_slips() {
    let syllabus = syllabus(Formula::Dw, Calendar::Gregorian, 1583, 2400);
    for (seed, slip) in (0..5 * ROUNDS).zip(["", LEAP_DAY, NEAREST, OTHER].into_iter().cycle()) {
        let mut dates = std::collections::HashSet::new();
        play(seed, syllabus, Mode::Weekday, |question| {
            dates.insert(question.working.date());
            let remarks = format!("{:?}", question.remarks());
            assert!(SLIPS.iter().filter(|&slip| remarks.contains(slip)).count() <= 2, "{remarks}");
            entry(question, slip)
        });
        assert!(dates.iter().filter(|date| date.month().number() <= 2).count() <= 6, "seed {seed}");
    }
}

#[test]
fn advice_always_comes_with_the_name_of_its_slip() {
    let syllabus = syllabus(Formula::Dw, Calendar::Gregorian, 1583, 2400);
    let mut advised = 0;
    for (seed, first, second) in (0..20).flat_map(|seed| (0..49).map(move |pair| (seed, pair / 7, pair % 7)))
    {
        let mut round = Round::new(syllabus, Mode::Weekday, &mut Examiner::new(seed));
        for entry in [first, second] {
            round.submit(&entry.to_string()).unwrap();
            let remarks = format!("{:?}", round.question.remarks());
            for slip in slips::Slip::ALL.into_iter().filter(|slip| remarks.contains(slip.advice())) {
                assert!(remarks.contains(slip.name()), "{remarks}");
                advised += 1;
            }
        }
    }
    assert!(advised > 500);
}
