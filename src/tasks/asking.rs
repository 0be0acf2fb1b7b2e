//! Getting an implementation's answers to cases that expect nothing yet.

use conform_runner::implementation::{Control, Implementation, Reply};
use conform_runner::protocol::Hello;
use conform_runner::{Case, Error, ErrorKind, Outcome, show};

/// How the report of a hang starts.
pub(crate) const TIMEOUT: &str = "timeout: ";

/// The report of a case that the run did not get to.
pub(crate) const NOT_RUN: &str = "not run";

/// Each case's answer, whole, or what was seen in its place.
pub(crate) fn ask(
    implementation: &dyn Implementation,
    hello: &Hello,
    cases: &[Case],
    control: &Control,
    warn: &mut impl FnMut(String),
) -> Result<Vec<Result<Outcome, String>>, Error> {
    hello.warnings().iter().cloned().for_each(&mut *warn);
    let mut requests = Vec::new();
    let unrefused = |request| match implementation.refusal(&request) {
        Some(why) => Err(why.to_owned()),
        None => Ok(request),
    };
    let planned = (hello.requests(cases).into_iter()).map(|request| request.and_then(unrefused));
    let skips: Vec<_> = planned
        .map(|request| request.map(|request| requests.push(request.uncut())).err())
        .collect();
    let replies = match requests[..] {
        [] => Vec::new().into(),
        _ => implementation.answer(&requests, control)?,
    };
    replies
        .faults
        .into_iter()
        .chain(replies.warnings)
        .for_each(warn);
    let mut each = replies.each.into_iter();
    let answer = |skip: Option<String>| skip.map_or_else(|| outcome(each.next()), Err);
    Ok(skips.into_iter().map(answer).collect())
}

fn outcome(reply: Option<Reply>) -> Result<Outcome, String> {
    if let Some(why) = reply.as_ref().and_then(Reply::why_withheld) {
        return Err(format!("not judged, since the kit withheld it: {why}"));
    }
    match reply.unwrap_or(Reply::NotRun) {
        Reply::Answer(
            broke @ Outcome::Error {
                kind: ErrorKind::Internal,
                ..
            },
        ) => Err(format!("crash: {}", show::outcome(&broke))),
        Reply::Answer(outcome) => Ok(outcome),
        Reply::Crash(seen) => Err(format!("crash: {seen}")),
        Reply::Timeout(seen) => Err(format!("{TIMEOUT}{seen}")),
        Reply::Invalid(seen) => Err(format!("invalid answer: {seen}")),
        Reply::NotRun => Err(NOT_RUN.to_owned()),
    }
}
