//! The words that a date may hold. Those that differ by language are in `assets/words.tsv`, and the feasts in
//! `assets/feasts.tsv`.

mod english;
mod scanner;
mod word;

use std::sync::LazyLock;

use arrayvec::ArrayString;
use foldhash::HashMap;

use crate::engine::{Church, Feast, Month, Weekday, tsv};
use crate::text::{closest, fold, fold_letter};
pub(crate) use scanner::{Digits, Scanner, normalise};
pub(crate) use word::{Count, Era, Link, Mark, Unit, Word};

const TABLE: &str = include_str!("../../../assets/words.tsv");
/// The columns of the table: the meaning, the languages, and last the spellings that are never shortened.
pub(crate) const COLUMNS: usize = 12;
/// The fewest letters that a month or a weekday may be shortened to.
const SHORTEST: usize = 3;
/// No spelling has more bytes than this.
const LONGEST: usize = 64;

const ROMAN_MONTHS: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/// What one spelling can mean.
#[derive(Debug, Default)]
pub(crate) struct Meanings {
    /// The meaning that is tried first. A word such as `old` has none by itself.
    pub word: Option<Word>,
    /// A weekday is only a check, so a spelling may stand for several, and for something else besides.
    pub weekdays: Vec<Weekday>,
    /// Whether a longer spelling begins with this one, as `new year` does with `new`.
    continues: bool,
    /// Whether it is a feast's name that a town could have, like `Trinity`, or only begins one, like `Holy`.
    pub may_be_town: bool,
}

/// By folded spelling, with single spaces between words.
#[derive(Debug, Default)]
struct Vocabulary(HashMap<String, Meanings>);

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::load);

impl Vocabulary {
    fn load() -> Self {
        let mut vocabulary = Self::default();
        english::for_each(|spelling, word| vocabulary.entry(spelling).add(word));
        for (spelling, month) in ROMAN_MONTHS.into_iter().zip(Month::ALL) {
            vocabulary.entry(spelling).add(Word::RomanMonth(month));
        }
        for [name, languages @ .., as_written] in tsv::rows::<COLUMNS>(TABLE) {
            vocabulary.add_row(name, &languages, as_written);
        }
        Feast::all().for_each(|feast| vocabulary.add_feast(feast));
        vocabulary
    }

    fn add_feast(&mut self, feast: Feast) {
        for name in feast.names().map(|name| fold(name).replace('\'', " ")) {
            for church in Church::BOTH {
                let word = feast.of(church).map_or(Word::NotKept(feast, church), Word::Feast);
                self.entry(&format!("{} {name}", fold(church.name()))).add(word);
            }
            let first_word = name.split(' ').next().unwrap_or_default();
            self.0
                .entry(first_word.into())
                .or_insert_with(|| Meanings { may_be_town: true, ..Meanings::default() });
            let meanings = self.entry(&name);
            meanings.add(Word::Feast(feast));
            meanings.may_be_town = !name.ends_with("day") && !name.ends_with(" eve");
        }
    }

    fn add_row(&mut self, name: &str, languages: &[&str], as_written: &str) {
        let word = meaning(name);
        let weekday = Weekday::ALL.into_iter().find(|weekday| weekday.name() == name);
        let mut add = |spelling: &str| {
            let meanings = self.entry(spelling);
            meanings.add(word);
            if let Some(weekday) = weekday.filter(|day| !meanings.weekdays.contains(day)) {
                meanings.weekdays.push(weekday);
            }
        };
        for spelling in languages.iter().flat_map(|cell| spellings(cell)) {
            add(&spelling);
            if matches!(word, Word::Month(_) | Word::Weekday) {
                for (end, _) in spelling.char_indices().skip(SHORTEST) {
                    add(&spelling[..end]);
                }
            }
        }
        for spelling in spellings(as_written) {
            add(&spelling);
        }
    }

    fn entry(&mut self, spelling: &str) -> &mut Meanings {
        for (end, _) in spelling.match_indices(' ') {
            self.0.entry(spelling[..end].into()).or_default().continues = true;
        }
        self.0.entry(spelling.into()).or_default()
    }
}

impl Meanings {
    fn add(&mut self, word: Word) {
        self.word = match (self.word, word) {
            (None | Some(Word::Weekday), _) => Some(word),
            (Some(Word::Month(one)), Word::Month(other)) if one != other => Some(Word::TwoMonths),
            (earlier, _) => earlier,
        };
    }
}

/// Those in one cell of the table, as they are looked up.
fn spellings(cell: &str) -> impl Iterator<Item = String> {
    cell.split_whitespace().map(|spelling| fold(spelling).replace('-', " "))
}

/// The meaning of a row of the table.
fn meaning(name: &str) -> Word {
    match name {
        "Julian" => Word::Calendar(Mark::Julian),
        "Old Style" => Word::Calendar(Mark::OldStyle),
        "ancien style" => Word::Calendar(Mark::AncienStyle),
        "Gregorian" => Word::Calendar(Mark::Gregorian),
        "New Style" => Word::Calendar(Mark::NewStyle),
        "BC" => Word::Era(Era::Before),
        "AD" => Word::Era(Era::Common),
        "on" => Word::Link(Link::On),
        "of" => Word::Link(Link::Of),
        "at" => Word::Link(Link::At),
        "ordinal" => Word::Suffix(Unit::Ordinal),
        "year" => Word::Suffix(Unit::Year),
        "month" => Word::Suffix(Unit::Month),
        "day" => Word::Suffix(Unit::Day),
        _ => Month::ALL.into_iter().find(|month| month.name() == name).map_or(Word::Weekday, Word::Month),
    }
}

pub(crate) fn look_up(spelling: &str) -> Option<&'static Meanings> {
    let mut folded = ArrayString::<LONGEST>::new();
    for letter in spelling.chars() {
        folded.try_push(fold_letter(letter)).ok()?;
    }
    VOCABULARY.0.get(folded.as_str())
}

/// Reads the longest spelling that comes next, which may be several words.
pub(crate) fn read(text: &mut Scanner<'_>) -> Option<&'static Meanings> {
    text.attempt(|text| {
        let first_word = text.letters();
        Some(read_on(first_word, look_up(first_word)?, text))
    })
}

/// The same, when the first word has been read and looked up.
pub(crate) fn read_on(
    first_word: &str,
    mut found: &'static Meanings,
    text: &mut Scanner<'_>,
) -> &'static Meanings {
    if !found.continues {
        return found;
    }
    let (mut ahead, Ok(mut spelling)) = (*text, ArrayString::<LONGEST>::from(first_word)) else {
        return found;
    };
    loop {
        let joint = ahead.take_while(|joint| matches!(joint, ' ' | '\t' | '.' | '-' | '\''));
        if !ahead.is_at_letter() {
            return found;
        }
        let fits = spelling.try_push(' ').is_ok() && spelling.try_push_str(ahead.letters()).is_ok();
        let Some(longer) = look_up(&spelling).filter(|_| fits) else { return found };
        if longer.word.is_some() {
            found = longer;
            *text = ahead;
            // Initials keep their last dot, so that a full stop may still follow `B.C.`
            if joint.contains('.') {
                text.eat(".");
            }
        }
    }
}

/// Each word or known phrase of a text, with what it can mean if it is known.
pub(crate) fn all_in(text: &str) -> impl Iterator<Item = (&str, Option<&'static Meanings>)> {
    let mut text = Scanner::new(text);
    std::iter::from_fn(move || {
        let start = *text.skip_to_letter();
        let meanings = read(&mut text);
        if meanings.is_none() {
            text.letters();
        }
        start.is_at_letter().then(|| (text.since(start), meanings))
    })
}

/// Finds the first word that `is_wanted`, and gives the text before it, the word, and the text after it.
pub(crate) fn around_word(text: &str, is_wanted: fn(Word) -> bool) -> Option<[&str; 3]> {
    let mut after = text;
    all_in(text).find_map(|(word, meanings)| {
        (_, after) = after.split_once(word)?;
        let before = text.strip_suffix(after)?.strip_suffix(word)?;
        is_wanted(meanings?.word?).then_some([before, word, after])
    })
}

/// The known word that `word` may be a misspelling of.
pub(crate) fn nearest(word: &str) -> Option<&'static str> {
    let names = Month::ALL.map(Month::name).into_iter().chain(Weekday::ALL.map(Weekday::name));
    let others = ["Gregorian", "Julian", "today", "tomorrow", "yesterday", "Christmas", "Easter"];
    closest(word, names.chain(others))
}

/// The same, or else any feast. A heading or a town is often as close to a feast's name, so only hints use this.
pub(crate) fn nearest_or_feast(word: &str) -> Option<&'static str> {
    nearest(word).or_else(|| closest(word, Feast::all().map(Feast::name)))
}

/// A weekday's English name, or at least its first two letters.
pub(crate) fn weekday(word: &str) -> Option<Weekday> {
    let word = if word.eq_ignore_ascii_case("weds") { "wed" } else { word };
    let begins = |name: &str| name.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
    Weekday::ALL.into_iter().find(|weekday| word.len() >= 2 && begins(weekday.name()))
}
