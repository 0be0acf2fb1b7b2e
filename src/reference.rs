//! The reference evaluators, in the protocol's terms.

use conform_reference::expression::{Expression, Head};
use conform_reference::{Error, Working, advantage, rexx};
use conform_runner::protocol::{FieldType, Hello, Request};
use conform_runner::{Declaration, Dialect, ErrorKind, Outcome, Type, Value};

/// What the reference gives for a request, and how.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The value or the error.
    pub outcome: Outcome,
    /// The byte offset in the expression of the error, if there is one.
    pub error_position: Option<usize>,
    /// The steps, and the unspecified choices that they rest on.
    pub working: Working,
}

/// What the reference offers, which is everything.
pub fn hello() -> Hello {
    let mut hello = Hello::offering_the_whole_kit("conform-reference");
    hello.version = Some(env!("CARGO_PKG_VERSION").to_owned());
    hello
}

/// A dialect's profiles, the default first.
pub(crate) fn profiles(dialect: Dialect) -> &'static [&'static str] {
    let found = dialect.options().find(|(option, _)| *option == "profile");
    found.map_or(&[], |(_, values)| values)
}

/// The reference's answer.
pub fn evaluate(request: &Request) -> Outcome {
    answer(request, false).outcome
}

/// The reference's answer, with its working.
pub fn explain(request: &Request) -> Explanation {
    answer(request, true)
}

/// The expression's tree, unless it is no expression or is too long for one.
pub fn parse(request: &Request) -> Option<Expression> {
    match request.dialect {
        Dialect::Rexx => rexx::parse(&request.expr, &rexx_settings(request)).ok(),
        Dialect::Advantage => {
            let fields = fields(request).ok()?;
            advantage::parse(&request.expr, &advantage_settings(request), &fields).ok()
        }
        _ => None,
    }
}

/// The functions that the expression calls, each with its number of arguments.
pub(crate) fn calls(request: &Request) -> Vec<(String, usize)> {
    let Some(tree) = parse(request) else {
        let steps = explain(request).working.steps.into_iter();
        return steps
            .map(|step| (step.operation, step.operands.len()))
            .collect();
    };
    let calls = tree
        .parts()
        .into_iter()
        .filter(|part| part.head == Head::Call);
    let named = |call: &Expression| {
        // REXX takes a name in quotes as it stands.
        let name = match call.text.trim() {
            quoted if quoted.starts_with(['\'', '"']) => {
                quoted.trim_matches(['\'', '"']).to_owned()
            }
            name => name.to_ascii_uppercase(),
        };
        (name, call.operands.len())
    };
    calls.map(named).collect()
}

/// What the expression has that only the extended library has, as in "a call of CTOT".
pub(crate) fn beyond_full(request: &Request) -> Option<String> {
    let tree = parse(request).filter(|_| request.dialect == Dialect::Advantage)?;
    let needing = |part: &Expression| {
        let name = part.text.trim().to_ascii_uppercase();
        match part.head {
            Head::Call if advantage::is_extended(&name) => Some(format!("a call of {name}")),
            Head::Variable if name == "NULL" && !request.vars.contains_key(&name) => {
                Some("the keyword NULL".to_owned())
            }
            _ => None,
        }
    };
    tree.parts().into_iter().find_map(needing)
}

/// Whether this is a function that only the full library has.
pub(crate) fn is_beyond_core(dialect: Dialect, name: &str) -> bool {
    match dialect {
        Dialect::Rexx => (rexx::functions().iter()).any(|row| !row.is_core && row.name == name),
        Dialect::Advantage => {
            (advantage::functions().iter()).any(|row| !row.is_core && row.names.contains(&name))
        }
        _ => false,
    }
}

fn answer(request: &Request, with_working: bool) -> Explanation {
    let answered = match request.dialect {
        Dialect::Advantage => advantage_answer(request, with_working),
        Dialect::Rexx => rexx_answer(request, with_working),
        other => Err(format!("the reference has no {other} evaluator")),
    };
    let (outcome, error_position, working) = match answered {
        Ok((Ok(value), working)) => (value.into(), None, working),
        Ok((Err(error), working)) => (
            Outcome::error(kind(&error), error.message),
            Some(error.position),
            working,
        ),
        Err(why) => (
            Outcome::error(ErrorKind::Argument, why),
            None,
            Working::default(),
        ),
    };
    Explanation {
        outcome,
        error_position,
        working,
    }
}

/// The outer error is for a request that the evaluator's types cannot hold.
type Answered = Result<(Result<Value, Error>, Working), String>;

fn rexx_settings(request: &Request) -> rexx::Settings {
    let (given, mut settings) = (&request.settings, rexx::Settings::default());
    settings.digits = given.number("digits").unwrap_or(settings.digits);
    settings.fuzz = given.number("fuzz").unwrap_or(settings.fuzz);
    if given.text("form") == Some("engineering") {
        settings.form = rexx::Form::Engineering;
    }
    if given.text("charset") == Some("ebcdic") {
        settings.charset = rexx::Charset::Ebcdic;
    }
    if given.text("profile") == Some("ansi") {
        settings.profile = rexx::Profile::Ansi;
    }
    settings
}

fn rexx_answer(request: &Request, with_working: bool) -> Answered {
    let settings = rexx_settings(request);
    let variables = request.vars.iter().map(|(name, value)| match value {
        Value::String(text) => Ok((name.clone(), text.clone())),
        _ => Err(format!("{name} is not a string")),
    });
    let variables = variables.collect::<Result<_, _>>()?;
    let (result, working) = if with_working {
        rexx::explain(&request.expr, &settings, &variables)
    } else {
        (
            rexx::evaluate(&request.expr, &settings, &variables),
            Working::default(),
        )
    };
    Ok((result.map(Value::String), working))
}

fn advantage_settings(request: &Request) -> advantage::Settings {
    let (given, mut settings) = (&request.settings, advantage::Settings::default());
    settings.exact = given.flag("exact").unwrap_or(settings.exact);
    settings.alias = given.text("alias").map_or(settings.alias, str::to_owned);
    if given.text("collation") == Some("oem") {
        settings.collation = advantage::Collation::Oem;
    }
    match given.text("table") {
        Some("adt") => settings.table = advantage::Table::Adt,
        Some("vfp") => settings.table = advantage::Table::Vfp,
        _ => {}
    }
    match given.text("profile") {
        Some("ace11") => settings.profile = advantage::Profile::Ace11,
        Some("ace12") => settings.profile = advantage::Profile::Ace12,
        _ => {}
    }
    settings.deleted = given.flag("deleted").unwrap_or(settings.deleted);
    settings.recno = given.number("recno").unwrap_or(settings.recno);
    for (name, &Declaration { width, decimals }) in request.declarations.iter() {
        let declaration = advantage::Declaration { width, decimals };
        settings.declarations.insert(name.clone(), declaration);
    }
    for (name, own) in request.field_types.iter() {
        let known = FIELD_TYPES.iter().find(|pair| pair.0 == *own);
        (settings.field_types).extend(known.map(|pair| (name.clone(), pair.1)));
    }
    settings.date_format = (given.text("date_format")).map_or(settings.date_format, str::to_owned);
    let epoch = given.number("epoch").and_then(|it| it.try_into().ok());
    let decimals = given.number("decimals").and_then(|it| it.try_into().ok());
    settings.epoch = epoch.unwrap_or(settings.epoch);
    settings.decimals = decimals.unwrap_or(settings.decimals);
    settings
}

fn fields(request: &Request) -> Result<advantage::Fields, String> {
    let fields = request.vars.iter().map(|(name, value)| {
        Ok((
            name.clone(),
            to_field(value).ok_or_else(|| format!("{name} is not a date"))?,
        ))
    });
    fields.collect()
}

fn advantage_answer(request: &Request, with_working: bool) -> Answered {
    let (settings, fields) = (advantage_settings(request), fields(request)?);
    let (result, working) = if with_working {
        advantage::explain(&request.expr, &settings, &fields)
    } else {
        (
            advantage::evaluate(&request.expr, &settings, &fields),
            Working::default(),
        )
    };
    Ok((result.map(from_field), working))
}

const FIELD_TYPES: [(FieldType, advantage::FieldType); 6] = [
    (FieldType::Integer, advantage::FieldType::Integer),
    (FieldType::Money, advantage::FieldType::Money),
    (FieldType::CiChar, advantage::FieldType::CiChar),
    (FieldType::Memo, advantage::FieldType::Memo),
    (FieldType::Time, advantage::FieldType::Time),
    (FieldType::Timestamp, advantage::FieldType::Timestamp),
];

const TYPES: [(Type, advantage::Type); 5] = [
    (Type::String, advantage::Type::String),
    (Type::Number, advantage::Type::Number),
    (Type::Logical, advantage::Type::Logical),
    (Type::Date, advantage::Type::Date),
    (Type::Bytes, advantage::Type::Bytes),
];

fn to_field(value: &Value) -> Option<advantage::Value> {
    Some(match value {
        Value::String(text) => advantage::Value::String(text.clone()),
        Value::Number(number) => advantage::Value::Number(*number),
        Value::Logical(truth) => advantage::Value::Logical(*truth),
        Value::Date(day) if day.is_empty() => advantage::Value::Date(advantage::Date::EMPTY),
        Value::Date(day) => {
            let (year, rest) = day.split_once('-')?;
            let (month, day) = rest.split_once('-')?;
            advantage::Value::Date(advantage::Date::from_ymd(
                year.parse().ok()?,
                month.parse().ok()?,
                day.parse().ok()?,
            )?)
        }
        Value::Bytes(bytes) => advantage::Value::Bytes(bytes.clone()),
        Value::Null(of) => advantage::Value::Null(TYPES.iter().find(|pair| pair.0 == *of)?.1),
    })
}

fn from_field(value: advantage::Value) -> Value {
    match value {
        advantage::Value::String(text) => Value::String(text),
        advantage::Value::Number(number) => Value::Number(number),
        advantage::Value::Logical(truth) => Value::Logical(truth),
        advantage::Value::Date(date) => {
            let text = date
                .to_ymd()
                .map(|(year, month, day)| format!("{year:04}-{month:02}-{day:02}"));
            Value::Date(text.unwrap_or_default())
        }
        advantage::Value::Bytes(bytes) => Value::Bytes(bytes),
        advantage::Value::Null(of) => Value::Null(
            TYPES
                .iter()
                .find(|pair| pair.1 == of)
                .map_or(Type::String, |pair| pair.0),
        ),
    }
}

fn kind(error: &Error) -> ErrorKind {
    use conform_reference::ErrorKind as Kind;
    match error.kind {
        Kind::Syntax => ErrorKind::Syntax,
        Kind::Type => ErrorKind::Type,
        Kind::Arithmetic => ErrorKind::Arithmetic,
        Kind::Name => ErrorKind::Name,
        Kind::Argument => ErrorKind::Argument,
        Kind::Limit => ErrorKind::Limit,
    }
}

#[cfg(test)]
mod tests {
    use conform_runner::protocol::Request;
    use conform_runner::{Case, Level, Selection, Strictness, load};

    /// Mutation testing runs this alone, so it asserts nothing that the corpus does not say.
    #[test]
    fn the_corpus_gives_every_result_and_every_unspecified_mark() {
        let corpus =
            load::corpus(&crate::embedded::embedded_corpus(), &Selection::default()).unwrap();
        assert!(!corpus.cases.is_empty());
        for case in corpus.cases.iter().flat_map(Case::under_each_profile) {
            let request = Request::of(&case);
            let id = format!("{} under {:?}", case.id, case.settings.text("profile"));
            let explained = super::explain(&request);
            let is_right = Strictness::FULL.accepts(&case.expected, &explained.outcome);
            assert!(is_right, "{id}: {explained:?}");
            assert_eq!(super::evaluate(&request), explained.outcome, "{id}");
            assert_eq!(
                !explained.working.unspecified.is_empty(),
                case.level == Level::Unspecified,
                "{id}: a case is unspecified exactly if the reference marks it: {explained:?}"
            );
        }
    }
}
