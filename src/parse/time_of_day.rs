//! Dropping a time of day. The date is taken as written, whatever the time zone.

use super::vocabulary;

/// `text` must be in lower case.
pub(super) fn without_time(mut text: String) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let found = text.match_indices(':').find_map(|(colon, _)| {
        let start = text[..colon].trim_end_matches(is_digit).len();
        // In `1582:10:15` the colons divide a date.
        let rest = after_zone(after_time(&text[start..]).filter(|_| !text[..start].ends_with(':'))?);
        let iso_t = text[..start].strip_suffix('t').filter(|date| date.ends_with(is_digit));
        Some(iso_t.map_or(start, str::len)..text.len() - rest.len())
    });
    if let Some(time) = found {
        text.replace_range(time, " ");
    }
    text
}

/// What follows `9:30`, `09:30:00.5` or `9:30 p.m.`.
fn after_time(mut text: &str) -> Option<&str> {
    let digits = |text: &mut &str, most: u8| {
        let field = take_while(text, |c| c.is_ascii_digit());
        (field.len() <= 2 && field.parse::<u8>().ok()? <= most).then_some(())
    };
    digits(&mut text, 24)?;
    text = text.strip_prefix(':')?;
    digits(&mut text, 59)?;
    if let Some(seconds) = text.strip_prefix(':') {
        text = seconds;
        digits(&mut text, 60)?;
        if let Some(fraction) = text.strip_prefix('.') {
            text = fraction.trim_start_matches(|c: char| c.is_ascii_digit());
        }
    }
    let half_day =
        ["am", "pm", "a.m.", "p.m."].into_iter().find_map(|half| text.trim_start().strip_prefix(half));
    Some(half_day.unwrap_or(text))
}

/// What follows `Z`, `UTC`, `CEST` or `+01:00`, if the text starts with one.
fn after_zone(mut text: &str) -> &str {
    let mut rest = text.trim_start();
    let name = take_while(&mut rest, char::is_alphabetic);
    let is_abbreviation =
        (3..=4).contains(&name.len()) && name.ends_with('t') && vocabulary::look_up(name).is_err();
    if is_abbreviation || matches!(name, "z" | "utc") {
        text = rest;
    }
    if let Some(mut rest) = text.trim_start().strip_prefix(['+', '-'])
        && (1..=5).contains(&take_while(&mut rest, |c| c.is_ascii_digit() || c == ':').len())
    {
        return rest;
    }
    text
}

pub(super) fn take_while<'a>(text: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let (taken, rest) = text.split_at(text.find(|c| !wanted(c)).unwrap_or(text.len()));
    *text = rest;
    taken
}
