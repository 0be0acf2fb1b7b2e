//! Cases to a case file. This is the only module that uses serde_yaml.

use crate::model::case::{Case, Rule};
use crate::model::settings::Setting;
use crate::model::value::{Outcome, Value};
use crate::text::show;

/// The text of a case file for one rule. Its dialect and level are those of the first case.
pub fn case_file(rule: &Rule, cases: &[Case]) -> String {
    let first = cases.first();
    let head = [
        ("dialect", first.map(|case| case.dialect.name())),
        ("rule", rule.statement.as_deref()),
        ("level", first.map(|case| case.level.name())),
        ("source", rule.source.as_deref()),
        ("recorded", rule.recorded.as_deref()),
        ("note", rule.note.as_deref()),
    ];
    let head = head
        .into_iter()
        .filter_map(|(key, value)| Some(format!("{key}: {}\n", scalar(value?))));
    head.chain(["cases:\n".to_owned()])
        .chain(cases.iter().map(|each| case(each, first)))
        .collect()
}

fn case(case: &Case, first: Option<&Case>) -> String {
    let mut lines = vec![
        format!("- name: {}", scalar(case.name())),
        format!("  expr: {}", scalar(&case.expr)),
    ];
    lines.extend((!case.settings.0.is_empty()).then(|| "  settings:".to_owned()));
    for (name, setting) in &case.settings.0 {
        lines.push(match setting {
            _ if name == "profile" && !case.profiles.is_empty() => {
                format!("    {name}: [{}]", case.profiles.join(", "))
            }
            Setting::Text(text) => format!("    {name}: {}", scalar(text)),
            other => format!("    {name}: {other}"),
        });
    }
    lines.extend((!case.vars.is_empty()).then(|| "  vars:".to_owned()));
    for (name, var) in case.vars.iter() {
        lines.push(format!("    {}:\n      {}", scalar(name), tagged(var)));
        lines.extend(case.declarations.get(name).map(|size| {
            format!(
                "      width: {}\n      decimals: {}",
                size.width, size.decimals
            )
        }));
        lines.extend((case.field_types.get(name)).map(|own| format!("      field: {own}")));
    }
    lines.push(match &case.expected {
        Outcome::Value(value) => format!("  expect:\n    {}", tagged(value)),
        Outcome::Error { kind, .. } => format!("  expect:\n    error: {kind}"),
    });
    if first.is_some_and(|first| first.level != case.level) {
        lines.push(format!("  own_level: {}", case.level));
    }
    lines.extend(case.documented.then(|| "  documented: true".to_owned()));
    lines.extend(
        case.note
            .iter()
            .map(|note| format!("  note: {}", scalar(note))),
    );
    lines.join("\n") + "\n"
}

fn tagged(value: &Value) -> String {
    let content = match value {
        Value::String(text) | Value::Date(text) => scalar(text),
        Value::Number(number) => format!("{number:?}"),
        Value::Logical(truth) => truth.to_string(),
        Value::Bytes(bytes) => scalar(&show::hex(bytes)),
        Value::Null(of) => return format!("nil: {of}"),
    };
    format!("{}: {content}", value.type_of())
}

/// One line that loads as this text. serde_yaml's own block scalars would lose a newline,
/// and its short escapes and bare curly quotes are among what the loader refuses.
fn scalar(text: &str) -> String {
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(
                c,
                '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}'
            )
    };
    if !text.contains(is_hidden)
        && !text.starts_with(['“', '‘'])
        && let Ok(yaml) = serde_yaml::to_string(text)
    {
        return yaml.trim_end_matches('\n').to_owned();
    }
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' | '\t' | '\n' | '\r' => c.escape_default().to_string(),
        _ if c.is_control() => format!("\\x{:02x}", u32::from(c)),
        _ if is_hidden(c) => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::corpus::load::corpus;
    use crate::corpus::select::Selection;
    use crate::corpus::source::Source;
    use crate::model::dialect::Dialect;

    #[test]
    fn any_text_loads_as_it_was_written() {
        let texts = [
            (Dialect::Rexx, "\0 \x07 \\a \"\u{85}\""),
            (Dialect::Rexx, "a\n\n"),
            (Dialect::Rexx, " 'a' #b "),
            (Dialect::Rexx, "&& 1"),
            (Dialect::Rexx, ""),
            (Dialect::Advantage, "“A”"),
            (Dialect::Advantage, "'A' # 'B'"),
        ];
        for (dialect, text) in texts {
            let case = Case::new("t".into(), "a", dialect, text.into(), Outcome::string(text));
            let file = case_file(&Rule::default(), std::slice::from_ref(&case));
            let source = Source::in_memory(Path::new("t.yaml"), file.into_bytes());
            let read = corpus(&[source], &Selection::default()).unwrap().cases;
            assert_eq!(
                (&read[0].expr, &read[0].expected),
                (&case.expr, &case.expected)
            );
        }
    }
}
