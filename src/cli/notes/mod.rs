//! What standard error says about how dates were read. `doubts.rs` finds the notes on one reading, `mixture.rs`
//! those on several together, and `note.rs` words them.

mod doubts;
mod mixture;
mod note;

use super::{Console, Context};
use crate::engine::Formula;
use crate::notation::words;
use crate::parse::{Caution, Divided, Reading};
pub(super) use doubts::{Asked, doubts, early_date, julian_feast};
pub(super) use mixture::{Mixture, beside};
pub(super) use note::Note;

/// The notes that have been told, so that none is told again.
#[derive(Debug, Default)]
pub(super) struct Told(Vec<Note>);

impl Told {
    /// Keeps the note and gives it back, unless it `repeats` one that has been told.
    pub(super) fn if_new(&mut self, note: Note, repeats: fn(&Note, &Note) -> bool) -> Option<&Note> {
        if self.0.iter().any(|told| repeats(&note, told)) {
            return None;
        }
        self.0.push(note);
        self.0.last()
    }
}

/// Tells the doubts about a command's dates, each given with its text.
pub(super) fn tell(
    dates: &[(impl AsRef<str>, Reading)],
    asked: Asked,
    context: &Context,
    console: &mut Console,
) {
    let mut told = Told::default();
    let mut tell_once = |note: Note| {
        if let Some(note) = told.if_new(note, Note::repeats) {
            console.note(&format!("{note}{}", further_mend(note, asked)));
        }
    };
    for (text, reading) in dates {
        doubts(text.as_ref(), reading, asked, context, &mut tell_once);
    }
    // A span may begin before a country was divided, and end after.
    if let ([(_, first), (_, last)], Asked::Span | Asked::Year) = (dates, asked) {
        Divided::new([first, last]).map(Caution::Divided).map(Note::Caution).into_iter().for_each(tell_once);
    }
}

/// ny and cd take only the year of a date, so naming another feast would not change their working.
fn further_mend(note: &Note, asked: Asked) -> &'static str {
    match (note, asked) {
        (Note::Caution(Caution::OtherFeast(_)), Asked::Working(Formula::Ny | Formula::Cd)) => {
            ", and leave out --formula"
        }
        _ => "",
    }
}

/// Says what was understood, to a person who is watching.
pub(super) fn read_as(readings: &[Reading], context: &Context, console: &mut Console) {
    let in_words = |reading: &Reading| words::date_and_place(reading.day, reading.reckoning);
    let dates: Vec<String> = readings.iter().map(in_words).collect();
    to_watcher(&format!("read as {}", dates.join(" and ")), context, console);
}

/// Says nothing unless standard error is a terminal.
pub(super) fn to_watcher(text: &str, context: &Context, console: &mut Console) {
    if context.is_watched {
        console.tell_quietly(text, context.has_colour_in_notes);
    }
}
