//! What may be wrong with a reading that was not refused. Each caution gives the other reading, and how to ask
//! for it.

use std::fmt;

use super::days::from_lady_day;
use super::error::dual_date;
use super::other_feast::OtherFeast;
use super::placed::Placed;
use super::{Basis, Divided, Naming, Reading, phrase};
use crate::engine::{
    Calendar, Church, Date, DayName, LocalDate, Month, Place, Reckoning, Reform, Year, is_shared_date,
};
use crate::text::quote;

/// The French marks for Old Style, as their letters alone.
const FRENCH_OLD_STYLE: [&str; 4] = ["ast", "vs", "ancienstyle", "vieuxstyle"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Caution {
    /// With the parts of an address that were passed over, and the place that the rest gave.
    Towns(Vec<String>, &'static Place),
    Divided(Divided),
    /// With the place, and the Gregorian date of the same name.
    MayBeNewStyle(&'static Place, Date),
    /// With the bracket, quoted.
    PassedOver(String),
    /// With the date that is meant if the year is one short.
    YearMayBeShort(Reform, Date),
    /// The same, for a year that began at Easter.
    YearFromEaster(Date),
    /// With the Julian date of the same name.
    EarlyNewStyle(Date),
    /// With the day that is meant if the year is the first name's, in the Julian calendar and the Gregorian.
    SharedYear([Date; 2]),
    /// With the day that is meant if it comes before the month.
    DayFirst(LocalDate),
    /// With the years in which the place may have had such an Easter.
    AstronomicalEaster(Reform, [Year; 2]),
    OtherFeast(OtherFeast),
}

impl Caution {
    /// Calls `take` with each caution on a reading of `text`, while `reform` is followed. If the text names a
    /// place, its reform is used instead.
    pub(crate) fn each(text: &str, reading: &Reading, reform: Option<Reform>, mut take: impl FnMut(Self)) {
        let mut add = |caution: Option<Self>| caution.into_iter().for_each(&mut take);
        let reform = reading.reform_or(reform);
        add(reform.and_then(|reform| OtherFeast::new(reading, reform)).map(Self::OtherFeast));
        let placed = reading.place.and_then(|_| Placed::new(text));
        let text = placed.as_ref().map_or(text, |placed| &placed.date);
        if let Some((place, Placed { address, .. })) = reading.place.zip(placed.as_ref()) {
            add((!address.towns.is_empty()).then(|| Self::Towns(address.towns.clone(), place)));
        }
        add(Divided::new([reading; 2]).map(Self::Divided).or_else(|| Self::about_new_style(reading)));
        if reading.has_remark {
            add(phrase::remark_in(text).map(Self::PassedOver));
        }
        match reading.naming {
            Naming::SingleYear { is_order_assumed } => {
                if is_order_assumed {
                    add(Self::about_order(reading));
                }
                if reading.basis == Basis::Stated {
                    add(Self::about_style(text, reading));
                }
                add(reform.and_then(|reform| Self::about_year(reading, reform)));
            }
            Naming::SharedYear { years } => add(Self::about_shared_year(reading, years)),
            Naming::FromEaster { named_church, .. } => {
                add(reform.and_then(|reform| Self::about_easter(reading.written.year, named_church, reform)));
            }
            Naming::DualYear | Naming::OrthodoxChristmas | Naming::DayNumber | Naming::Other => {}
        }
    }

    /// Books often turn an Orthodox place's dates into New Style, but not the name of a feast.
    fn about_new_style(reading: &Reading) -> Option<Self> {
        let (place, name) = (reading.place?, reading.written);
        let is_in_doubt = place.reform().is_orthodox()
            && reading.basis == Basis::Assumed
            && !reading.is_feast
            && !name.is_before_any_reform()
            && matches!(reading.naming, Naming::SingleYear { .. })
            && place.reform().calendar_on(name) == Calendar::Julian;
        let gregorian = Date::named(Calendar::Gregorian, name).ok().filter(|_| is_in_doubt)?;
        Some(Self::MayBeNewStyle(place, gregorian))
    }

    fn about_order(reading: &Reading) -> Option<Self> {
        let name = reading.written;
        let turned = DayName::new(name.year, Month::new(name.day).ok()?, name.month.number());
        reading.reckoning.find(turned).ok().filter(|_| turned != name).map(Self::DayFirst)
    }

    /// On a date before the reform, a mark of style may say when its year began, and not which calendar it is in.
    fn about_style(text: &str, reading: &Reading) -> Option<Self> {
        let name = Some(reading.written).filter(|name| name.is_before_any_reform())?;
        let julian = |year: Year| Date::named(Calendar::Julian, DayName { year, ..name }).ok();
        if reading.reckoning == Reckoning::Pure(Calendar::Gregorian) {
            let mark = phrase::calendar_mark_in(text)?;
            let names_the_calendar = mark.contains("greg") || mark.contains("григ");
            let is_in_doubt = !names_the_calendar && !is_shared_date(name);
            return julian(name.year).filter(|_| is_in_doubt).map(Self::EarlyNewStyle);
        }
        // Such a year ran on to the eve of the next Easter.
        let later = julian(name.year.plus(1)?)?;
        let may_be_short = later.jdn() < Church::Orthodox.easter(later.year()).ok()?.jdn()
            && FRENCH_OLD_STYLE.contains(&phrase::calendar_mark_in(text)?.as_str());
        may_be_short.then_some(Self::YearFromEaster(later))
    }

    fn about_year(reading: &Reading, reform: Reform) -> Option<Self> {
        let name = reading.written;
        let is_in_doubt =
            reform.year_may_be_short(name) && reading.reckoning != Reckoning::Pure(Calendar::Gregorian);
        Some(Self::YearMayBeShort(reform, from_lady_day(name).filter(|_| is_in_doubt)?))
    }

    /// There is no doubt unless both names, so many years on, are one day as well.
    fn about_shared_year(reading: &Reading, years: i8) -> Option<Self> {
        let moved = |calendar: Calendar| {
            let name = Date::from_jdn(calendar, reading.day.jdn() - reading.distance).ok()?.name();
            Date::named(calendar, DayName { year: name.year.plus(years.into())?, ..name }).ok()
        };
        let (julian, gregorian) = (moved(Calendar::Julian)?, moved(Calendar::Gregorian)?);
        (julian.jdn() == gregorian.jdn()).then_some(Self::SharedYear([julian, gregorian]))
    }

    /// Whoever names the Orthodox Easter is not asking what a Protestant place did.
    fn about_easter(year: Year, named_church: Option<Church>, reform: Reform) -> Option<Self> {
        let years = reform.astronomical_easter(year).filter(|_| named_church != Some(Church::Orthodox))?;
        Some(Self::AstronomicalEaster(reform, years))
    }
}

/// `{:#}` leaves out the other reading's weekday, from which a class could count to a lesson's answer.
impl fmt::Display for Caution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hides_weekday = f.alternate();
        let weekday_of =
            |date: Date| if hides_weekday { String::new() } else { format!(", a {}", date.weekday()) };
        match *self {
            Self::Towns(ref towns, place) => {
                let towns: Vec<String> = towns.iter().map(|town| quote(town)).collect();
                write!(f, "the place was read as {}, passing over {}", place.name, towns.join(" and "))
            }
            Self::Divided(divided) => {
                f.write_str(&divided.in_words(&divided.other.map(weekday_of).unwrap_or_default()))
            }
            Self::MayBeNewStyle(place, gregorian) => write!(
                f,
                "if the source is New Style, it means {} N.S.{}: this was read as Julian, the calendar then \
                 used in {}; for that day, write N.S. straight after the date",
                gregorian.name().in_words(),
                weekday_of(gregorian),
                place.name
            ),
            Self::PassedOver(ref bracket) => {
                write!(f, "{bracket} was ignored; if it names a calendar or an era, write O.S., N.S. or BC")
            }
            Self::YearMayBeShort(reform, later) => write!(
                f,
                "a source from {} may have begun its year on 25 March, and mean {}{}; \
                 write {} or {} to say which",
                reform.place_name(),
                dual_date(later.name()),
                weekday_of(later),
                Year::nearest(later.year().get() - 1).as_dual(),
                later.year().as_dual()
            ),
            Self::YearFromEaster(later) => write!(
                f,
                "in French sources the old style began the year at Easter, so a day before Easter is a year \
                 short; write {} O.S. for that day{}",
                later.name().in_words(),
                weekday_of(later)
            ),
            Self::EarlyNewStyle(julian) => write!(
                f,
                "this was read as Gregorian, but before 15 October 1582 New Style often means a Julian date \
                 with its year counted from January; write {} O.S. for that day{}",
                julian.name().in_words(),
                weekday_of(julian)
            ),
            Self::SharedYear([julian, gregorian]) => write!(
                f,
                "the two names lie in different years, and the year was taken as the second one's; if it is \
                 the first one's, write {} / {} for that day{}",
                julian.name().in_words(),
                gregorian.name().in_words(),
                weekday_of(julian)
            ),
            Self::DayFirst(day) => write!(
                f,
                "the month was taken to come first, but a Swedish register would mean {}{}; name the \
                 month to say which",
                day.name().in_words(),
                weekday_of(day.date())
            ),
            Self::AstronomicalEaster(reform, [first, last]) => write!(
                f,
                "this is by rule, but from {first} to {last} Protestants at times went by an astronomical Easter, \
                 so {} may have kept another day",
                reform.place_name()
            ),
            Self::OtherFeast(other) => f.write_str(&other.in_words("feast", &weekday_of(other.day().date()))),
        }
    }
}
