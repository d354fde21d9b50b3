//! Lists of dates, from files as people save them.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::{FERIA, command, feed, finish};

const CLEAN: &str = "1582-10-15\n\nOctober 16, 1582\n17\u{a0}Oct\u{a0}1582\n1582–10–18\n";
const WEEKDAYS: &str = "Friday\n\nSaturday\nSunday\nMonday\n";

#[test]
fn every_way_of_saving_a_file_gives_the_same_answers() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let each_line = |before: &str, after: &str| {
        CLEAN.lines().map(|line| format!("{before}{line}{after}")).collect::<String>()
    };
    let marked = format!("\u{feff}{}", each_line("\"", "\"\r\n"));
    let files = [
        CLEAN.into(),
        CLEAN.trim_end().into(),
        each_line("", "\r").into(),
        each_line(" \u{a0}", "\t \n").into(),
        each_line("", ";;\n").into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        b"1582-10-15\n\nOctober 16, 1582\n17\xa0Oct\xa01582\n1582\x9610\x9618\n".to_vec(),
    ];
    for file in files {
        let run = feed("weekday", &file);
        assert_eq!((run.status, run.out.as_str(), run.err.as_str()), (0, WEEKDAYS, ""), "{file:?}");
    }
}

#[test]
fn a_file_is_read_like_standard_input() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("-1.txt"), CLEAN).unwrap();
    let read = |name| {
        let mut feria = command(FERIA);
        feria.current_dir(&folder).arg("weekday").arg(format!("--file={name}"));
        finish(feria, b"")
    };
    assert_eq!(read("-1.txt").out, WEEKDAYS);
    for unreadable in ["missing.txt", "."] {
        let run = read(unreadable);
        assert!(run.status == 1 && run.err.contains(&format!("cannot read {unreadable}")), "{}", run.err);
    }
}

#[test]
fn bad_lines_are_reported_and_keep_their_place() {
    let input = format!("Birthdays 1\n1582-10-15\n\n1582-10-15,Rome\n{}\n1582-10-16", "9".repeat(3_000_000));
    let text = feed("convert", input.as_bytes());
    assert_eq!((text.status, text.out.as_str()), (1, "\n1582-10-05\n\n\n\n1582-10-06\n"));
    for report in [
        "line 1: unknown",
        "line 4: this is a table of several columns: choose one with --column",
        "line 5: the line is over 1024",
        "3 of 6",
    ] {
        assert!(text.err.contains(report) && text.err.len() < 500, "{}", text.err);
    }
    let csv = feed("weekday --format csv", input.as_bytes());
    assert_eq!(csv.out, ",,\n1582-10-15,gregorian,Friday\n,,\n,,\n,,\n1582-10-16,gregorian,Saturday\n");

    let json = feed("weekday --format json", input.as_bytes());
    let records: Vec<Value> = json.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let errors: Vec<_> = records.iter().map(|record| record["error"].is_string()).collect();
    assert_eq!(errors, [true, false, true, true, true, false]);
    assert_eq!(
        records[5],
        json!({"date": "1582-10-16", "calendar": "gregorian", "weekday": "Saturday", "line": 6})
    );
}

#[test]
fn a_line_after_a_row_of_a_table_keeps_its_own_cause() {
    let run = feed("weekday --format json", b"May 29, 1606,London\nMayy 30, 1606\nMay 31, 1606,York\n");
    let causes: Vec<_> =
        run.out.lines().map(|line| (line.contains("table"), line.contains("Mayy"))).collect();
    assert_eq!(causes, [(true, false), (false, true), (true, false)]);
    assert!(
        run.err.contains("line 2: unknown month") && run.err.matches("table").count() == 1,
        "{}",
        run.err
    );
}

#[test]
fn options_apply_to_every_line_and_the_early_note_comes_once() {
    assert_eq!(feed("convert --reform GB --to jdn", b"1752-09-02\n1752-09-14\n").out, "2361221\n2361222\n");
    assert_eq!(feed("weekday", b"1066-10-14\n1066-10-15\n").err.lines().count(), 1);
}

#[test]
fn each_answer_comes_before_the_next_line_is_sent() {
    let mut child =
        command(FERIA).arg("weekday").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (date, weekday) in [("1582-10-15", "Friday"), ("28 Feb 1900", "Wednesday")] {
        writeln!(input, "{date}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), weekday);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_heading_is_no_failure_but_only_at_the_top() {
    let headed = feed("weekday", b"Family\n\nBorn\n1582-10-15\n");
    assert_eq!((headed.status, headed.out.as_str()), (0, "\n\n\nFriday\n"));
    assert!(headed.err.contains("note: line 3: \"Born\" was taken as a heading"), "{}", headed.err);
    for list in
        ["JDN\nJDN 0\n", "Trinity\n1582-10-15\n", "Holy Trinity\n1582-10-15\n", "Lady Day\n1582-10-15\n"]
    {
        assert_eq!(feed("weekday", list.as_bytes()).status, 0, "{list}");
    }
    assert_eq!(feed("weekday --column 1", b"Holy Trinity 1850\nDate\n1850-05-03\n").status, 0);
    for list in ["1582-10-15\nunknown\n", "Born\nunknown\n", "march\n"] {
        assert_eq!(feed("weekday", list.as_bytes()).status, 1, "{list}");
    }
}

#[test]
fn na_is_a_blank_line() {
    for command in ["weekday", "convert --format json", "weekday --format csv"] {
        let list = |gap| feed(command, format!("{gap}\nborn\n1582-10-15\n{gap}\n").as_bytes());
        let blank = list("");
        assert!(blank.out.contains("Friday"));
        for gap in ["NA", " NA\r", "\"NA\""] {
            let run = list(gap);
            assert_eq!((run.status, &run.out, &run.err), (0, &blank.out, &blank.err), "{gap}");
        }
    }
    assert_eq!(feed("weekday", b"1582-10-15\nNAN\n").status, 1);
}

#[test]
fn a_file_that_is_not_read_as_text_is_named() {
    let unmarked = |bytes: fn(u16) -> [u8; 2]| CLEAN.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for (file, what) in [
        (unmarked(u16::to_le_bytes), "UTF-16 with no byte-order mark"),
        (unmarked(u16::to_be_bytes), "UTF-16 with no byte-order mark"),
        (b"\xff\xfe\0\x001\0\0\0".to_vec(), "UTF-32"),
        (b"PK\x03\x04\x14\0".to_vec(), "a workbook"),
    ] {
        let run = feed("weekday", &file);
        assert!(run.status == 1 && run.out.is_empty() && run.err.contains(what), "{}", run.err);
    }
}

#[test]
#[cfg(unix)]
fn a_line_with_no_end_is_refused() {
    for options in ["", "--column 2"] {
        let run = feed(&format!("weekday --file /dev/zero {options}"), b"");
        assert!(run.status == 1 && run.err.contains("the rest was not read"), "{}", run.err);
    }
}

#[test]
fn each_kind_of_note_comes_once_for_a_list() {
    let run = feed("weekday --reform GB", b"1648-06-01\n30 January 1648\n1650-02-01\n");
    assert_eq!((run.status, run.out.as_str(), run.err.lines().count()), (0, "Thursday\nSunday\nFriday\n", 1));
    assert!(run.err.contains("line 2: ") && run.err.contains("1648/49"));
    let run = feed(
        "weekday",
        ["foo bar", "baz qux", "foo bar"]
            .map(|words| format!("2024-02-29 12:00 ({words})\n"))
            .concat()
            .as_bytes(),
    );
    assert!(run.err.lines().count() == 1 && run.err.contains("line 1: \"(foo bar)\""), "{}", run.err);
    let doubts = "15 Jan 1421 N.S.\nGood Friday 2024\n25 Dec/7 Jan 1917\n".repeat(3);
    assert_eq!(feed("weekday --reform GR", doubts.as_bytes()).err.lines().count(), 2);
    let early = feed("weekday", "1605-11-05\n1066-10-14\n9 января 1905\n".repeat(2).as_bytes()).err;
    assert_eq!(["Britain", "ISO 8601", "Russia"].map(|word| early.matches(word).count()), [1; 3], "{early}");
}

#[test]
fn a_long_list_of_mixed_lines_keeps_its_order() {
    let spellings = ["%F", "%-d %b %Y", "%B %-d, %Y", "%F", "%a, %d %b %Y 09:30:00"];
    let days = chrono::NaiveDate::from_ymd_opt(1800, 1, 1).unwrap().iter_days().take(60_000);
    let (mut input, mut answers, mut bad_lines) = (String::new(), String::new(), Vec::new());
    for (line, day) in (1..).zip(days) {
        let bad_line = match line {
            25_000 => Some("9".repeat(2000)),
            _ if line % 997 == 0 => Some("31 April 1800".into()),
            _ => None,
        };
        if let Some(text) = bad_line {
            input += &text;
            answers += ",,";
            bad_lines.push(line);
        } else {
            input += &day.format(spellings[line % spellings.len()]).to_string();
            answers += &day.format("%F,gregorian,%A").to_string();
        }
        input.push('\n');
        answers.push('\n');
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &input).unwrap();
    let mut from_file = command(FERIA);
    from_file.args(["weekday", "--format", "csv", "--file"]).arg(file.path());
    for run in [finish(from_file, b""), feed("weekday --format csv", input.as_bytes())] {
        assert!(run.out == answers, "the answers differ from chrono's");
        let line_number = |report: &str| report.strip_prefix("error: line ")?.split_once(':')?.0.parse().ok();
        assert_eq!(run.err.lines().filter_map(line_number).collect::<Vec<usize>>(), bad_lines);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn only_a_long_list_starts_threads() {
    let threads_after = |lines: usize, mut child: std::process::Child| {
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        assert_eq!(answers.nth(lines - 1).unwrap().unwrap(), "Friday");
        let threads = std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count();
        drop(child.stdin.take());
        answers.for_each(drop);
        assert!(child.wait().unwrap().success());
        threads
    };
    let spawn =
        |input: Stdio| command(FERIA).arg("weekday").stdin(input).stdout(Stdio::piped()).spawn().unwrap();
    let short = spawn(Stdio::piped());
    short.stdin.as_ref().unwrap().write_all("15 Oct 1582\n".repeat(100).as_bytes()).unwrap();
    assert_eq!(threads_after(100, short), 1);

    // These answers overfill the pipe, so the program is still there to be looked at.
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "15 Oct 1582\n".repeat(200_000)).unwrap();
    let long = spawn(file.reopen().unwrap().into());
    let has_cores = std::thread::available_parallelism().unwrap().get() > 1;
    assert_eq!(threads_after(50_000, long) > 1, has_cores);
}

#[test]
fn what_people_copy_is_read() {
    crate::check_cases(include_str!("../data/copied.jsonl"));
}

#[test]
fn a_faulty_line_with_a_comma_and_a_space_gets_its_own_message_and_is_counted() {
    for line in ["Satturday, May 19, 1804", "London, Sept. 9, 1710.", "Ada, 10 Dec 1815"] {
        let alone = crate::run(&format!("weekday {line}")).err;
        let listed = feed("weekday", format!("Friday, May 18, 1804\n{line}\n{line}\n").as_bytes());
        let cause = alone.trim_start_matches("error: ");
        let expected =
            format!("error: line 2: {cause}error: line 3: {cause}error: 2 of 3 lines could not be read\n");
        assert_eq!((listed.status, listed.out.as_str(), listed.err), (1, "Friday\n\n\n", expected));
        let table = feed("weekday", format!("{line}\n").repeat(3).as_bytes()).err;
        assert_eq!((table.matches("--column").count(), table.lines().count()), (1, 4), "{table}");
    }
    let table = feed("weekday", b"Ada,10 Dec 1815\nBo, Jr.,1 May 1820\n").err;
    assert!(table.contains("--column") && table.lines().count() == 1, "{table}");
}
