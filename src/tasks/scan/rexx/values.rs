//! The telling values for a part's variables, chosen by what the part does with each.

use std::collections::BTreeMap;

use conform_reference::expression::{Expression, Head};
use conform_reference::rexx::Kind;

use super::callee;
use super::hints::{Hint, gives_number};
use super::parts::{self, Part};

/// A value is lengthened to reach a column, but not past this one.
const FURTHEST_COLUMN: usize = 300;

/// What a place in an expression takes. Of two for one variable, the later is the narrower.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Want {
    /// The value is only joined to others, or tested for equality.
    #[default]
    Anything,
    Text,
    Character,
    Hexadecimal,
    Number,
    Whole,
    Count,
    Binary,
    Date,
    Letter(&'static str),
    Truth,
}

impl Want {
    /// The most ordinary comes first, and is the one shown if several differ.
    fn values(self) -> Vec<String> {
        let values: &[&str] = match self {
            Self::Anything => &["a"],
            // EBCDIC has `}` between I and J, and `~` between r and s.
            Self::Text => &["a", "A", "1", " b  c", "}", "~"],
            Self::Character => &["a", "A", "0"],
            Self::Hexadecimal => &["C1", "00"],
            Self::Number => &["7", "0", "-3", "7.50", "12345678"],
            Self::Whole => &["193", "1", "0"],
            Self::Count => &["2", "1", "0", "9"],
            Self::Binary => &["11000001"],
            Self::Date => &["20240229", "29 Feb 2024", "738944", "02/03/24", "24060"],
            Self::Letter(letters) => return letters.chars().map(String::from).collect(),
            Self::Truth => &["1", "0"],
        };
        values.iter().map(|&value| value.to_owned()).collect()
    }

    fn of(kind: Kind, outer: Self, gives_text: bool) -> Self {
        match kind {
            // What is cut out of this argument must be what the outer place takes.
            Kind::Text | Kind::Words if gives_text && outer > Self::Character => outer,
            Kind::Character | Kind::Separator => Self::Character,
            Kind::Letter(letters) => Self::Letter(letters),
            Kind::Number | Kind::Numbers if matches!(outer, Self::Whole | Self::Count) => outer,
            Kind::Number | Kind::Numbers => Self::Number,
            Kind::Whole => Self::Whole,
            Kind::Count | Kind::Position => Self::Count,
            Kind::Hexadecimal => Self::Hexadecimal,
            Kind::Binary => Self::Binary,
            Kind::Date => Self::Date,
            _ => Self::Text,
        }
    }
}

/// What the tree above a variable asks of it.
#[derive(Clone, Default)]
struct Needs {
    want: Want,
    /// The constants that it is compared with or searched for.
    met: Vec<String>,
    /// The column or the word up to which it is read.
    reach: usize,
    is_words: bool,
}

/// The values to try for each variable, in the part's order. `constant` evaluates on the source.
pub(super) fn pools(
    part: &Part,
    constant: &dyn Fn(&Expression) -> Option<String>,
) -> Vec<Vec<String>> {
    let mut survey = Survey {
        part,
        constant,
        found: BTreeMap::new(),
    };
    survey.visit(&part.tree, Needs::default());
    let each = part.identity.variables.iter();
    each.map(|(name, hint)| pool(survey.found.remove(name.as_str()).unwrap_or_default(), hint))
        .collect()
}

fn pool(needs: Needs, hint: &Hint) -> Vec<String> {
    let want = match hint {
        Hint::Bytes => return vec!["\0".repeat(needs.reach.clamp(1, FURTHEST_COLUMN))],
        Hint::Like(value) => return vec![value.clone()],
        Hint::Number | Hint::Whole if needs.want == Want::Anything => return vec!["7".to_owned()],
        Hint::Number | Hint::Whole => needs.want.max(Want::Number),
        Hint::Unknown => needs.want,
    };
    let mut values = want.values();
    values.retain(|value| *hint != Hint::Whole || !value.contains('.'));
    if (2..=FURTHEST_COLUMN).contains(&needs.reach) && (*hint == Hint::Unknown) {
        let blank = if needs.is_words { " " } else { "" };
        let long = |value: &String| format!("{value}{blank}").repeat(needs.reach);
        values.extend(values.iter().take(2).map(long).collect::<Vec<_>>());
    }
    // Starting from the constant makes a test for equality true, so that what follows it counts.
    let place = if want == Want::Anything {
        0
    } else {
        values.len()
    };
    let met = needs.met.into_iter().filter(|_| *hint == Hint::Unknown);
    values.splice(place..place, met.take(8));
    values
}

struct Survey<'a> {
    part: &'a Part,
    constant: &'a dyn Fn(&Expression) -> Option<String>,
    found: BTreeMap<&'a str, Needs>,
}

impl<'a> Survey<'a> {
    fn visit(&mut self, tree: &'a Expression, outer: Needs) {
        let only = |want| Needs {
            want,
            ..Needs::default()
        };
        let needs = match (
            tree.head,
            tree.operator().map(|it| (it.level_name, it.name)),
        ) {
            (Head::Variable, _) => return self.variable(tree, outer),
            (Head::Call, _) => return self.call(tree, &outer),
            (_, Some(("concatenation", _))) => outer,
            (_, Some(("AND" | "OR", _) | (_, "NOT"))) => only(Want::Truth),
            (_, Some(("comparison", name))) => Needs {
                met: self.constants(tree),
                ..only(self.compared(tree, name))
            },
            (_, Some(("power", _))) => {
                let wants = [Want::Number, Want::Count];
                let operands = tree.operands.iter().zip(wants);
                return operands.for_each(|(operand, want)| self.visit(operand, only(want)));
            }
            _ if matches!(outer.want, Want::Whole | Want::Count) => only(outer.want),
            _ => only(Want::Number),
        };
        for operand in &tree.operands {
            self.visit(operand, needs.clone());
        }
    }

    fn variable(&mut self, variable: &'a Expression, needs: Needs) {
        let known = self.found.entry(&variable.text).or_default();
        known.want = known.want.max(needs.want);
        known.reach = known.reach.max(needs.reach);
        known.is_words |= needs.is_words;
        for value in needs.met {
            if !known.met.contains(&value) {
                known.met.push(value);
            }
        }
    }

    fn call(&mut self, call: &'a Expression, outer: &Needs) {
        let Some(function) = callee::built_in(call) else {
            return;
        };
        let gives_text = matches!(function.result, Kind::Text | Kind::Words);
        let kinds = function
            .parameters
            .iter()
            .chain(function.parameters.last().into_iter().cycle());
        let (mut reach, mut met) = (outer.reach, outer.met.clone());
        for (argument, kind) in call.operands.iter().zip(kinds.clone()) {
            match (kind, self.value(argument)) {
                (Kind::Position, Some(column)) => {
                    reach = reach.saturating_add(column.parse().unwrap_or(0))
                }
                (Kind::Text | Kind::Words | Kind::Character, Some(text)) => met.push(text),
                _ => {}
            }
        }
        for (argument, &kind) in call.operands.iter().zip(kinds) {
            let want = Want::of(kind, outer.want, gives_text);
            let needs = match kind {
                Kind::Text | Kind::Words => Needs {
                    want,
                    met: met.clone(),
                    reach,
                    is_words: outer.is_words || kind == Kind::Words,
                },
                _ => Needs {
                    want,
                    ..Needs::default()
                },
            };
            self.visit(argument, needs);
        }
    }

    /// Whoever compares something with a number means it to be one.
    fn compared(&self, comparison: &Expression, name: &str) -> Want {
        let mut sides = comparison.operands.iter();
        let is_number = |side: &Expression| {
            let mut variables = self.part.identity.variables.iter();
            gives_number(side) || variables.any(|it| it.0 == side.text && it.1.is_number())
        };
        let is_order = name.contains("greater") || name.contains("less");
        match is_order {
            true if sides.any(is_number) => Want::Number,
            true => Want::Text,
            false => Want::Anything,
        }
    }

    fn constants(&self, tree: &Expression) -> Vec<String> {
        tree.operands
            .iter()
            .filter_map(|it| self.value(it))
            .collect()
    }

    fn value(&self, tree: &Expression) -> Option<String> {
        let is_constant = tree.head != Head::Omitted && parts::variables(tree).is_empty();
        is_constant.then(|| (self.constant)(tree))?
    }
}
