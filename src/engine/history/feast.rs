//! The feasts in `assets/feasts.tsv`, and the days on which they were kept.
//!
//! With a place, a feast is the one that its main church kept, and with none the Western one. A church that is named,
//! or that alone has the feast, keeps it in its own way wherever it is not the main one. A civil day follows no church.

use std::fmt;
use std::sync::LazyLock;

use arrayvec::ArrayVec;

use crate::engine::{
    Calendar, Choice, DayName, Direction, Easter, LocalDate, Month, Reckoning, TooEarly, Weekday, Year, tsv,
};

const TABLE: &str = include_str!("../../../assets/feasts.tsv");

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| tsv::rows(TABLE).map(Row::new).collect());

/// Whose list of feasts is kept. Which rule gives Easter is another matter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Church {
    Western,
    Orthodox,
}

impl Church {
    pub(crate) const BOTH: [Self; 2] = [Self::Western, Self::Orthodox];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Western => "Western",
            Self::Orthodox => "Orthodox",
        }
    }

    pub(crate) fn by_name(name: &str) -> Option<Self> {
        Self::BOTH.into_iter().find(|church| church.name().eq_ignore_ascii_case(name))
    }

    /// The church that goes by this rule for Easter today.
    pub(crate) const fn using(rule: Calendar) -> Self {
        match rule {
            Calendar::Gregorian => Self::Western,
            Calendar::Julian => Self::Orthodox,
        }
    }
}

/// A cell of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Day {
    FromEaster(i64),
    Fixed(Month, u8),
    SundayAfter(Month, u8),
    /// In the Julian calendar, whatever the place.
    Julian(Month, u8),
}

impl Day {
    fn new(cell: &str) -> Option<Self> {
        let (kind, day) = cell.rsplit_once(' ').unwrap_or(("", cell));
        let Some((month, day)) = day.split_once('/') else { return day.parse().ok().map(Self::FromEaster) };
        let (month, day) = (Month::new(month.parse().ok()?).ok()?, day.parse().ok()?);
        Some(match kind {
            "Sunday after" => Self::SundayAfter(month, day),
            "Julian" => Self::Julian(month, day),
            _ => Self::Fixed(month, day),
        })
    }
}

struct Row {
    names: &'static str,
    western: Option<Day>,
    orthodox: Option<Day>,
    civil: Option<Day>,
    counterpart: &'static str,
}

impl Row {
    fn new([names, western, orthodox, civil, counterpart]: [&'static str; 5]) -> Self {
        let [western, orthodox, civil] = [western, orthodox, civil].map(Day::new);
        Self { names, western, orthodox, civil, counterpart }
    }

    const fn day_in(&self, church: Church) -> Option<Day> {
        match church {
            Church::Western => self.western,
            Church::Orthodox => self.orthodox,
        }
    }
}

/// A row of the table, and any church that was named for it, which has that feast.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Feast {
    row: u8,
    named: Option<Church>,
}

impl Feast {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..).zip(ROWS.iter()).map(|(row, _)| Self { row, named: None })
    }

    /// For the feasts that a command or a formula is about. `name` must be a row's first.
    pub(crate) fn called(name: &str) -> Self {
        Self::all().find(|feast| feast.name() == name).expect("the feast is in the table")
    }

    pub(crate) fn christmas() -> Self {
        static CHRISTMAS: LazyLock<Feast> = LazyLock::new(|| Feast::called("Christmas"));
        *CHRISTMAS
    }

    /// The same feast as `church` keeps it, if it has it.
    pub(crate) fn of(self, church: Church) -> Option<Self> {
        self.row().day_in(church).map(|_| Self { named: Some(church), ..self })
    }

    pub(crate) const fn named_church(self) -> Option<Church> {
        self.named
    }

    pub(crate) fn names(self) -> impl Iterator<Item = &'static str> {
        self.row().names.split(", ")
    }

    pub(crate) fn name(self) -> &'static str {
        self.names().next().unwrap_or_default()
    }

    /// What a church that lacks this feast has in its place.
    pub(crate) fn counterpart(self) -> Option<&'static str> {
        Some(self.row().counterpart).filter(|name| !name.is_empty())
    }

    /// Its month and day in the calendar that it is kept by, unless it moves.
    pub(crate) fn date(self) -> Option<(Month, u8)> {
        let Row { western, orthodox, civil, .. } = *self.row();
        match western.or(orthodox).or(civil)? {
            Day::Fixed(month, day) | Day::Julian(month, day) => Some((month, day)),
            Day::FromEaster(_) | Day::SundayAfter(..) => None,
        }
    }

    /// The day number of the feast of `year`, and any Easter that it moves with. A reform may have skipped it.
    pub(crate) fn of_year(
        self,
        year: Year,
        choice: Choice,
    ) -> Result<Option<(i64, Option<Easter>)>, TooEarly> {
        let (day, kept_in) = self.observance(year, choice);
        let fixed = |reckoning: Reckoning, month: Month, day: u8| {
            Some(reckoning.find(DayName::new(year, month, day)).ok()?.jdn())
        };
        let jdn = match day {
            Day::FromEaster(days) => {
                let easter = match self.named {
                    Some(Church::Western) => Easter::by_rule(Calendar::Gregorian, year)?,
                    _ => Easter::kept(kept_in, year)?,
                };
                return Ok(Some((easter.date.jdn() + days, Some(easter))));
            }
            Day::Fixed(month, day) => fixed(kept_in, month, day),
            Day::Julian(month, day) => fixed(Reckoning::Pure(Calendar::Julian), month, day),
            // If a reform skipped the next date, the first day after its gap stands in.
            Day::SundayAfter(month, day) => {
                let next = kept_in.nearest(DayName::new(year, month, day + 1));
                Some(Weekday::Sunday.next_from(next.jdn() - 1, Direction::Later))
            }
        };
        Ok(jdn.map(|jdn| (jdn, None)))
    }

    /// The days on which it falls in a year of `reckoning`: nearly always one, and at most two.
    pub(crate) fn days_in(self, reckoning: Reckoning, year: Year, choice: Choice) -> ArrayVec<LocalDate, 4> {
        if let (Day::Fixed(month, day), kept_in) = self.observance(year, choice)
            && kept_in == reckoning
        {
            return reckoning.find(DayName::new(year, month, day)).into_iter().collect();
        }
        // Otherwise it may go by either calendar, and this year overlaps up to two years of each.
        let ends = [reckoning.first_day_of_year(year), reckoning.last_day_of_year(year)];
        let dates =
            ends.into_iter().flat_map(|end| Calendar::BOTH.map(|calendar| end.date().convert(calendar)));
        let mut years: ArrayVec<Year, 4> = dates.flatten().map(|date| date.year()).collect();
        years.sort_unstable();
        let days = years.chunk_by(Year::eq).filter_map(|same| self.of_year(same[0], choice).ok()?);
        days.filter_map(|(jdn, _)| reckoning.day(jdn).ok()).filter(|day| day.name().year == year).collect()
    }

    /// Which cell of its row applies, and in whose calendar.
    fn observance(self, year: Year, choice: Choice) -> (Day, Reckoning) {
        let row = self.row();
        if let Some(day) = row.civil {
            return (day, choice.reckoning());
        }
        let kept_in = choice.place_for_feasts(year).map_or(choice.reckoning(), Reckoning::Local);
        let main = kept_in.church();
        let churches = self.named.into_iter().chain([main]).chain(Church::BOTH);
        let (church, day) = churches
            .filter_map(|church| Some((church, row.day_in(church)?)))
            .next()
            .expect("each row has a day");
        let is_at_home = church == main && (self.named.is_none() || kept_in.reform().is_some());
        let reckoning = match (church, day, choice.calendar) {
            (Church::Western, ..) if !is_at_home => Reckoning::Historical,
            (Church::Orthodox, ..) if !is_at_home => Reckoning::Pure(Calendar::Julian),
            // `Christmas 1900 O.S.` is 25 December anywhere, but `Christmas 1900 N.S. Russia` is 6 January.
            (Church::Western, Day::Fixed(..), Some(calendar))
            | (_, Day::Fixed(..), Some(calendar @ Calendar::Julian)) => Reckoning::Pure(calendar),
            (_, Day::Fixed(..), _) => kept_in.of_church(),
            _ => kept_in,
        };
        (day, reckoning)
    }

    fn row(self) -> &'static Row {
        &ROWS[usize::from(self.row)]
    }
}

/// `Michaelmas` or `Orthodox Easter`.
impl fmt::Display for Feast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.named {
            Some(church) => write!(f, "{} {}", church.name(), self.name()),
            None => f.write_str(self.name()),
        }
    }
}
