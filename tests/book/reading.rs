//! The book with its playground, in Chromium and in Node.js. `playground/build` makes the module.

use std::path::PathBuf;
use std::sync::LazyLock;

use conform_kit::tasks::playground::{self, Question};
use conform_kit::{Request, reference};
use conform_runner::{Selection, show};
use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::support::{Ran, Sandbox, in_repository, needing, on_path, trials};

pub(crate) fn trials() -> Vec<Trial> {
    let can_run = module().exists() && on_path("node").is_some();
    let in_browser = trials![
        a_search_leads_to_a_rule_whose_example_can_be_changed,
        the_address_holds_the_playgrounds_state,
        no_page_is_wider_than_a_phone,
        the_books_text_is_legible_in_light_and_dark,
    ];
    let has_browser = crate::chromium().is_some();
    let in_browser = in_browser
        .into_iter()
        .map(|it| needing(can_run && has_browser, it));
    let in_node = trials![the_module_is_the_reference_on_the_whole_corpus].into_iter();
    in_browser
        .chain(in_node.map(|it| needing(can_run, it)))
        .collect()
}

fn module() -> PathBuf {
    in_repository("target/playground/reference.wasm.gz")
}

/// What `reader.js` saw. Chromium starts once for all the tests.
static SEEN: LazyLock<Value> = LazyLock::new(|| {
    let sandbox = Sandbox::new();
    let playground = format!("--playground={}", module().display());
    sandbox
        .conform(&["book", "--out=book", &playground])
        .exits(0);
    assert!(sandbox.read("book/module.js").len() < 1_000_000);
    let mut node = sandbox.command("node");
    node.arg(in_repository("tests/book/reader.js"));
    Ran::of(node.arg(crate::chromium().unwrap()))
        .exits(0)
        .json()
});

fn a_search_leads_to_a_rule_whose_example_can_be_changed() {
    assert_eq!(SEEN["found"], "rexx/compare/slash-not-equal");
    assert_eq!(SEEN["opened"]["expr"], "1 /= 2");
    assert_eq!(SEEN["opened"]["values"][0], "string \"1\"");
    let eval = |profile| {
        let flags = ["--set=digits=4", "--var=N=3", "--profile", profile];
        let ran = Sandbox::new().conform(&[&["eval", "rexx", "2 / N / 1E7"], &flags[..]].concat());
        ran.exits(0).stdout.trim_end().to_owned()
    };
    assert_eq!(
        SEEN["changed"]["values"],
        json!([eval("ibm"), eval("ansi")])
    );
    assert!(
        SEEN["cited"]
            .as_str()
            .unwrap()
            .starts_with("rexx/arithmetic/div")
    );
    assert_eq!(SEEN["errors"], json!([]));
}

fn the_address_holds_the_playgrounds_state() {
    assert_eq!(SEEN["shared"], SEEN["changed"]);
    assert_eq!(
        SEEN["markup"],
        json!({"value": "string \"<img·src=x>\"", "images": 0})
    );
}

fn no_page_is_wider_than_a_phone() {
    assert_eq!(SEEN["tooWide"], json!([]));
}

fn the_books_text_is_legible_in_light_and_dark() {
    let figure = |scheme: &str, name: &str| SEEN[scheme][name].as_f64().unwrap();
    assert!(figure("light", "paper") > 0.8 && figure("dark", "paper") < 0.1);
    // WCAG's level AA.
    assert!(figure("light", "contrast") >= 4.5 && figure("dark", "contrast") >= 4.5);
}

fn the_module_is_the_reference_on_the_whole_corpus() {
    let cases = conform_kit::selected_cases(&[], &Selection::default(), drop)
        .unwrap()
        .cases;
    let questions: Vec<_> = cases.iter().map(|case| Question::of(case).json()).collect();
    let sandbox = Sandbox::new();
    sandbox.write("questions", questions.join("\n"));
    let mut node = sandbox.command("node");
    node.arg(in_repository("tests/book/module.js"))
        .arg(module());
    let answers = Ran::of(&mut node).exits(0).stdout;
    assert_eq!(answers.lines().count(), cases.len());
    for ((case, question), answer) in cases.iter().zip(questions).zip(answers.lines()) {
        let answer: Value = serde_json::from_str(answer).unwrap();
        let native: Value = serde_json::from_str(&playground::answer(question.as_bytes())).unwrap();
        assert_eq!(answer, native, "{}", case.id);
        // The question must also have lost nothing of the case.
        let mut profiles = answer["profiles"].as_array().unwrap().iter();
        let own = case.settings.text("profile");
        let told = profiles.find(|it| own.is_none_or(|own| it["profile"] == own));
        let outcome = show::outcome(&reference::evaluate(&Request::of(case)));
        assert_eq!(told.unwrap()["outcome"], outcome, "{}", case.id);
    }
}
