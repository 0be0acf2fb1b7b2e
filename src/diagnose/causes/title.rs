//! A group's title: what is to mend, what it does wrong, when, and an example.

use std::collections::BTreeSet;

use conform_reference::expression::Expression;
use conform_runner::protocol::Request;
use conform_runner::{CaseResult, ErrorKind, Outcome, Value, show};

use super::evidence::{Condition, Evidence};
use super::group::{Group, how};
use super::inquiry::{Clue, UNSTEADY};
use crate::diagnose::localise::bug::{Need, is_operation, step_name};
use crate::diagnose::localise::symptom::{Symptom, WRONG_VALUE};
use crate::reference;

const MOST_NAMED: usize = 4;
const LONGEST_EXAMPLE: usize = 60;
const LONGEST_VALUE: usize = 24;

/// `shown` is the clue of the group's first case, and `result` is the example of it.
pub(super) fn title(
    group: &Group,
    all: &[Clue],
    (shown, result): (&Clue, &CaseResult),
    evidence: &Evidence,
) -> String {
    let clues = Vec::from_iter(group.members.iter().map(|&it| &all[it]));
    let is_call = clues.iter().all(|it| it.is_call());
    if group.is_lacking {
        return lacking(&clues, shown, evidence);
    }
    let verb = match (
        same(&clues, |it| Some(how(it))),
        same(&clues, |it| Some(it.symptom)),
    ) {
        (_, Some(Symptom::Accepted)) if is_call && shown.is_of_a_step() => "accepts bad arguments",
        (Some(how), _) => how,
        (_, Some(symptom)) => symptom.words().1,
        _ if shown.need <= Need::Parentheses => Symptom::Misread.words().1,
        _ => "gives a wrong answer",
    };
    let example = example(result, verb == WRONG_VALUE && group.setting.is_none());
    // The example's own operation is named first.
    let own = shown.tree().filter(|_| shown.is_of_a_step()).map(step_name);
    let own = own.as_deref().unwrap_or(&shown.name);
    let others = BTreeSet::from_iter(clues.iter().map(|it| &*it.name).filter(|it| *it != own));
    let names = Vec::from_iter([own].into_iter().chain(others));
    let (is_plural, names) = (names.len() > 1, listed(&names, "and"));
    let form = match &shown.need {
        _ if shown.subject == UNSTEADY => {
            return format!("a failing case passes when it is asked again{example}");
        }
        Need::Precedence(first, then)
            if !shown.symptom.is_answer()
                || clues.iter().all(|it| it.symptom == Symptom::Refused) =>
        {
            return format!("{first} next to {then} {verb} without parentheses{example}");
        }
        Need::Precedence(first, then) if first == then => {
            let first = first.trim_end_matches(" operators");
            return format!("a run of {first} operators is not done from the left{example}");
        }
        Need::Precedence(..) => return format!("{} is wrong{example}", shown.subject),
        Need::Run => return format!("{} {verb} without parentheses{example}", shown.subject),
        Need::Length | Need::Parentheses => return format!("{} {verb}{example}", shown.subject),
        Need::Spelling(name) if shown.name.is_empty() => return format!("{name} {verb}{example}"),
        Need::Nothing if shown.name.is_empty() => {
            return match shown.symptom {
                Symptom::Accepted => format!("a bad expression is accepted{example}"),
                _ => format!("an expression {verb}{example}"),
            };
        }
        _ if shown.subject == "a NULL operand" && group.when.is_none() => shown.subject.clone(),
        Need::Error if verb == Symptom::Accepted.words().1 => {
            return format!("an error in an operand is ignored by {names}{example}");
        }
        Need::Error => "an error in an operand".to_owned(),
        Need::ReadTwice => "a variable that is read twice".to_owned(),
        Need::Declared => "a field with a declared width".to_owned(),
        Need::Variable if !shown.is_of_a_step() => "a variable".to_owned(),
        Need::Computed => match same(&clues, |it| inner(it.tree()?).map(step_name)) {
            Some(inner) => format!("the result of {inner}"),
            None => "a computed operand".to_owned(),
        },
        _ => {
            let verb = agreeing(group.setting.as_deref().unwrap_or(verb), is_plural);
            let is_mostly = group.when.as_ref().is_some_and(|it| it.1 > 0);
            let mostly = if is_mostly { "mostly " } else { "" };
            return format!(
                "{names} {mostly}{verb}{}{example}",
                when(group, shown, is_call)
            );
        }
    };
    format!("{form} {verb} in {names}{example}")
}

/// Only an unknown name, or a run that tries the plain uses too, shows that nothing of it works.
fn lacking(clues: &[&Clue], shown: &Clue, evidence: &Evidence) -> String {
    let kind = same(clues, |it| match it.result.actual {
        Some(Outcome::Error { kind, .. }) => Some(kind),
        _ => None,
    });
    let is_function = shown.is_of_a_step() && shown.is_call();
    let is_vague = matches!(kind, Some(ErrorKind::Other | ErrorKind::Syntax));
    match (is_function, kind) {
        (true, Some(ErrorKind::Name)) => format!("{} is missing", shown.name),
        (true, _) if is_vague && evidence.is_wide() => format!("{} is missing", shown.name),
        (false, _) if evidence.is_wide() || kind == Some(ErrorKind::Syntax) => {
            format!("{} is not supported", shown.name)
        }
        _ => format!(
            "{} raises an error{}",
            shown.name,
            example(&shown.result, false)
        ),
    }
}

/// What all the clues give, if they give the same.
fn same<T: PartialEq>(clues: &[&Clue], of: impl Fn(&Clue) -> Option<T>) -> Option<T> {
    let first = of(clues.first()?);
    let is_same = clues.iter().all(|it| of(it) == first);
    first.filter(|_| is_same)
}

fn inner(tree: &Expression) -> Option<&Expression> {
    tree.operands.iter().find(|it| is_operation(it))
}

fn listed(names: &[&str], and: &str) -> String {
    match names {
        [first @ .., last] if (2..=MOST_NAMED).contains(&names.len()) => {
            format!("{} {and} {last}", first.join(", "))
        }
        _ if names.len() > MOST_NAMED => {
            let (first, others) = names.split_at(MOST_NAMED - 1);
            format!("{} {and} {} more", first.join(", "), others.len())
        }
        _ => names.concat(),
    }
}

fn agreeing(verb: &str, is_plural: bool) -> String {
    let (first, rest) = verb.split_at(verb.find(' ').unwrap_or(verb.len()));
    match first {
        _ if !is_plural => verb.to_owned(),
        "is" => format!("are{rest}"),
        "crashes" => "crash".to_owned(),
        _ => format!("{}{rest}", first.trim_end_matches('s')),
    }
}

fn when(group: &Group, shown: &Clue, is_call: bool) -> String {
    let operand = if is_call { "argument" } else { "operand" };
    let is_leaf = shown.is_leaf();
    let types = group.types.iter().map(|it| match it[..] {
        ["text", "text"] => "text".to_owned(),
        [one, other] if one == other && one.starts_with("a ") => format!("two {}s", &one[2..]),
        _ => it.join(" and "),
    });
    let types = Vec::from_iter(types.filter(|_| shown.symptom != Symptom::Accepted));
    let types = Vec::from_iter(types.iter().map(String::as_str).filter(|it| !it.is_empty()));
    let types = match &types[..] {
        [_, _, ..] if !is_leaf => String::new(),
        [] => String::new(),
        _ => format!(" for {}", listed(&types, "or")),
    };
    let places = ["first", "second", "third", "fourth", "fifth"];
    types
        + &match group.when.as_ref().map(|it| &it.0) {
            Some(Condition::Operand(Some(place), class)) if *place < places.len() => {
                format!(" when the {} {operand} is {class}", places[*place])
            }
            Some(Condition::Operand(_, class)) => format!(" when an {operand} is {class}"),
            Some(Condition::Arguments(count)) => {
                format!(" with {}", show::counted(*count, "argument"))
            }
            Some(Condition::Setting(name, value)) => format!(" with {name}={value}"),
            Some(Condition::Result(class)) if is_leaf => format!(" when it is {class}"),
            Some(Condition::Result(class)) => format!(" when the result should be {class}"),
            None => String::new(),
        }
}

/// The failing expression, and what the verb does not already say of it.
fn example(CaseResult { case, actual, .. }: &CaseResult, shows_values: bool) -> String {
    let expr = with_blanks_shown(&show::clipped(&case.expr, LONGEST_EXAMPLE));
    let numeric = ["digits", "fuzz"].into_iter();
    let numeric = numeric.filter_map(|name| Some(format!("{name} {}", case.settings.0.get(name)?)));
    let expr = match Vec::from_iter(numeric).join(" and ") {
        numeric if numeric.is_empty() => format!("`{expr}`"),
        numeric => format!("`{expr}` at {numeric}"),
    };
    let brief = |outcome: &Outcome| match outcome {
        Outcome::Value(Value::String(text)) => Some(format!("\"{}\"", with_blanks_shown(text))),
        Outcome::Value(Value::Number(number)) => Some(number.to_string()),
        Outcome::Value(Value::Logical(truth)) => Some(truth.to_string()),
        _ => None,
    };
    let brief = |outcome| brief(outcome).filter(|text| text.chars().count() <= LONGEST_VALUE);
    if shows_values
        && let Some((actual, expected)) = actual.as_ref().and_then(brief).zip(brief(&case.expected))
    {
        return format!(": {expr} is {actual}, not {expected}");
    }
    if let Some(Outcome::Value(_)) = actual
        && let Outcome::Error { .. } = case.expected
        && let Outcome::Error {
            message: Some(why), ..
        } = reference::evaluate(&Request::of(case))
    {
        return format!(", as in {expr} ({})", show::clipped(&why, LONGEST_EXAMPLE));
    }
    format!(", as in {expr}")
}

/// A title is running text, where a run of blanks would shrink to one.
fn with_blanks_shown(text: &str) -> String {
    text.replace("  ", "␣␣").replace("␣ ", "␣␣")
}

/// A question and its answer, in one line.
pub(super) fn step(result: &CaseResult) -> String {
    let clipped = |text: &str| show::clipped(text, 120).into_owned();
    let context = match show::context(&result.case) {
        context if context.is_empty() => context,
        context => format!(" with {}", clipped(&context)),
    };
    let actual = (result.actual.as_ref()).map_or(format!("a {}", result.verdict), show::outcome);
    format!(
        "`{}`{context} should give {}, and gives {}",
        show::plain(&clipped(&result.case.expr)),
        clipped(&show::outcome(&result.case.expected)),
        clipped(&actual),
    )
}
