//! What every command shares: options, variables, exit statuses and safe output.

use std::io::Read;
use std::process::Stdio;

use crate::{FERIA, command, out, run};

#[test]
fn wrong_usage_exits_2_and_names_the_mend() {
    for (line, mend) in [
        ("weekdy 2000-01-01", "feria weekday"),
        ("weekday 2000-01-01 --format latex", "text, json, csv"),
        ("years 2000", "two years"),
        ("years 2000 1999", "earlier year first"),
        ("cal -3 2000", "needs a month"),
        ("worksheet --count 1001", "1..=1000"),
        ("worksheet --from 3000", "--from and --to"),
        ("cal --reform 2100-01-01", "1582-10-15 to 2099-12-31"),
        ("cal --reform 1582-10-14", "1582-10-15 to 2099-12-31"),
        ("cal --reform swedn", "Sweden is SE"),
        ("FERIA_WEEK_START=x cal", "monday"),
        ("FERIA_THEME=x cal", "the variable FERIA_THEME is wrong"),
        ("wekday --file dates.txt", "feria weekday"),
        ("-c julian conver 2000-01-01 --to jdn", "feria convert"),
        ("cal --after -1", "invalid value '-1' for '--after"),
        ("cal -yA -3", "invalid value '-3' for '--after"),
        ("reforms -1", "unexpected argument '-1'"),
        ("FERIA_ASCII=x cal", "the variable FERIA_ASCII is wrong"),
        ("FERIA_REFORM=x weekday today", "the variable FERIA_REFORM is wrong"),
        ("--view quiz cal", "for the explorer"),
    ] {
        let run = run(line);
        assert!(run.status == 2 && run.out.is_empty() && run.err.contains(mend), "{line}: {}", run.err);
    }
}

#[test]
fn variables_are_preferences_that_options_override() {
    assert_eq!(out("FERIA_CALENDAR=julian FERIA_REFORM= weekday 1582-10-15"), "Monday");
    assert_eq!(out("FERIA_CALENDAR=julian weekday 1582-10-15 -c gregorian"), "Friday");
    assert_eq!(out("FERIA_CALENDAR=julian weekday 1582-10-15 --reform IT"), "Friday");
    assert_eq!(out("FERIA_CALENDAR=x FERIA_ORDER=x --order dmy weekday 1582-10-15 -c julian"), "Monday");
    assert!(out("FERIA_CALENDAR=x cal --help").contains("FERIA_CALENDAR"));
    assert_eq!(out("FERIA_ORDER=mdy weekday 03/04/1900"), "Sunday");
}

#[test]
fn ascii_output_is_only_ascii() {
    for line in [
        "--help",
        "explain -0043-03-15",
        "reforms",
        "verify",
        "cal 1752 --reform GB",
        "worksheet --answers",
        "weekday né",
        "cal -c ü",
        "man",
    ] {
        for setting in
            [format!("--ascii {line}"), format!("LC_ALL=C {line}"), format!("FERIA_ASCII=1 {line}")]
        {
            let run = run(&setting);
            assert!(
                run.out.is_ascii() && run.err.is_ascii() && run.out.len() + run.err.len() > 0,
                "{setting}"
            );
        }
    }
    let escaped = run("explain 1582-10-15 --format json --ascii");
    assert!(escaped.out.is_ascii());
    assert_eq!(escaped.json(), run("explain 1582-10-15 --format json").json());
    assert!(out("LC_ALL=C explain 1582-10-15 --ascii=false").contains('⌊'));
}

#[test]
fn help_and_usage_errors_heed_every_way_of_choosing_ascii() {
    for (before, after, is_ascii) in [
        ("--ascii=true", "", true),
        ("", "--ascii=yes", true),
        ("FERIA_ASCII=false", "--ascii", true),
        ("FERIA_ASCII=true FERIA_THEME=wrong", "", true),
        ("LC_ALL=C FERIA_ASCII=", "", true),
        ("LC_ALL=C FERIA_ASCII=false", "", false),
        ("LC_ALL=C", "--ascii=false", false),
        ("TERM=linux", "", true),
        ("TERM=linux", "--ascii=false", false),
        ("FERIA_ASCII=true --ascii=0", "", false),
    ] {
        for line in ["--help", "-h", "cal -c ü"] {
            let run = run(&format!("{before} {line} {after}"));
            assert_eq!((run.out + &run.err).is_ascii(), is_ascii, "{before} {line} {after}");
        }
    }
}

#[test]
fn control_characters_are_never_echoed() {
    for line in [
        "weekday a\x07b",
        "weekday \x1b[2J",
        "weekday --file \x1b[2J",
        "cal -c \x07\r",
        "cal --\x07",
        "cal --reform \x07",
        "years 1\x07 2",
    ] {
        let run = run(line);
        assert!(run.status != 0 && !run.err.contains(|c: char| c.is_control() && c != '\n'), "{:?}", run.err);
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut endless = command(FERIA);
    let mut child = endless
        .args(["years", "1", "999999999999"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
#[cfg(target_os = "linux")]
fn help_to_a_full_disk_is_a_failure() {
    let full = std::fs::File::create("/dev/full").unwrap();
    assert_eq!(command(FERIA).arg("--help").stdout(full).output().unwrap().status.code(), Some(1));
}
