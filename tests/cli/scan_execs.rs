//! `conform scan rexx`, with the reference as the target.

use serde_json::{Value, json};

use crate::support::Sandbox;

fn scan(exec: impl AsRef<[u8]>, more: &[&str]) -> Value {
    let sandbox = Sandbox::new();
    sandbox.write("MEMBER", exec);
    let arguments = [&["scan", "rexx", "MEMBER", "--report=json"], more].concat();
    sandbox.conform(&arguments).json()
}

/// Each expression as `line: text`.
fn found(report: &Value) -> Vec<String> {
    let each = report["expressions"].as_array().unwrap().iter();
    each.map(|it| format!("{}: {}", it["line"], it["expr"].as_str().unwrap()))
        .collect()
}

fn outcomes(report: &Value) -> Vec<&str> {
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
fn every_kind_of_clause_gives_its_expressions_with_their_lines() {
    let exec = "\
/* REXX
   /* nested; 'quote */ */
start: x = 1; if = 2; empty =
if a then say b; else say 'c;'
do i = 1 to n by f(to, 2) for 3 while w
do forever until done; do 5; end
select; when(d)then nop; otherwise e = 'it''s'
call sub g, , h(1, 2) /* c */ k
call on error; signal on syntax; signal value l; trace r
total = m +, /* why */
    o /* a
    b */ p/**/q
'EXECIO' r; address tso 'FREE' s; address value t; address mvs
parse upper value u v with one '15'x two
interpret y; numeric digits 12; push z; return 0
";
    let expected = [
        "3: 1",
        "3: 2",
        "4: a",
        "4: b",
        "4: 'c;'",
        "5: 1",
        "5: n",
        "5: f(to, 2)",
        "5: 3",
        "5: w",
        "6: done",
        "6: 5",
        "7: (d)",
        "7: 'it''s'",
        "8: g",
        "8: h(1, 2) k",
        "9: l",
        "10: m + o p/**/q",
        "13: 'EXECIO' r",
        "13: 'FREE' s",
        "13: t",
        "14: u v",
        "14: '15'x",
        "15: y",
        "15: 12",
        "15: z",
        "15: 0",
    ];
    let report = scan(exec, &[]);
    assert_eq!(found(&report), expected);
    assert_eq!(report["unread"], json!([]));
}

#[test]
fn a_clause_that_cannot_be_read_is_named_and_loses_no_other() {
    let exec = "a = 'open\nb = 'x'\nc = (1; d = 2\nif 1 + then e = 3\nf = 4 /* open\ng = 5\n";
    let report = scan(exec, &[]);
    assert_eq!(found(&report), ["2: 'x'", "3: 2", "4: 3", "6: 5"]);
    let unread = report["unread"].as_array().unwrap().iter();
    assert_eq!(
        unread.map(|it| it["line"].clone()).collect::<Vec<_>>(),
        [1, 3, 4, 5]
    );
}

fn ebcdic(text: &str) -> Vec<u8> {
    let byte = |c: char| {
        let request = [
            "eval",
            "rexx",
            "C2D(C)",
            "--set=charset=ebcdic",
            &format!("--var=C={c}"),
        ];
        let said = Sandbox::new().conform(&request).stdout;
        said.trim_matches(|c: char| !c.is_ascii_digit())
            .parse::<u8>()
            .unwrap()
    };
    let mut known = std::collections::HashMap::new();
    text.chars()
        .map(|c| *known.entry(c).or_insert_with(|| byte(c)))
        .collect()
}

#[test]
fn an_exec_reads_alike_however_it_left_the_mainframe() {
    let lines = [
        "/* REXX */",
        "if a ¬= 1 then,",
        "  say a /= 2",
        "",
        "say 'a' < 1",
    ];
    let each = |form: &dyn Fn(usize, &str) -> String| {
        lines
            .iter()
            .zip(1..)
            .map(|(line, n)| form(n, line))
            .collect::<String>()
    };
    let plain = each(&|_, line| format!("{line}\n"));
    let cards = each(&|n, line| format!("{line:72}{n:04}0000"));
    let latin1 = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    let described = |record: Vec<u8>| [vec![0, record.len() as u8 + 4, 0, 0], record].concat();
    let variable: Vec<_> = lines.iter().flat_map(|it| described(ebcdic(it))).collect();
    let wide = "\u{feff}".encode_utf16().chain(plain.encode_utf16());
    let forms: [(&str, Vec<u8>); 17] = [
        ("DOS", (plain.replace('\n', "\r\n") + "\u{1a}").into()),
        ("old Macintosh", plain.replace('\n', "\r").into()),
        ("a byte-order mark", format!("\u{feff}{plain}").into()),
        ("UTF-16", wide.flat_map(u16::to_le_bytes).collect()),
        ("Latin-1", latin1(&plain)),
        ("code page 850", latin1(&plain.replace('¬', "ª"))),
        ("through code page 1047", plain.replace('¬', "^").into()),
        ("NEL", plain.replace('\n', "\u{85}").into()),
        (
            "numbered cards",
            each(&|n, line| format!("{line:72}ABC{n:05}\n")).into(),
        ),
        (
            "numbers in front",
            each(&|n, line| format!("{n:08}{line}\n")).into(),
        ),
        ("cards with no line ends", latin1(&cards)),
        ("raw cards", ebcdic(&cards)),
        (
            "raw cards in 1047",
            ebcdic(&each(&|_, line| format!("{line:80}")).replace('¬', "^")),
        ),
        (
            "raw long records",
            ebcdic(&each(&|_, line| format!("{line:255}"))),
        ),
        ("z/OS UNIX", ebcdic(&plain.replace('\n', "\u{85}"))),
        ("variable records", variable.clone()),
        ("a block of them", described(variable)),
    ];
    for (form, bytes) in forms {
        let report = scan(bytes, &[]);
        let found = found(&report).join("\n").replace(['^', 'ª'], "¬");
        assert_eq!(found, "2: a ¬= 1\n3: a /= 2\n5: 'a' < 1", "{form}");
        assert_eq!(outcomes(&report), ["same", "fails", "changes"], "{form}");
    }
}

#[test]
fn a_number_that_only_happens_to_end_in_column_80_is_kept() {
    let report = scan(format!("say 1\n{:72}12345678\nsay 2\n", "say"), &[]);
    assert_eq!(found(&report), ["1: 1", "2: 12345678", "3: 2"]);
}

#[test]
fn a_job_round_an_exec_and_a_panel_inside_it_are_not_taken_for_code() {
    let report = scan(
        "//A DD *\nsay 1\n>Start\n+Copy to z/OS\n>End\nsay 2\n/*\n//B DD\n",
        &[],
    );
    assert_eq!(found(&report), ["2: 1", "6: 2"]);
    assert_eq!(report["unread"].as_array().unwrap().len(), 1);
}

#[test]
fn a_folder_gives_its_execs_and_names_the_rest() {
    let sandbox = Sandbox::new();
    sandbox.write("lib/PLAIN", "parse arg a\nsay a\n");
    sandbox.write("lib/sub/odd.rexx", "a b\n");
    sandbox.write("lib/JOB", "//A JOB\n//B EXEC PGM=IEFBR14\n");
    sandbox.write("lib/PANEL", ")INIT\n x = 1\n y = 2\n z = 3\n w = 4\n");
    sandbox.write("lib/README", "These are the execs of\nthe night shift.\n");
    sandbox.write("lib/LOAD", [0, 1, 2, 3].repeat(100));
    let report = sandbox.conform(&["scan", "rexx", "lib", "lib/PLAIN", "--report=json"]);
    let report = report.exits(0).json();
    assert_eq!(found(&report), ["2: a", "1: a b"]);
    assert_eq!(report["passed_over"].as_array().unwrap().len(), 4);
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

#[test]
fn the_exit_code_tells_a_change_from_a_scan_that_fell_short() {
    let sandbox = Sandbox::new();
    sandbox.write("maybe.rexx", "say a < b\n");
    sandbox.write("changes.rexx", "say 'C1'x\n");
    sandbox.write("binary.rexx", [0, 1, 2, 3].repeat(100));
    sandbox.write("empty/.keep", "");
    let large = std::fs::File::create(sandbox.path("large.rexx")).unwrap();
    large.set_len(17 << 20).unwrap();
    let scan = |more: &[&str]| sandbox.conform(&[&["scan", "rexx"], more].concat());
    scan(&["maybe.rexx"]).exits(0).prints("1 may-change");
    scan(&["changes.rexx"]).exits(1).prints("at changes.rexx:1");
    scan(&["binary.rexx", "maybe.rexx"])
        .exits(2)
        .prints("1 may-change")
        .complains("not text");
    scan(&["large.rexx"]).exits(2).complains("limit of 16 MiB");
    scan(&["absent"])
        .exits(2)
        .complains("absent: cannot be read");
    scan(&["empty"]).exits(2).complains("no exec was found");
    scan(&["maybe.rexx", "--report=json=maybe.rexx"])
        .exits(2)
        .complains("overwrite");
    assert_eq!(sandbox.read("maybe.rexx"), "say a < b\n");
}

#[test]
fn each_format_puts_what_fails_first_and_keeps_text_as_text() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a b,c.rexx",
        "say a < b\nsay c < d\nsay '<b>{0}[x](y)##[e]\u{1b}' /= 1\n",
    );
    let report = |format: &str| {
        let ran = sandbox.conform(&["scan", "rexx", "a b,c.rexx", "--report", format]);
        let text = ran.exits(1).stdout;
        assert!(!text.contains('\u{1b}') && !text.contains("##["), "{text}");
        assert!(text.find("is refused").unwrap() < text.find("another order").unwrap());
        text
    };
    assert!(report("text").contains("portable: write `\\=`"));
    assert!(report("github").contains("::error file=a b%2Cc.rexx,line=3,title=fails"));
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(&report("markdown")));
    assert!(html.contains("&lt;b&gt;{0}[x](y)"), "{html}");
    let sarif: Value = serde_json::from_str(&report("sarif")).unwrap();
    let results = sarif["runs"][0]["results"].as_array().unwrap();
    let levels: Vec<_> = results.iter().map(|it| it["level"].clone()).collect();
    assert_eq!(levels, ["error", "warning", "warning"]);
    let place = json!({"artifactLocation": {"uri": "a%20b%2Cc.rexx"}, "region": {"startLine": 3}});
    assert_eq!(results[0]["locations"][0]["physicalLocation"], place);
    assert!(
        results[0]["message"]["text"]
            .as_str()
            .unwrap()
            .contains("{{0}}\\[x\\](y)")
    );
}

#[test]
fn a_report_with_many_causes_and_places_stays_short() {
    let calls = ["C2X", "C2D", "X2C", "D2C", "BITOR", "XRANGE"];
    let lines = (0..600).map(|n| {
        let call = calls[n % calls.len()];
        format!(
            "say {call}(a) host{n}()\nsay {call}('{}')\nsay ({n}\n",
            n % 10
        )
    });
    let sandbox = Sandbox::new();
    sandbox.write("a.rexx", lines.collect::<String>());
    let ran = sandbox.conform(&["scan", "rexx", "a.rexx"]).exits(1);
    assert!(ran.stdout.lines().count() <= 150, "{}", ran.stdout);
    sandbox
        .conform(&["scan", "rexx", "a.rexx", "--show-all"])
        .prints("a.rexx:1800: ");
}
