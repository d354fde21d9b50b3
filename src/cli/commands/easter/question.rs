//! Which years `feria easter` was asked about, and the church, calendar and place that go with them.

use crate::cli::commands::years;
use crate::cli::{Context, Failure};
use crate::engine::{Choice, Church, Feast, Reckoning, Year};
use crate::parse::{Basis, ReadError, Reader, Reading};
use crate::text::quote;

pub(super) struct Question {
    /// The text and the reading of the year, or of the first and the last.
    pub ends: Vec<(String, Reading)>,
    pub first: Year,
    pub last: Year,
    pub feast: Feast,
    /// One that has chosen any calendar or place that is written beside either year.
    pub reader: Reader,
}

impl Question {
    pub(super) fn new(arguments: &[String], context: &Context) -> Result<Self, Failure> {
        let (churches, texts) = split(arguments, context);
        let ends: Vec<(String, Reading)> = texts
            .into_iter()
            .map(|text| context.reader.year(&text).map(|year| (text, year)).map_err(refusal))
            .collect::<Result<_, _>>()?;
        let readings = || ends.iter().map(|(_, reading)| reading);
        let stated = readings().filter(|reading| reading.basis == Basis::Stated).map(|end| end.reckoning);
        let stated = only_one(stated, "calendar")?;
        let places = || readings().filter_map(|reading| reading.place);
        only_one(places().map(|place| place.code), "place")?;
        let local = places().next().map(|place| Reckoning::Local(place.reform()));
        let chosen = local.into_iter().chain(stated).fold(context.reader.chosen, Choice::with);
        let easter = Feast::called("Easter");
        let feast = only_one(churches, "church")?.and_then(|church| easter.of(church)).unwrap_or(easter);
        let [first, last] = years::in_order([&ends[0].1, &ends[ends.len() - 1].1])?;
        Ok(Self { ends, first, last, feast, reader: Reader { chosen, ..context.reader } })
    }

    pub(super) fn years(&self) -> impl Iterator<Item = Year> {
        self.first.through(self.last)
    }

    /// Whether two years were given, even the same one twice.
    pub(super) fn is_span(&self) -> bool {
        self.ends.len() > 1
    }
}

/// The churches that the arguments name, and the text of the year, or of the first and the last.
pub(crate) fn split(arguments: &[String], context: &Context) -> (Vec<Church>, Vec<String>) {
    let readable = |words: &[String]| {
        let text = one_year(words, context);
        match context.reader.year(&text) {
            Ok(_) => Some(vec![text]),
            Err(_) => years::span(words, context).ok().map(|ends| ends.map(|(text, _)| text).into()),
        }
    };
    let words = arguments.iter().flat_map(|argument| argument.split(' ')).filter(|word| !word.is_empty());
    let mut words: Vec<String> = words.map(String::from).collect();
    // `Western` may be part of an address, as in `1700 Western Isles, Scotland`.
    let is_address = readable(&words).is_some();
    let church_in = |word: &str| {
        Church::by_name(word.trim_matches(['(', ')', ',']))
            .filter(|&church| !(is_address && church == Church::Western))
    };
    let churches = words.iter().filter_map(|word| church_in(word)).collect();
    words.retain(|word| church_in(word).is_none());
    let texts = readable(&words).or_else(|| years::either_side_of_to(&words).map(Vec::from));
    (churches, texts.unwrap_or_else(|| vec![one_year(&words, context)]))
}

/// The words as the text of one year. If they have no digit, as a place alone has none, this year is put first.
fn one_year(words: &[String], context: &Context) -> String {
    let text = words.join(" ");
    if text.contains(char::is_numeric) { text } else { format!("{} {text}", context.reader.today.year()) }
}

/// Most of the reader's refusals advise on days and months, which this command does not take.
fn refusal(error: ReadError) -> Failure {
    use ReadError::*;
    let cause = match error {
        UnknownWord(word) => format!("{} is no church or place that feria knows", quote(&word)),
        UnknownPlace(word) => format!("{word} is no church or place that feria knows"),
        MisspeltPlace(..)
        | PlaceNotLast(_)
        | MarkAfterPlace
        | TownOrMark(_)
        | LandApart(_)
        | Repeated("calendar" | "era")
        | Unpaired(_)
        | YearZero(_)
        | SignAndEra
        | Date(_) => return error.into(),
        _ => "this is not one year or two".into(),
    };
    Failure::NoAnswer(format!(
        "{cause}: easter takes a year or two, Western or Orthodox, and a place from `feria reforms`, like \
         `feria easter 2027 2036` or `feria easter Orthodox 2027 Greece`"
    ))
}

fn only_one<T: PartialEq>(
    all: impl IntoIterator<Item = T>,
    kind: &'static str,
) -> Result<Option<T>, ReadError> {
    let mut all = all.into_iter();
    let first = all.next();
    if all.all(|other| Some(other) == first) { Ok(first) } else { Err(ReadError::Repeated(kind)) }
}
