//! A program that speaks the protocol on its stdin and stdout.

#[cfg(feature = "fuzzing")]
pub(super) mod fuzzing;
pub(super) mod inbox;

use std::process::ExitStatus;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use self::inbox::{Inbox, Slot};
use super::blame;
use super::blame::attempt::{Attempt, Launcher, Trouble};
use super::control::Control;
use super::interface::{Implementation, Replies, Reply};
use super::process::{Ending, FIRST_START, Finished, Heard, Patience, Program};
use crate::protocol::answer::{AnswerLine, read_answer};
use crate::protocol::hello::{HELLO_EXAMPLE, HELLO_REQUEST, Hello};
use crate::protocol::lines::Line;
use crate::protocol::request::Request;
use crate::text::problem::Error;
use crate::text::show;

/// How long a program gets to tidy up when it is asked to end.
const TO_END: Duration = Duration::from_secs(1);

/// A command to be judged.
pub struct Command {
    program: Program,
    /// Allowed before each process's first answer, going by how long the hello took.
    start_up: Duration,
    /// How the hello's process ended. To end so is a habit, not a crash.
    usual_status: Option<ExitStatus>,
    first_log: OnceLock<String>,
    first_stray: OnceLock<String>,
    /// Whether a process has been silent for the whole time-out.
    was_silent: AtomicBool,
}

impl Command {
    /// The line is taken whole if it names a file, else split as a shell would. No shell runs.
    pub fn new(line: &str) -> Result<Self, Error> {
        Ok(Self {
            program: Program::new(line)?,
            start_up: Duration::ZERO,
            usual_status: None,
            first_log: OnceLock::new(),
            first_stray: OnceLock::new(),
            was_silent: AtomicBool::new(false),
        })
    }

    fn no_hello(&self, why: &str, finished: &Finished) -> Error {
        with_right_hello(&format!(
            "`{}` gave no valid hello: {why}{}",
            show::plain(self.program.line()),
            finished.stderr
        ))
    }

    fn has_crashed(&self, ending: Ending) -> bool {
        matches!(ending, Ending::Exited(status) if !status.success() && Some(status) != self.usual_status)
    }

    fn trouble(&self, inbox: &Inbox, finished: &Finished) -> Option<Trouble> {
        let Finished { ending, stderr, .. } = finished;
        let garbled = inbox.slots.iter().find_map(|slot| match slot {
            Slot::Garbled(why) => Some(why.clone()),
            _ => None,
        });
        Some(match (ending, garbled, &inbox.overlong) {
            (Ending::Interrupted, ..) => Trouble::Interrupted,
            _ if self.has_crashed(*ending) => Trouble::Crash(format!("{ending}{stderr}")),
            (_, Some(why), _) => Trouble::Garbled(why),
            _ if inbox.is_complete() => return None,
            (.., Some(why)) => Trouble::Garbled(why.clone()),
            (Ending::Silent, ..) => Trouble::Silence(stderr.clone()),
            _ => {
                let stray = inbox.stray().map(|why| format!("\n{why}"));
                let has_tried = stray.is_some() || inbox.last_log.contains("\"id\"");
                let stdout = stray.unwrap_or_else(|| show::log("stdout", &inbox.last_log));
                let seen = format!("{ending}{stdout}{stderr}");
                Trouble::Unanswered { seen, has_tried }
            }
        })
    }

    fn warnings(&self, replies: &[Reply]) -> Vec<String> {
        let explains_silence = |reply: &Reply| matches!(reply, Reply::Timeout(_) | Reply::NotRun);
        let was_only_slow = self.was_silent.load(Relaxed) && !replies.iter().any(explains_silence);
        let unusual = self.usual_status.filter(|status| !status.success());
        let warnings = [
            self.first_log.get().map(|line| format!("stdout has lines that are not answers (stderr is free for logs), such as: {line}")),
            self.first_stray.get().map(|why| format!("stdout has a line that answers no case: {why}")),
            unusual.map(|status| format!("the implementation {} even after its hello, so that alone is not judged a crash", Ending::Exited(status))),
            was_only_slow.then(|| "the implementation was silent past --timeout on a batch of cases, but on no case alone: it hangs only after other cases, or is slow and does not flush each answer".to_owned()),
        ];
        warnings.into_iter().flatten().collect()
    }
}

fn with_right_hello(message: &str) -> Error {
    Error::Implementation(format!(
        "{message}\n\nWhen it is sent\n  {HELLO_REQUEST}\nit must print one line like\n  {HELLO_EXAMPLE}\nA REXX interpreter needs none of this: use --rexx in place of --impl."
    ))
}

impl Implementation for Command {
    fn hello(&mut self, control: &Control) -> Result<Hello, Error> {
        let (started, wait) = (Instant::now(), control.timeout.saturating_add(FIRST_START));
        let (mut hello, mut other) = (None, None);
        let mut hear = |line: Line| {
            match Hello::from_line(line.bytes) {
                Some(answer) if hello.is_none() => {
                    hello = Some((answer, line.excerpt(), started.elapsed()))
                }
                // Of all else, a line that looks like an answer says most about what went wrong.
                _ if line.bytes.starts_with(b"{")
                    || (other.is_none() && !line.bytes.is_empty()) =>
                {
                    other = Some(line.excerpt())
                }
                _ => {}
            }
            if hello.is_some() {
                Heard::All
            } else {
                Heard::Nothing
            }
        };
        let input = || format!("{HELLO_REQUEST}\n").into_bytes();
        let patience = Patience {
            first: wait,
            next: wait,
            to_end: TO_END,
        };
        let finished = (self.program.run(&[], input, patience, control, &mut hear))
            .map_err(|error| with_right_hello(&error.to_string()))?;
        hear(Line::new(&finished.unfinished_line));
        match (hello, finished.ending) {
            (Some((Ok(hello), _, took)), ending) => {
                self.start_up = took * 2;
                self.usual_status = ending.status();
                Ok(hello)
            }
            (Some((Err(why), line, _)), _) => {
                Err(self.no_hello(&format!("{why}{}", show::log("stdout", &line)), &finished))
            }
            (None, ending) => {
                let stdout = show::log(
                    "stdout, with no one-line JSON answer whose \"id\" is \"hello\"",
                    &other.unwrap_or_default(),
                );
                let why = match ending {
                    Ending::Silent => format!(
                        "none within {} s, which is --timeout and {} s to start",
                        wait.as_secs_f64(),
                        FIRST_START.as_secs()
                    ),
                    ending => format!("it {ending}"),
                };
                Err(self.no_hello(&(why + &stdout), &finished))
            }
        }
    }

    fn answer(&self, requests: &[Request], control: &Control) -> Result<Replies, Error> {
        let replies = blame::replies(self, requests, control)?;
        Ok(Replies {
            warnings: self.warnings(&replies.each),
            ..replies
        })
    }

    fn command(&self) -> Option<String> {
        Some(self.program.line().to_owned())
    }
}

impl Launcher for Command {
    /// To be ended may harm it, so that is not risked until it has had to be.
    fn may_be_cut_short(&self) -> bool {
        self.was_silent.load(Relaxed)
    }

    fn attempt(
        &self,
        batch: &[&Request],
        patience: Duration,
        control: &Control,
    ) -> Result<Attempt, Error> {
        let input = || {
            let mut bytes = Vec::new();
            // Writing to memory cannot fail.
            let _ = batch
                .iter()
                .try_for_each(|request| request.write_line(&mut bytes));
            bytes
        };
        let mut inbox = Inbox::new(batch);
        let mut last_heard = Instant::now();
        let mut hear = |line: Line| {
            let before = inbox.settled;
            inbox.take(line);
            if let Some(index) = inbox
                .latest
                .filter(|_| control.measures_times && inbox.settled > before)
            {
                let previous = std::mem::replace(&mut last_heard, Instant::now());
                control.record_time(batch[index], last_heard - previous);
            }
            control.advance(inbox.settled - before);
            match inbox.settled - before {
                _ if inbox.is_complete() => Heard::All,
                0 => Heard::Nothing,
                _ => Heard::Answer,
            }
        };
        let patience = Patience {
            first: patience.saturating_add(self.start_up),
            next: patience,
            to_end: TO_END,
        };
        let finished = self.program.run(&[], input, patience, control, &mut hear)?;
        let has_crashed = self.has_crashed(finished.ending);
        // A program that died or was killed may have been cut off in the middle of a good answer.
        let last = Line::new(&finished.unfinished_line);
        if (finished.ending.status().is_some() && !has_crashed)
            || matches!(read_answer(last), AnswerLine::Answer(_))
        {
            hear(last);
        }
        control.take_back(inbox.settled);

        let trouble = self.trouble(&inbox, &finished);
        let is_silent = matches!(trouble, Some(Trouble::Silence(_)));
        self.was_silent
            .fetch_or(is_silent && patience.next >= control.timeout, Relaxed);
        if let Some(line) = &inbox.first_log {
            self.first_log.get_or_init(|| line.clone());
        }
        if let (None, Some(why)) = (&trouble, inbox.stray()) {
            self.first_stray.get_or_init(|| why.clone());
        }
        // A case may be answered and then kill the program: at once, or when it comes to exit.
        let (is_complete, latest) = (inbox.is_complete(), inbox.latest);
        let is_suspect = |index| has_crashed && (is_complete || latest == Some(index));
        let (mut replies, mut doubted) = (vec![None; batch.len()], Vec::new());
        for (index, slot) in inbox.slots.into_iter().enumerate() {
            match slot {
                Slot::Filled(reply) if is_suspect(index) => doubted.push((index, reply)),
                Slot::Filled(reply) => replies[index] = Some(reply),
                Slot::Empty | Slot::Garbled(_) => {}
            }
        }
        Ok(Attempt {
            replies,
            doubted,
            trouble,
            suspect: None,
        })
    }
}
