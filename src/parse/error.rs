//! Why text was refused. Every message names the cause and a mend. `advice.rs` adds the mends that need an
//! option or a key.

use super::{Extent, Order, words};
use crate::engine::{
    Calendar, Church, Date, DateError, DayName, DayRule, Feast, LocalDate, MissingDay, Month, NthWeekday,
    Pattern, Place, TooEarly, Weekday, YEARS_SEARCHED, Year, YearMonth,
};
use crate::text::quote;

const EXAMPLE: &str = "write a date like 1582-10-15 or 15 October 1582";
const PATTERN_EXAMPLES: &str =
    "like friday 13, 29 feb sunday, christmas monday, easter 25 march or last monday of may";

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ReadError {
    #[error("there is no date here: {EXAMPLE}")]
    Empty,
    #[error("{0} cannot be part of a date: {EXAMPLE}")]
    StrayCharacter(String),
    /// With the word as it was written. Its likely meaning is worked out only if the message is shown.
    #[error("unknown month or word {}: {}", quote(.0), suggestion(.0))]
    UnknownWord(String),
    #[error("{0} has no meaning where it stands: take it out, or {EXAMPLE}")]
    Misplaced(String),
    #[error("{0} only begins a name: write the whole of it, like Old Style or Good Friday")]
    HalfAName(String),
    #[error("{name:?} belongs straight before a feast: write one like {name} Easter 2024", name = .0.name())]
    StrayChurch(Church),
    #[error("{0} may stand for something missing: fill that in, or take the mark out")]
    Blank(String),
    #[error("{0} has no partner: close it, or take it out")]
    Unpaired(String),
    #[error("a bracket or quote divides a number: write the number in one piece")]
    SplitNumber,
    #[error("the \"-\" after the month's dot could be a minus sign: write 15 Oct 1582, or 15 Oct -1582")]
    DashOrSign,
    #[error("{0} says that the date is not exact: give one known day")]
    Approximate(String),
    #[error("{0} could mean two things in the languages that feria reads: write it in full")]
    TwoMeanings(String),
    #[error("{0} numbers a month here, and Quakers counted months from March until 1752: name the month")]
    NumberedMonth(String),
    #[error("the calendar {0} is not one that feria has: give a Gregorian or a Julian date")]
    OtherCalendar(String),
    #[error("{0} is a time zone, which follows a time or a whole date: move it there, or take it out")]
    StrayZone(String),
    #[error("{0} could be a time zone or a distance: write a zone like +01:00, or a distance like +14 days")]
    ZoneOrDistance(String),
    #[error("{} is a place: take it out", .0.name)]
    PlaceInDate(&'static Place),
    #[error("{} is a place: write the date first and then one place", .0.name)]
    PlaceNotLast(&'static Place),
    #[error(
        "feria has no reform for {0}: take the place out and add O.S. if the date is Julian, or else end with a \
         country that it knows, like \"Paris, France\""
    )]
    UnknownPlace(String),
    #[error("{0} may be a town or a country: take it out")]
    TownInList(String),
    #[error("feria has no reform for {}: did you mean {}?", .0, any_of(.1))]
    MisspeltPlace(String, Vec<&'static Place>),
    #[error("a mark such as O.S. or BC belongs to the date: write it before the place")]
    MarkAfterPlace,
    #[error("{0} could be a town or a mark: write a mark with dots, like O.S., or else leave the town out")]
    TownOrMark(String),
    #[error(
        "{0} is no town, and cannot be read as part of the date: write the day or the year that it means"
    )]
    NoTown(String),
    #[error("{0}: write O.S. or N.S. in place of the address, or else the country's name alone")]
    LandApart(&'static str),
    #[error("a day or a month of 0 stands for one that is not known: give both, counting from 1")]
    ZeroField,
    #[error("months and years differ in length, so a distance is in days or weeks: write one like +30 days")]
    DistanceUnit,
    #[error("{}", not_kept(*.0, *.1))]
    NotKept(Feast, Church),
    #[error("{feast} is on no day of {year}, and the nearest is {}: write the date", any_day(nearest))]
    FeastNotInYear { feast: Feast, year: Year, nearest: Vec<LocalDate> },
    #[error("{feast} comes twice in that year, so it could be {}: write the date", any_day(days))]
    FeastTwice { feast: Feast, days: Vec<LocalDate> },
    #[error("what follows \"T\" is not a time: write one like T09:30:00, or leave it out")]
    BadTime,
    #[error("an ISO week date has a week and a day from 1 to 7: write one like 2020-W53-5")]
    BadWeek,
    #[error("ISO weeks belong to the Gregorian calendar: leave out the other calendar")]
    WeekNotGregorian,
    #[error("{year} has {count} {unit}s: give a {unit} from 1 to {count}")]
    BeyondYear { year: Year, count: i64, unit: &'static str },
    #[error("eight digits are read as YYYYMMDD, and these are no such date: {EXAMPLE}")]
    BadCompact,
    #[error(
        "those are different days, since Julian {} is Gregorian {}: correct one, or give one date",
        .0.in_words(),
        .1.in_words()
    )]
    TwoDays(DayName, DayName),
    #[error("the two names of that day are in different years: give each its own year")]
    DoubleAcrossYears,
    #[error("count a weekday from first to fifth, or last, and name its month, like 2nd Tuesday of May 2027")]
    BadNthWeekday,
    #[error("{1} has no {0}: count fewer, or ask for the last {weekday}", weekday = .0.weekday)]
    NoNthWeekday(NthWeekday, YearMonth),
    #[error("that could be {}: write the weekday in full", either(.0))]
    TwoWeekdays(&'static [Weekday]),
    #[error("the marks between these do not make one date ({shape}): write it like {example}")]
    WrongSeparators { shape: &'static str, example: &'static str },
    #[error(
        "{0} could be a year, a day number or a spreadsheet's serial number: add a day and a month, \
         write JDN or MJD before it, or have the spreadsheet show it as a date"
    )]
    YearOrCount(i64),
    #[error("this may be a date with a time run on: write {0}, or put a T before the time")]
    DateAndTime(DayName),
    #[error(
        "that feast is a {feast}: for another day, begin with \"{written} after\" or \"{written} before\""
    )]
    BesideFeast { feast: Weekday, written: Weekday },
    #[error("{}, or leave out the feast", wrong_feast(days, *twin))]
    WrongFeast { days: Vec<LocalDate>, twin: Option<Date> },
    #[error("{}: give a later year{}", .0, if .0.0 == Calendar::Gregorian { ", or leave out Western" } else { "" })]
    EasterTooEarly(#[from] TooEarly),
    #[error(
        "a distance needs a sign, days or weeks, and in a list a date to count from: write +100 days, \
         or 9 Jan 1891 -3 weeks"
    )]
    BadDistance,
    #[error(
        "give a day of the month or year, or a feast, with any weekday and nothing more, {PATTERN_EXAMPLES}"
    )]
    BadPattern,
    #[error("{0} cannot be part of a pattern: write one {PATTERN_EXAMPLES}")]
    NotInPattern(String),
    #[error("{}", never_matches(*.0))]
    NeverMatches(Pattern),
    #[error("there is more than one {0} here: keep one")]
    Repeated(&'static str),
    #[error("there are too many numbers for one date: {EXAMPLE}")]
    TooManyNumbers,
    #[error("these numbers do not make a year, month and day: {EXAMPLE}")]
    Unarranged,
    #[error("the year is missing: add it in full, like 1582 or AD 79")]
    NoYear,
    #[error("{}", short_year(*.0))]
    AmbiguousYear(i64),
    /// One that `--century-from` does not settle.
    #[error("{}", short_year(*.0))]
    ShortYear(i64),
    #[error("the year -{:02} could be {} or {}: write one of those", -.written.get(), in_century, written)]
    DashOrCentury { written: Year, in_century: Year },
    #[error("the short year could come first or last: write it in full")]
    YearFirstOrLast,
    #[error("{}", ambiguous_order(*.0, *.1))]
    AmbiguousOrder(Month, Month),
    #[error("there is no month {month}, and the order is set to {} first: name the month",
        if *order == Order::DayFirst { "day" } else { "month" })]
    AgainstOrder { month: u8, order: Order },
    #[error("there is no {0}: 1 BC is followed by AD 1, and year 0 is 1 BC")]
    YearZero(&'static str),
    #[error("a year takes a sign or an era, not both: write -0043 or 44 BC")]
    SignAndEra,
    #[error("a day number is one whole number, like JDN 2299161; only JD and MJD take decimals")]
    BadDayNumber,
    #[error("dual years apply only from 1 January to 24 March: give one year")]
    DualOutOfSeason,
    #[error("the two years of a dual year must be consecutive, like 1731/32")]
    DualNotConsecutive,
    #[error("a dual year before 1752/3 is always Julian: give one year, or leave out the calendar")]
    DualNotJulian,
    #[error("1752/3 could be in either calendar: add O.S. or N.S., or choose a reform")]
    DualInDoubt,
    #[error("dual years ended with 1752/3, so this may be a span of years: give one year, or add O.S.")]
    DualTooLate,
    #[error("{missing}{}", how_to_read_it(*missing, *name))]
    Missing { missing: MissingDay, name: DayName },
    #[error(
        "that date is a {}, but a {} if its year began on 25 March: write {}, or leave out the weekday",
        day.weekday(),
        next_year.weekday(),
        next_year.name().with_dual_year()
    )]
    WeekdayOfNextYear { day: LocalDate, next_year: Date },
    #[error("{}", wrong_weekday(*day, *twin, written))]
    WrongWeekday { day: LocalDate, twin: Option<Date>, written: &'static [Weekday] },
    #[error("{}, like {}", not_a_day(*.0, *.1), .1.in_words())]
    NotADay(Extent, DayName),
    #[error("{0} is not a year: write one like 1582, -43 or 44 BC")]
    NotAYear(String),
    #[error("this is a table of several columns: choose one with --column NAME or --column NUMBER")]
    SeveralColumns,
    #[error(transparent)]
    Date(#[from] DateError),
}

impl ReadError {
    pub(super) fn unpaired(bracket: char) -> Self {
        Self::Unpaired(quote(&bracket.to_string()))
    }

    /// For a mark that has no use where it stands. Some are also written for what could not be read.
    pub(super) fn stray_mark(mark: char) -> Self {
        let text = quote(&mark.to_string());
        if "_-—.[(?*#".contains(mark) { Self::Blank(text) } else { Self::Misplaced(text) }
    }

    /// This refusal, made fit for a pattern. Most refusals advise writing a whole date, and a pattern has no year.
    pub(super) fn for_pattern(self) -> Self {
        match self {
            Self::UnknownWord(word) if words::nearest_or_feast(&word).is_none() => {
                Self::NotInPattern(quote(&word))
            }
            Self::UnknownWord(_)
            | Self::TwoMeanings(_)
            | Self::Unpaired(_)
            | Self::Blank(_)
            | Self::PlaceInDate(_)
            | Self::Repeated(_)
            | Self::ZeroField
            | Self::NotKept(..)
            | Self::StrayChurch(_)
            | Self::Date(_) => self,
            Self::StrayCharacter(word)
            | Self::Misplaced(word)
            | Self::HalfAName(word)
            | Self::Approximate(word)
            | Self::StrayZone(word) => Self::NotInPattern(word),
            _ => Self::BadPattern,
        }
    }

    /// Whether the day is only missing from the year that was tried, as 29 February may be.
    pub(super) const fn is_lack_of_day(&self) -> bool {
        matches!(self, Self::Missing { .. } | Self::NoNthWeekday(..) | Self::FeastNotInYear { .. })
    }

    /// Whether the text failed to look like one date at all.
    pub(crate) fn is_about_form(&self) -> bool {
        use ReadError::*;
        matches!(
            self,
            StrayCharacter(_)
                | UnknownWord(_)
                | StrayZone(_)
                | PlaceInDate(_)
                | TownInList(_)
                | ZoneOrDistance(_)
                | Misplaced(_)
                | HalfAName(_)
                | StrayChurch(_)
                | Blank(_)
                | Unpaired(_)
                | Approximate(_)
                | TwoMeanings(_)
                | NumberedMonth(_)
                | Repeated(_)
                | TooManyNumbers
                | Unarranged
                | WrongSeparators { .. }
                | BadNthWeekday
                | Empty
        )
    }
}

fn not_kept(feast: Feast, church: Church) -> String {
    let instead = feast.counterpart().map(|other| format!("write {other}, or ")).unwrap_or_default();
    format!("there is no {0} {feast}: {instead}leave out {0}", church.name())
}

fn any_day(days: &[LocalDate]) -> String {
    let days = days.iter().map(|day| format!("{} {}", day.name().in_words(), day.calendar()));
    days.collect::<Vec<String>>().join(" or ")
}

fn never_matches(pattern: Pattern) -> String {
    if let DayRule::Feast(..) = pattern.rule {
        return format!(
            "no year from AD 1 to {YEARS_SEARCHED} has {pattern}: give another day, or the feast alone"
        );
    }
    let longest = pattern.month.map_or(31, |month| Calendar::Julian.month_length(Year::nearest(0), month));
    format!("that can never match: give a day from 1 to {longest}")
}

fn wrong_feast(days: &[LocalDate], twin: Option<Date>) -> String {
    let fact = match days {
        [] => "feria has no day for that feast in that year".into(),
        days => format!("that feast is on {}", any_day(days)),
    };
    match twin {
        Some(twin) => {
            let calendar = twin.calendar();
            format!(
                "{fact}, and that date fits it only in {calendar}: add {}",
                calendar.mark_after(twin.name())
            )
        }
        None => format!("{fact}: check the date"),
    }
}

fn suggestion(word: &str) -> String {
    words::nearest_or_feast(word).map_or(EXAMPLE.into(), |name| format!("did you mean {name}?"))
}

fn either(weekdays: &[Weekday]) -> String {
    weekdays.iter().map(|weekday| weekday.name()).collect::<Vec<&str>>().join(" or ")
}

fn any_of(places: &[&Place]) -> String {
    places
        .iter()
        .map(|place| format!("{} ({})", place.name, place.code))
        .collect::<Vec<String>>()
        .join(", or ")
}

fn short_year(year: i64) -> String {
    let recent = year + if year < 50 { 2000 } else { 1900 };
    format!("the year {year:02} is ambiguous: write {recent} or {}", Year::nearest(year))
}

fn ambiguous_order(first: Month, second: Month) -> String {
    format!(
        "the date is ambiguous, {} {second} or {first} {}: name the month",
        first.number(),
        second.number()
    )
}

fn how_to_read_it(missing: MissingDay, name: DayName) -> &'static str {
    if let MissingDay::Skipped(_) = missing {
        "; add O.S. or N.S. to read it as Julian or Gregorian"
    } else if Date::named(Calendar::Julian, name).is_ok() {
        "; the date exists in the Julian calendar: add O.S. to read it so"
    } else if LocalDate::swedish(name).is_some() {
        ", or add the word Swedish for the day that Sweden had"
    } else {
        ""
    }
}

fn wrong_weekday(day: LocalDate, twin: Option<Date>, written: &[Weekday]) -> String {
    let fact = format!("that date is a {} in {}", day.weekday(), day.calendar());
    match twin {
        Some(twin) if written.contains(&twin.weekday()) => {
            let suffix = twin.calendar().mark_after(twin.name());
            format!(
                "{fact}, and a {} in {}: add {suffix}, or leave out the weekday",
                twin.weekday(),
                twin.calendar()
            )
        }
        _ => format!("{fact}, not a {}: check the date, or leave out the weekday", either(written)),
    }
}

fn not_a_day(extent: Extent, name: DayName) -> String {
    match extent {
        Extent::Year => format!("{} is a whole year: add a day and a month", name.year),
        Extent::Month | Extent::Day => format!("{} is a whole month: add a day", name.year_month()),
    }
}
