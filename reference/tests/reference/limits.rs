//! Large input gives a value or an error, and never overflows the stack.

use std::fmt::Debug;

use conform_reference::ErrorKind::{self, Argument, Arithmetic, Limit};
use conform_reference::advantage::Value;
use conform_reference::limits::{EXPRESSION_LENGTH, NESTING, RESULT_LENGTH};
use conform_reference::{Error, advantage, rexx};

use crate::{adt, at_digits};

/// The answer that both entry points give, on a thread with Rust's default stack of 2 MiB.
fn on_small_stack<T: Debug + PartialEq + Send>(
    both: impl FnOnce() -> [Result<T, Error>; 2] + Send,
) -> Result<T, ErrorKind> {
    let [evaluated, explained] = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(2 << 20);
        thread.spawn_scoped(scope, both).unwrap().join().unwrap()
    });
    assert_eq!(evaluated, explained);
    evaluated.map_err(|error| error.kind)
}

/// `FULL` is a variable as long as a result may be.
fn rexx_at(digits: u32, expr: &str) -> Result<String, ErrorKind> {
    let settings = at_digits(digits);
    let variables = rexx::Variables::from([("FULL".into(), "a".repeat(RESULT_LENGTH))]);
    on_small_stack(|| {
        [
            rexx::evaluate(expr, &settings, &variables),
            rexx::explain(expr, &settings, &variables).0,
        ]
    })
}

fn rexx(expr: &str) -> Result<String, ErrorKind> {
    rexx_at(9, expr)
}

/// `FULL` is a field as long as a result may be.
fn advantage(expr: &str) -> Result<Value, ErrorKind> {
    let full = Value::String("a".repeat(RESULT_LENGTH));
    let fields = advantage::Fields::from([("FULL".into(), full)]);
    on_small_stack(|| {
        [
            advantage::evaluate(expr, &adt(), &fields),
            advantage::explain(expr, &adt(), &fields).0,
        ]
    })
}

fn chain(term: &str, operator: &str, count: usize) -> String {
    vec![term; count].join(operator)
}

fn nested(open: &str, inner: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), ")".repeat(depth))
}

#[test]
fn a_sum_may_have_30_000_terms() {
    let sum = chain("1", "+", 30_000);
    assert_eq!(rexx(&sum), Ok("30000".into()));
    assert_eq!(advantage(&sum), Ok(Value::Number(30_000.0)));
}

#[test]
fn rexx_prefixes_and_comments_do_not_count_as_nesting() {
    assert_eq!(rexx(&("-".repeat(30_001) + "7")), Ok("-7".into()));
    assert_eq!(rexx(&("¬".repeat(30_001) + "1")), Ok("0".into()));
    let comment = "/*".repeat(30_000) + " " + &"*/".repeat(30_000);
    assert_eq!(rexx(&(comment + "7")), Ok("7".into()));
}

/// Passing through every precedence level on the way down takes the most stack.
#[test]
fn rexx_nests_up_to_the_limit() {
    for open in ["(", "LENGTH(", "0|1&1=''||0+1*1**+LENGTH("] {
        assert_eq!(rexx(&nested(open, "1", NESTING)), Ok("1".into()), "{open}");
        assert_eq!(rexx(&nested(open, "1", NESTING + 1)), Err(Limit), "{open}");
    }
}

#[test]
fn advantage_nests_up_to_the_limit() {
    let truth = Ok(Value::Logical(true));
    for open in ["(", "IIF(.T.,.T.,", "IIF(.F.,.F.,", ".F..OR..T..AND..T.=("] {
        assert_eq!(advantage(&nested(open, ".T.", NESTING)), truth, "{open}");
        assert_eq!(advantage(&nested(open, ".T.", NESTING + 1)), Err(Limit));
    }
    assert_eq!(advantage(&("NOT ".repeat(NESTING) + ".T.")), truth);
    assert_eq!(advantage(&("NOT ".repeat(30_000) + ".T.")), Err(Limit));
    let every_level = nested(".F..OR..T..AND.1=0+1*1^1;ABS(", "1/0", NESTING);
    assert_eq!(advantage(&every_level), Err(Arithmetic));
}

#[test]
fn an_expression_may_be_longer_than_advantage_allows() {
    for length in [65_534, EXPRESSION_LENGTH] {
        let text = "é".repeat(length - 2);
        let expr = format!("\"{text}\"");
        assert_eq!(advantage(&expr), Ok(Value::String(text.clone())));
        assert_eq!(rexx(&expr), Ok(text));
    }
    let too_long = " ".repeat(EXPRESSION_LENGTH) + "1";
    assert_eq!(advantage(&too_long), Err(Limit));
    assert_eq!(rexx(&too_long), Err(Limit));
}

#[test]
fn huge_exponents_are_never_written_out() {
    let rows = [
        ("1E999999999 + 1", Ok("1.00000000E+999999999")),
        ("1E999999999 > 1E-999999999", Ok("1")),
        ("1E-999999999 // 1E999999999", Ok("1E-999999999")),
        ("1E999999999 % 1E-999999999", Err(Arithmetic)),
        ("10 ** 999999999", Ok("1E+999999999")),
        // Python's decimal module gives 3.0555005424…E+954242508 for this at 50 digits.
        ("9 ** 999999999", Ok("3.05550054E+954242508")),
        ("9E999999999 ** 999999999", Err(Arithmetic)),
        ("9E-999999999 ** -999999999", Err(Arithmetic)),
        ("SUBSTR('a', 1E999999999)", Err(Argument)),
    ];
    for (expr, expected) in rows {
        assert_eq!(rexx(expr), expected.map(str::to_owned), "{expr}");
    }
}

#[test]
fn round_takes_any_number_of_places() {
    assert_eq!(advantage("ROUND(1.5, 32767)"), Ok(Value::Number(1.5)));
    assert_eq!(advantage("ROUND(1.5, -32768)"), Ok(Value::Number(0.0)));
    // The engine reads a count past 32 bits as 0.
    assert_eq!(advantage("ROUND(1.5, 9999999999)"), Ok(Value::Number(2.0)));
}

#[test]
fn arithmetic_holds_at_10_000_digits() {
    let two_thirds = format!("0.{}7", "6".repeat(9_999));
    assert_eq!(rexx_at(10_000, "2 / 3"), Ok(two_thirds));
    let square = format!("{}8{}1", "9".repeat(4_999), "0".repeat(4_999));
    assert_eq!(rexx_at(10_000, "(1E5000 - 1) ** 2"), Ok(square));
}

#[test]
fn a_result_may_be_as_long_as_the_limit() {
    let longest = format!("LENGTH(SUBSTR('', 1, {RESULT_LENGTH}))");
    assert_eq!(rexx(&longest), Ok(RESULT_LENGTH.to_string()));
    for expr in ["SUBSTR('', 1, 999999999)", "FULL || 'a'", "A.FULL"] {
        assert_eq!(rexx(expr), Err(Limit), "{expr}");
    }
    let length = Value::Number(RESULT_LENGTH as f64);
    assert_eq!(advantage(r#"LEN(FULL + "")"#), Ok(length));
    for expr in [
        r#"FULL + "a""#,
        r#"FULL ; "a""#,
        &chain("SPACE(65535)", "+", 16),
    ] {
        assert_eq!(advantage(expr), Err(Limit), "{expr}");
    }
    assert_eq!(advantage("REPEAT('A', 99999999999)"), Err(Argument));
    assert_eq!(advantage("STR(1, 1, 65535)"), Ok(Value::String("1".into())));
}

#[test]
fn many_costly_steps_run_out_of_work() {
    assert_eq!(rexx(&chain("LENGTH(FULL)", "+", 10_000)), Err(Limit));
    assert_eq!(rexx_at(10_000, &chain("1", "=", 10_000)), Err(Limit));
    assert_eq!(advantage(&chain("LEN(FULL)", "+", 10_000)), Err(Limit));
    assert_eq!(advantage(&chain("IIF(.T.,1,FULL)", "+", 200)), Err(Limit));
}
