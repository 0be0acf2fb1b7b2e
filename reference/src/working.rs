//! The record of how a result came about.

use crate::choice::{Choice, Stance};
use crate::expression::Head;
use crate::tree::{Sign, Span};
use crate::types::Type;

/// A step keeps this many characters of a value, so that a working grows as its expression does.
const KEPT: usize = 200;

/// How an expression was evaluated.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Working {
    /// The expression with every operation in parentheses, if it parses.
    pub grouping: Option<String>,
    /// The operations, in the order that they were done.
    pub steps: Vec<Step>,
    /// The choices, stated by no page, that the spelling or any step rests on.
    pub unspecified: Vec<&'static str>,
    /// The rows of the table of profiles that the spelling or any step rests on.
    #[doc(hidden)]
    pub choices: Vec<&'static Choice>,
}

/// One operation of a [`Working`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The operator or the function's name; `variable` for looking one up.
    pub operation: String,
    /// The operands, written as literals. Long ones are cut short.
    pub operands: Vec<String>,
    /// The result, written as a literal; `None` if this step raised the error.
    pub result: Option<String>,
    /// The rule that gave the result.
    pub reason: String,
    /// The choice, stated by no page, that this step rests on.
    pub unspecified: Option<&'static str>,
    /// Whether it is a variable, a call or an operator, and then which operator.
    #[doc(hidden)]
    pub head: Head,
    /// The operation with its operands, in the expression.
    #[doc(hidden)]
    pub span: Span,
    /// The operands as data. A variable has none.
    #[doc(hidden)]
    pub typed_operands: Vec<Typed>,
    /// The result as data; `None` if this step raised the error.
    #[doc(hidden)]
    pub typed_result: Option<Typed>,
    /// The id of the corpus rule that states the result or the error.
    #[doc(hidden)]
    pub rule: &'static str,
    /// The rows of the table of profiles that this step rests on.
    #[doc(hidden)]
    pub choices: Vec<&'static Choice>,
}

/// An operand or a result of a [`Step`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Typed {
    /// The type. A REXX string is a number if the text that is kept of it reads as one.
    pub of: Type,
    /// The first 200 characters of: a string, a number's digits, `true` or `false`, `YYYY-MM-DD`
    /// (nothing for the empty date), or bytes in hex. `None` is NULL, or an omitted argument.
    pub text: Option<String>,
    /// Whether the value goes on after `text`.
    pub is_cut: bool,
}

impl Typed {
    pub(crate) fn new(of: Type, text: Option<&str>) -> Self {
        let kept = text.map(|text| String::from_iter(text.chars().take(KEPT)));
        Self {
            of,
            is_cut: kept.as_deref() != text,
            text: kept,
        }
    }
}

/// A dialect's value, as a step holds it.
pub(crate) trait Operand {
    fn typed(&self) -> Typed;
    /// The value as an expression would write it, cut short if it is long.
    fn literal(&self) -> String;
}

/// What is known of a step before it is done. The fields are those of [`Step`].
pub(crate) struct Operation<'a> {
    pub(crate) head: Head,
    pub(crate) name: &'a str,
    pub(crate) span: Span,
    pub(crate) rule: &'static str,
}

impl Operation<'_> {
    pub(crate) fn of<Meaning>(sign: &Sign<Meaning>, span: Span) -> Self {
        Self {
            head: Head::Operator(sign.row),
            name: sign.spelling,
            span,
            rule: sign.row.rule,
        }
    }
}

/// Collects a [`Working`]. What is costly comes in a closure, which runs only while recording.
pub(crate) struct Trace(Option<Working>);

impl Trace {
    pub(crate) fn off() -> Self {
        Self(None)
    }

    pub(crate) fn on() -> Self {
        Self(Some(Working::default()))
    }

    pub(crate) fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn finish(self) -> Working {
        self.0.unwrap_or_default()
    }

    pub(crate) fn grouping(&mut self, grouping: impl FnOnce() -> String) {
        if let Some(working) = &mut self.0 {
            working.grouping = Some(grouping());
        }
    }

    pub(crate) fn begin<'v, Value: Operand + 'v>(
        &mut self,
        operation: Operation,
        operands: impl IntoIterator<Item = &'v Value>,
    ) {
        self.push(operation, || {
            let shown = |operand: &Value| (operand.literal(), operand.typed());
            operands.into_iter().map(shown).unzip()
        });
    }

    pub(crate) fn begin_variable(&mut self, name: impl ToString, span: Span, rule: &'static str) {
        let operation = Operation {
            head: Head::Variable,
            name: "variable",
            span,
            rule,
        };
        self.push(operation, || (vec![name.to_string()], Vec::new()));
    }

    fn push(&mut self, operation: Operation, operands: impl FnOnce() -> (Vec<String>, Vec<Typed>)) {
        let Some(working) = &mut self.0 else { return };
        let (operands, typed_operands) = operands();
        working.steps.push(Step {
            operation: operation.name.to_owned(),
            operands,
            result: None,
            reason: String::new(),
            unspecified: None,
            head: operation.head,
            span: operation.span,
            typed_operands,
            typed_result: None,
            rule: operation.rule,
            choices: Vec::new(),
        });
    }

    /// Gives the current step a narrower rule than that of its operator or function.
    pub(crate) fn cite(&mut self, rule: &'static str) {
        if let Some(step) = self.open_step() {
            step.rule = rule;
        }
    }

    pub(crate) fn because<Reason: Into<String>>(&mut self, reason: impl FnOnce() -> Reason) {
        if let Some(step) = self.open_step() {
            step.reason = reason().into();
        }
    }

    pub(crate) fn end(&mut self, result: &impl Operand) {
        if let Some(step) = self.open_step() {
            step.result = Some(result.literal());
            step.typed_result = Some(result.typed());
        }
    }

    /// Marks the current step, or the spelling, as resting on a choice that no page makes.
    pub(crate) fn unspecified(&mut self, choice: &'static str) {
        if let Some(step) = self.open_step() {
            step.unspecified = Some(choice);
        }
        if let Some(working) = &mut self.0 {
            add_once(&mut working.unspecified, choice);
        }
    }

    pub(crate) fn unspecified_if(&mut self, choice: &'static str, applies: impl FnOnce() -> bool) {
        if self.is_on() && applies() {
            self.unspecified(choice);
        }
    }

    pub(crate) fn rests_on(
        &mut self,
        choice: &'static Choice,
        stance: Stance,
        applies: impl FnOnce() -> bool,
    ) {
        let Some(working) = self.0.as_mut().filter(|_| applies()) else {
            return;
        };
        add_once(&mut working.choices, choice);
        if let Some(step) = self.open_step() {
            add_once(&mut step.choices, choice);
        }
        self.unspecified_if(choice.statement, || stance == Stance::Open);
    }

    /// Takes back a mark that turned out not to bear on the outcome.
    pub(crate) fn withdraw(&mut self, choice: &'static str) {
        if let Some(working) = &mut self.0 {
            working.unspecified.retain(|marked| *marked != choice);
            for step in &mut working.steps {
                step.unspecified.take_if(|marked| *marked == choice);
            }
        }
    }

    fn open_step(&mut self) -> Option<&mut Step> {
        let step = self.0.as_mut()?.steps.last_mut()?;
        step.result.is_none().then_some(step)
    }
}

fn add_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

/// As much of the text as a step keeps, with `…` if there is more.
pub(crate) fn shortened(text: &str) -> String {
    match text.char_indices().nth(KEPT) {
        None => text.to_owned(),
        Some((cut, _)) => format!("{}…", &text[..cut]),
    }
}
