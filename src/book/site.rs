//! The whole book, from cases and reports to files.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};

use conform_runner::{Corpus, Dialect, Error, Problem, RunResult, Selection, load};

use super::engines::{self, Engine};
use super::folder::{self, Files};
use super::outline::{Chapter, Outliner};
use super::pages::{Articles, Contents, Cover, Frame, Leaf, Part, Playground, Profiles};
use super::{chapters, scripts, tables};
use crate::reference;
use crate::tasks::selected::selected_cases;

const MOST_MODULE_MIB: u64 = 16;

/// What goes into a book.
#[derive(Default)]
#[non_exhaustive]
pub struct Book {
    /// Case files and folders, or none for the embedded corpus.
    pub cases: Vec<PathBuf>,
    /// Runs of engines, each with a label.
    pub runs: Vec<(String, RunResult)>,
    /// The reference as a WebAssembly module, packed by gzip.
    pub playground: Option<PathBuf>,
}

impl Book {
    /// Writes the book into the folder, and gives the number of its pages.
    pub fn write(&self, folder: &Path, warn: impl FnMut(String)) -> Result<usize, Error> {
        let corpus = selected_cases(&self.cases, &Selection::default(), warn)?;
        let mut files = self.pages(&corpus);
        let pages = files.keys().filter(|name| name.ends_with(".html")).count();
        let mut add = |name: &str, content: &str| files.insert(name.to_owned(), content.to_owned());
        add("book.css", include_str!("assets/book.css"));
        add("search.js", include_str!("assets/search.js"));
        if let Some(path) = &self.playground {
            let module = load::bytes(path, MOST_MODULE_MIB)?;
            if !module.starts_with(b"\x1f\x8b") {
                let why = "is no WebAssembly module in gzip: `playground/build` makes one";
                return Err(Problem::in_file(path, why).into());
            }
            add("module.js", &scripts::playground(&module));
            add("reference.js", include_str!("assets/reference.js"));
            add("playground.js", include_str!("assets/playground.js"));
        }
        folder::write(folder, &files)?;
        Ok(pages)
    }

    fn pages(&self, corpus: &Corpus) -> Files {
        let (engines, has_playground) = (&engines::engines(&self.runs), self.playground.is_some());
        let paths = self
            .cases
            .iter()
            .map(|it| it.display().to_string())
            .collect();
        let chapters = Outliner {
            corpus,
            engines,
            paths,
            has_playground,
        }
        .chapters();
        let parts = Dialect::ALL
            .iter()
            .map(|&it| part(it, corpus, &chapters, engines));
        let parts: &Vec<_> = &parts.filter(|part| !part.chapters.is_empty()).collect();

        let mut files = Files::new();
        let mut add = |path: &str, title: &str, content: &dyn Display| {
            let content = content.to_string();
            let page = Frame {
                path,
                title,
                parts,
                has_playground,
                content,
            };
            files.insert(path.to_owned(), page.to_string());
        };
        let is_own = !self.cases.is_empty();
        add(
            "index.html",
            "The specification",
            &Cover {
                parts,
                is_own,
                has_playground,
            },
        );
        if has_playground {
            add("playground.html", "Playground", &Playground);
        }
        parts
            .iter()
            .for_each(|part| add_part(part, engines, &mut add));
        scripts::add_index(parts, &mut files);
        files
    }
}

fn part<'a>(
    dialect: Dialect,
    corpus: &Corpus,
    chapters: &'a [Chapter],
    engines: &'a [Engine],
) -> Part<'a> {
    let chapters: Vec<_> = chapters.iter().filter(|it| it.dialect == dialect).collect();
    let rules = chapters.iter().flat_map(|chapter| &chapter.rules);
    let rules: BTreeMap<_, _> = rules.map(|rule| (rule.id, rule)).collect();
    let (title, sentence) = chapters::dialect(dialect);
    Part {
        dialect,
        title,
        sentence,
        articles: tables::articles(dialect, &corpus.cases, &rules),
        chapters,
        profiles: reference::profiles(dialect)
            .iter()
            .map(|&it| (it, chapters::profile(it)))
            .collect(),
        scores: engines
            .iter()
            .filter_map(|it| it.score_in(dialect, &corpus.cases))
            .collect(),
    }
}

fn add_part(part: &Part, engines: &[Engine], add: &mut impl FnMut(&str, &str, &dyn Display)) {
    let dialect = part.dialect;
    let titled = |title: &str| format!("{title} in {}", part.title);
    let scores = part.chapters.iter().map(|chapter| {
        let each = engines.iter();
        each.filter_map(|it| it.score(chapter.cases.iter().copied()))
            .collect()
    });
    add(
        &format!("{dialect}/index.html"),
        part.title,
        &Contents {
            part,
            scores: scores.collect(),
        },
    );

    let numbered = part.chapters.iter().zip(1..);
    let leaves = numbered.flat_map(|(chapter, number)| {
        (0..chapter.pages.len()).map(move |page| (*chapter, number, page))
    });
    let leaves: Vec<_> = leaves.collect();
    for (index, &(chapter, number, page)) in leaves.iter().enumerate() {
        let neighbours = [index.checked_sub(1), Some(index + 1)].map(|other| {
            let &(chapter, _, page) = leaves.get(other?)?;
            Some((&*chapter.pages[page].0, &*chapter.title))
        });
        let leaf = Leaf {
            part,
            number,
            chapter,
            page,
            neighbours,
        };
        add(&chapter.pages[page].0, &titled(&chapter.title), &leaf);
    }

    let groups = part
        .articles
        .chunk_by(|a, b| a.entry.level == b.entry.level);
    let (operators, functions): (Vec<_>, _) = groups.partition(|it| it[0].entry.level.is_some());
    for (title, groups) in [("Operators", operators), ("Functions", functions)] {
        let path = format!("{dialect}/{}.html", title.to_lowercase());
        add(
            &path,
            &titled(title),
            &Articles {
                part,
                title,
                groups,
            },
        );
    }
    let choices = tables::choices(dialect);
    add(
        &format!("{dialect}/profiles.html"),
        &titled("Profiles"),
        &Profiles { part, choices },
    );
}
