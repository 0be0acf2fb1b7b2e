//! A function or an operator: what it takes, and the rules that state it.

use conform_runner::protocol::Chosen;
use conform_runner::{Case, Corpus, Dialect, Error, Filter, Selection};

use crate::reference;
use crate::tasks::entries::{self, Entry};
use crate::tasks::selected::selected_cases;

/// How many cases of each rule are shown.
const EXAMPLES: usize = 3;

/// Each function or operator with this name or sign, in either dialect; `None` if there is none.
/// `show_rule` writes one rule with some of its cases.
pub(super) fn explain(
    name: &str,
    chosen: &Chosen,
    show_rule: impl Fn(&Corpus, &[Case]) -> String,
) -> Result<Option<String>, Error> {
    let name = name.trim().replace('¬', "\\").to_ascii_uppercase();
    let mut parts = Vec::new();
    for &dialect in Dialect::ALL {
        let mut named = entries::entries(dialect);
        named
            .retain(|entry| !name.is_empty() && entry.spellings.iter().any(|it| it.trim() == name));
        if named.is_empty() {
            continue;
        }
        let mut selection = Selection::default();
        selection.filters.push(Filter::literal(dialect.name()));
        let mut corpus = selected_cases(&[], &selection, drop)?;
        let hello = reference::hello().with(chosen);
        (corpus.cases).retain(|case| hello.requests([case]).iter().all(Result::is_ok));
        for (entry, rules) in named.iter().zip(entries::rules(&named, &corpus.cases)) {
            parts.push(format!("{dialect}: {}\n", about(entry).join("\n  ")));
            parts.extend(rules.iter().map(|cases| {
                let few = cases.iter().take(EXAMPLES).map(|&case| case.clone());
                show_rule(&corpus, &Vec::from_iter(few))
            }));
        }
    }
    Ok((!parts.is_empty()).then(|| parts.join("\n")))
}

fn about(entry: &Entry) -> Vec<String> {
    let spellings = entry.spellings.iter().map(|it| it.trim());
    let spellings = Vec::from_iter(spellings.filter(|it| !it.is_empty())).join(" or ");
    let heading = match entry.level {
        Some((_, level)) => format!(
            "{}, written {spellings}, with the precedence of {level}",
            entry.name
        ),
        None => spellings,
    };
    let parameters = entry.parameters.iter().zip(1..);
    let parameters = parameters.map(|(words, number)| format!("{number}. {words}"));
    let needs = entry
        .needs
        .iter()
        .map(|needs| format!("it needs the {needs}"));
    let lines = [heading].into_iter().chain(entry.forms.iter().cloned());
    lines.chain(parameters).chain(needs).collect()
}
