//! Every adapter reads any valid JSON spelling of a request, and can answer with an infinity.

use std::process::Command;

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::support::{Ran, Sandbox, needing, on_path, trial};
use crate::{C, NODE, PYTHON, Template, ace};

/// Each asks for the field `A`. They are joined by line ends of both kinds, with none at the end.
const REQUESTS: [&str; 5] = [
    r#"{"id":"plain","op":"eval","dialect":"advantage","expr":"A","settings":SET,"vars":{"A":{"type":"number","value":1.5}}}"#,
    r#" { "op" : "eval" , "vars" : { "A" : { "value" :	1.5 , "type" : "number" } } , "expr" : "A" , "dialect" : "advantage" , "settings" : SET , "id" : "blanks" } "#,
    r#"{"more":{"id":"no","list":[1,-2e3,null,[],{}]},"note":"\"id\":\"value\":1\\","\u0069d":"\ud83d\ude00\/\"","op":"eval","dialect":"advantage","expr":"\u0041","settings":SET,"vars":{"A":{"type":"number","v\u0061lue":15E-1}}}"#,
    r#"{"id":"é,}","op":"eval","dialect":"advantage","expr":"A","settings":SET,"vars":{"A":{"type":"number","value":0.150e+1}}}"#,
    r#"{"id":"declared","op":"eval","dialect":"advantage","expr":"A","settings":SET,"vars":{"A":{"width": 8.0,"decimals": 2e0,"type":"number","value": 1.50}}}"#,
];
const IDS: [&str; 5] = ["plain", "blanks", "😀/\"", "é,}", "declared"];
const SETTINGS: &str =
    r#"{"alias":"T","collation":"ansi","exact":false,"table":"dbf","recno": 2.0,"deleted": false}"#;

pub(crate) fn trials() -> [Trial; 6] {
    let has = |program| cfg!(unix) && on_path(program).is_some();
    let headers = "-include xbase64/xbase64.h -include nlohmann/json_fwd.hpp -M -x c++ -";
    let found = Command::new("c++").args(headers.split(' ')).output();
    let has_xbase64 = found.is_ok_and(|output| output.status.success());
    let test = |name, body: fn()| trial(format!("spellings::{name}"), body);
    [
        needing(has("python3"), test("python", python)),
        needing(has("node"), test("node", node)),
        needing(has("cc"), test("c", c)),
        needing(has("cc"), test("ace", ace)),
        needing(has_xbase64, test("xbase64", xbase64)),
        // No distribution has Harbour, so CI cannot insist on it.
        test("harbour", harbour).with_ignored_flag(!has("hbmk2")),
    ]
}

/// `infinite` is an expression that gives minus infinity.
fn reads_them_all(sandbox: &Sandbox, command: &str, infinite: &str) {
    let last = REQUESTS[0].replace(r#""expr":"A""#, &format!(r#""expr":"{infinite}""#));
    let lines = REQUESTS.join("\r\n") + "\n" + &last;
    sandbox.write("requests", lines.replace("SET", SETTINGS));
    let mut shell = sandbox.command("sh");
    shell.args(["-c", &format!("{command} < requests")]);
    shell.env("TMPDIR", sandbox.path(""));
    let ran = Ran::of(shell.env("STAND_IN_LOG", "log")).exits(0);
    let answers = ran.stdout.lines().map(|line| {
        let answer: Value = serde_json::from_str(line).unwrap();
        let value = answer["value"].to_string();
        json!([answer["id"], answer["type"], value.trim_matches('"')])
    });
    let expected = IDS.map(|id| json!([id, "number", "1.5"]));
    let infinity = [json!(["plain", "number", "-inf"])];
    assert_eq!(Vec::from_iter(answers), [&expected[..], &infinity].concat());
}

fn filled(template: &Template, body: &str, runner: &str) {
    let sandbox = Sandbox::new();
    let source = sandbox.conform(&["adapter", template.name]).exits(0).stdout;
    sandbox.write(template.file, source.replace(template.blank, body));
    reads_them_all(&sandbox, &format!("{runner} {}", template.file), "B");
}

fn python() {
    let body = r#"return variables.get(expr, {"type": "number", "value": -float("inf")})"#;
    filled(&PYTHON, body, "python3");
}

fn node() {
    let body = r#"return variables[expr] ?? { type: "number", value: -Infinity };"#;
    filled(&NODE, body, "node");
}

fn c() {
    let body = r#"Json value = member(member(vars, expr.bytes), "value");
    answer_number(value ? number(value) : -INFINITY);"#;
    let strictly = "cc -std=c99 -Wall -Wextra -Wpedantic -Werror";
    filled(&C, body, &format!("sh -c '{strictly} $0 && ./a.out'"));
}

fn ace() {
    let sandbox = ace::with_library(include_str!("ace.c"));
    reads_them_all(&sandbox, "python3 ace.py libace.so", "NUMBER -inf");
}

fn built(name: &str, file: &str, infinite: &str) {
    let sandbox = Sandbox::new();
    let source = sandbox.conform(&["adapter", name]).exits(0).stdout;
    sandbox.write(file, &source);
    let build = source.lines().next().unwrap().trim_start_matches("// ");
    Ran::of(sandbox.command("sh").args(["-c", build])).exits(0);
    reads_them_all(&sandbox, &format!("./{name}-adapter"), infinite);
}

fn xbase64() {
    built("xbase64", "xbase64.cpp", "(0-1)/0");
}

fn harbour() {
    built("harbour", "harbour.prg", "(0-1)*10^400");
}
