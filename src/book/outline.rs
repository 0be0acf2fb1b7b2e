//! The rules in chapters, and the chapters in pages of a bounded size.

use std::collections::BTreeMap;

use askama::Template;
use conform_runner::{Case, Corpus, Dialect, Level, show};
use rayon::prelude::*;

use super::chapters;
use super::engines::{Engine, Score};
use super::examples::{self, Example};
use super::folder::in_address;

/// A page ends before its rules pass this many bytes, and a rule goes on in another block.
const PAGE_BYTES: usize = 400_000;

/// The most characters of a rule's statement, source or note.
const PROSE: usize = 4000;

pub(super) struct Chapter<'a> {
    pub(super) dialect: Dialect,
    pub(super) title: String,
    pub(super) sentence: &'static str,
    pub(super) command: String,
    pub(super) cases: Vec<&'a Case>,
    pub(super) rules: Vec<Rule<'a>>,
    /// Each page's path, and the blocks of HTML on it.
    pub(super) pages: Vec<(String, Vec<String>)>,
}

pub(super) struct Rule<'a> {
    pub(super) id: &'a str,
    pub(super) title: String,
    pub(super) statement: String,
    pub(super) cases: &'a [Case],
    /// Its page and anchor, from the book's root.
    pub(super) address: String,
    /// The rows of its best examples, as HTML.
    pub(super) best: Vec<String>,
    blocks: Vec<String>,
}

#[derive(Template)]
#[template(path = "rule.html")]
struct Block<'a> {
    rule: &'a Rule<'a>,
    anchor: String,
    is_first: bool,
    level: Level,
    source: Option<String>,
    note: Option<String>,
    scores: &'a [Score<'a>],
    folded: &'a [String],
}

pub(super) struct Outliner<'a> {
    pub(super) corpus: &'a Corpus,
    pub(super) engines: &'a [Engine<'a>],
    /// The `--cases` paths.
    pub(super) paths: Vec<String>,
    pub(super) has_playground: bool,
}

impl<'a> Outliner<'a> {
    /// In the order in which one would build an evaluator.
    pub(super) fn chapters(&self) -> Vec<Chapter<'a>> {
        let rules: Vec<_> = self
            .corpus
            .cases
            .chunk_by(|a, b| a.rule == b.rule)
            .collect();
        let mut topics = BTreeMap::<_, Vec<_>>::new();
        for rule in rules
            .into_par_iter()
            .map(|cases| self.rule(cases))
            .collect::<Vec<_>>()
        {
            let topic = rule.id.rsplit_once('/').map_or("", |(folder, _)| folder);
            let key = (rule.cases[0].dialect, Corpus::topic_order(topic));
            topics.entry(key).or_default().push(rule);
        }
        let numbered = topics.into_iter().zip(1..);
        numbered
            .map(|(((dialect, (_, topic)), rules), number)| {
                self.chapter(dialect, topic, number, rules)
            })
            .collect()
    }

    fn chapter(
        &self,
        dialect: Dialect,
        topic: &str,
        number: usize,
        mut rules: Vec<Rule<'a>>,
    ) -> Chapter<'a> {
        // What the manual prints comes first, and what no page states comes last.
        rules.sort_by_key(|rule| {
            (
                level(rule.cases),
                !rule.cases.iter().any(|it| it.documented),
                rule.id,
            )
        });
        let known = chapters::chapter(topic).filter(|_| topic.starts_with(dialect.name()));
        // A user's folder may have a name that no file or address can have.
        let stem = known.map_or_else(|| format!("{dialect}/own-{number}"), |_| topic.to_owned());
        let (mut pages, mut bytes) = (Vec::<(String, Vec<String>)>::new(), 0);
        for rule in &mut rules {
            for block in std::mem::take(&mut rule.blocks) {
                bytes += block.len();
                if pages.is_empty() || bytes > PAGE_BYTES {
                    let part = if pages.is_empty() {
                        String::new()
                    } else {
                        format!("-{}", pages.len() + 1)
                    };
                    pages.push((format!("{stem}{part}.html"), Vec::new()));
                    bytes = block.len();
                }
                if let Some((path, blocks)) = pages.last_mut() {
                    blocks.push(block);
                    if rule.address.is_empty() {
                        rule.address = format!("{path}#{}", in_address(rule.id));
                    }
                }
            }
        }
        let cases: Vec<_> = rules.iter().flat_map(|rule| rule.cases).collect();
        let own = if topic.is_empty() { "Rules" } else { topic };
        Chapter {
            dialect,
            title: known.map_or_else(|| show::plain(own), |(title, _)| title.to_owned()),
            sentence: known.map_or("", |(_, sentence)| sentence),
            command: self.command(topic, &cases),
            cases,
            rules,
            pages,
        }
    }

    /// The command that runs a chapter's cases, with the library and the profile that most of them need.
    fn command(&self, topic: &str, cases: &[&Case]) -> String {
        let mut words = vec!["conform", "run", "--impl", "./your-engine"];
        words.extend(self.paths.iter().flat_map(|path| ["--cases", path]));
        let sets = |option, value| {
            cases
                .iter()
                .filter(|it| it.settings.text(option) == Some(value))
                .count()
        };
        for (option, values) in cases
            .first()
            .into_iter()
            .flat_map(|it| it.dialect.options())
        {
            let mut others = values.iter().skip(1).copied();
            words.extend(
                match option {
                    "library" => others
                        .rfind(|it| sets(option, it) > 0)
                        .map(|it| ["--library", it]),
                    "profile" => others
                        .find(|it| sets(option, it) * 2 > cases.len())
                        .map(|it| ["--profile", it]),
                    _ => None,
                }
                .into_iter()
                .flatten(),
            );
        }
        words.extend(Some(topic).filter(|it| !it.is_empty()));
        show::command(words)
    }

    fn rule(&self, cases: &'a [Case]) -> Rule<'a> {
        let id = &*cases[0].rule;
        let stated = self.corpus.rules.get(id).cloned().unwrap_or_default();
        let prose = |text: Option<String>| text.map(|it| show::prose(&show::clipped(&it, PROSE)));
        let mut in_order: Vec<_> = cases.iter().collect();
        in_order.sort_by_key(|case| case.line);
        let examples = in_order
            .iter()
            .map(|case| Example::new(case, self.engines, self.has_playground));
        let examples: Vec<_> = examples.collect();
        let best = examples::best(&examples);
        let (mut shown, mut folded, mut bytes) = (Vec::new(), vec![Vec::new()], 0);
        for (index, row) in examples.iter().map(Example::to_string).enumerate() {
            bytes += row.len();
            if best.contains(&index) {
                shown.push(row);
            } else if let Some(last) = folded.last_mut().filter(|_| bytes <= PAGE_BYTES) {
                last.push(row);
            } else {
                bytes = row.len();
                folded.push(vec![row]);
            }
        }
        let mut rule = Rule {
            id,
            title: show::plain(id.rsplit('/').next().unwrap_or(id)),
            statement: prose(stated.statement).unwrap_or_default(),
            cases,
            address: String::new(),
            best: shown,
            blocks: Vec::new(),
        };
        let scores: Vec<_> = self
            .engines
            .iter()
            .filter_map(|it| it.score(cases))
            .collect();
        let source = stated.source.or(stated
            .recorded
            .map(|engine| format!("Recorded from {engine}")));
        let blocks = folded.iter().enumerate().map(|(index, folded)| {
            Block {
                rule: &rule,
                anchor: in_address(id),
                is_first: index == 0,
                level: level(cases),
                source: prose(source.clone()),
                note: prose(stated.note.clone()),
                scores: &scores,
                folded,
            }
            .to_string()
        });
        rule.blocks = blocks.collect();
        rule
    }
}

/// The level that most of a rule's cases have.
fn level(cases: &[Case]) -> Level {
    let count = |level: &Level| cases.iter().filter(|case| case.level == *level).count();
    Level::ALL
        .iter()
        .rev()
        .copied()
        .max_by_key(count)
        .unwrap_or(Level::Required)
}
