//! The operators: their spellings, their precedence and the types that they take.

use std::cmp::Ordering;
use std::sync::LazyLock;

use super::profile::{
    BYTES_COMPARE, DATES_ADD, LOGICAL_EQUALS_NUMBER, LOGICALS_HAVE_NO_ORDER, Profile,
    TEXT_COMPARES_AS_DATE,
};
use crate::expression;
use crate::types::Type;
use crate::working::Trace;

#[derive(Clone, Copy, PartialEq)]
pub enum Prefix {
    Not,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Join,
    Arithmetic(Arithmetic),
    /// A `+` or `-` that stands before `;`, and so can only be the string operator.
    BeforeJoin(Arithmetic),
    Relation(Relation),
    Contains,
    And,
    Or,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Arithmetic {
    Power,
    Multiply,
    Divide,
    Modulus,
    Add,
    Subtract,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Equal,
    ExactlyEqual,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
}

impl Relation {
    pub(super) fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Equal | Self::ExactlyEqual => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::Greater => order.is_gt(),
            Self::LessOrEqual => order.is_le(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }

    /// Whether it asks which operand is less, and not only whether they differ.
    pub(super) fn is_order(self) -> bool {
        !matches!(self, Self::Equal | Self::ExactlyEqual | Self::NotEqual)
    }
}

/// Precedence, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Whole,
    Or,
    And,
    Not,
    Relational,
    Sum,
    Product,
    Power,
    Join,
}

/// Each binary operator with its name, its spellings (the plainest first) and its rule.
#[rustfmt::skip]
pub(super) const BINARY: &[(Operator, &str, &[&str], &str)] = {
    use self::{Arithmetic::*, Operator::{self as O, And, Contains, Join, Or}, Relation::*};
    &[
        (O::Arithmetic(Power),        "power",                       &["^", "**"],       "advantage/numeric/power"),
        (O::Relation(Equal),          "equal comparison",            &["="],             "advantage/compare/equal-exact-off"),
        (O::Relation(Less),           "less-than comparison",        &["<"],             "advantage/compare/less-exact-off"),
        (O::Arithmetic(Add),          "addition",                    &["+"],             "advantage/numeric/add"),
        (O::Arithmetic(Subtract),     "subtraction",                 &["-"],             "advantage/numeric/subtract"),
        (O::Arithmetic(Multiply),     "multiplication",              &["*"],             "advantage/numeric/multiply"),
        (O::Arithmetic(Divide),       "division",                    &["/"],             "advantage/numeric/divide"),
        (O::Arithmetic(Modulus),      "modulus",                     &["%"],             "advantage/numeric/modulus"),
        (O::Relation(ExactlyEqual),   "exactly-equal comparison",    &["=="],            "advantage/compare/exactly-equal"),
        (O::Relation(NotEqual),       "not-equal comparison",        &["!=", "<>", "#"], "advantage/compare/not-equal-exact-off"),
        (O::Relation(LessOrEqual),    "less-or-equal comparison",    &["<="],            "advantage/compare/less-or-equal-exact-off"),
        (O::Relation(GreaterOrEqual), "greater-or-equal comparison", &[">="],            "advantage/compare/greater-or-equal-exact-off"),
        (O::Relation(Greater),        "greater-than comparison",     &[">"],             "advantage/compare/greater-exact-off"),
        (Contains,                    "containment",                 &["$"],             "advantage/compare/contains"),
        (Join,                        "join",                        &[";"],             "advantage/join/text"),
        (And,                         "AND",                         &[".AND.", "AND"],  "advantage/logical/and"),
        (Or,                          "OR",                          &[".OR.", "OR"],    "advantage/logical/or"),
    ]
};

/// Every operator. A family starts with its test of equality, and then its test of order.
pub fn operators() -> &'static [expression::Operator] {
    static TABLE: LazyLock<Vec<expression::Operator>> = LazyLock::new(|| {
        let not = expression::Operator {
            name: "NOT",
            family: "NOT",
            spellings: vec![".NOT. ", "NOT "],
            level: Level::Not as u8,
            level_name: Level::Not.name(),
            signatures: vec![(vec![Type::Logical], Type::Logical)],
            rule: "advantage/logical/not",
            also_follows: None,
        };
        let binary = BINARY
            .iter()
            .map(|&(operator, name, spellings, rule)| expression::Operator {
                name,
                family: if matches!(operator, Operator::Relation(_)) {
                    "comparison"
                } else {
                    name
                },
                spellings: spellings.to_vec(),
                level: operator.level() as u8,
                level_name: operator.level().name(),
                signatures: operator.signatures(),
                rule,
                also_follows: (operator == Operator::Join).then_some(Level::Sum as u8),
            });
        [not].into_iter().chain(binary).collect()
    });
    &TABLE
}

impl Level {
    fn name(self) -> &'static str {
        match self {
            Self::Whole | Self::Or => "OR",
            Self::And => "AND",
            Self::Not => "NOT",
            Self::Relational => "comparison",
            Self::Sum => "addition",
            Self::Product => "multiplication",
            Self::Power => "power",
            Self::Join => "join",
        }
    }
}

impl Prefix {
    pub(super) fn row(self) -> &'static expression::Operator {
        &operators()[self as usize]
    }
}

impl Operator {
    /// The row of an operator that the lexer gives. The binary operators end the table.
    pub(super) fn row(self) -> &'static expression::Operator {
        let rows_left = BINARY.iter().skip_while(|row| row.0 != self).count();
        &operators()[operators().len() - rows_left]
    }

    pub(super) fn level(self) -> Level {
        use Arithmetic::{Add, Divide, Modulus, Multiply, Power, Subtract};
        match self {
            Self::Join | Self::BeforeJoin(_) => Level::Join,
            Self::Arithmetic(Power) => Level::Power,
            Self::Arithmetic(Multiply | Divide | Modulus) => Level::Product,
            Self::Arithmetic(Add | Subtract) => Level::Sum,
            Self::Relation(_) | Self::Contains => Level::Relational,
            Self::And => Level::And,
            Self::Or => Level::Or,
        }
    }

    fn signatures(self) -> Vec<(Vec<Type>, Type)> {
        use Type::{Bytes, Date, Logical, Number, String};
        let types = [String, Number, Logical, Date, Bytes];
        let pairs = types
            .iter()
            .flat_map(|&left| types.map(|right| (left, right)));
        pairs
            .filter_map(|(left, right)| Some((vec![left, right], self.stated_type(left, right)?)))
            .collect()
    }

    /// The type of the result, or `None` if the operator refuses these operands.
    pub(super) fn result_type(
        self,
        [left, right]: [Type; 2],
        profile: Profile,
        trace: &mut Trace,
    ) -> Option<Type> {
        use Type::{Bytes, Date, Logical, Number, String};
        match (self, left, right) {
            (Self::Relation(relation), Logical, Logical)
                if relation.is_order() && profile.chooses(LOGICALS_HAVE_NO_ORDER, trace) =>
            {
                None
            }
            (Self::Relation(Relation::Equal | Relation::NotEqual), Logical, Number)
            | (Self::Relation(Relation::Equal | Relation::NotEqual), Number, Logical) => profile
                .chooses(LOGICAL_EQUALS_NUMBER, trace)
                .then_some(Logical),
            (Self::Relation(_), Date, String) | (Self::Relation(_), String, Date) => profile
                .chooses(TEXT_COMPARES_AS_DATE, trace)
                .then_some(Logical),
            (Self::Relation(_), Bytes, Bytes) => {
                profile.chooses(BYTES_COMPARE, trace).then_some(Logical)
            }
            (Self::Arithmetic(Arithmetic::Add), Date, Date) => {
                profile.chooses(DATES_ADD, trace).then_some(Date)
            }
            _ => self.stated_type(left, right),
        }
    }

    /// The rule that says why the operator refuses these operands.
    pub(super) fn refusing_rule(self, types: [Type; 2]) -> &'static str {
        use Type::{Bytes, Date, Logical, Number, String};
        match (self, types) {
            (Self::Join | Self::BeforeJoin(_), _) => "advantage/precedence/join-before-arithmetic",
            (_, [Bytes, _] | [_, Bytes]) => "advantage/join/result-as-operand",
            (Self::And | Self::Or, _) => "advantage/logical/types",
            (Self::Contains, _) => "advantage/compare/contains-types",
            (Self::Relation(_), [Logical, Logical]) => "advantage/ace12/logicals-order",
            (Self::Relation(_), [Logical, Number] | [Number, Logical]) => {
                "advantage/compare/logical-and-number"
            }
            (Self::Relation(_), _) => "advantage/compare/mixed-types",
            (Self::Arithmetic(Arithmetic::Add), [Date, Date]) => "advantage/date/date-plus-date",
            (Self::Arithmetic(Arithmetic::Subtract), [Number, Date]) => {
                "advantage/date/number-minus-date"
            }
            (
                Self::Arithmetic(Arithmetic::Add | Arithmetic::Subtract),
                [String, _] | [_, String],
            ) => "advantage/string/types",
            (Self::Arithmetic(_), [Date, _] | [_, Date]) => "advantage/date/types",
            (Self::Arithmetic(_), _) => "advantage/numeric/types",
        }
    }

    /// [`Self::result_type`] as the operator page has it.
    fn stated_type(self, left: Type, right: Type) -> Option<Type> {
        use Arithmetic::{Add, Subtract};
        use Type::{Bytes, Date, Logical, Number, String};
        Some(match (self, left, right) {
            (Self::Join, _, _) => Bytes,
            (_, Bytes, _) => return None,
            (Self::Arithmetic(Add | Subtract) | Self::BeforeJoin(_), String, String) => String,
            (Self::Arithmetic(_), Number, Number) => Number,
            (Self::Arithmetic(Add | Subtract), Date, Number) => Date,
            (Self::Arithmetic(Add), Number, Date) => Date,
            (Self::Arithmetic(Subtract), Date, Date) => Number,
            (Self::Relation(_), _, _) if left == right => Logical,
            (Self::Contains, String, String) => Logical,
            (Self::And | Self::Or, Logical, Logical) => Logical,
            _ => return None,
        })
    }
}
