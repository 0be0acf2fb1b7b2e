//! Which text is compared without regard to case. The shape of an expression decides that.

use std::cmp::Ordering;

use super::narrow::called;
use crate::advantage::datum::{Datum, Text};
use crate::advantage::operator::Operator;
use crate::advantage::parse::{Advantage, Literal, Tree};
use crate::advantage::settings::{FieldType, Settings, Table};
use crate::advantage::shape::gives_text;
use crate::advantage::value::Fields;
use crate::error::{ErrorKind, Refusal};
use crate::tree::{Form, Link};
use crate::working::Trace;

/// Whether text ignores case, and how firmly it insists on that.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Collation {
    pub(super) ignores_case: bool,
    strength: Strength,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Strength {
    Literal,
    Field,
    Collate,
}

impl Collation {
    /// Whether the firmer of the two ignores case.
    fn against(self, other: Self) -> Option<bool> {
        match self.strength.cmp(&other.strength) {
            Ordering::Less => Some(other.ignores_case),
            Ordering::Equal if self != other => None,
            _ => Some(self.ignores_case),
        }
    }
}

const OF_LITERAL: Collation = Collation {
    ignores_case: false,
    strength: Strength::Literal,
};

#[derive(Clone, Copy)]
pub(super) struct Collations<'e> {
    pub(super) settings: &'e Settings,
    pub(super) fields: &'e Fields,
}

impl Collations<'_> {
    /// The collation of the operand that starts this text.
    pub(super) fn of(self, tree: &Tree) -> Collation {
        self.of_start(tree, false)
    }

    fn is_text(self, tree: &Tree) -> bool {
        let is_moment = match (&tree.form, called(tree)) {
            (Form::Variable { name, .. }, _) => {
                let own = self.settings.field_types.get(&name.to_ascii_uppercase());
                matches!(own, Some(FieldType::Time | FieldType::Timestamp))
            }
            (_, call) => matches!(call, Some(("CTOT" | "CTOTS" | "STOTS", _))),
        };
        !is_moment && gives_text(tree, self.fields)
    }

    /// Goes down the first operands, for as long as they are text unless `of_any_type` is set.
    fn of_start(self, mut tree: &Tree, of_any_type: bool) -> Collation {
        while self.settings.table == Table::Adt && (of_any_type || self.is_text(tree)) {
            let first = match &tree.form {
                Form::Variable { name, .. } => {
                    let own = self.settings.field_types.get(&name.to_ascii_uppercase());
                    let ignores_case = own == Some(&FieldType::CiChar);
                    return Collation {
                        ignores_case,
                        strength: Strength::Field,
                    };
                }
                Form::Call { .. } => match called(tree) {
                    Some(("COLLATE", [_, name])) => {
                        let ignores_case = named(name) == Some(true);
                        return Collation {
                            ignores_case,
                            strength: Strength::Collate,
                        };
                    }
                    Some(("IIF", [_, a, b])) => {
                        let started = of_any_type.then(|| self.of_start(a, true));
                        let [a, b] = [a, b].map(|branch| self.of(branch));
                        return Collation {
                            ignores_case: started.unwrap_or(a).ignores_case
                                && a.against(b).is_some(),
                            strength: a.strength.max(b.strength),
                        };
                    }
                    Some((_, [first, ..])) => Some(first),
                    _ => None,
                },
                Form::Group(first) | Form::Chain(first, _) => Some(&**first),
                _ => None,
            };
            match first {
                Some(first) => tree = first,
                None => break,
            }
        }
        OF_LITERAL
    }

    /// Whether two texts are compared without regard to case. `None` if their collations clash.
    pub(super) fn ignore_case(self, [left, right]: [&Tree; 2]) -> Option<bool> {
        self.of(left).against(self.of(right))
    }

    /// As [`Self::ignore_case`], but two collations that are equally firm are an error.
    pub(super) fn agree(self, trees: [&Tree; 2], trace: &mut Trace) -> Result<bool, Refusal> {
        self.ignore_case(trees).ok_or_else(|| clash(trace))
    }

    /// Text that combines two such collations can be neither compared nor given as the result.
    pub(super) fn check(
        self,
        first: &Tree,
        links: &[Link<Advantage>],
        trace: &mut Trace,
    ) -> Result<(), Refusal> {
        match self.settings.table == Table::Adt && self.chain_clashes(first, links) {
            true => Err(clash(trace)),
            false => Ok(()),
        }
    }

    fn chain_clashes(self, first: &Tree, links: &[Link<Advantage>]) -> bool {
        let differs = |link: &Link<Advantage>| {
            // An operand that clashes within itself has no collation left to differ.
            self.ignore_case([first, &link.right]).is_none() && !self.clashes(&link.right)
        };
        links
            .iter()
            .all(|link| link.sign.operator != Operator::Join)
            && (self.clashes(first) || links.iter().any(differs))
    }

    fn clashes(self, tree: &Tree) -> bool {
        self.is_text(tree)
            && match (&tree.form, called(tree)) {
                (Form::Group(inner), _) => self.clashes(inner),
                (Form::Chain(first, links), _) => self.chain_clashes(first, links),
                (_, Some(("COLLATE", _))) => false,
                (_, Some(("IIF", [_, a, b]))) => {
                    self.clashes(a) || self.clashes(b) || self.ignore_case([a, b]).is_none()
                }
                (_, Some((_, [first, ..]))) => self.clashes(first),
                _ => false,
            }
    }

    /// Marks the operands of `+`, `-` or `IIF`, whose result has the collation of the first.
    pub(super) fn combine(self, trees: [&Tree; 2], trace: &mut Trace) {
        (self.settings.profile).unstated(
            "combined texts have the first one's collation",
            trace,
            || {
                let [first, second] = trees.map(|tree| self.of(tree));
                first.ignores_case != second.ignores_case && first.strength <= second.strength
            },
        );
    }

    /// A key is in lower case if the operand that starts it ignores case, even by way of a number.
    pub(super) fn in_key(self, tree: &Tree, value: Datum, trace: &mut Trace) -> Datum {
        if !matches!(value, Datum::String(_)) || !self.of_start(tree, true).ignores_case {
            return value;
        }
        let lower = in_lower_case(&value);
        (self.settings.profile).unstated("a case-insensitive key is in lower case", trace, || {
            lower != value
        });
        lower
    }
}

fn clash(trace: &mut Trace) -> Refusal {
    trace.cite("advantage/extended/case-insensitive");
    ErrorKind::Type.because("one text ignores case and the other does not: use COLLATE")
}

/// Whether the literal that names a collation names `ads_default_ci`. `None` if it names neither.
/// The engine takes any start of a name.
pub(super) fn named(tree: &Tree) -> Option<bool> {
    let name = literal(tree)?.to_ascii_lowercase();
    let mut known = [("ads_default_cs", false), ("ads_default_ci", true)].into_iter();
    known.find_map(|(own, ignores_case)| own.starts_with(&name).then_some(ignores_case))
}

fn literal(mut tree: &Tree) -> Option<&str> {
    while let Form::Group(inner) = &tree.form {
        tree = inner;
    }
    match &tree.form {
        Form::Literal(Literal::String(text)) => Some(text),
        _ => None,
    }
}

/// Only A to Z have a case, as for `LOWER`.
pub(super) fn in_lower_case(value: &Datum) -> Datum {
    match value {
        Datum::String(text) => Datum::String(Text::in_width(text.to_ascii_lowercase(), text.width)),
        other => other.clone(),
    }
}

/// Two texts as they are compared when case is ignored.
pub(super) fn folded(
    values: [&Datum; 2],
    is_ordered: bool,
    settings: &Settings,
    trace: &mut Trace,
) -> [Datum; 2] {
    // These characters lie between the upper-case letters and the lower-case ones.
    let is_open = |c: char| !c.is_ascii() || (is_ordered && ('['..='`').contains(&c));
    (settings.profile).unstated("case is ignored by lowering A to Z", trace, || {
        (values.iter()).any(|value| matches!(value, Datum::String(text) if text.contains(is_open)))
    });
    values.map(in_lower_case)
}
