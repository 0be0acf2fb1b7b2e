//! One expression with its settings and variables, as `conform eval` takes and answers it.

use std::collections::BTreeMap;
use std::sync::Arc;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::{Chosen, FieldType, FieldTypes, Request};
use conform_runner::{
    Case, Declaration, Declarations, Dialect, Error, ErrorKind, Outcome, Settings, Type, Value,
    Vars, show,
};

use super::asking;
use super::working;
use crate::reference;

/// The dialect, settings and variables that a user gives for expressions.
#[derive(Clone, Debug)]
pub struct Given {
    dialect: Dialect,
    settings: Arc<Settings>,
    vars: Arc<Vars>,
    declarations: Arc<Declarations>,
    field_types: Arc<FieldTypes>,
}

impl Given {
    /// Reads the values of `--set NAME=VALUE` and of `--var NAME=[TYPE:]VALUE`.
    pub fn parse(dialect: Dialect, settings: &[String], vars: &[String]) -> Result<Self, String> {
        let setting = |name: &str, text: &str| dialect.parse_setting(name, text);
        let settings = Settings(assignments("--set", settings, setting)?);
        dialect.check_settings(&settings)?;
        let (mut declarations, mut field_types) = (Declarations::new(), FieldTypes::new());
        let vars = assignments("--var", vars, |name, text| {
            let name = dialect.variable_name(name)?;
            if let Some((own, value)) = typed_field(text).filter(|_| dialect == Dialect::Advantage)
            {
                field_types.insert(name.clone(), own);
                return Ok((name, value?));
            }
            let (value, declaration) = variable(text)?;
            dialect.check_value(&value)?;
            declarations.extend(declaration.map(|size| (name.clone(), size)));
            Ok((name, value))
        })?;
        Ok(Self {
            dialect,
            settings: Arc::new(settings),
            vars: Arc::new(vars),
            declarations: Arc::new(declarations),
            field_types: Arc::new(field_types),
        })
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.dialect
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    /// A case whose expected value is still to be filled in.
    pub(crate) fn case(&self, rule: &str, name: &str, expr: &str) -> Case {
        let unknown = ErrorKind::Other.into();
        let mut case = Case::new(rule.into(), name, self.dialect, expr.to_owned(), unknown);
        case.settings = Arc::clone(&self.settings);
        case.vars = Arc::clone(&self.vars);
        case.declarations = Arc::clone(&self.declarations);
        case.field_types = Arc::clone(&self.field_types);
        case
    }

    /// The reference's answer, and the text that shows it, after its working if `steps` is set.
    pub fn on_reference(&self, expr: &str, chosen: &Chosen, steps: bool) -> (Outcome, String) {
        let mut request = Request::of(&self.case("eval", "expression", expr));
        request.settings = Arc::new(chosen.settings(self.dialect).with(&request.settings));
        let explanation = reference::explain(&request);
        let steps = steps.then(|| working::steps(self.dialect, &explanation));
        let text = steps.unwrap_or_default() + &working::outcome(expr, &explanation);
        (explanation.outcome, text)
    }

    /// An implementation's answer. A crash or a hang is an error.
    pub fn on_implementation(
        &self,
        expr: &str,
        chosen: &Chosen,
        implementation: &mut dyn Implementation,
        control: &Control,
        mut warn: impl FnMut(String),
    ) -> Result<Outcome, Error> {
        let hello = implementation.hello(control)?.with(chosen);
        let cases = [self.case("eval", "expression", expr)];
        let mut answers = asking::ask(implementation, &hello, &cases, control, &mut warn)?;
        let answer = answers.pop().unwrap_or_else(|| Err("no answer".to_owned()));
        answer.map_err(|why| Error::Implementation(format!("{}: {why}", show::plain(&hello.name))))
    }
}

/// `FIELD_TYPE:VALUE`, or `nil:FIELD_TYPE`.
fn typed_field(text: &str) -> Option<(FieldType, Result<Value, String>)> {
    let (tag, content) = text.split_once(':')?;
    if tag.eq_ignore_ascii_case("nil") {
        let own: FieldType = content.parse().ok()?;
        return Some((own, Ok(Value::Null(own.value_type()))));
    }
    let own: FieldType = tag.parse().ok()?;
    let value = Value::parse(own.value_type().name(), content);
    Some((own, value.and_then(|value| own.holding(value))))
}

/// `VALUE`, `TYPE:VALUE` or `nil:TYPE`, where a type may be `number(WIDTH,DECIMALS)`.
fn variable(text: &str) -> Result<(Value, Option<Declaration>), String> {
    let (tag, content) = text.split_once(':').unwrap_or_default();
    let is_null = tag.eq_ignore_ascii_case("nil");
    if let Some(size) = (if is_null { content } else { tag })
        .strip_prefix("number(")
        .and_then(|rest| rest.strip_suffix(')'))
    {
        let (width, decimals) = size.split_once(',').unwrap_or((size, "0"));
        let [Ok(width), Ok(decimals)] = [width, decimals].map(|text| text.trim().parse()) else {
            return Err("write a declared width and decimals like number(8,2):1.5".to_owned());
        };
        let value = match is_null {
            true => Value::Null(Type::Number),
            false => Value::parse("number", content)?,
        };
        return Declaration::of(&value, Some(width), Some(decimals)).map(|size| (value, size));
    }
    let is_typed = tag.parse::<Type>().is_ok() || is_null;
    let (tag, content) = if is_typed {
        (tag, content)
    } else {
        ("string", text)
    };
    Ok((Value::parse(tag, content)?, None))
}

fn assignments<T>(
    flag: &str,
    pairs: &[String],
    mut read: impl FnMut(&str, &str) -> Result<(String, T), String>,
) -> Result<BTreeMap<String, T>, String> {
    let mut all = BTreeMap::new();
    for pair in pairs {
        let refused = |why: &str| format!("{flag} {}", show::plain(&format!("{pair}: {why}")));
        let (name, text) = pair
            .split_once('=')
            .ok_or_else(|| refused("write NAME=VALUE"))?;
        let (name, value) = read(name, text).map_err(|why| refused(&why))?;
        if all.insert(name.clone(), value).is_some() {
            return Err(refused(&format!("{name} is given twice")));
        }
    }
    Ok(all)
}
