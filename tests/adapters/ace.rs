//! The ACE adapter, against the stand-in library in `ace.c`.

use std::fs;

use libtest_mimic::Trial;

use crate::support::{CONFORM, Ran, Sandbox, needing, on_path, trials, verdicts};

pub(crate) fn trials() -> impl Iterator<Item = Trial> {
    let all = trials![
        the_ace_adapter_carries_every_value_setting_and_error,
        the_ace_adapter_says_why_a_library_cannot_be_used,
    ];
    let can_build = cfg!(unix) && on_path("cc").is_some();
    all.into_iter().map(move |trial| needing(can_build, trial))
}

/// A sandbox with `ace.py`, and `libace.so` built from `source`.
pub(crate) fn with_library(source: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let adapter = sandbox.conform(&["adapter", "ace"]).exits(0).stdout;
    sandbox.write("ace.py", adapter);
    sandbox.write("ace.c", source);
    let build = ["-shared", "-fPIC", "-o", "libace.so", "ace.c"];
    Ran::of(sandbox.command("cc").args(build)).exits(0);
    sandbox
}

fn the_ace_adapter_carries_every_value_setting_and_error() {
    let sandbox = with_library(include_str!("ace.c"));
    sandbox.write("mine.yaml", include_str!("ace.yaml"));
    fs::create_dir(sandbox.path("temporary")).unwrap();
    let flags = "run --cases mine.yaml --strict-errors --report json --timeout 120 --jobs 1 --impl";
    let mut command = sandbox.command(CONFORM);
    command.args(flags.split(' ').chain(["python3 ace.py libace.so"]));
    command.env("TMPDIR", sandbox.path("temporary"));
    command.env("STAND_IN_LOG", sandbox.path("log"));
    let report = Ran::of(&mut command).exits(1).json();

    assert_eq!(report["implementation"]["name"], "Stand-in");
    assert_eq!(report["implementation"]["version"], "12.06");
    let verdicts = verdicts(&report);
    assert_eq!(verdicts.len(), 62);
    for (id, verdict) in verdicts {
        let mut failures = ["crash", "fail"].into_iter();
        let failure = failures.find(|word| id.starts_with(&format!("mine/{word}-")));
        assert_eq!(verdict, failure.unwrap_or("pass"), "{id}: {report}");
    }
    assert!(report.to_string().contains("gave 5018: résultat 5018"));
    // The stand-in would have stopped at a wrong call, with its connection open.
    let log = sandbox.read("log");
    assert!(log.lines().all(|line| line == "disconnected"), "{log}");
    assert_eq!(sandbox.path("temporary").read_dir().unwrap().count(), 0);
}

fn the_ace_adapter_says_why_a_library_cannot_be_used() {
    let sandbox = with_library("int AdsGetVersion(void) { return 0; }");
    for (adapter, complaint) in [
        ("python3 ace.py", "usage: python3 ace.py LIBRARY"),
        ("python3 ace.py ./absent.so", "cannot use ./absent.so"),
        ("python3 ace.py libace.so", "AdsGetLastError"),
    ] {
        let ran = sandbox.conform(&["run", "--timeout", "120", "--impl", adapter]);
        ran.exits(2).complains(complaint);
    }
}
