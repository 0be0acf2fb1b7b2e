//! Grouping a run's failures by their cause.
//!
//! `inquiry` takes each failure to its smallest failing steps, by asking the implementation if it
//! can. `group` puts together the steps that fail alike, and `title` says of each group as much as
//! the passing cases, the `evidence`, leave true.

mod evidence;
mod group;
mod inquiry;
mod title;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::time::Duration;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::Hello;
use conform_runner::{CaseResult, Cause, Dialect, Level, Outcome, RunResult, Verdict, show};

use self::evidence::Evidence;
use self::group::Group;
use self::inquiry::{Clue, Inquiry};
use super::localise::bug::Need;
use super::localise::judge::Judge;
use super::localise::search::Search;
use super::localise::symptom::Symptom;

/// So many cases that lack an answer for one reason say nothing of their expressions.
const MANY_UNANSWERED: usize = 10;

/// However short a run was, its questions may be so many and take so long.
const LEAST_QUESTIONS: usize = 2000;
const LEAST_TIME: Duration = Duration::from_secs(3);

/// The implementation that gave a run's answers, to be asked more.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Asking<'a> {
    pub implementation: &'a dyn Implementation,
    pub hello: &'a Hello,
    pub control: &'a Control,
    /// How long the run took. The questions get one and a half times as long.
    pub run_time: Duration,
    /// Whether to ask about known failures too, whose causes are otherwise guessed.
    pub asks_about_known: bool,
}

/// The causes of a run's failures, guessed from its own answers. Each failure is in exactly one,
/// unless the kit withheld it.
pub fn causes(run: &RunResult) -> Vec<Cause> {
    diagnose(run, None, false)
}

/// The same, but the implementation is asked which part of each failure fails.
#[doc(hidden)]
pub fn causes_by_asking(run: &RunResult, asking: &Asking) -> Vec<Cause> {
    let mut judge = Judge::new(asking.implementation, asking.hello, asking.control);
    let judged = run.cases.iter().filter(|it| it.verdict != Verdict::Skip);
    judge.strictness = run.run.strictness;
    judge.trials_left = (judged.count() * 3).max(LEAST_QUESTIONS);
    judge.time_left = (asking.run_time.saturating_mul(3) / 2).max(LEAST_TIME);
    let mut search = Search::new(judge);
    search.is_of_a_run = true;
    // An implementation that has given no value would say nothing new.
    let has_value = |it: &CaseResult| matches!(it.actual, Some(Outcome::Value(_)));
    let is_worth_it = run.cases.len() < 100 || run.cases.iter().any(has_value);
    diagnose(run, is_worth_it.then_some(search), asking.asks_about_known)
}

fn diagnose(run: &RunResult, mut search: Option<Search>, asks_about_known: bool) -> Vec<Cause> {
    let (unanswered, mut causes, mut titles) = (unanswered(run), Vec::new(), HashSet::new());
    for (why, ids) in &unanswered {
        let title = show::plain(why.lines().next().unwrap_or_default());
        causes.push(Cause::new(title, ids.clone(), None));
    }
    let is_failure = |result: &&CaseResult| {
        Symptom::of(result, None).is_some()
            && why_invalid(result).is_none_or(|why| !unanswered.contains_key(why))
    };
    for &dialect in Dialect::ALL {
        let results = Vec::from_iter(run.cases.iter().filter(|it| it.case.dialect == dialect));
        let failures = Vec::from_iter(results.iter().copied().filter(is_failure));
        if failures.is_empty() {
            continue;
        }
        let mut inquiry = Inquiry::new(&failures);
        if let Some(search) = &mut search {
            inquiry.ask(search, |result| asks_about_known || !result.known);
        }
        let answers = search.iter().flat_map(|it| it.judge.answers.values());
        let answers = answers
            .map(|it| &**it)
            .filter(|it| it.case.dialect == dialect);
        let evidence = Evidence::of(&results, answers);
        inquiry.guess_the_rest(&evidence);
        let groups = group::groups(&inquiry.clues, &evidence);
        for mut cause in of_groups(run, &inquiry, &groups, &evidence) {
            // Causes that share a title would be taken for one.
            if !titles.insert(cause.title.clone()) {
                cause.title += &format!(" ({})", show::plain(&cause.cases[0]));
            }
            causes.push(cause);
        }
    }
    causes
}

/// A failing case in a cause, with the clue that puts it there.
struct Member<'a> {
    result: &'a CaseResult,
    clue: &'a Clue,
    is_shared: bool,
    is_stray: bool,
}

/// A case with several causes goes to the one that will be mended last, so that mending them in
/// order clears all the cases of each.
fn of_groups(run: &RunResult, inquiry: &Inquiry, groups: &[Group], all: &Evidence) -> Vec<Cause> {
    let fails_the_run = |it: &CaseResult| {
        let is_enforced = it.case.level != Level::Unspecified || it.verdict != Verdict::Fail;
        !it.known && (is_enforced || run.run.strictness.enforce_unspecified)
    };
    let (mut group_of, mut lacking) = (vec![0; inquiry.clues.len()], HashMap::new());
    for (number, group) in groups.iter().enumerate() {
        (group.members.iter().chain(&group.strays)).for_each(|&it| group_of[it] = number);
        let clue = &inquiry.clues[group.members[0]];
        match clue.need {
            Need::Precedence(..) if all.cases_passing(&clue.subject) == 0 => {
                lacking.insert(&clue.subject, group.members[0])
            }
            _ if group.is_lacking => lacking.insert(&clue.name, group.members[0]),
            _ => None,
        };
    }
    // What never works fails every case that has it, though another bug may hide it there.
    let cases = inquiry.cases.iter().map(|case| {
        let has_value = matches!(case.result.case.expected, Outcome::Value(_));
        let names = case.features.iter().filter(|_| has_value);
        let more = names.filter_map(|it| lacking.get(&it.name));
        let clues = Vec::from_iter(case.clues.iter().chain(more).copied());
        let count = BTreeSet::from_iter(clues.iter().map(|&it| group_of[it])).len();
        (case.result, clues, count > 1)
    });
    let (cases, mut clears) = (Vec::from_iter(cases), vec![0; groups.len()]);
    for (result, clues, is_shared) in &cases {
        clears[group_of[clues[0]]] += usize::from(!is_shared && fails_the_run(result));
    }
    let mut members = Vec::from_iter(groups.iter().map(|_| Vec::new()));
    let strays = HashSet::<&usize>::from_iter(groups.iter().flat_map(|it| &it.strays));
    for (result, clues, is_shared) in cases {
        let is_answer = |&clue: &usize| inquiry.clues[clue].symptom.is_answer();
        // A crash stays a crash, whatever else is wrong with its case.
        let alike = (clues.iter().copied()).filter(|it| is_answer(it) == is_answer(&clues[0]));
        let last = alike.min_by_key(|&it| (clears[group_of[it]], Reverse(group_of[it])));
        let last = last.unwrap_or(clues[0]);
        members[group_of[last]].push(Member {
            result,
            clue: &inquiry.clues[last],
            is_shared,
            is_stray: strays.contains(&last),
        });
    }
    let causes = groups
        .iter()
        .zip(members)
        .filter_map(|(group, mut members)| {
            simplest_first(&mut members, all, fails_the_run);
            let Member {
                result,
                clue,
                is_stray,
                ..
            } = *members.first()?;
            let (case, is_all) = (&result.case, clue.is_all_of(&result.case));

            // A case that is the step itself may be in a narrower rule than the reference cites.
            let cited = clue.rule().filter(|_| !is_all || group.is_lacking);
            let rule = cited.filter(|it| run.rules.contains_key(*it));
            let ids = members.iter().map(|it| it.result.case.id.clone()).collect();
            // If only strays fail the run, the title must be theirs.
            let mut strays = Group::default();
            strays.members.clone_from(&group.strays);
            let group = if is_stray { &strays } else { group };
            let example = if is_all { result } else { &clue.result };
            let title = show::plain(&title::title(group, &inquiry.clues, (clue, example), all));
            // Of an example with several steps, the answers do not show which one fails.
            let title = if clue.is_guess && clue.is_nested {
                format!("perhaps {title}")
            } else {
                title
            };
            let mut cause = Cause::new(title, ids, Some(rule.unwrap_or(&case.rule).to_owned()));
            // A report can quote only a rule that was run, so any other is named.
            let unquoted = cited
                .filter(|_| rule.is_none())
                .map(|it| format!("; see {it}"));
            cause.step =
                (!is_all).then(|| title::step(&clue.result) + &unquoted.unwrap_or_default());
            let shared = members.iter().filter(|it| it.is_shared);
            cause.shared = shared.filter(|it| fails_the_run(it.result)).count();
            cause.guess = clue.is_guess;
            Some(cause)
        });
    causes.collect()
}

/// The first fails the run, is short and plain, and is in a rule about the bug.
fn simplest_first(members: &mut [Member], all: &Evidence, fails: impl Fn(&CaseResult) -> bool) {
    let mut in_rule = HashMap::<_, usize>::new();
    (members.iter()).for_each(|it| *in_rule.entry(&it.result.case.rule).or_default() += 1);
    members.sort_by_cached_key(|member| {
        let (case, step) = (&member.result.case, &member.clue.result.case);
        let standing = (
            !fails(member.result),
            member.is_stray,
            member.clue.is_guess,
            member.is_shared,
        );
        let is_beside_the_point = in_rule[&case.rule] * 3 < all.cases_in(&case.rule);
        let is_more = case.expr != step.expr || member.clue.is_guess && member.clue.is_nested;
        let oddness = (!case.expr.is_ascii(), step.settings.0.len());
        let size = case.expr.len() + 4 * step.vars.len();
        (
            standing,
            is_more,
            is_beside_the_point,
            oddness,
            size,
            case.id.clone(),
        )
    });
}

/// The ids of cases by the reason that many share, such as a replay file that was cut off.
fn unanswered(run: &RunResult) -> BTreeMap<&str, Vec<String>> {
    let mut by_reason = BTreeMap::<_, Vec<_>>::new();
    for result in &run.cases {
        if let Some(why) = why_invalid(result).filter(|why| why.starts_with("no answer")) {
            by_reason
                .entry(why)
                .or_default()
                .push(result.case.id.clone());
        }
    }
    by_reason.retain(|_, ids| ids.len() >= MANY_UNANSWERED);
    by_reason
}

fn why_invalid(result: &CaseResult) -> Option<&str> {
    result
        .detail
        .as_deref()
        .filter(|_| result.verdict == Verdict::Invalid)
}
