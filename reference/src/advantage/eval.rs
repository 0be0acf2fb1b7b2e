//! Walks the tree, and hands each operation to the module for its section of the page.

use super::datum::{DEFAULT_COLUMNS, Datum, Number, Width};
use super::describe::wrong_types;
use super::functions::call::Call;
use super::functions::row::Body;
use super::operator::{Arithmetic, Operator, Prefix};
use super::parse::{Advantage, Literal, Tree, means_any_table};
use super::profile::IIF_EVALUATES_BOTH;
use super::settings::Settings;
use super::value::Fields;
use super::{arithmetic, compare, date, functions, logical, string};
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
    Evaluator {
        settings,
        fields,
        trace,
        work: &mut Work::default(),
        work_on_unused: Work::default(),
    }
    .value(tree)
}

struct Evaluator<'e> {
    settings: &'e Settings,
    fields: &'e Fields,
    trace: &'e mut Trace,
    work: &'e mut Work,
    /// A working also tries the branches that `IIF` leaves, and they share a limit of their own.
    work_on_unused: Work,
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
        for link in links {
            let right = self.value(&link.right);
            value = self.link(first.span.start, value, link, right)?;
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
            self.trace.cite("advantage/alias/unknown-field");
            return Err(ErrorKind::Name.because(format!("there is no field {name}")));
        };
        if !self.settings.can_hold(value) {
            self.trace.unspecified("a value that the table cannot hold");
            return Err(
                ErrorKind::Argument.because(format!("this table cannot hold the value of {name}"))
            );
        }
        let value = Datum::of_field(value, self.settings.declarations.get(&key));
        self.work.on_text(value.size())?;
        self.trace.because(|| "a field of the current record");
        Ok(value)
    }

    fn check_alias(&mut self, alias: &str) -> Result<(), Refusal> {
        let (current, is_open) = (
            &self.settings.alias,
            self.settings.profile.leaves_open(true),
        );
        if alias.eq_ignore_ascii_case(current) {
            self.trace.cite("advantage/alias/arrow");
            (self.trace).unspecified_if("an alias in another letter case", || {
                is_open && alias != current
            });
        } else if means_any_table(alias) {
            self.trace.cite("advantage/alias/field-alias");
            (self.trace).unspecified_if("FIELD-> and _FIELD-> mean the current table", || is_open);
        } else {
            self.trace.cite("advantage/alias/current-table-only");
            let message = format!("{alias} is not the current table's alias, {current}");
            return Err(ErrorKind::Name.because(message));
        }
        Ok(())
    }

    /// `start` is where the left operand starts. Inlining would put this frame in the recursion.
    #[inline(never)]
    fn link(
        &mut self,
        start: usize,
        left: Datum,
        link: &Link<Advantage>,
        right: Result<Datum, Error>,
    ) -> Result<Datum, Error> {
        let skippable = logical::may_skip_other(link.sign.operator, &left);
        let result = right.and_then(|right| {
            let operation = Operation::of(&link.sign, start..link.right.span.end);
            self.trace.begin(operation, [&left, &right]);
            let result = self.operate(left, &link.sign, right);
            self.finish(result, link.sign.span.start)
        });
        self.trace
            .unspecified_if("AND and OR do not short-circuit", || {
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
            return Err(refused(sign, types, trace));
        };
        Ok(match sign.operator {
            Operator::Join => string::join(left, right, settings, trace)?,
            Operator::And => logical::and(&left, &right, trace),
            Operator::Or => logical::or(&left, &right, trace),
            operator if left.is_null() || right.is_null() => {
                trace.because(|| "a NULL operand makes the result NULL");
                trace.cite(match operator {
                    Operator::Relation(_) | Operator::Contains => "advantage/null/comparison",
                    _ => "advantage/null/operators",
                });
                Datum::Null(result_type)
            }
            Operator::Relation(relation) => {
                trace.cite(compare::rule(relation, types, settings));
                Datum::Logical(compare::holds(relation, &left, &right, settings, trace))
            }
            Operator::Contains => match (left, right) {
                (Datum::String(needle), Datum::String(text)) => {
                    Datum::Logical(compare::contains(&needle, &text, profile, trace))
                }
                _ => return Err(refused(sign, types, trace)),
            },
            Operator::Arithmetic(operator) | Operator::BeforeJoin(operator) => {
                match (left, operator, right) {
                    (Datum::Number(left), _, Datum::Number(right)) => {
                        Datum::Number(arithmetic::apply(operator, left, right, profile, trace)?)
                    }
                    (Datum::String(left), Add, Datum::String(right)) => {
                        Datum::String(string::plus(left, &right, trace))
                    }
                    (Datum::String(left), Subtract, Datum::String(right)) => {
                        Datum::String(string::minus(left, &right, self.work, trace)?)
                    }
                    (Datum::Date(left), Add, Datum::Date(right)) => {
                        Datum::Date(date::sum(left, right, trace)?)
                    }
                    (Datum::Date(left), Subtract, Datum::Date(right)) => {
                        Datum::number(date::days_between(left, right, trace))
                    }
                    (Datum::Date(day), Add, Datum::Number(days))
                    | (Datum::Number(days), Add, Datum::Date(day)) => {
                        trace.cite("advantage/date/plus-days");
                        Datum::Date(date::moved(day, days.value, profile, trace)?)
                    }
                    (Datum::Date(day), Subtract, Datum::Number(days)) => {
                        trace.cite("advantage/date/minus-days");
                        Datum::Date(date::moved(day, -days.value, profile, trace)?)
                    }
                    _ => return Err(refused(sign, types, trace)),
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
            return self.choose(operation, condition, [if_true, if_false]);
        }
        let values = arguments.iter().map(|argument| self.value(argument));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        self.trace.begin(operation, &values);
        let call = &mut Call {
            arguments: &values,
            settings: self.settings,
            trace: self.trace,
        };
        let result = functions::apply(function, name, call).and_then(|result| {
            for value in values.iter().chain([&result]) {
                self.work.on_text(value.size())?;
            }
            Ok(result)
        });
        self.finish(result, node.span.start)
    }

    /// `IIF`. Its step holds the condition and the branch that was chosen.
    fn choose(
        &mut self,
        operation: Operation,
        condition: &Tree,
        branches: [&Tree; 2],
    ) -> Result<Datum, Error> {
        let (name, position, profile) =
            (operation.name, operation.span.start, self.settings.profile);
        let condition = self.value(condition)?;
        if condition.type_of() != Type::Logical {
            self.trace.begin(operation, [&condition]);
            self.trace.cite("advantage/function/argument-types");
            return Err(wrong_types(name, [condition.type_of()]).at(position));
        }
        let [mut chosen, mut other] = branches;
        if condition == Datum::Logical(false) {
            (chosen, other) = (other, chosen);
        }
        let value = self.value(chosen)?;
        let unused = match profile.has(IIF_EVALUATES_BOTH) {
            true => Some(
                self.value(other)
                    .inspect_err(|_| profile.rests_on(IIF_EVALUATES_BOTH, self.trace, || true))?,
            ),
            false => self
                .trace
                .is_on()
                .then(|| self.value_aside(other))
                .flatten(),
        };
        self.trace.begin(operation, [&condition, &value]);
        let is_alike = unused
            .as_ref()
            .is_some_and(|unused| unused.type_of() == value.type_of());
        if !is_alike && profile.chooses(IIF_EVALUATES_BOTH, self.trace) {
            self.trace.cite("advantage/ace12/iif-mixed-types");
            let message = format!("the branches of {name} differ in type");
            return Err(ErrorKind::Type.because(message).at(position));
        }
        self.trace.because(|| "the condition chooses the branch");
        self.trace
            .unspecified_if("IIF ignores an error or NULL in the other branch", || {
                unused.is_none_or(|unused| unused.is_null())
            });
        if condition.is_null() {
            self.trace.cite("advantage/null/iif");
            self.trace.unspecified("a NULL condition makes IIF NULL");
            return self.finish(Ok(Datum::Null(value.type_of())), position);
        }
        self.finish(Ok(functions::laid_out(value, None)), position)
    }

    /// The value of a branch that `IIF` leaves, with no steps. `None` is an error.
    fn value_aside(&mut self, branch: &Tree) -> Option<Datum> {
        let mut aside = Evaluator {
            settings: self.settings,
            fields: self.fields,
            trace: &mut Trace::off(),
            work: &mut self.work_on_unused,
            work_on_unused: Work::default(),
        };
        aside.value(branch).ok()
    }
}

fn constant(literal: &Literal) -> Datum {
    match literal {
        Literal::String(text) => Datum::String(text.clone()),
        Literal::Number(value, decimals) => {
            Datum::Number(Number::in_columns(*value, DEFAULT_COLUMNS, *decimals))
        }
        Literal::Logical(truth) => Datum::Logical(*truth),
    }
}

/// No page says that a number keeps its width in parentheses.
fn in_parentheses(mut value: Datum) -> Datum {
    if let Datum::Number(number) = &mut value {
        number.width = Width::Unknown;
    }
    value
}

fn refused(sign: &Sign<Operator>, types: [Type; 2], trace: &mut Trace) -> Refusal {
    trace.cite(sign.operator.refusing_rule(types));
    trace.unspecified_if("text and the result of ; do not mix", || {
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
