//! Going through one tag: first its keys, then the records that it has no key for.
//!
//! A record goes on to the target only where the index bears out the source's value, or cannot speak.
//! So a stale index, or a mistake of the reference, is never held against the target.

use std::sync::Arc;

use conform_runner::{Error, Value};
use fixedbitset::FixedBitSet;

use super::comparison::{self, Origin};
use super::doubts::Doubt;
use super::fit::Fit;
use super::keys::Layout;
use super::part::Part;
use super::queue::Queue;
use crate::sources::indexes::index::Index;
use crate::sources::indexes::tag::{Contents, Entry, Tag};
use crate::sources::tables::table::Table;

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
                None => part.try_other_data(queue)?,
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
