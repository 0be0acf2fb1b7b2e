//! What a right implementation is sent: all that it offers, and nothing else.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io;

use conform_kit::Dialect::{self, Advantage, Rexx};
use conform_kit::{ErrorKind, Outcome, Request, Value, reference};
use conform_reference::expression::{Expression, Head, Operator};
use conform_reference::{advantage, rexx};
use conform_runner::protocol;
use libtest_mimic::Trial;
use regex::Regex;

use crate::finding::fuzz;
use crate::planted::LOG;
use crate::support::{Sandbox, trial};

pub(crate) fn all() -> Vec<Trial> {
    let of_dialect = |&dialect: &Dialect| {
        let name = |test| format!("generated::{test}::{dialect}");
        [
            trial(name("core"), move || the_core_library(dialect)),
            trial(name("full"), move || the_full_library(dialect)),
        ]
    };
    Dialect::ALL.iter().flat_map(of_dialect).collect()
}

/// The lines that a right implementation is sent, and each request that parses, with its tree.
fn sent(dialect: Dialect, flags: &str, count: usize) -> (String, Vec<(Request, Expression)>) {
    let sandbox = Sandbox::new();
    let ran = fuzz(&sandbox, dialect, &[LOG], flags).exits(0);
    let totals = format!("0 findings in {count} expressions\n");
    assert!(ran.stdout.starts_with(&totals), "{}", ran.stdout);
    let (log, requests) = (sandbox.read(LOG), RefCell::new(Vec::new()));
    let keep = |request: &Request| {
        let parsed = reference::parse(request).map(|tree| (request.clone(), tree));
        requests.borrow_mut().extend(parsed);
        ErrorKind::Other.into()
    };
    protocol::serve(log.as_bytes(), io::sink(), &reference::hello(), keep).unwrap();
    (log, requests.into_inner())
}

fn the_core_library(dialect: Dialect) {
    let (log, sent) = sent(dialect, "--seed 1 --count 10000", 10_000);
    for key in [
        "library", "profile", "deleted", "recno", "width", "decimals",
    ] {
        assert!(!log.contains(&format!("\"{key}\"")), "{key} was sent");
    }
    let mut fields = sent.iter().flat_map(|(request, _)| request.vars.iter());
    let is_long = |value: &Value| matches!(value, Value::String(it) if it.chars().count() > 254);
    let beyond = fields.find(|it| it.0.contains(' ') || (dialect == Advantage && is_long(it.1)));
    assert_eq!(beyond, None);
    assert_eq!(called(sent.iter()), functions(dialect, false));
    every_operator_meets_every_form(dialect, &sent);
    every_shape_occurs(dialect, &sent);
}

fn the_full_library(dialect: Dialect) {
    let profiles = if dialect == Rexx {
        "ibm,ansi"
    } else {
        "ace12,manual"
    };
    let flags = format!("--seed 1 --count 3000 --library full --profile {profiles}");
    let (log, sent) = sent(dialect, &flags, 3000);
    let has_value = |it: &&(Request, _)| matches!(reference::evaluate(&it.0), Outcome::Value(_));
    let (called, all) = (
        called(sent.iter().filter(has_value)),
        functions(dialect, true),
    );
    assert_eq!(Vec::from_iter(all.difference(&called)), [""; 0]);
    let mut wanted = Vec::from_iter(profiles.split(',').map(|it| format!(r#""profile":"{it}""#)));
    if dialect == Advantage {
        let record = [
            r#""deleted":true"#,
            r#""recno":2"#,
            r#""width":"#,
            r#""DUE ON""#,
        ];
        wanted.extend(record.map(str::to_owned));
    }
    wanted.retain(|text| !log.contains(text));
    assert_eq!(wanted, [""; 0]);
}

fn functions(dialect: Dialect, is_full: bool) -> BTreeSet<String> {
    let of_rexx = rexx::functions()
        .iter()
        .map(|it| (Rexx, it.is_core, vec![it.name]));
    let rows = (advantage::functions().iter()).map(|it| (Advantage, it.is_core, it.names.to_vec()));
    let rows = rows
        .chain(of_rexx)
        .filter(|row| row.0 == dialect && (row.1 || is_full));
    rows.flat_map(|row| row.2).map(str::to_owned).collect()
}

fn called<'a>(sent: impl Iterator<Item = &'a (Request, Expression)>) -> BTreeSet<String> {
    let parts = sent.flat_map(|(_, tree)| tree.parts());
    let calls = parts.filter(|part| part.head == Head::Call);
    let names = calls.map(|call| call.text.trim().to_uppercase());
    // A name in quotes, or with a comment, is also sent in its plain spelling.
    names
        .filter(|name| !name.contains(['\'', '"', '/']))
        .collect()
}

fn every_operator_meets_every_form(dialect: Dialect, sent: &[(Request, Expression)]) {
    let mut wanted = vec![
        "literal",
        "variable",
        "enclosed",
        "read again",
        "call",
        "computed",
    ];
    let operators: &[Operator] = match dialect {
        Rexx => rexx::operators(),
        _ => {
            wanted.extend(["arrow", "point"]);
            advantage::operators()
        }
    };
    let mut seen = BTreeSet::new();
    for (_, tree) in sent {
        let parts = tree.parts();
        for part in &parts {
            let name = part.operator().map_or("a call", |it| it.name);
            for (side, operand) in part.operands.iter().enumerate() {
                seen.extend(forms(operand, &parts).map(|form| (name, side, form)));
            }
        }
    }
    let sides = |it: &Operator| (it.name, if it.is_prefix() { 1 } else { 2 });
    let mut missing = Vec::new();
    for (name, sides) in operators.iter().map(sides).chain([("a call", 2)]) {
        let all = (0..sides).flat_map(|side| wanted.iter().map(move |form| (name, side, *form)));
        missing.extend(all.filter(|it| !seen.contains(it)));
    }
    assert_eq!(missing, []);
}

fn forms(operand: &Expression, all: &[&Expression]) -> impl Iterator<Item = &'static str> {
    let is_variable = operand.head == Head::Variable;
    let readings = all.iter().filter(|it| it.text == operand.text).count();
    let forms = [
        ("literal", operand.head == Head::Literal),
        ("variable", is_variable),
        ("enclosed", is_variable && operand.parentheses > 0),
        ("read again", is_variable && readings > 1),
        ("arrow", is_variable && operand.text.contains("->")),
        ("point", is_variable && operand.text.contains('.')),
        ("call", operand.head == Head::Call),
        ("computed", operand.operator().is_some()),
    ];
    forms.into_iter().filter(|it| it.1).map(|it| it.0)
}

fn every_shape_occurs(dialect: Dialect, sent: &[(Request, Expression)]) {
    let text = String::from_iter(
        sent.iter()
            .map(|it| format!("{} {:?}\n", it.0.expr, it.0.vars)),
    );
    let edges = [15, 31, 32, 53, 63, 64].map(|bits| 1_u128 << bits);
    // A double holds no neighbour of the larger ones.
    let is_held = |edge: &&u128| dialect == Rexx || **edge <= 1 << 32;
    let edges = edges
        .iter()
        .filter(is_held)
        .flat_map(|it| [it - 1, *it, it + 1]);
    let mut wanted = Vec::from_iter(edges.map(|edge| edge.to_string()));
    let (syntax_in_a_string, long_token) = (r#"['"] ?(/\*|\.AND\.|a,b)"#, "a{120}");
    let (zero, one) = (r"\b0\.00\b", r"\b0+1\b");
    wanted.extend([syntax_in_a_string, long_token, zero, one].map(str::to_owned));
    wanted.retain(|pattern| !Regex::new(pattern).unwrap().is_match(&text));
    assert_eq!(wanted, [""; 0]);
    let names = BTreeSet::from_iter(sent.iter().flat_map(|it| it.0.vars.keys().cloned()));
    assert!(
        names.intersection(&functions(dialect, true)).count() > 20,
        "{names:?}"
    );
    let is_mixed_run = |part: &&Expression| {
        let operators = part
            .operator()
            .zip(part.operands.first().and_then(|it| it.operator()));
        operators.is_some_and(|(outer, inner)| outer != inner && outer.level == inner.level)
            && part.relies_on_precedence(0)
    };
    let runs = sent.iter().flat_map(|it| it.1.parts()).filter(is_mixed_run);
    let levels = BTreeSet::from_iter(runs.filter_map(|it| Some(it.operator()?.level_name)));
    assert!(
        levels.is_superset(&["addition", "multiplication", "comparison"].into()),
        "{levels:?}"
    );
}
