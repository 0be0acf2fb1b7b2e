//! Timing two things side by side, and the table that comes of it.

use std::ffi::OsStr;
use std::fmt::{self, Display};
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

/// With this flag the benchmark runs one command and prints its peak memory.
pub(crate) const WEIGH: &str = "--weigh";

/// The folder of the peers' sources.
pub(crate) const HERE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed");

/// What each part is given.
pub(crate) struct Bench<'a> {
    /// An empty folder.
    pub(crate) scratch: &'a Path,
    pub(crate) is_once: bool,
}

/// The kit's figure, then its peer's.
pub(crate) type Turn = [f64; 2];

impl Bench<'_> {
    /// The two sides take turns, so that a noisy spell falls on both.
    pub(crate) fn side_by_side(
        &self,
        turns: usize,
        ours: impl Fn() -> Result<f64>,
        peer: impl Fn() -> Result<f64>,
    ) -> Result<Vec<Turn>> {
        let turns = if self.is_once { 1 } else { turns };
        (0..turns).map(|_| Ok([ours()?, peer()?])).collect()
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Bound {
    /// Of the median ratio to the peer.
    AtMost(f64),
    /// Of the kit's own median, in the row's unit.
    Under(f64),
    /// So many times as fast as the peer, in every turn.
    Faster(f64),
}

pub(crate) struct Row {
    pub(crate) measure: String,
    pub(crate) turns: Vec<Turn>,
    pub(crate) unit: &'static str,
    pub(crate) bound: Bound,
}

impl Row {
    pub(crate) const HEAD: &str = "| measure | kit | peer | ratio | range |\n|---|--:|--:|--:|--:|";

    /// The least, the median and the greatest over the turns.
    fn spread(&self, figure: impl Fn(&Turn) -> f64) -> [f64; 3] {
        let mut figures: Vec<_> = self.turns.iter().map(figure).collect();
        figures.sort_by(f64::total_cmp);
        [0, figures.len() / 2, figures.len() - 1].map(|place| figures[place])
    }

    fn ratios(&self) -> [f64; 3] {
        self.spread(|[ours, peers]| match self.bound {
            Bound::Faster(_) => peers / ours,
            _ => ours / peers,
        })
    }

    /// Says so if the row is past its bound.
    pub(crate) fn miss(&self) -> Option<String> {
        let [least, median, _] = self.ratios();
        let (is_missed, wanted) = match self.bound {
            Bound::AtMost(most) => (median > most, format!("at most {most}×")),
            Bound::Under(most) => (
                self.spread(|turn| turn[0])[1] > most,
                format!("under {most} {}", self.unit),
            ),
            Bound::Faster(times) => (
                least <= times,
                format!("over {times}× as fast in every turn"),
            ),
        };
        is_missed.then(|| format!("MISSED, should be {wanted}: {}", self.measure))
    }
}

impl Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [ours, peers] = [0, 1].map(|side| rounded(self.spread(|turn| turn[side])[1]));
        let [least, median, most] = self.ratios().map(rounded);
        let (measure, unit) = (&self.measure, self.unit);
        let sense = if matches!(self.bound, Bound::Faster(_)) {
            " as fast"
        } else {
            ""
        };
        write!(
            f,
            "| {measure} | {ours} {unit} | {peers} {unit} | {median}×{sense} | {least}–{most} |"
        )
    }
}

fn rounded(figure: f64) -> String {
    let decimals = usize::from(figure < 100.0) + usize::from(figure < 10.0);
    format!("{figure:.decimals$}")
}

pub(crate) fn conform(arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_conform"));
    command.args(arguments);
    command
}

/// The wall time of a command that must exit with this code.
pub(crate) fn seconds(command: &mut Command, code: i32) -> Result<f64> {
    let started = Instant::now();
    exiting(command, code)?;
    Ok(started.elapsed().as_secs_f64())
}

pub(crate) fn stdout(command: &mut Command) -> Result<String> {
    exiting(command, 0)
}

fn exiting(command: &mut Command, code: i32) -> Result<String> {
    let output = command
        .output()
        .with_context(|| format!("cannot start {command:?}"))?;
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    ensure!(
        output.status.code() == Some(code),
        "{command:?} ended with {}:\n{stdout}{stderr}",
        output.status
    );
    Ok(stdout.into_owned())
}

/// The one number that a command prints.
fn printed_number(command: &mut Command) -> Result<f64> {
    let text = stdout(command)?;
    text.trim()
        .parse()
        .with_context(|| format!("{command:?} printed {text:?}"))
}

/// A process learns only the largest peak among its children, so each command gets a new parent.
pub(crate) fn peak_megabytes(command: &Command) -> Result<f64> {
    let mut parent = Command::new(std::env::current_exe()?);
    printed_number(
        parent
            .arg(WEIGH)
            .arg(command.get_program())
            .args(command.get_args()),
    )
}

pub(crate) fn weigh(words: &[String]) -> Result<()> {
    let (program, arguments) = words.split_first().context("no command")?;
    stdout(Command::new(program).args(arguments).stdin(Stdio::null()))?;
    Ok(writeln!(io::stdout(), "{}", children_peak_bytes()? / 1e6)?)
}

#[cfg(target_os = "linux")]
fn children_peak_bytes() -> Result<f64> {
    use nix::sys::resource::{UsageWho, getrusage};
    Ok(getrusage(UsageWho::RUSAGE_CHILDREN)?.max_rss() as f64 * 1024.0)
}

#[cfg(not(target_os = "linux"))]
fn children_peak_bytes() -> Result<f64> {
    anyhow::bail!("memory is measured on Linux only")
}
