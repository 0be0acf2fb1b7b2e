//! The steps that pass, which every title is held against.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::sync::Arc;

use conform_reference::expression::Head;
use conform_runner::{CaseResult, Outcome, Verdict};
use rayon::prelude::*;

use crate::diagnose::generate::sample::Sample;
use crate::diagnose::localise::bug::{Need, step_name};
use crate::diagnose::localise::class::Facts;
use crate::diagnose::localise::spelling::all_unusual;

/// An operation, a leaf, a spelling or a meeting of two operators, in one part of an expression.
pub(super) struct Feature {
    pub(super) name: String,
    pub(super) need: Need,
    /// The part's place among the tree's parts.
    pub(super) part: usize,
}

pub(super) fn features(sample: &Sample) -> Vec<Feature> {
    let mut all = Vec::new();
    for (part, tree) in sample.tree.parts().into_iter().enumerate() {
        let mut needs = Vec::from_iter((tree.head != Head::Omitted).then_some(Need::Nothing));
        needs.extend(all_unusual(sample, tree).into_iter().map(Need::Spelling));
        let bare = (0..tree.operands.len()).filter(|&it| tree.relies_on_precedence(it));
        let pairs = bare.filter_map(|it| tree.operands[it].operator().zip(tree.operator()));
        needs.extend(pairs.map(|it| Need::Precedence(it.0.level_name, it.1.level_name)));
        for need in needs {
            let name = need.name().unwrap_or_else(|| step_name(tree));
            all.push(Feature { name, need, part });
        }
    }
    all
}

/// The steps that have one feature and give the right value, each as a sample and a place in it.
#[derive(Default)]
struct Passes {
    steps: Vec<(Arc<Sample>, usize)>,
    facts: OnceCell<Vec<Facts>>,
}

#[derive(Default)]
pub(super) struct Evidence {
    passes: HashMap<String, Passes>,
    /// Whether the run is so wide that it must have tried each operation in a plain way.
    pub(super) is_wide: bool,
}

impl Evidence {
    /// Takes in the right values. A right error says nothing of the steps on the way to it.
    pub(super) fn add(&mut self, results: &[&CaseResult]) {
        let read = results.par_iter().filter_map(|it| {
            let is_right = it.verdict == Verdict::Pass;
            let has_value = matches!(it.case.expected, Outcome::Value(_));
            let sample = (is_right && has_value).then(|| Sample::of(&it.case))??;
            Some((features(&sample), Arc::new(sample)))
        });
        for (features, sample) in read.collect::<Vec<_>>() {
            for Feature { name, part, .. } in features {
                let passes = self.passes.entry(name).or_default();
                passes.steps.push((Arc::clone(&sample), part));
            }
        }
    }

    pub(super) fn count_passing(&self, name: &str) -> usize {
        self.passes.get(name).map_or(0, |passes| passes.steps.len())
    }

    pub(super) fn steps_passing(&self, name: &str) -> &[Facts] {
        let facts = |(it, at): &(Arc<Sample>, usize)| Facts::of(it, it.tree.parts()[*at]);
        let all = |passes: &Passes| passes.steps.par_iter().map(facts).collect();
        (self.passes.get(name)).map_or(&[], |it| it.facts.get_or_init(|| all(it)))
    }
}
