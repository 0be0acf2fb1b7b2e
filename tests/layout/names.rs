//! Holds what one crate repeats or names to the crate or the file that defines it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use conform_reference::rexx::{self, Charset, Settings, Variables};
use regex::Regex;
use syn::visit::Visit;

/// Each Rust file below a folder of the repository, with its text.
fn sources(folder: impl AsRef<Path>) -> Vec<(PathBuf, String)> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    match path.read_dir() {
        Ok(entries) => (entries.flat_map(|entry| sources(entry.unwrap().path()))).collect(),
        Err(_) if path.extension().is_none_or(|end| end != "rs") => Vec::new(),
        Err(_) => vec![(path.clone(), std::fs::read_to_string(path).unwrap())],
    }
}

/// The strings in one of the runner's private constants, as bytes.
fn runners_constant(name: &str) -> Vec<Vec<u8>> {
    struct Strings(Vec<Vec<u8>>);
    impl Visit<'_> for Strings {
        fn visit_lit_str(&mut self, literal: &syn::LitStr) {
            self.0.push(literal.value().into_bytes());
        }
        fn visit_lit_byte_str(&mut self, literal: &syn::LitByteStr) {
            self.0.push(literal.value());
        }
    }
    let mut strings = Strings(Vec::new());
    for (_, text) in sources("runner/src") {
        for item in syn::parse_file(&text).unwrap().items {
            match item {
                syn::Item::Const(item) if item.ident == name => strings.visit_expr(&item.expr),
                _ => {}
            }
        }
    }
    assert!(!strings.0.is_empty(), "the runner has no constant {name}");
    strings.0
}

fn in_charset(charset: Charset, expr: &str, variables: &Variables) -> String {
    let mut settings = Settings::default();
    settings.charset = charset;
    rexx::evaluate(expr, &settings, variables).unwrap()
}

#[test]
fn the_runner_has_the_references_ebcdic() {
    let every_character = String::from_iter((0..=u8::MAX).map(char::from));
    let variables = Variables::from([("ALL".into(), every_character)]);
    let table = runners_constant("EBCDIC").concat();
    assert_eq!(
        String::from_iter(table.iter().map(|byte| format!("{byte:02X}"))),
        in_charset(Charset::Ebcdic, "C2X(ALL)", &variables)
    );
}

#[test]
fn the_runner_has_the_references_rexx_functions() {
    // Neither IBM nor ANSI has these, but they are harmless, and most interpreters do.
    const EXTENSIONS: [&str; 2] = ["LOWER", "UPPER"];
    let strings = runners_constant("LIBRARY").into_iter();
    let strings = Vec::from_iter(strings.map(|bytes| String::from_utf8(bytes).unwrap()));
    let mut names = BTreeSet::new();
    for [name, arguments, answers] in strings.as_chunks().0 {
        if EXTENSIONS.contains(&name.as_str()) {
            continue;
        }
        names.insert(name.as_str());
        let call = format!("{name}({arguments})");
        let (latin1, ebcdic) = answers.split_once('|').unwrap_or((answers, answers));
        let given =
            [Charset::Latin1, Charset::Ebcdic].map(|it| in_charset(it, &call, &Variables::new()));
        assert_eq!(given, [latin1, ebcdic], "{call}");
    }
    assert_eq!(
        names,
        rexx::functions().iter().map(|row| row.name).collect()
    );
}

#[test]
fn each_rule_that_the_reference_cites_is_in_the_corpus() {
    let id = Regex::new(r#""((advantage|rexx)/[^"]*)""#).unwrap();
    let mut cited = BTreeSet::new();
    for (_, text) in sources("reference/src") {
        cited.extend(id.captures_iter(&text).map(|found| found[1].to_owned()));
    }
    assert!(cited.len() > 200, "the ids were not found");
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("cases");
    cited.retain(|id| !cases.join(format!("{id}.yaml")).is_file());
    assert_eq!(cited, BTreeSet::new());
}

#[test]
fn the_reference_asks_for_a_choice_and_not_for_a_profile() {
    let named = Regex::new(r"Profile::(\{|\*|[A-Z][a-z])").unwrap();
    // The settings name the default, and a function's row names the one profile that has it.
    let may_name = ["profile.rs", "settings.rs", "table.rs"];
    for (path, text) in sources("reference/src") {
        let is_allowed = may_name.iter().any(|name| path.ends_with(name));
        assert!(is_allowed || !named.is_match(&text), "{}", path.display());
    }
}
