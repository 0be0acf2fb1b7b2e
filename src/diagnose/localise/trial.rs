//! A sample that can be put to an implementation, and how the implementation failed it.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use conform_reference::expression::Expression;
use conform_runner::protocol::{FieldType, Hello, Request};
use conform_runner::{Case, CaseResult, Dialect, ErrorKind, Outcome, Value, Verdict};

use super::symptom::Symptom;
use crate::diagnose::generate::costly::may_fill_memory;
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write::LONGEST_TOKEN;
use crate::{needs, reference};

/// Far below what IBM promises, and still fit to print.
const LONGEST_REXX_RESULT: usize = 2100;

/// A sample with the result that the reference gives.
pub(crate) struct Trial {
    pub(crate) sample: Sample,
    pub(crate) case: Case,
    /// The choices, stated by no page, that the result rests on.
    pub(crate) choices: Vec<&'static str>,
    /// The rule that the reference cites for the last step. It is empty if there is no step.
    pub(crate) rule: &'static str,
    /// What became of it, once it is asked.
    pub(crate) result: RefCell<Option<Rc<CaseResult>>>,
}

/// A trial that the implementation failed, or a part of a case that it failed.
#[derive(Clone)]
pub(crate) struct Failure {
    pub(crate) trial: Rc<Trial>,
    pub(crate) result: Rc<CaseResult>,
    pub(crate) symptom: Symptom,
}

impl Failure {
    pub(crate) fn tree(&self) -> &Expression {
        &self.trial.sample.tree
    }

    /// Whether both crash, both hang, both are invalid, or both are wrong answers.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        self.symptom.broadly() == other.symptom.broadly()
    }
}

impl Trial {
    pub(crate) fn new(sample: Sample) -> Self {
        let (request, explained) = (&sample.request, reference::explain(&sample.request));
        let expr = request.expr.clone();
        let mut case = Case::new("fuzz".into(), "", request.dialect, expr, explained.outcome);
        case.settings = Arc::clone(&request.settings);
        case.vars = Arc::clone(&request.vars);
        case.declarations = Arc::clone(&request.declarations);
        case.field_types = Arc::clone(&request.field_types);
        Self {
            sample,
            case,
            choices: explained.working.unspecified,
            rule: explained.working.steps.last().map_or("", |it| it.rule),
            result: RefCell::default(),
        }
    }

    /// `None` if the sample is not offered, or is past one of the reference's limits.
    pub(super) fn offered(mut sample: Sample, hello: &Hello) -> Option<Self> {
        let (dialect, request) = (sample.request.dialect, &mut sample.request);
        // An option that is not set is sent with a value that is offered.
        for (option, values) in dialect.options().filter(|it| it.0 != "library") {
            let offered = hello.offered(dialect, option);
            match request.settings.text(option) {
                Some(wanted) => offered.contains(&wanted).then_some(())?,
                None if offered.contains(&values[0]) => {}
                None => Arc::make_mut(&mut request.settings).set_text(option, offered.first()?),
            }
        }
        let mut trial = is_well_formed(request).then(|| Self::new(sample))?;
        if let Outcome::Error { kind, .. } = trial.case.expected {
            (kind != ErrorKind::Limit && !may_fill_memory(&trial.sample)).then_some(())?;
        }
        needs::set_library(&mut trial.case);
        let is_core = trial.case.settings.text("library").is_none();
        (is_core || hello.requests([&trial.case])[0].is_ok()).then_some(trial)
    }

    /// `None` if it has not been asked, or if the kit withheld it.
    pub(crate) fn verdict(&self) -> Option<Verdict> {
        let result = self.result.borrow().clone()?;
        result.why_withheld().is_none().then_some(result.verdict)
    }

    pub(crate) fn has_timed_out(&self) -> bool {
        self.verdict() == Some(Verdict::Timeout)
    }

    pub(crate) fn failure(self: &Rc<Self>) -> Option<Failure> {
        Rc::clone(self).failing_as(self.result.borrow().clone()?)
    }

    /// Takes a result for this trial's. `None` if it is no failure.
    pub(crate) fn failing_as(self: Rc<Self>, result: Rc<CaseResult>) -> Option<Failure> {
        Some(Failure {
            symptom: Symptom::of(&result, Some(&self.sample.tree))?,
            result,
            trial: self,
        })
    }

    /// Whether its value is too long to print.
    pub(crate) fn is_long(&self) -> bool {
        let most = match self.case.dialect {
            Dialect::Rexx => LONGEST_REXX_RESULT,
            _ => LONGEST_TOKEN,
        };
        matches!(&self.case.expected, Outcome::Value(Value::String(it)) if it.len() > most)
    }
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
    let holds = |(name, of): (&String, &FieldType)| {
        (request.vars.get(name)).is_some_and(|it| of.holding(it.clone()).is_ok())
    };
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
