//! `conform scan rexx` reading execs: their clauses, encodings, wrappings and folders.

use serde_json::json;

use crate::scan_execs::{found, outcomes, scan};
use crate::support::Sandbox;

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
