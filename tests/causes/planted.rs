//! The reference with bugs planted in it. `bugs/README.md` says how a bug is written.

use std::collections::BTreeMap;
use std::sync::Arc;

use conform_kit::{Dialect, ErrorKind, Outcome, Request, Setting, Value, reference};
use conform_reference::expression::{Expression, Head};
use conform_runner::Strictness;
use regex::Regex;
use serde::Deserialize;

/// The variables that hold an operation's operands.
const OPERANDS: [&str; 5] = ["P", "Q", "R", "S", "U"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bug {
    pub(crate) name: String,
    #[serde(default)]
    on: String,
    when: Option<String>,
    gives: Option<String>,
    #[serde(default)]
    with: BTreeMap<String, Setting>,
    swap: Option<[String; 2]>,
    rewrite: Option<[String; 2]>,
    #[serde(skip)]
    pattern: Option<Regex>,
}

pub(crate) fn bugs(set: &str, dialect: Dialect) -> Vec<Bug> {
    let path = format!(
        "{}/tests/causes/bugs/{set}-{dialect}.yaml",
        env!("CARGO_MANIFEST_DIR")
    );
    let mut bugs: Vec<Bug> = serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    for bug in &mut bugs {
        bug.pattern = (bug.rewrite.as_ref()).map(|[pattern, _]| Regex::new(pattern).unwrap());
    }
    bugs
}

pub(crate) fn evaluate(bugs: &[&Bug], request: &Request) -> Outcome {
    let mut request = request.clone();
    for bug in bugs {
        if let Some((pattern, [_, text])) = bug.pattern.as_ref().zip(bug.rewrite.as_ref()) {
            request.expr = pattern.replace_all(&request.expr, text).into_owned();
        } else if bug.on.is_empty() {
            Arc::make_mut(&mut request.settings)
                .0
                .extend(bug.with.clone());
        }
    }
    if let Some(parsed) = reference::parse(&request) {
        let mut tree = parsed.clone();
        (bugs.iter().flat_map(|bug| &bug.swap)).for_each(|levels| regroup(&mut tree, levels));
        if let Err(error) = plant(bugs, &mut tree, &mut request) {
            return error;
        }
        if tree != parsed {
            request.expr = tree.to_string();
        }
    }
    reference::evaluate(&request)
}

/// Whether one of these words names the head: `_` is the blank operator, and `u` marks a prefix.
fn is_one_of(words: &str, tree: &Expression) -> bool {
    let spellings = tree.operator().map_or(&[][..], |it| &it.spellings);
    words.split_whitespace().any(|word| {
        let (is_prefix, sign) = (word.starts_with('u'), word.trim_start_matches('u'));
        let is_sign =
            |spelling: &&str| spelling.trim_end() == sign || (*spelling, sign) == (" ", "_");
        (tree.head == Head::Call && tree.text.eq_ignore_ascii_case(word))
            || (spellings.iter().any(is_sign) && is_prefix == (tree.operands.len() == 1))
    })
}

/// Does an `outer` operator before an `inner` one beside it, which precedence puts first.
fn regroup(tree: &mut Expression, levels @ [inner, outer]: &[String; 2]) {
    (tree.operands.iter_mut()).for_each(|operand| regroup(operand, levels));
    let is_swapped = |&side: &usize| {
        let is_left = side == 0 && tree.operands.len() == 2;
        tree.relies_on_precedence(side)
            && is_one_of(inner, &tree.operands[side])
            && (is_left || tree.operands[side].operands.len() == 2)
    };
    let Some(side) = (0..2).find(is_swapped).filter(|_| is_one_of(outer, tree)) else {
        return;
    };
    let mut top = tree.operands[side].clone();
    let is_left = side == 0 && tree.operands.len() == 2;
    let nearest = if is_left { top.operands.len() - 1 } else { 0 };
    tree.operands[side] = top.operands[nearest].clone();
    top.parentheses = std::mem::replace(&mut tree.parentheses, 1);
    top.operands[nearest] = tree.clone();
    *tree = top;
}

/// Replaces each operation that a bug gets wrong with a variable that holds the wrong value.
fn plant(bugs: &[&Bug], tree: &mut Expression, request: &mut Request) -> Result<(), Outcome> {
    for operand in &mut tree.operands {
        plant(bugs, operand, request)?;
    }
    let mut bugs = bugs.iter().filter(|bug| is_one_of(&bug.on, tree));
    match bugs.find_map(|bug| wrong_outcome(bug, tree, request)) {
        Some(Outcome::Value(value)) => {
            let name = format!("WRONG{}", request.vars.len());
            Arc::make_mut(&mut request.vars).insert(name.clone(), value);
            *tree = Expression::new(Head::Variable, name, []);
            // So that it cannot run into a term that abuts it.
            if request.dialect == Dialect::Rexx {
                *tree = reference::parse(&asking(request, &format!("({tree})"))).unwrap();
            }
            Ok(())
        }
        Some(error) => Err(error),
        None => Ok(()),
    }
}

fn wrong_outcome(bug: &Bug, tree: &Expression, request: &Request) -> Option<Outcome> {
    let (mut operation, mut alone) = (tree.clone(), request.clone());
    alone.vars = Arc::default();
    for (operand, name) in operation.operands.iter_mut().zip(OPERANDS) {
        if operand.head != Head::Omitted {
            let Outcome::Value(value) = reference::evaluate(&asking(request, &operand.to_string()))
            else {
                return None;
            };
            Arc::make_mut(&mut alone.vars).insert(name.to_owned(), value);
            *operand = Expression::new(Head::Variable, name, []);
        }
    }
    let filled = |template: &str| {
        let sign = if tree.text.is_empty() {
            "||"
        } else {
            &tree.text
        };
        (template.replace("{it}", &format!("({operation})")))
            .replace("{op}", sign)
            .replace("{count}", &tree.operands.len().to_string())
    };
    let truths = [Outcome::string("1"), Value::Logical(true).into()];
    let holds =
        |when: &String| truths.contains(&reference::evaluate(&asking(&alone, &filled(when))));
    if !bug.when.as_ref().is_none_or(holds) {
        return None;
    }
    let mut wrong = asking(&alone, &filled(bug.gives.as_deref().unwrap_or("{it}")));
    Arc::make_mut(&mut wrong.settings)
        .0
        .extend(bug.with.clone());
    let error = wrong.expr.strip_prefix("error ");
    let error = error.map(|kind| kind.parse::<ErrorKind>().unwrap().into());
    // A plain value lacks a field's width and type, and that loss must not pass for the bug.
    let right = reference::evaluate(&asking(request, &tree.to_string()));
    let is_right = |outcome: &Outcome| Strictness::default().accepts(&right, outcome);
    let is_faithful = || is_right(&reference::evaluate(&asking(&alone, &filled("{it}"))));
    error.or_else(|| Some(reference::evaluate(&wrong)).filter(|it| !is_right(it) && is_faithful()))
}

fn asking(request: &Request, expr: &str) -> Request {
    let mut request = request.clone();
    request.expr = expr.to_owned();
    request
}
