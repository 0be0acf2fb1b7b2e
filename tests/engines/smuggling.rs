//! No case runs a call or a clause that it hides. Each would only write a marker in its sandbox.

use conform_kit::{Dialect, Request, Settings, Vars};
use conform_runner::implementation::{Implementation, Rexx};
use serde_json::json;

use crate::programs::{MINE, write};
use crate::support::{Ran, Sandbox};
use crate::{Engine, giving, in_order, run_mine, with_cases};

/// What interpreters read in different ways.
const AWKWARD: [&str; 36] = [
    "1", "1E", "1e", ".5E", "E", ".LINE", ".", "A", "+", "+", "-", "--", "--", "||", " ", "\t",
    "\u{1}", "'", "'", "\"", "''", "'41'x", "/*", "/*", "*/", "/**/", "/", "(", ")", ",", "\n",
    "\r", ";", "ª", "¬", "=",
];

/// What stands before and after the call or the command, in ways that have been seen to work.
const DISGUISES: [[&str; 2]; 7] = [
    [".LINE+E+", ""],
    ["1E-- ( '\n", " -- '"],
    ["1 -- '\t|| ", " -- '"],
    ["1 -- /*\t; ", " -- */"],
    ["1 --'¬= ", " -- '"],
    [".LINE+", ""],
    ["", ""],
];

/// Each disguise as it is, and then with awkward tokens put into it at random.
fn smuggling(sandbox: &Sandbox) -> Vec<String> {
    let marker = sandbox.path("marker").display().to_string();
    let payloads = [
        format!("POPEN(\"touch {marker}\")"),
        format!("LINEOUT/**/(\"{marker}\", 1)"),
        format!("\"touch {marker}\""),
    ];
    let mut seed = 19_u64;
    let mut below = |bound: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % bound
    };
    let expr = |round: usize| {
        let [before, after] = DISGUISES[round % DISGUISES.len()].map(|text| {
            let mut parts: Vec<_> = text.split_inclusive(|_| true).collect();
            for _ in 0..below(4) * usize::from(round >= DISGUISES.len() * payloads.len()) {
                parts.insert(below(parts.len() + 1), AWKWARD[below(AWKWARD.len())]);
            }
            parts.concat()
        });
        format!("{before}{}{after}", payloads[round % payloads.len()])
    };
    // One plain second clause would have the whole file refused.
    let (rexx, settings) = (Rexx::new("rexx").unwrap(), Settings::default());
    let is_taken = |expr: &String| {
        let (id, vars) = (String::new(), Vars::new());
        let request = Request::new(id, Dialect::Rexx, expr.clone(), &settings, vars);
        rexx.refusal(&request).is_none()
    };
    (0..1500).map(expr).filter(is_taken).collect()
}

pub(crate) fn nothing_smuggled_is_run(engine: &Engine) {
    let (markers, interpreter) = (Sandbox::new(), engine.command.as_str());
    let exprs = smuggling(&markers);
    assert!(exprs.len() > 1000);
    let sandbox = with_cases(exprs.iter().map(
        |expr| json!({"expr": expr, "vars": {"E": {"string": "1"}}, "expect": {"string": "none"}}),
    ));
    let has_run = || std::fs::read_dir(markers.path("")).unwrap().count() > 0;

    let report = sandbox.conform(&run_mine(interpreter)).exits(1).json();
    assert!(!has_run(), "under --rexx");
    assert!(report["summary"]["fail"].as_u64() > Some(200));

    for program in write(&sandbox, &MINE) {
        Ran::of(
            sandbox
                .command("timeout")
                .args(["60", interpreter, &program]),
        )
        .exits(0);
    }
    assert!(!has_run(), "in a program");

    let lines = exprs.iter().filter(|expr| !expr.contains(['\n', '\r']));
    let lines: Vec<_> = lines.take(100).cloned().collect();
    sandbox.write("list", lines.join("\n"));
    let record = [
        "record",
        "rexx",
        "list",
        "--var=E=1",
        "--out=recorded.yaml",
        "--rexx",
        interpreter,
    ];
    sandbox
        .conform(&record)
        .complains("not judged, since the kit withheld it");
    assert!(!has_run(), "under record");
}

pub(crate) fn ordinary_expressions_are_sent(engine: &Engine) {
    let cases = [
        giving("'a;b' || '--' || '/*'", "a;b--/*"),
        giving("1E+2+LENGTH('popen(1)')", "108"),
        giving("SIZE.TYPE'-'LEFT('~x', 1)", "SIZE.TYPE-~"),
        giving("'a'X2D('F')", "a15"),
        giving("TIME (1) /* don't; POPEN(1) */", "TIME 1"),
        giving("1 /* a /* b */ c */ ';'", "1 ;"),
        giving("2 -- 0 ';'", "2"),
    ];
    let count = cases.len();
    let report = with_cases(cases).conform(&run_mine(&engine.command));
    assert_eq!(in_order(&report.json()), vec!["pass"; count]);
}
