//! Users' text: comparing it, and showing it safely.

/// Lower case with no accents, for comparing what was typed with a known name.
pub(crate) fn fold(text: &str) -> String {
    text.chars().map(fold_letter).collect()
}

pub(crate) fn fold_letter(letter: char) -> char {
    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    match letter.to_lowercase().next().unwrap_or(letter) {
        'à'..='å' => 'a',
        'ç' => 'c',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ò'..='ö' => 'o',
        'ù'..='ü' => 'u',
        'й' => 'и',
        other => other,
    }
}

/// The candidate that `word` is most likely a misspelling of.
pub(crate) fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = fold(word);
    // Each letter that a name lacks is a slip, and counting those is much quicker than finding the distance.
    let letters = |text: &str| text.bytes().fold(0_u32, |set, byte| set | 1 << (byte % 32));
    let (own, most_slips) = (letters(&word), word.len().div_ceil(2));
    let is_close = |slips: usize, name: &str| slips <= name.len().div_ceil(3) && slips < most_slips;
    let names = candidates
        .into_iter()
        .filter(|name| !word.is_ascii() || is_close((own & !letters(name)).count_ones() as usize, name));
    let (slips, name) =
        names.map(|name| (strsim::osa_distance(&word, &fold(name)), name)).min_by_key(|&(slips, _)| slips)?;
    is_close(slips, name).then_some(name)
}

/// Soft hyphens and characters of no width, which come along unseen when text is copied.
pub(crate) const fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// The characters that a text field takes from some text: none that is invisible, and only plain spaces.
pub(crate) fn as_typed(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&c| !is_invisible(c)).map(|c| if c.is_whitespace() { ' ' } else { c })
}

/// Users' text made safe to print: nothing in it can drive a terminal or reorder a line.
pub(crate) fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || changes_direction_or_line(character) {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

fn changes_direction_or_line(character: char) -> bool {
    let is_direction_mark = matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}');
    is_direction_mark || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Users' text escaped, shortened and put in quotes for a message.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("\"{}…\"", escape(&text[..end])),
        None => format!("\"{}\"", escape(text)),
    }
}
