//! Holds the kit to its releases. Add to these tests and files, but never change one.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod files;
mod kit_items;
mod reference_items;
mod runner_items;
mod second_files;
mod second_items;
#[path = "../support/mod.rs"]
mod support;
