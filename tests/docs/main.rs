//! The manual's commands, files and links. `docs/architecture.md` says how to write them.

#![allow(
    clippy::unwrap_used,
    clippy::expect_used,
    reason = "a panic is how a test fails"
)]

mod page;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::Arguments;
use snapbox::Assert;
use support::{Ran, Sandbox, in_repository};

fn main() -> ExitCode {
    let names = fs::read_dir(in_repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    let pages = names
        .map(|name| format!("docs/{}", name.display()))
        .filter(|path| path.ends_with(".md"));
    let mut trials = Vec::new();
    for path in pages.chain(["README.md".to_owned()]) {
        let text = fs::read_to_string(in_repository(&path)).unwrap();
        let (blocks, _) = page::split(&text);
        let mut needed = blocks.iter().filter_map(|block| block.attribute("needs"));
        let is_installed = needed.all(|it| {
            support::on_path(it).is_some() || Path::new("/usr/include").join(it).is_file()
        });
        if blocks.iter().any(|block| !block.examples().is_empty()) {
            let text = text.clone();
            let trial = support::trial(format!("{path}/commands"), move || run_commands(&text));
            trials.push(support::needing(is_installed, trial));
        }
        trials.push(support::trial(format!("{path}/links"), move || {
            follow_links(&path, &text)
        }));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn run_commands(text: &str) {
    let sandbox = Sandbox::new();
    for block in page::split(text).0 {
        if let Some(path) = block.attribute("file") {
            sandbox.write(path, block.lines.join("\n") + "\n");
        }
        let copies = block
            .attribute("copy")
            .into_iter()
            .flat_map(|it| it.split(','));
        for path in copies.map(in_repository) {
            let name = path.file_name().unwrap().to_str().unwrap();
            sandbox.write(name, fs::read(&path).unwrap());
        }
        for example in block.examples() {
            let script = format!("exec 2>&1\n{}", example.command);
            let ran = Ran::of(sandbox.command("bash").args(["-c", &script]));
            assert_eq!(
                ran.code,
                Some(example.status),
                "$ {}\n{}",
                example.command,
                ran.stdout
            );
            if !example.output.is_empty() {
                // Paths are not normalised, since a backslash is REXX's NOT.
                Assert::new()
                    .normalize_paths(false)
                    .eq(ran.stdout, example.output);
            }
        }
    }
}

fn follow_links(path: &str, text: &str) {
    let own = in_repository(path);
    for link in page::local_links(&page::split(text).1) {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = if file.is_empty() {
            own.clone()
        } else {
            own.with_file_name(file)
        };
        assert!(target.exists(), "{link} does not exist");
        if !anchor.is_empty() {
            let anchors = page::anchors(&page::split(&fs::read_to_string(target).unwrap()).1);
            assert!(
                anchors.iter().any(|found| found == anchor),
                "{link}: the headings are {anchors:?}"
            );
        }
    }
    if let Some(name) = path.strip_prefix("docs/") {
        let readme = fs::read_to_string(in_repository("README.md")).unwrap();
        assert!(
            readme.contains(&format!("(docs/{name})")),
            "the README does not link to it"
        );
    }
}
