//! The tokens that IBM allows, but that ANSI refuses or leaves to each implementation.
//!
//! Section numbers are those of the standard's public draft.

use super::charset::Charset;
use super::lex::{self, Gap, Kind, Token};
use super::literal::NATIONAL;
use super::number::Number;
use crate::error::{Error, syntax_error};
use crate::working::Trace;

/// The only symbols, numbers apart, that may start with a period (6.2.3.1). Their values are the
/// interpreter's to set. A lone period is here because parsing templates use it.
const RESERVED: [&str; 6] = [".MN", ".RESULT", ".RC", ".RS", ".SIGL", "."];

pub(super) fn tokens(expr: &str, charset: Charset, trace: &mut Trace) -> Result<Vec<Token>, Error> {
    let tokens = lex::tokens(expr, charset, trace).inspect_err(|error| {
        trace.unspecified_if("^ does not stand for \\", || {
            (expr.get(error.position..)).is_some_and(|rest| rest.starts_with('^'))
        });
    })?;
    for (token, next) in tokens.iter().zip(&tokens[1..]) {
        let checked = match &token.kind {
            Kind::Symbol(name) => symbol(name, next, trace),
            Kind::Binary(..) | Kind::Not => operator(&expr[token.span.clone()], trace),
            _ => Ok(()),
        };
        checked.map_err(|message| syntax_error(token.span.start, message))?;
    }
    Ok(tokens)
}

/// 6.2.2.34 lists the operators, and 5.3.4 makes `¬` optional.
fn operator(written: &str, trace: &mut Trace) -> Result<(), &'static str> {
    if written.contains("/*") {
        return Err("ANSI allows no comment inside an operator");
    }
    if written.starts_with('/') && written.ends_with('=') {
        return Err("ANSI has no /= or /==");
    }
    trace.unspecified_if("¬ stands for \\", || written.contains('¬'));
    Ok(())
}

fn symbol(name: &str, next: &Token, trace: &mut Trace) -> Result<(), &'static str> {
    // 6.2.3.2
    if name.ends_with('.') && next.kind == Kind::Open && next.gap != Gap::Blank {
        return Err("ANSI allows no period at the end of a function's name");
    }
    if RESERVED.contains(&name) {
        trace.unspecified("a reserved symbol stands for its own text");
    } else if name.starts_with('.') && Number::read(name, 1, &mut Trace::off()).is_none() {
        return Err("ANSI reserves a symbol that starts with a period and is no number");
    }
    // 5.3.2
    trace.unspecified_if("@, #, $ and ¢ may stand in a symbol", || {
        name.contains(NATIONAL)
    });
    Ok(())
}
