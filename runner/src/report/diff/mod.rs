//! What changed between two runs, of one implementation or of two.

mod change;

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use self::change::{Kind, is_judged};
use super::excerpt::{self, Excerpt};
use super::options::Options;
use super::section::Section;
use super::terminal::Page;
use super::{finding, gfm, totals};
use crate::text::problem::Error;
use crate::text::show;
use crate::verdict::result::{CaseResult, RunResult, Verdict};

/// Two runs, compared case by case.
pub struct Diff<'a> {
    old: &'a RunResult,
    new: &'a RunResult,
    changes: BTreeMap<Kind, Vec<Pair<'a>>>,
    unchanged: usize,
    new_faults: Vec<&'a str>,
    /// How many cases may have got worse unseen, because a run stopped before them.
    unseen: usize,
}

/// One id in both runs.
#[derive(Clone, Copy)]
struct Pair<'a> {
    old: Option<&'a CaseResult>,
    new: Option<&'a CaseResult>,
    /// The new result if there is one, else the old.
    latest: &'a CaseResult,
}

impl<'a> Diff<'a> {
    /// Compares the runs. It is an error if they have no case in common.
    pub fn new(old: &'a RunResult, new: &'a RunResult) -> Result<Self, Error> {
        let pairs = pairs(old, new);
        if !pairs.iter().any(Pair::is_comparable) {
            return Err(Error::NothingToRun(
                "there is nothing to compare: the new report has none of the cases that the old one judged".to_owned(),
            ));
        }
        // After its first line, a fault quotes a log, which may differ on every run.
        let is_new = |fault: &&str| {
            !old.faults
                .iter()
                .any(|old| old.lines().next() == fault.lines().next())
        };
        let mut diff = Self {
            old,
            new,
            changes: BTreeMap::new(),
            unchanged: 0,
            new_faults: new
                .faults
                .iter()
                .map(String::as_str)
                .filter(is_new)
                .collect(),
            unseen: pairs.iter().filter(|pair| pair.is_unseen()).count(),
        };
        for pair in pairs {
            match change::kind(pair.old, pair.new, new.run.strictness) {
                Some(kind) => diff.changes.entry(kind).or_default().push(pair),
                None => diff.unchanged += usize::from(is_judged(pair.latest)),
            }
        }
        Ok(diff)
    }

    /// Whether anything got worse. It is an error if nothing did, but a run stopped too soon to tell.
    pub fn has_regression(&self) -> Result<bool, Error> {
        let found =
            !self.new_faults.is_empty() || self.changes.keys().any(|kind| kind.is_regression());
        if found || self.unseen == 0 {
            return Ok(found);
        }
        Err(Error::NothingToRun(format!(
            "a regression cannot be ruled out: a run stopped before {}",
            show::counted(self.unseen, "case")
        )))
    }

    /// Every change, gravest first, for a terminal or a log.
    pub fn text(&self, options: Options) -> String {
        let mut page = Page::new(options);
        for section in self.sections().iter().flatten() {
            page.section(section);
        }
        let [old, new] = [self.old, self.new].map(totals::subject);
        page.end(&format!("{old} -> {new}"), self.is_good(), &self.totals())
    }

    /// As many changes as fit in a comment on GitHub, gravest first.
    pub fn markdown(&self) -> String {
        let [old, new] = [self.old, self.new].map(|run| gfm::code(&totals::subject(run)));
        let heading = gfm::heading(&format!("{old} → {new}"), self.is_good(), &self.totals());
        gfm::document(
            heading,
            self.sections().iter().flatten(),
            Options::default(),
        )
    }

    fn is_good(&self) -> bool {
        matches!(self.has_regression(), Ok(false))
    }

    fn totals(&self) -> String {
        let conclusion = match self.has_regression() {
            Ok(true) => "regression",
            Ok(false) => "no regression",
            Err(_) => "incomplete",
        };
        let faults = self.new_faults.len();
        let faults = (faults > 0).then(|| show::counted(faults, "new fault"));
        let changes = self
            .changes
            .iter()
            .map(|(kind, pairs)| format!("{} {}", pairs.len(), kind.wording().1));
        let unchanged = format!("{} unchanged", self.unchanged);
        let counts: Vec<_> = faults
            .into_iter()
            .chain(changes)
            .chain([unchanged])
            .collect();
        format!("{conclusion} ({})", counts.join(", "))
    }

    fn sections(&self) -> Vec<Vec<Section>> {
        let faults = self
            .new_faults
            .iter()
            .map(|fault| Section::fault("NEW FAULT", fault));
        let changes = self
            .changes
            .iter()
            .map(|(&kind, pairs)| match kind.has_answers() {
                true => self.answers(kind, pairs),
                false => vec![listing(kind, pairs)],
            });
        [faults.collect()].into_iter().chain(changes).collect()
    }

    /// The changed answers by cause: crashes and hangs first, and then the largest. A case that now
    /// passes has its old cause.
    fn answers(&self, kind: Kind, pairs: &[Pair<'a>]) -> Vec<Section> {
        let causes = [self.old.all_causes(), self.new.all_causes()].concat();
        let by_id = causes.iter().flat_map(|cause| {
            let places = cause.cases.iter().enumerate();
            places.map(move |(place, id)| (id, (cause, place)))
        });
        let by_id: HashMap<_, _> = by_id.collect();
        let mut groups = BTreeMap::<_, (&str, Vec<_>)>::new();
        for pair in pairs {
            let case = &pair.latest.case;
            let (title, rule, place) = match by_id.get(&case.id) {
                Some((cause, place)) => (&*cause.title, cause.rule.as_deref(), *place),
                None => (&*case.rule, None, 0),
            };
            let rule = rule.filter(|id| self.new.rules.contains_key(*id));
            let group = groups
                .entry(title)
                .or_insert((rule.unwrap_or(&case.rule), Vec::new()));
            group.1.push((place, pair));
        }
        let mut groups: Vec<_> = groups.into_iter().collect();
        let dies = |it: &Pair| matches!(it.latest.verdict, Verdict::Crash | Verdict::Timeout);
        groups.sort_by_key(|(_, (_, all))| Reverse((all.iter().any(|it| dies(it.1)), all.len())));
        let (label, _, tone) = kind.wording();
        let sections = groups.into_iter().map(|(title, (rule, mut pairs))| {
            pairs.sort_by_key(|(place, _)| *place);
            let excerpts = pairs
                .iter()
                .filter_map(|(_, pair)| Some(Excerpt::of_change(pair.old?, pair.new?)));
            Section {
                count: finding::count(pairs.iter().map(|(_, pair)| pair.latest)),
                excerpts: excerpts.collect(),
                ..Section::on_rule(label.to_owned(), tone, title, self.new.rules.get(rule))
            }
        });
        sections.collect()
    }
}

impl Pair<'_> {
    fn is_comparable(&self) -> bool {
        let both = self.old.zip(self.new);
        both.is_some_and(|(old, new)| is_judged(old) && old.case.asks_as(&new.case))
    }

    fn is_unseen(&self) -> bool {
        let verdicts = (
            self.old.map(|old| old.verdict),
            self.new.map(|new| new.verdict),
        );
        match verdicts {
            (_, Some(Verdict::NotRun)) => true,
            (Some(Verdict::NotRun), Some(new)) => new != Verdict::Pass,
            _ => false,
        }
    }

    /// What the new run made of the case.
    fn fate(&self) -> String {
        match self.new {
            None => "not in the new report".to_owned(),
            Some(new) if is_judged(new) => new.verdict.to_string(),
            Some(new) => excerpt::answer(new),
        }
    }
}

fn pairs<'a>(old: &'a RunResult, new: &'a RunResult) -> Vec<Pair<'a>> {
    let key = |result: &'a CaseResult| (&result.case.rule, &result.case.id);
    let mut pairs = BTreeMap::new();
    for latest in &old.cases {
        pairs.insert(
            key(latest),
            Pair {
                old: Some(latest),
                new: None,
                latest,
            },
        );
    }
    for latest in &new.cases {
        let old = pairs.get(&key(latest)).and_then(|pair| pair.old);
        pairs.insert(
            key(latest),
            Pair {
                old,
                new: Some(latest),
                latest,
            },
        );
    }
    pairs.into_values().collect()
}

/// Cases by name alone, with a line for each rule and fate.
fn listing(kind: Kind, pairs: &[Pair]) -> Section {
    let mut names = BTreeMap::<_, Vec<_>>::new();
    for pair in pairs {
        let case = &pair.latest.case;
        names
            .entry((&case.rule, pair.fate()))
            .or_default()
            .push(case.name());
    }
    let lines = names.iter().map(|((rule, fate), names)| {
        show::plain(&format!("{rule}: {} ({fate})", names.join(", ")))
    });
    let (label, _, tone) = kind.wording();
    Section {
        label: label.to_owned(),
        tone,
        title: show::counted(pairs.len(), "case"),
        about: lines.collect(),
        ..Section::default()
    }
}
