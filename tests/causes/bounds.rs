//! The questions are few, and end with their time or at an interruption.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use conform_kit::{ErrorKind, Outcome, Request, reference};
use conform_runner::implementation::Control;
use conform_runner::{RunResult, Verdict};

use crate::score::{ask, cases, run};

fn of_literals(request: &Request) -> Outcome {
    match reference::parse(request).is_some_and(|tree| tree.operands.is_empty()) {
        true => reference::evaluate(request),
        false => ErrorKind::Syntax.into(),
    }
}

/// Diagnoses an engine that knows only literals. `hears` gets the number of each question.
fn asked(
    control: &Control,
    run_time: Duration,
    hears: impl Fn(usize) + Sync,
) -> (RunResult, usize) {
    let mut result = run(
        &cases("rexx/arithmetic rexx/compare rexx/token/string*"),
        &of_literals,
    );
    let (before, count) = (result.cases.clone(), AtomicUsize::new(0));
    let counting = |request: &Request| {
        hears(count.fetch_add(1, Relaxed));
        of_literals(request)
    };
    ask(&mut result, &counting, control, run_time);
    assert_eq!(result.cases, before);
    (result, count.into_inner())
}

fn failures(run: &RunResult) -> usize {
    (run.cases.iter().filter(|it| it.verdict == Verdict::Fail)).count()
}

#[test]
fn what_is_lacking_is_not_asked_for_each_case() {
    let (run, questions) = asked(&Control::default(), Duration::MAX, drop);
    assert!(
        questions < failures(&run),
        "{questions} for {}",
        failures(&run)
    );
    assert!(!run.causes[0].guess, "{:?}", run.causes[0]);
}

#[test]
fn an_interruption_ends_the_questions_and_leaves_a_guess() {
    let control = Control::default();
    let (run, questions) = asked(&control, Duration::MAX, |number| {
        if number == 5 {
            control.interrupt();
        }
    });
    let (_, all) = asked(&Control::default(), Duration::MAX, drop);
    assert!(questions * 4 < all, "{questions} of {all}");
    assert!(run.causes[0].guess && run.causes[0].title.contains("is not supported"));
}

/// The questions get two seconds, and this engine cannot give more than five answers in one.
#[test]
fn a_slow_engine_is_cut_off_in_the_middle_of_a_batch() {
    let slow = |_| std::thread::sleep(Duration::from_millis(200));
    let (run, questions) = asked(&Control::default(), Duration::ZERO, slow);
    assert!(questions <= 12, "{questions}");
    assert!(run.causes[0].guess);
}
