//! Reports, known failures, shards, replay, and the commands that read reports back.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

#[path = "../support/mod.rs"]
mod support;

mod causes;
mod diff;
mod export;
mod fixture;
mod formats;
mod forward;
mod hostile;
mod known;
mod listing;
mod matrix;
mod notes;
mod offered;
mod output;
mod replay;
mod schema;
mod shards;
mod stored;
