//! Every case of the corpus, as a test of the reference.

use conform_kit::{Dialect, Harness, reference};

fn main() -> std::process::ExitCode {
    Harness::new(reference::evaluate)
        .option(Dialect::Advantage, "collation", &["ansi", "oem"])
        .option(Dialect::Advantage, "table", &["dbf", "adt", "vfp"])
        .option(Dialect::Rexx, "charset", &["latin1", "ebcdic"])
        .option(Dialect::Advantage, "profile", &["manual", "ace11", "ace12"])
        .option(Dialect::Rexx, "profile", &["ibm", "ansi"])
        .library("extended")
        .strict_errors()
        .enforce_unspecified()
        .run()
}
