//! Files as people type and save them: what must load, and what must be refused.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

#[path = "../support/mod.rs"]
mod support;

mod every_key;
mod field_types;
mod limits;
mod refusals;
mod saved;
mod typed;

use serde_json::Value;
use support::{Ran, Sandbox};

fn list(content: impl AsRef<[u8]>) -> Ran {
    let sandbox = Sandbox::new();
    sandbox.write("t.yaml", content);
    sandbox.conform(&["list", "--cases", "t.yaml", "--format", "json"])
}

/// The cases in a file, without their line numbers.
#[track_caller]
fn cases(content: impl AsRef<[u8]>) -> Value {
    let mut cases = list(content).exits(0).json();
    for case in cases.as_array_mut().unwrap() {
        case.as_object_mut().unwrap().remove("line");
    }
    cases
}

/// A file of one case, whose `expr` is on line 4 and whose `expect` is on line 5, from column 13.
fn one_case(dialect: &str, expr: &str, expect: &str) -> String {
    format!("dialect: {dialect}\ncases:\n  - name: a\n    expr: {expr}\n    expect: {expect}\n")
}
