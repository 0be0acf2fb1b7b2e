//! The readers of DBF and ADT tables, and of their memo files.

#![no_main]

mod with_tables;

const FILES: [&str; 6] = [
    "fox.dbf",
    "fox.fpt",
    "nulls.dbf",
    "kinds.adt",
    "kinds.adm",
    "clipper.dbt",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| with_tables::scan(&FILES, input));
