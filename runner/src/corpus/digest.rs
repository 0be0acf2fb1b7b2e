//! A hash that is the same on every machine and in every release: 64-bit FNV-1a.

use std::io::{self, Write};

use crate::model::case::Case;

struct Fnv(u64);

impl Fnv {
    const START: Self = Self(0xcbf2_9ce4_8422_2325);

    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
}

impl Write for Fnv {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.add(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(crate) fn of_id(id: &str) -> u64 {
    let mut hash = Fnv::START;
    hash.add(id.as_bytes());
    // FNV's low bits are poorly mixed, and a shard is a remainder.
    hash.0 ^ (hash.0 >> 32)
}

/// A digest of what the cases ask, leaving out their notes and places.
pub(crate) fn of_cases<'a>(cases: impl IntoIterator<Item = &'a Case>) -> String {
    let mut hash = Fnv::START;
    for case in cases {
        let asked = (
            &case.id,
            case.level,
            case.dialect,
            &case.expr,
            &case.settings,
            &case.vars,
            &case.expected,
        );
        // Neither these types nor this writer can fail.
        let _ = serde_json::to_writer(&mut hash, &asked);
        if !case.declarations.is_empty() {
            let _ = serde_json::to_writer(&mut hash, &case.declarations);
        }
        if !case.field_types.is_empty() || !case.profiles.is_empty() {
            let _ = serde_json::to_writer(&mut hash, &(&case.field_types, &case.profiles));
        }
    }
    format!("{:016x}", hash.0)
}

/// A digest of what one case asks and demands.
pub(crate) fn of_case(case: &Case) -> String {
    of_cases([case])
}
