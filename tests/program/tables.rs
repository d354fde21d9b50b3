//! One column of a spreadsheet.

use serde_json::Value;

use crate::feed;

const TABLE: &str = "Name,Born,Note\n\"Xavier, F\",\"October 15, 1582\",\"two\nlines\"\n\n\
                     Nobody,,\nPaul,1582-10-16,\"a \"\"b\"\"; c\"\n";
const WEEKDAYS: &str = "\nFriday\n\n\nSaturday\n";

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
