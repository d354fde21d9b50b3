//! When a place left the Julian calendar.

use std::sync::LazyLock;

use crate::engine::{Calendar, Date, DayName, Month, Year, YearMonth, tsv};

const TABLE: &str = include_str!("../../../assets/reforms.tsv");

/// England's year began on 25 March from this one. Before it, the year began on various days.
pub(crate) const FIRST_DUAL_YEAR: Year = Year::nearest(1155);

static PLACES: LazyLock<Vec<Place>> = LazyLock::new(|| tsv::rows(TABLE).map(Place::from_row).collect());

/// Something a place did besides changing calendars once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LocalPractice {
    SwedishCalendar,
    DualYears,
    DualYearsTo1600,
    Orthodox,
}

/// The parts of a country that changed calendars before the row that stands for it, or those that changed after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Parts {
    /// The first Gregorian date of earlier parts, or the last Julian one of later parts.
    bound: DayName,
    /// Such as `in Transylvania from 1590`.
    words: &'static str,
}

/// A row of the table. One that is [`Place::called`] by a wider name also knows the country's other parts.
#[derive(Clone, Debug, Eq)]
pub(crate) struct Place {
    pub code: &'static str,
    pub name: &'static str,
    pub source: &'static str,
    pub note: &'static str,
    new_christmas: Option<Year>,
    aliases: &'static str,
    wider_names: &'static str,
    first_gregorian: Date,
    practice: Option<LocalPractice>,
    earlier_parts: Option<Parts>,
    later_parts: Option<Parts>,
    /// The lands that an address may put in this country, though its reform did not cover them, and their names.
    apart: Option<Parts>,
    apart_names: &'static str,
    /// The same row with those parts, for its wider names.
    country: Option<Box<Self>>,
}

/// Codes are unique, so the other fields need no comparing. That would slow every line of a list.
impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        (self.code, self.is_divided()) == (other.code, other.is_divided())
    }
}

impl Place {
    fn from_row(row: [&'static str; 17]) -> Self {
        let [code, name, _last_julian, first_gregorian, practice, source, note, rest @ ..] = row;
        let [aliases, new_christmas, wider_names, earliest, earlier_parts, latest, later_parts, rest @ ..] =
            rest;
        let [apart_names, apart_until, apart_words] = rest;
        let parts = |bound: &str, words: &'static str| {
            (!bound.is_empty()).then(|| Parts { bound: tsv::gregorian(bound).name(), words })
        };
        let place = Self {
            code,
            name,
            source,
            note,
            new_christmas: (!new_christmas.is_empty()).then(|| tsv::year(new_christmas)),
            aliases,
            wider_names,
            first_gregorian: tsv::gregorian(first_gregorian),
            practice: match practice {
                "swedish" => Some(LocalPractice::SwedishCalendar),
                "dual-years" => Some(LocalPractice::DualYears),
                "dual-years-to-1600" => Some(LocalPractice::DualYearsTo1600),
                "orthodox" => Some(LocalPractice::Orthodox),
                _ => None,
            },
            earlier_parts: None,
            later_parts: None,
            apart: parts(apart_until, apart_words),
            apart_names,
            country: None,
        };
        let country = Self {
            earlier_parts: parts(earliest, earlier_parts),
            later_parts: parts(latest, later_parts),
            ..place.clone()
        };
        Self { country: country.is_divided().then(|| country.into()), ..place }
    }

    pub(crate) fn all() -> &'static [Self] {
        &PLACES
    }

    /// The places whose reform skipped days of this month.
    pub(crate) fn with_gap_in(month: YearMonth) -> impl Iterator<Item = &'static Self> {
        Self::all().iter().filter(move |place| place.reform().has_gap_in(month))
    }

    /// The same for a year.
    pub(crate) fn with_gap_in_year(year: Year) -> impl Iterator<Item = &'static Self> {
        Self::all().iter().filter(move |place| {
            let (first, last) = place.reform().skipped();
            year == first.year || year == last.year
        })
    }

    /// What the place may be called: its code, its name, each part of that, its aliases and its wider names.
    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        let others = listed(self.name).chain(listed(self.aliases)).chain(listed(self.wider_names));
        [self.code, self.name].into_iter().chain(others)
    }

    /// The place as one of its [`Self::names`] means it. `Germany` also covers the Catholic states.
    pub(crate) fn called(&self, name: &str) -> &Self {
        self.country
            .as_deref()
            .filter(|_| listed(self.wider_names).any(|wider| wider == name))
            .unwrap_or(self)
    }

    pub(crate) const fn is_divided(&self) -> bool {
        self.earlier_parts.is_some() || self.later_parts.is_some()
    }

    /// The other calendar, and where it was used, if some part had it on any date from `first` to `last`.
    pub(crate) fn other_calendar(&self, first: DayName, last: DayName) -> Option<(Calendar, &'static str)> {
        let change = self.first_gregorian.name();
        match (self.earlier_parts, self.later_parts) {
            (_, Some(later)) if change <= last && first <= later.bound => {
                Some((Calendar::Julian, later.words))
            }
            (Some(earlier), _) if earlier.bound <= last && first < change => {
                Some((Calendar::Gregorian, earlier.words))
            }
            _ => None,
        }
    }

    /// Why this reform may not hold from `first` to `last`, if `word` of an address names a land that it left out.
    pub(crate) fn why_apart(&self, word: &str, first: DayName, last: DayName) -> Option<&'static str> {
        let is_named = listed(self.apart_names).any(|name| name.eq_ignore_ascii_case(word));
        Some(
            self.apart
                .filter(|lands| is_named && first <= lands.bound && !last.is_before_any_reform())?
                .words,
        )
    }

    pub(crate) fn reform(&'static self) -> Reform {
        Reform { first_gregorian: self.first_gregorian, place: Some(self) }
    }
}

/// A change from the Julian calendar to the Gregorian.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reform {
    first_gregorian: Date,
    place: Option<&'static Place>,
}

impl Reform {
    /// That of 1582 itself, in no particular place.
    pub(crate) const FIRST: Self = Self { first_gregorian: Date::FIRST_GREGORIAN, place: None };
    pub(crate) const LATEST: Date = Date::known(Calendar::Gregorian, 2099, 12, 31);

    pub(crate) fn by_code(code: &str) -> Option<Self> {
        Place::all().iter().find(|place| place.code.eq_ignore_ascii_case(code)).map(Place::reform)
    }

    /// A reform of no known place. Within the dates allowed it skips 10 to 13 days, so every
    /// month keeps some.
    pub(crate) fn starting(day: Date) -> Option<Self> {
        let first_gregorian = day.convert(Calendar::Gregorian).ok()?;
        let allowed = Date::FIRST_GREGORIAN.jdn()..=Self::LATEST.jdn();
        allowed.contains(&day.jdn()).then_some(Self { first_gregorian, place: None })
    }

    pub(crate) fn place(self) -> Option<&'static Place> {
        self.place
    }

    pub(crate) fn place_name(self) -> &'static str {
        self.place.map_or("the chosen place", |place| place.name)
    }

    /// `2 September was followed by 14 September 1752`.
    pub(crate) fn in_words(self) -> String {
        let (last, first) = (self.last_julian().name(), self.first_gregorian.name());
        let last =
            if last.year == first.year { format!("{} {}", last.day, last.month) } else { last.in_words() };
        format!("{last} was followed by {}", first.in_words())
    }

    pub(crate) fn first_gregorian(self) -> Date {
        self.first_gregorian
    }

    pub(crate) fn last_julian(self) -> Date {
        julian(self.first_gregorian.jdn() - 1)
    }

    /// The first and last of the Julian dates that the change left out.
    pub(crate) fn skipped(self) -> (DayName, DayName) {
        let first = self.first_gregorian.jdn();
        (julian(first).name(), julian(first + self.days_skipped() - 1).name())
    }

    pub(crate) fn has_gap_in(self, month: YearMonth) -> bool {
        let (first, last) = self.skipped();
        month == first.year_month() || month == last.year_month()
    }

    pub(crate) fn days_skipped(self) -> i64 {
        crate::engine::days_apart(self.first_gregorian.name())
    }

    /// The calendar in force when a day had this name. A skipped name counts as Gregorian.
    pub(crate) fn calendar_on(self, name: DayName) -> Calendar {
        if name <= self.last_julian().name() { Calendar::Julian } else { Calendar::Gregorian }
    }

    /// Whether the last Julian day or the first Gregorian one is in `year`.
    pub(crate) fn touches(self, year: Year) -> bool {
        year == self.last_julian().year() || year == self.first_gregorian.year()
    }

    /// Whether the place still counted this day in the year before.
    pub(crate) fn has_dual_year(self, name: DayName) -> bool {
        let end = match self.place.and_then(|place| place.practice) {
            Some(LocalPractice::DualYears) => self.first_gregorian.year().get(),
            Some(LocalPractice::DualYearsTo1600) => 1600,
            _ => return false,
        };
        name.is_before_lady_day() && (FIRST_DUAL_YEAR.get()..end).contains(&name.year.get())
    }

    /// Whether a date that the place wrote with this name may belong to the year after.
    pub(crate) fn year_may_be_short(self, name: DayName) -> bool {
        name.year >= FIRST_DUAL_YEAR
            && name.year.plus(1).is_some_and(|year| self.has_dual_year(DayName { year, ..name }))
    }

    /// The change that the place's Orthodox church made for its fixed feasts, if it has made one. Any day between
    /// Epiphany and Christmas Eve would serve as its date.
    pub(super) fn of_orthodox_church(self) -> Option<Self> {
        let name = DayName::new(self.place?.new_christmas?, Month::December, 1);
        Self::starting(Date::nearest(Calendar::Gregorian, name))
    }

    pub(crate) fn is_orthodox(self) -> bool {
        self.follows(LocalPractice::Orthodox)
    }

    pub(super) fn follows(self, practice: LocalPractice) -> bool {
        self.place.is_some_and(|place| place.practice == Some(practice))
    }
}

fn listed(names: &'static str) -> impl Iterator<Item = &'static str> {
    names.split([',', '(', ')']).map(str::trim).filter(|name| !name.is_empty())
}

fn julian(jdn: i64) -> Date {
    Date::from_jdn(Calendar::Julian, jdn).expect("reforms are far from the ends of the range")
}
