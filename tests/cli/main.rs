//! `run`, `list`, `check`, `record` and the help, on the embedded corpus and on a user's own files.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod checking;
mod corpus;
mod damaged_indexes;
mod damaged_tables;
mod help;
mod judging;
#[cfg(unix)]
mod old_hello;
mod profiles;
mod protocol;
mod record;
mod recordings;
mod scan_execs;
mod scan_execs_reading;
mod scan_execs_reports;
mod scan_tables;
mod selecting;
#[path = "../support/mod.rs"]
mod support;
mod tables;

use support::Sandbox;

const SUMS: &str = "\
dialect: rexx
rule: Sums are decimal.
source: My notes
cases:
  - { name: whole, expr: '1 + 1', expect: { string: '2' } }
  - { name: zeros, expr: '1.50 + 1', expect: { string: '2.50' } }
  - { name: text, expr: 'A + 1', expect: { error: type } }
";

/// Wrong on purpose: it adds floats, and calls every error a syntax error.
const FLOATS: &str = r#"
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    if request["op"] == "hello":
        answer = {"protocol": 1, "name": "floats", "version": "1.0", "dialects": {"rexx": {}}}
    else:
        try:
            answer = {"type": "string", "value": "%g" % sum(map(float, request["expr"].split("+")))}
        except ValueError:
            answer = {"error": "syntax"}
    print(json.dumps({"id": request["id"], **answer}))
"#;

fn with_floats(cases: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("floats.py", FLOATS);
    sandbox.write("mine/sums.yaml", cases);
    sandbox
}

fn run_floats(sandbox: &Sandbox, more: &[&str]) -> support::Ran {
    sandbox.conform(
        &[
            &["run", "--impl", "python3 floats.py", "--cases", "mine"],
            more,
        ]
        .concat(),
    )
}

fn listed(arguments: &[&str]) -> Vec<String> {
    let ran = Sandbox::new()
        .conform(&[&["list"], arguments].concat())
        .exits(0);
    ran.stdout.lines().map(str::to_owned).collect()
}
