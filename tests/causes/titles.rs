//! One bug reads as one finding, in the user's terms.

use conform_kit::{Dialect, ErrorKind, Value, reference};
use conform_reference::expression::{Expression, Head};
use conform_runner::Case;

use crate::{planted, score};

/// Plants each bug alone. Its first cause must have most of its failures, and these words in its title.
fn check(dialect: Dialect, titles: &[(&str, &str)]) {
    let (corpus, bugs) = (score::corpus(dialect), planted::bugs("tuned", dialect));
    let wrong = titles.iter().filter_map(|(name, title)| {
        let bug = bugs.iter().find(|bug| bug.name == *name).unwrap();
        let causes = score::diagnosed(&corpus, &[bug]).causes;
        let failures: usize = causes.iter().map(|cause| cause.cases.len()).sum();
        let is_right =
            causes[0].title.contains(title) && causes[0].cases.len() * 10 >= failures * 8;
        let found: Vec<_> = causes
            .iter()
            .map(|it| (it.cases.len(), &it.title))
            .collect();
        (!is_right).then(|| format!("{name}: {found:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn rexx_bugs_are_named() {
    check(
        Dialect::Rexx,
        &[
            ("remainder-drops-zeros", "`//` drops trailing zeros"),
            ("no-justify", "JUSTIFY is missing"),
            ("no-not-sign", "`¬` is not supported"),
            (
                "zero-divisor-crashes",
                "(a crash) when the second operand is zero",
            ),
            ("and-beside-or", "the precedence of"),
        ],
    );
}

#[test]
fn advantage_bugs_are_named() {
    check(
        Dialect::Advantage,
        &[
            ("no-padl", "PADL is missing"),
            (
                "equal-ignores-exact",
                "`=` and `!=` give a wrong value for text when the setting exact matters",
            ),
            ("no-alias", "`ALIAS->FIELD` is not supported"),
            ("len-trims", "LEN gives a wrong value"),
            ("date-difference-reversed", "`-` gives the wrong sign"),
        ],
    );
}

#[test]
fn a_missing_function_is_shown_by_a_plain_call() {
    let (corpus, bugs) = (
        score::corpus(Dialect::Advantage),
        planted::bugs("tuned", Dialect::Advantage),
    );
    let missing: Vec<_> = bugs
        .iter()
        .filter(|bug| ["no-padl", "no-stod"].contains(&&*bug.name))
        .collect();
    let result = score::diagnosed(&corpus, &missing);
    assert_eq!(
        result.causes.len(),
        2,
        "{:?}",
        Vec::from_iter(result.causes.iter().map(|it| &it.title))
    );
    for cause in &result.causes {
        let shown = &result
            .cases
            .iter()
            .find(|it| it.case.id == cause.cases[0])
            .unwrap()
            .case;
        let name = cause.title.strip_suffix(" is missing").unwrap();
        assert!(
            shown.expr.starts_with(name) && shown.expr.is_ascii(),
            "{}",
            shown.expr
        );
        assert_eq!(shown.expr.matches('(').count(), 1, "{}", shown.expr);
    }
}

/// No field can hold bytes here, so HEX2CHAR can be asked only round a call that gives some.
#[test]
fn a_function_that_only_a_missing_one_can_feed_is_not_promised_to_its_fix() {
    let mut corpus = score::corpus(Dialect::Advantage);
    let has = |case: &Case, name| case.expr.to_uppercase().contains(name);
    (corpus.cases)
        .retain(|it| !has(it, "HEX2CHAR") || it.expr.starts_with("HEX2CHAR(CHAR2HEX(\"4"));
    let result = score::diagnosed_with(&corpus, &|request| {
        let has_bytes = request
            .vars
            .values()
            .any(|it| matches!(it, Value::Bytes(_)));
        match request.expr.to_uppercase().contains("HEX") || has_bytes {
            true => ErrorKind::Name.into(),
            false => reference::evaluate(request),
        }
    });
    let cause = |end: &str| {
        result
            .causes
            .iter()
            .find(|it| it.title.ends_with(end))
            .unwrap()
    };
    assert!(cause("HEX2CHAR is missing").guess);
    let ids = &cause("CHAR2HEX is missing").cases;
    assert!((corpus.cases.iter()).all(|it| !has(it, "HEX2CHAR") || !ids.contains(&it.id)));
}

#[test]
fn a_parser_that_takes_no_omitted_argument_is_not_a_bug_of_each_function() {
    let result = score::diagnosed_with(&score::corpus(Dialect::Rexx), &|request| {
        let is_gapped = |it: Expression| it.parts().iter().any(|it| it.head == Head::Omitted);
        match reference::parse(request).is_some_and(is_gapped) {
            true => ErrorKind::Syntax.into(),
            false => reference::evaluate(request),
        }
    });
    let titles = Vec::from_iter(result.causes.iter().map(|it| &it.title));
    assert!(
        titles[0].ends_with("an omitted argument is not supported"),
        "{titles:?}"
    );
    assert!(titles.iter().all(|it| !it.contains("FORMAT")), "{titles:?}");
}
