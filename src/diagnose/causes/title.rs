//! The title of a cause or a finding: what is to mend, what it does wrong, and when.

use std::collections::BTreeSet;

use conform_reference::expression::Head;
use conform_runner::ErrorKind::{Name, Other, Syntax};
use conform_runner::protocol::Request;
use conform_runner::{CaseResult, Dialect, Outcome, Value, show};

use crate::diagnose::localise::bug::{Hit, Need, step_name};
use crate::diagnose::localise::class::Class;
use crate::diagnose::localise::symptom::Symptom;
use crate::reference;

const MOST_NAMED: usize = 4;
const MOST_TYPES: usize = 2;
const LONGEST_EXAMPLE: usize = 60;
const LONGEST_VALUE: usize = 24;

/// Hits that are taken for one bug. A title names the first of them first.
pub(crate) struct Group<'a> {
    pub(crate) hits: Vec<&'a Hit>,
    pub(crate) claim: Claim,
}

/// What the passing cases let a title say, beyond what its hits show.
#[derive(PartialEq)]
pub(crate) enum Claim {
    None,
    /// Nothing that has the operation or the spelling gets a value. It holds whether the run is wide.
    Lacking(bool),
    /// Every hit has this condition, and so many passing steps have it too.
    When(String, usize),
}

impl Group<'_> {
    /// It ends with the example, if one is given and is needed.
    pub(crate) fn title(&self, shown: Option<&CaseResult>) -> String {
        let (first, need, verb) = (self.hits[0], &self.hits[0].bug.need, self.verb());
        // The example may have a simpler operator than the hit's case had.
        let own = match first.is_of_a_step() {
            true => step_name(first.failure.tree()),
            false => first.name.clone(),
        };
        let all = BTreeSet::from_iter(self.hits.iter().map(|it| &it.name));
        let others = all.into_iter().filter(|it| **it != own);
        let names = Vec::from_iter([&own].into_iter().chain(others).cloned());
        let (agreeing, names) = (agreeing(verb, names.len() > 1), listed(&names));
        let is_read = first.bug.symptom.is_answer() && verb != Symptom::Refused.verb();
        let types = self.types();
        let words = match (need, &self.claim) {
            _ if let Some(verb) = self.lacks() => return format!("{names} {verb}"),
            (Need::Precedence(one, other), _) if is_read && one == other => {
                let kind = one.trim_end_matches(" operators");
                format!("a run of {kind} operators is not done from the left")
            }
            (Need::Precedence(one, other), _) if is_read => {
                format!("the precedence of {one} over {other} is wrong")
            }
            (Need::Precedence(..) | Need::Run, _) => format!("{names} {verb} without parentheses"),
            _ if let Some(form) = need.name().filter(|_| !need.is_of_reading()) => {
                format!("{form} {verb} in {names}")
            }
            (_, Claim::When(when, 0)) => format!("{names} {agreeing}{types} {when}"),
            (_, Claim::When(when, _)) => format!("{names} mostly {agreeing}{types} {when}"),
            _ => format!("{names} {agreeing}{types}"),
        };
        words
            + &shown.map_or(String::new(), |it| {
                example(it, verb.starts_with("gives a wrong"))
            })
    }

    fn verb(&self) -> &'static str {
        let need = &self.hits[0].bug.need;
        let is_answered = self.same(|it| it.failure.result.actual.is_some()) == Some(true);
        match (self.same(|it| it.how), self.same(|it| it.failure.symptom)) {
            (_, Some(Symptom::Accepted)) if self.is_of_calls() => "accepts bad arguments",
            (_, Some(Symptom::Accepted)) if *need == Need::Error => "is ignored",
            (_, Some(Symptom::Accepted)) if need.is_of_reading() => "is accepted",
            (_, Some(Symptom::Crash)) if is_answered => "gives an internal error (a crash)",
            (Some(how), _) => how,
            (_, Some(symptom)) => symptom.verb(),
            _ if need.is_of_reading() => "is misread",
            _ => Symptom::Misread.verb(),
        }
    }

    /// Only an unknown name, or a run that tries the plain uses too, shows that nothing of it works.
    fn lacks(&self) -> Option<&'static str> {
        let kind = self.same(|it| match it.failure.result.actual {
            Some(Outcome::Error { kind, .. }) => Some(kind),
            _ => None,
        });
        match (&self.claim, self.is_of_calls(), kind.flatten()) {
            (Claim::Lacking(_), true, Some(Name)) => Some("is missing"),
            (Claim::Lacking(true), true, Some(Other | Syntax)) => Some("is missing"),
            (Claim::Lacking(_), false, Some(Syntax)) => Some("is not supported"),
            (Claim::Lacking(true), false, _) => Some("is not supported"),
            _ => None,
        }
    }

    fn is_of_calls(&self) -> bool {
        (self.hits.iter()).all(|it| it.is_of_a_step() && it.failure.tree().head == Head::Call)
    }

    /// What all the hits give, if they give the same.
    fn same<T: PartialEq>(&self, of: impl Fn(&Hit) -> T) -> Option<T> {
        let first = of(self.hits[0]);
        self.hits.iter().all(|it| of(it) == first).then_some(first)
    }

    fn types(&self) -> String {
        let words = |types: &Vec<Class>| match types[..] {
            ["text", "text"] => "text".to_owned(),
            [one, other] if one == other && one.starts_with("a ") => format!("two {}s", &one[2..]),
            _ => types.join(" and "),
        };
        let all = Vec::from_iter(telling_types(&self.hits).into_iter().map(words));
        let has_pair = all.iter().any(|it| it.contains(" and "));
        let all = all.join(if has_pair { ", or for " } else { " or " });
        String::from_iter((!all.is_empty()).then(|| format!(" for {all}")))
    }
}

fn listed(names: &[String]) -> String {
    match names {
        _ if names.len() > MOST_NAMED => {
            let (first, others) = names.split_at(MOST_NAMED - 1);
            format!("{} and {} more", first.join(", "), others.len())
        }
        [first @ .., last] if names.len() > 1 => format!("{} and {last}", first.join(", ")),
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

/// The hits' types, if they are few, and a field or an operator has other code for other types.
pub(super) fn telling_types<'a>(hits: &[&'a Hit]) -> BTreeSet<&'a Vec<Class>> {
    let is_typed = |hit: &&Hit| match hit.failure.tree().head {
        _ if hit.failure.symptom == Symptom::Accepted => false,
        Head::Operator(operator) => operator.signatures.len() > 1 && hit.is_of_a_step(),
        head => head == Head::Variable && hit.failure.trial.case.dialect != Dialect::Rexx,
    };
    let all = BTreeSet::from_iter(hits.iter().map(|it| &it.facts.types));
    let are_telling = all.len() <= MOST_TYPES && hits.iter().all(is_typed);
    all.into_iter().filter(|_| are_telling).collect()
}

/// The failing expression, and what the verb does not already say of it.
fn example(CaseResult { case, actual, .. }: &CaseResult, shows_values: bool) -> String {
    let clipped = show::clipped(&case.expr, LONGEST_EXAMPLE);
    let mut expr = format!("`{}`", blanks_shown(&clipped));
    let numeric = ["digits", "fuzz"].map(|name| case.settings.0.get_key_value(name));
    for ((name, value), link) in numeric.into_iter().flatten().zip(["at", "and"]) {
        expr += &format!(" {link} {name} {value}");
    }
    let brief = |outcome: &Outcome| match outcome {
        Outcome::Value(Value::String(text)) => Some(format!("\"{}\"", blanks_shown(text))),
        Outcome::Value(Value::Number(number)) => Some(number.to_string()),
        Outcome::Value(Value::Logical(truth)) => Some(truth.to_string()),
        _ => None,
    };
    let is_short = |it: &String| shows_values && it.chars().count() <= LONGEST_VALUE;
    let both = [actual.as_ref(), Some(&case.expected)].map(|it| brief(it?).filter(is_short));
    if let [Some(actual), Some(expected)] = both {
        return format!(": {expr} is {actual}, not {expected}");
    }
    if let (Some(Outcome::Value(_)), Outcome::Error { .. }) = (actual, &case.expected)
        && let Outcome::Error { message, .. } = reference::evaluate(&Request::of(case))
    {
        expr.extend(message.map(|why| format!(" ({})", show::clipped(&why, LONGEST_EXAMPLE))));
    }
    format!(", as in {expr}")
}

/// A title is running text, where a run of blanks would shrink to one.
fn blanks_shown(text: &str) -> String {
    text.replace("  ", "␣␣").replace("␣ ", "␣␣")
}
