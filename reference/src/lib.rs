//! Reference evaluators for two expression languages: [`advantage`] and [`rexx`].
//!
//! Both are pure functions of an expression, its settings and its variables. No input
//! makes them panic or run for long: see [`limits`].
//!
//! ```
//! use conform_reference::rexx::{self, Settings, Variables};
//!
//! let value = rexx::evaluate("2.40 * 2", &Settings::default(), &Variables::new());
//! assert_eq!(value.as_deref(), Ok("4.80"));
//! ```

pub mod advantage;
#[doc(hidden)]
pub mod choice;
mod error;
pub mod expression;
pub mod limits;
pub mod rexx;
#[doc(hidden)]
pub mod tree;
mod types;
mod working;

pub use error::{Error, ErrorKind};
#[doc(hidden)]
pub use working::Typed;
pub use working::{Step, Working};
