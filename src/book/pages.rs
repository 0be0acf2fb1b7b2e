//! The kinds of page, each with what its template needs.

use askama::Template;
use conform_runner::Dialect;

use super::engines::Score;
use super::outline::Chapter;
use super::tables::Article;

/// One dialect's share of the book.
pub(super) struct Part<'a> {
    pub(super) dialect: Dialect,
    pub(super) title: &'static str,
    pub(super) sentence: &'static str,
    pub(super) chapters: Vec<&'a Chapter<'a>>,
    pub(super) articles: Vec<Article<'a>>,
    /// Each profile's name and meaning.
    pub(super) profiles: Vec<(&'static str, &'static str)>,
    pub(super) scores: Vec<Score<'a>>,
}

impl Part<'_> {
    fn rules(&self) -> usize {
        self.chapters.iter().map(|it| it.rules.len()).sum()
    }

    fn cases(&self) -> usize {
        self.chapters.iter().map(|it| it.cases.len()).sum()
    }
}

/// What stands round every page.
#[derive(Template)]
#[template(path = "frame.html")]
pub(super) struct Frame<'a> {
    pub(super) path: &'a str,
    pub(super) title: &'a str,
    pub(super) parts: &'a [Part<'a>],
    pub(super) has_playground: bool,
    pub(super) content: String,
}

impl Frame<'_> {
    fn root(&self) -> &'static str {
        if self.path.contains('/') { "../" } else { "" }
    }

    fn is_in(&self, chapter: &Chapter) -> bool {
        chapter.pages.iter().any(|(path, _)| path == self.path)
    }
}

#[derive(Template)]
#[template(path = "cover.html")]
pub(super) struct Cover<'a> {
    pub(super) parts: &'a [Part<'a>],
    pub(super) is_own: bool,
    pub(super) has_playground: bool,
}

#[derive(Template)]
#[template(path = "contents.html")]
pub(super) struct Contents<'a> {
    pub(super) part: &'a Part<'a>,
    /// For each chapter, the score of each engine that was judged on it.
    pub(super) scores: Vec<Vec<Score<'a>>>,
}

#[derive(Template)]
#[template(path = "chapter.html")]
pub(super) struct Leaf<'a> {
    pub(super) part: &'a Part<'a>,
    pub(super) number: usize,
    pub(super) chapter: &'a Chapter<'a>,
    pub(super) page: usize,
    /// The pages before and after, each with its chapter's title.
    pub(super) neighbours: [Option<(&'a str, &'a str)>; 2],
}

#[derive(Template)]
#[template(path = "articles.html")]
pub(super) struct Articles<'a> {
    pub(super) part: &'a Part<'a>,
    pub(super) title: &'a str,
    /// The operators level by level, or the functions as one group.
    pub(super) groups: Vec<&'a [Article<'a>]>,
}

#[derive(Template)]
#[template(path = "profiles.html")]
pub(super) struct Profiles<'a> {
    pub(super) part: &'a Part<'a>,
    pub(super) choices: Vec<(&'static str, Vec<&'static str>)>,
}

#[derive(Template)]
#[template(path = "playground.html")]
pub(super) struct Playground;
