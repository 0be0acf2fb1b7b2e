//! The Advantage Database Server expression engine, an xBase dialect.
//!
//! ```
//! use conform_reference::advantage::{self, Fields, Settings, Value};
//!
//! let fields = Fields::from([("NAME".into(), Value::String("SMITH   ".into()))]);
//! let value = advantage::evaluate(r#"NAME = "SMI""#, &Settings::default(), &fields);
//! assert_eq!(value, Ok(Value::Logical(true)));
//! ```

// On doubles, `%` calls the platform's C library. `clippy.toml` forbids the methods that do.
#![warn(clippy::modulo_arithmetic)]

mod arithmetic;
mod compare;
mod date;
mod date_text;
mod datum;
mod describe;
mod doubles;
mod eval;
mod extended;
mod functions;
mod join;
mod lex;
mod logical;
mod misfit;
mod number;
mod operator;
mod parse;
mod profile;
mod settings;
mod shape;
mod special;
mod string;
mod time;
mod value;

pub use crate::types::Type;
pub use date::Date;
pub use functions::functions;
pub use functions::row::{Function, Parameter};
#[doc(hidden)]
pub use functions::{extended_functions, is_extended};
pub use operator::operators;
#[doc(hidden)]
pub use parse::Tree;
pub use profile::Profile;
pub use settings::{Collation, Declaration, FieldType, Settings, Table};
pub use value::{Fields, Value};

use crate::error::{Error, ErrorKind};
use crate::expression::Expression;
use crate::tree::check_viewable;
use crate::working::{Trace, Working};

/// Gives the value of an expression.
///
/// ```
/// use conform_reference::ErrorKind;
/// use conform_reference::advantage::{Fields, Settings, Value, evaluate};
///
/// let (settings, fields) = (Settings::default(), Fields::new());
/// let value = evaluate(r#""AB  " - "C""#, &settings, &fields);
/// assert_eq!(value, Ok(Value::String("ABC  ".into())));
///
/// let error = evaluate(r#"1 + "1""#, &settings, &fields).unwrap_err();
/// assert_eq!((error.kind, error.position), (ErrorKind::Type, 2));
/// ```
pub fn evaluate(expr: &str, settings: &Settings, fields: &Fields) -> Result<Value, Error> {
    run(expr, settings, fields, &mut Trace::off())
}

/// Gives what [`evaluate`] gives, and how it came about.
///
/// ```
/// use conform_reference::advantage::{Fields, Settings, Value, explain};
///
/// let (value, working) = explain("-7 % 3", &Settings::default(), &Fields::new());
/// assert_eq!(value, Ok(Value::Number(-1.0)));
/// assert_eq!(working.unspecified, ["a remainder takes the dividend's sign"]);
/// ```
pub fn explain(
    expr: &str,
    settings: &Settings,
    fields: &Fields,
) -> (Result<Value, Error>, Working) {
    let mut trace = Trace::on();
    (run(expr, settings, fields, &mut trace), trace.finish())
}

/// Gives an expression's tree. One of more than 500 tokens is past a limit.
pub fn parse(expr: &str, settings: &Settings, fields: &Fields) -> Result<Expression, Error> {
    let trace = &mut Trace::off();
    let tokens = lex::tokens(expr, &settings.in_force(), fields, trace)?;
    let tree = parse::expression(&tokens, settings.profile, trace)?;
    check_viewable(&Vec::from_iter(tokens.iter().map(|token| token.span.start)))?;
    Ok(tree.view(expr))
}

/// Gives the tree that the evaluator walks, with its spans, for an expression of any length.
#[doc(hidden)]
pub fn tree(expr: &str, settings: &Settings, fields: &Fields) -> Result<Tree, Error> {
    let trace = &mut Trace::off();
    let tokens = lex::tokens(expr, &settings.in_force(), fields, trace)?;
    parse::expression(&tokens, settings.profile, trace)
}

fn run(
    expr: &str,
    settings: &Settings,
    fields: &Fields,
    trace: &mut Trace,
) -> Result<Value, Error> {
    let settings = &*settings.in_force();
    let tokens = lex::tokens(expr, settings, fields, trace)?;
    let tree = parse::expression(&tokens, settings.profile, trace).inspect_err(|error| {
        trace.unspecified_if("nesting has a limit", || error.kind == ErrorKind::Limit);
    })?;
    trace.grouping(|| tree.to_string());
    let result = eval::evaluate(&tree, settings, fields, trace);
    misfit::mark(&tree, settings.profile, trace);
    // No error rests on what the bytes of `;` are.
    let result = result.inspect_err(|_| trace.withdraw(join::RAW_BYTES))?;
    Ok(result.into_value())
}
