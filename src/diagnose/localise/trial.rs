//! A sample that can be put to an implementation, and how the implementation failed it.

use std::rc::Rc;
use std::sync::Arc;

use conform_reference::expression::Head;
use conform_runner::protocol::{FieldType, Hello, Request};
use conform_runner::{Case, CaseResult, Dialect, ErrorKind, Outcome, Value};

use super::symptom::Symptom;
use crate::diagnose::generate::sample::{Sample, parts_of_kind};
use crate::diagnose::generate::write::{self, LONGEST_TOKEN};
use crate::{needs, reference};

/// Far below what IBM promises, and still fit to print.
const LONGEST_REXX_RESULT: usize = 2100;

/// A sample with the result that the reference gives.
#[derive(Clone)]
pub(crate) struct Trial {
    pub(crate) sample: Sample,
    pub(crate) case: Case,
    /// Equal for trials that ask the same.
    pub(crate) question: Rc<str>,
    /// The choices, stated by no page, that the result rests on.
    pub(crate) choices: Vec<&'static str>,
}

/// A trial that the implementation failed.
#[derive(Clone)]
pub(crate) struct Failure {
    pub(crate) trial: Trial,
    pub(crate) result: Rc<CaseResult>,
    pub(crate) symptom: Symptom,
}

impl Trial {
    /// `None` if the sample is not offered, or is past one of the reference's limits.
    pub(crate) fn new(mut sample: Sample, hello: &Hello) -> Option<Self> {
        let dialect = sample.request.dialect;
        // An option that is not set is sent with a value that is offered.
        for (option, values) in dialect.options().filter(|it| it.0 != "library") {
            let offered = hello.offered(dialect, option);
            match sample.request.settings.text(option) {
                Some(wanted) => offered.contains(&wanted).then_some(())?,
                None if offered.contains(&values[0]) => {}
                None => {
                    Arc::make_mut(&mut sample.request.settings).set_text(option, offered.first()?)
                }
            }
        }
        let Request {
            vars, field_types, ..
        } = &mut sample.request;
        if !field_types.is_empty() {
            Arc::make_mut(field_types).retain(|name, _| vars.contains_key(name));
        }
        let request = &sample.request;
        is_well_formed(request).then_some(())?;
        let explained = reference::explain(request);
        if let Outcome::Error { kind, .. } = explained.outcome {
            (kind != ErrorKind::Limit && !may_fill_memory(&sample)).then_some(())?;
        }
        let expr = request.expr.clone();
        let mut case = Case::new("fuzz".into(), "", dialect, expr, explained.outcome);
        case.settings = Arc::clone(&request.settings);
        case.vars = Arc::clone(&request.vars);
        case.declarations = Arc::clone(&request.declarations);
        case.field_types = Arc::clone(&request.field_types);
        needs::set_library(&mut case);
        let is_offered =
            case.settings.text("library").is_none() || hello.requests([&case])[0].is_ok();
        let question = question(request);
        is_offered.then_some(Self {
            sample,
            case,
            question,
            choices: explained.working.unspecified,
        })
    }

    /// Whether its value is too long to print.
    pub(crate) fn is_long(&self) -> bool {
        matches!(&self.case.expected, Outcome::Value(it) if is_too_long(self.case.dialect, it))
    }
}

/// A text that is equal for requests that ask the same.
pub(super) fn question(request: &Request) -> Rc<str> {
    let Request {
        dialect,
        expr,
        settings,
        vars,
        ..
    } = request;
    let fields = (vars, &request.declarations, &request.field_types);
    let settings = Vec::from_iter(settings.0.iter().filter(|it| it.0 != "library"));
    format!("{dialect}{settings:?}{fields:?}{expr}").into()
}

/// Shrinking can lead to a text that its code page lacks, or a number too wide for its field.
fn is_well_formed(request: &Request) -> bool {
    let (dialect, settings) = (request.dialect, &request.settings);
    let fits = |(name, value): (&String, &Value)| match (value, request.declarations.get(name)) {
        (Value::String(text), _) => dialect.check_text(text, settings).is_ok(),
        (Value::Number(number), Some(size)) => {
            let stored = format!("{number:.0$}", size.decimals.into());
            // An ADT table keeps a column for the sign.
            let sign = settings.text("table") == Some("adt") && *number >= 0.0;
            stored.len() + usize::from(sign) <= size.width.into() && stored.parse() == Ok(*number)
        }
        _ => true,
    };
    let holds = |(name, of): (&String, &FieldType)| of.holding(request.vars[name].clone()).is_ok();
    // An adapter needs a Visual FoxPro table for an empty string, and that table has `;`.
    let is_no_dbf = dialect == Dialect::Advantage
        && settings.text("table").is_none_or(|table| table == "dbf")
        && request.expr.contains(';')
        && (request.vars.values()).any(|value| matches!(value, Value::String(it) if it.is_empty()));
    dialect.check_settings(settings).is_ok()
        && !is_no_dbf
        && request.vars.iter().all(fits)
        && request.field_types.iter().all(holds)
}

fn is_too_long(dialect: Dialect, value: &Value) -> bool {
    let is_rexx = dialect == Dialect::Rexx;
    let most = if is_rexx {
        LONGEST_REXX_RESULT
    } else {
        LONGEST_TOKEN
    };
    matches!(value, Value::String(text) if text.len() > most)
}

/// An implementation that does not refuse a huge length, as the manual does, builds the string.
fn may_fill_memory(sample: &Sample) -> bool {
    let is_huge =
        |it: &Value| matches!(it, Value::String(n) if n.parse().is_ok_and(|n: f64| n > 1e6));
    parts_of_kind(&sample.tree, Head::Call)
        .cloned()
        .any(|mut call| {
            let huge = (call.operands.iter_mut())
                .filter(|it| sample.value_of(it).is_some_and(|it| is_huge(&it)));
            huge.for_each(|it| *it = write::literal((LONGEST_REXX_RESULT + 1).to_string()));
            (sample.value_of(&call)).is_some_and(|it| is_too_long(Dialect::Rexx, &it))
        })
}
