//! Walks the tree, and hands each operation to the module for its section of the page.

use std::ops::ControlFlow::{Break, Continue};

use super::arithmetic::Purpose;
use super::datum::Datum;
use super::describe::wrong_types;
use super::extended::{self, Extended};
use super::functions::call::Call;
use super::functions::row::Body;
use super::number::{Number, Stated};
use super::operator::{Arithmetic, Operator, Prefix};
use super::parse::{Advantage, Literal, Tree, means_any_table};
use super::profile::{IIF_EVALUATES_BOTH, Profile, STR_KEEPS_TO_ITS_ARGUMENT};
use super::settings::{Settings, Table};
use super::value::{Fields, Value};
use super::{arithmetic, compare, date, functions, join, logical, misfit, shape, string};
use crate::error::{Error, ErrorKind, Refusal, syntax_error};
use crate::expression::Head;
use crate::limits::{Work, check_result};
use crate::tree::{Form, Link, Sign};
use crate::types::Type;
use crate::working::{Operation, Trace};

pub(super) fn evaluate(
    tree: &Tree,
    settings: &Settings,
    fields: &Fields,
    trace: &mut Trace,
) -> Result<Datum, Error> {
    let mut evaluator = Evaluator {
        settings,
        fields,
        purpose: shape::purpose(tree, fields),
        extended: Extended::new(settings, fields),
        trace,
        work: Work::default(),
    };
    let result = evaluator.value(tree)?;
    let result = Extended::new(settings, fields)
        .result(tree, result, trace)
        .map_err(|refusal| refusal.at(tree.span.start))?;
    misfit::mark_result(&result, settings.profile, trace);
    Ok(result)
}

struct Evaluator<'e> {
    settings: &'e Settings,
    fields: &'e Fields,
    purpose: Purpose,
    extended: Extended<'e>,
    trace: &'e mut Trace,
    work: Work,
}

impl Evaluator<'_> {
    /// Each form has a function of its own, which keeps the frames of this recursion small.
    fn value(&mut self, node: &Tree) -> Result<Datum, Error> {
        match &node.form {
            Form::Literal(literal) => Ok(constant(literal)),
            Form::Variable { alias, name } => self.variable(node, alias.as_deref(), name),
            Form::Omitted => Err(syntax_error(node.span.start, "expected an operand")),
            Form::Call {
                name, arguments, ..
            } => self.call(node, name, arguments),
            Form::Group(inner) => self.value(inner).map(in_parentheses),
            Form::Prefixed(signs, operand) => self.prefixed(signs, operand),
            Form::Chain(first, links) => self.chain(first, links),
        }
    }

    fn variable(&mut self, node: &Tree, alias: Option<&str>, name: &str) -> Result<Datum, Error> {
        self.trace
            .begin_variable(node, node.span.clone(), "advantage/alias/bare-field");
        let result = self.field(alias, name);
        self.finish(result, node.span.start)
    }

    fn prefixed(&mut self, signs: &[Sign<Prefix>], operand: &Tree) -> Result<Datum, Error> {
        let mut value = self.value(operand)?;
        for sign in signs.iter().rev() {
            self.trace.begin(
                Operation::of(sign, sign.span.start..operand.span.end),
                [&value],
            );
            let result = match sign.operator {
                Prefix::Not => logical::not(&value, self.trace),
            };
            value = self.finish(result, sign.span.start)?;
        }
        Ok(value)
    }

    fn chain(&mut self, first: &Tree, links: &[Link<Advantage>]) -> Result<Datum, Error> {
        let mut value = self.value(first)?;
        for (index, link) in links.iter().enumerate() {
            let right = self.value(&link.right);
            value = self.link((first, &links[..index]), value, link, right)?;
        }
        Ok(value)
    }

    fn finish(&mut self, result: Result<Datum, Refusal>, position: usize) -> Result<Datum, Error> {
        let value = result.map_err(|refusal| refusal.at(position))?;
        check_result(value.size()).map_err(|refusal| refusal.at(position))?;
        self.trace.end(&value);
        Ok(value)
    }

    fn field(&mut self, alias: Option<&str>, name: &str) -> Result<Datum, Refusal> {
        if let Some(alias) = alias {
            self.check_alias(alias)?;
        }
        let key = name.to_ascii_uppercase();
        let Some(value) = self.fields.get(&key) else {
            if let Some(null) = extended::keyword(name, self.trace) {
                return Ok(null);
            }
            self.trace.cite("advantage/alias/unknown-field");
            return Err(ErrorKind::Name.because(format!("there is no field {name}")));
        };
        let (table, profile) = (self.settings.table, self.settings.profile);
        profile.unstated(
            "an ADT table stores the empty date as NULL",
            self.trace,
            || table == Table::Adt && *value == Value::Date(date::Date::EMPTY),
        );
        let held = match self.settings.field_types.get(&key) {
            Some(&own) => extended::field(own, value, table),
            None => Some(Datum::of_field(
                value,
                self.settings.declarations.get(&key),
                table,
            )),
        };
        let Some(value) = held.filter(|_| self.settings.can_hold(value)) else {
            self.trace.unspecified("a value that the table cannot hold");
            return Err(
                ErrorKind::Argument.because(format!("this table cannot hold the value of {name}"))
            );
        };
        self.work.on_text(value.size())?;
        self.trace.because(|| "a field of the current record");
        Ok(value)
    }

    fn check_alias(&mut self, alias: &str) -> Result<(), Refusal> {
        let (current, profile) = (&self.settings.alias, self.settings.profile);
        self.trace
            .unspecified_if("an alias that a field is named like", || {
                let is_field = self.fields.contains_key(&alias.to_ascii_uppercase());
                is_field && self.settings.table == Table::Adt
            });
        if alias.eq_ignore_ascii_case(current) {
            self.trace.cite("advantage/alias/arrow");
            profile.unstated("an alias in another letter case", self.trace, || {
                alias != current
            });
        } else if means_any_table(alias) {
            self.trace.cite("advantage/alias/field-alias");
            profile.unstated(
                "FIELD-> and _FIELD-> mean the current table",
                self.trace,
                || true,
            );
        } else {
            self.trace.cite("advantage/alias/current-table-only");
            let message = format!("{alias} is not the current table's alias, {current}");
            return Err(ErrorKind::Name.because(message));
        }
        Ok(())
    }

    /// The left operand is the start of a chain. Inlining would put this frame in the recursion.
    #[inline(never)]
    fn link(
        &mut self,
        start: (&Tree, &[Link<Advantage>]),
        left: Datum,
        link: &Link<Advantage>,
        right: Result<Datum, Error>,
    ) -> Result<Datum, Error> {
        let skippable = logical::may_skip_other(link.sign.operator, &left);
        let result = right.and_then(|right| {
            let operation = Operation::of(&link.sign, start.0.span.start..link.right.span.end);
            self.trace.begin(operation, [&left, &right]);
            let result =
                (self
                    .extended
                    .operate(start, link, [left, right], self.purpose, self.trace))
                .and_then(|handled| match handled {
                    Break(result) => Ok(result),
                    Continue([left, right]) => self.operate(left, &link.sign, right),
                });
            self.finish(result, link.sign.span.start)
        });
        (self.settings.profile).unstated("AND and OR do not short-circuit", self.trace, || {
            // The parser finds a wrong type or name, whatever the values are.
            let is_found_early =
                |error: &Error| matches!(error.kind, ErrorKind::Type | ErrorKind::Name);
            skippable && result.as_ref().is_err_and(|error| !is_found_early(error))
        });
        result
    }

    fn operate(
        &mut self,
        left: Datum,
        sign: &Sign<Operator>,
        right: Datum,
    ) -> Result<Datum, Refusal> {
        use Arithmetic::{Add, Subtract};
        let (settings, profile, trace) = (self.settings, self.settings.profile, &mut *self.trace);
        let types = [left.type_of(), right.type_of()];
        let Some(result_type) = sign.operator.result_type(types, profile, trace) else {
            return Err(refused(sign, types, profile, trace));
        };
        Ok(match sign.operator {
            Operator::Join => join::join(left, right, settings, trace)?,
            Operator::And => logical::and(&left, &right, profile, trace),
            Operator::Or => logical::or(&left, &right, profile, trace),
            operator if left.is_null() || right.is_null() => {
                trace.because(|| "a NULL operand makes the result NULL");
                trace.cite(match operator {
                    Operator::Relation(_) | Operator::Contains => "advantage/null/comparison",
                    _ => "advantage/null/operators",
                });
                null_result([&left, &right], result_type, profile)
            }
            Operator::Relation(relation) => {
                trace.cite(compare::rule(relation, types, settings));
                Datum::Logical(compare::holds(relation, &left, &right, settings, trace))
            }
            Operator::Contains => match (left, right) {
                (Datum::String(needle), Datum::String(text)) => {
                    Datum::Logical(compare::contains(&needle, &text, profile, trace))
                }
                _ => return Err(refused(sign, types, profile, trace)),
            },
            Operator::Arithmetic(operator) | Operator::BeforeJoin(operator) => {
                match (left, operator, right) {
                    (Datum::Number(left), _, Datum::Number(right)) => Datum::Number(
                        arithmetic::apply(operator, [left, right], self.purpose, settings, trace)?,
                    ),
                    (Datum::String(left), Add, Datum::String(right)) => {
                        Datum::String(string::plus(left, &right, trace))
                    }
                    (Datum::String(left), Subtract, Datum::String(right)) => {
                        Datum::String(string::minus(left, &right, profile, &mut self.work, trace)?)
                    }
                    (Datum::Date(left), Add, Datum::Date(right)) => {
                        Datum::Date(date::sum(left, right, profile, trace))
                    }
                    (Datum::Date(left), Subtract, Datum::Date(right)) => {
                        Datum::number(date::days_between(left, right, profile, trace))
                    }
                    (Datum::Date(day), Add, Datum::Number(days))
                    | (Datum::Number(days), Add, Datum::Date(day)) => {
                        trace.cite("advantage/date/plus-days");
                        Datum::Date(date::moved(day, days.value, profile, trace))
                    }
                    (Datum::Date(day), Subtract, Datum::Number(days)) => {
                        trace.cite("advantage/date/minus-days");
                        Datum::Date(date::moved(day, -days.value, profile, trace))
                    }
                    _ => return Err(refused(sign, types, profile, trace)),
                }
            }
        })
    }

    fn call(&mut self, node: &Tree, name: &str, arguments: &[Tree]) -> Result<Datum, Error> {
        let function = functions::find(name);
        let operation = Operation {
            head: Head::Call,
            name,
            span: node.span.clone(),
            rule: function.map_or("advantage/function/unknown", |row| row.rule),
        };
        if let (Some(Body::Branches), [condition, if_true, if_false]) =
            (function.map(|row| &row.body), arguments)
        {
            return self.choose(operation, [condition, if_true, if_false]);
        }
        let values = arguments.iter().map(|argument| self.value(argument));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        self.trace.begin(operation, &values);
        (self.settings.profile).rests_on(STR_KEEPS_TO_ITS_ARGUMENT, self.trace, || {
            let first = values.first().map(Datum::stand_in);
            matches!(first, Some(Datum::Number(it)) if shape::may_mistake_layout(node, it.value))
        });
        let call = &mut Call {
            arguments: &values,
            settings: self.settings,
            trace: self.trace,
        };
        let result = self
            .extended
            .call(function, name, arguments, call)
            .and_then(|result| {
                for value in values.iter().chain([&result]) {
                    self.work.on_text(value.size())?;
                }
                Ok(result)
            });
        self.finish(result, node.span.start)
    }

    /// `IIF`. Its step holds the condition and the branch that was chosen.
    fn choose(&mut self, operation: Operation, arguments: [&Tree; 3]) -> Result<Datum, Error> {
        let (name, position, profile) =
            (operation.name, operation.span.start, self.settings.profile);
        let [condition, mut chosen, mut other] = arguments;
        let condition = self.value(condition)?;
        if condition.type_of() != Type::Logical {
            self.trace.begin(operation, [&condition]);
            self.trace.cite("advantage/function/argument-types");
            return Err(wrong_types(name, [condition.type_of()]).at(position));
        }
        if condition != Datum::Logical(true) {
            (chosen, other) = (other, chosen);
        }
        let value = self.value(chosen)?;
        let unused = (self.value(other))
            .inspect_err(|_| profile.rests_on(IIF_EVALUATES_BOTH, self.trace, || true))?;
        self.trace.begin(operation, [&condition, &value]);
        let branches = [arguments[1], arguments[2]];
        let [value, unused] = (self
            .extended
            .branches(name, branches, [value, unused], self.trace))
        .map_err(|refusal| refusal.at(position))?;
        let call = &mut Call {
            arguments: &[condition, value, unused],
            settings: self.settings,
            trace: self.trace,
        };
        let result = functions::iif(call, name, self.purpose);
        self.finish(result, position)
    }
}

fn constant(literal: &Literal) -> Datum {
    match literal {
        Literal::String(text) => Datum::string(text),
        Literal::Number(written) => Datum::Number(Number::literal(written)),
        Literal::Logical(truth) => Datum::Logical(*truth),
    }
}

/// No page says that a number keeps its width in parentheses.
fn in_parentheses(mut value: Datum) -> Datum {
    if let Datum::Number(number) = &mut value
        && number.stated == Stated::All
    {
        number.stated = Stated::Decimals;
    }
    value
}

/// A NULL that is as wide as the operator's result would be.
fn null_result(operands: [&Datum; 2], of: Type, profile: Profile) -> Datum {
    match (of, operands.map(Datum::stand_in)) {
        (Type::String, [Datum::String(left), Datum::String(right)]) => {
            Datum::String(string::plus(left.clone(), right, &mut Trace::off())).into_null()
        }
        (Type::Number, [Datum::Number(left), _]) => {
            Datum::Number(arithmetic::stand_in(*left, profile)).into_null()
        }
        _ => Datum::null(of),
    }
}

fn refused(
    sign: &Sign<Operator>,
    types: [Type; 2],
    profile: Profile,
    trace: &mut Trace,
) -> Refusal {
    trace.cite(sign.operator.refusing_rule(types));
    profile.unstated("text and the result of ; do not mix", trace, || {
        types.contains(&Type::Bytes)
            && types
                .iter()
                .all(|of| matches!(of, Type::Bytes | Type::String))
    });
    match sign.operator {
        Operator::BeforeJoin(_) => wrong_types("the string operator before ;", types),
        _ => wrong_types(sign.spelling, types),
    }
}
