//! What is measured: generated cases, and the corpus less its hangs.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use fastrand::Rng;

use crate::measure::stdout;

/// The corpus has about as many cases in a file.
pub(crate) const CASES_A_FILE: usize = 10;

/// Writes REXX cases laid out as the corpus's are. Every fourth has a variable.
pub(crate) fn write_cases(folder: &Path, files: usize, cases_a_file: usize) -> Result<()> {
    let mut rng = Rng::with_seed(1);
    for file in 0..files {
        let mut text =
            "dialect: rexx\nrule: Operators bind by their levels.\nlevel: companion\ncases:\n"
                .to_owned();
        for index in 0..cases_a_file {
            let [a, b, c, d] = [(); 4].map(|()| rng.i64(1..1000));
            let (expr, value) = match index % 4 {
                0 => (format!("N + {b} * {c}"), (a + b * c).to_string()),
                1 => (format!("({a} - {b}) // {c}"), ((a - b) % c).to_string()),
                2 => (
                    format!("{a} * {b} > {c} * {d}"),
                    u8::from(a * b > c * d).to_string(),
                ),
                _ => (format!("'x{a}' || {b} + {c}"), format!("x{a}{}", b + c)),
            };
            writeln!(
                text,
                "  - name: mixed-operators-{index}\n    expr: \"{expr}\""
            )?;
            if index % 4 == 0 {
                writeln!(text, "    vars: {{ N: {{ string: \"{a}\" }} }}")?;
            }
            writeln!(text, "    expect: {{ string: \"{value}\" }}")?;
        }
        let topic = folder.join(format!("topic-{}", file / 100));
        fs::create_dir_all(&topic)?;
        fs::write(topic.join(format!("rule-{file}.yaml")), text)?;
    }
    Ok(())
}

fn known_failures(engine: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("adapters/known-failures/{engine}.txt"))
}

/// The filters of the cases on which Regina is known to hang.
pub(crate) fn reginas_hangs() -> Result<Vec<String>> {
    let path = known_failures("regina");
    let text = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
    let hang = |line: &str| {
        let entry = line.split('#').next()?.trim_end();
        Some(entry.strip_suffix(" timeout")?.trim().to_owned())
    };
    Ok(text.lines().filter_map(hang).collect())
}

/// Python itself, in case `python3` is a version manager's slow wrapper.
pub(crate) fn python() -> Result<String> {
    let path = stdout(Command::new("python3").args(["-c", "import sys; print(sys.executable)"]))?;
    Ok(path.trim().to_owned())
}
