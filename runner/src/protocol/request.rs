//! The `eval` request.

use std::io::{self, Write};
use std::sync::Arc;

use serde::Serialize;
use serde::ser::SerializeStruct;
use serde_json::ser::{Formatter, Serializer};

use super::lines::LONGEST_LINE;
use crate::model::case::{Case, Vars};
use crate::model::declaration::{Declarations, Joined};
use crate::model::dialect::Dialect;
use crate::model::field_type::FieldTypes;
use crate::model::settings::Settings;
use crate::model::value::Outcome;

/// How much longer than the expected value a kept answer may be, in bytes.
const SPARE_ROOM: usize = 4096;

/// An expression to evaluate. It never holds the expected result.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub struct Request {
    /// The case's id, which the answer repeats.
    pub id: String,
    op: Op,
    /// The language of the expression.
    pub dialect: Dialect,
    /// The expression.
    pub expr: String,
    /// Every setting of the dialect, but that `profile` is here only if the hello names it,
    /// `library`, `deleted` and `recno` only if it names `library`, and `date_format`, `epoch` and
    /// `decimals` only if it offers the extended library. An absent one has its default.
    pub settings: Arc<Settings>,
    /// The variables or fields, by upper-case name.
    #[cfg_attr(
        feature = "schemas",
        schemars(with = "std::collections::BTreeMap<String, crate::model::declaration::Field>")
    )]
    pub vars: Arc<Vars>,
    /// The declared sizes of those that are numeric fields and have one.
    #[cfg_attr(feature = "schemas", schemars(skip))]
    pub declarations: Arc<Declarations>,
    /// The types of those that name one.
    #[cfg_attr(feature = "schemas", schemars(skip))]
    pub field_types: Arc<FieldTypes>,
    /// A longer answer is wrong, and is cut to this so that memory stays bounded.
    #[cfg_attr(feature = "schemas", schemars(skip))]
    pub(crate) room: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
enum Op {
    Eval,
}

impl Serialize for Request {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut request = serializer.serialize_struct("Request", 6)?;
        request.serialize_field("id", &self.id)?;
        request.serialize_field("op", &self.op)?;
        request.serialize_field("dialect", &self.dialect)?;
        request.serialize_field("expr", &self.expr)?;
        request.serialize_field("settings", &self.settings)?;
        request.serialize_field(
            "vars",
            &Joined(&self.vars, &self.declarations, &self.field_types),
        )?;
        request.end()
    }
}

impl Request {
    /// A request in which each setting that is not given has its default.
    pub fn new(
        id: String,
        dialect: Dialect,
        expr: String,
        settings: &Settings,
        vars: Vars,
    ) -> Self {
        let settings = Arc::new(dialect.defaults_sent(|_| false).with(settings));
        Self {
            id,
            op: Op::Eval,
            dialect,
            expr,
            settings,
            vars: Arc::new(vars),
            declarations: Arc::default(),
            field_types: Arc::default(),
            room: LONGEST_LINE,
        }
    }

    /// A case's request, in which each setting that it does not set has its default.
    pub fn of(case: &Case) -> Self {
        let settings = case.dialect.defaults_sent(|_| false).with(&case.settings);
        Self::for_case(case, Arc::new(settings))
    }

    pub(super) fn for_case(case: &Case, settings: Arc<Settings>) -> Self {
        let expected_size = match &case.expected {
            Outcome::Value(value) => value.size(),
            Outcome::Error { .. } => 0,
        };
        Self {
            id: case.id.clone(),
            op: Op::Eval,
            dialect: case.dialect,
            expr: case.expr.clone(),
            settings,
            vars: Arc::clone(&case.vars),
            declarations: Arc::clone(&case.declarations),
            field_types: Arc::clone(&case.field_types),
            room: expected_size + SPARE_ROOM,
        }
    }

    /// Keeps the answer whole, where that to a case is cut once it is too long to be right.
    #[must_use]
    pub fn uncut(mut self) -> Self {
        self.room = LONGEST_LINE;
        self
    }

    /// Writes the request as it is sent: compact, ASCII only, with a line end.
    pub fn write_line(&self, out: &mut impl Write) -> io::Result<()> {
        self.serialize(&mut Serializer::with_formatter(&mut *out, AsciiOnly))?;
        out.write_all(b"\n")
    }
}

/// ASCII reads the same whatever encoding the implementation's stdin is set to.
struct AsciiOnly;

impl Formatter for AsciiOnly {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if fragment.bytes().all(|byte| byte < 0x7f) {
            return out.write_all(fragment.as_bytes());
        }
        fragment
            .encode_utf16()
            .try_for_each(|unit| match u8::try_from(unit) {
                Ok(byte @ ..0x7f) => out.write_all(&[byte]),
                _ => write!(out, "\\u{unit:04x}"),
            })
    }
}
