//! One case as a row of the book, and the choice of a rule's best rows.

use std::collections::BTreeSet;
use std::sync::Arc;

use askama::Template;
use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, Level, Outcome, Strictness, show};

use super::engines::Engine;
use super::folder::in_address;
use crate::options;
use crate::reference;
use crate::tasks::playground::Question;

/// The most characters that a row shows of an expression, its variables or a value.
const WIDTH: usize = 240;

/// A longer question would make its page too large, and its address too long to share.
const LONGEST_ADDRESS: usize = 100_000;

const BEST: usize = 4;

#[derive(Template)]
#[template(path = "example.html")]
pub(super) struct Example {
    /// The expression in runs, each marked true if it is blanks that a reader could miss.
    expr: Vec<(bool, String)>,
    with: String,
    cells: Vec<Cell>,
    /// Every REXX value is a string, so its type goes without saying.
    shows_types: bool,
    is_documented: bool,
    note: Option<String>,
    /// The engines that answer otherwise, each with its answer.
    others: Vec<(String, String)>,
    /// The playground's state for it.
    address: Option<String>,
}

/// The result under some profiles.
struct Cell {
    /// Empty if it holds under all.
    profiles: Vec<&'static str>,
    outcome: Outcome,
    is_open: bool,
}

impl Cell {
    fn text(&self) -> (String, String) {
        let shown = match &self.outcome {
            Outcome::Value(value) => show::value(value),
            Outcome::Error { kind, .. } => format!("error {kind}"),
        };
        let (of, text) = shown.split_once(' ').unwrap_or(("", &shown));
        (of.to_owned(), show::clipped(text, WIDTH).into_owned())
    }
}

impl Example {
    pub(super) fn new(case: &Case, engines: &[Engine], has_playground: bool) -> Self {
        let plain = plainer(case);
        let other = |engine: &Engine| {
            let answer = show::clipped(&engine.other_answer(case)?, WIDTH).into_owned();
            Some((engine.name.clone(), answer))
        };
        let address = has_playground.then(|| address(&Question::of(&plain)));
        Self {
            expr: runs(&show::plain(&show::clipped(&case.expr, WIDTH))),
            with: show::clipped(&show::context(&plain), WIDTH).into_owned(),
            cells: cells(case),
            shows_types: case.dialect != Dialect::Rexx,
            is_documented: case.documented,
            note: case
                .note
                .as_deref()
                .map(|it| show::prose(&show::clipped(it, 2000))),
            others: engines.iter().filter_map(other).collect(),
            address: address.filter(|it| it.len() <= LONGEST_ADDRESS),
        }
    }

    /// Whether a cell only leaves open the result that another cell states.
    fn repeats(&self, cell: &Cell) -> bool {
        let mut stated = self.cells.iter().filter(|other| !other.is_open);
        cell.is_open && stated.any(|other| other.text() == cell.text())
    }

    /// The lower, the sooner a reader should see it.
    fn rank(&self) -> (bool, bool, usize) {
        let length: usize = self.expr.iter().map(|(_, text)| text.len()).sum();
        let is_telling = self.is_documented || !self.others.is_empty() || self.cells.len() > 1;
        (
            !is_telling,
            self.cells.iter().all(|it| it.is_open),
            (length + self.with.len()) / 48,
        )
    }
}

/// The places of the few examples to show unfolded. An author puts the plainest first.
pub(super) fn best(examples: &[Example]) -> BTreeSet<usize> {
    let mut ranked: Vec<_> = (0..examples.len()).collect();
    ranked.sort_by_key(|&index| examples[index].rank());
    // Folding one example away saves nothing.
    let count = if examples.len() == BEST + 1 {
        BEST + 1
    } else {
        BEST
    };
    let mut seen = BTreeSet::new();
    let (new, repeated): (Vec<_>, Vec<_>) = (ranked.into_iter())
        .partition(|&index| seen.insert(examples[index].cells.first().map(Cell::text)));
    new.into_iter().chain(repeated).take(count).collect()
}

/// The case without the settings that its row shows otherwise, and without the variables that its
/// file gives to all its cases but that it does not use.
fn plainer(case: &Case) -> Case {
    let (mut plain, expr) = (case.clone(), case.expr.to_ascii_uppercase());
    let is_in_name = |c: char| c.is_alphanumeric() || "_!?@#$¢".contains(c);
    let words: BTreeSet<_> = expr.split(|c| !is_in_name(c)).collect();
    let is_named = |name: &str| {
        name.split(|c| !is_in_name(c))
            .next()
            .is_some_and(|it| words.contains(it))
    };
    Arc::make_mut(&mut plain.vars).retain(|name, _| is_named(name));
    Arc::make_mut(&mut plain.declarations).retain(|name, _| is_named(name));
    Arc::make_mut(&mut plain.field_types).retain(|name, _| is_named(name));
    let [whole, less] = [case, &plain].map(|it| reference::evaluate(&Request::of(it)));
    if whole != less {
        plain = case.clone();
    }
    let settings = Arc::make_mut(&mut plain.settings);
    settings
        .0
        .retain(|name, _| name != "profile" && name != "library");
    plain
}

/// The case speaks for its own profiles, and the reference for the others.
fn cells(case: &Case) -> Vec<Cell> {
    let own = || (case.expected.clone(), case.level == Level::Unspecified);
    let variants = case.under_each_profile();
    let is_own = |profile| {
        variants
            .iter()
            .any(|it| it.settings.text("profile").is_none_or(|own| own == profile))
    };
    let (request, mut cells) = (Request::of(case), Vec::<Cell>::new());
    for &profile in reference::profiles(case.dialect) {
        let (outcome, is_open) = match is_own(profile) {
            true => own(),
            false => {
                let there = options::explain_with(&request, &[("profile", profile)]);
                (there.outcome, !there.working.unspecified.is_empty())
            }
        };
        let is_alike = |it: &&mut Cell| {
            it.is_open == is_open && Strictness::FULL.accepts(&it.outcome, &outcome)
        };
        match cells.iter_mut().find(is_alike) {
            Some(cell) => cell.profiles.push(profile),
            None => cells.push(Cell {
                profiles: vec![profile],
                outcome,
                is_open,
            }),
        }
    }
    if let [only] = &mut cells[..] {
        only.profiles.clear();
    }
    cells
}

/// A single blank between tokens is plain enough. Any in a string, in a run or at an end is not.
fn runs(expr: &str) -> Vec<(bool, String)> {
    let characters: Vec<_> = expr.chars().collect();
    let (mut runs, mut quote) = (Vec::<(bool, String)>::new(), None);
    for (index, &c) in characters.iter().enumerate() {
        if quote.map_or(matches!(c, '\'' | '"'), |open| open == c) {
            quote = quote.xor(Some(c));
        }
        let beside = [index.checked_sub(1), Some(index + 1)].map(|it| characters.get(it?));
        let is_marked =
            c == ' ' && (quote.is_some() || beside.iter().any(|it| it.is_none_or(|&c| c == ' ')));
        match runs.last_mut() {
            Some((was_marked, text)) if *was_marked == is_marked => text.push(c),
            _ => runs.push((is_marked, c.into())),
        }
    }
    runs
}

pub(super) fn address(question: &Question) -> String {
    let pairs = [
        ("dialect", question.dialect.name()),
        ("expr", &question.expr),
    ]
    .into_iter();
    let pairs = pairs.chain(question.set.iter().map(|it| ("set", &**it)));
    let pairs = pairs.chain(question.var.iter().map(|it| ("var", &**it)));
    let pairs = pairs.map(|(name, value)| format!("{name}={}", in_address(value)));
    pairs.collect::<Vec<_>>().join("&")
}
