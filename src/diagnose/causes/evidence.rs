//! The steps that pass, which every title is held against.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::{CaseResult, Outcome, Setting, Value, Verdict};
use rayon::prelude::*;

use crate::diagnose::generate::sample::Sample;
use crate::diagnose::localise::bug::{Need, sample_of, step_name, subject};
use crate::diagnose::localise::class::{Class, classes};
use crate::diagnose::localise::spelling;

/// An operation, a leaf, a spelling or a meeting of two operators, in one part of an expression.
pub(super) struct Feature {
    pub(super) name: String,
    pub(super) need: Need,
    /// The part's place among the tree's parts.
    pub(super) part: usize,
}

pub(super) fn features(sample: &Sample) -> Vec<Feature> {
    let mut all = Vec::new();
    for (index, part) in sample.tree.parts().into_iter().enumerate() {
        let mut add = |name, need| {
            all.push(Feature {
                name,
                need,
                part: index,
            })
        };
        if part.head != Head::Omitted {
            add(step_name(part), Need::Nothing);
        }
        for name in spelling::all_unusual(sample, part) {
            add(name.clone(), Need::Spelling(name));
        }
        for (place, operand) in part.operands.iter().enumerate() {
            let both = operand.operator().zip(part.operator());
            if let Some((first, then)) = both.filter(|_| part.relies_on_precedence(place)) {
                let need = Need::Precedence(first.level_name, then.level_name);
                add(subject(sample, &need), need);
            }
        }
    }
    all
}

/// Something true of a step, that its failing could depend on. The most telling comes first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Condition {
    /// A class of the operand at this place, or at any.
    Operand(Option<usize>, Class),
    Arguments(usize),
    Setting(String, String),
    Result(Class),
}

/// What is known of one step, by the reference.
#[derive(Default)]
pub(super) struct Facts {
    /// Of the conditions on one value, the narrowest comes first.
    pub(super) conditions: Vec<Condition>,
    /// Its operands' types, or its own if it has no operand.
    pub(super) types: Vec<Class>,
    pub(super) has_value: bool,
    /// The changes of a setting that change its value, each in the words of a title, with that value.
    pub(super) swayed_by: Vec<(String, Option<Value>)>,
}

impl Facts {
    pub(super) fn of(sample: &Sample, part: &Expression) -> Self {
        let (dialect, value) = (sample.request.dialect, sample.value_of(part));
        let (mut facts, count) = (Self::default(), Condition::Arguments(part.operands.len()));
        facts
            .conditions
            .extend((part.head == Head::Call).then_some(count));
        for (place, operand) in part.operands.iter().enumerate() {
            let all = match operand.head {
                Head::Omitted => vec!["left out"],
                _ => {
                    (sample.value_of(operand)).map_or(vec!["an error"], |it| classes(dialect, &it))
                }
            };
            facts.types.extend(all.last());
            let both = |class| [Some(place), None].map(|place| Condition::Operand(place, class));
            facts.conditions.extend(all.into_iter().flat_map(both));
        }
        let set = &sample.request.settings.0;
        for (name, default) in dialect.defaults().0 {
            let (words, other) = match set.get(&name).filter(|own| **own != default) {
                _ if ["library", "profile", "alias"].contains(&&*name) => continue,
                Some(own) => {
                    (facts.conditions).push(Condition::Setting(name.clone(), own.to_string()));
                    (format!("ignores the setting {name}"), default)
                }
                None if default == Setting::Flag(false) => (
                    format!("acts as if {name} were always true"),
                    Setting::Flag(true),
                ),
                None => continue,
            };
            let then = sample.with_settings([(&*name, other)]).value_of(part);
            facts
                .swayed_by
                .extend((then != value).then_some((words, then)));
        }
        let own = value.map(|it| classes(dialect, &it)).unwrap_or_default();
        facts
            .types
            .extend(own.last().filter(|_| part.operands.is_empty()));
        facts.has_value = !own.is_empty();
        facts
            .conditions
            .extend(own.into_iter().map(Condition::Result));
        facts
    }
}

/// The passing steps that have one feature.
#[derive(Default)]
struct Passes {
    /// Each with its sample, and whether that expects a value.
    steps: Vec<(Arc<Sample>, usize, bool)>,
    facts: OnceCell<Vec<Facts>>,
    cases: usize,
}

pub(super) struct Evidence<'a> {
    passes: HashMap<String, Passes>,
    in_rule: HashMap<&'a str, usize>,
}

impl<'a> Evidence<'a> {
    /// `answers` are those to the kit's own questions.
    pub(super) fn of(
        results: &[&'a CaseResult],
        answers: impl Iterator<Item = &'a CaseResult>,
    ) -> Self {
        let mut passed = Vec::from_iter(results.iter().copied().chain(answers));
        passed.retain(|result| result.verdict == Verdict::Pass);
        let read = passed.par_iter().filter_map(|result| {
            let sample = sample_of(&result.case)?;
            let has_value = matches!(result.case.expected, Outcome::Value(_));
            Some((features(&sample), Arc::new(sample), has_value))
        });
        let mut passes = HashMap::<_, Passes>::new();
        for (features, sample, has_value) in read.collect::<Vec<_>>() {
            for Feature { name, part, .. } in features {
                let passes = passes.entry(name).or_default();
                let is_new = (passes.steps.last()).is_none_or(|it| !Arc::ptr_eq(&it.0, &sample));
                passes.cases += usize::from(is_new && has_value);
                passes.steps.push((Arc::clone(&sample), part, has_value));
            }
        }
        let mut in_rule = HashMap::new();
        for result in results.iter().filter(|it| it.verdict != Verdict::Skip) {
            *in_rule.entry(&*result.case.rule).or_default() += 1;
        }
        Self { passes, in_rule }
    }

    /// How many cases and questions that have this feature get the right value.
    pub(super) fn cases_passing(&self, name: &str) -> usize {
        self.passes.get(name).map_or(0, |passes| passes.cases)
    }

    /// The steps with this feature that give the right value, or that rightly raise an error.
    pub(super) fn steps_passing(&self, name: &str) -> &[Facts] {
        let facts = |(sample, part, has_value): &(Arc<Sample>, usize, bool)| {
            let facts = Facts::of(sample, sample.tree.parts()[*part]);
            // A case that ends in an error says nothing of its other steps.
            (facts.has_value == *has_value && !facts.types.contains(&"an error")).then_some(facts)
        };
        self.passes.get(name).map_or(&[], |passes| {
            let steps = &passes.steps;
            (passes.facts).get_or_init(|| steps.par_iter().filter_map(facts).collect())
        })
    }

    pub(super) fn cases_in(&self, rule: &str) -> usize {
        self.in_rule.get(rule).copied().unwrap_or(0)
    }

    /// Whether the run is so wide that it must have tried each operation in a plain way.
    pub(super) fn is_wide(&self) -> bool {
        self.in_rule.len() >= 100
    }
}
