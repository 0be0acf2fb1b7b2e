//! What an expression needs of a record. A case holds no more, so that more engines can run it.

use std::collections::BTreeSet;
use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::{Case, Type, Value};

use crate::reference;
use crate::sources::tables::field::Field;

pub(super) struct Needs {
    pub(super) fields: Vec<Field>,
    pub(super) deleted: bool,
    pub(super) recno: bool,
}

/// The needs of a case's expression, or why a field that it names cannot be had.
/// A variable of the case stands in for the field of its name.
pub(super) fn of(case: &Case, all: &[Field]) -> Result<Needs, String> {
    let upper = case.expr.to_uppercase();
    let mut fields = Vec::<&Field>::new();
    for field in all.iter().filter(|field| has_word(&upper, &field.name)) {
        let is_known = fields.iter().any(|first| first.name == field.name);
        if !is_known && !case.vars.contains_key(&field.name) {
            fields.push(field);
        }
    }
    let mut needs = Needs {
        fields: Vec::new(),
        deleted: spellings("DELETED").any(|name| has_word(&upper, name)),
        recno: spellings("RECNO").any(|name| has_word(&upper, name)),
    };
    // Where the reference cannot read it, another engine may, so every word counts as a name.
    if let Some(tree) = parse(case, &fields) {
        let parts = tree.parts();
        let spelt = |head| {
            let headed = parts.iter().filter(|part| part.head == head);
            BTreeSet::from_iter(headed.map(|part| part.text.trim().to_ascii_uppercase()))
        };
        let (names, calls) = (spelt(Head::Variable), spelt(Head::Call));
        fields.retain(|field| names.iter().any(|name| without_alias(name) == field.name));
        needs.deleted = spellings("DELETED").any(|name| calls.contains(name));
        needs.recno = spellings("RECNO").any(|name| calls.contains(name));
    }
    for field in fields {
        let name = &field.name;
        (field.type_of()).map_err(|why| format!("{why}: --var {name}=VALUE stands in for it"))?;
        case.dialect.variable_name(name)?;
        needs.fields.push(field.clone());
    }
    Ok(needs)
}

/// Clipper, Harbour and FoxPro know a function by its first four letters or more, as in `DELE()`.
fn spellings(function: &str) -> impl Iterator<Item = &str> {
    (4..=function.len()).map(|length| &function[..length])
}

fn has_word(text: &str, word: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let stands_alone = |(at, _): (usize, &str)| {
        !text[..at].ends_with(is_letter) && !text[at + word.len()..].starts_with(is_letter)
    };
    !word.is_empty() && text.match_indices(word).any(stands_alone)
}

/// The parser must know the fields, since a name may hold blanks or be a keyword.
fn parse(case: &Case, fields: &[&Field]) -> Option<Expression> {
    let mut request = Request::of(case);
    let unread = |field: &&Field| (field.name.clone(), Value::Null(Type::String));
    Arc::make_mut(&mut request.vars).extend(fields.iter().map(unread));
    reference::parse(&request)
}

fn without_alias(name: &str) -> &str {
    name.rsplit(['>', '.']).next().unwrap_or(name).trim()
}
