//! The kinds of bug that real engines have and the reference cannot: fast paths, folded constants,
//! machine integers and shared buffers. The corpus and the fuzzer must each catch one of every kind.

use conform_kit::Dialect::{self, Advantage, Rexx};
use conform_kit::{ErrorKind, Outcome, Request, Value};
use conform_reference::expression::{Expression, Head};
use conform_runner::{Corpus, Level, Selection, Strictness, load};
use libtest_mimic::Trial;

use crate::bugs::{Bug, Plant, bug};
use crate::finding::{fuzz, titles};
use crate::planted::{self, Operation};
use crate::support::{Sandbox, trial};

pub(crate) const KINDS: &[Bug] = &[
    bug(
        "product-overwrites-its-variable",
        Rexx,
        "a variable that is read twice gives a wrong answer",
        Plant::Operation(|it| {
            let [product, again] = &it.tree.operands[..] else {
                return None;
            };
            let is_same = is(product, "multiplication")
                && again.head == Head::Variable
                && product.operands[0].text.eq_ignore_ascii_case(&again.text);
            is_same.then(|| it.as_if(&it.expr().replace('Q', "P"), &[]))
        }),
    ),
    bug(
        "not-equal-after-a-call-is-reversed",
        Rexx,
        "a computed operand gives a wrong value in `\\=`",
        Plant::Operation(|it| {
            (it.name == "\\=" && it.tree.operands[0].text == "SUBSTR")
                .then(|| it.as_if("P = Q", &[]))
        }),
    ),
    bug(
        "a-sum-as-an-argument-loses-its-term",
        Rexx,
        "a computed operand gives a wrong answer in SUBSTR",
        Plant::Operation(|it| {
            let is_sum = it.name == "SUBSTR" && is(it.tree.operands.get(1)?, "addition");
            is_sum.then(|| it.as_if(&it.expr().replace('Q', "Q - 1"), &[]))
        }),
    ),
    bug(
        "product-wraps-at-64-bits",
        Rexx,
        "`*` gives a wrong value",
        Plant::Operation(|it| {
            (it.name == "*" && it.request.settings.number("digits")? >= 18).then_some(())?;
            let [left, right] = [number::<i64>(it, 0)?, number(it, 1)?];
            let wraps = left.checked_mul(right).is_none();
            wraps.then(|| Outcome::string(left.wrapping_mul(right).to_string()))
        }),
    ),
    bug(
        "a-nearly-whole-count-is-whole",
        Rexx,
        "SUBSTR accepts bad arguments",
        Plant::Operation(|it| {
            let start: f64 = (it.name == "SUBSTR").then(|| number(it, 1))??;
            let whole = start.round().to_string();
            ((start - start.round()).abs() < 1e-7)
                .then(|| it.as_if(&it.expr().replace('Q', &whole), &[]))
        }),
    ),
    bug(
        "zeros-are-compared-as-written",
        Rexx,
        "`=` gives a wrong value for two numbers",
        Plant::Operation(|it| {
            let are_zero = it.name == "=" && [number::<f64>(it, 0)?, number(it, 1)?] == [0.0; 2];
            are_zero.then(|| it.as_if("P == Q", &[]))
        }),
    ),
    bug(
        "a-field-in-parentheses-is-a-cast",
        Advantage,
        "a needless pair of parentheses raises an error",
        Plant::Operation(|it| {
            let left = &it.tree.operands[0];
            let is_cast = it.name == "-" && left.head == Head::Variable && left.parentheses > 0;
            is_cast.then(|| ErrorKind::Syntax.into())
        }),
    ),
    bug(
        "two-aliased-fields-share-a-buffer",
        Advantage,
        "`ALIAS->FIELD` gives a wrong value",
        Plant::Operation(|it| {
            let are_aliased = it.tree.operands.iter().all(|it| it.text.contains("->"));
            (it.name == ">=" && are_aliased).then(|| it.as_if("P > P", &[]))
        }),
    ),
    bug(
        "str-needs-a-length",
        Advantage,
        "STR raises an error",
        Plant::Operation(|it| {
            (it.name == "STR" && it.tree.operands.len() == 1).then(|| ErrorKind::Argument.into())
        }),
    ),
];

fn is(part: &Expression, name: &str) -> bool {
    part.operator().is_some_and(|it| it.name == name)
}

fn number<T: std::str::FromStr>(operation: &Operation, index: usize) -> Option<T> {
    match operation.values().get(index)? {
        Value::String(text) => text.parse().ok(),
        _ => None,
    }
}

pub(crate) fn all() -> Vec<Trial> {
    let mut trials = crate::support::trials![the_corpus_catches_every_kind];
    for &dialect in Dialect::ALL {
        let name = format!("kinds::the_fuzzer_catches_every_kind::{dialect}");
        trials.push(trial(name, move || the_fuzzer_catches_every_kind(dialect)));
    }
    trials
}

/// The names of the bugs, each planted alone, that no enforced case of the core library shows.
fn missed<'a>(bugs: impl IntoIterator<Item = &'a Bug>, corpus: &Corpus) -> Vec<&'a str> {
    let is_caught = |bug: &Bug| {
        let mut cases = corpus.cases.iter().filter(|case| {
            case.dialect == bug.dialect
                && case.level != Level::Unspecified
                && case.settings.text("library") != Some("full")
        });
        cases.any(|case| {
            let fails = |bugs: &[&Bug]| {
                let answer = planted::evaluate(bugs, &Request::of(case));
                !Strictness::default().accepts(&case.expected, &answer)
            };
            fails(&[bug]) && !fails(&[])
        })
    };
    Vec::from_iter(
        bugs.into_iter()
            .filter(|bug| !is_caught(bug))
            .map(|bug| bug.name),
    )
}

fn the_corpus_catches_every_kind() {
    let corpus = load::corpus(&conform_kit::embedded_corpus(), &Selection::default());
    assert_eq!(missed(KINDS, &corpus.unwrap()), [""; 0]);
}

fn the_fuzzer_catches_every_kind(dialect: Dialect) {
    let bugs = Vec::from_iter(KINDS.iter().filter(|bug| bug.dialect == dialect));
    let (sandbox, names) = (
        Sandbox::new(),
        Vec::from_iter(bugs.iter().map(|bug| bug.name)),
    );
    let ran = fuzz(
        &sandbox,
        dialect,
        &names,
        "--seed 1 --count 5000 --out found",
    )
    .exits(1);
    for bug in &bugs {
        assert!(
            titles(&ran).iter().any(|it| it.starts_with(bug.finding)),
            "{}\n{}",
            bug.name,
            ran.stdout
        );
    }
    let files = load::find(&[sandbox.path("found")], drop).unwrap();
    assert_eq!(
        missed(bugs, &load::corpus(&files, &Selection::default()).unwrap()),
        [""; 0]
    );
}
