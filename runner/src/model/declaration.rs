//! What a table declares of a field, which JSON holds beside the field's value.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};

use super::field_type::{FieldType, FieldTypes};
use super::value::{Type, Value};

/// The size of a numeric field, as its table declares it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Declaration {
    /// How many characters it has, with the sign and the point.
    pub width: u8,
    /// How many of them follow the point.
    pub decimals: u8,
}

/// The declarations of the numeric fields that have one, by upper-case name.
pub type Declarations = BTreeMap<String, Declaration>;

impl Declaration {
    /// The declaration of a field with this value, if it has a width. `decimals` is 0 if left out.
    pub fn of(
        value: &Value,
        width: Option<u8>,
        decimals: Option<u8>,
    ) -> Result<Option<Self>, String> {
        match (width, decimals.unwrap_or(0)) {
            (None, _) if decimals.is_none() => Ok(None),
            _ if value.type_of() != Type::Number => Err(format!(
                "only a number has `width` and `decimals`, and this is a {}",
                value.type_of()
            )),
            (None, _) => Err("`decimals` needs a `width`".to_owned()),
            (Some(0), _) => Err("`width` must be from 1 to 255".to_owned()),
            (Some(width), decimals) if decimals >= width => Err(format!(
                "`decimals` is {decimals}, but must be below `width`, which is {width}"
            )),
            (Some(width), decimals) => Ok(Some(Self { width, decimals })),
        }
    }
}

/// A variable or a field.
#[derive(Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub(crate) struct Field {
    #[serde(flatten)]
    pub(crate) value: Value,
    /// A numeric field's declared width, with the sign and the point.
    #[cfg_attr(feature = "schemas", schemars(range(min = 1)))]
    pub(crate) width: Option<u8>,
    /// A numeric field's declared decimals.
    pub(crate) decimals: Option<u8>,
    /// The field's type, where `type` does not say it.
    pub(crate) field: Option<FieldType>,
}

/// The values of some fields, and what is declared of them.
#[derive(Clone, Default)]
pub(crate) struct Record {
    pub(crate) vars: Arc<BTreeMap<String, Value>>,
    pub(crate) declarations: Arc<Declarations>,
    pub(crate) field_types: Arc<FieldTypes>,
}

impl Record {
    pub(crate) fn of(fields: impl IntoIterator<Item = (String, Field)>) -> Result<Self, String> {
        let mut record = Self::default();
        for (name, field) in fields {
            let set = record.set(&name, field);
            set.map_err(|why| format!("in {name}, {why}"))?;
        }
        Ok(record)
    }

    /// Replaces the field of that name whole, with all that was declared of it.
    pub(crate) fn set(&mut self, name: &str, field: Field) -> Result<(), String> {
        let size = Declaration::of(&field.value, field.width, field.decimals)?;
        let value = match field.field {
            Some(own) if size.is_some() => {
                return Err(format!("a {own} field has its own size: remove `width`"));
            }
            Some(own) => own.holding(field.value)?,
            None => field.value,
        };
        replace(&mut self.declarations, name, size);
        replace(&mut self.field_types, name, field.field);
        replace(&mut self.vars, name, Some(value));
        Ok(())
    }
}

/// The map stays shared unless it changes.
fn replace<T: Clone>(map: &mut Arc<BTreeMap<String, T>>, name: &str, entry: Option<T>) {
    match entry {
        Some(entry) => drop(Arc::make_mut(map).insert(name.to_owned(), entry)),
        None if map.contains_key(name) => drop(Arc::make_mut(map).remove(name)),
        None => {}
    }
}

/// Values and what is declared of them, to be written as one map.
pub(crate) struct Joined<'a>(
    pub(crate) &'a BTreeMap<String, Value>,
    pub(crate) &'a Declarations,
    pub(crate) &'a FieldTypes,
);

impl Serialize for Joined<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Declared<'a> {
            #[serde(flatten)]
            value: &'a Value,
            #[serde(flatten)]
            size: Option<&'a Declaration>,
            #[serde(skip_serializing_if = "Option::is_none")]
            field: Option<&'a FieldType>,
        }
        serializer.collect_map(self.0.iter().map(|(name, value)| {
            let (size, field) = (self.1.get(name), self.2.get(name));
            (name, Declared { value, size, field })
        }))
    }
}
