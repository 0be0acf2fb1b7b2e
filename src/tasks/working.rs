//! The reference's working, as `eval --steps` and `explain` print it.

use std::collections::BTreeSet;

use conform_reference::Step;
use conform_reference::expression::Head;
use conform_runner::{Dialect, show};

use crate::embedded::rule_statement;
use crate::reference::Explanation;

/// How the expression groups, then each operation with its rule, then what no page states.
pub(crate) fn steps(dialect: Dialect, explanation: &Explanation) -> String {
    let working = &explanation.working;
    let mut lines = Vec::from_iter((working.grouping.iter()).map(|it| format!("groups as  {it}")));
    let mut stated = BTreeSet::new();
    for (step, number) in working.steps.iter().zip(1..) {
        let result = step.result.as_deref().unwrap_or("error");
        lines.push(format!(
            "{number:>3}. {}  gives  {result}",
            operation(dialect, step)
        ));
        // A function's rule is all the reason that its call has.
        if step.result.is_some() && step.head != Head::Call {
            lines.push(format!("     {}", step.reason));
        }
        let statement = stated.insert(step.rule).then(|| rule_statement(step.rule));
        lines.push(match statement.flatten() {
            Some(statement) => format!("     {}: {statement}", step.rule),
            None => format!("     {}", step.rule),
        });
        lines.extend(
            step.unspecified
                .map(|choice| format!("     no page says: {choice}")),
        );
    }
    let in_steps = BTreeSet::from_iter(working.steps.iter().filter_map(|step| step.unspecified));
    let in_spelling = working
        .unspecified
        .iter()
        .filter(|choice| !in_steps.contains(*choice));
    lines.extend(in_spelling.map(|choice| format!("no page says: {choice}")));
    lines
        .iter()
        .map(|line| format!("{}\n", show::plain(line)))
        .collect()
}

pub(super) fn operation(dialect: Dialect, step: &Step) -> String {
    let name = step.operation.as_str();
    match (step.head, &step.operands[..]) {
        (Head::Variable, [variable]) => variable.clone(),
        (Head::Operator(_), [operand]) => format!("{name} {operand}"),
        (Head::Operator(_), [left, right]) => format!("{left} {name} {right}"),
        // The step holds only the branch that was chosen.
        (_, [test, branch])
            if dialect == Dialect::Advantage
                && matches!(name, "IIF" | "IF")
                && step.result.is_some() =>
        {
            match step.typed_operands[0].text.as_deref() {
                Some("false") => format!("{name}({test}, …, {branch})"),
                _ => format!("{name}({test}, {branch}, …)"),
            }
        }
        (_, arguments) => format!("{name}({})", arguments.join(", ")),
    }
}

/// The value, or the error with a caret at its place in the expression.
pub(crate) fn outcome(expr: &str, explanation: &Explanation) -> String {
    let before = explanation
        .error_position
        .and_then(|position| expr.get(..position));
    let place = before.map(|before| show::pointing_at(expr, before.chars().count()) + "\n");
    format!(
        "{}\n{}",
        show::outcome(&explanation.outcome),
        place.unwrap_or_default()
    )
}
