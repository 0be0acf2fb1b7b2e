//! `conform scan rexx` with a real interpreter as the target.

use libtest_mimic::Trial;

use crate::support::{Sandbox, needing, on_path, trial};

pub(crate) fn trials() -> Vec<Trial> {
    let test = trial(
        "scan::regina_is_asked_and_runs_nothing",
        regina_is_asked_and_runs_nothing,
    );
    vec![needing(on_path("regina").is_some(), test)]
}

fn regina_is_asked_and_runs_nothing() {
    let table = [
        ("a ¬= b", "fails", "`¬` for NOT is refused"),
        ("a ^= b", "same", ""),
        ("SYSDSN(x) /= 'OK'", "fails", "`/=` is refused"),
        (
            "7.50 // 2",
            "changes",
            "`//` writes the same number in another form",
        ),
        (
            "total // 2",
            "may-change",
            "`//` writes the same number in another form",
        ),
        ("LENGTH(a) // 2", "same", ""),
        ("a + cost¢", "fails", "a name with `¢` in it is refused"),
        ("3--1", "changes", "`--` is not read as two signs"),
        ("a < b", "may-change", "text is put in another order"),
        ("$a || @b || 'é'", "same", ""),
        (
            "POPEN('touch marker') LINEOUT('marker', 1)",
            "not-judged",
            "a function of the host or of another program is called",
        ),
        ("'touch marker'", "same", ""),
    ];
    let sandbox = Sandbox::new();
    let exec: String = table.iter().map(|row| format!("{}\n", row.0)).collect();
    sandbox.write("a.rexx", exec);
    let ran = sandbox.conform(&["scan", "rexx", "a.rexx", "--rexx=regina", "--report=json"]);
    let report = ran.exits(1).json();
    for (index, (expr, outcome, title)) in table.into_iter().enumerate() {
        let scanned = &report["expressions"][index];
        let cause = scanned["findings"][0]["cause"].as_u64();
        let found = cause.map_or("", |it| {
            report["causes"][it as usize]["title"].as_str().unwrap()
        });
        assert_eq!(
            (scanned["outcome"].as_str().unwrap(), found),
            (outcome, title),
            "{expr}"
        );
    }
    assert!(!sandbox.path("marker").exists());
}
