//! Stopping, continuing and ending the explorer from a real shell.

use rustix::process::{Pid, Signal, kill_process_group};

use crate::FERIA;
use crate::pty::{END_OF_FRAME, Pty, program, wait_until};
use crate::terminal::{HEADLINE, explorer, modes};

fn bash(options: &str) -> Pty {
    let mut shell = program("bash", &format!("--norc {options} -i"));
    shell.env("FERIA", FERIA);
    shell.env("HISTFILE", "/dev/null");
    Pty::spawn(shell, 80, 24)
}

/// Whether every process of a job has stopped.
fn is_stopped(job: i32) -> bool {
    let mut statuses = std::fs::read_dir("/proc")
        .unwrap()
        .filter_map(|entry| std::fs::read_to_string(entry.ok()?.path().join("stat")).ok());
    // After the name come the state, the parent and the process group.
    statuses.all(|status| {
        let fields: Vec<_> = status.rsplit(") ").next().unwrap().split(' ').collect();
        fields.get(2) != Some(&job.to_string().as_str()) || fields[0] == "T"
    })
}

#[test]
fn ctrl_z_suspends_and_fg_repaints() {
    // The second form leaves a shell between the job's leader and feria, as a wrapper script does.
    for launch in ["\"$FERIA\" 1582-10-15", "sh -c '\"$FERIA\" 1582-10-15; true'"] {
        let mut pty = bash("--noediting");
        let job = pty.send(&format!("{launch}\n")).wait_for(HEADLINE).master.process_group_leader().unwrap();
        pty.send("\x1a").wait_for("Stopped");
        assert_eq!(modes(&pty), [false; 4]);
        // The shell reports the job once its leader stops, which can be a moment before feria does.
        wait_until(|| is_stopped(job));
        pty.send("fg; echo status $?\n").wait_for(HEADLINE).wait_for("6 Friday");
        assert_eq!(modes(&pty), [true; 4]);
        pty.send("l").wait_for("Saturday 16").send("q").wait_for("status 0").send("exit\n").finish();
    }
}

#[test]
fn ctrl_z_with_no_shell_to_return_to_keeps_running() {
    let mut pty = explorer();
    pty.send("\x1a").wait_for_count(END_OF_FRAME, 2);
    pty.send("l").wait_for("Saturday 16");
    assert_eq!(modes(&pty), [true; 4]);
    assert!(pty.send("q").finish().success());
}

#[test]
fn a_job_in_the_background_can_be_killed_or_brought_back() {
    for was_in_front in [false, true] {
        for is_killed in [true, false] {
            let mut pty = bash("--noediting");
            if was_in_front {
                pty.send("\"$FERIA\" 1582-10-15\n")
                    .wait_for(HEADLINE)
                    .send("\x1a")
                    .wait_for("Stopped")
                    .send("bg\n");
            } else {
                pty.send("\"$FERIA\" 1582-10-15 &\n");
            }
            pty.send("wait %1; echo \"stopped $?\"\n").wait_for("stopped 1");
            assert_eq!(modes(&pty), [false; 4]);
            if is_killed {
                pty.send("p=$(jobs -p); kill %1; while kill -0 $p; do sleep 0.1; done; echo gone$?\n")
                    .wait_for("gone0");
            } else {
                pty.send("fg; echo status $?\n").wait_for(HEADLINE).send("q").wait_for("status 0");
            }
            pty.send("exit\n").finish();
        }
    }
}

#[test]
fn timeout_ends_it_from_a_script() {
    bash("--noediting")
        .send("sh -c 'timeout 0.3 \"$FERIA\"; echo status $?'\n")
        .wait_for("status 124")
        .send("exit\n")
        .finish();
}

#[test]
fn paste_mode_comes_back_after_a_stop_from_outside() {
    // bash's line editor turns paste mode off whenever it runs a command.
    let mut pty = bash("");
    pty.send("\"$FERIA\" 1582-10-15\n").wait_for(HEADLINE);
    let job = pty.master.process_group_leader().unwrap();
    kill_process_group(Pid::from_raw(job).unwrap(), Signal::STOP).unwrap();
    pty.wait_for_count("Stopped", 1);
    let frames = pty.count(END_OF_FRAME);
    pty.send("printf '\\e[?2004l'; fg; echo status $?\n").wait_for_count(END_OF_FRAME, frames + 1);
    pty.send("l").wait_for("Saturday 16");
    assert_eq!(modes(&pty), [true; 4]);
    pty.send("q").wait_for("status 0").send("exit\n").finish();
}
