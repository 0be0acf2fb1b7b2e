//! The corpus that is built into the kit.

use conform_runner::Selection;
use conform_runner::load::{self, Source};
use include_dir::{Dir, include_dir};

static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");

/// The files of the embedded corpus.
pub fn embedded_corpus() -> Vec<Source> {
    let (mut sources, mut folders) = (Vec::new(), vec![&CASES]);
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        let files = folder
            .files()
            .filter(|file| file.path().extension().is_some_and(|end| end == "yaml"));
        sources.extend(files.map(|file| Source::in_memory(file.path(), file.contents())));
    }
    sources
}

/// What the embedded rule with this id states.
pub(crate) fn rule_statement(id: &str) -> Option<String> {
    let file = CASES.get_file(format!("{id}.yaml"))?;
    let source = Source::in_memory(file.path(), file.contents());
    let corpus = load::corpus(&[source], &Selection::default()).ok()?;
    corpus.rules.into_values().next()?.statement
}
