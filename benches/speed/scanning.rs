//! What a scan of execs costs, and how that grows.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::measure::{Bench, Bound, Row, conform, seconds};

const LINES_A_FILE: usize = 500;
const FILES: usize = 300;

/// Each `%` becomes a number that no other line has, so that a scan cannot share its verdict.
const LINES: [&str; 20] = [
    "/* Step % of the nightly run. */",
    "say 'Reading member%' name 'from' dsn",
    "\"ALLOC F(IN%) DA('\"dsn\"') SHR REUSE\"",
    "if rc /= 0 then do",
    "  zedlmsg = 'Failed at %:' STRIP(reason)",
    "  return 8",
    "end",
    "do i = 1 to line.0",
    "  parse var line.i key value",
    "  if SUBSTR(line.i, 1, 4) = 'K%' & value \\= '' then",
    "    count = count + 1",
    "  out.count = LEFT(key, 8) RIGHT(value, 10)",
    "end",
    "",
    "if SYSDSN(\"'\"dsn\"(M%)'\") = 'OK' then call report dsn,",
    "  count",
    "flags = C2X(BITAND(byte, '0F'x))",
    "if key < last then say 'Out of order at %'",
    "address ispexec 'VPUT (ZEDLMSG) SHARED'",
    "total = total + size / 1024",
];

pub(crate) fn execs(bench: &Bench) -> Result<Vec<Row>> {
    let [many, few] = ["many", "few"].map(|name| bench.scratch.join(name));
    write_execs(&many, FILES)?;
    write_execs(&few, FILES / 10)?;
    let scan = |folder| seconds(conform(["scan", "rexx", "--rexx", "regina"]).arg(folder), 1);
    let turns = bench.side_by_side(3, || scan(&many), || scan(&few))?;
    let row = |bound| Row {
        measure: "`scan` of 150,000 lines for Regina, against a tenth of the files".to_owned(),
        turns: turns.clone(),
        unit: "s",
        bound,
    };
    // One row has both bounds, and is shown again only if it misses the second.
    let slow = Some(row(Bound::Under(10.0))).filter(|row| row.miss().is_some());
    Ok([row(Bound::AtMost(11.0))].into_iter().chain(slow).collect())
}

fn write_execs(folder: &Path, files: usize) -> Result<()> {
    fs::create_dir(folder)?;
    for file in 0..files {
        let lines = LINES
            .iter()
            .cycle()
            .zip(file * LINES_A_FILE..)
            .take(LINES_A_FILE);
        let lines = lines.map(|(line, number)| line.replace('%', &number.to_string()) + "\n");
        fs::write(
            folder.join(format!("EXEC{file}")),
            lines.collect::<String>(),
        )?;
    }
    Ok(())
}
