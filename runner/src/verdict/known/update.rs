//! The known-failures file that fits a run.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::file::{Entry, Listing};
use super::offered::Record;
use crate::corpus::select::Filter;
use crate::text::show;
use crate::verdict::result::{CaseResult, RunResult, Standing, Verdict};

/// The most bytes of reasons on a line that the kit joins or splits.
const LONGEST_REASON: usize = 1000;

/// The file without the cases that pass. Every other line stays as it is, and where it is.
pub(super) fn pruned(old: &Listing, run: &RunResult, ids: &[String]) -> Listing {
    let is_flaky = old.flaky();
    let passes = |id: &str| run.case(id).is_some_and(|it| it.verdict == Verdict::Pass);
    let mut new = Listing {
        entries: Vec::new(),
        ..old.clone()
    };
    for entry in &old.entries {
        let covered = covered(entry, ids);
        let mut kept = covered.clone();
        kept.retain(|id| is_flaky(id) || !passes(id));
        match covered.len() {
            0 => new.entries.push(entry.clone()),
            count => keep(&mut new, entry, &kept, count),
        }
    }
    new
}

fn covered<'a>(entry: &Entry, ids: &'a [String]) -> Vec<&'a str> {
    let positions = entry.filter.positions(ids).into_iter();
    positions.map(|index| ids[index].as_str()).collect()
}

/// Adds what is kept of a line that covers `count` cases.
fn keep(new: &mut Listing, entry: &Entry, kept: &[&str], count: usize) {
    if kept.is_empty() {
        // The line goes, but a comment above it may be about more than that line.
        let comments = entry.comments.iter().filter(|line| !line.is_empty());
        new.footer.extend(comments.cloned());
    } else if kept.len() == count {
        new.entries.push(entry.clone());
    } else {
        let (mut comments, mut reason) = (entry.comments.clone(), entry.reason.clone());
        for id in kept {
            new.entries.push(Entry {
                comments: std::mem::take(&mut comments),
                // A huge reason stays on the first line alone.
                reason: reason.take_if(|it| is_huge(it)).or_else(|| reason.clone()),
                ..Entry::for_id(id, entry.verdict)
            });
        }
    }
}

fn is_huge(reason: &str) -> bool {
    reason.len() > LONGEST_REASON
}

/// The file that fits the run, and the ids of the failures that it newly accepts.
pub(super) fn updated<'a>(
    old: &Listing,
    run: &'a RunResult,
    ids: &[String],
) -> (Listing, Vec<&'a str>) {
    let is_flaky = old.flaky();
    let judged = run.cases.iter();
    let judged = judged.filter(|result| result.verdict.is_judged() && !is_flaky(&result.case.id));
    let verdicts: HashMap<_, _> = judged
        .map(|result| (result.case.id.as_str(), Some(result.verdict)))
        .collect();
    let mut new = Listing {
        entries: Vec::new(),
        ..old.clone()
    };
    // A run that judged nothing may not even have had a hello.
    if !run.offered.is_empty() && run.cases.iter().any(|result| result.verdict.is_judged()) {
        new.records = Record::all(&run.offered);
    }
    let mut listed = HashSet::new();
    let mut reasons = HashMap::new();

    for entry in &old.entries {
        let covered = covered(entry, ids);
        let holds = |id: &&str| {
            verdicts
                .get(id)
                .is_none_or(|verdict| *verdict == entry.verdict)
        };
        let kept: Vec<_> = covered.iter().copied().filter(holds).collect();
        let reason = (entry.reason.as_ref()).filter(|it| covered.len() == 1 || !is_huge(it));
        reasons.extend(covered.iter().filter_map(|id| Some((*id, reason?))));
        listed.extend(kept.iter().map(|id| (*id, entry.verdict)));
        keep(&mut new, entry, &kept, covered.len());
    }
    let causes = run.all_causes();
    let titles = causes
        .iter()
        .flat_map(|cause| cause.cases.iter().map(|id| (&**id, &cause.title)));
    let titles: HashMap<_, _> = titles.collect();
    let is_unlisted = |result: &&CaseResult| {
        let id = result.case.id.as_str();
        run.standing(result) == Standing::Failed
            && !listed.contains(&(id, Some(result.verdict)))
            && !is_flaky(id)
    };
    let mut accepted = Vec::new();
    for result in run.cases.iter().filter(is_unlisted) {
        let id = result.case.id.as_str();
        // What the engine did wrong before is no reason for the kit to withhold the case.
        let own = reasons.get(id).filter(|_| result.why_withheld().is_none());
        let title = || Some(show::plain(&show::clipped(titles.get(id)?, 200)));
        new.entries.push(Entry {
            reason: own.map(|&reason| reason.clone()).or_else(title),
            ..Entry::for_id(id, Some(result.verdict))
        });
        accepted.push(id);
    }
    new.entries = with_whole_rules_as_one(new.entries, ids, |id| verdicts.contains_key(id));
    (new, accepted)
}

/// Sorts the entries, and puts one line in place of a line for every case of a rule,
/// unless the run judged none of them, or their reasons would not fit on a line.
fn with_whole_rules_as_one(
    entries: Vec<Entry>,
    ids: &[String],
    is_judged: impl Fn(&str) -> bool,
) -> Vec<Entry> {
    let mut by_rule = BTreeMap::<_, (HashSet<_>, HashSet<_>)>::new();
    let rule_of = |entry: &Entry| {
        let id = entry.filter.to_string();
        ids.binary_search(&id).ok()?;
        Some((id.rsplit_once('/')?.0.to_owned(), entry.verdict))
    };
    for entry in &entries {
        if let Some(rule) = rule_of(entry) {
            let (cases, reasons) = by_rule.entry(rule).or_default();
            cases.insert(entry.filter.to_string());
            reasons.extend(entry.reason.as_deref());
        }
    }
    by_rule.retain(|(rule, _), (cases, reasons)| {
        reasons.iter().map(|it| it.len() + 2).sum::<usize>() <= LONGEST_REASON
            && Filter::literal(rule).positions(ids).len() == cases.len()
            && cases.iter().any(|id| is_judged(id))
    });
    let by_rule: HashSet<_> = by_rule.into_keys().collect();

    let mut merged = BTreeMap::<_, Entry>::new();
    for mut entry in entries {
        if let Some((rule, _)) = rule_of(&entry).filter(|rule| by_rule.contains(rule)) {
            entry.filter = Filter::literal(&rule);
        }
        let key = (entry.filter.to_string(), entry.verdict);
        match merged.get_mut(&key) {
            Some(first) => absorb(first, entry),
            None => drop(merged.insert(key, entry)),
        }
    }
    merged.into_values().collect()
}

fn absorb(first: &mut Entry, other: Entry) {
    first.comments.extend(other.comments);
    first.reason = match (first.reason.take(), other.reason) {
        (Some(reasons), Some(reason))
            if !format!("; {reasons}; ").contains(&format!("; {reason}; ")) =>
        {
            Some(format!("{reasons}; {reason}"))
        }
        (reasons, reason) => reasons.or(reason),
    };
}
