//! Results go to stdout; progress, warnings and errors go to stderr.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;
use std::{env, process, thread};

use anstream::{AutoStream, ColorChoice};
use anyhow::{Context, Result};
use clap::builder::{PathBufValueParser, TypedValueParser};
use conform_runner::implementation::Control;
use conform_runner::show;
use indicatif::{ProgressBar, ProgressStyle};

/// Whether what was judged is good, which is exit status 0 or 1. An error is exit status 2.
pub(super) type Judged = Result<bool>;

/// A run that is over sooner than this shows no progress bar.
const QUIET_START: Duration = Duration::from_millis(700);

pub(super) fn print(content: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = AutoStream::always(io::stdout().lock());
    written(
        stdout
            .write_all(content.as_ref())
            .and_then(|()| stdout.flush()),
    )
}

/// A reader that has had enough, as `head` has, is no error.
pub(super) fn written(result: io::Result<()>) -> Result<()> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write to stdout"),
    }
}

/// Reads the path of a folder to write to. As an output `-` means stdout, which holds no files.
pub(super) fn folder() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(|path| match path.as_os_str() == "-" {
        true => Err("a folder cannot go to stdout; write ./- for one of this name"),
        false => Ok(path),
    })
}

/// Whether stdout is a terminal that wants colour, going by `NO_COLOR` and its kin.
pub(super) fn wants_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

/// Whether the two go to one place: a terminal, or one file or pipe as after `2>&1`.
#[cfg(unix)]
pub(super) fn is_stdout_stderr() -> bool {
    use std::os::fd::{AsFd, BorrowedFd};
    use std::os::unix::fs::MetadataExt;

    let place = |stream: BorrowedFd| {
        let file = std::fs::File::from(stream.try_clone_to_owned().ok()?);
        file.metadata().ok().map(|file| (file.dev(), file.ino()))
    };
    place(io::stdout().as_fd()).is_some_and(|own| Some(own) == place(io::stderr().as_fd()))
}

#[cfg(not(unix))]
pub(super) fn is_stdout_stderr() -> bool {
    io::stdout().is_terminal() && io::stderr().is_terminal()
}

pub(super) fn note(message: &str) {
    // There is nowhere left to report a failure to write here.
    let _ = writeln!(io::stderr(), "{message}");
}

pub(super) fn warning(message: &str) {
    note(&format!("warning: {message}"));
}

pub(crate) fn error(message: &str) {
    note(&format!("error: {message}"));
}

/// Prints clap's help or error, and exits. An error repeats arguments, which must stay text.
pub(crate) fn exit_with_usage(error: &clap::Error) -> ! {
    let is_plain = |text: &str| show::plain(text) == text;
    let message = error.render().to_string();
    let are_arguments_plain = env::args_os().all(|word| is_plain(&word.to_string_lossy()));
    if !error.use_stderr() || (are_arguments_plain && message.lines().all(is_plain)) {
        error.exit();
    }
    // The indent keeps what follows a line end in an argument from starting a line of the log.
    let lines: Vec<_> = message.lines().map(show::plain).collect();
    note(&lines.join("\n  "));
    process::exit(error.exit_code())
}

/// Does `work`, with a progress bar of the cases on the terminal if it takes long.
pub(super) fn with_progress<T>(control: &Control, work: impl FnOnce() -> T) -> T {
    with_bar(|| ("cases", control.progress()), work)
}

/// As [`with_progress`], where `progress` says what is counted, how many are done, and of how many.
pub(super) fn with_bar<T>(
    progress: impl Fn() -> (&'static str, (usize, usize)) + Send,
    work: impl FnOnce() -> T,
) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (working, finished) = channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            let (mut bar, mut wait) = (None, QUIET_START);
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                // There is no total while the implementation starts.
                if let (unit, (done, total @ 1..)) = progress() {
                    let bar = bar.get_or_insert_with(new_bar);
                    bar.set_message(unit);
                    bar.set_length(total as u64);
                    bar.set_position(done as u64);
                }
                wait = Duration::from_millis(100);
            }
            bar.iter().for_each(ProgressBar::finish_and_clear);
        });
        let _working = working;
        work()
    })
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} {msg}, {elapsed}");
    ProgressBar::new(0).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
