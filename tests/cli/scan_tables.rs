//! `scan advantage`, on indexes that Advantage 11.10 built.
//!
//! | table | has |
//! |---|---|
//! | `orders.adt`, `stock.dbf`, `visits.dbf`, `parts.dbf` | 60 records, with ordinary keys and conditions in each format |
//! | `kinds.adt`, `nulls.dbf`, `fox.dbf`, `clipper.dbf` | a tag on each type of field, with NULLs and a deleted record |
//! | `deep.dbf`, `long.adt` | long keys, and so several levels of pages |
//! | `russian.dbf`, `general.dbf` | code page 1251, and Visual FoxPro's collation GENERAL |

use std::path::PathBuf;

use conform_kit::tasks::eval::Given;
use conform_kit::tasks::scan::{Progress, Scanning};
use conform_kit::{Dialect, ErrorKind, Outcome, Request, Value, reference};
use conform_runner::implementation::{Control, Implementation, InProcess};
use conform_runner::protocol::Hello;
use conform_runner::report::scan::{Fate, Scan, Scanned};
use serde_json::json;

use crate::support::{Sandbox, in_repository};

pub(crate) fn path(name: &str) -> PathBuf {
    in_repository(&format!("tests/tables/{name}"))
}

pub(crate) fn scan(path: PathBuf, target: Option<Box<dyn Implementation>>) -> Scan {
    let given = Given::parse(Dialect::Advantage, &[], &[]).unwrap();
    let scan =
        Scanning::new(given, vec![path]).run(target, &Control::default(), &Progress::default());
    scan.unwrap()
}

fn as_advantage(request: &Request) -> Outcome {
    let mut request = request.clone();
    std::sync::Arc::make_mut(&mut request.settings).set_text("profile", "ace11");
    reference::evaluate(&request)
}

/// An engine that is Advantage, but that reads one text as another.
fn misreading(right: &'static str, wrong: &'static str) -> Option<Box<dyn Implementation>> {
    let evaluate = move |request: &Request| {
        let mut request = request.clone();
        request.expr = request.expr.replace(right, wrong);
        as_advantage(&request)
    };
    Some(Box::new(InProcess::new(reference::hello(), evaluate)))
}

/// Each expression that is not the same, with its outcome and its causes.
pub(crate) fn findings(scan: &Scan) -> Vec<String> {
    let line = |it: &Scanned| {
        let titles: Vec<_> = it.findings.iter().map(|it| it.title.as_str()).collect();
        format!(
            "{} {}: {}",
            it.tag.as_ref().unwrap(),
            it.fate(),
            titles.join("; ")
        )
    };
    let found = scan.expressions.iter().filter(|it| it.fate() != Fate::Same);
    found.map(line).collect()
}

#[test]
fn every_key_that_advantage_stored_matches_and_a_true_copy_of_it_changes_nothing() {
    let scan = scan(path(""), misreading("none", "none"));
    assert_eq!(scan.unread, []);
    let keys = scan
        .expressions
        .iter()
        .map(|it| (it, it.stored_keys.unwrap()));
    for (it, keys) in keys.clone() {
        assert_eq!(keys.matching, keys.checked, "{it:?}");
    }
    assert_eq!(keys.map(|(_, keys)| keys.checked).sum::<usize>(), 1822);
    assert_eq!(
        findings(&scan),
        [
            "NAME not-judged: its keys are stored in a language's collation, so they cannot be checked",
            "UP not-judged: it needs a language's order or letter case",
        ]
    );
    let german = "fox.cdx:GERMAN is taken to be built with date_format=DD.MM.YY";
    assert!(
        scan.notes.iter().any(|note| note.starts_with(german)),
        "{:?}",
        scan.notes
    );
}

#[test]
fn a_finding_says_what_becomes_of_the_index() {
    for (index, right, wrong, found) in [
        (
            "fox.cdx",
            "DTOS",
            "DTOZ",
            "TRIMMED fails: DTOS is refused, so the index cannot be built",
        ),
        (
            "fox.cdx",
            "UPPER(NAME",
            "UPPER(LEFT(NAME,0)",
            "ONCE changes: UPPER gives another value, so a unique index loses records",
        ),
        (
            "fox.cdx",
            "UPPER(NAME",
            "UPPER('a'+NAME",
            "ONCE changes: UPPER gives another value, so the keys change",
        ),
        (
            "fox.cdx",
            "TRIM",
            "DESCEND",
            "TRIMMED changes: TRIM gives another value, so the index changes its order",
        ),
        (
            "fox.cdx",
            "RECNO()",
            "RECNO()*2",
            "NOTED changes: RECNO gives another value, so the keys change but stay in their sequence",
        ),
        (
            "fox.cdx",
            "!PAID",
            "!.T.",
            "OWING changes: `!` gives another value, so the index loses records",
        ),
        (
            "fox.cdx",
            "!EMPTY(NOTES)",
            ".T.",
            "NOTED changes: `!` gives another value, so the index gains records",
        ),
        (
            "kinds.adi",
            "ID",
            "1",
            "ID changes: a field gives another value, so a unique index gets equal keys and cannot be built",
        ),
        (
            "deep_long.ntx",
            "STR(QTY)",
            "STR(MAX(QTY,0),3)",
            "DEEP_LONG may-change: STR gives another value, for other data",
        ),
    ] {
        let scan = scan(path(index), misreading(right, wrong));
        assert!(
            findings(&scan).contains(&found.to_owned()),
            "{:#?}",
            findings(&scan)
        );
        let is_spared = |it: &Scanned| it.fate() == Fate::Same || it.expr.contains(right);
        assert!(
            scan.expressions.iter().all(is_spared),
            "{:#?}",
            findings(&scan)
        );
    }
}

#[test]
fn a_target_with_only_dbf_tables_is_asked_as_if_the_records_were_copied() {
    let mut hello = Hello::new("plain");
    hello
        .offer_option(Dialect::Advantage, "library", &["core", "full"])
        .unwrap();
    let plain = |request: &Request| {
        let has_null = request.vars.values().any(|it| matches!(it, Value::Null(_)));
        match has_null || !request.field_types.is_empty() {
            true => Outcome::error(ErrorKind::Internal, "not offered"),
            false => as_advantage(request),
        }
    };
    let scan = scan(
        path("kinds.adt"),
        Some(Box::new(InProcess::new(hello, plain))),
    );
    let null = "may-change: a NULL becomes a blank in a DBF table, so the index changes its order";
    let unasked = "not-judged: the target cannot be asked";
    let expected = [
        (
            "SHORT CODE",
            "may-change: a case-insensitive field becomes plain text, so the index changes its order",
        ),
        ("QTY", null),
        ("RATIO", null),
        ("UNITS", null),
        ("SMALL", null),
        ("AT", unasked),
        ("SEEN", unasked),
        ("COST", null),
        ("SIZE", null),
        (
            "JOINED",
            "fails: `;` is refused on DBF tables, so the index cannot be built",
        ),
        ("BACK", null),
        (
            "NONE",
            "changes: EMPTY differs between ADT and DBF tables, so the index changes its order",
        ),
    ];
    assert_eq!(
        findings(&scan),
        expected.map(|(tag, found)| format!("{tag} {found}"))
    );
}

#[test]
fn with_no_target_quirks_and_the_two_types_of_table_are_marked() {
    let (fox, kinds) = (scan(path("fox.cdx"), None), scan(path("kinds.adi"), None));
    assert!(fox.is_clean() && kinds.is_clean());
    let found = [findings(&fox), findings(&kinds)].concat();
    let expected = [
        ("ONCE", "a quirk of Advantage: accented letters"),
        ("JOINED", "`;` is refused on DBF tables"),
        ("BACK", "a NULL becomes a blank in a DBF table"),
        ("NONE", "EMPTY differs between ADT and DBF tables"),
    ];
    for (tag, cause) in expected {
        let is_it =
            |line: &String| line.starts_with(&format!("{tag} may-change")) && line.contains(cause);
        assert!(found.iter().any(is_it), "{tag}: {found:#?}");
    }
    let is_plain =
        |it: &&Scanned| ["NAME", "QTY", "!PAID .AND. !DELETED()"].contains(&it.expr.as_str());
    let mut plain = fox
        .expressions
        .iter()
        .chain(&kinds.expressions)
        .filter(is_plain);
    assert!(plain.all(|it| it.fate() == Fate::Same), "{found:#?}");
}

#[test]
fn the_report_has_each_tag_in_its_own_letters_and_with_its_stored_keys() {
    let sandbox = Sandbox::new();
    let [russian, kinds] = ["russian.dbf", "kinds.adi"].map(|it| path(it).display().to_string());
    let arguments = [
        "scan",
        "advantage",
        &russian,
        &kinds,
        "--rows=4",
        "--report=json",
    ];
    let report = sandbox.conform(&arguments).exits(0).json();
    let of = |tag: &str| {
        let all = report["expressions"].as_array().unwrap().iter();
        let own = all.filter(|it| it["tag"] == tag);
        Vec::from_iter(own.map(|it| {
            json!([
                it["expr"],
                it["outcome"],
                it["stored_keys"]["checked"],
                it["stored_keys"]["matching"]
            ])
        }))
    };
    let zhuk = [
        json!(["NAME+\"я\"", "same", 1, 1]),
        json!(["LEFT(NAME,3)=\"Жук\"", "same", 1, 1]),
    ];
    assert_eq!(of("ZHUK"), zhuk);
    assert_eq!(of("SIZE"), [json!(["Größe #", "same", 4, 4])]);
    assert!(
        report["expressions"][0]["file"]
            .as_str()
            .unwrap()
            .ends_with("russian.cdx")
    );
}

#[test]
fn an_index_of_another_name_finds_the_table_that_gives_its_keys() {
    let sandbox = Sandbox::new();
    for (name, new) in [
        ("clipper_qty.ntx", "amount.NTX"),
        ("clipper.dbf", "z.dbf"),
        ("deep.dbf", "a.dbf"),
    ] {
        sandbox.write(new, std::fs::read(path(name)).unwrap());
    }
    let scan_here = || sandbox.conform(&["scan", "advantage", "amount.NTX"]);
    scan_here()
        .exits(0)
        .prints("checked 5 stored keys, and 5 match");
    for table in ["a.dbf", "z.dbf"] {
        std::fs::remove_file(sandbox.path(table)).unwrap();
    }
    scan_here().exits(2).complains("no .dbf table beside it");
}

/// A million records would take too long unoptimised, but 100,000 show any growth.
#[cfg(target_os = "linux")]
#[test]
fn a_large_table_needs_no_more_memory_than_a_small_one() {
    let kilobytes = |records: usize| {
        let sandbox = Sandbox::new();
        let mut table = crate::tables::table("cp437");
        table.truncate(usize::from(u16::from_le_bytes([table[8], table[9]])));
        table[4..8].copy_from_slice(&(records as u32).to_le_bytes());
        table.extend(b" Jones   ".repeat(records));
        sandbox.write("t.dbf", table);
        sandbox.write(
            "t.idx",
            crate::damaged_indexes::plain_index("TRIM(NAME)", &vec![*b"Jones   "; records]),
        );
        let script = "import os, subprocess, sys; it = subprocess.Popen(sys.argv[1:]); print(os.wait4(it.pid, 0)[2].ru_maxrss, file=sys.stderr)";
        let arguments = [
            "-c",
            script,
            env!("CARGO_BIN_EXE_conform"),
            "scan",
            "advantage",
            "t.idx",
        ];
        let ran = crate::support::Ran::of(sandbox.command("python3").args(arguments));
        let ran = ran.prints(&format!(
            "checked {records} stored keys, and {records} match"
        ));
        ran.stderr.trim().parse::<usize>().unwrap()
    };
    let (small, large) = (kilobytes(1000), kilobytes(100_000));
    assert!(large < small + 3000, "{small} KB, and then {large}");
}
