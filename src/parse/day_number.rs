//! Days given by a count: Julian day numbers and dates, and ISO weeks.

use super::phrase::Subject;
use super::scanner::{Digits, Scanner};
use super::vocabulary::Word;

/// The day that begins at modified Julian date 0.
const MODIFIED_EPOCH: i64 = 2_400_001;

/// The number after `JDN`, `JD` or `MJD`, as the day number of the civil day that it falls in.
pub(super) fn read(kind: Word, text: &mut Scanner<'_>) -> Option<i64> {
    // In `JD-5` the dash could be either a sign or a separator.
    if text.peek(0) == b'-' {
        return None;
    }
    text.spaces().eat(":").or_else(|| text.eat("=")).or_else(|| text.eat("."));
    let sign = text.spaces().sign().unwrap_or(1);
    let whole = text.number()?.value;
    let decimals = text.attempt(|text| {
        text.eat(".")?;
        let start = text.rest();
        text.digits().map(|_| start[..start.len() - text.rest().len()].trim_end_matches('0'))
    });
    // Without their last zeros, decimals compare as text just as they do as numbers.
    match (kind, decimals.unwrap_or_default(), sign) {
        (Word::JulianDayNumber, decimals, _) => decimals.is_empty().then_some(sign * whole),
        // A Julian date is whole at noon, so its day runs from .5 to .5.
        (Word::JulianDate, decimals, 1) => Some(whole + i64::from(decimals >= "5")),
        (Word::JulianDate, decimals, _) => Some(-whole - i64::from(decimals > "5")),
        (_, decimals, _) => Some(MODIFIED_EPOCH + sign * whole - i64::from(sign < 0 && !decimals.is_empty())),
    }
}

/// What follows the `W` of `2020-W53-5` or `2020W535`.
pub(super) fn iso_week(text: &mut Scanner<'_>) -> Option<Subject> {
    let (week, day) = match text.digits()? {
        Digits { value, count: 3 } => (value / 10, value % 10),
        Digits { value, count: 2 } => {
            (value, text.eat("-").and_then(|()| text.digits()).filter(|day| day.count == 1)?.value)
        }
        _ => return None,
    };
    (1..=7).contains(&day).then_some(Subject::Week { week: week as u8, day: day as u8 })
}
