//! Year, month and day to a weekday, beside other crates. All get the same seeded dates.

use std::hint::black_box;

use chrono::Datelike;
use divan::Bencher;
use feria::{Calendar, Date, Formula};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

/// Enough that the branch predictor cannot learn them.
const DATES: usize = 100_000;

fn main() {
    divan::main();
}

/// Times `weekday` over valid dates from years 1 to 9999, which every peer supports.
fn measure(bencher: Bencher<'_, '_>, weekday: impl Fn(i16, u8, u8) -> Option<u8> + Sync) {
    let mut random = Pcg32::new(1582, 0);
    let mut pick = |most: u32| 1 + random.next_u32() % most;
    let dates: Vec<(i16, u8, u8)> =
        std::iter::repeat_with(|| (pick(9999) as i16, pick(12) as u8, pick(31) as u8))
            .filter(|&(year, month, day)| Date::new(Calendar::Gregorian, year.into(), month, day).is_ok())
            .take(DATES)
            .collect();
    bencher.counter(DATES).bench(|| {
        for &(year, month, day) in black_box(&dates) {
            black_box(weekday(year, month, day));
        }
    });
}

#[divan::bench(min_time = 1)]
fn feria(bencher: Bencher<'_, '_>) {
    // The year is hidden from the optimiser, so that the check of its range is not compiled away.
    measure(bencher, |year, month, day| {
        Some(Date::new(Calendar::Gregorian, black_box(year.into()), month, day).ok()?.weekday().remainder())
    });
}

#[divan::bench(min_time = 1)]
fn feria_term_by_term(bencher: Bencher<'_, '_>) {
    measure(bencher, |year, month, day| {
        Some(
            Formula::Dw
                .work(Date::new(Calendar::Gregorian, black_box(year.into()), month, day).ok()?)
                .remainder(),
        )
    });
}

#[divan::bench(min_time = 1)]
fn chrono(bencher: Bencher<'_, '_>) {
    measure(bencher, |year, month, day| {
        Some(chrono::NaiveDate::from_ymd_opt(black_box(year.into()), month.into(), day.into())?.weekday()
            as u8)
    });
}

#[divan::bench(min_time = 1)]
fn jiff(bencher: Bencher<'_, '_>) {
    measure(bencher, |year, month, day| {
        Some(jiff::civil::Date::new(black_box(year), month as i8, day as i8).ok()?.weekday() as u8)
    });
}

#[divan::bench(min_time = 1)]
fn datealgo_unchecked(bencher: Bencher<'_, '_>) {
    measure(bencher, |year, month, day| {
        Some(datealgo::date_to_weekday((black_box(year.into()), month, day)))
    });
}
