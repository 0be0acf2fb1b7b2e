//! The readers of CDX, IDX, NTX and ADI indexes.

#![no_main]

mod with_tables;

const FILES: [&str; 5] = [
    "fox.cdx",
    "fox_qty.idx",
    "deep_long.ntx",
    "kinds.adi",
    "long.adi",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| with_tables::scan(&FILES, input));
