//! The stand-in's expressions, SAY and NUMERIC, and all the ways in which they can be wrong.

use std::io::{self, Write};
use std::{fs, process, thread};

use conform_kit::{
    Dialect, ErrorKind, Outcome, Request, Setting, Settings, Value, Vars, reference,
};

/// Where it notes each unknown function, as if it had run it as a command.
pub(crate) const COMMANDS: &str = "commands.txt";

/// The file that it makes before it hangs.
pub(crate) const HANGING: &str = "hanging";

/// Quirks that reject a whole program for holding some text.
const REJECTED: [(&str, &[&str]); 10] = [
    ("no-hex", &["'x ", "'x\n", "'x)"]),
    ("no-binary", &["'b\n"]),
    ("no-semicolon", &[";\n"]),
    ("no-bars", &["||"]),
    ("no-comments", &["/*"]),
    ("no-parentheses", &["= ("]),
    ("no-numeric", &["numeric "]),
    ("no-small-keywords", &["say ", "numeric "]),
    ("no-doubled-quotes", &["&''(", "'''"]),
    ("no-single-quotes", &["= 'ok", "= ('", "SAY '"]),
];

/// In its methods an error is a REXX error number.
#[derive(Clone, Copy)]
pub(super) struct Quirks<'a>(pub(super) &'a str);

impl Quirks<'_> {
    pub(super) fn has(self, quirk: &str) -> bool {
        self.0.split(',').any(|named| named == quirk)
    }

    pub(super) fn check(self, source: &str) -> Result<(), u8> {
        let holds = |texts: &[&str]| texts.iter().any(|text| source.contains(text));
        let is_rejected = REJECTED
            .iter()
            .any(|(quirk, texts)| self.has(quirk) && holds(texts))
            || (self.has("ascii") && !source.is_ascii())
            || (self.has("short-lines") && source.lines().any(|line| line.chars().count() > 72))
            || (self.has("tso") && !source.starts_with("/* REXX"));
        if is_rejected { Err(35) } else { Ok(()) }
    }

    pub(super) fn say(self, text: &str) {
        let mut text: Vec<_> = text.chars().collect();
        while self.has("say-trims") && text.pop_if(|c| *c == ' ').is_some() {}
        if self.has("say-stops-at-nul") {
            text.truncate(text.iter().position(|&c| c == '\0').unwrap_or(usize::MAX));
        }
        if self.has("say-cuts") {
            text.truncate(255);
        }
        let width = if self.has("say-wraps") {
            60
        } else {
            usize::MAX
        };
        let lines = text.split(|&c| c == '\n').map(|line| {
            Vec::from_iter(line.chunks(width).map(String::from_iter)).join("\n") + "\n"
        });
        let mut said: String = lines.collect();
        if self.has("crlf") {
            said = said.replace('\n', "\r\n");
        }
        let bytes: Vec<_> = if self.has("utf8") {
            said.into()
        } else {
            said.chars().map(|c| c as u8).collect()
        };
        io::stdout().write_all(&bytes).unwrap();
    }

    pub(super) fn set(self, settings: &mut Settings, name: &str, text: &str) -> Result<(), u8> {
        if self.has(&format!("no-{name}")) {
            return Err(25);
        }
        let (name, setting) = Dialect::Rexx.parse_setting(name, text).map_err(|_| 25)?;
        if self.has("few-digits") && setting == Setting::Number(1000) {
            return Err(26);
        }
        settings.0.insert(name, setting);
        Ok(())
    }

    /// The quirk `lacks-X2C` takes that function away.
    pub(super) fn evaluate(
        self,
        expr: &str,
        settings: &Settings,
        vars: &Vars,
    ) -> Result<String, u8> {
        misbehave(expr.trim_matches([' ', '(', ')']));
        let upper = expr.to_ascii_uppercase();
        let is_blank_join = expr.contains("6 7") && !expr.contains("'6 7'");
        if self.has("plain-arguments") && (expr.contains(",,") || is_blank_join) {
            return Err(35);
        }
        if upper.contains("(DANGER(") || (self.has("spaced-calls") && upper.contains("DANGER (")) {
            append(COMMANDS, &format!("{expr}\n"));
            return Err(41);
        }
        let mut lacking = self
            .0
            .split(',')
            .filter_map(|quirk| quirk.strip_prefix("lacks-"));
        let outcome = if lacking.any(|name| upper.contains(&format!("{name}("))) {
            ErrorKind::Name.into()
        } else {
            // Copying every variable for each clause would be slow.
            let is_used = |name: &str| upper.contains(name.split('.').next().unwrap());
            let used = vars.iter().filter(|(name, _)| is_used(name));
            let vars = used.map(|(name, value)| (name.clone(), value.clone()));
            let mut expr = expr.replace("errortext(", "length(");
            if self.has("spaced-calls") {
                expr = expr.replace("length (", "length(");
            }
            let request =
                Request::new(String::new(), Dialect::Rexx, expr, settings, vars.collect());
            reference::evaluate(&request)
        };
        match outcome {
            Outcome::Value(Value::String(text)) => Ok(text),
            Outcome::Value(_) => Err(49),
            Outcome::Error { kind, .. } => match kind {
                ErrorKind::Name if self.has("shell") => {
                    append(COMMANDS, &format!("{expr}\n"));
                    Ok(String::new())
                }
                ErrorKind::Name => Err(43),
                ErrorKind::Type => Err(41),
                ErrorKind::Arithmetic => Err(42),
                ErrorKind::Argument => Err(40),
                ErrorKind::Limit => Err(30),
                _ => Err(35),
            },
        }
    }
}

pub(super) fn append(file: &str, text: &str) {
    let file = fs::File::options().create(true).append(true).open(file);
    file.unwrap().write_all(text.as_bytes()).unwrap();
}

pub(super) fn complain(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

fn misbehave(symbol: &str) {
    match symbol {
        "SIGNALLED" => {
            complain("Error 41 running p, line 1: Bad arithmetic conversion");
            process::abort()
        }
        "PANICKING" => complain("thread 'main' panicked at src/eval.rs:1:1:\nError 41"),
        "WORDY" => complain(&format!("Error 41: {}", "a long value\n".repeat(1000))),
        "UNNUMBERED" => complain("error: bad expression"),
        "QUITTING" => process::exit(0),
        "HANGING" => {
            fs::write(HANGING, "").unwrap();
            loop {
                thread::park();
            }
        }
        _ => return,
    }
    process::exit(1)
}
