//! The `conform` command, against doing without it and against itself.

use std::fs::{self, File};
use std::process::Command;

use anyhow::Result;
use conform_runner::show;

use crate::measure::{Bench, Bound, HERE, Row, conform, peak_megabytes, seconds, stdout};
use crate::workload::{CASES_A_FILE, python, reginas_hangs, write_cases};

const CASES: usize = 30_000;

pub(crate) fn corpus(bench: &Bench) -> Result<Vec<Row>> {
    let timed = |command| seconds(&mut conform([command]), 0);
    Ok(vec![Row {
        measure: "the whole corpus on the reference, against listing it".to_owned(),
        turns: bench.side_by_side(9, || timed("run"), || timed("list"))?,
        unit: "s",
        bound: Bound::Under(0.2),
    }])
}

pub(crate) fn overhead(bench: &Bench) -> Result<Vec<Row>> {
    let [cases, requests] = ["cases", "requests"].map(|name| bench.scratch.join(name));
    write_cases(&cases, CASES / CASES_A_FILE, CASES_A_FILE)?;
    let mut list = conform(["list", "--format", "requests", "--cases"]);
    fs::write(&requests, stdout(list.arg(&cases))?)?;
    let (python, evaluator) = (python()?, format!("{HERE}/evaluator.py"));
    let row = |(habit, flag)| {
        // With -E, no variable changes how Python buffers.
        let words = [&*python, "-E", &evaluator, flag];
        let command = show::command(words);
        let ours = || {
            seconds(
                conform(["run", "--impl", &command, "--cases"]).arg(&cases),
                0,
            )
        };
        let pipe = || {
            seconds(
                Command::new(&python)
                    .args(&words[1..])
                    .stdin(File::open(&requests)?),
                0,
            )
        };
        Ok(Row {
            measure: format!("`run --impl` on 30,000 cases, {habit}, against a bare pipe"),
            turns: bench.side_by_side(15, ours, pipe)?,
            unit: "s",
            bound: Bound::AtMost(1.15),
        })
    };
    let habits = [
        ("each answer flushed", "--flush"),
        ("none flushed", "--no-flush"),
    ];
    habits.into_iter().map(row).collect()
}

pub(crate) fn batching(bench: &Bench) -> Result<Vec<Row>> {
    let known = bench.scratch.join("known-failures.txt");
    let hangs = reginas_hangs()?;
    let run = |more: &[&str]| {
        let mut command = conform(["run", "--rexx", "regina", "--known-failures"]);
        let skips = hangs.iter().map(|filter| format!("--skip={filter}"));
        seconds(command.arg(&known).args(skips).args(more), 0)
    };
    // Both ways must then give these verdicts, or the run fails.
    run(&["--update-known-failures"])?;
    Ok(vec![Row {
        measure: "`--rexx regina` less its hangs, against a process a case".to_owned(),
        turns: bench.side_by_side(3, || run(&[]), || run(&["--no-batch"]))?,
        unit: "s",
        bound: Bound::Faster(5.0),
    }])
}

pub(crate) fn scale(bench: &Bench) -> Result<Vec<Row>> {
    let written = |count: usize, cases_a_file: usize| {
        let folder = bench.scratch.join(format!("{count}-by-{cases_a_file}"));
        write_cases(&folder, count / cases_a_file, cases_a_file).map(|()| folder)
    };
    let run = |folder| {
        let mut command = conform(["run", "--cases"]);
        command.arg(folder);
        command
    };
    let in_one = [written(10 * CASES, 10 * CASES)?, written(CASES, CASES)?];
    let in_many = [
        written(10 * CASES, CASES_A_FILE)?,
        written(CASES, CASES_A_FILE)?,
    ];
    let mut rows = Vec::new();
    for (layout, [large, small]) in [("one file", &in_one), ("many files", &in_many)] {
        let timed = |folder| seconds(&mut run(folder), 0);
        rows.push(Row {
            measure: format!("300,000 cases in {layout}, against 30,000"),
            turns: bench.side_by_side(5, || timed(large), || timed(small))?,
            unit: "s",
            bound: Bound::AtMost(11.0),
        });
    }
    let peak = |folder| peak_megabytes(&run(folder));
    rows.push(Row {
        measure: "memory for 300,000 cases in one file, against the same in many".to_owned(),
        turns: bench.side_by_side(3, || peak(&in_one[0]), || peak(&in_many[0]))?,
        unit: "MB",
        bound: Bound::Under(400.0),
    });
    Ok(rows)
}
