//! `conform eval`

use libtest_mimic::Trial;

use crate::support::{Ran, Sandbox};

pub(crate) fn all() -> Vec<Trial> {
    crate::support::trials![
        gives_the_value_alone,
        steps_show_grouping_operands_and_reasons,
        steps_read_as_the_expression_does,
        steps_state_each_rule_once,
        steps_name_what_no_page_says,
        an_error_points_at_its_place,
        takes_settings_and_typed_variables,
        bad_input_names_its_cause,
    ]
}

fn eval(arguments: &[&str]) -> Ran {
    Sandbox::new().conform(&[&["eval"], arguments].concat())
}

fn gives_the_value_alone() {
    assert_eq!(
        eval(&["rexx", "2.40 * 2"]).exits(0).stdout,
        "string \"4.80\"\n"
    );
    assert_eq!(eval(&["rexx", "-3 ** 2"]).exits(0).stdout, "string \"9\"\n");
    assert_eq!(
        eval(&["advantage", r#""A " - "B""#]).exits(0).stdout,
        "string \"AB·\"\n"
    );
}

fn steps_show_grouping_operands_and_reasons() {
    assert_eq!(
        eval(&["rexx", "n + 2 * 3 = 7.0", "--var", "n=1", "--steps"])
            .exits(0)
            .stdout,
        "\
groups as  ((N + (2 * 3)) = 7.0)
  1. N  gives  '1'
     the value of 'N'
     rexx/token/symbol: A symbol is read in upper case, and stands for its variable's value, \
or for its own name if the variable is not set.
  2. '2' * '3'  gives  '6'
     the exact product, rounded to 9 digits
     rexx/arithmetic/multiply: The operator * gives the product of two numbers.
  3. '1' + '6'  gives  '7'
     lined up in 10 digits, then rounded to 9
     rexx/arithmetic/add: The operator + gives the sum of two numbers.
  4. '7' = '7.0'  gives  '1'
     both are numbers: compared at 9 digits
     rexx/compare/numeric: When both operands are numbers, every comparison that is not strict \
goes by their values and not their spelling.
string \"1\"
"
    );
    eval(&["advantage", r#""ABCDE" = "ABC""#, "--steps"])
        .exits(0)
        .prints("exact is off: left cut to 3 characters");
}

fn steps_read_as_the_expression_does() {
    let shows = |dialect, expr, step| eval(&[dialect, expr, "--steps"]).prints(step);
    shows("rexx", "LENGTH('ab')", "1. LENGTH('ab')  gives  '2'");
    shows("rexx", "a b", "3. 'A' <blank> 'B'  gives  'A B'");
    shows("rexx", "\\0", "1. \\ '0'  gives  '1'");
    shows(
        "advantage",
        ".NOT. .T. .OR. .F.",
        "2. .F. OR .F.  gives  .F.",
    );
    shows("advantage", "IIF(.T., 1, 2)", "1. IIF(.T., 1, …)  gives  1");
    shows("advantage", "IIF(.F., 1, 2)", "1. IIF(.F., …, 2)  gives  2");
    shows("rexx", "_f(1, 2)", "1. _F('1', '2')  gives  error");
    shows("rexx", "and(1, 2)", "1. AND('1', '2')  gives  error");
}

fn steps_state_each_rule_once() {
    eval(&["advantage", "STR(1, 2) + STR(2, 2)", "--steps"])
        .prints("gives  \" 1\"\n     advantage/function/str: STR writes a number")
        .prints("gives  \" 2\"\n     advantage/function/str\n");
}

fn steps_name_what_no_page_says() {
    let in_a_step = eval(&["advantage", "-7 % 3", "--steps"]).exits(0);
    in_a_step.prints("\n     no page says: a remainder takes the dividend's sign\nnumber -1\n");
    eval(&["advantage", "[A]", "--steps"])
        .exits(0)
        .prints("\nno page says: a string in");
    assert!(
        !eval(&["advantage", "7 % 3", "--steps"])
            .stdout
            .contains("no page")
    );
}

fn an_error_points_at_its_place() {
    assert_eq!(
        eval(&["rexx", "'é' || 1 / 0"]).exits(1).stdout,
        "error arithmetic: division by zero\n  | 'é' || 1 / 0\n  |          ^\n"
    );
    eval(&["advantage", "1 +"])
        .exits(1)
        .prints("error syntax: ")
        .prints("  | 1 +\n  |    ^\n");
    eval(&["rexx", "1 + 1 + a", "--steps"])
        .exits(1)
        .prints("3. '2' + 'A'  gives  error\n     rexx/arithmetic/non-numeric: ")
        .prints("\nerror type: ");
}

fn takes_settings_and_typed_variables() {
    let gives = |line: &str, value: &str| {
        let ran = eval(&line.split(' ').collect::<Vec<_>>()).exits(0);
        assert_eq!(ran.stdout.trim_end(), value, "{line}");
    };
    gives("rexx 2/3 --set digits=3", "string \"0.667\"");
    gives("rexx 1.01=1 --set fuzz=1 --set digits=3", "string \"1\"");
    gives("rexx A --var a=x=y:z", "string \"x=y:z\"");
    gives("rexx A --var A=string:date:1", "string \"date:1\"");
    gives(
        "advantage DUE+30 --var DUE=date:2024-02-01",
        "date 2024-03-02",
    );
    gives("advantage N*2 --var N=number:-1.5", "number -3");
    gives("advantage L --var L=logical:true", "logical true");
    gives(
        "advantage LEN(S) --var S=nil:string --set table=adt",
        "NULL number",
    );
}

fn bad_input_names_its_cause() {
    for (line, cause) in [
        (
            "rexx 1 --set digts=3",
            "--set digts=3: unknown rexx setting `digts`: did you mean `digits`?",
        ),
        ("rexx 1 --set digits", "write NAME=VALUE"),
        ("rexx 1 --set digits=0", "from 1 to 10000"),
        ("rexx 1 --set fuzz=9", "must be below digits"),
        (
            "rexx 1 --set digits=3 --set DIGITS=4",
            "--set DIGITS=4: digits is given twice",
        ),
        ("rexx 1 --var a=1 --var A=2", "--var A=2: A is given twice"),
        ("rexx 1 --var 1A=2", "cannot be a variable"),
        ("rexx 1 --var A=number:2", "every REXX value is a string"),
        ("advantage 1 --var D=date:2023-02-29", "is not a date"),
        ("cobol 1", "unknown dialect"),
    ] {
        let ran = eval(&line.split(' ').collect::<Vec<_>>())
            .exits(2)
            .complains(cause);
        assert_eq!(ran.stdout, "");
    }
}
