//! The weekday of any date in the Gregorian and Julian calendars, with the working.
//!
//! Every answer comes from Dave Ryan T. Cariño's three condition-free formulas, in exact integer
//! arithmetic, for years −999,999,999,999 to 999,999,999,999.
//!
//! ```
//! use feria::{Calendar, Date, Formula, Weekday};
//!
//! let date = Date::new(Calendar::Gregorian, 1582, 10, 15)?;
//! assert_eq!(date.weekday(), Weekday::Friday);
//! assert_eq!(date.convert(Calendar::Julian)?.day(), 5);
//!
//! let working = Formula::Dw.work(date);
//! for term in working.terms() {
//!     println!("{} = {}: {}", term.symbols(), term.value(), term.meaning());
//! }
//! assert_eq!(working.sum(), 2008);
//! # Ok::<(), feria::DateError>(())
//! ```
//!
//! A [`Date`] converts to and from chrono's `NaiveDate`:
//!
//! ```
//! use chrono::NaiveDate;
//! use feria::{Calendar, Date};
//!
//! let revolution = NaiveDate::try_from(Date::new(Calendar::Julian, 1917, 10, 25)?)?;
//! assert_eq!(revolution.to_string(), "1917-11-07");
//! assert_eq!(Date::from(revolution).calendar(), Calendar::Gregorian);
//! # Ok::<(), feria::DateError>(())
//! ```

mod classroom;
mod cli;
mod clock;
mod doubts;
mod engine;
mod notation;
mod parse;
#[cfg(test)]
mod test_support;
mod text;
mod tui;

/// The program's entry point, public only so that `main` can reach it. It is no part of the library.
#[doc(hidden)]
pub use cli::run;
pub use engine::{Calendar, Date, DateError, Formula, Month, Weekday, WorkedTerm, Working, Year};
