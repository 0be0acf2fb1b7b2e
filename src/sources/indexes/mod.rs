//! Reading the indexes CDX, IDX, ADI and NTX, a page at a time.
//!
//! Each format's file reads its headers as `tag`s, and a page as its items. `index` walks the pages.

mod compact;
pub(crate) mod index;
mod ntx;
mod pages;
mod plain;
pub(crate) mod tag;
