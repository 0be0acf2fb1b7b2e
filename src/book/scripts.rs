//! The data that the book's scripts need. Each is a script itself, since a page that is opened from
//! a folder may not fetch a file.

use std::collections::BTreeMap;

use conform_runner::{Dialect, Setting, show};
use serde_json::{Value, json};

use super::folder::Files;
use super::pages::Part;

/// The search's index is cut into files of about this many bytes.
const INDEX_BYTES: usize = 600_000;

/// The search knows this many characters of a rule's expressions.
const EXAMPLES: usize = 1500;

/// Adds the index of the search. Each of its files says whether another follows.
pub(super) fn add_index(parts: &[Part], files: &mut Files) {
    let mut pieces = vec![String::new()];
    for entry in parts.iter().flat_map(entries) {
        if pieces.last().is_some_and(|piece| piece.len() > INDEX_BYTES) {
            pieces.push(String::new());
        }
        pieces
            .last_mut()
            .into_iter()
            .for_each(|piece| *piece += &format!("{entry},\n"));
    }
    for (piece, number) in pieces.iter().zip(1..) {
        let script = format!("book.addToIndex([\n{piece}], {});\n", number < pieces.len());
        files.insert(format!("index-{number}.js"), script);
    }
}

fn entries(part: &Part) -> Vec<Value> {
    let entry = |kind: &str, title: &str, names: Vec<&str>, text: &str, address: &str| json!({"kind": kind, "part": part.title, "title": title, "names": names, "text": text, "address": address});
    let mut entries = Vec::new();
    for article in &part.articles {
        let address = format!("{}#{}", article.page(part.dialect), article.anchor);
        let (kind, title) = match article.entry.level {
            Some(_) => (
                "operator",
                format!("{}  {}", article.signs().join(" "), article.entry.name),
            ),
            None => ("function", article.entry.name.to_owned()),
        };
        entries.push(entry(
            kind,
            &title,
            article.signs(),
            &article.statement,
            &address,
        ));
    }
    for chapter in &part.chapters {
        let address = &chapter.pages[0].0;
        entries.push(entry(
            "chapter",
            &chapter.title,
            Vec::new(),
            chapter.sentence,
            address,
        ));
        for rule in &chapter.rules {
            let mut entry = entry(
                "rule",
                rule.id,
                vec![&rule.title],
                &rule.statement,
                &rule.address,
            );
            let (mut length, exprs) = (0, rule.cases.iter().map(|it| show::clipped(&it.expr, 60)));
            let exprs = exprs.take_while(|expr| {
                length += expr.len();
                length <= EXAMPLES
            });
            entry["examples"] = json!(exprs.collect::<Vec<_>>());
            entries.push(entry);
        }
    }
    entries
}

/// The module, and what the playground offers for each dialect.
pub(super) fn playground(module: &[u8]) -> String {
    let dialects = Dialect::ALL.iter().map(|&dialect| {
        let settings = dialect.defaults().0.into_iter();
        let settings = settings.filter(|(name, _)| name != "profile" && name != "library");
        let settings = settings.map(|(name, default)| {
            let choices = match default {
                Setting::Flag(_) => &["false", "true"],
                _ => dialect.choices(&name),
            };
            json!({"name": name, "default": default.to_string(), "choices": choices})
        });
        let profiles = crate::reference::profiles(dialect).iter();
        let profiles: BTreeMap<_, _> = profiles
            .map(|it| (it, super::chapters::profile(it)))
            .collect();
        let title = super::chapters::dialect(dialect).0;
        let offered =
            json!({"title": title, "settings": settings.collect::<Vec<_>>(), "profiles": profiles});
        (dialect.name(), offered)
    });
    let module = data_encoding::BASE64.encode(module);
    let data = json!({"dialects": dialects.collect::<BTreeMap<_, _>>(), "module": module});
    format!("book.playground = {data};\n")
}
