//! The bounds of a run, its files, and implementations that misbehave.

use std::process::Stdio;
use std::time::Duration;

use conform_kit::Dialect::{Advantage, Rexx};
use libtest_mimic::Trial;

use crate::finding::{fuzz, titles};
use crate::planted;
use crate::support::{Ran, Sandbox};

pub(crate) fn all() -> Vec<Trial> {
    let mut trials = crate::support::trials![
        the_seed_decides_the_output_whatever_the_jobs,
        a_timed_run_prints_the_command_that_repeats_it,
        only_what_is_offered_is_sent,
        bad_input_is_never_success,
        out_overwrites_nothing,
        hangs_are_bounded,
        known_failures_leave_out_old_news_and_a_report_holds_the_rest,
        an_implementation_that_always_dies_fails,
        a_finding_that_needs_company_says_so,
    ];
    if cfg!(unix) {
        trials.extend(crate::support::trials![
            an_interrupted_run_reports_what_it_found
        ]);
    }
    trials
}

fn the_seed_decides_the_output_whatever_the_jobs() {
    let bugs = ["product-drops-zeros", "zero-to-negative-hangs"];
    let run = |flags: &str| {
        let ran = fuzz(
            &Sandbox::new(),
            Rexx,
            &bugs,
            &format!("--count 1000 --timeout 2 {flags}"),
        )
        .exits(1);
        ran.stdout.split("rerun:").next().unwrap().to_owned()
    };
    let one_job = run("--seed 1");
    assert!(one_job.contains("FAIL `**` hangs"), "{one_job}");
    assert_eq!(run("--seed 1 --jobs 3"), one_job);
    assert_ne!(run("--seed 2"), one_job);
}

fn a_timed_run_prints_the_command_that_repeats_it() {
    let sandbox = Sandbox::new();
    let first = fuzz(
        &sandbox,
        Rexx,
        &["no-engineering", "no-not-sign"],
        "--time 0.2",
    )
    .complains("with seed ");
    let rerun = first
        .stdout
        .lines()
        .find_map(|line| line.strip_prefix("rerun: "))
        .unwrap();
    assert_eq!(
        Ran::of(sandbox.command("sh").args(["-c", rerun])).stdout,
        first.stdout
    );
}

fn only_what_is_offered_is_sent() {
    let (sandbox, bug) = (Sandbox::new(), "strict-order-ignores-charset");
    fuzz(
        &sandbox,
        Rexx,
        &[bug, "rexx:charset=latin1"],
        "--seed 1 --count 1000",
    )
    .exits(0)
    .prints("0 findings in 1000 ");
    let bugs = ["no-not-sign", "rexx:charset=ebcdic"];
    fuzz(&sandbox, Rexx, &bugs, "--seed 1 --count 500 --out found")
        .exits(1)
        .prints("with charset=ebcdic")
        .prints("1 finding in 500 ");
    sandbox
        .conform(&[
            "run",
            "--cases",
            "found",
            "--impl",
            &planted::command(&bugs),
        ])
        .exits(1);
    fuzz(&sandbox, Advantage, &bugs, "")
        .exits(2)
        .complains("advantage is not offered");
}

fn bad_input_is_never_success() {
    let sandbox = Sandbox::new();
    sandbox
        .conform(&["fuzz", "rexx"])
        .exits(2)
        .complains("--impl or --rexx");
    sandbox
        .conform(&["fuzz", "rex", "--impl", "x"])
        .exits(2)
        .complains("did you mean `rexx`");
    sandbox
        .conform(&["fuzz", "rexx", "--impl", "./absent"])
        .exits(2)
        .complains("./absent");
    for (flags, name) in [
        ("--count 0", "--count"),
        ("--time 0", "--time"),
        ("--seed x", "--seed"),
    ] {
        fuzz(&sandbox, Rexx, &[], flags).exits(2).complains(name);
    }
}

fn out_overwrites_nothing() {
    let sandbox = Sandbox::new();
    let run = |dialect, bug, out| {
        fuzz(
            &sandbox,
            dialect,
            &[bug],
            &format!("--seed 1 --count 500 --out {out}"),
        )
    };
    run(Rexx, "no-not-sign", "found")
        .exits(1)
        .prints("wrote 1 case file: conform run ");
    let file = "found/rexx/not-sign-raises-error.yaml";
    let mine = sandbox.read(file) + "# mine\n";
    sandbox.write(file, &mine);
    run(Rexx, "no-not-sign", "found")
        .exits(2)
        .complains("is not empty");
    run(Rexx, "no-not-sign", file)
        .exits(2)
        .complains("cannot make the folder");
    run(Advantage, "minus-drops-spaces", "found").exits(1);
    assert_eq!(sandbox.read(file), mine);
    sandbox
        .conform(&["check", "found"])
        .exits(0)
        .prints("2 rules");
}

fn hangs_are_bounded() {
    let ran = fuzz(
        &Sandbox::new(),
        Rexx,
        &["always-hangs"],
        "--seed 1 --timeout 0.05 --max-timeouts 2",
    );
    ran.exits(1)
        .prints(" hangs  (")
        .prints("gave up after too many hangs");
}

fn an_implementation_that_always_dies_fails() {
    let ran = fuzz(
        &Sandbox::new(),
        Rexx,
        &["always-dies"],
        "--seed 1 --count 20",
    )
    .exits(1);
    assert!(
        titles(&ran).iter().all(|title| title.ends_with(" crashes")),
        "{}",
        ran.stdout
    );
}

fn a_finding_that_needs_company_says_so() {
    fuzz(&Sandbox::new(), Rexx, &["tires"], "--seed 1 --count 60")
        .exits(1)
        .prints("passed when asked again alone");
}

fn an_interrupted_run_reports_what_it_found() {
    let sandbox = Sandbox::new();
    let interrupted = |bugs: &[&str]| {
        let mut conform = sandbox.interruptible();
        conform.args([
            "fuzz", "rexx", "--seed", "1", "--time", "600", "--out", "found", "--impl",
        ]);
        conform
            .arg(planted::command(bugs))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = conform.spawn().unwrap();
        while std::fs::remove_file(sandbox.path("late")).is_err() {
            assert_eq!(child.try_wait().unwrap(), None);
            std::thread::sleep(Duration::from_millis(50));
        }
        Ran::of(
            sandbox
                .command("sh")
                .args(["-c", &format!("kill -INT {}", child.id())]),
        )
        .exits(0);
        let output = child.wait_with_output().unwrap();
        (
            output.status.code(),
            String::from_utf8(output.stdout).unwrap(),
        )
    };
    let (code, stdout) = interrupted(&["tells-when-late"]);
    assert!(
        code == Some(2) && stdout.starts_with("interrupted\n0 findings"),
        "{code:?} {stdout}"
    );
    std::fs::remove_file(sandbox.path("late")).ok();
    let (code, stdout) = interrupted(&["tells-when-late", "no-not-sign"]);
    assert!(
        code == Some(1) && stdout.contains("FAIL the not sign `¬` raises an error"),
        "{code:?} {stdout}"
    );
    assert!(
        sandbox
            .read("found/rexx/not-sign-raises-error.yaml")
            .contains('¬')
    );
}

fn known_failures_leave_out_old_news_and_a_report_holds_the_rest() {
    let sandbox = Sandbox::new();
    sandbox.write("known.txt", "rexx/arithmetic/integer-divide\n");
    let flags = "--seed 1 --count 500 --known-failures known.txt --report json=found.json";
    let report = |bugs: &[&str], code| {
        let ran = fuzz(&sandbox, Rexx, bugs, flags).exits(code);
        let ran = ran.prints("; 1 more left out, being like a known failure");
        let run = conform_runner::RunResult::open(&sandbox.path("found.json")).unwrap();
        let causes = Vec::from_iter(run.causes.iter().map(|cause| cause.title.clone()));
        assert_eq!(titles(&ran), causes);
        assert_eq!(run.conforms(), code == 0);
        causes
    };
    assert_eq!(report(&["integer-divide-floors"], 0), [""; 0]);
    let both = ["integer-divide-floors", "no-not-sign"];
    assert_eq!(report(&both, 1), ["the not sign `¬` raises an error"]);
}
