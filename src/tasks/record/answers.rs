//! Putting cases to the trusted engine, and keeping each answer that a case file can hold.

use std::collections::BTreeSet;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::{Chosen, Hello};
use conform_runner::{Case, Error, Outcome, Rule, Value, load, show};

use super::marks;
use crate::needs;
use crate::tasks::asking;

/// How many are asked at once. Batches start small, so that huge answers are refused early.
const FIRST_BATCH: usize = 50;
const LARGEST_BATCH: usize = 1000;

/// What a case file may have, less room for its head.
const MOST_BYTES: usize = 63 << 20;

/// An expression on a record, and what became of it.
pub(super) struct Entry<T> {
    /// The expression's index in the list.
    pub(super) index: usize,
    pub(super) recno: Option<u32>,
    pub(super) content: T,
}

pub(super) struct Answers<'a> {
    implementation: &'a dyn Implementation,
    hello: &'a Hello,
    chosen: &'a Chosen,
    control: &'a Control,
    waiting: Vec<Entry<Case>>,
    /// The expressions that hung on the first record, and would cost a time-out on every other.
    hung: BTreeSet<usize>,
    bytes: usize,
    pub(super) kept: Vec<Entry<Case>>,
    /// Why each of the others has no case, fit to print.
    pub(super) lost: Vec<Entry<String>>,
    pub(super) warnings: BTreeSet<String>,
}

impl<'a> Answers<'a> {
    pub(super) fn new(
        implementation: &'a dyn Implementation,
        hello: &'a Hello,
        chosen: &'a Chosen,
        control: &'a Control,
    ) -> Self {
        Self {
            implementation,
            hello,
            chosen,
            control,
            waiting: Vec::new(),
            hung: BTreeSet::new(),
            bytes: 0,
            kept: Vec::new(),
            lost: Vec::new(),
            warnings: BTreeSet::new(),
        }
    }

    /// Takes a case to ask, or the reason why there is none.
    pub(super) fn add(&mut self, entry: Entry<Result<Case, String>>) -> Result<(), Error> {
        let Entry {
            index,
            recno,
            content,
        } = entry;
        match content.and_then(|case| self.check_question(index, &case).map(|()| case)) {
            Ok(content) => self.waiting.push(Entry {
                index,
                recno,
                content,
            }),
            Err(why) => self.lose(index, recno, show::plain(&why)),
        }
        if self.waiting.len() < self.kept.len().clamp(FIRST_BATCH, LARGEST_BATCH) {
            return Ok(());
        }
        self.ask()
    }

    fn lose(&mut self, index: usize, recno: Option<u32>, content: String) {
        self.lost.push(Entry {
            index,
            recno,
            content,
        });
    }

    fn check_question(&self, index: usize, case: &Case) -> Result<(), String> {
        if self.hung.contains(&index) {
            return Err("not asked again after that time-out".to_owned());
        }
        case.dialect.check_text(&case.expr, &case.settings)?;
        for (name, value) in case.vars.iter() {
            check_value(case, value).map_err(|why| format!("in {name}, {why}"))?;
        }
        Ok(())
    }

    /// Asks all that is waiting.
    pub(super) fn ask(&mut self) -> Result<(), Error> {
        let waiting = self.waiting.drain(..);
        let (places, cases): (Vec<_>, Vec<_>) = waiting
            .map(|entry| ((entry.index, entry.recno), entry.content))
            .unzip();
        let warn = &mut |warning| self.warnings.extend([warning]);
        let answers = asking::ask(self.implementation, self.hello, &cases, self.control, warn)?;
        if self.control.is_interrupted() {
            return Err(Error::NothingToRun(
                "interrupted, so nothing was written".to_owned(),
            ));
        }
        for (((index, recno), case), answer) in places.into_iter().zip(cases).zip(answers) {
            match answer.and_then(|outcome| self.completed(case, outcome)) {
                Ok(content) => {
                    self.weigh(&content)?;
                    self.kept.push(Entry {
                        index,
                        recno,
                        content,
                    });
                }
                Err(why) => {
                    if recno == Some(1) && why.starts_with(asking::TIMEOUT) {
                        self.hung.insert(index);
                    }
                    self.lose(index, recno, why);
                }
            }
        }
        Ok(())
    }

    /// The library is set only after the asking: any engine can say that it lacks a function.
    fn completed(&self, mut case: Case, outcome: Outcome) -> Result<Case, String> {
        if let Outcome::Value(value) = &outcome {
            check_value(&case, value)
                .map_err(|why| show::plain(&format!("no case can expect its answer: {why}")))?;
        }
        case.expected = outcome;
        needs::set_library(&mut case);
        case.note = marks::of(&case, self.chosen);
        Ok(case)
    }

    fn weigh(&mut self, case: &Case) -> Result<(), Error> {
        self.bytes += load::case_file(&Rule::default(), std::slice::from_ref(case)).len();
        if self.bytes > MOST_BYTES {
            let why = "the recording passes a case file's limit of 64 MiB, so nothing was written: split the list, or lower --rows";
            return Err(Error::NothingToRun(why.to_owned()));
        }
        Ok(())
    }
}

fn check_value(case: &Case, value: &Value) -> Result<(), String> {
    match value {
        Value::String(text) => case.dialect.check_text(text, &case.settings),
        Value::Number(number) if !number.is_finite() => Err(format!("{number} is no number")),
        Value::Date(day) => Value::parse("date", day).map(drop),
        _ => Ok(()),
    }
}
