//! Reading past a time zone. The date is taken as written, whatever the zone.

use std::sync::LazyLock;

use foldhash::HashSet;

use super::token::Time;
use crate::parse::words::{self, Digits, Scanner, Word};
use crate::text::fold;

const ZONE_NAMES: &str = "\
    Z UT UTC GMT ET CT MT PT ACDT ACST ADT AEDT AEST AFT AKDT AKST ALMT AMT ART AST AWST AZOT AZT BDT \
    BOT BRST BRT BST BTT CAT CCT CDT CEDT CEST CET CHST CLST CLT COT CST CVT EAT ECT EDT EEDT EEST EET \
    EST FET FJT GET GFT GST GYT HADT HAST HDT HKST HKT HST ICT IDT IRDT IRST IST JST KGT KST MDT MEST \
    MESZ MET MEZ MMT MSD MSK MST MUT MVT MYT NDT NFT NPT NST NZDT NZST NZT PDT PET PGT PHT PKT PST PYST \
    PYT SAST SCT SGT SLST SRT SST TJT TMT TRT ULAT UYT UZT VET VLAT WAST WAT WEDT WEST WET WIB WIT WITA \
    YEKT";

static ZONES: LazyLock<HashSet<&str>> = LazyLock::new(|| ZONE_NAMES.split(' ').collect());

/// The first parts of the tz database's names.
const AREAS: &str = "Africa America Antarctica Arctic Asia Atlantic Australia Brazil Canada \
                     Chile Etc Europe Indian Mexico Pacific US";
/// A zone's long name has one of these words, as `Pacific Time` does, or endings, as `Normalzeit` does.
const WORDS_FOR_TIME: &str = "time heure hora horario ora время";
const ENDINGS_FOR_TIME: &str = "zeit tijd tid 時間 时间 標準時 표준시 시간";

/// What a bracket after a time holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Zone,
    /// Perhaps a zone, and perhaps not.
    Remark,
}

/// `Z`, `CEST`, `-0800`, `+0000 UTC`, `GMT+0100`, or nothing.
pub(super) fn read(text: &mut Scanner<'_>) -> Time {
    if text.rest().is_empty() {
        return Time::Local;
    }
    text.attempt(zone_name);
    let has_offset = text.attempt(offset).is_some();
    if has_offset {
        // Go names the zone again, by its hours if it has no name, and may add a reading of its own clock.
        if text.attempt(zone_name).is_none() {
            text.attempt(|text| offset(text).filter(|hours| hours.count == 2));
        }
        text.attempt(go_clock);
    }
    if has_offset { Time::Offset } else { Time::Local }
}

pub(crate) fn is_name(name: &str) -> bool {
    !name.is_empty() && ZONES.contains(name.to_ascii_uppercase().as_str())
}

fn zone_name(text: &mut Scanner<'_>) -> Option<()> {
    is_name(text.spaces().letters()).then_some(())
}

/// `+01:00`, `-0500` or `+03`. Gives the first run of digits.
fn offset(text: &mut Scanner<'_>) -> Option<Digits> {
    text.spaces().sign()?;
    let digits = text.digits()?;
    let (hours, minutes) = match digits.count {
        1 | 2 if text.eat(":") => (digits.value, text.digits().filter(|minutes| minutes.count <= 2)?.value),
        1 | 2 => (digits.value, 0),
        3 | 4 => (digits.value / 100, digits.value % 100),
        _ => return None,
    };
    // In `09:30 +3 days` the number is a distance.
    let is_distance = ["day", "week"].iter().any(|unit| Scanner::new(text.rest()).spaces().eat(unit));
    (hours <= 23 && minutes <= 59 && !is_distance).then_some(digits)
}

/// `m=+0.000012`.
fn go_clock(text: &mut Scanner<'_>) -> Option<()> {
    text.spaces().require("m=")?;
    text.sign()?;
    text.digits()?;
    text.attempt(|text| text.require(".").and_then(|()| text.digits()));
    Some(())
}

/// Whether an offset with no colon is one that a zone has: `+01`, `-0500` or `+0545`.
pub(super) fn is_usual_offset(mut text: Scanner<'_>) -> bool {
    let (hours, minutes) = match offset(&mut text) {
        Some(Digits { value, count: 2 }) => (value, 0),
        Some(Digits { value, count: 4 }) => (value / 100, value % 100),
        _ => return false,
    };
    hours <= 14 && matches!(minutes, 0 | 30 | 45)
}

/// Reads a bracket that says nothing about the date. Any other is left to be read as part of it.
pub(super) fn bracket(text: &mut Scanner<'_>) -> Option<Bracket> {
    let close = match text.spaces().peek()? {
        '(' => ')',
        '[' => ']',
        _ => return None,
    };
    *text = text.next();
    let inside = text.take_while(|character| character != close);
    text.peek()?;
    *text = text.next();
    if is_short_name(inside) || is_region(inside) {
        Some(Bracket::Zone)
    } else if could_be_about_date(inside) {
        None
    } else if has_word_for_time(inside) {
        Some(Bracket::Zone)
    } else {
        Some(Bracket::Remark)
    }
}

/// `PST` or `GMT+05:30`.
fn is_short_name(inside: &str) -> bool {
    let mut text = Scanner::new(inside);
    let parts = [text.attempt(zone_name).is_some(), text.attempt(offset).is_some()];
    parts.contains(&true) && text.rest().is_empty()
}

/// `Europe/London` or `Etc/GMT+1`.
fn is_region(inside: &str) -> bool {
    let is_area = |(area, _): (&str, &str)| AREAS.split(' ').any(|known| known == area);
    inside.split_once('/').is_some_and(is_area) && !inside.contains([' ', '=', '?'])
}

fn has_word_for_time(inside: &str) -> bool {
    let folded = fold(inside);
    let is_time = |word: &str| {
        WORDS_FOR_TIME.split(' ').any(|time| word == time)
            || ENDINGS_FOR_TIME.split(' ').any(|time| word.ends_with(time))
    };
    folded.split(|c: char| !c.is_alphabetic()).any(is_time)
}

/// It could if it has a number, a query or a calendar, or has no word that feria does not know.
fn could_be_about_date(inside: &str) -> bool {
    let (mut unknown_words, mut count) = (Vec::new(), 0);
    for (word, meanings) in words::all_in(inside) {
        count += 1;
        match meanings {
            Some(meanings) if matches!(meanings.word, Some(Word::Calendar(_))) => return true,
            Some(_) => {}
            None => unknown_words.push(word),
        }
    }
    unknown_words.retain(|word| word.chars().count() > 1);
    let is_slashed_name = inside.contains('/') && !inside.contains(' ');
    let has_number = inside.contains(|c: char| c.is_ascii_digit()) && !is_slashed_name;
    // A lone word could be a misspelt `Julian`.
    let is_misspelt = count == 1 && unknown_words.iter().any(|word| words::nearest(word).is_some());
    let names_other_calendar =
        unknown_words.iter().any(|word| ["calendar", "style"].contains(&fold(word).as_str()));
    unknown_words.is_empty()
        || has_number
        || is_misspelt
        || names_other_calendar
        || inside.contains(['=', '?'])
}
