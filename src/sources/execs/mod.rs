//! REXX execs: `records` decodes one, `clauses` splits it, and `instructions` finds its expressions.

mod clauses;
pub(crate) mod exec;
mod instructions;
mod records;
