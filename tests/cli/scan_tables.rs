//! `scan advantage`, on indexes that Advantage 11.10 built.
//!
//! | table | has |
//! |---|---|
//! | `orders.adt`, `stock.dbf`, `visits.dbf`, `parts.dbf` | 60 records, with ordinary keys and conditions in each format |
//! | `kinds.adt`, `nulls.dbf`, `fox.dbf`, `clipper.dbf` | a tag on each type of field, with NULLs and a deleted record |
//! | `deep.dbf`, `long.adt` | long keys, and so several levels of pages |
//! | `russian.dbf`, `general.dbf` | code page 1251, and Visual FoxPro's collation GENERAL |

use std::path::PathBuf;

use conform_kit::Dialect;
use conform_kit::tasks::eval::Given;
use conform_kit::tasks::scan::{Progress, Scanning};
use conform_runner::implementation::{Control, Implementation};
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
