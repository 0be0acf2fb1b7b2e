//! A scan as SARIF 2.1.0.

use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::people;
use super::result::{Cause, Fate, Finding, Scan};
use crate::report::json::inert;
use crate::text::show;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'-')
    .remove(b'.')
    .remove(b'_');

pub(super) fn render(scan: &Scan) -> String {
    let causes = scan.causes();
    let results = causes.iter().zip(0_usize..).flat_map(|(cause, index)| {
        cause.found.iter().map(move |(scanned, finding)| {
            let tag = scanned.tag.iter().map(|tag| format!("tag {tag}: "));
            let tag: String = tag.map(|tag| show::plain(&tag)).collect();
            json!({
                "ruleId": rule_id(finding),
                "ruleIndex": index,
                "level": level(finding.fate),
                "message": message(&(tag + &people::message(finding))),
                "locations": [location(&scanned.file, scanned.line)],
            })
        })
    });
    let unread = scan.unread.iter().map(|unread| {
        json!({
            "level": if unread.line.is_some() { "warning" } else { "error" },
            "message": message(&show::plain(&unread.why)),
            "locations": [location(&unread.file, unread.line)],
        })
    });
    let stopped = scan.stopped.iter();
    let stopped = stopped.map(|why| json!({"level": "error", "message": message(why)}));
    let log = json!({
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": "conform",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": causes.iter().map(rule).collect::<Vec<_>>(),
            }},
            "invocations": [{
                "executionSuccessful": scan.shortfall().is_none(),
                "toolExecutionNotifications": unread.chain(stopped).collect::<Vec<_>>(),
            }],
            "results": results.collect::<Vec<_>>(),
        }],
    });
    inert(&log.to_string()) + "\n"
}

fn rule(cause: &Cause) -> Value {
    let finding = cause.shown;
    let lines = [finding.title.clone()].into_iter();
    let lines = lines.chain(people::advice(finding));
    let full: Vec<_> = lines.map(|line| show::plain(&line)).collect();
    json!({
        "id": rule_id(finding),
        "shortDescription": message(&full[0]),
        "fullDescription": message(&full.join("\n")),
        "help": message(&full.join("\n")),
        "defaultConfiguration": {"level": level(finding.fate)},
    })
}

/// Code scanning follows an alert by this id, so it must not depend on the other causes.
fn rule_id(finding: &Finding) -> String {
    let words = finding.title.replace('`', "").replace(' ', "-");
    format!("{}/{}", finding.fate, utf8_percent_encode(&words, ESCAPED))
}

fn level(fate: Fate) -> &'static str {
    match fate {
        Fate::Fails | Fate::Changes => "error",
        Fate::MayChange => "warning",
        Fate::NotJudged | Fate::Same => "note",
    }
}

/// SARIF reads braces as placeholders, and `[text](address)` as a link.
fn message(text: &str) -> Value {
    let text = text.replace('{', "{{").replace('}', "}}");
    json!({"text": text.replace('[', "\\[").replace(']', "\\]")})
}

fn location(file: &str, line: Option<usize>) -> Value {
    let path = file.replace(std::path::MAIN_SEPARATOR, "/");
    let uri = match Path::new(file).is_absolute() {
        true => format!(
            "file:///{}",
            utf8_percent_encode(path.trim_start_matches('/'), ESCAPED)
        ),
        false => utf8_percent_encode(path.trim_start_matches("./"), ESCAPED).to_string(),
    };
    // GitHub refuses a result without a line, and an index has none.
    let region = json!({"startLine": line.unwrap_or(1)});
    json!({"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}})
}
