//! Walks the tree. Both operands are always evaluated, the left one first.

use super::charset::first_foreign;
use super::describe::literal;
use super::operator::{Arithmetic, Logical, Operator, Prefix};
use super::parse::{Literal, Rexx, Tree};
use super::settings::{Settings, Variables};
use super::{arithmetic, compare, disputed_arithmetic, functions};
use crate::error::{Error, ErrorKind, Refusal};
use crate::expression::Head;
use crate::limits::{Work, check_result};
use crate::tree::{Form, Link, Sign};
use crate::working::{Operation, Trace};

pub(super) fn evaluate(
    tree: &Tree,
    settings: &Settings,
    variables: &Variables,
    trace: &mut Trace,
) -> Result<String, Error> {
    let mut evaluator = Evaluator {
        settings,
        variables,
        trace,
        work: Work::default(),
    };
    evaluator.value(tree)
}

struct Evaluator<'a> {
    settings: &'a Settings,
    variables: &'a Variables,
    trace: &'a mut Trace,
    work: Work,
}

impl Evaluator<'_> {
    /// Each form has a function of its own, which keeps the frames of this recursion small.
    fn value(&mut self, node: &Tree) -> Result<String, Error> {
        match &node.form {
            Form::Literal(Literal::String(text) | Literal::Symbol(text)) => Ok(text.clone()),
            Form::Variable { name, .. } => self.variable(node, name),
            Form::Omitted => Ok(String::new()),
            Form::Call {
                name, arguments, ..
            } => self.call(node, name, arguments),
            Form::Group(inner) => self.value(inner),
            Form::Prefixed(signs, operand) => self.prefixed(signs, operand),
            Form::Chain(first, links) => self.chain(first, links),
        }
    }

    fn variable(&mut self, node: &Tree, symbol: &str) -> Result<String, Error> {
        self.trace
            .begin_variable(symbol, node.span.clone(), "rexx/token/symbol");
        let result = self.look_up(symbol);
        self.finish(result, node.span.start)
    }

    fn prefixed(&mut self, signs: &[Sign<Prefix>], operand: &Tree) -> Result<String, Error> {
        let mut value = self.value(operand)?;
        for sign in signs.iter().rev() {
            let operation = Operation::of(sign, sign.span.start..operand.span.end);
            self.trace.begin(operation, &[Some(&*value)]);
            let result = self.prefix(sign.operator, &value);
            value = self.finish(result, sign.span.start)?;
        }
        Ok(value)
    }

    fn chain(&mut self, first: &Tree, links: &[Link<Rexx>]) -> Result<String, Error> {
        let mut value = self.value(first)?;
        for link in links {
            let right = self.value(&link.right)?;
            value = self.link(first.span.start, value, link, &right)?;
        }
        Ok(value)
    }

    /// `start` is where the left operand starts.
    fn link(
        &mut self,
        start: usize,
        left: String,
        link: &Link<Rexx>,
        right: &str,
    ) -> Result<String, Error> {
        let operation = Operation::of(&link.sign, start..link.right.span.end);
        self.trace.begin(operation, &[Some(&*left), Some(right)]);
        if link.sign.operator == Operator::Concatenate && link.sign.span.is_empty() {
            self.trace.cite("rexx/concatenation/abuttal");
        }
        let result = self.binary(left, link.sign.operator, right);
        self.finish(result, link.sign.span.start)
    }

    fn finish(
        &mut self,
        result: Result<String, Refusal>,
        position: usize,
    ) -> Result<String, Error> {
        let value = result.map_err(|refusal| refusal.at(position))?;
        check_result(value.len()).map_err(|refusal| refusal.at(position))?;
        self.trace.end(&Some(&*value));
        Ok(value)
    }

    fn look_up(&mut self, symbol: &str) -> Result<String, Refusal> {
        let name = self.derived_name(symbol)?;
        let stem = || self.variables.get(&symbol[..=symbol.find('.')?]);
        let value = match self.variables.get(&name).or_else(stem) {
            Some(value) => {
                self.trace
                    .because(|| format!("the value of {}", literal(&name)));
                value.clone()
            }
            None => {
                self.trace.because(|| "an unset symbol is its own name");
                name
            }
        };
        if let Some((_, foreign)) = first_foreign(&value) {
            let message = format!("{symbol} holds {foreign:?}, which is not in the character set");
            return Err(ErrorKind::Argument.because(message));
        }
        self.work.on_text(value.len())?;
        Ok(value)
    }

    /// The name with each part of its tail, if it has one, replaced by that part's value.
    fn derived_name(&mut self, symbol: &str) -> Result<String, Refusal> {
        let Some((stem, tail)) = symbol.split_once('.') else {
            return Ok(symbol.to_owned());
        };
        self.trace.cite("rexx/token/compound-symbol");
        let mut name = stem.to_owned();
        for part in tail.split('.') {
            name.push('.');
            name.push_str(self.variables.get(part).map_or(part, String::as_str));
            check_result(name.len())?;
        }
        self.work.on_text(name.len())?;
        Ok(name)
    }

    fn call(&mut self, node: &Tree, name: &str, arguments: &[Tree]) -> Result<String, Error> {
        let mut values = Vec::new();
        for argument in arguments {
            let is_given = !matches!(argument.form, Form::Omitted);
            values.push(is_given.then(|| self.value(argument)).transpose()?);
        }
        while values.pop_if(|last| last.is_none()).is_some() {}
        let values: Vec<_> = values.iter().map(Option::as_deref).collect();
        let operation = Operation {
            head: Head::Call,
            name,
            span: node.span.clone(),
            rule: "rexx/function/unknown",
        };
        self.trace.begin(operation, &values);
        let result = functions::call(name, &values, self.settings, &mut self.work, self.trace)
            .and_then(|value| self.work.on_text(value.len()).map(|()| value));
        self.finish(result, node.span.start)
    }

    fn prefix(&mut self, prefix: Prefix, operand: &str) -> Result<String, Refusal> {
        match prefix {
            Prefix::Plus => self.arithmetic("0", Arithmetic::Add, operand),
            Prefix::Minus => self.arithmetic("0", Arithmetic::Subtract, operand),
            Prefix::Not => {
                self.trace.because(|| "logical NOT");
                Ok(digit(!truth(operand, self.trace)?))
            }
        }
    }

    fn binary(&mut self, left: String, operator: Operator, right: &str) -> Result<String, Refusal> {
        let (settings, trace) = (self.settings, &mut *self.trace);
        Ok(match operator {
            Operator::Concatenate => {
                trace.because(|| "joined with nothing between");
                left + right
            }
            Operator::ConcatenateWithBlank => {
                trace.because(|| "joined with one blank between");
                left + " " + right
            }
            Operator::Arithmetic(operator) => self.arithmetic(&left, operator, right)?,
            Operator::Normal(relation) => {
                let order = compare::normal(&left, right, settings, &mut self.work, trace)?;
                disputed_arithmetic::mark_comparison([&left, right], settings, trace);
                digit(compare::holds(relation, order))
            }
            Operator::Strict(relation) => digit(compare::holds(
                relation,
                compare::strict(&left, right, settings.charset, trace),
            )),
            Operator::Logical(operator) => {
                trace.because(|| "both must be exactly 0 or 1");
                let (left, right) = (truth(&left, trace)?, truth(right, trace)?);
                digit(match operator {
                    Logical::And => left && right,
                    Logical::Or => left || right,
                    Logical::ExclusiveOr => left != right,
                })
            }
        })
    }

    fn arithmetic(
        &mut self,
        left: &str,
        operator: Arithmetic,
        right: &str,
    ) -> Result<String, Refusal> {
        let (settings, trace) = (self.settings, &mut *self.trace);
        let result = arithmetic::apply(left, operator, right, settings, &mut self.work, trace);
        let text = result.as_deref().ok();
        disputed_arithmetic::mark_arithmetic([left, right], operator, text, settings, trace);
        result
    }
}

fn truth(value: &str, trace: &mut Trace) -> Result<bool, Refusal> {
    match value {
        "0" => Ok(false),
        "1" => Ok(true),
        _ => {
            trace.cite("rexx/logical/operand");
            Err(ErrorKind::Type.because(format!("{} is not exactly 0 or 1", literal(value))))
        }
    }
}

fn digit(truth: bool) -> String {
    u8::from(truth).to_string()
}
