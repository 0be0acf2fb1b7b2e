//! JUnit XML: a suite a rule. It holds a failure or an error exactly when the run fails.

use std::collections::HashMap;
use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::excerpt::{self, Excerpt};
use super::finding::{self, rerun};
use super::options::Options;
use super::section::{Section, Tone};
use super::{notes, totals};
use crate::model::describe;
use crate::text::show;
use crate::verdict::result::{CaseResult, RunResult, Standing, Verdict};

/// The suite of what is no one case's verdict. No rule's id starts with a slash.
const FAULTS: &str = "/run";

pub(super) fn render(run: &RunResult) -> String {
    let causes = run.all_causes();
    let titles = causes
        .iter()
        .flat_map(|cause| cause.cases.iter().map(|id| (&**id, &*cause.title)));
    let titles: HashMap<_, _> = titles.collect();
    let mut report = Report::new(totals::subject(run));
    report.set_time(run.cases.iter().map(|result| result.time).sum());
    for (id, results) in run.by_rule() {
        let mut suite = TestSuite::new(show::plain(id));
        suite.set_time(results.iter().map(|result| result.time).sum());
        let test =
            |result: &CaseResult| test_case(run, result, titles.get(&*result.case.id).copied());
        suite.add_test_cases(results.into_iter().map(test));
        report.add_test_suite(suite);
    }
    let all = Options {
        show_all: true,
        ..Options::default()
    };
    let faults = finding::faults(run, all);
    // A case that is not offered says so itself.
    let notes = [
        notes::profiles(run),
        notes::warnings(run),
        notes::left_out(run),
    ]
    .concat();
    if !faults.is_empty() || !notes.is_empty() {
        let mut suite = TestSuite::new(FAULTS);
        suite.set_time(Duration::ZERO);
        suite.add_test_cases(faults.iter().zip(1..).map(fault));
        if !notes.is_empty() {
            suite.set_system_out(notes.join("\n"));
        }
        report.add_test_suite(suite);
    }
    // Writing to memory cannot fail.
    report.to_string().unwrap_or_default()
}

fn test_case(run: &RunResult, result: &CaseResult, cause: Option<&str>) -> TestCase {
    let case = &result.case;
    let mut test = TestCase::new(show::plain(case.name()), status(run, result, cause));
    test.set_time(result.time);
    test.set_classname(show::plain(&case.rule));
    if let Some(file) = run
        .rules
        .get(&case.rule)
        .and_then(|rule| rule.file.as_ref())
    {
        test.extra.insert("file".into(), show::plain(file).into());
        test.extra
            .insert("line".into(), case.line.to_string().into());
    }
    test
}

fn status(run: &RunResult, result: &CaseResult, cause: Option<&str>) -> TestCaseStatus {
    let (mut status, lead) = match run.standing(result) {
        Standing::Passed => return TestCaseStatus::success(),
        Standing::Skipped => (TestCaseStatus::skipped(), ""),
        Standing::Known if result.newer => {
            (TestCaseStatus::skipped(), "newer than the known failures: ")
        }
        Standing::Known => (TestCaseStatus::skipped(), "known failure: "),
        Standing::Differs => (TestCaseStatus::skipped(), "unspecified: "),
        Standing::Failed if result.verdict == Verdict::Fail => {
            (TestCaseStatus::non_success(NonSuccessKind::Failure), "")
        }
        Standing::Failed | Standing::NotRun => {
            (TestCaseStatus::non_success(NonSuccessKind::Error), "")
        }
    };
    let case = &result.case;
    let answer = match result.verdict {
        Verdict::Skip => format!("skip: {}", notes::skip_reason(result)),
        _ => excerpt::answer(result),
    };
    if result.why_withheld().is_some() {
        status.set_message(&answer).set_description(answer);
        return status;
    }
    if !result.verdict.is_failure() {
        // GitLab reads the reason from the element's text.
        status.set_message(&answer).set_description(answer);
        return status;
    }
    let expected = describe::outcome(&case.expected);
    let [expected, answer] = [&expected, &answer].map(|text| show::clipped(text, 200));
    let message = format!("{lead}expected {expected}, got {answer}");
    status.set_message(&message);
    status.set_type(result.verdict.name());
    let mut section = Section {
        excerpts: vec![Excerpt::of_failure(result)],
        commands: rerun::commands(run, &[&case.id], case),
        ..Section::on_rule(
            String::new(),
            Tone::Bad,
            &case.rule,
            run.rules.get(&case.rule),
        )
    };
    let cause = cause.map(|title| format!("cause: {}", show::plain(title)));
    let reason = (!lead.is_empty()).then_some(message);
    section.about.splice(..0, reason.into_iter().chain(cause));
    status.set_description(section.patch());
    status
}

fn fault((fault, number): (&Section, usize)) -> TestCase {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
    status.set_message(&fault.title);
    // Some viewers show only the description.
    status.set_description(fault.message());
    let mut test = TestCase::new(format!("{}-{number}", fault.label.to_lowercase()), status);
    test.set_classname(FAULTS).set_time(Duration::ZERO);
    test
}
