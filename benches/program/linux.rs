//! The measurements.

#[allow(dead_code)]
#[path = "../../tests/program/pty.rs"]
mod pty;

use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use chrono::NaiveDate;
use pty::{END_OF_FRAME, Pty};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

const FERIA: &str = env!("CARGO_BIN_EXE_feria");

pub(crate) fn run() {
    let mut random = Pcg32::new(1582, 0);
    let first = NaiveDate::from_ymd_opt(1700, 1, 1).unwrap();
    let mut date = || first + chrono::Days::new((random.next_u32() % 800_000).into());
    let dates: String = (0..1_000_000).map(|_| format!("{}\n", date())).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, &dates).unwrap();

    println!("1,000,000 ISO dates, median of 11 runs");
    race(&[(FERIA, "weekday"), ("dateutils.dconv", "-f %A"), ("date", "-f - +%A")], file.path(), 11);
    for times in [1, 10] {
        println!("  peak memory after {times} million: {} kB", list_memory(&dates, times));
    }
    println!("One month, whole process, median of 1001 runs");
    race(&[(FERIA, "cal 10 1582"), ("ncal", "10 1582")], Path::new("/dev/null"), 1001);

    println!("Key to finished frame at 140×40: median and 99th percentile of 1000");
    for (view, setup, keys) in [
        ("Month", "1", "-+"),
        ("Year", "2", "-+"),
        ("Lesson", "3a", "hl"),
        ("Cycle", "4", "-+"),
        ("Quiz", "5\r", "f\x7f"),
    ] {
        let [near, far] = ["2026-06-15", "999999999999-06-15"].map(|date| frames(date, setup, keys));
        println!("  {view:8} 2026: {near}   999999999999: {far}");
    }
    idle();
}

fn percentile(times: &mut [Duration], percent: usize) -> Duration {
    times.sort();
    times[times.len() * percent / 100]
}

/// Runs the commands in turn, so that a busy moment slows them all alike.
fn race(commands: &[(&str, &str)], input: &Path, runs: usize) {
    let time = |&(program, arguments): &(&str, &str)| {
        let mut command = Command::new(program);
        command
            .args(arguments.split(' '))
            .env("LC_ALL", "C.UTF-8")
            .stdin(File::open(input).unwrap())
            .stdout(Stdio::null());
        let start = Instant::now();
        command.status().ok()?.success().then(|| start.elapsed())
    };
    let rounds: Vec<Vec<Option<Duration>>> = (0..runs).map(|_| commands.iter().map(time).collect()).collect();
    for (index, (program, arguments)) in commands.iter().enumerate() {
        if let Some(mut times) = rounds.iter().map(|round| round[index]).collect::<Option<Vec<Duration>>>() {
            println!(
                "  {} {arguments}: {:.2?}",
                program.rsplit('/').next().unwrap(),
                percentile(&mut times, 50)
            );
        }
    }
}

fn status_field(status: &str, field: &str) -> u64 {
    let line = status.lines().find_map(|line| line.strip_prefix(field)).unwrap();
    line.split_whitespace().next().unwrap().parse().unwrap()
}

fn peak_memory(pid: u32) -> u64 {
    status_field(&fs::read_to_string(format!("/proc/{pid}/status")).unwrap(), "VmHWM:")
}

fn list_memory(dates: &str, times: usize) -> u64 {
    let mut child =
        Command::new(FERIA).arg("weekday").stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    for _ in 0..times {
        child.stdin.as_ref().unwrap().write_all(dates.as_bytes()).unwrap();
    }
    let peak = peak_memory(child.id());
    child.wait().unwrap();
    peak
}

/// From writing a key to reading the frame's last byte, with no terminal emulator in the way.
fn press(pty: &mut Pty, key: char) -> Duration {
    let (mut frame, mut chunk) = (Vec::new(), [0; 1 << 14]);
    let start = Instant::now();
    pty.send(key.encode_utf8(&mut [0; 4]));
    while !frame.ends_with(END_OF_FRAME.as_bytes()) {
        let length = pty.reader.read(&mut chunk).unwrap();
        assert!(length > 0, "feria ended");
        frame.extend(&chunk[..length]);
    }
    start.elapsed()
}

fn explorer(date: &str, setup: &str) -> Pty {
    let mut pty = Pty::spawn(pty::program(FERIA, date), 140, 40);
    pty.wait_for("Years");
    for key in setup.chars() {
        press(&mut pty, key);
    }
    pty
}

fn frames(date: &str, setup: &str, keys: &str) -> String {
    let mut pty = explorer(date, setup);
    let mut times: Vec<Duration> = keys.chars().cycle().take(1000).map(|key| press(&mut pty, key)).collect();
    pty.send("\x03").finish();
    format!(
        "{:4} µs, {:4} µs",
        percentile(&mut times, 50).as_micros(),
        percentile(&mut times, 99).as_micros()
    )
}

fn idle() {
    let mut pty = explorer("2026-06-15", "23451");
    let pid = pty.child.process_id().unwrap();
    let wake_ups = || -> u64 {
        let threads = fs::read_dir(format!("/proc/{pid}/task")).unwrap();
        let statuses =
            threads.map(|thread| fs::read_to_string(thread.unwrap().path().join("status")).unwrap());
        statuses
            .map(|status| {
                status_field(&status, "voluntary_ctxt_switches:")
                    + status_field(&status, "nonvoluntary_ctxt_switches:")
            })
            .sum()
    };
    sleep(Duration::from_millis(200));
    let before = wake_ups();
    sleep(Duration::from_secs(10));
    println!(
        "Idle for 10 s after visiting every view: {} wake-ups, {} kB peak memory",
        wake_ups() - before,
        peak_memory(pid)
    );
    pty.send("q").finish();
}
