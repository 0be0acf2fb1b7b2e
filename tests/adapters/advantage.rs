//! The enforced cases, against the stored answers of Advantage 11.10 itself.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::{env, iter};

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::support::{Ran, Sandbox, in_repository, trials};

const ANSWERS: &str = "tests/adapters/advantage-11.10.jsonl";
const ENFORCED: [&str; 3] = [
    "advantage",
    "--library=extended",
    "--level=required,companion",
];

pub(crate) fn trials() -> Vec<Trial> {
    trials![advantage_11_gave_what_every_enforced_case_expects]
}

fn advantage_11_gave_what_every_enforced_case_expects() {
    let sandbox = Sandbox::new();
    let list = ["list", "--profile=manual,ace11", "--format=requests"];
    let requests = sandbox
        .conform(&[&list, &ENFORCED[..]].concat())
        .exits(0)
        .stdout;
    let asked: BTreeMap<_, _> = by_id(&requests).map(|(id, it)| (id, digest(it))).collect();
    if let Ok(adapter) = env::var("CONFORM_ACE11") {
        renew(&sandbox, &adapter, &requests, &asked);
    }

    let path = in_repository(ANSWERS);
    let stored: BTreeMap<_, _> = by_id(&fs::read_to_string(&path).unwrap()).collect();
    let is_stored = |id: &String| stored.get(id).is_some_and(|it| it["asked"] == asked[id]);
    let unasked: Vec<_> = asked.keys().filter(|id| !is_stored(id)).collect();
    assert!(
        unasked.is_empty(),
        "the engine was not asked these as they now stand (see docs/adapters.md): {unasked:#?}"
    );

    let replay = format!("--replay={}", path.display());
    let run = |flags: &[&str]| sandbox.conform(&[&["run", &replay], &ENFORCED[..], flags].concat());
    run(&["--profile=ace11"])
        .exits(0)
        .prints(" passed, 0 failed");
    let known = in_repository("adapters/known-failures/advantage.txt");
    let known = format!("--known-failures={}", known.display());
    let said = run(&["--profile=manual", &known]).exits(0).stdout;
    assert!(!said.contains("newer than the list"), "{said}");
}

fn by_id(lines: &str) -> impl Iterator<Item = (String, Value)> {
    let parsed = lines
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap());
    parsed.map(|json| (json["id"].as_str().unwrap().to_owned(), json))
}

/// FNV-1a of a request, which ties an answer to its question. The engine reads no profile.
fn digest(mut request: Value) -> String {
    request["settings"]["profile"].take();
    let add = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    format!("{:08x}", request.to_string().bytes().fold(0x811c_9dc5, add))
}

fn renew(sandbox: &Sandbox, adapter: &str, requests: &str, asked: &BTreeMap<String, String>) {
    let hello = json!({"id": "hello", "op": "hello", "protocol": 1});
    sandbox.write("requests", format!("{hello}\n{requests}"));
    let mut words = adapter.split_whitespace();
    let mut command = sandbox.command(words.next().unwrap());
    command.args(words).current_dir(in_repository(""));
    let said = Ran::of(command.stdin(File::open(sandbox.path("requests")).unwrap())).exits(0);
    let mut answers: BTreeMap<_, _> = by_id(&said.stdout).collect();
    let hello = answers.remove("hello").unwrap();
    assert_eq!(hello["version"], "11.10");
    let stamped = answers.into_iter().map(|(id, mut answer)| {
        // The vendor's messages are long, and are not compared.
        answer.as_object_mut().unwrap().remove("message");
        answer["asked"] = json!(asked[&id]);
        answer
    });
    let lines = iter::once(hello).chain(stamped).map(|it| format!("{it}\n"));
    fs::write(in_repository(ANSWERS), String::from_iter(lines)).unwrap();
}
