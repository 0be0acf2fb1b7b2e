//! Finding out, once, who an interpreter is and what the kit's programs may lean on.

use std::time::Instant;

use super::charset::Charset;
use super::launch::{Interpreter, Ran};
use super::source::{Style, literal};
use crate::implementation::control::Control;
use crate::implementation::process::{Ending, FIRST_START};
use crate::model::describe;
use crate::model::dialect::Dialect;
use crate::model::settings::Settings;
use crate::model::value::{ErrorKind, Outcome, Value};
use crate::protocol::hello::Hello;
use crate::text::problem::Error;
use crate::text::show;

/// The most characters in the setup of a case in a batch, and in its expression.
pub(super) const BATCH_TEXT: usize = 1000;

impl Interpreter {
    /// Checks that it runs a program at all, and learns its pace, its style and its charsets.
    pub(super) fn calibrate(&mut self, control: &Control) -> Result<(), Error> {
        self.start_up = FIRST_START;
        let started = Instant::now();
        let (is_ok, ran) = self.try_style(Style::USUAL, control)?;
        let pace = started.elapsed() * 2;
        // Only a program that ends is worth asking again.
        if !is_ok && (ran.ending.status().is_none() || !self.find_plainer_style(control)?) {
            return Err(self.not_rexx(&ran));
        }
        self.start_up = pace;
        self.find_refusals(control)?;
        self.find_charsets(control)
    }

    /// Each stage of an interpreter may refuse in its own manner. To end well in silence is none.
    fn find_refusals(&mut self, control: &Control) -> Result<(), Error> {
        let usual = self.usual_status.and_then(|status| status.code());
        for expr in ["1 /* open", "1 +", "A + 1", "1 / 0"] {
            let ran = self.ask(&[], expr, control)?;
            if let Some((Outcome::Error { code: None, .. }, manner)) = ran.error
                && ran.outcomes.is_empty()
                && (Some(manner.0) != usual || !ran.log.is_empty())
            {
                self.refusals.push(manner);
            }
        }
        Ok(())
    }

    /// Keeps the style if the smallest program works in it.
    fn try_style(&mut self, style: Style, control: &Control) -> Result<(bool, Ran), Error> {
        let before = std::mem::replace(&mut self.writer.style, style);
        let setup = style.numeric(&Settings::default());
        let ran = self.ask(&setup, &literal("ok", style.quote), control)?;
        let is_ok = matches!(&ran.outcomes[..], [(said, _)] if *said == Outcome::string("ok"));
        if is_ok {
            self.usual_status = ran.ending.status();
        } else {
            self.writer.style = before;
        }
        Ok((is_ok, ran))
    }

    /// Finds a style that works with the least, and then puts back what else does.
    fn find_plainer_style(&mut self, control: &Control) -> Result<bool, Error> {
        for choice in 0..8 {
            let least = Style {
                has_comment: choice & 1 == 0,
                has_capital_keywords: choice & 2 != 0,
                quote: if choice & 4 == 0 { '\'' } else { '"' },
                sets_default_digits: false,
                has_parentheses: false,
                ..Style::USUAL
            };
            if self.try_style(least, control)?.0 {
                let mut style = least;
                style.sets_default_digits = true;
                self.try_style(style, control)?;
                style = self.writer.style;
                style.has_parentheses = true;
                self.try_style(style, control)?;
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn find_charsets(&mut self, control: &Control) -> Result<(), Error> {
        let quote = self.writer.style.quote;
        // One that takes only ASCII source ends at Latin-1, whose codes can still be written.
        for charset in [Charset::Latin1, Charset::Utf8, Charset::Latin1] {
            (self.files, self.strings) = (charset, charset);
            if self.gives(&[], &literal("é", quote), "é", control)? {
                break;
            }
        }
        let [code, letter] = ["c1", "A"].map(|text| literal(text, quote));
        for (expr, in_ebcdic, in_latin1) in [
            (format!("{code}x"), "A", "Á"),
            (format!("c2x({letter})"), "C1", "41"),
            (format!("x2c({code})"), "A", "Á"),
        ] {
            let said = self.evaluate(&[], &expr, control)?;
            if said == Some(Outcome::string(in_ebcdic)) {
                self.strings = Charset::Ebcdic;
            } else if said != Some(Outcome::string(in_latin1)) {
                continue;
            }
            break;
        }
        Ok(())
    }

    fn not_rexx(&self, ran: &Ran) -> Error {
        let how = match (ran.ending, ran.outcomes.first()) {
            (_, Some((outcome, _))) => format!("gave {} for 'ok'", describe::outcome(outcome)),
            (Ending::Silent, _) => format!(
                "gave no answer within --timeout and {} s to start",
                FIRST_START.as_secs()
            ),
            (ending, _) => format!("gave no answer, and {ending}"),
        };
        Error::Implementation(format!(
            "`{}` did not run a REXX program of assignment and SAY: it {how}{}\n\nIt is given the program's file as its last argument. For a program that speaks the protocol, use --impl.",
            show::plain(self.program.line()),
            ran.log
        ))
    }

    /// Its name, its version and what it offers.
    pub(super) fn introduce(&self, control: &Control) -> Result<Hello, Error> {
        let variable = format!("{}V", self.writer.mark);
        let setup = [format!("parse version {variable}")];
        let said = match self.evaluate(&setup, &variable, control)? {
            Some(Outcome::Value(Value::String(said))) if said != variable => said,
            _ => String::new(),
        };
        let mut hello = named(&said).unwrap_or_else(|| Hello::new(self.program.line()));
        hello.offer(Dialect::Rexx);
        if self.strings == Charset::Ebcdic {
            hello
                .offer_option(Dialect::Rexx, "charset", &["ebcdic"])
                .map_err(Error::Implementation)?;
        }
        Ok(hello)
    }

    /// Whether a batch passes the longest text on unchanged, names each error and goes on after
    /// it, and keeps one case's variables and settings from the next.
    pub(super) fn can_batch(&self, control: &Control) -> Result<bool, Error> {
        const TEXT: &str = " It's,  \"so\"; /* ";
        let blanks = " ".repeat(BATCH_TEXT);
        let untidy = [
            format!("A = {blanks}{}", literal(TEXT, '\'')),
            "P. = 1;Q.1 = 1;numeric form engineering;numeric digits 2;numeric fuzz 1".to_owned(),
        ];
        let long = format!("{blanks}A /* c */");
        let witness = "A P.1 Q.1 RC RESULT (100 + 23) (1E10 * 1) (123456789 = 123456788)";
        let cases: [(&[String], &str); _] = [
            (&[], witness),
            (&untidy, &long),
            (&untidy, "A + 1"),
            (&[], "1 +"),
            (&[], witness),
        ];
        let source = self.writer.batch(&[], &cases);
        let ran = self.run(&source, &[200; 5], control.timeout, control)?;
        let outcomes: Vec<_> = ran.outcomes.iter().map(|(outcome, _)| outcome).collect();
        let [before, text, not_a_number, unfinished, after] = outcomes[..] else {
            return Ok(false);
        };
        let is = |outcome: &Outcome, wanted| matches!(outcome, Outcome::Error { kind, .. } if *kind == wanted);
        Ok(self.has_ended_well(&ran)
            && matches!(before, Outcome::Value(Value::String(said)) if said.starts_with("A P.1 Q.1 RC RESULT "))
            && before == after
            && *text == Outcome::string(TEXT)
            && is(not_a_number, ErrorKind::Type)
            && is(unfinished, ErrorKind::Syntax))
    }
}

/// Reads what PARSE VERSION gives. The version is in the first word, or else it is the second.
pub(crate) fn named(said: &str) -> Option<Hello> {
    let mut words = said.split_whitespace();
    let first = words.next()?;
    let first = first.strip_prefix("REXX-").unwrap_or(first);
    let (name, version) = match first.split_once('_') {
        Some((name, rest)) if rest.starts_with(|c: char| c.is_ascii_digit()) => {
            (name, rest.split(['(', '_']).next())
        }
        _ => (first, words.next()),
    };
    let mut hello = Hello::new(show::clipped(name, 200));
    hello.version = version.map(|version| show::clipped(version, 200).into_owned());
    Some(hello)
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_and_versions_are_told_apart() {
        for (said, name, version) in [
            ("REXX-Regina_3.6(MT) 5.00 31 Dec 2011", "Regina", "3.6"),
            ("REXX-ooRexx_5.3.0(MT)_64-bit 6.06", "ooRexx", "5.3.0"),
            ("REXX-patch-rexx 0.9.13 8 Feb 2026", "patch-rexx", "0.9.13"),
            ("brexx 2.1.10 Dec 21 2026", "brexx", "2.1.10"),
        ] {
            let hello = super::named(said).unwrap();
            assert_eq!(
                (&*hello.name, hello.version.as_deref()),
                (name, Some(version))
            );
        }
    }
}
