//! The mends that depend on where a text was typed: the command line has options, and the explorer has keys.

use super::ReadError;

impl ReadError {
    pub(crate) fn with_options(&self) -> String {
        let advice = match self {
            Self::PlaceInDate(place) => &format!(", and give --reform {}", place.code),
            Self::PlaceNotLast(place) => &format!(", or give --reform {}", place.code),
            Self::UnknownPlace(_) => "; `feria reforms` lists the places",
            Self::TownInList(_) => ", and give --reform a code from `feria reforms`",
            Self::AmbiguousYear(_) => ", or give --century-from YEAR",
            Self::YearFirstOrLast | Self::AmbiguousOrder(..) => ", or give --order dmy or --order mdy",
            Self::BadPattern | Self::NotInPattern(_) => {
                "; a year to look in may follow, or give --from and --to"
            }
            Self::AgainstOrder { .. } => ", or change --order",
            _ => "",
        };
        format!("{self}{advice}")
    }

    pub(crate) fn with_keys(&self) -> String {
        let advice = match self {
            Self::PlaceInDate(_) => ", or press Esc and then r to follow it",
            Self::UnknownPlace(_) => "; for a list of the places, press Esc and then r",
            _ => "",
        };
        format!("{self}{advice}")
    }
}
