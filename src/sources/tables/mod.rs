//! Reading dBase III and IV, Clipper, FoxPro and Visual FoxPro tables, a record at a time.
//!
//! The crate `dbase` will not do: it refuses a whole table for one field of a type that it lacks,
//! hides declared decimals and NULLs, misreads currency, and trims text, whose blanks are part of a key.

pub(crate) mod code_page;
pub(crate) mod field;
mod header;
pub(crate) mod table;
