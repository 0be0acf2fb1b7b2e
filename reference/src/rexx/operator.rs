//! The operators: their spellings and their precedence.

use std::sync::LazyLock;

use crate::expression;
use crate::types::Type;

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Arithmetic(Arithmetic),
    /// `||` or abuttal.
    Concatenate,
    ConcatenateWithBlank,
    Normal(Relation),
    Strict(Relation),
    Logical(Logical),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    IntegerDivide,
    Remainder,
    Power,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Equal,
    NotEqual,
    Greater,
    Less,
    NotLess,
    NotGreater,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Logical {
    And,
    Or,
    ExclusiveOr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Prefix {
    Plus,
    Minus,
    Not,
}

/// Precedence of the binary operators, loosest first. Prefixes bind tighter than all.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Whole,
    Or,
    And,
    Comparison,
    Concatenation,
    Sum,
    Product,
    Power,
}

/// Each prefix's name, spelling, type and rule, in the order of [`Prefix`].
const PREFIXES: [(&str, &str, Type, &str); 3] = [
    (
        "prefix plus",
        "+",
        Type::Number,
        "rexx/arithmetic/prefix-plus",
    ),
    (
        "prefix minus",
        "-",
        Type::Number,
        "rexx/arithmetic/prefix-minus",
    ),
    ("NOT", "\\", Type::Logical, "rexx/logical/not"),
];

/// Each binary operator with its name, its spellings (the plainest first) and its rule.
/// The lexer reads `¬` as `\`.
#[rustfmt::skip]
const BINARY: &[(Operator, &str, &[&str], &str)] = {
    use self::{Arithmetic::*, Logical::*, Operator as O, Relation::*};
    &[
        (O::Concatenate,               "concatenation",               &["||", ""],                "rexx/concatenation/bars"),
        (O::Arithmetic(Add),           "addition",                    &["+"],                     "rexx/arithmetic/add"),
        (O::Arithmetic(Subtract),      "subtraction",                 &["-"],                     "rexx/arithmetic/subtract"),
        (O::Arithmetic(Multiply),      "multiplication",              &["*"],                     "rexx/arithmetic/multiply"),
        (O::Arithmetic(Divide),        "division",                    &["/"],                     "rexx/arithmetic/divide"),
        (O::Arithmetic(IntegerDivide), "integer division",            &["%"],                     "rexx/arithmetic/integer-divide"),
        (O::Arithmetic(Remainder),     "remainder",                   &["//"],                    "rexx/arithmetic/remainder"),
        (O::Arithmetic(Power),         "power",                       &["**"],                    "rexx/arithmetic/power"),
        (O::Normal(Equal),             "equal comparison",            &["="],                     "rexx/compare/equal"),
        (O::Normal(Less),              "less-than comparison",        &["<"],                     "rexx/compare/less"),
        (O::Normal(NotEqual),          "not-equal comparison",        &["\\=", "/=", "><", "<>"], "rexx/compare/not-equal"),
        (O::Normal(Greater),           "greater-than comparison",     &[">"],                     "rexx/compare/greater"),
        (O::Normal(NotLess),           "greater-or-equal comparison", &[">=", "\\<"],             "rexx/compare/greater-or-equal"),
        (O::Normal(NotGreater),        "less-or-equal comparison",    &["<=", "\\>"],             "rexx/compare/less-or-equal"),
        (O::Strict(Equal),             "strictly equal",              &["=="],                    "rexx/compare/strict-equal"),
        (O::Strict(Less),              "strictly less",               &["<<"],                    "rexx/compare/strict-less"),
        (O::Strict(NotEqual),          "strictly not equal",          &["\\==", "/=="],           "rexx/compare/strict-not-equal"),
        (O::Strict(Greater),           "strictly greater",            &[">>"],                    "rexx/compare/strict-greater"),
        (O::Strict(NotLess),           "strictly greater or equal",   &[">>=", "\\<<"],           "rexx/compare/strict-greater-or-equal"),
        (O::Strict(NotGreater),        "strictly less or equal",      &["<<=", "\\>>"],           "rexx/compare/strict-less-or-equal"),
        (O::Logical(And),              "AND",                         &["&"],                     "rexx/logical/and"),
        (O::Logical(Or),               "OR",                          &["|"],                     "rexx/logical/or"),
        (O::Logical(ExclusiveOr),      "exclusive OR",                &["&&"],                    "rexx/logical/exclusive-or"),
        (O::ConcatenateWithBlank,      "concatenation with a blank",  &[" "],                     "rexx/concatenation/blank"),
    ]
};

/// Every operator. A family starts with its test of equality, and then its test of order.
pub fn operators() -> &'static [expression::Operator] {
    static TABLE: LazyLock<Vec<expression::Operator>> = LazyLock::new(|| {
        let prefixes = PREFIXES.map(|(name, spelling, of, rule)| expression::Operator {
            name,
            family: name,
            spellings: vec![spelling],
            level: Level::Power as u8 + 1,
            level_name: "prefix operators",
            signatures: vec![(vec![of], of)],
            rule,
            also_follows: None,
        });
        let binary = BINARY.iter().map(|&(operator, name, spellings, rule)| {
            use Type::{Logical, Number, String};
            let (family, takes, result): (_, &[_], _) = match operator {
                Operator::Arithmetic(_) => (name, &[Number], Number),
                Operator::Concatenate | Operator::ConcatenateWithBlank => (name, &[String], String),
                Operator::Normal(_) => ("comparison", &[String, Number], Logical),
                Operator::Strict(_) => ("strict comparison", &[String], Logical),
                Operator::Logical(_) => (name, &[Logical], Logical),
            };
            expression::Operator {
                name,
                family,
                spellings: spellings.to_vec(),
                level: operator.level() as u8,
                level_name: operator.level().name(),
                signatures: takes.iter().map(|&of| (vec![of; 2], result)).collect(),
                rule,
                also_follows: None,
            }
        });
        prefixes.into_iter().chain(binary).collect()
    });
    &TABLE
}

impl Level {
    fn name(self) -> &'static str {
        match self {
            Self::Whole | Self::Or => "OR",
            Self::And => "AND",
            Self::Comparison => "comparison",
            Self::Concatenation => "concatenation",
            Self::Sum => "addition",
            Self::Product => "multiplication",
            Self::Power => "power",
        }
    }
}

impl Prefix {
    pub(super) fn row(self) -> &'static expression::Operator {
        &operators()[self as usize]
    }
}

impl Operator {
    /// The operator with this spelling.
    pub(super) fn spelt(signs: &str) -> Option<(Self, &'static str)> {
        BINARY.iter().find_map(|&(operator, _, spellings, _)| {
            Some((operator, *spellings.iter().find(|&&own| own == signs)?))
        })
    }

    pub(super) fn row(self) -> &'static expression::Operator {
        &operators()[PREFIXES.len() + BINARY.iter().take_while(|row| row.0 != self).count()]
    }

    pub(super) fn level(self) -> Level {
        use Arithmetic::{Add, Divide, IntegerDivide, Multiply, Power, Remainder, Subtract};
        match self {
            Self::Arithmetic(Power) => Level::Power,
            Self::Arithmetic(Multiply | Divide | IntegerDivide | Remainder) => Level::Product,
            Self::Arithmetic(Add | Subtract) => Level::Sum,
            Self::Concatenate | Self::ConcatenateWithBlank => Level::Concatenation,
            Self::Normal(_) | Self::Strict(_) => Level::Comparison,
            Self::Logical(Logical::And) => Level::And,
            Self::Logical(Logical::Or | Logical::ExclusiveOr) => Level::Or,
        }
    }
}
