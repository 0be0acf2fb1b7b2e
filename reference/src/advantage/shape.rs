//! What the engine decides from the shape of an expression, before it has any value.

use super::arithmetic::Purpose;
use super::functions;
use super::operator::Operator;
use super::parse::{Literal, Tree};
use super::value::{Fields, Value};
use crate::tree::Form;
use crate::types::Type;

pub(super) fn purpose(tree: &Tree, fields: &Fields) -> Purpose {
    match gives_text(tree, fields) {
        true => Purpose::Key,
        false => Purpose::Filter,
    }
}

/// Whether an expression gives text or bytes, if it is valid.
pub(super) fn gives_text(tree: &Tree, fields: &Fields) -> bool {
    match &tree.form {
        Form::Literal(literal) => matches!(literal, Literal::String(_)),
        Form::Variable { name, .. } => matches!(
            fields.get(&name.to_ascii_uppercase()),
            Some(Value::String(_) | Value::Null(Type::String))
        ),
        Form::Call {
            name, arguments, ..
        } => match functions::find(name).and_then(|row| row.result) {
            Some(result) => matches!(result, Type::String | Type::Bytes),
            None => arguments
                .last()
                .is_some_and(|last| gives_text(last, fields)),
        },
        Form::Group(inner) => gives_text(inner, fields),
        Form::Chain(_, links) => links.last().is_some_and(|last| match last.sign.operator {
            Operator::Join => true,
            Operator::Arithmetic(_) => gives_text(&last.right, fields),
            _ => false,
        }),
        Form::Prefixed(..) | Form::Omitted => false,
    }
}

/// Whether this is a `STR` with no length that may take its layout from another operand.
///
/// The engine does so if the argument holds another `STR`, or ends in a call and is long.
pub(super) fn may_mistake_layout(call: &Tree, argument: f64) -> bool {
    let (true, [only]) = (is_str(call), &call.operands()[..]) else {
        return false;
    };
    holds_str(only) || (argument.abs() >= 1e8 && ends_in_call(only))
}

fn is_str(tree: &Tree) -> bool {
    matches!(&tree.form, Form::Call { name, .. } if name == "STR" || name.starts_with("STRZ"))
}

fn holds_str(tree: &Tree) -> bool {
    is_str(tree) || tree.operands().into_iter().any(holds_str)
}

fn ends_in_call(tree: &Tree) -> bool {
    match &ungrouped(tree).form {
        Form::Chain(_, links) => (links.last())
            .is_some_and(|last| matches!(ungrouped(&last.right).form, Form::Call { .. })),
        _ => false,
    }
}

fn ungrouped(mut tree: &Tree) -> &Tree {
    while let Form::Group(inner) = &tree.form {
        tree = inner;
    }
    tree
}
