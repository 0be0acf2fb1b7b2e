//! Reading DBF and ADT tables, a record at a time.
//!
//! `dbf` and `adt` each read a `header`, which says where a `field` lies and how it is stored.
//!
//! The crate `dbase` will not do: it refuses a whole table for one field of a type that it lacks,
//! hides declared decimals and NULLs, misreads currency, and trims text, whose blanks are part of a key.

mod adt;
pub(crate) mod code_page;
mod dbf;
pub(crate) mod field;
pub(crate) mod header;
mod memo;
pub(crate) mod stored;
pub(crate) mod table;
