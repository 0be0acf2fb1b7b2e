//! `record` on a list of expressions, and `eval` on an implementation.

use conform_kit::{Dialect, Request, Settings, Vars};
use conform_runner::implementation::{Implementation, Rexx};
use serde_json::{Value, json};

use crate::FLOATS;
use crate::support::{Ran, Sandbox};

/// It gives each expression back, but for those that name a way to misbehave.
const ECHO: &str = r#"
import json, os, sys, time
for request in map(json.loads, sys.stdin):
    expr = request.get("expr", "")
    answer = {"type": "string", "value": expr}
    if request["op"] == "hello":
        answer = {"protocol": 1, "name": "echo", "dialects": {"rexx": {}, "advantage": {}}}
    elif expr.startswith("crash"):
        sys.exit("no such thing")
    elif expr.startswith("hang"):
        time.sleep(600)
    elif expr == "infinite":
        answer = {"type": "number", "value": "inf"}
    elif expr == "foreign":
        answer["value"] = "\u0416"
    print(json.dumps({"id": request["id"], **answer}), flush=True)
"#;

pub(crate) const ON_ECHO: &str = "--impl=python3 echo.py";

pub(crate) fn with_list(list: impl AsRef<[u8]>) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("list.txt", list);
    sandbox.write("echo.py", ECHO);
    sandbox
}

pub(crate) fn record(sandbox: &Sandbox, dialect: &str, more: &[&str]) -> Ran {
    sandbox.conform(&[&["record", dialect, "list.txt", "--out=mine.yaml"], more].concat())
}

/// The cases that were written, which must have no lint.
pub(crate) fn recorded(sandbox: &Sandbox) -> Vec<Value> {
    sandbox.conform(&["check", "mine.yaml"]).exits(0);
    let list = ["list", "--cases=mine.yaml", "--format=json"];
    serde_json::from_value(sandbox.conform(&list).exits(0).json()).unwrap()
}

pub(crate) fn column(cases: &[Value], pointer: &str) -> Value {
    let cell = |case: &Value| case.pointer(pointer).cloned().unwrap_or_default();
    cases.iter().map(cell).collect()
}

#[test]
fn values_and_errors_are_recorded_with_the_settings_and_variables() {
    let sandbox = with_list("7.50 // 2\nN / 3\n1 / 0\n");
    record(&sandbox, "rexx", &["--set=digits=4", "--var=n=2"])
        .exits(0)
        .prints("line 3: 1 / 0\n    error arithmetic")
        .prints("wrote 3 cases to mine.yaml");
    let string = |text| json!({"type": "string", "value": text});
    let expected = json!([string("1.50"), string("0.6667"), {"error": "arithmetic"}]);
    assert_eq!(column(&recorded(&sandbox), "/expected"), expected);
    let run = ["run", "--cases=mine.yaml", "--strict-errors"];
    sandbox.conform(&run).exits(0).prints("3 passed");
}

#[test]
fn a_list_is_read_however_it_was_saved() {
    let text = "'é' 1\r\n\r\n \t\r\n  2 + 2  \r\n'é' 1\r\n2 + 2";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    let saved: [Vec<u8>; 7] = [
        text.into(),
        marked.clone().into(),
        text.replace('\n', "").into(),
        (text.chars().map(|c| c as u8).chain([0x1a])).collect(),
        utf16(u16::to_le_bytes, &marked),
        utf16(u16::to_be_bytes, &marked),
        utf16(u16::to_le_bytes, text),
    ];
    for list in saved {
        let sandbox = with_list(list);
        record(&sandbox, "rexx", &[]).exits(0).prints("2 repeats");
        let cases = recorded(&sandbox);
        assert_eq!(column(&cases, "/id"), json!(["mine/line-1", "mine/line-4"]));
        assert_eq!(column(&cases, "/expected/value"), json!(["é 1", "4"]));
    }
}

#[test]
fn a_list_that_is_none_or_too_large_is_refused() {
    let many: String = (0..=100_000).map(|number| format!("{number}\n")).collect();
    for (list, cause) in [
        (&b" \n\n"[..], "list.txt: holds no expression"),
        (b"1 + 1\n2\0\n", "list.txt:2:2: a NUL character"),
        (
            b"1 + 1\n2\0+\x002\0",
            "list.txt:2:1: from here on the file is UTF-16",
        ),
        (
            b"'\xc3\xa9'\n'\xe9'",
            "list.txt:2:2: the file is UTF-8, but",
        ),
        (
            many.as_bytes(),
            "list.txt:100001:1: past the limit of 100000",
        ),
        (&vec![b'1'; (8 << 20) + 1], "limit of 8 MiB"),
    ] {
        let sandbox = with_list(list);
        record(&sandbox, "rexx", &[]).exits(2).complains(cause);
        assert!(!sandbox.path("mine.yaml").exists());
    }
}

#[test]
fn a_mark_hides_no_change() {
    let sandbox = with_list("7.50 // 2\n1E-7 + 0\n0.1 ** 2 = 0.01\n1 + 1\n");
    record(&sandbox, "rexx", &[]).exits(0);
    let cases = recorded(&sandbox);
    assert_eq!(
        cases[1]["note"],
        "It differs between profiles: ansi gives string \"1E-7\"."
    );
    assert_eq!(cases[3]["note"], Value::Null);
    sandbox.write("floats.py", FLOATS);
    for profile in ["--profile=ibm", "--profile=ansi"] {
        let run = [
            "run",
            "--cases=mine.yaml",
            "--impl=python3 floats.py",
            profile,
        ];
        (sandbox.conform(&run).exits(1))
            .prints(" mine/line-1")
            .prints("\n   1E-7 + 0\n")
            .prints("1 passed, 3 failed\n");
    }

    let sandbox = with_list("-7 % 3");
    record(&sandbox, "advantage", &[])
        .exits(0)
        .prints("unspecified choice: a remainder takes the dividend's sign");
    assert_eq!(recorded(&sandbox)[0]["level"], "required");
    let run = ["run", "--cases=mine.yaml", ON_ECHO];
    sandbox.conform(&run).exits(1).prints("unspecified choice");
}

#[test]
fn a_profile_chooses_the_answers_and_skips_no_case() {
    let sandbox = with_list("1E-7 + 0");
    record(&sandbox, "rexx", &["--profile=ansi"])
        .exits(0)
        .prints("conform run --cases mine.yaml --profile ansi");
    assert_eq!(recorded(&sandbox)[0]["expected"]["value"], "1E-7");
    let run = ["run", "--cases=mine.yaml", ON_ECHO];
    sandbox.conform(&run).exits(1).prints("1 failed");
}

#[test]
fn a_function_outside_the_core_is_recorded_and_the_flag_is_named() {
    let sandbox = with_list("format(1.5, 3)\n1");
    record(&sandbox, "rexx", &[ON_ECHO])
        .exits(0)
        .prints("conform run --cases mine.yaml --library full");
    assert_eq!(
        column(&recorded(&sandbox), "/settings/library"),
        json!(["full", null])
    );
    let run = ["run", "--cases=mine.yaml", ON_ECHO];
    let unjudged = "1 recorded case could not be judged, such as mine/line-1";
    sandbox
        .conform(&run)
        .exits(1)
        .prints("run with --library full")
        .prints(unjudged);
    for flag in ["--library=full", "--skip=mine/line-1"] {
        sandbox.conform(&[&run[..], &[flag]].concat()).exits(0);
    }
    sandbox.write(
        "mine.yaml",
        sandbox
            .read("mine.yaml")
            .replace("library: full", "digits: 9"),
    );
    sandbox
        .conform(&["check", "mine.yaml"])
        .exits(1)
        .prints("must set library: full");
}

#[test]
fn a_line_with_no_answer_is_reported_and_loses_no_other() {
    let hangs: String = (0..11).map(|number| format!("hang {number}\n")).collect();
    let sandbox = with_list(format!("A\ncrash\ninfinite\nforeign\n'Ж'\n{hangs}B\n"));
    record(
        &sandbox,
        "advantage",
        &[ON_ECHO, "--timeout=0.3", "--jobs=4"],
    )
    .exits(1)
    .complains("list.txt:2: not recorded: crash\n  crash: exited with status 1")
    .complains("no such thing")
    .complains("list.txt:3: not recorded: infinite\n  no case can expect its answer: inf")
    .complains("list.txt:4: not recorded: foreign\n  no case can expect its answer")
    .complains("list.txt:5: not recorded: 'Ж'\n  the character 'Ж'")
    .complains("list.txt:16: not recorded: hang 10\n  timeout")
    .prints("15 cases NOT RECORDED");
    assert_eq!(
        column(&recorded(&sandbox), "/expected/value"),
        json!(["A", "B"])
    );
    assert!(
        sandbox
            .read("mine.yaml")
            .starts_with("# list.txt:2: not recorded: crash\n")
    );

    let sandbox = with_list("crash");
    record(&sandbox, "rexx", &[ON_ECHO])
        .exits(2)
        .complains("nothing was written");
    assert!(!sandbox.path("mine.yaml").exists());
}

#[test]
fn users_text_stays_text() {
    let pieces = [
        "#", " ", ": ", "- ", "'", "\"", "\\", "\\0", "\t", "&a", "*a", "!", "%", "{", "]", ",",
        "|", ">", "?", "~", "null", "no", "1e3", "0x1F", "---", "\u{1b}", "\u{7f}", "\u{a0}", "/*",
        "é", "@", "`", "<<",
    ];
    let mut random = fastrand::Rng::with_seed(15);
    for (dialect, own) in [("rexx", "\u{85}"), ("advantage", "“")] {
        let mut line = |_| {
            let pieces = pieces
                .iter()
                .chain([&own, &own])
                .copied()
                .collect::<Vec<_>>();
            let line: String = (0..random.usize(1..5))
                .map(|_| pieces[random.usize(..pieces.len())])
                .collect();
            line.trim().to_owned()
        };
        let mut lines: Vec<_> = (0..600)
            .map(&mut line)
            .filter(|line| !line.is_empty())
            .collect();
        lines.sort();
        lines.dedup();
        let sandbox = with_list(format!("x\n{}", lines.join("\n")));
        let ran = record(&sandbox, dialect, &[ON_ECHO]).exits(0);
        assert!(!ran.stdout.contains('\u{1b}'));
        let cases = &recorded(&sandbox)[1..];
        assert_eq!(column(cases, "/expr"), json!(lines));
        assert_eq!(column(cases, "/expected/value"), json!(lines));
    }
}

#[test]
fn nothing_is_overwritten_unasked() {
    let sandbox = with_list("1");
    sandbox.write("mine.yaml", "mine");
    record(&sandbox, "rexx", &[])
        .exits(2)
        .complains("--force overwrites it");
    assert_eq!(sandbox.read("mine.yaml"), "mine");
    record(&sandbox, "rexx", &["--force"]).exits(0);
    assert_eq!(recorded(&sandbox).len(), 1);

    let to = |out| sandbox.conform(&["record", "rexx", "list.txt", "--force", "--out", out]);
    to("./list.txt").exits(2).complains("is also an input");
    assert_eq!(sandbox.read("list.txt"), "1");
    assert_eq!(to("-").exits(0).stdout, sandbox.read("mine.yaml"));
}

#[test]
fn a_name_that_windows_cannot_hold_is_refused() {
    let sandbox = with_list("1");
    record(&sandbox, "rexx", &[]).exits(0);
    let to = |out| sandbox.conform(&["record", "rexx", "list.txt", "--out", out]);
    to("nul.yaml").exits(2).complains("name it `nul~.yaml`");
    to("a?.yaml").exits(2).complains("Windows allows no '?'");
    to("Mine.yaml").exits(2).complains("for mine.yaml");
    to("nul~.yaml").exits(0);
    sandbox
        .conform(&["list", "--cases=nul~.yaml"])
        .prints("nul/line-1");
}

#[test]
fn an_interpreter_refuses_a_second_clause_line_by_line() {
    let refusal = |expr: &str| {
        let request = Request::new(
            "a".into(),
            Dialect::Rexx,
            expr.into(),
            &Settings::default(),
            Vars::new(),
        );
        Rexx::new("sh").unwrap().refusal(&request)
    };
    assert!(refusal("1; say 2").is_some());
    assert_eq!(refusal("';' /* ; */"), None);
}

#[test]
fn eval_asks_an_implementation() {
    let sandbox = with_list("");
    let eval = |expr| sandbox.conform(&["eval", "rexx", expr, ON_ECHO]);
    assert_eq!(eval("1 + 1").exits(0).stdout, "string \"1·+·1\"\n");
    eval("crash")
        .exits(2)
        .complains("echo: crash: exited with status 1");
}

#[test]
fn a_long_field_needs_the_full_library() {
    for (length, library) in [(254, json!([null])), (255, json!(["full"]))] {
        let sandbox = with_list("LEN(NOTE)");
        let note = format!("--var=NOTE={}", "x".repeat(length));
        record(&sandbox, "advantage", &[&note]).exits(0);
        assert_eq!(column(&recorded(&sandbox), "/settings/library"), library);
        let stripped = (sandbox.read("mine.yaml")).replace("library: full", "exact: false");
        sandbox.write("mine.yaml", stripped);
        (sandbox.conform(&["check", "mine.yaml"])).exits(i32::from(length > 254));
    }
}

#[test]
fn a_width_is_kept_wherever_it_may_show() {
    let sandbox = with_list("STR(QTY, 0)\nSTR(QTY, 1 - 1)\nSTR(QTY, -1)\nSTR(QTY, 9)\nQTY + 1");
    let table = crate::support::in_repository("tests/tables/orders.dbf");
    let more = ["--dbf", table.to_str().unwrap(), "--rows=1"];
    record(&sandbox, "advantage", &more).exits(0);
    let cases = recorded(&sandbox);
    let has_width = (cases.iter()).map(|case| case["vars"]["QTY"]["width"].is_number());
    assert_eq!(Vec::from_iter(has_width), [true, true, true, false, false]);
}
