//! A case and a reply to a verdict.

use std::time::Duration;

use super::result::{CaseResult, Verdict};
use super::strictness::Strictness;
use crate::implementation::control::Listed;
use crate::implementation::interface::Reply;
use crate::model::case::Case;
use crate::model::value::{ErrorKind, Outcome};

pub(super) fn judge(case: Case, reply: Reply, strictness: Strictness) -> CaseResult {
    let verdict = verdict(&case, &reply, strictness);
    let withheld = reply.why_withheld().is_some();
    let (actual, detail) = match reply {
        Reply::Answer(actual) => (Some(actual), None),
        Reply::Crash(seen) | Reply::Timeout(seen) | Reply::Invalid(seen) => (None, Some(seen)),
        Reply::NotRun => (None, None),
    };
    CaseResult {
        case,
        verdict,
        known: false,
        newer: false,
        flaky: false,
        withheld,
        actual,
        detail,
        time: Duration::ZERO,
    }
}

fn verdict(case: &Case, reply: &Reply, strictness: Strictness) -> Verdict {
    match reply {
        Reply::Answer(Outcome::Error {
            kind: ErrorKind::Internal,
            ..
        })
        | Reply::Crash(_) => Verdict::Crash,
        Reply::Answer(actual) if strictness.accepts(&case.expected, actual) => Verdict::Pass,
        Reply::Answer(_) => Verdict::Fail,
        Reply::Timeout(_) => Verdict::Timeout,
        Reply::Invalid(_) => Verdict::Invalid,
        Reply::NotRun => Verdict::NotRun,
    }
}

/// Whether the reply is a failure that neither the case's level nor a known failure excuses.
pub(super) fn fails_the_run(
    case: &Case,
    reply: &Reply,
    strictness: Strictness,
    listed: &Listed,
) -> bool {
    let list = match verdict(case, reply, strictness) {
        Verdict::Fail if strictness.enforces(case.level) => &listed.wrong,
        Verdict::Crash => &listed.crash,
        Verdict::Timeout => &listed.timeout,
        Verdict::Invalid => &listed.invalid,
        _ => return false,
    };
    !listed.excuses(&case.id, list)
}
