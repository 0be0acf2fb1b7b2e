//! REXX error numbers: finding one in what an interpreter prints, and the kind that it gives.

use crate::model::value::{ErrorKind, Outcome};
use crate::text::show;

/// How IBM's texts start, for the errors that an expression can raise.
const TEXTS: [(&str, &str); 17] = [
    ("5", "machine storage exhausted"),
    ("6", "unmatched \"/*\""),
    ("11", "control stack full"),
    ("12", "clause too long"),
    ("13", "invalid character in program"),
    ("15", "invalid hex"),
    ("26", "invalid whole number"),
    ("30", "name or string"),
    ("34", "logical value not"),
    ("35", "invalid expression"),
    ("36", "unmatched \"(\""),
    ("37", "unexpected \",\""),
    ("39", "evaluation stack overflow"),
    ("40", "incorrect call to routine"),
    ("41", "bad arithmetic conversion"),
    ("42", "arithmetic overflow"),
    ("43", "routine not found"),
];

/// The error with this number, if REXX has one.
pub(crate) fn numbered(number: &str, message: &str) -> Option<Outcome> {
    let number: u8 = number.parse().ok()?;
    let kind = match number {
        0 | 100.. => return None,
        34 | 41 => ErrorKind::Type,
        26 | 42 => ErrorKind::Arithmetic,
        43 => ErrorKind::Name,
        40 => ErrorKind::Argument,
        5 | 11 | 12 | 30 => ErrorKind::Limit,
        // It could not start, was interrupted, or failed a check of its own: no verdict on the text.
        2..=4 | 48 | 49 => ErrorKind::Internal,
        6..=10 | 13..=15 | 18..=22 | 25 | 27 | 31 | 35..=38 | 50 | 51 | 64 => ErrorKind::Syntax,
        _ => ErrorKind::Other,
    };
    let message = message.trim();
    Some(Outcome::Error {
        kind,
        code: Some(number.to_string()),
        message: (!message.is_empty()).then(|| show::clipped(message, 200).into_owned()),
    })
}

/// How lines start when the interpreter's own language ends it.
const PANICS: [&str; 5] = [
    "panic: ",
    "Traceback (",
    "Exception in thread ",
    "Unhandled exception",
    "Node.js v",
];

/// The first error in a log that `show::log` wrote. With no number it has no code, and is only
/// the log's first line. A panic is no error, whatever it names.
pub(super) fn in_log(log: &str) -> Option<Outcome> {
    let lines = || log.lines().filter_map(|line| line.strip_prefix("| "));
    let is_panic = |line: &str| {
        (line.starts_with("thread '") && line.contains("panicked"))
            || PANICS.iter().any(|start| line.starts_with(start))
    };
    if lines().any(is_panic) {
        return None;
    }
    let numbered = lines().find_map(|line| in_line(line).or_else(|| in_tso_line(line)));
    let first = lines().map(str::trim).find(|line| !line.is_empty());
    numbered.or(Some(Outcome::Error {
        kind: ErrorKind::Other,
        code: None,
        message: first.map(|line| show::clipped(line, 200).into_owned()),
    }))
}

/// `Error 41 …` must start the line, or follow one word such as `REXX` or IBM's message id.
/// Further in, it would be the system's error, or part of the echoed clause.
fn in_line(line: &str) -> Option<Outcome> {
    let line = line.trim_start();
    let is_word = |word: &str| word.chars().all(|c| c.is_ascii_alphanumeric() || c == ':');
    let second = line.split_once(' ').filter(|(first, _)| is_word(first));
    let rest = after_error(line).or_else(|| after_error(second?.1))?;
    let (number, rest) = rest.split_at(
        rest.find(|c: char| !c.is_ascii_digit())
            .unwrap_or(rest.len()),
    );
    let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let message = match rest.strip_prefix(" running ") {
        Some(place) => place.split_once(": ").map_or("", |(_, message)| message),
        None => rest.trim_start_matches([' ', ':', '-', '—']),
    };
    numbered(number, message)
}

/// TSO/E prints `IRX0041I Error running NAME, line 5: TEXT`, with the number only in the message
/// id. Where ids are turned off, the text tells the number.
fn in_tso_line(line: &str) -> Option<Outcome> {
    let (start, rest) = line.split_once("Error running ")?;
    let message = rest.split_once(": ").map_or("", |(_, message)| message);
    // A listing may put a carriage-control character first.
    let id = start
        .trim_start_matches([' ', '+', '-', '0', '1'])
        .trim_end();
    let number = match id {
        "" => {
            let text = message.to_lowercase();
            TEXTS.iter().find(|(_, start)| text.starts_with(start))?.0
        }
        _ => id.strip_prefix("IRX")?.strip_suffix('I')?,
    };
    numbered(number, message)
}

fn after_error(text: &str) -> Option<&str> {
    let (word, rest) = text.split_once(' ')?;
    let is_error = word.trim_end_matches(':').eq_ignore_ascii_case("error");
    is_error.then(|| rest.trim_start())
}

#[cfg(test)]
mod tests {
    use crate::model::describe;
    use crate::text::show;

    fn read(stderr: &str) -> Option<String> {
        let error = super::in_log(&show::log("stderr", stderr));
        (error.map(|error| describe::outcome(&error))).filter(|it| !it.starts_with("error other:"))
    }

    #[test]
    fn each_interpreters_form_is_read() {
        for stderr in [
            "  1 +++ x = 1/0\nError 42 running \"p\", line 1: Overflow\nError 42.3: Divisor",
            "  1 *-* x = 1/0\nError 42.3 running p, line 1: Overflow",
            "Error 42 running p line 1:  Overflow",
            "Error 42 — Overflow\n  at line 1",
            "DMSREX460E Error 42 running P EXEC, line 1: Overflow",
            "rexx: error 42: Overflow",
            "     1 +++ x = 1/0\nIRX0042I Error running P, line 1: Overflow",
            "1IRX0042I Error running P, line 1: Overflow",
        ] {
            assert_eq!(
                read(stderr).as_deref(),
                Some("error arithmetic (42): Overflow")
            );
        }
    }

    #[test]
    fn without_a_message_id_the_text_gives_the_number() {
        assert_eq!(
            read("Error running P, line 3: Routine not found").as_deref(),
            Some("error name (43): Routine not found")
        );
    }

    #[test]
    fn other_numbers_are_not_rexx_errors() {
        for stderr in [
            "cannot read p: No such file (os error 2)",
            "  1 +++ x = 'Error 41'",
            "  1 *-* error 41",
            "error: bad expression",
            "Error 404",
            "  1 +++ x = 'IRX0041I Error running P, line 1: No'",
            "IRX0110I Error running P, line 1: No",
            "Error running P: no such file",
            "Error 0",
            "thread 'main' panicked at src/eval.rs:1:1:\nError 41",
        ] {
            assert_eq!(read(stderr), None, "{stderr}");
        }
    }
}
