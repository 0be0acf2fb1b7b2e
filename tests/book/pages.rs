//! The files that `conform book` writes, read without a browser.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use libtest_mimic::Trial;
use scraper::{ElementRef, Html, Selector};

use crate::support::{Sandbox, trials};

pub(crate) fn trials() -> Vec<Trial> {
    trials![
        every_rule_has_an_anchor_and_every_link_leads_somewhere,
        a_rule_shows_a_few_examples_with_its_profiles_side_by_side,
        each_chapters_command_runs_its_cases,
        a_function_has_its_parameters_and_rules,
        a_report_shows_who_keeps_a_rule_and_what_others_answer,
        a_users_text_stays_text,
        no_page_of_a_huge_rule_is_over_a_megabyte,
        a_book_replaces_a_book_and_nothing_else,
    ]
}

/// The corpus's own book, without a playground.
static BOOK: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| book(&Sandbox::new(), &[]));

fn book(sandbox: &Sandbox, more: &[&str]) -> BTreeMap<String, String> {
    sandbox
        .conform(&[&["book", "--out", "book"], more].concat())
        .exits(0);
    let names = sandbox.read("book/book-files.txt");
    let files = names
        .lines()
        .map(|name| (name.to_owned(), sandbox.read(&format!("book/{name}"))));
    let files: BTreeMap<_, _> = files.collect();
    for (name, content) in &files {
        assert!(content.len() < 1_000_000, "{name}");
    }
    files
}

fn pages(files: &BTreeMap<String, String>) -> impl Iterator<Item = (&str, Html)> {
    let pages = files.iter().filter(|(name, _)| name.ends_with(".html"));
    pages.map(|(name, text)| (name.as_str(), Html::parse_document(text)))
}

fn select<'a>(root: ElementRef<'a>, selector: &str) -> Vec<ElementRef<'a>> {
    root.select(&Selector::parse(selector).unwrap()).collect()
}

fn texts(page: &str, selector: &str) -> Vec<String> {
    let page = Html::parse_document(page);
    let found = select(page.root_element(), selector);
    found.iter().map(|it| it.text().collect()).collect()
}

fn every_rule_has_an_anchor_and_every_link_leads_somewhere() {
    let (mut places, mut links) = (BTreeSet::from_iter(BOOK.keys().cloned()), BTreeSet::new());
    for (name, page) in pages(&BOOK) {
        assert_eq!(page.errors, Vec::<String>::new(), "{name}");
        for element in select(page.root_element(), "[id]") {
            let place = format!("{name}#{}", element.attr("id").unwrap());
            assert!(places.insert(place), "{name} has an id twice");
        }
        let folder = name.trim_end_matches(|c| c != '/');
        for element in select(page.root_element(), "[href], [src]") {
            links.insert(
                match element.attr("href").or(element.attr("src")).unwrap() {
                    "data:," => continue,
                    here if here.starts_with('#') => format!("{name}{here}"),
                    link => link
                        .strip_prefix("../")
                        .map_or(format!("{folder}{link}"), str::to_owned),
                },
            );
        }
    }
    assert_eq!(links.difference(&places).next(), None);
    let anchors: BTreeSet<_> = places
        .iter()
        .filter_map(|it| Some(it.split_once('#')?.1))
        .collect();
    for id in Sandbox::new().conform(&["list"]).stdout.lines() {
        assert!(anchors.contains(id.rsplit_once('/').unwrap().0), "{id}");
    }
}

fn a_rule_shows_a_few_examples_with_its_profiles_side_by_side() {
    let page = &BOOK["rexx/compare.html"];
    let rule = "[id='rexx/compare/slash-not-equal']";
    let shown = texts(page, &format!("{rule} > .examples .example"));
    assert!((1..=5).contains(&shown.len()));
    assert!(!texts(page, &format!("{rule} details .example")).is_empty());
    let cells = texts(
        page,
        &format!("{rule} > .examples .example:first-child .results > div"),
    );
    assert_eq!(cells, ["ibm\"1\"", "ansierror syntax"]);
    assert!(
        texts(&BOOK["rexx/concatenation.html"], "samp")
            .iter()
            .any(|it| it.contains('·'))
    );
}

fn each_chapters_command_runs_its_cases() {
    let sandbox = Sandbox::new();
    let names = ["rexx/token", "rexx/library", "rexx/ansi", "advantage/ace12"];
    for page in names.map(|name| &BOOK[&format!("{name}.html")]) {
        let command = texts(page, "main > pre").concat();
        let words = command.split(' ').skip(1);
        let words = words.map(|word| {
            if word == "./your-engine" {
                "conform serve"
            } else {
                word
            }
        });
        let ran = sandbox.conform(&[words.collect(), vec!["--report=json"]].concat());
        let summary = ran.exits(0).json()["summary"].clone();
        let [passed, skipped] = ["pass", "skip"].map(|it| summary[it].as_u64().unwrap_or(0));
        assert!(
            page.contains(&format!("To run its {} cases", passed + skipped)),
            "{command}"
        );
        assert!(passed > skipped, "{command}");
    }
}

fn a_function_has_its_parameters_and_rules() {
    let page = &BOOK["rexx/functions.html"];
    assert_eq!(
        texts(page, "#LEFT pre"),
        ["LEFT(string, count, [character]) gives string"]
    );
    assert_eq!(texts(page, "#LEFT .parameters li").len(), 3);
    assert_eq!(texts(page, "#LEFT .source a")[0], "left");
    let rules = texts(
        &BOOK["advantage/operators.html"],
        "[id$=containment] .source a, [id*=contain] .source a",
    );
    assert!(rules.contains(&"contains-empty".to_owned()), "{rules:?}");
}

const SUMS: &str = "\
dialect: rexx
rule: Sums keep their zeros.
cases:
  - { name: whole, expr: '1 + 1', expect: { string: '2' } }
  - { name: zeros, expr: '1.50 + 1', expect: { string: '2.50' } }
";

fn a_report_shows_who_keeps_a_rule_and_what_others_answer() {
    let sandbox = Sandbox::new();
    sandbox.write("mine/sums.yaml", SUMS);
    let answers = [
        r#"{"id":"hello","protocol":1,"name":"<floats>","dialects":{"rexx":{}}}"#,
        r#"{"id":"sums/whole","type":"string","value":"2"}"#,
        r#"{"id":"sums/zeros","type":"string","value":"2.5"}"#,
    ];
    sandbox.write("answers", answers.join("\n"));
    let run = |more: &[&str]| sandbox.conform(&[&["run", "--cases=mine"], more].concat());
    run(&["--replay=answers", "--report=json=floats.json"]).exits(1);
    run(&["--report=json=right.json"]).exits(0);
    let page = |more| book(&sandbox, more).remove("rexx/own-1.html").unwrap();
    let arguments = ["--cases=mine", "floats.json", "right.json"];
    let judged = page(&arguments);
    assert_eq!(texts(&judged, ".broken"), ["✗ <floats> 1/2"]);
    assert!(texts(&judged, ".kept").concat().ends_with(" 2/2"));
    assert_eq!(texts(&judged, ".other"), ["<floats>: string \"2.5\""]);

    // A report says nothing of a case that has changed since.
    sandbox.write("mine/sums.yaml", SUMS.replace("1.50 + 1", "1.25 * 2"));
    assert_eq!(
        texts(&page(&arguments), ".broken, .other"),
        Vec::<String>::new()
    );
}

fn a_users_text_stays_text() {
    let (sandbox, text) = (
        Sandbox::new(),
        "</code></script><img src=x onerror=f()>&amp;",
    );
    let case = format!(
        "{{ name: a, note: '{text}', expr: '\"{text}\" A', expect: {{ string: '{text}' }} }}"
    );
    let keys = ["rule", "source", "note"]
        .map(|key| format!("{key}: '{text}'\n"))
        .concat();
    let file =
        format!("dialect: rexx\n{keys}vars: {{ A: {{ string: '{text}' }} }}\ncases: [{case}]\n");
    let folder = if cfg!(unix) { "<img>\"#?" } else { "#&" };
    sandbox.write(&format!("mine/{folder}/{folder}.yaml"), file);
    let files = book(&sandbox, &["--cases=mine"]);
    for (name, page) in pages(&files) {
        assert_eq!(
            select(page.root_element(), "img, body script").len(),
            0,
            "{name}"
        );
    }
    let page = &files["rexx/own-1.html"];
    assert_eq!(texts(page, ".statement, .note"), [text, text]);
    assert_eq!(texts(page, ".example code"), [format!("\"{text}\" A")]);
}

fn no_page_of_a_huge_rule_is_over_a_megabyte() {
    let sandbox = Sandbox::new();
    let text = "<".repeat(300);
    let case = |n| {
        format!(
            "  - {{ name: n{n}, expr: '{n} \"{text}\"', expect: {{ string: '{n} {text}' }} }}\n"
        )
    };
    let cases: String = (0..1000).map(case).collect();
    sandbox.write("mine/big.yaml", format!("dialect: rexx\ncases:\n{cases}"));
    let files = book(&sandbox, &["--cases=mine"]);
    let rows = files
        .values()
        .map(|page| page.matches("class=\"example\"").count());
    assert_eq!(rows.sum::<usize>(), 1000);
}

fn a_book_replaces_a_book_and_nothing_else() {
    let sandbox = Sandbox::new();
    sandbox.write("mine/a/sums.yaml", SUMS);
    sandbox.write("mine/b/sums.yaml", SUMS);
    sandbox.write("book/notes.txt", "kept");
    book(&sandbox, &["--cases=mine"]);
    assert!(sandbox.path("book/rexx/own-2.html").exists());
    book(&sandbox, &["--cases=mine/a"]);
    assert!(!sandbox.path("book/rexx/own-2.html").exists());
    assert_eq!(sandbox.read("book/notes.txt"), "kept");

    sandbox.write("site/index.html", "mine");
    let write = |more: &[&str]| sandbox.conform(&[&["book", "--cases=mine"], more].concat());
    write(&["--out=site"])
        .exits(2)
        .complains("no part of an earlier book");
    assert_eq!(sandbox.read("site/index.html"), "mine");
    write(&["--out=new", "--playground=site/index.html"])
        .exits(2)
        .complains("no WebAssembly");
}
