//! One column of a spreadsheet.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::time::Duration;

use chrono::NaiveDate;
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;
use serde_json::Value;

use crate::{FERIA, Run, command, feed, finish};

const TABLE: &str = "Name,Born,Note\n\"Xavier, F\",\"October 15, 1582\",\"two\nlines\"\n\n\
                     Nobody,,\nPaul,1582-10-16,\"a \"\"b\"\"; c\"\n";
const WEEKDAYS: &str = "\nFriday\n\n\nSaturday\n";

fn from_file(column: &str, sheet: &[u8]) -> Run {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, sheet).unwrap();
    let mut feria = command(FERIA);
    feria.args(["weekday", "--column", column, "--file"]).arg(file.path());
    finish(feria, b"")
}

/// Through a pipe, with time for each piece to be read but no pause.
fn in_pieces(column: &str, sheet: &[u8], size: usize) -> Run {
    let mut feria = command(FERIA);
    feria.args(["weekday", "--column", column]);
    let mut child =
        feria.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let write = move || {
        for piece in sheet.chunks(size) {
            input.write_all(piece).unwrap();
            std::thread::sleep(Duration::from_micros(100));
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(write);
        child.wait_with_output().unwrap().into()
    })
}

#[test]
fn a_column_is_found_however_the_table_was_saved() {
    let with = |delimiter: &str| TABLE.replace(',', delimiter).replace(&format!("{delimiter} "), ", ");
    for (above, table) in [
        ("", TABLE.into()),
        ("", with(";")),
        ("", with("\t").replace('\n', "\r\n")),
        ("sep=|\n", with("|")),
        ("Births, 1582\n\n", with(";")),
        ("Report 2024,,\nBorn\n,,\n", TABLE.into()),
        ("\"A title\nof two lines\"\n", TABLE.replace('\n', "\r")),
    ] {
        let titles = "\n".repeat(above.lines().count() - above.matches("\nof").count());
        for column in ["born", "BORN", "2"] {
            let run = feed(&format!("weekday --column {column}"), format!("{above}{table}").as_bytes());
            assert_eq!((run.status, run.out), (0, titles.clone() + WEEKDAYS), "{column} of {above}{table}");
        }
    }
}

#[test]
fn a_table_needs_no_header_and_may_have_one_column() {
    for (column, table, expected) in [
        ("1", "1582-10-15,Friday\n1582-10-16,x\n", "Friday\nSaturday\n"),
        ("1", "Report 2024\nBorn;Name\nOctober 15, 1582;F\n", "\n\nFriday\n"),
        ("1", "October 15, 1582\n\"October 16, 1582\"\n", "Friday\nSaturday\n"),
        ("2", "id,Date2\n1,1582-10-15\n", "\nFriday\n"),
        ("born", "Born\nOctober 15, 1582\n", "\nFriday\n"),
    ] {
        let run = feed(&format!("weekday --column {column}"), table.as_bytes());
        assert_eq!((run.status, run.out.as_str()), (0, expected), "{table}: {}", run.err);
    }
}

#[test]
fn json_gives_the_line_that_each_row_begins_on() {
    let out = feed("convert --column born --format json", TABLE.as_bytes()).out;
    let lines: Vec<_> = out
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap()["line"].as_u64().unwrap())
        .collect();
    assert_eq!(lines, [1, 2, 4, 5, 6]);
}

#[test]
fn a_faulty_table_gets_the_cause_and_no_wrong_answer() {
    let unclosed = format!("a,b\nx,\"1582\n{}", "y,1582-10-15\n".repeat(100_000));
    for (column, table, out, cause) in [
        (
            "died",
            TABLE,
            "",
            "no column \"died\": give --column a number from 1 to 3, or one of \"Name\", \"Born\", \"Note\"",
        ),
        ("4", TABLE, "", "no column 4"),
        ("a", "a,A\n1,2\n", "", "columns 1 and 2 are both called"),
        (
            "c",
            "a,b,c\nSmith, J,1582-10-15,1600-01-01\n",
            "\n\n",
            "line 2: the row has 4 cells and the header 3",
        ),
        ("b", "a,b\nTotal\n", "\n\n", "line 2: the row ends before column 2"),
        ("2", "a,b\nx,unknown\ny,1582-10-15\n", "\n\nFriday\n", "line 2: unknown"),
        ("2", "x,1 May\ny,1582-10-15\n", "\nFriday\n", "line 1: the year is missing"),
        ("2", "x,31 April 2020\n", "\n", "line 1: April has 30 days"),
        ("b", "a,b\nx,\"1582-10-15\n", "\n", "line 2: a quote opens"),
        ("b", &unclosed, "\n", "line 2: the row is over"),
    ] {
        let run = feed(&format!("weekday --column {column}"), table.as_bytes());
        assert!(
            run.status == 1 && run.out == out && run.err.contains(cause),
            "{cause}: {:?} {}",
            run.out,
            run.err
        );
    }
}

#[test]
fn without_the_flag_a_table_gets_one_message() {
    let run =
        feed("weekday", format!("Name,Born\n{}Ada, unknown\n", "Ada,1815-12-10\n".repeat(50)).as_bytes());
    assert_eq!((run.status, run.out, run.err.lines().count()), (1, "\n".repeat(52), 1));
    assert!(run.err.contains("--column"));
}

#[test]
fn a_quote_that_only_another_delimiter_would_open_holds_no_row_back() {
    let sheet = "Name;Born;Place\n\"Ames\";\"1815-12-10\";\"London,\"\n\
                 \"Bo\";\"1900-01-01\";\"York\"\n\"Cy\";\"1900-01-02\";\"Bath\"\n";
    for column in ["2", "born"] {
        let run = feed(&format!("weekday --column {column}"), sheet.as_bytes());
        assert_eq!((run.status, run.out.as_str()), (0, "\nSunday\nMonday\nTuesday\n"));
    }
}

#[test]
fn a_column_with_no_date_in_it_is_a_failure() {
    for (column, sheet) in
        [("b", "a,b\nx,\ny,\n"), ("2", "a,b\n"), ("1", "Ada\nBo\n"), ("1", TABLE), ("note", TABLE)]
    {
        let run = feed(&format!("weekday --column {column}"), sheet.as_bytes());
        assert!(
            run.status == 1 && run.err.contains("no date could be read in column"),
            "{sheet}: {}",
            run.err
        );
    }
    assert_eq!(feed("weekday --column 2", b"").status, 0);
}

#[test]
fn excels_formula_for_text_is_read() {
    let cells = "=\"1815-12-10\"\n\"=\"\"1900-01-01\"\"\"\n=\"\"\n";
    for options in ["", "--column 1"] {
        let run = feed(&format!("weekday {options}"), cells.as_bytes());
        assert_eq!((run.status, run.out.as_str()), (0, "Sunday\nMonday\n\n"), "{}", run.err);
    }
}

#[test]
fn rows_are_answered_as_soon_as_the_plan_is_certain() {
    let mut feria = command(FERIA);
    feria.args(["weekday", "--column", "2"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = feria.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"Name,Born\nAda,1815-12-10\n").unwrap();
    let answers = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(answers.take(2).collect::<Vec<_>>(), ["", "Sunday"]);
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn an_error_does_not_wait_for_a_paused_pipe() {
    let mut feria = command(FERIA);
    feria
        .args(["weekday", "--column", "2"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = feria.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"Name,Born\nAda,1815-12-10\n\"Bo,1900-01-01\nC\"y,1900-01-02\n").unwrap();
    // The pipe stays open until the program has ended, or until it plainly will not.
    let (ended, waiting) = std::sync::mpsc::channel();
    std::thread::spawn(move || ended.send(child.wait_with_output().unwrap()));
    let run = Run::from(waiting.recv_timeout(Duration::from_secs(60)).unwrap());
    assert!(run.status == 1 && run.err.contains("line 3: a quote opens"), "{}", run.err);
}

#[test]
fn every_sample_sheet_gives_its_dates() {
    for line in [include_str!("../data/sheets.jsonl"), include_str!("../data/saved-sheets.jsonl")]
        .into_iter()
        .flat_map(str::lines)
    {
        let case: Value = serde_json::from_str(line).unwrap();
        let mut feria = command(FERIA);
        feria
            .args(["convert", "-c", "gregorian", "--to", "gregorian"])
            .args(case["options"].as_array().unwrap().iter().flat_map(Value::as_str));
        let run = finish(feria, case["sheet"].as_str().unwrap().as_bytes());
        if case["dates"].is_null() {
            let is_refused = run.status == 1 && run.out.trim().is_empty() && run.err.contains("--delimiter");
            assert!(is_refused, "{}: {}{}", case["fault"], run.out, run.err);
        } else {
            assert_eq!(run.out.lines().collect::<Value>(), case["dates"], "{}: {}", case["fault"], run.err);
        }
    }
}

#[test]
fn a_date_that_may_be_wrong_or_missing_is_refused_or_noted_with_its_line_and_cause() {
    for (column, sheet, status, said) in [
        ("3", "1\t\"\nx\"\t2020-01-02\n2\ty\t2020-01-03\n", 0, "line 1: the quote that ends this short row"),
        ("b", "a\tb\tc\td\n1\t2020-01-02\t\"\n\nx\"\t2020-01-03\n", 0, "line 2: the quote that ends"),
        ("b", "a\tb\tc\n\"12\\\"\"\t\"1900-01-02\"\t\"1950-03-04\"\n", 1, "line 2: a quote is written \\\""),
        ("b", "a,b,c\n\"12\\\"\",\"1900-01-02\",\"1950-03-04\"\n", 1, "line 2: a quote is written \\\""),
        ("2", "a,b\n\"12\\\"\",\"1900-01-02\"\nx,1900-01-03\n", 1, "line 2: a quote is written"),
        (
            "Date",
            "Date,Kg\n2020-01-01,70\n\nDate,a,b\n2020-01-02,5,1\n2020-01-03,6,1\n",
            0,
            "line 2: this row has a date",
        ),
        (
            "Date",
            "Kg,Date\n70,2020-01-01\n\nDate,a,b\n2020-01-02,5,1\n2020-01-03,6,1\n",
            0,
            "line 2: this row has a date",
        ),
    ] {
        let run = feed(&format!("convert --to local --column {column}"), sheet.as_bytes());
        assert!(run.status == status && run.err.contains(said), "{sheet}: {}", run.err);
        assert!(!run.out.contains("1950"), "{sheet}");
    }
    // A backslash means nothing in CSV, and a whole row may end with a ditto mark.
    for sheet in
        ["a,b\n\"C:\\\",1582-10-15\n", "a,b\n\"x\\\"\",y\",1582-10-15\n", "a\tb\tc\nx\t1582-10-15\t\"\n"]
    {
        let run = feed("weekday --column b", sheet.as_bytes());
        assert_eq!((run.out.as_str(), run.err.as_str()), ("\nFriday\n", ""), "{sheet}");
    }
}

#[test]
fn a_whole_row_may_have_json_text_in_a_cell() {
    for delimiter in [",", ";", "\t"] {
        let cell = format!(r#""She wrote \"no\"{delimiter} and left""#).replace('"', "\"\"");
        let sheet = format!("said{delimiter}born\n\"{cell}\"{delimiter}1582-10-15\n");
        for column in ["born", "2"] {
            let run = feed(&format!("weekday --column {column}"), sheet.as_bytes());
            assert_eq!((run.out.as_str(), run.err.as_str()), ("\nFriday\n", ""), "{sheet}");
        }
    }
}

#[test]
fn na_is_an_empty_cell() {
    for options in ["--column died", "--column 2", "--column died --format json"] {
        let [missing, empty] = ["NA", ""].map(|cell| {
            let sheet = format!("name,died\nA,{cell}\nB,1582-10-15\nNA,{cell}\n");
            feed(&format!("weekday {options}"), sheet.as_bytes())
        });
        assert!(missing.out.contains("Friday"));
        assert_eq!((missing.status, missing.out, missing.err.as_str()), (0, empty.out, ""));
    }
}

#[test]
fn rows_that_all_have_one_cell_more_than_the_header_are_offered_a_column_number() {
    let sheet = b"\"name\",\"born\"\n\"1\",\"Ada\",\"1582-10-15\"\n\"2\",\"Bo\",\"1582-10-16\"\n";
    let refused = feed("weekday --column born", sheet);
    assert!(refused.status == 1 && refused.err.contains("give --column 3"), "{}", refused.err);
    assert_eq!(feed("weekday --column 3", sheet).out, "\nFriday\nSaturday\n");
    let one_row = feed("weekday --column born", b"name,born\nAda,1582-10-15\nAmes, Bo,1582-10-16\n");
    assert!(one_row.status == 1 && !one_row.err.contains("--column"), "{}", one_row.err);
}

#[test]
fn the_delimiter_is_the_files_even_where_another_would_find_dates() {
    for (options, sheet, out) in [
        ("--column 2", "Name;Born;Note\nAda;;seen, 1 May 1900\nBo;;seen, 2 May 1900\n", "\n\n\n"),
        ("--column 1", "Day;Month;Year\n15;Oct;1582\n", "\n\n"),
        ("--column 2", "1,5;1582-10-15\n2,5;1582-10-16\n", "Friday\nSaturday\n"),
        (
            "--column 2",
            "Name, Born, Tags\nAda, 1582-10-15, a;b\nBo, 1582-10-16, c;d\n",
            "\nFriday\nSaturday\n",
        ),
        ("--column 2 --delimiter tab", "a,b\t1582-10-15\n", "Friday\n"),
        ("--column 2 --delimiter :", "sep=;\na;b:1582-10-15\n", "\nFriday\n"),
    ] {
        assert_eq!(feed(&format!("weekday {options}"), sheet.as_bytes()).out, out, "{sheet}");
    }
    for options in [
        "--delimiter ;",
        "--column 1 --delimiter ab",
        "--column 1 --delimiter é",
        "--column 1 --delimiter \"",
    ] {
        assert_eq!(feed(&format!("weekday {options}"), b"").status, 2, "{options}");
    }
}

#[test]
fn delimiters_that_give_different_dates_are_refused() {
    for (column, sheet) in [
        ("2", "Ada;1582-10-15;Monday, 7 June 1954\nBo;1582-10-16;Tuesday, 8 June 1954\n"),
        // The commas find more dates, but may be only those of another column.
        ("2", "Ada;1582-10-15;Monday, 7 June 1954\nBo;;Tuesday, 8 June 1954\nCy;;Wed, 9 June 1954\n"),
        ("1", "1582-10-15,Rome\nOctober 16, 1582\n"),
        // A title is no header.
        ("2", "Table 1,burials\nAda;1815-12-10;London,1852-11-27\nBo;1912-06-23;Bath,1954-06-07\n"),
        ("2", "Table 1,burials\nAda; 1815-12-10; London,1852-11-27\n"),
        ("2", "Burials, St Mary\nAda\t1815-12-10\tLondon, 1852-11-27\n"),
        ("2", "Table 1;burials\nAda,1815-12-10,London;1852-11-27\n"),
    ] {
        let run = feed(&format!("weekday --column {column}"), sheet.as_bytes());
        assert!(run.status == 1 && run.out.is_empty() && run.err.contains("--delimiter"), "{}", run.err);
    }
}

#[test]
fn a_comma_that_cuts_out_a_few_dates_is_punctuation() {
    let sheet = "Ada;1582-10-15;Monday, 7 June 1954\nBo;1582-10-16;\nCy;1582-10-17;\n";
    assert_eq!(feed("weekday --column 2", sheet.as_bytes()).out, "Friday\nSaturday\nSunday\n");
    let list = "Baptisms, St Mary\nBorn\nFri, 15 Oct 1582\nSat, 16 Oct 1582\n";
    assert_eq!(feed("weekday --column 1", list.as_bytes()).out, "\n\nFriday\nSaturday\n");
}

#[test]
fn a_stray_quote_ends_the_reading_with_any_delimiter() {
    for delimiter in ["\t", ";", ",", "|"] {
        let sheet = |closing: &str| {
            let rows =
                format!("Born|Note\n1582-10-15|x\n1582-10-16|\"Tiny\n1582-10-17|{closing}\n1582-10-18|x\n");
            feed("weekday --column born", rows.replace('|', delimiter).as_bytes())
        };
        for stray in ["5\" tall", "\"Big\"", "\"\"\"x"] {
            let run = sheet(stray);
            assert_eq!((run.status, run.out.as_str()), (1, "\nFriday\n"));
            assert!(
                run.err.contains("line 3: a quote opens") && run.err.contains("--delimiter"),
                "{}",
                run.err
            );
        }
        for closing in ["end\"", "5\"\" tall\"", "end\" ", "end\"|"] {
            assert_eq!(sheet(closing).out, "\nFriday\nSaturday\nMonday\n", "{closing}");
        }
    }
}

#[test]
fn a_long_preamble_loses_no_row() {
    for (lines, length) in [(60, 85), (3, 4000), (300, 20), (40, 10_000)] {
        let preamble =
            format!("Exported,2024-01-31\n{}\n", format!("{}\n", "x".repeat(length)).repeat(lines));
        let preamble = if lines < 100 { &preamble } else { preamble.split_once('\n').unwrap().1 };
        let sheet = format!("{preamble}Name,Born,Note\nAda,1582-10-15,x\nBo,1582-10-16,y\n");
        let expected = "\n".repeat(preamble.lines().count() + 1) + "Friday\nSaturday\n";
        for run in [from_file("2", sheet.as_bytes()), in_pieces("2", sheet.as_bytes(), 4096)] {
            assert_eq!((run.status, &run.out), (0, &expected), "{lines} lines: {}", run.err);
        }
    }
}

#[test]
fn ditto_marks_in_any_cells_join_no_rows() {
    // Each bit makes a ditto mark of one of the three other cells of one of three rows.
    for (bits, column) in (0..512).step_by(3).zip((0..4).cycle()) {
        let row = |index: usize, date: &'static str| {
            let mut cells: Vec<_> =
                (0..3).map(|cell| if bits >> (3 * index + cell) & 1 == 1 { "\"" } else { "x" }).collect();
            cells.insert(column, date);
            cells.join("\t") + "\n"
        };
        let sheet =
            [row(3, "Born"), row(0, "1582-10-15"), row(1, "1582-10-16"), row(2, "1582-10-17")].concat();
        let run = feed("weekday --column born", sheet.as_bytes());
        assert_eq!((run.status, run.out.as_str()), (0, "\nFriday\nSaturday\nSunday\n"), "{sheet}");
    }
    assert!(
        feed("weekday --column 2", b"a\t1582-10-15\nb\t\"\n")
            .err
            .contains("line 2: the cell is a ditto mark")
    );
}

#[test]
fn a_longer_row_has_shifted_unless_all_are_padded_alike() {
    let (regular, shifted) = ("Ada,1582-10-15,1582-10-16,\n", "Ames, Bo,1582-10-15,1582-10-16,\n");
    for header in ["Name,Born,Died,Place\n", "Name,Born,Died\n", ""] {
        for rows in [[regular, shifted, regular], [shifted, regular, regular]] {
            let run = feed("weekday --column 3", format!("{header}{}", rows.concat()).as_bytes());
            let expected = rows.map(|row| if row == regular { "Saturday\n" } else { "\n" }).concat();
            assert_eq!(
                (run.status, run.out),
                (1, "\n".repeat(header.lines().count()) + &expected),
                "{header}{rows:?}"
            );
        }
    }
    assert_eq!(feed("weekday --column born", b"Name,Born\nAda,1582-10-15,\nBo,1582-10-16,\n").status, 0);
}

#[test]
fn a_preamble_is_not_the_header() {
    let table = "Item,Date,Amount\nTea,1582-10-15,3\nBus,1582-10-16,2\n";
    for preamble in [
        "Account,12345678\nDate,2024-01-31\n\n",
        "Date,2024-01-31,\n,,\n",
        "Report,Date\nBy,2024-01-31\n\n",
        "Date,January\n",
    ] {
        for column in ["date", "2"] {
            let run = feed(&format!("weekday --column {column}"), format!("{preamble}{table}").as_bytes());
            let titles = "\n".repeat(preamble.lines().count() + 1);
            assert_eq!((run.status, run.out), (0, titles + "Friday\nSaturday\n"), "{column} of {preamble}");
        }
    }
}

const AWKWARD: [&str; 22] = [
    "",
    "Ada",
    "London,",
    ",",
    ";",
    "a;b;c",
    "x\ty",
    "\"",
    "say \"hi\",",
    ";\"",
    "two\nlines",
    "\n",
    "a,b\n\nc;d",
    "Zoë",
    "5\" nail",
    "seen 1 May 1900, Bath",
    "1852-11-27",
    "Samstag, 27. November 1852",
    "Monday, 7 June 1954",
    "1954-06-07, Bath",
    "Ames, Bo",
    "3,50",
];

const TITLES: [&str; 5] = ["Baptisms, St Mary", "Kassenbuch, 2026", "Register", "", "Births; copied by hand"];
const INEXACT: [&str; 3] = ["abt 1790", "bef 1801", "unknown"];

struct RandomSheet {
    text: String,
    /// Of the column of dates.
    number: usize,
    /// From chrono.
    answers: String,
    has_inexact_entry: bool,
}

fn random_sheet(random: &mut Pcg32) -> RandomSheet {
    let mut pick = |count: usize| random.next_u32() as usize % count;
    let (delimiter, ending) = ([",", ";", "\t", "|"][pick(4)], ["\n", "\r\n"][pick(2)]);
    let (width, quotes_all, ends_early) = (2 + pick(4), pick(3) == 0, pick(3) == 0);
    let (column, may_be_inexact) = (pick(width), pick(3) == 0);
    let line = |cells: Vec<String>| {
        let write = |cell: &String| {
            let needs_quotes = quotes_all || cell.contains(delimiter) || cell.contains(['"', '\n']);
            if needs_quotes { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() }
        };
        cells.iter().map(write).collect::<Vec<_>>().join(delimiter) + ending
    };
    let titles = pick(3);
    let mut text: String = (0..titles).map(|_| TITLES[pick(TITLES.len())].to_owned() + ending).collect();
    let names = ["Name", "Place, if known", "Note; other", "Parish", "Source"];
    text +=
        &line((0..width).map(|index| if index == column { "Born" } else { names[index] }.into()).collect());
    let (mut answers, mut has_inexact_entry) = ("\n".repeat(titles + 1), false);
    for row in 0..[1, 2, 3, 8, 150][pick(5)] {
        let day = NaiveDate::from_yo_opt(1600 + pick(500) as i32, 1 + pick(365) as u32).unwrap();
        let mut cells: Vec<_> = (0..width).map(|_| AWKWARD[pick(AWKWARD.len())].to_owned()).collect();
        if pick(4) == 0 {
            cells[0].clear();
        }
        cells[column] = match pick(8) {
            0 if row > 0 => String::new(),
            1..=4 if row > 0 && may_be_inexact => {
                has_inexact_entry = true;
                INEXACT[pick(INEXACT.len())].into()
            }
            _ => {
                answers += &day.format("%A").to_string();
                day.format(["%F", "%B %-d, %Y", "%a, %-d %b %Y"][pick(3)]).to_string()
            }
        };
        if ends_early && row > 0 {
            cells.truncate(column + 1 + pick(width - column));
        }
        text += &line(cells);
        answers.push('\n');
    }
    RandomSheet { text, number: column + 1, answers, has_inexact_entry }
}

#[test]
fn every_row_of_a_valid_sheet_gets_its_own_answer_in_reads_of_any_size() {
    let mut random = Pcg32::new(1582, 0);
    for round in 0..200 {
        let RandomSheet { text, number, answers, has_inexact_entry } = random_sheet(&mut random);
        let saved = match round % 3 {
            0 => text.clone().into_bytes(),
            1 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => text.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
        };
        let size = 1 + saved.len() / 100 + random.next_u32() as usize % [4, 64, 4096][round / 3 % 3];
        let number = number.to_string();
        for run in [
            feed("weekday --column born", &saved),
            from_file(&number, &saved),
            in_pieces(&number, &saved, size),
        ] {
            let expected = (i32::from(has_inexact_entry), &answers);
            assert_eq!((run.status, &run.out), expected, "{number} of {text:?}: {}", run.err);
        }
    }
}

#[test]
fn a_date_is_found_in_any_column_of_a_row_of_any_width() {
    for width in 2..=25 {
        for column in 0..width {
            let row = |other, own| {
                let mut cells = vec![other; width];
                cells[column] = own;
                cells.join(",") + "\n"
            };
            let text = row("note", "born") + &row("x", "1582-10-15") + &row("", "4 July 1776");
            let run = feed("weekday --column born", text.as_bytes());
            assert_eq!((run.status, run.out.as_str()), (0, "\nFriday\nThursday\n"), "{text:?}: {}", run.err);
        }
    }
}

#[test]
fn each_row_keeps_its_own_answer_or_is_refused() {
    crate::check_cases(include_str!("../data/lists.jsonl"));
    for (column, sheet, out) in [
        ("3", "Name,Born,Died\nLovelace, Ada,1815-12-10,\n", "\n\n"),
        ("died", "Name,Born,Died\nAda,Sunday, 10 Dec 1815,\n", "\n\n"),
        ("died", "Name;Born;Died\nLovelace; Ada;1815-12-10;;\n", "\n\n"),
        // Nothing before the column can have shifted it in these.
        ("born", "Name,Born\nAda, 1815-12-10,\n", "\nSunday\n"),
        ("died", "Name, Born, Died\nAda,, 1852-11-27,\n", "\nSaturday\n"),
        ("born", "Name,Born,Note\nAda,1815-12-10, x,\n", "\nSunday\n"),
        ("2", "Name,Born,Note\nAda,1815-12-10,\"moved;1820-03-04;back\"\n", "\nSunday\n"),
    ] {
        let run = feed(&format!("weekday --column {column}"), sheet.as_bytes());
        assert_eq!((run.out.as_str(), run.err.contains("put quotes round")), (out, out == "\n\n"), "{sheet}");
    }
}

#[test]
fn an_unreadable_cell_under_the_header_is_an_error_before_the_first_date_too() {
    for (column, above) in [
        ("1", "Born\nUnknown"),
        ("1", "Born\nillegible"),
        ("1", "Register\nBorn\n\n?"),
        ("1", "Born,Name\nLost,Ada"),
        ("2", "Name,Born,Note\nAda,Lost"),
        ("2", "Name,Born,\nAda,?,twin"),
    ] {
        let last = if column == "1" { "1912-06-23" } else { "Alan,1912-06-23," };
        let run = feed(&format!("weekday --column {column}"), format!("{above}\n{last}\n").as_bytes());
        let error = format!("error: line {}:", above.lines().count());
        assert!(
            run.status == 1 && run.err.starts_with(&error) && run.out.ends_with("Sunday\n"),
            "{above}: {}",
            run.err
        );
    }
}
