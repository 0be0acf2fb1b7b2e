//! Protocol 1: one JSON request a line in, one JSON answer a line out.

pub(crate) mod answer;
pub(crate) mod chosen;
pub(crate) mod hello;
mod hello_json;
pub(crate) mod lines;
pub(crate) mod request;
mod serve;
mod shallow;

pub use crate::model::field_type::{FieldType, FieldTypes};
pub use chosen::Chosen;
pub use hello::Hello;
pub use request::Request;
pub use serve::serve;
