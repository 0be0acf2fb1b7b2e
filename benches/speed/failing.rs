//! What it costs to fail: hangs, grouping into causes, long lists of known failures, and an adapter
//! that never answers.

use std::fs;
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};
use conform_kit::diagnose::causes::{Asking, causes_by_asking};
use conform_runner::implementation::{Command, Control, Implementation, Rexx};
use conform_runner::report::{Format, Options};
use conform_runner::{Filter, Selection, Strictness, show};

use crate::measure::{Bench, Bound, HERE, Row, conform, seconds};
use crate::workload::{CASES_A_FILE, python, reginas_hangs, write_cases};

pub(crate) fn hangs(bench: &Bench) -> Result<Vec<Row>> {
    let report = bench.scratch.join("report.json");
    let flag = format!("--report=json={}", report.display());
    let first_run = || seconds(&mut conform(["run", "--rexx", "regina", &flag]), 1);
    let timeout = Control::default().timeout.as_secs_f64();
    let turns = bench.side_by_side(3, first_run, || Ok(timeout))?;
    let report: serde_json::Value = serde_json::from_slice(&fs::read(report)?)?;
    let hangs = &report["summary"]["timeout"];
    Ok(vec![Row {
        measure: format!("a first run on Regina, with its {hangs} hangs, against one time-out"),
        turns,
        unit: "s",
        bound: Bound::AtMost(1.5),
    }])
}

/// A real interpreter that fails a few cases, and a quick adapter that fails most.
pub(crate) fn grouping(bench: &Bench) -> Result<Vec<Row>> {
    let mut selection = Selection::default();
    let hangs = reginas_hangs()?;
    selection.skips = hangs.iter().map(|id| Filter::literal(id)).collect();
    let script = Path::new(HERE).join("literals.py");
    let young = show::command([&*python()?, &script.to_string_lossy()]);
    let row = |name: &str, start: &dyn Fn() -> Result<Box<dyn Implementation>>| {
        let run = |is_grouping| timed_run(&selection, start()?, is_grouping);
        anyhow::Ok(Row {
            measure: format!("{name}, with its failures diagnosed, against without"),
            turns: bench.side_by_side(9, || run(true), || run(false))?,
            unit: "s",
            bound: Bound::AtMost(3.0),
        })
    };
    Ok(vec![
        row("Regina less its hangs", &|| {
            Ok(Box::new(Rexx::new("regina")?))
        })?,
        row("an adapter that knows only literals", &|| {
            Ok(Box::new(Command::new(&young)?))
        })?,
        failing_rules(bench)?,
    ])
}

/// The command always groups, so both sides run in this process.
fn timed_run(
    selection: &Selection,
    mut engine: Box<dyn Implementation>,
    is_grouping: bool,
) -> Result<f64> {
    let (started, control) = (Instant::now(), Control::default());
    let corpus = conform_kit::selected_cases(&[], selection, drop)?;
    let hello = engine.hello(&control)?;
    let mut result =
        conform_runner::run(corpus, &*engine, &hello, &control, Strictness::default())?;
    if is_grouping {
        let asking = Asking {
            implementation: &*engine,
            hello: &hello,
            control: &control,
            run_time: started.elapsed(),
            asks_about_known: false,
        };
        result.set_causes(causes_by_asking(&result, &asking));
    }
    black_box(Format::Text.render(&result, Options::default()));
    ensure!(!result.conforms(), "no case fails, so nothing is grouped");
    Ok(started.elapsed().as_secs_f64())
}

/// Each rule has one case, and the implementation takes the `*` in it for `-`.
fn failing_rules(bench: &Bench) -> Result<Row> {
    const COUNTS: [usize; 2] = [10_000, 1000];
    let folder = |count: usize| bench.scratch.join(format!("rules-{count}"));
    for count in COUNTS {
        fs::create_dir_all(folder(count))?;
        for n in 0..count {
            let case = format!(
                "{{ name: a, expr: '{n} * 2 + 1', expect: {{ string: '{}' }} }}",
                n * 2 + 1
            );
            let text = format!("dialect: rexx\nrule: Rule {n}.\ncases:\n- {case}\n");
            fs::write(folder(count).join(format!("r{n}.yaml")), text)?;
        }
    }
    let serve = show::command([env!("CARGO_BIN_EXE_conform"), "serve"]);
    let engine = show::command(["sh", "-c", &format!("sed 's/ [*] / - /' | {serve}")]);
    let run = |count| {
        seconds(
            conform(["run", "--impl", &engine, "--cases"]).arg(folder(count)),
            1,
        )
    };
    Ok(Row {
        measure: "a run with 10,000 failing rules, against 1,000".to_owned(),
        turns: bench.side_by_side(5, || run(COUNTS[0]), || run(COUNTS[1]))?,
        unit: "s",
        bound: Bound::AtMost(15.0),
    })
}

pub(crate) fn typo(bench: &Bench) -> Result<Vec<Row>> {
    let [cases, broken] = ["cases", "broken.py"].map(|name| bench.scratch.join(name));
    write_cases(&cases, 5000 / CASES_A_FILE, CASES_A_FILE)?;
    let (python, healthy) = (python()?, Path::new(HERE).join("evaluator.py"));
    fs::write(
        &broken,
        fs::read_to_string(&healthy)?.replace("\"expr\"", "\"exrp\""),
    )?;
    let run = |adapter: &Path, code| {
        let command = show::command([&*python, &adapter.to_string_lossy()]);
        seconds(
            conform(["run", "--impl", &command, "--cases"]).arg(&cases),
            code,
        )
    };
    Ok(vec![Row {
        measure: "an adapter with a typo on 5,000 cases, against a healthy one".to_owned(),
        turns: bench.side_by_side(9, || run(&broken, 1), || run(&healthy, 0))?,
        unit: "s",
        bound: Bound::AtMost(20.0),
    }])
}

/// Each case of a recording fails, for a reason of its own.
pub(crate) fn known(bench: &Bench) -> Result<Vec<Row>> {
    const COUNTS: [usize; 2] = [80_000, 8000];
    let path = |count: usize, end: &str| bench.scratch.join(format!("changed-{count}.{end}"));
    for count in COUNTS {
        let case = |n| format!("- {{ name: n{n:05}, expr: '{n} + 1', expect: {{ string: x }} }}\n");
        let cases = String::from_iter((0..count).map(case));
        let text = format!("dialect: rexx\nrecorded: old\ncases:\n{cases}");
        fs::write(path(count, "yaml"), text)?;
    }
    let serve = show::command([env!("CARGO_BIN_EXE_conform"), "serve"]);
    let row = |flag: &str| {
        let run = |count| {
            if flag.contains("update") {
                fs::write(path(count, "txt"), "")?;
            }
            let mut command = conform(["run", "--impl", &serve, flag, "--cases"]);
            command.arg(path(count, "yaml")).arg("--known-failures");
            seconds(command.arg(path(count, "txt")), 0)
        };
        Ok(Row {
            measure: format!("`{flag}` with 80,000 known failures, against 8,000"),
            turns: bench.side_by_side(5, || run(COUNTS[0]), || run(COUNTS[1]))?,
            unit: "s",
            bound: Bound::AtMost(15.0),
        })
    };
    // The update writes the list that the second row reads.
    (["--update-known-failures", "--fail-fast"]
        .into_iter()
        .map(row))
    .collect()
}
