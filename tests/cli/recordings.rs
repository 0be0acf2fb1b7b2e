//! What a recording leaves out, and where it can be run.

use serde_json::json;

use crate::record::{ON_ECHO, column, record, recorded, with_list};
use crate::support::{Sandbox, in_repository};

/// The reference, behind a hello that offers only the defaults.
const PLAIN: &str = r#"
import json, subprocess
server = subprocess.Popen(["conform", "serve"], stdout=subprocess.PIPE)
for answer in map(json.loads, server.stdout):
    if "dialects" in answer:
        answer["dialects"] = {"rexx": {}, "advantage": {}}
    print(json.dumps(answer), flush=True)
"#;

fn run_on_plain(sandbox: &Sandbox) -> crate::support::Ran {
    sandbox.write("plain.py", PLAIN);
    sandbox.conform(&["run", "--cases=mine.yaml", "--impl=python3 plain.py"])
}

#[test]
fn what_the_engine_cannot_evaluate_gets_no_case() {
    let deep = format!("{}1{}", "(".repeat(500), ")".repeat(500));
    let rexx = [
        "SYSDSN(name) /= 'OK'",
        "'a' + MINE(1)",
        "MINE(1) +",
        "USERID()",
        "n + 1 /= 3",
        "a.i / (b - c)",
        "time()",
        "DATE('S')",
        "DATE('S', '01/02/03', 'U')",
        "RANDOM(9)",
        "a; b",
        &deep,
    ];
    let advantage = [
        "TODAY()",
        "DTOS(DATE())",
        "MINE(1)",
        "QTY + 1",
        "1 +* NOW()",
    ];
    let real_in_rexx = [
        "1 / 0",
        "'a' + 1",
        "1 +",
        "SUBSTR()",
        "DATE('S', 'x', 'S')",
        "'TIME(;'",
    ];
    for (dialect, unjudged, real) in [
        ("rexx", &rexx[..], &real_in_rexx[..]),
        ("advantage", &advantage, &["1 + 'A'", "1 +", "'TODAY()'"]),
    ] {
        let sandbox = with_list([unjudged, real].concat().join("\n"));
        let ran = record(&sandbox, dialect, &[]).exits(1);
        assert_eq!(column(&recorded(&sandbox), "/expr"), json!(real));
        assert_eq!(ran.stderr.matches("not recorded").count(), unjudged.len());
    }
}

#[test]
fn a_clock_is_not_recorded_from_an_engine_that_has_one() {
    let sandbox = with_list("TIME()\nDATE()\nDATE('S', 19990102, 'S')\na; b");
    let ran = record(&sandbox, "rexx", &[ON_ECHO]).exits(1);
    ran.complains("TIME needs a clock");
    assert_eq!(column(&recorded(&sandbox), "/id"), json!(["mine/line-3"]));
}

#[test]
fn an_older_recordings_false_errors_are_skipped() {
    let stored = in_repository("tests/released/files/2/unjudged.yaml");
    let cases = ["--cases", stored.to_str().unwrap()];
    let sandbox = Sandbox::new();
    let ran = sandbox.conform(&[&["run"], &cases[..]].concat()).exits(0);
    ran.prints("4 passed, 0 failed, 3 skipped");
    let ran = sandbox.conform(&[&["program", "--out=programs"], &cases[..]].concat());
    ran.exits(0).prints("wrote 4 cases");
}

#[test]
fn a_recording_crosses_to_what_the_engine_offers() {
    for (dialect, setting, list) in [
        ("rexx", "charset=ebcdic", "'a' < 'A'\n1 + 1"),
        ("rexx", "profile=ansi", "1E-7 + 0\n1 + 1"),
        ("advantage", "table=adt", "'A'; 'B'\n1 + 1"),
    ] {
        let sandbox = with_list(list);
        record(&sandbox, dialect, &["--set", setting]).exits(0);
        let recorded_with = format!("2 cases recorded with {}", setting.replace('=', " "));
        let ran = run_on_plain(&sandbox).exits(1).prints(&recorded_with);
        ran.prints("1 passed, 1 failed\n");
        // A user's own case is about one kind of engine, and is not asked of another.
        let own = (sandbox.read("mine.yaml")).replace("\nrecorded:", "\nnote:");
        sandbox.write("mine.yaml", own);
        run_on_plain(&sandbox)
            .exits(2)
            .complains("every selected case is skipped");
    }
}

#[test]
fn a_null_does_not_cross_to_a_dbf_table() {
    let sandbox = with_list("EMPTY(A)");
    record(
        &sandbox,
        "advantage",
        &["--set=table=adt", "--var=A=nil:string"],
    )
    .exits(0);
    run_on_plain(&sandbox)
        .exits(2)
        .complains("table adt is not offered");
}

#[test]
fn an_engine_that_hangs_on_everything_is_given_up() {
    let lines: String = (0..2000).map(|number| format!("hang {number}\n")).collect();
    let sandbox = with_list(format!("A\n{lines}"));
    let deaf = sandbox
        .read("echo.py")
        .replace("expr.startswith(\"hang\")", "expr != 'A'");
    sandbox.write("echo.py", deaf);
    let ran = record(&sandbox, "rexx", &[ON_ECHO, "--timeout=1"]).exits(1);
    ran.complains("gave up").prints("2000 cases NOT RECORDED");
    assert_eq!(column(&recorded(&sandbox), "/expr"), json!(["A"]));
}

#[cfg(unix)]
#[test]
fn ctrl_c_writes_the_answers_so_far() {
    let sandbox = with_list("A\nB\nhang\nC");
    let interrupting = "time.sleep(1); os.kill(os.getppid(), 2); time.sleep(600)";
    let echo = sandbox
        .read("echo.py")
        .replace("time.sleep(600)", interrupting);
    sandbox.write("echo.py", echo);
    let arguments = [
        "record",
        "rexx",
        "list.txt",
        "--out=mine.yaml",
        ON_ECHO,
        "--jobs=1",
    ];
    let ran = crate::support::Ran::of(sandbox.interruptible().args(arguments)).exits(1);
    ran.complains("not recorded: interrupted");
    assert_eq!(recorded(&sandbox)[1]["expr"], "B");
    assert!(sandbox.read("mine.yaml").starts_with("# list.txt: "));
}
