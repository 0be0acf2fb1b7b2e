//! The kit's speed, each figure a ratio to a peer in the same run, as rows for `docs/performance.md`.
//! Arguments choose parts by name, and `--once` takes one turn of each side, to see that it works.

mod failing;
mod measure;
mod reference;
mod runner;
mod scanning;
mod workload;

use std::io::{self, Write};

use anyhow::{Result, ensure};

use measure::{Bench, Row};

/// The command's own, so that what runs in this process runs as it does there.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Part = fn(&Bench) -> Result<Vec<Row>>;

const PARTS: [(&str, Part); 10] = [
    ("corpus", runner::corpus),
    ("overhead", runner::overhead),
    ("batching", runner::batching),
    ("hangs", failing::hangs),
    ("grouping", failing::grouping),
    ("typo", failing::typo),
    ("known", failing::known),
    ("growth", reference::growth),
    ("scan", scanning::execs),
    ("scale", runner::scale),
];

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [flag, command @ ..] = &arguments[..]
        && flag == measure::WEIGH
    {
        return measure::weigh(command);
    }
    let is_once = arguments.iter().any(|word| word == "--once");
    let chosen = arguments.iter().map(String::as_str);
    let chosen: Vec<_> = chosen
        .filter(|word| !["--bench", "--once"].contains(word))
        .collect();
    let names = PARTS.map(|(name, _)| name);
    ensure!(
        chosen.iter().all(|word| names.contains(word)),
        "the parts are {}",
        names.join(", ")
    );
    writeln!(io::stdout(), "{}", Row::HEAD)?;
    let mut notes = Vec::new();
    for (name, part) in PARTS {
        if !chosen.is_empty() && !chosen.contains(&name) {
            continue;
        }
        let scratch = tempfile::tempdir()?;
        let bench = Bench {
            scratch: scratch.path(),
            is_once,
        };
        for row in part(&bench)? {
            writeln!(io::stdout(), "{row}")?;
            notes.extend(row.miss());
        }
    }
    Ok(notes
        .iter()
        .try_for_each(|note| writeln!(io::stdout(), "\n{note}"))?)
}
