//! From each failing case to its clues: the smallest steps of it that fail.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use conform_reference::expression::{Expression, Head};
use conform_runner::{Case, CaseResult, Outcome, Verdict};

use super::evidence::{Evidence, Feature, features};
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;
use crate::diagnose::localise::bug::{
    Hit, NOT_SHRUNK, Need, is_operation, operator_name, sample_of, step_name,
};
use crate::diagnose::localise::parts::{name_bugs, smallest_parts, without};
use crate::diagnose::localise::search::Search;
use crate::diagnose::localise::symptom::Symptom;
use crate::diagnose::localise::trial::{Failure, Trial};
use crate::reference;

/// The subjects of a case that passes when it is asked again: as it was, or printed afresh.
pub(super) const UNSTEADY: &str = "a case that passes when asked again";
const SPACING: &str = "a blank or a comment at the edge of an operand";
const IDLE_VARIABLE: &str = "a variable that the expression does not use";

/// An expression of so many bytes may have too many tokens for a tree.
const LONG: usize = 500;

/// One failing step.
pub(super) struct Clue {
    /// The operation or the spelling, as the evidence names it. It is empty if there is no tree.
    pub(super) name: String,
    /// Clues of one subject and one symptom are one bug, until the evidence parts them.
    pub(super) subject: String,
    pub(super) symptom: Symptom,
    pub(super) need: Need,
    /// The step, or the part of it that has the spelling.
    pub(super) sample: Option<Sample>,
    /// The smallest question that is known to fail, with its answer.
    pub(super) result: Rc<CaseResult>,
    pub(super) is_guess: bool,
    /// Whether the question has an operation within an operation.
    pub(super) is_nested: bool,
}

pub(super) struct Failed<'a> {
    pub(super) result: &'a CaseResult,
    sample: Option<Sample>,
    pub(super) features: Vec<Feature>,
    /// Its places among the clues. It has one at least, once the rest are guessed.
    pub(super) clues: Vec<usize>,
}

pub(super) struct Inquiry<'a> {
    pub(super) cases: Vec<Failed<'a>>,
    pub(super) clues: Vec<Clue>,
}

impl<'a> Inquiry<'a> {
    pub(super) fn new(failures: &[&'a CaseResult]) -> Self {
        let failed = |&result: &&'a CaseResult| {
            let sample = sample_of(&result.case);
            Failed {
                result,
                features: sample.as_ref().map(features).unwrap_or_default(),
                sample,
                clues: Vec::new(),
            }
        };
        Self {
            cases: failures.iter().map(failed).collect(),
            clues: Vec::new(),
        }
    }

    /// Finds the clues of the wanted cases, as far as the search's bounds allow.
    pub(super) fn ask(&mut self, search: &mut Search, wants: impl Fn(&CaseResult) -> bool) {
        let trial = |(index, Failed { result, sample, .. }): (usize, &Failed)| {
            let sample = sample.clone().filter(|_| wants(result))?;
            let trial = Trial::new(sample, search.judge.hello)?;
            // Only the reference can say what a part should give, so it must agree on the whole.
            let strictness = search.judge.strictness;
            let agrees = strictness.accepts(&result.case.expected, &trial.case.expected);
            agrees.then_some((index, trial))
        };
        let all = Vec::from_iter(self.cases.iter().enumerate().filter_map(trial));
        let plain = all
            .first()
            .map(|it| it.1.sample.with_tree(write::literal("1")));
        let plain = plain.and_then(|it| Trial::new(it, search.judge.hello));
        if !plain.is_some_and(|it| search.judge.can_ask(&it)) {
            return;
        }
        // Hangs lead the report and cost the most to ask about, so they get the first half of the time.
        let is_hang = |it: &(usize, _)| self.cases[it.0].result.verdict == Verdict::Timeout;
        let (hangs, others) = all.into_iter().partition(is_hang);
        let mut rest = search.judge.time_left / 2;
        search.judge.time_left -= rest;
        for trials in [hangs, others] {
            let (cases, failures) = self.confirmed(search, trials);
            self.localise(search, &cases, &failures);
            search.judge.time_left += std::mem::take(&mut rest);
        }
    }

    /// The trials that fail as their cases do, with the places of those cases.
    fn confirmed(
        &mut self,
        search: &mut Search,
        all: Vec<(usize, Trial)>,
    ) -> (Vec<usize>, Vec<Failure>) {
        for (index, trial) in &all {
            let (result, tree) = (self.cases[*index].result, &trial.sample.tree);
            let is_same =
                result.case.expr == trial.case.expr && result.case.vars == trial.case.vars;
            // Were a chance failure believed, each plainer form would pass and be taken for the bug.
            let is_plain = trial.case.vars.is_empty()
                && self.cases[*index].features.len() == tree.operands.len() + 1;
            if result.verdict == Verdict::Timeout || (is_same && is_plain) {
                let mut seen = result.clone();
                seen.case = trial.case.clone();
                search
                    .judge
                    .answers
                    .insert(Rc::clone(&trial.question), seen.into());
            }
        }
        search
            .judge
            .ask(&Vec::from_iter(all.iter().map(|it| &it.1)));
        let mut confirmed = (Vec::new(), Vec::new());
        for (index, trial) in all {
            let result = self.cases[index].result;
            let symptom = Symptom::of(result, None).map(Symptom::broadly);
            match search.judge.failure(&trial) {
                Some(it) if Some(it.symptom.broadly()) == symptom => {
                    confirmed.extend([(index, it)])
                }
                None if search.judge.has_answered(&trial) => {
                    let subject = match &trial.case {
                        asked if asked.expr != result.case.expr => SPACING,
                        asked if asked.vars != result.case.vars => IDLE_VARIABLE,
                        _ => UNSTEADY,
                    };
                    self.add(
                        index,
                        Clue::of_case(result, subject, Need::Spelling(subject.into())),
                    );
                }
                _ => {}
            }
        }
        confirmed
    }

    /// Adds a clue for each bug of each failure. A failure has another bug if it still fails
    /// once its failing parts are mended.
    fn localise(&mut self, search: &mut Search, cases: &[usize], failures: &[Failure]) {
        let mut parts = smallest_parts(search, failures);
        let rests = failures.iter().zip(&parts).map(|(whole, parts)| {
            without(search, whole, parts).filter(|_| whole.symptom.is_answer())
        });
        let rests = Vec::from_iter(rests);
        search.ask(vec![(Symptom::Misread, rests.iter().flatten().collect())]);
        let failing = rests.iter().enumerate().filter_map(|(place, rest)| {
            let failure = search.judge.failure(rest.as_ref()?)?;
            failure.symptom.is_answer().then_some((place, failure))
        });
        let (places, rests): (Vec<_>, Vec<_>) = failing.unzip();
        for (place, more) in places.into_iter().zip(smallest_parts(search, &rests)) {
            parts[place].extend(more);
        }

        let (mut numbers, mut distinct) = (HashMap::new(), Vec::new());
        for part in parts.iter().flatten() {
            numbers.entry(&part.trial.question).or_insert_with(|| {
                distinct.push(part.clone());
                distinct.len() - 1
            });
        }
        let mut places = HashMap::new();
        let clues = name_bugs(search, distinct).into_iter().map(|hit| {
            let question = Rc::clone(&hit.failure.trial.question);
            let clue = Clue::of_hit(hit);
            *places
                .entry((question, clue.name.clone()))
                .or_insert_with(|| {
                    self.clues.push(clue);
                    self.clues.len() - 1
                })
        });
        let clues = Vec::from_iter(clues);
        for (&case, parts) in cases.iter().zip(&parts) {
            let own = parts.iter().map(|it| clues[numbers[&it.trial.question]]);
            self.cases[case].clues.extend(own);
        }
    }

    /// Gives each case that has no clue one, for that feature of it which most often fails.
    pub(super) fn guess_the_rest(&mut self, evidence: &Evidence) {
        let mut failing = HashMap::<_, usize>::new();
        for case in &self.cases {
            let names = HashSet::<_>::from_iter(case.features.iter().map(|it| &it.name));
            (names.into_iter()).for_each(|name| *failing.entry(name.clone()).or_default() += 1);
        }
        // One more pass is supposed, so that a feature of few cases is not certain.
        let share = |it: &&Feature| {
            let (fails, passes) = (failing[&it.name], evidence.cases_passing(&it.name));
            fails * 1_000_000 / (fails + passes + 1)
        };
        let proven = self.clues.iter().filter(|it| !it.is_guess);
        let found = HashSet::<_>::from_iter(proven.map(|it| it.name.clone()));
        // Where the questions ran out, the top operation is no likelier than any other.
        for case in &mut self.cases {
            if case.clues.iter().all(|&it| self.clues[it].is_guess) {
                case.clues.clear();
            }
        }
        for index in 0..self.cases.len() {
            let Failed {
                result,
                sample,
                features,
                clues,
            } = &self.cases[index];
            let has_value = matches!(result.case.expected, Outcome::Value(_));
            let Some(sample) = sample else {
                let clue = match has_value && result.case.expr.len() > LONG {
                    true => Clue {
                        is_guess: true,
                        is_nested: true,
                        ..Clue::of_case(result, "a long expression", Need::Length)
                    },
                    false => Clue::of_case(result, &result.case.rule, Need::Nothing),
                };
                self.add(index, clue);
                continue;
            };
            let parts = sample.tree.parts();
            let likely = features.iter().filter(|it| match parts[it.part] {
                // A call that fails only round a failing argument, and never passes, may be missing too.
                part if !clues.is_empty() => {
                    let is_untried =
                        evidence.cases_passing(&it.name) == 0 && !found.contains(&it.name);
                    let is_call = part.head == Head::Call && it.need == Need::Nothing;
                    is_untried && is_call && has_value && evidence.is_wide()
                }
                // Nearly every case has a literal, so only a wide run can show that literals fail.
                part => {
                    is_operation(part)
                        || it.part == 0
                        || it.need != Need::Nothing
                        || evidence.is_wide()
                }
            });
            if let Some(feature) = likely
                .rev()
                .max_by_key(|it| (share(it), found.contains(&it.name)))
            {
                let mut clue = Clue::of_case(result, &feature.name, feature.need.clone());
                clue.symptom = Symptom::of(result, Some(&sample.tree)).unwrap_or(clue.symptom);
                clue.sample = Some(sample.with_tree(parts[feature.part].clone()));
                (clue.name, clue.is_guess) = (feature.name.clone(), true);
                clue.is_nested = is_nested(&sample.tree);
                self.add(index, clue);
            }
        }
    }

    fn add(&mut self, case: usize, clue: Clue) {
        self.cases[case].clues.push(self.clues.len());
        self.clues.push(clue);
    }
}

fn is_nested(tree: &Expression) -> bool {
    tree.operands.iter().any(is_operation)
}

impl Clue {
    /// The case as a whole.
    fn of_case(result: &CaseResult, subject: &str, need: Need) -> Self {
        Self {
            name: String::new(),
            subject: subject.to_owned(),
            symptom: Symptom::of(result, None).unwrap_or(Symptom::Invalid),
            need,
            sample: None,
            result: Rc::new(result.clone()),
            is_guess: false,
            is_nested: false,
        }
    }

    fn of_hit(hit: Hit) -> Self {
        let (
            Failure {
                trial,
                result,
                symptom,
            },
            need,
        ) = (hit.failure, hit.need);
        let (mut sample, is_guess) = (trial.sample, hit.bug.subject == NOT_SHRUNK);
        let is_nested = is_nested(&sample.tree);
        let name = match (&need, hit.written.zip(sample.tree.operator())) {
            (Need::Spelling(name), _) => name.clone(),
            (_, Some((written, asked))) if written.family == asked.family => operator_name(written),
            _ => step_name(&sample.tree),
        };
        if let Some(spelt) = features(&sample).iter().find(|it| it.name == name) {
            sample = sample.with_tree(sample.tree.parts()[spelt.part].clone());
        }
        Self {
            subject: if is_guess {
                name.clone()
            } else {
                hit.bug.subject
            },
            name,
            symptom,
            need,
            sample: Some(sample),
            result,
            is_guess,
            is_nested,
        }
    }

    /// Whether the bug is in an operation or a leaf itself, and not in how it is written.
    pub(super) fn is_of_a_step(&self) -> bool {
        let is_leaf = self.tree().is_some_and(|it| it.head == Head::Variable);
        matches!(self.need, Need::Setting(_) | Need::Nothing)
            || (is_leaf && self.need == Need::Variable)
    }

    /// Whether the case is no more than this step, with its literals perhaps written otherwise.
    pub(super) fn is_all_of(&self, case: &Case) -> bool {
        let is_literal = |it: &Expression| it.head == Head::Literal;
        let is_signed = |it: &Expression| {
            it.operator().is_some() && it.operands.len() == 1 && is_literal(&it.operands[0])
        };
        let is_same = |(own, other): (&Expression, Sample)| {
            own.text == other.tree.text
                && own.operands.len() == other.tree.operands.len()
                && other
                    .tree
                    .operands
                    .iter()
                    .all(|it| is_literal(it) || is_signed(it))
        };
        let asked = &self.result.case;
        asked.expr == case.expr
            || (self.is_of_a_step()
                && asked.settings.number("digits") == case.settings.number("digits")
                && self.tree().zip(sample_of(case)).is_some_and(is_same))
    }

    pub(super) fn is_call(&self) -> bool {
        self.tree().is_some_and(|it| it.head == Head::Call)
    }

    pub(super) fn is_leaf(&self) -> bool {
        self.tree().is_some_and(|it| !is_operation(it))
    }

    pub(super) fn features(&self) -> Vec<Feature> {
        self.sample.as_ref().map(features).unwrap_or_default()
    }

    pub(super) fn tree(&self) -> Option<&Expression> {
        self.sample.as_ref().map(|sample| &sample.tree)
    }

    /// The rule that the reference cites for the step.
    pub(super) fn rule(&self) -> Option<&'static str> {
        let sample = self.sample.as_ref();
        let sample = sample.filter(|it| self.is_of_a_step() || it.tree.head == Head::Variable)?;
        Some(
            reference::explain(&sample.request)
                .working
                .steps
                .last()?
                .rule,
        )
    }
}
