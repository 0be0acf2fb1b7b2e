//! Giving a hit to another bug than its own, where one bug would else be many findings.

use conform_reference::advantage::Type;
use conform_runner::Dialect;

use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;
use crate::diagnose::localise::bug::Hit;
use crate::diagnose::localise::parts;
use crate::diagnose::localise::search::Search;
use crate::diagnose::localise::symptom::{Symptom, is_same_number};
use crate::diagnose::localise::trial::{Failure, Trial};

/// One hit for each failure, in their order.
pub(super) fn localise(search: &mut Search, failures: &[Failure]) -> Vec<Hit> {
    let mut hits = parts::localise(search, failures);
    // A crash that needs a part which is wrong alone is that part's bug.
    for hit in hits
        .iter_mut()
        .filter(|it| it.bug.symptom == Symptom::Crash)
    {
        let mut wrong = hit.failure.clone();
        wrong.symptom = Symptom::WrongValue;
        let found = parts::smallest_parts(search, &[wrong]).concat();
        if found[0].trial.question != hit.failure.trial.question {
            *hit = parts::name_bugs(search, found).swap_remove(0);
        }
    }
    attribute_to_values(search, &mut hits);
    hits
}

/// A REXX value that is misread or miswritten fails in every operator, and is the bug of none.
fn attribute_to_values(search: &mut Search, hits: &mut [Hit]) {
    let probes = Vec::from_iter(hits.iter().map(|hit| value_probes(search, hit)));
    let lists = hits.iter().zip(&probes).map(|(hit, probes)| {
        (
            hit.bug.symptom,
            probes.iter().flat_map(|it| &it.1).collect(),
        )
    });
    search.ask(lists.collect());
    for (hit, probes) in hits.iter_mut().zip(probes) {
        let symptom = hit.bug.symptom;
        let fails = |trial: &_| (search.judge.failure(trial)).filter(|it| it.symptom == symptom);
        let other = |(subject, [a, b]): &Probe| Some(Hit::named(subject, fails(b).and(fails(a))?));
        if let Some(other) = probes.iter().find_map(other) {
            *hit = other;
        }
    }
}

/// Two unlike operations that only read a value and write it back, and the subject if both fail.
type Probe = (&'static str, [Trial; 2]);

/// For the result, and for each operand.
fn value_probes(search: &Search, hit: &Hit) -> Vec<Probe> {
    let (sample, symptom) = (&hit.failure.trial.sample, hit.bug.symptom);
    let (tree, is_rexx) = (&sample.tree, sample.request.dialect == Dialect::Rexx);
    // The others cost too much to ask again, or have their cause already.
    let applies = is_rexx && symptom.is_answer() && symptom != Symptom::Misread;
    let probe = |part| {
        let (operator, value) = (tree.operator().filter(|_| applies)?, sample.value_of(part)?);
        let is_number = operator.family != "comparison" || is_same_number(&value, &value);
        let of_numbers = [("addition", "0"), ("multiplication", "1")];
        let (subject, operations) = match operator.signatures.last()?.0[0] {
            Type::Logical => ("reading a truth value", [("AND", "1"), ("OR", "0")]),
            Type::Number if is_number => ("reading or writing a number", of_numbers),
            _ => return None,
        };
        let pair = operations.into_iter().filter_map(|(name, neutral)| {
            let mut request = sample.request.clone();
            let operand = write::leaf(&mut request, value.clone());
            let tree = write::named(Dialect::Rexx, name, [operand, write::literal(neutral)])?;
            search.trial(Sample::new(tree, request), &hit.failure.trial)
        });
        Some((subject, Vec::from_iter(pair).try_into().ok()?))
    };
    let parts = [tree].into_iter().chain(&tree.operands);
    parts.filter_map(probe).collect()
}
