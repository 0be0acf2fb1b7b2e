//! How an expression must be laid out in a program, by IBM's reading. Nothing here judges it.

use super::readings::{Exposure, comment_length, is_symbolic, string_length};

#[derive(Default)]
pub(crate) struct Shape<'a> {
    /// It has a `;` or a line end outside strings and comments.
    pub(crate) ends_clause: bool,
    /// Parentheses around it would change what the interpreter makes of it.
    pub(crate) must_be_bare: bool,
    /// It ends in a comma or a minus sign, which would join the next line to a bare assignment.
    pub(crate) continues: bool,
    /// It may see the program around it, as `SIGL` and `.LINE` do.
    pub(crate) sees_program: bool,
    pub(crate) exposure: Exposure<'a>,
}

impl<'a> Shape<'a> {
    pub(crate) fn of(expr: &'a str) -> Self {
        let mut shape = Self {
            exposure: Exposure::of(expr),
            ..Self::default()
        };
        let (mut rest, mut depth, mut is_empty) = (expr, 0_isize, true);
        let mut continues_at_dashes = None;
        while let Some(first) = rest.chars().next() {
            let is_comment = rest.starts_with("/*");
            let length = match first {
                _ if is_comment => comment_length(rest, true),
                '\'' | '"' => string_length(rest, first),
                _ if is_symbolic(first) => rest.find(|c| !is_symbolic(c)).or(Some(rest.len())),
                _ => Some(first.len_utf8()),
            };
            if rest.starts_with("--") {
                continues_at_dashes.get_or_insert(shape.continues);
            }
            let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
            depth += isize::from(first == '(') - isize::from(first == ')');
            shape.ends_clause |= matches!(first, ';' | '\n' | '\r');
            shape.sees_program |= is_symbolic(first) && sees_program(token);
            shape.must_be_bare |= depth < 0 || length.is_none();
            if length.is_none() || !(is_comment || matches!(first, ' ' | '\t')) {
                (is_empty, shape.continues) = (false, matches!(first, ',' | '-'));
            }
            rest = after;
        }
        // Regina and ooRexx take `--` for a comment, which would hide a closing parenthesis.
        shape.continues |= continues_at_dashes == Some(true);
        shape.must_be_bare |= depth != 0 || is_empty || continues_at_dashes.is_some();
        // `X = = 1` is the comparison `X == 1`, whose value would be run as a command.
        shape.must_be_bare &= !shape.exposure.extends_equals;
        shape
    }
}

fn sees_program(symbol: &str) -> bool {
    let is_environment = symbol
        .strip_prefix('.')
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic()));
    is_environment
        || symbol
            .split('.')
            .any(|part| part.eq_ignore_ascii_case("SIGL"))
}

#[cfg(test)]
mod tests {
    use super::Shape;

    #[track_caller]
    fn sorts(property: fn(&Shape) -> bool, with: &[&str], without: &[&str]) {
        for expr in with {
            assert!(property(&Shape::of(expr)), "{expr:?} should have it");
        }
        for expr in without {
            assert!(!property(&Shape::of(expr)), "{expr:?} should not have it");
        }
    }

    #[test]
    fn a_clause_ends_only_outside_strings_and_comments() {
        sorts(
            |shape| shape.ends_clause,
            &["1; 2", "1\n2", "1\r2", "'a''';", "/* /**/ */;", "1,\n2"],
            &["';'", "\"'\" ';'", "'a'';'", "/* /**/ ; */", "/*\n*/", "';"],
        );
    }

    #[test]
    fn what_parentheses_would_change_is_left_bare() {
        sorts(
            |shape| shape.must_be_bare,
            &[
                "(1",
                "1)",
                "1) + (2",
                "'a",
                "1 /* /**/",
                "3--1",
                "",
                " /**/",
            ],
            &[
                "(1)",
                "'('",
                "1 /* ) */",
                "'--'",
                "3- -1",
                "1 /* /* */ ( */",
            ],
        );
    }

    #[test]
    fn nothing_bare_can_lengthen_the_assignments_sign() {
        sorts(
            |shape| shape.must_be_bare,
            &["1 = 1)"],
            &["= 1 -- c", " /**/ = 1)", "> 1 --", "<'a"],
        );
    }

    #[test]
    fn a_last_comma_or_minus_continues() {
        sorts(
            |shape| shape.continues,
            &["(1,", "1, /* c */ ", "1, -- c", "1 - -- c"],
            &["(1,)", "','", "1 /* , */", "-1"],
        );
    }

    #[test]
    fn calls_are_found_as_spelt() {
        let calls = |expr| Shape::of(expr).exposure.calls;
        assert_eq!(calls("f(g (1), 'h''i'(2))"), ["f", "'h''i'"]);
        assert_eq!(
            calls("'n'LEN(1) '6c73'x(2) 7(3)"),
            ["LEN", "'6c73'x", "x", "7"]
        );
        assert_eq!(calls("(1)(2) + (3) 'f(' ¬(4)"), [""; 0]);
        assert_eq!(
            calls("1e+LEN(1) 1E-(2) E+F(3)"),
            ["LEN", "1e+LEN", "1E-", "F"]
        );
        assert_eq!(calls("1EF(1) ''xG(2)"), ["1EF", "EF", "F", "xG", "G"]);
        assert!(calls("f/* c */(1)").contains(&"f"));
    }

    #[test]
    fn some_symbols_see_the_program() {
        sorts(
            |shape| shape.sees_program,
            &["sigl", "P.SIGL", ".line"],
            &["'SIGL'", ".5", "A.LINE"],
        );
    }
}
