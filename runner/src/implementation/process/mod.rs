//! Running one child process to its end, whatever it does, in bounded time and memory.

mod pipes;
mod tree;

use std::ffi::{OsStr, OsString};
use std::fmt::{self, Display};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};
use std::{io, thread};

use self::pipes::Pipes;
use self::tree::{Family, Tree};
use super::control::Control;
use crate::protocol::lines::{Line, LineSplitter};
use crate::text::problem::Error;
use crate::text::show;

/// How long a program gets to exit, or to repeat itself, after its last answer.
const LINGER: Duration = Duration::from_secs(2);

/// The same, once it has shown that it does not exit.
const SHORT_LINGER: Duration = Duration::from_millis(200);

/// If a pipe is open this long after a kill, a process outside the group may be holding it.
const HELD: Duration = Duration::from_millis(50);

/// The longest wait for output that is still in the pipes when a program has gone.
const DRAIN: Duration = Duration::from_secs(1);

/// What the first process gets on top of the time-out, since nothing yet shows how slow a start is.
pub(super) const FIRST_START: Duration = Duration::from_secs(10);

const POLL: Duration = Duration::from_millis(10);

/// A command line that can be started any number of times.
pub(super) struct Program {
    line: String,
    words: Vec<OsString>,
    family: Family,
    /// Whether a process has had to be killed after its last answer.
    lingers: AtomicBool,
    has_run: AtomicBool,
    /// Whether it exits at once, and leaves the answering to a child. Found out only if need be.
    is_launcher: OnceLock<bool>,
}

/// How long to wait for an answer.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    pub(super) first: Duration,
    pub(super) next: Duration,
    /// How long it then gets to end when asked, before it is killed.
    pub(super) to_end: Duration,
}

/// What a line of stdout meant to its reader.
pub(super) enum Heard {
    /// Nothing new, so the clock runs on.
    Nothing,
    Answer,
    /// Nothing more is awaited.
    All,
}

#[derive(Clone, Copy)]
pub(super) enum Ending {
    Exited(ExitStatus),
    /// Killed after it had said all that was awaited.
    Lingered,
    /// Killed for giving no answer in time.
    Silent,
    Interrupted,
}

pub(super) struct Finished {
    pub(super) ending: Ending,
    /// What came on stdout after the last line end.
    pub(super) unfinished_line: Vec<u8>,
    /// The tail of stderr, fit to append to a message; empty if there was none.
    pub(super) stderr: String,
    /// The start of stderr, as it came.
    pub(super) stderr_start: String,
}

impl Ending {
    pub(super) fn status(self) -> Option<ExitStatus> {
        match self {
            Self::Exited(status) => Some(status),
            _ => None,
        }
    }
}

impl Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exited(status) => match status.code() {
                // Windows gives a fault such as an access violation as a code that is known in hex.
                Some(code @ ..0) => write!(f, "exited with status {code:#X}"),
                Some(code) => write!(f, "exited with status {code}"),
                None => write!(
                    f,
                    "was killed by {}",
                    status.to_string().replace("signal:", "signal")
                ),
            },
            Self::Lingered | Self::Silent => f.write_str("did not exit"),
            Self::Interrupted => f.write_str("was interrupted"),
        }
    }
}

impl Program {
    pub(super) fn new(line: &str) -> Result<Self, Error> {
        let refuse = |why: &dyn Display| {
            Error::Implementation(format!(
                "cannot read the command `{}`: {why}",
                show::plain(line)
            ))
        };
        let words = if Path::new(line).is_file() {
            // A bare name would be looked for on the PATH alone.
            vec![Path::new(".").join(line).into()]
        } else {
            // On Windows a backslash is part of a path, not an escape.
            let escaped = if cfg!(windows) {
                line.replace('\\', "\\\\")
            } else {
                line.to_owned()
            };
            shell_words::split(&escaped)
                .map_err(|error| refuse(&error))?
                .into_iter()
                .map(OsString::from)
                .collect()
        };
        if Vec::is_empty(&words) {
            return Err(refuse(&"it is empty"));
        }
        Ok(Self {
            line: line.to_owned(),
            words,
            family: Family::new(),
            lingers: AtomicBool::new(false),
            has_run: AtomicBool::new(false),
            is_launcher: OnceLock::new(),
        })
    }

    pub(super) fn line(&self) -> &str {
        &self.line
    }

    /// Starts the program with more arguments, feeds it, and hands each line of its stdout to `hear`.
    /// `input` is made while the program starts. Only a daemon can outlive the call.
    pub(super) fn run(
        &self,
        arguments: &[&OsStr],
        input: impl FnOnce() -> Vec<u8>,
        patience: Patience,
        control: &Control,
        hear: &mut impl FnMut(Line) -> Heard,
    ) -> Result<Finished, Error> {
        let mut tree = self
            .spawn(arguments, Stdio::piped)
            .map_err(|error| self.cannot_start(&error))?;
        let pipes =
            Pipes::attach(tree.child(), input()).map_err(|error| self.cannot_start(&error))?;
        let mut watch = Watch {
            tree,
            pipes,
            splitter: LineSplitter::default(),
            is_open: true,
            has_all: false,
            exit: None,
        };
        let linger = if self.lingers.load(Relaxed) {
            SHORT_LINGER
        } else {
            LINGER
        };
        let ending = watch.until_end(patience, linger, control, hear);
        let is_first = !self.has_run.swap(true, Relaxed);
        self.lingers
            .fetch_or(matches!(ending, Ending::Lingered), Relaxed);

        // What it says once it is asked to end is about that request, and is no answer.
        let mut unasked = None;
        if ending.status().is_none() {
            unasked = Some(watch.finished(ending));
            watch.ask_to_end(patience.to_end);
        }
        let hear = &mut |line: Line| _ = unasked.is_none().then(|| hear(line));

        // A daemon that the first process starts may serve all the others, so it lives to the end.
        let is_spared = is_first && watch.has_all;
        if is_spared {
            watch.tree.kill_all_but_daemons();
        } else {
            watch.tree.kill_group();
        }
        let is_closed = watch.drain(HELD, hear);
        if !is_spared && (!is_closed || matches!(ending, Ending::Silent | Ending::Interrupted)) {
            watch.tree.kill_strays();
            watch.drain(DRAIN, hear);
        }
        let exits_unasked =
            || self.exits_unasked(arguments, patience.first.max(control.timeout), control);
        let ending = match (ending, watch.exit) {
            // The program has gone, and what held its stdout open was never going to answer.
            (Ending::Silent, Some(status)) if !self.is_launcher.get_or_init(exits_unasked) => {
                Ending::Exited(status)
            }
            _ => ending,
        };
        let finished = unasked.unwrap_or_else(|| watch.finished(ending));
        if is_spared {
            self.family.keep(watch.tree);
        }
        Ok(Finished { ending, ..finished })
    }

    fn spawn(&self, arguments: &[&OsStr], output: fn() -> Stdio) -> io::Result<Tree> {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).args(arguments);
        command
            .stdin(Stdio::piped())
            .stdout(output())
            .stderr(output());
        self.family.spawn(command)
    }

    /// A launcher exits while its stdin is open and empty, where any other program waits.
    fn exits_unasked(&self, arguments: &[&OsStr], wait: Duration, control: &Control) -> bool {
        let Ok(mut tree) = self.spawn(arguments, Stdio::null) else {
            return false;
        };
        let started = Instant::now();
        while tree.status().is_none() && started.elapsed() < wait && !control.is_interrupted() {
            thread::sleep(POLL);
        }
        tree.status().is_some()
    }

    fn cannot_start(&self, error: &io::Error) -> Error {
        let program = Path::new(&self.words[0]);
        let hint = match error.kind() {
            io::ErrorKind::NotFound if program.is_file() => {
                ": the interpreter on its #! line is missing, or that line ends in CRLF"
            }
            io::ErrorKind::NotFound => {
                ": check the path; no shell runs, so there are no pipes, variables or aliases"
            }
            _ if program.is_file() => {
                ": make it executable with a #! line, or put its interpreter first, as in \"python3 mine.py\""
            }
            _ => "",
        };
        Error::Implementation(format!(
            "cannot start `{}`: {error}{hint}",
            show::plain(&self.line)
        ))
    }
}

struct Watch {
    tree: Tree,
    pipes: Pipes,
    splitter: LineSplitter,
    is_open: bool,
    has_all: bool,
    exit: Option<ExitStatus>,
}

impl Watch {
    fn until_end(
        &mut self,
        patience: Patience,
        linger: Duration,
        control: &Control,
        hear: &mut impl FnMut(Line) -> Heard,
    ) -> Ending {
        let (mut clock, mut allowed, mut has_all) = (Instant::now(), patience.first, false);
        let mut pause = Duration::from_micros(100);
        loop {
            let was_idle = !self.listen(POLL, &mut |line| match hear(line) {
                Heard::Answer => (clock, allowed) = (Instant::now(), patience.next),
                Heard::All if !has_all => {
                    (clock, allowed, has_all) = (Instant::now(), linger, true);
                }
                Heard::All | Heard::Nothing => {}
            });
            self.has_all = has_all;
            if control.is_interrupted() {
                return Ending::Interrupted;
            }
            let is_late = clock.elapsed() > allowed;
            if was_idle || is_late || has_all {
                self.exit = self.tree.status();
            }
            match self.exit {
                // A launcher may exit well and leave its child to answer on the open pipe.
                Some(status) if !self.is_open || has_all || !status.success() => {
                    return Ending::Exited(status);
                }
                _ if is_late && has_all => return Ending::Lingered,
                _ if is_late => return Ending::Silent,
                _ if !self.is_open => {
                    thread::sleep(pause);
                    pause = POLL.min(pause * 2);
                }
                _ => {}
            }
        }
    }

    /// Lets it give back what it holds, such as a lock file.
    fn ask_to_end(&mut self, wait: Duration) {
        let started = Instant::now();
        if self.tree.ask_to_end() {
            self.drain(wait, &mut |_| ());
            while self.tree.status().is_none() && started.elapsed() < wait {
                thread::sleep(POLL);
            }
        }
    }

    fn finished(&mut self, ending: Ending) -> Finished {
        Finished {
            ending,
            unfinished_line: self.splitter.rest().raw.to_vec(),
            stderr: show::log("stderr", &self.pipes.stderr_tail()),
            stderr_start: self.pipes.stderr_start(),
        }
    }

    /// Whether any output came within `wait`.
    fn listen(&mut self, wait: Duration, take: &mut impl FnMut(Line)) -> bool {
        let chunk = self.pipes.stdout.recv_timeout(wait);
        self.is_open = chunk != Err(RecvTimeoutError::Disconnected);
        chunk.map(|chunk| self.splitter.feed(&chunk, take)).is_ok()
    }

    /// Whether stdout and stderr both closed within `wait`.
    fn drain(&mut self, wait: Duration, hear: &mut impl FnMut(Line)) -> bool {
        let started = Instant::now();
        let left = || wait.saturating_sub(started.elapsed());
        while self.listen(left(), hear) && !left().is_zero() {}
        self.pipes.stderr_closes_within(left()) && !self.is_open
    }
}
