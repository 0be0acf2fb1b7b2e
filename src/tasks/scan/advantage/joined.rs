//! The key that `;` makes of text that is NULL, or shorter than its field.
//!
//! Advantage gives each operand the room that it needs when its fields are full. A request cannot say
//! how wide a field is, so the key is put together here, and no target is asked about such a record.

use std::sync::Arc;

use conform_reference::expression::Expression;
use conform_runner::protocol::Request;
use conform_runner::{Outcome, Value};

use super::formula::{Formula, Sample};
use crate::reference;

/// The text fields that are not full, each with its width, if the formula has a `;`.
fn short_texts<'a>(formula: &'a Formula, sample: &Sample) -> Vec<(&'a String, usize)> {
    let fields = formula.fields.iter().filter(|_| formula.joins);
    let texts = fields.filter_map(|(name, field)| Some((name, field.longest_text()?)));
    let is_short = |(name, width): &(&String, usize)| match sample.vars.get(*name) {
        Some(Value::String(text)) => text.chars().count() < *width,
        _ => true,
    };
    texts.filter(is_short).collect()
}

pub(super) fn has_short_text(formula: &Formula, sample: &Sample) -> bool {
    !short_texts(formula, sample).is_empty()
}

/// `request` holds the sample.
pub(super) fn key(formula: &Formula, sample: &Sample, request: &Request) -> Option<Vec<u8>> {
    let mut full = request.clone();
    for (name, width) in short_texts(formula, sample) {
        Arc::make_mut(&mut full.vars).insert(name.clone(), Value::String("x".repeat(width)));
    }
    let (tree, mut key) = (reference::parse(request)?, Vec::new());
    for operand in operands(&tree) {
        let mut own = bytes(operand, request)?;
        let is_null = !own.is_empty() && own.iter().all(|&byte| byte == 0);
        own.resize(bytes(operand, &full)?.len(), if is_null { 0 } else { b' ' });
        key.extend(own);
    }
    Some(key)
}

fn operands(tree: &Expression) -> Vec<&Expression> {
    match tree.text.trim() {
        ";" => tree.operands.iter().flat_map(operands).collect(),
        _ => vec![tree],
    }
}

/// What `;` makes of one operand on a request's record.
fn bytes(operand: &Expression, request: &Request) -> Option<Vec<u8>> {
    let mut request = request.clone();
    request.expr = format!("({operand}) ; .T.");
    match reference::evaluate(&request) {
        Outcome::Value(Value::Bytes(mut bytes)) => bytes.pop().map(|_| bytes),
        _ => None,
    }
}
