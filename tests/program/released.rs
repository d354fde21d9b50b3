//! What each release printed and read, which every later one must too.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::{FERIA, command, feed, finish, rows};

/// JSON may gain fields, and its sentences may be reworded.
fn keeps(released: &Value, now: &Value) -> bool {
    match (released, now) {
        (Value::Object(released), Value::Object(now)) => released.iter().all(|(field, value)| {
            now.get(field).is_some_and(|now| match field.as_str() {
                "meaning" | "note" | "error" => now.as_str().is_some_and(|sentence| !sentence.is_empty()),
                _ => keeps(value, now),
            })
        }),
        (Value::Array(released), Value::Array(now)) => {
            released.len() == now.len() && released.iter().zip(now).all(|(old, new)| keeps(old, new))
        }
        _ => released == now,
    }
}

fn documents(text: &str) -> Value {
    serde_json::Deserializer::from_str(text).into_iter::<Value>().map(Result::unwrap).collect()
}

#[test]
fn commands_print_what_they_did() {
    for line in include_str!("../data/released-commands.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let arguments: Vec<_> = case["args"].as_array().unwrap().iter().flat_map(Value::as_str).collect();
        let mut feria = command(FERIA);
        feria.env("FERIA_CALENDAR", "gregorian").args(&arguments);
        let run = finish(feria, case["stdin"].as_str().unwrap().as_bytes());
        let released = case["stdout"].as_str().unwrap();
        assert_eq!(case["exit"], run.status, "{arguments:?}");
        if arguments.contains(&"json") {
            assert!(keeps(&documents(released), &documents(&run.out)), "{arguments:?}\n{}", run.out);
            assert_eq!(run.out.lines().count(), released.lines().count(), "{arguments:?}");
        } else if arguments.contains(&"worksheet") {
            // A seed keeps its questions, and the other sentences may be reworded.
            let questions = |sheet: &str| {
                sheet.lines().filter(|line| line.ends_with('_')).map(String::from).collect::<Vec<_>>()
            };
            assert!(!questions(released).is_empty());
            assert_eq!(questions(&run.out), questions(released), "{arguments:?}");
        } else {
            assert_eq!(run.out, released, "{arguments:?}");
        }
    }
}

/// Each case is a text and its Gregorian date.
fn assert_read_alone_and_in_a_list(options: &str, cases: &[(&str, &str)]) {
    let list: String = cases.iter().map(|(text, _)| format!("{text}\n")).collect();
    let listed = feed(&format!("FERIA_CALENDAR=gregorian convert --to gregorian {options}"), list.as_bytes());
    assert_eq!(listed.out.lines().count(), cases.len());
    for (&(text, expected), in_list) in cases.iter().zip(listed.out.lines()) {
        let mut feria = command(FERIA);
        feria
            .env("FERIA_CALENDAR", "gregorian")
            .args(["convert", "--to", "gregorian", text])
            .args(options.split_whitespace());
        let alone = finish(feria, b"");
        assert_eq!([alone.out.trim_end(), in_list], [expected; 2], "{text}: {}", alone.err);
    }
}

#[test]
fn spellings_are_read_as_they_were() {
    let table = include_str!("../data/released-spellings.tsv");
    let cases: Vec<_> = rows(table).map(|row| (row[0], row[1])).collect();
    assert_read_alone_and_in_a_list("", &cases);
}

#[test]
fn the_formats_of_programs_and_locales_are_read_as_they_were() {
    let mut by_options = BTreeMap::<_, Vec<_>>::new();
    for row in rows(include_str!("../data/released-formats.tsv")) {
        by_options.entry(row[1]).or_default().push((row[0], row[2]));
    }
    for (options, cases) in by_options {
        assert_read_alone_and_in_a_list(options, &cases);
    }
}
