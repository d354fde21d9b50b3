//! A place, by its code, its name or an alias.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::words;
use crate::engine::Place;
use crate::text::fold;

/// Countries that have no one date and no row of their own, with the code that their parts' codes begin with.
const DIVIDED: [(&str, &str); 1] = [("Switzerland", "CH")];

/// More words than any place's name has, with `in the` before it.
const MOST_WORDS: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no such reform{}: `feria reforms` lists the places and their codes", self.hint())]
pub(crate) struct UnknownPlace {
    likely: Vec<&'static Place>,
}

impl UnknownPlace {
    fn hint(&self) -> String {
        let codes: Vec<String> =
            self.likely.iter().map(|place| format!("{} is {}", place.name, place.code)).collect();
        if codes.is_empty() { String::new() } else { format!(" ({})", codes.join("; ")) }
    }
}

pub(crate) fn place(text: &str) -> Result<&'static Place, UnknownPlace> {
    named(text).ok_or_else(|| UnknownPlace { likely: likely_places(&letters(text)) })
}

/// Only a name that was cut short or has one slip is offered, since Prussia is not Russia, nor Australia Austria.
fn likely_places(typed: &str) -> Vec<&'static Place> {
    // Codes are so short that any typing is close to one.
    let is_meant = |name: &str| {
        let name = letters(name);
        let has_one_slip =
            name.chars().next() == typed.chars().next() && strsim::osa_distance(&name, typed) == 1;
        name.len() > 3 && typed.len() > 3 && (name.starts_with(typed) || has_one_slip)
    };
    let places = Place::all().iter();
    match DIVIDED.into_iter().find(|(country, _)| is_meant(country)) {
        Some((_, code)) => places.filter(|place| place.code.starts_with(code)).collect(),
        None => places.filter(|place| place.names().any(is_meant)).collect(),
    }
}

/// The place whose name, of up to three words, opens `text`. A code must be in capitals, or `us` would be one.
pub(super) fn at_start_of(text: &str) -> Option<&'static Place> {
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).take(3).collect();
    let names = (1..=words.len()).rev().map(|count| words[..count].concat());
    names.filter(|name| name.len() > 2 || !name.contains(char::is_lowercase)).find_map(|name| named(&name))
}

/// A text that ends with a place's name.
pub(super) struct Placed {
    /// What comes before the name, and before any `in`, comma or bracket that leads up to it.
    pub date: String,
    pub place: &'static Place,
    /// Whether the name also covers places with another date.
    pub is_name_wider: bool,
}

/// The longest name that ends `text`, with what is left of the text.
pub(super) fn at_end_of(text: &str) -> Option<Placed> {
    let text = words::normalise(text);
    let text = text.trim_end_matches(|c: char| c == '.' || c.is_whitespace());
    let begins_word = |&(index, character): &(usize, char)| {
        "([".contains(character) || character.is_alphabetic() && !text[..index].ends_with(char::is_alphabetic)
    };
    let starts = text.char_indices().rev().filter(begins_word).take(MOST_WORDS);
    let split_at = |(index, _): (usize, char)| {
        let name = bare_name(&text[index..]);
        let place = named(name)?;
        Some(Placed {
            date: text[..index].trim_end_matches(|c: char| c == ',' || c.is_whitespace()).into(),
            place,
            is_name_wider: place.wider_names().any(|wider| letters(wider) == letters(name)),
        })
    };
    starts.filter_map(split_at).last()
}

/// `Netherlands`, for `(in the Netherlands)`.
fn bare_name(ending: &str) -> &str {
    let inside = |(open, close): (char, char)| ending.strip_prefix(open)?.strip_suffix(close);
    let mut name = [('(', ')'), ('[', ']')].into_iter().find_map(inside).unwrap_or(ending).trim();
    for link in ["in", "the"] {
        if let Some((word, rest)) = name.split_once(char::is_whitespace)
            && word.eq_ignore_ascii_case(link)
        {
            name = rest.trim_start();
        }
    }
    name
}

fn named(text: &str) -> Option<&'static Place> {
    static BY_NAME: LazyLock<HashMap<String, &Place>> = LazyLock::new(|| {
        // In reverse, so that the first place to have a name keeps it.
        let names = |place: &'static Place| place.names().map(move |name| (letters(name), place));
        Place::all().iter().rev().flat_map(names).collect()
    });
    BY_NAME.get(&letters(text)).copied()
}

/// So that `U.K.` is `uk`.
fn letters(name: &str) -> String {
    fold(name).replace(['.', ' ', '-', '_'], "")
}
