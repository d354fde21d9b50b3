//! The real program, run as people and scripts run it.

mod commands;
mod default_calendar;
mod doubts;
mod feasts;
mod formats;
#[cfg(target_os = "linux")]
mod job_control;
#[cfg(unix)]
mod keys;
mod lists;
#[cfg(unix)]
mod manual;
#[cfg(unix)]
mod opening_note;
#[cfg(unix)]
mod pictures;
#[cfg(unix)]
mod pty;
#[cfg(unix)]
mod svg;
mod tables;
#[cfg(unix)]
mod terminal;
mod usage;

use std::process::{Command, Output};

const FERIA: &str = env!("CARGO_BIN_EXE_feria");

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    #[track_caller]
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

/// A command that none of the caller's preferences can reach.
fn command(program: &str) -> Command {
    let mut command = Command::new(program);
    for (name, _) in std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("FERIA_")) {
        command.env_remove(name);
    }
    command.env("LC_ALL", "C.UTF-8").env_remove("NO_COLOR").env_remove("TERM");
    command
}

fn finish(command: Command, input: &[u8]) -> Run {
    assert_cmd::Command::from_std(command).write_stdin(input).output().unwrap().into()
}

/// Runs feria with words split at spaces. Leading `NAME=value` words set variables.
fn feed(line: &str, input: &[u8]) -> Run {
    let mut feria = command(FERIA);
    for word in line.split(' ').filter(|word| !word.is_empty()) {
        match word.split_once('=') {
            Some((name, value)) if name.starts_with(char::is_uppercase) => feria.env(name, value),
            _ => feria.arg(word),
        };
    }
    finish(feria, input)
}

fn run(line: &str) -> Run {
    feed(line, b"")
}

/// The output of a run that must succeed.
#[track_caller]
fn out(line: &str) -> String {
    let run = run(line);
    assert_eq!(run.status, 0, "{line}: {}", run.err);
    run.out.trim_end().into()
}

/// What a run that must succeed says on standard error.
#[track_caller]
fn notes(line: &str) -> String {
    let run = run(line);
    assert_eq!(run.status, 0, "{line}: {}", run.err);
    run.err
}

/// Each line is a command in JSON, with its output and status, and perhaps what standard error `says`.
fn check_cases(cases: &str) {
    for line in cases.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let mut feria = command(FERIA);
        feria.args(case["args"].as_array().unwrap().iter().filter_map(|word| word.as_str()));
        let run = finish(feria, case["stdin"].as_str().unwrap().as_bytes());
        assert!(case["exit"] == run.status && case["stdout"] == run.out, "{line}\n{}{}", run.out, run.err);
        assert!(
            case["has_note"].as_bool().is_none_or(|has| has == run.err.contains("note:")),
            "{line}\n{}",
            run.err
        );
        assert!(run.err.contains(case["says"].as_str().unwrap_or_default()), "{line}\n{}", run.err);
    }
}

/// The cells of a tab-separated table, without its header.
fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}
