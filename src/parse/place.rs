//! A place, by its code, its name or an alias.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::tokens::is_zone;
use super::words;
use crate::engine::Place;
use crate::text::fold_letter;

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

/// The place that a text names and nothing else, such as `gb`, `Britain` or `Scotland, UK`.
pub(crate) fn place(text: &str) -> Result<&'static Place, UnknownPlace> {
    let by_parts = || Some(Address::new(text)).filter(|address| address.towns.is_empty())?.place;
    named(text).or_else(by_parts).ok_or_else(|| UnknownPlace { likely: likely_places(text) })
}

/// `place`, if one of its names begins with `typed`. If that may be a whole country's name, as with `swi`, the
/// result stands for the whole country.
pub(crate) fn place_by_prefix(place: &'static Place, typed: &str) -> Option<&'static Place> {
    // The rest of an address only says where its first part is.
    let start = typed.split(',').next().map(letters).filter(|start| !start.is_empty())?;
    let begun = place.names().filter(|name| letters(name).starts_with(&start));
    begun.map(|name| place.called(name)).max_by_key(|place| place.is_divided())
}

/// Only a name that was cut short or has one slip is offered, since Prussia is not Russia, nor Australia Austria.
pub(super) fn likely_places(typed: &str) -> Vec<&'static Place> {
    let typed = letters(typed);
    // Codes are so short that any typing is close to one.
    let is_meant = |name: &str| {
        let name = letters(name);
        let has_one_slip =
            name.chars().next() == typed.chars().next() && strsim::osa_distance(&name, &typed) == 1;
        name.len() > 3 && typed.len() > 3 && (name.starts_with(&typed) || has_one_slip)
    };
    Place::all().iter().filter(|place| place.names().any(is_meant)).collect()
}

/// The place whose name, of up to three words, opens `text`.
pub(super) fn at_start_of(text: &str) -> Option<&'static Place> {
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).take(3).collect();
    (1..=words.len()).rev().find_map(|count| in_a_date(&words[..count].concat()))
}

/// A place as people write it, from the smallest part to the country: `Munich, Bavaria, Germany`.
#[derive(Debug)]
pub(super) struct Address {
    /// The row that it comes to, if any.
    pub place: Option<&'static Place>,
    /// The parts that gave no row, in order.
    pub towns: Vec<String>,
}

impl Address {
    /// The last part gives the country. An earlier one counts only if it names a row within that, since there is
    /// a Greece in New York.
    pub(super) fn new(text: &str) -> Self {
        let text = bare_name(text);
        // Some names have commas of their own.
        let parts: Vec<&str> = if named(text).is_some() {
            vec![text]
        } else {
            text.split(',').map(bare_name).filter(|part| !part.is_empty()).collect()
        };
        let mut within = parts.last().and_then(|last| in_a_date(last)).map(|place| place.code);
        let mut address = Self { place: None, towns: Vec::new() };
        for part in parts.into_iter().rev() {
            match in_a_date(part).filter(|place| within.is_some_and(|code| place.code.starts_with(code))) {
                Some(place) => {
                    within = Some(place.code);
                    address.place = Some(place);
                }
                None => address.towns.insert(0, part.into()),
            }
        }
        address
    }
}

/// Beside a date, a code of two letters must be in capitals, and no word or zone, as `us`, `DE` and `PT` are.
fn in_a_date(name: &str) -> Option<&'static Place> {
    let has_other_meaning =
        name.contains(char::is_lowercase) || words::look_up(name).is_some() || is_zone(name);
    named(name).filter(|_| letters(name).len() > 2 || !has_other_meaning)
}

/// `Netherlands`, for `(in the Netherlands)`.
fn bare_name(ending: &str) -> &str {
    let inside = |(open, close): (char, char)| ending.strip_prefix(open)?.strip_suffix(close);
    let mut name = [('(', ')'), ('[', ']')].into_iter().find_map(inside).unwrap_or(ending).trim();
    for link in ["in", "at", "the"] {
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
        let names =
            |place: &'static Place| place.names().map(move |name| (letters(name), place.called(name)));
        Place::all().iter().rev().flat_map(names).collect()
    });
    BY_NAME.get(&letters(text)).copied()
}

/// So that `U.K.` is `uk`.
fn letters(name: &str) -> String {
    name.chars().filter(|letter| !['.', ' ', '-', '_'].contains(letter)).map(fold_letter).collect()
}
