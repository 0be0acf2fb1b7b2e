//! Engines whose failures mislead, unless they are asked which step fails.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use conform_kit::{ErrorKind, Outcome, Request, Value, reference};
use conform_reference::expression::{Expression, Head};
use conform_runner::{Cause, Corpus, RunResult, Verdict};

use crate::planted::{self, Bug};
use crate::score::{cases, diagnosed, diagnosed_with};

fn with_bugs(filters: &str, bugs: &str) -> RunResult {
    let bugs: Vec<Bug> = serde_yaml::from_str(bugs).unwrap();
    diagnosed(&cases(filters), &Vec::from_iter(&bugs))
}

/// The reference, but for a syntax error wherever a part is `lacking`.
fn without(filters: &str, lacking: fn(&Request, &Expression) -> bool) -> RunResult {
    diagnosed_with(&cases(filters), &|request| {
        let tree = reference::parse(request);
        match tree.is_some_and(|tree| tree.parts().iter().any(|it| lacking(request, it))) {
            true => ErrorKind::Syntax.into(),
            false => reference::evaluate(request),
        }
    })
}

fn titles(run: &RunResult) -> Vec<&str> {
    run.causes.iter().map(|cause| &*cause.title).collect()
}

#[test]
fn an_engine_of_literals_lacks_operators_and_no_way_to_write_a_literal() {
    let filters = "rexx/arithmetic/multiply rexx/arithmetic/add rexx/number/spelling";
    let run = without(filters, |_, part| !part.operands.is_empty());
    assert!(
        titles(&run).contains(&"`*` is not supported"),
        "{:?}",
        titles(&run)
    );
    let is_of_an_operator = |it: &&str| it.starts_with('`') || it.starts_with("prefix");
    assert!(
        titles(&run).iter().all(is_of_an_operator),
        "{:?}",
        titles(&run)
    );
}

#[test]
fn a_function_that_refuses_some_texts_is_not_missing() {
    let bug = r#"[{name: a, on: CTOD, when: 'LEN(P) != 8', gives: error name}]"#;
    let run = with_bugs(
        "advantage/function/ctod* advantage/function/loose-dates",
        bug,
    );
    assert!(
        titles(&run)[0].starts_with("CTOD raises an error"),
        "{:?}",
        titles(&run)
    );
}

#[test]
fn a_wrap_has_its_own_width_and_a_crash_its_own_cause() {
    let bugs = "
        - {name: a, on: LEFT, when: 'Q = 2 .AND. LEN(P) > 2', gives: error internal}
        - {name: b, on: '*', when: 'ABS({it}) > 2147483647', gives: '{it} % 2147483648'}";
    let filters =
        "advantage/function/left advantage/edge/large-products advantage/numeric/multiply";
    let run = with_bugs(filters, bugs);
    let [crash, wrap] = titles(&run)[..] else {
        panic!("{:?}", titles(&run))
    };
    assert!(
        crash.starts_with("LEFT gives an internal error (a crash)"),
        "{crash}"
    );
    assert!(
        wrap.contains("when the result should be past 31 bits"),
        "{wrap}"
    );
    assert!(run.causes[0].cases.len() < run.causes[1].cases.len());
}

#[test]
fn one_bug_in_reading_fields_is_one_cause_whatever_uses_them() {
    let run = without(
        "advantage/alias advantage/operand advantage/argument",
        |request, part| {
            let name = part
                .text
                .rsplit_once(['.', '>'])
                .filter(|_| part.head == Head::Variable);
            let value = name.and_then(|(_, name)| request.vars.get(&name.trim().to_uppercase()));
            matches!(value, Some(Value::Date(_) | Value::Logical(_)))
        },
    );
    let [title] = titles(&run)[..] else {
        panic!("{:?}", titles(&run))
    };
    assert!(
        title.contains("`ALIAS->FIELD`") && title.contains("for a date or a logical"),
        "{title}"
    );
}

#[test]
fn fixing_the_causes_in_order_clears_all_the_cases_of_each() {
    let bugs = "
        - {name: '`*`', on: '*', gives: '{it} + 1'}
        - {name: '`+`', on: '+', gives: '{it} + 1'}
        - {name: '`-`', on: '-', gives: error syntax}";
    let all: Vec<Bug> = serde_yaml::from_str(bugs).unwrap();
    let corpus =
        cases("advantage/precedence/multiply-before-add advantage/numeric/{add,subtract,multiply}");
    let mut bugs = Vec::from_iter(&all);
    let causes = diagnosed(&corpus, &bugs).causes;
    assert!(
        causes[0].shared == 0 && causes.iter().any(|cause| cause.shared > 0),
        "{causes:#?}"
    );
    for cause in causes {
        bugs.retain(|bug| !cause.title.starts_with(&bug.name));
        let mut own = diagnosed(&corpus, &bugs).cases;
        own.retain(|it| cause.cases.contains(&it.case.id));
        assert!(
            own.iter().all(|it| it.verdict == Verdict::Pass),
            "{cause:#?}"
        );
    }
}

#[test]
fn the_rule_is_that_of_the_failing_step() {
    let bug = "[{name: a, on: '//', gives: '{it} + 1'}]";
    let run = with_bugs(
        "rexx/precedence/multiply-over-add rexx/arithmetic/remainder",
        bug,
    );
    let mut corpus = cases("rexx/precedence/multiply-over-add");
    corpus.rules = run.rules;
    let bugs: Vec<Bug> = serde_yaml::from_str(bug).unwrap();
    let cause = &diagnosed(&corpus, &[&bugs[0]]).causes[0];
    assert_eq!(cause.rule.as_deref(), Some("rexx/arithmetic/remainder"));
    assert!(
        cause.step.as_ref().is_some_and(|it| it.contains(" // ")),
        "{cause:?}"
    );
}

#[test]
fn a_failure_that_does_not_come_again_is_put_down_to_no_spelling() {
    let (corpus, asked) = (cases("rexx/compare/greater-less"), AtomicUsize::new(0));
    let run = diagnosed_with(&corpus, &|request| match asked.fetch_add(1, Relaxed) {
        0 => Outcome::string("tired"),
        _ => planted::evaluate(&[], request),
    });
    assert!(
        titles(&run)[0].starts_with("a case that passes when it is asked again"),
        "{:?}",
        titles(&run)
    );
}

/// The cause that has the case with this expression.
fn cause_of<'a>(run: &'a RunResult, expr: &str) -> &'a Cause {
    let result = run.cases.iter().find(|it| it.case.expr == expr).unwrap();
    let has_it = |cause: &&Cause| cause.cases.contains(&result.case.id);
    run.causes.iter().find(has_it).unwrap()
}

/// A case for each expression. Their values do not matter here, so they are the reference's.
fn corpus_of(expressions: &[&str]) -> Corpus {
    let mut corpus = cases("advantage/numeric/add");
    let model = corpus.cases[0].clone();
    corpus.cases = Vec::from_iter(expressions.iter().zip(10..).map(|(expr, number)| {
        let mut case = model.clone();
        (case.id, case.expr) = (format!("{}/n{number}", case.rule), (*expr).to_owned());
        case.expected = reference::evaluate(&Request::of(&case));
        case
    }));
    corpus
}

fn on(expressions: &[&str], bugs: &str) -> RunResult {
    let bugs: Vec<Bug> = serde_yaml::from_str(bugs).unwrap();
    diagnosed(&corpus_of(expressions), &Vec::from_iter(&bugs))
}

#[test]
fn a_bug_that_another_hides_is_not_promised_to_the_first_fix() {
    let bugs = "
        - {name: a, on: UPPER, gives: error name}
        - {name: b, on: LEN, when: 'P == \"AB\"', gives: '0'}
        - {name: c, swap: ['* /', '+ -']}";
    let (plain, hidden) = ([r#"UPPER("a")"#, r#"UPPER("b")"#], r#"LEN(UPPER("ab"))"#);
    let misread = r#"LEN(UPPER("a")) + 2 * 3"#;
    let run = on(&[plain[0], plain[1], hidden, misread, r#"LEN("A")"#], bugs);
    assert_eq!(run.causes[0].title, "UPPER is missing");
    assert_eq!((run.causes[0].cases.len(), run.causes[0].shared), (2, 0));
    for (expr, title) in [(hidden, "LEN gives"), (misread, "the precedence of")] {
        let cause = cause_of(&run, expr);
        assert!(
            cause.title.starts_with(title) && cause.shared == 1,
            "{cause:?}"
        );
    }
}

#[test]
fn a_crash_stays_a_crash_though_its_case_has_a_wrong_step_too() {
    let bugs = "
        - {name: a, on: ABS, gives: error internal}
        - {name: b, on: '*', gives: '0'}";
    let run = on(&["ABS(2 * 3)", "ABS(4)", "ABS(5)", "4 * 5"], bugs);
    let cause = cause_of(&run, "ABS(2 * 3)");
    assert!(
        cause.title.starts_with("ABS gives an internal error") && cause.shared == 1,
        "{cause:?}"
    );
}

#[test]
fn a_spelling_that_is_lacking_is_not_the_cause_where_another_is_written() {
    let corpus = corpus_of(&["1 != 2", "(1 <> 2) .AND. (2 * 3 = 6)", "2 * 3"]);
    let run = diagnosed_with(
        &corpus,
        &|request| match request.expr.contains(['!', '*']) {
            true => ErrorKind::Syntax.into(),
            false => reference::evaluate(request),
        },
    );
    let cause = cause_of(&run, "(1 <> 2) .AND. (2 * 3 = 6)");
    assert_eq!((&*cause.title, cause.shared), ("`*` is not supported", 0));
}

#[test]
fn bad_expressions_that_fail_different_checks_are_different_causes() {
    let run = diagnosed_with(
        &cases("rexx/token"),
        &|request| match reference::parse(request) {
            Some(_) => reference::evaluate(request),
            None => Outcome::string("1"),
        },
    );
    let all = titles(&run);
    assert!(
        all.iter()
            .all(|it| it.starts_with("a bad expression is accepted")),
        "{all:?}"
    );
    assert!((3..20).contains(&all.len()), "{all:?}");
}

#[test]
fn a_bug_inside_an_operand_of_what_is_missing_is_found_too() {
    let (inside, plain) = ("LEN(SPACE(1 + 1))", [r#"LEN("a")"#, r#"LEN("b")"#]);
    let corpus = corpus_of(&[inside, plain[0], plain[1], "SPACE(2)"]);
    let run = diagnosed_with(&corpus, &|request| match &request.expr {
        expr if expr.contains("LEN") => ErrorKind::Name.into(),
        expr if expr.contains("SPACE(1 +") => ErrorKind::Argument.into(),
        _ => reference::evaluate(request),
    });
    let cause = cause_of(&run, inside);
    assert!(
        cause
            .title
            .starts_with("a computed operand raises an error in SPACE")
    );
    assert_eq!((run.causes[0].cases.len(), cause.shared), (2, 1));
}
