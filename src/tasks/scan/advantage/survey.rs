//! Going through one tag: first its keys, then the records that it has no key for.
//!
//! A record goes on to the target only where the index bears out the source's value, or cannot speak.
//! So a stale index, or a mistake of the reference, is never held against the target.

use std::sync::Arc;

use conform_runner::report::scan::{Finding, StoredKeys};
use conform_runner::{Error, Outcome, Value, show};
use fixedbitset::FixedBitSet;

use super::comparison::{self, Comparison, Origin, Question};
use super::doubts::{Doubt, Doubts};
use super::fit::{Bound, Fit};
use super::formula::Sample;
use super::keys::Layout;
use super::queue::Queue;
use super::{joined, naming, telling};
use crate::reference;
use crate::sources::indexes::index::Index;
use crate::sources::indexes::tag::{Contents, Entry, Tag};
use crate::sources::tables::table::Table;

/// With no target, marks are looked for on about so many records, spread over a larger table.
const MARKED_RECORDS: u32 = 10_000;

/// A tag's key or its condition, and what is known of it so far.
pub(super) struct Part {
    pub(super) bound: Bound,
    pub(super) stored: StoredKeys,
    pub(super) doubts: Doubts,
    pub(super) quirk: Option<Finding>,
    can_be_evaluated: bool,
    /// Its place in the queue's comparisons.
    comparison: Option<usize>,
    first: Option<Sample>,
    /// One record in so many goes to the other side.
    step: u32,
}

impl Part {
    /// With no target, the other side is the source on the other type of table.
    fn new(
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
    fn evaluate(&mut self, table: &Table) -> Option<(Sample, Value)> {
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

    fn count(&mut self, matches: bool) {
        self.stored.checked += 1;
        self.stored.matching += usize::from(matches);
    }

    /// Whether the source's value on a record rests on stray memory or the like, which is then noted.
    fn is_undefined(&mut self, sample: &Sample) -> bool {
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

    fn lacks_language(&mut self, sample: &Sample) {
        let formula = &self.bound.formula;
        let fields = || formula.show_fields(sample, &formula.text);
        (self.doubts).add(Doubt::Language, || {
            format!("record {} has {}", sample.recno, fields())
        });
    }

    fn send(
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
    fn is_trusted(&self) -> bool {
        let doubts = [Doubt::Stale, Doubt::Undefined, Doubt::Refused];
        self.can_be_evaluated && !doubts.into_iter().any(|doubt| self.doubts.has(doubt))
    }

    fn try_other_data(&mut self, has_records: bool, queue: &mut Queue) -> Result<(), Error> {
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

pub(super) struct Survey<'a> {
    table: &'a mut Table,
    /// How many records are taken, from the first on.
    rows: u32,
    tag: Tag,
    layout: Layout,
    pub(super) key: Part,
    pub(super) condition: Option<Part>,
    /// The records that have a key. It is all that grows with the table, by a bit a record.
    listed: FixedBitSet,
    previous: Option<Vec<u8>>,
    /// The cause and the place of damage that ended the survey.
    pub(super) damage: Option<String>,
}

impl<'a> Survey<'a> {
    /// The key is the scan's expression of this index, and the condition is the next.
    pub(super) fn new(
        fit: Fit,
        table: &'a mut Table,
        rows: u32,
        expression: usize,
        queue: &mut Queue,
    ) -> Self {
        let Fit { tag, layout, .. } = fit;
        let mut key = Part::new(fit.key, expression, Some(layout), (&tag, rows), queue);
        let is_unreadable = key.can_be_evaluated && fit.matching < fit.tried && fit.has_text;
        if let Some(collation) = tag.collation.as_ref().filter(|_| is_unreadable) {
            key.doubts
                .add(Doubt::Collation, || format!("that is {collation}"));
        }
        Self {
            condition: (fit.condition)
                .map(|it| Part::new(it, expression + 1, None, (&tag, rows), queue)),
            listed: FixedBitSet::with_capacity(rows as usize + 1),
            previous: None,
            damage: None,
            table,
            rows,
            tag,
            layout,
            key,
        }
    }

    /// `goes_on` is told of each record, and says whether to take it.
    pub(super) fn run(
        &mut self,
        index: &Index,
        queue: &mut Queue,
        goes_on: &mut impl FnMut() -> bool,
    ) -> Result<(), Error> {
        let tag = self.tag.clone();

        for entry in index.entries(&tag).take_while(|_| tag.has_keys()) {
            match entry {
                Ok(entry) => self.check(&entry, queue, goes_on)?,
                Err(why) => self.damage = Some(why),
            }
            if self.damage.is_some() {
                break;
            }
        }
        for recno in 1..=self.rows {
            if self.damage.is_some() || tag.contents == Contents::Words {
                break;
            }
            if !self.listed[recno as usize] && goes_on() && self.go_to(recno) {
                self.check_absence(queue)?;
            }
        }
        for part in [Some(&mut self.key), self.condition.as_mut()]
            .into_iter()
            .flatten()
        {
            match &self.damage {
                Some(why) => part.doubts.add(Doubt::Damage, || why.clone()),
                None => part.try_other_data(part.first.is_some(), queue)?,
            }
        }
        Ok(())
    }

    fn go_to(&mut self, recno: u32) -> bool {
        self.damage = self
            .table
            .go_to(recno)
            .err()
            .map(|problem| problem.to_string());
        self.damage.is_none()
    }

    fn check(
        &mut self,
        entry: &Entry,

        queue: &mut Queue,
        goes_on: &mut impl FnMut() -> bool,
    ) -> Result<(), Error> {
        let recno = u32::try_from(entry.recno).unwrap_or(0);
        let stale = if !(1..=self.table.records()).contains(&recno) {
            "which the table lacks"
        } else if recno > self.rows {
            return Ok(());
        } else if self.listed.put(recno as usize) {
            "which already has one"
        } else if !(goes_on() && self.go_to(recno)) {
            return Ok(());
        } else if self.table.hides(self.table.is_deleted() == Ok(true)) {
            "which is deleted"
        } else {
            self.check_condition(true, queue)?;
            return self.check_key(entry, queue);
        };
        self.key.count(false);
        let details = || format!("there is a key for record {}, {stale}", entry.recno);
        self.key.doubts.add(Doubt::Stale, details);
        Ok(())
    }

    fn check_key(&mut self, entry: &Entry, queue: &mut Queue) -> Result<(), Error> {
        let Some((sample, value)) = self.key.evaluate(self.table) else {
            return Ok(());
        };
        if self.key.doubts.has(Doubt::Collation) {
            return self.key.send(Origin::Table, (sample, value), queue);
        }
        let key = self.layout.key_in(entry, &value);
        let formula = Arc::clone(&self.key.bound.formula);
        let recno = sample.recno;
        match key {
            Some(key) if entry.holds(&key) => {
                self.key.count(true);
                let order = self.previous.as_ref().map(|previous| previous.cmp(&key));
                if order.is_some_and(|it| {
                    if self.tag.is_reversed {
                        it.is_lt()
                    } else {
                        it.is_gt()
                    }
                }) {
                    (self.key.doubts).add(Doubt::Order, || {
                        format!("the key of record {recno} is out of place")
                    });
                }
                self.previous = Some(key);
                return self.key.send(Origin::Index, (sample, value), queue);
            }
            Some(key) if formula.needs_language(&sample) && entry.holds_ascii_of(&key) => {
                self.key.lacks_language(&sample);
            }
            _ if self.key.is_undefined(&sample) => {}
            _ => {
                self.key.count(false);
                self.key.doubts.add(Doubt::Stale, || {
                    let stored = formula.show_value(&match value {
                        Value::String(_) => Value::String(formula.carrier.read(&entry.unpadded())),
                        _ => Value::Bytes(entry.key.iter().map(|it| it.unwrap_or(0)).collect()),
                    });
                    format!(
                        "record {recno} gives {}, but its key is {stored}",
                        formula.show_value(&value)
                    )
                });
            }
        }
        Ok(())
    }

    /// Whether the current record meets the condition, if that can be told.
    fn check_condition(
        &mut self,
        is_listed: bool,
        queue: &mut Queue,
    ) -> Result<Option<bool>, Error> {
        let Some(part) = &mut self.condition else {
            return Ok(Some(true));
        };
        let Some((sample, value)) = part.evaluate(self.table) else {
            return Ok(None);
        };
        let (is_met, recno) = (comparison::is_true(&value), sample.recno);
        let agrees = is_met == is_listed || (is_met && !self.tag.has_every_record());
        if !agrees && part.bound.formula.needs_language(&sample) {
            part.lacks_language(&sample);
            return Ok(None);
        }
        if is_listed {
            part.count(agrees);
        }
        if !agrees {
            let (verb, key) = if is_met {
                ("meets", "no key")
            } else {
                ("fails", "a key")
            };
            (part.doubts).add(Doubt::Stale, || {
                format!("record {recno} {verb} the condition, but has {key}")
            });
            return Ok(None);
        }
        if is_met == is_listed || part.is_trusted() {
            part.send(Origin::Table, (sample, value), queue)?;
        }
        Ok(Some(is_met))
    }

    /// Looks at a record that has no key.
    fn check_absence(&mut self, queue: &mut Queue) -> Result<(), Error> {
        if self.table.hides(self.table.is_deleted() == Ok(true))
            || self.check_condition(false, queue)? != Some(true)
        {
            return Ok(());
        }
        if self.tag.has_every_record() {
            let recno = self.table.recno;
            (self.key.doubts).add(Doubt::Stale, || format!("record {recno} has no key"));
        } else if self.key.is_trusted()
            && let Some(evaluated) = self.key.evaluate(self.table)
        {
            self.key.send(Origin::Table, evaluated, queue)?;
        }
        Ok(())
    }
}
