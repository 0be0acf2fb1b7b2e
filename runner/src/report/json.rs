//! The JSON report.

use std::fmt::Write;

use crate::verdict::result::RunResult;

pub(super) fn render(run: &RunResult) -> String {
    // Every key is a string and every number is finite, so this cannot fail.
    let json = serde_json::to_string(run).unwrap_or_default();
    // A line a case suits grep and version control. Within a string, the quotes would be escaped.
    inert(&json).replace("{\"id\":", "\n{\"id\":") + "\n"
}

/// The same JSON in printable ASCII, which comes whole through any shell's `>` and acts on no
/// terminal, and without what starts a command in a CI log. Only strings hold either.
pub(super) fn inert(json: &str) -> String {
    let mut ascii = String::with_capacity(json.len());
    let mut rest = json;
    while let Some(start) = rest.bytes().position(|byte| byte > b'~') {
        let (before, after) = rest.split_at(start);
        let (wide, after) = after.split_at(after.find(|c| c <= '~').unwrap_or(after.len()));
        ascii += before;
        for unit in wide.encode_utf16() {
            let _ = write!(ascii, "\\u{unit:04x}");
        }
        rest = after;
    }
    (ascii + rest)
        .replace("##", "\\u0023\\u0023")
        .replace("travis_", "travis\\u005f")
}
