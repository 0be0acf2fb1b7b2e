//! Putting cases to the trusted engine, and keeping each answer that a case file can hold.

use std::collections::BTreeSet;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::{Chosen, Hello};
use conform_runner::{Case, Dialect, Error, Outcome, Rule, Value, load, show};

use super::marks;
use crate::tasks::asking;
use crate::{needs, unjudged};

/// How many are asked at once. Batches start small, so that huge answers are refused early.
const FIRST_BATCH: usize = 50;
const LARGEST_BATCH: usize = 1000;

/// After so many hangs, the engine must show that it still answers anything at all.
const HANGS_BEFORE_DOUBT: usize = 2;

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
    /// Why no more is asked, if that is so.
    pub(super) stopped: Option<&'static str>,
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
            stopped: None,
        }
    }

    /// Takes a case to ask, or the reason why there is none.
    pub(super) fn add(&mut self, entry: Entry<Result<Case, String>>) -> Result<(), Error> {
        let Entry {
            index,
            recno,
            content,
        } = entry;
        if self.stopped.is_some() {
            return Ok(());
        }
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
        unjudged::question(case).map_or(Ok(()), Err)
    }

    /// Asks all that is waiting, unless the engine hangs on everything or the user interrupts.
    pub(super) fn ask(&mut self) -> Result<(), Error> {
        let mut doubting = self.control.clone();
        doubting.max_timeouts = self.control.max_timeouts.min(HANGS_BEFORE_DOUBT);
        let mut hangs = 0;
        while let (Some(first), None) = (self.waiting.first(), self.stopped) {
            let (dialect, before) = (first.content.dialect, self.waiting.len());
            hangs += self.ask_once(&doubting)?;
            if self.waiting.is_empty() {
                break;
            }
            let is_stuck = self.waiting.len() == before
                || hangs >= self.control.max_timeouts
                || !self.answers_anything(dialect)?;
            self.stopped = match self.control.is_interrupted() {
                true => Some("interrupted"),
                false => is_stuck.then_some("gave up, since the engine keeps hanging or crashing"),
            };
        }
        Ok(())
    }

    fn answers_anything(&self, dialect: Dialect) -> Result<bool, Error> {
        let simplest = [Case::new(
            "record".into(),
            "probe",
            dialect,
            "1".to_owned(),
            Outcome::string(""),
        )];
        let answers = asking::ask(
            self.implementation,
            self.hello,
            &simplest,
            self.control,
            &mut drop,
        )?;
        Ok(answers.iter().all(Result::is_ok))
    }

    /// Leaves waiting what the engine did not get to, and gives the number of hangs.
    fn ask_once(&mut self, control: &Control) -> Result<usize, Error> {
        let waiting = self.waiting.drain(..);
        let (places, cases): (Vec<_>, Vec<_>) = waiting
            .map(|entry| ((entry.index, entry.recno), entry.content))
            .unzip();
        let (mut warnings, mut hangs) = (Vec::new(), 0);
        let warn = &mut |warning| warnings.push(warning);
        let answers = asking::ask(self.implementation, self.hello, &cases, control, warn)?;
        for (((index, recno), case), answer) in places.into_iter().zip(cases).zip(answers) {
            if answer.as_ref().is_err_and(|why| why == asking::NOT_RUN) {
                let content = case;
                self.waiting.push(Entry {
                    index,
                    recno,
                    content,
                });
                continue;
            }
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
                    let is_hang = why.starts_with(asking::TIMEOUT);
                    hangs += usize::from(is_hang);
                    if recno == Some(1) && is_hang {
                        self.hung.insert(index);
                    }
                    self.lose(index, recno, why);
                }
            }
        }
        // The runner says that it gave up, which `ask` has yet to decide.
        warnings.retain(|warning| !warning.contains("--max-timeouts"));
        self.warnings.extend(warnings);
        Ok(hangs)
    }

    /// The library is set only after the asking: any engine can say that it lacks a function.
    fn completed(&self, mut case: Case, outcome: Outcome) -> Result<Case, String> {
        if let Outcome::Value(value) = &outcome {
            check_value(&case, value)
                .map_err(|why| show::plain(&format!("no case can expect its answer: {why}")))?;
        }
        case.expected = outcome;
        unjudged::error(&case).map_or(Ok(()), Err)?;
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
