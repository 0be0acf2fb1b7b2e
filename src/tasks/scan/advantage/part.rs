//! A tag's key or its condition, while its tag is surveyed.

use std::sync::Arc;

use conform_runner::report::scan::{Finding, StoredKeys};
use conform_runner::{Error, Outcome, Value, show};

use super::comparison::{Comparison, Origin, Question};
use super::doubts::{Doubt, Doubts};
use super::fit::Bound;
use super::formula::Sample;
use super::keys::Layout;
use super::queue::Queue;
use super::{joined, naming, telling};
use crate::reference;
use crate::sources::indexes::tag::{Contents, Tag};
use crate::sources::tables::table::Table;

/// With no target, marks are looked for on about so many records, spread over a larger table.
const MARKED_RECORDS: u32 = 10_000;

/// A formula, and what is known of it so far.
pub(super) struct Part {
    pub(super) bound: Bound,
    pub(super) stored: StoredKeys,
    pub(super) doubts: Doubts,
    pub(super) quirk: Option<Finding>,
    pub(super) can_be_evaluated: bool,
    /// Its place in the queue's comparisons.
    comparison: Option<usize>,
    first: Option<Sample>,
    /// One record in so many goes to the other side.
    step: u32,
}

impl Part {
    /// With no target, the other side is the source on the other type of table.
    pub(super) fn new(
        bound: Bound,
        expression: usize,
        layout: Option<Layout>,
        (tag, rows): (&Tag, u32),
        queue: &mut Queue,
    ) -> Self {
        let (formula, source) = (&bound.formula, &bound.source);
        let mut doubts = Doubts::of(formula);
        if tag.contents == Contents::Words {
            doubts = Doubts::default();
            doubts.add(Doubt::FullText, || {
                "they are searched with CONTAINS".to_owned()
            });
        }
        let can_be_evaluated = doubts.is_empty();
        let other = match queue.target.is_reference {
            _ if !can_be_evaluated => None,
            true if formula.is_lone_field() => None,
            true => source.on_table(if source.table() == "adt" {
                "dbf"
            } else {
                "adt"
            }),
            false => (source.on_target(formula, queue.target))
                .map_err(|why| doubts.add(Doubt::NotAsked, || why))
                .ok(),
        };
        let comparison = other.map(|other| {
            let (formula, sides) = (Arc::clone(formula), [source.clone(), other]);
            (queue.comparisons).push(Comparison::new(expression, formula, sides, layout, tag));
            queue.comparisons.len() - 1
        });
        let stored = StoredKeys::default();
        Self {
            bound,
            stored,
            doubts,
            quirk: None,
            can_be_evaluated,
            comparison,
            first: None,
            step: if queue.target.is_reference {
                1 + rows / MARKED_RECORDS
            } else {
                1
            },
        }
    }

    /// The source's value on the table's current record.
    pub(super) fn evaluate(&mut self, table: &Table) -> Option<(Sample, Value)> {
        let Bound {
            formula, source, ..
        } = &self.bound;
        let sample = self.can_be_evaluated.then(|| formula.sample(table))?;
        let sample = sample
            .map_err(|why| self.doubts.add(Doubt::Field, || why))
            .ok()?;
        match source.evaluate(formula, &sample) {
            Outcome::Value(value) => Some((sample, value)),
            error => {
                let details = || format!("record {} gives {}", sample.recno, show::outcome(&error));
                self.doubts.add(Doubt::Refused, details);
                None
            }
        }
    }

    pub(super) fn count(&mut self, matches: bool) {
        self.stored.checked += 1;
        self.stored.matching += usize::from(matches);
    }

    /// Whether the source's value on a record rests on stray memory or the like, which is then noted.
    pub(super) fn is_undefined(&mut self, sample: &Sample) -> bool {
        let Bound {
            formula, source, ..
        } = &self.bound;
        let working = reference::explain(&source.request(formula, sample)).working;
        let details = |choice| format!("record {} rests on this: {choice}", sample.recno);
        let choice = working.unspecified.first();
        choice
            .inspect(|it| self.doubts.add(Doubt::Undefined, || details(**it)))
            .is_some()
    }

    pub(super) fn lacks_language(&mut self, sample: &Sample) {
        let formula = &self.bound.formula;
        let fields = || formula.show_fields(sample, &formula.text);
        (self.doubts).add(Doubt::Language, || {
            format!("record {} has {}", sample.recno, fields())
        });
    }

    pub(super) fn send(
        &mut self,
        origin: Origin,
        (sample, value): (Sample, Value),
        queue: &mut Queue,
    ) -> Result<(), Error> {
        let formula = &self.bound.formula;
        let is_foreign = formula.page != formula.carrier || self.doubts.has(Doubt::Collation);
        if is_foreign && formula.needs_language(&sample) {
            if origin != Origin::MadeUp {
                self.lacks_language(&sample);
            }
            return Ok(());
        }
        let is_taken = origin == Origin::MadeUp || sample.recno.is_multiple_of(self.step);
        // A DBF table has no `;`, so the widths do not matter there.
        let joins = self
            .comparison
            .is_none_or(|index| queue.comparisons[index].other.table() != "dbf");
        if !is_taken || (joins && joined::has_short_text(formula, &sample)) {
            return Ok(());
        }
        if queue.target.is_reference && origin != Origin::MadeUp && self.quirk.is_none() {
            self.quirk = naming::quirk(&self.bound, &sample, &value);
        }
        self.first.get_or_insert_with(|| sample.clone());
        let question = Question {
            origin,
            sample,
            value,
        };
        self.comparison
            .map_or(Ok(()), |index| queue.add(index, question))
    }

    /// Whether the source's value can be believed where the index does not bear it out.
    pub(super) fn is_trusted(&self) -> bool {
        let doubts = [Doubt::Stale, Doubt::Undefined, Doubt::Refused];
        self.can_be_evaluated && !doubts.into_iter().any(|doubt| self.doubts.has(doubt))
    }

    pub(super) fn try_other_data(&mut self, queue: &mut Queue) -> Result<(), Error> {
        let has_records = self.first.is_some();
        let (formula, source) = (Arc::clone(&self.bound.formula), self.bound.source.clone());
        let samples = telling::samples(&formula, self.first.as_ref(), source.table() == "adt");
        let mut refusals = Vec::new();
        for sample in samples
            .iter()
            .filter(|_| self.is_trusted())
            .collect::<Vec<_>>()
        {
            let explained = reference::explain(&source.request(&formula, sample));
            match explained.outcome {
                Outcome::Value(_) if !explained.working.unspecified.is_empty() => {}
                Outcome::Value(value) => {
                    if queue.target.is_reference && !has_records && self.quirk.is_none() {
                        self.quirk = naming::quirk(&self.bound, sample, &value);
                    }
                    self.send(Origin::MadeUp, (sample.clone(), value), queue)?;
                }
                error => refusals.push(show::outcome(&error)),
            }
        }
        if !has_records
            && refusals.len() == samples.len()
            && let Some(error) = refusals.first()
        {
            self.doubts
                .add(Doubt::Refused, || format!("it gives {error}"));
        }
        Ok(())
    }
}
