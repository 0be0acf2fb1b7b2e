//! Records that a table may get one day, and on which engines tend to differ.

use std::sync::Arc;

use conform_runner::protocol::FieldType;
use conform_runner::{Type, Value};

use super::formula::{Formula, Sample};
use crate::sources::tables::field::Field;

/// A real record if there is one, with one field at a time changed.
pub(super) fn samples(formula: &Formula, real: Option<&Sample>, is_adt: bool) -> Vec<Sample> {
    let plain = |(name, field): &(String, Field)| {
        let own = real.and_then(|it| it.vars.get(name));
        let own = own
            .filter(|value| !matches!(value, Value::Null(_)))
            .cloned();
        Some((
            name.clone(),
            own.or(values(field, is_adt).into_iter().next())?,
        ))
    };
    let Some(vars) = formula.fields.iter().map(plain).collect() else {
        return Vec::new();
    };
    let (vars, recno, is_deleted) = (Arc::new(vars), 1, false);
    let base = Sample {
        vars,
        recno,
        is_deleted,
    };
    let mut samples = vec![base.clone()];
    for (name, field) in &formula.fields {
        for value in values(field, is_adt) {
            let mut sample = base.clone();
            Arc::make_mut(&mut sample.vars).insert(name.clone(), value);
            samples.push(sample);
        }
    }
    samples
}

/// Values that fit the field, the plainest first.
fn values(field: &Field, is_adt: bool) -> Vec<Value> {
    let width = field.span.len();
    match (field.field_type(), field.blank()) {
        (Some(FieldType::Time), _) => vec![Value::String("13:05:09.000".into())],
        (Some(FieldType::Timestamp), _) => vec![Value::String("2024-02-29 13:05:09.000".into())],
        _ if let Some(width) = field.longest_text() => ["Ab", " a", ""]
            .map(|text| Value::String(format!("{text:width$.width$}")))
            .into(),
        (_, Ok(Value::String(_))) => vec![Value::String("a".into())],
        (_, Ok(blank)) if blank.type_of() == Type::Number => {
            let decimals = usize::from(field.decimals);
            let fits = |number: &f64| {
                let text = format!("{number:.decimals$}");
                text.parse() == Ok(*number)
                    && (field.declaration().is_none() || text.len() <= width)
            };
            let numbers = [1.0, 0.0, -3.0, 2.5, -0.5].into_iter();
            numbers.filter(fits).map(Value::Number).collect()
        }
        (_, Ok(Value::Logical(_))) => vec![Value::Logical(true), Value::Logical(false)],
        // An ADT table has NULL in place of the empty date.
        (_, Ok(Value::Date(_))) => ["2024-02-29", "1999-12-31", ""][..3 - usize::from(is_adt)]
            .iter()
            .map(|day| Value::Date((*day).to_owned()))
            .collect(),
        _ => Vec::new(),
    }
}
