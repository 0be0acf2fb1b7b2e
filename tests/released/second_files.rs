//! The files that release 2's commands wrote.

use std::fs;

use conform_runner::{RunResult, Verdict};

use crate::support::{Ran, Sandbox, in_repository};

fn project() -> Sandbox {
    let sandbox = Sandbox::new();
    for entry in fs::read_dir(in_repository("tests/released/files/2")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        sandbox.write(name, fs::read(&path).unwrap());
    }
    sandbox
}

fn conform(line: &str) -> Ran {
    project().conform(&line.split(' ').collect::<Vec<_>>())
}

#[test]
fn recordings_open_whole() {
    for (file, count) in [("billing", 4), ("keys", 9), ("unjudged", 7)] {
        let listed = conform(&format!("list --cases {file}.yaml")).exits(0);
        assert_eq!(listed.stdout.lines().count(), count);
        conform(&format!("check {file}.yaml")).exits(0);
    }
    let ran = conform("run --cases keys.yaml");
    ran.exits(0).prints("9 passed, 0 failed");
}

#[test]
fn a_recordings_known_failures_hold() {
    let ran = conform("run --cases billing.yaml --known-failures known.txt");
    ran.exits(0).prints("3 passed, 0 failed, 1 known");
}

#[test]
fn a_mainframes_output_is_judged() {
    let ran = conform("run --cases billing.yaml --replay output.txt");
    ran.exits(0).prints("Regina 3.6: 4 passed, 0 failed");
}

#[test]
fn a_report_opens_with_its_causes() {
    let run = RunResult::open(&project().path("report.json")).unwrap();
    assert_eq!(run.summary[&Verdict::Fail], 1);
    assert_eq!(run.causes[0].cases, ["billing/line-1"]);
    assert_eq!(run.offered["rexx"]["profile"], ["ibm", "ansi"]);
    assert!(run.conforms());
    let ran = conform("diff report.json report.json");
    ran.exits(0).prints("4 unchanged");
}
