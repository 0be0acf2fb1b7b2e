//! `conform adapter`, and the adapters as a user would save, build, run and fill them in.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod ace;
mod advantage;
mod spellings;
#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::fs;

use libtest_mimic::Arguments;
use support::{Ran, Sandbox, in_repository, needing, on_path, trials, verdicts};

fn main() -> std::process::ExitCode {
    let mut all = trials![
        the_list_has_every_file_of_the_adapters_folder,
        an_adapter_is_printed_whole_and_its_first_line_names_its_file,
        an_unknown_adapter_is_refused_with_the_names_to_choose_from,
        the_python_template_fails_every_case_unfilled,
        the_python_template_passes_only_right_answers_once_filled,
    ];
    let with_node = trials![
        the_node_template_fails_every_case_unfilled,
        the_node_template_passes_only_right_answers_once_filled,
    ];
    let has_node = on_path("node").is_some();
    all.extend(with_node.into_iter().map(|trial| needing(has_node, trial)));
    let with_cc = trials![
        the_c_template_fails_every_case_unfilled,
        the_c_template_passes_only_right_answers_once_filled,
    ];
    let has_cc = on_path("cc").is_some();
    all.extend(with_cc.into_iter().map(|trial| needing(has_cc, trial)));
    all.extend(ace::trials());
    all.extend(advantage::trials());
    all.extend(spellings::trials());
    libtest_mimic::run(&Arguments::from_args(), all).exit_code()
}

/// Each row of the list, as a name and a file name.
fn listed(sandbox: &Sandbox) -> Vec<(String, String)> {
    let list = sandbox.conform(&["adapter"]).exits(0).stdout;
    let rows = list.lines().skip(1).take_while(|row| !row.is_empty());
    rows.map(|row| {
        let mut words = row.split_whitespace().map(str::to_owned);
        (words.next().unwrap(), words.next().unwrap())
    })
    .collect()
}

fn the_list_has_every_file_of_the_adapters_folder() {
    let entries = fs::read_dir(in_repository("adapters")).unwrap();
    let mut on_disk: Vec<_> = entries
        .map(Result::unwrap)
        .filter(|entry| entry.path().is_file())
        .map(|entry| entry.file_name().into_string().unwrap())
        .collect();
    let (_, mut files): (Vec<_>, Vec<_>) = listed(&Sandbox::new()).into_iter().unzip();
    on_disk.sort();
    files.sort();
    assert_eq!(files, on_disk);
}

fn an_adapter_is_printed_whole_and_its_first_line_names_its_file() {
    let sandbox = Sandbox::new();
    for (name, file) in listed(&sandbox) {
        let printed = sandbox.conform(&["adapter", &name]).exits(0).stdout;
        let source = fs::read_to_string(in_repository("adapters").join(&file)).unwrap();
        assert_eq!(printed, source);
        assert!(printed.lines().next().unwrap().contains(&file), "{name}");
    }
}

fn an_unknown_adapter_is_refused_with_the_names_to_choose_from() {
    let ran = Sandbox::new().conform(&["adapter", "cobol"]).exits(2);
    assert_eq!(ran.stdout, "");
    ran.complains("ace, harbour, node, python, xbase64");
}

struct Template {
    name: &'static str,
    file: &'static str,
    /// The line that a user replaces.
    blank: &'static str,
    /// A body that does what each of `CASES` asks by its expression.
    filling: &'static str,
}

const PYTHON: Template = Template {
    name: "python",
    file: "template.py",
    blank: r#"raise NotImplementedError("fill in evaluate()")"#,
    filling: r#"if expr == "reject":
        raise Rejected("arithmetic", "no")
    return {
        "field": lambda: variables["NAME"],
        "setting": lambda: {"type": "logical", "value": settings["exact"]},
        "dialect": lambda: {"type": "string", "value": dialect},
        "null": lambda: {"type": "number", "value": None},
        "nan": lambda: {"type": "number", "value": float("nan")},
        "nothing": lambda: None,
    }[expr]()"#,
};

const NODE: Template = Template {
    name: "node",
    file: "template.js",
    blank: r#"throw new Error("fill in evaluate()");"#,
    filling: r#"return {
    reject: async () => { throw new Rejected("arithmetic", "no"); },
    field: () => variables.NAME,
    setting: async () => ({ type: "logical", value: settings.exact }),
    dialect: () => ({ type: "string", value: dialect }),
    null: () => ({ type: "number", value: null }),
    nan: () => ({ type: "number", value: NaN }),
    nothing: () => undefined,
  }[expr]();"#,
};

const C: Template = Template {
    name: "c",
    file: "template.c",
    blank: r#"answer_error("internal", "fill in evaluate()");"#,
    filling: r#"Text name = text(member(member(vars, "NAME"), "value"));
    if (!strcmp(expr.bytes, "field") && name.length == 3) answer_text("string", name.bytes, 3);
    if (!strcmp(expr.bytes, "setting")) answer_logical(logical(member(settings, "exact")));
    if (!strcmp(expr.bytes, "dialect")) answer_text("string", dialect, strlen(dialect));
    if (!strcmp(expr.bytes, "reject")) answer_error("arithmetic", "no");
    if (!strcmp(expr.bytes, "null")) answer_null("number");
    if (!strcmp(expr.bytes, "nan")) answer_number(NAN);"#,
};

const CASES: &str = r#"
dialect: advantage
cases:
  - { name: field, expr: field, vars: { NAME: { string: "é€ " } }, expect: { string: "é€ " } }
  - { name: setting, expr: setting, settings: { exact: true }, expect: { logical: true } }
  - { name: dialect, expr: dialect, expect: { string: advantage } }
  - { name: reject, expr: reject, expect: { error: arithmetic } }
  - { name: a-null, expr: "null", expect: { nil: number } }
  - { name: nan-is-not-null, expr: nan, expect: { nil: number } }
  - { name: bug-is-not-a-rejection, expr: bug, expect: { error: other } }
  - { name: nothing-is-not-a-rejection, expr: nothing, expect: { error: other } }
"#;

impl Template {
    /// Saves the template with `body` for its blank, and runs its first line with more arguments.
    fn run(&self, sandbox: &Sandbox, body: &str, arguments: &str) -> Ran {
        let source = sandbox.conform(&["adapter", self.name]).exits(0).stdout;
        assert_eq!(source.matches(self.blank).count(), 1);
        sandbox.write(self.file, source.replace(self.blank, body));
        let (_comment, command) = source.lines().next().unwrap().split_once(' ').unwrap();
        let line = format!("{command} --timeout 120 --report json {arguments}");
        Ran::of(sandbox.command("sh").args(["-c", &line]))
    }

    fn fails_every_case_unfilled(&self) {
        let rules = "advantage/numeric/zero-divisor advantage/string/minus rexx/logical";
        let report = self.run(&Sandbox::new(), self.blank, rules).exits(1).json();
        let cases = report["cases"].as_array().unwrap();
        let expects_error = |case: &serde_json::Value| case["expected"]["error"].is_string();
        assert!(cases.iter().any(expects_error));
        for case in cases {
            assert_eq!(case["verdict"], "crash", "{case}");
            let message = case["actual"]["message"].as_str().unwrap();
            assert!(message.contains("fill in evaluate()"), "{case}");
        }
    }

    fn passes_only_right_answers_once_filled(&self, sandbox: &Sandbox) {
        sandbox.write("mine.yaml", CASES);
        let ran = self.run(sandbox, self.filling, "--cases mine.yaml --strict-errors");
        let expected = [
            ("field", "pass"),
            ("setting", "pass"),
            ("dialect", "pass"),
            ("reject", "pass"),
            ("a-null", "pass"),
            ("nan-is-not-null", "fail"),
            ("bug-is-not-a-rejection", "crash"),
            ("nothing-is-not-a-rejection", "crash"),
        ]
        .map(|(name, verdict)| (format!("mine/{name}"), verdict.to_owned()));
        assert_eq!(verdicts(&ran.exits(1).json()), BTreeMap::from(expected));
    }
}

fn the_python_template_fails_every_case_unfilled() {
    PYTHON.fails_every_case_unfilled();
}

fn the_node_template_fails_every_case_unfilled() {
    NODE.fails_every_case_unfilled();
}

fn the_python_template_passes_only_right_answers_once_filled() {
    PYTHON.passes_only_right_answers_once_filled(&Sandbox::new());
}

fn the_node_template_passes_only_right_answers_once_filled() {
    for module_system in ["commonjs", "module"] {
        let sandbox = Sandbox::new();
        sandbox.write("package.json", format!(r#"{{"type":"{module_system}"}}"#));
        NODE.passes_only_right_answers_once_filled(&sandbox);
    }
}

fn the_c_template_fails_every_case_unfilled() {
    C.fails_every_case_unfilled();
}

fn the_c_template_passes_only_right_answers_once_filled() {
    C.passes_only_right_answers_once_filled(&Sandbox::new());
}
