//! JSON Schemas of the formats that other programs read and write.
//!
//! The loader and the answer reader take their input apart by hand, to give better messages than
//! serde would. The types here state the same shapes, and tests hold the two together.

#![expect(dead_code, reason = "these types exist only to be described")]

use std::collections::BTreeMap;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator, json_schema};
use serde_json::{Map, Value as Json, json};

use crate::model::case::Level;
use crate::model::dialect::Dialect;
use crate::model::field_type::FieldType;
use crate::model::named::named_enum;
use crate::model::value::{ErrorKind, Type};
use crate::protocol::request::Request;
use crate::verdict::result::RunResult;

named_enum! {
    /// A format that has a JSON Schema.
    #[non_exhaustive]
    Schema as "schema" {
        /// A case file.
        Case = "case",
        /// A line that an implementation reads.
        Request = "request",
        /// A line that an implementation writes.
        Answer = "answer",
        /// The JSON report.
        Report = "report",
    }
}

impl Schema {
    /// The schema, in draft 2020-12.
    pub fn json(self) -> Json {
        let generator = SchemaGenerator::new(SchemaSettings::draft2020_12());
        let mut schema = match self {
            Self::Case => generator.into_root_schema_for::<CaseFile>(),
            Self::Request => generator.into_root_schema_for::<AnyRequest>(),
            Self::Answer => generator.into_root_schema_for::<AnyAnswer>(),
            Self::Report => generator.into_root_schema_for::<RunResult>(),
        };
        schema.insert("title".to_owned(), format!("conform {self}").into());
        schema.to_value()
    }
}

/// One rule and its cases.
#[derive(JsonSchema)]
#[schemars(deny_unknown_fields, extend("allOf" = for_each_dialect(in_case_file)))]
struct CaseFile {
    dialect: Dialect,
    /// The rule, in words.
    rule: Option<String>,
    /// Which page states the rule; `required` if left out.
    level: Option<Level>,
    /// Where the rule is stated.
    source: Option<String>,
    /// The engine whose answers the cases expect, if `conform record` wrote them.
    recorded: Option<String>,
    #[schemars(flatten)]
    shared: Shared,
    #[schemars(length(min = 1))]
    cases: Vec<CaseEntry>,
}

/// What may stand on a file, on a case or on both.
#[derive(JsonSchema)]
struct Shared {
    /// Shown with a failure.
    note: Option<String>,
    /// A case's own settings win over the file's, key by key.
    settings: Option<BTreeMap<String, Json>>,
    /// Variables or fields. A case's own win over the file's, key by key.
    vars: Option<BTreeMap<String, Variable>>,
}

/// One expression and what it must give.
#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct CaseEntry {
    /// The last part of the case's id.
    #[schemars(length(min = 1, max = 200), pattern("^[^/]*$"))]
    name: String,
    /// The expression.
    expr: String,
    expect: Expected,
    /// Whether an operator page prints this example.
    documented: Option<bool>,
    /// The case's level, where it is not its file's.
    own_level: Option<Level>,
    #[schemars(flatten)]
    shared: Shared,
}

const HEX: &str = "^([0-9A-Fa-f]{2})*$";

/// A value under the name of its type.
#[derive(JsonSchema)]
#[schemars(rename_all = "lowercase")]
enum Tagged {
    String(String),
    Number(f64),
    Logical(bool),
    /// YYYY-MM-DD, or "" for the empty date.
    Date(#[schemars(pattern("^([0-9]{4}-[0-9]{2}-[0-9]{2})?$"))] String),
    /// Two hex digits a byte.
    Bytes(#[schemars(pattern(HEX))] String),
    /// A NULL of this type.
    Nil(Type),
}

/// A variable's value. A field may have its declared size or its type too.
#[derive(JsonSchema)]
#[schemars(untagged, deny_unknown_fields)]
enum Variable {
    Plain(Tagged),
    Declared {
        number: f64,
        #[schemars(range(min = 1))]
        width: u8,
        decimals: Option<u8>,
    },
    TypedNumber {
        number: f64,
        field: FieldType,
    },
    TypedString {
        string: String,
        field: FieldType,
    },
    TypedNull {
        nil: Type,
        field: FieldType,
    },
    DeclaredNull {
        #[schemars(extend("const" = "number"))]
        nil: Type,
        #[schemars(range(min = 1))]
        width: u8,
        decimals: Option<u8>,
    },
}

/// A value, or an error of some kind.
#[derive(JsonSchema)]
#[schemars(untagged, deny_unknown_fields)]
enum Expected {
    Value(Tagged),
    Error {
        #[schemars(extend("not" = {"const": "internal"}))]
        error: ErrorKind,
    },
}

/// One line of an implementation's input.
#[derive(JsonSchema)]
#[schemars(untagged)]
enum AnyRequest {
    /// Asks what the implementation offers.
    Hello {
        id: Hello,
        op: Hello,
        #[schemars(extend("const" = 1))]
        protocol: u32,
    },
    #[schemars(extend("allOf" = for_each_dialect(in_request)))]
    Eval(Request),
}

#[derive(JsonSchema)]
#[schemars(rename_all = "lowercase")]
enum Hello {
    Hello,
}

/// One line of an implementation's output.
#[derive(JsonSchema)]
#[schemars(untagged)]
enum AnyAnswer {
    /// What the implementation offers.
    Hello {
        id: Hello,
        #[schemars(extend("const" = 1))]
        protocol: u32,
        name: String,
        version: Option<String>,
        #[schemars(schema_with = "offers")]
        dialects: Json,
    },
    /// A value. In REXX it is always a string, and never null.
    Value {
        id: String,
        #[schemars(flatten)]
        value: Given,
        #[schemars(default, schema_with = "unset")]
        error: Option<Json>,
    },
    /// An error.
    Error {
        id: String,
        error: ErrorKind,
        /// Only shown.
        code: Option<Json>,
        /// Only shown.
        message: Option<Json>,
        #[schemars(default, schema_with = "unset")]
        value: Option<Json>,
    },
}

/// A `value` of null is a NULL of that type.
#[derive(JsonSchema)]
#[schemars(tag = "type", content = "value", rename_all = "lowercase")]
enum Given {
    String(Option<String>),
    Number(Option<Numeric>),
    Logical(Option<bool>),
    Date(#[schemars(pattern("^(-?[0-9]{4,12}-[0-9]{2}-[0-9]{2})?$"))] Option<String>),
    Bytes(#[schemars(pattern(HEX))] Option<String>),
}

/// A JSON number, a decimal string, or an infinity or a NaN, which are wrong values.
#[derive(JsonSchema)]
#[schemars(untagged)]
enum Numeric {
    Number(f64),
    Decimal(
        #[schemars(pattern(r"^ *[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)? *$"))] String,
    ),
    NotFinite(#[schemars(pattern("^[-+]?([iI]nf(inity)?|[nN]a[nN])$"))] String),
}

/// What a struct writes for a field that was never set.
fn unset(_: &mut SchemaGenerator) -> schemars::Schema {
    json_schema!({"enum": [null, "", 0, false]})
}

fn offers(_: &mut SchemaGenerator) -> schemars::Schema {
    let options = |dialect: Dialect| -> Map<_, _> {
        let list = |values| json!({"type": "array", "minItems": 1, "items": {"enum": values}});
        dialect
            .options()
            .map(|(name, values)| (name.to_owned(), list(values)))
            .collect()
    };
    let dialects = Dialect::ALL.iter().map(|&dialect| {
        (
            dialect.to_string(),
            json!({"type": "object", "properties": options(dialect)}),
        )
    });
    json_schema!({
        "type": "object",
        "minProperties": 1,
        "properties": dialects.collect::<Map<_, _>>(),
        "additionalProperties": false,
    })
}

/// A condition for each dialect, which holds where `dialect` names it.
fn for_each_dialect(properties: fn(Dialect) -> Json) -> Vec<Json> {
    let condition = |&dialect| {
        let named = json!({"properties": {"dialect": {"const": dialect}}, "required": ["dialect"]});
        json!({"if": named, "then": {"properties": properties(dialect)}})
    };
    Dialect::ALL.iter().map(condition).collect()
}

fn in_case_file(dialect: Dialect) -> Json {
    let mut settings = dialect.settings_schema();
    settings.insert("additionalProperties".to_owned(), false.into());
    let mut settings = settings.to_value();
    let one = settings["properties"]["profile"].take();
    let several = json!({"type": "array", "minItems": 1, "items": one});
    settings["properties"]["profile"] = json!({"anyOf": [one, several]});
    json!({"settings": settings, "cases": {"items": {"properties": {"settings": settings}}}})
}

fn in_request(dialect: Dialect) -> Json {
    let mut settings = dialect.settings_schema();
    let names = dialect.defaults_sent(|_| false).0.into_keys();
    settings.insert("required".to_owned(), names.collect());
    json!({"settings": settings})
}
