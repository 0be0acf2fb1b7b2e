//! `record --dbf` on tables that are cut short, corrupt or of another format.

use conform_kit::tasks::eval::Given;
use conform_kit::tasks::record::{Dbf, Recording};
use conform_kit::{Dialect, reference};
use conform_runner::implementation::{Control, InProcess};
use conform_runner::{Selection, load};
use serde_json::json;

use crate::record::{column, recorded, with_list};
use crate::support::in_repository;
use crate::tables::{record_on, table};

/// In `foxpro.dbf`.
const FIRST_RECORD: usize = 258;
const RECORD_LENGTH: usize = 51;

fn changed(at: usize, bytes: &[u8]) -> Vec<u8> {
    let mut table = table("foxpro");
    table[at..at + bytes.len()].copy_from_slice(bytes);
    table
}

fn adt(at: usize, bytes: &[u8]) -> Vec<u8> {
    let mut table = std::fs::read(in_repository("tests/tables/kinds.adt")).unwrap();
    table[at..at + bytes.len()].copy_from_slice(bytes);
    table
}

#[test]
fn the_habits_of_other_writers_are_no_damage() {
    let no_records = changed(4, &[0])[..FIRST_RECORD].to_vec();
    for (table, expr, value) in [
        (no_records, "NAME + STR(QTY, 1)", json!("        0")),
        (changed(FIRST_RECORD - 2, b"\n"), "LAST", json!(7)),
        (changed(0, &[0x07]), "LAST", json!(7)),
        (changed(0, &[0x87]), "LAST", json!(7)),
        (changed(FIRST_RECORD + 37, b"1"), "PAID", json!(true)),
        (changed(FIRST_RECORD + 37, b"0"), "PAID", json!(false)),
        (changed(FIRST_RECORD + 9, b"********"), "QTY", json!(0)),
        (changed(FIRST_RECORD + 9, b"*****.**"), "QTY", json!(0)),
    ] {
        let (sandbox, ran) = record_on(&table, expr, &[]);
        ran.exits(0);
        assert_eq!(recorded(&sandbox)[0]["expected"]["value"], value, "{expr}");
    }
}

#[test]
fn a_bad_header_is_refused_with_its_cause_and_place() {
    for (damaged, cause) in [
        (Vec::new(), "is empty"),
        (
            b"NAME,QTY\n".to_vec(),
            "is no DBF or ADT table: byte 0 is 0x4e",
        ),
        (b"Advantage Table".to_vec(), "ends at byte 15, inside"),
        (
            adt(358, &[0xff, 0xff]),
            "65535 fields, which is past the limit of 6000",
        ),
        (adt(38, &[1]), "byte 36 says that a record has 65631 bytes"),
        (
            adt(32, &[0]),
            "byte 32 says that the records start at byte 3584",
        ),
        (
            adt(535, &[200]),
            "the field described at byte 400 lies outside",
        ),
        (adt(24, &[6]), "the file ends in record 6"),
        (
            adt(3600, &[6]),
            "byte 3600 says that the table is encrypted",
        ),
        (table("secret"), "byte 66 says that the table is encrypted"),
        (
            changed(0, &[0xf6]),
            "byte 0 says that the table is encrypted",
        ),
        (
            b"\x02\x09\0\0\0\0\x7f\0NUMBER\0\0\0\0\0N\x03\0\0\0".to_vec(),
            "is a dBase II table",
        ),
        (changed(0, &[0x8c]), "is a dBase 7 table"),
        (
            changed(15, &[1]),
            "byte 15 says that the table is encrypted",
        ),
        (
            changed(8, &[100, 0]),
            "the list of fields does not end by byte 100",
        ),
        (
            changed(48, &[9]),
            "a record has 51 bytes, but its fields make 52",
        ),
        (
            table("xbase64"),
            "a record has 51 bytes, but its fields make 1",
        ),
        (
            table("foxpro")[..100].to_vec(),
            "the file ends at byte 100, inside",
        ),
        (
            table("foxpro")[..320].to_vec(),
            "ends in record 2, which starts at byte 309",
        ),
        (
            changed(4, &[0xff; 4]),
            "counts 4294967295 records, but the file ends in record 4",
        ),
    ] {
        let (sandbox, ran) = record_on(&damaged, "NAME", &[]);
        ran.exits(2).complains("orders.dbf: ").complains(cause);
        assert!(!sandbox.path("mine.yaml").exists());
    }
    let (_, ran) = record_on(&changed(4, &[2]), "NAME", &[]);
    ran.exits(0)
        .complains("1 more record than its header counts");
}

#[test]
fn a_bad_value_costs_only_the_cases_that_need_it() {
    let second = FIRST_RECORD + RECORD_LENGTH;
    for (field, offset, bytes, cause) in [
        (
            "QTY",
            9,
            "  12 34 ",
            "at byte 318 of orders.dbf, QTY holds `  12 34 `, which is no number",
        ),
        ("QTY", 9, "     inf", "which is no number"),
        (
            "DUE",
            29,
            "20230229",
            "DUE holds `20230229`, which is no date",
        ),
        ("PAID", 37, "x", "PAID holds `x`, which is no logical"),
    ] {
        let damaged = changed(second + offset, bytes.as_bytes());
        let (sandbox, ran) = record_on(&damaged, &format!("{field}\nLAST"), &[]);
        ran.exits(1).complains("record 2: at byte").complains(cause);
        assert_eq!(
            column(&recorded(&sandbox)[2..], "/expected/value"),
            json!([7, -8, 0])
        );
    }
    let (sandbox, ran) = record_on(&changed(second, b"x"), "LAST", &[]);
    ran.exits(1)
        .complains("at byte 309 of orders.dbf, the record starts with 0x78");
    assert_eq!(
        column(&recorded(&sandbox), "/expected/value"),
        json!([7, 0])
    );
}

#[test]
fn any_damage_gives_an_error_or_a_file_that_loads() {
    let sandbox = with_list("NAME\nNICK\nSTR(QTY)\nCOUNT + PRICE + RATIO\nDUE\nPAID\nDELETED()");
    let tables = ["orders", "foxpro", "visual", "currency", "cp850"].map(table);
    let tables = [&tables[..], &[adt(0, b"A")]].concat();
    let (mut random, mut written) = (fastrand::Rng::with_seed(15), 0);
    for round in 0..600 {
        let mut damaged = tables[round % tables.len()].clone();
        for _ in 0..random.usize(1..8) {
            let at = random.usize(..damaged.len());
            damaged[at] = [0, 0xff, b'0', b'V', random.u8(..)][random.usize(..5)];
        }
        if round % 7 == 0 {
            damaged.truncate(random.usize(..damaged.len()));
        }
        sandbox.write("t.dbf", damaged);
        let given = Given::parse(Dialect::Advantage, &[], &[]).unwrap();
        let mut recording = Recording::new(given, sandbox.path("list.txt"), sandbox.path("t.yaml"));
        (recording.force, recording.dbf) = (true, Some(Dbf::new(sandbox.path("t.dbf"))));
        let mut engine = InProcess::new(reference::hello(), reference::evaluate);
        match recording.run(&mut engine, &Control::default(), drop) {
            Err(error) => assert!(error.to_string().contains("t.dbf: "), "{round}: {error}"),
            Ok(recorded) if recorded.cases == 0 => assert_eq!(recorded.lost.len(), 7),
            Ok(recorded) => {
                let sources = load::find(&[sandbox.path("t.yaml")], drop).unwrap();
                let corpus = load::corpus(&sources, &Selection::default()).unwrap();
                assert_eq!(corpus.cases.len(), recorded.cases, "{round}");
                written += 1;
            }
        }
    }
    assert!((200..550).contains(&written), "{written}");
}

#[test]
fn a_field_with_an_odd_name_is_never_taken_for_a_missing_one() {
    const FIRST_NAME: usize = 32;
    let (sandbox, ran) = record_on(&changed(FIRST_NAME, b"MY NAME"), "TRIM(My Name)", &[]);
    ran.exits(0).prints("a name with blanks in a DBF table");
    assert_eq!(recorded(&sandbox)[0]["expected"]["value"], "Smith");

    for (name, page) in [
        (b"H\xd6HE", "--code-page=1252"),
        (b"H\x99HE", "--code-page=850"),
    ] {
        let (sandbox, ran) = record_on(&changed(FIRST_NAME, name), "höhe\n'HÖHE'", &[page]);
        ran.exits(1)
            .complains("list.txt:1:")
            .complains("`HÖHE` cannot be a variable");
        assert_eq!(recorded(&sandbox).len(), 3);
    }
}

#[test]
fn a_shortened_function_gets_its_record_too() {
    let list = "DELE()\nORDERS->(delete())\nRECN()";
    // The reference knows no shortened name, so another engine must answer.
    let flags = ["--rows=2", "--library=full", crate::record::ON_ECHO];
    let (sandbox, ran) = record_on(&table("foxpro"), list, &flags);
    ran.exits(0);
    let cases = recorded(&sandbox);
    let deleted = json!([false, true, false, true]);
    assert_eq!(column(&cases[..4], "/settings/deleted"), deleted);
    assert_eq!(column(&cases[4..], "/settings/recno"), json!([1, 2]));
}
