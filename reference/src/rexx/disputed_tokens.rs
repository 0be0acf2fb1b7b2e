//! The tokens that IBM allows, but that ANSI refuses or leaves to each implementation.
//!
//! Section numbers are those of the standard's public draft.

use super::lex::{self, Gap, Kind, Token};
use super::literal::NATIONAL;
use super::number::Number;
use super::profile::{
    COMMENT_IN_OPERATOR, NATIONAL_LETTERS, NO_CARET, NOT_SIGN, PERIOD_ENDS_FUNCTION,
    PERIOD_STARTS_SYMBOL, Profile, RESERVED_IS_CONSTANT, SLASH_IS_NOT,
};
use super::settings::Settings;
use crate::error::{Error, syntax_error};
use crate::working::Trace;

/// The only symbols, numbers apart, that may start with a period (6.2.3.1). Their values are the
/// interpreter's to set. A lone period is here because parsing templates use it.
const RESERVED: [&str; 6] = [".MN", ".RESULT", ".RC", ".RS", ".SIGL", "."];

pub(super) fn tokens(
    expr: &str,
    settings: &Settings,
    trace: &mut Trace,
) -> Result<Vec<Token>, Error> {
    let profile = settings.profile;
    let tokens = lex::tokens(expr, settings.charset, trace).inspect_err(|error| {
        profile.rests_on(NO_CARET, trace, || {
            (expr.get(error.position..)).is_some_and(|rest| rest.starts_with('^'))
        });
    })?;
    for (token, next) in tokens.iter().zip(&tokens[1..]) {
        let checked = match &token.kind {
            Kind::Symbol(name) => symbol(name, next, profile, trace),
            Kind::Binary(..) | Kind::Not => operator(&expr[token.span.clone()], profile, trace),
            _ => Ok(()),
        };
        checked.map_err(|message| syntax_error(token.span.start, message))?;
    }
    Ok(tokens)
}

/// 6.2.2.34 lists the operators, and 5.3.4 makes `¬` optional.
fn operator(written: &str, profile: Profile, trace: &mut Trace) -> Result<(), &'static str> {
    if written.contains("/*") && !profile.chooses(COMMENT_IN_OPERATOR, trace) {
        return Err("ANSI allows no comment inside an operator");
    }
    if written.starts_with('/') && written.ends_with('=') && !profile.chooses(SLASH_IS_NOT, trace) {
        return Err("ANSI has no /= or /==");
    }
    profile.rests_on(NOT_SIGN, trace, || written.contains('¬'));
    Ok(())
}

fn symbol(
    name: &str,
    next: &Token,
    profile: Profile,
    trace: &mut Trace,
) -> Result<(), &'static str> {
    // 6.2.3.2
    if name.ends_with('.')
        && next.kind == Kind::Open
        && next.gap != Gap::Blank
        && !profile.chooses(PERIOD_ENDS_FUNCTION, trace)
    {
        return Err("ANSI allows no period at the end of a function's name");
    }
    if RESERVED.contains(&name) {
        profile.rests_on(RESERVED_IS_CONSTANT, trace, || true);
    } else if name.starts_with('.')
        && Number::read(name, 1, &mut Trace::off()).is_none()
        && !profile.chooses(PERIOD_STARTS_SYMBOL, trace)
    {
        return Err("ANSI reserves a symbol that starts with a period and is no number");
    }
    // 5.3.2
    profile.rests_on(NATIONAL_LETTERS, trace, || name.contains(NATIONAL));
    Ok(())
}
