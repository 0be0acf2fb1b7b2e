//! How a working reads.

use conform_reference::advantage::{Date, Type, Value};
use conform_reference::{Working, advantage, rexx};

use crate::{adt, at_digits};

fn rexx_working(expr: &str) -> Working {
    let variables = rexx::Variables::from([("N".into(), "2".into())]);
    rexx::explain(expr, &at_digits(9), &variables).1
}

fn steps(working: &Working) -> Vec<String> {
    let lines = working.steps.iter().map(|step| {
        let result = step.result.as_deref().unwrap_or("error");
        format!("{} [{}] {result}", step.operation, step.operands.join(", "))
    });
    lines.collect()
}

#[test]
fn a_rexx_working_shows_the_grouping_and_each_step() {
    let working = rexx_working("-n ** 2 substr('abc', 2)");
    assert_eq!(
        working.grouping.as_deref(),
        Some("(((-N) ** 2) <blank> SUBSTR('abc', 2))")
    );
    assert_eq!(
        steps(&working),
        [
            "variable [N] '2'",
            "- ['2'] '-2'",
            "** ['-2', '2'] '4'",
            "SUBSTR ['abc', '2'] 'bc'",
            "<blank> ['4', 'bc'] '4 bc'",
        ]
    );
    assert!(working.steps.iter().all(|step| !step.reason.is_empty()));
}

#[test]
fn an_advantage_working_shows_the_grouping_and_each_step() {
    let day = Value::Date(Date::from_ymd(2024, 2, 28).unwrap());
    let fields = advantage::Fields::from([("D".into(), day)]);
    let (_, working) = advantage::explain(r#".NOT. DAY(T->D + 1) = "29""#, &adt(), &fields);
    assert_eq!(
        working.grouping.as_deref(),
        Some(r#"(NOT (DAY((T->D + 1)) = "29"))"#)
    );
    assert_eq!(
        steps(&working),
        [
            "variable [T->D] {2024-02-28}",
            "+ [{2024-02-28}, 1] {2024-02-29}",
            "DAY [{2024-02-29}] 29",
            r#"= [29, "29"] error"#,
        ]
    );
}

#[test]
fn a_choice_is_marked_on_its_steps_and_listed_once() {
    let (_, working) = advantage::explain("-7 % 3 > -8 % 3", &adt(), &advantage::Fields::new());
    let choice = "a remainder takes the dividend's sign";
    let marks: Vec<_> = working.steps.iter().map(|step| step.unspecified).collect();
    assert_eq!(marks, [Some(choice), Some(choice), None]);
    assert_eq!(working.unspecified, [choice]);
}

#[test]
fn an_error_does_not_rest_on_the_bytes_of_a_join() {
    let marks = |expr| {
        let (_, working) = advantage::explain(expr, &adt(), &advantage::Fields::new());
        (working.steps[0].unspecified, working.unspecified)
    };
    let choice = "the raw bytes of anything but text";
    assert_eq!(marks("1 ; 2"), (Some(choice), vec![choice]));
    assert_eq!(marks("1 ; 2 * 3"), (None, vec![]));
}

#[test]
fn a_long_operand_is_cut_short() {
    let working = rexx_working(&format!("LENGTH('{}')", "é".repeat(201)));
    assert_eq!(
        steps(&working),
        [format!("LENGTH ['{}…'] '201'", "é".repeat(200))]
    );
}

#[test]
fn a_step_has_its_place_its_rule_and_typed_operands() {
    let expr = "length(n || 'a') + -(n)";
    let working = rexx_working(expr);
    let places = (working.steps.iter()).map(|step| (&expr[step.span.clone()], step.rule));
    assert_eq!(
        Vec::from_iter(places),
        [
            ("n", "rexx/token/symbol"),
            ("n || 'a'", "rexx/concatenation/bars"),
            ("length(n || 'a')", "rexx/function/length"),
            ("n", "rexx/token/symbol"),
            ("-(n)", "rexx/arithmetic/prefix-minus"),
            (expr, "rexx/arithmetic/add"),
        ]
    );
    let operands = working.steps[1].typed_operands.iter();
    assert_eq!(
        Vec::from_iter(operands.map(|operand| (operand.of, operand.text.as_deref()))),
        [(Type::Number, Some("2")), (Type::String, Some("a"))]
    );
}

#[test]
fn a_step_that_fails_cites_the_rule_of_its_error() {
    let fields = advantage::Fields::from([("N".into(), Value::Null(Type::Number))]);
    let (_, working) = advantage::explain(r#"N * "2""#, &adt(), &fields);
    let step = working.steps.last().unwrap();
    assert_eq!(
        (step.rule, &step.typed_result),
        ("advantage/numeric/types", &None)
    );
    let null = &step.typed_operands[0];
    assert_eq!((null.of, &null.text), (Type::Number, &None));
    assert_eq!(
        rexx_working("1 % 0").steps[0].rule,
        "rexx/arithmetic/zero-divisor"
    );
}

#[test]
fn a_quote_in_a_string_does_not_end_it() {
    assert_eq!(
        steps(&rexx_working("length('a'' || ''b')")),
        ["LENGTH ['a'' || ''b'] '8'"]
    );
    let (_, working) = advantage::explain(r#"LEN('a" + "b')"#, &adt(), &Default::default());
    assert_eq!(steps(&working), [r#"LEN ['a" + "b'] 7"#]);
}

#[test]
fn a_working_lists_only_the_choices_that_it_rests_on() {
    let choices = |expr| Vec::from_iter(rexx_working(expr).choices.iter().map(|row| row.name));
    assert_eq!(choices("n /= 1 / 3"), ["SLASH_IS_NOT"]);
    assert_eq!(choices("n / 1E9"), ["SMALL_BY_FIRST_DIGIT"]);
    assert_eq!(choices("n \\= max(1, 2 ** 3) / 4"), [""; 0]);
}

#[test]
fn a_tree_of_any_length_has_its_spans() {
    let expr = "f(a, , 1) ".repeat(10_000);
    let tree = rexx::tree(&expr, &at_digits(9)).unwrap();
    let calls = tree.operands();
    assert_eq!(
        (calls.len(), &calls[9_999].span),
        (10_000, &(99_990..99_999))
    );
    let arguments = calls[1].operands().into_iter();
    assert_eq!(
        Vec::from_iter(arguments.map(|node| &expr[node.span.clone()])),
        ["a", "", "1"]
    );
}
