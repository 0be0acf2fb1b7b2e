//! Making the values and settings of a hit simple, while its bug stays the same.

mod values;

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::{Dialect, Setting, Value};

use self::values::{places, simpler, without};
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;
use crate::diagnose::localise::bug::{Hit, is_nested};
use crate::diagnose::localise::search::Search;
use crate::diagnose::localise::spelling;
use crate::diagnose::localise::steps::localise;
use crate::diagnose::localise::trial::Failure;

/// Each hit's failure with simpler values, if it has the same bug with them.
pub(crate) fn shrink(search: &mut Search, hits: &[Rc<Hit>]) -> Vec<Failure> {
    let mut failures = Vec::from_iter(hits.iter().map(|hit| hit.failure.clone()));
    let spellings = |Failure { trial, .. }: &Failure| {
        let parts = trial.sample.tree.parts().into_iter();
        Vec::from_iter(parts.filter_map(|it| spelling::unusual(&trial.sample, it)))
    };
    let accepts = |_: &(), old: &Failure, new: &Failure| {
        let is_misread = is_nested(old.tree()) || !spellings(old).is_empty();
        spellings(old) == spellings(new)
            && (is_misread || (old.symptom, old.trial.rule) == (new.symptom, new.trial.rule))
    };
    search.simplify(&mut failures, |_, it| smaller(it), accepts);
    // Other values may fail for another reason, which only localising shows.
    let all = localise(search, &failures);
    for ((failure, new), old) in failures.iter_mut().zip(all).zip(hits) {
        let same = new.iter().find(|it| it.bug == old.bug);
        failure.clone_from(&same.unwrap_or(old).failure);
    }
    let is_same = |_: &(), old: &Failure, new: &Failure| {
        old.trial.case.expected == new.trial.case.expected && old.result.actual == new.result.actual
    };
    search.simplify(&mut failures, |_, it| tidier(it), is_same);
    failures
}

/// Writes REXX's `'-1'` as `-1`, as a person would.
fn tidier(sample: &Sample) -> Vec<((), Sample)> {
    let parts = sample.tree.parts().into_iter().enumerate();
    Vec::from_iter(parts.filter_map(|(index, part)| {
        let magnitude = part.text.strip_prefix("'-")?.strip_suffix('\'');
        let magnitude = write::literal(magnitude.filter(|it| write::is_number_symbol(it))?);
        let negative = write::named(Dialect::Rexx, "prefix minus", [magnitude])?;
        Some(((), sample.with_part(index, |_| negative)))
    }))
}

/// The smallest come first.
fn smaller(sample: &Sample) -> Vec<((), Sample)> {
    let mut samples = all_shorter(sample, 1);
    for (index, leaf, value) in leaves(sample) {
        for new in simpler(&value) {
            samples.extend(holding(sample, index, leaf, &new));
        }
    }
    samples.extend(sample.with_fewer_settings());
    samples.extend(at_lower_precision(sample));
    let by_size = BTreeMap::from_iter(samples.into_iter().map(|it| (it.size(), it)));
    let size = sample.size();
    Vec::from_iter(by_size.range(..size).map(|(_, it)| ((), it.clone())))
}

/// Each leaf that has a value, with its index among the parts.
fn leaves(sample: &Sample) -> Vec<(usize, &Expression, Value)> {
    let parts = sample.tree.parts().into_iter().enumerate();
    let leaves = parts.filter(|(_, part)| matches!(part.head, Head::Literal | Head::Variable));
    Vec::from_iter(leaves.filter_map(|(index, leaf)| {
        let held = sample.variable_in(leaf).map(|(_, value)| value.clone());
        Some((index, leaf, held.or_else(|| sample.value_of(leaf))?))
    }))
}

/// The sample with another value in a leaf. An unusual literal is tried in every unusual spelling.
fn holding(sample: &Sample, index: usize, leaf: &Expression, value: &Value) -> Vec<Sample> {
    let dialect = sample.request.dialect;
    if let Some((name, _)) = sample.variable_in(leaf) {
        let mut changed = sample.clone();
        Arc::make_mut(&mut changed.request.vars).insert(name.clone(), value.clone());
        return vec![changed];
    }
    let texts = match spelling::unusual(sample, leaf) {
        Some(_) => write::other_literals(dialect, value),
        None => Vec::from_iter(write::plain_literal(dialect, value)),
    };
    let with_text = |text| {
        let mut new = write::literal(text);
        new.parentheses = leaf.parentheses;
        sample.with_part(index, |_| new)
    };
    texts.into_iter().map(with_text).collect()
}

/// Operands that nearly match stay so only if they lose the same characters.
fn all_shorter(sample: &Sample, by: usize) -> Vec<Sample> {
    let long_enough = |(index, leaf, value)| match value {
        Value::String(text) if text.chars().count() > by => Some((index, leaf, text)),
        _ => None,
    };
    let texts = Vec::from_iter(leaves(sample).into_iter().filter_map(long_enough));
    let longest = texts.iter().map(|it| it.2.chars().count()).max();
    let shortened = places(longest.map_or(0, |length| length + 1 - by)).filter_map(|start| {
        let shorten = |sample, (index, leaf, text): &(_, &Expression, String)| {
            let shorter = Value::String(without(text, start, by));
            holding(&sample, *index, leaf, &shorter).pop()
        };
        texts.iter().try_fold(sample.clone(), shorten)
    });
    shortened.collect()
}

/// A bug in the last digit of a long number shows in a short one at fewer digits.
fn at_lower_precision(sample: &Sample) -> Vec<Sample> {
    let request = &sample.request;
    let settings = request.dialect.defaults().with(&request.settings);
    let (Some(digits), Some(fuzz)) = (settings.number("digits"), settings.number("fuzz")) else {
        return Vec::new();
    };
    let set = |name, number| (name, Setting::Number(number));
    let at = |digits, fuzz| sample.with_settings([set("digits", digits), set("fuzz", fuzz)]);
    let mut samples = vec![at(digits - fuzz, 0), at(digits, fuzz.min(1))];
    for fewer in (1..digits).filter(|&fewer| fewer <= 3 || fewer == digits - 1) {
        let lower = at(fewer, fuzz.min(fewer - 1));
        samples.extend(all_shorter(&lower, (digits - fewer) as usize));
        samples.push(lower);
    }
    samples
}
