//! The system that the code moves to.

use conform_runner::implementation::{Control, Implementation, InProcess, Reply};
use conform_runner::protocol::{Hello, Request};
use conform_runner::report::scan::Scan;
use conform_runner::{Case, Dialect, Error, ErrorKind, Outcome, show};

use crate::reference;

pub(super) struct Target<'a> {
    implementation: Box<dyn Implementation>,
    hello: Hello,
    /// Whether the user named no target, so that the reference stands in.
    pub(super) is_reference: bool,
    control: &'a Control,
    notes: Vec<String>,
    stopped: Option<String>,
}

/// What the target made of one request.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Answer {
    Given(Outcome),
    /// It crashed, hung or answered with nonsense: a verb that says which, and what was seen.
    Broke(&'static str, String),
    /// It was not asked, for this reason.
    Unasked(String),
}

impl Answer {
    pub(super) fn describe(&self) -> String {
        match self {
            Self::Given(outcome) => show::outcome(outcome),
            Self::Broke(verb, seen) => format!("{verb}: {}", seen.lines().next().unwrap_or("")),
            Self::Unasked(why) => format!("not asked: {why}"),
        }
    }
}

impl<'a> Target<'a> {
    pub(super) fn start(
        program: Option<Box<dyn Implementation>>,
        dialect: Dialect,
        control: &'a Control,
    ) -> Result<Self, Error> {
        let is_reference = program.is_none();
        let mut implementation = program
            .unwrap_or_else(|| Box::new(InProcess::new(reference::hello(), reference::evaluate)));
        let hello = implementation.hello(control)?;
        if !hello.dialects().any(|offered| offered == dialect) {
            let name = show::plain(&hello.name);
            return Err(Error::NothingToRun(format!(
                "{name} does not offer {dialect}"
            )));
        }
        Ok(Self {
            implementation,
            notes: hello.warnings().to_vec(),
            hello,
            is_reference,
            control,
            stopped: None,
        })
    }

    pub(super) fn name(&self) -> String {
        let version = self.hello.version.iter().map(|it| format!(" {it}"));
        self.hello.name.clone() + &version.collect::<String>()
    }

    /// The request for a case, with what the target offers for each option that the case leaves open.
    pub(super) fn request(&self, case: &Case) -> Result<Request, String> {
        let request = self.hello.requests([case]).pop();
        Ok(request.ok_or("it has no request")??.uncut())
    }

    /// An answer for each request, whatever their ids are.
    pub(super) fn ask(&mut self, requests: Vec<Request>) -> Result<Vec<Answer>, Error> {
        let (mut sent, mut refusals) = (Vec::new(), Vec::new());
        for mut request in requests {
            let refusal = self.implementation.refusal(&request).map(str::to_owned);
            let refusal = refusal.or_else(|| self.stopped.as_ref().map(|_| STOPPED.to_owned()));
            if refusal.is_none() {
                request.id = format!("scan/{}", sent.len());
                sent.push(request);
            }
            refusals.push(refusal);
        }
        let replies = match sent[..] {
            [] => Vec::new().into(),
            _ => self.implementation.answer(&sent, self.control)?,
        };
        if self.control.is_interrupted() {
            self.stopped = Some("the scan was interrupted".to_owned());
        } else if replies.each.contains(&Reply::NotRun) {
            let why = "the target hung or crashed too often; see --max-timeouts and --max-crashes";
            self.stopped = Some(why.to_owned());
        }
        for note in replies.faults.into_iter().chain(replies.warnings) {
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
        let mut each = replies.each.into_iter();
        let mut next = || answer(each.next().unwrap_or(Reply::NotRun));
        let answers = refusals.into_iter();
        Ok(answers
            .map(|it| it.map_or_else(&mut next, Answer::Unasked))
            .collect())
    }

    /// Adds what went wrong with the target to the result.
    pub(super) fn finish(self, scan: &mut Scan) {
        scan.notes.extend(self.notes);
        scan.stopped = scan.stopped.take().or(self.stopped);
    }
}

/// The verb for an answer that the protocol does not allow.
pub(super) const INVALID: &str = "gives an invalid answer";
const STOPPED: &str = "the scan stopped first";

fn answer(reply: Reply) -> Answer {
    if let Some(why) = reply.why_withheld() {
        return Answer::Unasked(why.to_owned());
    }
    match reply {
        Reply::Answer(
            broke @ Outcome::Error {
                kind: ErrorKind::Internal,
                ..
            },
        ) => Answer::Broke("crashes", show::outcome(&broke)),
        Reply::Answer(outcome) => Answer::Given(outcome),
        Reply::Crash(seen) => Answer::Broke("crashes", seen),
        Reply::Timeout(seen) => Answer::Broke("hangs", seen),
        Reply::Invalid(seen) => Answer::Broke(INVALID, seen),
        Reply::NotRun => Answer::Unasked(STOPPED.to_owned()),
    }
}
