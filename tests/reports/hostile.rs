//! Expressions, answers and names are data in every format.

use scraper::Html;
use serde_json::json;

use crate::fixture::*;

/// Printable, and with no blank or backslash, so that every report must show it just as it is.
const MARKUP: &str = "</code></details><script>alert(1)</script>]]>&amp;\"'````*a*[b](c)@d%0A,";

const CONTROLS: &str = "\n::error::x\r```\n\u{1b}[31m\u{9b}\0\u{7f}\u{202e}##[error]|\\|";

/// A project in which every text that a user or an implementation supplies is hostile.
fn project() -> Project {
    let project = Project::new();
    let text = format!("{MARKUP}{CONTROLS}");
    let latin1 = text.replace('\u{202e}', "");
    let name = MARKUP.replace('/', "") + "|";
    let case = |name: &str| json!({"name": name, "expr": latin1, "note": text, "vars": {"X": {"string": latin1}}, "expect": {"string": latin1}});
    let cases = [case(&name), case("::error::crashes"), case("garbles")];
    let file =
        json!({"dialect": "rexx", "rule": text, "source": text, "note": text, "cases": cases});
    let rule = if cfg!(unix) {
        "<img>`|,::/a\"><i>%0A"
    } else {
        "`,/a%0A"
    };
    let yaml = file
        .to_string()
        .replace('\u{9b}', "\\u009b")
        .replace('\u{7f}', "\\u007f");
    project.write(&format!("cases/{rule}.yaml"), yaml);
    project.report("good.json", &[], "");
    let ids = [&name, "::error::crashes", "garbles"].map(|name| format!("{rule}/{name}"));
    let answers = [
        (
            "hello",
            json!({"protocol": 1, "name": text, "version": text, "dialects": {"rexx": {}}}),
        ),
        (&ids[0], string(&format!("{text}!"))),
        (
            &ids[1],
            json!({"error": "internal", "code": text, "message": text}),
        ),
        (&ids[2], json!({"type": text, "value": text})),
    ];
    project.report("bad.json", &answers, "");
    project.write("known.txt", json!(text).to_string());
    // A stored report may come from anywhere, so even the kit's own texts in it are not trusted.
    project.edit("bad.json", |report| {
        report["faults"] = json!([text]);
        report["kit"]["version"] = json!(text);
        report["cases"][0]["detail"] = json!(text);
    });
    project
}

fn report(project: &Project, format: &str) -> String {
    project
        .run(&format!("--known-failures known.txt --report {format}"))
        .exits(1)
        .stdout
}

fn matrix(project: &Project, file: &str) -> String {
    project
        .cli(&format!("matrix good.json bad.json --out {file}"))
        .exits(0);
    project.read(file)
}

fn diff(project: &Project, format: &str) -> String {
    project
        .cli(&format!("diff good.json bad.json --format {format}"))
        .exits(1)
        .stdout
}

#[test]
fn nothing_acts_on_a_terminal_or_in_a_log() {
    let project = project();
    let reports = ["text", "json", "junit", "markdown"].map(|format| report(&project, format));
    let others = [
        diff(&project, "text"),
        diff(&project, "markdown"),
        matrix(&project, "m.html"),
        matrix(&project, "m.md"),
    ];
    for output in reports.iter().chain(&others) {
        assert!(output.contains("alert(1)"));
        assert_is_inert(output);
        assert!(
            !output
                .lines()
                .any(|line| line.trim_start().starts_with("::")),
            "{output}"
        );
    }
}

#[test]
fn nor_does_an_argument_that_a_usage_error_repeats() {
    let project = Project::new();
    for text in [CONTROLS, "##teamcity[x]", "a\n--- b"] {
        let text = text.replace('\0', "");
        let flag = format!("--{text}");
        for arguments in [
            &[&*text][..],
            &["run", &flag],
            &["run", "--jobs", &text],
            &["run", "--report", &text],
            &["schema", &text],
        ] {
            let error = project.conform(arguments).exits(2).stderr;
            assert_is_inert(&error);
            assert!(error.starts_with("error: "), "{error}");
            let acts = |line: &str| line.trim().starts_with("::") || line.starts_with("--- ");
            assert!(!error.lines().any(acts), "{error}");
            assert!(!error.contains("##teamcity["), "{error}");
        }
    }
}

#[track_caller]
fn assert_is_inert(output: &str) {
    let acts = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
    assert!(
        !output.contains(acts) && !output.contains("##["),
        "{output:?}"
    );
}

#[test]
fn json_gives_the_text_back_whole() {
    let output = report(&project(), "json");
    assert!(output.is_ascii());
    let report: serde_json::Value = serde_json::from_str(&output).unwrap();
    assert_eq!(
        report["implementation"]["name"],
        format!("{MARKUP}{CONTROLS}")
    );
}

#[test]
fn junit_holds_it_as_text() {
    let xml = report(&project(), "junit");
    let document = roxmltree::Document::parse(&xml).unwrap();
    let own = [
        "testsuites",
        "testsuite",
        "testcase",
        "failure",
        "error",
        "skipped",
    ];
    let mut elements = document.descendants().filter(|node| node.is_element());
    assert!(
        elements
            .clone()
            .all(|node| own.contains(&node.tag_name().name()))
    );
    let failure = elements.find(|node| node.has_tag_name("failure")).unwrap();
    assert!(failure.attribute("message").unwrap().contains(MARKUP));
    assert!(
        failure
            .text()
            .unwrap()
            .contains(&format!(" @@ {MARKUP}\\n::error::x"))
    );
}

#[test]
fn github_gets_only_our_own_commands() {
    let output = report(&project(), "github");
    assert_is_inert(&output);
    let commands = output.lines().map(|line| {
        let (head, message) = line.strip_prefix("::").unwrap().split_once("::").unwrap();
        let (severity, properties) = head.split_once(' ').unwrap();
        let keys = properties
            .split(',')
            .map(|property| property.split_once('=').unwrap().0);
        let message = message.replace("%0A", "\n").replace("%25", "%");
        (
            severity,
            keys.collect::<Vec<_>>().join(" "),
            message.contains(MARKUP),
        )
    });
    let placed = ("error", "file line title".to_owned(), true);
    let mut expected = vec![placed; 4];
    expected.push(("notice", "title".to_owned(), false));
    assert_eq!(commands.collect::<Vec<_>>(), expected);
}

#[test]
fn markdown_holds_it_only_as_code() {
    let project = project();
    for markdown in [
        report(&project, "markdown"),
        diff(&project, "markdown"),
        matrix(&project, "m.md"),
    ] {
        let html = rendered(&markdown);
        assert_eq!(
            texts(&html, "script, img, i, a, em, code *"),
            [""; 0],
            "{markdown}"
        );
        assert!(
            texts(&html, "code")
                .iter()
                .any(|code| code.contains(MARKUP))
        );
        assert_eq!(count(&html, "code"), count(&html, "body"), "{markdown}");
        // A bar that got through would push a row's figures to the right.
        for cell in texts(&html, "td + td") {
            assert!(!cell.contains("`|") && !cell.contains(",::/"), "{markdown}");
        }
    }
}

fn count(html: &Html, selector: &str) -> usize {
    texts(html, selector).concat().matches("alert(1)").count()
}

#[test]
fn html_holds_it_as_text() {
    let html = Html::parse_document(&matrix(&project(), "m.html"));
    assert_eq!(html.errors, [""; 0]);
    assert_eq!(
        (texts(&html, "script").len(), count(&html, "script")),
        (1, 0)
    );
    assert_eq!(texts(&html, "img, code *, summary i"), [""; 0]);
    for selector in [
        ".head b",
        ".head small",
        ".caution",
        ".about p",
        ".expr",
        ".expected",
        ".case .aside",
        "dt",
        "dd",
        "footer",
    ] {
        assert!(
            texts(&html, selector)
                .iter()
                .any(|text| text.contains(MARKUP)),
            "{selector}"
        );
    }
}
