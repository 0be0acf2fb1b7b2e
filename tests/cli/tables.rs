//! `record --dbf` on sound tables. Those in `tests/tables` were written from our own data:
//!
//! | file | by | as |
//! |---|---|---|
//! | `orders.dbf` | Harbour 3.2 | dBase III, with a memo and Clipper's text of 300 characters |
//! | `foxpro.dbf` | Harbour 3.2 | FoxPro 2, with a memo |
//! | `visual.dbf` | Harbour 3.2 | Visual FoxPro, with NULLs, a varchar, a timestamp and an object |
//! | `currency.dbf` | Python's `dbf` | Visual FoxPro, with NULLs and currency |
//! | `cp*.dbf` | Python's `dbf` | FoxBASE, in that code page |
//! | all with an index, and `secret*` | Advantage 11.10 | the format of its name; `tests/cli/scan_tables.rs` lists the tags |
//! | `xbase64.dbf` | xbase64 3.1.2 | damaged: a 64-bit build writes every width as 0 |

use serde_json::{Value, json};

use crate::record::{ON_ECHO, column, record, recorded, with_list};
use crate::support::{Ran, Sandbox, in_repository};

pub(crate) fn table(name: &str) -> Vec<u8> {
    std::fs::read(in_repository(&format!("tests/tables/{name}.dbf"))).unwrap()
}

/// Records a list on a table that is saved as `orders.dbf`.
pub(crate) fn record_on(table: &[u8], list: &str, more: &[&str]) -> (Sandbox, Ran) {
    let sandbox = with_list(list);
    sandbox.write("orders.dbf", table);
    let ran = record(
        &sandbox,
        "advantage",
        &[&["--dbf=orders.dbf"], more].concat(),
    );
    (sandbox, ran)
}

/// Each expression must give these values, record by record, and the recording must pass.
#[track_caller]
fn assert_values(name: &str, expected: &[(&str, Value)]) -> Vec<Value> {
    let list: Vec<_> = expected.iter().map(|row| row.0).collect();
    let (sandbox, ran) = record_on(&table(name), &list.join("\n"), &[]);
    ran.exits(0);
    let cases = recorded(&sandbox);
    let by_line = cases.chunk_by(|a, b| a["expr"] == b["expr"]);
    let values: Vec<_> = by_line
        .map(|cases| column(cases, "/expected/value"))
        .collect();
    assert_eq!(Vec::from_iter(list.into_iter().zip(values)), expected);
    assert!(cases.iter().all(|case| case["expected"]["error"].is_null()));
    sandbox.conform(&["run", "--cases=mine.yaml"]).exits(0);
    cases
}

#[test]
fn dbase_and_foxpro_tables_give_their_fields_and_their_records() {
    let expected = [
        ("NAME", json!(["Smith   ", " de Wit ", "        "])),
        ("qty", json!([1.5, -1234.25, 0])),
        ("RATE", json!([0.123456789, 2, 0])),
        ("DUE", json!(["2024-02-29", "1999-12-31", ""])),
        ("PAID", json!([true, false, false])),
        ("ORDERS->LAST", json!([7, -8, 0])),
        ("STR(QTY)", json!(["    1.50", "-1234.25", "    0.00"])),
        ("DELETED()", json!([false, true, false])),
        ("recno()", json!([1, 2, 3])),
    ];
    assert_values("orders", &expected);
    assert_values("foxpro", &expected);
    assert_values("orders", &[("LEN(ESSAY)", json!([300, 300, 300]))]);
}

#[test]
fn visual_foxpro_tables_give_their_binary_numbers_and_nulls() {
    let expected = [
        ("NAME", json!(["Smith   ", null, null])),
        ("NICK", json!(["Al", null, "Robert"])),
        ("COUNT", json!([-70000, null, null])),
        ("RATIO", json!([0.1, 0, 0])),
        ("DUE", json!(["2024-02-29", null, null])),
        ("PAID", json!([true, null, null])),
        ("LAST", json!([7, null, 9])),
    ];
    let cases = assert_values("visual", &expected);
    assert_eq!(column(&cases[..2], "/settings/table"), json!([null, "vfp"]));
    let expected = [
        ("PRICE", json!([-12.3456, 0, 0])),
        ("ID + COUNT", json!([-69999, null, 7])),
        ("QTY", json!([1.5, null, null])),
    ];
    assert_values("currency", &expected);
}

#[test]
fn text_is_read_in_the_tables_code_page() {
    let collations = |name, names| {
        column(
            &assert_values(name, &[("NAME", names)]),
            "/settings/collation",
        )
    };
    assert_eq!(
        collations("cp437", json!(["Müller  ", "Smith   "])),
        json!(["oem", null])
    );
    assert_eq!(
        collations("cp1252", json!(["Müller€ ", "Smith   "])),
        json!([null, null])
    );
    let names = json!(["Müller  ", "Smith   ", "Søren   "]);
    assert_eq!(collations("cp850", names), json!(["oem", null, null]));
    assert_values("cp437", &[("CHR(129) $ NAME", json!([true, false]))]);

    for (mark, page) in [(0x86, 737), (0x88, 857), (0x6c, 863)] {
        let mut marked = table("cp437");
        marked[29] = mark;
        let (_, ran) = record_on(&marked, "LEN(NAME)", &[]);
        ran.exits(0).prints(&format!("in code page {page}"));
    }
}

#[test]
fn another_alphabet_is_passed_on_byte_for_byte() {
    let expected = [
        ("NAME", json!(["†ãª®¢   ", "Smith   "])),
        ("NAME = 'Жук'", json!([true, false])),
        ("CHR(134) $ NAME", json!([true, false])),
    ];
    assert_values("cp866", &expected);
    let (_, ran) = record_on(&table("cp866"), "NAME", &[]);
    ran.complains("code page 866 is passed on byte for byte");
}

/// Records a list on a table where it lies, beside its memo file.
fn values_in(file: &str, list: &[&str], more: &[&str]) -> Vec<Value> {
    let sandbox = with_list(list.join("\n"));
    let path = in_repository(&format!("tests/tables/{file}"));
    let table = format!("--dbf={}", path.display());
    record(&sandbox, "advantage", &[&[&*table], more].concat()).exits(0);
    sandbox.conform(&["run", "--cases=mine.yaml"]).exits(0);
    recorded(&sandbox)
}

#[test]
fn an_adt_table_gives_every_type_of_field() {
    let expected = [
        ("NAME", None, json!(["Müller", null, "      "])),
        ("Short Code", Some("cichar"), json!(["Ab1 ", null, "aa2 "])),
        ("QTY", None, json!([1.5, null, -12.25])),
        ("DUE", None, json!(["2024-02-29", null, "1900-01-01"])),
        ("PAID", None, json!([true, null, false])),
        ("RATIO", None, json!([1.5, null, -2.25])),
        ("UNITS", None, json!([7, null, -70000])),
        ("SMALL", None, json!([7, null, -3])),
        ("ID", None, json!([1, 2, 3])),
        ("COST", None, json!([1.5, null, -12.3456])),
        ("NICK", None, json!(["Al", null, ""])),
        ("NOTES", Some("memo"), json!(["rush order", null, null])),
        (
            "AT",
            Some("time"),
            json!(["13:05:09.250", null, "00:00:00.000"]),
        ),
        (
            "SEEN",
            Some("timestamp"),
            json!(["2024-02-29 13:05:09.250", null, "1900-01-01 00:00:00.000"]),
        ),
    ];
    let list = expected.each_ref().map(|row| format!("EMPTY({})", row.0));
    let cases = values_in(
        "kinds.adt",
        &list.each_ref().map(String::as_str),
        &["--rows=3"],
    );
    assert_eq!(cases.len(), 3 * expected.len());
    for (cases, (name, field, values)) in cases.chunks(3).zip(expected) {
        let name = name.to_uppercase();
        assert_eq!(
            column(cases, &format!("/vars/{name}/value")),
            values,
            "{name}"
        );
        assert_eq!(cases[0]["vars"][&name]["field"].as_str(), field, "{name}");
        assert_eq!(cases[0]["settings"]["table"], "adt");
    }
}

#[test]
fn a_null_is_blank_in_a_recording_for_a_dbf_table() {
    for file in ["kinds.adt", "nulls.dbf"] {
        let cases = values_in(file, &["NAME + STR(QTY, 2)"], &["--set=table=dbf"]);
        assert_eq!(cases[1]["expected"]["value"], "       0");
    }
}

#[test]
fn memos_and_short_dates_are_read_from_each_kind_of_file() {
    for file in ["fox.dbf", "clipper.dbf"] {
        let cases = values_in(file, &["EMPTY(NOTES)", "BORN"], &[]);
        let notes = json!(["rush order", "", "", "", "x".repeat(700)]);
        assert_eq!(column(&cases[..5], "/vars/NOTES/value"), notes);
        let days = json!(["1980-03-04", "", "1900-01-01", "", "2000-01-01"]);
        assert_eq!(column(&cases[5..], "/expected/value"), days);
    }
    let cases = values_in("nulls.dbf", &["EMPTY(NOTES)"], &["--rows=3"]);
    assert_eq!(
        column(&cases, "/vars/NOTES/value"),
        json!(["rush order", null, ""])
    );
}

#[test]
fn a_guessed_code_page_is_warned_of() {
    let mut unmarked = table("cp437");
    unmarked[29] = 0;
    let (sandbox, ran) = record_on(&unmarked, "NAME", &["--set=collation=oem"]);
    ran.exits(0).complains("read as code page 437: --code-page");
    assert_eq!(recorded(&sandbox)[0]["expected"]["value"], "Müller  ");
    assert_eq!(
        record_on(&unmarked, "NAME", &["--code-page=437"])
            .1
            .exits(0)
            .stderr,
        ""
    );
}

#[test]
fn a_field_of_another_type_is_an_error_only_where_it_is_named() {
    let (sandbox, ran) = record_on(&table("visual"), "'SEEN PHOTO'\nT->PHOTO", &[]);
    ran.exits(1).complains(
        "list.txt:2: not recorded: T->PHOTO\n  records 1, 2, 3: the field PHOTO is of the type G",
    );
    assert_eq!(recorded(&sandbox).len(), 3);
    let orders = table("orders");
    record_on(&orders, "{|| NOTES}", &[])
        .1
        .exits(1)
        .complains("NOTES is a memo, but no .fpt or .dbt file");
    let (sandbox, ran) = record_on(&orders, "NOTES + NAME", &["--var=notes=Mr "]);
    ran.exits(0);
    assert_eq!(recorded(&sandbox)[0]["expected"]["value"], "Mr Smith   ");
}

#[test]
fn a_case_holds_only_what_its_expression_needs() {
    let list = "UPPER(NAME) + STR(QTY, 8, 2)\nSTR(QTY)\nRECNO()";
    let (sandbox, ran) = record_on(&table("orders"), list, &["--rows=1"]);
    ran.exits(0)
        .prints("took record 1 of 3 in orders.dbf")
        .prints("--library full");
    let cases = recorded(&sandbox);
    let settings = json!([
        {"alias": "ORDERS"},
        {"alias": "ORDERS", "library": "full"},
        {"alias": "ORDERS", "library": "full", "recno": 1},
    ]);
    assert_eq!(column(&cases, "/settings"), settings);
    assert_eq!(column(&cases, "/vars/QTY/width"), json!([null, 8, null]));
    assert_eq!(
        column(&cases, "/vars/NAME/value"),
        json!(["Smith   ", null, null])
    );

    let (sandbox, ran) = record_on(&table("orders"), list, &[ON_ECHO]);
    ran.exits(1)
        .complains("list.txt:3:")
        .complains("add --library full");
    assert_eq!(recorded(&sandbox).len(), 3);
}

#[test]
fn a_hang_on_the_first_record_is_not_repeated() {
    let (sandbox, ran) = record_on(&table("orders"), "hang\nNAME", &[ON_ECHO, "--timeout=0.3"]);
    ran.exits(1)
        .complains("record 1: timeout")
        .complains("records 2, 3: not asked again");
    assert_eq!(recorded(&sandbox).len(), 3);
}

#[test]
fn only_the_first_records_of_a_large_table_are_read() {
    let mut large = table("cp437");
    large[4..8].copy_from_slice(&1_000_000_u32.to_le_bytes());
    large.extend(b" Jones   ".repeat(999_998));
    let (sandbox, ran) = record_on(&large, "NAME\nRECNO()", &[]);
    ran.exits(0).prints("took records 1 to 100 of 1000000");
    assert_eq!(recorded(&sandbox)[199]["id"], "mine/line-2-record-100");
    record(&sandbox, "advantage", &["--dbf=orders.dbf", "--rows=50001"])
        .exits(2)
        .complains("limit of 100000 cases: give --rows 50000");
}

#[test]
fn a_file_name_that_is_no_alias_is_warned_of() {
    let sandbox = with_list("T->LAST");
    sandbox.write("old orders.dbf", table("orders"));
    let on = |dialect| record(&sandbox, dialect, &["--dbf=old orders.dbf"]);
    on("rexx").exits(2).complains("only the dialect advantage");
    on("advantage").exits(0).complains("--set alias=NAME");
    assert_eq!(
        column(&recorded(&sandbox), "/expected/value"),
        json!([7, -8, 0])
    );
}
