//! What the first release printed and read, which every later one must too.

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
        feria.args(&arguments);
        let run = finish(feria, case["stdin"].as_str().unwrap().as_bytes());
        let released = case["stdout"].as_str().unwrap();
        assert_eq!(case["exit"], run.status, "{arguments:?}");
        if arguments.contains(&"json") {
            assert!(keeps(&documents(released), &documents(&run.out)), "{arguments:?}\n{}", run.out);
            assert_eq!(run.out.lines().count(), released.lines().count(), "{arguments:?}");
        } else {
            assert_eq!(run.out, released, "{arguments:?}");
        }
    }
}

#[test]
fn spellings_are_read_as_they_were_alone_and_in_a_list() {
    let cases: Vec<_> = rows(include_str!("../data/released-spellings.tsv")).collect();
    let list: String = cases.iter().map(|case| format!("{}\n", case[0])).collect();
    let listed = feed("convert --to gregorian", list.as_bytes());
    assert_eq!(listed.out.lines().count(), cases.len());
    for (case, in_list) in cases.iter().zip(listed.out.lines()) {
        let mut feria = command(FERIA);
        feria.args(["convert", "--to", "gregorian", case[0]]);
        let alone = finish(feria, b"");
        assert_eq!([alone.out.trim_end(), in_list], [case[1]; 2], "{}: {}", case[0], alone.err);
    }
}
