//! The matrix page and the book, mostly in headless Chromium. `CHROMIUM` names the program if it is not on the PATH.

#![allow(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a panic is how a test fails"
)]

#[allow(dead_code, reason = "the rest serves the other tests of reports")]
#[path = "reports/fixture.rs"]
mod fixture;
#[path = "book/pages.rs"]
mod pages;
#[path = "book/reading.rs"]
mod reading;
mod support;

use std::fs::File;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::LazyLock;
use std::time::{Duration, Instant};
use std::{env, thread};

use libtest_mimic::Arguments;
use serde_json::{Value, json};
use support::{needing, on_path, trial};

use self::fixture::*;

const PATIENCE: Duration = Duration::from_secs(180);

const FLAGS: [&str; 9] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--allow-file-access-from-files",
    "--dump-dom",
];

/// What `reports/browser.html` saw. Chromium starts once for all the tests.
static SEEN: LazyLock<Value> = LazyLock::new(observe);

fn main() -> ExitCode {
    let tests: [(&str, fn()); 9] = [
        ("a_rule_opens_on_a_click_or_by_a_link", a_rule_opens),
        ("a_cause_is_found_and_opens_to_its_cases", a_cause_opens),
        ("search_finds_ids_statements_and_answers", search),
        ("only_differences_hides_agreement", only_differences),
        ("clearing_a_filter_restores_the_page", clearing),
        ("nothing_is_wider_than_a_phone", phone),
        ("text_is_legible_in_light_and_dark", contrast),
        ("an_answer_runs_no_script", inert),
        ("the_page_reads_without_scripts", without_scripts),
    ];
    let trials = tests.map(|(name, test)| needing(chromium().is_some(), trial(name, test)));
    let trials = [trials.into(), pages::trials(), reading::trials()];
    libtest_mimic::run(
        &Arguments::from_args(),
        trials.into_iter().flatten().collect(),
    )
    .exit_code()
}

fn a_rule_opens() {
    assert_eq!(SEEN["atFirst"], json!([]));
    assert_eq!(SEEN["clicked"], json!(["one", "many", "variable"]));
    assert_eq!(SEEN["linked"], json!(["hex"]));
}

fn a_cause_opens() {
    let seen = &SEEN["causes"];
    let is_open = |id| seen["opened"].as_array().unwrap().contains(&json!(id));
    assert_eq!(seen["atFirst"], json!([]));
    assert!(is_open(ROUNDED) && !is_open(MANY), "{seen}");
    assert_eq!(seen["unmatched"], 0);
}

fn search() {
    let found = json!({
        "JOIN/blank/many": ["many"],
        "power zero": ["plain"],
        "0.666": ["rounded"],
        "\"a·b\" variable": ["variable"],
        "no such text": [],
    });
    assert_eq!(SEEN["found"], found);
}

fn only_differences() {
    let cases = ["whole", "rounded", "by-zero", "plain", "one", "variable"];
    assert_eq!(SEEN["differences"], json!(cases));
    assert_eq!(SEEN["count"], "6 of 14 cases");
    assert_eq!(SEEN["dialects"], json!(["REXX"]));
    assert_eq!(SEEN["differencesInJoin"], json!(["one", "variable"]));
}

fn clearing() {
    assert_eq!(SEEN["cleared"], SEEN["clicked"]);
}

fn phone() {
    assert_eq!(SEEN["phone"], json!({"width": 360, "overflowing": []}));
}

fn contrast() {
    let figure = |scheme: &str, name: &str| SEEN[scheme][name].as_f64().unwrap();
    assert!(figure("light", "luminance") > 0.8 && figure("dark", "luminance") < 0.1);
    for scheme in ["light", "dark"] {
        // WCAG's level AA.
        assert!(figure(scheme, "leastContrast") >= 4.5, "{}", SEEN[scheme]);
    }
}

fn inert() {
    assert_eq!(SEEN["title"], "Conformance matrix");
    assert_eq!(SEEN["images"], 0);
}

fn without_scripts() {
    let expected = json!({"hasSearch": false, "clicked": ["one", "many", "variable"]});
    assert_eq!(SEEN["withoutScripts"], expected);
}

fn chromium() -> Option<PathBuf> {
    let names = ["google-chrome", "chromium", "chromium-browser"];
    let named = env::var_os("CHROMIUM").map(PathBuf::from);
    named.or_else(|| names.into_iter().find_map(on_path))
}

fn observe() -> Value {
    let Some(chromium) = chromium() else {
        panic!("Chromium is not on the PATH: install it, or set CHROMIUM");
    };
    let project = Project::new();
    project.report("mine.json", &mixed(), "");
    let script = "</script><script>document.title='acted'</script><img>";
    let all = json!({"rexx": {"charset": ["latin1", "ebcdic"]}, "advantage": {}});
    let yours = [
        hello(&"long".repeat(20), all),
        (ONE, string(&script.repeat(5))),
        (MANY, string("a   b")),
    ];
    project.report("yours.json", &yours, "");
    project
        .cli("matrix mine.json yours.json --out matrix.html")
        .exits(0);
    project.write("browser.html", own_file("browser.html"));

    let mut command = project.command(chromium.to_str().unwrap());
    command
        .args(FLAGS)
        .args(is_root(&project).then_some("--no-sandbox"));
    command.arg(format!(
        "--user-data-dir={}",
        project.path("profile").display()
    ));
    command.arg(format!("file://{}", project.path("browser.html").display()));
    command.stdout(File::create(project.path("dom")).unwrap());
    command.stderr(File::create(project.path("log")).unwrap());
    let (mut child, start) = (command.spawn().unwrap(), Instant::now());
    while child.try_wait().unwrap().is_none() && start.elapsed() < PATIENCE {
        thread::sleep(Duration::from_millis(50));
    }
    let _ = child.kill();
    child.wait().unwrap();
    let seen = texts(&scraper::Html::parse_document(&project.read("dom")), "pre").concat();
    serde_json::from_str(&seen).unwrap_or_else(|_| panic!("{seen}\n{}", project.read("log")))
}

/// Chromium will not start its sandbox as root.
#[cfg(unix)]
fn is_root(project: &Project) -> bool {
    std::os::unix::fs::MetadataExt::uid(&project.path("").metadata().unwrap()) == 0
}

#[cfg(not(unix))]
fn is_root(_: &Project) -> bool {
    false
}
