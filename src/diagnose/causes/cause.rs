//! From groups of hits to the causes of a report: their cases, their example and their rule.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ptr;

use conform_runner::{CaseResult, Cause, RunResult, show};

use super::inquiry::{Failed, NO_ANSWER};
use super::title::{Claim, Group};
use crate::diagnose::localise::bug::{Hit, is_nested};

const LONGEST_SHOWN: usize = 120;

/// A failing case in a cause, the hit that puts it there, and whether it has another cause too.
type Member<'a> = (&'a Failed, &'a Hit, bool);

/// A case with several causes goes to the one that will be mended last, so that mending them in
/// order clears all the cases of each.
pub(super) fn of_groups(run: &RunResult, cases: &[Failed], groups: Vec<Group>) -> Vec<Cause> {
    let (mut places, mut clears) = (HashMap::new(), vec![0; groups.len()]);
    for (place, group) in groups.iter().enumerate() {
        places.extend(group.hits.iter().map(|&hit| (ptr::from_ref(hit), place)));
    }
    let place = |hit: &Hit| places[&ptr::from_ref(hit)];
    let is_shared = |case: &Failed| case.hits.iter().any(|it| place(it) != place(&case.hits[0]));
    for case in cases.iter().filter(|it| !is_shared(it)) {
        clears[place(&case.hits[0])] += usize::from(run.is_failed_by(&case.result));
    }
    let turn = |it: &Hit| (clears[place(it)], Reverse(place(it)));
    let (mut members, mut in_rule) = (vec![Vec::new(); groups.len()], HashMap::<_, usize>::new());
    (run.cases.iter()).for_each(|it| *in_rule.entry((None, &it.case.rule)).or_default() += 1);
    for case in cases {
        // A crash stays a crash, whatever else is wrong with its case.
        let hits = case.hits.iter().map(|it| &**it);
        if let Some(hit) = hits.min_by_key(|it| (it.bug.symptom.is_answer(), turn(it))) {
            members[place(hit)].push((case, hit, is_shared(case)));
            let of_the_cause = (Some(place(hit)), &case.result.case.rule);
            *in_rule.entry(of_the_cause).or_default() += 1;
        }
    }
    // The first fails the run, is no more than its step, is in a rule about the bug, and is plain.
    let key = |&(case, hit, is_shared): &Member| {
        let (own, group) = (&case.sample.request, &groups[place(hit)]);
        let (rule, is_nested) = (&case.result.case.rule, is_nested(&case.sample.tree));
        let standing = (!run.is_failed_by(&case.result), hit.bug.is_guess, is_shared);
        let is_beside_the_point = in_rule[&(Some(place(hit)), rule)] * 3 < in_rule[&(None, rule)];
        let is_stray = hit.bug.symptom != group.hits[0].bug.symptom;
        let is_more = !is_all_of(case, hit, group) || (hit.bug.is_guess && is_nested);
        let size = own.expr.len() + 8 * own.vars.len();
        let oddness = (!own.expr.is_ascii(), own.settings.0.len(), size);
        (standing, is_stray, is_more, is_beside_the_point, oddness)
    };
    members.iter_mut().for_each(|it| it.sort_by_cached_key(key));
    let all = groups.into_iter().zip(members);
    all.filter_map(|it| cause(run, it.0, it.1)).collect()
}

/// Whether the case is no more than the hit's step, which may have a negative number in quotes.
/// Any one use of what is lacking is as good a step as another.
fn is_all_of(case: &Failed, hit: &Hit, group: &Group) -> bool {
    let bare = |expr: &str| expr.replace([' ', '\''], "");
    bare(&case.result.case.expr) == bare(&hit.failure.result.case.expr)
        || (matches!(group.claim, Claim::Lacking(_)) && !is_nested(&case.sample.tree))
}

fn cause<'a>(run: &RunResult, mut group: Group<'a>, mut members: Vec<Member<'a>>) -> Option<Cause> {
    let &(case, hit, _) = members.first()?;
    let ids = Vec::from_iter(members.iter().map(|it| it.0.result.case.id.clone()));
    if hit.name.starts_with(NO_ANSWER) {
        return Some(Cause::new(show::plain(&hit.name), ids, None));
    }
    let (asked, is_all) = (&hit.failure.result, is_all_of(case, hit, &group));
    group.hits.insert(0, hit);
    // Of an example with several steps, the answers do not show which one fails.
    let (own, part) = (&case.sample.tree, hit.failure.tree());
    let is_doubtful = hit.bug.is_guess && (is_nested(own) || own.text != part.text);
    let title = group.title(Some(if is_all { &case.result } else { asked }));
    let title = if is_doubtful { "perhaps " } else { "" }.to_owned() + &show::plain(&title);
    // A case that is the step itself may be in a narrower rule than the reference cites.
    let is_cited = hit.is_of_a_step() && (!is_all || matches!(group.claim, Claim::Lacking(_)));
    let cited = Some(hit.failure.trial.rule).filter(|it| is_cited && !it.is_empty());
    // A report can quote only a rule that was run, so any other is named.
    let (rule, see) = match cited {
        Some(rule) if run.rules.contains_key(rule) => (rule, None),
        other => (&*case.result.case.rule, other),
    };
    let mut cause = Cause::new(title, ids, Some(rule.to_owned()));
    let see = see.map_or(String::new(), |rule| format!("; see {rule}"));
    cause.step = (!is_all).then(|| step(asked) + &see);
    members.retain(|&(case, _, is_shared)| is_shared && run.is_failed_by(&case.result));
    (cause.shared, cause.guess) = (members.len(), hit.bug.is_guess);
    Some(cause)
}

/// A question and its answer, in one line.
fn step(result @ CaseResult { case, actual, .. }: &CaseResult) -> String {
    let actual = (actual.as_ref()).map_or(format!("a {}", result.verdict), show::outcome);
    let (expr, expected) = (show::plain(&case.expr), show::outcome(&case.expected));
    let texts = [expr, show::context(case), expected, actual];
    let [expr, context, right, given] = texts.each_ref().map(|it| show::clipped(it, LONGEST_SHOWN));
    let with = if context.is_empty() { "" } else { " with " };
    format!("`{expr}`{with}{context} should give {right}, and gives {given}")
}
