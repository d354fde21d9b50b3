//! The opening lesson: why there are two calendars. Its dates and gaps are all worked out by the engine.

use super::course::RECENT_YEAR;
use crate::engine::Calendar::{self, Gregorian, Julian};
use crate::engine::seasons::{self, NICAEA, PARTS_OF_A_DAY, SEASONS_YEAR};
use crate::engine::{self, Date, DayName, Formula, LocalDate, Month, Reckoning, Reform, Year, YearMonth};
use crate::notation::{decimal, words};

const MINUTES_IN_A_DAY: i64 = 24 * 60;
const COMMON_YEAR: i64 = 365 * PARTS_OF_A_DAY;

/// The lesson's steps, in order.
pub(crate) const SLIDES: [fn() -> Slide; 8] = [
    length_of_the_year,
    drift,
    skipped_days,
    unbroken_week,
    dropped_leap_days,
    growing_gap,
    christmas,
    papers,
];

/// What one step shows and says.
pub(crate) struct Slide {
    pub figure: Figure,
    pub text: String,
    /// The next step answers it.
    pub question: Option<String>,
}

pub(crate) enum Figure {
    Bars {
        heading: &'static str,
        bars: Vec<Bar>,
    },
    /// The Julian date of the equinox in a few years.
    Equinoxes(Vec<Date>),
    /// A year of two calendars, marked at the upper one's `day`, under a few words in large letters.
    Rulers {
        headline: String,
        upper: Reckoning,
        lower: Reckoning,
        day: LocalDate,
    },
    /// The months of two days. The first day is picked out, and the second if it is the same one.
    Months {
        days: [(Reckoning, LocalDate); 2],
        has_rulers: bool,
    },
    /// The three formulas, by name.
    Papers([Formula; 3]),
}

pub(crate) struct Bar {
    pub label: String,
    /// Whose colour it has.
    pub calendar: Option<Calendar>,
    pub length: i64,
    pub note: String,
}

/// The first reform, as Rome had it.
fn reform() -> Reform {
    Reform::by_code("IT").expect("Italy is in the table")
}

fn in_days(length: i64) -> String {
    decimal(length, PARTS_OF_A_DAY, 4)
}

/// To the nearest.
fn in_minutes(length: i64) -> i64 {
    (length * MINUTES_IN_A_DAY + PARTS_OF_A_DAY / 2) / PARTS_OF_A_DAY
}

fn day_and_full_month(date: Date) -> String {
    format!("{} {}", date.day(), date.month())
}

fn length_of_the_year() -> Slide {
    let julian = seasons::mean_year(Julian);
    let bar = |label: &str, calendar: Option<Calendar>, length: i64| {
        let minutes = in_minutes(length - COMMON_YEAR);
        let note = format!("{} h {:02} min", minutes / 60, minutes % 60);
        Bar { label: label.into(), calendar, length: length - COMMON_YEAR, note }
    };
    let bars = vec![bar("The seasons", None, SEASONS_YEAR), bar("Julian year", Some(Julian), julian)];
    Slide {
        figure: Figure::Bars { heading: "An average year is 365 days, and this much more", bars },
        text: format!(
            "The seasons come round in about {} days. Julius Caesar's calendar, the Julian, adds a leap day \
             every fourth year, which makes {} on average. That is about {} minutes too long.",
            in_days(SEASONS_YEAR),
            in_days(julian),
            in_minutes(julian - SEASONS_YEAR)
        ),
        question: Some("How many years until those minutes add up to a day?".into()),
    }
}

fn drift() -> Slide {
    let (years_per_day, last) = (seasons::years_to_drift_a_day(Julian), reform().last_julian().year());
    let years = NICAEA.through(last).step_by(2 * years_per_day as usize).chain([last]);
    let reckoned = day_and_full_month(seasons::church_equinox(Julian, NICAEA));
    Slide {
        figure: Figure::Equinoxes(years.map(seasons::julian_equinox).collect()),
        text: format!(
            "About {}. So the spring equinox, when day and night are equal, crept back through March, to \
             about {} by {last}. The chart is rough: it counts from {reckoned}, the church's date for \
             reckoning Easter, and the sky was mostly a day earlier.",
            (years_per_day + 5) / 10 * 10,
            day_and_full_month(seasons::julian_equinox(last))
        ),
        question: Some(format!("How would you bring it back to {reckoned}?")),
    }
}

fn skipped_days() -> Slide {
    let (reform, last) = (reform(), reform().last_julian());
    let skipped = words::days(reform.days_skipped());
    Slide {
        text: format!(
            "Pope Gregory XIII left out {skipped}: in Rome, {}. His new calendar is the Gregorian. Other \
             places followed, some of them centuries later.",
            reform.in_words()
        ),
        question: Some(format!(
            "{} was a {}. Which weekday came next?",
            day_and_full_month(last),
            last.weekday()
        )),
        figure: Figure::Rulers {
            headline: skipped,
            upper: Reckoning::Pure(Julian),
            lower: Reckoning::Local(reform),
            day: last.into(),
        },
    }
}

fn unbroken_week() -> Slide {
    let first = reform().first_gregorian();
    let twin = in_calendar(first, Julian);
    Slide {
        figure: Figure::Months {
            days: [on_its_own(twin), (Reckoning::Local(reform()), first.into())],
            has_rulers: false,
        },
        text: format!(
            "{}. The dates skipped, and the week did not. Where the Julian calendar was kept, that same \
             {0} was {}. Since then each day has had two dates, but only one weekday.",
            first.weekday(),
            day_and_full_month(twin)
        ),
        question: Some("The year was still too long. What would stop the drift from coming back?".into()),
    }
}

fn dropped_leap_days() -> Slide {
    let dropped: Vec<Year> =
        century_years().filter(|&year| !Gregorian.is_leap(year) && year < RECENT_YEAR).collect();
    let kept = century_years().filter(|&year| Gregorian.is_leap(year) && year < RECENT_YEAR).last();
    let february = YearMonth { year: dropped[dropped.len() - 1], month: Month::February };
    let last_day = |calendar: Calendar| on_its_own(Reckoning::Pure(calendar).last_day(february).date());
    let names: Vec<String> = dropped.iter().map(Year::to_string).collect();
    Slide {
        figure: Figure::Months { days: [Julian, Gregorian].map(last_day), has_rulers: false },
        text: format!(
            "The Gregorian calendar drops the leap day of a century year, unless 400 divides it. So {} had \
             none, but {} had one. Its year averages {} days, which takes roughly {} years to drift a day.",
            words::list(&names, "and"),
            kept.expect("one comes every 400 years"),
            in_days(seasons::mean_year(Gregorian)),
            seasons::years_to_drift_a_day(Gregorian) / 1000 * 1000
        ),
        question: None,
    }
}

fn growing_gap() -> Slide {
    let bar = |name: DayName, remark: &str| {
        let length = engine::days_apart(name);
        Bar {
            label: name.year.to_string(),
            calendar: Some(Julian),
            length,
            note: format!("{length}{remark}"),
        }
    };
    let century = |year: Year| {
        let remark = if Gregorian.is_leap(year) { ", as both have a leap day" } else { "" };
        bar(DayName::new(year, Month::March, 1), remark)
    };
    let bars = [bar(reform().first_gregorian().name(), "")]
        .into_iter()
        .chain(century_years().map(century))
        .collect();
    Slide {
        figure: Figure::Bars {
            heading: "Days that the Julian calendar is behind, by the end of each year",
            bars,
        },
        text:
            "The Julian calendar keeps every one of those leap days, and each puts it a day further behind. \
             Some churches still use it."
                .into(),
        question: Some("On which Gregorian date do they now keep 25 December?".into()),
    }
}

fn christmas() -> Slide {
    let julian = Formula::Cd.work_year(Julian, RECENT_YEAR).date();
    let gregorian = in_calendar(julian, Gregorian);
    Slide {
        figure: Figure::Months { days: [gregorian, julian].map(on_its_own), has_rulers: true },
        text: format!(
            "On {}. Their Christmas is on {} too, but the Julian one comes {} later: Julian {} is Gregorian \
             {}. So to find a date's weekday, we must first know its calendar.",
            day_and_full_month(gregorian),
            day_and_full_month(julian),
            words::days(engine::days_apart(julian.name())),
            julian.name().in_words(),
            gregorian.name().in_words()
        ),
        question: None,
    }
}

fn papers() -> Slide {
    Slide {
        figure: Figure::Papers([Formula::Cd, Formula::Ny, Formula::Dw]),
        text: format!(
            "{} published three short papers. Each gives a formula for the weekday in either calendar: one \
             sum, with no test for leap years. We will build two of them ourselves, starting with Christmas.",
            words::AUTHOR
        ),
        question: None,
    }
}

/// From the first after the reform to the next one to come.
fn century_years() -> impl Iterator<Item = Year> {
    let [reform, recent] = [Date::FIRST_GREGORIAN.year(), RECENT_YEAR].map(|year| year.get() / 100);
    (reform + 1..=recent + 1).map(|century| Year::nearest(100 * century))
}

fn in_calendar(date: Date, calendar: Calendar) -> Date {
    date.convert(calendar).expect("historical times are far from the ends of the range")
}

fn on_its_own(date: Date) -> (Reckoning, LocalDate) {
    (Reckoning::Pure(date.calendar()), date.into())
}
