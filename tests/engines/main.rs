//! Real engines against their known-failures files, the `--rexx` driver and `conform program`.
//!
//! A test whose engine is missing is ignored; with `CI=true` it runs, and so fails.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod driver;
mod fake;
mod gaps;
mod interpreters;
mod listings;
mod programs;
mod recordings;
mod round_trip;
mod scan;
mod smuggling;
#[path = "../support/mod.rs"]
mod support;
mod transcripts;
mod xbase64;

use std::collections::BTreeSet;
use std::process::ExitCode;
use std::{env, fs};

use libtest_mimic::Arguments;
use serde_json::{Value, json};

use support::{CONFORM, Ran, Sandbox, in_repository, verdicts};

/// Every REXX case, but for the other charset's.
const EVERYTHING: [&str; 2] = ["--library=full", "--profile=ibm,ansi"];

/// A real interpreter.
#[derive(Clone)]
struct Engine {
    name: &'static str,
    command: String,
}

fn main() -> ExitCode {
    if let [_, flag, quirk, program] = &env::args().collect::<Vec<_>>()[..]
        && flag == fake::FLAG
    {
        return fake::interpret(quirk, program);
    }
    let trials = [
        driver::trials(),
        gaps::trials(),
        programs::trials(),
        recordings::trials(),
        transcripts::trials(),
        interpreters::trials(),
        scan::trials(),
        xbase64::trials(),
    ];
    libtest_mimic::run(
        &Arguments::from_args(),
        trials.into_iter().flatten().collect(),
    )
    .exit_code()
}

fn known_failures(engine: &str) -> String {
    let path = in_repository(&format!("adapters/known-failures/{engine}.txt"));
    path.display().to_string()
}

/// The filters of an engine's known hangs, under any profile. A run that is generous with time
/// must leave them out.
fn known_hangs(engine: &str) -> BTreeSet<String> {
    let files = [engine, &format!("{engine}-ansi")].map(known_failures);
    let listing: String = files.iter().flat_map(fs::read_to_string).collect();
    let entries = listing.lines().filter_map(|line| line.split('#').next());
    let hangs = entries.filter_map(|entry| entry.trim_end().strip_suffix(" timeout"));
    hangs.map(str::to_owned).collect()
}

/// Runs a dialect's cases but for those that the engine is known to hang on.
fn run_corpus(sandbox: &Sandbox, dialect: &str, engine: &str, more: &[&str]) -> Ran {
    let skips = known_hangs(engine)
        .into_iter()
        .map(|id| format!("--skip={id}"));
    let mut command = sandbox.command(CONFORM);
    Ran::of(
        command
            .args(["run", dialect, "--timeout=60"])
            .args(more)
            .args(skips),
    )
}

/// A sandbox with REXX cases in `mine.yaml`, whose ids are `mine/0`, `mine/1` and so on.
fn with_cases(cases: impl IntoIterator<Item = Value>) -> Sandbox {
    let named = cases.into_iter().enumerate().map(|(index, mut case)| {
        case["name"] = index.to_string().into();
        case
    });
    let file = json!({"dialect": "rexx", "cases": named.collect::<Vec<_>>()});
    let sandbox = Sandbox::new();
    sandbox.write("mine.yaml", serde_yaml::to_string(&file).unwrap());
    sandbox
}

fn giving(expr: &str, value: &str) -> Value {
    json!({"expr": expr, "expect": {"string": value}})
}

fn raising(expr: &str, kind: &str) -> Value {
    json!({"expr": expr, "expect": {"error": kind}})
}

/// The arguments that put `mine.yaml` to an interpreter, and print the JSON report.
fn run_mine(interpreter: &str) -> Vec<&str> {
    let flags = "run --cases mine.yaml --strict-errors --report json --timeout 60 --rexx";
    flags.split(' ').chain([interpreter]).collect()
}

/// The verdicts, in the order of their ids.
fn in_order(report: &Value) -> Vec<String> {
    verdicts(report).into_values().collect()
}

/// Holds two reports to the same verdict and answer for each case.
fn assert_same_answers(one: &Value, other: &Value) {
    let [one, other] = [one, other].map(|report| report["cases"].as_array().unwrap());
    assert_eq!(one.len(), other.len());
    let fields = [
        "/id",
        "/verdict",
        "/actual/value",
        "/actual/error",
        "/actual/code",
    ];
    let answer = |case: &Value| fields.map(|field| case.pointer(field).cloned());
    for (one, other) in one.iter().zip(other) {
        assert_eq!(answer(one), answer(other));
    }
}

fn case<'a>(report: &'a Value, id: &str) -> &'a Value {
    let mut cases = report["cases"].as_array().unwrap().iter();
    cases.find(|case| case["id"] == id).unwrap()
}

/// Cases that pass only if every Latin-1 character gets into a variable and out of a result.
fn any_byte_cases() -> Vec<Value> {
    let all: String = ('\0'..='ÿ').collect();
    let values = [
        &all[..],
        "",
        " ",
        " a \n b \n",
        "\n",
        "a\r\n\r",
        "'\"",
        "ï»¿a",
        "{\"id\":1}",
    ];
    let echo =
        |value| json!({"expr": "A", "vars": {"A": {"string": value}}, "expect": {"string": value}});
    values.map(echo).into()
}
