//! Recordings from the reference, put to Regina.

use libtest_mimic::Trial;
use serde_json::json;

use crate::support::{needing, on_path, trials, verdicts};
use crate::{giving, with_cases};

pub(crate) fn trials() -> Vec<Trial> {
    let has_regina = on_path("regina").is_some();
    let all = trials![a_recording_and_the_cases_beside_it_are_each_run_as_if_alone].into_iter();
    all.map(|trial| needing(has_regina, trial)).collect()
}

fn a_recording_and_the_cases_beside_it_are_each_run_as_if_alone() {
    let mut beyond_core = giving("ABS(1)", "never asked");
    beyond_core["settings"] = json!({"library": "full"});
    let sandbox = with_cases([giving("1 + 1", "2"), beyond_core]);
    sandbox.write("list.txt", "FORMAT(1.5, 3)");
    let conform = |line: &str| sandbox.conform(&Vec::from_iter(line.split(' '))).exits(0);
    conform("record rexx list.txt --out old.yaml");
    let ran = conform("run --rexx regina --timeout 60 --cases . --report json");
    let expected = json!({"mine/0": "pass", "mine/1": "skip", "old/line-1": "pass"});
    assert_eq!(json!(verdicts(&ran.json())), expected);
    conform("program --cases . --out programs").prints("wrote 3 cases");
}
