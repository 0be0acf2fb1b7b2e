//! `conform scan rexx` judging expressions, with the reference as the target.

use serde_json::{Value, json};

use crate::support::Sandbox;

pub(crate) fn scan(exec: impl AsRef<[u8]>, more: &[&str]) -> Value {
    let sandbox = Sandbox::new();
    sandbox.write("MEMBER", exec);
    let arguments = [&["scan", "rexx", "MEMBER", "--report=json"], more].concat();
    sandbox.conform(&arguments).json()
}

/// Each expression as `line: text`.
pub(crate) fn found(report: &Value) -> Vec<String> {
    let each = report["expressions"].as_array().unwrap().iter();
    each.map(|it| format!("{}: {}", it["line"], it["expr"].as_str().unwrap()))
        .collect()
}

pub(crate) fn outcomes(report: &Value) -> Vec<&str> {
    let each = report["expressions"].as_array().unwrap().iter();
    each.map(|it| it["outcome"].as_str().unwrap()).collect()
}

fn title(report: &Value, index: usize) -> &str {
    let cause = report["expressions"][index]["findings"][0]["cause"].as_u64();
    cause.map_or("", |it| {
        report["causes"][it as usize]["title"].as_str().unwrap()
    })
}

#[test]
fn each_expression_gets_its_outcome_and_its_cause() {
    let (order, codes) = ("in another order", "depends on the character codes");
    let table = [
        ("a /= b", "fails", "`/=` is refused"),
        ("SYSDSN(x) /= 'OK'", "fails", "`/=` is refused"),
        ("host(1, a /== b)", "fails", "`/==` is refused"),
        ("C2X('A') /= b", "fails", "`/=` is refused"),
        ("LEFT(a, 1) /= '05'x", "fails", "`/=` is refused"),
        ("DATE('B', d, 'U') /= 1", "fails", "`/=` is refused"),
        ("2 */* c */* 3", "fails", "a comment in an operator"),
        (".zcsr", "fails", "starts with a period"),
        ("'a' < 'A'", "changes", order),
        ("name || 'C1'x", "changes", "stands for other characters"),
        ("'at' C2D('A')", "changes", codes),
        ("host(D2C(193))", "changes", codes),
        ("1 / 10000000", "changes", "in another form"),
        ("a < b", "may-change", order),
        ("c >= '0'", "may-change", order),
        ("c >= 'A' & c <= 'Z'", "may-change", order),
        (
            "x = 'Y' & y \\= 'N' & SUBSTR(s, 20, 1) > 'M'",
            "may-change",
            order,
        ),
        ("('a' < 'A') & flag", "may-change", order),
        ("c = '40'x", "may-change", "stands for other characters"),
        (
            "POS('05'x, line) > 0",
            "may-change",
            "stands for other characters",
        ),
        ("C2X(name)", "may-change", codes),
        ("BITAND(flag, '80'x)", "may-change", "BITAND depends"),
        ("SYSDSN(x) = 'OK'", "not-judged", "of the host"),
        ("TIME()", "not-judged", "a clock"),
        ("DATE('S') > due", "not-judged", "a clock"),
        ("C2D(STORAGE(10, 4))", "not-judged", "of the host"),
        ("'€' x", "not-judged", "neither character set"),
        ("1 / 0", "not-judged", "no value either"),
        ("a || b", "same", ""),
        ("a = b", "same", ""),
        ("a ¬= 'x'", "same", ""),
        ("n + 1", "same", ""),
        ("n > 5", "same", ""),
        ("LENGTH(a) > limit", "same", ""),
        ("i <= line.0", "same", ""),
        ("c >= '0' & c <= '9'", "same", ""),
        ("C2X('C1'x)", "same", ""),
        ("X2C(C2X(a))", "same", ""),
        ("LENGTH('C1'x) '00'x", "same", ""),
        ("TRANSLATE(STRIP(WORD(a, 2)))", "same", ""),
    ];
    let exec: String = table.iter().map(|row| format!("say {}\n", row.0)).collect();
    let report = scan(exec, &[]);
    assert_eq!(outcomes(&report).len(), table.len());
    for (index, (expr, outcome, cause)) in table.into_iter().enumerate() {
        assert_eq!(outcomes(&report)[index], outcome, "{expr}");
        assert!(
            title(&report, index).contains(cause),
            "{expr}: {}",
            title(&report, index)
        );
    }
}

#[test]
fn a_difference_is_shown_in_the_execs_own_names_with_its_data() {
    let report = scan(
        "if WORD(Row.i, 1) = key & Name.i < 'M' then nop\nsay sep = '40'x\n",
        &[],
    );
    let example = |index: usize| report["expressions"][index]["findings"][0]["example"].clone();
    let order = json!({
        "expr": "Name.i < 'M'", "with": "Name.i=string \"a\"",
        "source": "string \"1\"", "target": "string \"0\"",
    });
    assert_eq!(example(0), order);
    assert_eq!(example(1)["with"], "sep=string \"·\"");
}

#[test]
fn the_exec_itself_says_what_its_calls_and_its_data_are() {
    let exec = "\
do i = 1 to 3; say i < most; end
say C2X('A') 'C2X'('A'); say SYSVAR(a) SYSVAR(b) USERID() RANDOM()
call outtrap 'X.'; call c2x
numeric digits 20; say X2D('FFFFFFFF')
exit
c2x: numeric digits 2; return
other: say X2D('FFFFFFFF') C2X('A')
";
    let report = scan(exec, &[]);
    let expected = "same same same changes not-judged same same same same not-judged";
    assert_eq!(outcomes(&report).join(" "), expected);
    assert!(title(&report, 9).contains("the exec itself"));
    assert_eq!(
        report["host_functions"],
        json!({"OUTTRAP": 1, "SYSVAR": 2, "USERID": 1})
    );
}

#[test]
fn set_changes_the_source() {
    let exec = "say 'a' < 'A'\nsay 1 /= 2\n";
    assert_eq!(
        outcomes(&scan(exec, &["--set=charset=latin1"])),
        ["same", "fails"]
    );
}

#[test]
fn an_adapter_is_sent_no_call_and_no_name_of_the_users() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a.rexx",
        "say LINEOUT('f', secret) POPEN('ls') '/bin/x'() mine() + 1\nmine:\n",
    );
    let target = "sh -c 'tee -a sent | conform serve'";
    sandbox
        .conform(&["scan", "rexx", "a.rexx", "--impl", target])
        .exits(0);
    let sent = sandbox.read("sent").to_ascii_lowercase();
    assert!(sent.contains("+ 1"), "{sent}");
    for name in ["lineout", "secret", "popen", "/bin/x", "mine"] {
        assert!(!sent.contains(name), "{name}: {sent}");
    }
}
