//! Reading past a time of day. The date is taken as written, whatever the time zone.

use super::scanner::{Digits, Scanner};

const ZONES: &str = "Z UT UTC GMT ET CT MT PT ACDT ACST ADT AEDT AEST AFT AKDT AKST ALMT AMT ART AST AWST AZOT AZT BDT BOT \
    BRST BRT BST BTT CAT CCT CDT CEDT CEST CET CHST CLST CLT COT CST CVT EAT ECT EDT EEDT EEST EET EST FET FJT GET GFT \
    GST GYT HADT HAST HDT HKST HKT HST ICT IDT IRDT IRST IST JST KGT KST MDT MEST MESZ MET MEZ MMT MSD MSK MST MUT MVT \
    MYT NDT NFT NPT NST NZDT NZST NZT PDT PET PGT PHT PKT PST PYST PYT SAST SCT SGT SLST SRT SST TJT TMT TRT ULAT UYT \
    UZT VET VLAT WAST WAT WEDT WEST WET WIB WIT WITA YEKT";

/// How browsers end or begin the long name of a zone.
const ZONE_WORDS: [&str; 10] =
    ["time", "zeit", "heure", "hora", "horário", "ora ", "tijd", "tid", "время", "時"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Time {
    Local,
    /// With an offset from Greenwich, which looks like a signed year.
    Offset,
}

/// `9:30`, `09:30:00.5`, `9:30 p.m.` or `9pm`, with any zone.
pub(super) fn clock(text: &mut Scanner<'_>) -> Option<Time> {
    text.attempt(|text| {
        let hour = field(text, 24)?;
        let has_minutes = text.eat(":").is_some();
        if has_minutes {
            field(text, 59)?;
            if text.eat(":").is_some() {
                field(text, 60)?;
                fraction(text);
            }
        }
        let half_day = text.attempt(|text| {
            text.spaces().eat("a").or_else(|| text.eat("p"))?;
            text.eat(".m.")
                .or_else(|| text.eat(".m"))
                .or_else(|| text.eat("m"))
                .filter(|()| !text.peek(0).is_ascii_alphabetic())
        });
        (has_minutes || half_day.is_some() && hour <= 12).then(|| zone(text))
    })
}

/// What follows ISO 8601's `T`, where the colons may be left out.
pub(super) fn after_t(text: &mut Scanner<'_>) -> Option<Time> {
    clock(text).or_else(|| {
        let Digits { value, count: count @ (2 | 4 | 6) } = text.digits()? else { return None };
        let time = value * 10_i64.pow(u32::from(6 - count));
        fraction(text);
        (time / 10_000 <= 24 && time / 100 % 100 <= 59 && time % 100 <= 60 && text.peek(0) != b':')
            .then(|| zone(text))
    })
}

fn field(text: &mut Scanner<'_>, most: i64) -> Option<i64> {
    text.digits().filter(|field| field.count <= 2 && field.value <= most).map(|field| field.value)
}

fn fraction(text: &mut Scanner<'_>) {
    let milliseconds = |text: &mut Scanner<'_>| {
        text.eat(",").and_then(|()| text.digits()).filter(|digits| digits.count == 3)
    };
    text.attempt(|text| text.eat(".").and_then(|()| text.digits())).or_else(|| text.attempt(milliseconds));
}

/// `Z`, `CEST`, `-0800 (PST)`, `+0000 UTC`, `GMT+0100 (Central European Standard Time)`, or nothing.
fn zone(text: &mut Scanner<'_>) -> Time {
    if text.is_done() {
        return Time::Local;
    }
    zone_name(text);
    let has_offset = offset(text).is_some();
    if has_offset {
        // Go names the zone again, by number if it has no name, and may add a reading of its own clock.
        zone_name(text)
            .or_else(|| text.attempt(|text| offset(text).filter(|hours| hours.count == 2).map(drop)));
        text.attempt(|text| {
            text.spaces()
                .eat("m=")
                .and_then(|()| text.sign())
                .and_then(|_| text.digits())
                .map(|_| fraction(text))
        });
    }
    text.attempt(|text| {
        let close = text.spaces().eat("(").map(|()| ')').or_else(|| text.eat("[").map(|()| ']'))?;
        let name = text.take(text.rest().find(close)?).to_lowercase();
        text.skip(1);
        let is_region = close == ']' && name.contains('/') && !name.contains(|c: char| c.is_ascii_digit());
        let is_long_name = is_region || ZONE_WORDS.iter().any(|word| name.contains(word));
        let mut short = Scanner::new(&name);
        let is_short_name =
            zone_name(&mut short).or(offset(&mut short).map(drop)).is_some() && short.is_done();
        (is_short_name || has_offset && is_long_name).then_some(())
    });
    if has_offset { Time::Offset } else { Time::Local }
}

fn zone_name(text: &mut Scanner<'_>) -> Option<()> {
    text.attempt(|text| {
        let name = text.spaces().letters();
        (!name.is_empty() && ZONES.split_ascii_whitespace().any(|zone| zone.eq_ignore_ascii_case(name)))
            .then_some(())
    })
}

/// `+01:00`, `-0500` or `+03`. Gives the first run of digits.
pub(super) fn offset(text: &mut Scanner<'_>) -> Option<Digits> {
    text.attempt(|text| {
        text.spaces().sign()?;
        let digits = text.digits()?;
        let (hours, minutes) = match digits.count {
            1 | 2 if text.eat(":").is_some() => (digits.value, field(text, 59)?),
            1 | 2 => (digits.value, 0),
            3 | 4 => (digits.value / 100, digits.value % 100),
            _ => return None,
        };
        (hours <= 23 && minutes <= 59).then_some(digits)
    })
}
