//! A place, by its code, its name or an alias.

use crate::engine::Place;
use crate::text::{closest, fold};

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no such reform{}: `feria reforms` lists the places and their codes", self.hint())]
pub(crate) struct UnknownPlace {
    closest: Option<&'static Place>,
}

impl UnknownPlace {
    fn hint(self) -> String {
        self.closest.map(|place| format!(" ({} is {})", place.name, place.code)).unwrap_or_default()
    }
}

pub(crate) fn place(text: &str) -> Result<&'static Place, UnknownPlace> {
    named(text).ok_or_else(|| {
        // Codes are so short that any typing is close to one.
        let names = || Place::all().iter().flat_map(Place::names).filter(|name| name.len() > 3);
        let begun = names().find(|name| text.len() > 3 && letters(name).starts_with(&letters(text)));
        UnknownPlace { closest: begun.or_else(|| closest(text, names())).and_then(named) }
    })
}

fn named(text: &str) -> Option<&'static Place> {
    let wanted = letters(text);
    Place::all().iter().find(|place| place.names().any(|name| letters(name) == wanted))
}

/// So that `U.K.` is `uk`.
fn letters(name: &str) -> String {
    fold(name).replace(['.', ' ', '-', '_'], "")
}
