//! The `cargo test` harness, tried as a user's test target. This program is that target when
//! it runs itself with `AS_USER` set.

#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a panic is how a test fails"
)]

#[path = "../support/mod.rs"]
mod support;

use std::process::{Command, ExitCode};

use conform_kit::{Dialect, ErrorKind, Harness, Outcome};
use libtest_mimic::Arguments;
use support::{Ran, Sandbox};

const AS_USER: &str = "AS_USER";
const KNOWN: &str = "tests/known-failures.txt";

mod documented {
    include!("conformance.rs");

    pub(super) fn run() -> std::process::ExitCode {
        main()
    }

    /// It knows `&` between two digits, and no more.
    mod my_rexx {
        pub(super) fn evaluate(expr: &str) -> Result<&str, &str> {
            match expr {
                "1 & 1" => Ok("1"),
                "0 & 0" | "0 & 1" | "1 & 0" => Ok("0"),
                _ => Err("not built yet"),
            }
        }
    }
}

fn main() -> ExitCode {
    let refusing = || Harness::new(|_| Outcome::error(ErrorKind::Other, "no"));
    match std::env::var(AS_USER).as_deref() {
        Ok("documented") => return documented::run(),
        Ok("panicking") => {
            return Harness::new(|_| panic!("oops"))
                .dialect(Dialect::Rexx)
                .run();
        }
        Ok("offering-nothing") => return refusing().run(),
        Ok("misspelling") => {
            return refusing()
                .option(Dialect::Rexx, "charst", &["ebcdic"])
                .run();
        }
        _ => {}
    }
    let trials = support::trials![
        the_docs_show_the_tested_example,
        known_failures_are_adopted_and_then_held,
        a_line_that_matches_no_case_fails,
        to_offer_less_than_was_recorded_fails,
        one_case_runs_as_nextest_asks_for_it,
        an_update_under_nextest_is_made_once,
        pruning_accepts_nothing,
        a_case_newer_than_the_file_is_ignored_if_it_fails,
        a_panic_does_not_pass_as_an_error,
        what_is_not_offered_is_ignored,
        a_harness_that_can_judge_nothing_fails,
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn user(sandbox: &Sandbox, who: &str) -> Command {
    let mut command = sandbox.command(std::env::current_exe().unwrap().to_str().unwrap());
    command.env(AS_USER, who).arg("--color=never");
    command
}

fn adopted() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("tests/conformance.rs", "");
    Ran::of(&mut user(&sandbox, "documented"))
        .exits(2)
        .complains("CONFORM_UPDATE_KNOWN_FAILURES=1 creates it");
    Ran::of(user(&sandbox, "documented").env("CONFORM_UPDATE_KNOWN_FAILURES", "1")).exits(0);
    sandbox
}

fn the_docs_show_the_tested_example() {
    let page = std::fs::read_to_string(support::in_repository("docs/library.md")).unwrap();
    assert!(page.contains(include_str!("conformance.rs")));
}

fn known_failures_are_adopted_and_then_held() {
    let sandbox = adopted();
    let listed = sandbox.read(KNOWN);
    assert!(
        listed.contains(" # ") && !listed.contains(" # rexx/"),
        "a reason is a cause:\n{listed}"
    );
    let run = || Ran::of(&mut user(&sandbox, "documented"));
    run().exits(0).prints(" 0 failed");

    sandbox.write(KNOWN, listed.replace("rexx/logical/or #", "#"));
    run()
        .exits(101)
        .prints("explain rexx/logical/or/")
        .prints("not built yet");

    sandbox.write(KNOWN, listed + "rexx/logical/and\n");
    run().exits(101).prints("now passes").prints(" 4 failed");
}

fn a_line_that_matches_no_case_fails() {
    let sandbox = adopted();
    sandbox.write(KNOWN, sandbox.read(KNOWN) + "rexx/logical/nand\n");
    Ran::of(&mut user(&sandbox, "documented"))
        .exits(101)
        .prints("`rexx/logical/nand` matches no case")
        .prints(" 1 failed");
}

fn to_offer_less_than_was_recorded_fails() {
    let sandbox = adopted();
    sandbox.write(
        KNOWN,
        sandbox
            .read(KNOWN)
            .replace("charset=latin1", "charset=latin1,ebcdic"),
    );
    Ran::of(&mut user(&sandbox, "documented"))
        .exits(101)
        .prints("no longer offered: rexx charset ebcdic")
        .prints(" 1 failed");
}

fn one_case_runs_as_nextest_asks_for_it() {
    let sandbox = adopted();
    let listed =
        Ran::of(user(&sandbox, "documented").args(["--list", "--format", "terse"])).exits(0);
    let id = listed
        .stdout
        .lines()
        .find(|line| line.starts_with("rexx/logical/or/"));
    let id = id.unwrap().strip_suffix(": test").unwrap();
    let run = || Ran::of(user(&sandbox, "documented").args(["--exact", id, "--nocapture"]));
    run().exits(0).prints("1 passed; 0 failed");
    sandbox.write(KNOWN, "");
    run().exits(101).prints("0 passed; 1 failed");
}

fn an_update_under_nextest_is_made_once() {
    let sandbox = adopted();
    let whole = sandbox.read(KNOWN);
    let nextest = |arguments: &[&str]| {
        let mut command = user(&sandbox, "documented");
        command
            .env("NEXTEST", "1")
            .env("CONFORM_UPDATE_KNOWN_FAILURES", "1");
        Ran::of(command.args(arguments)).exits(0)
    };
    std::fs::remove_file(sandbox.path(KNOWN)).unwrap();
    let listed = nextest(&["--list", "--format", "terse"]).complains("updated");
    assert_eq!(sandbox.read(KNOWN), whole);
    let id = listed.stdout.split(": test").next().unwrap();
    let ran = nextest(&["--exact", id, "--nocapture"]).prints("1 passed");
    assert_eq!(ran.stderr, "");
}

fn pruning_accepts_nothing() {
    let sandbox = adopted();
    let regressed = sandbox.read(KNOWN).replace("rexx/logical/or #", "#");
    sandbox.write(KNOWN, format!("{regressed}rexx/logical/and\n"));
    let ran = Ran::of(user(&sandbox, "documented").env("CONFORM_PRUNE_KNOWN_FAILURES", "1"));
    assert!(!ran.stdout.contains("now passes"));
    ran.exits(101).prints("explain rexx/logical/or/");
}

fn a_case_newer_than_the_file_is_ignored_if_it_fails() {
    let sandbox = Sandbox::new();
    sandbox.write(KNOWN, "# conform: release 0.0.1\n");
    let ran = Ran::of(&mut user(&sandbox, "documented")).exits(0);
    ran.prints("newer than the known failures");
}

fn a_panic_does_not_pass_as_an_error() {
    Ran::of(user(&Sandbox::new(), "panicking").args(["--exact", "rexx/arithmetic/divide/by-zero"]))
        .exits(101)
        .prints("panicked: oops");
}

fn what_is_not_offered_is_ignored() {
    let id = "advantage/string/minus/padded-left";
    for arguments in [&[id][..], &[id, "--include-ignored"], &[id, "--ignored"]] {
        Ran::of(user(&Sandbox::new(), "panicking").args(arguments))
            .exits(0)
            .prints("0 passed; 0 failed; 1 ignored");
    }
}

fn a_harness_that_can_judge_nothing_fails() {
    let sandbox = Sandbox::new();
    Ran::of(&mut user(&sandbox, "offering-nothing"))
        .exits(2)
        .complains("offer its dialect");
    Ran::of(&mut user(&sandbox, "misspelling"))
        .exits(2)
        .complains("did you mean `charset`?");
}
