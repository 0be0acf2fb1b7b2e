//! IBM's REXX. Every value is a string, and arithmetic is decimal.
//!
//! ```
//! use conform_reference::rexx::{self, Settings, Variables};
//!
//! let mut settings = Settings::default();
//! settings.digits = 5;
//! let variables = Variables::from([("N".into(), "2".into())]);
//! assert_eq!(rexx::evaluate("n/3", &settings, &variables).as_deref(), Ok("0.66667"));
//! ```

mod arithmetic;
mod charset;
mod compare;
mod describe;
mod disputed_arithmetic;
mod disputed_tokens;
mod eval;
mod functions;
mod lex;
mod literal;
mod number;
mod operator;
mod parse;
mod profile;
mod settings;

pub use charset::Charset;
pub use functions::kind::Kind;
pub use functions::table::{Function, functions};
#[doc(hidden)]
pub use literal::is_symbol_character;
pub use operator::operators;
#[doc(hidden)]
pub use parse::Tree;
pub use profile::Profile;
pub use settings::{Form, Settings, Variables};

use crate::error::Error;
use crate::expression::Expression;
use crate::tree::check_viewable;
use crate::working::{Trace, Working};

/// Gives the value of an expression.
///
/// ```
/// use conform_reference::ErrorKind;
/// use conform_reference::rexx::{Settings, Variables, evaluate};
///
/// let (settings, variables) = (Settings::default(), Variables::new());
/// assert_eq!(evaluate("1 2 + 3", &settings, &variables).as_deref(), Ok("1 5"));
///
/// let error = evaluate("1 / 0", &settings, &variables).unwrap_err();
/// assert_eq!((error.kind, error.position), (ErrorKind::Arithmetic, 2));
/// ```
pub fn evaluate(expr: &str, settings: &Settings, variables: &Variables) -> Result<String, Error> {
    run(expr, settings, variables, &mut Trace::off())
}

/// Gives what [`evaluate`] gives, and how it came about.
///
/// ```
/// use conform_reference::rexx::{Settings, Variables, explain};
///
/// let (value, working) = explain("-3**2", &Settings::default(), &Variables::new());
/// assert_eq!(value.as_deref(), Ok("9"));
/// assert_eq!(working.grouping.as_deref(), Some("((-3) ** 2)"));
/// ```
pub fn explain(
    expr: &str,
    settings: &Settings,
    variables: &Variables,
) -> (Result<String, Error>, Working) {
    let mut trace = Trace::on();
    (run(expr, settings, variables, &mut trace), trace.finish())
}

/// Gives an expression's tree. One of more than 500 tokens is past a limit.
pub fn parse(expr: &str, settings: &Settings) -> Result<Expression, Error> {
    let trace = &mut Trace::off();
    let tokens = lex::tokens(expr, settings.charset, trace)?;
    let tree = parse::expression(&tokens, trace)?;
    check_viewable(&Vec::from_iter(tokens.iter().map(|token| token.span.start)))?;
    Ok(tree.view(expr))
}

/// Gives the tree that the evaluator walks, with its spans, for an expression of any length.
/// It takes every token that any profile takes.
#[doc(hidden)]
pub fn tree(expr: &str, settings: &Settings) -> Result<Tree, Error> {
    let trace = &mut Trace::off();
    parse::expression(&lex::tokens(expr, settings.charset, trace)?, trace)
}

fn run(
    expr: &str,
    settings: &Settings,
    variables: &Variables,
    trace: &mut Trace,
) -> Result<String, Error> {
    settings.check()?;
    let tokens = disputed_tokens::tokens(expr, settings, trace)?;
    let tree = parse::expression(&tokens, trace)?;
    trace.grouping(|| tree.to_string());
    eval::evaluate(&tree, settings, variables, trace)
}
