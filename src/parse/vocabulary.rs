//! The words that a date may hold. Those that differ by language are in `assets/words.tsv`.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::{ReadError, quote};
use crate::engine::{Calendar, Church, Month, Weekday, tsv};
use crate::text::closest;

const TABLE: &str = include_str!("../../assets/words.tsv");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Era {
    Before,
    Common,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Year,
    Month,
    Day,
}

/// A word that leads on to something else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Link {
    On,
    Of,
    The,
    At,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Word {
    Month(Month),
    RomanMonth(Month),
    Weekday(Weekday),
    Era(Era),
    Calendar(Calendar),
    Swedish,
    Old,
    New,
    DaysFromToday(i8),
    JulianDayNumber,
    JulianDate,
    ModifiedJulianDate,
    Christmas,
    Easter,
    Church(Church),
    Link(Link),
    /// `year` or `day`, which may stand on either side of its number.
    Label(Part),
    /// A label that follows its number, like `年`.
    Suffix(Part),
    Ordinal,
    /// ISO 8601's `T` and `W`.
    Time,
    Week,
    /// `Date:`, as in mail and `git log`.
    Heading,
    /// The text means something that is not one known day.
    Approximate,
    NumberedMonth,
    Unit,
    TwoMeanings,
}

#[rustfmt::skip]
const FIXED: &[(&str, Word)] = &[
    ("bc bce", Word::Era(Era::Before)), ("ad ce", Word::Era(Era::Common)),
    ("os julian", Word::Calendar(Calendar::Julian)), ("ns gregorian", Word::Calendar(Calendar::Gregorian)),
    ("swedish", Word::Swedish), ("old", Word::Old), ("new", Word::New),
    ("yesterday", Word::DaysFromToday(-1)), ("today now", Word::DaysFromToday(0)), ("tomorrow", Word::DaysFromToday(1)),
    ("jdn", Word::JulianDayNumber), ("jd", Word::JulianDate), ("mjd", Word::ModifiedJulianDate),
    ("christmas xmas", Word::Christmas), ("easter", Word::Easter),
    ("western", Word::Church(Church::Western)), ("orthodox", Word::Church(Church::Orthodox)),
    ("the in", Word::Link(Link::The)), ("year", Word::Label(Part::Year)), ("day", Word::Label(Part::Day)),
    ("年", Word::Suffix(Part::Year)), ("月", Word::Suffix(Part::Month)), ("日 号", Word::Suffix(Part::Day)),
    ("t", Word::Time), ("w", Word::Week), ("date", Word::Heading), ("month mth", Word::NumberedMonth),
    ("days week weeks months years", Word::Unit),
    ("abt about aft after approx around bef before bet between by c ca cal circa est from int or to until",
        Word::Approximate),
];
const ROMAN_MONTHS: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/// A word without its case or accents, packed a letter to a byte so that it compares quickly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Spelling(u128);

impl Spelling {
    #[inline(always)]
    fn of(word: &str) -> Self {
        const FOREIGN: u8 = 0xff;
        let code = |letter: char| match letter.to_lowercase().next().unwrap_or(letter) {
            'à'..='å' => b'a',
            'ç' => b'c',
            'è'..='ë' => b'e',
            'ì'..='ï' => b'i',
            'ò'..='ö' => b'o',
            'ù'..='ü' => b'u',
            'й' => 0x80 + ('и' as u32 - 'а' as u32) as u8,
            letter @ 'а'..='я' => 0x80 + (letter as u32 - 'а' as u32) as u8,
            letter => "º年月日号"
                .chars()
                .position(|sign| sign == letter)
                .map_or(FOREIGN, |place| 0xf0 + place as u8),
        };
        // A word too long to pack keeps its last sixteen letters, which is more than any known word has.
        let pack = |packed: u128, letter: char| {
            packed << 8
                | u128::from(if letter.is_ascii() { letter.to_ascii_lowercase() as u8 } else { code(letter) })
        };
        Self(if word.is_ascii() {
            word.bytes().fold(0, |packed, letter| packed << 8 | u128::from(letter | 0x20))
        } else {
            word.chars().fold(0, pack)
        })
    }
}

static WORDS: LazyLock<HashMap<Spelling, Word>> = LazyLock::new(|| {
    // The lowest rank of a spelling decides it: English, then whole words, then shortened ones.
    let mut ranked: Vec<(Spelling, u8, Word)> = Vec::new();
    for &(words, meaning) in FIXED {
        ranked.extend(words.split(' ').map(|word| (Spelling::of(word), 0, meaning)));
    }
    ranked.extend(
        ROMAN_MONTHS
            .iter()
            .zip(Month::ALL)
            .map(|(word, month)| (Spelling::of(word), 0, Word::RomanMonth(month))),
    );
    for [name, languages @ ..] in tsv::rows::<10>(TABLE) {
        let meaning = meaning(name);
        for (language, word) in (0..).zip(languages).flat_map(|(language, words): (u8, &str)| {
            words.split_whitespace().map(move |word| (language, word))
        }) {
            let (rank, Spelling(whole)) = (2 * language.min(1), Spelling::of(word));
            ranked.push((Spelling(whole), rank, meaning));
            if matches!(meaning, Word::Month(_) | Word::Weekday(_)) {
                let cuts = 1..word.chars().count().saturating_sub(2);
                ranked.extend(cuts.map(|cut| (Spelling(whole >> (8 * cut)), rank + 1, meaning)));
            }
        }
    }
    ranked.sort_by_key(|&(spelling, rank, _)| (spelling, rank));
    let decide = |rivals: &[(Spelling, u8, Word)]| {
        let (spelling, best, meaning) = rivals[0];
        let is_contested = rivals.iter().any(|&(_, rank, other)| rank == best && other != meaning);
        (spelling, if is_contested { Word::TwoMeanings } else { meaning })
    };
    ranked.chunk_by(|(one, ..), (other, ..)| one == other).map(decide).collect()
});

fn meaning(name: &str) -> Word {
    match name {
        "on" => Word::Link(Link::On),
        "of" => Word::Link(Link::Of),
        "at" => Word::Link(Link::At),
        "ordinal" => Word::Ordinal,
        "year" => Word::Suffix(Part::Year),
        _ => {
            let month = Month::ALL.into_iter().find(|month| month.name() == name).map(Word::Month);
            month.or_else(|| weekday(name).map(Word::Weekday)).expect("the built-in table has known meanings")
        }
    }
}

#[inline(always)]
pub(super) fn look_up(word: &str) -> Option<Word> {
    WORDS.get(&Spelling::of(word)).copied()
}

pub(super) fn unknown(word: &str) -> ReadError {
    let names = Month::ALL.map(Month::name).into_iter().chain(Weekday::ALL.map(Weekday::name));
    let others = ["Gregorian", "Julian", "today", "tomorrow", "yesterday", "Christmas", "Easter"];
    ReadError::UnknownWord { word: quote(word), closest: closest(word, names.chain(others)) }
}

/// A weekday's English name, or at least its first two letters.
pub(crate) fn weekday(word: &str) -> Option<Weekday> {
    let word = if word.eq_ignore_ascii_case("weds") { "wed" } else { word };
    let begins = |name: &str| name.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
    Weekday::ALL.into_iter().find(|weekday| word.len() >= 2 && begins(weekday.name()))
}
