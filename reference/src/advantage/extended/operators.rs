//! Operators on the extended library's values.

use std::cmp::Ordering;
use std::ops::ControlFlow::{self, Break, Continue};

use super::{Extended, NULL_IS_COMPARED, case, money, no_memo};
use crate::advantage::arithmetic::Purpose;
use crate::advantage::datum::Datum;
use crate::advantage::describe::wrong_values;
use crate::advantage::functions::times;
use crate::advantage::operator::{Arithmetic, Operator, Relation};
use crate::advantage::parse::{Advantage, Tree};
use crate::advantage::settings::Table;
use crate::advantage::special::Special;
use crate::advantage::time::{self, Moment};
use crate::error::Refusal;
use crate::tree::{Link, Sign};
use crate::types::Type;
use crate::working::Trace;

/// A result, or else the operands that the ordinary operator is to get.
type Handled = ControlFlow<Datum, [Datum; 2]>;

impl Extended<'_> {
    /// The left operand is the value of `first` and the `earlier` links.
    pub(in crate::advantage) fn operate(
        self,
        (first, earlier): (&Tree, &[Link<Advantage>]),
        Link {
            sign,
            right: second,
        }: &Link<Advantage>,
        [left, right]: [Datum; 2],
        purpose: Purpose,
        trace: &mut Trace,
    ) -> Result<Handled, Refusal> {
        let trees = [first, second];
        if matches!(sign.operator, Operator::Relation(_) | Operator::Contains)
            && left.type_of() == Type::String
            && !matches!(right.type_of(), Type::Date | Type::Bytes)
        {
            self.collations.check(first, earlier, trace)?;
            self.collations.check(second, &[], trace)?;
        }
        match (sign.operator, [left.special(), right.special()]) {
            (_, [Some(Special::Memo { .. }), _] | [_, Some(Special::Memo { .. })]) => {
                Err(no_memo(&format!("{} does not take", sign.spelling), trace))
            }
            (_, [_, Some(Special::Keyword)]) => {
                self.with_keyword(sign, trees[0], [left, right], trace)
            }
            (_, [Some(Special::Keyword), _]) => {
                // The engine answers by what an earlier operation left behind.
                trace.unspecified(NULL_IS_COMPARED);
                self.with_keyword(sign, trees[1], [right, left], trace)
            }
            (Operator::Join, _) => {
                let left = self.joined(trees[0], left, trace);
                Ok(Continue([left, self.joined(trees[1], right, trace)]))
            }
            (_, [None, None]) => self.ordinary(sign.operator, trees, [left, right], purpose, trace),
            _ => self.on_moments(sign, [&left, &right], trace).map(Break),
        }
    }

    /// Text may ignore case, and a number may be money.
    fn ordinary(
        self,
        operator: Operator,
        trees: [&Tree; 2],
        [left, right]: [Datum; 2],
        purpose: Purpose,
        trace: &mut Trace,
    ) -> Result<Handled, Refusal> {
        use Arithmetic::{Add, Subtract};
        let are_texts = [&left, &right].map(Datum::type_of) == [Type::String; 2];
        match (operator, &left, &right) {
            (Operator::Relation(_) | Operator::Contains, ..)
                if are_texts && self.collations.agree(trees, trace)? =>
            {
                let is_ordered = matches!(operator, Operator::Relation(it) if it.is_order());
                let folded = case::folded([&left, &right], is_ordered, self.settings, trace);
                return Ok(Continue(folded));
            }
            (Operator::Arithmetic(Add | Subtract) | Operator::BeforeJoin(_), ..) if are_texts => {
                self.collations.combine(trees, trace);
            }
            (Operator::Arithmetic(operator), Datum::Number(a), Datum::Number(b)) => {
                if let Some(money) = money::apply(operator, [*a, *b], purpose, self.settings, trace)
                {
                    return Ok(Break(Datum::Number(money)));
                }
            }
            _ => {}
        }
        Ok(Continue([left, right]))
    }

    /// `= NULL` and `<> NULL` test for a NULL. To any other operator the keyword is a NULL.
    fn with_keyword(
        self,
        sign: &Sign<Operator>,
        tree: &Tree,
        [value, keyword]: [Datum; 2],
        trace: &mut Trace,
    ) -> Result<Handled, Refusal> {
        let (profile, has_nulls) = (self.settings.profile, self.settings.table != Table::Dbf);
        trace.cite("advantage/extended/null-keyword");
        profile.unstated(
            "NULL with any operator but =, or in a DBF table",
            trace,
            || sign.operator != Operator::Relation(Relation::Equal) || !has_nulls,
        );
        let is_test = matches!(sign.operator, Operator::Relation(it) if !it.is_order());
        trace.unspecified_if("NULL as a value in a DBF table", || !is_test && !has_nulls);
        Ok(match sign.operator {
            Operator::Relation(relation) if is_test => {
                trace.because(|| "a comparison with the keyword NULL tests for a NULL");
                Break(Datum::Logical(
                    value.is_null() != (relation == Relation::NotEqual),
                ))
            }
            Operator::Relation(_) if value.special().is_some() => Break(Datum::null(Type::Logical)),
            Operator::And | Operator::Or => {
                return Err(wrong_values(sign.spelling, [&value, &keyword]));
            }
            Operator::Join => Continue([self.joined(tree, value, trace), Datum::Bytes(Vec::new())]),
            _ => {
                let is_order = matches!(sign.operator, Operator::Relation(_));
                trace.unspecified_if(NULL_IS_COMPARED, || !is_order);
                let null = Datum::null(value.type_of());
                Continue([value, null])
            }
        })
    }

    /// Times can only be compared.
    fn on_moments(
        self,
        sign: &Sign<Operator>,
        values: [&Datum; 2],
        trace: &mut Trace,
    ) -> Result<Datum, Refusal> {
        let order = match sign.operator {
            Operator::Relation(relation) => self
                .order(values.map(Datum::stand_in), trace)
                .zip(Some(relation)),
            _ => None,
        };
        trace.cite("advantage/extended/compare-times");
        let Some((order, relation)) = order else {
            (self.settings.profile).unstated("a time can only be compared", trace, || true);
            return Err(wrong_values(sign.spelling, values));
        };
        if values.into_iter().any(Datum::is_null) {
            trace.because(|| "a NULL operand makes the result NULL");
            return Ok(Datum::null(Type::Logical));
        }
        trace.because(|| "compared by what both have of a date and a time");
        if relation == Relation::ExactlyEqual && values.map(Datum::type_of).contains(&Type::String)
        {
            trace.unspecified("== between a time and text");
            return Ok(Datum::Logical(false));
        }
        Ok(Datum::Logical(relation.accepts(order)))
    }

    fn order(self, [left, right]: [&Datum; 2], trace: &mut Trace) -> Option<Ordering> {
        let profile = self.settings.profile;
        let Datum::Special(Special::Moment(moment)) = left else {
            // The engine reads such text into its own room, and runs on into the other operand.
            let is_stamp =
                matches!(right, Datum::Special(Special::Moment(it)) if it.date.is_some());
            trace.unspecified_if(
                "text on the left that is shorter than a time's key",
                || matches!(left, Datum::String(text) if text.len() < if is_stamp { 8 } else { 4 }),
            );
            return self.order([right, left], trace).map(Ordering::reverse);
        };
        profile.unstated("a time is compared with a date or text", trace, || {
            right.special().is_none()
        });
        let other = match right {
            Datum::Special(Special::Moment(other)) => *other,
            Datum::Date(date) => return Some(moment.date?.cmp(date)),
            Datum::String(text) if moment.date.is_some() => {
                times::timestamp_in(text, self.settings, trace)
            }
            Datum::String(text) => Moment::time(time::read(text, profile, trace).unwrap_or(0)),
            _ => return None,
        };
        let by_date = moment
            .date
            .zip(other.date)
            .map(|(own, other)| own.cmp(&other));
        Some(
            by_date
                .unwrap_or(Ordering::Equal)
                .then(moment.milliseconds.cmp(&other.milliseconds)),
        )
    }
}
