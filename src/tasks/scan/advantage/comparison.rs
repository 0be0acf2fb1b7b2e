//! Holding another side's answers for one formula against the source's, record by record.

use std::collections::BTreeMap;
use std::sync::Arc;

use conform_runner::protocol::FieldType;
use conform_runner::{Outcome, Value};

use super::doubts::{Doubt, Doubts};
use super::formula::{Formula, Sample};
use super::keys::{Layout, Rank};
use super::side::Side;
use crate::sources::indexes::tag::{Repeats, Tag};
use crate::tasks::scan::target::{Answer, INVALID};

/// Where a record comes from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    /// The index, in its order.
    Index,
    Table,
    MadeUp,
}

pub(super) struct Question {
    pub(super) origin: Origin,
    pub(super) sample: Sample,
    /// The source's answer.
    pub(super) value: Value,
}

/// What makes the other side answer otherwise.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reason {
    Engine,
    TableType,
    /// The other side has no case-insensitive field.
    LetterCase,
    /// The record has a NULL or an empty date, which the other type of table turns into the other.
    Null,
}

impl Reason {
    /// Whether it is the record that differs, once it is copied to the other side.
    pub(super) fn is_conversion(self) -> bool {
        matches!(self, Self::LetterCase | Self::Null)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Kind {
    pub(super) is_made_up: bool,
    pub(super) has_value: bool,
    pub(super) reason: Reason,
}

/// The records that differ in one way, and what that does to the index.
pub(super) struct Difference {
    pub(super) first: (Question, Answer),
    pub(super) records: usize,
    /// Whether all of them came in the index's order, so that a change of that would have shown.
    pub(super) is_followed: bool,
    pub(super) reorders: bool,
    /// Whether keys that differ on the source are equal on the other side.
    pub(super) merges: bool,
    pub(super) loses: bool,
    pub(super) gains: bool,
}

pub(super) struct Comparison {
    /// Which of the scan's expressions this is.
    pub(super) expression: usize,
    pub(super) formula: Arc<Formula>,
    pub(super) source: Side,
    pub(super) other: Side,
    /// A condition has none.
    pub(super) layout: Option<Layout>,
    pub(super) repeats: Repeats,
    is_reversed: bool,
    pub(super) records: usize,
    pub(super) differences: BTreeMap<Kind, Difference>,
    pub(super) doubts: Doubts,

    /// The last record in the index's order: its number, its rank on each side, and how it differs.
    previous: Option<(u32, [Rank; 2], Option<Kind>)>,
}

impl Comparison {
    pub(super) fn new(
        expression: usize,
        formula: Arc<Formula>,
        [source, other]: [Side; 2],
        layout: Option<Layout>,
        tag: &Tag,
    ) -> Self {
        Self {
            expression,
            formula,
            source,
            other,
            layout,
            repeats: tag.repeats,
            is_reversed: tag.is_reversed,
            records: 0,
            differences: BTreeMap::new(),
            doubts: Doubts::default(),

            previous: None,
        }
    }

    pub(super) fn hear(&mut self, question: Question, answer: Answer) {
        match answer {
            Answer::Unasked(why) => return self.doubts.add(Doubt::NotAsked, || why),
            // The engine may have a value that its adapter cannot pass on.
            Answer::Broke(INVALID, _) => {
                return self
                    .doubts
                    .add(Doubt::Invalid, || format!("it {}", answer.describe()));
            }
            _ => {}
        }
        let (recno, origin) = (question.sample.recno, question.origin);
        self.records += usize::from(origin != Origin::MadeUp);
        let given = match &answer {
            Answer::Given(Outcome::Value(value)) => Some(value.clone()),
            _ => None,
        };
        let ranks = (self.layouts().zip(given.as_ref()))
            .map(|([own, other], given)| [own.rank(&question.value), other.rank(given)]);
        let mut kind = None;
        if !given
            .as_ref()
            .is_some_and(|it| self.agree(&question.value, it))
        {
            let Some(reason) = self.reason(&question, given.is_some()) else {
                let why =
                    "it offers too small a library to be told the widths and types of numbers";
                return self.doubts.add(Doubt::NotAsked, || why.to_owned());
            };
            let (is_made_up, has_value) = (origin == Origin::MadeUp, given.is_some());
            self.count(
                *kind.insert(Kind {
                    is_made_up,
                    has_value,
                    reason,
                }),
                question,
                answer,
            );
        }
        if let Some(ranks) = ranks.filter(|_| origin == Origin::Index) {
            self.follow(recno, ranks, kind);
        }
    }

    fn count(&mut self, kind: Kind, question: Question, answer: Answer) {
        let (was_in, origin) = (is_true(&question.value), question.origin);
        let difference = self.differences.entry(kind).or_insert(Difference {
            first: (question, answer),
            records: 0,
            is_followed: true,
            reorders: false,
            merges: false,
            loses: false,
            gains: false,
        });
        difference.records += 1;
        difference.is_followed &= origin == Origin::Index;
        if self.layout.is_none() && kind.has_value {
            *(if was_in {
                &mut difference.loses
            } else {
                &mut difference.gains
            }) = true;
        }
    }

    /// The order is the same if each record stands to the one before it as it did. Equal keys go by record.
    fn follow(&mut self, recno: u32, ranks: [Rank; 2], kind: Option<Kind>) {
        if let Some((earlier, before, earlier_kind)) = &self.previous
            && let Some(difference) = kind
                .max(*earlier_kind)
                .and_then(|it| self.differences.get_mut(&it))
        {
            let [was, is] = [0, 1].map(|side| before[side].compare(&ranks[side]));
            let by_record = if self.is_reversed {
                recno.cmp(earlier)
            } else {
                earlier.cmp(&recno)
            };
            difference.reorders |= was.then(by_record) != is.then(by_record);
            difference.merges |= was.is_ne() && is.is_eq() && self.repeats != Repeats::Kept;
        }
        self.previous = Some((recno, ranks, kind));
    }

    /// Text is stored in lower case only on a side that knows that its field is case-insensitive.
    fn layouts(&self) -> Option<[Layout; 2]> {
        let (own, mut other) = (self.layout?, self.layout?);
        other.folds &= self.other.has(FieldType::CiChar);
        Some([own, other])
    }

    /// Whether the source's value and the other side's make the same index.
    fn agree(&self, value: &Value, given: &Value) -> bool {
        match self.layouts() {
            Some([own, other]) => match (own.key(value), other.key(given)) {
                (None, None) => value == given,
                (key, other_key) => key == other_key && own.cuts(value) == other.cuts(given),
            },
            None => is_true(value) == is_true(given),
        }
    }

    /// There is none if the other side was not told enough to give the source's answer.
    fn reason(&self, question: &Question, has_value: bool) -> Option<Reason> {
        let (formula, sample) = (&*self.formula, &question.sample);
        let twin = self.other.as_answered_by(&self.source);
        let expected = twin.evaluate(formula, sample);
        let is_lost = |value: &Value| match value {
            Value::Date(day) => day.is_empty() && self.other.table() == "adt",
            other => matches!(other, Value::Null(_)),
        };
        let loses_a_value =
            self.other.table() != self.source.table() && sample.vars.values().any(is_lost);
        let differs = |side: Side| match side.evaluate(formula, sample) {
            Outcome::Value(value) => !self.agree(&question.value, &value),
            Outcome::Error { .. } => true,
        };
        let loses_case = self.source.has(FieldType::CiChar) != self.other.has(FieldType::CiChar);
        Some(match &expected {
            Outcome::Value(value) if !has_value || self.agree(&question.value, value) => {
                Reason::Engine
            }
            Outcome::Error { .. } if !has_value => Reason::TableType,
            _ if loses_a_value => Reason::Null,
            _ if loses_case && differs(self.source.without(FieldType::CiChar)) => {
                Reason::LetterCase
            }
            _ if differs(self.source.with_numbers_of(&self.other)) => return None,
            _ => Reason::TableType,
        })
    }
}

/// A NULL condition keeps a record out of an index.
pub(super) fn is_true(value: &Value) -> bool {
    *value == Value::Logical(true)
}
