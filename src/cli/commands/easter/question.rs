//! Which years `feria easter` was asked about, by whose rule, and in which calendar.

use crate::cli::answer::Converted;
use crate::cli::commands::years;
use crate::cli::context::Destination;
use crate::cli::{Context, Failure};
use crate::engine::{Choice, Church, Easter, LocalCalendar, Reckoning, Year};
use crate::parse::{Basis, ReadError, Reader, Reading};

pub(super) struct Question {
    /// The text and the reading of the year, or of the first and the last.
    pub ends: Vec<(String, Reading)>,
    pub first: Year,
    pub last: Year,
    /// The church that a word named.
    named: Option<Church>,
    /// The calendar that a word named.
    stated: Option<Reckoning>,
    chosen: Choice,
    to: Option<Destination>,
}

impl Question {
    /// A calendar or a place that is written beside either year holds for all of them.
    pub(super) fn new(
        arguments: &[String],
        to: Option<Destination>,
        context: &Context,
    ) -> Result<Self, Failure> {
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
        let named = only_one(churches, "church")?;
        let local = places().next().map(|place| Reckoning::Local(place.reform()));
        let chosen = local.into_iter().chain(stated).fold(context.reader.chosen, Choice::with);
        let [first, last] = years::in_order([&ends[0].1, &ends[ends.len() - 1].1])?;
        Ok(Self { ends, first, last, named, stated, chosen, to })
    }

    pub(super) fn years(&self) -> impl Iterator<Item = Year> {
        self.first.through(self.last)
    }

    /// Whether two years were given, even the same one twice.
    pub(super) fn is_span(&self) -> bool {
        self.ends.len() > 1
    }

    pub(super) const fn reader(&self, context: &Context) -> Reader {
        Reader { chosen: self.chosen, ..context.reader }
    }

    /// The date, such as `Orthodox Easter 2027 Julian`, that the question's reader reads as one year's answer.
    pub(super) fn as_date(&self, year: Year) -> String {
        let calendar = match self.stated {
            None => "",
            Some(Reckoning::Pure(calendar)) => calendar.name(),
            Some(_) => LocalCalendar::Swedish.name(),
        };
        format!("{} Easter {year} {calendar}", self.named.map_or("", Church::name))
    }

    pub(super) fn answer(&self, year: Year) -> Result<(Easter, Converted), Failure> {
        let reckoning = self.chosen.reckoning();
        let easter = Easter::new(year, self.named, reckoning).map_err(|too_early| {
            let mend = match Church::Orthodox.easter(year) {
                Err(_) => "give a later year",
                Ok(_) => "for the Julian rule that held before, leave out Western",
            };
            Failure::NoAnswer(format!("{too_early}: {mend}"))
        })?;
        let reading = Reading { day: reckoning.day(easter.date.jdn())?, reckoning, ..self.ends[0].1 };
        Ok((easter, Converted::new(&reading, self.to.unwrap_or(Destination::AsRead))?))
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
        UnknownWord { word, .. } | UnknownPlace(word) => {
            format!("{word} is no church or place that feria knows")
        }
        MisspeltPlace(..)
        | PlaceNotLast(_)
        | MarkAfterPlace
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
