//! The reference as a WebAssembly module. `src/book/assets/reference.js` is the side that calls it.

// Only a browser can supply what the module imports, but Clippy links nothing.
#![cfg(any(target_family = "wasm", clippy))]
#![allow(
    missing_docs,
    reason = "the macro writes a public function that has none"
)]

wasm_minimal_protocol::initiate_protocol!();

/// Takes a question as JSON, and gives the answer as JSON.
#[wasm_minimal_protocol::wasm_func]
pub fn answer(question: &[u8]) -> Vec<u8> {
    conform_kit::tasks::playground::answer(question).into_bytes()
}
