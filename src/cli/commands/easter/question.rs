//! Which years `feria easter` was asked about, by whose rule, and in which calendar.

use crate::cli::answer::Converted;
use crate::cli::commands::years;
use crate::cli::context::Destination;
use crate::cli::{Context, Failure};
use crate::engine::{Church, Easter, Reckoning, Reform, Year};
use crate::parse::{Basis, ReadError, Reader, Reading};

pub(super) struct Question {
    /// The text and the reading of the year, or of the first and the last.
    pub ends: Vec<(String, Reading)>,
    pub first: Year,
    pub last: Year,
    /// The church that a word named.
    pub named: Option<Church>,
    /// That church, or else the one that `-c` names.
    church: Option<Church>,
    chosen: Option<Reckoning>,
    pub reform: Option<Reform>,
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
            .map(|text| read(&text, context).map(|year| (text, year)))
            .collect::<Result<_, _>>()?;
        let readings = || ends.iter().map(|(_, reading)| reading);
        let stated = readings().filter(|reading| reading.basis == Basis::Stated).map(|end| end.reckoning);
        let stated = only_one(stated, "calendar")?;
        let place = only_one(readings().filter_map(|reading| reading.place), "place")?;
        let reform = place.map(|place| place.reform()).or(context.reform);
        let named = only_one(churches, "church")?;
        let calendar = context.calendar.filter(|_| stated.is_none());
        let church = named.or(calendar.map(Church::using));
        let chosen = stated.or(calendar.map(Reckoning::Pure)).or(reform.map(Reckoning::Local));
        let [first, last] = years::in_order([&ends[0].1, &ends[ends.len() - 1].1])?;
        Ok(Self { ends, first, last, named, church, chosen, reform, to })
    }

    pub(super) fn years(&self) -> impl Iterator<Item = Year> {
        self.first.through(self.last)
    }

    /// Whether two years were given, even the same one twice.
    pub(super) fn is_span(&self) -> bool {
        self.ends.len() > 1
    }

    /// One that reads the date `Easter YEAR` as that year's answer.
    pub(super) fn reader(&self, context: &Context) -> Reader {
        let placed = self.ends.iter().find(|(_, end)| end.place.is_some());
        let is_place_wider = placed.map_or(context.reader.is_place_wider, |(_, end)| end.is_place_wider);
        Reader { chosen: self.chosen, is_place_wider, ..context.reader }
    }

    pub(super) fn answer(&self, year: Year) -> Result<(Easter, Converted), Failure> {
        let reckoning = self.chosen.unwrap_or(Reckoning::default_for_feasts(year));
        let easter = Easter::new(year, self.church, reckoning).map_err(|too_early| {
            let mend = match (Church::Orthodox.easter(year), self.named) {
                (Err(_), _) => "give a later year",
                (Ok(_), Some(_)) => "for the Julian rule that held before, leave out Western",
                (Ok(_), None) => "for the Julian rule that held before, give -c julian",
            };
            Failure::NoAnswer(format!("{too_early}: {mend}"))
        })?;
        Ok((easter, Converted::new(easter.date.jdn(), self.to.unwrap_or(Destination::Name(reckoning)))?))
    }
}

/// The churches that the arguments name, and the text of the year, or of the first and the last.
pub(crate) fn split(arguments: &[String], context: &Context) -> (Vec<Church>, Vec<String>) {
    let readable = |words: &[String]| match context.reader.year(&words.join(" ")) {
        Ok(_) => Some(vec![words.join(" ")]),
        Err(_) => years::span(words, context).ok().map(|ends| ends.map(|(text, _)| text).into()),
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
    (churches, readable(&words).unwrap_or_else(|| vec![words.join(" ")]))
}

fn read(year: &str, context: &Context) -> Result<Reading, Failure> {
    match if year.is_empty() { context.reader.when("today") } else { context.reader.year(year) } {
        Err(ReadError::Repeated("year")) => Err(Failure::NoAnswer(
            "this is not one year or two: write the first and the last, like `feria easter 2027 2036`".into(),
        )),
        reading => Ok(reading?),
    }
}

fn only_one<T: PartialEq>(
    all: impl IntoIterator<Item = T>,
    kind: &'static str,
) -> Result<Option<T>, ReadError> {
    let mut all = all.into_iter();
    let first = all.next();
    if all.all(|other| Some(other) == first) { Ok(first) } else { Err(ReadError::Repeated(kind)) }
}
